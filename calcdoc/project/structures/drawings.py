"""The model, its loads and its results, as drawings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Literal

import numpy as np

from calcdoc.analysis.plane.mesh import Array
from calcdoc.analysis.plane.model import (
    Axes,
    Load,
    NodeLoad,
    Point,
    PointLoad,
    SpreadLoad,
    Structure,
)
from calcdoc.analysis.plane.results import Solution
from calcdoc.project.structures.members import METRE
from calcdoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension
from calcdoc.quantities.numbers import ratio_digits, significant
from calcdoc.quantities.systems import UnitSystem
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet.figures import (
    Area,
    Arrow,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Mark,
    Side,
    Stroke,
    Words,
)

Symbol = Literal["N", "V", "M"]

_MANY_BARS = 12
_MOST_DIMENSIONS = 8


class Artist:
    def __init__(self, structure: Structure, units: UnitSystem) -> None:
        self._structure, self._units = structure, units
        self._is_crowded = len(structure.bars) > _MANY_BARS
        shortest = min(map(structure.length, structure.bars))
        # How far from its bar the greatest load or force is drawn.
        self._reach = structure.size * (0.045 if self._is_crowded else 0.085)
        self._hinge_offset = min(0.016 * structure.size, shortest / 5)

    def model(self, *, top_flanges: bool) -> Drawing:
        structure, strokes = self._structure, list(self._frame(named=True))
        for name, bar in structure.bars.items():
            length = structure.length(name)
            strokes.append(Label(structure.point(name, length / 2), name, self._side(name, 1)))
            if top_flanges and not all(bar.hinges):
                under = (self._off(name, length * at, -0.008 * structure.size) for at in (0.1, 0.9))
                strokes.append(Line(tuple(under), "hidden"))
        return Drawing((*strokes, *self._dimensions()), "wide")

    def loads(self, loads: Sequence[Load]) -> Drawing:
        spread = [load for load in loads if isinstance(load, SpreadLoad)]
        greatest = max((abs(q) for load in spread for q in (*load.q_x, *load.q_y)), default=0)
        strokes = list(self._frame())
        stacked: dict[str, list[tuple[SpreadLoad, float]]] = {}
        for load in spread if greatest else ():
            below = stacked.setdefault(load.bar, [])
            base = max((top for other, top in below if _overlap(other, load)), default=0.0)
            below.append((load, base + self._reach * 0.9))
            strokes += self._spread(load, 0.7 * self._reach / greatest, base)
        for each in _merged(loads):
            above = (
                (top for _, top in stacked.get(each[0], ())) if isinstance(each, PointLoad) else ()
            )
            strokes += self._concentrated(each, max(above, default=0.0))
        return Drawing(tuple(strokes), "wide" if self._is_crowded else "medium")

    def diagram(self, symbol: Symbol, solutions: Sequence[Solution]) -> Drawing | None:
        """Of one solution, or the envelope of several. Moments are drawn on the side in tension."""
        ranges = {}
        for name in self._structure.bars:
            values = np.array([getattr(each.diagrams(name), symbol) for each in solutions])
            ranges[name] = (values.max(axis=0).clip(min=0), values.min(axis=0).clip(max=0))
        greatest = max(float(np.abs(pair).max()) for pair in ranges.values())
        if not greatest:
            return None
        scale = self._reach / greatest * (-1 if symbol == "M" else 1)
        unit = self._units.unit_for(MOMENT if symbol == "M" else FORCE)
        strokes: list[Stroke] = []
        labels: dict[tuple[object, ...], Label] = {}
        for name, curves in ranges.items():
            x = solutions[0].diagrams(name).x
            for curve in (curve for curve in curves if np.abs(curve).max() > 1e-3 * greatest):
                outline = (self._off(name, x[i], scale * curve[i]) for i in _bends(x, curve))
                ring = (self._off(name, 0, 0), *outline, self._off(name, x[-1], 0))
                strokes.append(Area((ring,), "diagram"))
                for index in _peaks(curve, greatest, only_greatest=symbol == "N"):
                    at, words = (
                        self._off(name, x[index], scale * curve[index]),
                        _number(curve[index], unit),
                    )
                    joint = tuple(np.round(self._off(name, x[index], 0), 3))
                    labels.setdefault(
                        (joint, words), Label(at, words, self._side(name, scale * curve[index]))
                    )
        return Drawing((*strokes, *self._frame(), *labels.values()), "wide")

    def deflected(self, solution: Solution) -> tuple[Drawing, float] | None:
        """With the factor by which displacements are enlarged."""
        structure = self._structure
        moved = {name: displacements_along(solution, name) for name in structure.bars}
        sizes = {name: np.hypot(*each.T) for name, each in moved.items()}
        worst = max(sizes, key=lambda name: sizes[name].max())
        if sizes[worst].max() < 1e-9:
            return None
        scale = float(f"{0.05 * structure.size / sizes[worst].max():.1g}")
        strokes: list[Stroke] = [*self._frame(style="hidden")]
        for name, each in moved.items():
            points = np.array([structure.point(name, x) for x in solution.diagrams(name).x])
            shape = points + scale * each
            strokes.append(Line(tuple(map(_point, [*shape[:-1:4], shape[-1]])), "result"))
            if name == worst:
                index = int(sizes[name].argmax())
                amount = self._amount(sizes[name][index], LENGTH)
                strokes.append(
                    Label(_point(shape[index]), (amount,), _towards(_point(each[index])))
                )
        return Drawing(tuple(strokes), "wide"), scale

    def ratios(self, ratios: Mapping[str, float | None]) -> Drawing:
        """A member without a ratio is drawn dashed."""
        structure, strokes = self._structure, list(self._supports())
        for name, bar in structure.bars.items():
            ratio, ends = ratios[name], tuple(structure.nodes[node] for node in bar.ends)
            words: Words = "?" if ratio is None else "∞"
            if ratio is not None and math.isfinite(ratio):
                words = (Amount.written(ratio_digits(ratio)),)
            middle = structure.point(name, structure.length(name) / 2)
            strokes.append(Line(ends, "hidden" if ratio is None else "member", ratio))
            strokes.append(Label(middle, words, self._side(name, 1)))
        return Drawing(tuple(strokes), "wide")

    def _frame(
        self, *, named: bool = False, style: Literal["member", "hidden"] = "member"
    ) -> Iterator[Stroke]:
        structure = self._structure
        for bar in structure.bars.values():
            ends = tuple(structure.nodes[node] for node in bar.ends)
            yield Line(ends, "thin" if bar.tension_only and style == "member" else style)
        yield from self._supports()
        for node, at in structure.nodes.items():
            ends_here = [
                (name, index, bar.hinges[index])
                for name, bar in structure.bars.items()
                for index in (0, 1)
                if bar.ends[index] == node
            ]
            if all(hinged for _, _, hinged in ends_here):
                yield Mark(at, "hinge", node * named)
                continue
            if named:
                yield Mark(at, "node", node)
            for name, index, _ in (end for end in ends_here if end[2]):
                along = abs(index * structure.length(name) - self._hinge_offset)
                yield Mark(structure.point(name, along), "hinge")

    def _supports(self) -> Iterator[Stroke]:
        structure = self._structure
        for node, support in structure.supports.items():
            name = next(name for name, bar in structure.bars.items() if node in bar.ends)
            way = 1 if structure.bars[name].start == node else -1
            dx, dy = (way * component for component in structure.direction(name))
            sideways = -90 if dx >= 0 else 90
            if support == "roller_x":
                yield Mark(structure.nodes[node], "roller", turn=sideways)
            else:
                turn = sideways if abs(dy) < 0.3 else 180 * (dy < 0)
                yield Mark(structure.nodes[node], support, turn=turn if support == "fixed" else 0)

    def _dimensions(self) -> Iterator[DimensionLine]:
        points = self._structure.nodes.values()
        xs, ys = (sorted({round(point[axis], 6) for point in points}) for axis in (0, 1))
        xs, ys = (
            each if len(each) <= _MOST_DIMENSIONS else [each[0], each[-1]] for each in (xs, ys)
        )
        for left, right in pairwise(xs):
            yield DimensionLine((left, ys[0]), (right, ys[0]), _metres(right - left), -2.2)
        for low, high in pairwise(ys):
            yield DimensionLine((xs[0], low), (xs[0], high), _metres(high - low), 2)

    def _spread(self, load: SpreadLoad, scale: float, base: float) -> Iterator[Stroke]:
        structure = self._structure
        axes: Axes = "local" if load.axes == "local" else "global"
        count = max(2, round((load.end - load.start) / structure.size * 22)) + 1
        normal, tails, sizes = np.array(structure.normal(load.bar)), [], []
        for share in np.linspace(0, 1, count):
            q_x, q_y = (q[0] + (q[1] - q[0]) * share for q in (load.q_x, load.q_y))
            force = np.array(structure.in_global_axes(load.bar, axes, q_x, q_y))
            sizes.append(math.hypot(q_x, q_y))
            at = np.array(structure.point(load.bar, load.start + (load.end - load.start) * share))
            at += normal * (base + 0.12 * self._reach)
            # A suction is drawn outside too, pointing away.
            is_suction = force @ normal > 1e-9 * sizes[-1]
            far = at + force * scale * (1 if is_suction else -1)
            tails.append(_point(far))
            if sizes[-1] * scale > 0.15 * self._reach:
                yield (
                    Arrow(_point(at), _point(far)) if is_suction else Arrow(_point(far), _point(at))
                )
        yield Line((tails[0], tails[-1]))
        for index in (count // 2,) if math.isclose(sizes[0], sizes[-1]) else (0, -1):
            if sizes[index]:
                words = (
                    self._amount(sizes[index], LINE_LOAD),
                    " (proy.)" * (load.axes == "projected"),
                )
                yield Label(tails[index], words, self._side(load.bar, 1))

    def _concentrated(self, load: NodeLoad | PointLoad, clearance: float) -> Iterator[Stroke]:
        structure = self._structure
        if isinstance(load, NodeLoad):
            at, forces = structure.nodes[load.node], (load.F_x, load.F_y)
        else:
            at = structure.point(load.bar, load.at)
            forces = structure.in_global_axes(load.bar, load.axes, load.F_x, load.F_y)
        for axis, force in enumerate(forces):
            if abs(force) > 1e-6:
                tail = np.array(at, dtype=float)
                tail[axis] -= math.copysign(1.1 * self._reach + 0.7 * clearance, force)
                yield Arrow(_point(tail), at, (self._amount(abs(force), FORCE),))
        if load.M_z:
            words = (self._amount(abs(load.M_z), MOMENT),)
            yield Mark(at, "anticlockwise" if load.M_z > 0 else "clockwise", words)

    def _off(self, bar: str, along: float, across: float) -> Point:
        (x, y), normal = self._structure.point(bar, along), self._structure.normal(bar)
        return float(x + across * normal[0]), float(y + across * normal[1])

    def _side(self, bar: str, across: float) -> Side:
        x, y = self._structure.normal(bar)
        return _towards((x * across, y * across))

    def _amount(self, value: float, dimension: Dimension) -> Amount:
        return _short(value, self._units.unit_for(dimension))


def displacements_along(solution: Solution, bar: str) -> Array:
    """u_x and u_y at each of a bar's stations."""
    structure, diagrams = solution.structure, solution.diagrams(bar)
    along = np.outer(diagrams.u, structure.direction(bar))
    return along + np.outer(diagrams.v, structure.normal(bar))


