"""No two texts of a figure overlap. tests/test_examples.py holds the examples to the same."""

import random
from xml.etree import ElementTree

import pytest

from calcdoc.render.figures import figure_svg
from calcdoc.sheet.figures import DimensionLine, Drawing, Label, Line, Panels
from tests.render.overlaps import assert_no_labels_overlap, boxes, overlapping
from tests.support import calculation_of

TRUSS = """
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: T
    frame:
      truss: {{type: {0}, span: {1} m, depth: {2:.2f} m, end_depth: {3} m, panels: {4}}}
      order: 1
      groups:
        top_chord: &bar {{section: HEB 140, steel: F-24, A_e: gross, L_y: 1 m}}
        bottom_chord: *bar
        posts: *bar
        diagonals: *bar
      loads:
        D: [{{member: top_chord, q_y: -2.35 kN/m, at_nodes: true}}]
        H: [{{member: top_chord, q_y: 4.15 kN/m, axes: local, at_nodes: true}}]
      combinations: {{U1: 1.4*D, U2: D + 1.5*H}}
      service_combinations: {{S: D}}
"""


def texts_of(svg):
    return [text for text, _ in boxes(ElementTree.fromstring(svg))]


def test_the_search_finds_texts_that_cross():
    upright = '<text x="{0}" y="5" transform="rotate(-90 {0} 5)">B</text>'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg"><text x="0" y="0">Cordón</text>{upright}</svg>'
    assert overlapping(svg.format(60)) == [("Cordón", "B")]
    assert not overlapping(svg.format(130))


@pytest.mark.parametrize("seed", range(4))
def test_every_text_of_a_crowd_is_written_apart(seed):
    chance = random.Random(seed)

    def point():
        return chance.uniform(4, 5), chance.uniform(0, 0.5)

    strokes = [Line(((0, 0), (9, 0)))]
    strokes += (Label(point(), f"M_x{n} Wmg{n}", "above") for n in range(25))
    strokes += (DimensionLine(point(), point(), f"cota{n}") for n in range(12))
    svg = figure_svg(Drawing(tuple(strokes)), "comma")
    assert len(texts_of(svg)) == 25 + 12
    assert not overlapping(svg)


def test_an_optional_label_is_dropped_only_where_it_has_no_room():
    crowd = (Label((0, 0), f"Barra{n}", "above", is_optional=True) for n in range(20))
    strokes = (*crowd, Label((0, 0), "Apoyo"), Label((9, 0), "Sola", is_optional=True))
    svg = figure_svg(Drawing(strokes), "comma")
    assert {"Apoyo", "Sola", "Barra0"} <= set(texts_of(svg))
    assert len(texts_of(svg)) < 10
    assert not overlapping(svg)


def test_panels_share_the_column_and_keep_their_titles():
    bar = Drawing((Line(((0, 0), (9, 0))), Label((9, 0), "12,5 kN", "right")), "third")
    svg = figure_svg(Panels(tuple((f"Caso{n}", bar) for n in range(5))), "comma")
    found = dict(boxes(ElementTree.fromstring(svg)))
    rows = [round(found[f"Caso{n}"][0].imag / 20) for n in range(5)]
    assert rows[0] == rows[1] == rows[2] < rows[3] == rows[4]
    assert float(ElementTree.fromstring(svg).get("viewBox").split()[2]) <= 1651
    assert not overlapping(svg)


@pytest.mark.usefixtures("without_audit")
@pytest.mark.parametrize("seed", range(3))
def test_the_labels_of_a_seeded_truss_stand_apart(seed):
    chance = random.Random(seed)
    kind, span = chance.choice(["pratt", "howe"]), chance.randint(6, 24)
    sizes = span, span / chance.uniform(5, 12), chance.choice([0, 0.3]), 4 + 4 * seed
    assert_no_labels_overlap(calculation_of(TRUSS.format(kind, *sizes)))
