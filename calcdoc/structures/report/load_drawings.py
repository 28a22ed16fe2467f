"""The loads of a case, as a drawing."""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from calcdoc.analysis.frames.model import (
    ZERO,
    Array,
    Axes,
    Load,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    Strain,
    vector,
)
from calcdoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT
from calcdoc.quantities.units import NO_UNIT, Amount
from calcdoc.sheet.figures import Arrow, Drawing, Label, Line, Mark, Point, Stroke, Words
from calcdoc.structures.report.sketch import MOST_LABELS, Sketch, shortened
from calcdoc.structures.report.view import as_point, spaced, towards

_SAME_PLACE = 1e-3  # m
_PARALLEL = 0.998  # a cosine
# In a dense drawing, the millimetres between the loads that are drawn.
_BETWEEN_SPREAD, _BETWEEN_FORCES = 11, 3


class LoadArtist(Sketch):
    def loads(self, loads: Sequence[Load]) -> Drawing:
        spread = [load for load in loads if isinstance(load, SpreadLoad)]
        greatest = max((abs(q) for load in spread for q in (*load.first, *load.last)), default=0)
        strokes: list[Stroke] = []
        forces = self.resultants(loads)
        if self.is_dense:
            for load in spread:
                ends = (self._structure.point(load.bar, at) for at in (load.start, load.end))
                strokes.append(Line(tuple(ends), "result"))
            spread, forces = self._sampled(spread, forces)
        stacked: dict[str, list[tuple[SpreadLoad, float]]] = {}
        for load in spread if greatest else ():
            below = stacked.setdefault(load.bar, [])
            base = max((top for other, top in below if _overlap(other, load)), default=0.0)
            below.append((load, base + self._reach * 0.9))
            strokes += self._spread(load, 0.7 * self._reach / greatest, base)
        if self.is_crowded and not self._structure.is_spatial:
            strokes += self._to_scale([each for each in forces if isinstance(each, NodeLoad)])
            forces = [x._replace(force=ZERO) if isinstance(x, NodeLoad) else x for x in forces]
        for each in forces:
            above = (top for bar in self._bars_under(each) for _, top in stacked.get(bar, ()))
            strokes += self._concentrated(each, max(above, default=0.0))
        for imposed in loads:
            if isinstance(imposed, Strain):
                strokes += self._strain(imposed)
            elif isinstance(imposed, Settlement):
                strokes += self._settlement(imposed)
        most = MOST_LABELS // (1 + self._is_small)
        shown = _each_value_once(strokes, most) if self.is_crowded else strokes
        frame = self._frame(behind=self.is_abridged)
        return self._drawing((*frame, *shown))

    def _to_scale(self, loads: Sequence[NodeLoad]) -> Iterator[Arrow]:
        """Among many nodes, one arrow for each force, outside the structure. The greatest first."""
        sizes = {load: math.hypot(*load.force[:2]) for load in loads}
        greatest = max(sizes.values(), default=0)
        middle = np.mean(list(self._structure.nodes.values()), axis=0)
        for load in sorted(sizes, key=sizes.__getitem__, reverse=True):
            if sizes[load] > 1e-3 * greatest:
                at, way = np.array(self._place(load)), np.array(load.force[:2]) / sizes[load]
                leaves = bool(way[1] > 0 if abs(way[1]) > 0.5 else way[0] * (at - middle)[0] > 0)
                length = self._reach * (0.5 + 0.8 * sizes[load] / greatest)
                far, words = at + way * length * (1 if leaves else -1), self._force(sizes[load])
                yield _arrow(at, far, words, leaves=leaves)

    def _force(self, size: float) -> Words:
        return (self._amount(size, FORCE),)

    def _sampled(
        self, spread: list[SpreadLoad], forces: list[NodeLoad | PointLoad]
    ) -> tuple[list[SpreadLoad], list[NodeLoad | PointLoad]]:
        """The loads that do not cover each other, starting with one of each value."""
        values = {load[3:]: load for load in reversed(spread)}
        places = ((self._middle(load.bar), load) for load in (*values.values(), *spread))
        sizes = sorted(forces, key=lambda load: -math.hypot(*load.force))
        points = ((self._place(load), load) for load in sizes)
        return (
            list(spaced(places, _BETWEEN_SPREAD * self._millimetre)),
            list(spaced(points, _BETWEEN_FORCES * self._millimetre)),
        )

    def _place(self, load: NodeLoad | PointLoad) -> Point:
        if isinstance(load, NodeLoad):
            return self._structure.nodes[load.node]
        return self._structure.point(load.bar, load.at)

    def resultants(self, loads: Sequence[Load]) -> list[NodeLoad | PointLoad]:
        """Forces on the ends of bars are added at the node, where they would cover each other."""
        return list(merged([self._at_its_node(load) for load in loads]))

    def _at_its_node(self, load: Load) -> Load:
        structure = self._structure
        if isinstance(load, PointLoad) and not any(load.moment):
            ends = zip(structure.bars[load.bar].ends, (0, structure.length(load.bar)), strict=True)
            for node, at in ends:
                if math.isclose(load.at, at, abs_tol=_SAME_PLACE):
                    return NodeLoad(
                        node, structure.model.in_global_axes(load.bar, load.axes, load.force)
                    )
        return load

    def _bars_under(self, load: NodeLoad | PointLoad) -> list[str]:
        if isinstance(load, PointLoad):
            return [load.bar]
        return self._structure.model.meeting[load.node]

    def _hiding_bar(self, load: NodeLoad | PointLoad, way: Array) -> str | None:
        """The bar that leaves the load's point in the direction `way`, which is one in space."""
        structure = self._structure
        for name in self._bars_under(load):
            along = float(way @ structure.model.direction(name))
            if isinstance(load, PointLoad):
                along = abs(along)
            elif load.node != structure.bars[name].start:
                along = -along
            if along > _PARALLEL:
                return name
        return None

    def _spread(self, load: SpreadLoad, scale: float, base: float) -> Iterator[Stroke]:
        structure = self._structure
        axes: Axes = "local" if load.axes == "local" else "global"
        across = 10 if self._is_small else 22
        count = (
            max(2 - self.is_crowded, round((load.end - load.start) / structure.size * across)) + 1
        )
        count = 2 if self.is_dense else count
        normal, tails, sizes = np.array(structure.normal(load.bar)), [], []
        if structure.is_spatial:
            normal = self._side_of(load, axes)
        for share in np.linspace(0, 1, count):
            q = vector(np.array(load.first) * (1 - share) + np.array(load.last) * share)
            force = np.array(structure.flat(structure.model.in_global_axes(load.bar, axes, q)))
            sizes.append(math.hypot(*q))
            at = np.array(structure.point(load.bar, load.start + (load.end - load.start) * share))
            at += normal * (base + 0.12 * self._reach)
            # A suction is drawn outside too, pointing away.
            is_suction = force @ normal > 1e-9 * sizes[-1]
            far = at + force * scale * (1 if is_suction else -1)
            tails.append(as_point(far))
            if sizes[-1] * scale > 0.15 * self._reach:
                yield _arrow(at, far, leaves=is_suction)
        yield Line((tails[0], tails[-1]))
        for index in (count // 2,) if math.isclose(sizes[0], sizes[-1]) else (0, -1):
            if sizes[index]:
                amount = self._amount(sizes[index], LINE_LOAD)
                amount = Amount.written(amount.typed or "0") if self._is_small else amount
                words = (amount, " (proy.)" * (load.axes == "projected"))
                yield Label(tails[index], words, towards(as_point(normal)))

    def _side_of(self, load: SpreadLoad, axes: Axes) -> Array:
        """In space a load stands on the side that it comes from, or above if it lifts."""
        structure, q = self._structure, max(load.first, load.last, key=lambda q: math.hypot(*q))
        force = np.array(structure.model.in_global_axes(load.bar, axes, q))
        force /= np.linalg.norm(force) or 1
        if abs(force @ structure.model.direction(load.bar)) > _PARALLEL:
            return np.array(structure.normal(load.bar))
        return np.array(structure.flat(force if force[1] > 0.5 else -force))

    def _concentrated(self, load: NodeLoad | PointLoad, clearance: float) -> Iterator[Stroke]:
        structure = self._structure
        at, forces = self._place(load), load.force
        if isinstance(load, PointLoad):
            forces = structure.model.in_global_axes(load.bar, load.axes, load.force)
        for axis, force in enumerate(forces):
            if abs(force) > 1e-6:
                # An upward force is drawn above its point too, clear of the structure.
                lifts = axis == 1 and force > 0
                line = np.eye(3)[axis] * (1 if lifts or force < 0 else -1)
                way = np.array(structure.flat(line))
                size = self._force(abs(force))
                if not self.is_abridged and (bar := self._hiding_bar(load, line)):
                    # Beside the bar, on the side free of spread loads and past any moment's arc.
                    aside = np.array(structure.normal(bar)) * (-0.8 if load.moment[2] else -0.5)
                    near = at + aside * self._reach
                    far = near + way * self._reach
                    yield Line((at, as_point(near)), "hidden")
                    yield _arrow(near, far, leaves=lifts)
                    yield Label(as_point((near + 2 * far) / 3), size, towards(as_point(aside)))
                else:
                    far = at + way * (1.1 * self._reach + 0.7 * clearance)
                    yield _arrow(np.array(at), far, size, leaves=lifts)
        for axis, moment in enumerate(load.moment):
            if abs(moment) > 1e-6:
                yield from self._turning(at, axis, moment, (self._amount(abs(moment), MOMENT),))

    def _turning(self, at: Point, axis: int, value: float, words: Words) -> Iterator[Stroke]:
        """An arc in a plane. In space, an arrow with two heads, by the right hand."""
        if not self._structure.is_spatial:
            yield Mark(at, "anticlockwise" if value > 0 else "clockwise", words)
            return
        way = self._structure.projection[:, axis]
        way = way / np.linalg.norm(way) * math.copysign(self._millimetre, value)
        yield Arrow(at, as_point(at + 10 * way))
        yield Arrow(at, as_point(at + 12 * way))
        yield Label(as_point(at + 12 * way), words, towards(as_point(way)))

    def _strain(self, load: Strain) -> Iterator[Stroke]:
        """A band along the bar, with how it would stretch and curve if it were free."""
        length, across = self._structure.length(load.bar), 1.2 * self._millimetre
        band = (self._off(load.bar, at, across * (not self.is_abridged)) for at in (0, length))
        yield Line(tuple(band), "result")
        stretch: Words = ("ε = ", shortened(1e3 * load.stretch, NO_UNIT), " ‰")
        curvature: Words = ("κ = ", shortened(1e3 * load.curvature, NO_UNIT), " ‰/m")
        for words in [stretch] * bool(load.stretch) + [curvature] * bool(load.curvature):
            yield Label(self._off(load.bar, length / 2, across), words, self._side(load.bar, 1))

    def _settlement(self, load: Settlement) -> Iterator[Stroke]:
        """Arrows that leave the support, past its symbol."""
        at = self._structure.nodes[load.node]
        for axis, moved in enumerate(load.movement):
            if moved and axis < 3:
                way = self._structure.projection[:, axis] * math.copysign(self._millimetre, moved)
                words: Words = ("δ = ", self._amount(abs(moved), LENGTH))
                yield _arrow(at + 8 * way, at + 20 * way, words, leaves=True)
            elif moved:
                words = ("θ = ", shortened(abs(moved), NO_UNIT), " rad")
                yield from self._turning(at, axis - 3, moved, words)


def _each_value_once(strokes: Iterable[Stroke], most: int) -> Iterator[Stroke]:
    written: set[Words] = set()
    for stroke in strokes:
        if not isinstance(stroke, Label | Arrow | Mark) or not stroke.text:
            yield stroke
        elif stroke.text not in written and len(written) < most:
            written.add(stroke.text)
            yield stroke
        elif not isinstance(stroke, Label):
            yield stroke._replace(text="")


def merged(loads: Sequence[Load]) -> Iterator[NodeLoad | PointLoad]:
    at_nodes: dict[str, Array] = {}
    for load in loads:
        if isinstance(load, NodeLoad):
            at_nodes[load.node] = at_nodes.get(load.node, 0) + np.array(load[1:], dtype=float)
        elif isinstance(load, PointLoad):
            yield load
    yield from (NodeLoad(node, *map(vector, total)) for node, total in at_nodes.items())


def _arrow(near: Array, far: Array, words: Words = "", *, leaves: bool) -> Arrow:
    tail, head = (near, far) if leaves else (far, near)
    return Arrow(as_point(tail), as_point(head), words)


def _overlap(one: SpreadLoad, other: SpreadLoad) -> bool:
    return one.start < other.end and other.start < one.end
