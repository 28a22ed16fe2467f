"""The Spanish member's guards, and what it does with the keys of other codes."""

import itertools

import pytest

import calcdoc
from tests.support import assert_lines_recompute, calculation_of, error_of, item_project, run_item

COLUMN = {"section": "HEB 200", "steel": "A42", "length": "4 m", "forces": "{compression: 30 t}"}
BEAM = {**COLUMN, "section": "IPE 300", "forces": "{M_x: 3 t*m, V_y: 3 t}"}
GIRDER = "{shape: welded_i, d: 1000 mm, b_f: 300 mm, t_w: 8 mm, t_f: 20 mm}"
UNEQUAL = "{shape: welded_i, d: 400 mm, b_f: 200 mm, t_w: 10 mm, t_f: 15 mm, b_f_bottom: 120 mm}"
PLASTIC = {**BEAM, "steel": "A42b", "L_b": "0 m", "plastic": "low_frame"}


def keys(base, changes):
    return "\n".join(f"{k}: {v}" for k, v in {"check": "member", **base, **changes}.items())


def member(base, code="mv103", top="", **changes):
    return run_item(keys(base, changes), code, top)


@pytest.mark.parametrize(
    ("base", "changes", "name"),
    [
        (COLUMN, {"length": "13 m", "forces": "{compression: 1 t}"}, "Esbeltez máxima"),
        (COLUMN, {"k_x": "storey"}, "Longitud de pandeo"),
        (COLUMN, {"k_x": "{arch: fixed, span: 9 m, rise: 2 m}"}, "Longitud de pandeo"),
        (COLUMN, {"k_x": "{portal: pinned, span: 20 m, I_0: 900 cm4}"}, "Longitud de pandeo"),
        (
            COLUMN,
            {"k_x": "{portal: fixed, span: 9 m, I_0: 9000 cm4, P: 1 t, P_1: 2 t}"},
            "Longitud de pandeo",
        ),
        (
            COLUMN,
            {"k_x": "{portal: fixed, bays: 3, span: 9 m, I_0: 9000 cm4, P: 1 t, P_1: 20 t}"},
            "Longitud de pandeo",
        ),
        (COLUMN, {"second_order": "{sway_x: {B_2: 1.2}}"}, "Longitud de pandeo respecto de x"),
        (COLUMN, {"stability": "direct"}, "Longitud de pandeo respecto de y"),
        (COLUMN, {"k_x": "2", "taper": "{largest: HEB 300, form: linear_one_end}"}, "Pandeo"),
        (
            COLUMN,
            {"section": "L 150x150x15", "one_leg": "{connected: long_leg}"},
            "Excentricidad de la unión",
        ),
        (COLUMN, {"section": "{shape: round_tube, D: 500 mm, t: 4 mm}"}, "Abolladura de la pared"),
        (COLUMN, {"forces": "{tension: 30 t}"}, "Tracción en la sección neta"),
        (
            COLUMN,
            {"section": "UPN 300", "forces": "{compression: 5 t, M_x: 1 t*m}"},
            "Flexión fuera de un plano de simetría",
        ),
        (BEAM, {"tapers_to": "20 cm"}, "Sección variable"),
        (BEAM, {"plastic_hinge": "{moment_ratio: 0}"}, "Rótula plástica"),
        (BEAM, {"load_above": "5 cm"}, "Pandeo lateral con carga elevada"),
        (BEAM, {"forces": "{T: 0.1 t*m}"}, "Torsión"),
        (BEAM, {"cantilever": "true"}, "Pandeo lateral de una ménsula"),
        (BEAM, {"section": UNEQUAL}, "Pandeo lateral"),
        (BEAM, {"section": GIRDER}, "Rigidez del rigidizador transversal"),
        (BEAM, {"section": UNEQUAL, "web_steel": "A37"}, "Viga híbrida"),
        (BEAM, {"deflection": "{variable: 3 mm, use: floor}"}, "Flecha"),
        (BEAM, {"drift": "{value: 3 mm, use: storey}"}, "Desplome"),
        (PLASTIC, {"steel": "A42a"}, "Acero para el cálculo plástico"),
        (PLASTIC, {"L_b": "4 m"}, "Pandeo lateral"),
        (PLASTIC, {"A_e": "40 cm2", "forces": "{tension: 9 t, M_x: 9 t*m}"}, "Cálculo plástico"),
        (PLASTIC, {"forces": "{M_y: 1 t*m}"}, "Cálculo plástico"),
        (PLASTIC, {"k_x": "2", "forces": "{compression: 5 t, M_x: 1 t*m}"}, "Pandeo del soporte"),
        (
            PLASTIC,
            {"k_x": "2", "L_x": "3 m", "forces": "{compression: 5 t, M_x: 1 t*m}"},
            "Pandeo del soporte",
        ),
        (PLASTIC, {"concentrated_loads": "{P: {force: 1 t, bearing: 9 cm}}"}, "Rigidizadores en P"),
    ],
)
def test_what_the_code_does_not_cover_is_unverified(base, changes, name):
    item = member(base, **changes)
    assert (item["status"], item.check(name)["status"]) == ("unverified", "unverified")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"k_x": "{k_1: 0, k_2: 0, sway: true}"}, "mechanism"),
        ({"k_x": "{G_A: pinned, G_B: pinned, sway: true}"}, "mechanism"),
        ({"k_x": "{k_1: 1.2, k_2: 0, sway: false}"}, "'k_1' cannot be more than 1"),
        ({"k_x": "{varying: linear, ends: fixed-pinned, force_ratio: 0}"}, "peak_at"),
        ({"k_x": "{ends: fixed-free, point_loads: [{P: 1 t, at: 5 m}]}"}, "member's length"),
        ({"k_x": "{portal: fixed, bays: 4, span: 9 m, I_0: 900 cm4}"}, "three bays"),
        ({"plates": "[{b: 9 cm, t: 1 cm, edges: one_free, theta: 0}]"}, "'theta' is for"),
        ({"plates": "[{b: 9 cm, t: 1 cm, edges: box, stiffener_ratio: 0}]"}, "go together"),
        ({"k_x": "{truss: web}", "k_y": "{truss: web}"}, "in the plane of the truss"),
        ({"k_x": "{portal: fixed, span: 9 m, I_0: 9000 cm4, A_1: 9 cm2}"}, "with 'A_1'"),
        ({"one_leg": "{connected: long_leg}"}, "single angle"),
        ({"deflection": "{total: {q: 1 t/m, load: triangle}, use: roof}"}, "by its 'M'"),
        ({"k_z": "0.3"}, "less than 0.5"),
        ({"steel": "{mean_yield: 2850 kp/cm2, deviation: 6}"}, "relative to the mean"),
        ({"section": GIRDER.replace("20 mm", "45 mm")}, "up to 40 mm"),
        ({"A_e": "500 cm2", "forces": "{tension: 1 t}"}, "greater than the gross"),
        ({"taper": "{largest: HEB 100, form: linear_one_end}"}, "smallest"),
    ],
)
def test_impossible_input_is_refused(changes, message):
    assert message in error_of(item_project(keys(COLUMN, changes), "mv103"))


