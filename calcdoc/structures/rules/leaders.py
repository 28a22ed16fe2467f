"""Guesses, from first-order forces, the few bars and combinations that will size a structure.

Nothing rests on a guess: what it misses, the final check finds.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.codes.combining.load_cases import Combination, Factors
from calcdoc.structures.rules.states import Analysis

_AT_ONCE = 64
_BUCKLING = 3  # how many times a compression weighs, beside the moments


class Leaders(NamedTuple):
    """`bars` are by group."""

    bars: dict[str, list[str]]
    ultimate: list[Combination]
    service: list[Combination]


class _Effects(NamedTuple):
    """N and the greatest moments by [combination, bar], and how far the bar's ends move."""

    combinations: list[Combination]
    N: Array
    moments: Array
    moved: Array


def leaders_of(analysis: Analysis, groups: Mapping[str, Sequence[str]]) -> Leaders:
    problem, index = analysis.problem, analysis.solver.mesh.bar_index
    members, spans = problem.layout.members, problem.spans
    bars, found = dict[str, list[str]](), _effects(analysis, problem.combinations.ultimate)
    ultimate, service = set[int](), set[int]()
    for group, names in groups.items():
        columns = [index[name] for name in names]
        lengths = np.array([spans[name].length for name in names])
        N, radius = found.N[:, columns], analysis.sections[names[0]].section.properties["r_x"]
        pushed, bent = (-N).clip(min=0), found.moments[:, columns] / radius
        places = _greatest(pushed * lengths**2, _BUCKLING * pushed + bent, N + bent)
        ultimate |= {row for row, _ in places}
        own = [*(column for _, column in places), int(lengths.argmax())]
        bars[group] = list(dict.fromkeys(names[column] for column in own))
    limited = {g: [name for name in names if members[name].service] for g, names in groups.items()}
    moving = _effects(analysis, problem.combinations.service if any(limited.values()) else [])
    for group, names in limited.items():
        columns = [index[name] for name in names]
        for row, column in _greatest(moving.moved[:, columns], moving.moments[:, columns]):
            service.add(row)
            bars[group] = list(dict.fromkeys([*bars[group], names[column]]))
    few = [found.combinations[row] for row in sorted(ultimate)] or problem.combinations.ultimate
    return Leaders(bars, few, [moving.combinations[row] for row in sorted(service)])


def _effects(analysis: Analysis, combinations: list[Combination]) -> _Effects:
    every = [
        each._replace(name=each.name + f"_{number}" * bool(number), factors=factors, variants=())
        for each in combinations
        for number, factors in enumerate((each.factors, *each.variants))
    ]
    mesh = analysis.solver.mesh
    found = np.zeros((3, len(every), len(mesh.lengths)))
    for rows, N, moments, moved in _in_first_order(analysis, [each.factors for each in every]):
        found[:, rows] = N, moments, np.linalg.norm(moved, axis=2)[:, mesh.ends].max(axis=2)
    return _Effects(every, *found)


def _in_first_order(
    analysis: Analysis, sums: list[Factors]
) -> Iterator[tuple[slice, Array, Array, Array]]:
    if analysis.problem.layout.is_spatial and sums:
        amounts = analysis.superposed.amounts(sums)
        for rows in (slice(first, first + _AT_ONCE) for first in range(0, len(sums), _AT_ONCE)):
            forces, _, moved = analysis.superposed.sample(amounts[rows])
            yield rows, forces[0, :, 0], np.abs(forces[4:]).sum(axis=0).max(axis=1), moved
        return
    for row, factors in enumerate(sums):
        with suppress(UnstableError):
            solution = analysis.first_order(factors)
            N, _, V, M = solution.start_forces[:4, None]
            # A load on the span gives about a quarter of the end shear times the length.
            moments = np.maximum(np.abs(M), np.abs(M + V * analysis.solver.mesh.lengths / 4))
            yield slice(row, row + 1), N, moments, solution.shape.displacements[None, :, :3]


def _greatest(*measures: Array) -> list[tuple[int, int]]:
    """The row and the column at which each is greatest, if it is anywhere above zero."""
    acting = (each for each in measures if each.max(initial=0) > 0)
    return [divmod(int(each.argmax()), each.shape[1]) for each in acting]
