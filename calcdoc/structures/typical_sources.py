"""The forces of many places together, for a joint that is written once: `P1.columns`."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import NamedTuple, overload

import numpy as np

from calcdoc.analysis.frames.diagrams import Stack
from calcdoc.analysis.frames.model import BALL, Array
from calcdoc.codes.forces.covering import extremes
from calcdoc.codes.forces.places import (
    KEYS_ACROSS,
    ForceSource,
    ForceTable,
    PlaceForces,
    Places,
    Reactions,
)
from calcdoc.codes.registry import axes_of
from calcdoc.sheet import Sheet
from calcdoc.structures import footing
from calcdoc.structures.joint_places import BarEnd, JointPlaces, PlaceSet
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis


class _Place(NamedTuple):
    """`mirrored` are the forces that change sign in the joint's own axes."""

    path: str
    label: str
    source: ForceSource
    values: Callable[[Sequence[State], Stack], Array]
    mirrored: tuple[str, ...]


def publish_typical(s: Sheet, analysis: Analysis, places: JointPlaces) -> None:
    for name, own in places.sets.items():
        source = _Typical(s, analysis, places, own)
        if found := source.of_ends() or source.of_supports():
            s.publish(found, name)


def source_of_ends(
    s: Sheet, analysis: Analysis, places: JointPlaces, own: PlaceSet
) -> ForceSource | None:
    return _Typical(s, analysis, places, own).of_ends()


def end_forces(analysis: Analysis, end: BarEnd, stack: Stack) -> Array:
    """N, V and M, and in space also V_x, M_y and T, by [state, force]."""
    names = ("N", "V", "M", *KEYS_ACROSS * analysis.problem.layout.is_spatial)
    layout, mesh = analysis.problem.layout, analysis.solver.mesh
    if end.bar in layout.links and layout.members[end.bar].releases == (BALL, BALL):
        found = np.zeros((len(stack.start_forces), len(names)))  # it has only an axial force
        found[:, 0] = stack.start_forces[:, 0, mesh.bar_index[end.bar]]
        return found.clip(min=0) if layout.members[end.bar].placement.tension_only else found
    diagrams = stack.diagrams(end.bar)
    return np.column_stack([getattr(diagrams, name)[:, -end.is_last] for name in names])


def support_forces(analysis: Analysis, node: str, states: Sequence[State]) -> Array:
    """The same for a reaction, in the axes of its column. The first is the tension."""
    held = np.array([state.solved.reactions[node] for state in states])
    if not analysis.problem.layout.is_spatial:
        return np.column_stack([-held[:, 1], held[:, 0], held[:, 5]])
    turned = footing.all_turned(analysis.structure, node, held)
    return np.column_stack([-held[:, 1], turned, held[:, 4]])


def _at_end(analysis: Analysis, end: BarEnd, states: Sequence[State], stack: Stack) -> Array:
    return end_forces(analysis, end, stack)


def _at_support(analysis: Analysis, node: str, states: Sequence[State], stack: Stack) -> Array:
    return support_forces(analysis, node, states)


