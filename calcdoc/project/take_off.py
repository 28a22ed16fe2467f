"""The steel take-off: the pieces that the items recorded, added up by section and grade."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import Piece, flatten
from calcdoc.steel.section import DENSITY


class Lot(NamedTuple):
    """In metres and kilograms."""

    section: str
    steel: str
    pieces: int
    length: float
    mass: float

    @property
    def mass_per_length(self) -> float:
        return self.mass / self.length if self.length else 0.0


class TakeOff(NamedTuple):
    lots: tuple[Lot, ...]

    @property
    def mass(self) -> float:
        return sum(lot.mass for lot in self.lots)


def take_off(items: Iterable[Item]) -> TakeOff:
    alike: dict[tuple[str, str, float], list[Piece]] = {}
    for item in items:
        for entry in flatten(item.entries):
            if isinstance(entry, Piece):
                alike.setdefault((entry.section, entry.steel, entry.area), []).append(entry)
    lots = []
    for (section, steel, area), pieces in alike.items():
        length = sum(piece.length * piece.count for piece in pieces)
        count = sum(piece.count for piece in pieces)
        lots.append(Lot(section, steel, count, length, DENSITY * area * length))
    return TakeOff(tuple(lots))
