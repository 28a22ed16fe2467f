"""The limits, refusals and failing branches of members under axial force."""

import math

import pytest

from tests.support import error_of, item_project, run_item

OF_2005, OF_2018 = "cirsoc301-2005", "cirsoc301-2018"
PUSHED, PULLED = "forces: {compression: 10 kN}", "forces: {tension: 10 kN}"
LACING = "lacing: {pattern: zigzag, spacing: 50 cm, section: L 40x40x4}"

ROD = "{shape: round_bar, D: 20 mm}"


def keys_of(lines, section="HEB 200", check="member", length="3 m"):
    head = [f"check: {check}", f"section: {section}", "steel: F-24", f"length: {length}"]
    return "\n".join([*head, *lines.split(" | ")])


def member(lines, section="HEB 200", code=OF_2005, **more):
    return run_item(keys_of(lines, section, **more), code)


def reasons(item):
    return " ".join(check.get("reason", "") for check in item["checks"])


@pytest.mark.parametrize(
    ("section", "code", "covered_by"),
    [
        ("SHS 100x4 cold", OF_2005, "CIRSOC 302"),
        ("RHS 100x50x4 hot", OF_2018, "CIRSOC 302"),
        ("CHS 88.9x3.2 IRAM", OF_2018, "CIRSOC 302"),
        ("{shape: round_bar, D: 80 mm}", OF_2005, "CIRSOC 308"),
    ],
)
def test_a_shape_outside_the_scope_names_its_code_unless_justified(section, code, covered_by):
    refused = member(PUSHED, section, code)
    assert refused["status"] == "unverified"
    assert covered_by in reasons(refused)
    justified = member(f"{PUSHED} | justification: 'Ensayos {{2019}}'", section, code)
    assert justified["status"] == "pass"
    assert "Ensayos {2019}" in justified.notes("departure")


@pytest.mark.parametrize("section", ["RHS 100x50x4 hot", "CHS 88.9x3.2 IRAM"])
def test_the_2005_edition_covers_seamless_and_round_tubes(section):
    assert member(PUSHED, section)["status"] == "pass"


def test_a_spanish_grade_is_usable_and_noted():
    item = run_item(keys_of(PUSHED).replace("F-24", "A42"), OF_2005)
    assert item["status"] == "pass"
    assert "A42" in item.notes("departure")


@pytest.mark.parametrize("forces", ["{compression: 0 kN}", "{U1: {M_x: [0, 0]}, U2: {V_y: 0}}"])
def test_zero_forces_check_nothing(forces):
    item = member(f"forces: {forces}")
    assert item["ratio"] is None
    assert "son nulas" in item.notes()


def test_x_may_be_the_weak_axis():
    flat, upright = (member(PUSHED, f"RHS {size}x4 hot") for size in ("50x100", "100x50"))
    assert flat.value("P_d", "kN") == pytest.approx(upright.value("P_d", "kN"))


@pytest.mark.parametrize(("code", "status"), [(OF_2005, "pass"), (OF_2018, "fail")])
def test_dynamic_actions_lower_the_slenderness_limit_in_2018(code, status):
    assert member(f"{PUSHED} | loading: dynamic", code=code, length="9 m")["status"] == status


def test_a_strut_past_200_fails_even_if_lightly_pulled():
    forces = "A_e: gross | forces: {U1: {compression: 50 kN}, U2: {tension: 5 kN}}"
    item = member(forces, code=OF_2018, length="11 m")
    assert item.check("Esbeltez límite a compresión")["status"] == "fail"


@pytest.mark.parametrize(("moment", "status"), [(20, "pass"), (85, "unverified")])
def test_k_over_one_without_sway_data_keeps_its_ratio_and_warns(moment, status):
    lines = f"L_y: 1 m | L_b: 0 m | forces: {{compression: 500 kN, M_x: {moment} kN*m}}"
    item = member(f"k_x: 2 | {lines}")
    euler = math.pi**2 * 2e8 * item.value("I_x", "m^4") / 3**2
    assert item.value("B_1x") == pytest.approx(1 / (1 - 500 / euler))
    assert (item["status"], item["ratio"] < 1) == (status, True)
    assert "los nudos se desplazan" in item.notes("warning")
    assert not member(f"k_x: 2 | second_order: included | {lines}").notes("warning")


def test_the_k_of_a_braced_truss_bar_enters_its_euler_load():
    item = member("k_y: {truss: braced, L_1: 6 m} | forces: {compression: 90 kN, M_y: 5 kN*m}")
    euler = math.pi**2 * 2e8 * item.value("I_y", "m^4") / 6**2
    assert item.value("P_e1y", "kN") == pytest.approx(euler)
    assert not item.notes("warning")


def test_end_moments_give_no_c_m_where_the_member_is_braced_between_them():
    item = member("L_x: 1.5 m | forces: {compression: 90 kN, M_x: [5 kN*m, -5 kN*m]}")
    assert item.value("C_mx") == 1