@dataclass(frozen=True)
class _Typical:
    s: Sheet
    analysis: Analysis
    places: JointPlaces
    own: PlaceSet

    def of_ends(self) -> ForceSource | None:
        """Every end is read as a start, so a shear that holds it up is positive."""
        counts, word = Counter(end.node for end in self.own.ends), axes_of(self.s.code).worded
        found = [
            _Place(
                end.place,
                end.node if counts[end.node] == 1 else end.place.replace(".", "_"),
                self._source_at(end.place),
                partial(_at_end, self.analysis, end),
                ("V", word("V_x"), word("T")) * end.is_last,
            )
            for end in self.own.ends
        ]
        return self._joined(found, self.of_supports())

    def of_supports(self) -> ForceSource | None:
        """A column whose top flange faces the other way is the mirror image of the rest."""
        structure, found = self.analysis.structure, []
        for node in self.own.supports:
            source, top = self._source_at(node), structure.axes(self.places.standing[node])[1]
            is_mirrored = top @ footing.web_in_plan(structure, node) < -0.5
            mirrored = (source.shear, source.moment, *source.across[2:] * source.is_spatial)
            values = partial(_at_support, self.analysis, node)
            found.append(_Place(node, node, source, values, mirrored * bool(is_mirrored)))
        joined = self._joined(found, None)
        feet = tuple(foot for each in found for foot in each.source.feet)
        return joined and joined._replace(feet=feet, reactions=cache(self._reactions))

    def _reactions(self, in_service: bool) -> Reactions:
        states = self._states(in_service, with_overstrength=False)
        held = [[state.solved.reactions[node] for node in self.own.supports] for state in states]
        return Reactions(tuple(state.name for state in states), np.array(held))

    def _states(self, in_service: bool, *, with_overstrength: bool) -> list[State]:
        plan = None if with_overstrength else self.analysis.problem.earthquake
        every = self.analysis.service if in_service else self.analysis.ultimate
        return [e for e in every if e.solution and not (plan and plan.is_amplified(e.combination))]

    def _source_at(self, place: str) -> ForceSource:
        source = self.s.published(ForceSource, place)
        assert source
        return source

    def _joined(self, places: list[_Place], supports: ForceSource | None) -> ForceSource | None:
        if not places:
            return None
        first, key = places[0].source, self.s.key
        table = cache(partial(self._table, places))
        rules = [each.source.check_joint for each in places if each.source.check_joint]
        aliases = first.global_names.items()
        return first._replace(
            sets=lambda in_service: _EverySet(table(in_service, False)),
            bar=first.bar and first.bar._replace(rigid_with=((), ())),
            global_names={
                name: own * all(each.source.global_names[name] == own for each in places)
                for name, own in aliases
            },
            owed=cache(lambda: list(_owed(places))),
            check_joint=max(rules, key=_is_for_rigid_joints, default=None),
            places=Places(
                tuple(f"{key}.{each.path}" for each in places),
                table,
                frozenset(f"{key}.{bar}" for bar in self.own.members),
                supports,
                self.analysis.problem.layout.order == 1,
            ),
        )

    def _table(self, places: list[_Place], in_service: bool, with_overstrength: bool) -> ForceTable:
        """A foundation is spared the combinations that an earthquake amplifies for joints."""
        analysis, first = self.analysis, places[0].source
        states = self._states(in_service, with_overstrength=with_overstrength or first.axial == "N")
        symbols = ("N", first.shear, first.moment, *first.across * first.is_spatial)
        if not states:
            return ForceTable((), symbols, np.zeros((0, len(symbols))), (), list[PlaceForces]().pop)
        signs = ([-1 if name in each.mirrored else 1 for name in symbols] for each in places)
        is_sound = [*map(id, states)] == [*map(id, analysis.sound)]
        stack = analysis.sound_stack if is_sound else Stack([state.solved for state in states])
        values = np.vstack(
            [e.values(states, stack) * own for e, own in zip(places, signs, strict=True)]
        )
        names = tuple(f"{each.label}_{state.name}" for each in places for state in states)
        peaks = dict(zip(symbols, map(float, np.abs(values).max(axis=0)), strict=True))
        peaks["N_c"] = peaks["N_t"] = peaks.pop("N")
        is_spare = all(
            each.source.in_state(states[0], in_service).has_spare_torque for each in places
        )

        def one(row: int) -> PlaceForces:
            place, state = places[row // len(states)], states[row % len(states)]
            acting = _mirrored(place.source.in_state(state, in_service), place.mirrored)
            return acting._replace(name=names[row], peaks=peaks, has_spare_torque=is_spare)

        shaken = first.loads.shaking.states if first.loads.shaking else frozenset()
        is_seismic = [state.name in shaken for state in states] * len(places)
        return ForceTable(names, symbols, values, extremes(values), one, is_spare, is_seismic)


def _is_for_rigid_joints(rules: object) -> bool:
    return isinstance(rules, partial) and bool(rules.keywords.get("is_rigid"))


def _mirrored(acting: PlaceForces, symbols: Sequence[str]) -> PlaceForces:
    own = [name for name in symbols if acting.values.get(name)]
    return acting._replace(
        values={**acting.values, **{name: -acting.values[name] for name in own}},
        formulas={**acting.formulas, **{name: f"(-{acting.formulas[name]})" for name in own}},
    )


def _owed(places: list[_Place]) -> Iterator[PlaceForces]:
    """What each place owes beyond the analysis. Of sets that differ only in their axial force,
    the greatest is enough."""
    found: dict[object, tuple[float, str, PlaceForces]] = {}
    for place in places:
        duties = (each for each in place.source.owed() if each.origin.owed)
        for acting in (_mirrored(each, place.mirrored) for each in duties):
            N_c, N_t, *rest = (
                acting.values[n] for n in dict.fromkeys(("N_c", "N_t", *acting.values))
            )
            key = (N_t > 0, acting.origin.owed, *(round(each) for each in rest))
            if key not in found or N_c + N_t > found[key][0]:
                found[key] = (N_c + N_t, place.label, acting)
    for _, label, acting in found.values():
        yield acting._replace(name=f"{label}_{acting.name}")


class _EverySet(Sequence[PlaceForces]):
    """The sets of a table, each made when it is read."""

    def __init__(self, table: ForceTable) -> None:
        self._table = table

    def __len__(self) -> int:
        return len(self._table.names)

    @overload
    def __getitem__(self, index: int) -> PlaceForces: ...
    @overload
    def __getitem__(self, index: slice) -> list[PlaceForces]: ...
    def __getitem__(self, index: int | slice) -> PlaceForces | list[PlaceForces]:
        rows = range(len(self))[index]
        return self._table.one(rows) if isinstance(rows, int) else list(map(self._table.one, rows))
