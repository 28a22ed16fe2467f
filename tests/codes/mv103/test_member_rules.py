"""Where a rule ends and the next begins. Expected values are model-made, in plain floats."""

import math

import pytest

from tests.codes.mv103.test_member import BEAM, COLUMN, GIRDER, PLASTIC, member

TEE = "{shape: tee, d: 160 mm, b_f: 160 mm, t_w: 10 mm, t_f: 10 mm}"


def close(value):
    return pytest.approx(value, rel=1e-3)


def test_twist_has_its_own_check_and_stays_out_of_the_eccentric_formula():
    item = member(COLUMN, L_y="0 m", L_b="0 m", forces="{compression: 60 t, M_x: 5 t*m}")
    assert item.value("lambda_T") > item.value("lambda_x")
    assert item.check("Pandeo en compresión excéntrica")["ratio"] == close(0.63185)
    assert item.check("Pandeo por torsión bajo la compresión sola")["status"] == "pass"


def test_twist_can_fail_a_member_held_out_of_its_plane():
    forces = "{compression: 105 t, M_x: 0.1 t*m}"
    item = member(BEAM, length="6 m", L_y="0 m", L_b="0 m", forces=forces)
    assert item.check("Pandeo en compresión excéntrica")["status"] == "pass"
    assert item.check("Pandeo por torsión bajo la compresión sola")["status"] == "fail"


def test_a_plastic_column_of_plain_a42_takes_its_flexural_omega():
    forces = "{compression: 60 t, M_x: [16 t*m, 8 t*m]}"
    item = member(PLASTIC, section="HEB 240", steel="A42", length="5 m", L_y="0 m", forces=forces)
    assert (item["status"], item.value("N_u", "tf")) == ("pass", close(246.01))
    assert "calidad b, c o d" in item.notes("assumption")


def test_every_rolled_i_takes_the_codes_shape_factor():
    item = member(PLASTIC, section="HEA 200")
    assert item.value("psi") == 1.12
    assert "el de este perfil" in item.notes()


def test_the_stiffener_of_a_hinge_is_stockier():
    load = "{P: {force: 1 t, bearing: 9 cm, stiffener: {b: 70 mm, t: 7 mm}}}"
    assert member(BEAM, concentrated_loads=load)["status"] == "pass"
    item = member(PLASTIC, concentrated_loads=load)
    assert item.check("Anchura-espesor del rigidizador")["status"] == "fail"


def test_the_strip_of_web_is_cut_at_the_end_of_the_member():
    whole = member(BEAM, concentrated_loads="{P: {force: 5 t, bearing: 6 cm, from_end: 1 m}}")
    assert whole.check("Carga concentrada: P")["ratio"] == close(0.63207)
    cut = member(BEAM, concentrated_loads="{P: {force: 5 t, bearing: 6 cm, from_end: 0 m}}")
    assert cut.value("P.b_a", "mm") == close(101)
    assert "acaba antes" in cut.notes("departure")


@pytest.mark.parametrize(("force", "status"), [(5, "pass"), (7, "unverified"), (8, "fail")])
def test_a_load_with_no_place_takes_the_whole_strip_and_must_also_hold_at_the_end(force, status):
    item = member(BEAM, concentrated_loads=f"{{P: {{force: {force} t, bearing: 6 cm}}}}")
    assert item.check("Carga concentrada: P")["ratio"] == close(0.63207 * force / 5)
    assert item["status"] == status


@pytest.mark.parametrize(
    ("section", "connected", "lost"),
    [("2L 80x80x8", "long_leg", 2 * 2.1 * 0.8), ("HEB 200", "flanges", 2 * 2.1 * 1.5)],
)
def test_a_pattern_of_holes_is_in_both_angles_or_flanges(section, connected, lost):
    holes = f"{{hole: 21 mm, pattern: [[0 mm, 40 mm]], connected: {connected}}}"
    item = member(COLUMN, section=section, A_e=holes, forces="{tension: 9 t}")
    assert item.value("A", "cm^2") - item.value("A_n", "cm^2") == close(lost)


def test_the_net_modulus_loses_its_area_at_the_flanges():
    item = member(BEAM, A_e="45 cm2", L_b="0 m", forces="{tension: 30 t, M_x: 4 t*m}")
    assert item.check("Tracción excéntrica")["ratio"] == close(0.61075)


