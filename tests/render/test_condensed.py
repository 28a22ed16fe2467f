"""What the memoria of a building leaves out, what it must keep, and how many pages it takes."""

import re

import pytest

import calcdoc
from calcdoc import Sheet
from calcdoc.render.outline import listings
from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.nodes import all_shown
from calcdoc.render.outline.scopes import own_entries, worked_elements
from calcdoc.render.plain_lines import step_line
from calcdoc.render.words import words_of
from calcdoc.sheet.records import Check, Citation, Step, entries_of
from tests.render.reading import by_class, by_id, pdf_text, rows_of, text_of
from tests.render.test_detail import page_with
from tests.sampling import IS_LONG
from tests.support import example

BUILDINGS = {"cochera": 20, "torre": 30, "galpon": 40} if IS_LONG else {"cochera": 20}


def members(demand=50):
    """Five members, whose strength is the lesser of 91 and 170."""
    sheet = Sheet("E1")
    for number in range(5):
        with sheet.part(f"B{number}", role="element") as bar:
            bar.citation = Citation("F.1", code="norma")
            bar.given("a", 7, description="Lado", source="Tabla")
            bar.let("R_1 = 13*a")
            bar.let("R_2 = 163 + a")
            bar.let("R = min(R_1, R_2)")
            bar.note("Primer supuesto.", "assumption")
            bar.note("Segundo supuesto.", "assumption")
            bar.check(f"{demand if number == 3 else 50} <= R", "Corte")
            bar.check("20 <= R", "Flexión")
            bar.check("11 <= 200", "Esbeltez de la barra, " * 5, kind="detailing")
            bar.check("12 <= 300", "Separación", kind="detailing")
    return sheet


def test_only_the_strength_that_governs_is_worked_out():
    page = page_with(members(), "governing")
    assert "13" in text_of(by_id(page, "E1.B0.R_1"))
    assert "170" in text_of(by_id(page, "E1.B0.R_2"))
    assert "163" not in text_of(by_id(page, "E1"))


def test_a_symbol_is_explained_once_and_a_set_of_assumptions_recalled_by_its_place():
    page = page_with(members(), "governing")
    assert text_of(by_id(page, "E1")).count("Lado") == 1
    assert "Hipótesis. Como en E1.B0." in text_of(by_id(page, "_part-E1.B4"))


def test_every_state_keeps_its_sides_and_a_failure_its_verdict_and_its_working():
    page = page_with(members(demand=100), "governing")
    passing, failing = (by_id(page, f"_part-E1.B{n}") for n in (2, 3))
    assert rows_of(by_class(passing, "table")[0])[1:] == [
        ["Corte", "F.1", "50", "91", "0,55"],
        ["Flexión", "F.1", "20", "91", "0,22"],
    ]
    assert len(re.findall(r"Separación \(F.1\): 12\s≤\s300", text_of(page))) == 4
    assert rows_of(by_class(failing, "table")[0])[1][-1].endswith("No verifica")
    assert "13" in text_of(by_id(page, "E1.B3.R_1"))
    assert [text_of(row[0]) for row in by_class(page, "inner")] == ["E1.B3"]


def test_a_page_that_cannot_hold_every_step_says_where_they_are(monkeypatch):
    monkeypatch.setattr(listings, "_MOST_STEPS", 3)
    page = page_with(members(), "governing", folds=True)
    assert not by_class(page, "lines")
    assert "Los tiene el archivo JSON" in text_of(page)


@pytest.mark.parametrize(("name", "most"), BUILDINGS.items())
def test_a_building_takes_its_pages_and_names_every_limit_state(name, most):
    calculation = example(name)
    assert pdf_text(calcdoc.render(calculation, "pdf")).count("\f") <= most
    text = calcdoc.render(calculation, "md").decode().replace("\\", "")
    for item in calculation.items:
        for scope in (item, *worked_elements(item)):
            checks = (e for e in own_entries(scope.entries) if isinstance(e, Check))
            assert all(re.split('[_`"]', check.name)[0] in text for check in checks), item.id


def test_a_building_prints_what_its_lines_read_and_its_html_has_every_step():
    calculation = example("cochera")
    chapters = outline_of(calculation, words_of(calculation)).chapters
    shown = [e for chapter in chapters for s in chapter.sections for e in all_shown(s.body)]
    steps = [step for item in calculation.items for step in entries_of(Step, item.entries)]
    read = {step.key for entry in shown for step in read_by(entry)} & {s.key for s in steps}
    assert read <= {entry.key for entry in shown if isinstance(entry, Step)}
    html = calcdoc.render(calculation, "html").decode().replace("&#39;", "'")
    for step in steps:
        assert f'id="{step.key}"' in html or step_line(step, "comma").partition(" = ")[2] in html
