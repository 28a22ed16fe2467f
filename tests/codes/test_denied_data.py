"""Data that the rest of the input denies, each beside a sound twin."""

import re

import pytest

from tests.support import calculation_of, results_of

GIRDER = (
    "check: member, section: IPE 400, steel: F-24, length: 4 m, L_b: 1 m, "
    "forces: {M_x: 224 kN*m, V_y: 112 kN}"
)
STIFFENED = (
    GIRDER + ", fatigue: {category: A, cycles: 2e6, loaded: {M_x: 140 kN*m}}, concentrated_loads: "
    "{P: {force: 112 kN, bearing: 15 cm, from_end: ?, stiffener: {b: 8 cm, t: 10 mm}}}"
)
CYCLED = GIRDER + ", fatigue: {category: E, cycles: 2e6, ?}"
TESTED = (
    "code: mv103, check: member, section: IPN 240, length: 4 m, L_b: 0 m, "
    "steel: {mean_yield: 4000 kp/cm2, deviation: 0.03, name: ?}, forces: {M_x: 11 t*m, V_y: 11 t}"
)
SQUARE = "[[-A, -A, A, -A], [A, -A, A, A], [A, A, -A, A], [-A, A, -A, -A]]".replace("A", "50 mm")
TUBE = (
    "check: welded_joint, part: {section: {shape: round_tube, D: 100 mm, t: 8 mm}}, "
    "base: {t: 20 mm}, justification: Se comprueba aparte., group: {joint: tee, lines: " + SQUARE
)
SHED = "building: {span: 12 m, length: 25 m, eaves: 5 m, roof: gable, slope: 12°}"
GATE = (
    f"code: cte, check: wind, {SHED}, site: {{wind_zone: B, roughness: IV}}, c_pi: ?, "
    "openings: [{wall: front, size: [4 m, 4 m]}]"
)
BEAM = "beam: {spans: 6 m, section: IPE 500, steel: F-24, L_b: 1 m, "
ROOF = "{id: R, check: roof_load, code: cirsoc101-2025, slope: 12°, weight: 0.3 kN/m2}"
GUSSET = (
    "check: gusset, t: 6 mm, length: 400 mm, height: 170 mm, e: 60 mm, steel: F-24, "
    "electrode: E70, chord: {t: 10 mm, joint: butt}, bars: {D1: {section: L 50x50x5, angle: 45°, "
    "start: 130 mm, lap: {leg: 4 mm, side_length: 100 mm}, "
    "forces: {?: {tension: 50 kN}, L: {tension: 60 kN}}}}"
)
BOLTED = "code: en1993, check: bolted_joint, bolts: M20 8.8, steel: S275, "
PULLED = (
    BOLTED + "pattern: {n_x: 2, s_x: 100 mm, n_y: 2, s_y: 100 mm}, prying: 0 %, "
    "plies: [{t: ?, end: 45 mm, edge: 45 mm}, {t: 25 mm, end: continuous, edge: continuous}], "
    "plate_strength: 140 kN, forces: {bolt_tension: "
)
SPAN = "code: en1993, check: member, section: IPE 300, steel: S275, length: 8 m, L_LT: 0 m, "
SITE = "site: {city: Neuquén, exposure: C, category: II, soil: SD, editions: 2025}\n"


def calculated(keys, value, top="", before=""):
    items = filter(None, (before, f"{{id: E1, {keys.replace('?', value)}}}"))
    head = f"calcdoc: 1\ncode: cirsoc301-2018\nwind: cirsoc102-2025\n{top}"
    return calculation_of(f"{head}contents: [{', '.join(items)}]\n")


