import shutil

import pytest

import calcdoc
from calcdoc.project.take_off import take_off
from tests.render.overlaps import assert_no_labels_overlap
from tests.render.unfit_words import unfit_words
from tests.sampling import IS_LONG, sample
from tests.support import (
    REPOSITORY,
    assert_cites_its_code,
    assert_lines_recompute,
    calculation_of,
    example,
    results_of,
)

# EN 1993 does not cover the battened columns of that frame.
UNVERIFIED = {"peritaje-mv103": {"P_EN": "unverified"}}

# These two sheds are too slow for every run.
SLOW = () if IS_LONG else ("galpon", "nave")
FOLDERS = [each for each in (REPOSITORY / "projects").iterdir() if each.name not in SLOW]


@pytest.mark.parametrize("folder", sorted(FOLDERS), ids=lambda p: p.name)
def test_an_example_passes_without_warnings_and_every_line_recomputes(folder):
    calculation = example(folder.name)
    assert (calculation.warnings, calculation.omissions) == ((), ())
    unmet = {item.id: item.verdict.status for item in calculation.items}
    unmet = {name: status for name, status in unmet.items() if status != "pass"}
    assert unmet == UNVERIFIED.get(folder.name, {})
    for item in results_of(calculation).values():
        # A building repeats each line in hundreds of sets of forces.
        lines = {key: sample(item[key], 300) for key in ("steps", "checks")}
        assert_lines_recompute(lines)
        assert_cites_its_code(item)
    assert_no_labels_overlap(calculation)
    assert not unfit_words(calculation)


def test_longer_joists_reach_the_girders_the_joints_and_the_footings(tmp_path):
    main = shutil.copytree(REPOSITORY / "projects/entrepiso", tmp_path / "P") / "entrepiso.yaml"
    main.write_text(main.read_text("utf-8").replace("L_j = 5 m", "L_j = 5,5 m"), "utf-8")
    before, after = (
        {item.id: item.verdict.ratio for item in calculation.items}
        for calculation in (example("entrepiso"), calcdoc.calculate(main))
    )
    for name in ("J1", "J1_obra", "V1", "V2", "D1", "C1", "C2", "N1", "N3", "N4", "N5", "Z1", "Z2"):
        assert after[name] > before[name], name


def test_the_joists_are_checked_in_two_stages_and_counted_once():
    """Two bays of 6 m have nine lines of joists, 1.5 m apart, of two spans of 5 m each."""
    [lot] = (lot for lot in take_off(example("entrepiso").items).lots if lot.section == "IPE 240")
    assert (lot.pieces, lot.length) == (18, pytest.approx(90))


def test_the_take_off_has_the_sag_rods_of_every_purlin():
    purlins = calculation_of("""\
calcdoc: 1
code: cirsoc301-2018
contents:
- id: CO
  beam:
    spans: 5 m
    slope: 10°
    count: 7
    sag_rods: {count: 2, section: Ø10, carries: 6, length: 1.2 m}
    section: UPN 100
    steel: F-24
    loads: {D: 0.3 kN/m}
""")
    assert sorted(lot.pieces for lot in take_off(purlins.items).lots) == [7, 2 * 7]
