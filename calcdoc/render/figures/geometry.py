"""Plane geometry on the page."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

Path: TypeAlias = Sequence[complex]


def bounds(points: Iterable[complex]) -> tuple[complex, complex]:
    """The bottom left and top right corners."""
    listed = list(points) or [0j]
    xs, ys = [point.real for point in listed], [point.imag for point in listed]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def direction(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def polar(radius: float, degrees: float) -> complex:
    return cmath.rect(radius, math.radians(degrees))


def corners(centre: complex, size: complex, along: complex = 1) -> list[complex]:
    half = size / 2
    return [centre + along * to for to in (-half, half.conjugate(), half, -half.conjugate())]


def overlap(one: Path, other: Path) -> bool:
    """Whether two rectangles meet: no side of either one separates them."""
    for a, b in ((one, other), (other, one)):
        for side in (a[1] - a[0], a[2] - a[1]):
            own, far = ([(point * side.conjugate()).real for point in ring] for ring in (a, b))
            if max(own) <= min(far) or max(far) <= min(own):
                return False
    return True


def hatching(rings: Sequence[Path], degrees: float, spacing: float) -> Iterator[Path]:
    """The parts of evenly spaced parallel lines that lie inside the rings."""
    turn = polar(1, degrees)
    crossings: dict[int, list[float]] = {}
    for ring in rings:
        for a, b in pairwise(point / turn for point in (*ring, *ring[:1])):
            low, high = sorted((a.imag, b.imag))
            for row in range(math.ceil(low / spacing), math.ceil(high / spacing)):
                share = (row * spacing - a.imag) / (b.imag - a.imag)
                crossings.setdefault(row, []).append(a.real + share * (b.real - a.real))
    for row, found in sorted(crossings.items()):
        points = [complex(x, row * spacing) * turn for x in sorted(found)]
        yield from zip(points[::2], points[1::2], strict=True)


def thinned(path: Path, tolerance: float = 0.02) -> list[complex]:
    """The path without the points that no eye would miss (Ramer, Douglas and Peucker)."""
    if len(path) < 3:
        return list(path)
    kept, pending = {0, len(path) - 1}, [(0, len(path) - 1)]
    while pending:
        first, last = pending.pop()
        offsets = ((_distance(path[i], path[first], path[last]), i) for i in range(first + 1, last))
        furthest, index = max(offsets, default=(0, 0))
        if furthest > tolerance:
            kept.add(index)
            pending += [(first, index), (index, last)]
    return [path[index] for index in sorted(kept)]


def _distance(point: complex, start: complex, end: complex) -> float:
    local = (point - start) / direction(end - start)
    return abs(local - min(max(local.real, 0), abs(end - start)))