def test_a_justification_turns_a_limit_of_scope_into_a_departure():
    item = member(BEAM, cantilever="true", justification="El extremo está sujeto por la fachada.")
    assert item["status"] == "pass"
    assert "sujeto por la fachada" in item.notes("departure")


def test_the_advised_slenderness_only_warns():
    slender = {"length": "11 m", "forces": "{compression: 5 t}"}
    assert "200" in member(COLUMN, **slender).notes("warning")
    item = member(COLUMN, secondary="true", **slender)
    assert (item["status"], item.notes("warning")) == ("pass", "")


def test_a_point_load_on_a_pin_ended_bar_warns():
    item = member(COLUMN, k_x="{ends: pinned-pinned, point_loads: [{P: 30 t, at: 2 m}]}")
    assert "insegura" in item.notes("warning")


@pytest.mark.parametrize("lengths", [{}, {"L_x": "4 m", "L_y": "4 m"}, {"L_y": "8 m"}])
def test_a_cantilever_buckles_as_one(lengths):
    item = member(COLUMN, cantilever="true", **lengths)
    assert [item.value(name, "m") for name in ("l_kx", "l_ky", "d_0")] == pytest.approx([8, 8, 8])


def test_a_combination_may_have_its_own_beta():
    item = member(COLUMN, forces="{U1: {compression: 9 t, k_x: 2}, U2: {compression: 9 t}}")
    assert (item.value("U1.beta_x"), item.value("U2.beta_x")) == (2, 1)


def test_a_span_moment_is_not_averaged_away():
    item = member(COLUMN, forces="{compression: 9 t, M_x: [-4 t*m, 3.5 t*m, 0 t*m]}")
    assert item.value("M_eq_star", "tf*m") == pytest.approx(3.5)
    assert "cargas en el vano" in item.notes("departure")


def test_a_plastic_column_past_its_euler_load_fails_without_a_ratio():
    item = member(PLASTIC, length="15 m", L_y="0 m", forces="{compression: 80 t, M_x: 1 t*m}")
    assert (item["status"], item["ratio"]) == ("fail", None)


def test_keys_of_cirsoc_are_noted_and_change_nothing():
    item = member(BEAM, C_b="1.3", load_at="centroid", second_order="{C_m: 0.6}")
    assert item["ratio"] == member(BEAM)["ratio"]
    assert all(key in item.notes() for key in ("`C_b`", "`load_at`", "`C_m`"))


def test_each_edition_cites_confirmed_articles_only():
    cited = {
        code: [member(BEAM, code).check("Flexión")["citation"], step["citation"]]
        for code in ("mv103", "ea95")
        for step in [member(COLUMN, code).step("lambda_x")]
    }
    assert cited == {"mv103": ["EA-95, 3.4.3", "3.5.1"], "ea95": ["3.4.3", "MV-103, 3.5.1"]}


