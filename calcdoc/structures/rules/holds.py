"""What holds each member sideways, square to its web."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from calcdoc.analysis.frames.model import HELD, NodeLoad, PointLoad, SpreadLoad, Structure, Support
from calcdoc.analysis.frames.runs import (
    Span,
    cantilevered,
    is_rigid_at,
    lines_through,
    runs_of,
)
from calcdoc.analysis.frames.spans import borne_nodes
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.lines import Point

# Of a node's stoutest bar: a stiffness that holds nothing, and leaves no mechanism.
_TRACE = 1e-7


@dataclass(frozen=True)
class Holds:
    """The `nodes` that are held, and each bar's unbraced run: of its top and bottom flange, as a
    column that buckles `sideways`, and in `twist`."""

    nodes: frozenset[str]
    top: dict[str, Span]
    bottom: dict[str, Span]
    sideways: dict[str, Span]
    twist: dict[str, Span]

    def runs(self, bar: str) -> tuple[Span, Span]:
        return self.top[bar], self.bottom[bar]


def holds_in_a_plane(layout: Layout, spans: dict[str, Span]) -> Holds:
    """The nodes are those of `braced_nodes` or, without it, those that `_is_assumed` takes."""
    frame = layout.skeleton
    hanging, held = cantilevered(frame), {*frame.supports, *(layout.braced or ())}
    if layout.braced is None:
        inner = {node for span in spans.values() for node in span.nodes[1:-1]}
        assumed = _is_assumed(layout)
        held |= {n for n in frame.nodes.keys() - hanging.keys() - inner if assumed(n)}
    runs = spans | _runs(frame, hanging, lambda node, bar: node in held)
    return Holds(frozenset(held), runs, runs, runs, runs)


def _is_assumed(layout: Layout) -> Callable[[str], bool]:
    """A corner or a pin is held, but not the tip of an overhang that a strut or a tie helps.

    Along a continuous member, only a column's head is held, or a node where a floor, a purlin or a
    girt brings a load. A brace or a strut brings none.
    """
    frame, borne = layout.skeleton, borne_nodes(layout.skeleton)
    loads = [load for case in layout.loads.values() for load in case]
    nodes = {load.node for load in loads if isinstance(load, NodeLoad)} | {*layout.roofed}
    bars = {load.bar for load in loads if isinstance(load, PointLoad | SpreadLoad)}
    feet = [frame.nodes[node][0] for node in frame.supports if frame.meeting[node]]

    def is_assumed(node: str) -> bool:
        rigid = {bar for bar in frame.meeting[node] if is_rigid_at(frame, node, bar)}
        through = {bar for line in lines_through(frame, node) if rigid >= {*line} for bar in line}
        if not through:
            is_outside = not min(feet) <= frame.nodes[node][0] <= max(feet)
            is_tip = is_outside and np.ptp(feet) > 0 and len(rigid) == 1
            return bool(frame.meeting[node]) and not is_tip
        if not bars.isdisjoint({*frame.meeting[node]} - through):
            return True
        if any(map(frame.is_upright, through)):
            return node in nodes and rigid != through
        return node in nodes or node in borne

    return is_assumed


def holds_in_space(layout: Layout, spans: dict[str, Span], held: Collection[Point]) -> Holds:
    """A node that is `held` holds one flange: the top one or, by purlins, the one they sit on.
    It holds the other too if it also keeps the member from twisting."""
    lines = layout.lines

    def sideways(node: str, bar: str) -> bool:
        line = lines.of[bar]
        return lines.holds_end(node, line) if node in line.ends else (node, line) in held

    def twist(node: str, bar: str) -> bool:
        return sideways(node, bar) and lines.stops_twist(node, lines.of[bar])

    def flange(node: str, bar: str, *, is_top: bool) -> bool:
        is_turned = bool(lines.purlins_at(node, lines.of[bar])) and not lines.faces_out(bar)
        return sideways(node, bar) if is_top != is_turned else twist(node, bar)

    def runs(holds: Callable[[str, str], bool]) -> dict[str, Span]:
        return spans | _runs(lines.frame, lines.hanging, holds, lines.pairs)

    both = flanges = runs(sideways), runs(twist)
    if not all(lines.faces_out(bar) for line in {line for _, line in held} for bar in line.bars):
        flanges = runs(partial(flange, is_top=True)), runs(partial(flange, is_top=False))
    return Holds(frozenset(node for node, _ in held), *flanges, *both)


def _runs(
    frame: Structure,
    hanging: dict[str, float],
    holds: Callable[[str, str], bool],
    pairs: Mapping[str, list[tuple[str, str]]] | None = None,
) -> dict[str, Span]:
    """`holds` says whether a node holds a bar. A run that ends in the air has a `free` end."""

    def passes(node: str, *bars: str) -> bool:
        # The two arms of a T hang from this node, and are a cantilever each.
        ends = (end for bar in bars for end in frame.bars[bar].ends if end != node)
        is_root = node in hanging and all(hanging.get(end, 0) > hanging[node] for end in ends)
        return is_rigid_at(frame, node, *bars) and not (holds(node, bars[0]) or is_root)

    def is_on_a_line(node: str) -> bool:
        """In space, purlins and other pinned bars that run past a tip do not bear it."""
        through = lines_through(frame, node)
        return any(not pairs or is_rigid_at(frame, node, *pair) for pair in through)

    def with_tip(run: Span) -> Span:
        ends = [(run.nodes[end], run.bars[end]) for end in (0, -1)]
        if not any(is_rigid_at(frame, *end) for end in ends):
            return run
        tips = [
            node
            for node, bar in ends
            if not holds(node, bar) and (node in hanging or not is_on_a_line(node))
        ]
        if not tips:
            return run
        return replace(run, free=max(tips, key=lambda node: hanging.get(node, 0)))

    runs = runs_of(frame, passes, pairs)
    tipped = {run: with_tip(run) for run in set(runs.values())}
    return {bar: tipped[run] for bar, run in runs.items()}


def held_for_buckling(layout: Layout, holds: Holds) -> set[str]:
    """Adds the nodes of each member whose own `L_y` says that it is braced along its line."""
    frame, held = layout.skeleton, set(holds.nodes)
    for name, line in runs_of(frame, lambda node, a, b: node not in holds.nodes).items():
        given = layout.members[name].given.L_y
        if given and given.value < max(0.99 * line.length, 1.001 * frame.length(name)):
            held |= {*frame.bars[name].ends}
    return held


def out_of_its_plane(structure: Structure, held: Collection[str]) -> Structure:
    """A plane structure that moves sideways. A chord runs on through its pins, and a support
    keeps its stoutest bar from twisting."""
    bars, supports = dict(structure.bars), {}
    for node, names in structure.meeting.items():
        stoutest = max(names, key=lambda name: structure.bars[name].rigidity.EI_y)
        if node in structure.supports:
            x, y, _ = structure.direction(stoutest)
            fixity = structure.supports[node].stiffness[5]
            axes = (x, y, 0), (-y, x, 0), (0, 0, 1)
            supports[node] = Support((0, 0, HELD, HELD, fixity, 0), axes)
            continue
        trace = _TRACE * structure.bars[stoutest].rigidity.EI_y / structure.size**3
        supports[node] = Support((0, 0, HELD if node in held else trace, 0, 0, 0))
        for name in np.ravel(lines_through(structure, node)).tolist() * (node not in held):
            bar = bars[name]
            start, end = (
                own._replace(M_y=own.M_y and at != node, T=False)
                for own, at in zip(bar.releases, bar.ends, strict=True)
            )
            bars[name] = replace(bar, releases=(start, end))
    return Structure(structure.nodes, supports, bars, {}, "out_of_plane")
