"""What every generator shares: overrides, `expand`, and the project's own materials."""

import pytest

import calcdoc
from calcdoc.inputs.yaml_file import read_yaml
from calcdoc.project.runner import generated_items
from tests.support import calculation_of, error_of, results_of, write

TOWER = """\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
site: {city: Buenos Aires, exposure: C, category: II, p_g: 0 kN/m2, editions: 2025}
contents:
  - {id: datos, calc: "H = 3,75 m"}
  - id: T
    tower:
      side: 2 m
      height: datos.H
      panels: 2
      legs: {section: L 3x1/4, A_e: gross}
      bracing: {type: single, section: L 2 1/2x1/4, A_e: gross}
      platform: {section: HEB 100, A_e: gross}
      tank: {diameter: 1 m, height: 1 m, weight: 1 kN}
"""


def made(text):
    write({"p.yaml": text})
    [items] = generated_items(calcdoc.load("p.yaml")).values()
    return {str(item.get("id")): item for item in items}


@pytest.mark.parametrize(("top", "level"), [("", "1.8750 m"), ("decimal: comma\n", "1,8750 m")])
def test_expand_writes_the_items_that_are_run(cli, top, level):
    items = made(top + TOWER)
    assert items["T"]["frame"]["nodes"]["A1"][1] == level
    written = read_yaml(cli("expand", "p.yaml").stdout, "p.yaml")
    assert written["contents"][0] == {"id": "datos", "calc": "H = 3,75 m"}
    assert {str(item.get("id")): item for item in written["contents"][1:]} == items
    assert "tower" not in {key for item in written["contents"] for key in item}


def test_the_written_items_give_the_same_results(cli):
    few = "{T: {frame: {combinations: {U1: 1.2*D + 1.2*D_t + 1.2*F + W1}}}}"
    write({"p.yaml": f"{TOWER}    overrides: {few}\n"})
    write({"q.yaml": cli("expand", "p.yaml").stdout})
    one, other = (results_of(calcdoc.calculate(name))["T"] for name in ("p.yaml", "q.yaml"))
    for key, value in (("steps", "value"), ("checks", "ratio")):
        assert [each[value] for each in one[key]] == [each[value] for each in other[key]] != []


@pytest.mark.usefixtures("cli")
def test_overrides_add_change_and_remove():
    frame = made(f"""{TOWER}    overrides:
      T:
        frame:
          order: 1
          groups: {{legs: {{section: {{lightest: L-inch}}}}}}
          members: {{X1: {{from: A1, to: C1, group: struts}}, HAB1: remove}}
          loads: {{F: {{node: O, F_y: -1 kN}}, H: [{{node: A1, F_x: 1 kN}}]}}
""")["T"]["frame"]
    assert frame["order"] == "1"
    assert frame["groups"]["legs"]["section"] == {"lightest": "L-inch"}
    assert frame["groups"]["legs"]["A_e"] == "gross"
    assert ("X1" in frame["members"], "HAB1" in frame["members"]) == (True, False)
    assert [len(frame["loads"][case]) for case in ("F", "H")] == [2, 1]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("1 kN}\n", "1 kN}\n    overrides: {T_vient: {G: 1}}\n", "did you mean 'T_viento'"),
        ("1 kN}\n", "1 kN}\n    overrides: {T: {frame: {sway: remove}}}\n", "no 'sway' to remove"),
        ("weight: 1 kN", "weight: 1 kN, volume: 2 m3", "'volume' is more than the 0.785 m³"),
        ("weight: 1 kN", "weight: 1 kN, volume: 0.1 m3", "'volume' is less than half"),
        ("weight: 1 kN", "weight: 1 kN, unit_weight: 1 kg/m3", "less than that of any liquid"),
        ("diameter: 1 m", "diameter: 4 m", "'diameter' is more than 1.5 times"),
        ("type: single", "type: single, tension_only: true", "cannot be 'tension_only'"),
        ("Buenos Aires", "Mendoza", "'earthquake' is missing"),
        ("site:", "#", "needs its 'site'"),
    ],
)
def test_a_mistake_names_its_key(old, new, said):
    assert said in str(error_of(TOWER.replace(old, new)))


def test_bars_that_show_the_wind_more_than_its_solidity_leave_the_tower_unverified():
    """A face has two legs of 76.2 mm by 3.75 m, and bars of 63.5 mm: two struts of 2 m and two
    diagonals of 2.741 m. With 5 % of gussets that is 1.232 m², and 0.1 of the face is 0.75 m²."""
    few = "      solidity: 0.1\n    overrides: {T: {frame: {combinations: {U1: D + F + W1}}}}\n"
    tower = results_of(calculation_of(TOWER + few))["T"]
    assert tower.value("solidity_T_viento.A_b", "m^2") == pytest.approx(1.232, abs=0.001)
    assert tower.check("Área expuesta al viento")["status"] == "unverified"


def test_a_tower_that_sways_slower_than_its_wind_took_is_unverified():
    """Four legs of 23.3 cm² at 0.6 m give I = 8.4e-4 m⁴. With 12 m, 3·E·I/L³ = 291 kN/m, so
    bending alone gives 0.85 Hz under 10.2 Mg. The diagonals can only lower that."""
    few = "    overrides: {T: {frame: {combinations: {U1: D + F + W1}}}}\n"
    slender = TOWER.replace("side: 2 m", "side: 0.6 m").replace("datos.H", "12 m")
    slender = slender.replace("L 3x1/4", "L 5x3/8").replace("panels: 2", "panels: 4")
    slender = slender.replace("diameter: 1 m", "diameter: 0.8 m").replace("1 kN}", "95 kN}")
    tower = results_of(calculation_of(slender + few))["T"]
    assert tower.value("solidity_T_viento.n_m", "Hz") < 0.85
    assert tower.check("Frecuencia para el factor de ráfaga")["status"] == "unverified"


def test_an_item_takes_the_steel_of_the_project_unless_it_names_its_own():
    tie = "check: member, section: IPE 200, length: 2 m, A_e: gross, forces: {tension: 50 kN}"
    calculation = calculation_of(f"""\
calcdoc: 1
code: cirsoc301-2018
steel: F-36
concrete: H-25
contents: [{{id: A, {tie}}}, {{id: B, steel: F-24, {tie}}}]
""")
    found = results_of(calculation)
    assert [found[name].value("F_y", "MPa") for name in "AB"] == [355, 235]
    assert "no item reads the project's 'concrete'" in str(calculation.omissions)
    assert "project's 'steel'" not in str(calculation.omissions)


def test_diff_finds_the_item_after_one_that_stands_for_several(cli):
    beam = "spans: 4 m, section: IPE 240, L_b: 1 m, loads: {L: {use: vivienda, width: 2 m}}"
    old = f"""\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
site: {{editions: 2025}}
contents: [{{id: V1, beam: {{{beam}}}}}, {{id: c, calc: "x = 2 m"}}]
"""
    write({"a.yaml": old, "b.yaml": old.replace("x = 2", "x = 3").replace("F-24", "F-36")})
    said = cli("diff", "a.yaml", "b.yaml").stdout
    assert ("c.x" in said, "V1." in said, "V1_L" in said) == (True, True, False)
