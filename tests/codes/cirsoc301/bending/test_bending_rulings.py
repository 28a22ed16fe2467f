"""Where the editions differ or are silent. Expected values are worked here, in cm, kN and MPa."""

from math import pi, sqrt, tanh

import pytest

from tests.codes.cirsoc301.bending.beams import NEW, OLD, member, near
from tests.support import run_item

GIRDER = "{shape: welded_i, d: 164.4 cm, b_f: 40 cm, t_w: 8 mm, t_f: 22 mm}"
FIELD = "stiffeners: {spacing: 1.6 m, tension_field: true, panel: interior, "


def tee(d, b, t_w, t_f):
    """The inertia about x and the distance from the stem's tip to the centroid."""
    plates = ((t_w, d - t_f, (d - t_f) / 2), (b, t_f, d - t_f / 2))
    tip = sum(w * h * y for w, h, y in plates) / sum(w * h for w, h, _ in plates)
    return sum(w * h**3 / 12 + w * h * (y - tip) ** 2 for w, h, y in plates), tip


@pytest.mark.parametrize(
    ("lines", "upwards"),
    [
        (["cantilever: true", "forces: {M_x: -20 kN*m}"], False),
        (["cantilever: true", "forces: {M_x: 20 kN*m}"], True),
        (["forces: {M_x: [-40 kN*m, -5 kN*m, -40 kN*m]}"], False),
        (["forces: {M_x: [0, -20 kN*m, 0]}"], True),
        (["forces: {M_x: 20 kN*m}"], False),
        (["forces: {M_x: -20 kN*m}"], True),
    ],
)
def test_a_load_on_the_bottom_flange_destabilises_only_if_it_lifts(lines, upwards):
    item = member(OLD, "{base: IPE 300, r_y: 3.35 cm}", "load_at: bottom_flange", *lines)
    assert item.value("L_p", "cm") == near((709 if upwards else 788) * 3.35 / sqrt(235))


def test_a_named_load_above_the_flange_holds_c_1_to_its_table():
    section = "{base: IPE 300, I_y: 604 cm4, J: 20.1 cm4, C_w: 125900 cm6}"
    above = "load_above: {height: 10 cm, load: uniform}"
    item = member(OLD, section, above, "C_b: 1.6", "forces: {M_x: 20 kN*m}")
    euler, arm = pi**2 * 200000 * 604 / 600**2, 0.459 * 25
    critical = 1.132 * euler * (sqrt(125900 / 604 + 77200 * 20.1 / euler + arm**2) - arm)
    assert item.value("M_nx", "kN*m") == near(critical / 1000)


def test_a_hybrid_takes_no_r_e_in_f4():
    section = "{shape: welded_i, d: 82 cm, b_f: 24 cm, t_w: 6.5 mm, t_f: 2 cm}"
    lines = ("web_steel: {F_y: 235 MPa}", "L_b: 0 m", "forces: {M_x: 500 kN*m}")
    plastic = 355 * 48 * 80 + 235 * 0.65 * 78**2 / 4
    elastic = 355 * (24 * 82**3 - 23.35 * 78**3) / 12 / 41
    share = (120 * sqrt(355) - 1680) / (2550 - 1680)
    expected = (plastic - (plastic - elastic) * share) / 1000
    assert member(NEW, section, *lines, steel=355).value("M_nx", "kN*m") == near(expected)


@pytest.mark.parametrize(
    ("code", "t_w", "stress"),
    [(OLD, 0.6, 235), (NEW, 0.6, 138000 / (20 / 0.6) ** 2), (OLD, 0.4, 1.64 * 180800 / 50**2)],
)
def test_each_edition_has_its_own_rule_for_a_compressed_stem(code, t_w, stress):
    section = f"{{shape: tee, d: 20 cm, b_f: 16 cm, t_w: {t_w} cm, t_f: 1 cm}}"
    item = member(code, section, "L_b_bottom: 0 m", "forces: {M_x: -1 kN*m}")
    inertia, tip = tee(20, 16, t_w, 1)
    assert item.value("M_nx", "kN*m") == near(stress * inertia / tip / 1000)
    assert ("placa empotrada" in item.notes("departure")) == (t_w == 0.4)


