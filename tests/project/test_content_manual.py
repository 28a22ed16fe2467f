"""The examples of the pages on content and on force tables run."""

import pytest

from tests.support import REPOSITORY, calculation_of
from tests.test_manual import blocks

CONTENT, FORCES = (REPOSITORY / "docs" / name for name in ("content.md", "force-tables.md"))
SAMPLES = REPOSITORY / "tests" / "analysis" / "force_tables"
FILES = {
    "cargas.csv": "Acción;q [kN/m²]\nChapa;0,12\nNieve;0,3\n",
    "esquema.svg": '<svg viewBox="0 0 60 9"><path d="M0 4h60" stroke="#000"/></svg>',
    "correa.yaml": next(block for block in blocks(CONTENT, "yaml") if "# correa.yaml" in block),
    "correas.csv": blocks(CONTENT, "csv")[0],
    **{name: (SAMPLES / name).read_bytes() for name in ("etabs.xlsx", "robot.csv")},
}
PROJECTS = [b for page in (CONTENT, FORCES) for b in blocks(page, "yaml") if "contents:" in b]


@pytest.mark.parametrize("project", PROJECTS, ids=range(len(PROJECTS)))
def test_example_passes(project):
    assert calculation_of(project, FILES).status == "pass"
