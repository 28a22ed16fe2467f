"""The example shed, as it is and with a section given wherever it asks for the lightest."""

import re

from tests.benchmarks.processes import ROOT

SIZED = ROOT / "projects" / "galpon" / "galpon.yaml"
# By what each `lightest` chooses from, in the file's order: about what sizing finds.
_GIVEN = (
    ("2L-inch", "2L 2 1/2x3/16"),
    ("2L-inch", "2L 2 1/4x1/8"),
    (r"\[CHS .*?\]", "CHS 88.9x3.2 IRAM"),
    (r"\[C .*?\]", "C 200x80x25x2.5"),
    ("IPE", "IPE 270"),
    ("round", "Ø16"),
)


def with_sections_given():
    text = SIZED.read_text(encoding="utf-8")
    for choices, section in _GIVEN:
        text = re.sub(rf"\{{lightest: {choices}\}}", section, text, count=1)
    assert "lightest" not in text, f"{SIZED} sizes a group that {__file__} has no section for"
    return text
