"""Turns bars into the lines of a view, each with the weight of its role, and tags their marks."""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence

from calcdoc.sheet.plans import Dot, Feature, Layer, Point, Tag, Trace
from calcdoc.sheet.wireframe import Place, Wire, Wireframe
from calcdoc.structures.drawings.grid import NEAR, Grid, X, Y, Z
from calcdoc.structures.drawings.planes import is_diagonal, outline, runs_along

SMALL = 8.0  # metres across, up to which two views share the page's width
_MOST_PLACES = 9  # that a mark tries
_ORDER: tuple[Layer, ...] = ("ties", "secondary", "main")


class Steelwork:
    def __init__(self, model: Wireframe, marks: Mapping[str, str]) -> None:
        """`marks` go by the name of each bar."""
        self.wires, self.feet, self.marks, self.grid = model.wires, model.feet, marks, Grid(model)
        self.is_small = max(self.grid.size[X], self.grid.size[Z]) <= SMALL
        ground = {foot.at for foot in model.feet}
        self.columns = [w for w in self.wires if runs_along(w, Y) and ground & {w.start, w.end}]
        rigid = (wire for wire in self.wires if not wire.is_pinned)
        self._main = {marks[wire.name] for wire in (*rigid, *self.columns)}

    def layer(self, wire: Wire) -> Layer:
        if wire.is_tie:
            return "ties"
        return "main" if self.marks[wire.name] in self._main else "secondary"

    def drawn(
        self, wires: Iterable[Wire], seen: Callable[[Place], Point], untagged: Container[str] = ()
    ) -> Iterator[Feature]:
        """Each bar once, the lightest underneath, and one tag for each mark."""
        drawn: dict[frozenset[Point], Feature] = {}
        places: dict[str, list[Point]] = {}
        for wire in sorted(wires, key=lambda wire: _ORDER.index(self.layer(wire))):
            start, end, layer = seen(wire.start), seen(wire.end), self.layer(wire)
            is_end_on = math.dist(start, end) <= NEAR
            feature = Dot(start, "secondary") if is_end_on else Trace((start, end), layer)
            drawn[outline(wire, seen)] = feature
            # Not at the middle of a tie, where it crosses its twin.
            for share in (0.36, 0.64) if wire.is_tie or is_diagonal(wire) else (0.5, 0.3):
                u, v = (a + share * (b - a) for a, b in zip(start, end, strict=True))
                places.setdefault(self.marks[wire.name], []).append((u, v))
        yield from drawn.values()
        for mark, own in places.items():
            if mark not in untagged:
                yield Tag(mark, _sample(sorted(set(own))))


def _sample(places: Sequence[Point]) -> tuple[Point, ...]:
    """Some from all over, and the highest, which has blank paper beside it."""
    step = math.ceil(len(places) / _MOST_PLACES)
    return (*places[step // 2 :: step], max(places, key=lambda place: place[1]), places[-1])
