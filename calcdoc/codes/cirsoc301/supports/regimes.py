"""Where the rules of a base jump. A set on one side of a jump covers none on the other."""

from collections.abc import Mapping

import numpy as np

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.supports import concrete
from calcdoc.codes.cirsoc301.supports.base_input import BasePlate
from calcdoc.codes.cirsoc301.supports.pressure import CENTRED
from calcdoc.sheet import Sheet


def regimes(s: Sheet, base: BasePlate, forces: Mapping[str, np.ndarray]) -> list[np.ndarray]:
    """The load is centred; the anchors pull; one end bears; and one side lifts."""
    d, b, lug = base.plate.length.value, base.plate.b.value, base.lug
    arm = lug.grout.value + min(lug.embedment.value, 2 * lug.t.value) / 2 if lug else 0
    M, M_y = forces["M_x"] + arm * forces["V_y"], forces["M_y"]
    N = forces["compression"] - forces["tension"]
    edge = size_of(base.anchors.edge if base.anchors else None) or d / 2
    about_row, is_held = M + N * (d / 2 - edge), 3 * d / 8 * N >= M
    pressed = np.where(is_held, N, np.maximum(8 * about_row / (7 * (d - edge)), N.clip(min=0)))
    found = [6 * (M / d + M_y / b) <= CENTRED * N, is_held, about_row > 0, M_y > pressed * b / 6]
    if base.method == "aisc":
        s.input("d", base.plate.length, "")
        s.input("b", base.plate.b, "")
        concrete.enter_concrete(s, base.concrete, base.plate)
        concrete.bearing_strength(s, base.concrete, "L_H/d, B_H/b")
        found += [M_y > 0, N * (d / 2 - N / (2 * s["f_dis"] * b)) >= M]
    return found
