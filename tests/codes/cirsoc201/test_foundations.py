"""Footings and anchors: second routes, and inputs that must not pass."""

import math

import numpy as np
import pytest

from tests.support import calculation_of, error_of, results_of

pytestmark = pytest.mark.usefixtures("without_audit")

FOOTING = {
    "check": "footing",
    "size": "[2.4 m, 1.8 m, 0.45 m]",
    "depth": "1.45 m",
    "pedestal": "[50 cm, 40 cm]",
    "concrete": "H-25",
    "sigma_adm": "200 kN/m2",
    "soil_weight": "16 kN/m3",
    "friction": "0.4",
    "safety": "{overturning: 1.5, sliding: 1.5, uplift: 1.5}",
    "service_forces": "{compression: 100 kN}",
    "forces": "{compression: 140 kN}",
}
ROD = "size: M20, grade: 4.6, count: 4, spacing: 20 cm, embedment: 60 cm"
ANCHORS = {
    "check": "anchors",
    "anchors": f"{{{ROD}, gauge: 20 cm, type: headed}}",
    "concrete": "{f_c: H-25, length: 50 cm, b: 50 cm, depth: 1.2 m}",
    "forces": "{tension: 60 kN}",
}
BASE = {
    "check": "base_plate",
    "section": "HEB 160",
    "steel": "F-24",
    "plate": "{length: 30 cm, b: 30 cm, t: least}",
    "concrete": ANCHORS["concrete"],
    "anchors": f"{{{ROD}, edge: 5 cm, type: headed}}",
    "welds": "{leg: 8 mm, electrode: E70}",
    "forces": "{tension: 60 kN, V_y: 8 kN}",
}
POST = {
    "frame": "{nodes: {A: [0 m, 0 m], B: [0 m, 3 m]}, supports: {A: fixed}, self_weight: false, "
    "members: {C: {from: A, to: B, section: HEB 160, steel: F-24}}, "
    "factors: {service_wind: 0.6}, "
    "loads: {D: [{node: B, F_y: -60 kN}], W: [{node: B, F_x: 2 kN, F_y: 190 kN}]}}"
}


def project(*items):
    lines = ["calcdoc: 1", "code: cirsoc301-2018", "wind: cirsoc102-2025", "contents:"]
    for number, keys in enumerate(items, start=1):
        lines += [f"  - id: E{number}", *(f"    {k}: {v}" for k, v in keys.items() if v)]
    return "\n".join(lines) + "\n"


def run(*items):
    return results_of(calculation_of(project(*items)))[f"E{len(items)}"]


def rigid_pressures(P, M_L, M_B=0.0):
    """A plane with no tension on a grid of the 2.4 by 1.8 m underside, found by iteration."""
    x, y = np.meshgrid(np.arange(-1.195, 1.2, 0.01), np.arange(-0.895, 0.9, 0.01))
    basis = np.array([np.ones(x.size), x.ravel(), y.ravel()])
    q = np.ones(x.size)
    for _ in range(30):
        bearing = basis[:, q > 0]
        q = np.linalg.solve(1e-4 * bearing @ bearing.T, [P, M_L, M_B]) @ basis
    return x.ravel(), np.maximum(q, 0)


@pytest.mark.parametrize("moment", [40, 150, 230])
def test_the_cantilever_agrees_with_an_integration_of_the_pressures(moment):
    item = run(FOOTING | {"forces": f"{{compression: 140 kN, M_x: {moment} kN*m, V_y: 10 kN}}"})
    x, q = rigid_pressures(140 + 0.9 * 119.52, moment + 14.5)
    net = (q - 0.9 * 27.25) * 1e-4
    assert item.value("M_uL", "kN*m") == pytest.approx(net @ np.maximum(x - 0.25, 0), rel=2e-3)
    beyond = x > 0.25 + item.value("d", "m")
    assert item.value("V_uL", "kN") == pytest.approx(net[beyond].sum(), rel=0.02)


