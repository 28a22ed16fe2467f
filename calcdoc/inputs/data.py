"""The contents of a YAML file: text, mappings and lists that know where they were written."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Self, TypeAlias

from calcdoc.errors import Location


class Scalar(str):
    """Text as typed. `lines` places each of its lines, if it was written as a block."""

    where: Location
    lines: tuple[Location, ...]

    def __new__(cls, text: str, where: Location, lines: tuple[Location, ...] = ()) -> Self:
        scalar = super().__new__(cls, text)
        scalar.where, scalar.lines = where, lines
        return scalar

    def located_lines(self) -> Iterator[tuple[str, Location]]:
        for index, line in enumerate(self.split("\n")):
            yield line, self.lines[index] if self.lines else self.where

    def locate(self, offset: int) -> Location:
        """Where the character at `offset` was written."""
        line = self.lines[self.count("\n", 0, offset)] if self.lines else self.where
        return replace(line, column=line.column + offset - self.rfind("\n", 0, offset) - 1)


class Keys(dict[str, "Data"]):
    """A mapping. Its keys are scalars too."""

    def __init__(self, pairs: Iterable[tuple[str, "Data"]], where: Location) -> None:
        super().__init__(pairs)
        self.where = where


class Entries(list["Data"]):
    def __init__(self, entries: Iterable["Data"], where: Location) -> None:
        super().__init__(entries)
        self.where = where


Data: TypeAlias = Scalar | Keys | Entries


def where_of(data: object) -> Location | None:
    return data.where if isinstance(data, Scalar | Keys | Entries) else None
