"""What the memoria says of the nodes and the supports."""

import math
from itertools import chain, zip_longest

from calcdoc.analysis.frames.model import HELD, IN_PLANE, Support
from calcdoc.quantities.dimensions import LINE_LOAD, MOMENT
from calcdoc.quantities.spelling import read_unit
from calcdoc.sheet import Cell, Column, Sheet
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.brevity import tabulate
from calcdoc.structures.rules.states import Analysis

DEGREE = read_unit("deg")
_FREEDOMS = ("x", "y", "z", "el giro en x", "el giro en y", "el giro en z")
_SIDE_BY_SIDE = 3


def report_nodes(s: Sheet, analysis: Analysis) -> None:
    layout, supports = analysis.problem.layout, analysis.structure.supports
    freedoms = list(range(6)) if layout.is_spatial else IN_PLANE
    axes = "xyz" if layout.is_spatial else "xy"
    columns = [Column("Nudo"), *(Column(axis, METRE) for axis in axes)]
    rows: list[list[Cell]] = [
        [str(name), *map(float, at[: len(axes)])] for name, at in layout.nodes.items()
    ]
    if not layout.is_beam:
        alike: dict[str, list[str]] = {}
        for node, support in supports.items():
            alike.setdefault(_described(support, freedoms), []).append(node)
        kinds = (
            f"En {', '.join(on)}: {words[0].lower()}{words[1:]}." for words, on in alike.items()
        )
        s.note(f"Apoyos. {' '.join(kinds)}")
        with s.routine():
            _tabulate(s, columns, rows)
    _report_springs(s, analysis, freedoms)
    _report_inclined(s, analysis)


def _tabulate(s: Sheet, columns: list[Column], rows: list[list[Cell]]) -> None:
    longest = max(len(str(row[0])) for row in rows)
    across = min(len(rows), _SIDE_BY_SIDE - (longest > 7) - (longest > 20))
    blocks = (rows[first::across] for first in range(across))
    lines = zip_longest(*blocks, fillvalue=list[Cell]([""] * len(columns)))
    s.table("Nudos", columns * across, (list(chain(*line)) for line in lines))


def _described(support: Support, freedoms: list[int]) -> str:
    held = [index for index in freedoms if support.stiffness[index] == HELD]
    moves = [index for index in freedoms if index < 3]
    listed = ", ".join(_FREEDOMS[index] + "′" * bool(support.axes) for index in held)
    if held in (freedoms, moves):
        words = "Empotrado" if held == freedoms else "Articulado"
    elif held:
        words = f"{'Impide' if held[: len(moves)] == moves else 'Móvil, impide'} {listed}"
    else:
        return "Elástico"
    return words + "; con resortes" * any(0 < support.stiffness[i] < HELD for i in freedoms)


def _report_springs(s: Sheet, analysis: Analysis, freedoms: list[int]) -> None:
    rows: list[list[Cell]] = []
    for node, support in analysis.structure.supports.items():
        own = enumerate(support.stiffness)
        springs = [float(k) if 0 < k < HELD and i in freedoms else None for i, k in own]
        rows += [[str(node), *springs]] * any(springs)
    columns = [Column("Apoyo"), *(Column(f"k_{axis}", s.unit(LINE_LOAD)) for axis in "xyz")]
    columns += (Column(f"k_r{axis}", s.unit(MOMENT)) for axis in "xyz")
    turns = ". La de giro, k_r, es por radián" * any(any(row[4:]) for row in rows)
    tabulate(s, f"Rigidez de los resortes{turns}", columns, rows)


def _report_inclined(s: Sheet, analysis: Analysis) -> None:
    supports = analysis.structure.supports.items()
    inclined = {str(node): support.axes for node, support in supports if support.axes}
    if not inclined:
        return
    if not analysis.problem.layout.is_spatial:
        turns = ((node, math.atan2(x[1], x[0])) for node, (x, _, _) in inclined.items())
        caption = "Apoyos inclinados: giro antihorario de sus ejes x′ e y′"
        s.table(caption, (Column("Apoyo"), Column("Giro", DEGREE)), turns)
        return
    rows: list[list[Cell]] = [
        [node, f"{name}′", *(round(float(part), 9) for part in axis)]
        for node, axes in inclined.items()
        for name, axis in zip("xyz", axes, strict=True)
    ]
    columns = [*map(Column, ("Apoyo", "Eje", *"xyz"))]
    s.table("Apoyos inclinados: cosenos directores de sus ejes", columns, rows)
