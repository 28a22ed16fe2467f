"""What the memoria says of the model: its drawing and its bars."""

import math
from collections.abc import Iterable, Iterator

from calcdoc.analysis.frames.model import BALL, HINGE, RIGID, Bar
from calcdoc.analysis.frames.modes import GRAVITY
from calcdoc.codes.pieces.side_by_side import name_of_all
from calcdoc.codes.registry import axes_of
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import AREA, LENGTH, LINE_LOAD
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.layout import LINK_REACH, unjoined_contacts
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.brevity import groups_of, is_large, routine_if, tabulate
from calcdoc.structures.report.elevations import Elevation
from calcdoc.structures.report.model_drawings import ModelArtist
from calcdoc.structures.report.nodes_report import DEGREE, report_nodes
from calcdoc.structures.report.sketch import shortened
from calcdoc.structures.rules.states import Analysis

_FEW_BARS = 8
_BARS_IN_A_ROW = 40
_HINGES = {
    (False, False): "Rígidos",
    (True, False): "Articulada al inicio",
    (False, True): "Articulada al final",
    (True, True): "Biarticulada",
}


def report_model(s: Sheet, analysis: Analysis, typical: Elevation | None) -> None:
    layout, structure = analysis.problem.layout, analysis.structure
    with routine_if(s, typical is not None, "brief"):
        _draw(s, analysis)
    if typical:
        drawing = ModelArtist(typical.structure, s.units).model(top_flanges=False)
        s.figure(f"Elevación del {typical.name}", drawing)
    for node, bar in unjoined_contacts(structure):
        hint, where = "split the member there if they are joined", layout.members[bar].where
        s.warn(
            f"El nudo {node} cae sobre la barra {bar}, pero no está unido a ella.",
            Problem(f"node '{node}' lies on member '{bar}', and is not joined to it", hint, where),
        )
    report_nodes(s, analysis)
    are_many = len(layout.members) > _FEW_BARS and not layout.is_beam
    if are_many:
        with routine_if(s, is_large(layout), "brief"):
            _report_groups(s, analysis)
    with routine_if(s, are_many or layout.is_beam):
        (_report_bars_in_space if layout.is_spatial else _report_bars)(s, analysis)
    if not layout.is_spatial:
        _state_angles(s, analysis)
    if not layout.self_weight:
        s.note("El peso propio no se agrega: se lo supone incluido en las cargas.", "assumption")
        return
    words = "El peso propio g de las barras, con el acero a 7850 kg/m³, se suma al estado `D`."
    if layout.links:
        words += (
            " El de los tensores y el de las barras biarticuladas sin otra carga, de hasta "
            f"{LINK_REACH:g} m en planta, se aplica en sus nudos."
        )
    with routine_if(s, layout.is_beam):
        s.note(words)


def _report_groups(s: Sheet, analysis: Analysis) -> None:
    layout, structure = analysis.problem.layout, analysis.structure
    groups, alike = groups_of(layout, analysis.sections), dict[tuple[str, str], list[str]]()
    for name in structure.bars:
        alike.setdefault((groups[name], analysis.sections[name].section.name), []).append(name)
    rows: list[list[Cell]] = []
    for (group, section), bars in alike.items():
        length = sum(map(structure.length, bars))
        mass = length * analysis.sections[bars[0]].section.mass
        ends = "; ".join(dict.fromkeys(_ends(structure.bars[bar]) for bar in bars))
        sizes = (Amount.written(each) for each in (str(len(bars)), f"{length:.1f}", f"{mass:.0f}"))
        rows.append([None if group == section else group, section, *sizes, ends])
    titles = ("Grupo", "Sección", "Barras", "Largo (m)", "Masa (kg)", "Extremos")
    caption = (
        f"Grupos de barras. El modelo tiene {len(structure.nodes)} nudos y {len(groups)} barras"
    )
    tabulate(s, caption, [*map(Column, titles)], rows)


def _draw(s: Sheet, analysis: Analysis) -> None:
    layout, artist = analysis.problem.layout, ModelArtist(analysis.structure, s.units)
    has_flanges = not all(all(bar.hinges) for bar in analysis.structure.bars.values())
    has_flanges &= not (layout.is_beam or artist.is_crowded)
    held = () if layout.is_beam or layout.is_spatial else analysis.holds.nodes
    caption = "Modelo" + ", en axonometría" * layout.is_spatial
    caption += ". La línea de trazos marca el ala inferior de cada barra" * has_flanges
    caption += ". Un rombo marca cada nudo sujeto fuera del plano" * bool(held)
    s.figure(caption, artist.model(top_flanges=has_flanges, held=held))


def _report_bars(s: Sheet, analysis: Analysis) -> None:
    layout = analysis.problem.layout
    columns = [Column("Barra"), Column("Nudos"), Column("L", METRE), Column("Sección")]
    columns += [
        Column("A", s.unit(AREA)),
        Column(axes_of(s.code).worded("I_x"), s.unit(4 * LENGTH)),
    ]
    columns += [Column("g", s.unit(LINE_LOAD))] * layout.self_weight
    columns += [Column("Extremos")] * (not layout.is_beam)
    s.table("Barras", columns, (_member_row(analysis, name) for name in layout.members))


