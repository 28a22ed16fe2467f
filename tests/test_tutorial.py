"""docs/tutorial.md, followed step by step."""

import re

from tests.support import REPOSITORY, blocks, write


def test_each_step_prints_what_the_tutorial_shows(cli):
    page = REPOSITORY / "docs" / "tutorial.md"
    first, member, bracing, beam = blocks(page, "yaml")
    shown = re.findall(r"\$ calcdoc check viga.yaml\n(.*)\n", page.read_text("utf-8"))
    stages = [first, first + member, first + member + bracing, first + member + bracing + beam]
    for project, line, status in zip(stages, [*shown, "2 pass"], (0, 1, 0, 0), strict=True):
        write({"viga.yaml": project})
        result = cli("check", "viga.yaml")
        assert result.exit_code == status
        assert line in result.output
