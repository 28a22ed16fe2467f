"""A 6 m member, every printed line of which is recomputed."""

import pytest

from tests.support import assert_lines_recompute, run_item

OLD, NEW = "cirsoc301-2005", "cirsoc301-2018"


def member(code, section, *lines, steel=235):
    strengths = f"steel: {{F_y: {steel} MPa, F_u: {steel + 135} MPa}}"
    head = ("check: member", f"section: {section}", strengths, "length: 6 m")
    item = run_item("\n".join((*head, *lines)), code)
    assert_lines_recompute(item)
    return item


def near(value):
    return pytest.approx(value, rel=1e-3)
