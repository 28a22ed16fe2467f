import pytest

from calcdoc.errors import InputError
from calcdoc.steel.catalogue import FAMILIES, find_section, sections_in
from calcdoc.steel.section import Forming
from calcdoc.steel.shapes import Angle, DoubleAngle, RolledI

SPELLINGS = {
    "HEB 200": ["HE200B", "HE 200 B", "he-200-b", "HE-B 200", "IPB 200", "ipb200", " heb\xa0200 "],
    "HEB 100": ["IPB 100", "IPB100"],
    "HEB 1000": ["IPB1000"],
    "HEA 100": ["IPBl 100", "IPBL100", "IPB1 100", "HE 100 A"],
    "HEM 200": ["IPBv 200", "HE200M"],
    "IPE 300": ["ipe300", "IPE-300", "I.P.E. 300", "IPE_300"],
    "IPN 200": ["PNI 200", "INP200"],
    "UPN 100": ["PNU 100", "UNP100", "U 100"],
    "W14x90": ["W 14×90", "w14X90", "W 14 x 90"],
    "W6x8.5": ["W6x8,5"],
    "C10x15.3": ["C 10x15,3"],
    "L 50x50x5": ["L 50x5", "L 50.5", "L50.50.5", "L 50·5", "L 50*50*5 mm", "Ángulo 50x5"],
    "L 45x45x4.5": ["L 45x4,5"],
    "L 100x65x8": ["L 100.65.8", "LD 100.65.8"],
    "L 65x100x8": ["L 65.100.8"],
    "L 2x2x1/4": ['L 2"x1/4"', "L2x1/4", "L 50,8x6,4", "L 2″×¼″", "L 2''x1/4''"],
    "L 1 1/2x1 1/2x3/16": ['L 1 1/2"x3/16"', "L1-1/2x3/16", "L 1½x3/16", "L 1.5x3/16"],
    "2L 50x50x5": ["2L50x5", "2 L 50.5", "2xL 50x5"],
    "T 1x1x1/8": ['T 1"x1/8"'],
    "SHS 100x100x4 EN 10210": ["SHS 100x4 hot", "HFSHS 100x100x4", "RHS 100x100x4 (EN10210)"],
    "SHS 100x100x4 EN 10219": ["shs 100x100x4,0 cold", "CF SHS 100x4", "tubo 100x100x4 cold"],
    "CHS 88.9x3.2 IRAM": ["CHS 88,9x3,2", "CHS Ø88.9x3.2 ar", "tubo circular 88.9x3.2"],
}


@pytest.mark.parametrize(("name", "spellings"), SPELLINGS.items())
def test_usual_spellings(name, spellings):
    assert {find_section(spelling).name for spelling in [name, *spellings]} == {name}


def test_dimensions_are_in_metres():
    assert find_section("IPE 300").shape == RolledI(0.3, 0.15, 0.0071, 0.0107, 0.015)
    assert find_section("W14x90").shape.t_f == pytest.approx(0.71 * 0.0254)


def test_the_first_size_is_the_depth():
    assert (find_section("L 100x65x8").shape.d, find_section("L 65x100x8").shape.d) == (0.1, 0.065)
    flat, upright = find_section("RHS 50x100x4 hot"), find_section("RHS 100x50x4 hot")
    assert flat.name == "RHS 50x100x4 EN 10210"
    assert flat.forming is Forming.HOT_FINISHED
    assert flat.properties["I_x"] == pytest.approx(upright.properties["I_y"])


def test_two_angles_are_in_contact():
    assert find_section("2L 50x5").shape == DoubleAngle(Angle(0.05, 0.05, 0.005, 0.007, 0.0035))


def test_a_bare_tube_name_is_the_weakest_of_its_size():
    by_size = {}
    for key, family in FAMILIES.items():
        for tube in sections_in(key) if family.standard else ():
            by_size.setdefault(tube.name.removesuffix(family.standard), []).append(tube)
    assert any(len(tubes) == 3 for tubes in by_size.values())
    for size, tubes in by_size.items():
        chosen = find_section(size)
        assert chosen.mass == pytest.approx(min(tube.mass for tube in tubes)), size
        only_hot = all(tube.forming is Forming.HOT_FINISHED for tube in tubes)
        assert (chosen.forming is Forming.HOT_FINISHED) == only_hot, size


@pytest.mark.parametrize("family", FAMILIES)
def test_every_section_is_found_by_its_name_and_is_sound(family):
    sections = sections_in(family.lower())
    masses = [round(section.mass, 6) for section in sections]
    assert len(masses) > 10
    assert masses == sorted(masses)
    for section in sections:
        assert find_section(section.name) == section
        p, shape = section.properties, section.shape
        assert 0 < p["S_x"] < p["Z_x"] < p["A"] * shape.depth / 2
        assert 0 < p["S_y"] < p["Z_y"] < p["A"] * shape.width / 2
        assert 0 < p["r_min"] <= p["r_y"] <= p["r_x"]
        xs, ys = zip(*(point for ring in shape.outline() for point in ring), strict=True)
        box = (min(xs), min(ys), max(xs), max(ys))
        assert box == pytest.approx((0, 0, shape.width, shape.depth))


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("IPE 310", "IPE 300, IPE 330"),
        ("IPB 1200", "HEB 1000"),
        ("W310x97", "inches"),
        ("W14x91", "W14x90"),
        ("2L 50x5.1", "2L 50x50x5"),
        ("HE 200", "HE[ABM] 200"),
        ("IPE 300 hot", "IPE 300"),
        ("IPE 300x2", "IPE 300"),
        ("IPE 0", "IPE"),
        ("L 1/0x2", "hint"),
        ("", "such as IPE 300"),
    ],
)
def test_unknown_names_get_the_nearest(name, hint):
    with pytest.raises(InputError, match=hint):
        find_section(name)


def test_unknown_family():
    with pytest.raises(InputError, match="did you mean 'UPN'"):
        sections_in("UPNN")


@pytest.mark.parametrize(
    ("name", "hint"), [("2 UPN 100", "built_up"), ("C 100x50x15x2", "cold-formed channels")]
)
def test_what_the_catalogue_cannot_hold_is_not_offered_a_lookalike(name, hint):
    with pytest.raises(InputError, match=hint):
        find_section(name)
