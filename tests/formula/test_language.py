import math

import pytest

from calcdoc.formula.parser import parse
from calcdoc.formula.text import to_text
from tests.support import calc_project, error_of, run_calc


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("2·3×4", 24),
        ("3² + 2⁻¹", 9.5),
        ("8/4/2", 1),
        ("8 - 4 - 2", 2),
        ("2*-3", -6),
        ("2*pi", 2 * math.pi),
        ("min(3; 1,5; 2) + max(1, 2)", 3.5),
        ("sum(1, 2, 3) + abs(-1)", 7),
        ("round(2.5) + round(-2.5) + round(1.2345; 2)", 1.23),
        ("ceil(0.3/0.1) + floor(2.9)", 5),
        ("ceil(12 mm; 5 mm)/(1 mm)", 15),
        ("ln(exp(2)) + log10(1000)", 5),
        ("sen(30°) + cos(60°) + tan(45°)", 2),
        ("atan2(1 m; 100 cm)/(1°)", 45),
        ("cbrt(-8)", -2),
        ("√(9) + 1", 4),
        ("max(2 m,3 m)/(1 m)", 3),
        ("4 m^0,5/(1 m^0.5)", 4),
        ("interp(2.5; [1; 2; 3]; [10; 20; 25])", 22.5),
        ("interp(3 m; [4 m; 2 m]; [1; 2])", 1.5),
        ("1 if 1 < 2 ≤ 2 else 0", 1),
        ("1 if (1 > 2 or 2 > 1) and (1 + 1) > 3 else 2 if 0 > 1 else 3", 3),
        ("1 if 1 > 0 else 1/0", 1),
    ],
)
def test_values(formula, value):
    assert run_calc(f"x = {formula}").value("x") == pytest.approx(value)


def test_an_empirical_formula_states_its_units():
    item = run_calc("F_y = 0.235 GPa\nr = 3.35 cm\nL_p = 788*r/sqrt(F_y) with F_y in MPa -> m")
    assert item.step("L_p")["substitution"] == "788*3.35 cm/sqrt(235)"
    assert item.step("L_p")["stated_in"] == {"F_y": "MPa"}
    assert item.value("L_p", "m") == pytest.approx(1.72202, rel=1e-5)


def test_a_comment_gives_the_description_and_the_citation():
    step = run_calc("x = 1  # Carga mayorada [A.4-2]").step("x")
    assert (step["description"], step["citation"]) == ("Carga mayorada", "A.4-2")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("x = max(2,3)", "'2,3' is one number"),
        ("x = 2,1×10⁶ kg/cm²", "a unit cannot follow an exponent"),
        ("x = 2,1x10^6 kg/cm2", "write 2.1e6 kN"),
        ("x = ,5 m", "unexpected ','"),
        ("x = |-3|", "write abs(...)"),
        ("x = [1 + 2]*3", "round brackets"),
        ("x = log(100)", "ln for the natural logarithm"),
        ("x = max(1.5,2.5)", "separate arguments"),
        ("x = sqr(4)", "did you mean 'sqrt'"),
        ("x = (1 + 2", "')' is missing"),
        ("x = 1 +", "ends too soon"),
        ("x = 2 (3)", "operator is missing"),
        ("x = 1 if 2 else 3", "comparison is missing"),
        ("x = 1 $ 2", "unexpected character"),
        ("x + 1", "name = formula"),
        ("pi = 3", "part of the formula language"),
        ("check 1 <= 2 <= 3", "one comparison"),
        ("x = sqrt(1 - 5)", "square root of a negative number: sqrt(1 - 5)"),
        ("x = (-8)^0.5", "root of a negative"),
        ("x = 10^400", "too large"),
        ("x = ln(0)", "no value"),
        ("x = tan(90°)", "no value"),
        ("x = round(12 mm)", "step"),
        ("x = interp(4; [1; 3]; [1; 2])", "outside the table"),
        ("x = interp(2; [1; 3; 2]; [1; 2; 3])", "rise throughout"),
        ("x = __import__(1)", "unexpected character"),
        ("x = " + "(" * 100 + "1" + ")" * 100, "nests deeper"),
    ],
)
def test_errors_name_their_cause(line, words):
    message = error_of(calc_project(line))
    assert message.startswith("P.yaml:5:")
    assert words in message


def test_an_unknown_name_suggests_the_nearest():
    assert "did you mean 'M_ux'?" in error_of(calc_project("M_ux = 1\ny = M_uz"))


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "a/(b*c)", "(-a)^2", "-a^2", "(a^b)^c", "2 m * s", "a*(b if c < 1 else 2)"],
)
def test_text_reads_back_as_the_same_tree(text):
    assert to_text(parse(text).tree) == text


def test_the_hint_for_a_wrong_mark_keeps_the_power_of_ten():
    assert "write 1,2e3" in error_of(calc_project("x = 1.2e3", top="decimal: comma"))
