"""What the memoria says of the loads: their cases and their tables."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from calcdoc.analysis.frames.model import (
    Force,
    Load,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    scaled,
)
from calcdoc.codes.combining.load_cases import tabulate_cases
from calcdoc.quantities.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.load_inputs import COMPONENTS
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.actions_report import abridged, report_taken
from calcdoc.structures.report.brevity import routine_if, tabulate, title_of
from calcdoc.structures.report.elevations import Elevation
from calcdoc.structures.report.load_drawings import merged
from calcdoc.structures.report.load_figures import draw_cases
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

_FEW_BARS, _FEW_ROWS, _MANY_ROWS, _MANY_PLACES = 12, 8, 20, 120
_RADIAN = read_unit("rad")
_AXES = {"global": "Globales", "projected": "Globales, proyectada", "local": "De la barra"}


def report_loads(
    s: Sheet, analysis: Analysis, typical: Elevation | None, governing: Sequence[State]
) -> None:
    """The default detail draws the cases of the `governing` states first."""
    layout, cases = analysis.problem.layout, analysis.problem.combinations.cases
    acting = list(dict.fromkeys(case for each in governing for case in each.combination.factors))
    with routine_if(s, layout.is_beam):
        tabulate_cases(s, abridged(layout, cases))
    with s.aside() as figures:
        drawn = draw_cases(s, analysis, typical, acting)
    is_legible = not layout.is_spatial and len(layout.members) <= _FEW_BARS
    typed = {name for name, loads in _written(layout).items() if loads}
    _report_written(s, layout, are_drawn=is_legible and typed <= drawn)
    for taken in layout.taken:
        report_taken(s, layout, taken, cases, drawn.union(acting))
    s.place(*figures)


def _report_written(s: Sheet, layout: Layout, *, are_drawn: bool) -> None:
    """Many rows give way to their drawings or, if those leave some out, to their ranges."""
    # Equal loads share a row.
    places: dict[tuple[Cell, ...], list[str]] = {}
    for name, loads in _written(layout).items():
        spread = (load for load in loads if isinstance(load, SpreadLoad))
        for load in (*spread, *merged(loads)):
            for place, *row in (_beam_load_rows if layout.is_beam else _load_rows)(s, load):
                places.setdefault((f"`{name}`", *row), []).append(str(place))
        for moved in (load for load in loads if isinstance(load, Settlement)):
            for place, *row in _settlement_rows(s, moved):
                places.setdefault((f"`{name}`", *row), []).append(str(place))
    if not places:
        return
    caption = "Cargas nominales, positivas hacia la derecha, hacia arriba y antihorarias"
    caption = "Cargas nominales, positivas hacia abajo" if layout.is_beam else caption
    caption = "Cargas nominales, positivas según los ejes" if layout.is_spatial else caption
    named = sum(len(on) for on in places.values())
    is_long = len(places) > (_FEW_ROWS if are_drawn else _MANY_ROWS) or named > _MANY_PLACES
    if is_long and not (are_drawn or layout.is_beam or s.detail == "full"):
        _report_ranges(s, layout, caption, places)
    groups = _groups(layout)
    rows = [(row[0], _listed(groups, on), *row[1:]) for row, on in places.items()]
    titles = ("Estado", "Nudos o barras", "Carga", "Valor", "Valor final")
    extent = (Column("En o desde", METRE), Column("Hasta", METRE))
    columns = [*map(Column, titles), *extent, Column("Ejes")]
    used = [i for i in range(len(columns)) if any(row[i] is not None for row in rows)]
    with routine_if(s, is_long or layout.is_beam):
        s.table(caption, [columns[i] for i in used], ([row[i] for i in used] for row in rows))
    if any(row[-1] == _AXES["local"] for row in rows):
        third = ", con z a su derecha" * layout.is_spatial
        with routine_if(s, is_long and are_drawn):
            s.note(
                "En ejes de la barra, x va del nudo inicial al final, e y hacia el ala "
                f"superior{third}."
            )


def _report_ranges(
    s: Sheet, layout: Layout, caption: str, places: Mapping[tuple[Cell, ...], list[str]]
) -> None:
    found: dict[tuple[Cell, ...], tuple[set[str], list[Amount]]] = {}
    for (case, symbol, *values, _, _, axes), on in places.items():
        for place in on:
            where = (title_of(layout.members[place]) or "Barras") if axes else "Nudos"
            names, amounts = found.setdefault((case, where, symbol, axes), (set(), []))
            names.add(place)
            amounts += (value for value in values if isinstance(value, Amount))
    rows: list[list[Cell]] = []
    for (case, group, symbol, axes), (names, amounts) in found.items():
        least, most = (pick(amounts, key=lambda each: abs(each.magnitude)) for pick in (min, max))
        count = Amount.written(str(len(names)))
        rows.append([case, group, count, symbol, most, None if least == most else least, axes])
    titles = ("Estado", "Sobre", "Cantidad", "Carga", "Mayor", "Menor", "Ejes")
    tabulate(s, f"{caption}, por grupo", [*map(Column, titles)], rows)


def _written(layout: Layout) -> dict[str, tuple[Load, ...]]:
    """The loads that the project gives, by their key. Those of an action have their own table."""
    found = dict(layout.loads)
    for taken in layout.taken:
        for name, case in taken.cases.items():
            own = found.pop(name)
            found[taken.key] = own[: len(own) - len(case.arrangement.loads)]
    return found


def _groups(layout: Layout) -> dict[str, set[str]]:
    """The groups that may stand for all of their bars, by their titles."""
    groups: dict[str, set[str]] = {}
    for name, member in layout.members.items():
        if member.placement.group and name not in layout.nodes:
            groups.setdefault(title_of(member), set()).add(name)
    return {title: bars for title, bars in groups.items() if len(bars) > 2}


def _listed(groups: Mapping[str, set[str]], places: list[str]) -> str:
    once = {place for place, count in Counter(places).items() if count == 1}
    whole = {title: bars for title, bars in groups.items() if bars <= once}
    covered = set().union(*whole.values())
    return ", ".join([*whole, *(place for place in places if place not in covered)])


def _settlement_rows(s: Sheet, load: Settlement) -> Iterator[tuple[Cell, ...]]:
    units = [s.unit(LENGTH)] * 3 + [_RADIAN] * 3
    symbols = (f"{kind}_{axis}" for kind in ("delta", "theta") for axis in "xyz")
    for symbol, value, unit in zip(symbols, load.movement, units, strict=True):
        if value:
            yield load.node, symbol, Amount.of(value, unit), None, None, None, None


def _load_rows(s: Sheet, load: Force) -> Iterator[tuple[Cell, ...]]:
    if isinstance(load, NodeLoad | PointLoad):
        place = load[0]
        at, axes = (None, None) if isinstance(load, NodeLoad) else (load.at, _AXES[load.axes])
        for symbol, value in zip(COMPONENTS, (*load.force, *load.moment), strict=True):
            if abs(value) > 1e-6:
                dimension = FORCE if symbol in COMPONENTS[:3] else MOMENT
                amount = Amount.of(round(value, 6), s.unit(dimension))
                yield place, symbol, amount, None, at, None, axes
        return
    for symbol, *ends in zip(("q_x", "q_y", "q_z"), load.first, load.last, strict=True):
        if any(ends):
            first, last = (Amount.of(q, s.unit(LINE_LOAD)) for q in ends)
            varying = None if first == last else last
            yield load.bar, symbol, first, varying, float(load.start), load.end, _AXES[load.axes]


def _beam_load_rows(s: Sheet, load: Force) -> Iterator[tuple[Cell, ...]]:
    """Gives a row for each load as the user wrote it, with q and P positive downwards."""
    if isinstance(load, PointLoad):
        load = load._replace(force=(0, -load.force[1], 0))
    elif isinstance(load, SpreadLoad):
        load = scaled(load, -1)
    for place, symbol, *values, _ in _load_rows(s, load):
        yield place, {"F_y": "P", "q_y": "q", "M_z": "M_z, antihorario"}[str(symbol)], *values, None
