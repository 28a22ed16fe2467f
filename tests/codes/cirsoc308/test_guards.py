"""What CIRSOC 308 refuses, leaves unverified or fails."""

import pytest

from tests.support import error_of, item_project, run_item

BEAM = {
    "check": "lattice",
    "shape": "rectangular",
    "h": "30 cm",
    "b": "20 cm",
    "spacing": "30 cm",
    "chord": "16 mm",
    "diagonals": "8 mm",
    "steel": "F-24",
    "length": "6 m",
    "forces": "{M_x: 2 kN*m, V_y: 1 kN}",
}
BAR = {
    "check": "member",
    "section": "{shape: round_bar, D: 16 mm}",
    "steel": "F-24",
    "length": "35 cm",
    "forces": "{compression: 5 kN}",
}
COLUMN = "{compression: 10 kN}"
TEE = {"shape": "tee", "crossbar": "16 mm", "L_b": "1 m"}
FLAT = {"shape": "flat", "b": None}
EULER = FLAT | {"L_b": "50 cm", "forces": "{M_x: 5.5 kN*m, V_y: 0}"}
TIE = {"threaded_end": "20 mm", "forces": "{tension: 5 kN}"}
POSTS = {"shape": "triangular", "pattern": "n"}


def keys(base, changes):
    return "\n".join(f"{key}: {value}" for key, value in (base | changes).items() if value)


def checks_with(status, base, changes):
    item = run_item(keys(base, changes), "cirsoc308")
    return [check["name"] for check in item["checks"] if check["status"] == status]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"h": "3 cm"}, "'h' leaves no room"),
        ({"b": "2 cm"}, "'b' leaves no room"),
        ({"b": None}, "'b' is missing"),
        ({"shape": "flat"}, "'b' is for"),
        ({"spacing": "7 m"}, "'spacing' is more than"),
        ({"bend_diameter": "19 cm"}, "'bend_diameter' does not fit"),
        ({"chord": "IPE 100"}, "'chord' must be a round bar"),
        ({"chord": "16"}, "'chord' has no unit"),
        ({"shape": "tee"}, "'crossbar' is missing"),
        ({"welded_to": "leg"}, "'welded_to' is for"),
        ({"chord": "L 40x4", "welded_to": "leg"}, "'gamma' is missing"),
        ({"chord": "L 40x4", "steel": "AL 220"}, "specified for bars"),
        ({"chord": "L 40x4", "welds": "{electrode: E70}"}, "'leg' and 'length'"),
        ({"steel": "ADN 420"}, "not weldable"),
        ({"steel": "{F_y: 420 MPa, name: ADN-420}"}, "not weldable"),
        ({"shape": "flat", "b": None, "twin_chords": "true"}, "bend_diameter: centred"),
        (FLAT | {"chord": "L 40x4", "twin_chords": "true"}, "'welded_to: leg' or"),
        (FLAT | {"chord": "2L 50x50x5"}, "twin_chords: true"),
        (TEE | {"L_b_bottom": "1 m"}, "'L_b_bottom' is for"),
        ({"forces": "{T: 1 kN*m, delta_T: 0.1 kN*m}"}, "'delta_T' goes with"),
        ({"C_b": "6"}, "'C_b' cannot be more"),
        ({"k_x": "storey", "forces": COLUMN}, "cannot depend on the load"),
        ({"forces": "{compression: 1 kN, tension: 1 kN}"}, "both compression and tension"),
    ],
)
def test_impossible_lattices_are_refused(changes, message):
    assert message in error_of(item_project(keys(BEAM, changes), "cirsoc308"))


@pytest.mark.parametrize(
    ("base", "changes", "name"),
    [
        (BEAM, {"forces": "{M_x: 2 kN*m}"}, "Corte, caras laterales"),
        (BEAM, TEE | {"forces": COLUMN}, "Campo de validez"),
        (BEAM, TEE | {"forces": "{M_x: -1 kN*m, V_y: 0}"}, "Pandeo lateral del cordón inferior"),
        (BEAM, {"bottom_chord": "12 mm", "forces": COLUMN}, "Campo de validez"),
        (BEAM, {"k_x": "{arch: two_hinged, span: 5.5 m, rise: 1 m}"}, "Campo de validez"),
        (BEAM, {"welds": "{electrode: E70}"}, "Soldadura de los nudos"),
        (BEAM, EULER, "Pandeo del cordón fuera del plano"),
        (BEAM, POSTS, "Pandeo lateral-torsional"),
        (BEAM, POSTS | {"forces": "{T: 0.1 kN*m}"}, "Giro por torsión"),
        (BAR, {"section": "IPE 200"}, "Campo de validez"),
        (BAR, TIE | {"loading": "dynamic"}, "Campo de validez"),
        (BAR, {"forces": "{tension: 5 kN}"}, "Rotura en la sección neta"),
        (BAR, {"forces": "{compression: 5 kN, T: 1 kN*cm}"}, "Torsión combinada"),
        (
            BAR,
            {"k_x": "2", "forces": "{compression: 2 kN, M_x: 1 kN*cm}"},
            "Efectos de segundo orden",
        ),
    ],
)
def test_what_has_no_rule_is_unverified(base, changes, name):
    assert checks_with("unverified", base, changes) == [name]