@pytest.mark.parametrize(
    ("code", "storey_load", "status", "warns"),
    [
        (OF_2005, 350, "pass", True),
        (OF_2018, 350, "unverified", False),
        (OF_2005, 1000, "fail", False),
        (OF_2018, 1200, "fail", False),
    ],
)
def test_the_limits_of_b_2(code, storey_load, status, warns):
    sway = f"second_order: {{sway_x: {{sum_P_u: {storey_load} kN, sum_P_e2: 1000 kN}}}}"
    item = member(f"k_x: 2 | {sway} | forces: {{compression: 90 kN, M_x: 5 kN*m}}", code=code)
    assert (item["status"], bool(item.notes("warning"))) == (status, warns)


def test_a_beam_of_a_swaying_storey_takes_b_2():
    item = member("forces: {M_x: 30 kN*m, sway_x: {M_lt: 10 kN*m, B_2: 1.2}}")
    assert item.value("M_ux", "kN*m") == pytest.approx(32)


def test_a_cantilever_has_its_tip_free_about_any_axis_that_is_not_braced():
    item = member(f"{PUSHED} | cantilever: true | L_y: 1 m")
    assert [item.value("k_x"), item.value("k_y"), item.value("L_z", "m")] == [2.1, 1, 6]


def test_each_part_of_a_laced_member_has_its_own_governing_combination():
    forces = "forces: {U1: {compression: 900 kN}, U2: {compression: 90 kN, V_x: 40 kN}}"
    item = member(f"h: 25 cm | {LACING} | {forces}", "UPN 200", check="built_up")
    assert item.value("diagonal.P_u", "kN") == item.value("U2.D_uy", "kN")
    assert item.check("cordon.U1.Compresión")["ratio"] > item.check("cordon.U2.Compresión")["ratio"]


def test_a_combination_may_have_its_own_k():
    item = member("forces: {U1: {compression: 9 kN, k_y: 2}, U2: {compression: 9 kN}}")
    assert item.value("U2.P_d", "kN") == pytest.approx(member(PUSHED).value("P_d", "kN"))
    assert item.value("U1.P_d", "kN") == pytest.approx(
        member(f"{PUSHED} | L_y: 6 m").value("P_d", "kN")
    )


@pytest.mark.parametrize(
    ("first", "second", "sway", "k"),
    [
        (0, 0, "false", 0.5),
        (0, 1e6, "false", 0.6992),
        (1e6, 1e6, "false", 1),
        (0, 0, "true", 1),
        (0, 1e6, "true", 2),
    ],
)
def test_the_nomograms_reach_the_theoretical_k(first, second, sway, k):
    item = member(f"{PUSHED} | k_x: {{G_A: {first:.0f}, G_B: {second:.0f}, sway: {sway}}}")
    assert item.value("k_x") == pytest.approx(k, rel=1e-3)


