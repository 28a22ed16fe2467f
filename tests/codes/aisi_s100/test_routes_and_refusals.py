"""Cold-formed sections by each route, and the inputs that must not pass."""

import pytest

import calcdoc
from calcdoc.steel.catalogue import find_section
from tests.support import REPOSITORY, calculation_of, error_of, item_project, results_of, run_item

CODE = "cirsoc301-2018"
C = "C 160x60x20x2"
ROOF = "slope: 10°, loads: {D: 0.2 kN/m, S: 0.3 kN/m}"
EXCUSED = "justification: {anchorage: Hay un anclaje.}"
PANEL = (
    "t: 0.5 mm, steel: {F_y: 345 MPa, F_u: 450 MPa}, rib_depth: 30 mm, "
    "screws: {d: 5.5 mm, head: 14 mm, spacing: 30 cm, P_nts: 12 kN}"
)


def member(keys, section=C, length="3 m"):
    lines = keys.replace(" | ", "\n")
    return f"check: member\nsection: {section}\nsteel: F-24\nlength: {length}\n{lines}"


def beam(keys, section=C, spans="4 m"):
    return f"beam: {{section: {section}, steel: F-24, spans: {spans}, {keys}}}"


def unverified(keys):
    item = run_item(keys, CODE, "wind: cirsoc102-2025\n")
    assert item["status"] == "unverified"
    return " ".join(f"{c['name']} {c['reason']}" for c in item["checks"] if c["status"] != "pass")


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("PC 120x50x15x2", "C 120×50×15×2"),
        ("perfil C galvanizado 120 x 50 x 15 x 2,5 mm", "C 120×50×15×2,5"),
        ("PGC 100-40-17-0.9", "C 100×40×17×0,9"),
        ("perfil U 100x50x2", "U 100×50×2"),
        ("Z 200x70x20x2 R4", "Z 200×70×20×2 R4"),
        ("2 PC 120x50x15x2 boxed", "2C 120×50×15×2 en cajón"),
        ("2C 120x50x15x2 back to back", "2C 120×50×15×2 espalda con espalda"),
        ("C 8x2x0.625x0.1 in", "C 203,2×50,8×15,88×2,54"),
    ],
)
def test_a_name_gives_the_section(written, name):
    assert find_section(written).name == find_section(name).name == name


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (member("forces: {M_x: 1 kN*m}", "C 100x20x25x2"), "the lip D = 25 mm cannot exceed"),
        (member("forces: {M_x: 1 kN*m}", "C 40x40x25x2"), "half of H"),
        (member("forces: {M_x: 1 kN*m}", "C 120x50x2"), "does not have 3 sizes"),
        (member("forces: {M_x: 1 kN*m}", "C 12x5x1.5x0.2"), "are in mm"),
        (member("forces: {M_x: 1 kN*m}", "2C 120x50x15x2"), "how the two are placed"),
        (member("E: 210000 MPa | forces: {M_x: 1 kN*m}"), "cannot be more than"),
        (member("continuous_seam: true | forces: {M_x: 1 kN*m}"), "in a box"),
        (member("sheeting: screwed | forces: {M_x: 1 kN*m}", "IPE 200"), "for a cold-formed"),
        (member("code: ea95 | forces: {M_x: 1 kN*m}"), "cold-formed open section"),
        (beam(f"{ROOF}, cleat: {{t: 5 mm, bolts: M16 4.6, count: 8}}"), "does not fit"),
        (beam(ROOF, "{lightest: PC}"), "no catalogue"),
        (f"check: built_up\nsection: {C}", "cold-formed open section"),
    ],
)
def test_bad_inputs_are_refused(keys, message):
    assert message in error_of(item_project(keys, "" if "code:" in keys else CODE))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (member("forces: {M_x: 0.1 kN*m}", "C 300x60x20x1.2"), "h/t < 200"),
        (member("forces: {M_x: 0.1 kN*m}", "U 100x80x1.2"), "w/t ≤ 60"),
        (member("forces: {tension: 10 kN}"), "Falta `A_e`"),
        (member("forces: {M_x: 1 kN*m, T: 0.1 kN*m}"), "torsion:"),
        (member("tapers_to: 10 cm | forces: {M_x: 1 kN*m}"), "Sección variable"),
        (member("forces: {compression: 9 kN}", f"2{C} boxed"), "Falta `connectors`"),
        (
            member("k_phi: 9 kN | L_b_bottom: 0 m | forces: {M_x: -9.6 kN*m}", "C 240x80x12x2"),
            "distortion:",
        ),
        (beam(f"{ROOF}, sag_rods: 2, L_b: 1 m"), "twist:"),
        (beam(f"{ROOF}, sheeting: loose, sag_rods: 2"), "twist:"),
        (beam("loads: {D: 0.3 kN/m}", "Z 160x60x20x2"), "twist:"),
        (beam(f"{ROOF}, sheeting: screwed, justification: Todo va bien."), "anchorage:"),
        (beam(f"{ROOF}, L_b: 0 m"), "anchorage:"),
        (beam("L_b: 0 m, loads: {D: 9 kN/m}", spans="1 m"), "Falta `bearing` o `cleat`"),
    ],
)
def test_what_has_no_rule_or_no_data_does_not_pass(keys, words):
    assert words in unverified(keys)


