"""A shed's joints lose no governing combination, and its memoria lists few of them."""

import re

import calcdoc
from tests.structures.test_frames import SHED
from tests.support import calculation_of, results_of


def test_a_joint_takes_every_combination_and_few_are_listed():
    live = "      L1: [{node: B, F_y: -60 kN}]\n      L2: [{node: D, F_x: 9 kN}]\n"
    panel = """\
- id: N
  check: panel_zone
  section: {of: P1.C1}
  steel: F-24
  right: IPE 300
  forces: {of: P1.C1.end, compression: N_c, tension: N_t, M_right: M}
"""
    calculation = calculation_of(SHED + live + panel)
    results = results_of(calculation)
    frame = results["P1"]
    taken = {check["combination"] for check in results["N"]["checks"]}
    used = {
        check["combination"].partition("_")[0]
        for check in frame["checks"]
        if "combination" in check
    }
    assert len(taken) > 24
    assert {name.partition("_")[0] for name in taken} >= used
    shown = re.split("#+ .*Panel nodal", calcdoc.render(calculation, "md").decode())[1]
    assert 0 < len(taken & set(re.findall(r"U\w+", shown))) <= 24
