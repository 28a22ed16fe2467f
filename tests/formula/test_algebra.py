import math

import pytest

from tests.support import assert_lines_recompute, calc_project, error_of, run_calc

BEAM = "q = 10 kN/m\nL = 6 m\n"


def worked(lines):
    item = run_calc(lines)
    assert_lines_recompute(item)
    return item


def test_solve_prints_the_symbolic_result_and_substitutes_into_it():
    item = worked("P = 211.5 kN\nphi = 0.9\nF_y = 235 MPa\nA_req = solve(P = phi*F_y*A, A) -> cm2")
    assert item.step("A_req")["worked"] == "P/(phi*F_y)"
    assert item.step("A_req")["substitution"] == "211.5 kN/(0.9*235 MPa)"
    assert item.value("A_req", "cm^2") == pytest.approx(10)


@pytest.mark.parametrize(
    ("lines", "value", "unit"),
    [
        ("A = 4 cm2\nd = solve(A = pi*d^2/4, d, 0, 1 m)", 4 / math.sqrt(math.pi), "cm"),
        ("I = 1000 cm4\nb = 12 cm\nd = solve(I = b*h^3/12, h)", 10, "cm"),
        ("P = 90 kN\nF = 100 MPa\nd = solve(P = F*a^2, a, 0 m, 1 m)", 3, "cm"),
        ("d = solve(x^2 - 2*x + 1 = 0, x)", 1, ""),
        ("d = solve(sqrt(x) = x - 2, x)", 4, ""),
        ("d = solve(exp(x) = 2, x)", math.log(2), ""),
        ("d = solve(x^3 - 2*x - 5 = 0, x, 0, 5)", 2.0945514815, ""),
        ("d = solve(tan(u) = u, u, 4, 6)", 4.4934094579, ""),
        ("a = 3 m\nR = 2*a\nd = solve(R = 10 m, a)", 5, "m"),
    ],
)
def test_roots(lines, value, unit):
    assert worked(lines).value("d", unit) == pytest.approx(value, rel=1e-9)


def test_a_numerical_root_shows_the_equation_that_it_satisfies():
    step = worked("d = solve(cos(x) = x, x, 0, 1)").step("d")
    assert step["reasons"][0]["printed"] == "0.7391 = 0.7391"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("d = solve(x^2 = 4, x)", "several roots"),
        ("d = solve(x^2 = 4, x, -5, 5)", "several roots"),
        ("d = solve(sin(x) = 0.5, x)", "several roots"),
        ("d = solve(sin(x) = 0.5, x, 0, 3)", "several roots"),
        ("d = solve(x^2 = -4, x)", "no real root"),
        ("d = solve(1/x = 0, x, -1, 2)", "no real root"),
        ("d = solve(x + 1 m = 2 kN, x)", "cannot"),
        ("a = 1\nd = solve(a = 2, x)", "does not depend on x"),
        ("a = 1\nd = diff(a^2, x)", "does not depend on x"),
        ("d = diff(x^2, x)", "unknown name 'x'"),
        ("d = integrate(1/x^2, x, -1, 2)", "P.yaml:5:"),
        ("d = integrate(x, x, 1 m, 2 kN)", "cannot integrate"),
    ],
)
def test_refusals(lines, words):
    assert words in error_of(calc_project(lines))


@pytest.mark.parametrize(
    ("lines", "value", "unit"),
    [
        ("x = 1 m\nd = diff(q*x*(L - x)/2, x)", 20, "kN"),
        ("x = 1 m\nM = q*x*(L - x)/2\nd = diff(M, x)", 20, "kN"),
        ("d = diff(q*x*(L - x)/2, x, L)", -30, "kN"),
        ("x = 1 m\nd = diff(diff(q*x*(L - x)/2, x), x)", -10, "kN/m"),
        ("x = -2\nd = diff(abs(x), x)", -1, ""),
        ("x = 1 m\nd = diff(q*x if x < L else q*L, x)", 10, "kN/m"),
        ("d = integrate(q*x, x, 0, L)", 180, "kN*m"),
        ("d = integrate(q*x*(L - x)/2, x, 0 m, L)", 180, "kN*m^2"),
        ("x = 1 m\nV = q*x\nd = integrate(V, x, 0, L)", 180, "kN*m"),
        ("d = integrate(q*sin(pi*x/L), x, 0, L)", 120 / math.pi, "kN"),
        ("d = integrate(1/x, x, 2 m, L)", math.log(3), ""),
        ("d = integrate(q*(x - L/2), x, 0, L)", 0, "kN*m"),
        ("d = integrate(q if x < 2 m else 2*q, x, 0, L)", 100, "kN"),
        ("d = integrate(exp(-x^2), x, 0, 1)", 0.7468241328, ""),
    ],
)
def test_derivatives_and_integrals(lines, value, unit):
    assert worked(BEAM + lines).value("d", unit) == pytest.approx(value, rel=1e-7)


def test_an_integral_prints_its_closed_form():
    assert worked(BEAM + "M = integrate(q*x, x, 0, L)").step("M")["worked"] == "q*L^2/2"
