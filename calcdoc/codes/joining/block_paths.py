"""The lines along which a block of a ply can tear out. Geometry only, in metres."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, compress, pairwise, product
from operator import add
from typing import NamedTuple

from calcdoc.codes.joining.bolt_layout import Layer, Layout
from calcdoc.sheet.figures import Point

# Up to this many lines, the tension line tries every choice of holes.
_MOST_LINES = 8


class Path(NamedTuple):
    """Gross lengths in shear and tension, the holes each cuts, Σs²/4g, and the bolts it frees."""

    shape: str
    shear: float
    shear_holes: float
    tension: float
    tension_holes: float
    stagger: float
    bolts: int
    trace: tuple[tuple[Point, ...], ...]


class _Line(NamedTuple):
    """A line of bolts along the force, with the depth of each from the loaded edge."""

    at: float
    depths: tuple[float, ...]

    @property
    def corner(self) -> Point:
        return max(self.depths), self.at


def block_paths(layout: Layout, layer: Layer, axis: int, sign: int) -> list[Path]:
    """Every distinct path when the bolts push towards that edge; none if the ply runs on."""
    edge = layout.boundary(layer, axis, sign)
    if math.isinf(edge):
        return []
    lines = tuple(
        _Line(line[0][1 - axis], tuple(sign * (edge - bolt[axis]) for bolt in line))
        for line in layout.lines(axis)
    )
    low, high = (layout.boundary(layer, 1 - axis, way) for way in (-1, 1))
    return list(_distinct(lines, low, high, edge, axis, sign))


@lru_cache(maxsize=32)  # each combination asks again
def _distinct(
    lines: tuple[_Line, ...], low: float, high: float, edge: float, axis: int, sign: int
) -> tuple[Path, ...]:
    def placed(point: Point) -> Point:
        along = edge - sign * point[0]
        return (along, point[1]) if axis == 0 else (point[1], along)

    distinct: dict[tuple[float, ...], Path] = {}
    for path in _paths(list(lines), low, high):
        trace = tuple(tuple(map(placed, piece)) for piece in path.trace)
        distinct.setdefault(tuple(round(v, 7) for v in path[1:7]), path._replace(trace=trace))
    return tuple(distinct.values())


def is_sampled(layout: Layout, axis: int, sign: int) -> bool:
    """Whether the pattern is too large to search in full, and is neither a grid nor staggered."""
    last = [round(min(sign * bolt[axis] for bolt in line), 6) for line in layout.lines(axis)]
    return len(last) > _MOST_LINES and last[2:] != last[:-2]


def _paths(lines: list[_Line], low: float, high: float) -> Iterator[Path]:
    count = len(lines)
    in_full = count <= _MOST_LINES and len({round(line.corner[0], 6) for line in lines}) > 1
    downwards = [list(_to_edge(lines[i::-1], low, in_full)) for i in range(count)]
    upwards = [list(_to_edge(lines[i:], high, in_full)) for i in range(count)]
    for blocks in (*downwards, *upwards):
        yield from blocks
    for i, j in combinations(range(count), 2):
        for chain in _chains(lines[i : j + 1], in_full, closed=True):
            yield _block("Entre dos líneas", lines[i : j + 1], chain, None)
        if downwards[i] and upwards[j]:
            yield Path("Hacia los dos bordes", *map(add, downwards[i][0][1:], upwards[j][0][1:]))


def _to_edge(lines: Sequence[_Line], edge: float, in_full: bool) -> Iterator[Path]:
    """Shear along the first of the lines, and tension across the rest to a free edge."""
    if math.isfinite(edge):
        for chain in _chains(lines, in_full, closed=False):
            yield _block("Hacia un borde", lines, chain, edge)


def _chains(lines: Sequence[_Line], in_full: bool, *, closed: bool) -> list[tuple[Point, ...]]:
    """Tension lines through the last holes: any of them; or all, none and every second one."""
    first, *between = (line.corner for line in lines)
    last = (between.pop(),) if closed else ()
    choices = [between, [], between[::2], between[1::2]]
    if in_full:
        choices += [list(compress(between, on)) for on in product((1, 0), repeat=len(between))]
    return list(dict.fromkeys((first, *chosen, *last) for chosen in choices))


def _block(
    shape: str, lines: Sequence[_Line], chain: tuple[Point, ...], edge: float | None
) -> Path:
    sheared = (lines[0], lines[-1]) if edge is None else (lines[0],)
    across = chain if edge is None else (*chain, (chain[-1][0], edge))
    back = ((0.0, chain[-1][1]),) if edge is None else ()
    depths = [(depth, _depth_at(across, line.at)) for line in lines for depth in line.depths]
    return Path(
        shape,
        sum(line.corner[0] for line in sheared),
        sum(len(line.depths) - 0.5 for line in sheared),
        abs(across[-1][1] - across[0][1]),
        sum(abs(depth - limit) < 1e-6 for depth, limit in depths) - len(sheared) / 2,
        sum((a[0] - b[0]) ** 2 / (4 * abs(a[1] - b[1])) for a, b in pairwise(chain)),
        sum(depth <= limit + 1e-6 for depth, limit in depths),
        (((0.0, chain[0][1]), *across, *back),),
    )


def _depth_at(across: Sequence[Point], at: float) -> float:
    a, b = next((a, b) for a, b in pairwise(across) if (at - a[1]) * (at - b[1]) <= 0)
    return a[0] + (b[0] - a[0]) * (at - a[1]) / (b[1] - a[1])
