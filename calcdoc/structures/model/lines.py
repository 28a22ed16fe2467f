"""The continuous lines of bars of a frame in space, and what could hold each of their nodes."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import TypeAlias

import numpy as np

from calcdoc.analysis.frames.model import Array, Structure
from calcdoc.analysis.frames.runs import (
    TRUE_LINE,
    Span,
    cantilevered,
    is_rigid_at,
    lines_through,
    runs_of,
)

Point: TypeAlias = tuple[str, Span]  # a node of a line

# A bar leaves the plane of a web if the sine of its angle with it is more than this.
ACROSS = 0.3
_PARALLEL = 0.985
_SQUARE = 0.05


class Lines:
    """A line runs on through rigid joints, over a ridge, and through a hinge in the air."""

    def __init__(self, frame: Structure, purlins: Collection[str], flies: Collection[str]) -> None:
        self.frame, self._purlins, self._flies = frame, purlins, flies
        self.hanging, self._across = cantilevered(frame), dict[tuple[str, str], list[str]]()
        self.pairs = {node: self._pairs(node) for node in frame.nodes}
        self.of = runs_of(frame, self._goes_on, self.pairs)
        self.pinned: list[Point] = []  # inner nodes at which only pinned bars leave the web's plane
        self.framed: list[Point] = []  # and those that a support or a rigid joint may hold
        for line in dict.fromkeys(self.of.values()):
            for node in line.nodes[1:-1]:
                self._sort(node, line)

    def side(self, line: Span) -> Array:
        """Square to its web, and the same for all the lines of parallel planes."""
        side = self.frame.axes(line.bars[0])[2]
        return np.asarray(side * np.sign(side @ (1, 0.37, 0.61) or 1))

    def across(self, node: str, line: Span) -> list[str]:
        """The bars that leave the plane of its web there."""
        if (key := (node, line.bars[0])) not in self._across:
            side = self.frame.axes(line.bars[max(line.nodes.index(node) - 1, 0)])[2]
            others = self._others(node, line)
            self._across[key] = [b for b in others if abs(side @ self.frame.axes(b)[0]) > ACROSS]
        return self._across[key]

    def purlins_at(self, node: str, line: Span) -> list[str]:
        return [bar for bar in self.across(node, line) if bar in self._purlins]

    def has_purlins(self, line: Span) -> bool:
        inner = (bar for node in line.nodes[1:-1] for bar in self.frame.meeting[node])
        return any(bar in self._purlins for bar in inner)

    @cached_property
    def along_the_web(self) -> Mapping[str, Span]:
        """Each bar's straight run between the nodes that could hold it in the plane of its web.

        A purlin or a girt does not, nor does a pinned bar that is square to the web.
        """
        frame = self.frame

        def passes(node: str, a: str, b: str) -> bool:
            along, web, _ = frame.axes(a)
            others = {*frame.meeting[node]} - {a, b, *self._purlins}
            return (
                node not in frame.supports
                and is_rigid_at(frame, node, a, b)
                and abs(along @ frame.axes(b)[0]) > TRUE_LINE
                and not any(is_rigid_at(frame, node, bar) for bar in others)
                and all(abs(web @ frame.axes(bar)[0]) < _SQUARE for bar in others)
            )

        return runs_of(frame, passes)

    def holds_end(self, node: str, line: Span) -> bool:
        """An end is a fork on a support, or on a member, if a bar leaves the plane of its web.

        Purlins, ties and struts across it do not keep the tip of an overhang from twisting.
        """
        if node in self.frame.supports:
            return True
        is_borne = any(self._bears(bar, line) for bar in self._others(node, line))
        return is_borne and node not in self.hanging and bool(self.across(node, line))

    def stops_twist(self, node: str, line: Span) -> bool:
        """Whether a node that holds the line sideways also keeps it from twisting."""
        is_end = node in self.frame.supports or node in line.ends
        return is_end or self.flies.get(node) == line or self.is_stiffened(node, line)

    def is_stiffened(self, node: str, line: Span) -> bool:
        """Whether a bar is rigidly joined there that is no mere bracket."""
        others = (bar for bar in self._others(node, line) if bar not in self._brackets)
        return any(is_rigid_at(self.frame, node, bar) for bar in others)

    def faces_out(self, bar: str) -> bool:
        """Whether its top flange is the one under the sheeting: the upper or the outer one."""
        web = self.frame.axes(bar)[1]
        if not self.frame.is_upright(bar):
            return bool(web[1] > -0.01)
        outwards = (self.frame.nodes[self.frame.bars[bar].start] - self._middle) * (1, 0, 1)
        return bool(web @ outwards > -0.01)

    @cached_property
    def flies(self) -> Mapping[str, Span]:
        """The line that the fly braces of each node hold, if a purlin is there."""
        found = {}
        for node in self._flies:
            own = (self.of[bar] for bar in self.frame.meeting[node] if bar not in self._purlins)
            lines = [line for line in own if self.purlins_at(node, line)]
            inner = [line for line in lines if node not in line.ends]
            if lines := inner or lines:
                found[node] = max(lines, key=lambda line: line.length)
        return found

    @cached_property
    def rows(self) -> Mapping[Point, Point]:
        """For each inner node, the first of those that one line of struts joins to it."""
        rows: dict[Point, Point] = {}
        at: dict[str, list[Point]] = {}
        for point in (*self.pinned, *self.framed):
            at.setdefault(point[0], []).append(point)
        for first in (point for points in at.values() for point in points if point not in rows):
            side = self.side(first[1])
            for node in {*self._ahead(first[0], side), *self._ahead(first[0], -side)}:
                for point in at.get(node, ()):
                    if abs(self.side(point[1]) @ side) > _PARALLEL:
                        rows.setdefault(point, first)
        return rows

    def outwards(self, node: str, bar: str) -> Array:
        sign = 1 if self.frame.bars[bar].start == node else -1
        return np.asarray(np.multiply(self.frame.direction(bar), sign))

    def far_end(self, node: str, bar: str) -> str:
        return next(end for end in self.frame.bars[bar].ends if end != node)

    def _ahead(self, node: str, way: Array) -> list[str]:
        """The nodes that bars join to it, one after another, in that direction."""
        found = [node]
        while bars := self.frame.meeting[found[-1]]:
            cosine, bar = max((self.outwards(found[-1], bar) @ way, bar) for bar in bars)
            if cosine < _PARALLEL:
                break
            found.append(self.far_end(found[-1], bar))
        return found

    def _bears(self, bar: str, line: Span) -> bool:
        own = self.frame.bars[bar]
        if own.tension_only or bar in self._purlins:
            return False
        web = self.frame.axes(line.bars[0])[1]
        return not all(own.hinges) or bool(abs(web @ self.frame.axes(bar)[0]) > ACROSS)

    def _others(self, node: str, line: Span) -> list[str]:
        return [bar for bar in self.frame.meeting[node] if bar not in line.bars]

    def _sort(self, node: str, line: Span) -> None:
        frame, across = self.frame, self.across(node, line)
        if node in frame.supports:
            self.framed.append((node, line))
        elif node in self.hanging:
            return
        elif across and not any(
            is_rigid_at(frame, node, bar) for bar in {*across} - self._brackets
        ):
            self.pinned.append((node, line))
        elif across or self.is_stiffened(node, line):
            self.framed.append((node, line))

    def _pairs(self, node: str) -> list[tuple[str, str]]:
        """The bars that meet in line or, failing those, the two halves of a ridge."""
        frame, straight = self.frame, lines_through(self.frame, node)
        if any(self._goes_on(node, *pair) for pair in straight):
            return straight
        sloping = (bar for bar in frame.meeting[node] if not frame.is_upright(bar))
        kinks = [
            (float(self.outwards(node, a) @ self.outwards(node, b)), (a, b))
            for a, b in combinations(sloping, 2)
            if self._goes_on(node, a, b) and abs(frame.axes(a)[2] @ frame.axes(b)[2]) > _PARALLEL
        ]
        return straight + [pair for cosine, pair in sorted(kinks)[:1] if cosine < 0.01]

    def _goes_on(self, node: str, a: str, b: str) -> bool:
        """A hinge between two members is no end of theirs if nothing bears it."""
        frame = self.frame
        if is_rigid_at(frame, node, a, b):
            return True
        if node in frame.supports or any(all(frame.bars[bar].hinges) for bar in (a, b)):
            return False
        others = (bar for bar in frame.meeting[node] if bar not in (a, b))
        return not any(is_rigid_at(frame, node, bar) or frame.is_upright(bar) for bar in others)

    @cached_property
    def _brackets(self) -> set[str]:
        """The bars that would hang from the rest, were it not for the purlins."""
        bars = {name: bar for name, bar in self.frame.bars.items() if name not in self._purlins}
        hanging = cantilevered(replace(self.frame, bars=bars)) if self._purlins else self.hanging
        return {name for name, bar in bars.items() if not hanging.keys().isdisjoint(bar.ends)}

    @cached_property
    def _middle(self) -> Array:
        points = np.array(list(self.frame.nodes.values()))
        return np.asarray((points.min(axis=0) + points.max(axis=0)) / 2)
