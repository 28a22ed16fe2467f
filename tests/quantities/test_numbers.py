import pytest

from calcdoc.quantities.numbers import fixed, localize, ratio_digits, significant
from tests.support import calc_project, error_of, run_calc


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("2.5", 2.5),
        ("2,5", 2.5),
        ("1234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 234,5", 1234.5),
        ("1\u00a0234,5", 1234.5),
        ("2 500", 2500),
        ("2.100.000", 2_100_000),
        ("2,100,000", 2_100_000),
        ("0.658", 0.658),
        ("0,658", 0.658),
        ("1234.567", 1234.567),
        ("1.2500", 1.25),
        (".5", 0.5),
        ("010", 10),
        ("1e3", 1000),
        ("1,5E-5", 1.5e-5),
        ("−3", -3),
    ],
)
def test_numbers_as_people_type_them(typed, value):
    assert run_calc(f"x = {typed}").value("x") == value


@pytest.mark.parametrize("typed", ["1.250", "1,250"])
def test_three_digits_after_a_mark_are_ambiguous(typed):
    message = error_of(calc_project(f"x = {typed} m"))
    assert "P.yaml:5:" in message
    assert "1250 or 1.25" in message
    assert "decimal: point" in message


@pytest.mark.parametrize(
    ("mark", "typed", "value"),
    [
        ("point", "1.250", 1.25),
        ("point", "1,250", 1250),
        ("comma", "1.250", 1250),
        ("comma", "1,250", 1.25),
    ],
)
def test_the_decimal_key_settles_them(mark, typed, value):
    assert run_calc(f"x = {typed}", f"decimal: {mark}").value("x") == value


@pytest.mark.parametrize(
    ("mark", "typed"), [("point", "2,5"), ("comma", "2.5"), ("point", "1.234,5")]
)
def test_the_other_mark_as_a_decimal_is_an_error(mark, typed):
    assert "wrong decimal mark" in error_of(calc_project(f"x = {typed}", f"decimal: {mark}"))


@pytest.mark.parametrize("typed", ["1.2.3", "12,34.5", "1.23,4", "1e999", "1 23", "5."])
def test_what_is_no_number_is_refused(typed):
    assert error_of(calc_project(f"x = {typed}")).startswith("P.yaml:5:")


@pytest.mark.parametrize(
    ("value", "digits"),
    [
        (68.429925, "68.43"),
        (20.0, "20"),
        (0.1 + 0.2, "0.3"),
        (68.4004, "68.40"),
        (9.99996, "10.00"),
        (125934, "125900"),
        (1.0005, "1.001"),
        (0.00036, "3.6e-4"),
        (-0.0012344, "-0.001234"),
        (3.2074e7, "3.207e7"),
        (-0.0, "0"),
    ],
)
def test_results_have_four_significant_figures(value, digits):
    assert significant(value) == digits


def test_there_is_no_negative_zero():
    assert fixed(-0.0004, 2) == "0.00"


@pytest.mark.parametrize(
    ("ratio", "digits"), [(0.5702, "0.57"), (0.999, "1.00"), (1.004, "1.004"), (1.00002, "1.00002")]
)
def test_a_ratio_above_one_never_reads_one(ratio, digits):
    assert ratio_digits(ratio) == digits


def test_digits_are_localized():
    assert localize("-1.5e-5", "comma") == ("−1,5", "−5")
    assert localize("2100000", "point") == ("2\u202f100\u202f000", "")