def test_units_are_technical_unless_the_project_asks():
    technical, metric = member(COLUMN), member(COLUMN, top="units: [kN, cm, MPa]")
    assert technical.step("sigma_u")["unit"].startswith("kp/cm")
    assert metric.step("sigma_u")["unit"] == "MPa"
    assert metric.step("sigma_u")["value"] == pytest.approx(254.97, abs=0.01)
    assert metric["ratio"] == pytest.approx(technical["ratio"])


def test_the_document_speaks_as_in_spain():
    keys_ = keys(COLUMN, {"section": "{shape: flat_bar, d: 90 mm, t: 80 mm}", "L_y": "0 m"})
    keys_ = keys_.replace("30 t", "3 t, M_x: 0.1 t*m, V_y: 1 t").replace("80 mm", "30 mm")
    page = calcdoc.render(calculation_of(item_project(keys_, "ea95")), "html").decode()
    assert all(word in page for word in ("derogada", "Llanta", "cortante", "Desviaciones"))
    assert not any(word in page for word in ("Planchuela", "Apartamiento", "fluencia", "Matrícula"))


def test_a_frame_checks_its_members_by_this_code():
    item = run_item(
        """
        frame:
          gable: {span: 12 m, height: 5 m, rise: 1 m}
          groups:
            columns: {section: HEB 240, steel: A42}
            rafters: {section: IPE 330, steel: A42, L_y: 2 m, L_z: 2 m, L_b: 2 m, L_b_bottom: 2 m}
          loads:
            D: [{member: rafters, q_y: -0.3 t/m}]
            S: [{member: rafters, q_y: -0.3 t/m}]
        """,
        "mv103",
    )
    assert "ea95.compression.eccentric" in item["clauses"]
    assert 0.2 < item["ratio"] < 1


SHAPES = [
    *("IPN 200", "UPN 200", "L 100x100x10", "L 100x65x8", "2L 80x80x8", UNEQUAL, GIRDER),
    *("RHS 200x100x6", "RHS 100x200x6", "CHS 114.3x4", "{shape: round_bar, D: 40 mm}"),
    "{shape: flat_bar, d: 100 mm, t: 20 mm}",
    "{shape: tee, d: 100 mm, b_f: 160 mm, t_w: 10 mm, t_f: 10 mm}",
    "{shape: box, d: 900 mm, b_f: 300 mm, t_w: 8 mm, t_f: 15 mm, overhang: 20 mm}",
]


@pytest.mark.parametrize("section", SHAPES)
def test_every_shape_takes_every_force_and_its_lines_recompute(section):
    axial = ("compression: 1 t", "tension: 1 t", "T: 0 t*m")
    others = (
        "V_y: 1 t",
        "M_x: [0.2 t*m, -0.1 t*m]",
        "M_y: -0.1 t*m, V_x: 1 t",
        "M_x: -0.2 t*m, M_y: 0.1 t*m, V_y: -1 t, V_x: 1 t",
    )
    forces = ", ".join(f"{{{a}, {b}}}" for a, b in itertools.product(axial, others))
    service = "{total: {q: 0.1 t/m, P_x: 0.1 t}, use: roof}"
    item = member(
        COLUMN, section=section, length="2 m", A_e="gross", deflection=service, forces=f"[{forces}]"
    )
    rated = {check.get("combination") for check in item["checks"] if check["ratio"]}
    assert rated >= {f"C{n}" for n in range(1, 13)}
    assert_lines_recompute(item)


@pytest.mark.parametrize("section", ["HEB 200", "UPN 200", "L 100x65x8", "2L 80x80x8"])
def test_strength_does_not_rise_with_length(section):
    lengths = (0.5, 1, 2, 3, 5, 8)
    ratios = [member(COLUMN, section=section, length=f"{n} m")["ratio"] for n in lengths]
    assert ratios == sorted(ratios)


def test_a_joint_refuses_ordinary_bolts_with_rivets_and_matches_the_members_capacity():
    joint = (
        "check: joint\nsection: {base: IPE 300, A: 50 cm2}\nsteel: A37\nforces: {tension: 9 t}\n"
    )
    item = run_item(f"{joint}fasteners: [rivets, ordinary_bolts]", "ea95")
    assert item.check("Combinación de medios de unión")["status"] == "fail"
    item = run_item(f"{joint}fasteners: [welds]\nstrength: {{tension: 100 t}}", "ea95")
    assert (item["status"], item["ratio"]) == ("fail", pytest.approx(1.2))


def test_a_third_of_the_members_capacity_is_only_advised_of_a_joint():
    joint = (
        "check: joint\nsection: IPE 300\nsteel: A37\nfasteners: [welds]\nprecise_forces: true\n"
        "forces: {tension: 9 t, compression: 0 t}\n"
    )
    item = run_item(f"{joint}strength: {{tension: 10 t}}", "ea95")
    assert (item["status"], item["ratio"]) == ("pass", pytest.approx(0.9))
    assert "tercio" in item.notes("warning")
    assert run_item(f"{joint}strength: {{tension: 8 t}}", "ea95")["status"] == "fail"