@pytest.mark.parametrize(("M_x", "M_y"), [(70, 50), (140, 20), (130, 100)])
def test_a_loss_of_contact_in_two_planes_agrees_with_an_integration(M_x, M_y):
    forces = f"{{compression: 100 kN, M_x: {M_x} kN*m, M_y: {M_y} kN*m}}"
    item = run(FOOTING | {"service_forces": forces})
    peak = rigid_pressures(219.52, M_x, M_y)[1].max()
    assert peak <= item.value("suelo.q_max", "kN/m^2") <= 1.02 * peak  # at the centre of a cell


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        ({"service_forces": "{compression: 800 kN}"}, "Presión sobre el suelo"),
        ({"service_forces": "{compression: 20 kN, M_x: 90 kN*m, V_y: -20 kN}"}, "Vuelco a lo"),
        ({"service_forces": "{compression: 20 kN, V_x: 40 kN}"}, "Deslizamiento"),
        ({"service_forces": "{tension: 85 kN}"}, "Levantamiento"),
        ({"service_forces": "{compression: 1 kN, M_x: 85 kN*m, M_y: 65 kN*m}"}, "Presión sobre"),
        ({"forces": "{tension: 110 kN}"}, "Levantamiento con cargas mayoradas"),
        ({"forces": "{tension: 40 kN}", "bars": "Ø16 c/15"}, "Armadura superior"),
        ({"forces": "{compression: 2200 kN}"}, "Punzonado"),
        ({"forces": "{compression: 900 kN}", "bars": "none"}, "Flexión a lo largo"),
        ({"bars": "Ø8 c/20 cm"}, "Armadura mínima"),
        ({"size": "[3 m, 3 m, 0.3 m]"}, "Rigidez"),
        ({"cover": "3 cm"}, "Recubrimiento"),
        ({"concrete": "H-13"}, "Resistencia mínima"),
        ({"depth": "2.5 m"}, "Esbeltez del fuste"),
        ({"pedestal": "{size: [50 cm, 40 cm], bars: 4 Ø12}"}, "Armadura mínima del fuste"),
        ({"pedestal": "{size: [50 cm, 40 cm], bars: 4 Ø32}"}, "Anclaje de las barras"),
        ({"forces": None}, "Resistencia del hormigón"),
    ],
)
def test_an_unsafe_footing_does_not_pass(keys, name):
    checks = run(FOOTING | keys)["checks"]
    assert any(c["name"].startswith(name) and c["status"] != "pass" for c in checks)


def test_a_reduced_service_wind_does_not_hide_the_uplift():
    """0.6·190 − 60 = 54 kN is held 2.2 times, but 190 − 0.9·60 exceeds 0.9·119.52 kN."""
    item = run(POST, FOOTING | {"under": "E1.A", "forces": None, "service_forces": None})
    ratios = {c["name"]: c.get("ratio") for c in item["checks"] if c["status"] == "fail"}
    assert "Levantamiento" not in ratios
    assert ratios["Levantamiento con cargas mayoradas"] > 1
    assert "CIRSOC 102-2025" in item.notes()


def test_a_footing_takes_the_forces_and_the_pedestal_of_its_base():
    taken = {"under": "E1", "forces": None, "pedestal": None, "concrete": None}
    typed = {"forces": BASE["forces"], "pedestal": "[50 cm, 50 cm]"}
    one, other = run(BASE, FOOTING | taken), run(FOOTING | typed)
    assert [c.get("ratio") for c in one["checks"]] == [c.get("ratio") for c in other["checks"]]
    thin = FOOTING | taken | {"depth": "0.9 m"}
    assert "a deeper concrete" in error_of(project(BASE, thin))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"plate": "{size: [1 m, 1 m], column: [90 cm, 90 cm]}"}, "larger than that of E1"),
        ({"pedestal": "{size: [1 m, 1 m], height: 0 m}"}, "some height"),
    ],
)
def test_a_footing_cannot_widen_the_base_on_it(keys, words):
    taken = {"under": "E1", "forces": None, "pedestal": None}
    assert words in error_of(project(BASE, FOOTING | taken | keys))


