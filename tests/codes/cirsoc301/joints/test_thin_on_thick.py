"""Parts of unlike thickness: the leg that suits both, and the steel that each is given."""

import pytest

from calcdoc.sheet.records import Use, entries_of
from tests.codes.cirsoc301.joints.test_joint_guards import NEW, OLD, keys
from tests.support import calculation_of, item_project, run_item

LEAST = "Lado mínimo del filete"
WHY = "justification: Se precalienta."
LAP = "part: {t: %s mm, b: 80 mm}, base/t: %s mm, lap: {leg: %s mm, side_length: 200 mm}"
TEE = "part: {t: 8 mm, b: 200 mm}, base/t: 25 mm, lap: , group: {joint: tee, leg: %s mm}"
COVER = "web: {t: 6 mm, b: 400 mm, welded: {leg: 4 mm, overlap: 200 mm}}"
SPLICE = f"section: HEB 600, electrode: E70, {COVER}"


def statuses(check, changes, name=LEAST, code=NEW):
    item = run_item(keys(check, f"{{{changes}}}"), code)
    return {each["status"] for each in item["checks"] if each["name"].startswith(name)}


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("welded_joint", TEE % 6),
        ("welded_joint", LAP % (5, 16, 4)),
        ("welded_joint", LAP % (9, 25, 6)),  # 8 mm is under 9 mm, and over 9 - 2 mm
        ("gusset", "t: 25 mm"),
        ("splice", SPLICE),
    ],
)
def test_where_no_leg_fits_the_least_one_takes_a_justification(check, changes):
    assert statuses(check, changes) == {"unverified"}
    assert statuses(check, f"{changes}, {WHY}", "Lado") == {"pass"}


@pytest.mark.parametrize(
    ("changes", "name", "code"),
    [
        (LAP % (10, 25, 6), LEAST, NEW),  # 8 mm would do
        (LAP % (9, 25, 8), "Lado máximo", NEW),
        (TEE % 8, "Lado del filete menor", NEW),
        (TEE % 6, LEAST, OLD),
    ],
)
def test_a_justification_lifts_no_other_limit(changes, name, code):
    assert statuses("welded_joint", f"{changes}, {WHY}", name, code) == {"fail"}


def test_a_spliced_web_has_the_grade_of_its_section():
    text = keys("splice", f"{{{SPLICE}}}")
    (item,) = calculation_of(item_project(text, NEW)).items
    sources = {use.source for use in entries_of(Use, item.entries) if use.name == "F-24"}
    assert "Dato del proyecto" not in sources
    # The web is 15.5 mm thick, but the flanges' 30 mm set the band of the whole section.
    assert run_item(text, NEW).value("alma.D2.F_y", "MPa") == pytest.approx(225)


@pytest.mark.parametrize(("t", "is_stuck"), [(4, True), (6.35, True), (5, False), (7, False)])
def test_2005_says_when_no_leg_suits_an_edge(t, is_stuck):
    item = run_item(keys("welded_joint", f"{{{LAP % (t, 10, 4)}, {WHY}}}"), OLD)
    assert item.check(LEAST)["status"] == "fail"
    assert ("debe cambiarse un espesor" in item.notes()) == is_stuck
