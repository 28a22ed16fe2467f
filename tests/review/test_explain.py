import re

import pytest

import calcdoc
from calcdoc.review.explain import look_up
from calcdoc.review.sensitivity import sensitivity_of
from tests.review.projects import BEAM, FRAME, NOTE
from tests.support import write


def influences(output):
    return {name: float(share) for share, name in re.findall(r"([-+][\d.]+) %  (\S+) =", output)}


def test_the_tree_goes_down_to_inputs_with_their_lines(cli):
    write({"P.yaml": NOTE})
    done = cli("explain", "P.yaml", "cargas.M")
    assert done.exit_code == 0
    assert done.stdout.splitlines()[:6] == [
        "cargas.M = q*L^2/8 = 10 kN/m*(6 m)^2/8 = 45 kN*m",
        "│  Momento · P.yaml:9",
        "├─ cargas.q = 10 kN/m",
        "│     Carga · P.yaml:7",
        "└─ cargas.L = 6 m",
        "      Luz · P.yaml:6",
    ]
    assert list(influences(done.stdout).items()) == [("cargas.L", 2.01), ("cargas.q", 1.0)]


def test_a_step_that_comes_again_is_not_worked_out_again(cli):
    write({"P.yaml": NOTE + "      r = M/(q*L)\n"})
    assert "├─ cargas.q = 10 kN/m  (see above)" in cli("explain", "P.yaml", "cargas.r").stdout


def test_an_id_that_no_formula_could_read(cli):
    write({"P.yaml": "calcdoc: 1\ncontents:\n  - {id: V-1, calc: a = 2 m}\n"})
    assert influences(cli("explain", "P.yaml", "V-1.a").stdout) == {"V-1.a": 1.0}


def test_a_branch_shows_its_condition_and_what_that_reads(cli):
    write({"P.yaml": NOTE})
    output = cli("explain", "P.yaml", "cargas.k").stdout
    assert "since L = 6 m <= 7 m" in output
    assert "└─ cargas.L = 6 m" in output
    assert "No typed number moves it." in output


def test_an_id_alone_explains_its_governing_check_with_clauses(cli):
    write({"P.yaml": BEAM})
    output = cli("explain", "P.yaml", "V1").stdout
    assert output.startswith("V1: Flexión alrededor de x: ratio 0.3")
    assert "[CIRSOC 301-2005 F.1" in output
    assert influences(output) == {"cargas.L": 2.01, "cargas.q": 1.0}


def test_sensitivity_sees_through_section_geometry(cli):
    shape = "{shape: welded_i, d: 300 mm, b_f: 150 mm, t_f: 10 mm, t_w: 8 mm}"
    write({"P.yaml": BEAM.replace("IPE 300", shape)})
    found = influences(cli("explain", "P.yaml", "V1.A_g").stdout)
    # A = 2 × 150 × 10 + 280 × 8 = 5240 mm²
    assert found["V1.section.b_f"] == pytest.approx(3000 / 5240, abs=0.005)
    assert found["V1.section.d"] == pytest.approx(2400 / 5240, abs=0.005)


def test_sensitivity_sees_through_a_frame(cli):
    write({"P.yaml": FRAME})
    found = influences(cli("explain", "P.yaml", "P1.U1.B.u_y").stdout)
    # A cantilever's tip goes down by P L³/(3 E I).
    assert found == {"P1.frame.nodes.B[1]": -3.03, "P1.frame.loads.D[1].F_y": -1.0}


def test_what_there_was_no_time_for_is_counted(cli):
    write({"P.yaml": NOTE})
    project = calcdoc.load("P.yaml")
    calculation, step = look_up(project, "cargas.M")
    found = sensitivity_of(project, calculation, "cargas.M", step, seconds=0)
    assert [typed.name for typed in found.untried] == ["cargas.L", "cargas.q", "cargas.h"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("cargas.m", "did you mean 'cargas.M'?"),
        ("carga.M", "no earlier item has the id 'carga'"),
        ("M", "such as cargas.M"),
        ("2*cargas.M", "is not the name of a value"),
    ],
)
def test_an_unknown_name_is_bad_input(cli, name, message):
    write({"P.yaml": NOTE})
    done = cli("explain", "P.yaml", name)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_the_ranking_says_that_it_left_a_table_alone(cli):
    table = (
        "  - {id: T, force_table: f.csv, units: [kN, kN*m, m], values: maxima,\n"
        "     columns: {member: b, combination: c, N: N, V_y: none, V_x: none, T: none,\n"
        "       M_x: none, M_y: none}, positive: {N: compression}}\n"
        "  - {id: C, check: member, section: HEB 160, steel: F-24, length: 3 m,\n"
        "     forces: {table: T, member: 1}}\n"
    )
    write({"P.yaml": BEAM + table, "f.csv": "b,c,N\n1,U1,300\n"})
    output = cli("explain", "P.yaml", "C").stdout
    assert output.endswith("P.yaml:26\nnot varied: the numbers in f.csv\n"), output
