"""A frame that carries the whole length of a building takes the building's whole force."""

import pytest

from tests.support import calculation_of, results_of

PROJECT = """
calcdoc: 1
code: cirsoc301-2018
site: {{city: Córdoba, exposure: C, category: II, editions: 2025}}
contents:
  - id: W
    check: wind
    building: {{span: 12 m, length: 24 m, eaves: 6 m, roof: gable, rise: 1.5 m, {shape}}}
    {keys}
  - id: P
    frame:
      nodes: {{A: [0 m, 0 m], B: [0 m, 6 m], K: [6 m, 7.5 m], C: [12 m, 6 m], D: [12 m, 0 m]}}
      supports: {{A: fixed, D: fixed}}
      groups: {{g: {{section: HEB 600, steel: F-24}}}}
      members:
        C1: {{from: A, to: B, group: g}}
        V1: {{from: B, to: K, group: g}}
        V2: {{from: K, to: C, group: g}}
        C2: {{from: D, to: C, group: g}}
      loads: {{W: {{of: W, width: 24 m}}}}
      combinations: {{U1: W1}}
      order: 1
  - id: R
    calc: |
      r_x = -(P.W1.A.F_x + P.W1.D.F_x)/(W.W1.F_x + {on_columns})
      r_y = -(P.W1.A.F_y + P.W1.D.F_y)/W.W1.F_y
"""


@pytest.mark.parametrize(
    ("shape", "keys"),
    [
        ("parapet: 0.6 m", "enclosure: partially_enclosed"),
        ("overhang: 1 m", "enclosure: enclosed"),
        ("overhang: 1 m", "enclosure: open\n    fascia: 0.5 m"),
    ],
)
def test_the_reactions_balance_the_force_on_the_building(shape, keys):
    """Under a free roof, each column also shows the wind its flange of 30 cm, with C_f = 2."""
    on_columns = "2*6 m*30 cm*2*0.85*W.q_h" if "open" in keys else "0 kN"
    text = PROJECT.format(shape=shape, keys=keys, on_columns=on_columns)
    found = results_of(calculation_of(text))["R"]
    assert (found.value("r_x"), found.value("r_y")) == pytest.approx((1, 1), rel=1e-4)
