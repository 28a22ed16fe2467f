"""The cells of a CSV file or of a workbook's sheets, row by row."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from calcdoc import limits
from calcdoc.errors import InputError, Location, suggest
from calcdoc.inputs.encodings import CONTROL, INVISIBLE, decode
from calcdoc.inputs.workbook_size import refuse_large_workbook, unreadable_workbook

# A workbook's number is a float. Everything else is text, with no spaces round it.
Value: TypeAlias = str | float

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DECIMAL_COMMA = re.compile(r"\s*[-+−]?[\d.]+,\d+[^,]*")
_SAMPLED_LINES = 60


class Row(NamedTuple):
    """`number` is the one that a spreadsheet or an editor shows."""

    number: int
    cells: list[Value]

    def text(self, column: int | None) -> str:
        value = "" if column is None or column >= len(self.cells) else self.cells[column]
        return value if isinstance(value, str) else f"{value:.14g}"

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


class Grid(NamedTuple):
    """The rows that are not empty. A CSV file has a `separator`, and a workbook a `sheet`."""

    file: str
    rows: list[Row]
    sheet: str = ""
    separator: str = ""

    def where(self, row: Row, column: int = 0) -> Location:
        texts = [" ".join(row.text(index).split()) for index in range(len(row.cells))]
        head = f"{self.sheet}: " if self.sheet else ""
        offset = len(head) + sum(len(text) + 3 for text in texts[:column])
        return Location(self.file, row.number, offset, head + " | ".join(texts).rstrip(" |"))


def read_grids(
    content: bytes, file: str, sheet: str = "", most_cells: int = limits.TABLE_CELLS
) -> Iterator[Grid]:
    """One for a CSV file; for a workbook, the one named or else each that holds anything."""
    if content.startswith(_WORKBOOK_SIGNATURES):
        yield from (grid for grid in _sheets(content, file, sheet, most_cells) if grid.rows)
    elif sheet:
        raise InputError(f"'{file}' is not a workbook, and has no sheets", "remove 'sheet'")
    elif (grid := _separated(decode(content, file), file, most_cells)).rows:
        yield grid


def _sheets(content: bytes, file: str, wanted: str, most_cells: int) -> Iterator[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook

    if content.startswith(b"PK"):
        refuse_large_workbook(content, file)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [n for n in workbook.sheet_names if wanted.casefold() in ("", n.casefold())]
        if not names:
            hint = suggest(wanted, workbook.sheet_names)
            raise InputError(f"'{file}' has no sheet named '{wanted}'", hint)
        for name in names:
            sheet = workbook.get_sheet_by_name(name)
            _refuse_cells(sheet.height * sheet.width, most_cells, file)
            lines = enumerate(sheet.to_python(skip_empty_area=False), start=1)
            rows = (Row(number, [_value(cell) for cell in cells]) for number, cells in lines)
            yield Grid(file, [row for row in rows if row.filled], sheet=name)
    except BaseException as error:
        # A panic in the reader's Rust code is no Exception, and its class cannot be imported.
        if isinstance(error, CalamineError | OSError) or type(error).__name__ == "PanicException":
            raise unreadable_workbook(file, error) from None
        raise


def _value(cell: object) -> Value:
    if isinstance(cell, float | int) and not isinstance(cell, bool):
        return float(cell)
    text = str(cell).strip()
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", CONTROL.sub(" ", INVISIBLE.sub("", text))).strip()


def _refuse_cells(count: int, most: int, file: str) -> None:
    """Before the cells are made: each takes some 100 bytes."""
    if count > most:
        raise limits.exceeded(f"'{file}' has more than {most} cells", "split it")


def _separated(text: str, file: str, most_cells: int) -> Grid:
    if text.count("\n") > limits.TABLE_ROWS:
        raise limits.exceeded(f"'{file}' has more than {limits.TABLE_ROWS} rows", "split it")
    declared = re.match(r"sep=(.)\n", text)
    if declared:
        text = text[declared.end() - 1 :]
    separator = declared[1] if declared else _separator_of(text)
    _refuse_cells(text.count(separator) + text.count("\n"), most_cells, file)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator == ",")
    rows: list[Row] = []
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and any(c.count(separator) > 1 for c in cells if "\n" in c):
                raise csv.Error("a quotation mark is not closed")
            values: list[Value] = list(map(str.strip, cells))
            if any(values):
                rows.append(Row(number, values))
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"not valid CSV: {error}", "", Location(file, number)) from None
    return Grid(file, rows, separator=separator)


def _separator_of(text: str) -> str:
    """A comma only if nothing else separates, since it may be the decimal mark."""
    lines = [line for line in text.split("\n", _SAMPLED_LINES)[:_SAMPLED_LINES] if line.strip()]
    lines = [re.sub(r'"[^"]*"', "", line) for line in lines]
    with_commas = [line for line in lines if "," in line]
    for separator in "\t;":
        split = sum(separator in line for line in lines)
        if split and split >= sum(separator not in line for line in with_commas):
            return separator
    return ";" if all(map(_DECIMAL_COMMA.fullmatch, with_commas)) else ","
