"""The guides in Spanish, followed step by step."""

import shutil

import pytest

from tests.support import REPOSITORY, blocks, follow, write

GUIDES = REPOSITORY / "docs" / "guias"


def test_the_guide_to_forces_from_another_program(cli):
    guide = GUIDES / "esfuerzos.md"
    write({"esfuerzos.csv": blocks(guide, "csv")[0], "barras.yaml": blocks(guide, "yaml")[0]})
    assert follow(cli, guide) == [0, 0]


def test_the_guide_to_a_delivered_memoria(cli):
    beam = blocks(REPOSITORY / "docs" / "review.md", "yaml")[0]
    write({"a/viga.yaml": beam, "a/viga-b.yaml": beam.replace("26 kN/m", "28 kN/m")})
    for name in ("viga", "viga-b"):
        cli("build", f"a/{name}.yaml", "-o", ".", "--format", "pdf")
    shutil.rmtree("a")
    assert follow(cli, GUIDES / "revision.md") == [0, 0, 0, 1]


@pytest.mark.parametrize(
    ("page", "language"), [("docs/guias/galpon.md", "yaml"), ("README.md", "yml")]
)
def test_the_lines_that_are_quoted_are_those_of_the_shed(page, language):
    quoted = "".join(blocks(REPOSITORY / page, language)).splitlines()
    example = (REPOSITORY / "projects/galpon/galpon.yaml").read_text("utf-8").splitlines()
    assert len(quoted) > 10
    assert [line for line in quoted if line not in example] == []
