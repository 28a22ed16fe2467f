"""A beam or a frame once it has been read, and the structure that it is with given sections."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from calcdoc.analysis.frames.model import (
    BALL,
    UPRIGHT,
    Bar,
    Load,
    NodeLoad,
    PointLoad,
    Rigidity,
    SpreadLoad,
    Strain,
    Structure,
    Vector,
    cross,
    local_axes,
    vector,
)
from calcdoc.analysis.frames.modes import GRAVITY
from calcdoc.analysis.frames.runs import Span, runs_of, unsplit
from calcdoc.codes.combining.load_cases import LIVE, CaseInput, LoadCase, load_cases
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import InputError, Location, Problems, suggest
from calcdoc.inputs.data import where_of
from calcdoc.structures.model.bearings import firm_supports
from calcdoc.structures.model.exposure import exposed_width
from calcdoc.structures.model.joint_sets import JointSet
from calcdoc.structures.model.lines import Lines
from calcdoc.structures.model.members import MemberSpec, bending_inertia
from calcdoc.structures.model.patterns import Pattern
from calcdoc.structures.model.purlin_inputs import FlyBraces
from calcdoc.structures.model.roof_slope import Slope
from calcdoc.structures.model.shear_areas import shear_areas
from calcdoc.structures.model.stand_ins import StandIn
from calcdoc.structures.model.supports import SUPPORTS, SupportKeys, SupportWord
from calcdoc.structures.model.surfaces import SurfaceLoad
from calcdoc.structures.model.taken import Taken

Sections: TypeAlias = Mapping[str, GivenSection]

SELF_WEIGHT_CASE = "D"
# Up to this horizontal length, a pin-ended bar's own weight is taken at its nodes.
LINK_REACH = 6.0
EXPANSION = 12e-6  # of steel, for each °C
_SAME_POINT = 1e-4
VERTICAL = math.cos(math.radians(1))
_ANY_STEEL = 200e9
_POISSON = 0.3
# A bar with less than this share of the area of a bar that it meets braces nothing.
_WIRE = 1 / 500
# A purlin does not buckle in the model, which lacks its sheeting and rods. Its check does that.
_KEPT_STRAIGHT = 1e3


class Heat(NamedTuple):
    """A change of temperature at a bar's axis, and that of its top flange less its bottom one's."""

    bar: str
    uniform: float
    gradient: float

    def strain(self, depth: float) -> Strain:
        return Strain(self.bar, EXPANSION * self.uniform, -EXPANSION * self.gradient / depth)


@dataclass(frozen=True)
class Layout:
    """`patterns` are the sets of members that live load may act on, besides all of them.

    `braced` are the nodes that the project holds out of its plane, and `roofed` those that a
    generator puts under a roof. What the `surfaces` hand to the members is among the `loads`, but
    `heat` and `drag` are not, since they depend on the sections. The cases that are `taken` from
    other items are among the `loads` too.
    """

    nodes: Mapping[str, Vector]
    supports: Mapping[str, SupportWord | SupportKeys]
    members: Mapping[str, MemberSpec]
    where: Location
    loads: Mapping[str, tuple[Load, ...]] = field(default_factory=dict)
    self_weight: bool = False
    order: int = 1
    patterns: tuple[Pattern, ...] = ()
    is_beam: bool = False
    is_spatial: bool = False
    slope: Slope | None = None
    braced: tuple[str, ...] | None = None
    roofed: tuple[str, ...] = ()
    heat: Mapping[str, tuple[Heat, ...]] = field(default_factory=dict)
    drag: Mapping[str, tuple[SpreadLoad, ...]] = field(default_factory=dict)
    surfaces: Mapping[str, tuple[SurfaceLoad, ...]] = field(default_factory=dict)
    shear_deformation: bool = False
    taken: tuple[Taken, ...] = ()
    joints: Mapping[str, JointSet] = field(default_factory=dict)
    joins_splits: bool = False  # whether a plane member is checked whole, as one in space is
    pieces: int = 1  # of a beam, side by side: the model is of them all, and each takes its share
    fly_braces: tuple[FlyBraces, ...] = ()
    seats: frozenset[str] = frozenset()  # the nodes of the purlins and the girts

    @cached_property
    def purlins(self) -> frozenset[str]:
        """The bars that stand for the purlins or the girts of an earlier beam."""
        return frozenset(name for name, one in self.members.items() if one.placement.beam)

    @cached_property
    def lines(self) -> Lines:
        flies = [node for each in self.fly_braces for node in each.nodes]
        return Lines(self.skeleton, self.purlins, flies)

    @property
    def described(self) -> dict[str, SupportKeys]:
        """The supports that no word names."""
        return {node: own for node, own in self.supports.items() if isinstance(own, SupportKeys)}

    @property
    def case_names(self) -> list[str]:
        own_weight = [SELF_WEIGHT_CASE] if self.self_weight else []
        return list(dict.fromkeys([*own_weight, *self.loads]))

    def cases(
        self, described: Mapping[str, CaseInput], *, need_kinds: bool
    ) -> tuple[LoadCase, ...]:
        """What is said of a key that takes an action holds for each of its cases."""
        described = dict(described)
        for taken in self.taken:
            shared = described.pop(taken.key, None)
            for name in taken.cases:
                described[name] = taken.described(name, shared, described.get(name))
        return load_cases(self.case_names, described, need_kinds=need_kinds)

    def relieved(self, case: LoadCase) -> float:
        """The share of a case that stays on the idle spans of a pattern."""
        own = (each.cases[case.name].relieved for each in self.taken if case.name in each.cases)
        return next(own, 0 if case.nature in LIVE else 1)

    def named(self, names: Iterable[str]) -> list[str]:
        """The members of those names, or in the groups of those names."""
        return list(
            dict.fromkeys(
                bar for name in names for bar in self._choices[known(name, self._choices, "member")]
            )
        )

    @cached_property
    def _choices(self) -> dict[str, list[str]]:
        groups: dict[str, list[str]] = {}
        for name, member in self.members.items():
            if member.placement.group:
                groups.setdefault(member.placement.group, []).append(name)
        return groups | {name: [name] for name in self.members}

    def shape(self) -> Structure:
        """The structure with the written loads alone, and no stiffness."""
        return self._structure(dict.fromkeys(self.members, Rigidity(0, 0)), self.loads)

    @cached_property
    def skeleton(self) -> Structure:
        """The shape without the bars and the springs that are too slight to hold a bar."""
        shape = self.shape()
        if self.described:
            inertias = {name: _greatest_inertia(one) for name, one in self.members.items()}
            shape = replace(shape, supports=firm_supports(shape, inertias))
        return replace(shape, bars={n: bar for n, bar in shape.bars.items() if n in self._stout})

    @cached_property
    def _stout(self) -> set[str]:
        areas, stoutest = dict[str, float](), dict.fromkeys(self.nodes, 0.0)
        for name, one in self.members.items():
            given = one.candidates.sections[0] if one.candidates else one.given.section
            section = given.section
            modulus = section.modulus if isinstance(section, StandIn) else None
            areas[name] = section.properties["A"] * (modulus / _ANY_STEEL if modulus else 1)
            stoutest |= {node: max(stoutest[node], areas[name]) for node in (one.start, one.end)}
        return {
            name
            for name, one in self.members.items()
            if areas[name] >= _WIRE * max(stoutest[one.start], stoutest[one.end])
        }

    def structure(self, sections: Sections, modulus: float) -> Structure:
        rigidities = {
            name: self._rigidity(member, sections[name], modulus, is_link=name in self.links)
            for name, member in self.members.items()
        }
        if self.shear_deformation:
            rigidities = {
                name: own if name in self.purlins else _sheared(own, sections[name], modulus)
                for name, own in rigidities.items()
            }
        if self.pieces > 1:
            rigidities = {n: own.times(self.pieces) for n, own in rigidities.items()}
        loads = {name: self.loads.get(name, ()) for name in self.case_names}
        for case, heat in self.heat.items():
            loads[case] += tuple(one.strain(sections[one.bar].section.shape.depth) for one in heat)
        structure = self._untwisted(self._structure(rigidities, loads))
        if self.self_weight:
            loads[SELF_WEIGHT_CASE] += tuple(self._weights(structure, sections))
        for case, drag in self.drag.items():
            loads[case] += tuple(self._dragged(structure, sections, drag))
        return replace(structure, loads=self.slope.across(loads)) if self.slope else structure

    @cached_property
    def links(self) -> dict[str, Span]:
        """The bars whose own weight goes straight to the ends of the member that they make up."""
        loads = [load for case in self.loads.values() for load in case]
        bars = {load.bar for load in loads if isinstance(load, PointLoad | SpreadLoad)}
        nodes = {load.node for load in loads if isinstance(load, NodeLoad)}

        def is_light(run: Span) -> bool:
            is_bare = bars.isdisjoint(run.bars) and nodes.isdisjoint(run.nodes[1:-1])
            return is_bare and math.dist(*(self.nodes[n][::2] for n in run.ends)) <= LINK_REACH

        return {
            name: run
            for name, run in unsplit(self.shape(), self._are_alike).items()
            if self.members[name].placement.tension_only
            or name in self.purlins
            or (run.is_link and is_light(run))
        }

    @cached_property
    def wholes(self) -> dict[str, Span]:
        """The bars whose forces each one is checked with: in space, all those of its member."""

        def is_one(a: str, b: str) -> bool:
            member, axes = self.members[a], self.skeleton.axes
            is_apart = member.built or member.given.second_order
            is_plain = (self.is_spatial or self.joins_splits) and not is_apart
            return is_plain and self._are_alike(a, b) and np.allclose(axes(a), axes(b), atol=0.01)

        alone = runs_of(self.shape(), lambda node, a, b: False)
        return alone | unsplit(self.skeleton, is_one)

    @cached_property
    def storeys(self) -> dict[str, Span]:
        """Each bar's run between floors. A girt is pinned at both ends, and has no live load."""
        frame, cases = self.skeleton, self.cases({}, need_kinds=False)
        live = (case for case in cases if case.nature not in ("D", "W", "E", "T"))
        loaded = {load[0] for case in live for load in self.loads.get(case.name, ())}

        def passes(node: str, a: str, b: str) -> bool:
            others = {*frame.meeting[node]} - {a, b}
            is_floor = node in frame.supports or not loaded.isdisjoint({node, *others})
            return not is_floor and all(all(frame.bars[bar].hinges) for bar in others)

        return runs_of(frame, passes)

    def _are_alike(self, a: str, b: str) -> bool:
        first, second = self.members[a], self.members[b]
        is_sized_apart = first.candidates and first.sized_with != second.sized_with
        return first.keys == second.keys and not is_sized_apart

    def _structure(
        self, rigidities: Mapping[str, Rigidity], loads: Mapping[str, tuple[Load, ...]]
    ) -> Structure:
        bars = {
            name: Bar(
                one.start,
                one.end,
                rigidities[name],
                self._webs[name],
                one.releases,
                one.placement.tension_only,
            )
            for name, one in self.members.items()
        }
        supports = {
            node: own.support if isinstance(own, SupportKeys) else SUPPORTS[own]
            for node, own in self.supports.items()
        }
        return Structure(
            self.nodes, supports, bars, loads, "space" if self.is_spatial else "in_plane"
        )

    def _rigidity(
        self, member: MemberSpec, given: GivenSection, E: float, *, is_link: bool
    ) -> Rigidity:
        """In space an angle bends about its principal axes. A plane model allows for that."""
        if isinstance(given.section, StandIn):
            return given.section.rigidity(E)
        known = given.section.properties
        EA, GJ = E * known["A"], E / (2 + 2 * _POISSON) * known["J"]
        if member.placement.beam:
            return Rigidity(EA, *[_KEPT_STRAIGHT * E * known["I_x"]] * 2)
        if self.is_spatial and "I_v" in known:
            is_turned = getattr(member.given, "angle_axes", None) != "principal"
            return Rigidity(
                EA, E * known["I_u"], E * known["I_v"], GJ, principal=is_turned * known["alpha"]
            )
        I_x = known["I_x"] if is_link else bending_inertia(member, given)[0]
        return Rigidity(EA, E * I_x, E * known["I_y"], GJ)

    def _weights(self, structure: Structure, sections: Sections) -> Iterator[Load]:
        for name in self.members:
            weight = (0.0, -GRAVITY * self.pieces * sections[name].section.mass, 0.0)
            load = SpreadLoad(name, 0, structure.length(name), weight, weight)
            yield from self._borne(structure, load)

    def _dragged(
        self, structure: Structure, sections: Sections, drag: Iterable[SpreadLoad]
    ) -> Iterator[Load]:
        """Takes the wind on each metre of a bar's width."""
        for load in drag:
            way = structure.axes(load.bar) @ load.first / math.hypot(*load.first)
            width = exposed_width(self.members[load.bar], sections[load.bar], way)
            q = vector(np.multiply(load.first, width))
            yield from self._borne(structure, load._replace(first=q, last=q))

    def _borne(self, structure: Structure, load: SpreadLoad) -> Iterable[Load]:
        link = self.links.get(load.bar)
        return at_nodes(structure, load, link.ends) if link else (load,)

    def _untwisted(self, structure: Structure) -> Structure:
        """A link that is split takes no torque, as it would take none in one piece."""
        bars = dict(structure.bars)
        for link in (run for run in self.links.values() if len(run.bars) > 1):
            first, last = (self.members[link.bars[end]].placement.hinges for end in (0, -1))
            if {first, last} <= {"start", "end"}:
                bar = bars[link.bars[0]]
                start, end = (BALL if own.M_x else own for own in bar.releases)
                bars[link.bars[0]] = replace(bar, releases=(start, end))
        return replace(structure, bars=bars)

    @cached_property
    def _webs(self) -> dict[str, Vector]:
        """The top flange faces up or, on a column, along x and away from the middle."""
        stout = (self.members[name] for name in self._stout)
        xs = [self.nodes[node][0] for one in stout for node in (one.start, one.end)]
        middle, members = (min(xs) + max(xs) + _SAME_POINT) / 2, self.members.values()
        ends = [(self.nodes[one.start], self.nodes[one.end]) for one in members]
        start, end = np.array(ends, dtype=float).swapaxes(0, 1)
        along = (end - start) / [[math.dist(*each)] for each in ends]
        is_column = np.abs(along[:, 1:2]) >= (VERTICAL if self.is_spatial else UPRIGHT)
        outwards = np.where(start[:, :1] + end[:, :1] <= 2 * middle, [-1.0, 0, 0], [1.0, 0, 0])
        webs, every = {}, local_axes(along, np.where(is_column, outwards, [0, 1.0, 0]))
        for (name, member), axes in zip(self.members.items(), every, strict=True):
            roll = member.placement.roll.value if member.placement.roll else 0
            web = math.cos(roll) * axes[1] + math.sin(roll) * axes[2]
            webs[name] = vector(-web if member.placement.flip else web)
        return webs


