"""The memoria of a frame in space, and the marks of stability in a plane."""

import math
from dataclasses import replace

import pytest

from calcdoc.analysis.frames.model import (
    HELD,
    Bar,
    NodeLoad,
    Rigidity,
    Settlement,
    SpreadLoad,
    Strain,
    Structure,
    Support,
)
from calcdoc.render.figures import figure_svg
from calcdoc.sheet.figures import Arrow, Label, Line, Mark
from calcdoc.sheet.records import Figure, Table, flatten
from calcdoc.sheet.sheet import Sheet
from calcdoc.structures.report.load_drawings import LoadArtist
from calcdoc.structures.report.model_drawings import ModelArtist
from calcdoc.structures.report.result_drawings import ResultArtist
from tests.structures.test_frames import PORTAL
from tests.support import calculation_of

UNITS = Sheet().units
POST = """
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: P
    frame:
      self_weight: false
      order: 1
      nodes: {A: [0 m, 0 m, 0 m], B: [0 m, 2 m, 0 m]}
      supports: {A: fixed}
      members: {C: {from: A, to: B, section: HEB 200, steel: F-24, roll: 90°}}
      loads: {D: [{node: B, F_x: 1 kN, F_y: -10 kN, F_z: 3 kN, M_y: 0.5 kN*m}]}
      combinations: {U: 1.0*D}
"""
TRUSS = """
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: T
    frame:
      truss: {type: howe, span: 6 m, depth: 1.2 m, panels: 4}
      groups:
        top_chord: &stout {section: HEB 120, steel: F-24, A_e: gross}
        bottom_chord: *stout
        posts: *stout
        diagonals: *stout
      members: {D1: {section: L 30x30x3}}
      loads: {D: [{member: top_chord, q_y: -9 kN/m, at_nodes: true}]}
"""


def entry(entries, kind, caption):
    return next(e for e in flatten(entries) if isinstance(e, kind) and caption in e.caption)


def first_row(entries, caption):
    table = entry(entries, Table, caption)
    return {column.title: cell for column, cell in zip(table.columns, table.rows[0], strict=True)}


def of_kind(drawing, kind):
    return [stroke for stroke in drawing.strokes if isinstance(stroke, kind)]


def grid(count):
    nodes = {f"{i}_{j}": (i, 0, j) for i in range(count) for j in range(count)}
    bars = {
        f"{way}{i}_{j}": Bar(f"{i}_{j}", end, Rigidity(1, 1), (0, 1, 0))
        for i in range(count)
        for j in range(count)
        for way, end in (("X", f"{i + 1}_{j}"), ("Z", f"{i}_{j + 1}"))
        if end in nodes
    }
    return Structure(nodes, {}, bars, {})


def test_the_tables_of_a_post_give_the_six_forces_of_statics():
    (item,) = calculation_of(POST).items
    # The load's moment about the base is (0, 2, 0) x (1, -10, 3) = (6, 0, -2) kN·m, plus M_y.
    expected = {"F_x": -1e3, "F_y": 1e4, "F_z": -3e3, "M_x": -6e3, "M_y": -500, "M_z": 2e3}
    reactions = first_row(item.entries, "Reacciones de cada estado")
    assert {key: reactions[key] for key in expected} == pytest.approx(expected)
    assert first_row(item.entries, "sumas de momentos")["Cargas M_x"] == pytest.approx(6e3)
    # Turned by 90°, its web is along z.
    forces = first_row(item.entries, "Esfuerzos extremos")
    assert [forces[key] for key in ("V_y", "V_x", "T")] == pytest.approx([3e3, 1e3, 500], rel=0.01)
    assert first_row(item.entries, "Barras")["Giro"].magnitude == 90
    title, mode = entry(item.entries, Figure, "Desplazamientos").content.drawings[-1]
    assert title == "Primer modo de pandeo, en `U`"
    assert [label.text for label in of_kind(mode, Label)] == ["C"]


def test_an_unstable_truss_draws_its_mode_and_marks_the_bar_that_buckles():
    (item,) = calculation_of(TRUSS).items
    mode = entry(item.entries, Figure, "Modo de pandeo").content
    (marked,) = (line for line in of_kind(mode, Line) if line.style == "failing")
    first, *_, last = marked.points
    chord = [(a + b) / 2 for a, b in zip(first, last, strict=True)]
    assert math.dist(marked.points[len(marked.points) // 2], chord) > 0.05
    assert [label.text for label in of_kind(mode, Label)] == ["D1"]


def test_a_plane_model_marks_the_nodes_held_out_of_its_plane():
    (item,) = calculation_of(PORTAL.replace("frame:", "frame:\n    braced_nodes: [B]")).items
    marks = of_kind(entry(item.entries, Figure, "sujeto fuera del plano").content, Mark)
    names = {mark.at: mark.text for mark in marks if mark.text}
    supports = {names[mark.at] for mark in marks if mark.kind in ("fixed", "pinned")}
    assert {names[mark.at] for mark in marks if mark.kind == "held"} == {"B", *supports}


def test_a_large_frame_labels_the_worst_of_each_group_and_each_load_once():
    frame, passing, failing = grid(18), Sheet(), Sheet()
    for s, value in ((passing, 1), (failing, 3)):
        s.let(f"a = {value}")
        s.check("a <= 2", "Límite")
    verdicts = dict.fromkeys(frame.bars, passing.verdict) | {"Z7_7": failing.verdict}
    artist = ResultArtist(frame, UNITS, {name: name[0] for name in frame.bars})
    labels = [each.text[0] for each in of_kind(artist.ratios(verdicts), Label)]
    assert labels == ["`Z7_7`: ", "`X0_0`: ", *"xyz"]
    loads = [SpreadLoad(name, 0, 1, (0, -1e3, 0), (0, -1e3, 0)) for name in frame.bars]
    drawing = LoadArtist(frame, UNITS).loads(loads)
    assert len(of_kind(drawing, Label)) == 1 + 3
    assert len(of_kind(drawing, Arrow)) < len(loads) / 4


@pytest.mark.parametrize("motion", ["space", "in_plane"])
def test_springs_inclined_supports_and_imposed_movements_are_drawn(motion):
    cos, sin = math.cos(math.radians(30)), math.sin(math.radians(30))
    supports = {
        "A": Support((HELD, 1e6, HELD, 0, 0, 1e6)),
        "B": Support((0, HELD, 0, 0, 0, 0), ((cos, sin, 0), (-sin, cos, 0), (0, 0, 1))),
    }
    bars = {"V": Bar("A", "B", Rigidity(1, 1), (0, 1, 0))}
    beam = replace(Structure({"A": (0, 0, 0), "B": (4, 0, 0)}, supports, bars, {}), motion=motion)
    marks = of_kind(ModelArtist(beam, UNITS).model(top_flanges=False), Mark)
    assert [mark.kind for mark in marks[:4]] == ["roller", "spring", "coil", "roller"]
    assert marks[3].turn == pytest.approx(30, abs=8 * (motion == "space") + 1e-9)
    loads = [Strain("V", 3.6e-4), Settlement("B", (0, -0.01, 0, 0, 0, 0.002)), NodeLoad("A")]
    svg = figure_svg(LoadArtist(beam, UNITS).loads(loads), "comma")
    assert all(text in svg for text in ("0,36", "δ", "0,002"))
