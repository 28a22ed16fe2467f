"""Guesses, from first-order end forces, the few bars and combinations that will size a structure.

Nothing rests on a guess: what it misses, the final check finds.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.diagrams import Stack
from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.codes.combining.load_cases import Combination
from calcdoc.structures.rules.states import Analysis

_MIXES = (1, 5)  # how many times a compression weighs, beside the moments


class Leaders(NamedTuple):
    """`bars` are by group."""

    bars: dict[str, list[str]]
    ultimate: list[Combination]
    service: list[Combination]


def leaders_of(analysis: Analysis, groups: Mapping[str, Sequence[str]]) -> Leaders:
    every, members = analysis.problem.combinations, analysis.problem.layout.members
    solved, stack = _solved(analysis, every.ultimate)
    bars, rows = dict[str, list[str]](), set[int]()
    for group, names in groups.items():
        places = list(_greatest(_demands(analysis, stack, names))) if stack else []
        longest = max(names, key=lambda name: analysis.problem.spans[name].length)
        bars[group] = list(dict.fromkeys([*(names[bar] for _, bar in places), longest]))
        rows |= {row for row, _ in places}
    ultimate = [solved[row] for row in sorted(rows)] or every.ultimate
    limited = {g: [name for name in names if members[name].service] for g, names in groups.items()}
    solved, stack = _solved(analysis, every.service if any(limited.values()) else [])
    rows = set()
    for group, names in limited.items():
        if stack and names:
            moved = list(_greatest(_moves(analysis, stack, names)))
            bars[group] = list(dict.fromkeys([*bars[group], *(names[bar] for _, bar in moved)]))
            rows |= {row for row, _ in (*moved, *_greatest(_demands(analysis, stack, names)[:2]))}
    return Leaders(bars, ultimate, [solved[row] for row in sorted(rows)])


def _solved(
    analysis: Analysis, combinations: list[Combination]
) -> tuple[list[Combination], Stack | None]:
    solved, solutions = [], []
    for each in combinations:
        for number, factors in enumerate((each.factors, *each.variants)):
            with suppress(UnstableError):
                solutions.append(analysis.first_order(factors))
                name = f"{each.name}_{number}" if number else each.name
                solved.append(each._replace(name=name, factors=factors, variants=()))
    return solved, Stack(solutions) if solutions else None


def _demands(analysis: Analysis, stack: Stack, names: Sequence[str]) -> list[Array]:
    """Measures of what may govern, each by [combination, bar]."""
    mesh = analysis.solver.mesh
    columns = [mesh.bar_index[name] for name in names]
    forces, lengths = stack.start_forces[:, :, columns].swapaxes(0, 1), mesh.lengths[columns]
    known = analysis.sections[names[0]].section.properties
    N, (V, M) = forces[0], np.split(forces[2:], 2)
    # The moment under a load on the span is about a quarter of its end shear times its length.
    bending = np.maximum(np.abs(M), np.abs(M + V * lengths / 4)) / known["r_x"]
    spans = np.array([analysis.problem.spans[name].length for name in names])
    moments, pushed = bending.sum(axis=0), (-N).clip(min=0)
    mixed = (mix * pushed + moments for mix in _MIXES)
    return [pushed * spans**2, *mixed, N + moments, *bending, (pushed > 0) * spans]


def _moves(analysis: Analysis, stack: Stack, names: Sequence[str]) -> Iterable[Array]:
    mesh = analysis.solver.mesh
    ends = mesh.ends[[mesh.bar_index[name] for name in names]]
    return np.abs(stack.displacements[:, ends, :3]).max(axis=2).transpose(2, 0, 1)


def _greatest(measures: Iterable[Array]) -> Iterator[tuple[int, int]]:
    for each in measures:
        if each.max() > 0:
            yield divmod(int(each.argmax()), each.shape[1])