@pytest.mark.parametrize(
    ("base", "changes", "name"),
    [
        (BEAM, {"length": "11 m"}, "Relación entre luz y altura"),
        (BEAM, {"length": "16 m", "forces": COLUMN}, "Esbeltez límite de la barra armada"),
        (BEAM, {"length": "31 m", "forces": "{tension: 9 kN}"}, "Esbeltez límite a tracción"),
        (BEAM, {"bend_diameter": "15 mm"}, "Diámetro de doblado, caras laterales"),
        (BEAM, {"spacing": "20 cm", "forces": COLUMN}, "Excentricidad del nudo, caras laterales"),
        (
            BEAM,
            {"forces": "{M_x: 2 kN*m, V_y: 0, M_chord: 12 kN*cm}"},
            "Cordón comprimido y flexado",
        ),
        (BEAM, {"forces": "{T: 3.1 kN*m}"}, "Giro por torsión"),
        (BEAM, TEE | {"crossbar": "12 mm"}, "Diámetro mínimo del travesaño"),
        (
            BEAM,
            TEE | {"L_b": "6 m", "forces": "{M_x: 20 kN*m, V_y: 0}"},
            "Estabilidad alrededor del eje libre y",
        ),
        (
            BEAM,
            TEE | {"stiffeners": "{diameter: 8 mm, spacing: 70 cm}"},
            "Separación de los rigidizadores",
        ),
        (BEAM, FLAT | {"diagonals": "6 mm"}, "Esbeltez de la diagonal extrema"),
        (BAR, {"length": "81 cm"}, "Esbeltez límite a compresión"),
    ],
)
def test_limits_fail(base, changes, name):
    assert name in checks_with("fail", base, changes)


@pytest.mark.parametrize(
    "changes",
    [
        {"length": "11 m", "continuous": "true"},
        {"length": "16 m", "secondary": "true", "forces": COLUMN},
        {"bottom_chord": "20 mm", "forces": COLUMN, "justification": "Se reparte por áreas."},
        {
            "length": "3 m",
            "cantilever": "true",
            "forces": "{compression: 5 kN, M_x: 1 kN*m, V_y: 0}",
        },
        EULER | {"justification": "La celosía empotra el cordón."},
        TEE | {"forces": "{M_x: [0, 1 kN*m, -1e-9 kN*m], V_y: 1 kN}"},
        {"h": "20 cm", "b": "30 cm", "forces": "{M_y: 2 kN*m, V_x: 1 kN}"},
        {"shape": "flat", "b": None, "chord": "L 40x4", "L_b": "1 m"},
    ],
)
def test_variants_pass(changes):
    assert run_item(keys(BEAM, changes), "cirsoc308")["status"] == "pass"


def test_a_centring_bend_that_does_not_fit_is_not_assumed():
    item = run_item(keys(BEAM, {"chord": "L 50x5", "spacing": "60 cm"}), "cirsoc308")
    assert item.value("d_iv", "mm") == pytest.approx(2.5 * 8)


@pytest.mark.parametrize("base", [BEAM, BAR])
def test_a_cantilever_stays_free_when_its_length_is_repeated(base):
    changes = {"cantilever": "true", "L_x": base["length"], "L_y": "20 cm", "forces": COLUMN}
    item = run_item(keys(base, changes), "cirsoc308")
    assert (item.value("pandeo_x.k_x"), item.value("k_y")) == (2.1, 1)


@pytest.mark.parametrize(
    ("base", "changes", "words"),
    [
        (BEAM, {"chord": "20 mm"}, "solo los garantiza"),
        (BEAM, {"forces": "{compression: 5 kN, M_x: 1 kN*m, V_y: 0}"}, "barra flexocomprimida"),
        (BEAM, {"forces": COLUMN}, "figuras 12-15"),
        (BAR, {"forces": "{compression: 5 kN, M_x: 1 kN*cm}"}, "momento amplificado"),
    ],
)
def test_departures_from_the_book_are_stated(base, changes, words):
    assert words in str(run_item(keys(base, changes), "cirsoc308"))


def test_another_shape_names_its_code():
    item = run_item(keys(BAR, {"section": "IPE 200"}), "cirsoc308")
    assert "CIRSOC 301" in item.check("Campo de validez")["reason"]


@pytest.mark.parametrize(("moment", "fails"), [("1", False), ("-0.1", True)])
def test_only_a_compressed_chord_has_a_slenderness_limit(moment, fails):
    changes = {"bottom_chord": "6 mm", "spacing": "35 cm"}
    changes["forces"] = f"{{M_x: {moment} kN*m, V_y: 0}}"
    assert checks_with("fail", BEAM, changes) == ["Esbeltez local del cordón inferior"] * fails


def test_a_thin_chord_takes_its_compression_where_the_moment_fades():
    # Its share is 45·64/576 = 5 kN, and 8 mm over 30 cm resist 3.0 kN.
    forces = "{compression: 45 kN, M_x: 2 kN*m, V_y: 0}"
    changes = {"shape": "triangular", "bottom_chord": "8 mm", "length": "3 m", "forces": forces}
    changes |= {"bend_diameter": "centred", "justification": "Se reparte por áreas."}
    assert checks_with("fail", BEAM, changes) == ["Compresión en el cordón inferior"]


def test_a_flexible_roof_deflects_no_more_than_any_roof():
    deflection = "{total: 35 mm, use: industrial_flexible_roof}"
    item = run_item(keys(BEAM, {"deflection": deflection}), "cirsoc308")
    assert item["ratio"] == pytest.approx(35 / 30)
