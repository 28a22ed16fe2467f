"""Adds loads up, and tells which sets of loads add nothing to the others."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from calcdoc.analysis.frames.model import (
    Array,
    Axes,
    Force,
    NodeLoad,
    PointLoad,
    SpreadLoad,
    Structure,
    Vector,
    vector,
)

_DIGITS = 6
_ALIKE = 1e-5  # of the greatest set of loads


def total(shape: Structure, loads: Iterable[Force]) -> Vector:
    return vector(sum((shape.resultant(load) for load in loads), np.zeros(6))[:3].round(3) + 0)


def added(loads: Sequence[Force]) -> tuple[Force, ...]:
    """The same loads, with one at each place and none that is zero."""
    found: list[Force] = []
    for (bar, axes), own in _by_bar(loads).items():
        cuts = _cuts(own)
        pieces: list[SpreadLoad] = []
        values = _rounded(_sampled(own, cuts))
        for (start, end), (first, last) in zip(pairwise(cuts), values, strict=True):
            piece = SpreadLoad(bar, start, end, tuple(first), tuple(last), axes)
            if pieces and _goes_on(pieces[-1], piece):
                pieces[-1] = pieces[-1]._replace(end=end, last=piece.last)
            else:
                pieces.append(piece)
        found += (piece for piece in pieces if any(piece.first) or any(piece.last))
    points = _by_point(loads)
    values = _rounded(np.reshape(list(points.values()), (-1, 2, 3)))
    for place, (force, moment) in zip(points, values, strict=True):
        if any(force) or any(moment):
            found.append(place._replace(force=tuple(force), moment=tuple(moment)))
    return tuple(found)


def as_rows(sets: Sequence[Sequence[Force]]) -> Array:
    """A row of forces for each set, such that a sum of sets is the sum of their rows."""
    every = [load for loads in sets for load in loads]
    cuts, points = {key: _cuts(own) for key, own in _by_bar(every).items()}, _by_point(every)
    rows = []
    for loads in sets:
        spread, concentrated = _by_bar(loads), _by_point(loads)
        parts = [np.zeros(1), *(concentrated.get(place, np.zeros(6)) for place in points)]
        for key, own in cuts.items():
            parts.append((_sampled(spread.get(key, []), own) * np.diff(own)[:, None, None]).ravel())
        rows.append(np.concatenate(parts))
    found = np.array(rows)
    return np.asarray(found / (np.abs(found).max() or 1))


def pieces_by_bar(sets: Sequence[Sequence[Force]]) -> Iterator[tuple[str, float, float, Array]]:
    """Each length of a bar over which every set is linear, with the loads by [set, end, axis]."""
    spread = [_by_bar(loads) for loads in sets]
    for key, every in _by_bar(load for loads in sets for load in loads).items():
        cuts = _cuts(every)
        values = np.stack([_sampled(own.get(key, []), cuts) for own in spread], axis=1)
        for (start, end), own in zip(pairwise(cuts), values, strict=True):
            yield key[0], start, end, own


def are_alike(first: Array, second: Array) -> bool:
    return bool(np.abs(first - second).max() < _ALIKE)


def lies_among(row: Array, others: Array) -> bool:
    """Whether it is a weighted mean of the others, so that no effect of it exceeds all theirs."""
    if len(others) < 2:
        return False
    if (row > others.max(axis=0) + _ALIKE).any() or (row < others.min(axis=0) - _ALIKE).any():
        return False
    from scipy.optimize import nnls  # slow to import

    matrix, wanted = np.vstack([others.T, np.ones(len(others))]), np.append(row, 1)
    return bool(nnls(matrix, wanted, maxiter=50 * len(others))[1] < _ALIKE)


def _by_bar(loads: Iterable[Force]) -> dict[tuple[str, Axes], list[SpreadLoad]]:
    found: dict[tuple[str, Axes], list[SpreadLoad]] = {}
    for load in loads:
        if isinstance(load, SpreadLoad):
            found.setdefault((load.bar, load.axes), []).append(load)
    return found


def _by_point(loads: Iterable[Force]) -> dict[NodeLoad | PointLoad, Array]:
    found: dict[tuple[Any, ...], list[tuple[float, ...]]] = {}
    for load in loads:
        if not isinstance(load, SpreadLoad):
            place = (load.node,) if isinstance(load, NodeLoad) else (load.bar, load.at, load.axes)
            found.setdefault(place, []).append((*load.force, *load.moment))
    return {
        PointLoad(at[0], at[1], axes=at[2]) if at[1:] else NodeLoad(*at): np.add.reduce(own)
        for at, own in found.items()
    }


def _cuts(loads: Sequence[SpreadLoad]) -> list[float]:
    ends = sorted({at for load in loads for at in (load.start, load.end)})
    return [*(a for a, b in pairwise(ends) if b - a > 10**-_DIGITS), ends[-1]]


def _sampled(loads: Sequence[SpreadLoad], cuts: Sequence[float]) -> Array:
    """The sum of the loads, by [piece, its start or its end, axis]."""
    found = []
    for piece in pairwise(cuts):
        under = [load for load in loads if load.start < sum(piece) / 2 < load.end]
        for at in piece:
            total = [0.0, 0.0, 0.0]
            for _, start, end, first, last, _ in under:
                share = (at - start) / (end - start)
                for axis in range(3):
                    total[axis] += (1 - share) * first[axis] + share * last[axis]
            found += total
    return np.array(found).reshape(-1, 2, 3)


def _goes_on(before: SpreadLoad, after: SpreadLoad) -> bool:
    share = (before.end - before.start) / (after.end - before.start)

    def gaps() -> Iterator[float]:
        for a, b, c, d in zip(before.first, before.last, after.first, after.last, strict=True):
            yield from (b - c, a + share * (d - a) - b)

    return max(map(abs, gaps())) < 1e-3


def _rounded(values: Array) -> Any:
    return (values.round(4) + 0).tolist()
