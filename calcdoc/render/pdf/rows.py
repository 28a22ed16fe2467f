"""Rows that Typst sets whole, words and all: steps, branches, checks that pass, and symbols."""

import math
import re
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from itertools import groupby, takewhile
from typing import NamedTuple, assert_never

from calcdoc.render.pdf.typst_formulas import source_of
from calcdoc.render.pdf.typst_maths import literal
from calcdoc.render.phrases import Run, Symbol, Typed
from calcdoc.render.reserved import (
    CheckRow,
    MeaningRow,
    Outcome,
    Paragraph,
    Row,
    SourceRow,
    StepRow,
    Words,
)

_SPACES = re.compile(r"[ \t\r\n]+")
# Typst breaks no word, however long. It can end a line at an empty box, which goes between these.
_BREAKABLE = re.compile(r".*?\S{30}(?=\S)|.+", re.DOTALL)
# In lines of text. A group does not break, so a page may end this much short; but each costs a
# box, and the rows of a long calculation go in taller ones.
_GROUP, _TALL_GROUP = 3, 6
_PIECES_IN_A_LINE = 8
_LONG_RUN = 24  # rows
_WIDEST_HALF = 15  # ems
_SURELY_FITS = {"half": 9, "beside": 14, "check": 17}  # ems


class Group(NamedTuple):
    """`anchor` is the id of its first row, if anything links to it."""

    source: str
    anchor: str


def grouped(run: Sequence[Row], linked: Container[str]) -> Iterator[Group]:
    """Cuts consecutive rows into groups. A row that is linked to opens one."""
    rows: list[Row] = []
    lines = 0
    tallest = _TALL_GROUP if len(run) >= _LONG_RUN else _GROUP
    for row in run:
        if _completes_a_pair(rows, row) and id_of(row) not in linked:
            rows.append(row)
            continue
        height = _lines(row)
        is_full = lines + height > tallest or id_of(row) in linked
        if rows and is_full and not _belong_together(rows[-1], row):
            yield _group(rows, linked)
            rows, lines = [], 0
        rows.append(row)
        lines += height
    yield _group(rows, linked)


def id_of(piece: object) -> str:
    return piece.id if isinstance(piece, StepRow | CheckRow) else ""


def outcome_source(outcome: Outcome) -> str:
    middle = literal(outcome.limit)
    if outcome.filled:
        middle = f"bar({outcome.filled}em,{literal(outcome.bar_status)})"
    verdict = f"{literal(outcome.status)},{literal(outcome.verdict)}"
    return f"outcome({literal(outcome.ratio)},{middle},{verdict})"


def paragraph_source(paragraph: Paragraph) -> str:
    body = words_source(paragraph.words)
    if paragraph.lead:
        body = f'named({_run(paragraph.lead)})+" "+{body}'
    if paragraph.citation:
        body += f'+" "+citation({_run(paragraph.citation)})'
    classes = "".join(f"{literal(name)}," for name in (paragraph.tag, *paragraph.classes))
    return f"#paragraph({paragraph.width:.2f}mm,({classes}),{body})"


def _is_half(row: Row) -> bool:
    """Whether it is a value that may share its line with another."""
    return isinstance(row, StepRow) and "half" in row.classes and _ems(row) <= _WIDEST_HALF


def _ems(row: StepRow | CheckRow) -> float:
    """About how wide its formula is, if that is one line."""
    lines = row.formula.lines
    return sum(box.width for box in lines[0].boxes) if len(lines) == 1 else math.inf


def _fits(row: StepRow | CheckRow, room: str) -> str:
    """Tells Typst not to measure a formula that surely fits, which takes as long as setting it."""
    is_marked = isinstance(row, StepRow) and row.assumed
    is_short = all(line.is_short for line in row.formula.lines)
    return ",fits:true" if is_short and _ems(row) <= _SURELY_FITS[room] and not is_marked else ""


def _completes_a_pair(rows: Sequence[Row], row: Row) -> bool:
    return _is_half(row) and len(list(takewhile(_is_half, reversed(rows)))) % 2 == 1


