"""The points of a bar at which its diagrams are known, and what each load case gives there."""

from collections.abc import Collection
from functools import cache

import numpy as np

from calcdoc.analysis.frames.bending import terms_at
from calcdoc.analysis.frames.loading import BESIDE, Loading
from calcdoc.analysis.frames.mesh import Mesh
from calcdoc.analysis.frames.model import Array, PointLoad

_INTERVALS = 96
# In space, for a pin-ended bar that nothing bends.
_IF_STRAIGHT = 2
# For a bar of up to 2 m with no load that starts along it, among many in space. A peak between two
# of its stations is then missed by under 0.2 % of what its own load bends it.
_IF_SHORT, _SHORT, _MANY_BARS = 24, 2.0, 200


class Stations:
    """Evenly spaced points, both sides of each point load, and the ends of each spread one.

    `x` are their distances along the bar, and `deflection` its shapes by [plane, shape, station].
    `of_start` is what each force at its start gives, by [force, that one, station].
    """

    def __init__(self, mesh: Mesh, bar: str, loadings: Collection[Loading]) -> None:
        index = mesh.bar_index[bar]
        length, points = mesh.lengths[index], set[float]()
        for load in (load for loading in loadings for load in loading.on_bar.get(bar, ())):
            if isinstance(load, PointLoad):
                points |= {load.at - BESIDE * length, load.at + BESIDE * length}
            else:
                points |= {load.start, load.end}
        is_pinned = len(mesh.planes) > 1 and mesh.released[index, :, :2].all()
        is_straight = is_pinned and not (points or any(e.imposed[1, index] for e in loadings))
        is_large, is_plain = len(mesh.lengths) > _MANY_BARS, points <= {0, length}
        is_short = is_large and len(mesh.planes) > 1 and is_plain and length <= _SHORT
        intervals = _IF_STRAIGHT if is_straight else _IF_SHORT if is_short else _INTERVALS
        evenly = np.linspace(0, length, intervals + 1)
        self.bar, self.x = bar, evenly
        if not is_plain:
            self.x = np.unique(np.append(evenly, list(points)).clip(0, length))
        shapes = mesh.shapes.deflection[:, index]
        count, is_even = shapes.shape[-1], len(self.x) == len(evenly)
        terms = _even_terms(intervals, count) if is_even else terms_at(self.x / length, count)
        self.deflection: Array = length * shapes @ terms.T
        planes = len(mesh.planes)
        self.of_start = np.eye(2 + 2 * planes)[:, :, None].repeat(len(self.x), axis=2)
        self.of_start[2 + planes :] += self.of_start[2 : 2 + planes] * self.x
        self._statics: dict[Loading, Array] = {}

    def statics(self, loading: Loading) -> Array:
        if loading not in self._statics:
            self._statics[loading] = loading.statics(self.bar, self.x)
        return self._statics[loading]


@cache
def _even_terms(intervals: int, count: int) -> Array:
    return terms_at(np.linspace(0, 1, intervals + 1), count)
