"""Large work has a long limit, and is stopped early once it ceases to advance."""

import time
from importlib import import_module

import pytest

import calcdoc
from calcdoc import limits
from calcdoc.inputs.images import read_image
from calcdoc.inputs.workbook_errors import _shown
from calcdoc.isolation import Exceeded, Limit, end_pieces, isolated, limited, next_piece
from tests.isolation.test_guards import GRID, POWER
from tests.support import calc_project, calculation_of

LONG = Limit("the work", seconds=60)


@pytest.fixture(autouse=True)
def short_pieces(monkeypatch):
    monkeypatch.setattr(limits, "SECONDS", 0.4)


def spend(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass


def advancing():
    for _ in range(12):
        next_piece()
        spend(0.05)
    with limited(LONG):
        spend(0.5)
    spend(0.05)
    end_pieces()
    spend(0.5)
    return "done"


def stalling():
    next_piece()
    spend(30)


def test_work_that_advances_goes_on():
    assert isolated(LONG, advancing) == "done"


def test_work_that_stalls_is_stopped():
    with pytest.raises(Exceeded, match="the work takes more than 0 s without advancing"):
        isolated(LONG, stalling)


@pytest.mark.parametrize(
    ("file", "content", "form"), [("memoria.css", GRID, "pdf"), ("memoria.html", POWER, "html")]
)
def test_a_long_document_buys_no_time_for_endless_work(monkeypatch, file, content, form):
    monkeypatch.setattr(import_module("calcdoc.render.allowances"), "steps_in", lambda _: 1000)
    calculation = calculation_of(calc_project("a = 1"), {f"templates/{file}": content})
    with pytest.raises(calcdoc.InputError, match=rf"^templates/{file}:1: .* without advancing"):
        calcdoc.render(calculation, form)


def test_padding_buys_no_time_for_a_drawing():
    style = "<style>" + "g " * 12 + "a g, x " + "g " * 12 + "{fill:red}</style>"
    svg = f'<svg viewBox="0 0 1 1">{style}{"<g>" * 60}{"</g>" * 60}{" " * 5_000_000}</svg>'
    with pytest.raises(Exceeded, match=r"'a\.svg' takes more than 0 s without advancing"):
        read_image(svg.encode(), "a.svg")


def test_an_error_cell_is_found_in_any_piece_of_a_sheet(monkeypatch):
    monkeypatch.setattr("calcdoc.inputs.workbook_errors._PIECE_BYTES", 10)
    plain, faulty = b"<row><c><v>1</v></c></row>", b'<row><c t="e"><v>#N/A</v></c></row>'
    shown = b'<row><c t="str"><v>#N/A</v></c></row>'
    assert _shown((plain + faulty) * 3 + b"</x>", False) == (plain + shown) * 3 + b"</x>"


def test_weasyprint_still_tells_of_its_pages_and_lines(monkeypatch):
    pace, pieces = import_module("calcdoc.render.pdf.pace"), []
    monkeypatch.setattr(pace, "is_isolated", lambda: True)
    monkeypatch.setattr(pace, "next_piece", lambda *extra: pieces.append(extra))
    text = "calcdoc: 1\ncontents:\n" + "  - text: Hola\n" * 20
    calculation = calculation_of(text, {"templates/memoria.css": "p { color: red }"})
    paper = import_module("calcdoc.render.pdf.paper").paper_of(calculation)
    with pace.paced((("stage",), ("line",))) as on_line:
        import_module("calcdoc.render.pdf.layout").lay_out(paper, on_line)
    assert pieces[0] != ("line",)
    assert pieces.count(("line",)) > 20
