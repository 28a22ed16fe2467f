"""The typical plane frame of a structure in space, which is drawn in elevation."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.model import (
    Array,
    Force,
    Load,
    NodeLoad,
    PointLoad,
    SpreadLoad,
    Structure,
    Support,
    Vector,
    vector,
)

# By the axis that a plane is square to, the rotation that lays that plane on the page.
_ROTATIONS = {2: np.eye(3), 0: np.array([[0.0, 0, -1], [0, 1, 0], [1, 0, 0]])}
_FEW_BARS = 30  # which one view in space shows well
_MOSTLY = 0.7


class Elevation(NamedTuple):
    """One frame, as a plane structure. Its `turned` bars bend in it about their weak axis.

    It is at `at` along the global `axis`. `fellows` are the bars of all the frames that are
    parallel to it, with its own.
    """

    structure: Structure
    turned: frozenset[str]
    axis: int
    at: float
    fellows: frozenset[str]

    @property
    def name(self) -> str:
        """Its supports tell it from the others."""
        first, *others = self.structure.supports
        return f"pórtico de {first}" + (f" a {others[-1]}" if others else "")

    def stands_for(self, whole: Structure, loads: Sequence[Load]) -> bool:
        """Whether most of those loads act on such frames, and in their planes."""
        nodes = {node for bar in self.fellows for node in whole.bars[bar].ends}
        every = taken = 0.0
        for load in loads:
            if not isinstance(load, Force):
                return False
            force = _force_of(whole, load)
            every += math.hypot(*force)
            if load[0] in (nodes if isinstance(load, NodeLoad) else self.fellows):
                taken += math.hypot(force[1], force[2 - self.axis])
        return taken > _MOSTLY * every and bool(self.loads(whole, loads))

    def loads(self, whole: Structure, loads: Sequence[Load]) -> list[Load]:
        """What acts on it in its plane."""
        found: list[Load] = []
        for load in loads:
            if isinstance(load, NodeLoad) and load.node in self.structure.nodes:
                found.append(load._replace(force=self._flat(load.force), moment=self._turn(load)))
            elif isinstance(load, PointLoad | SpreadLoad) and load.bar in self.structure.bars:
                own = whole.globalised(load)
                found.append(
                    own._replace(first=self._flat(own.first), last=self._flat(own.last))
                    if isinstance(own, SpreadLoad)
                    else own._replace(force=self._flat(own.force), moment=self._turn(own))
                )
        return found

    def _flat(self, value: Vector) -> Vector:
        return vector(_ROTATIONS[self.axis] @ value * (1, 1, 0))

    def _turn(self, load: NodeLoad | PointLoad) -> Vector:
        return 0, 0, load.moment[self.axis]


def typical_frame(structure: Structure, ratios: Mapping[str, float]) -> Elevation | None:
    """Of the inner frames, the one with the greatest ratio. A tower or a small frame has none."""
    if structure.motion != "space" or len(structure.bars) <= _FEW_BARS:
        return None

    def spanning(bars: Sequence[str]) -> float:
        rigid = (bar for bar in bars if not all(structure.bars[bar].hinges))
        return sum(structure.length(bar) for bar in rigid if not structure.is_upright(bar))

    def with_spans(axis: int) -> dict[float, list[str]]:
        return {at: bars for at, bars in _planes(structure, axis) if spanning(bars)}

    found = {axis: with_spans(axis) for axis in _ROTATIONS}
    axis = max(found, key=lambda axis: round(sum(map(spanning, found[axis].values())), 3))
    if len(planes := found[axis]) < 2:
        return None
    places = list(planes)[1:-1] or list(planes)
    at = max(places, key=lambda at: round(max(ratios.get(bar, 0) for bar in planes[at]), 6))
    fellows = frozenset(bar for bars in planes.values() for bar in bars)
    return Elevation(*_laid_flat(structure, planes[at], _ROTATIONS[axis]), axis, at, fellows)


def _planes(structure: Structure, axis: int) -> Iterator[tuple[float, list[str]]]:
    """The vertical planes that stand on supports, in order, with their bars."""
    places = {node: round(at[axis], 3) for node, at in structure.nodes.items()}
    for at in sorted({places[node] for node in structure.supports}):
        bars = structure.bars.items()
        own = [name for name, bar in bars if places[bar.start] == at == places[bar.end]]
        if any(node in structure.supports for bar in own for node in structure.bars[bar].ends):
            yield at, own


def _laid_flat(
    whole: Structure, names: Sequence[str], rotation: Array
) -> tuple[Structure, frozenset[str]]:
    bars, turned = {}, set()
    for name in names:
        _, web, side = whole.axes(name) @ rotation.T
        if abs(web[2]) > abs(side[2]):
            web = side
            turned.add(name)
        bars[name] = replace(whole.bars[name], web=vector(web * (1, 1, 0)))
    ends = dict.fromkeys(node for bar in bars.values() for node in bar.ends)
    nodes = {node: vector(rotation @ whole.nodes[node] * (1, 1, 0)) for node in ends}
    supports = {}
    for node in (node for node in whole.supports if node in nodes):
        own, order = whole.supports[node], np.abs(rotation).argmax(axis=1)
        x, y, z, about_x, about_y, about_z = (own.stiffness[i] for i in (*order, *order + 3))
        supports[node] = own if own.axes else Support((x, y, z, about_x, about_y, about_z))
    return Structure(nodes, supports, bars, {}, "in_plane"), frozenset(turned)


def _force_of(structure: Structure, load: Force) -> Vector:
    return load.force if isinstance(load, NodeLoad) else vector(structure.resultant(load)[:3])
