"""The widths of a table's columns on paper, as a browser would choose them from document.css."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from calcdoc.render import fonts
from calcdoc.render.cells import NO_VALUE, SetColumn, SetNumber, SetTable
from calcdoc.render.outline.nodes import Unbroken
from calcdoc.render.phrases import Symbol, Typed, runs_of
from calcdoc.render.reserved import Digits, FittedColumn, FittedTable, Outcome, TableCell, Words
from calcdoc.sheet.records import Check

_POINTS_IN_A_MM = 72 / 25.4
_EM = 8.36  # points
_PADDING, _AFTER_NUMBERS = 0.45 * _EM, 1.4 * _EM
_OUTCOME = 41.5 * _POINTS_IN_A_MM
_NARROWEST = 0.55  # of the room
_MOST_LINES = 8  # a row that Typst sets cannot break across pages
_PIECE = re.compile(r"[^ -]*(?:-(?![^\W\d])[^ -]*)*[ -]?")  # up to where a line may end
_SPACES = re.compile(r"[ \t\r\n]+")


class _Span(NamedTuple):
    """In points: the width with a break wherever there may be one, and with none."""

    least: float
    most: float


def fitted(
    table: SetTable, room: float, is_narrow: bool, outcome_of: Callable[[Check], Outcome]
) -> FittedTable | None:
    """`room` is in mm, and a narrow table need not fill it. None if WeasyPrint must set it."""
    room *= _POINTS_IN_A_MM
    kinds = [column.kind for column in table.columns]
    indents = [
        _AFTER_NUMBERS if pair == ("number", "text") else _PADDING
        for pair in zip(["", *kinds], kinds, strict=False)
    ]
    titles = [_title(column) for column in table.columns]
    rows = [
        [_cell(*placed, outcome_of) for placed in zip(row, table.columns, strict=True)]
        for row in table.rows
    ]
    spans = [titles, *([span for _, span in row] for row in rows)]
    needs = [
        _Span(*(indent + max(sizes) + _PADDING for sizes in zip(*column, strict=True)))
        for indent, column in zip(indents, zip(*spans, strict=True), strict=True)
    ]
    if not rows or not needs or sum(need.least for need in needs) > room:
        return None
    total = min(max(sum(need.most for need in needs), _NARROWEST * room), room)
    widths = _shared_out(total if is_narrow else room, needs)
    inner = [width - indent - _PADDING for width, indent in zip(widths, indents, strict=True)]
    lines = [max(map(_lines, row, inner)) for row in spans]
    if max(lines) > _MOST_LINES:
        return None
    columns = tuple(
        FittedColumn(runs_of(laid.column.title), _unit_of(laid), laid.kind != "text", indent, width)
        for laid, indent, width in zip(table.columns, indents, widths, strict=True)
    )
    return FittedTable(columns, tuple(tuple(cell for cell, _ in row) for row in rows), lines[1:])


def _shared_out(total: float, needs: Sequence[_Span]) -> list[float]:
    least, most = (sum(sizes) for sizes in zip(*needs, strict=True))
    if total >= most:
        return [need.most * total / most for need in needs]
    share = (total - least) / (most - least)
    return [need.least + (need.most - need.least) * share for need in needs]


def _lines(span: _Span, width: float) -> int:
    return ceil(span.most / width - 1e-6) if span.most else 1


def _unit_of(laid: SetColumn) -> str:
    return f"[{laid.column.unit.label}]" if laid.column.unit.terms else ""


def _title(laid: SetColumn) -> _Span:
    is_tabular = laid.kind != "text"
    title = _span(runs_of(laid.column.title), fonts.STRONG, is_tabular)
    if not (label := _unit_of(laid)):
        return title
    unit, space = _span((label,), fonts.TEXT, is_tabular), _width(" ", fonts.STRONG)
    return _Span(max(title.least, unit.least), title.most + space + unit.most)


def _cell(
    cell: SetNumber | str | Check | None, column: SetColumn, outcome_of: Callable[[Check], Outcome]
) -> tuple[TableCell, _Span]:
    if isinstance(cell, Check):
        return outcome_of(cell), _Span(_OUTCOME, _OUTCOME)
    if isinstance(cell, SetNumber):
        return _digits(cell, column.unit_width)
    words = (NO_VALUE,) if cell is None else runs_of(cell)
    span = _span(words, fonts.TEXT, column.kind != "text")
    is_unbroken = column.kind != "text" or isinstance(cell, Unbroken)
    return words, _Span(span.most, span.most) if is_unbroken else span


@lru_cache(maxsize=4096)
def _digits(number: SetNumber, unit_width: int) -> tuple[Digits, _Span]:
    text, padding, unit = (_width(part, is_tabular=True) for part in number)
    spare = max(unit_width * _width("0", is_tabular=True) - unit, 0)
    width = text + padding + unit + spare
    return Digits(number.text, padding, number.unit, spare), _Span(width, width)


@lru_cache(maxsize=4096)
def _span(words: Words, font: fonts.Font, is_tabular: bool) -> _Span:
    least = most = word = 0.0
    for run in words:
        if isinstance(run, Symbol):
            width = _symbol_width(run, font)
            most, word = most + width, word + width
            continue
        face, size = (fonts.TYPED, 0.92) if isinstance(run, Typed) else (font, 1)
        text = _SPACES.sub(" ", run.text if isinstance(run, Typed) else run)
        most += size * _width(text, face, is_tabular)
        for piece in _PIECE.findall(text):
            word += size * _width(piece.rstrip(" "), face, is_tabular)
            if piece.endswith((" ", "-")):
                least, word = max(least, word), 0
    return _Span(max(least, word), most)


def _symbol_width(symbol: Symbol, font: fonts.Font) -> float:
    letters, lowered = (_width(part, fonts.MATHS) for part in (symbol.letters, symbol.subscript))
    return 1.14 * (0.72 * _width(symbol.owner, font) + letters + 0.74 * lowered)


def _width(text: str, font: fonts.Font = fonts.TEXT, is_tabular: bool = False) -> float:
    return fonts.shaped_width(text, font, is_tabular) * _EM if text else 0
