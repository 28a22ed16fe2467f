"""The guides in Spanish, followed step by step."""

import shutil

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
