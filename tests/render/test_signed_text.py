"""The memoria speaks to its reviewer. Keys and doubts about a source go to the terminal."""

import pickle
import re

import pytest

from calcdoc.render.trade_names import in_trade_names
from calcdoc.sheet import Sheet
from calcdoc.sheet.advice import told
from tests.render.unfit_words import DOUBT, markdown, unfit_words
from tests.support import (
    REPOSITORY,
    calculation_of,
    item_project,
    results_of,
    write,
)

BASE = """\
check: base_plate
section: HEB 160
steel: F-24
plate: {length: 30 cm, b: 30 cm, t: 18 mm}
concrete: {f_c: 25 MPa}
welds: {leg: 6 mm, electrode: E70}
forces: {compression: 200 kN}
"""


def test_a_doubt_in_the_source_is_written_as_advice():
    """This reaches the notes that no example prints."""
    for path in (REPOSITORY / "calcdoc" / "codes").rglob("*.py"):
        joined = re.sub(r'"\s*\n\s*f?"', "", path.read_text("utf-8"))
        printed = re.sub(r"\[\[[^\]|\n]*\|?|\]\]", "", joined)
        assert not DOUBT.findall(printed), path


def test_the_terminal_gives_the_key_and_the_doubt_without_a_warning(cli):
    project = item_project(BASE, "cirsoc301-2018")
    calculation = calculation_of(project)
    assert "son las usuales de la práctica AISC." in markdown(calculation)
    assert not unfit_words(calculation)
    write({"P.yaml": project})
    result = cli("check", "P.yaml")
    assert (result.exit_code, result.stderr) == (0, "")
    assert re.search(r"note: E1: .*no están confirmadas; .* `overhang`", result.stdout)


def test_an_unverified_state_keeps_its_reason_and_loses_its_key():
    lifted = BASE.replace("compression: 200", "tension: 30")
    calculation = calculation_of(item_project(lifted, "cirsoc301-2018"))
    assert "La base se levanta, y faltan sus pernos." in markdown(calculation)
    assert not unfit_words(calculation)
    assert any("`anchors`" in c.get("reason", "") for c in results_of(calculation)["E1"]["checks"])


def test_advice_crosses_to_another_process():
    phrase = pickle.loads(pickle.dumps(Sheet().phrase("Con [[`span`|la luz]][[: `a: {b}`]].")))
    assert ("".join(phrase), "".join(map(told, phrase))) == ("Con la luz.", "Con `span`: `a: {b}`.")


def front_and_body(project):
    return markdown(calculation_of(project)).split("## Normas y unidades")


@pytest.mark.parametrize(("t", "is_in_front"), [("18 mm", True), ("60 mm", False)])
def test_a_departure_is_in_front_only_if_its_state_is_near_to_governing(t, is_in_front):
    """The concrete governs under the thick plate, whose critical sections then change nothing."""
    front, body = front_and_body(item_project(BASE.replace("18 mm", t), "cirsoc301-2018"))
    assert ("práctica AISC" in front) == is_in_front
    assert "práctica AISC" in body


def test_a_departure_on_the_unsafe_side_is_always_in_front():
    """This steel is foreign to the code, though the concrete governs."""
    foreign = BASE.replace("18 mm", "40 mm").replace("F-24", "S355")
    assert (
        "no figura en este Reglamento" in front_and_body(item_project(foreign, "cirsoc301-2018"))[0]
    )


def test_a_books_method_is_cited_where_it_starts():
    _, body = front_and_body(item_project(BASE, "cirsoc301-2018"))
    steps = [line for line in body.splitlines() if re.search(r"`\s\\\[Troglia, 9\.4\\\]", line)]
    assert len(steps) == 1


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("SHS 100x100x3.2 IRAM, F-24", "Tubo 100×100×3,2 IRAM, F-24"),
        ("CHS 88.9x4 IRAM", "Tubo Ø88,9×4 IRAM"),
        ("2L 3 1/2x3 1/2x1/4", "2L 3 1/2″×3 1/2″×1/4″"),
        ("4 L 2x2x3/16", "4 L 2″×2″×3/16″"),
        ("L 50x50x5 y CHS 88.9x4 EN 10219", "L 50x50x5 y CHS 88.9x4 EN 10219"),
    ],
)
def test_a_section_is_printed_as_it_is_ordered(name, printed):
    assert in_trade_names(name) == printed
