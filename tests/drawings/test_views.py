"""The views that are found in a model, and what they show."""

import re
from xml.etree import ElementTree

import pytest

from calcdoc.render.figures import figure_svg
from calcdoc.render.fitting import figure_width, reduced
from calcdoc.sheet.plans import Chain, GridLine, Level, Plan, Tag, Trace
from calcdoc.sheet.records import Figure, Table
from tests.drawings.shed import frame, project, shed, shed_frame
from tests.render.overlaps import assert_no_labels_overlap, boxes
from tests.support import calculation_of, error_of


def views_of(calculation):
    return {e.caption: e.content for e in calculation.items[0].entries if isinstance(e, Figure)}


def tables_of(calculation):
    return [entry.rows for entry in calculation.items[0].entries if isinstance(entry, Table)]


def features(plan, kind):
    return [each for each in plan.features if isinstance(each, kind)]


def tower(top=1.0, storeys=2):
    """Square, 2 m wide at its foot. `top` is half its width at the top."""
    nodes, members = {}, []
    for level in range(storeys + 1):
        half = 1 + (top - 1) * level / storeys
        for name, (x, z) in zip("ABCD", ((-1, -1), (1, -1), (1, 1), (-1, 1)), strict=True):
            nodes[f"{name}{level}"] = (x * half, 3 * level, z * half)
        for a, b in ("AB", "BC", "CD", "DA") if level else ():
            members += [(f"{a}{level - 1}", f"{a}{level}", "legs")]
            members += [(f"{a}{level}", f"{b}{level}", "rails")]
    groups = {"legs": {"section": "HEB 140"}, "rails": {"section": "HEB 100"}}
    loads = [{"node": "A1", "F_y": "-1 kN"}]
    return frame(nodes, ("A0", "B0", "C0", "D0"), groups, members, loads)


def test_a_shed_has_each_distinct_plane_once():
    assert list(views_of(shed())) == [
        "Vista axonométrica",
        "Planta de techo",
        "Pórtico típico, ejes 2, 3 y 4",
        "Pórtico de frontón, eje 1",
        "Elevación con arriostramientos, ejes A y C",
        "Planta de fundaciones",
        "Zapata `Z1`, corte a lo largo",
    ]


def test_a_frame_has_its_axes_dimensions_levels_and_marks():
    views = views_of(shed())
    typical, front = views["Pórtico típico, ejes 2, 3 y 4"], views["Pórtico de frontón, eje 1"]
    assert [line.name for line in features(typical, GridLine)] == ["A", "C"]
    assert [level.height for level in features(typical, Level)] == [0, 4, 5]
    assert {tag.text for tag in features(typical, Tag)} == {"CO", "VI", "CR"}
    below = [chain.stations for chain in features(front, Chain) if chain.edge == "bottom"]
    assert below == [(0, 5, 10), (0, 10)]


def test_the_roof_plan_leaves_out_the_bracing_of_the_walls():
    traces = features(views_of(shed())["Planta de techo"], Trace)
    ties = {trace.points for trace in traces if trace.layer == "ties"}
    assert ties == {((0, 0), (4, 5)), ((4, 0), (0, 5))}


def test_the_tables_give_the_marks_and_the_later_footing():
    legend, schedule = tables_of(shed())
    assert [(row[0], row[2]) for row in legend] == [
        ("`PA`", "HEB 140"),
        ("`CO`", "HEB 200"),
        ("`VI`", "IPE 240"),
        ("`CR`", "HEB 100"),
        ("`CSA`", "Redondo 16"),
    ]
    assert [(row[0], row[3]) for row in schedule] == [
        ("`B1`", "450×300×25"),
        ("`Z1`", "2200×1600×450"),
    ]
    assert "Ø12 c/15 cm" in schedule[1][-1]


def test_a_footing_lies_under_its_support_with_its_length_along_the_web():
    traces = features(views_of(shed())["Planta de fundaciones"], Trace)
    across, up = zip(*next(t.points for t in traces if t.layer == "concrete"), strict=True)
    # The plan has z across the page, and the support is at x = 0, z = 4 m.
    assert (min(across), max(across), min(up), max(up)) == pytest.approx((3.2, 4.8, -1.1, 1.1))


def test_the_stated_scale_is_that_of_the_paper():
    svg = figure_svg(views_of(shed())["Pórtico típico, ejes 2, 3 y 4"], "comma")
    root = ElementTree.fromstring(svg)
    assert float(root.get("width")[:-2]) == pytest.approx(
        float(root.get("viewBox").split()[2]) / 10, abs=0.06
    )
    centres = {text: sum(box).real / 4 / 10 for text, box in boxes(root)}
    scale = int(re.search(r"Escala.1:(\d+)", " ".join(root.itertext()))[1])
    assert (centres["C"] - centres["A"]) * scale == pytest.approx(10_000, rel=2e-3)


def test_no_labels_overlap():
    assert_no_labels_overlap(shed())


def test_the_faces_of_a_square_tower_are_drawn_once():
    views = views_of(
        calculation_of(project(tower(), drawings="{of: P, views: [frames, elevations]}"))
    )
    assert list(views) == ["Pórtico típico, ejes 1 y 2 (igual en A y B)"]


def test_a_tapered_tower_is_seen_whole():
    calculation = calculation_of(project(tower(top=0.5), drawings="{of: P, marks: {legs: M1}}"))
    views = views_of(calculation)
    assert {"Planta a nivel +6,00", "Vista de frente"} <= views.keys()
    assert {tag.text for tag in features(views["Vista de frente"], Tag)} == {"M1", "RA"}
    assert_no_labels_overlap(calculation)


@pytest.mark.parametrize(
    ("drawings", "said"),
    [
        ("Q", "unknown id 'Q'"),
        ("planos", "'planos' is not a frame in space"),
        ("{of: P, views: [plant]}", "plan"),
        ("{of: P, views: []}", "'views' is empty"),
        ("{of: P, marks: {leg: A}}", "P has no group 'leg'"),
        ("{of: P, marks: {legs: A, rails: A}}", "the mark 'A' is repeated"),
        ("{of: P, marks: {legs: <b>}}", "cannot be a mark"),
    ],
)
def test_bad_keys_are_refused_at_their_line(drawings, said):
    error = error_of(project(tower(storeys=1), drawings=drawings))
    assert said in error
    assert "P.yaml:4" in error


def test_a_frame_with_an_error_is_reported_once():
    error = error_of(project(shed_frame().replace("IPE 240", "IPE 241")))
    assert "frame in space" not in error


def test_a_tight_chain_of_equal_dimensions_is_written_once():
    chain = Chain(tuple(range(0, 181, 6)), "bottom")
    svg = figure_svg(Plan((Trace(((0, 0), (180, 0)), "main"), chain)), "comma")
    assert "30 × 6000" in "".join(ElementTree.fromstring(svg).itertext()).replace("\xa0", " ")


def test_a_view_is_never_shrunk_to_save_paper():
    plan = Plan((Trace(((0, 0), (1, 5)), "main"),))
    svg = figure_svg(plan, "comma")
    assert reduced(Figure("", plan), svg) == svg
    assert figure_width(Figure("", plan), svg) > float(re.search(r'width="(.+?)mm', svg)[1])
