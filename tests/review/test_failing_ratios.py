"""A failing ratio never reads as 1 or less, wherever a reviewer meets it."""

from pathlib import Path

import pytest

from tests.support import write

STRUT = """\
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: C1
    check: member
    section: IPE 200
    steel: F-24
    length: {}
    forces: {{compression: 5 kN}}
"""


def limit(demand):
    lines = f"      a = {demand}\n      check a < 2  # Tope\n"
    return f"calcdoc: 1\ncontents:\n  - id: A\n    calc: |\n{lines}"


@pytest.mark.parametrize(("demand", "reading"), [("2", ">= 1"), ("2.00008", "1.00004")])
def test_in_diff_and_explain(cli, demand, reading):
    write({"A.yaml": limit("1"), "B.yaml": limit(demand)})
    told = cli("diff", "A.yaml", "B.yaml").stdout
    assert f"A: pass (0.50) -> fail ({reading})" in told
    assert f"A: Tope: pass (0.50) -> fail ({reading})" in told
    assert f"A: Tope, ratio: 0.5 -> {reading}\n" in told
    assert f"ratio {reading}, fail" in cli("explain", "B.yaml", "A").stdout


@pytest.mark.parametrize(("demand", "before"), [("1", "No verifica (≥ 1)"), ("3", "relación ≥ 1")])
def test_beside_a_change_bar(cli, demand, before):
    write({"A.yaml": limit("2"), "B.yaml": limit(demand)})
    cli("build", "B.yaml", "--since", "A.yaml", "--format", "html")
    assert f"Antes: {before}</mtext>" in Path("build/B.html").read_text("utf-8")


def test_an_item_that_fails_on_a_detailing_limit_keeps_its_own_ratio(cli):
    write({"A.yaml": STRUT.format("4 m"), "B.yaml": STRUT.format("5 m")})  # L/r passes 200
    # 5 kN over 0.85 * 0.877 * pi^2 * E * I_y / L^2 = 83.6 kN, with I_y = 142 cm4
    assert "C1: pass (0.04) -> fail (0.06)" in cli("diff", "A.yaml", "B.yaml").stdout


def test_in_the_terminal_when_a_passing_check_has_the_same_ratio(cli):
    write({"A.yaml": limit("2").replace("check a <", "check a <= 2\n      check a <")})
    assert cli("check", "A.yaml").stdout.splitlines()[1].endswith(">= 1   fail")