def _merged(loads: Sequence[Load]) -> Iterator[NodeLoad | PointLoad]:
    at_nodes: dict[str, Array] = {}
    for load in loads:
        if isinstance(load, NodeLoad):
            at_nodes[load.node] = at_nodes.get(load.node, 0) + np.array(load[1:], dtype=float)
        elif isinstance(load, PointLoad):
            yield load
    yield from (NodeLoad(node, *map(float, total)) for node, total in at_nodes.items())


def _overlap(one: SpreadLoad, other: SpreadLoad) -> bool:
    return one.start < other.end and other.start < one.end


def _bends(x: Array, curve: Array) -> list[int]:
    """The points that an outline needs: its ends, and wherever it is not straight."""
    chord = curve[:-2] + (curve[2:] - curve[:-2]) * (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    inner = np.flatnonzero(np.abs(curve[1:-1] - chord) > 1e-6 * np.abs(curve).max()) + 1
    return [0, *inner.tolist(), len(x) - 1]


def _peaks(curve: Array, greatest: float, *, only_greatest: bool) -> set[int]:
    """Where to write values: at the extreme, and at the ends unless they are small."""
    sizes = np.abs(curve)
    plateau = np.flatnonzero(sizes >= sizes.max() * (1 - 1e-6))
    if sizes.min() > 0.97 * sizes.max() or only_greatest:
        return {int(plateau[len(plateau) // 2])}
    inner = (
        int(plateau[len(plateau) // 2]) if plateau[0] > 0 and plateau[-1] < len(sizes) - 1 else 0
    )
    ends = [index for index in (0, len(sizes) - 1) if not inner or sizes[index] < 0.9 * sizes.max()]
    return {index for index in (*ends, inner) if sizes[index] > 0.04 * greatest}


def _towards(way: Point) -> Side:
    if abs(way[0]) > abs(way[1]):
        return "right" if way[0] > 0 else "left"
    return "above" if way[1] > 0 else "below"


def _point(values: Array) -> Point:
    return float(values[0]), float(values[1])


def _short(value: float, unit: Unit) -> Amount:
    """Four figures, less the zeros at their end."""
    digits = significant(float(value) / unit.factor)
    is_plain = "." in digits and "e" not in digits
    return Amount.written(digits.rstrip("0").rstrip(".") if is_plain else digits, unit)


def _number(value: float, unit: Unit) -> Words:
    return (Amount.written(significant(float(value) / unit.factor)),)


def _metres(value: float) -> Words:
    return (_short(value, METRE),)
