"""Table cells as text, padded so that the decimal marks of a column line up."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.quantities.units import Amount
from calcdoc.render.digits import magnitude_text, unit_text
from calcdoc.render.trade_names import in_trade_names
from calcdoc.sheet.records import Cell, Check, Column, Step, Table

NO_VALUE = "–"
_PAGE_WIDTH = 102  # in digits of a table
_SIDEWAYS_WIDTH = 148
_HALF_WIDTH = 52
_FEWEST_HALVED = 12  # rows
_RATIO_WIDTH = 26
_SHORT_SOURCE = 12  # characters; a longer one is said once, above the rows that share it
_DECIMAL_COMMA = re.compile(r"( -?\d+),(\d+)(?![,\d])")


class SetNumber(NamedTuple):
    """A number set flush right. `padding` is as wide as the decimals that it lacks."""

    text: str
    padding: str
    unit: str = ""


class SetColumn(NamedTuple):
    """`unit_width` is in characters: the room for units that stand in the cells."""

    column: Column
    kind: str  # "number", "ratio" or "text"
    unit_width: int


class SetTable(NamedTuple):
    columns: list[SetColumn]
    rows: list[tuple[SetNumber | str | Check | None, ...]]


class ValueRow(NamedTuple):
    """`heading` is the source that this row and the next ones share, in the place of `source`."""

    step: Step
    source: str
    heading: str
    follows_group: bool


def paddings(numbers: Sequence[str]) -> list[str]:
    """For each number, text as wide as the decimals that it lacks beside the others."""
    tails = [re.sub(r"^[-−–0-9\u202f]*", "", number) for number in numbers]
    longest = max(tails, key=len, default="")
    return [longest[len(tail) :] for tail in tails]


def set_table(table: Table, mark: DecimalMark) -> SetTable:
    columns, by_column = [], []
    for position, column in enumerate(table.columns):
        cells = [row[position] if position < len(row) else None for row in table.rows]
        values = [_in_unit(cell, column) for cell in cells]
        numbers = _numbers_among(values, column, mark)
        has_checks = any(isinstance(cell, Check) for cell in cells)
        kind = "ratio" if has_checks else "number" if numbers else "text"
        unit_width = max((len(number.unit) for number in numbers.values()), default=0)
        columns.append(SetColumn(column, kind, unit_width))
        by_column.append([numbers.get(row, value) for row, value in enumerate(values)])
    return SetTable(columns, list(zip(*by_column, strict=True)))


def _numbers_among(
    values: Sequence[object], column: Column, mark: DecimalMark
) -> dict[int, SetNumber]:
    """By row. The dash of an empty cell lines up with them."""
    amounts = {row: value for row, value in enumerate(values) if isinstance(value, Amount)}
    if not amounts:
        return {}
    texts = {row: NO_VALUE for row, value in enumerate(values) if value is None}
    texts |= {row: magnitude_text(amount, mark) for row, amount in amounts.items()}
    in_heading = unit_text(column.unit, mark) if column.unit.terms else ""
    units = {row: unit_text(amount.unit, mark) for row, amount in amounts.items()}
    units = {row: unit for row, unit in units.items() if unit != in_heading}
    return {
        row: SetNumber(text, padding, units.get(row, ""))
        for (row, text), padding in zip(texts.items(), paddings(list(texts.values())), strict=True)
    }


def natural_width(table: SetTable) -> float:
    """In characters, with each cell on one line, and each heading on two at most."""
    width = 0.0
    for position, column in enumerate(table.columns):
        cells = [row[position] for row in table.rows]
        texts = (0.85 * len(cell) + 2 for cell in cells if isinstance(cell, str))
        width += max((_least_width(column, cells), len(column.column.title) / 2 + 2, *texts))
    return width


def in_halves(table: SetTable) -> list[SetTable]:
    """A long and narrow table as two, to stand side by side. Any other gives none."""
    if (
        not (_FEWEST_HALVED <= len(table.rows) <= 6 * _FEWEST_HALVED)
        or natural_width(table) > _HALF_WIDTH
    ):
        return []
    middle = (len(table.rows) + 1) // 2
    return [table._replace(rows=rows) for rows in (table.rows[:middle], table.rows[middle:])]


def page_wide(table: SetTable, sideways: bool = False) -> list[SetTable]:
    """The table or, if it is wider than the page, several that repeat its first column."""
    widths = [
        _least_width(column, [row[position] for row in table.rows])
        for position, column in enumerate(table.columns)
    ]
    return [
        SetTable(
            [table.columns[p] for p in group], [tuple(r[p] for p in group) for r in table.rows]
        )
        for group in column_groups(widths, _SIDEWAYS_WIDTH if sideways else _PAGE_WIDTH)
    ]


def column_groups(widths: Sequence[int], room: int = _PAGE_WIDTH) -> list[list[int]]:
    """The columns of each part of a table, from their least widths in characters."""
    groups = [[0]] if widths else []
    for position in range(1, len(widths)):
        if len(groups[-1]) > 1 and sum(widths[p] for p in (*groups[-1], position)) > room:
            groups.append([0])
        groups[-1].append(position)
    return groups


def _least_width(column: SetColumn, cells: Sequence[SetNumber | str | Check | None]) -> int:
    """In characters, with the space between columns."""
    words = [*column.column.title.split(), f"[{column.column.unit.label}]"]
    for cell in cells:
        if isinstance(cell, SetNumber):
            words.append(cell.text + cell.padding + " " * column.unit_width)
        elif isinstance(cell, str):
            words += cell.split()
    return max(*map(len, words), _RATIO_WIDTH * (column.kind == "ratio")) + 2


def value_rows(steps: Sequence[Step], mark: DecimalMark) -> list[ValueRow]:
    rows: list[ValueRow] = []
    is_shared = False
    for source, run in groupby(steps, lambda step: origin(step, mark)):
        alike = list(run)
        was_shared, is_shared = is_shared, len(source) > _SHORT_SOURCE and len(alike) > 1
        for step in alike:
            heading = source if is_shared and step is alike[0] else ""
            follows = was_shared and not is_shared and step is alike[0]
            rows.append(ValueRow(step, "" if is_shared else source, heading, follows))
    return rows


def origin(step: Step, mark: DecimalMark = "comma") -> str:
    """A clause writes the numbers of a source, such as a table's rows, with decimal commas."""
    source = step.source if mark == "comma" else _DECIMAL_COMMA.sub(r"\1.\2", step.source)
    return " · ".join(filter(None, (in_trade_names(source), str(step.citation))))


def _in_unit(cell: Cell, column: Column) -> Amount | str | Check | None:
    if isinstance(cell, int | float):
        return Amount.of(cell, column.unit)
    if isinstance(cell, Amount) and column.unit.terms:
        return cell.to(column.unit) if cell.unit.dimension == column.unit.dimension else cell
    return cell
