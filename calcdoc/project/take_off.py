"""The steel take-off: the pieces that the items recorded, added up by section and grade."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import Piece, entries_of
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
    every = [(item.id, piece) for item in items for piece in entries_of(Piece, item.entries)]
    samples = {piece.counted_for for _, piece in every if piece.counted_for}
    for piece in (piece for item, piece in every if item not in samples):
        alike.setdefault((piece.section, piece.steel, piece.area), []).append(piece)
    lots = []
    for (section, steel, area), pieces in alike.items():
        length = sum(piece.length * piece.count for piece in pieces)
        count = sum(piece.count for piece in pieces)
        lots.append(Lot(section, steel, count, length, DENSITY * area * length))
    return TakeOff(tuple(lots))
