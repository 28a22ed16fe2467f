import pytest

from calcdoc.sheet.records import Table
from tests.support import assert_lines_recompute, calculation_of, error_of, results_of
from tests.workbooks import workbook

PURLIN = """\
title: Correa
decimal: comma
inputs:
  L: {unit: m, description: Luz}
  q: kN/m
  M_adm:
    unit: kN*m
    default: 1.250 kN*cm
  pendiente: {unit: "%", default: 0 %}
calc: |
  M = q*L^2/8 -> kN*m
  f = 1 m/(L - 1 m)
  check M <= M_adm   # Flexión
results: [M]
"""


def project(keys):
    return f"calcdoc: 1\ncontents:\n  - id: C\n    use: oficina/correa.yaml\n    {keys}\n"


def files(table="", calculation=PURLIN):
    return {"oficina/correa.yaml": calculation, "t.csv": table}


def test_once_with_values_in_the_users_dialect_and_a_default_in_its_own():
    item = results_of(calculation_of(project("with: {L: 400 cm, q: 2.5 kN/m}"), files()))["C"]
    assert (item["title"], item["ratio"]) == ("Correa", pytest.approx(5 / 12.5))
    assert (item.step("L")["result"], item.step("L")["input"]) == ("4 m", "P.yaml:5")
    assert item.step("M_adm")["assumed"]
    assert "assumed" not in item.step("L")
    assert_lines_recompute(item)


@pytest.mark.parametrize(
    "table",
    [
        "Correas\n\nMarca;L [cm];M_adm;Notas\nC1;400;;a\nC2;6 m;9,0 kN*m;b\n",
        workbook(
            Notas=[["a"]], Datos=[["l", "id", "M_adm [kNm]"], ["4 m", "C1"], ["6 m", "C2", 9]]
        ),
    ],
    ids=["csv", "xlsx"],
)
def test_once_for_each_row(table):
    later = "\n  - {id: D, calc: x = C.C2.M}"
    calculation = calculation_of(
        project(f"with: {{q: 2.5 kN/m}}\n    rows: t.csv{later}"), files(table)
    )
    results = results_of(calculation)
    parts = [(part["name"], part["status"], part["ratio"]) for part in results["C"]["parts"]]
    assert parts == [("C1", "pass", pytest.approx(0.4)), ("C2", "fail", pytest.approx(1.25))]
    assert results["D"].value("x", "kN*m") == pytest.approx(11.25)
    summary = calculation.items[0].entries[0]
    assert isinstance(summary, Table)
    assert [column.title for column in summary.columns][1:4] == ["L", "M_adm", "M"]
    assert summary.rows[1][:5] == ("C2", 6, 9e3, pytest.approx(11250), "Flexión")


def test_a_workbooks_three_decimals_are_not_thousands():
    table = workbook(Datos=[["L [m]", "q [kN/m]"], [4.125, 1]])
    item = results_of(calculation_of(project("rows: t.csv"), files(table)))["C"]
    assert item.value("F1.L", "m") == 4.125


def test_rows_written_in_the_project():
    rows = "rows: [{id: A, L: 2 m, q: 1 kN/m}, {L: 4 m, q: 1 kN/m}]"
    item = results_of(calculation_of(project(rows), files()))["C"]
    assert (item.value("A.M", "kN*m"), item.value("F2.M", "kN*m")) == (0.5, 2)


@pytest.mark.parametrize(
    ("keys", "table", "message"),
    [
        ("with: {L: 4 m}", "", "P.yaml:4: no value is given for 'q'"),
        ("with: {L: 4 kN, q: 1 kN/m}", "", "P.yaml:5: 'L' must be a length"),
        ("with: {L: 4 m, q: 1 kN/m, pendiente: 5}", "", "P.yaml:5: 'pendiente' has no unit"),
        ("with: {L: 4 m, Q: 1 kN/m}", "", "P.yaml:5: unknown input 'Q'\n  hint: did you mean 'q'?"),
        ("with: {L: 1 m, q: 1 kN/m}", "", "(as used at P.yaml:4)"),
        ("rows: t.csv", "L;q [kN/m]\n4;1", "t.csv:2: 'L' has no unit"),
        ("rows: t.csv", "L [m];q [kN/m]\n4;1\n\n5;", "t.csv:4: no value is given for 'q'"),
        ("rows: t.csv", "L [m];q [ton/m]\n4;1", "t.csv:1: 'ton' is ambiguous"),
        ("rows: t.csv", "L [m];q [kN/m]\n4.125;1", "t.csv:2: '4.125' is ambiguous"),
        ("rows: t.csv", "id;L [m];q [kN/m]\nA;4;1\nA;5;1", "t.csv:3: two rows are named 'A'"),
        ("rows: t.csv", "L [m];q [kN/m]\n", "P.yaml:5: the table 't.csv' has no rows"),
        ("with: {L: 4 m}\n    rows: t.csv", "L [m];q [kN/m]\n4;1", "both in 'with' and in the row"),
    ],
)
def test_bad_uses(keys, table, message):
    assert message in error_of(project(keys), files(table))


def test_an_error_names_the_calculations_line_and_the_row():
    found = error_of(project("rows: t.csv"), files("id;L [m];q [kN/m]\nA;4;1\nB;1;1"))
    assert found.startswith("oficina/correa.yaml:12: ")
    assert "(for the row 'B' at t.csv:3)" in found


def test_a_fault_of_the_calculation_is_told_once():
    table = "L [m];q [kN/m]\n4;1\n5;1\n6;1"
    found = error_of(project("rows: t.csv"), files(table, PURLIN.replace("q*L", "w*L")))
    assert found.count("unknown name 'w'") == 1


def test_a_folded_calculation_is_refused_since_a_comment_would_hide_its_check():
    folded = "inputs: {q: kN}\ncalc: >\n  M = 2*q  # Doble\n  check M <= 1 kN\n"
    assert "start the block with '|'" in error_of(project("with: {q: 5 kN}"), files("", folded))
