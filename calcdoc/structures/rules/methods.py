"""From a combination's first-order solution to the states that its code's method asks for."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array, PointLoad
from calcdoc.analysis.frames.results import Solution
from calcdoc.analysis.frames.runs import unsplit
from calcdoc.analysis.frames.solver import Stiffness
from calcdoc.analysis.frames.sway import Sway
from calcdoc.sheet import Sheet
from calcdoc.structures.rules.elastic import ElasticModel
from calcdoc.structures.rules.notional import horizontal_axes, notional_ways, with_notional
from calcdoc.structures.rules.state import State

# Modes below this factor get an imperfection. Above it, one adds 3 % at most to a chord.
SENSITIVE = 10
# Above this factor, sway adds less than 2 %.
_STEADY = 50
# The lean of each piece in such an imperfection. The second also stands for residual stresses.
_LEAN_IF_SOFTENED, _LEAN = 1 / 500, 1 / 250
_LEAST_SOFTENING = 1e-3
_MOST_STRAIGHTENINGS, _RELAXATION = 20, 0.75
# No change of the axial forces in second order uses up this critical factor.
_FAR = 1.2


class Methods:
    def __init__(self, model: ElasticModel) -> None:
        self._model, self._problem, self._solver = model, model.problem, model.solver
        self._axes = horizontal_axes(model.structure)
        spare = self._problem.method.stiffness * (
            1 - 1 / (self._problem.method.notional_above or 1)
        )
        # The critical factor under which sway grows past the code's limit.
        self._amplifying = 1 / spare if spare > 0 else math.inf
        self._near: dict[float, Solution] = {}

    def solved(self, state: State) -> list[State]:
        if state.failure:
            return [state]
        state = replace(state, buckling=(critical := self._model.buckling(state.factors)))
        self._near = {}
        if not self._problem.is_large:
            is_stable = critical.value > 1
        else:
            share = self._problem.method.stiffness
            is_stable = self._is_far_from_buckling(state, share) or critical.exceeds(1)
        if not is_stable:
            return [replace(state, failure=UnstableError())]
        if self._problem.layout.order == 1:
            return [found for each in self._leaning(state) for found in self._first_order(each)]
        found = self._out_of_true(state)
        if self._is_sensitive(state) and not any(each.failure for each in found):
            found += self._out_of_true(replace(state, name=f"{state.name}_r", reduced=True))
        if self._problem.method.direct:
            found.append(replace(state, name=f"{state.name}_o1", floor=True))
        return found

    def _is_far_from_buckling(self, state: State, share: float) -> bool:
        """Whether a large structure may be solved the quick way, with that share of its stiffness.

        The first trial is that of `_amplifies_much`, which most structures pass.
        """
        first = max(self._amplifying, _FAR / share) if self._amplifying < SENSITIVE else SENSITIVE
        limits = (first, _FAR / share) if self._problem.is_large else ()
        return bool(state.buckling and any(map(state.buckling.exceeds, limits)))

    def _out_of_true(self, state: State) -> list[State]:
        found = list(self._with_notional_loads(state))
        if not any(each.failure for each in found):
            found += self._imperfect(state, self._modes(state, SENSITIVE))
        return found

    def _is_sensitive(self, state: State) -> bool:
        """Whether bending holds the columns upright with so little to spare that yield matters."""
        modes = self._modes(state, self._problem.method.sensitive_below)
        return any(mode.stretching <= 0.5 and self._model.swaying.is_a_lean(mode) for mode in modes)

    def _leaning(self, state: State) -> list[State]:
        """The first-order state with the notional loads each way, if its code asks for them."""
        found = []
        for way, suffix in zip(self._ways(state), ("", "_b", "_c", "_d"), strict=False):
            pushed = replace(self._pushed(state, way), name=state.name + suffix)
            try:
                found.append(replace(pushed, solution=self._model.first_order(pushed.factors)))
            except UnstableError as error:
                found.append(replace(pushed, failure=error))
        return found or [state]

    def _first_order(self, state: State) -> Iterator[State]:
        """Adds what sway does to the bars whose own check cannot amplify it."""
        if state.failure:
            yield state
            return
        problem, modes = self._problem, self._modes(state, _STEADY)
        if modes and problem.rules.amplifies:
            state = replace(state, sway=1 / max(1 - 1 / modes[0].factor, 1e-3))
        yield state
        if problem.rules.amplifies and (not problem.traits.sways or problem.layout.links):
            is_amplified = bool(modes)
        else:
            is_amplified = any(mode.stretching > 0.5 for mode in modes)
        imperfect = list(self._imperfect(state, [m for m in modes if m.factor < SENSITIVE]))
        yield from imperfect
        if is_amplified and not imperfect:
            yield self._second_order(replace(state, name=f"{state.name}_s"))

    def _modes(self, state: State, below: float) -> list[Sway]:
        assert state.buckling
        if state.buckling.at_least >= below:
            return []
        slack = self._model.buckling(state.factors).slack
        return self._model.swaying.modes(state.solved.tension, slack, below)

    def _imperfect(self, state: State, modes: list[Sway]) -> Iterator[State]:
        """The state with the structure out of true, both ways, in the shapes of its modes."""
        swaying, method = self._model.swaying, self._problem.method
        if not self._problem.is_direct:
            modes = [mode for mode in modes if not self._gives_lengths(mode)]
        lean, number = _LEAN_IF_SOFTENED if method.direct else _LEAN, 0
        for shape in swaying.imperfections(modes, len(self._axes) + 1, state.solved.shape.nodes):
            if method.direct and swaying.is_a_lean(shape) and self._notional_covers(state, shape):
                continue
            if method.bow:
                lean = (method.notional if swaying.is_a_lean(shape) else 0) or method.bow
            for way in (1, -1):
                number += 1
                leaning = replace(state, name=f"{state.name}_i{number}", lean=lean)
                yield self._second_order(leaning, swaying.initial(way * lean * shape.slopes))

    def _gives_lengths(self, mode: Sway) -> bool:
        """Whether the buckling lengths of the members that bend in it stand for the mode."""
        swaying, work = self._model.swaying, mode.work.clip(min=0)
        by_links = work @ [piece.is_link for piece in swaying.pieces] / work.sum()
        is_plane = not self._problem.layout.is_spatial
        return mode.stretching <= 0.5 and (by_links < 0.5 or (is_plane and swaying.is_a_lean(mode)))

    def _notional_covers(self, state: State, shape: Sway) -> bool:
        """In space, a lateral load takes notional loads only its own way."""
        method = self._problem.method
        is_slight = 1 - 1 / (method.stiffness * shape.factor) > 1 / (method.notional_above or 1)
        is_every_way = len(self._axes) == 1 or len(self._ways(state)) > 1
        return bool(method.notional) and (is_every_way or is_slight)

    def _with_notional_loads(self, state: State) -> Iterator[State]:
        method, ways = self._problem.method, self._ways(state)
        if len(ways) < 2 or not method.direct:
            found = self._second_order(state)
            needs_notional = len(ways) == 1 and self._amplifies_much(state, found)
            yield self._second_order(self._pushed(state, ways[0])) if needs_notional else found
        suffixes = ("" if method.direct else "_a", "_b", "_c", "_d")
        for way, suffix in zip(ways if len(ways) > 1 else (), suffixes, strict=False):
            yield self._second_order(replace(self._pushed(state, way), name=state.name + suffix))

    def _pushed(self, state: State, way: int) -> State:
        share = self._problem.method.notional
        factors = with_notional(state.factors, self._solver.structure, way, share)
        return replace(state, factors=factors, notional=way)

    def _ways(self, state: State) -> tuple[int, ...]:
        loadings = self._solver.loadings
        weight = sum(
            factor * float(loading.resultant[:3] @ self._axes[0])
            for case, factor in state.factors.items()
            if (loading := loadings.get(f"{case} notional 1"))
        )
        return notional_ways(state, self._axes, weight, self._problem.method.notional)

    def _amplifies_much(self, first: State, second: State) -> bool:
        """Whether sway grows past the code's limit, by the nodes or by the critical factor.

        The spread of a gable can mask the sway of its nodes.
        """
        method = self._problem.method
        if second.failure or math.isinf(method.notional_above):
            return False
        before, after = (
            np.linalg.norm(state.solved.shape.displacements[:, [0, 2]], axis=1).max()
            for state in (first, second)
        )
        assert first.buckling
        is_always = math.isinf(self._amplifying)
        by_factor = (
            first.critical < math.inf if is_always else not first.buckling.exceeds(self._amplifying)
        )
        return bool(by_factor or after > method.notional_above * before / method.stiffness)

    def _second_order(self, state: State, initial: Array | None = None) -> State:
        """A first-order analysis takes P-Δ alone, and leaves P-δ to each member's check."""
        method, bows = self._problem.method, self._problem.layout.order == 2
        share = method.yielded_stiffness if state.reduced else method.stiffness
        state = replace(state, reduced=share < 1, is_swayed=not bows)
        solution, softening = state.solved, self._softening(state.solved)
        near = self._near.get(share, solution) if self._is_far_from_buckling(state, share) else None
        try:
            if not bows and self._split.any():
                initial = self._straightened(state, Stiffness(share, softening), initial)
            for _ in range(10):
                stiffness = Stiffness(share, softening)
                solution = self._solver.solve(
                    state.factors, 2, stiffness, initial, bows=bows, near=near
                )
                near = near and self._near.setdefault(share, solution)
                before, softening = softening, self._softening(solution)
                if all(abs(tau - before.get(name, 1)) < 1e-4 for name, tau in softening.items()):
                    break
        except UnstableError as error:
            return replace(state, failure=error)
        state = replace(state, solution=solution, softened=tuple(softening.items()))
        return replace(state, order="second") if bows else state

    def _straightened(
        self, state: State, stiffness: Stiffness, initial: Array | None
    ) -> Array | None:
        """Adds the shape that cancels the P-δ of a split member's inner nodes: its check has that.

        If the search does not settle, both count, which is safe.
        """
        own: Array | float = 0 if initial is None else initial
        added = np.zeros_like(state.solved.shape.bars.bending)
        for _ in range(_MOST_STRAIGHTENINGS):
            solution = self._solver.solve(state.factors, 2, stiffness, own + added, bows=False)
            wanted = self._model.swaying.straightening(solution.shape) * self._split
            if np.abs(wanted - added).max() <= 1e-3 * np.abs(wanted).max() + 1e-12:
                return own + wanted
            added += _RELAXATION * (wanted - added)
        return initial

    @cached_property
    def _split(self) -> NDArray[np.bool_]:
        """The bars of the pieces that are one member, cut where nothing else meets it."""
        structure, pieces = self._model.structure, self._model.pieces
        members = unsplit(self._problem.layout.skeleton)
        is_cut = {
            bar: set(one.bars) == set(pieces[bar].bars) != {bar} for bar, one in members.items()
        }
        return np.array([is_cut.get(bar, False) for bar in structure.bars])

    def _softening(self, solution: Solution) -> dict[str, float]:
        found: dict[str, float] = {}
        bars, limits, is_uneven = self._softening_members
        # Far below the squash load no code softens, and the sheet need not be asked.
        for index in np.flatnonzero((-solution.end_tension.min(axis=1) > limits) | is_uneven):
            compression = -float(solution.axial(name := bars[index]).min())
            if compression > limits[index]:
                tau = self._model.soften(Sheet(code=self._problem.code), name, compression)
                if tau < 1:
                    found[name] = max(tau, _LEAST_SOFTENING)
                else:  # nor will less soften it
                    limits[index] = compression
        return found

    @cached_property
    def _softening_members(self) -> tuple[list[str], Array, NDArray[np.bool_]]:
        """The bars, the compression from which each may soften, and which have point loads."""
        links, bars = self._problem.layout.links, list(self._model.structure.bars)
        softens = np.array([bool(self._problem.method.softening) and n not in links for n in bars])
        limits = [
            self._model.squash_load(name) / 4 if is_so else math.inf
            for name, is_so in zip(bars, softens, strict=True)
        ]
        loads = (load for case in self._model.structure.loads.values() for load in case)
        pushed = {load.bar for load in loads if isinstance(load, PointLoad)}
        return bars, np.array(limits), softens & [name in pushed for name in bars]