def _greatest_inertia(member: MemberSpec) -> float:
    given = member.candidates.sections if member.candidates else (member.given.section,)
    return max(each.section.properties[key] for each in given for key in ("I_x", "I_y"))


def _sheared(rigidity: Rigidity, given: GivenSection, E: float) -> Rigidity:
    if isinstance(given.section, StandIn):  # its shape says nothing, and it has its own
        return rigidity
    G = E / (2 + 2 * _POISSON)
    along_y, along_x = shear_areas(given.section.shape, given.section.properties["A"])
    return rigidity._replace(GA_y=G * along_y, GA_x=G * along_x)


def at_nodes(
    structure: Structure, load: PointLoad | SpreadLoad, ends: tuple[str, str] | None = None
) -> Iterable[NodeLoad]:
    """The load as a simply supported bar hands it to its nodes, or to other `ends` in its line."""
    force, about_origin = structure.resultant(load).reshape(2, 3)
    start, end = ends or structure.bars[load.bar].ends
    length = math.dist(structure.nodes[start], structure.nodes[end])
    along = np.subtract(structure.nodes[end], structure.nodes[start]) / length
    about_start = about_origin - cross(structure.nodes[start], force)
    at_end = along * (force @ along) / 2 + np.divide(cross(about_start, along), length)
    torque = vector((along * (about_start @ along) / 2).round(6))
    return NodeLoad(start, vector(force - at_end), torque), NodeLoad(end, vector(at_end), torque)


