import math
import re
from xml.etree import ElementTree

import pytest

from calcdoc.codes.drawings.section_drawing import section_drawing
from calcdoc.codes.pieces.section_sheet import sizes_of
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.render.figures import figure_svg
from calcdoc.sheet.figures import (
    Area,
    Arrow,
    Axis,
    Circle,
    Curve,
    DimensionLine,
    Drawing,
    Guide,
    Image,
    Label,
    Line,
    Mark,
    Plot,
)
from calcdoc.steel import shapes

SVG = "{http://www.w3.org/2000/svg}"
SHAPES = [
    shapes.RolledI(0.3, 0.15, 0.0071, 0.0107, 0.015),
    shapes.WeldedI(0.9, 0.3, 0.008, 0.02, 0.2, 0.012),
    shapes.Channel(0.2, 0.075, 0.0085, 0.0115),
    shapes.Tee(0.1, 0.12, 0.008, 0.01),
    shapes.Angle(0.08, 0.06, 0.008),
    shapes.DoubleAngle(shapes.Angle(0.08, 0.06, 0.008), 0.01),
    shapes.Box(0.4, 0.3, 0.01, 0.015, 0.02),
    shapes.RectangularTube(0.12, 0.06, 0.004),
    shapes.RoundTube(0.1143, 0.004),
    shapes.RoundBar(0.02),
    shapes.FlatBar(0.1, 0.01),
    *(kind(0.12, 0.05, 0.002, 0.015) for key, kind in shapes.SHAPES.items() if "cold" in key),
]


def tree_of(content, mark="comma"):
    return ElementTree.fromstring(figure_svg(content, mark))


def texts_of(content, mark="comma"):
    found = tree_of(content, mark).iter(f"{SVG}text")
    return ["".join(text.itertext()).replace("\u00a0", " ") for text in found]


def test_every_shape_is_drawn():
    assert {shape.key for shape in SHAPES} == set(shapes.SHAPES)


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.key)
def test_each_size_of_a_section_is_dimensioned_between_points_that_far_apart(shape):
    lines = [s for s in section_drawing(shape, {}).strokes if isinstance(s, DimensionLine)]
    measured = {line.text[0].removesuffix(" = "): math.dist(line.start, line.end) for line in lines}
    assert measured == pytest.approx(sizes_of(shape))


def test_a_section_shows_millimetres_under_the_codes_own_symbols():
    texts = texts_of(section_drawing(SHAPES[0], {"d": "h"}))
    assert sorted(texts) == ["bf = 150", "h = 300", "tf = 10,7", "tw = 7,1", "x", "y"]


def test_a_drawing_has_one_scale_in_both_directions():
    path = tree_of(Drawing((Area((((0, 0), (4, 0), (4, 1), (0, 1)),)),))).find(f".//{SVG}path")
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", path.get("d"))]
    xs, ys = numbers[::2], numbers[1::2]
    assert (max(xs) - min(xs)) / (max(ys) - min(ys)) == pytest.approx(4, rel=1e-3)


def test_labels_of_one_point_stand_apart():
    labels = tuple(Label((0, 0), f"Combinación U{n}", "above") for n in range(5))
    texts = tree_of(Drawing(labels)).iter(f"{SVG}text")
    places = [
        (float(text.get("x")), float(text.get("y")), text.get("text-anchor")) for text in texts
    ]
    for index, (_, y, anchor) in enumerate(places):
        assert all(abs(y - other) > 25 or anchor != side for _, other, side in places[:index])


def test_long_labels_shrink_the_geometry_and_not_the_text():
    words = "Reacción horizontal mayorada"
    strokes = (Line(((0, 0), (9, 0))), Label((0, 0), words, "left"), Label((9, 0), words, "right"))
    svg = tree_of(Drawing(strokes, "wide"))
    assert float(svg.get("viewBox").split()[2]) <= 1651
    assert float(svg.get("width").removesuffix("mm")) <= 165


def test_ratios_differ_in_thickness_and_a_failure_is_broken():
    ratios = (1.001, 0.4, 0.7, 1.0, math.inf)
    drawing = Drawing(tuple(Line(((0, y), (9, y)), "member", r) for y, r in enumerate(ratios)))
    paths = list(tree_of(drawing).iter(f"{SVG}path"))[:5]
    widths = [float(path.get("stroke-width")) for path in paths]
    assert widths[1] < widths[2] < widths[3] < widths[4] == widths[0]
    assert ["stroke-dasharray" in path.attrib for path in paths] == [True, *[False] * 3, True]
    assert texts_of(drawing) == ["≤ 0,50", "≤ 0,80", "≤ 1,00", "> 1,00"]


def test_users_text_stays_text():
    assert texts_of(Drawing((Label((0, 0), "<script>&\x07amp;"),))) == ["<script>& amp;"]


@pytest.mark.parametrize(
    "strokes",
    [
        (),
        (Circle((0, 0), 0),),
        (Arrow((1, 1), (1, 1)), DimensionLine((0, 0), (0, 0), "a"), Line(())),
        tuple(Mark((0, 0), kind, "A") for kind in ("fixed", "roller", "hinge", "clockwise")),
    ],
)
def test_degenerate_drawings_have_a_size(strokes):
    assert 0 < float(tree_of(Drawing(strokes)).get("width").removesuffix("mm")) <= 165


def test_a_plot_has_round_ticks_in_its_units():
    moment = read_unit("kN*m")
    plot = Plot(
        Axis("L_b", read_unit("m")),
        Axis("M_d", moment),
        (Curve(((0, 132e3), (1.3, 132e3), (2, math.nan), (2.4, 45e3)), "phi_b·M_n"),),
        (Label((2, 68430), ("M_u = ", Amount.of(68430, moment))),),
        (Guide(1.3, "L_p"), Guide(90, "L_r")),
    )
    assert texts_of(plot) == [
        *("0", "0,5", "1,0", "1,5", "2,0", "2,5"),
        *("0", "20", "40", "60", "80", "100", "120", "140"),
        *("Lb [m]", "Md [kN·m]", "Mu = 68,43 kN·m", "Lp", "φb·Mn"),
    ]
    assert "0.5" in texts_of(plot, "point")


@pytest.mark.parametrize("points", [(), ((1, 5), (1, 5)), ((0, 1e-9), (1e12, 2e-9))])
def test_flat_and_extreme_plots_have_ticks(points):
    assert len(texts_of(Plot(Axis("x"), Axis("y"), (Curve(points),)))) >= 6


def test_a_wide_image_shrinks_to_the_column():
    svg = tree_of(Image("image/png", b"abc", 0.33, 0.1))
    assert (svg.get("width"), svg.get("viewBox")) == ("165.0mm", "0 0 1650 500")
    assert svg[0].get("href") == "data:image/png;base64,YWJj"