@pytest.mark.parametrize(
    ("section", "nominal"),
    [
        ("{shape: tee, d: 20 cm, b_f: 16 cm, t_w: 1 cm, t_f: 1 cm}", 14.1 * 20),
        ("{shape: tee, d: 20 cm, b_f: 16 cm, t_w: 1 cm, t_f: 1 cm, forming: welded}", 14.1 * 19),
        ("{shape: double_angle, angle: L 100x100x10, gap: 0 cm}", 14.1 * 20),
        (
            "{shape: tee, d: 20 cm, b_f: 16 cm, t_w: 4 mm, t_f: 1 cm}",
            0.06 * 302000 * 1.2 / 2500 * 8,
        ),
    ],
)
@pytest.mark.parametrize("code", [OLD, NEW])
def test_a_stem_takes_shear_as_a_web(code, section, nominal):
    assert member(code, section, "forces: {V_y: 10 kN}").value("V_dy", "kN") == near(0.9 * nominal)


@pytest.mark.parametrize(
    ("sizes", "moment"),
    [
        ("b_f: 30 cm, t_f: 2 cm, b_f_bottom: 15 cm, t_f_bottom: 1 cm", "100 kN*m"),
        ("b_f: 15 cm, t_f: 1 cm, b_f_bottom: 30 cm, t_f_bottom: 2 cm", "-100 kN*m"),
    ],
)
def test_a_lopsided_i_is_a_tee_without_its_smaller_flange(sizes, moment):
    section = f"{{shape: welded_i, d: 41 cm, t_w: 1 cm, {sizes}}}"
    forces = f"forces: {{U1: {{M_x: {moment}}}, U2: {{M_x: [-9 kN*m, 9 kN*m], compression: 9 kN}}}}"
    item = member(OLD, section, forces)
    inertia, tip = tee(40, 30, 1, 2)
    assert item.value("U1.M_dx", "kN*m") == near(0.9 * 1.5 * 235 * inertia / tip / 1000)
    assert item["status"] == "pass"
    assert "se desprecia el ala menor" in item.notes("departure")


def test_a_single_angle_stiffener_takes_d_of_1_8_and_joins_both_flanges():
    stiffeners = FIELD + "b: 10 cm, t: 1 cm, angle_leg: 8 cm}"
    item = member(OLD, GIRDER, stiffeners, "forces: {V_y: 1000 kN}")
    C_v = 302000 * 10 / (200**2 * 235)
    design = 0.9 * 14.1 * 128 * (C_v + (1 - C_v) / (1.15 * sqrt(2)))
    needed = 0.15 * 1.8 * 128 * (1 - C_v) * 1000 / design - 18 * 0.64
    assert item.check("Área de los rigidizadores")["ratio"] == near(needed / 17)
    assert item.value("I_st", "cm^4") == near((1000 + 7) / 3)
    assert "ambas alas" in item.notes()
    assert "rigidizadores transversales" in item.notes("excluded")


@pytest.mark.parametrize(("code", "status"), [(OLD, "pass"), (NEW, "fail")])
def test_only_2018_limits_the_slenderness_of_a_stiffener_without_compression(code, status):
    stiffeners = FIELD + "b: 15 cm, t: 8 mm, sides: both}"
    assert member(code, GIRDER, stiffeners, "forces: {V_y: 700 kN}")["status"] == status


def test_a_channel_has_one_outstand_to_bend():
    load = "concentrated_loads: {A: {force: 9 kN, bearing: 1 cm, from_end: 2 m, action: tension}}"
    item = member(NEW, "UPN 200", load, "forces: {V_y: 5 kN}")
    assert item.value("A.R_df", "kN") == near(0.9 * 0.625 * 1.15**2 * 235 / 2)


def test_an_i_adds_shear_and_torsion_point_by_point():
    section = "{shape: welded_i, d: 42 cm, b_f: 20 cm, t_w: 1 cm, t_f: 2 cm, J: 120 cm4}"
    item = member(OLD, section, "warping: free", "forces: {V_y: 200 kN, T: 3 kN*m}")
    inertia = (20 * 42**3 - 19 * 38**3) / 12
    web = 3000 / 120 + 2000 * (40 * 20 + 19**2 / 2) / inertia
    flange = 3000 * 2 / 120 + 2000 * 10 * 20 / inertia
    assert item.value("f_uv", "MPa") == near(max(web, flange))


