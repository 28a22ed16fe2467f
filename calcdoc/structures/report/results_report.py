"""What the memoria says of the results: equilibrium, diagrams, deflections and ratios."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from calcdoc.analysis.frames.diagrams import Stack
from calcdoc.analysis.frames.model import IN_PLANE
from calcdoc.codes.registry import axes_of
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.sheet import Cell, Column, Sheet, Status
from calcdoc.sheet.figures import Drawing, DrawingSize, Panels
from calcdoc.sheet.verdicts import Verdict
from calcdoc.structures.report.brevity import groups_of, is_large, routine_if, tabulate
from calcdoc.structures.report.elevations import Elevation
from calcdoc.structures.report.method_report import notional_way
from calcdoc.structures.report.reactions_report import components
from calcdoc.structures.report.result_drawings import (
    MOMENTS,
    Curves,
    ResultArtist,
    Symbol,
    displacements_along,
)
from calcdoc.structures.report.sketch import panel_size
from calcdoc.structures.report.stability_report import first_mode
from calcdoc.structures.report.view import View
from calcdoc.structures.rules.notional import horizontal_axes
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import MANY_STATES, Analysis
from calcdoc.structures.wording import in_terms_of

_TRACE = 0.5  # N, or N·m
_FEW_SPANS = 6
_FEW_BARS = 12
_FLAT = 3  # a width, in heights
_NAMES_IN_SPACE: dict[Symbol, str] = {
    "N": "esfuerzo axil",
    "M": "momento M_x",
    "M_y": "momento M_y",
}
_SYMBOLS_IN_SPACE: dict[Symbol, str] = {
    "N": "N",
    "V": "V_y",
    "V_x": "V_x",
    "T": "T",
    "M": "M_x",
    "M_y": "M_y",
}
_NAMES: dict[Symbol, str] = {"N": "esfuerzo axil", "V": "corte", "M": "momento flector"}


def report_equilibrium(s: Sheet, analysis: Analysis) -> None:
    states = [state for state in analysis.sound if not state.floor]
    if not states:
        return
    shown = states if len(states) <= MANY_STATES else _telling(states, analysis.weakest)
    deformed = ", en la posición deformada" * (analysis.problem.layout.order == 2)
    chosen = ". Combinaciones que dan algún extremo" * (len(shown) < len(states))
    tables = {f"sumas de fuerzas y de momentos respecto del origen{deformed}": IN_PLANE}
    if analysis.problem.layout.is_spatial:
        moments = f"sumas de momentos respecto del origen{deformed}"
        tables = {"sumas de fuerzas": [0, 1, 2], moments: [3, 4, 5]}
    axes = horizontal_axes(analysis.structure)
    for sums, parts in tables.items():
        columns = [Column("Comb."), Column("Carga ficticia"), Column("alpha_cr")]
        columns += [*components(s, parts, "Cargas "), *components(s, parts, "Reacc. ")]
        rows: list[list[Cell]] = []
        for state in shown:
            balance, critical = state.solved.balance, state.critical
            loads = balance.loads + np.pad(balance.sway, (3, 0))
            about = [notional_way(axes, state.notional), critical if critical < math.inf else None]
            values = map(float, (*loads[parts], *balance.reactions[parts]))
            rows.append([f"`{state.name}`", *(about if 0 in parts else (None, None)), *values])
        if 0 in parts or any(any(row[1:]) for row in rows):
            tabulate(s, f"Equilibrio: {sums}{chosen}", columns, rows)


def _telling(states: Sequence[State], weakest: State) -> list[State]:
    """Gives the states with an extreme sum of loads or the least critical factor."""
    values = np.array([state.solved.balance.loads for state in states]).round(6)
    rows = {*values.argmax(axis=0), *values.argmin(axis=0)}
    return [state for row, state in enumerate(states) if row in rows or state is weakest]


def report_diagrams(
    s: Sheet, analysis: Analysis, typical: Elevation | None, governing: Sequence[State]
) -> None:
    """The envelopes, the deflected shape and, in space, the first mode of buckling."""
    layout, structure, states = analysis.problem.layout, analysis.structure, analysis.sound
    if not states:
        return
    groups = groups_of(layout, analysis.sections)
    artist = ResultArtist(structure, s.units, groups, _size_of_results(analysis))
    shapes = [*_deflected(analysis, artist), *first_mode(analysis, artist)]
    is_envelope = len(states) > 1
    what = (
        "Envolventes de las combinaciones últimas"
        if is_envelope
        else f"Esfuerzos en `{states[0].name}`"
    )
    state = next((one for one in governing if any(one is each for each in states)), states[0])
    if typical:
        size = panel_size(typical.structure, 4)
        plane = ResultArtist(typical.structure, s.units, groups, size)
        panels = list(_diagrams(s, plane, analysis.envelope, _NAMES, typical.turned))
        _figure(s, plane, f"{what}, en el plano del {typical.name}", panels)
        if shapes:
            blue = ". En azul grueso, las barras que provocan el pandeo" * (len(shapes) > 1)
            with s.routine("brief"):
                s.figure(f"Desplazamientos del conjunto{blue}", Panels(tuple(shapes)))
    names = _NAMES_IN_SPACE if layout.is_spatial else _NAMES
    if not typical:
        panels = [
            *_diagrams(s, artist, analysis.envelope, names),
            *_down_slope(s, analysis, artist),
        ]
        if layout.is_spatial and shapes:
            _figure(s, artist, what, panels)
            with s.routine("brief"):
                _figure(s, artist, "Desplazamientos", shapes)
        else:
            _figure(s, artist, what + ", y desplazamientos" * bool(shapes), [*panels, *shapes])
    elif s.detail == "full":
        _figure(s, artist, what, list(_diagrams(s, artist, analysis.envelope, names)))
    with s.routine():
        if is_envelope and not (layout.is_beam or layout.is_spatial):
            panels = list(_diagrams(s, artist, state.solved.diagrams, names))
            _figure(s, artist, f"Esfuerzos en `{state.name}`", panels)
        _report_extreme_forces(s, analysis)


def _size_of_results(analysis: Analysis) -> DrawingSize:
    structure = analysis.structure
    count, (width, height) = len(structure.bars), View(structure).extent
    if analysis.problem.layout.is_beam:
        return "third" if count == 1 else "half" if count <= _FEW_SPANS else "wide"
    return "wide" if count > _FEW_BARS and width > _FLAT * height else panel_size(structure, 4)


def _figure(
    s: Sheet, artist: ResultArtist, caption: str, panels: Sequence[tuple[str, Drawing]]
) -> None:
    if panels:
        bends = any("omento" in title for title, _ in panels)
        caption += ". Los momentos van del lado traccionado" * bends
        caption += ". Se rotula el mayor valor de cada grupo" * artist.is_abridged
        s.figure(caption, Panels(tuple(panels)))


def _report_extreme_forces(s: Sheet, analysis: Analysis) -> None:
    """In space, shear and torsion go by their size. A large frame has a row for each group."""
    layout = analysis.problem.layout
    symbols = _SYMBOLS_IN_SPACE if layout.is_spatial else {each: each for each in _NAMES}
    groups = groups_of(layout, analysis.sections) if is_large(layout) else {}
    members: dict[str, list[str]] = {}
    for name in analysis.structure.bars:
        members.setdefault(groups.get(name, name), []).append(name)
    columns = [Column("Grupo" if groups else "Barra")]
    rows = [list[Cell]([name]) for name in members]
    for symbol, title in symbols.items():
        unit = s.unit(MOMENT if symbol in MOMENTS else FORCE)
        is_signed = not layout.is_spatial or symbol in ("N", "M", "M_y")
        ends = (" mín.", " máx.") if layout.is_spatial else ("_min", "_max")
        columns += [
            Column(axes_of(s.code).worded(title) + end, unit)
            for end in (ends if is_signed else ("",))
        ]
        for row, bars in zip(rows, members.values(), strict=True):
            values = np.hstack([getattr(analysis.envelope(bar), symbol) for bar in bars])
            # Second order leaves traces in bars that carry nothing.
            values[np.abs(values) < _TRACE] = 0
            least, most = float(values.min()), float(values.max())
            row += [least, most] if is_signed else [max(most, -least) + 0.0]
    caption = "Esfuerzos extremos de todas las combinaciones últimas, no simultáneos"
    caption += in_terms_of(s.code, ". El corte y la torsión, en valor absoluto") * layout.is_spatial
    tabulate(s, caption, columns, rows)


def _diagrams(
    s: Sheet,
    artist: ResultArtist,
    curves: Curves,
    names: Mapping[Symbol, str],
    turned: frozenset[str] = frozenset(),
) -> Iterator[tuple[str, Drawing]]:
    for symbol, words in names.items():
        unit = s.unit(MOMENT if symbol in MOMENTS else FORCE).label
        if symbol == "N" and artist.is_crowded:
            for sign, kind in ((1, "Tracción"), (-1, "Compresión")):
                if drawing := artist.bar_forces(curves, sign):
                    yield f"{kind} `({unit})`", drawing
        elif drawing := artist.diagram(symbol, curves, turned):
            title = in_terms_of(s.code, axes_of(s.code).worded(words))
            yield f"{title[0].upper()}{title[1:]} `({unit})`", drawing


def _down_slope(
    s: Sheet, analysis: Analysis, artist: ResultArtist
) -> Iterator[tuple[str, Drawing]]:
    """A purlin's bending in the plane of the roof."""
    slope = analysis.problem.layout.slope
    if analysis.down_slope and slope and not slope.is_on_sheeting:
        solved = Stack([analysis.down_slope.solve(state.factors)[0] for state in analysis.sound])
        if drawing := artist.diagram("M", solved.diagrams):
            yield f"Momento M_{axes_of(s.code).weak} `({s.unit(MOMENT).label})`", drawing


