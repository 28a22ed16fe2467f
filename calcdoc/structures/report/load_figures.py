"""Chooses the load cases that are drawn, and sets their drawings side by side."""

from collections.abc import Mapping, Sequence

from calcdoc.analysis.frames.model import Load, PointLoad, Settlement, SpreadLoad, Strain
from calcdoc.quantities.dimensions import LINE_LOAD
from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import ACROSS, Drawing, DrawingSize, Panels
from calcdoc.structures.model.layout import SELF_WEIGHT_CASE
from calcdoc.structures.report.actions_report import telling, without_minor_forces
from calcdoc.structures.report.brevity import is_large, routine_if
from calcdoc.structures.report.elevations import Elevation
from calcdoc.structures.report.load_drawings import LoadArtist, merged
from calcdoc.structures.report.sketch import panel_size
from calcdoc.structures.rules.states import Analysis

_MOST_DRAWN, _MOST_IN_A_PLANE, _FEW_BARS = 6, 12, 12
_MOST_IN_BRIEF = 2  # in space, where each takes half the width
_ROWS = 3  # of one figure, which a page does not split
_SHORT_TITLE = 60  # characters
_FEW_SPANS = 2


def draw_cases(
    s: Sheet, analysis: Analysis, typical: Elevation | None, governing: Sequence[str]
) -> set[str]:
    """Draws the typical frame's share of a case if that stands for it. Gives the drawn cases."""
    layout, structure = analysis.problem.layout, analysis.structure
    cases = _chosen(s, analysis, governing)
    in_plane = {}
    if typical:
        own = (name for name, loads in cases.items() if typical.stands_for(structure, loads))
        in_plane = {name: typical.loads(structure, cases[name]) for name in own}
        size = panel_size(typical.structure, len(in_plane))
        artist = LoadArtist(typical.structure, s.units, size=size)
        _draw(s, analysis, artist, size, in_plane, f", en el plano del {typical.name}")
    others = {name: loads for name, loads in cases.items() if name not in in_plane}
    sized: dict[DrawingSize, dict[str, Sequence[Load]]] = {}
    usual = panel_size(structure, len(others))
    for name, loads in others.items():
        # The forces and moments along a bar need room for their labels.
        is_busy = not layout.is_beam and any(isinstance(load, PointLoad) for load in loads)
        sized.setdefault("half" if is_busy else usual, {})[name] = loads
    is_long = len(layout.members) > _FEW_SPANS
    is_a_second_view = routine_if(s, bool(in_plane) or layout.is_beam, "brief")
    with routine_if(s, layout.is_beam and is_long), is_a_second_view:
        for size, alike in sized.items():
            _draw(s, analysis, LoadArtist(structure, s.units, size=size), size, alike)
    return set(cases)


def _chosen(s: Sheet, analysis: Analysis, governing: Sequence[str]) -> dict[str, Sequence[Load]]:
    """Those that govern, those that the project types, and a few of each action."""
    layout, structure = analysis.problem.layout, analysis.structure
    taken = {name: each for each in layout.taken for name in each.cases}
    typed = [name for name in layout.case_names if name not in taken]
    samples = [name for each in layout.taken for name in sorted(telling(layout, each))]
    found: dict[str, Sequence[Load]] = {}
    is_simple = not layout.is_spatial and len(layout.members) <= _FEW_BARS
    most = _MOST_IN_A_PLANE if is_simple and len(typed) > _MOST_DRAWN else _MOST_DRAWN
    if is_large(layout) or (s.detail == "brief" and layout.is_spatial):
        governing, most = [name for name in governing if name != SELF_WEIGHT_CASE], _MOST_IN_BRIEF
    for name in dict.fromkeys([*governing, *typed, *samples]):
        # Heat becomes a strain only once the sections are known.
        strains = (each for each in structure.loads.get(name, ()) if isinstance(each, Strain))
        loads = [*layout.loads.get(name, ()), *strains]
        if not loads and name in governing and name != SELF_WEIGHT_CASE:
            loads = list(structure.loads.get(name, ()))  # as do an earthquake's forces
        if loads and (len(found) < most or s.detail == "full"):
            own = taken[name].cases[name].arrangement.loads if name in taken else ()
            found[name] = without_minor_forces(structure, loads, own)
    return {name: found[name] for name in layout.case_names if name in found} | found


def _draw(
    s: Sheet,
    analysis: Analysis,
    artist: LoadArtist,
    size: DrawingSize,
    cases: Mapping[str, Sequence[Load]],
    where: str = "",
) -> None:
    titles = {case.name: case.title for case in analysis.problem.combinations.cases}
    panels: list[tuple[str, Drawing]] = []
    for name, loads in cases.items():
        title = titles.get(name, "")
        is_told = 0 < len(title) <= _SHORT_TITLE
        words = f": {title[:1].lower()}{title[1:]}" * is_told
        panels.append((f"`{name}`{words}", artist.loads(loads)))
    caption = _caption(s, analysis, artist, cases, where)
    for first in range(0, len(panels), step := _ROWS * ACROSS[size]):
        again = f"Estados de carga{where}, continuación"
        s.figure(again if first else caption, Panels(tuple(panels[first : first + step])))


def _caption(
    s: Sheet,
    analysis: Analysis,
    artist: LoadArtist,
    cases: Mapping[str, Sequence[Load]],
    where: str,
) -> str:
    layout, loads = analysis.problem.layout, [load for own in cases.values() for load in own]
    kinds, turns = set(map(type, loads)), any(any(load.moment) for load in merged(loads))
    are_added = any(len(artist.resultants(own)) < len([*merged(own)]) for own in cases.values())
    sentences = {
        f"Estados de carga{where}" + ", sin el peso propio" * layout.self_weight: True,
        f"Las cargas repartidas van en {s.unit(LINE_LOAD).label}": SpreadLoad in kinds,
        "En cada nudo, la resultante de sus fuerzas": are_added,
        "Se omiten las fuerzas menores del cerramiento": any(
            len(own) < len(layout.loads.get(name, ())) and not where for name, own in cases.items()
        ),
        "ε es el alargamiento de la barra libre, y κ su curvatura, positiva si acorta el ala "
        "superior": Strain in kinds,
        "δ y θ son el desplazamiento y el giro impuestos a un apoyo": Settlement in kinds,
        "Una flecha de dos puntas es un momento, según la regla de la mano derecha": turns
        and layout.is_spatial
        and not where,
        "Se rotulan los mayores valores, una vez cada uno": artist.is_crowded,
        "Se dibuja una muestra de las cargas": artist.is_dense,
    }
    return ". ".join(words for words, is_used in sentences.items() if is_used)
