import pytest

import calcdoc
from calcdoc.sheet.records import Piece, Table, flatten
from tests.support import calculation_of, error_of, item_project, results_of, run_item

MEMBER = "section: HEB 200\nlength: 4 m\nforces: {compression: 110 t}\n"
COMPARE = f"compare: member\n{MEMBER}codes:\n  mv103: A42\n  cirsoc301-2005: F-24\n"


def test_each_code_gives_what_it_gives_alone():
    parts = {part["name"]: part for part in run_item(COMPARE)["parts"]}
    for code, steel in (("mv103", "A42"), ("cirsoc301-2005", "F-24")):
        alone = run_item(f"check: member\n{MEMBER}steel: {steel}", code)
        assert parts[code.replace("-", "_")]["ratio"] == alone["ratio"]


def test_the_table_comes_first_with_each_ratio_and_clause():
    calculation = calculation_of(item_project(COMPARE))
    entries = calculation.items[0].entries
    assert isinstance(entries[0], Table)
    code, subject, name, article, governing = entries[0].rows[0]
    assert (code, subject, article) == ("MV-103/1972", "HEB 200, A42", "3.7")
    assert (name, round(governing.ratio, 2)) == ("Pandeo en compresión centrada", 0.81)
    assert [code.id for code in calculation.codes] == ["mv103", "cirsoc301-2005"]
    assert sum(isinstance(entry, Piece) for entry in flatten(entries)) == 1


def test_a_code_may_have_forces_of_its_own_and_one_failure_fails_the_item():
    item = run_item(f"{COMPARE}  ea95: {{steel: A42, forces: {{compression: 220 t}}}}")
    assert (item["status"], round(item["ratio"], 1)) == ("fail", 1.6)


def test_a_compared_code_asks_for_no_chapters():
    assert calculation_of(item_project(COMPARE)).omissions == ()


def test_the_summary_keeps_the_table():
    page = calcdoc.render(
        calculation_of(item_project(f"{COMPARE}detail: summary")), "html"
    ).decode()
    assert "MV-103/1972</td>" in page


def test_later_items_read_each_codes_values():
    text = item_project(COMPARE) + "  - id: later\n    calc: w = E1.mv103.omega\n"
    assert results_of(calculation_of(text))["later"].value("w") == pytest.approx(1.49, abs=0.01)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  cirsoc301-2005: F-24\n", "", "two codes or more"),
        ("mv103:", "mv104:", "unknown code"),
        ("cirsoc301-2005:", "MV-103:", "listed twice"),
        ("A42", "[A42]", "takes a steel"),
        ("length", "lenght", "did you mean 'length'"),
        ("compare: member", "compare: membr", "no check named"),
    ],
)
def test_bad_input(old, new, message):
    assert message in error_of(item_project(COMPARE.replace(old, new)))


def test_what_has_no_verdict_is_not_compared():
    keys = "compare: combinations\nloads: {D: 1 kN}\ncodes: {cirsoc301-2005: , cirsoc301-2018: }"
    assert "P.yaml:4: 'combinations' only works out values" in error_of(item_project(keys))
