"""Under EN 1993 y is the strong axis, and no key of the other convention passes for one of its."""

import re

import pytest

from tests.support import REPOSITORY, calculation_of, error_of, results_of

HEAD = "calcdoc: 1\ncode: en1993\ncontents:\n"
BAR = "check: member, section: IPE 300, steel: S275, length: 4 m"
BEAM = "forces: {M_y: 40 kN*m, V_z: 40 kN}"
TABLE = "bar;case;N [kN];Vy [kN];Vz [kN];My [kN*m];Mz [kN*m]\n1;U;0;2;40;40;3\n"
OF_TABLE = (
    "id: t, force_table: t.csv, values: maxima, combinations: [U], "
    "positive: {{N: tension, {strong}: top_flange}}, "
    "columns: {{member: bar, combination: case, N: N, T: none, {columns}}}"
)
IN_SPACE = """\
  - id: P
    frame:
      nodes: {A: [0 m, 0 m, 0 m], B: [4 m, 0 m, 0 m]}
      supports: {A: fixed, B: fixed}
      members: {V: {from: A, to: B, section: IPE 300, steel: S275%s}}
      self_weight: false
      loads: {D: [{member: V, q_y: -30 kN/m, q_z: 3 kN/m}]}
      combinations: {U: D}
"""


def project(*items):
    return HEAD + "".join(each if each[0] == " " else f"  - {{{each}}}\n" for each in items)


def results(*items, files=None):
    return results_of(calculation_of(project(*items), files))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("forces: {M_x: 40 kN*m}", "'M_x' is 'M_y' here"),
        ("forces: {M_z: 4 kN*m, v_x: 4 kN}", "'v_x' is 'V_y' here"),
        ("forces: {U1: {compression: 9 kN, M_y: 4 kN*m}}", "'M_y' may be meant about the weak"),
        ("L_LT: 2 m, forces: {M_y: 4 kN*m}", "'M_y' may be meant about the weak"),
        ("L_cr_z: 2 m, forces: {M_y: 40 kN*m, V_y: 40 kN}", "'V_y' may be meant along the web"),
        ("forces: [{M_y: 40 kN*m, M_z: 1 kN*m, V_y: 40 kN}]", "'V_y' may be meant along the web"),
        ("forces: {V_y: 40 kN}", "'V_y' may be meant along the web"),
        ("C_my: 0.6, forces: {compression: 9 kN}", "'C_my' may be meant about the weak"),
        (f"L_y: 2 m, {BEAM}", "'L_y' is 'L_cr_z' here"),
        (f"L_z: 2 m, {BEAM}", "'L_z' is 'L_cr_T' here"),
        (f"k_y: 2, {BEAM}", "'k_y' is 'beta_z' here"),
        (f"L_b: 2 m, L_LT: 2 m, {BEAM}", "'L_b' and 'L_LT' are the same key"),
        (f"L_cr_yy: 2 m, {BEAM}", "did you mean 'L_cr_y'"),
        ("forces: {M_z: 4 kN}", "'M_z' must be a moment"),
    ],
)
def test_a_slip_of_axes_is_refused_by_the_name_that_was_typed(keys, words):
    assert words in error_of(project(f"{BAR}, {keys}"))


@pytest.mark.parametrize(
    ("override", "words"),
    [
        ("I_x: 8356 cm4", "'I_x' is 'I_y' here"),
        ("Z_y: 125 cm3", "'Z_y' is 'W_pl_z' here"),
        ("I_y: 590 cm4", "'I_y' is nearly the inertia about the other axis"),
    ],
)
def test_so_is_one_in_a_section(override, words):
    bar = BAR.replace("IPE 300", f"{{base: IPE 300, {override}}}")
    assert words in error_of(project(f"{bar}, {BEAM}"))


def test_each_key_reaches_its_own_axis():
    bar = BAR.replace("IPE 300", "{base: IPE 300, I_y: 8000 cm4, W_pl_z: 120 cm3}")
    forces = "{compression: 9 kN, M_y: 40 kN*m, M_z: 3 kN*m, V_z: 40 kN, V_y: 2 kN}"
    item = results(f"id: E, {bar}, L_cr_y: 5 m, L_cr_z: 3 m, forces: {forces}")["E"]
    # π²·210000 MPa·8000 cm⁴/(5 m)², and 120 cm³·275 MPa/1.05.
    assert item.value("N_cr_y", "kN") == pytest.approx(6632.4, rel=1e-4)
    assert item.value("M_c_z_Rd", "kN*m") == pytest.approx(31.43, rel=1e-3)
    assert (item.value("M_y_Ed", "kN*m"), item.value("V_y_Ed", "kN")) == (40, 2)


def test_a_comparison_takes_either_convention_and_never_both():
    compared = "compare: member, section: IPE 300, length: 4 m, codes: {en1993: S275, ea95: A42}"
    usual = "L_y: 2 m, forces: {compression: 99 kN, M_x: 40 kN*m, M_y: 3 kN*m, V_y: 40 kN}"
    own = "L_cr_z: 2 m, forces: {compression: 99 kN, M_y: 40 kN*m, M_z: 3 kN*m, V_z: 40 kN}"
    found = results(f"id: A, {compared}, {usual}", f"id: B, {compared}, {own}")
    ratios = [[check.get("ratio") for check in found[item]["checks"]] for item in "AB"]
    assert ratios[0] == ratios[1]
    assert found["A"].value("en1993.M_z_Ed", "kN*m") == 3
    assert "may be meant" in error_of(project(f"{compared}, forces: {{M_y: 4 kN*m}}"))
    assert "'L_y' is not a key" in error_of(project(f"{compared}, L_y: 2 m, {BEAM}"))


