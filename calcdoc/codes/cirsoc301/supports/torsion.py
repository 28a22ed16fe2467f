"""A torque on a base, as the shear that loads its worst anchor and its worst fillet as much."""

import math

from calcdoc.codes.cirsoc301.supports.base_input import BaseForces, BasePlate
from calcdoc.codes.formulas import magnitude, sum_of
from calcdoc.codes.joining.base_layout import anchor_points
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Sheet, Step

_WORDS = "Brazo del torsor, el menor entre los pernos y los filetes"


def enter_lever(s: Sheet, base: BasePlate) -> None:
    """The fillets round any column have a lever of at least a quarter of its smaller side."""
    points = anchor_points(base.anchors, base.plate) if base.anchors else []
    radii = [math.hypot(*point) for point in points]
    if len(radii) == 1:
        s.unverified("Torsión de la base", "Un solo perno no toma el momento torsor.")
    if len(radii) < 2:
        s.let("r_T = min(d_c, b_c)/4", _WORDS)
        return
    lever = sum(radius**2 for radius in radii) / (len(radii) * max(radii))
    s.given("r_p", lever, LENGTH, "Brazo de los pernos, Σr²/(n·r máx)", source="Geometría")
    s.let("r_T = min(r_p, d_c/4, b_c/4)", _WORDS)


def with_torque(s: Sheet, forces: BaseForces, V_u: Step | None) -> Step | None:
    if not forces.has("T"):
        return V_u
    s.input("M_t", forces.T, "Momento torsor")
    s.let(f"V_T = {magnitude(s, 'M_t')}/r_T", "Corte que equivale al torsor")
    return s.let(f"V_uT = {sum_of(V_u, 'V_T')}", "Corte requerido, con el del torsor")
