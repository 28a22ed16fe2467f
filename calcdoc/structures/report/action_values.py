"""The table of what each member takes from an action, in each case."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.model import Force, NodeLoad, PointLoad, SpreadLoad, Structure
from calcdoc.quantities.dimensions import FORCE, LINE_LOAD, MOMENT, Dimension
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.actions.sums import pieces_by_bar
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.load_inputs import COMPONENTS
from calcdoc.structures.model.members import METRE
from calcdoc.structures.model.taken import Taken
from calcdoc.structures.report.brevity import listed, tabulate, title_of

_MOST_COLUMNS, _MOST_ROWS, _MOST_NAMED = 10, 30, 12
_TRACE = 0.05  # N, or N/m


class _Row(NamedTuple):
    """One component of the loads at one place."""

    symbol: str
    dimension: Dimension
    start: float | None = None
    end: float | None = None


def report_values(s: Sheet, layout: Layout, shape: Structure, taken: Taken) -> None:
    """The places that have the same values share a row."""
    sets = {name: case.arrangement.loads for name, case in taken.cases.items()}
    # A single point load is told in a line.
    alone = {
        n: own[0] for n, own in sets.items() if len(own) == 1 and not isinstance(own[0], SpreadLoad)
    }
    sizes = {math.hypot(*load.force) for load in alone.values()}
    if len(alone) > 1 and len(sizes) == 1 and all(load.force[1] < 0 for load in alone.values()):
        first, *_, last = alone
        s.note(
            f"En cada estado de `{first}` a `{last}` actúa una carga de "
            f"{{{sizes.pop() / 1000:.4g} kN}} hacia abajo."
        )
        sets = {name: own for name, own in sets.items() if name not in alone}
    is_normal = taken.kind == "W" and not (layout.is_beam or layout.is_spatial)
    places: dict[tuple[_Row, tuple[float, ...]], list[str]] = {}
    for place, row, values in _values(layout, shape, list(sets.values()), is_normal=is_normal):
        if max(map(abs, values)) > _TRACE:
            places.setdefault((row, tuple(round(v, 1) + 0 for v in values)), []).append(place)
    caption = f"Cargas nominales de `{taken.key}`"
    if len(places) > _MOST_ROWS:
        places = _greatest_by_group(layout, places)
        caption += ": la mayor de cada grupo"
    caption += ", positivas hacia abajo" if layout.is_beam else ", según los ejes"
    if any(row.symbol.startswith("q_n") for row, _ in places):
        caption += ". q_n es normal a la barra, y positiva contra su ala superior"
    if any(row.symbol.startswith("q_t") for row, _ in places):
        caption += "; q_t va hacia su nudo final"
    names = list(sets)
    is_narrow = all(row.start is None and len(on) <= 2 for (row, _), on in places.items())
    if is_narrow and 0 < len(places) <= _MOST_COLUMNS < len(names):
        _tabulate_by_case(s, caption, names, places)
        return
    size = math.ceil(len(names) / math.ceil(len(names) / _MOST_COLUMNS)) if names else 1
    for first_column in range(0, len(names), size):
        shown = slice(first_column, first_column + size)
        columns = [Column("En"), Column("Carga"), Column("Desde", METRE)]
        columns += [Column("Hasta", METRE), *(Column(f"`{name}`") for name in names[shown])]
        rows: list[list[Cell]] = []
        for (row, by_case), on in places.items():
            unit = s.unit(row.dimension)
            if any(by_case[shown]):
                cells = (value / unit.factor if value else None for value in by_case[shown])
                rows.append(
                    [
                        listed(on, _MOST_NAMED),
                        f"{row.symbol} ({unit.label})",
                        row.start,
                        row.end,
                        *cells,
                    ]
                )
        again = f"Cargas nominales de `{taken.key}`, continuación"
        tabulate(s, again if first_column else caption, columns, rows)


def _tabulate_by_case(
    s: Sheet,
    caption: str,
    names: list[str],
    places: Mapping[tuple[_Row, tuple[float, ...]], list[str]],
) -> None:
    """Many cases of a few loads take less room with a row for each case."""
    columns = [
        Column(f"{listed(on, _MOST_NAMED)} {row.symbol}", s.unit(row.dimension))
        for (row, _), on in places.items()
    ]
    by_case = zip(names, *(values for _, values in places), strict=True)
    rows: list[list[Cell]] = [
        [f"`{name}`", *(value or None for value in values)] for name, *values in by_case
    ]
    s.table(caption, [Column("Estado"), *columns], rows)


def _values(
    layout: Layout, shape: Structure, sets: Sequence[Sequence[Force]], *, is_normal: bool
) -> Iterator[tuple[str, _Row, list[float]]]:
    sign = -1 if layout.is_beam else 1
    for bar, start, end, values in pieces_by_bar(sets):
        symbols = ("", "q", "") if layout.is_beam else ("q_x", "q_y", "q_z")
        if is_normal:
            symbols, values = ("q_t", "q_n", ""), values @ shape.axes(bar).T * [1, -1, 1]
        is_whole = end - start > shape.length(bar) - 1e-3
        extent = (None, None) if is_whole else (round(start, 3), round(end, 3))
        for symbol, (first, last) in zip(symbols, sign * values.T, strict=True):
            ends = (
                {"": first}
                if np.allclose(first, last, atol=0.1)
                else {" inicial": first, " final": last}
            )
            for words, own in ends.items():
                yield bar, _Row(symbol + words, LINE_LOAD, *extent), own.tolist()
    points: dict[tuple[str, float | None], np.ndarray] = {}
    for column, loads in enumerate(sets):
        for load in (load for load in loads if isinstance(load, NodeLoad | PointLoad)):
            key = load[0], None if isinstance(load, NodeLoad) else round(load.at, 3)
            if isinstance(load, PointLoad) and not (any(load.moment) or layout.is_beam):
                nodes = zip(shape.bars[load.bar].ends, (0, shape.length(load.bar)), strict=True)
                key = next(((node, None) for node, at in nodes if abs(at - load.at) < 1e-6), key)
            points.setdefault(key, np.zeros((6, len(sets))))[:, column] += (
                *load.force,
                *load.moment,
            )
    for (place, at), values in points.items():
        for index, symbol in enumerate(COMPONENTS):
            row = _Row("P" if layout.is_beam else symbol, FORCE if index < 3 else MOMENT, at)
            yield place, row, (sign * values[index]).tolist()


def _greatest_by_group(
    layout: Layout, places: Mapping[tuple[_Row, tuple[float, ...]], list[str]]
) -> dict[tuple[_Row, tuple[float, ...]], list[str]]:
    found: dict[tuple[str, _Row], tuple[float, ...]] = {}
    for (row, values), on in places.items():
        for place in on:
            is_bar = row.dimension == LINE_LOAD or row.start is not None
            name = (title_of(layout.members[place]) or "Barras") if is_bar else "Nudos"
            key = name, _Row(row.symbol.partition(" ")[0], row.dimension)
            pairs = zip(values, found.get(key, values), strict=True)
            found[key] = tuple(max(pair, key=abs) for pair in pairs)
    merged: dict[tuple[_Row, tuple[float, ...]], list[str]] = {}
    for (name, row), values in found.items():
        merged.setdefault((row, values), []).append(name)
    return merged
