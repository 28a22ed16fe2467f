"""Where a frame has joints, told from which members meet at each node."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from calcdoc.analysis.frames.model import PointLoad, SpreadLoad, Structure
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import where_of
from calcdoc.structures import footing
from calcdoc.structures.model.joint_sets import JointSet
from calcdoc.structures.model.layout import Layout, known

UNGROUPED = "members"
_STRAIGHT, _CURVED = math.radians(0.5), math.radians(20)


class BarEnd(NamedTuple):
    bar: str
    node: str
    is_last: bool

    @property
    def place(self) -> str:
        return f"{self.bar}.{'end' if self.is_last else 'start'}"


class PlaceSet(NamedTuple):
    """The ends of members and the supports that one name stands for."""

    ends: tuple[BarEnd, ...] = ()
    supports: tuple[str, ...] = ()
    members: tuple[str, ...] = ()


class Joint(NamedTuple):
    """An end that is joined to the `host` of its node. Where only the two are rigid, the host's
    own end has the same forces, and is its `twin`."""

    end: BarEnd
    host: str
    twin: BarEnd | None = None


class JointPlaces:
    """At each node one member is the host, and every other end there is a joint."""

    def __init__(self, layout: Layout, structure: Structure) -> None:
        self.layout, self.structure = layout, structure
        self._next = cache(self._find_next)

    def group_of(self, bar: str) -> str:
        return str(self.layout.members[bar].placement.group or UNGROUPED)

    def is_pinned(self, end: BarEnd) -> bool:
        return self.layout.members[end.bar].hinges[end.is_last]

    def kind_of(self, joint: Joint) -> str:
        """Pinned ends go by their group, and rigid ones also by the group that they meet."""
        own = self.group_of(joint.end.bar)
        return own if self.is_pinned(joint.end) else f"{own}_{self.group_of(joint.host)}"

    @cached_property
    def standing(self) -> dict[str, str]:
        """The member on each support."""
        return {
            str(node): footing.standing_on(self.structure, node) for node in self.structure.supports
        }

    @cached_property
    def joints(self) -> list[Joint]:
        return [joint for node in self.structure.nodes for joint in self._at(node)]

    @cached_property
    def sets(self) -> dict[str, PlaceSet]:
        """What each reference stands for: a kind of joint, a group, or a name in `joints`."""
        found: dict[str, PlaceSet] = {}
        for joint in self.joints:
            before = found.get(kind := self.kind_of(joint), PlaceSet())
            found[kind] = PlaceSet((*before.ends, joint.end))
        groups: dict[str, list[str]] = {}
        for bar in self.layout.members:
            groups.setdefault(self.group_of(bar), []).append(bar)
        for group, bars in groups.items():
            supports = tuple(node for node, bar in self.standing.items() if bar in bars)
            found[group] = PlaceSet(self._joined_ends(bars), supports, tuple(bars))
            for suffix in ("base", "footing") if supports else ():
                found[f"{group}_{suffix}"] = PlaceSet(supports=supports)
        taken = {*self.layout.nodes, *self.layout.members}
        for name, given in self.layout.joints.items():
            with located(where_of(name)):
                if name in taken | groups.keys() or not name.isidentifier() or name in _ENDS:
                    hint = "give it a name that no node, member or group has, such as 'knees'"
                    raise InputError(f"'{name}' cannot name a set of joints", hint)
                found[str(name)] = named = self._named(given)
            if named.supports:
                found[f"{name}_footing"] = named
        return {name: own for name, own in found.items() if name not in taken}

    def _named(self, given: JointSet) -> PlaceSet:
        if given.supports:
            nodes = (known(node, self.standing, "support") for node in given.supports)
            return PlaceSet(supports=tuple(dict.fromkeys(nodes)))
        bars = self.layout.named(given.member)
        if not (given.nodes or given.at):
            ends = self._joined_ends(bars)
        else:
            nodes_given = {known(node, self.layout.nodes, "node") for node in given.nodes}
            met, meeting = set(self.layout.named(given.at)), self.structure.meeting
            ends = tuple(
                end
                for end in self.ends_of(bars)
                if (not nodes_given or end.node in nodes_given)
                and (not met or met.intersection(meeting[end.node]) - {end.bar})
                and (nodes_given or not met.issuperset(bars) or end in self._joined)
            )
            for node in (n for n in given.nodes if all(end.node != n for end in ends)):
                raise InputError(f"none of those members ends at '{node}'", "", where_of(node))
        if not ends:
            raise InputError("those members have no such joint", "", given.where())
        return PlaceSet(ends, members=tuple(bars))

    def ends_of(self, bars: Iterable[str]) -> Iterator[BarEnd]:
        for bar in bars:
            for is_last, node in zip((False, True), self.structure.bars[bar].ends, strict=True):
                yield BarEnd(bar, str(node), is_last)

    def _joined_ends(self, bars: Iterable[str]) -> tuple[BarEnd, ...]:
        return tuple(end for end in self.ends_of(bars) if end in self._joined)

    @cached_property
    def _joined(self) -> set[BarEnd]:
        """All ends but free tips, and those where the host of a node runs on."""
        own = {joint.end for joint in self.joints}
        hosts = {self._end(joint.host, joint.end.node) for joint in self.joints}
        hosts |= {self._end(bar, node) for node, bar in self.standing.items()}
        return own | {end for end in hosts if not self._runs_on(end)}

    def _end(self, bar: str, node: str) -> BarEnd:
        return BarEnd(bar, str(node), self.structure.bars[bar].end == node)

    def _at(self, node: str) -> Iterator[Joint]:
        ends = [self._end(bar, node) for bar in self.structure.meeting[node]]
        if len(ends) < 2:
            return
        stands = self.standing.get(node)
        host = self._end(stands, node) if stands else max(ends, key=self._rank)
        further = self._runs_on(host)
        others = [end for end in ends if end not in (host, further)]
        rigid = [end for end in ends if not self.is_pinned(end)]
        for end in others:
            is_pair = not (further or stands) and set(rigid) == {end, host}
            yield Joint(end, host.bar, host if is_pair else None)
        if self._is_link(host.bar) and not (further or stands):  # they all meet on a gusset
            yield Joint(host, others[0].bar)

    def _rank(self, end: BarEnd) -> tuple[float, ...]:
        is_rigid, runs_on = not self._is_link(end.bar), bool(self._runs_on(end))
        is_column = is_rigid and self.structure.is_upright(end.bar)
        stiffness = self.structure.bars[end.bar].rigidity.EI_x
        is_fixed = not self.is_pinned(end)
        return is_rigid and runs_on, is_column, is_rigid, is_fixed, runs_on, stiffness

    def _is_link(self, bar: str) -> bool:
        return all(self.layout.members[bar].hinges)

    def _runs_on(self, end: BarEnd) -> BarEnd | None:
        """The end of the bar that is one piece with this one: it is straight, or an arch."""
        further, turn = self._next(end)
        if not further or turn < _STRAIGHT:
            return further
        far = (
            self._end(e.bar, self.structure.bars[e.bar].ends[not e.is_last]) for e in (end, further)
        )
        is_arch = any(turn / 2 < own < min(2 * turn, _CURVED) for _, own in map(self._next, far))
        return further if is_arch and turn < _CURVED else None

    def _find_next(self, end: BarEnd) -> tuple[BarEnd | None, float]:
        """The like bar that turns least from this one, and by how much."""
        ends = (self._end(bar, end.node) for bar in self.structure.meeting[end.node])
        turns = {e: self._turn(end, e) for e in ends if e != end and self._are_one(end, e)}
        further = min(turns, key=turns.__getitem__, default=None)
        return further, turns[further] if further else math.pi

    def _turn(self, one: BarEnd, other: BarEnd) -> float:
        a, b = self.structure.direction(one.bar), self.structure.direction(other.bar)
        cosine = sum(x * y for x, y in zip(a, b, strict=True))
        return math.acos(min(max(cosine * (-1 if one.is_last == other.is_last else 1), -1), 1))

    def _are_one(self, one: BarEnd, other: BarEnd) -> bool:
        """Both are rigid, or are the chord of a truss that is modelled with pins."""
        first, second = self.layout.members[one.bar], self.layout.members[other.bar]
        if self.group_of(one.bar) != self.group_of(other.bar):
            return False
        if first.keys.get("section") != second.keys.get("section"):
            return False
        if first.candidates and first.sized_with != second.sized_with:
            return False
        if not (self.is_pinned(one) or self.is_pinned(other)):
            return True
        return all(self._is_link(e.bar) and e.bar not in self._no_chords for e in (one, other))

    @cached_property
    def _no_chords(self) -> set[str]:
        """Ties, purlins, and beams that bear loads of their own."""
        loads = (load for case in self.layout.loads.values() for load in case)
        loaded = {load.bar for load in loads if isinstance(load, PointLoad | SpreadLoad)}
        members = self.layout.members.items()
        return loaded | {n for n, m in members if m.placement.tension_only or not m.is_checked}


_ENDS = ("start", "end")
