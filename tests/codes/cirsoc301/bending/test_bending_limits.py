"""Validity limits, bad input and figures of the bending clauses."""

import pytest

from calcdoc.sheet.records import Figure, flatten
from tests.support import calculation_of, error_of, item_project, run_item

OLD, NEW = "cirsoc301-2005", "cirsoc301-2018"
BENT = "forces: {M_x: 10 kN*m}"
SLENDER_WEB = "{shape: welded_i, d: 200 cm, b_f: 40 cm, t_w: 7 mm, t_f: 2 cm}"
LOPSIDED = "{shape: welded_i, d: 60 cm, b_f: 30 cm, t_w: 8 mm, t_f: 2 cm, b_f_bottom: 10 cm}"
PLATES = "cover_plates: {b: 14 cm, t: 1 cm, cutoff_moment: 5 kN*m}"
HINGE = "plastic_hinge: {moment_ratio: 0}"
TWO_MOMENTS = "forces: {M_x: 1 kN*m, M_y: 1 kN*m}"
LOAD = "concentrated_loads: {A: {force: 5 kN, "


def keys(section, *lines):
    return "\n".join(("check: member", f"section: {section}", "steel: F-24", "length: 6 m", *lines))


@pytest.mark.parametrize(
    ("code", "section", "lines", "reason"),
    [
        (OLD, SLENDER_WEB, ["forces: {V_y: 10 kN}"], "260"),
        (NEW, SLENDER_WEB, ["forces: {V_y: 10 kN}"], "260"),
        (OLD, SLENDER_WEB, ["forces: {V_y: 10 kN}", "stiffeners: {spacing: 1 m}"], "260"),
        (
            NEW,
            SLENDER_WEB,
            ["forces: {V_y: 10 kN}", "stiffeners: {spacing: 1 m}"],
            "Faltan el ancho",
        ),
        (
            OLD,
            "{shape: welded_i, d: 200 cm, b_f: 12 cm, t_w: 1 cm, t_f: 1 cm}",
            [BENT],
            "diez veces",
        ),
        (OLD, LOPSIDED, [BENT, "load_above: 5 cm"], "cargas elevadas"),
        (NEW, LOPSIDED, [BENT], "como una te"),
        (NEW, "{shape: channel, d: 90 cm, b_f: 10 cm, t_w: 4 mm, t_f: 1 cm}", [BENT], "canales"),
        (NEW, "{shape: box, d: 90 cm, b_f: 30 cm, t_w: 4 mm, t_f: 1 cm}", [BENT], "almas esbeltas"),
        (
            OLD,
            "{shape: box, d: 40 cm, b_f: 50 cm, t_w: 1 cm, t_f: 1 cm, overhang: 15 cm}",
            [BENT],
            "vuelos",
        ),
        (OLD, "{shape: round_tube, D: 80 cm, t: 2 mm}", [BENT], "supera la esbeltez"),
        (
            OLD,
            "{shape: round_tube, D: 80 cm, t: 4 mm}",
            ["forces: {V_y: 1 kN}"],
            "tangencial crítica",
        ),
        (OLD, "L 100x65x8", [BENT], "alas desiguales"),
        (NEW, "{shape: double_angle, angle: L 100x100x10, gap: 1 cm}", [BENT], "contacto continuo"),
        (OLD, "IPE 300", ["forces: {T: 0.1 kN*m}"], "`warping`"),
        (OLD, "IPE 300", ["forces: {T: 0.1 kN*m, M_x: 5 kN*m}", "warping: simple"], "amplifica"),
        (OLD, "IPE 300", ["forces: {M_x: 100 kN*m}", PLATES], "alcanza M_p"),
        (OLD, "IPE 300", [BENT, PLATES, "L_b: 1 m"], "`extension`"),
        (OLD, "UPN 200", [BENT, HINGE], "solo en doble te"),
        (NEW, "L 100x100x10", [TWO_MOMENTS, HINGE], "solo en doble te"),
        (OLD, "IPE 300", ["forces: {M_y: 1 kN*m}", HINGE], "alrededor de x"),
        (OLD, "CHS 168.3x5 hot", [BENT, LOAD + "bearing: 5 cm}}"], "doble te y canal"),
        (NEW, "IPE 300", [BENT, LOAD + "bearing: 40 cm, action: opposed}}"], "como una columna"),
    ],
)
def test_past_a_limit_the_state_is_unverified_with_its_reason(code, section, lines, reason):
    item = run_item(keys(section, *lines), code)
    assert item["status"] == "unverified"
    assert reason in " ".join(c["reason"] for c in item["checks"] if c["status"] == "unverified")


