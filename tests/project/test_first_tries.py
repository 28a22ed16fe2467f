"""What a newcomer writes first either works or is answered with the form that does."""

import pytest

from tests.support import calc_project, calculation_of, error_of, results_of, run_calc, run_item

BEAMS = """\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
contents:
- {id: V1, beam: {spans: [4 m, 4 m], section: IPN 200, loads: {D: 5 kN/m}}}
- {id: V2, beam: {spans: 3 m, section: {of: V1}, loads: {D: 5 kN/m}}}
"""
LAP = """\
check: welded_joint
steel: F-24
{electrode}part: {{section: {section}}}
base: {{t: 10 mm}}
lap: {{{size}: 5 mm, side_length: [200 mm, 100 mm]{faces}}}
forces: {{tension: 250 kN}}
"""


@pytest.mark.parametrize("written", ["0,613*K_z*V^2", "0,613*K_z*V^2 with V in m/s"])
def test_the_hint_for_an_empirical_formula_is_a_line_that_works(written):
    lines = "K_z = 0,9\nV = 45 m/s\nq = {} -> N/m2"
    form = error_of(calc_project(lines.format(written))).partition("write it as ")[2]
    assert run_calc(lines.format(form)).value("q", "Pa") == pytest.approx(0.613 * 0.9 * 45**2)


def test_a_beam_of_one_section_lends_it():
    assert results_of(calculation_of(BEAMS))["V2"]["subject"] == "IPN 200"


@pytest.mark.parametrize(
    ("code", "keys"),
    [
        ("cirsoc301-2018", {"electrode": "electrode: E70\n", "size": "leg"}),
        ("en1993", {"electrode": "", "size": "throat"}),
    ],
)
def test_a_lapped_double_angle_is_one_angle_on_each_face(code, keys):
    pair, apart = (
        run_item(LAP.format(section=section, faces=faces, **keys).replace("F-24", "S275"), code)
        for section, faces in (("2L 80x80x8", ""), ("L 80x80x8", ", faces: 2"))
    )
    ratios = [[(c["name"], c["ratio"]) for c in item["checks"]] for item in (pair, apart)]
    assert ratios[0] == ratios[1]
