"""The drawings of a frame: its concentrated loads, and its ratios."""

from calcdoc.analysis.frames.model import Bar, Rigidity, Structure
from calcdoc.sheet.figures import Arrow
from calcdoc.sheet.records import Figure, flatten
from calcdoc.sheet.sheet import Sheet
from calcdoc.structures.report.result_drawings import ResultArtist
from tests.structures.test_frames import PORTAL
from tests.support import calculation_of


def drawn(loads):
    (item,) = calculation_of(PORTAL.replace("{node: B, F_x: 12 kN}", loads)).items
    figures = (entry for entry in flatten(item.entries) if isinstance(entry, Figure))
    caption, drawing = next(
        (figure.caption, drawing)
        for figure in figures
        for title, drawing in getattr(figure.content, "drawings", ())
        if title.startswith("`W`")
    )
    return caption, [stroke for stroke in drawing.strokes if isinstance(stroke, Arrow)]


def test_a_load_along_a_column_is_drawn_beside_it():
    _, (arrow,) = drawn("{member: C1, at: 3 m, F_y: -20 kN}")
    assert arrow.head[0] == arrow.tail[0] > 0.2
    assert arrow.head[1] == 3 < arrow.tail[1]


def test_forces_that_meet_at_a_node_are_drawn_as_their_resultant():
    caption, (arrow,) = drawn("{member: V1, at: 0 m, F_y: -20 kN}, {node: B, F_y: -5 kN}")
    assert arrow.text[0].magnitude == 25
    assert "resultante" in caption


def test_a_member_that_fails_at_its_very_limit_is_not_drawn_as_passing():
    s = Sheet()
    s.let("a = 2")
    s.check("a < 2", "Límite")
    bars = {"V": Bar("A", "B", Rigidity(1, 1), (0, 1, 0))}
    bar = Structure({"A": (0, 0, 0), "B": (1, 0, 0)}, {}, bars, {}, "in_plane")
    line, label = ResultArtist(bar, s.units).ratios({"V": s.verdict}).strokes
    assert line.ratio > 1
    assert (label.text[0], label.text[1].magnitude) == ("≥ ", 1)
