import pytest

from tests.support import error_of, item_project, run_item

OLD, NEW = "cirsoc301-2005", "cirsoc301-2018"
HEADS = (25, 51, 76, 102, 127, 178, 203)
# Flows in m³/s, from Troglia's Figure 11-3.
SCUPPERS = {
    "open_scupper\nwidth: 152 mm": (0.0011, 0.0032, 0.0057, 0.0088, 0.0122, 0.0202, 0.0248),
    "open_scupper\nwidth: 610 mm": (0.0045, 0.0126, 0.0227, 0.0353, 0.0490, 0.0810, 0.0992),
    "closed_scupper\nwidth: 152 mm\nheight: 102 mm": (
        *(0.0011, 0.0032, 0.0057, 0.0088, 0.0112, 0.0146, 0.0160),
    ),
    "closed_scupper\nwidth: 610 mm\nheight: 102 mm": (
        *(0.0045, 0.0126, 0.0227, 0.0353, 0.0447, 0.0583, 0.0638),
    ),
    "closed_scupper\nwidth: 152 mm\nheight: 152 mm": (
        *(0.0011, 0.0032, 0.0057, 0.0088, 0.0122, 0.0191, 0.0216),
    ),
    "closed_scupper\nwidth: 610 mm\nheight: 152 mm": (
        *(0.0045, 0.0126, 0.0227, 0.0353, 0.0490, 0.0765, 0.0866),
    ),
}


def rain(drain, flow, rest="slope: 5 %"):
    area = f"{flow / 0.278e-4 * (1 - 1e-9):.8f} m2"
    return f"check: rain\ndrain: {drain}\narea: {area}\nintensity: 100 mm/h\nd_s: 0 mm\n{rest}"


def head(drain, flow):
    return run_item(rain(drain, flow), OLD).value("d_h", "mm")


@pytest.mark.parametrize("drain", SCUPPERS)
def test_the_printed_flows(drain):
    assert [head(drain, flow) for flow in SCUPPERS[drain]] == pytest.approx(HEADS, rel=1e-6)


@pytest.mark.parametrize("width", [0.152, 0.4, 0.61])
def test_open_scuppers_follow_the_weir_law(width):
    flow = 1.8 * width * 0.127**1.5
    assert head(f"open_scupper\nwidth: {width} m", flow) == pytest.approx(127, rel=0.02)


def test_a_pipe_between_sizes_counts_as_the_smaller():
    assert head("pipe\ndiameter: 200 mm", 0.0240) == pytest.approx(76)
    assert head("pipe\ndiameter: 4 in", 0.0107) == pytest.approx(51)
    assert head("pipe\ndiameter: 8 in", 0.001) == pytest.approx(25)


@pytest.mark.parametrize(
    ("drain", "flow"),
    [
        ("pipe\ndiameter: 102 mm", 0.012),
        ("pipe\ndiameter: 90 mm", 0.001),
        ("closed_scupper\nwidth: 30 cm\nheight: 8 cm", 0.001),
    ],
)
def test_the_table_is_not_extrapolated(drain, flow):
    item = run_item(rain(drain, flow), OLD)
    assert item["status"] == "unverified"
    assert "R" not in [step["name"] for step in item["steps"]]


@pytest.mark.parametrize(
    ("rest", "status"),
    [
        ("slope: 3 %", "unverified"),
        ("slope: 1.5°", "unverified"),
        ("slope: 2°", "pass"),
        ("slope: 1 %\njustification: Se verifica en el ítem siguiente.", "pass"),
    ],
)
def test_a_flat_roof_may_pond(rest, status):
    item = run_item(f"check: rain\ndrain: free_edge\nd_s: 100 mm\n{rest}", OLD)
    assert item["status"] == status
    assert item.value("R", "kPa") == pytest.approx(0.98)


def test_a_flexible_roof_fails_and_its_deck_is_unverified():
    beams = "primary: {length: 9 m, section: IPE 200}\nsecondary: {length: 6 m, section: IPE 120}"
    item = run_item(f"check: ponding\n{beams}\nspacing: 2 m", NEW)
    assert [check["status"] for check in item["checks"]] == ["fail", "unverified"]


BRACE = "check: bracing\nsystem: nodal\nL_b: 2 m\n"
GRID = "check: grid\nq: 1 kPa\nlayout: three_way\nL_x: 10 m\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rain("pipe", 0.01), "'diameter' is missing"),
        (rain("free_edge", 0.01, "slope: 5"), "more than 100 %"),
        (BRACE + "forces: {}", "'compression', 'M_x' or both"),
        (BRACE + "forces: {M_x: 5 kN*m}", "'section' or 'h_o'"),
        (BRACE + "forces: {M_x: 5 kN*m}\nh_o: 1 m\nC_d: 0.5", "'C_d'"),
        (BRACE + "forces: {M_x: 5 kN*m}\nsection: L 50x5", "an I or a channel"),
        (BRACE + "forces: {compression: 5 kN}\nangle: 90°", "'angle'"),
        (BRACE + "forces: {compression: 5 kN}\nstiffness: 5 kN", "a force per length"),
        (BRACE.replace("nodal", "torsional") + "forces: {M_x: 5 kN*m}", "'section' is missing"),
        (BRACE + "forces: {compression: 5 kN}\nbraces: 2", "is for 'system: torsional'"),
        (BRACE + "forces: {compression: 5 kN}\nh_o: 1 m", "goes with 'M_x'"),
        (rain("free_edge", 0.01, "slope: 5 %\nwidth: 1 m"), "'width' is not for a free_edge"),
        ("check: grid\nq: 1 kPa\nL_x: 9 m\nL_y: 8 m\nspacing: 1 m", "'layout: three_way'"),
        (GRID + "L_y: 8 m", "'spacing' is missing"),
        (GRID + "L_y: 12 m\nspacing: 1 m", "the shorter side"),
    ],
)
def test_refusals(text, words):
    assert words in error_of(item_project(text, NEW))


@pytest.mark.parametrize(("slope", "status"), [("3 %", "pass"), ("2.9 %", "unverified")])
def test_2018_lets_a_slope_of_three_per_cent_drain(slope, status):
    item = run_item(f"check: rain\ndrain: free_edge\nd_s: 100 mm\nslope: {slope}", NEW)
    assert item["status"] == status


def test_a_deck_that_is_not_of_steel_takes_a_justification():
    beams = "primary: {length: 6 m, section: IPE 400}\nsecondary: {length: 4 m, section: IPE 200}"
    item = run_item(f"check: ponding\n{beams}\nspacing: 2 m\njustification: Es una losa.", NEW)
    assert item["status"] == "pass"
    assert "Es una losa" in item.notes("departure")


def test_a_torsional_brace_refuses_an_impossible_gradient():
    beam = "forces: {M_x: 5 kN*m}\nsection: IPE 200\nlength: 4 m\nbraces: 1\nC_b: 11.4"
    refusal = error_of(item_project(BRACE.replace("nodal", "torsional") + beam, NEW))
    assert "'C_b' cannot be more" in refusal
