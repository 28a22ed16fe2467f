"""The generated annexes that hold no numbered tables: symbols, the computer, and references."""

from collections.abc import Callable, Iterable, Iterator
from importlib.metadata import version
from itertools import zip_longest

from calcdoc.render.docx.grids import Row, cell, grid
from calcdoc.render.docx.markup import STRONG, Block, Paragraph, run
from calcdoc.render.docx.pages import WIDTH
from calcdoc.render.docx.writing import Writing
from calcdoc.render.outline.nodes import Place, SymbolName

_SYMBOL = 20  # mm
_MOST_COMBINATIONS = 24  # more would be a wall of names: each item tabulates its own
_BLANK = "_" * 24


def _symbols(writing: Writing) -> Iterator[Block]:
    pairs = [
        [cell("TableText", writing.phrase(text)) for text in (SymbolName(name), description)]
        for name, description in writing.outline.symbols
    ]
    empty = [cell("TableText", "")] * 2
    rows = [Row(a + b) for a, b in zip_longest(pairs[::2], pairs[1::2], fillvalue=empty)]
    yield Paragraph("BodyText", run(writing.words["symbols"]["introduction"]), True)
    yield grid("Steps", (_SYMBOL, WIDTH / 2 - _SYMBOL) * 2, rows)


def _computer(writing: Writing) -> Iterator[Block]:
    text, calculation = writing.words["computer"], writing.calculation
    if writing.outline.follows_computer_rule:
        yield Paragraph("BodyText", run(text["introduction"]))
        points = _nine_points(writing).items()
        titled = (run(f"{text[f'{key}_title']}. ", STRONG) + words for key, words in points)
        yield from _counted(writing, titled)
        return
    machine = calculation.front_matter.computer
    program = f"{text['made_with']} calcdoc {version('calcdoc')}" + f" ({machine})" * bool(machine)
    said = f"{program}. {text['fingerprint']} {calculation.fingerprint}."
    yield Paragraph("BodyText", run(f"{said} {text['evaluated']} {text['approximations']}"))
    yield Paragraph("BodyText", writing.phrase(text["results"]))


def _nine_points(writing: Writing) -> dict[str, str]:
    """Those of MV-103 and EA-95, 2.3.1."""
    text, calculation, outline = writing.words["computer"], writing.calculation, writing.outline
    project, see, combinations = calculation.front_matter, "", ""
    if inventory := outline.annexes.get("inventory"):
        annex = Place(f"{writing.words['reference']['annex']} {inventory.number}", inventory.anchor)
        see = run(f" {text['see']} ") + writing.bookmarks.reference(annex) + run(".")
    if 0 < len(outline.combinations) <= _MOST_COMBINATIONS:
        combinations = f" {text['combinations']} {', '.join(outline.combinations)}."
    cited = "".join(
        f" {code.name}: {'; '.join(outline.cited[code.id])}."
        for code in calculation.codes
        if code.id in outline.cited
    )
    return {
        "idealisation": run(text["idealisation"]),
        "materials": run(text["materials"]) + see,
        "model": run(text["model"]) + see,
        "actions": run(text["actions"] + combinations),
        "program": run(
            f"calcdoc {version('calcdoc')}. {text['fingerprint']} {calculation.fingerprint}. "
            f"{text['machine']} {project.computer or _BLANK}. "
            f"{text['office']} {project.office or _BLANK}."
        ),
        "method": run(f"{text['evaluated']} {text['cited']}{cited}"),
        "approximations": run(text["approximations"]),
        "results": writing.phrase(text["results"]),
        "discussion": run(text["discussion"]),
    }


def _references(writing: Writing) -> Iterator[Block]:
    return _counted(writing, map(run, writing.outline.references))


def _counted(writing: Writing, items: Iterable[str]) -> Iterator[Block]:
    numbering = (writing.lists.counted(), 0)
    return (Paragraph("ListParagraph", item, numbering=numbering) for item in items)


WRITTEN_ANNEXES: dict[str, Callable[[Writing], Iterator[Block]]] = {
    "symbols": _symbols,
    "computer": _computer,
    "references": _references,
}
