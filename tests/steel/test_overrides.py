import math

import pytest

from calcdoc.errors import InputError
from calcdoc.steel.catalogue import find_section


def ratios(name, **factors):
    """How much each property moves when some are given as multiples of their computed values."""
    section = find_section(name)
    before = section.properties
    after = section.with_overrides({key: before[key] * f for key, f in factors.items()}).properties
    moved = [key for key in before if not math.isclose(after[key], before[key])]
    return pytest.approx({key: after[key] / before[key] for key in moved})


def each(names, factor):
    return dict.fromkeys(names.split(), factor)


def test_an_independent_property_moves_alone():
    assert ratios("IPN 180", J=1.2) == {"J": 1.2}


def test_area_moves_the_radii_unless_they_are_given():
    assert ratios("IPE 300", A=1.21) == {"A": 1.21} | each("r_x r_y r_min", 1 / 1.1)
    assert ratios("IPE 300", A=1.21, r_y=1) == {"A": 1.21, "r_x": 1 / 1.1}


@pytest.mark.parametrize("given", [{"I_y": 0.81}, {"r_y": 0.9}, {"r_min": 0.9}, {"S_y": 0.81}])
def test_a_weaker_axis_is_weaker_in_everything(given):
    expected = each("I_y S_y S_y_left S_y_right Z_y C_w", 0.81) | each("r_y r_min", 0.9)
    assert ratios("IPE 300", **given) == expected


def test_a_higher_value_raises_only_what_it_defines():
    assert ratios("IPE 300", S_x=1.05) == each("S_x S_x_top S_x_bottom", 1.05)
    assert ratios("IPE 300", r_y=1.05) == each("r_y r_min", 1.05)
    assert ratios("IPE 300", I_x=1.0404) == each("I_x S_x S_x_top S_x_bottom", 1.0404) | {
        "r_x": 1.02
    }


def test_the_other_fibre_of_an_unsymmetric_shape_falls_but_does_not_rise():
    assert ratios("UPN 200", S_y=1.1) == each("S_y S_y_right", 1.1)
    assert ratios("UPN 200", S_y=0.9, I_y=1) == each("S_y S_y_left S_y_right Z_y", 0.9)


@pytest.mark.parametrize("given", [{"Z_x": 1e-4}, {"I_x": 1e-3}])
def test_a_derived_elastic_modulus_stays_below_the_plastic_one(given):
    found = find_section("IPE 300").with_overrides(given).properties
    assert found["S_x"] == found["S_x_top"] == pytest.approx(found["Z_x"])
    assert found["Z_x"] <= find_section("IPE 300").properties["Z_x"]


def test_equal_axes_fall_together():
    expected = each("r_x r_y r_min", 0.9) | each("I_x I_y S_x S_y Z_x Z_y", 0.81)
    expected |= each("S_x_top S_x_bottom S_y_left S_y_right", 0.81)
    assert ratios("SHS 100x4", I_x=0.81) == expected


def test_a_round_tubes_torsion_falls_with_its_inertia():
    tube = find_section("CHS 88.9x3.2")
    before = tube.properties
    after = tube.with_overrides({"I_x": 0.8 * before["I_x"]}).properties
    assert after["J"] == pytest.approx(after["I_x"] + after["I_y"])
    assert after["W_t"] == pytest.approx(0.8 * before["W_t"])


def test_angles_follow_about_their_principal_axes():
    assert ratios("L 50x5", r_min=0.9) == each("r_min r_v", 0.9) | each("I_v S_v", 0.81)
    angle = find_section("L 100x65x8")
    found = angle.with_overrides({"I_x": 5e-6, "I_y": 2e-6, "I_xy": -2e-6, "A": 1e-3}).properties
    expected = {"I_u": 6e-6, "I_v": 1e-6, "r_min": 1e-3**0.5, "alpha": math.atan(0.5)}
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_web_depth_and_k_follow_each_other():
    beam = find_section("IPE 300")
    assert beam.with_overrides({"k": 0.02}).properties["h"] == pytest.approx(0.26)
    assert beam.with_overrides({"h": 0.26}).properties["k"] == pytest.approx(0.02)


def test_moving_the_centroid_leaves_the_shear_centre_in_place():
    found = find_section("L 50x5").with_overrides({"y_c": 0.015}).properties
    assert found["y_0"] == pytest.approx(-0.0125)
    assert found["S_x_top"] == pytest.approx(found["I_x"] / 0.035)


@pytest.mark.parametrize("name", ["IPE 300", "UPN 200", "L 100x65x8", "2L 50x5", "RHS 100x50x4"])
@pytest.mark.parametrize("factor", [0.9, 1.1])
def test_any_property_can_be_given(name, factor):
    section = find_section(name)
    for key, value in section.properties.items():
        changed = section.with_overrides({key: value * factor})
        assert changed.properties[key] == value * factor
        assert changed.overridden == {key}


def test_overrides_accumulate_and_leave_the_catalogue_alone():
    beam = find_section("IPE 300")
    twice = beam.with_overrides({"A": 5e-3}).with_overrides({"I_y": 5e-6})
    assert twice == beam.with_overrides({"I_y": 5e-6, "A": 5e-3})
    assert not find_section("IPE 300").overridden


@pytest.mark.parametrize(
    ("name", "given", "message"),
    [
        ("IPE 300", {"Cw": 1e-7}, "did you mean 'C_w'"),
        ("IPE 300", {"I_v": 1e-6}, "has no property 'I_v'"),
        ("IPE 300", {"A": 0}, "greater than zero"),
        ("IPE 300", {"J": math.inf}, "finite"),
        ("IPE 300", {"y_c": 0.3}, "does not fit"),
        ("IPE 300", {"k": 0.2}, "do not fit"),
        ("IPE 300", {"S_x": 6e-4, "Z_x": 5e-4}, "S_x cannot exceed Z_x"),
        ("IPE 300", {"S_x": 6e-4, "S_x_top": 5e-4}, "lesser of"),
        ("L 50x5", {"I_xy": -1e-6}, "I_xy is too large"),
    ],
)
def test_impossible_overrides_are_refused(name, given, message):
    with pytest.raises(InputError, match=message):
        find_section(name).with_overrides(given)
