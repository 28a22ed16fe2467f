"""How formulas are written, above all those that other calculation tools print wrongly."""

import pytest

from tests.render.reading import by_class, by_id, lines_of, page_of_calc, page_of_project, text_of


def last_step(lines, top=""):
    return lines_of(by_class(page_of_calc(lines, top), "step")[-1])


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("k = 2\na = 3\nb = 1\ny = k*(a^2 + b)", "y=k⋅(a^{2}+b)=2⋅(3^{2}+1)=20"),
        ("R = 10\nb = 4\nc = 1\ny = R - (b + c)", "y=R−(b+c)=10−(4+1)=5"),
        ("L = 6 m\ny = L^2", "y=L^{2}=(6m)^{2}=36m²"),
        ("e = -3\ny = e^2", "y=e^{2}=(−3)^{2}=9"),
        ("a = 5\nb = -4\ny = a - b", "y=a−b=5−(−4)=9"),
        ("w = 2\nL = 4\ny = w*L^2/8", "y={w⋅L^{2}}/{8}={2⋅4^{2}}/{8}=4"),
        ("y = 1/3", "y={1}/{3}=0,3333"),
        ("E = 2\nI = 3\nlambda = E*I", "λ=E⋅I=2⋅3=6"),
        ("deflection = 2\ny = deflection*2", "y=deflection⋅2=2⋅2=4"),
        ("y = 10 N * 2 m", "y=10N⋅2m=20N·m"),
        ("y = 1.5e-5", "y=1,5×10^{−5}"),
        ("y = 1.2e-5*30", "y=1,2×10^{−5}⋅30=3,6×10^{−4}"),
        ("a = 1.5e-5\ny = a^2", "y=a^{2}=(1,5×10^{−5})^{2}=2,25×10^{−10}"),
        ("x = 2\ny = 0.658^x", "y=0,658^{x}=0,658^{2}=0,4330"),
        ("y = max(1.5, 2.5)", "y=máx(1,5;2,5)=2,5"),
        ("y = sin(30 deg)", "y=sen(30°)=0,5"),
        ("N_pl_Rd = 2", "N_{pl,Rd}=2"),
        ("a = 0\ny = -a", "y=−a=0"),
        ("a = 4\ny = a^(1/2)", "y=a^{1/2}=4^{1/2}=2"),
        ("a = 4\ny = (a/2)^2", "y=({a}/{2})^{2}=({4}/{2})^{2}=4"),
        ("a = 4\ny = 2^(1/(a*2))", "y=2^{1/(a⋅2)}=2^{1/(4⋅2)}=1,091"),
        ("f'_c = 3\ny = f'_c^2", "y=(f′_{c})^{2}=3^{2}=9"),
        ("lambda_c = 1\nλ_c = 2*lambda_c", "λ_c=2⋅lambda_c=2⋅1=2"),
        ("A = 1\nAlpha = 2\ny = A + Alpha", "y=A+Alpha=1+2=3"),
    ],
)
def test_a_line_reads_as_it_was_typed(lines, expected):
    assert last_step(lines) == [expected]


def test_english_has_points_and_commas():
    assert last_step("y = max(1.5, 2.5)", "language: en") == ["y=max(1.5,2.5)=2.5"]


def test_a_branch_follows_its_reason():
    _, reason, branch = last_step("a = 2\ny = 2*a if a < 1 else 3*a")
    assert reason == "a<1:2<1nosecumple"
    assert branch == "y=3⋅a=3⋅2=6"


def test_algebra_shows_the_symbolic_result_and_then_its_numbers():
    (line,) = last_step("P = 6\nf = 2\nA = solve(P = f*A, A)")
    assert line == "A=[AtalqueP=f⋅A]={P}/{f}={6}/{2}=3"


def test_a_numerical_root_names_its_method():
    *_, reason, result = last_step("w = solve(cos(w) = w, w, 0, 1)")
    assert "cos(0,7391)=0,7391" in reason
    assert result == "w=w_{num}=0,7391w_{num}–Raízobtenidaporbisección"


def test_an_empirical_line_says_its_units():
    (line,) = last_step("F_y = 225 MPa\ny = 170/sqrt(F_y) with F_y in MPa")
    assert line == "y={170}/{√{F_{y}}}={170}/{√{225}}=11,33F_{y}enMPa"


def test_a_value_of_another_item_says_which():
    page = page_of_project("""
        calcdoc: 1
        contents:
          - {id: a, calc: L = 2}
          - {id: b, calc: L = 3*a.L}
        """)
    assert lines_of(by_id(page, "b.L")) == ["L=3⋅a.L=3⋅2=6"]
    assert {link.get("href") for link in by_id(page, "b.L").iter("a")} == {"#a.L"}


@pytest.mark.parametrize(
    ("check", "verdict", "line"),
    [
        ("1.0040 <= 1", "1,004No verifica", "1,0040>1"),
        ("2 < 2", "≥ 1No verifica", "2≥2"),
        ("1 kN <= 4 kN", "0,25Verifica", "1kN≤4kN"),
        ("-0.0004 <= 1", "0,00Verifica", "−0,0004≤1"),
    ],
)
def test_a_check_shows_both_sides_its_ratio_and_its_verdict(check, verdict, line):
    (shown,) = by_class(page_of_calc(f"check {check}"), "check")
    assert text_of(by_class(shown, "outcome")[0]).replace(" ", "") == verdict.replace(" ", "")
    assert lines_of(shown) == [line]


def test_a_wide_fraction_keeps_its_brackets_when_written_along_the_line():
    terms = " + ".join(["P"] * 12)
    (line,) = last_step(f"P = 123.45 kN\ny = 2*(({terms})/(P*2))^2")
    numbers = "+".join(["123,45kN"] * 12)
    assert line.endswith(f"=2⋅[({numbers})/(123,45kN⋅2)]^{{2}}=72")


def test_a_root_too_long_for_the_line_becomes_a_power():
    (line,) = last_step(f"a = 123.45\ny = 2*(sqrt({' + '.join(['a'] * 10)}) - 1)")
    assert f"=2⋅[({'+'.join(['123,45'] * 10)})^{{1/2}}−1]=" in line


def test_a_denominator_of_two_lines_stays_under_its_bar():
    (line,) = last_step(f"P = 123.45 kN\ny = P/({' + '.join(['P'] * 8)})")
    assert line.endswith(f"={{123,45kN}}/{{({'+'.join(['123,45kN'] * 8)})}}=0,125")


def test_the_longest_sum_that_can_be_written_is_set():
    (line,) = last_step("a = 1\ny = " + "+".join(["a"] * 150))
    assert line.endswith("+1+1=150")


def test_a_check_with_working_names_its_sides_and_then_compares_them():
    page = page_of_calc("a = 47 kN\nR = 60 kN\ncheck min(2*R, 130 kN) >= a")
    assert lines_of(by_class(page, "check")[0]) == [
        "Capacidad:mín(2⋅R;130kN)=mín(2⋅60kN;130kN)=120kN",
        "Demanda:a=47kN",
        "120kN≥47kN",
    ]


def test_a_zero_is_not_converted():
    assert last_step("L = 0 m -> cm") == ["L=0cm"]
