"""Of the many ultimate states of a large structure, solves those that can govern.

All are superposed in first order, with their slack ties. Those that give an extreme demand on any
bar or support are solved by the code's method. So is any other that may pass the extreme of its
kind of bar or support, once it is given a margin for what that method adds.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.model import Array
from calcdoc.structures.rules.demands import Demands
from calcdoc.structures.rules.elastic import ElasticModel
from calcdoc.structures.rules.state import State

# A state stands for another that passes it, at one bar or support, by less than this share
SAME = 0.005
# or by less than these shares of the greatest of its kind, and of the scale of that demand.
_SLIGHT, _TRACE = 0.003, 0.0005
# Between the variants that were solved, both are this much less.
_CLOSER = 0.5
# A demand under this share of its scale, in its whole kind, takes no margin.
_MINOR = 0.4
_AT_ONCE = 16
# The first-order demands of all the states are kept if they are fewer numbers than this.
_MOST_KEPT = 25e6


class Outcome(NamedTuple):
    """The states that a code's method makes of one, and the names of those that cannot govern."""

    kept: list[State]
    dropped: Sequence[str] = ()


class _Solved(NamedTuple):
    """A state's demands in first order, and what its method adds to them."""

    names: list[str]
    first: Array
    added: Array


class ExtremeStates:
    """`solve` gives what the code's method makes of a state."""

    def __init__(
        self, model: ElasticModel, states: Sequence[State], solve: Callable[[State], list[State]]
    ) -> None:
        self._states, self._solve = states, solve
        self._superposed, self._demands = model.superposed, Demands(model)
        self._amounts = self._superposed.amounts([state.factors for state in states])
        winds = {case.name for case in model.problem.combinations.cases if case.kind == "W"}
        self._is_calm = np.array([winds.isdisjoint(each.combination.factors) for each in states])
        one = self._superposed.sample(self._amounts[:1])
        self._kinds = self._demands.kinds(one)
        self._every: NDArray[np.float32] | None = None
        self._greatest, self._givers = self._extremes()
        pooled = np.abs(self._pooled(self._greatest))
        self._scales = self._demands.scales(one, pooled)
        self._slight = np.maximum(_SLIGHT * pooled, _TRACE * self._scales)
        self._solved: dict[int, _Solved] = {}
        self._reached = np.full(len(self._kinds), np.finfo(float).min / 2)
        # The variants that may be kept, by name. Each demand's `_holders` gave what was `_reached`.
        self._kept: dict[str, State] = {}
        self._rivals: dict[str, Array] = {}
        self._holders = np.full(len(self._kinds), "", dtype=object)
        self._plain = self._reached.copy()

    def outcomes(self) -> dict[int, Outcome]:
        """By the position of each state that can govern."""
        rows = self._givers
        covers = [first >= self._needed(self._greatest) for _, first in self._first_order(rows)]
        for index in _cover(np.vstack(covers)):
            self._enter(rows[index])
        # Once a state is unstable no member can pass, whatever the others give.
        while not self._has_failed() and self._enter_the_doubtful():
            pass
        needed, rivals = self._needed(self._reached, _CLOSER), list(self._rivals)
        reaches = np.reshape(list(self._rivals.values()), (-1, len(needed))) >= needed
        for index in {*range(len(rivals))}.difference(_cover(reaches & (self._plain < needed))):
            del self._kept[rivals[index]]
        return {
            row: Outcome(
                [self._kept[name] for name in own.names if name in self._kept],
                [name for name in own.names if name not in self._kept],
            )
            for row, own in self._solved.items()
        }

    def _needed(self, greatest: Array, share: float = 1) -> Array:
        """What a state must reach to stand for the one that gives the `greatest` of a demand."""
        allowed = np.maximum(SAME * np.abs(greatest), self._slight)
        return np.asarray(greatest - share * allowed)

    def _has_failed(self) -> bool:
        return any(state.failure for state in self._kept.values())

    def _enter(self, row: int) -> None:
        states, (first,) = self._solve(self._states[row]), next(self._first_order([row]))[1]
        self._kept |= {each.name: each for each in states}
        after, sound = first, [each for each in states if not each.failure]
        if sound:
            sample = self._superposed.sample_of([each.solved for each in sound])
            demands = self._demands.of(sample, self._is_calm[[row]])
            after = np.maximum(first, demands.max(axis=0))
            for state, own in zip(sound, demands, strict=True):
                self._rank(state, own)
        for name in self._rivals.keys() - set(self._holders):
            del self._rivals[name], self._kept[name]
        self._solved[row] = _Solved([each.name for each in states], first, after - first)

    def _rank(self, state: State, demands: Array) -> None:
        """An imperfect variant or a first-order twin is kept only while it gives an extreme."""
        self._holders[demands > self._reached] = state.name
        self._reached = np.maximum(self._reached, demands)
        if state.lean or state.floor:
            self._rivals[state.name] = demands
        else:
            self._plain = np.maximum(self._plain, demands)

    def _enter_the_doubtful(self) -> bool:
        """Solves the states that their margin takes past an extreme, and says if there were any.

        The margin is what the method added to the most similar state. It grows as they differ, up
        to the most that it added to any.
        """
        before = len(self._solved)
        most = np.max([each.added for each in self._solved.values()], axis=0)
        limits = self._limits()
        is_major = (limits > _MINOR * self._scales) & (self._kinds >= 0)
        columns = np.flatnonzero((self._greatest + most > limits) & is_major)
        rows, firsts = list[int](), []
        for part, demands in self._first_order(range(len(self._states))):
            is_near = (demands[:, columns] + most[columns] > limits[columns]).any(axis=1)
            rows += compress(part, is_near)
            firsts.append(demands[np.ix_(is_near, columns)])
        first, most = np.vstack(firsts), most[columns]
        places = self._places[rows]
        sizes = np.linalg.norm(places, axis=1).clip(min=1e-12)
        nearest, margins, seen = np.full(len(rows), np.inf), 0 * first, set[int]()
        while rows and not self._has_failed():
            for row in sorted(self._solved.keys() - seen):
                seen.add(row)
                apart = np.linalg.norm(places - self._places[row], axis=1) / sizes
                is_nearer, own = apart < nearest, self._solved[row]
                nearest[is_nearer] = apart[is_nearer]
                grown = (first[is_nearer] - own.first[columns]).clip(min=0) / limits[columns]
                # Second order goes with the square of the loads.
                unlike = 2 * apart[is_nearer, None] + grown
                margins[is_nearer] = np.minimum(own.added[columns] + most * unlike, most)
            excess = ((first + margins) / limits[columns]).max(axis=1)
            excess[[row in seen for row in rows]] = 0
            if excess.max() <= 1:
                break
            self._enter(rows[int(excess.argmax())])
            limits = self._limits()
        return len(self._solved) > before

    def _limits(self) -> Array:
        """For each demand, the most that its kind has been given, and a slight allowance."""
        return self._pooled(np.maximum(self._greatest, self._reached)) + self._slight

    @cached_property
    def _places(self) -> Array:
        """A point for each state, as far from the others as their stresses are."""
        units = np.array_split(
            np.eye(self._amounts.shape[1]), 1 + self._amounts.shape[1] // _AT_ONCE
        )
        stresses = np.vstack([self._demands.stresses(self._superposed.sample(u)) for u in units])
        return np.asarray(self._amounts @ np.transpose(np.linalg.qr(stresses.T, mode="r")))

    def _first_order(self, rows: Sequence[int]) -> Iterator[tuple[list[int], Array]]:
        for start in range(0, len(rows), _AT_ONCE):
            own = list(rows[start : start + _AT_ONCE])
            if self._every is not None:
                yield own, self._every[own].astype(float)
            else:
                sample = self._superposed.sample(self._amounts[own])
                yield own, self._demands.of(sample, self._is_calm[own])

    def _extremes(self) -> tuple[Array, list[int]]:
        """The greatest of each demand, and the states that give one."""
        greatest, givers = np.full(len(self._kinds), -np.inf), np.zeros(len(self._kinds), int)
        shape = len(self._states), len(self._kinds)
        every = np.empty(shape, np.float32) if math.prod(shape) < _MOST_KEPT else None
        for rows, demands in self._first_order(range(len(self._states))):
            most = demands.max(axis=0)
            grown = np.flatnonzero(most > greatest)
            greatest[grown], givers[grown] = most[grown], rows[0] + demands[:, grown].argmax(axis=0)
            if every is not None:
                every[rows] = demands
        self._every = every
        return greatest, np.unique(givers).tolist()

    def _pooled(self, values: Array) -> Array:
        """For each demand, the greatest value of its kind."""
        most = np.full(self._kinds.max() + 2, -np.inf)
        np.maximum.at(most, self._kinds, values)
        return np.where(self._kinds < 0, values, most[self._kinds])


def _cover(reaches: NDArray[np.bool_]) -> Iterator[int]:
    """Few rows that together reach every column that any does."""
    reaches = reaches[:, reaches.any(axis=0)]
    while reaches.size:
        yield (best := int(reaches.sum(axis=1).argmax()))
        reaches = reaches[:, ~reaches[best]]
