"""Where a default or a shortcut could pass a member under axial force that should not pass."""

import pytest

from tests.codes.cirsoc301.test_axial_guards import (
    LACING,
    OF_2005,
    OF_2018,
    PULLED,
    PUSHED,
    member,
    reasons,
)


@pytest.mark.parametrize(
    ("code", "lines", "B_2", "status"),
    [
        (OF_2005, "L_y: 3 m", 1.05, "unverified"),
        (OF_2005, "k_x: fixed-fixed", 1.05, "unverified"),
        (OF_2005, "k_x: 1.4", 1.05, "pass"),
        (OF_2018, "L_y: 3 m", 1.1, "pass"),
        (OF_2018, "L_y: 3 m", 1.2, "unverified"),
        (OF_2018, "stability: direct", 1.2, "pass"),
    ],
)
def test_a_column_that_sways_needs_its_own_k(code, lines, B_2, status):
    item = member(f"{PUSHED} | {lines} | second_order: {{sway_x: {{B_2: {B_2}}}}}", code=code)
    assert item["status"] == status
    assert ("El piso se desplaza" in reasons(item)) == (status == "unverified")


@pytest.mark.parametrize(
    ("lines", "k"),
    [
        ("L_x: 300 cm", 2.1),
        ("stability: direct", 2.1),
        ("stability: direct | second_order: included", 1),
        ("stability: direct | second_order: {sway_x: {B_2: 1.1}}", 1),
    ],
)
def test_a_cantilever_keeps_its_k_until_something_covers_its_sway(lines, k):
    assert member(f"{PUSHED} | cantilever: true | {lines}", code=OF_2018).value("k_x") == k


@pytest.mark.parametrize(("section", "k"), [("L 80x80x8", 1), ("2L 80x80x8", 0.9)])
def test_a_single_angle_of_a_web_has_no_k_under_one(section, k):
    assert member(f"{PUSHED} | k_x: {{truss: web}}", section).value("k_x") == k


def test_end_moments_give_no_c_m_where_the_braces_lie_beyond_them():
    forces = "forces: {compression: 90 kN, M_y: [5 kN*m, -5 kN*m]}"
    assert member(f"k_y: {{truss: braced, L_1: 9 m}} | {forces}").value("C_my") == 1


@pytest.mark.parametrize(
    ("code", "k", "status"),
    [
        (OF_2005, "{truss: braced, L_1: 18 m}", "fail"),
        (OF_2005, "6", "pass"),
        (OF_2018, "6", "fail"),
    ],
)
def test_the_slenderness_of_a_tie_counts_its_distant_braces(code, k, status):
    item = member(f"{PULLED} | A_e: gross | k_y: {k}", code=code)
    assert item.check("tension.Esbeltez límite a tracción")["status"] == status


def test_a_slender_tie_stays_one_when_a_combination_has_its_own_k():
    forces = "forces: {U1: {compression: 5 kN, k_x: 1}, U2: {tension: 900 kN}}"
    item = member(f"A_e: gross | {forces}", length="11 m")
    assert item["status"] == "pass"
    assert item.check("U1.Compresión en una barra traccionada muy esbelta")["ratio"] == (
        pytest.approx(2 * item.check("U1.Compresión")["ratio"])
    )


def test_a_tie_that_breaks_says_what_net_area_it_needs():
    item = member("A_e: 20 cm2 | forces: {tension: 765 kN}")
    assert item.value("A_e_nec", "cm^2") == pytest.approx(765 / (0.75 * 34))


@pytest.mark.parametrize(("lines", "twists"), [("L_z: 3 m", False), ("L_y: 1 m", True)])
def test_2018_twists_an_i_only_over_a_length_above_the_flexural_one(lines, twists):
    steps = member(f"{PUSHED} | {lines}", code=OF_2018)["steps"]
    assert any(step["name"] == "compression.F_e" for step in steps) == twists


def test_angles_in_contact_say_how_they_must_be_joined_to_act_as_one_in_2018():
    item = member(PUSHED, "2L 80x80x8", OF_2018)
    assert item["status"] == "pass"
    assert item.value("compression.a_max", "cm") == pytest.approx(20 * 1.56, rel=0.01)
    assert "soldadura o bulones pretensados" in item.notes("assumption")


def test_the_overhang_of_a_box_takes_the_k_c_of_other_sections():
    box = "{shape: box, d: 600 mm, b_f: 500 mm, t_w: 6 mm, t_f: 8 mm, overhang: 160 mm}"
    expected = 1.415 - 0.00145 * 20 * (235 / 0.763) ** 0.5
    assert member(PUSHED, box).value("compression.Q_s") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("section", "noted"),
    [("L 3x3x1/4", True), ("{base: L 3x3x1/4, r_min: 1.44 cm}", False), ("L 80x80x8", False)],
)
def test_an_inch_angle_says_that_its_published_radius_is_lower(section, noted):
    assert ("en pulgadas" in member(PUSHED, section, length="2 m").notes("departure")) == noted


def test_dynamic_actions_reach_the_diagonals():
    lines = f"h: 150 cm | loading: dynamic | {LACING} | {PUSHED}"
    item = member(lines, "UPN 200", OF_2018, check="built_up")
    assert item.check("diagonal.Esbeltez límite a compresión")["status"] == "fail"


def test_a_chord_with_slender_legs_twists_between_its_links():
    angle = "{shape: angle, d: 100 mm, b: 100 mm, t: 6 mm}"
    built = member(f"h: 40 cm | chords: 4 | {LACING} | {PUSHED}", angle, check="built_up")
    assert built.value("cordon.compression.lambda_e") > built.value("cordon.compression.lambda_c")


@pytest.mark.parametrize(("moment", "pushed"), [(10, 0), (100, 200)])
def test_a_bent_tie_has_a_compressed_chord_only_past_its_tension(moment, pushed):
    forces = f"forces: {{tension: 400 kN, M_y: {moment} kN*m, V_x: 0 kN}}"
    item = member(f"h: 25 cm | A_e: gross | {LACING} | {forces}", "UPN 200", check="built_up")
    found = [step["value"] for step in item["steps"] if step["name"] == "P_u1"]
    assert found == pytest.approx([pushed] if pushed else [])
