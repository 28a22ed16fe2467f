"""How the joints of angles and the links of built-up members bear on their strength."""

import math

import pytest

from calcdoc.codes.cirsoc301.built_up.check import BUILT_UP
from calcdoc.sheet.records import Figure, entries_of
from tests.codes.cirsoc301.test_axial_guards import (
    LACING,
    OF_2005,
    OF_2018,
    PULLED,
    PUSHED,
    member,
    reasons,
)
from tests.support import calculation_of, item_project

ANGLE = "L 50x50x5"
BACK_TO_BACK = "h: 5 cm | packings: {spacing: 50 cm}"


def built_up(lines, section="UPN 200", code=OF_2005, **more):
    return member(lines, section, code, check="built_up", **more)


@pytest.mark.parametrize("code", [OF_2005, OF_2018])
def test_a_trace_of_moment_does_not_strengthen_an_angle_joined_by_one_leg(code):
    plain, bent = (
        member(f"one_leg: {{bolts: 2}} | forces: {{{forces}}}", ANGLE, code, length="60 cm")
        for forces in ("compression: 30 kN", "compression: 30 kN, M_x: 0.001 kN*m")
    )
    assert bent.value("P_d", "kN") == pytest.approx(plain.value("P_d", "kN"))
    assert bent["ratio"] > plain["ratio"]


@pytest.mark.parametrize(("moment", "status"), [(0.01, "unverified"), (0.14, "pass")])
def test_one_bolt_needs_a_moment_that_can_hold_its_eccentricity(moment, status):
    lines = f"one_leg: {{bolts: 1}} | forces: {{compression: 10 kN, M_y: {moment} kN*m}}"
    assert member(lines, ANGLE, length="1 m")["status"] == status


@pytest.mark.parametrize("code", [OF_2005, OF_2018])
def test_a_single_angle_of_a_web_is_joined_by_one_leg(code):
    web, joined, bolted = (
        member(f"{PUSHED} | {line}", ANGLE, code, length="60 cm")
        for line in ("k_x: {truss: web}", "one_leg: {bolts: 2}", "k_x: {truss: web, bolts: 1}")
    )
    assert web.value("P_d", "kN") == pytest.approx(joined.value("P_d", "kN"))
    assert "un solo bulón" in reasons(bolted)


@pytest.mark.parametrize(("gap", "status"), [(24, "pass"), (60, "unverified")])
def test_the_packings_of_a_double_angle_are_thin(gap, status):
    pair = f"{{shape: double_angle, angle: L 80x80x8, gap: {gap} mm}}"
    assert member(f"{PUSHED} | connectors: {{spacing: 50 cm}}", pair)["status"] == status


def test_a_long_tie_of_two_angles_says_how_often_they_are_joined():
    item = member(f"{PULLED} | A_e: gross", "2L 80x80x8", length="6 m")
    assert "se unen entre sí" in item.notes("assumption")


def test_2005_says_that_dynamic_actions_leave_its_limit():
    assert "la reduce a 150" in member(f"{PUSHED} | loading: dynamic").notes("departure")


def test_a_sway_k_says_that_no_column_leans_on_the_member():
    item = member(f"{PUSHED} | k_x: {{G_A: 1, G_B: 2, sway: true}}")
    assert "biarticuladas" in item.notes("assumption")


def test_2018_admits_lacing_with_snug_bolts():
    lines = f"h: 25 cm | {LACING[:-1]}, fasteners: snug_bolts}} | {PUSHED}"
    assert built_up(lines, code=OF_2018)["status"] == "pass"


@pytest.mark.parametrize(
    ("code", "k", "status"),
    [(OF_2005, "{truss: braced, L_1: 24 m}", "fail"), (OF_2005, 8, "pass"), (OF_2018, 8, "fail")],
)
def test_a_built_up_tie_counts_its_distant_braces(code, k, status):
    item = built_up(f"{BACK_TO_BACK} | A_e: gross | k_x: {k} | {PULLED}", code=code)
    assert item.check("tension.Esbeltez límite a tracción")["status"] == status


