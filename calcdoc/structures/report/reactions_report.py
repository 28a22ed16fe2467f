"""What the memoria says of the reactions."""

from collections.abc import Iterable, Sequence

import numpy as np

from calcdoc.analysis.frames.model import IN_PLANE, Array
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.load_inputs import COMPONENTS
from calcdoc.structures.report.actions_report import of_many_cases
from calcdoc.structures.report.brevity import groups_of, routine_if, tabulate
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

_MOST_COLUMNS = 8
_MINOR = 0.05  # of the greatest force, or the greatest moment, on a group of supports


def report_reactions(s: Sheet, analysis: Analysis) -> list[State]:
    """Gives the ultimate states that the default detail names."""
    layout, supports = analysis.problem.layout, list(analysis.structure.supports)
    parts = list(range(6)) if layout.is_spatial else IN_PLANE
    cases = []
    if not any(bar.tension_only for bar in analysis.structure.bars.values()):
        cases = [analysis.case(case.name) for case in analysis.problem.combinations.cases]
    nominal, ultimate = (_reactions(states, supports) for states in (cases, analysis.sound))
    named: list[State] = []
    is_short = s.detail != "full" and bool(analysis.sound)
    if is_short and not layout.is_beam:
        is_narrow = np.vstack([nominal, ultimate]).any(axis=0).sum() <= _MOST_COLUMNS
        named = (
            _report_side_by_side(s, analysis, cases, nominal, ultimate)
            if is_narrow and not layout.is_spatial
            else _report_by_group(s, analysis, ultimate, parts)
        )
    with routine_if(s, is_short):
        columns = [Column("Apoyo"), Column("Estado"), *components(s, parts)]
        rows = [
            [str(node), f"`{cases[row].name}`", *nominal[row, index, parts].tolist()]
            for index, node in enumerate(supports)
            for row in _telling_cases(analysis, cases, nominal[:, index])
        ]
        caption = "Reacciones de cada estado, sin mayorar y en primer orden"
        tabulate(s, caption + _of_many(analysis), columns, rows)
        rows = [
            [str(node), f"`{analysis.sound[row].name}`", *ultimate[row, index, parts].tolist()]
            for index, node in enumerate(supports)
            for row in _extremes(ultimate[:, index])
        ]
        caption = "Reacciones últimas simultáneas, en las combinaciones que dan algún extremo"
        tabulate(s, caption, [columns[0], Column("Combinación"), *columns[2:]], rows)
    return named


def components(s: Sheet, parts: Iterable[int], before: str = "") -> list[Column]:
    return [Column(before + COMPONENTS[i], s.unit(FORCE if i < 3 else MOMENT)) for i in parts]


def _reactions(states: Sequence[State], supports: Sequence[str]) -> Array:
    """By [state, support, component]. In space nearly all hold a trace, which is left out."""
    found = np.array([[state.solved.reactions[node] for node in supports] for state in states])
    found = found.reshape(len(states), len(supports), 6)
    if states and states[0].solved.structure.motion == "space":
        least = np.minimum(1, np.abs(found).max(axis=2, keepdims=True) / 1000)
        found[np.abs(found) < least] = 0
    return found


def _extremes(values: Array) -> list[int]:
    """The rows that hold the least or the greatest value of some column."""
    if not len(values):
        return []
    acting = values[:, values.any(axis=0)].round(6)
    return sorted({*acting.argmax(axis=0), *acting.argmin(axis=0)}) or [0]


def _telling_cases(analysis: Analysis, cases: Sequence[State], values: Array) -> list[int]:
    """All of them, but of an action with many only those that give an extreme."""
    kept = set(range(len(cases)))
    for names in of_many_cases(analysis.problem.layout):
        own = [row for row, case in enumerate(cases) if case.name in names]
        kept = kept.difference(own) | {own[row] for row in _extremes(values[own])}
    return sorted(kept)


def _of_many(analysis: Analysis) -> str:
    has_many = bool(of_many_cases(analysis.problem.layout))
    return ". De una acción con muchos estados, los que dan algún extremo" * has_many


def _report_side_by_side(
    s: Sheet, analysis: Analysis, cases: Sequence[State], nominal: Array, ultimate: Array
) -> list[State]:
    """A row for each case or combination, with all the supports across it."""
    supports = analysis.structure.supports
    columns = [each for node in supports for each in components(s, range(6), f"`{node}` ")]
    nominal, ultimate = (each.reshape(len(each), len(columns)) for each in (nominal, ultimate))
    picked = {analysis.sound[row].name: row for row in _extremes(ultimate)}
    rows: list[list[Cell]] = [
        [f"`{cases[row].name}`", *nominal[row].tolist()]
        for row in _telling_cases(analysis, cases, nominal)
    ]
    rows += ([f"`{name}`", *ultimate[row].tolist()] for name, row in picked.items())
    caption = "de cada estado, sin mayorar y en primer orden, y " * bool(cases)
    caption = f"Reacciones {caption}de las combinaciones últimas que dan algún extremo"
    tabulate(s, caption + _of_many(analysis) * bool(cases), [Column("En"), *columns], rows)
    return [analysis.sound[row] for row in picked.values()]


def _report_by_group(
    s: Sheet, analysis: Analysis, values: Array, parts: Sequence[int]
) -> list[State]:
    """The supports under one group of bars go together."""
    structure, groups = analysis.structure, groups_of(analysis.problem.layout, analysis.sections)
    supports, alike = list(structure.supports), dict[str, list[int]]()
    for index, node in enumerate(supports):
        stoutest = max(structure.meeting[node], key=lambda bar: structure.bars[bar].rigidity.EI_x)
        alike.setdefault(groups[stoutest], []).append(index)
    rows: list[list[Cell]] = []
    named = []
    for group, indices in alike.items():
        own = values[:, indices].reshape(-1, 6).round(6)
        for number, (row, extremes) in enumerate(_greatest(own).items()):
            state, node = analysis.sound[row // len(indices)], supports[indices[row % len(indices)]]
            heading = "" if number else f"{group} ({len(indices)})"
            words = [heading, ", ".join(extremes), str(node), f"`{state.name}`"]
            rows.append([*words, *own[row, parts].tolist()])
            named.append(state)
    columns = [*map(Column, ("Apoyos de", "Extremo", "Nudo", "Comb.")), *components(s, parts)]
    tabulate(s, "Reacciones últimas simultáneas más desfavorables de cada grupo", columns, rows)
    return named


def _greatest(values: Array) -> dict[int, list[str]]:
    """The rows with the extremes of F_y, and the greatest size of each other reaction."""
    found = {int(values[:, 1].argmax()): ["F_y máx."]}
    if np.ptp(values[:, 1]):
        found[int(values[:, 1].argmin())] = ["F_y mín."]
    sizes = np.abs(values).max(axis=0)
    for part in (0, 2, 3, 4, 5):
        if sizes[part] > _MINOR * (sizes[:3] if part < 3 else sizes[3:]).max():
            found.setdefault(int(np.abs(values[:, part]).argmax()), []).append(COMPONENTS[part])
    return found
