"""How a structure can move without straining, whatever its loads and stiffnesses."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.plane.model import HELD, Bar, Structure

_RANK_TOLERANCE = 1e-7
_STRAIGHT = math.cos(math.radians(10))


class Mechanism(NamedTuple):
    node: str
    direction: Literal["x", "y", "rotation"]


@dataclass(frozen=True)
class Span:
    """Bars in line, rigidly joined at nodes that nothing holds: they bend and buckle as one.

    `nodes` has one entry more than `bars`. `free` is the end that hangs in the air, if one does.
    """

    bars: tuple[str, ...]
    nodes: tuple[str, ...]
    length: float
    free: str = ""
    sways: bool = False

    @property
    def ends(self) -> tuple[str, str]:
        return self.nodes[0], self.nodes[-1]


def find_mechanism(structure: Structure, without: Collection[str] = ()) -> Mechanism | None:
    """The node and direction that move most in a mechanism, with the bars `without` taken out."""
    bars = {name: bar for name, bar in structure.bars.items() if name not in without}
    modes = _free_motions(structure, bars)
    if not len(modes):
        return None
    motion = np.sqrt((modes**2).sum(axis=0))[:, :2].round(9)
    node, axis = np.unravel_index(motion.argmax(), motion.shape)
    return Mechanism(list(structure.nodes)[node], "y" if axis else "x")


def turning_nodes(structure: Structure) -> set[str]:
    """The nodes whose rotation is that of some bar. The others are pins."""
    return _turning(structure.bars)


def borne_nodes(structure: Structure) -> set[str]:
    """The nodes that a support holds vertically, by itself or through upright bars."""
    borne = {node for node, support in structure.supports.items() if HELD[support][1]}
    posts = [bar.ends for name, bar in structure.bars.items() if structure.is_upright(name)]
    while reached := {node for ends in posts if borne & {*ends} for node in ends} - borne:
        borne |= reached
    return borne


def spans_of(structure: Structure) -> dict[str, Span]:
    """The span that each bar belongs to. One `sways` if it would turn were every joint a pin."""
    hanging = _hanging(structure)
    spans: list[Span] = []
    for name in structure.bars:
        if not any(name in span.bars for span in spans):
            spans.append(_span_through(structure, name, hanging))
    links = {
        span.bars[0]: Bar(*span.ends, 1, 1, (True, True))
        for span in spans
        if not span.free and span.nodes[0] != span.nodes[-1]
    }
    modes = _free_motions(structure, links)
    index = {node: position for position, node in enumerate(structure.nodes)}
    found: dict[str, Span] = {}
    for span in spans:
        relative = modes[:, index[span.nodes[-1]], :2] - modes[:, index[span.nodes[0]], :2]
        sways = bool(span.free) or bool(np.abs(relative).max(initial=0) > 1e-6)
        found |= dict.fromkeys(span.bars, replace(span, sways=sways))
    return found


def _turning(bars: Mapping[str, Bar]) -> set[str]:
    return {
        node
        for bar in bars.values()
        for node, hinged in zip(bar.ends, bar.hinges, strict=True)
        if not hinged
    }


def _free_motions(structure: Structure, bars: Mapping[str, Bar]) -> NDArray[np.float64]:
    """A basis of the motions that strain no bar, as [mode, node, (x, y, rotation)]."""
    index = {node: 3 * position for position, node in enumerate(structure.nodes)}
    size, turning = structure.size, _turning(bars)
    rows: list[NDArray[np.float64]] = [np.zeros(3 * len(index))]
    for bar in bars.values():
        start, end = (index[node] for node in bar.ends)
        dx, dy = np.subtract(structure.nodes[bar.end], structure.nodes[bar.start])
        length = math.hypot(dx, dy)
        stretch, chord = np.zeros((2, 3 * len(index)))
        stretch[[start, start + 1, end, end + 1]] = np.array([-dx, -dy, dx, dy]) / length
        chord[[start, start + 1, end, end + 1]] = np.array([dy, -dx, -dy, dx]) / length
        rows.append(stretch)
        for node, hinged in zip((start, end), bar.hinges, strict=True):
            if not hinged:
                rows.append(chord.copy())
                rows[-1][node + 2] = -length / size
    free = np.ones((len(index), 3), dtype=bool)
    for position, name in enumerate(index):
        if name in structure.supports:
            free[position] = np.logical_not(HELD[structure.supports[name]])
        free[position, 2] &= name in turning
    if not free.any():
        return np.zeros((0, len(index), 3))
    _, values, vectors = np.linalg.svd(np.array(rows)[:, free.ravel()])
    basis = vectors[int((values > _RANK_TOLERANCE).sum()) :]
    modes = np.zeros((len(basis), free.size))
    modes[:, free.ravel()] = basis
    return modes.reshape(len(basis), len(index), 3)


def _hanging(structure: Structure) -> dict[str, str]:
    """The bars of cantilevers and brackets, each with its outer node."""
    hanging: dict[str, str] = {}
    while True:
        meeting: dict[str, list[str]] = {}
        for name, bar in structure.bars.items():
            for node in bar.ends if name not in hanging else ():
                meeting.setdefault(node, []).append(name)
        tips = {
            names[0]: node
            for node, names in meeting.items()
            if len(names) == 1 and node not in structure.supports
        }
        if not tips:
            return hanging
        hanging |= tips


def _span_through(structure: Structure, first: str, hanging: Mapping[str, str]) -> Span:
    bars, nodes = [first], list(structure.bars[first].ends)
    for _ in ("forwards", "backwards"):
        while (following := _next(structure, bars[-1], nodes[-1], hanging)) not in (None, *bars):
            assert following is not None
            bars.append(following)
            nodes.append(next(n for n in structure.bars[following].ends if n != nodes[-1]))
        bars.reverse()
        nodes.reverse()
    tips = [nodes[end] for end in (0, -1) if hanging.get(bars[end]) == nodes[end]]
    length = sum(structure.length(name) for name in bars)
    return Span(tuple(bars), tuple(nodes), length, tips[0] if tips else "")


def _next(structure: Structure, bar: str, node: str, hanging: Mapping[str, str]) -> str | None:
    """The bar that carries `bar` straight on past `node`, if nothing holds that node."""
    if node in structure.supports:
        return None
    meeting = [name for name, other in structure.bars.items() if node in other.ends]
    holding = {name for name in meeting if name not in hanging}
    cos, sin = structure.direction(bar)
    for name in meeting:
        other, (other_cos, other_sin) = structure.bars[name], structure.direction(name)
        in_line = name != bar and abs(cos * other_cos + sin * other_sin) > _STRAIGHT
        rigid = not any(b.hinges[b.ends.index(node)] for b in (other, structure.bars[bar]))
        # The two arms of a T both hang from this node, and are a cantilever each.
        is_one_cantilever = not holding and node in (hanging[bar], hanging[name])
        if in_line and rigid and (is_one_cantilever or holding == {bar, name}):
            return name
    return None