def test_a_table_names_its_columns_in_the_axes_of_the_project():
    files, member = {"t.csv": TABLE}, f"id: E, {BAR}, forces: {{table: t, member: 1}}"
    table = OF_TABLE.format(strong="M_y", columns="M_y: My, M_z: Mz, V_z: Vz, V_y: Vy")
    item = results(table, member, files=files)["E"]
    assert (item.value("U.M_y_Ed", "kN*m"), item.value("U.M_z_Ed", "kN*m")) == (40, 3)
    usual = OF_TABLE.format(strong="M_x", columns="M_x: My, M_y: Mz, V_y: Vz, V_x: Vy")
    assert "'M_x' is not a key" in error_of(project(usual, member), files)
    many = member.replace("member: 1", "members: m.csv")
    files["m.csv"] = "member;L_y [m]\n1;8\n"
    assert "'L_y' is not a key" in error_of(project(table, many), files)


def test_a_frame_in_space_gives_its_forces_in_the_axes_of_its_code():
    taken = "forces: {of: P.V, M_y: M, M_z: M_z, V_z: V, V_y: V_y}"
    found = results(IN_SPACE % "", f"id: A, {BAR}, forces: P.V", f"id: B, {BAR}, {taken}")
    for item, path in ((found["P"], "V.U"), (found["A"], "U"), (found["B"], "U")):
        # q·L²/12 about each axis.
        assert item.value(f"{path}.M_y_Ed", "kN*m") == pytest.approx(40)
        assert item.value(f"{path}.M_z_Ed", "kN*m") == pytest.approx(4)
    slip = f"{BAR}, forces: {{M_y: P.U.V.M_y, V_z: 1 kN}}"
    assert "M_y" in error_of(project(IN_SPACE % "", slip))


def test_a_release_is_in_the_axes_of_its_code():
    item = results(IN_SPACE % ", releases: {start: [M_z], end: [M_z]}")["P"]
    assert item.value("V.U.M_z_Ed", "kN*m") == pytest.approx(6)
    assert "may be meant" in error_of(project(IN_SPACE % ", releases: {start: [M_y]}"))


def test_a_value_about_y_does_not_cross_to_a_code_with_other_axes():
    argentine = f"id: A, {BAR}, code: cirsoc301-2018, forces: {{M_y: 4 kN*m}}"
    reads = f"{BAR}, forces: {{M_y: A.M_y, V_z: 1 kN}}"
    assert "is of a code with other axes" in error_of(project(argentine, reads))
    assert results(argentine, f"id: B, {BAR}, forces: {{M_z: A.M_y}}")["B"]["status"] == "pass"


def test_no_shared_module_holds_the_name_of_the_code():
    names = re.compile(r"en[ _]?1993|euroc[oó]d|\bec3\b", re.IGNORECASE)
    sources = [*(REPOSITORY / "calcdoc").rglob("*.py"), *(REPOSITORY / "templates").rglob("*.*")]
    sources = [path for path in sources if "__pycache__" not in path.parts]
    # A code's own package is not shared, and may cite any other.
    own = {path.parent for path in sources if path.name in ("code.py", "editions.py")}
    shared = (path for path in sources if own.isdisjoint(path.parents))
    assert [path.name for path in shared if names.search(path.read_text("utf-8"))] == []


def test_a_warning_names_a_key_in_the_axes_of_the_code():
    strut = project(f"{BAR}, beta_z: 1/5, forces: {{compression: 10 kN}}")
    assert any("'beta_z' is" in each.cause for each in calculation_of(strut).warnings)


def test_a_member_for_analysis_only_is_in_the_axes_of_the_code():
    """A downward load bends it about y, so its support takes no moment once that is released."""
    section = "{A: 50 cm2, I_y: 8000 cm4, I_z: 600 cm4, I_t: 20 cm4}"
    keys = f"check: none, section: {section}, E: 210 GPa, weight: 0 kN/m"
    frame = HEAD + IN_SPACE.replace("section: IPE 300, steel: S275%s", keys + "%s")
    pinned = frame % ", releases: {start: [M_y_Ed], end: [M_y_Ed]}"
    found = results_of(calculation_of(f"{pinned}  - {{id: c, calc: M = P.U.A.M_z}}\n"))
    assert found["c"].value("M", "kN*m") == pytest.approx(0, abs=1e-3)
    assert found["P"].value("V.I_z", "cm^4") == pytest.approx(600)
    assert "'I_x' is not a key" in str(error_of(frame.replace("I_t", "I_x") % ""))
    assert "'I_z' is missing" in str(error_of(frame.replace("I_z: 600 cm4, ", "") % ""))


def test_a_built_up_member_is_not_covered_and_may_say_why():
    in_frame = IN_SPACE % ", check: built_up"
    for item in (in_frame, "id: C, check: built_up"):
        assert "'built_up' is not covered under en1993" in error_of(project(item))
    found = results(IN_SPACE % ", check: none, reason: 'Falta {6.4}.'")["P"]
    assert found["status"] == "unverified"
    assert found.check("Barra solo para el análisis")["reason"].endswith(". Falta {6.4}.")
