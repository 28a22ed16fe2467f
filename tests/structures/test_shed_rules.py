"""What a frame in space makes of its girts, its purlins and the weight of its roof."""

import pytest

from tests.structures.sheds import STEEL, project, purlin_beam
from tests.support import calculation_of, results_of

GIRT = purlin_beam("LA", slope="90 deg")
TWO_CHORDS = {"check": "built_up", "section": "UPN 120", "h": "20 cm", "roll": "90 deg"}
TWO_CHORDS |= {"lacing": {"pattern": "zigzag", "spacing": "40 cm", "section": "L 40x40x4"}}


def column(name, keys, girts=None, **frame):
    """It is 6 m high and fixed at its foot. Girts run along z to an anchor, every 2 m."""
    nodes = {f"A{n}": ["0 m", f"{2 * n} m", "0 m"] for n in range(4)}
    nodes |= {f"E{n}": ["0 m", f"{2 * n} m", "5 m"] for n in (1, 2, 3)}
    members = {f"C{n}": {"from": f"A{n - 1}", "to": f"A{n}", "group": "c"} for n in (1, 2, 3)}
    members |= {f"G{n}": {"from": f"A{n}", "to": f"E{n}", "group": "g"} for n in (1, 2, 3)}
    own = {
        "nodes": nodes,
        "supports": {"A0": "fixed", **dict.fromkeys(("E1", "E2", "E3"), "pinned")},
        "groups": {"c": keys | STEEL, "g": girts or {"beam": "LA", "load_width": "3 m"}},
        "members": members,
        "loads": {"D": [{"node": "A3", "F_x": "1 kN", "F_y": "-20 kN"}]},
        "combinations": {"U1": "D"},
        "service_combinations": {"S": "D"},
    }
    return {"id": name, "frame": own | {"order": 2, "self_weight": False} | frame}


@pytest.fixture(scope="module")
def columns():
    keys = {"section": "IPE 200", "drift": {"limit": "1 cm"}}
    struts = {"section": "HEA 100", "hinges": "both", **STEEL}
    items = column("I", keys), column("S", keys, struts), column("U", TWO_CHORDS)
    return results_of(calculation_of(project(GIRT, *items, code="cirsoc301-2018")))


def values(item, symbol):
    own = (step["name"] for step in item["steps"] if step["name"].startswith("C"))
    return [item.value(name, "m") for name in own if name.split(".")[1:] == [symbol]]


def test_girts_do_not_hold_a_column_in_the_plane_of_its_frame(columns):
    for name, symbol in (("I", "L_x"), ("S", "L_x"), ("U", "L_y")):
        assert set(values(columns[name], symbol)) == {6}
    assert set(values(columns["I"], "L_y")) == {2}


@pytest.mark.parametrize("name", "IS")
def test_drift_is_that_of_the_whole_column(columns, name):
    """P·H³/(3·E·I) = 1 kN·(6 m)³/(3·200 GPa·1943 cm⁴) = 18.5 mm. The highest bar alone has 8.9."""
    ratios = [check["ratio"] for check in columns[name]["checks"] if check["kind"] == "service"]
    assert max(ratios) == pytest.approx(1.85, rel=0.01)


def test_a_purlin_that_fails_as_a_strut_is_sized_again():
    """Its bending is slight. The C 80 yields under 65 kN and buckles under far less, and the
    C 160, with over three times its area, is held by its sag rods."""
    sections = {"lightest": ["C 80x40x15x1.6", "C 160x60x20x3.2", "C 200x80x25x3.2"]}
    loads = {"D": "0.02 kN/m"}
    girt = purlin_beam("LA", slope="90 deg", section=sections, loads=loads)
    frame = column("G", {"section": "IPE 200"}, loads={"D": [{"node": "A3", "F_z": "60 kN"}]})
    results = results_of(calculation_of(project(girt, frame, code="cirsoc301-2018")))
    assert results["LA"]["subject"].startswith("C 160")
    assert "no verifica con su esfuerzo axil en" in results["LA"].notes()
    assert results["G"]["ratio"] < 1


ROOF = """
calcdoc: 1
code: cirsoc301-2018
steel: F-24
site: {{city: Córdoba, exposure: C, category: II, editions: 2025}}
contents:
  - {{id: techo, check: roof_load, slope: 10°, weight: 0.3 kN/m2}}
  - id: P
    frame:
      gable: {{span: 8 m, height: 6 m, slope: 10°, bases: fixed}}
      groups: {{columns: {{section: HEB 300}}, rafters: {{section: IPE 300}}}}
      loads: {{D: [{{member: rafters, q_y: -{q} kN/m}}], Lr: {{of: techo, width: 4 m}}}}
      combinations: {{U1: 1.2*D + 1.6*Lr}}
"""


@pytest.mark.parametrize(("q", "is_heavy"), [(1.5, False), (1.6, True)])
def test_a_roof_is_light_only_if_its_model_is(q, is_heavy):
    """With the 0.414 kN/m of its rafters, (q + 0.414)/(4 m·cos 10°) is 0.486 or 0.511 kN/m²."""
    checks = results_of(calculation_of(ROOF.format(q=q)))["P"]["checks"]
    assert any(check["name"] == "Cubierta liviana" for check in checks) == is_heavy