@pytest.mark.parametrize("code", ["cirsoc301-2005", CODE, "cirsoc308"])
def test_each_cirsoc_code_sends_them_to_s100_and_says_so_once(code):
    text = item_project(member("L_b: 2 m | forces: {M_x: 4 kN*m}", length="6 m"), code)
    calculation = calculation_of(text)
    assert results_of(calculation)["E1"].value("M_dx", "kN*m") == pytest.approx(5.8715, 1e-3)
    page = calcdoc.render(calculation, "md")
    assert (page if isinstance(page, str) else page.decode()).count("303-2009") == 1


def test_a_beam_and_a_frame_give_the_ratio_of_the_member():
    shared = "L_b: 2 m, L_b_bottom: 2 m"
    moments = ", ".join(f"{1.4 * z * (4 - z) / 2:.5f} kN*m" for z in (i / 4 for i in range(17)))
    typed = member(f"{shared.replace(', ', ' | ')} | forces: {{M_x: [{moments}], V_y: 2.8 kN}}")
    frame = (
        "frame:\n  nodes: {A: [0 m, 0 m], B: [4 m, 0 m]}\n  supports: {A: pinned, B: roller}\n"
        f"  members: {{V: {{from: A, to: B, section: {C}, steel: F-24, {shared}}}}}\n"
        "  self_weight: false\n  loads: {D: [{member: V, q_y: -1 kN/m}]}"
    )
    routes = (beam(f"{shared}, self_weight: false, loads: {{D: 1 kN/m}}"), frame)
    own = run_item(typed.replace("3 m", "4 m"), CODE)
    assert own.check("Flexión con torsión")["ratio"] == own["ratio"]
    assert [run_item(keys, CODE)["ratio"] for keys in routes] == pytest.approx(
        [own["ratio"]] * 2, 5e-3
    )


def test_a_force_table_gives_them_its_forces():
    table = (REPOSITORY / "tests" / "analysis" / "force_tables" / "etabs.xlsx").read_bytes()
    text = (
        f"calcdoc: 1\ncode: {CODE}\ncontents:\n"
        "  - {id: T, force_table: etabs.xlsx, combinations: {U: 0.01*Dead}}\n"
        f"  - {{id: V, check: member, section: {C}, steel: F-24, length: 6 m, L_b: 0 m,\n"
        "     forces: {table: T, member: Story2/B1}}"
    )
    item = results_of(calculation_of(text, {"etabs.xlsx": table}))["V"]
    assert "s100.flexure.local" in item["clauses"]
    assert item.value("local.M_dlo", "kN*m") == pytest.approx(0.9 * 30.12 * 0.235, 1e-3)


