import pytest

from calcdoc import Sheet
from tests.support import run_calc


@pytest.mark.parametrize(
    ("condition", "status", "ratio"),
    [
        ("60 kN <= 120 kN", "pass", 0.5),
        ("120 kN >= 60 kN", "pass", 0.5),
        ("150 kN <= 120 kN", "fail", 1.25),
        ("120 kN > 150 kN", "fail", 1.25),
        ("600 cm <= 6 m", "pass", 1),
        ("0.1 + 0.2 <= 0.3", "pass", 1),
        ("600 cm < 6 m", "fail", 1),
        ("1.0000001 <= 1", "fail", 1.0000001),
        ("5 kN <= 0 kN", "fail", None),
        ("5 kN <= -3 kN", "fail", None),
        ("-3 kN <= -5 kN", "fail", None),
        ("5 kN >= 0", "pass", 0),
        ("-60 kN <= 120 kN", "pass", -0.5),
        ("-240 kN <= 120 kN", "unverified", -2),
        ("120 kN >= -240 kN", "unverified", -2),
    ],
)
def test_status_and_ratio(condition, status, ratio):
    item = run_calc(f"check {condition}")
    assert (item["status"], item["ratio"]) == (status, pytest.approx(ratio))


def test_passing_by_sign_alone_hints_at_abs():
    assert "abs" in run_calc("check -240 <= 120")["checks"][0]["reason"]


def test_a_failure_outranks_an_unverified_check():
    assert run_calc("check -2 <= 1\ncheck 2 <= 1\ncheck 1 <= 2")["status"] == "fail"


def test_a_detailing_limit_fails_without_entering_the_ratio():
    s = Sheet()
    s.check("1 <= 2", "Resistencia")
    s.check("250 <= 200", "Esbeltez", kind="detailing")
    assert (s.verdict.status, s.verdict.ratio) == ("fail", 0.5)


def test_a_broken_validity_limit_is_never_a_pass():
    s = Sheet()
    s.check("1 <= 2", "Resistencia")
    assert not s.within("300 <= 260", "Corte", "El alma es demasiado esbelta.")
    assert s.verdict.status == "unverified"


def test_a_part_has_names_of_its_own_and_counts_in_the_verdict():
    s = Sheet()
    s.let("R = 10 kN")
    for name, force in (("U1", 4), ("U2", 12)):
        with s.part(name, role="combination") as part:
            part.let(f"P = {force} kN")
            part.check("P <= R", "Resistencia")
    assert s["U1.P + U2.P"] == 16000
    assert (s.verdict.governing.combination, s.verdict.ratio) == ("U2", 1.2)