def known(name: str, names: Iterable[str], what: str) -> str:
    if name not in names:
        raise InputError(f"unknown {what} '{name}'", suggest(name, names), where_of(name))
    return str(name)


def refuse_bad_geometry(layout: Layout) -> None:
    problems = Problems()
    for name in (*layout.supports, *(n for m in layout.members.values() for n in (m.start, m.end))):
        with problems.collecting():
            known(name, layout.nodes, "node")
    problems.raise_any()
    for name, member in layout.members.items():
        with problems.collecting():
            if math.dist(layout.nodes[member.start], layout.nodes[member.end]) < _SAME_POINT:
                hint = f"its nodes {member.start} and {member.end} are at the same point"
                raise InputError(f"member '{name}' has zero length", hint, member.where)
    joined = {node for member in layout.members.values() for node in (member.start, member.end)}
    for name in layout.nodes:
        with problems.collecting():
            if name not in joined:
                cause = f"node '{name}' is loose: no member starts or ends there"
                hint = "remove it, or split the member that passes through it"
                raise InputError(cause, hint, where_of(name))
    problems.raise_any()


def unjoined_contacts(structure: Structure) -> Iterator[tuple[str, str]]:
    """Each node that lies on a member which does not end there, and so is not joined to it."""
    nodes, points = list(structure.nodes), np.array(list(structure.nodes.values()))
    for name, bar in structure.bars.items():
        length, way = structure.length(name), np.array(structure.direction(name))
        apart = ((points - structure.point(name, length / 2)) ** 2).sum(axis=1)
        near = np.flatnonzero(apart <= (length / 2 + 1e-3) ** 2)
        offsets = points[near] - structure.nodes[bar.start]
        gaps = np.linalg.norm(offsets - np.outer((offsets @ way).clip(0, length), way), axis=1)
        touching = (nodes[near[i]] for i in np.flatnonzero(gaps < 1e-3))
        yield from ((node, name) for node in touching if node not in bar.ends)


def within_length(distance: float, length: float, key: str, where: Location | None) -> float:
    """A distance along a bar. One that overshoots by rounding alone is its end."""
    if distance > length * (1 + 1e-3):
        raise InputError(f"'{key}' is past the end, which is at {length:.4g} m", "", where)
    return min(distance, length)
