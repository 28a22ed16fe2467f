"""docs/review.md, followed step by step."""

from tests.support import REPOSITORY, blocks, edit, follow, write

GUIDE = REPOSITORY / "docs" / "review.md"


def test_each_command_prints_the_lines_that_the_guide_shows(cli, commit):
    write({"viga.yaml": blocks(GUIDE, "yaml")[0]})
    commit("A")
    edits = [line[1:] for line in blocks(GUIDE, "diff")[0].splitlines()]
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        edit("viga.yaml", old, new)
    commit("B")
    assert follow(cli, GUIDE) == [1, 0, 1, 0]
