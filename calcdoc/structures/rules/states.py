"""Solves a structure under each combination, by its code's method."""

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.diagrams import Diagrams, Stack
from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.modes import Buckling, buckling_modes
from calcdoc.codes.combining.load_cases import Combination, Factors
from calcdoc.structures.rules.bracing import Bracing
from calcdoc.structures.rules.critical_lengths import CriticalLengths
from calcdoc.structures.rules.elastic import ElasticModel
from calcdoc.structures.rules.extreme_states import ExtremeStates, Outcome
from calcdoc.structures.rules.holds import Holds, holds_in_space
from calcdoc.structures.rules.methods import Methods
from calcdoc.structures.rules.state import State

# Past this many, tables keep to the states that give an extreme.
MANY_STATES = 24
_MOST_CULPRITS = 6
_FEW_TO_SOLVE = 48
_CLEARLY_LESS = 1 - 1e-7


class Buckled(NamedTuple):
    state: State
    mode: Buckling
    drivers: list[str]


class Analysis(ElasticModel):
    @cached_property
    def ultimate(self) -> list[State]:
        """Those that were solved: of a large structure with many, only those that can govern."""
        return [state for own in self._solved.values() for state in own.kept]

    @cached_property
    def unlisted(self) -> dict[str, State]:
        """The names of the states that are not among those, each with the one that is `loaded`."""
        twin = ("_o1",) * (self.problem.method.direct and self.problem.layout.order == 2)
        found = {state.name + end: state for state in self.left_out for end in ("", *twin)}
        return found | {
            name: self.loaded[row] for row, own in self._solved.items() for name in own.dropped
        }

    @cached_property
    def left_out(self) -> list[State]:
        """The ultimate states that cannot govern. They have no solution until `solved` gives it."""
        return [state for row, state in enumerate(self.loaded) if row not in self._solved]

    @cached_property
    def loaded(self) -> list[State]:
        """Every ultimate combination with each arrangement of its loads, still unsolved."""
        return list(self._varied(self.problem.combinations.ultimate))

    def solved(self, state: State) -> list[State]:
        """The states that the code's method makes of one that is `loaded`."""
        found = self._methods.solved(self._linear(state))
        return [replace(each, name=self._free_name(each)) for each in found]

    @cached_property
    def _methods(self) -> Methods:
        return Methods(self)

    @cached_property
    def _solved(self) -> dict[int, Outcome]:
        """By the position of each in `loaded`. Some checks take only the states of one class."""
        if not (self.problem.is_large and len(self.loaded) > _FEW_TO_SOLVE):
            return {row: Outcome(self.solved(state)) for row, state in enumerate(self.loaded)}
        plan, classes = self.problem.earthquake, dict[bool, dict[int, State]]()
        for row, state in enumerate(self.loaded):
            classes.setdefault(bool(plan and plan.is_amplified(state.combination)), {})[row] = state
        found: dict[int, Outcome] = {}
        for own in classes.values():
            rows, screened = list(own), ExtremeStates(self, list(own.values()), self.solved)
            found |= {rows[index]: outcome for index, outcome in screened.outcomes().items()}
        return dict(sorted(found.items()))

    @cached_property
    def weakest(self) -> State:
        """The first ultimate state of those with the least critical factor."""
        found, *others = self.ultimate
        for state in others:
            own, least = state.buckling, found.critical
            if own and (math.isinf(least) or not own.exceeds(_CLEARLY_LESS * least)):
                found = min(found, state, key=lambda each: each.critical)
        return found

    def _free_name(self, state: State) -> str:
        """A variant gives way to a case or a combination that the project calls `U1_s` itself."""
        name = state.name
        while name in self._taken and name != state.combination.name:
            name += "v"
        return name

    @cached_property
    def _taken(self) -> set[str]:
        every = self.problem.combinations
        names = {each.name for each in (*every.ultimate, *every.service)}
        return names | {case.name for case in every.cases}

    @cached_property
    def service(self) -> list[State]:
        states = list(self._varied(self.problem.combinations.service))
        self.superpose(state.factors for state in states)
        return list(map(self._linear, states))

    @cached_property
    def sound(self) -> list[State]:
        """The ultimate states that are in stable equilibrium."""
        return [state for state in self.ultimate if not state.failure]

    @cached_property
    def lengths(self) -> dict[str, CriticalLengths]:
        """By the axis of the section about which a member buckles."""
        own = CriticalLengths(self, sideways=False)
        is_spatial = self.problem.layout.is_spatial
        return {"x": own, "y": own if is_spatial else CriticalLengths(self, sideways=True)}

    @cached_property
    def bracing(self) -> Bracing:
        """Of a frame in space."""
        return Bracing(self, self.sound, self.sound_stack if self.sound else None)

    def as_a_brace(self, bar: str) -> tuple[float, float]:
        """The compression and the tension that bracing other members adds to it in any state."""
        return self.bracing.forces.get(bar, (0, 0)) if self.problem.layout.is_spatial else (0, 0)

    @cached_property
    def holds(self) -> Holds:
        """In space, whether a brace is stiff enough depends on the forces of what it holds."""
        layout, spans = self.problem.layout, self.problem.spans
        return (
            holds_in_space(layout, spans, self.bracing.held) if layout.is_spatial else super().holds
        )

    @cached_property
    def compressed(self) -> set[str]:
        least = (state.solved.tension.min(axis=1) for state in self.sound)
        pushed = np.min([np.zeros(len(self.structure.bars)), *least], axis=0) < -1
        return {name for name, is_so in zip(self.structure.bars, pushed, strict=True) if is_so}

    @cached_property
    def buckled(self) -> list[Buckled]:
        """The modes that leave each failed state without equilibrium, the lowest first."""
        found = []
        for state in self.ultimate:
            if state.failure and not state.failure.mechanism and state.solution:
                slack = self.solver.slack_when_swaying(state.solution)
                modes = buckling_modes(self.solver, state.solution.tension, slack, _MOST_CULPRITS)
                most = max([1 / self.problem.method.stiffness, *(m.factor for m in modes[:1])])
                reached = (mode for mode in modes if mode.factor <= 1.001 * most)
                found += [Buckled(state, mode, self.drivers(mode)) for mode in reached]
        return sorted(found, key=lambda each: each.mode.factor)

    def drivers(self, mode: Buckling) -> list[str]:
        """The bars of the spans that do at least a tenth of the work of the one that does most."""
        work = dict(zip(self.structure.bars, mode.work, strict=True))
        whole = {name: sum(map(work.__getitem__, self.problem.spans[name].bars)) for name in work}
        least = max(whole.values()) / 10
        return [name for name in work if work[name] > 0 and whole[name] >= least]

    @cached_property
    def failed(self) -> list[State]:
        return [state for state in (*self.ultimate, *self.service) if state.failure]

    @cached_property
    def sound_stack(self) -> Stack:
        return Stack([state.solved for state in self.sound])

    @cached_property
    def service_stack(self) -> Stack:
        return Stack([state.solution for state in self.service if state.solution])

    def envelope(self, bar: str) -> Diagrams:
        """The least and the greatest forces of the sound states, by [extreme, station]."""
        if bar not in self._envelopes:
            x, *forces = self.sound_stack.diagrams(bar)
            extremes = (np.array([each.min(axis=0), each.max(axis=0)]) for each in forces)
            self._envelopes[bar] = Diagrams(x, *extremes)
        return self._envelopes[bar]

    @cached_property
    def _envelopes(self) -> dict[str, Diagrams]:
        return {}

    @cached_property
    def joined(self) -> "Analysis":
        """The same solutions, for checking each split member of a plane frame as one."""
        twin, layout = copy(self), replace(self.problem.layout, joins_splits=True)
        twin.problem = replace(self.problem, layout=layout)
        return twin

    def case(self, name: str) -> State:
        """One load case alone, unfactored."""
        return self._linear(State(name, Combination(name, {name: 1.0}), {name: 1.0}))

    def _linear(self, state: State) -> State:
        try:
            return replace(state, solution=self.first_order(state.factors))
        except UnstableError as error:
            return replace(state, failure=error)

    def _varied(self, combinations: list[Combination]) -> Iterator[State]:
        """Each combination, then its patterns, then its other variants with their own patterns."""
        greatest: Factors = {}
        for each in combinations:
            greatest |= {n: max(abs(f), greatest.get(n, 0)) for n, f in each.factors.items()}
        for each in combinations:
            states = list(self._patterned(each, greatest))
            yield from states
            for number, factors in enumerate(each.variants, start=len(states)):
                variant = Combination(f"{each.name}_{number}", factors, each.citation)
                yield from self._patterned(variant, greatest)

    def _patterned(self, combination: Combination, greatest: Factors) -> Iterator[State]:
        name, whole = combination.name, combination.factors
        yield State(name, combination, whole)
        loads = self.solver.structure.loads
        seen = [[loads[case] for case in whole]]
        for pattern in self.problem.layout.patterns:
            moved = {case: key for case in whole if (key := f"{case} {pattern.loaded}") in loads}
            if pattern.lesser and all(abs(whole[case]) < greatest[case] for case in moved):
                continue
            factors = {moved.get(case, case): factor for case, factor in whole.items()}
            if (acting := [loads[case] for case in factors]) not in seen:
                yield State(f"{name}_{len(seen)}", combination, factors, pattern=pattern.loaded)
                seen.append(acting)
