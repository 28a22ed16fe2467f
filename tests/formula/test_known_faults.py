"""Inputs that other calculation tools get wrong. How they are typeset is tested with the pages."""

import pytest

from calcdoc.formula.symbols import symbol_of
from tests.support import calc_project, error_of, run_calc


@pytest.mark.parametrize(
    ("lines", "substitution", "result"),
    [
        ("k = 2\na = 3\nb = 1\nx = k*(a^2 + b)", "2*(3^2 + 1)", "20"),
        ("R = 10\nb = 4\nc = 1\nx = R - (b + c)", "10 - (4 + 1)", "5"),
        ("L = 6 m\nx = L^2", "(6 m)^2", "36 m^2"),
        ("e = -3\nx = e^2", "(-3)^2", "9"),
        ("a = 5\nb = -4\nx = a - b", "5 - (-4)", "9"),
        ("w = 10 kN/m\nL = 6 m\nx = w*L^2/8", "10 kN/m*(6 m)^2/8", "45 kN*m"),
        ("x = 1/3", "1/3", "0.3333"),
        ("a = 1\nb = 4\nx = -a/b", "-1/4", "-0.25"),
        ("E = 2\nI = 3\nx = E*I", "2*3", "6"),
        ("N = 10 kN\nA = 2 cm2\nx = N/A", "10 kN/(2 cm^2)", "50 MPa"),
        ("lambda = 3\ndeflection = lambda*2\nx = deflection + 1", "6 + 1", "7"),
        ("x = 45 kNm", "45 kN*m", "45 kN*m"),
        ("x = 10 N * 2 m", "10 N*2 m", "20 N*m"),
        ("x = 1,5 m", "1.5 m", "1.5 m"),
        ("x = 2 500 kN", "2500 kN", "2500 kN"),
        ("x = 1.234,5 kN", "1234.5 kN", "1234.5 kN"),
        ("x = 2530 kg/cm2 -> MPa", "2530 kgf/cm^2", "248.1 MPa"),
        ("x = 1 m + 200 mm", "1 m + 200 mm", "1.2 m"),
        ("x = sqrt(2500 mm2)", "sqrt(2500 mm^2)", "50 mm"),
        ("x = 2 m * 0.01 rad", "2 m*0.01 rad", "20 mm"),
        ("x = sin(30 deg)", "sin(30 deg)", "0.5"),
        ("x = 1.2e-5/°C * 30 °C * 10 m", "1.2e-5/°C*30 °C*10 m", "3.6 mm"),
        ("x = 1.5e-5", "1.5e-5", "1.5e-5"),
        ("x = 1.2e-5*30", "1.2e-5*30", "3.6e-4"),
        ("y = 2\nx = 0.658^y", "0.658^2", "0.4330"),
        ("x = max(1.5, 2.5)", "max(1.5, 2.5)", "2.5"),
    ],
)
def test_the_printed_line(lines, substitution, result):
    item = run_calc(lines)
    assert (item.step("x")["substitution"], item.step("x")["result"]) == (substitution, result)
    assert not item.notes("warning")


@pytest.mark.parametrize("formula", ["w*L^2/8", "1/3", "-w/L", "w*(L^2 + L)", "w - (L + w)"])
def test_a_formula_stays_as_typed(formula):
    assert run_calc(f"w = 1\nL = 2\nx = {formula}").step("x")["formula"] == formula


@pytest.mark.parametrize("lines", ["x = sin(30)", "a = 30\nx = sin(a)"])
def test_an_angle_without_a_unit_draws_a_warning(lines):
    item = run_calc(lines)
    assert item.value("x") == pytest.approx(-0.98803, rel=1e-5)
    assert "radianes" in item.notes("warning")


def test_a_name_has_one_subscript():
    assert symbol_of("N_pl_Rd") == ("N", "pl,Rd", "")
    assert symbol_of("cargas.lambda_c") == ("λ", "c", "")
    assert symbol_of("f'_c") == ("f", "c", "′")


def test_a_branch_comes_with_its_reason():
    step = run_calc("a = 2\nx = 2*a if a < 1 else 3*a").step("x")
    assert step["reasons"] == [{"condition": "a < 1", "holds": False, "printed": "2 >= 1"}]
    assert (step["substitution"], step["value"]) == ("3*2", 6)


def test_division_by_zero_is_an_error_at_its_line():
    assert error_of(calc_project("u = 10/0\ncheck u <= 1")) == "P.yaml:5: division by zero: 10/0"


def test_a_name_defined_twice_names_both_lines():
    message = error_of(calc_project("x = 1\ny = x + 1\nx = 8"))
    assert "P.yaml:7: 'x' is defined twice: on line 5 and on line 7" in message
