"""Finds which bars each view shows: the roof, the floors, and each distinct vertical plane."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from calcdoc.sheet.plans import Point
from calcdoc.sheet.wireframe import Foot, Place, Wire
from calcdoc.structures.drawings.grid import NEAR, Axis, Grid, X, Y, Z, distinct

_STEEPEST_ROOF = math.radians(60)


class Plane(NamedTuple):
    """The bars that lie on each of some `axes`, which are at constant x or z, as `way` says.

    One without axes is the whole frame, seen along `way`.
    """

    way: int
    axes: list[Axis]
    wires: Sequence[Wire]

    def seen(self, place: Place) -> Point:
        return place[X + Z - self.way], place[Y]


def lying_at(wires: Iterable[Wire], way: int, at: float) -> list[Wire]:
    return [w for w in wires if abs(w.start[way] - at) <= NEAR and abs(w.end[way] - at) <= NEAR]


def runs_along(wire: Wire, way: int) -> bool:
    return all(abs(wire.start[i] - wire.end[i]) <= NEAR for i in (X, Y, Z) if i != way)


def is_level(wire: Wire) -> bool:
    return abs(wire.start[Y] - wire.end[Y]) <= NEAR


def is_diagonal(wire: Wire) -> bool:
    return wire.is_pinned and not is_level(wire) and not runs_along(wire, Y)


def planes_of(
    every: Sequence[Wire], feet: Sequence[Foot], grid: Grid, way: int, marks: Mapping[str, str]
) -> list[Plane]:
    """Like planes are one. An inner one counts only if it is a frame, a truss or a bracing."""
    found: dict[object, Plane] = {}
    axes = grid.axes[way]
    for axis in axes:
        wires = lying_at(every, way, axis.at)
        spanning = [wire for wire in wires if not runs_along(wire, Y)]
        is_outer = axis in (axes[0], axes[-1])
        is_stiff = any(not wire.is_pinned or is_diagonal(wire) for wire in spanning)
        stands = {foot.at for foot in feet} & {e for w in wires for e in (w.start, w.end)}
        is_raised = any(max(w.start[Y], w.end[Y]) > grid.low[Y] + NEAR for w in spanning)
        if stands and is_raised and (is_outer or is_stiff):
            plane = Plane(way, [], wires)
            found.setdefault(likeness(wires, plane.seen, marks), plane).axes.append(axis)
    if not found and min(grid.size[Y], grid.size[X + Z - way]) > NEAR:
        return [Plane(way, [], every)]
    return sorted(found.values(), key=lambda plane: -len(plane.axes))


def likeness(
    wires: Iterable[Wire], seen: Callable[[Place], Point], marks: Mapping[str, str]
) -> frozenset[object]:
    """It is the same for two views that would be drawn alike."""
    return frozenset((marks[wire.name], outline(wire, seen)) for wire in wires)


def outline(wire: Wire, seen: Callable[[Place], Point]) -> frozenset[Point]:
    return frozenset((round(u, 3), round(v, 3)) for u, v in map(seen, (wire.start, wire.end)))


def seen_from_above(wires: Iterable[Wire]) -> list[Wire]:
    """Those that are not steep, nor in a wall or a truss under another bar."""
    covered: dict[tuple[float, ...], list[tuple[float, float]]] = {}
    found = []
    for wire in sorted(wires, key=lambda wire: -wire.start[Y] - wire.end[Y]):
        start, end = (complex(round(p[X], 4), round(p[Z], 4)) for p in (wire.start, wire.end))
        if abs(end - start) * math.tan(_STEEPEST_ROOF) <= abs(wire.start[Y] - wire.end[Y]) + NEAR:
            continue
        way = (end - start) / abs(end - start)
        way *= -1 if (round(way.real, 3), way.imag) < (0, 0) else 1
        line = round(way.real, 2), round(way.imag, 2), round((start / way).imag, 2)
        first, last = sorted(((start / way).real, (end / way).real))
        above = covered.setdefault(line, [])
        if not any(low <= (first + last) / 2 <= high for low, high in above):
            above.append((first, last))
            found.append(wire)
    return found


def floors_of(wires: Sequence[Wire]) -> Iterator[list[Wire]]:
    """The bars of each level at which they enclose an area, from the top down."""
    level = [wire for wire in wires if is_level(wire)]
    for height in reversed(distinct(wire.start[Y] for wire in level)):
        own = lying_at(level, Y, height)
        if not any(all(runs_along(wire, way) for wire in own) for way in (X, Z)) and len(own) > 2:
            yield own