def test_the_twist_of_the_whole_enters_the_interaction_of_a_chord():
    lines = f"{BACK_TO_BACK} | L_x: 1 m | L_y: 1.5 m | L_z: 9 m"
    forces = "forces: {compression: 500 kN, M_x: 5 kN*m}"
    item = built_up(f"{lines.replace('50 cm', '20 cm')} | {forces}", length="9 m")
    assert item.value("compression.lambda_e") > item.value("compression.lambda_c")
    assert 2 * item.value("eje_material.P_d", "kN") == pytest.approx(item.value("P_d", "kN"))


def test_a_cantilever_amplifies_the_material_axis_over_its_buckling_length():
    forces = "forces: {compression: 300 kN, M_x: 10 kN*m}"
    item = built_up(f"h: 25 cm | {LACING} | k_x: 2 | {forces}")
    euler = math.pi**2 * 2e8 * item.value("I_x", "m^4") / 6**2
    assert item.value("eje_material.M_ux", "kN*m") == pytest.approx(5 / (1 - 300 / euler))
    assert not item.notes("warning")


def test_joined_chords_buckle_sideways_with_the_slenderness_of_the_whole():
    item = built_up(f"{BACK_TO_BACK} | k_y: 2 | forces: {{M_x: 10 kN*m}}")
    whole, own = item.value("r_y", "cm"), item.value("r_y1", "cm")
    expected = math.hypot(600 / whole, 50 / own)
    assert item.value("eje_material.L_b", "cm") / own == pytest.approx(expected)


def test_a_chord_of_tee_section_twists_between_its_links():
    tee = "{shape: tee, d: 80 mm, b_f: 80 mm, t_w: 8 mm, t_f: 8 mm}"
    item = built_up(f"h: 40 cm | chords: 4 | {LACING} | {PUSHED}", tee)
    coupled, flexural = (item.value(f"cordon.compression.{F}", "MPa") for F in ("F_cr", "F_cry"))
    assert coupled < flexural


def test_both_moments_of_joined_chords_add_in_one_interaction():
    item = built_up(f"{BACK_TO_BACK} | forces: {{M_x: 30 kN*m, M_y: 9 kN*m, V_x: 0 kN}}")
    about_x = item.check("eje_material.Flexión alrededor de x")["ratio"]
    assert item["ratio"] == pytest.approx(about_x + 9 / item.value("M_dy", "kN*m"))


@pytest.mark.parametrize(
    ("lines", "section", "status", "reason"),
    [
        ("h: 20 cm | forces: {M_y: 9 kN*m, V_x: 0 kN}", "HEB 200", "unverified", "pandeo lateral"),
        (
            "h: 4.1 cm | forces: {compression: 2000 kN, M_y: 1 kN*m, V_x: 0 kN}",
            "UPN 200",
            "fail",
            "inestable",
        ),
    ],
)
def test_the_limits_of_bending_about_the_free_axis(lines, section, status, reason):
    item = built_up(f"stitches: {{spacing: 50 cm}} | {lines}", section)
    assert item["status"] == status
    assert reason in reasons(item)


def test_chords_joined_only_at_their_ends_carry_the_shear_by_their_own_bending():
    item = built_up("h: 5 cm | packings: {spacing: 3 m} | forces: {M_y: 1 kN*m, V_x: 14 kN}")
    assert item.value("M_u1y", "kN*m") == pytest.approx(10.5)
    assert item.check("eje_material.Flexión alrededor de y")["status"] == "fail"


def test_a_chord_that_bends_under_the_shear_adds_to_the_moment_of_the_whole():
    """A cantilever of 1.5 m, whose root takes both; each alone is within its strength."""
    box = "h: 11 cm | stitches: {spacing: 60 cm, fasteners: welds}"
    item = built_up(f"{box} | forces: {{M_y: 54 kN*m, V_x: 36 kN}}")
    own = 36 * 0.6 / 4 / (0.9 * 1.5 * 235 * 27.0 / 1000)
    assert item["ratio"] == pytest.approx(54 / item.value("M_dy", "kN*m") + own, rel=5e-3)
    assert item["status"] == "fail"


def test_the_chord_is_drawn_once():
    (item,) = calculation_of(item_project(f"check: built_up\n{BUILT_UP.example}", OF_2005)).items
    captions = [figure.caption for figure in entries_of(Figure, item.entries)]
    assert [sum(name in each for each in captions) for name in ("UPN 200", "L 40")] == [1, 1]