def test_an_angle_under_two_moments_keeps_its_c_b():
    item = member(NEW, "L 100x100x10", "C_b: 1.3", "forces: {M_x: 1 kN*m, M_y: 1 kN*m}")
    assert item.value("M_obw", "kN*m") == near(1.3 * 92 * 100 / 600)


def test_an_unbraced_angle_deflects_across_its_weak_axis_under_both_loads():
    section = "{base: L 100x100x10, I_u: 280 cm4, I_v: 73 cm4}"
    loads = "deflection: {use: roof, total: {q: 0.1 kN/m, q_x: 0.1 kN/m}}"
    exact = 5 * 0.001 * sqrt(2) * 600**4 / (384 * 20000 * 73)
    found = member(OLD, section, loads, "forces: {V_y: 1 kN}").value("f_tot", "cm")
    assert exact <= found <= 1.05 * exact


@pytest.mark.parametrize("section", ["SHS 100x4 hot", "CHS 114.3x5 hot"])
def test_a_section_that_cannot_buckle_laterally_needs_no_brace_at_a_hinge(section):
    item = member(OLD, section, "plastic_hinge: {moment_ratio: -1}", "forces: {M_x: 5 kN*m}")
    assert item["status"] == "pass"
    assert not [step for step in item["steps"] if step["name"] in ("L_p", "L_pd")]


def test_a_moment_without_its_shear_says_so():
    assert "V_y" in member(OLD, "IPE 300", "forces: {M_x: 5 kN*m}").notes("excluded")


def test_an_unsymmetric_section_of_2005_buckles_with_a_factor_of_0_85():
    keys = """
        check: unsymmetric_beam
        S_min: 85 cm3
        steel: {F_y: 235 MPa}
        t: 10 mm
        forces: {M_x: 12 kN*m}
        F_cr_lateral: 190 MPa
        F_cr_local: 600 MPa
    """
    assert run_item(keys, OLD).value("M_dx", "kN*m") == near(0.85 * 190 * 0.085)


@pytest.mark.parametrize("code", [OLD, NEW])
def test_warping_bends_the_narrower_of_unequal_flanges_most(code):
    section = "{shape: welded_i, d: 42 cm, b_f: 30 cm, t_w: 1 cm, t_f: 2 cm, b_f_bottom: 20 cm}"
    item = member(code, section, "warping: cantilever", "forces: {T: 2 kN*m}")
    warping = 40**2 * 4500 * (4000 / 3) / (4500 + 4000 / 3)
    fading = sqrt(200000 * warping / (77200 * item.value("J", "cm^4")))
    force = 200 / 40
    moment = force * fading * tanh(600 / fading)
    assert item.value("sigma_w", "MPa") == near(10 * moment / (2 * 20**2 / 6))
    assert item.value("tau_w", "MPa") == near(10 * 1.5 * force / 40)


def test_a_noncompact_flange_over_a_small_one_falls_to_the_stress_that_f_4_3_prints():
    section = "{shape: welded_i, d: 60 cm, b_f: 44 cm, t_w: 8 mm, t_f: 12 mm, b_f_bottom: 22 cm}"
    item = run_item(
        f"check: member\nsection: {section}\nsteel: {{F_y: 235 MPa}}\nlength: 6 m\nL_b: 0 m\n"
        "forces: {M_x: 100 kN*m}",
        NEW,
    )
    plates = ((22, 1.2, 0.6), (0.8, 57.6, 30), (44, 1.2, 59.4))
    centre = sum(w * h * y for w, h, y in plates) / sum(w * h for w, h, _ in plates)
    inertia = sum(w * h**3 / 12 + w * h * (y - centre) ** 2 for w, h, y in plates)
    assert (60 - centre) / centre < 0.7
    assert item.value("M_rf", "kN*m") == near((235 - 114) * inertia / (60 - centre) / 1e3)
    assert "M_rf" in item.step("M_nx_PLA")["formula"]
