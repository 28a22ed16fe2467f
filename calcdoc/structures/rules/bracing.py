"""Which nodes brace the members of a frame in space, and what that puts into the bracing.

A braced member is out of true at one row of braces at a time, in all the frames of that row at
once. It pushes on those braces, and pulls on the ones before and after them.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.diagrams import Stack
from calcdoc.analysis.frames.hinged import Hinged
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.runs import Span
from calcdoc.analysis.frames.sideways import held_sideways
from calcdoc.steel.section import Section
from calcdoc.structures.model.lines import Point
from calcdoc.structures.rules.elastic import ElasticModel
from calcdoc.structures.rules.state import State

# In N/m: what is less stiff holds nothing, however slight the member's forces.
_LEAST_STIFFNESS = 2000.0
_LEAST_FORCE = 20.0  # N
# A moment changes sign if the lesser is more than this share of the greater.
_REVERSED = 0.05


class Need(NamedTuple):
    """What a member asks of a brace. `M_u` compresses a flange that the brace holds."""

    P_u: float
    M_u: float
    C_d: float
    h_o: float
    L_b: float
    state: str
    value: float


class Brace(NamedTuple):
    """`stiffness` is the one that the model has there."""

    point: Point
    need: Need
    stiffness: float = 0


class _Kink(NamedTuple):
    """A node, and the share of its push that each of the neighbouring ones gives back."""

    point: Point
    shares: dict[str, float]
    length: float


class _Forces(NamedTuple):
    """By [bar of a line, state]: its compression, and the moment that compresses each flange."""

    P: Array
    outer: Array
    inner: Array


def flange_distance(section: Section) -> float:
    """Between the centres of its flanges or chords, or else between those of its halves."""
    t_f = getattr(section.shape, "t_f", 0.0)
    is_flanged = t_f and section.shape.symmetric_about_x
    return float(section.shape.depth - t_f if is_flanged else 2 * section.properties["r_x"])


class Bracing:
    """`held` are the inner nodes that hold their lines, and `weak` those that are too flexible."""

    def __init__(
        self, analysis: ElasticModel, states: Sequence[State], stack: Stack | None
    ) -> None:
        self._states, self._stack = states, stack
        self._analysis, self._rule = analysis, analysis.problem.rules.bracing
        self._lines = lines = analysis.problem.layout.lines
        self._of_lines: dict[Span, _Forces] = {}
        self._models: dict[bool, Hinged] = {}
        self.stiffnesses = [brace for each in (False, True) for brace in self._stiff_enough(each)]
        pinned = [brace.point for brace in self.stiffnesses]
        framed = held_sideways(analysis.solver, lines.framed, pinned)
        self.held = {*pinned, *framed}
        self.weak = [point for point in lines.pinned if point not in self.held]
        self._braced = pinned + [
            point for point in lines.framed if point in framed and lines.across(*point)
        ]

    @cached_property
    def pushes(self) -> list[Brace]:
        """The force at each node that holds a member, but for the supports."""
        rule, supports = self._rule, self._lines.frame.supports
        points = [point for point in self._braced if point[0] not in supports]
        needs = ((p, self._need(self._kink(p, self.held), rule.axial, rule.flange)) for p in points)
        return [Brace(point, need) for point, need in needs if need.value]

    @cached_property
    def forces(self) -> dict[str, tuple[float, float]]:
        """The greatest compression and tension of each pinned bar as a brace."""
        bars = self._analysis.structure.bars
        found = np.zeros((2, len(bars)))
        for is_upright in (False, True):
            own = [each for each in self.pushes if self._is_upright(each.point) == is_upright]
            if own:
                kinks = [self._kink(each.point, self.held) for each in own]
                axial = self._pushed(kinks, [each.need.value for each in own])[1]
                found = np.maximum(found, [-axial.min(axis=0), axial.max(axis=0)])
        found[0] *= [not bar.tension_only for bar in bars.values()]
        found *= found > _LEAST_FORCE
        braced = {bar for _, line in self._braced for bar in line.bars}
        return {
            name: (pushed, pulled)
            for (name, bar), (pushed, pulled) in zip(bars.items(), found.T.tolist(), strict=True)
            if (pushed or pulled) and any(bar.hinges) and name not in braced
        }

    def forces_along(self, line: Span) -> _Forces:
        if line not in self._of_lines:
            found = np.zeros((3, len(line.bars), max(len(self._states), 1)))
            for index, bar in enumerate(line.bars if self._stack else ()):
                assert self._stack
                own = self._stack.diagrams(bar)
                M = own.M if self._lines.faces_out(bar) else -own.M
                found[:, index] = -own.N.min(axis=1), M.max(axis=1), -M.min(axis=1)
            self._of_lines[line] = _Forces(*found.clip(min=0))
        return self._of_lines[line]

    def depth_of(self, line: Span) -> float:
        return min(flange_distance(self._analysis.sections[bar].section) for bar in line.bars)

    def _is_upright(self, point: Point) -> bool:
        return self._lines.frame.is_upright(point[1].bars[0])

    def _model(self, is_upright: bool) -> Hinged:
        """Columns and rafters are hinged apart, since the ends of the ones rest on the others."""
        if is_upright not in self._models:
            lines, hinges = self._lines, set[tuple[str, str]]()
            for node, line in (p for p in lines.pinned if self._is_upright(p) == is_upright):
                hinges.add((node, line.bars[line.nodes.index(node)]))
                if all(lines.holds_end(end, line) for end in line.ends):
                    hinges |= {(line.nodes[end], line.bars[end]) for end in (0, -1)}
            self._models[is_upright] = Hinged(self._analysis.structure, hinges)
        return self._models[is_upright]

    def _stiff_enough(self, is_upright: bool) -> list[Brace]:
        """Each line gives up its most flexible node, until the rest have the code's stiffness.

        What they need falls as they grow further apart.
        """
        points = [point for point in self._lines.pinned if self._is_upright(point) == is_upright]
        if not points:
            return []
        whole = [self._kink(point, ()) for point in points]
        moved = self._pushed(whole, [1.0] * len(whole))[0]
        points = [p for p, own in zip(points, moved, strict=True) if own * _LEAST_STIFFNESS < 1]
        softness = {kink.point: own / kink.length for kink, own in zip(whole, moved, strict=True)}
        rule = self._rule
        axial, flange = rule.axial_stiffness / rule.phi, rule.flange_stiffness / rule.phi
        while points:
            kinks = [self._kink(point, {*points}) for point in points]
            needs = [self._need(k, axial / k.length, flange / k.length, flies=False) for k in kinks]
            sizes = [max(need.value, _LEAST_STIFFNESS) for need in needs]
            moved = self._pushed(kinks, sizes)[0]
            failing = (point for point, own in zip(points, moved, strict=True) if own > 1)
            worst = {point[1]: point for point in sorted(failing, key=softness.__getitem__)}
            if not worst:
                stiffnesses = (np.array(sizes) / moved.clip(min=1e-9)).tolist()
                return list(map(Brace, points, needs, stiffnesses))
            points = [point for point in points if worst.get(point[1]) != point]
        return []

    def _kink(self, point: Point, held: Collection[Point]) -> _Kink:
        """Its neighbours are the nearest nodes that are `held`, supports, or ends with a fork."""
        (node, line), lines = point, self._lines
        places = dict(zip(line.nodes, self._places(line), strict=True))

        def is_stop(other: str) -> bool:
            if other in line.ends:
                return lines.holds_end(other, line)
            return other in lines.frame.supports or (other, line) in held

        near = {other: abs(places[other] - places[node]) for other in _beside(point, is_stop)}
        total = sum(1 / gap for gap in near.values())
        shares = {other: 1 / gap / total for other, gap in near.items()}
        return _Kink(point, shares, len(near) / total if near else line.length)

    def _places(self, line: Span) -> list[float]:
        return [0.0, *accumulate(map(self._lines.frame.length, line.bars))]

    def _need(self, kink: _Kink, axial: float, flange: float, *, flies: bool = True) -> Need:
        """The greatest sum of those shares of P_u and of C_d·M_u/h_o, on both sides of the node.

        The other flange counts where a rigid joint holds it or, with `flies`, a fly brace.
        """
        (node, line), lines, rule = kink.point, self._lines, self._rule
        forces, h_o, at = self.forces_along(line), self.depth_of(line), line.nodes.index(node)
        stops = [line.nodes.index(other) for other in kink.shares]
        first = max((i for i in stops if i < at), default=0)
        last = min((i for i in stops if i > at), default=len(line.bars))
        reach = slice(None) if rule.is_uniform else slice(first, last)
        P, M, inner = (each[reach].max(axis=0) for each in forces)
        if lines.stops_twist(node, line) if flies else lines.is_stiffened(node, line):
            M = np.maximum(M, inner)
        nearer = slice((first + at) // 2, (at + last + 1) // 2)
        both = np.array([forces.outer[nearer].max(axis=0), forces.inner[nearer].max(axis=0)])
        C_d = np.where(both.min(axis=0) > _REVERSED * both.max(axis=0), rule.reversal, 1.0)
        values = axial * P + flange * C_d * M / h_o
        i = int(values.argmax())
        state = self._states[i].name if self._states else ""
        P_u, M_u, factor, value = (float(each[i]) for each in (P, M, C_d, values))
        return Need(P_u, M_u, factor, h_o, kink.length, state, value)

    def _pushed(self, kinks: Sequence[_Kink], sizes: Sequence[float]) -> tuple[Array, Array]:
        """Pushes each row both ways. Gives how far each node leaves its neighbours' line, and the
        tension by [push, bar]."""
        lines, model = self._lines, self._model(self._is_upright(kinks[0].point))
        index, rows = model.mesh.node_index, dict[Point, int]()
        entries = [
            (number, rows.setdefault(lines.rows[kink.point], len(rows)), index[node], share)
            for number, kink in enumerate(kinks)
            for node, share in ((kink.point[0], -1.0), *kink.shares.items())
        ]
        numbers, row, node, shares = map(np.array, zip(*entries, strict=True))
        ways = np.array([lines.side(kink.point[1]) for kink in kinks])[numbers] * shares[:, None]
        pushes = np.zeros((len(rows), len(index), 3))
        np.add.at(pushes, (row, node), ways * np.array(sizes)[numbers, None])
        moved, axial = model.under(np.concatenate([pushes, -pushes]))
        gives = [
            np.bincount(numbers, (m[row, node] * ways).sum(axis=1)) for m in np.split(moved, 2)
        ]
        return np.abs(gives).max(axis=0), axial


def _beside(point: Point, is_stop: Callable[[str], bool]) -> Iterator[str]:
    """The nearest stop on each side."""
    node, line = point
    at = line.nodes.index(node)
    for side in (line.nodes[:at][::-1], line.nodes[at + 1 :]):
        if found := next(filter(is_stop, side), None):
            yield found