def test_a_tees_moment_stands_for_its_eccentricity_unless_the_joint_is_described():
    tie = {"section": TEE, "L_b": "0 m", "forces": "{tension: 10 t, M_x: 1 t*m}"}
    assert member(COLUMN, A_e="gross", **tie).value("sigma_star", "kgf/cm^2") == close(1817.2)
    joined = member(COLUMN, A_e="{welds: both, connected: flanges}", **tie)
    assert joined.value("sigma_star", "kgf/cm^2") == close(1817.2 + 0.25 * 10000 / 31)
    tie["forces"] = "{tension: 70 t, M_x: 0.01 t*m}"
    assert member(COLUMN, A_e="gross", **tie)["status"] == "fail"


def test_a_little_compression_does_not_free_a_thin_flange():
    thin = "{shape: welded_i, d: 300 mm, b_f: 300 mm, t_w: 8 mm, t_f: 8 mm}"
    light, item = (
        member(COLUMN, section=thin, length="9 m", L_b="0 m", forces=f"{{compression: 1 t, {m}}}")
        for m in ("M_x: 3 t*m", "M_x: 18 t*m")
    )
    assert light["status"] == "pass"
    assert item.check("Espesor de las alas")["status"] == "pass"
    assert item.check("Abolladura de las alas")["status"] == "unverified"


@pytest.mark.parametrize("forces", ["{compression: 9 t}", "{M_x: 3 t*m, V_y: 3 t}"])
def test_a_tapered_members_deepest_web_is_looked_at(forces):
    def tapered(depth):
        taper = f"{{largest: {GIRDER.replace('1000', depth)}, form: linear_one_end}}"
        return member(COLUMN, section=GIRDER.replace("1000", "300"), taper=taper, forces=forces)

    assert tapered("360")["status"] == "pass"
    name = "Abolladura del alma en la sección mayor"
    assert tapered("1000").check(name)["status"] == "unverified"


def test_a_longitudinal_stiffener_between_close_ones_is_unverified():
    plate = "{b: 10 mm, t: 1 mm, at: fifth}"
    stiffeners = f"{{spacing: 20 cm, b: 100 mm, t: 10 mm, longitudinal: {plate}}}"
    item = member(BEAM, section=GIRDER, stiffeners=stiffeners)
    assert item.check("Rigidez del rigidizador longitudinal")["status"] == "unverified"


def test_a_moment_without_its_shear_says_so():
    assert "`V_y`" in member(BEAM, forces="{M_x: 3 t*m}").notes("excluded")
    assert "`V_y`" not in member(BEAM).notes("excluded")


def test_the_walls_that_m_y_compresses_are_flanges():
    # h/e = 145 admits 2400·(45/145)² = 231 kp/cm², and W_y is 1954 cm³.
    box = "{shape: box, d: 900 mm, b_f: 300 mm, t_w: 6 mm, t_f: 15 mm}"
    light, heavy = (member(BEAM, section=box, forces=f"{{M_y: {m} t*m}}") for m in (4.4, 4.6))
    assert light["status"] == "pass"
    assert heavy.check("Abolladura del alma")["status"] == "unverified"


def test_a_beams_thin_element_is_judged_by_its_own_compression():
    tee = {"section": TEE.replace("d: 160", "d: 200"), "L_b": "0 m", "L_b_bottom": "0 m"}
    assert member(BEAM, forces="{M_x: 2 t*m}", **tee)["status"] == "pass"
    hogging = member(BEAM, forces="{M_x: -2 t*m}", **tee)
    assert hogging.check("Abolladura del nervio")["status"] == "unverified"


def test_an_angle_has_no_web_to_be_joined_by():
    joint = "{welds: both, connected: web, length: 9 cm}"
    item = member(COLUMN, section="L 80x80x8", A_e=joint, forces="{tension: 30 t}")
    assert item["ratio"] == close(1.25 * 30000 / item.value("A", "cm^2") / 2600)
    assert "`length`" in item.notes()


def test_a_bracing_angle_may_be_compressed_through_one_leg():
    keys = {"section": "L 100x100x10", "one_leg": "{}", "forces": "{compression: 3 t}"}
    assert member(COLUMN, secondary="true", **keys)["status"] == "unverified"
    item = member(COLUMN, bracing="true", **keys)
    assert item["status"] == "pass"
    assert "barra de arriostramiento" in item.notes("assumption")


