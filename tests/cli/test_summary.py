"""What the terminal says of an item that does not pass."""

JOINT = """calcdoc: 1
code: cirsoc301-2018
steel: F-24
contents:
  - id: U1
    check: bolted_joint
    bolts: M20 8.8
    pattern: {n_x: 2, s_x: 70 mm}
    plies:
      - {t: 12 mm, end: 60 mm, edge: 28 mm}
      - {t: 12 mm, end: 60 mm, edge: 28 mm}
    forces: {U1: {tension: 30 kN}, U2: {tension: 20 kN}}
"""

TRUSS = """calcdoc: 1
code: cirsoc301-2018
steel: F-24
contents:
  - id: T
    frame:
      truss: {type: pratt, span: 6 m, depth: 1 m, panels: 4}
      groups:
        top_chord: &bar {section: L 75x75x8}
        bottom_chord: *bar
        diagonals: *bar
        posts: *bar
      loads: {D: [{node: T2, F_y: -10 kN}]}
"""


def printed(cli, tmp_path, project):
    (tmp_path / "P.yaml").write_text(project, "utf-8")
    return cli("check", "P.yaml").stdout.splitlines()


def test_the_row_of_a_failure_shows_the_check_that_fails_and_what_it_requires(cli, tmp_path):
    """Table J.3.4 asks for 34 mm from an M20 to a sheared edge, and 34/28 is 1.21."""
    _, row, first, second, _ = printed(cli, tmp_path, JOINT)
    assert "distancia mínima al borde" in row
    assert row.split()[-2:] == ["1.21", "fail"]
    for line in (first, second):
        assert line.endswith("ratio 1.21: e_lat = 28 mm < e_min = 34 mm")


def test_a_reason_that_many_bars_share_is_printed_once(cli, tmp_path):
    """No bar has `A_e`, so the rupture of each one in tension is unverified."""
    (line,) = (line for line in printed(cli, tmp_path, TRUSS) if "A_e" in line and "T." in line)
    assert line.startswith("unverified: T.")
    assert " places: " in line
