"""The points of a bar at which its diagrams are known, and what each load case gives there."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from calcdoc.analysis.frames.bending import terms_at
from calcdoc.analysis.frames.loading import BESIDE, Loading
from calcdoc.analysis.frames.mesh import Mesh
from calcdoc.analysis.frames.model import Array, PointLoad

_INTERVALS = 96


class Stations:
    """Evenly spaced points, both sides of each point load, and the ends of each spread one.

    `x` are their distances along the bar, and `deflection` its shapes by [plane, shape, station].
    """

    def __init__(self, mesh: Mesh, bar: str, loadings: Iterable[Loading]) -> None:
        index = mesh.bar_index[bar]
        length, points = mesh.lengths[index], set[float]()
        for load in (load for loading in loadings for load in loading.on_bar.get(bar, ())):
            if isinstance(load, PointLoad):
                points |= {load.at - BESIDE * length, load.at + BESIDE * length}
            else:
                points |= {load.start, load.end}
        evenly = np.linspace(0, length, _INTERVALS + 1)
        self.bar, self.x = bar, np.unique(np.append(evenly, list(points)).clip(0, length))
        shapes = mesh.shapes.deflection[:, index]
        is_even = len(self.x) == len(evenly)
        terms = _even_terms if is_even else lambda count: terms_at(self.x / length, count)
        self.deflection: Array = length * shapes @ terms(shapes.shape[-1]).T
        self._statics: dict[Loading, Array] = {}

    def statics(self, loading: Loading) -> Array:
        if loading not in self._statics:
            self._statics[loading] = loading.statics(self.bar, self.x)
        return self._statics[loading]


@cache
def _even_terms(count: int) -> Array:
    return terms_at(np.linspace(0, 1, _INTERVALS + 1), count)
