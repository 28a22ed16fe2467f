"""A table as calls of formulas.typ: one for its heading, and one for every few rows."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.render.pdf.rows import outcome_source, words_source
from calcdoc.render.pdf.typst_maths import literal
from calcdoc.render.reserved import Digits, FittedColumn, FittedTable, Outcome, TableCell

_GROUP = 3  # lines; a page may end this much short
_FEWEST_ROWS = 2  # so that no row is alone on a page


class TableSources(NamedTuple):
    """A table that never breaks has no `heading`, and all of it is in one group."""

    heading: str
    groups: list[str]


def table_sources(table: FittedTable) -> TableSources:
    columns = "".join(
        f"({column.width:.2f}pt,{column.indent:.2f}pt,{str(column.is_numeric).lower()}),"
        for column in table.columns
    )
    titles = f"titles:({''.join(f'{_title(column)},' for column in table.columns)}),"
    rows = [f"({''.join(f'{_cell(cell)},' for cell in row)})," for row in table.rows]

    def call(*parts: str) -> str:
        return f"#table-rows(({columns}),{''.join(parts)})"

    if table.is_whole:
        return TableSources("", [call(titles, *rows, "ends:true")])
    groups = [
        call(*rows[start:end], "ends:true" * (end == len(rows))) for start, end in _cuts(table)
    ]
    return TableSources(call(titles), groups)


def _cuts(table: FittedTable) -> Iterator[tuple[int, int]]:
    start, count = 0, len(table.rows)
    for end in range(_FEWEST_ROWS, count - _FEWEST_ROWS + 1):
        if sum(table.lines[start:end]) >= _GROUP:
            yield start, end
            start = end
    yield start, count


def _title(column: FittedColumn) -> str:
    title = words_source(column.title)
    return f'{title}+" "+unit({literal(column.unit)})' if column.unit else title


def _cell(cell: TableCell) -> str:
    if isinstance(cell, Outcome):
        return f"judged({outcome_source(cell)})"
    if not isinstance(cell, Digits):
        return words_source(cell)
    if not cell.unit:
        return literal(cell.text) + _gap(cell.padding + cell.spare)
    return f"{literal(cell.text)}{_gap(cell.padding)}+{literal(cell.unit)}{_gap(cell.spare)}"


def _gap(points: float) -> str:
    return f"+h({points:.2f}pt)" if points else ""
