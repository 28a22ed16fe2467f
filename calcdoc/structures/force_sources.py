"""The places whose forces later items take in every combination: `P1.A`, `P1.V1`, `P1.V1.start`."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from calcdoc.analysis.frames.model import Array, Structure
from calcdoc.analysis.frames.results import Solution
from calcdoc.codes.forces.force_references import moment_factor
from calcdoc.codes.forces.origin import Duty, Origin
from calcdoc.codes.forces.places import (
    KEYS_ACROSS,
    Amplified,
    FirstOrder,
    ForceSource,
    Loads,
    ModelledBar,
    PlaceForces,
    RestingBars,
)
from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import MOMENT
from calcdoc.sheet import Sheet
from calcdoc.structures import footing, seismic_joints
from calcdoc.structures.model.members import computed
from calcdoc.structures.rules import purlins, typed_stability
from calcdoc.structures.rules.combining import ENVELOPES
from calcdoc.structures.rules.critical_lengths import Axis
from calcdoc.structures.rules.force_sets import ForceSet, as_diagram, force_sets, holds_second_order
from calcdoc.structures.rules.spare_torques import spare_torques
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.rules.unbraced import length_keys

# The index of each end in a member's diagrams.
ENDS = {"start": 0, "end": -1}
# Below this, in N or N·m, a force down the slope is the solver's noise.
_NOISE = 1e-3
_NO_FORCE = "(0 kN)"


def publish_sources(s: Sheet, analysis: Analysis) -> None:
    structure, sources = analysis.structure, _Sources(s, analysis)
    bars = {name: sources.bar(name) for name in structure.bars}
    is_spatial = analysis.problem.layout.is_spatial
    if analysis.problem.layout.order == 1 and not analysis.problem.layout.is_beam:
        s.publish(FirstOrder(partial(_factor, s)))
    loads, members = _loads(s, analysis), analysis.problem.layout.members
    for node in map(str, structure.supports):
        at = Origin("reference", s.key, node, axes="global", extent="support")
        standing = list(structure.meeting[node])
        columns = [bars[name] for name in standing if structure.is_upright(name)]
        sets = partial(sources.at_point, at, node, standing)
        source = ForceSource(sets, "F_y", "F_x", "M_z", next(iter(columns), None), loads=loads)
        source = source._replace(
            owed=partial(sources.owed_at_support, at, standing),
            in_state=partial(sources.in_state, at, node, standing),
            standing=bars[footing.standing_on(structure, node)],
            feet=(footing.foot_at(structure, node),),
        )
        if is_spatial:
            column = bars[footing.standing_on(structure, node)] if columns else None
            source = _under_its_column(source._replace(bar=column), structure, node)
        s.publish(source, node)
        resting = ({**members[n].keys, "section": analysis.sections[n]} for n in standing)
        s.publish(RestingBars(tuple(resting), analysis.problem.layout.pieces), node)
    for name, bar in structure.bars.items():
        at = Origin("reference", s.key, name, axes="bar")
        whole = ForceSource(partial(sources.along, at), "N", "V", "M", bars[name], is_spatial)
        whole = seismic_joints.with_duties(whole._replace(loads=loads), s, analysis, at)
        s.publish(whole.in_axes(axes_of(s.code)), name)
        for end, node in zip(ENDS, bar.ends, strict=True):
            own = at._replace(place=f"{name}.{end}", extent="end")
            sets = partial(sources.at_point, own, node, [name])
            source = whole._replace(
                sets=sets,
                in_state=partial(sources.in_state, own, node, [name]),
                peak_axial=partial(sources.peak_axial, name, ENDS[end]),
            )
            source = seismic_joints.with_duties(source, s, analysis, own)
            source = source._replace(owed=partial(sources.with_bracing, own, node, source.owed))
            s.publish(source.in_axes(axes_of(s.code)), own.place)


def _loads(s: Sheet, analysis: Analysis) -> Loads:
    every = analysis.problem.combinations
    winds = [case.name for case in every.cases if case.nature == "W"]
    factors = (abs(each.factors.get(name, 0)) for each in every.service for name in winds)
    has_earthquake = any(case.nature == "E" for case in every.cases)
    shaking = seismic_joints.shaking(s, analysis)
    return Loads(bool(winds), max(factors, default=0), has_earthquake, shaking)


def _under_its_column(source: ForceSource, structure: Structure, node: str) -> ForceSource:
    """A support in space gives its reaction in the axes of its column, and M_y is its torque."""
    is_along_x = not footing.web_in_plan(structure, node)[2]
    return source._replace(
        shear="V_strong",
        moment="M_strong",
        is_spatial=True,
        across=("V_weak", "M_weak", "M_y"),
        global_names={name: own * is_along_x for own, name in footing.TURNED.items()},
    )


def _factor(s: Sheet, state: str, place: str) -> float:
    """The greatest factor on a moment at that place, in one ultimate state or in the envelopes."""
    source = s.published(ForceSource, place)
    sets = source.sets(False) if source else ()
    own = (each for each in sets if state in (each.origin.combination, *ENVELOPES))
    return max((max(moment_factor(each), each.sway()) for each in own), default=1)


@dataclass(frozen=True)
class _Sources:
    s: Sheet
    analysis: Analysis
    _spare: dict[str, bool] = field(default_factory=dict)

    def bar(self, name: str) -> ModelledBar:
        analysis = self.analysis
        member, length = analysis.problem.layout.members[name], analysis.structure.length(name)

        def longer_than(inputs: Any, axis: Axis) -> float | None:
            sets = force_sets(analysis, name, analysis.problem.rules.diagram_intervals)
            return typed_stability.longer_than(self.s, member, analysis, sets, inputs, axis)

        section = analysis.sections[name].section
        unbraced = cache(lambda: length_keys(self.s.scratch(), member, analysis))
        bars, key = analysis.structure.bars, self.s.key
        rigid_with = [
            [
                f"{key}.{other}.{'start' if bars[other].start == node else 'end'}"
                for other in analysis.structure.meeting[node]
                if other != name and not bars[other].hinges[bars[other].ends.index(node)]
            ]
            for node in bars[name].ends
        ]
        axes = analysis.structure.axes(name)[:2].tolist()
        place = f"{key}.{name}"
        found = ModelledBar(place, length, section, unbraced, longer_than, axes, rigid_with)
        return found._replace(steel=member.given.steel, built=member.built)

    def peak_axial(self, bar: str, end: int) -> float | None:
        """Of a second-order analysis, which nothing amplifies."""
        solved = [state.solved for state in self._states(False)]
        if self.analysis.problem.layout.order == 1 or not solved:
            return None
        index = solved[0].shape.mesh.bar_index[bar]
        return max(abs(float(each.end_tension[index, end])) for each in solved)

    @cached_property
    def _end_tensions(self) -> Array:
        """By [bar, end, sound state]."""
        return np.stack([state.solved.end_tension for state in self.analysis.sound], axis=2)

    def with_bracing(
        self, at: Origin, node: str, owed: Callable[[], Iterable[PlaceForces]]
    ) -> Iterator[PlaceForces]:
        """The end of a strut or a tie also takes the force with which it braces other members."""
        yield from owed()
        bar, _, end = at.place.rpartition(".")
        states, added = self.analysis.sound, self.analysis.as_a_brace(bar)
        for symbol, sign, force in zip(("N_c", "N_t"), (-1, 1), map(math.ceil, added), strict=True):
            if not (force and states):
                continue
            index = states[0].solved.shape.mesh.bar_index[bar], ENDS[end]
            state = states[int((sign * self._end_tensions[index]).argmax())]
            acting = self.in_state(at, node, [bar], state, False)
            if (size := sign * (acting.values["N_t"] - acting.values["N_c"]) + force) > 0:
                total = f"({'-' * (sign < 0)}{acting.formulas['N']} + {force} N)"
                own = {"N_c": _NO_FORCE, "N_t": _NO_FORCE, "N": f"({sign}*{total})", symbol: total}
                name = f"{state.name}_{bar}_r{symbol[-1]}"
                yield acting._replace(
                    name=name,
                    origin=acting.origin._replace(owed=Duty()),
                    values={**acting.values, "N_c": 0, "N_t": 0, symbol: size},
                    formulas={**acting.formulas, **own},
                )

    def owed_at_support(self, at: Origin, bars: Sequence[str]) -> list[PlaceForces]:
        """What an earthquake asks of a base, and not of the foundation under it."""
        if not self.analysis.problem.earthquake:
            return []
        grown = self.at_point(at, at.place, bars, False, with_overstrength=True)
        return [*grown, *seismic_joints.owed_at_support(self.s, self.analysis, at)]

    def at_point(
        self,
        at: Origin,
        node: str,
        bars: Sequence[str],
        in_service: bool,
        *,
        with_overstrength: bool = False,
    ) -> list[PlaceForces]:
        """The forces at a support or at an end, in each state that has some."""
        states = self._states(in_service)
        if at.extent == "support" and (plan := self.analysis.problem.earthquake):
            states = [
                one for one in states if plan.is_amplified(one.combination) == with_overstrength
            ]
        own = (each for each in states if not _adds_nothing(each, states, at))
        return [self.in_state(at, node, bars, state, in_service) for state in own]

    def in_state(
        self, at: Origin, node: str, bars: Sequence[str], state: State, in_service: bool
    ) -> PlaceForces:
        values = _forces(state.solved, at)
        axial, sign = ("F_y", -1) if at.extent == "support" else ("N", 1)
        tension = sign * values.pop(axial)
        values = {"N_c": max(-tension, 0), "N_t": max(tension, 0), **values}
        values |= self._down_the_slope(state, at)
        path = f"{at.source}.{state.name}.{at.place}"
        also = (name for own, name in footing.TURNED.items() if own in values)
        formulas = {symbol: f"{path}.{symbol}" for symbol in (axial, *values, *also)}
        # Moments balance at a node, so its rigid ends all take the greatest factor.
        amplified = self._amplified(state, self._rigid_at(node), bars)
        origin, sway = self._origin(at, state, bars[0]), self._sway(state, in_service)
        if not in_service and at.place not in self._spare:
            self._spare[at.place] = self._has_spare_torque(at, bars)
        is_spare = not in_service and self._spare[at.place]
        found = PlaceForces(state.name, origin, values, formulas, amplified, sway)
        return found._replace(has_spare_torque=is_spare)

    def _has_spare_torque(self, at: Origin, bars: Sequence[str]) -> bool:
        """At a support, it must all come from a vertical column, with no load on the node."""
        analysis = self.analysis
        if at.extent != "support":
            return bars[0] in spare_torques(analysis)
        structure = analysis.structure
        rigid = [name for name in bars if not all(map(all, structure.bars[name].releases))]
        if len(rigid) != 1 or rigid[0] not in spare_torques(analysis):
            return False
        end = -structure.bars[rigid[0]].ends.index(at.place)
        return all(
            abs(each.reactions[at.place][4]) <= 1.05 * abs(each.diagrams(rigid[0]).T[end]) + _NOISE
            for each in (state.solved for state in analysis.sound)
        )

    def along(self, at: Origin, in_service: bool) -> list[PlaceForces]:
        """A member's greatest forces and its diagram, as the structure gives them to its check."""
        analysis = self.analysis
        states = [state for state in self._states(in_service) if not state.failure]
        sets = force_sets(analysis, at.place, analysis.problem.rules.diagram_intervals, states)
        member, section = analysis.problem.layout.members[at.place], analysis.sections[at.place]
        twist = purlins.twist_factor(self.s.scratch(), member, section, sets)
        twist = twist if isinstance(twist, int) else 2
        return [one for each in sets for one in self._by_sign(at, each, twist, in_service)]

    def _by_sign(
        self, at: Origin, found: ForceSet, twist: int, in_service: bool
    ) -> Iterator[PlaceForces]:
        state = found.state
        path, diagrams = f"{at.source}.{state.name}.{at.place}", state.solved.diagrams(at.place)
        N = f"{path}.N_{'max' if found.N > 0 else 'min'}" if found.N else _NO_FORCE
        V = "V_max" if diagrams.V.max() >= -diagrams.V.min() else "V_min"
        values = {"N_c": max(-found.N, 0), "N_t": max(found.N, 0), "V": found.V}
        formulas = {"N": N, "N_c": _NO_FORCE, "N_t": _NO_FORCE, "V": f"{path}.{V}"}
        formulas |= {"N_t": N} if found.N > 0 else {"N_c": f"(-{N})"} if found.N else {}
        about_y = as_diagram(found.about_y) if found.about_y is not None else ()
        if found.about_y is not None:
            for name in KEYS_ACROSS:
                along = getattr(diagrams, name)
                extreme, sign = ("max", 1) if along.max() >= -along.min() else ("min", -1)
                values[name] = sign * getattr(found, name)
                peak = f"{path}.{name}_{extreme}"
                formulas[name] = peak if values[name] else f"(0*{peak})"
        elif found.M_y:
            values |= {"V_x": twist * found.V_x, "M_y": twist * found.M_y}
            formulas |= {name: f"({twist}*{path}.{name})" for name in ("V_x", "M_y")}
        origin, sway = self._origin(at, state, at.place), self._sway(state, in_service)
        amplified = self._amplified(state, [at.place], [at.place])
        diagram = tuple(computed(moment, self.s.unit(MOMENT)) for moment in found.diagram)
        extremes = {"M_max": float(found.M.max()), "M_min": float(found.M.min())}
        greater, lesser = sorted(extremes, key=lambda name: -abs(extremes[name]))
        for name in (greater, lesser) if extremes[greater] * extremes[lesser] < 0 else (greater,):
            yield PlaceForces(
                found.name + "_m" * (name == lesser),
                origin,
                values | {"M": extremes[name]},
                formulas | {"M": f"{path}.{name}"},
                amplified,
                sway,
                diagram,
                is_lesser=name == lesser,
                has_spare_torque=not in_service and at.place in spare_torques(self.analysis),
                about_y=tuple(computed(moment, self.s.unit(MOMENT)) for moment in about_y),
            )

    def _states(self, in_service: bool) -> list[State]:
        every = self.analysis.service if in_service else self.analysis.ultimate
        return [state for state in every if state.solution]

    def _origin(self, at: Origin, state: State, bar: str) -> Origin:
        is_amplified = at.extent != "support" and holds_second_order(bar, self.analysis)
        is_ultimate = state.floor or state.order == "second"
        at = at._replace(is_amplified=is_amplified and is_ultimate)
        return at._replace(combination=state.name, order=state.order)

    def _sway(self, state: State, in_service: bool) -> Callable[[], float]:
        return lambda: 1 if in_service else typed_stability.own_sway(self.analysis, state)

    def _rigid_at(self, node: str) -> list[str]:
        bars, meeting = self.analysis.structure.bars, self.analysis.structure.meeting[node]
        return [name for name in meeting if not bars[name].hinges[bars[name].ends.index(node)]]

    def _amplified(self, state: State, bent: Sequence[str], pushed: Sequence[str]) -> Amplified:
        """The greatest factors that those members' checks gave to a first-order state."""
        if self.analysis.problem.layout.order == 2 or not any(
            state is each for each in self.analysis.sound
        ):
            return Amplified()

        def given(bars: Sequence[str], states: Sequence[State]) -> list[Amplified]:
            paths = (f"{bar}.{each.name}" for bar in bars for each in states)
            return [found for path in paths if (found := self.s.published(Amplified, path))]

        # B_2 is the same in every set of a member, and some sets are not checked.
        B_1 = [each.B_1 for each in given(bent, [state]) if each.B_1]
        B_2 = [each.B_2 for each in given(bent, self.analysis.sound) if each.B_2]
        B_2 *= not state.is_swayed
        return Amplified(
            max(B_1, key=lambda step: step.value, default=None),
            max(B_2, key=lambda step: step.value, default=None),
            max((each.axial for each in given(pushed, [state])), default=1),
        )

    def _down_the_slope(self, state: State, at: Origin) -> dict[str, float]:
        """A purlin's forces in the plane of the roof."""
        if not self.analysis.down_slope:
            return {}
        _, shear, moment = _forces(self.analysis.down_slope.solve(state.factors)[0], at).values()
        return {name: v * (abs(v) > _NOISE) for name, v in (("V_x", shear), ("M_y", moment))}


def _forces(solution: Solution, at: Origin) -> dict[str, float]:
    """The forces at a place, by their names: three in a plane, and six in space."""
    is_spatial = solution.structure.motion == "space"
    if at.extent == "support":
        F_x, F_y, _, _, M_y, M_z = map(float, reaction := solution.reactions[at.place])
        if not is_spatial:
            return {"F_x": F_x, "F_y": F_y, "M_z": M_z}
        return {"F_y": F_y, **footing.turned(solution.structure, at.place, reaction), "M_y": M_y}
    bar, _, end = at.place.rpartition(".")
    diagrams = solution.diagrams(bar)
    names = ("N", "V", "M", *KEYS_ACROSS * is_spatial)
    return {name: float(getattr(diagrams, name)[ENDS[end]]) for name in names}


def _adds_nothing(twin: State, states: Sequence[State], at: Origin) -> bool:
    """Whether it is a first-order twin, none of whose forces is the greatest of its combination."""
    if not twin.floor:
        return False
    kin = (each for each in states if each.combination is twin.combination and not each.floor)
    greatest = np.abs([[*_forces(each.solved, at).values()] for each in kin]).max(axis=0)
    return bool((np.abs([*_forces(twin.solved, at).values()]) <= 1.001 * greatest).all())
