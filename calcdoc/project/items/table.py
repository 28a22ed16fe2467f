"""`table:` prints a table, and lets later formulas read it if it has an id."""

import re

from calcdoc import limits
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import Text
from calcdoc.inputs.grids import Row, read_grids
from calcdoc.inputs.model import validate
from calcdoc.inputs.tables import DataTable, table_at
from calcdoc.project.readable_tables import lookup_table
from calcdoc.project.run import Captioned, Run
from calcdoc.project.table_files import TableOptions
from calcdoc.quantities.numbers import Dialect
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column
from calcdoc.sheet.records import Table

# Marks such as 007 and 1.2.3 are text.
_MARK = re.compile(r"0\d.*|\d+[.,]\d{1,2}[.,].*")
_MOST_TYPED_DIGITS = 9


class TableItem(TableOptions, Captioned):
    table: Text
    """A CSV, XLSX or XLS file, by its path from this one, or its rows in a `|` block."""
    columns: tuple[Text, ...] = ()
    """The columns to print, by name. Default: all."""


def run_table(data: Keys, dialect: Dialect, run: Run) -> Table:
    item = validate(TableItem, data, run.reading(dialect))
    table_id = run.claim_id(item.id)
    if "\n" in item.table.strip():
        table = _written_here(item, dialect)
    else:
        table = item.table_of(item.table, run.files, item.columns, limits.LIST_CELLS)
    widest = max(len(row.cells) for row in (table.header, *table.rows))
    if len(table.rows) * (len(item.columns) or widest) > limits.PRINTED_CELLS:
        cause = f"'{table.grid.file}' has more than {limits.PRINTED_CELLS} cells to print"
        raise limits.exceeded(cause, "choose its 'columns', or shorten it", item.table.where)
    chosen = []
    for name in item.columns:
        with located(name.where):
            chosen.append(table.column(name))
    rows = [table.header, *table.rows]
    chosen = chosen or [i for i in range(widest) if any(row.text(i) for row in rows)]
    if table.grid.sheet:  # a CSV file's text is printed as it stands
        table.grid.refuse_errors(rows, chosen)
    titles = dict(enumerate(heading.title for heading in table.headings))
    printed = Table(
        item.caption,
        tuple(Column(titles.get(index, "")) for index in chosen),
        tuple(tuple(_cell(table, row, index) for index in chosen) for row in table.rows),
        id=table_id,
        sideways=item.sideways,
    )
    if table_id:
        run.names.attach_table(table_id, lookup_table(printed, table, chosen, dialect))
    return printed


def _written_here(item: TableItem, dialect: Dialect) -> DataTable:
    """Its rows are numbered as the lines of the project, whose decimal mark it follows."""
    places = [where for _, where in item.table.located_lines()]
    with located(item.table.where):
        grid = next(read_grids(item.table.encode(), item.table.where.file, item.sheet), None)
        if grid is None or len(grid.rows) < 2:
            raise InputError("the table has no rows")
    rows = [row._replace(number=places[min(row.number, len(places)) - 1].line) for row in grid.rows]
    return table_at(grid._replace(rows=rows), 0, item.decimal or dialect.decimal)


def _cell(table: DataTable, row: Row, column: int) -> Cell:
    text = row.text(column)
    digits = None if _MARK.fullmatch(text) else table.digits(row, column)
    if digits is None:
        return text or None
    is_computed = not isinstance(row.cells[column], str) and len(digits) > _MOST_TYPED_DIGITS
    return Amount.of(float(digits)) if is_computed else Amount.written(digits)
