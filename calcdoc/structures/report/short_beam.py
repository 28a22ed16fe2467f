"""The short account of a beam: one table of its loads, and one of its results."""

import re
from collections.abc import Iterable

from calcdoc.analysis.frames.model import Load, PointLoad, SpreadLoad
from calcdoc.analysis.frames.modes import GRAVITY
from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import FORCE, LINE_LOAD, MOMENT
from calcdoc.sheet import Cell, Check, Column, Sheet, Step
from calcdoc.sheet.records import Entry, entries_of
from calcdoc.sheet.verdicts import severity
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.actions_report import telling
from calcdoc.structures.report.brevity import tabulate
from calcdoc.structures.report.combinations_report import described
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.wording import quoted

_WHOLE = "Todos"
_FEW_STATES, _FEW_SUPPORTS, _FEW_CASES = 6, 4, 4


def report_in_short(
    s: Sheet, analysis: Analysis, mark: str, on_members: Iterable[Entry], *, lists_loads: bool
) -> None:
    states = _governing(analysis, [*s.printed, *on_members])
    if lists_loads:
        _tabulate_loads(s, analysis, states)
    _tabulate_states(s, analysis, states, mark)


def _governing(analysis: Analysis, entries: list[Entry]) -> list[State]:
    """Of many: those in which a limit state is worst, those that a value names as its source, and
    those of the greatest moment of each sign, the greatest reaction and the greatest uplift."""
    every = [state for state in (*analysis.sound, *analysis.service) if state.solution]
    if len(every) <= _FEW_STATES:
        return every
    worst: dict[str, str] = {}
    for check in sorted(entries_of(Check, entries), key=severity, reverse=True):
        worst.setdefault(check.name, check.combination)
    sources = " ".join({step.source for step in entries_of(Step, entries)})
    named = {*worst.values(), *re.findall(r"combinación (\w+)", sources)}
    for sign in (1, -1):
        named.add(max(analysis.sound, key=lambda s: max(sign * M for M in _moments(s))).name)
    named.add(min(analysis.sound, key=lambda state: sum(_reactions(state))).name)
    named.add(max(analysis.sound, key=lambda state: max(_reactions(state))).name)
    return [state for state in every if state.name in named]


def _moments(state: State) -> list[float]:
    diagrams = map(state.solved.diagrams, state.solved.structure.bars)
    return [float(moment) for each in diagrams for moment in (each.M.min(), each.M.max())]


def _reactions(state: State) -> list[float]:
    return [float(state.solved.reactions[node][1]) for node in state.solved.structure.supports]


def _tabulate_loads(s: Sheet, analysis: Analysis, states: list[State]) -> None:
    """Of an action's cases: those that govern, its most extreme, and one of its point loads."""
    layout, cases = analysis.problem.layout, analysis.problem.combinations.cases
    origins = {name: taken for taken in layout.taken for name in taken.cases}
    wanted = {case for state in states for case in state.combination.factors}
    for each in layout.taken:
        points = [n for n in each.cases if any(isinstance(x, PointLoad) for x in layout.loads[n])]
        wanted |= {*telling(layout, each), *points[1:2]}
    rows: list[list[Cell]] = []
    if layout.self_weight:
        weight = GRAVITY * max(each.section.mass for each in analysis.sections.values())
        rows.append(["`D`", "Peso propio", None, weight, *[None] * 3, _WHOLE, None, None])
    for case in cases:
        words, width = case.title or case.name, None
        if taken := origins.get(case.name):
            words += f", de {quoted(taken.items)}"
            width = next((one.width.value for one in taken.references if one.width), None)
        if not taken or case.name in wanted:
            loads = _load_rows(analysis, layout.loads.get(case.name, ()))
            rows += ([f"`{case.name}`", words, width if row[0] else None, *row] for row in loads)
    sizes = (("q", LINE_LOAD), ("q final", LINE_LOAD), ("P", FORCE), ("M_z", MOMENT))
    columns = [Column("Estado"), Column("Acción"), Column("Ancho", METRE)]
    columns += [*(Column(name, s.unit(kind)) for name, kind in sizes), Column("Tramos")]
    columns += [Column("En o desde", METRE), Column("Hasta", METRE)]
    caption = "Cargas nominales, positivas hacia el ala inferior"
    if others := len(origins.keys() - wanted):
        caption += f", de {len(cases) - others} de los {len(cases)} estados"
    tabulate(s, caption, columns, rows)


def _load_rows(analysis: Analysis, loads: Iterable[Load]) -> list[list[Cell]]:
    """Equal loads share a row."""
    structure = analysis.structure
    bars: dict[tuple[float | None, ...], list[str]] = {}
    for load in loads:
        if isinstance(load, PointLoad):
            sizes = (None, None, -load.force[1] or None, load.moment[2] or None, load.at, None)
            bars.setdefault(sizes, []).append(load.bar)
        elif isinstance(load, SpreadLoad):
            first, last = (round(-q[1], 6) for q in (load.first, load.last))
            is_whole = load.end - load.start > structure.length(load.bar) - 1e-6
            extent = (None, None) if is_whole else (float(load.start), load.end)
            spread = (first, None if first == last else last, None, None, *extent)
            bars.setdefault(spread, []).append(load.bar)
    return [
        [*row[:4], _WHOLE if own == list(structure.bars) else ", ".join(own), *row[4:]]
        for row, own in bars.items()
    ]


def _tabulate_states(s: Sheet, analysis: Analysis, states: list[State], mark: str) -> None:
    """A few cases go first, unfactored."""
    cases, supports = analysis.problem.combinations.cases, list(analysis.structure.supports)
    sums = [(each, described(analysis, each, mark)) for each in states]
    if len(cases) <= _FEW_CASES:
        sums[:0] = (
            (analysis.case(case.name), f"{case.title}, sin mayorar".removeprefix(", "))
            for case in cases
        )
    are_few = len(supports) <= _FEW_SUPPORTS
    rows: list[list[Cell]] = []
    for state, words in sums:
        reactions = _reactions(state)
        reactions = reactions if are_few else [max(reactions), min(reactions)]
        citation, moment = str(state.combination.citation), max(_moments(state), key=abs)
        rows.append([f"`{state.name}`", words, citation, moment, *reactions])
    columns = [*map(Column, ("En", "Cargas", "Artículo"))]
    columns += [Column(axes_of(s.code).worded("M_x"), s.unit(MOMENT))]
    titles = [f"R_{node}" for node in supports] if are_few else ["R máx.", "R mín."]
    columns += (Column(title, s.unit(FORCE)) for title in titles)
    ultimate, service = len(analysis.ultimate), len(analysis.service)
    caption = "Mayor momento y reacciones, por un análisis elástico de primer orden"
    if len(states) < ultimate + service:
        caption += f". Las determinantes entre {ultimate} combinaciones últimas"
        caption += f" y {service} de servicio" * bool(service)
    tabulate(s, caption, columns, rows)
