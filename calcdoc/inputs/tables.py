"""A table in a grid: its headings, their units, and the numbers under them."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from operator import itemgetter
from typing import NamedTuple

from calcdoc.errors import InputError, Location, suggest
from calcdoc.inputs.grids import Grid, Row
from calcdoc.quantities.numbers import NUMBER_PATTERN, DecimalMark, read_digits
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Unit

_BRACKETED = re.compile(r"(?P<name>.*?)\s*[\[(](?P<unit>[^\[\]()]*)[\])]", re.DOTALL)
_NUMBER = re.compile(rf"(?P<sign>[-+−–]?)\s?(?P<digits>{NUMBER_PATTERN})")
_EXPONENT = "[eE]-?[0-9]{1,2}"
# Numbers that need no more than `float`, by the table's decimal mark; each ends in a tab.
_PLAIN = {
    mark: re.compile(rf"(?:-?{guard}[0-9]{{1,15}}+(?:[{marks}][0-9]++|)(?:\t|{_EXPONENT}\t))*+")
    for mark, marks, guard in (
        (None, ".,", r"(?![1-9][0-9]{0,2}[.,][0-9]{3}\t)"),
        ("point", ".", ""),
        ("comma", ",", ""),
    )
}
_NO_UNIT = ("", "-", "text", "unitless", "yes/no")
_HEADER_DEPTH = 60


class Heading(NamedTuple):
    """`title` is as written, and `name` is that without its `unit`, which is not yet read."""

    title: str
    name: str
    unit: str = ""


@dataclass(frozen=True)
class DataTable:
    grid: Grid
    header: Row
    headings: tuple[Heading, ...]
    rows: Sequence[Row]
    decimal: DecimalMark | None = None

    def find(self, *names: str) -> int | None:
        """The column of the first name that has one: as written, or else in any spelling."""
        spellings: tuple[Callable[[str], str], ...] = (str, folded)
        for name in names:
            for spelled in spellings:
                found = [
                    index
                    for index, heading in enumerate(self.headings)
                    if heading.title and spelled(name) in map(spelled, heading[:2])
                ]
                if len(found) > 1:
                    where = self.grid.where(self.header, found[1])
                    raise InputError(f"two columns are named '{name}'", "rename one", where)
                if found:
                    return found[0]
        return None

    def column(self, name: str) -> int:
        index = self.find(name)
        if index is None:
            hint = suggest(name, (heading.name for heading in self.headings if heading.name))
            raise InputError(f"'{self.grid.file}' has no column named '{name}'", hint)
        return index

    def unit(self, column: int) -> Unit | None:
        spelled = self.headings[column].unit
        try:
            return read_unit(spelled) if spelled else None
        except InputError as error:
            error.locate(self.grid.where(self.header, column))
            raise

    def digits(self, row: Row, column: int) -> str | None:
        """The cell's number as `float` reads it, or None if it holds anything else."""
        text = row.text(column)
        if text and not isinstance(row.cells[column], str):
            return text.replace("e+", "e")
        match = _NUMBER.fullmatch(text)
        if match is None:
            return None
        try:
            digits = read_digits(match["digits"], self.decimal)
        except InputError as error:
            raise self.restated(error, self.grid.where(row, column)) from None
        return digits if match["sign"] in "+" else f"-{digits}"

    def numbers(self, rows: Sequence[Row], columns: Sequence[int]) -> list[float]:
        """Those cells of each row in turn. Many at once are much quicker on a long table."""
        if not self.grid.sheet and len(columns) > 1:
            cells_of = itemgetter(*columns)
            with suppress(IndexError):
                joined = "\t".join(["\t".join(cells_of(row.cells)) for row in rows])
                parts = joined.replace(",", ".").split()
                is_whole = len(parts) == len(rows) * len(columns)
                if is_whole and _PLAIN[self.decimal].fullmatch(f"{joined}\t"):
                    return list(map(float, parts))
        return [self.number(row, column) for row in rows for column in columns]

    def number(self, row: Row, column: int) -> float:
        value = row.cells[column] if column < len(row.cells) else ""
        if not isinstance(value, str):
            return value
        digits = self.digits(row, column)
        if digits is None:
            found = f"'{value}' is not a number" if value else "the cell is empty"
            cause = f"{found}, in the column '{self.headings[column].name}'"
            raise InputError(cause, "", self.grid.where(row, column))
        return float(digits)

    @staticmethod
    def restated(error: InputError, where: Location | None) -> InputError:
        """A table has no top for a `decimal:` key: it goes where the project names the file."""
        problem = error.problems[0]
        hint = problem.hint.replace("at the top of this file", "beside the table's file name")
        return InputError(problem.cause, hint, problem.where or where)