def test_plastic_design_multiplies_concentrated_loads_too():
    load = "{P: {force: 5 t, bearing: 9 cm, stiffener: {b: 60 mm, t: 10 mm}}}"
    assert member(PLASTIC, concentrated_loads=load).value("P.P_star", "tf") == close(5.6)


def test_a_tapered_member_braced_along_its_length_takes_its_smallest_section():
    small, large = (GIRDER.replace("1000", depth) for depth in ("120", "360"))
    keys = {"section": small, "length": "24 m", "L_x": "6 m", "L_y": "2 m", "L_z": "2 m"}
    item = member(COLUMN, taper=f"{{largest: {large}, form: linear_one_end}}", **keys)
    assert item["ratio"] == member(COLUMN, **keys)["ratio"]


def test_stiffeners_that_a_web_does_not_need_do_not_count_against_it():
    item = member(BEAM, stiffeners="{spacing: 1 m}")
    assert item["status"] == "pass"
    assert "`stiffeners`" in item.notes()


def test_a_rolled_beam_a_little_stronger_than_a52_needs_no_stiffeners():
    item = member(BEAM, steel="{F_y: 355 MPa}")
    assert item["status"] == "pass"
    assert "raíz del límite elástico" in item.notes("departure")


def angles(spacing, fasteners="welds", forces="{compression: 15 t}"):
    return member(
        COLUMN,
        section="{shape: double_angle, angle: L 80x80x8, gap: 10 mm}",
        length="3 m",
        k_x="{truss: braced, L_1: 1.5 m}",
        connectors=f"{{spacing: {spacing} cm, fasteners: {fasteners}}}",
        forces=forces,
    )


def test_two_angles_with_distant_packings_are_a_battened_member():
    item = angles(60)
    i_x, i_y, i_1, y_0 = (item.value(name, "cm") for name in ("i_x", "i_y", "i_1", "y_0"))
    area, ideal = item.value("A", "cm^2"), math.hypot(300 / i_y, 60 / i_1)
    polar = i_x**2 + i_y**2 + y_0**2
    flexure = area / ideal**2  # both critical loads over π²E
    twist = (item.value("I_A", "cm^6") / 300**2 + 0.039 * item.value("I_T", "cm^4")) / polar
    total, coupling = flexure + twist, 1 - y_0**2 / polar
    critical = (total - math.sqrt(total**2 - 4 * coupling * flexure * twist)) / (2 * coupling)
    assert (item["status"], item.value("lambda_iy")) == ("pass", close(ideal))
    assert item.value("lambda") == close(math.sqrt(area / critical))
    assert item.value("forros.T_p_star", "kgf") == pytest.approx(area * 2600 / 80 * 60 / 5.52, 3e-3)


def test_packings_are_battens_only_within_the_rules_for_these():
    assert angles(90).check("Longitud de un tramo")["status"] == "fail"
    assert angles(60, "snug_bolts").check("Separación de los medios de unión")["status"] == "fail"
    assert angles(60, forces="{compression: 9 t, V_x: 1 t}")["status"] == "unverified"


@pytest.mark.parametrize(("gap", "status"), [(24, "pass"), (200, "unverified")])
def test_two_angles_far_apart_have_no_packings(gap, status):
    section = f"{{shape: double_angle, angle: L 80x80x8, gap: {gap} mm}}"
    keys = {"length": "3 m", "connectors": "{spacing: 60 cm, fasteners: welds}"}
    assert member(COLUMN, section=section, forces="{compression: 9 t}", **keys)["status"] == status


def test_a_tie_that_its_truss_bends_is_stitched_as_a_strut():
    keys = {"section": "2L 60x60x6", "A_e": "gross", "forces": "{tension: 5 t}"}
    keys["connectors"] = "{spacing: 12 cm, fasteners: welds}"
    assert member(COLUMN, **keys)["status"] == "pass"
    item = member(COLUMN, truss_bending="{horizontal_projection: 3 m, eccentricity: 1 cm}", **keys)
    assert item.check("Separación de los medios de unión")["status"] == "fail"


def test_a_variable_deflection_without_a_limit_is_said_to_be_unused():
    item = member(BEAM, deflection="{total: 5 mm, variable: 3 mm, use: floor}")
    assert "no se usa `variable`" in item.notes()