def uplifted(sheeting, spans="6 m", section="Z 200x60x20x2"):
    loads = "loads: {W: -0.5 kN/m}, combinations: {U: W}, self_weight: false"
    keys = f"slope: 5°, sheeting: {{{sheeting}}}, {loads}, {EXCUSED}"
    item = run_item(beam(keys, section, spans), CODE)
    return {step["name"].split(".")[-1]: step["value"] for step in item["steps"][::-1]}


@pytest.mark.parametrize(
    ("sheeting", "spans", "factor"),
    [
        (PANEL, "6 m", 0.65),
        (f"{PANEL}, insulation: 100 mm", "6 m", 0.65 * 0.96),
        (f"{PANEL}, lap: 30 cm", "[6 m, 6 m]", 0.70),
        (f"{PANEL}, lap: 30 cm", "[6 m, 4 m]", 0.65),
        (f"{PANEL}, lap: 25 cm", "[6 m, 6 m]", None),
        (PANEL.replace("345", "300"), "6 m", None),
        (PANEL.replace("30 mm", "18 mm"), "6 m", None),
        (PANEL.replace("30 cm", "40 cm"), "6 m", None),
        (PANEL, "10.5 m", None),
    ],
)
def test_the_r_factor_holds_only_within_its_conditions(sheeting, spans, factor):
    assert uplifted(sheeting, spans).get("R_p") == (factor and pytest.approx(factor))


def test_a_girt_takes_its_weight_about_y_and_needs_no_anchorage():
    keys = "slope: 90°, sheeting: screwed, self_weight: false, combinations: {U: D + W}"
    item = run_item(beam(f"{keys}, loads: {{D: 0.1 kN/m, W: 0.5 kN/m}}"), CODE)
    assert item["status"] == "pass"
    assert [item.value(f"T1.U.M_u{axis}", "kN*m") for axis in "xy"] == pytest.approx([1, 0.2])


def test_a_diaphragm_takes_the_load_down_the_slope_through_its_screws():
    keys = f"slope: 30°, sheeting: {{diaphragm: true, {PANEL}}}, self_weight: false"
    item = run_item(beam(f"{keys}, loads: {{D: 1 kN/m}}, combinations: {{U: D}}"), CODE)
    assert item.value("T1.tornillos.V_u", "kN") == pytest.approx(0.5 * 0.3)
    assert not [check for check in item["checks"] if "alrededor de y" in check["name"]]


def test_a_point_load_beside_a_support_squeezes_the_web():
    keys = "L_b: 0 m, bearing: 50 mm, load_bearing: 50 mm, combinations: {U: D}, self_weight: false"
    near, far = (
        run_item(beam(f"{keys}, loads: {{D: {{P: 3 kN, at: {at}}}}}"), CODE)
        for at in ("10 cm", "1 m")
    )
    assert (near.value("T1.P1.C"), far.value("T1.P1.C")) == (13, 13)
    assert (near.value("T1.P1.C_R"), far.value("T1.P1.C_R")) == (0.32, 0.23)
    assert far.value("T1.P1.R_u", "kN") == pytest.approx(3)
    assert far.value("T1.P1.M_uR", "kN*m") == pytest.approx(2.25)


def test_sizing_takes_the_lightest_that_passes():
    sizes = "{lightest: [C 160x60x20x2, C 80x40x15x1.6, C 120x50x15x2]}"
    item = run_item(beam(f"{ROOF}, sheeting: screwed, sag_rods: 1, {EXCUSED}", sizes, "5 m"), CODE)
    assert (item["status"], item["subject"]) == ("pass", "C 120×50×15×2")


def test_routine_working_is_folded_unless_the_detail_is_full():
    pages = [
        str(calcdoc.render(calculation_of(item_project(member(keys), CODE)), "md"))
        for keys in ("forces: {M_x: 1 kN*m}", "detail: full | forces: {M_x: 1 kN*m}")
    ]
    assert ["13440" in page for page in pages] == [False, True]
