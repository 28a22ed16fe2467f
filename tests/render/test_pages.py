"""The pages of a small job, and the chain of what is printed."""

import re
from functools import cache

import pytest

import calcdoc
from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.document import outline_of
from calcdoc.render.outline.nodes import all_shown
from calcdoc.render.words import words_of
from calcdoc.sheet.records import Check, Note, Step, entries_of
from tests.render.reading import by_id, page_of, pdf_text, showcase
from tests.support import REPOSITORY, calculation_of

APEO = REPOSITORY / "projects/apeo/apeo.yaml"


@cache
def apeo():
    return calcdoc.calculate(APEO)


def test_the_lintel_takes_five_pages_and_is_signed_on_the_first():
    assert len(APEO.read_text("utf-8").splitlines()) <= 25
    assert (apeo().status, apeo().warnings, apeo().omissions) == ("pass", (), ())
    first, *rest, _ = pdf_text(calcdoc.render(apeo(), "pdf")).split("\f")
    assert len(rest) <= 4
    for words in ("Apeo de un muro de carga", "Resumen de verificaciones", "Firma y sello"):
        assert words in first
    assert "Índice" not in first + "".join(rest)


@pytest.mark.parametrize("calculated", [apeo, showcase])
def test_every_value_that_a_printed_line_reads_is_printed(calculated):
    calculation = calculated()
    chapters = outline_of(calculation, words_of(calculation)).chapters
    shown = [e for chapter in chapters for s in chapter.sections for e in all_shown(s.body)]
    recorded = {s.key for item in calculation.items for s in entries_of(Step, item.entries)}
    read = {step.key for entry in shown for step in read_by(entry)} & recorded
    assert len(read) > 20
    assert read - {entry.key for entry in shown if isinstance(entry, Step)} == set()


def test_paper_has_every_assumption_and_the_html_every_limit_state():
    text, page = calcdoc.render(apeo(), "md").decode(), page_of(apeo())
    for item in apeo().items:
        for note in entries_of(Note, item.entries):
            assert note.kind == "remark" or re.split("[_`]", note.text[0])[0] in text
        worked = {c.name for c in entries_of(Check, item.entries) if by_id(page, c.key) is not None}
        assert worked == {check.name for check in item.verdict.checks}


def test_a_page_is_broken_and_turned_where_the_project_asks():
    calculation = calculation_of("""
        calcdoc: 1
        contents:
          - text: Uno
          - page_break: true
          - text: Dos
          - {table: "a;b\\n1;2", caption: Tres, sideways: true}
          - text: Cuatro
        """)
    pages = pdf_text(calcdoc.render(calculation, "pdf"), "-bbox").split("<page ")[1:]
    sizes = [re.match(r'width="(\d+)', page)[1] for page in pages]
    assert sizes == ["595", "595", "841", "595"]
    assert all(w in page for w, page in zip(("Uno", "Dos", "Tres", "Cuatro"), pages, strict=True))
