import math

import pytest

from calcdoc.codes.registry import check_names
from tests.support import run_item

MEMBER = "check: ortiz\nsteel: A42\nlength: 8 m\n"
# The paper's table, in %: each form of MV-103 against AISC and CECM.
PRINTED = {0.55: (7, 13, 2, 8), 1.1: (18, 15, 9, 8), 1.65: (22, 12, 16, 5), 2.2: (23, 11, 16, 3)}
COLUMNS = ("MV_AISC", "MV_CECM", "apr_AISC", "apr_CECM")


def study(forces, section="HEB 240", more=""):
    return run_item(f"{MEMBER}section: {section}\nforces: {{{forces}}}\n{more}", "mv103")


def test_the_papers_table_agrees_within_a_point_but_for_three_cells():
    off = {}
    for slenderness, row in PRINTED.items():
        item = run_item(f"check: ortiz_diagrams\nlambda_r: {slenderness}", "mv103")
        for column, cell in zip(COLUMNS, row, strict=True):
            if abs((found := item.value(f"Delta_{column}", "%")) - cell) > 1:
                off[slenderness, column] = found
    computed = {(0.55, "apr_CECM"): 6.4, (1.1, "apr_AISC"): 13.5, (2.2, "apr_AISC"): 17.8}
    assert off == pytest.approx(computed, abs=0.05)


def test_the_papers_nine_per_cent_contradicts_its_own_eighteen():
    # On this ray the 0.9 form has its worst gap, and the two forms differ by a fixed ratio.
    item = run_item(
        "check: ortiz\nsection: HEB 240\nsteel: A42\nlength: 10.13 m\n"
        "forces: {compression: 60 t, M_x: 7.7 t*m}",
        "mv103",
    )
    assert item.value("lambda_r") == pytest.approx(1.1, abs=0.002)
    assert round(item.value("Delta_AISC", "%")) == PRINTED[1.1][0]
    assert item.value("eta_AISC") / item.value("eta_apr") > 1.12


def test_what_the_study_does_not_use_is_named_and_changes_nothing():
    plain = "compression: 80 t, M_x: 10 t*m"
    item = study(f"{plain}, C_m: 0.6, C_b: 1.3, L_b: 2 m, V_y: 2 t, k_x: 1, k_y: pinned-pinned")
    assert (item["status"], item["ratio"]) == (study(plain)["status"], study(plain)["ratio"])
    assert "No se usan: `C_m`, `C_b`, `L_b`, `V_y`." in item.notes()


def test_massonnet_is_nine_and_a_half_per_cent_above_mv103():
    item = study("compression: 80 t, M_x: [10 t*m, 0 t*m]")
    assert item.value("C_m_Mas") / item.value("C_m_MV") == pytest.approx(1.095, abs=0.001)


def test_a_uniform_moment_follows_the_secant_formula():
    item = study("compression: 80 t, M_x: 10 t*m")
    gamma, bow = item.value("gamma"), item.value("v_01", "m")
    exact = 80 * bow / (1 - gamma) + 10 / math.cos(math.pi / 2 * math.sqrt(gamma))
    assert [item.value(name, "tf*m") for name in ("M_II", "M_sup")] == pytest.approx([exact] * 2)


def test_it_says_by_how_much_mv103_is_the_less_safe():
    item = study("compression: 80 t, M_x: 10 t*m")
    excess = item.value("Delta_AISC", "%")
    assert f"menos segura que AISC-1978: admite un {excess:.4g} % más" in item.notes()
    assert "no admite más carga que AISC" in study("compression: 1 t, M_x: 10 t*m").notes()


def test_past_the_euler_load_it_fails():
    item = study("compression: 400 t, M_x: 1 t*m")
    assert (item["status"], item["ratio"]) == ("fail", None)


def test_a_welded_section_loses_six_per_cent_on_a_european_curve():
    section = "{shape: welded_i, d: 300 mm, b_f: 200 mm, t_w: 10 mm, t_f: 15 mm}"
    item = study("compression: 50 t", section, "curve: c")
    assert item.value("N_u_MR", "tf") == pytest.approx(0.94 * 87 * 2.6 / item.value("omega_MR"))


@pytest.mark.parametrize(
    ("forces", "section"),
    [
        ("compression: 9 t, M_x: 1 t*m", "UPN 200"),
        ("compression: 9 t, M_x: 1 t*m, M_y: 1 t*m", "HEB 240"),
        ("compression: 9 t, M_x: 1 t*m, k_x: 2", "HEB 240"),
        ("compression: 9 t, M_x: 1 t*m, T: 1 t*m", "HEB 240"),
        ("M_x: 1 t*m", "HEB 240"),
    ],
)
def test_outside_the_basic_case_it_is_unverified(forces, section):
    assert study(forces, section)["status"] == "unverified"


def test_each_code_for_beam_columns_has_the_study():
    for code in ("cirsoc301-2005", "cirsoc301-2018", "ea95", "mv103"):
        assert "ortiz" in check_names(code)