@pytest.mark.parametrize(
    ("keys", "slip", "sound", "state", "ratio"),
    [
        # 140 kN·m/1156 cm³ = 121.1 MPa, over (44e8·327/2e6)^0.333 = 89.2 MPa.
        (STIFFENED, "2 m", "0.2 m", "stiffener_fatigue", 1.36),
        # The same stress, over (11e8·327/2e6)^0.333 = 56.2 MPa.
        (
            CYCLED,
            "loaded: {M_x: 140 kN*m}, unloaded: {M_x: 140 kN*m}",
            "loaded: {M_x: 140 kN*m}, unloaded: {M_x: 90 kN*m}",
            "unloaded",
            2.15,
        ),
        # 224 kN·m/1.6 is those 140 kN·m.
        (CYCLED, "loaded: {tension: 140 kN}", "loaded: {M_x: 50 kN*m}", "loaded", 2.15),
        # 81 MPa over 56.2 MPa. The edition of 2005 exempts a detail that stays in compression.
        (
            "code: cirsoc301-2005, check: member, section: HEB 140, steel: F-24, length: 2 m, "
            "A_e: gross, forces: {tension: 560 kN}, "
            "fatigue: {category: E, cycles: 2e6, f_max: 0 MPa, f_min: ?}",
            "-81 MPa",
            "-50 MPa",
            "f_max",
            1.44,
        ),
        # 11 t·m/354 cm³ = 3107 kp/cm², over 2400 kp/cm².
        (TESTED, "A37", "A52", "steel_strength", 1.29),
        # A ring bears π·100 mm·0.707·5 mm·0.6·0.6·480 MPa = 192 kN, and the square 244 kN.
        (
            TUBE + ", leg: 5 mm}, steel: F-24, electrode: 480 MPa, forces: {tension: ?}",
            "230 kN",
            "180 kN",
            "part_section",
            1.20,
        ),
        # π·100 mm·4 mm·410 MPa/(√3·0.85·1.25) = 280 kN, and the square 356 kN.
        (
            TUBE + ", throat: 4 mm}, code: en1993, steel: S275, forces: {tension: ?}",
            "336 kN",
            "250 kN",
            "part_section",
            1.20,
        ),
        # At 60 mm, an outer bolt takes √(83.3² + (15 kN·m/0.14 m)²) = 135.7 kN, over 94.1 kN.
        (
            BOLTED + "pattern: {n_y: 3, s_y: 70 mm}, forces: {V: ?}, plies: [{t: 10 mm, "
            "end: 60 mm, edge: continuous, role: member}, {t: 12 mm, end: 60 mm, edge: 45 mm}]",
            "-250 kN",
            "-100 kN",
            "eccentricity",
            1.44,
        ),
        # 5·13 kN/m·(8 m)⁴/(384·210 GPa·8356 cm⁴) = 39.5 mm, over 26.7 mm.
        (
            SPAN + "deflection: {total: {q: 13 kN/m}, limit: ?, supports: fixed}, "
            "forces: {M_y: [0 kN*m, 112 kN*m, 150 kN*m, 112 kN*m, 0 kN*m], V_z: 75 kN}",
            "8 m/300",
            "8 m/200",
            "supports",
            1.48,
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isidentifier() else "",
)
def test_the_other_reading_is_weighed(keys, slip, sound, state, ratio):
    item = results_of(calculated(keys, slip))["E1"]
    reason = item.check("Datos que no concuerdan")["reason"]
    assert item["status"] == "unverified"
    assert f"{{{state}:" in reason
    found = re.search(r"relación de (\d[.,]\d+)", reason)[1]
    assert float(found.replace(",", ".")) == pytest.approx(ratio, abs=0.011)
    assert calculated(keys, sound).status == "pass"


@pytest.mark.parametrize(
    ("keys", "slip", "sound", "words"),
    [
        # π·(8 mm)²·275 MPa/1.05 = 52.66 kN, and each bolt pulls with 110 kN.
        (PULLED + "440 kN}", "8 mm", "20 mm", "52.66 kN"),
        # With 15 mm that is 185.1 kN, and 0.8·(137.5 − 92.56) = 35.95 kN takes a bolt past 141 kN.
        (PULLED + "550 kN}", "15 mm", "20 mm", "35.95 kN"),
        # 12.7·√25·80^1.5/1.5 = 30.29 kN for each of four cones.
        (
            "code: en1993, check: base_plate, section: HEB 200, steel: S275, welds: {throat: 6 mm},"
            " plate: {length: 40 cm, b: 30 cm, t: 30 mm}, concrete: {f_ck: 25 MPa}, anchors: "
            "{size: M20, grade: 5.6, type: headed, embedment: ?, count: 4, edge: 50 mm, "
            "spacing: 20 cm, concrete_tension: 400 kN}, forces: {tension: 200 kN}",
            "8 cm",
            "40 cm",
            "121.2 kN",
        ),
        # A solid shank gives 0.6·1200 MPa·13.85 mm² = 10 kN.
        (
            "check: screwed_joint, sheets: [3 mm, 3 mm], steel: F-24, count: 4, edge: 40 mm, "
            "screws: {d: ?, P_nvs: 13 kN}, forces: {tension: 20 kN}",
            "4.2 mm",
            "6.3 mm",
            "screw_strength",
        ),
        (
            "check: thin_welded_joint, sheets: [2 mm, 2 mm], length: 40 mm, count: 2, "
            "steel: {name: ?, F_y: 355 MPa, F_u: 520 MPa}, forces: {tension: 35 kN}",
            "F-24",
            "F-36",
            "steel_strength",
        ),
    ],
    ids=["thin plate", "prying", "cone", "screw", "named steel"],
)
def test_a_typed_strength_meets_its_bound(keys, slip, sound, words):
    item = results_of(calculated(keys, slip))["E1"]
    assert item["status"] == "unverified"
    assert any(words in check.get("reason", "") for check in item["checks"])
    assert calculated(keys, sound).status == "pass"


@pytest.mark.parametrize(
    ("c_pi", "is_doubted"), [("[0.1, -0.5]", True), ("[0.7, -0.1]", True), ("[0.7, -0.5]", False)]
)
def test_one_gate_takes_both_ends_of_the_table(c_pi, is_doubted):
    assert (calculated(GATE, c_pi).status == "unverified") is is_doubted


@pytest.mark.parametrize(
    ("keys", "slip", "sound", "words"),
    [
        (
            BEAM + "factors: {f_1: 0.5}, loads: {S: 9 kN/m, L: [{P: ?, at: 3 m}]}}",
            "80 kN",
            "50 kN",
            "above 50 kN",
        ),
        (
            BEAM + "self_weight: false, loads: {D: ?, Lr: {of: R, width: 2 m}}}",
            "5 kN/m",
            "1.2 kN/m",
            "is 2.5 kN/m2",
        ),
        (
            BEAM + "self_weight: false, loads: {Lr: {of: R, width: ?}}}",
            "5 cm",
            "40 cm",
            "'width' is 0.05 m",
        ),
        (GUSSET, "D", "U1", "unfactored loads: D, L"),
        (GUSSET.replace("L: {", "Qk1: {"), "Gk", "ELU1", "unfactored loads: Gk, Qk1"),
    ],
    ids=["f_1", "light roof", "width", "gusset", "names"],
)
def test_a_load_that_can_hardly_be_meant_draws_a_warning(keys, slip, sound, words):
    [warning] = calculated(keys, slip, before=ROOF).warnings
    assert words in str(warning)
    assert not calculated(keys, sound, before=ROOF).warnings


@pytest.mark.parametrize(
    ("keys", "milder", "harsher"),
    [
        (
            f"check: wind, {SHED}, enclosure: enclosed, "
            "site: {city: Neuquén, exposure: ?, category: II, editions: 2025}",
            "B",
            "D",
        ),
        (f"check: snow, {SHED}, site: {{p_g: ?, exposure: C, category: II}}", "0.1 kPa", "3 kPa"),
        (
            "check: earthquake, group: B, system: elastic, levels: [{height: 4 m, D: 90 kN}], "
            "site: {zone: ?, soil: SD}",
            "1",
            "4",
        ),
    ],
    ids=["wind", "snow", "earthquake"],
)
def test_an_own_site_is_held_against_that_of_the_project(keys, milder, harsher):
    top = SITE.replace("soil", "zone: 2, soil")
    assert "smaller loads" in str(calculated(keys, milder, top).warnings)
    assert "smaller loads" not in str(calculated(keys, harsher, top).warnings)