def _deflected(analysis: Analysis, artist: ResultArtist) -> Iterator[tuple[str, Drawing]]:
    """In the state with the greatest movement: that of a node, if the frame is large."""

    def greatest(state: State) -> float:
        if is_large(analysis.problem.layout):
            return float(np.linalg.norm(state.solved.shape.displacements[:, :3], axis=1).max())
        moved = (displacements_along(state.solved, bar) for bar in analysis.structure.bars)
        return max(float(np.linalg.norm(each, axis=1).max()) for each in moved)

    service = [state for state in analysis.service if state.solution]
    state = max(service or analysis.sound, key=greatest)
    if found := artist.deflected(state.solved):
        times = f", ampliada {found[1]:.0f} veces" if found[1] >= 2 else ""
        yield f"Deformada en `{state.name}`{times}", found[0]


def report_ratios(
    s: Sheet, analysis: Analysis, verdicts: Mapping[str, Verdict], worked: Sequence[str] = ()
) -> None:
    layout = analysis.problem.layout
    if layout.is_beam or len(verdicts) < 2:
        return
    artist = ResultArtist(analysis.structure, s.units, groups_of(layout, analysis.sections))
    is_doubtful = any(verdict.status is Status.UNVERIFIED for verdict in verdicts.values())
    doubtful = ". A trazos, las no verificadas" * is_doubtful
    worst = ". Se nombra la peor de cada grupo" * artist.is_crowded
    with routine_if(s, not artist.is_crowded), routine_if(s, layout.is_spatial, "brief"):
        s.figure(f"Mayor relación de cada barra{worst}{doubtful}", artist.ratios(verdicts, worked))
