import pytest

from calcdoc.sheet.records import Piece
from tests.support import calculation_of, error_of, item_project, run_item

BATTENED = """\
check: built_up
section: UPN 200
steel: A42
length: 6 m
h: 24 cm
battens: {spacing: 100 cm, depth: 16 cm, t: 10 mm}
forces: {compression: 60 t}
"""
BATTENS = "battens: {spacing: 100 cm, depth: 16 cm, t: 10 mm}"
LACING = "lacing: {pattern: x, spacing: 30 cm, section: L 40x40x4"


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("100 cm", "120 cm", "Longitud de un tramo"),
        ("6 m", "2 m", "Número de tramos"),
        ("h: 24 cm", "h: 24 cm\nend_fasteners: 2", "Unión de las presillas extremas"),
        ("depth: 16 cm", "depth: 8 cm", "Flexión de las presillas"),
        ("60 t", "160 t", "Pandeo en compresión centrada"),
    ],
)
def test_each_rule_can_fail(old, new, name):
    assert run_item(BATTENED, "mv103")["status"] == "pass"
    assert run_item(BATTENED.replace(old, new), "mv103").check(name)["status"] == "fail"


def test_a_justification_waives_the_layout():
    item = run_item(BATTENED.replace("100 cm", "120 cm") + "justification: Así se ensayó.", "mv103")
    assert item["status"] == "pass"
    assert "Así se ensayó" in item.notes("departure")


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("60 t", "60 t, M_y: 1 t*m", "Enlaces con el cortante real"),
        ("60 t", "60 t, T: 1 t*m", "Torsión"),
        (BATTENS, "packings: {spacing: 30 cm}", "Espesor de los forros"),
        ("60 t", "60 t, k_y: 2", "Longitud de pandeo"),
        ("compression", "tension", "Tracción en la sección neta"),
        ("h: 24 cm", "h: 24 cm\ndeflection: {total: {q_x: 0.1 t/m}, use: roof}", "Flecha"),
    ],
)
def test_what_is_missing_is_unverified(old, new, name):
    assert run_item(BATTENED.replace(old, new), "ea95").check(name)["status"] == "unverified"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (BATTENS, f"{LACING}, posts: L 40x40x4}}", "has no posts"),
        (BATTENS, f"{BATTENS}\n{LACING}}}", "exactly one of"),
        ("h: 24 cm", "h: 2 cm", "overlap"),
        (BATTENS, "stitches: {spacing: 10 cm, fasteners: welds}", "not in contact"),
        ("t: 10 mm}", "t: 10 mm, planes: 4}\nchords: 4", "two parallel planes"),
        ("h: 24 cm", "h: 24 cm\nchords: 5", "there are 2 chords"),
        ("UPN 200", "L 80x80x8", "symmetric about x"),
        ("100 cm", "7 m", "greater than the member's length"),
    ],
)
def test_impossible_input_is_refused(old, new, message):
    assert message in error_of(item_project(BATTENED.replace(old, new), "mv103"))


def test_the_chords_local_bending_enters_the_ratio_only_if_it_fails():
    keys = BATTENED.replace("depth: 16 cm, t: 10", "depth: 30 cm, t: 20")
    mild, harsh = (run_item(keys.replace("60 t", f"60 t, V_x: {n} t"), "mv103") for n in (2, 4))
    assert mild["ratio"] == mild.check("Pandeo en compresión centrada")["ratio"]
    assert mild.step("sigma_lc_star")["value"] > mild.step("sigma_p_star")["value"]
    assert harsh.check("Resistencia del cordón junto a una presilla")["status"] == "fail"
    assert "se añade por seguridad" in harsh.notes("departure")


def test_lacing_keys_of_cirsoc_are_noted():
    lacing = f"{LACING}, end_battens: {{depth: 20 cm, t: 8 mm}}}}"
    assert "`end_battens`" in run_item(BATTENED.replace(BATTENS, lacing), "mv103").notes()


def test_flat_diagonals_draw_a_warning():
    item = run_item(BATTENED.replace(BATTENS, LACING.replace("30", "60") + "}"), "mv103")
    assert "30° y 60°" in item.notes("warning")


def test_the_take_off_counts_chords_and_battens():
    entries = calculation_of(item_project(BATTENED, "mv103")).items[0].entries
    pieces = {entry.section: entry.count for entry in entries if isinstance(entry, Piece)}
    assert pieces == {"UPN 200": 2, "Presilla 160×10": 14}


def test_it_reads_the_same_file_as_cirsoc():
    keys = BATTENED.replace("A42", "{F_y: 255 MPa, F_u: 410 MPa}")
    ratios = [run_item(keys, code)["ratio"] for code in ("mv103", "cirsoc301-2005")]
    assert 0.7 < ratios[0] / ratios[1] < 1.3


def test_the_chords_thin_webs_are_unverified_in_bending():
    girder = "{shape: welded_i, d: 1000 mm, b_f: 200 mm, t_w: 6 mm, t_f: 15 mm}"
    keys = BATTENED.replace("UPN 200", girder).replace("compression: 60 t", "M_x: 9 t*m, V_y: 9 t")
    item = run_item(f"{keys}L_y: 0 m", "mv103")
    assert item.check("Abolladura del alma de los cordones")["status"] == "unverified"


def test_the_compressed_face_of_a_deep_lattice_girder_buckles_sideways():
    keys = (
        "check: built_up\nsection: L 50x50x5\nsteel: A42\nlength: 20 m\nchords: 4\ntoes: in\n"
        "h: 15 cm\nh_x: 80 cm\nlacing: {pattern: zigzag, spacing: 45 cm, section: L 40x40x4}\n"
        "forces: {M_x: 12 t*m, V_y: 2 t}\n"
    )
    assert run_item(keys, "mv103").check("Pandeo del cordón más comprimido")["status"] == "fail"
    assert run_item(f"{keys}L_y: 4 m", "mv103")["status"] == "pass"
