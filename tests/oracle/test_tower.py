"""The `tower:` generator against a space truss in OpenSees, with its loads worked out apart.

The wind is that of CIRSOC 102-2025 and the earthquake that of INPRES-CIRSOC 103, in Mendoza. The
tank's forces reach the four top corners as on a rigid platform. The working is model-made.
"""

import math
from itertools import product

import numpy as np
import pytest

from tests.oracle.peers import opensees
from tests.support import calculation_of, results_of

SIDE, PANEL, PANELS, DIAMETER, TANK = 2.5, 3.0, 3, 2.3, 2.6
HEIGHT, EMPTY, WATER = PANEL * PANELS, 8e3, 100e3
CORNERS = {"A": (-1, -1), "B": (1, -1), "C": (1, 1), "D": (-1, 1)}
# The angles' areas, from their legs and thicknesses.
AREAS = {"M": (2 * 127 - 12.7) * 12.7e-6, "D": (2 * 76.2 - 6.35) * 6.35e-6}
TOWER = """\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
site: {city: Mendoza, exposure: C, category: II, soil: SD, p_g: 0 kN/m2, editions: 2025}
contents:
  - id: T
    tower:
      side: 2.5 m
      height: 9 m
      panels: 3
      legs: L 5x1/2
      bracing: {tension_only: true, section: L 3x1/4, A_e: gross}
      platform: HEB 160
      tank: {diameter: 2.3 m, height: 2.6 m, volume: 10 m3, weight: 8 kN}
      attachments: 0.4 m
      earthquake: {group: B}
    overrides:
      T:
        frame:
          self_weight: false
          loads: {L: remove}
          combinations:
            {U1: D_t + W1, U2: D_t + W5, U3: 1.2*D_t + 1.2*F + E, U4: 0.9*D_t + E}
          service_combinations: {S1: D_t + F}
"""


def pressure(z, K_d):
    """q_z·G, with V = 47.8 m/s in exposure C."""
    return 0.613 * 2.41 * (max(z, 5) / 750) ** (2 / 9.8) * K_d * 47.8**2 * 0.85


def wind(*, on_diagonal):
    """The force at each level, and the tank's. Its very rough cylinder has h/D = 11.6/2.3."""
    C_f = (4 * 0.25**2 - 5.9 * 0.25 + 4) * (1 + 0.75 * 0.25 * on_diagonal)
    levels = np.zeros(PANELS + 1)
    for n in range(PANELS):
        width = C_f * 0.25 * SIDE + 0.4
        levels[n : n + 2] += pressure((n + 0.5) * PANEL, 0.85) * width * PANEL / 2
    C_f = np.interp((HEIGHT + TANK) / DIAMETER, [1, 7], [0.8, 1.0])
    return levels, pressure(HEIGHT + TANK / 2, 1) * C_f * DIAMETER * TANK


def truss(way, levels, on_tank, weight):
    """Gives the vertical reactions, and the greatest tension of a diagonal."""
    ops = opensees()
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    tags = {place: tag for tag, place in enumerate(product(CORNERS, range(PANELS + 1)))}
    for (leg, n), tag in tags.items():
        ops.node(tag, CORNERS[leg][0] * SIDE / 2, n * PANEL, CORNERS[leg][1] * SIDE / 2)
        ops.fix(tag, *[int(n == 0)] * 3)
    ops.uniaxialMaterial("Elastic", 1, 200e9)
    ops.uniaxialMaterial("Elastic", 2, 200e9, 0.0, 200e5)
    bars = [(("A", PANELS), ("C", PANELS), "M", 1), (("B", PANELS), ("D", PANELS), "M", 1)]
    for (a, b), n in product(zip("ABCD", "BCDA", strict=True), range(1, PANELS + 1)):
        bars += [((a, n - 1), (a, n), "M", 1), ((a, n), (b, n), "D", 1)]
        bars += [((a, n - 1), (b, n), "D", 2), ((b, n - 1), (a, n), "D", 2)]
    for tag, (a, b, kind, material) in enumerate(bars):
        ops.element("corotTruss", tag, tags[a], tags[b], AREAS[kind], material)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for (leg, n), tag in tags.items():
        is_top, arm = n == PANELS, np.dot(CORNERS[leg], way) * SIDE / 2
        push = (levels[n] + on_tank * is_top) / 4
        down = is_top * (weight / 4 + on_tank * TANK / 2 * arm / SIDE**2)
        ops.load(tag, push * way[0], -down, push * way[1])
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-9, 200)
    ops.algorithm("KrylovNewton")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    ties = (ops.basicForce(tag)[0] for tag, bar in enumerate(bars) if bar[3] == 2)
    return [ops.nodeReaction(tags[leg, 0], 2) for leg in CORNERS], max(ties)


def shaken(weight, factor):
    """C = 2.5·C_a/R, with C_a = 0.4 and R = 1.5. The vertical component is in `factor`."""
    ways = ((1, 0), (math.sqrt(0.5),) * 2)
    return [truss(way, np.zeros(PANELS + 1), weight / 1.5, factor * weight) for way in ways]


@pytest.mark.usefixtures("without_audit")
def test_reactions_and_diagonals_full_and_empty_on_a_face_and_on_the_diagonal():
    (full, full_skew), (empty, empty_skew) = shaken(EMPTY + WATER, 1.4), shaken(EMPTY, 0.7)
    expected = {
        "U1": truss((1, 0), *wind(on_diagonal=False), EMPTY),
        "U2": truss((math.sqrt(0.5),) * 2, *wind(on_diagonal=True), EMPTY),
        "U3": full,
        "U3_2": full_skew,
        "U4": empty,
        "U4_2": empty_skew,
    }
    lines = [
        f"{name}_{state} = T.{state}.{path}"
        for state in expected
        for name, path in (("A", "A0.F_y"), ("C", "C0.F_y"), ("N", "DAB1.N_max"))
    ]
    reading = "".join(f"      {line}\n" for line in lines)
    found = results_of(calculation_of(f"{TOWER}  - id: R\n    calc: |\n{reading}"))["R"]
    for state, (reactions, tension) in expected.items():
        own = [found.value(f"{name}_{state}", "N") for name in "ACN"]
        assert own == pytest.approx([reactions[0], reactions[2], tension], rel=0.02), state