def _report_bars_in_space(s: Sheet, analysis: Analysis) -> None:
    """In a large frame, the bars that differ only in their nodes share a row."""
    layout, structure = analysis.problem.layout, analysis.structure
    groups, alike = groups_of(layout, analysis.sections), dict[tuple[Cell, ...], list[str]]()
    rows: list[list[Cell]] = []
    for name, bar in structure.bars.items():
        placement, section = layout.members[name].placement, analysis.sections[name].section
        roll = (placement.roll.value if placement.roll else 0) + math.pi * placement.flip
        own = section.name, shortened(roll, DEGREE) if roll else None, _ends(bar)
        rows.append([name, "–".join(bar.ends), structure.length(name), *own])
        alike.setdefault((groups[name], *own), []).append(f"{name}\u00a0({bar.start}–{bar.end})")
    shared = [Column("Sección"), Column("Giro", DEGREE), Column("Extremos")]
    if is_large(layout):
        numbered = {str(number): kind for number, kind in enumerate(alike, start=1)}
        rows = [[n, *kind, Amount.written(str(len(alike[kind])))] for n, kind in numbered.items()]
        columns = [Column("Tipo"), Column("Grupo"), *shared, Column("Cantidad")]
        tabulate(s, "Tipos de barra", columns, rows)
        s.table("Barras y sus nudos", (Column("Tipo"), Column("Barras")), _lists(alike.values()))
    else:
        columns = [Column("Barra"), Column("Nudos"), Column("L", METRE), *shared]
        tabulate(s, "Barras", columns, rows)
    s.note(
        "Sin giro, el alma de una barra está en un plano vertical, con el ala superior arriba. En "
        "una columna el alma es paralela a x, y el ala superior mira hacia afuera. El giro es "
        "horario, visto desde el nudo inicial."
    )
    _report_sections(s, analysis)


def _lists(kinds: Iterable[list[str]]) -> Iterator[tuple[str, str]]:
    """Rows that are short enough for a page to break between them."""
    for number, bars in enumerate(kinds, start=1):
        for first in range(0, len(bars), _BARS_IN_A_ROW):
            yield str(number), ", ".join(bars[first : first + _BARS_IN_A_ROW])


def _report_sections(s: Sheet, analysis: Analysis) -> None:
    sections = {each.section.name: each.section for each in analysis.sections.values()}
    inertias = ("I_x", "I_y", "I_u", "I_v", "J")
    columns = [Column("Sección"), Column("A", s.unit(AREA))]
    columns += (Column(axes_of(s.code).worded(symbol), s.unit(4 * LENGTH)) for symbol in inertias)
    rows: list[list[Cell]] = [
        [
            name,
            *(section.properties.get(symbol) for symbol in ("A", *inertias)),
            GRAVITY * section.mass * analysis.problem.layout.self_weight,
        ]
        for name, section in sections.items()
    ]
    has_angles = any("I_v" in section.properties for section in sections.values())
    angles = ". Los ángulos flexionan alrededor de sus ejes principales u y v" * has_angles
    tabulate(s, f"Secciones{angles}", [*columns, Column("g", s.unit(LINE_LOAD))], rows)


def _ends(bar: Bar) -> str:
    if bar.tension_only:
        return "Tensor"
    if bar.releases == (BALL, BALL) or (
        RIGID in bar.releases and {*bar.releases} <= {RIGID, HINGE}
    ):
        return _HINGES[bar.hinges]
    start, end = (
        ", ".join(symbol for symbol, is_free in each._asdict().items() if is_free)
        for each in bar.releases
    )
    if start == end:
        return f"Libera {start} en ambos"
    freed = [f"{start} al inicio"] * bool(start) + [f"{end} al final"] * bool(end)
    return f"Libera {'; '.join(freed)}"


def _state_angles(s: Sheet, analysis: Analysis) -> None:
    inertias: dict[str, float] = {}
    for name, bar in analysis.structure.bars.items():
        section, inertia = (
            analysis.sections[name].section,
            bar.rigidity.EI_x / analysis.problem.modulus,
        )
        if "I_v" in section.properties and not math.isclose(inertia, section.properties["I_x"]):
            inertias[section.name] = inertia
    for name, inertia in inertias.items():
        words = f"El ángulo {name} flexiona alrededor de sus ejes principales: en lugar de I_x, su "
        words = axes_of(s.code).worded(words)
        s.note((f"{words}inercia en el modelo es ", Amount.of(inertia, s.unit(4 * LENGTH)), "."))


def _member_row(analysis: Analysis, name: str) -> list[Cell]:
    layout, section = analysis.problem.layout, analysis.sections[name].section
    bar = analysis.structure.bars[name]
    row: list[Cell] = [name, "–".join(bar.ends), analysis.structure.length(name)]
    row += [name_of_all(section.name, layout.pieces)]
    row += [layout.pieces * section.properties[key] for key in ("A", "I_x")]
    row += [layout.pieces * GRAVITY * section.mass] * layout.self_weight
    ends = "Tensor" if bar.tension_only else _HINGES[bar.hinges]
    return row if layout.is_beam else [*row, ends]