@pytest.mark.parametrize(
    ("section", "line", "message"),
    [
        ("IPE 300", "C_b: 7", "'C_b' cannot be more than 5"),
        ("IPE 300", "web_steel: F-22", "only for a welded I"),
        ("IPE 300", "flange_holes: {count: 8, diameter: 2 cm}", "whole flange"),
        ("IPE 300", "tapers_to: 40 cm", "least depth"),
        ("IPE 300", "plastic_hinge: {moment_ratio: 2}", "from -1 to 1"),
        ("IPE 300", "deflection: {use: heavy_crane, total: 3 mm}", "has no limit"),
        ("IPE 300", "deflection: {total: 3 mm}", "needs a 'use' or a 'limit'"),
        ("IPE 300", "drift: {value: 3 mm}", "needs a 'use' or a 'limit'"),
        ("IPE 300", LOAD + "bearing: 5 cm, from_end: 5 m}}", "nearer end"),
        ("UPN 200", PLATES, "doubly symmetric I"),
        ("UPN 200", "load_above: 5 cm", "only for an I"),
    ],
)
def test_impossible_input_is_refused_at_its_line(section, line, message):
    error = error_of(item_project(keys(section, line, BENT), OLD))
    assert "P.yaml:8" in error
    assert message in error


def test_a_web_past_its_greatest_slenderness_fails():
    assert (
        run_item(keys(SLENDER_WEB, BENT), OLD).check("Esbeltez límite del alma")["status"] == "fail"
    )


def test_a_tube_lying_flat_buckles_laterally_about_y_as_it_does_upright_about_x():
    def strength(size, axis):
        section = f"{{shape: box, {size}, t_w: 6 mm, t_f: 6 mm}}"
        return run_item(keys(section, f"forces: {{M_{axis}: 1 kN*m}}"), NEW).value(
            f"M_n{axis}_PLT", "kN*m"
        )

    assert strength("d: 8 cm, b_f: 30 cm", "y") == pytest.approx(
        strength("d: 30 cm, b_f: 8 cm", "x")
    )


def test_three_moments_are_read_as_a_parabola_which_is_worse_than_a_triangle():
    item = run_item(keys("IPE 300", "forces: {M_x: [0, 40 kN*m, 0]}"), OLD)
    assert item.value("C_b") == pytest.approx(12.5 / 11)


def test_braces_that_do_not_divide_the_span_put_the_segment_where_it_is_worst():
    item = run_item(keys("IPE 300", "L_b: 4 m", "forces: {M_x: [0, 40 kN*m, 0]}"), OLD)
    assert item.value("C_b") == pytest.approx(12.5 / (6.5 + 6 * 8 / 9))


def test_only_the_states_without_data_are_excluded():
    item = run_item(keys("IPE 300", BENT, "deflection: {use: floor, total: 5 mm}"), OLD)
    assert item["status"] == "pass"
    assert "Cargas concentradas, fatiga y uniones" in item.notes("excluded")
    assert "Flecha por carga variable" in item.notes("excluded")


@pytest.mark.parametrize("moment", ["40 kN*m", "[-40 kN*m, 30 kN*m, 0]"])
def test_the_curve_is_drawn_once_and_passes_through_the_strength_that_was_checked(moment):
    forces = f"forces: {{U1: {{M_x: 5 kN*m}}, U2: {{M_x: {moment}, compression: 20 kN}}}}"
    lines = keys("IPE 300", "L_b: 3 m", forces)
    (item,) = calculation_of(item_project(lines, OLD)).items
    plots = [e for e in flatten(item.entries) if isinstance(e, Figure) and "flexión" in e.caption]
    curve, diagram = (figure.content for figure in plots)
    length, demand = curve.points[0].at
    ratio = run_item(lines, OLD).check("U2.Flexión alrededor de x")["ratio"]
    assert demand / dict(curve.curves[0].points)[length] == pytest.approx(ratio)
    assert [label.text for label in diagram.points] == ["U2"]
