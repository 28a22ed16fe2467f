"""Rules that need figures of their own. The expected values are model-made."""

import pytest

from tests.codes.cirsoc301.joints.test_joint_guards import BOTH, FLAT, NEW, OLD, keys
from tests.support import assert_lines_recompute, run_item


def run(check, changes, code):
    return run_item(keys(check, f"{{{changes}}}"), code)


@pytest.mark.parametrize(
    ("left", "right", "shear", "status"),
    [
        (-300, -120, 300 / 0.6 - 40, "unverified"),
        (-200, -100.1, 200 / 0.6 - 40, "pass"),
        (-100, -140, 100 / 0.6 + 40, "pass"),
    ],
)
def test_under_the_shallower_beam_the_panel_takes_one_flange_alone(left, right, shear, status):
    changes = (
        "left: {d_m: 60 cm}, right: {d_m: 30 cm}, "
        f"forces: {{M_left: {left} kN*m, M_right: {right} kN*m, V_column: 40 kN}}"
    )
    item = run("panel_zone", changes, OLD)
    assert item.value("V_uB", "kN") == pytest.approx(shear)
    assert item.check("Corte en el panel nodal")["status"] == "pass"
    assert item["status"] == status


INTERMITTENT = (
    "part: {t: 12 mm, b: 1 m}, base/t: 12 mm, lap: , forces: {V_y: %d kN}, "
    "group: {leg: 8 mm, joint: tee, faces: 2, segment: 150 mm, pitch: 200 mm}"
)


@pytest.mark.parametrize("code", BOTH)
@pytest.mark.parametrize(("shear", "status"), [(1200, "pass"), (1250, "fail")])
def test_a_fillet_is_intermittent_only_if_the_least_continuous_one_would_do(code, shear, status):
    # Two continuous fillets of 5 mm resist 2 × 0.36 × 480 × 0.707 × 5 × 1000 = 1222 kN.
    item = run("welded_joint", INTERMITTENT % shear, code)
    assert item.check("Corte en los filetes")["status"] == "pass"
    assert item["status"] == status


def test_the_metal_beside_an_intermittent_fillet_breaks_along_its_pieces():
    item = run("welded_joint", INTERMITTENT % 1000, NEW)
    assert item.value("P1.R_dv", "N/mm") == pytest.approx(0.75 * 0.6 * 360 * 12 * 150 / 200)
    assert_lines_recompute(item)


@pytest.mark.parametrize(("code", "status"), [(OLD, "pass"), (NEW, "fail")])
def test_a_complete_groove_in_shear_needs_a_matching_filler_in_2018_alone(code, status):
    changes = f"{FLAT}, lap: , groove: {{type: complete}}, steel: F-36, electrode: E60"
    assert run("welded_joint", f"{changes}, forces: {{V_y: 50 kN}}", code)["status"] == status


@pytest.mark.parametrize(("e", "status"), [(20, "pass"), (150, "fail")])
def test_the_least_strength_of_a_bracket_is_that_of_its_load(e, status):
    # Each bolt resists 11.9 kN. At 150 mm, it takes 2.55 times the load: 4.7 kN at most.
    changes = (
        f"bolts: M12 4.6, pattern: {{n_y: 2, s_y: 60 mm}}, e: {e} mm, forces: {{V_y: -3 kN}}, "
        "plies/0/buckling_length: 0 mm"
    )
    item = run("bolted_joint", changes, OLD)
    assert item.check("Resistencia mínima de la unión")["status"] == status


def test_the_sizes_that_strength_needs_are_printed():
    assert run("bolted_joint", "", OLD).value("n_nec") == 4  # 250 kN over 77.75 kN
    tee = f"{FLAT}, lap: , group: {{leg: 6 mm, joint: tee, faces: 2}}, forces: {{V_y: 100 kN}}"
    leg = 100e3 / (200 * 0.36 * 480 * 0.707)
    assert run("welded_joint", tee, OLD).value("A.w_nec", "mm") == pytest.approx(leg)


@pytest.mark.parametrize("rule", ["table", "low_stress", "beam_end"])
def test_a_gussets_outline_keeps_its_distance_from_the_holes(rule):
    bolts = "bolts: M12 8.8, pattern: {n_x: 3, s_x: 45 mm}, end: 25 mm, gauge: 28 mm"
    changes = f"bars/D1/lap: , bars/D1/bolted: {{{bolts}, edge_rule: {rule}}}, height: 132 mm"
    item = run("gusset", f"{changes}, bars/D2: ", NEW)
    assert item.check("Chapa de nudo: distancia al contorno")["status"] == "fail"


def test_a_section_that_a_splice_checks_is_not_listed_as_excluded():
    covers = (
        "electrode: E70, flanges: {t: 12 mm, b: 120 mm, welded: {leg: 6 mm, overlap: 15 cm}}, "
        "web: {t: 7 mm, b: 200 mm, welded: {leg: 5 mm, overlap: 80 mm}}"
    )
    excluded = run("splice", covers, NEW).notes("excluded")
    assert "Ala: su flexión local" in excluded
    assert "Cubrejunta" not in excluded
