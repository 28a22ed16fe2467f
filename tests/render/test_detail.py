"""What each level of `detail` shows, and what none may hide."""

from dataclasses import replace

import pytest

from calcdoc import Sheet
from calcdoc.sheet.records import Citation
from tests.render.reading import (
    by_class,
    by_id,
    page_of,
    page_of_project,
    rows_of,
    text_of,
    without_folds,
)
from tests.support import calc_project, calculation_of

LEVELS = ("full", "governing", "brief", "summary")


def page_with(sheet, detail, folds=False):
    calculation = calculation_of(calc_project("a = 1"))
    item = replace(calculation.items[0], entries=tuple(sheet.printed), kind="member", detail=detail)
    page = page_of(replace(calculation, blocks=(item,)))
    return page if folds else without_folds(page)


def combine(sheet, name, moment, shear):
    with sheet.part(name, f"Combinación {name}", "combination") as part:
        part.given("M", moment, source="Análisis")
        part.given("V", shear, source="Análisis")
        part.check("M <= 100", "Flexión")
        part.check("V <= 100", "Corte")
        if not shear:
            part.unverified("Torsión", "Falta un dato.")


def beam(*forces):
    sheet = Sheet("E1")
    for number, (moment, shear) in enumerate(forces, start=1):
        combine(sheet, f"U{number}", moment, shear)
    return sheet


def worked(page):
    return [text_of(part.find("h4")).split()[1] for part in by_class(page, "combination")]


@pytest.mark.parametrize(
    ("detail", "expected"), [("full", ["U1", "U2", "U3"]), ("governing", ["U2"]), ("summary", [])]
)
def test_the_level_chooses_the_combinations_that_are_worked(detail, expected):
    assert worked(page_with(beam((10, 70), (80, 20), (30, 30)), detail)) == expected


def test_the_rest_are_tabulated_with_each_limit_states_worst():
    page = page_with(beam((10, 70), (80, 20), (30, 30)), "governing", folds=True)
    states, combinations = (rows_of(t)[1:] for t in by_class(by_id(page, "E1"), "table"))
    assert [row[:4] for row in combinations] == [
        ["U1", "10", "70", "Corte"],
        ["U2", "80", "20", "Flexión"],
        ["U3", "30", "30", "Flexión"],
    ]
    assert [(row[0], *row[2:5]) for row in states] == [
        ("Flexión", "U2", "80", "100"),
        ("Corte", "U1", "70", "100"),
    ]


@pytest.mark.parametrize("detail", LEVELS)
def test_what_does_not_pass_is_never_hidden(detail):
    page = page_with(beam((10, 120), (150, 20), (30, 0)), detail)
    item, summary = text_of(by_id(page, "E1")), text_of(by_id(page, "_summary"))
    for shown in ("1,20", "1,50", "Torsión (U3)", "Falta un dato."):
        assert shown in item
        assert shown in summary


def test_of_many_combinations_that_do_not_pass_the_worst_are_named_and_the_rest_counted():
    page = page_with(beam(*((70 + n, 0 if n < 10 else 5) for n in range(1, 61))), "governing")
    item, summary = by_id(page, "E1"), text_of(by_id(page, "_summary"))
    assert "Flexión (U60, U59, U58 y otras 27)" in summary
    for text in (summary, text_of(item)):
        assert "Torsión (U1, U2, U3 y otras 6)" in text
    listed = [row[0] for row in rows_of(by_class(item, "table")[0])[1:]]
    assert listed == [f"U{n}" for n in range(45, 61)]
    assert "de un total de 60. Las que no verifican o quedan sin verificar son 39" in text_of(item)


def test_a_reason_that_names_many_combinations_counts_them():
    sheet = Sheet("E1")
    sheet.fail("Estabilidad", f"En {', '.join(f'`U{n}`' for n in range(1, 41))} pandea.")
    page = page_with(sheet, "governing")
    for place in ("E1", "_summary"):
        assert "En U1, U2, U3 y otras 37 pandea." in text_of(by_id(page, place))