def test_the_forces_of_a_base_do_not_hold_the_footings_weight():
    """800 kN press with 185 kPa, and with the 119.5 kN of the footing 213 kPa."""
    keys = {"under": "E1", "forces": None, "pedestal": None, "self_weight": "false"}
    keys["service_forces"] = "{compression: 800 kN}"
    base = BASE | {"forces": "{compression: 1000 kN}"}
    assert run(base, FOOTING | keys)["status"] == "unverified"


@pytest.mark.parametrize("keys", [{"sigma_adm": "1.5 MPa"}, {"K_p": "30"}])
def test_an_unlikely_soil_draws_a_warning(keys):
    assert "fuera de lo habitual" in run(FOOTING | keys).notes()


def test_anchors_are_the_same_alone_and_under_a_plate():
    alone, base = run(ANCHORS | {"forces": BASE["forces"]}), run(BASE)
    for name in ("Desprendimiento del hormigón por tracción", "Tracción con corte en el anclaje"):
        assert base.check(name)["ratio"] == pytest.approx(alone.check(name)["ratio"])
    assert math.isclose(base.value("anclaje.N_cb", "kN"), 138.89, rel_tol=1e-4)


@pytest.mark.parametrize(
    "ending",
    [
        "type: straight",
        "type: hooked, hook: 5 cm",
        "type: headed, reinforcement: {bars: 8 Ø25, distance: 10 cm}",
        "type: headed, reinforcement: {bars: 8 Ø12, distance: 35 cm}",
        "type: headed, reinforcement: {bars: 80 Ø12, distance: 10 cm}",
        "type: headed, A_brg: 50 mm2",
    ],
)
def test_a_poor_anchorage_does_not_pass(ending):
    assert run(ANCHORS | {"anchors": f"{{{ROD}, gauge: 20 cm, {ending}}}"})["status"] != "pass"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (FOOTING | {"soil_weight": None}, "'soil_weight' is missing"),
        (FOOTING | {"friction": None, "service_forces": "{V_y: 5 kN}"}, "'friction' is missing"),
        (FOOTING | {"safety": "{overturning: 0.9, sliding: 1.5}"}, "less than 1"),
        (FOOTING | {"pedestal": "[3 m, 40 cm]"}, "does not fit"),
        (FOOTING | {"bars": "Ø13 c/15"}, "commercial diameter"),
        (ANCHORS | {"anchors": f"{{{ROD}, gauge: 20 cm, type: adhesive}}"}, "cannot be"),
        (ANCHORS | {"anchors": f"{{{ROD}, gauge: 60 cm, type: headed}}"}, "do not fit"),
        (ANCHORS | {"anchors": f"{{{ROD}, gauge: 20 cm, type: headed, A_brg: 1 m2}}"}, "overlap"),
    ],
)
def test_refusals(keys, words):
    assert words in error_of(project(keys))


@pytest.mark.parametrize(
    ("added", "fixed"),
    [
        ("compression: N_c, V_x: 3 kN", "`V_x`"),
        ("compression: N_c + 80 kN", "`compression`"),
        ("compression: N_c, V_x: 0.3*F_x", ""),
    ],
)
def test_a_factored_value_added_to_a_reference_is_not_taken_in_service(added, fixed):
    post = {"frame": POST["frame"].replace(", F_y: 190 kN", "")}
    base = BASE | {"forces": f"{{of: E1.A, V_y: F_x, M_x: M_z, {added}}}"}
    taken = {"under": "E2", "forces": None, "service_forces": None, "pedestal": None}
    item = run(post, base, FOOTING | taken)
    gaps = [c["reason"] for c in item["checks"] if c["name"] == "Suelo y estabilidad"]
    assert [f"mayorado, en {fixed}." in gap for gap in gaps] == [True] * bool(fixed)