@pytest.mark.parametrize(
    ("lines", "section", "code", "reason"),
    [
        (PUSHED, "{shape: round_tube, D: 800 mm, t: 2 mm}", OF_2005, "más esbelta"),
        (f"{PUSHED} | one_leg: {{bolts: 1}}", "L 100x100x10", OF_2005, "un solo bulón"),
        (f"{PUSHED} | one_leg: {{connected: long_leg}}", "L 200x100x12", OF_2018, "muy desiguales"),
        (f"{PULLED} | A_e: threaded | loading: dynamic", ROD, OF_2005, "cargas estáticas"),
        (PUSHED, "{shape: double_angle, angle: L 80x80x8, gap: 8 mm}", OF_2005, "connectors"),
        (f"{PUSHED} | k_x: {{arch: fixed, span: 8 m, rise: 5 m}}", "HEB 200", OF_2005, "la tabla"),
        (f"{PULLED} | A_e: {{welds: both, length: 1 cm}}", "L 80x80x8", OF_2005, "corta"),
        (
            f"{PULLED} | L_y: 0 m | A_e: {{welds: longitudinal, length: 9 cm}}",
            "{shape: flat_bar, d: 100 mm, t: 10 mm}",
            OF_2005,
            "más cortos",
        ),
    ],
)
def test_outside_a_limit_the_member_is_unverified(lines, section, code, reason):
    item = member(lines, section, code)
    assert item["status"] == "unverified"
    assert reason in reasons(item)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("forces: {M_x: [3 kN*m]}", "two values or more"),
        (f"{PUSHED} | k_x: fixed-loose", "cannot be 'fixed-loose'"),
        (f"{PUSHED} | k_x: storey", "needs the storey's data"),
        (f"{PUSHED} | k_x: {{truss: continuous, force_ratio: 1.5}}", "at most 1"),
        (f"{PUSHED} | k_x: {{truss: crossed}}", "needs 'force_ratio'"),
        (f"{PUSHED} | k_x: {{G_A: -1, G_B: 1, sway: true}}", "cannot be negative"),
        (f"{PUSHED} | k_x: {{G_A: {{beams: []}}, G_B: 1, sway: true}}", "cannot be worked out"),
        (f"{PUSHED} | k_x: {{truss: web}} | k_y: {{truss: web}}", "in the plane of the truss"),
        (f"{PUSHED} | stability: direct", "no such method"),
        (f"{PUSHED} | connectors: {{spacing: 1 m}}", "for a double angle"),
        (f"{PULLED} | A_e: threaded", "only a round bar"),
        (f"{PULLED} | A_e: 90 cm2", "greater than the gross"),
        (f"{PULLED} | A_e: {{hole: 22 mm, holes: 2, length: 9 cm}}", "'connected' is missing"),
        (f"{PULLED} | A_e: {{connected: web, hole: 22 mm, holes: 2}}", "'length' is missing"),
        (f"{PULLED} | A_e: {{connected: all, hole: 22 mm, holes: 40}}", "whole section"),
        (f"{PULLED} | A_e: {{connected: flanges, hole: 22 mm, holes: 1}}", "must be even"),
        ("forces: {M_x: 3 kN*m, sway_x: {sum_P_u: 9 kN}}", "exactly one source"),
        ("forces: {M_x: 3 kN*m, C_m: {psi: -0.6}}", "less than -0.4"),
        ("forces: {M_x: 3 kN*m, sway_x: {B_2: 0.9}}", "less than 1"),
        ("forces: {M_x: [3 kN*m, 0], sway_x: {B_2: 1.1, M_lt: 1 kN*m}}", "differ in form"),
        (
            "forces: {compression: 90 kN, sway_x: {sum_P_u: 9 kN, sum_P_e2: 900 kN}}",
            "less than this member's",
        ),
    ],
)
def test_impossible_member_input_is_refused(lines, cause):
    assert cause in error_of(item_project(keys_of(lines), OF_2005))


@pytest.mark.parametrize(
    ("lines", "section", "cause"),
    [
        ("h: 25 cm", "UPN 200", "exactly one of"),
        (f"h: 25 cm | chords: 3 | {LACING}", "UPN 200", "2 chords, or 4"),
        ("h: 5 cm | packings: {spacing: 50 cm}", "L 80x80x8", "symmetric about x"),
        ("h: 9 cm | star: true | packings: {spacing: 50 cm}", "L 100x65x8", "equal-leg"),
        ("h: 5 cm | star: true | packings: {spacing: 50 cm}", "L 80x80x8", "overlap"),
        (f"h: 25 cm | {LACING[:-1]}, L_1: 1 m}}", "UPN 200", "for four chords"),
        (f"h: 25 cm | {LACING[:-1]}, posts: L 40x40x4}}", "UPN 200", "has no posts"),
        ("h: 2 cm | packings: {spacing: 50 cm}", "UPN 200", "overlap"),
        ("h: 6 cm | stitches: {spacing: 50 cm}", "UPN 200", "not in contact"),
        ("h: 5 cm | packings: {spacing: 5 m}", "UPN 200", "greater than the member's length"),
    ],
)
def test_an_impossible_built_up_member_is_refused(lines, section, cause):
    keys = keys_of(f"{lines} | {PUSHED}", section, "built_up")
    assert cause in error_of(item_project(keys, OF_2005))


@pytest.mark.parametrize(
    ("lines", "status", "check"),
    [
        (f"h: 25 cm | packings: {{spacing: 50 cm}} | {PUSHED}", "unverified", "Campo de validez"),
        (
            f"h: 5 cm | packings: {{spacing: 1.5 m}} | {PUSHED}",
            "fail",
            "compression.Dos forros intermedios como mínimo",
        ),
        (
            "h: 5 cm | packings: {spacing: 50 cm} | forces: {M_y: 1 kN*m}",
            "unverified",
            "Enlaces",
        ),
        (
            f"h: 25 cm | {LACING[:-1]}, fasteners: snug_bolts}} | {PUSHED}",
            "fail",
            "Uniones de los enlaces",
        ),
        (f"h: 25 cm | {LACING} | forces: {{M_y: 1 kN*m}}", "unverified", "Enlaces"),
        (
            f"h: 25 cm | {LACING} | forces: {{M_y: 0, V_x: 200 kN}}",
            "fail",
            "diagonal.Compresión",
        ),
        (
            f"h: 25 cm | battens: {{spacing: 1.5 m, depth: 15 cm, t: 1 cm}} | {PUSHED}",
            "fail",
            "Tres tramos como mínimo (eje y)",
        ),
    ],
)
def test_the_limits_of_built_up_members(lines, status, check):
    item = member(lines, "UPN 200", check="built_up")
    assert item.check(check)["status"] == item["status"] == status