def test_a_step_that_a_printed_one_reads_is_printed_though_its_combination_is_not():
    sheet = beam((10, 10), (80, 20))
    sheet.let("x = 2*U1.M")
    page = page_with(sheet, "governing")
    assert by_id(page, "E1.x").find(".//a").get("href") == "#E1.U1.M"
    assert by_id(page, "E1.U1.M") is not None
    assert by_id(page, "E1.U1.V") is None


def states(*demands):
    """Each limit state has a capacity of its own, a branch and an assumption."""
    sheet = Sheet("E1")
    sheet.given("F", 50, source="Tabla")
    for number, demand in enumerate(demands):
        sheet.heading(f"Título {number}")
        sheet.let(f"k_{number} = F/10")
        sheet.decide(f"k_{number} < 9", yes=f"Rama {number}", no="")
        sheet.note(f"Supuesto {number}.", "assumption")
        sheet.let(f"R_{number} = 2*F")
        sheet.check(f"{demand} <= R_{number}", f"Estado {number}")
    return sheet


@pytest.mark.parametrize(
    ("detail", "demands", "expected"),
    [
        ("governing", (2, 90, 85, 50), [1, 2]),
        ("brief", (2, 90, 85, 50), [1]),
        ("governing", (20, 19, 18), [0]),
        ("brief", (101, 102, 99), [0, 1]),
    ],
)
def test_a_state_far_from_governing_is_a_row_without_its_own_steps(detail, demands, expected):
    item = by_id(page_with(states(*demands), detail), "E1")
    text, every = text_of(item), range(len(demands))
    assert [n for n in every if by_id(item, f"E1.R_{n}") is not None] == expected
    assert [n for n in every if by_id(item, f"E1.k_{n}") is not None] == expected
    for words in ("Rama", "Título"):
        assert [n for n in every if f"{words} {n}" in text] == expected
    assert [text.count(f"Supuesto {n}.") for n in every] == [1] * len(demands)
    rows = rows_of(by_class(item, "table")[0])[1:]
    assert [row[2:4] for row in rows] == [[str(demand), "100"] for demand in demands]


def test_the_html_folds_what_paper_leaves_out():
    (fold,) = by_class(page_with(states(2, 90), "governing", folds=True), "fold")
    assert fold.tag == "details"
    assert [step.get("id") for step in by_class(fold, "step")] == ["E1.k_0", None, "E1.R_0"]
    assert "Estado 0" in text_of(by_class(fold, "check")[0])


@pytest.mark.parametrize(("under", "shown"), [("governing", ["full"]), ("brief", LEVELS[:2])])
def test_what_is_routine_is_left_out_but_for_its_values_and_provisos(under, shown):
    sheet = Sheet("E1")
    with sheet.routine(under):
        sheet.note("Rutina.")
        sheet.note("Supuesto.", "assumption")
        sheet.let("R = 7*13")
    sheet.check("50 <= R", "Corte")
    for detail in LEVELS[:3]:
        page = page_with(sheet, detail)
        assert ("Rutina." in text_of(page)) == ("13" in text_of(by_id(page, "E1.R")))
        assert ("Rutina." in text_of(page)) == (detail in shown)
        assert "Supuesto." in text_of(page)
        assert "91" in text_of(by_id(page, "E1.R"))


def test_among_many_elements_a_formula_is_worked_once_but_for_one_that_fails():
    sheet = Sheet("E1")
    for number, demand in enumerate((10, 20, 900, 10, 10)):
        with sheet.part(f"B{number}", role="element") as bar:
            bar.citation = Citation("F.1", code="norma")
            bar.given("a", 7 + number, source="Tabla")
            bar.let("b = 13*a")
            bar.let("R = 2*b")
            bar.check(f"{demand} <= R", "Corte")
    page = page_with(sheet, "governing", folds=True)
    assert ["13" in text_of(by_id(page, f"E1.B{n}.b")) for n in range(3)] == [True, False, True]
    assert "104" in text_of(by_id(page, "E1.B1.b"))
    assert "208" in text_of(by_id(page, "E1.B1.R"))
    assert "como en E1.B0" in text_of(by_id(page, "_part-E1.B1"))
    assert "b = 13*a = 13*8 = 104" in text_of(by_class(page, "lines")[1])


