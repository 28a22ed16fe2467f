"""Where a structure's supports stand, and the ground that their footings take."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import Point
from calcdoc.sheet.wireframe import Foot

_NAME = "Zapatas superpuestas"


class Outline(NamedTuple):
    """A rectangle in plan, as x + iz. `along` is the unit direction of its first side."""

    centre: complex
    along: complex
    sides: Point

    @classmethod
    def round(cls, foot: Foot, sides: Point, *, is_turned: bool = False) -> "Outline":
        """Its first side lies along the web or, if it `is_turned`, across it."""
        along = complex(*foot.web) * (1j if is_turned else 1)
        return cls(complex(foot.at[0], foot.at[2]), along, sides)

    @property
    def corners(self) -> list[complex]:
        length, width = self.sides
        signs = ((1, 1), (-1, 1), (-1, -1), (1, -1))
        return [self.centre + self.along * complex(u * length, v * width) / 2 for u, v in signs]

    def overlaps(self, other: "Outline") -> bool:
        return not (self.is_clear_of(other) or other.is_clear_of(self))

    def is_clear_of(self, other: "Outline") -> bool:
        """Whether all of the other lies beyond one of its sides."""
        ring, theirs = self.corners, [corner - self.centre for corner in other.corners]
        arms = ((a + b) / 2 - self.centre for a, b in pairwise((*ring, ring[0])))
        return any(all((corner / arm).real >= 1 - 1e-6 for corner in theirs) for arm in arms)


class Ground(NamedTuple):
    """What one item takes under a `structure`: each footing, by the supports that stand on it."""

    structure: str
    footings: Mapping[tuple[str, ...], Outline]
    pedestals: Sequence[Outline] = ()


def hold_apart(s: Sheet, own: Ground, earlier: Mapping[str, Ground]) -> None:
    """Each footing was checked on its own soil. Two under one support are alternatives."""
    for first, second in _overlapping(own, earlier):
        how = "Pueden unirse en una sola, con `combined: true`."
        s.fail(_NAME, f"La zapata de {first} se superpone con la de {second}. {how}")
        return


def _overlapping(own: Ground, earlier: Mapping[str, Ground]) -> Iterator[tuple[str, str]]:
    def named(nodes: tuple[str, ...]) -> str:
        return ", ".join(f"`{node}`" for node in nodes)

    for (first, a), (second, b) in combinations(own.footings.items(), 2):
        if a.overlaps(b):
            yield named(first), named(second)
    supports = {node for nodes in own.footings for node in nodes}
    for item, other in earlier.items():
        others = other.footings.items() if other.structure == own.structure else ()
        for second, b in (pair for pair in others if supports.isdisjoint(pair[0])):
            near = (first for first, a in own.footings.items() if a.overlaps(b))
            yield from ((named(first), f"{named(second)}, en `{item}`") for first in near)