def _belong_together(first: Row, second: Row) -> bool:
    """A source stays with the row after it, and a check with the step before it."""
    is_checked = isinstance(first, StepRow) and isinstance(second, CheckRow)
    return is_checked or isinstance(first, SourceRow)


def _lines(row: Row) -> int:
    if isinstance(row, SourceRow):
        return 2  # with its first row
    if isinstance(row, MeaningRow):
        return 1
    boxes = [box for line in row.formula.lines for box in line.boxes]
    lines = sum(1 if line.is_short else 2 for line in row.formula.lines)
    lines += len(boxes) // _PIECES_IN_A_LINE
    has_fraction = any(box.holds("mfrac") for box in boxes)
    return max(lines, 1) * (2 if has_fraction else 1) + isinstance(row, CheckRow)


def _group(rows: list[Row], linked: Container[str]) -> Group:
    anchor = next((name for name in map(id_of, rows) if name in linked), "")
    sources = []
    for are_halves, run in groupby(rows, _is_half):
        own = ",".join(_row(row, are_halves) for row in run)
        sources.append(f"halves({own})" if are_halves else own)
    return Group(f"#rows({_width(rows[0])},{','.join(sources)})", anchor)


def _width(row: Row) -> str:
    match row:
        case MeaningRow():
            return "list-width"
        case SourceRow(is_beside=True) | StepRow(classes=(*_, "beside")):
            return "beside-width"
    return "page-width"


def _row(row: Row, is_half: bool) -> str:
    match row:
        case SourceRow():
            return f"source({words_source(row.words)})"
        case MeaningRow():
            return f"meaning({words_source((row.symbol,))},{words_source(row.words)})"
        case CheckRow():
            case = (f"({row.combination})",) if row.combination else ()
            cited = (row.citation,) if row.citation else ()
            about = f'named({words_source(row.name)})+" "+{words_source(case, cited)}'
            maths = source_of(row.formula) + _fits(row, "check")
            return f"check({about},{outcome_source(row.outcome)},{maths})"
        case StepRow():
            function, *options = row.classes[1:] or row.classes
            flags = "".join(f",{option}:true" for option in options if option != "half")
            function, flags = ("half", _fits(row, "half")) if is_half else (function, flags)
            flags += _fits(row, "beside") if function == "value" and "beside" in options else ""
            mark = f"+assumed({literal(row.assumed)})" if row.assumed else ""
            about = words_source(row.description, row.source)
            return f"{function}({about},{source_of(row.formula)}{mark}{flags})"
        case _:
            assert_never(row)


@lru_cache(maxsize=4096)
def words_source(words: Words, cited: Words = ()) -> str:
    """As a browser shows them: with single spaces, and with none at either end."""
    spaced = ["", *words] if not words or not isinstance(words[0], str) else list(words)
    if not isinstance(spaced[-1], str):
        spaced.append("")
    spaced[-1] = f"{spaced[-1]} " if cited else str(spaced[-1]).rstrip()
    spaced[0] = str(spaced[0]).lstrip()
    return _joined(_content(tuple(spaced)), f"cited({_content(cited)})" if cited else '""')


def _content(words: Words) -> str:
    return _joined(*map(_run, words))


def _run(run: Run) -> str:
    if isinstance(run, Symbol):
        return _symbol(run)
    if isinstance(run, Typed):
        return f"typed({_run(run.text)})"
    parts = [literal(part) for part in _BREAKABLE.findall(_SPACES.sub(" ", run))]
    return f"({','.join(parts)}).join(box())" if len(parts) > 1 else _joined(*parts)


def _symbol(symbol: Symbol) -> str:
    owner = f"owner({literal(symbol.owner)})" if symbol.owner else '""'
    lowered = f"lowered({literal(symbol.subscript)})" if symbol.subscript else '""'
    return f"variable({_joined(owner, literal(symbol.letters), lowered)})"


def _joined(*parts: str) -> str:
    return "+".join(part for part in parts if part != '""') or '""'
