import pytest

from calcdoc.project.calculation import Prose
from tests.support import calc_project, calculation_of, error_of, results_of

PROJECT = """\
calcdoc: 1
project:
  title: Entrepiso de depósito
code: cirsoc301-2005
contents:
  - chapter: Acciones
  - text: |
      La carga mayorada es {{ cargas.q_u }}. Se limita la flecha a $L/300$.
  - id: cargas
    title: Carga sobre la viga
    calc: |
      L = 6 m                                # Luz
      s = 2,5 m                              # Separación entre vigas
      g = 1.8 kN/m2                          # Carga permanente
      p = 250 kg/m2                          # Sobrecarga
      q_u = (1.2*g + 1.6*p)*s  -> kN/m       # Carga mayorada [A.4-2]
      M_u = q_u*L^2/8          -> kN*m       # Momento máximo
      check M_u <= 120 kN*m                  # Límite del comitente
  - id: V1
    check: member
    section: IPE 300
    steel: F-24
    length: cargas.L
    L_b: 2 m
    forces:
      M_x: cargas.M_u
      V_y: cargas.q_u*cargas.L/2
"""


def test_the_json_of_a_calculation():
    item = results_of(calculation_of(PROJECT))["cargas"]
    assert (item["status"], item["ratio"]) == ("pass", pytest.approx(0.570249375))
    assert {
        "name": "M_u",
        "formula": "q_u*L^2/8",
        "substitution": "15.207 kN/m*(6 m)^2/8",
        "value": pytest.approx(68.429925),
        "unit": "kN*m",
    } == {
        key: item.step("M_u")[key] for key in ("name", "formula", "substitution", "value", "unit")
    }
    assert item.step("L")["input"] == "P.yaml:12"
    assert item.check("Límite del comitente")["ratio"] == pytest.approx(0.570249375)


def test_a_field_takes_a_formula_of_earlier_items():
    assert results_of(calculation_of(PROJECT))["V1"].value("V_y", "kN") == pytest.approx(45.61995)


def test_text_reads_a_later_item():
    (prose,) = (block for block in calculation_of(PROJECT).blocks if isinstance(block, Prose))
    assert prose.pieces[1].value == pytest.approx(15206.65)


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        (
            "length: cargas.L",
            "lenght: cargas.L",
            "23: unknown key 'lenght'\n  hint: did you mean 'length'?",
        ),
        ("    length: cargas.L\n", "", "19: 'length' is missing"),
        ("length: cargas.L", "length: 6", "23: 'length' has no unit"),
        ("length: cargas.L", "length: 6 kN", "23: 'length' must be a length, and is a force"),
        ("length: cargas.L", "length: -6 m", "23: 'length' must be greater than zero"),
        ("length: cargas.L", "length:", "23: 'length' has no value"),
        ("length: cargas.L", "length: carga.L", "23: no earlier item has the id 'carga'"),
        ("length: cargas.L", "length: L", "23: unknown name 'L'\n  hint: did you mean 'cargas.L'?"),
        ("M_x: cargas.M_u", "compression: -5 kN", "26: 'compression' cannot be negative"),
        ("L_b: 2 m", "load_at: web", "24: 'load_at' cannot be 'web'"),
        ("L_b: 2 m", "steel: F-36", "24: the key 'steel' is repeated: on line 22 and on line 24"),
        ("IPE 300", "IPE 305", "21: unknown section 'IPE 305'"),
        ("F-24", "F-25", "22: unknown steel grade 'F-25'"),
        ("id: V1", "id: cargas", "19: the id 'cargas' is repeated"),
        ("check: member", "check: membre", "20: cirsoc301-2005 has no check named 'membre'"),
        ("code: cirsoc301-2005", "code: cirsoc", "4: unknown code 'cirsoc'"),
        ("code: cirsoc301-2005\n", "", "18: this item needs a design code"),
        ("calcdoc: 1", "calcdoc: 2", "1: unknown format version '2'"),
        ("- chapter:", "- chaptre:", "6: unknown key 'chaptre'\n  hint: did you mean 'chapter'?"),
        ("{{ cargas.q_u }}", "{{ cargas.q }}", "8: unknown name 'cargas.q'"),
        ("{{ cargas.q_u }}", "{{ cargas.q_u", "8: '}}' is missing"),
        ("    calc: |", "    calc: >", "11: '>' joins the lines"),
        ("  - id: V1", "- id: V1", "19: not valid YAML"),
    ],
)
def test_bad_input_is_reported_once_at_its_line(right, wrong, message):
    found = error_of(PROJECT.replace(right, wrong))
    assert found.startswith(f"P.yaml:{message}")
    assert sum(line.startswith("P.yaml") for line in found.splitlines()) == 1


def test_every_error_is_reported_but_not_what_follows_from_it():
    message = error_of(calc_project("a = 1/0\nb = a + 1\nc = 2 +"))
    assert [line[:8] for line in message.splitlines()] == ["P.yaml:5", "P.yaml:7"]


def test_an_included_file_has_its_own_decimal_mark_and_folder():
    files = {
        "partes/a.yaml": "decimal: comma\ncontents:\n- {id: a, calc: x = 1.250}\n- include: b.yaml",
        "partes/b.yaml": "contents:\n- {id: b, calc: y = a.x + 0.5}",
    }
    project = "calcdoc: 1\ndecimal: point\ncontents:\n- include: partes/a.yaml"
    assert results_of(calculation_of(project, files))["b"].value("y") == 1250.5


@pytest.mark.parametrize(
    ("included", "message"),
    [
        ("contents:\n- calc: x = 1/0", "a.yaml:2: division by zero"),
        (
            "contents:\n- include: P.yaml",
            "a.yaml:2: the files include each other: P.yaml -> a.yaml",
        ),
        ("contents:\n- include: b.yaml", "a.yaml:2: cannot read 'b.yaml'"),
    ],
)
def test_errors_in_included_files(included, message):
    project = "calcdoc: 1\ncontents:\n- include: a.yaml"
    assert error_of(project, {"a.yaml": included}).startswith(message)


def test_a_check_that_yaml_folds_into_a_comment_is_refused():
    written = "&c >\n    a = 5  # Dato\n    check a <= 1"
    assert "start the block with '|'" in error_of(f"calcdoc: 1\ncontents:\n- calc: {written}\n")


def test_a_value_may_follow_a_letter_in_text():
    project = "calcdoc: 1\ncontents:\n- {id: a, calc: d = 12}\n- text: '%s'\n"
    pieces = calculation_of(project % "Ø{{a.d}}x{{2*a.d}} y $x^{{2}}$").blocks[1].pieces
    assert [getattr(piece, "value", piece) for piece in pieces] == [
        "Ø",
        12,
        "x",
        24,
        " y $x^{{2}}$",
    ]
    assert "'}}' is missing" in error_of(project % "Mide {{a.d} mm")