def test_a_group_has_one_row_and_its_minor_members_are_folded():
    sheet = Sheet("E1")
    for name, moment in (("C1", 10), ("C2", 60), ("V1", 30)):
        with sheet.part(name, role="element") as bar:
            combine(bar, "U1", moment, 1)
    sheet.rewrite(lambda p: [replace(p, group=f"Grupo {p.name[0]}", is_minor=p.name == "C1")])
    page = page_with(sheet, "governing", folds=True)
    rows = by_class(page, "inner")
    assert [(text_of(row[0]), row[0][0].get("href"), text_of(row[3])[:4]) for row in rows] == [
        ("Grupo C", "#_part-E1.C2", "0,60"),
        ("Grupo V", "#_part-E1.V1", "0,30"),
    ]
    assert by_id(page, "E1.C1.U1.M") is not None
    assert by_id(without_folds(page), "_part-E1.C1") is None


def test_a_large_frame_works_the_worst_of_each_section_and_every_failure():
    sheet = Sheet("E1")
    for number in range(20):
        with sheet.part(f"B{number}", role="element") as bar:
            bar.subject = "IPE 200" if number % 2 else "HEB 100"
            combine(bar, "U1", {3: 120, 5: 110}.get(number, 20 + number), 1)
            combine(bar, "U2", 2, 1)
    page = page_with(sheet, "governing")
    elements = by_class(page, "element")
    assert [text_of(e.find(".//h3")) for e in elements if worked(e)] == ["B3", "B5", "B18"]
    *_, even, odd = (rows_of(table)[1] for table in by_class(by_id(page, "E1"), "table"))
    assert (even[2:4], odd[2:4]) == (["B16, U1", "36"], ["B19, U1", "39"])
    assert len(by_class(page, "inner")) == 20
    assert "Elementos: 1." in text_of(by_id(page, "_summary"))  # as the terminal counts


def test_the_summary_names_a_detailing_limit_that_fails():
    sheet = Sheet("E1")
    sheet.check("1 <= 2", "Flexión")
    sheet.check("300 <= 200", "Esbeltez", kind="detailing")
    (_, row) = rows_of(by_class(page_with(sheet, "full"), "elements")[0])
    assert row[2] == "Esbeltez"
    assert row[3].startswith("1,50")
    assert row[3].endswith("No verifica")


def test_an_item_does_not_pass_in_the_summary_if_an_element_of_it_fails():
    sheet = Sheet("E1")
    sheet.check("1 <= 2", "Chapa")
    with sheet.part("D1", role="element") as bar:
        bar.check("3 <= 2", "Filetes")
    _, item = rows_of(by_class(page_with(sheet, "full"), "elements")[0])
    assert item[2] == "Filetes"
    assert item[3].endswith("No verifica")


def test_a_member_prints_the_properties_that_it_reads_and_no_heading_twice():
    def page(detail):
        return page_of_project(f"""
            calcdoc: 1
            code: cirsoc301-2005
            contents:
              - id: V
                check: member
                detail: {detail}
                section: IPE 300
                steel: F-24
                length: 4 m
                forces: {{U1: {{M_x: 50 kN*m, V_y: 9 kN}}, U2: {{M_x: 60 kN*m, V_y: 9 kN}}}}
            """)

    short, full = without_folds(page("governing")), page("full")
    assert by_id(short, "V.Z_x") is not None
    assert by_id(short, "V.Z_y") is None
    assert by_id(full, "V.Z_y") is not None
    assert "Módulo plástico respecto de y" in text_of(by_id(short, "_inventory"))
    assert "Corte en el alma" not in map(text_of, short.iter("h5"))


def test_an_assumption_is_said_once_beside_its_steps_and_then_recalled():
    words = "Los nudos de esta barra no se desplazan, porque los sujeta el arriostramiento."
    sheet = Sheet("E1")
    for number in range(3):
        with sheet.part(f"B{number}", role="element") as bar:
            bar.note(words, "assumption")
            bar.check("1 <= 2", "Corte")
    page = page_with(sheet, "governing")
    recalled = "Hipótesis. Como en E1.B0: «Los nudos de esta barra no se desplazan…»."
    assert list(map(text_of, by_class(page, "note"))) == [f"Hipótesis. {words}", *[recalled] * 2]
    assert not by_class(page, "findings")