def table_in(
    grid: Grid, names: Iterable[str] = (), decimal: DecimalMark | None = None
) -> DataTable:
    """Its header is the row with most of `names`, or else the first as wide as most rows."""
    wanted = set(map(folded, names))
    top = grid.rows[:_HEADER_DEPTH]
    scores = [len(wanted & names_in(row)) for row in top] if wanted else [0]
    if max(scores):
        return table_at(grid, scores.index(max(scores)), decimal)
    usual = sorted(row.filled for row in top)[len(top) // 2]
    first = next(index for index, row in enumerate(top) if row.filled > usual / 2)
    return table_at(grid, first, decimal)


def table_at(grid: Grid, position: int, decimal: DecimalMark | None = None) -> DataTable:
    """The table whose header is that row of the grid. A row of units may follow it."""
    header, *rows = grid.rows[position:]
    headings = [heading_of(header.text(index)) for index in range(len(header.cells))]
    if rows and _holds_units(rows[0]):
        units, *rows = rows
        for index, heading in enumerate(headings):
            unit = _bare(units.text(index))
            if unit.casefold() not in _NO_UNIT and folded(unit) != folded(heading.unit):
                if _is_unit(heading.unit):
                    cause = f"the column '{heading.title}' has a second unit, {unit}"
                    raise InputError(cause, "keep one of the two", grid.where(units, index))
                headings[index] = Heading(f"{heading.title} [{unit}]", heading.title, unit)
    if grid.separator == ",":
        _refuse_split_numbers(grid, header, rows)
    return DataTable(grid, header, tuple(headings), rows, decimal)


def heading_of(title: str) -> Heading:
    """Reads `L [m]`, `L (m)` and `Fx kip`. One bare letter is a symbol: `Axil N`."""
    title = " ".join(title.split())
    if match := _BRACKETED.fullmatch(title):
        unit = match["unit"].strip()
        return Heading(title, match["name"], "" if unit.casefold() in _NO_UNIT else unit)
    name, _, last = title.rpartition(" ")
    is_unit = name and len(last) > 1 and _is_unit(last)
    return Heading(title, name, last) if is_unit else Heading(title, title)


def names_in(row: Row) -> set[str]:
    """What the row's cells would be called as headings, with the parts of `Bar/Node/Case`."""
    texts = [cell for cell in row.cells if cell and isinstance(cell, str)]
    texts += [part for text in texts for part in joined_parts(text)]
    return {folded(name) for text in texts for name in heading_of(text)[:2]}


def joined_parts(title: str) -> list[str]:
    return [part.strip() for part in re.split(r"/(?![^\[(]*[\])])", title)]


def folded(name: str) -> str:
    """Without case, accents, spaces or underscores."""
    return re.sub(r"[\s_]", "", unaccented(name))


def unaccented(text: str) -> str:
    """In lower case, too."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))


def _bare(unit: str) -> str:
    return unit[1:-1].strip() if unit[:1] in "[(" else unit


def _holds_units(row: Row) -> bool:
    texts = [_bare(row.text(index)) for index in range(len(row.cells))]
    stated = [text for text in texts if text.casefold() not in _NO_UNIT]
    # One unit that is not known is reported when its column is read.
    known = sum(map(_is_unit, stated))
    return known > len(stated) / 2 and not any(re.match(r"[-+−]?\d(?!/)", t) for t in stated)


def _is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except InputError:
        return text.casefold().startswith("ton") and not text[3:4].isalpha()
    return True


def _refuse_split_numbers(grid: Grid, header: Row, rows: Sequence[Row]) -> None:
    for row in rows:
        if len(row.cells) > len(header.cells) and any(row.cells[len(header.cells) :]):
            cause = f"the row has {len(row.cells)} cells, and the header {len(header.cells)}"
            hint = "a decimal comma splits a cell in two: separate the cells with ';'"
            raise InputError(cause, hint, grid.where(row))
