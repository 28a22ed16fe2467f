"""docs/tutorial.md, followed step by step."""

import re

from typer.testing import CliRunner

from calcdoc.cli import app
from tests.support import REPOSITORY


def test_each_step_prints_what_the_tutorial_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (REPOSITORY / "docs" / "tutorial.md").read_text("utf-8")
    first, member, bracing, beam = re.findall(r"```yaml\n(.*?)```", page, re.S)
    shown = re.findall(r"\$ calcdoc check viga.yaml\n(.*)\n", page)
    mended = re.sub(r"(\S+ k\w/m2)\*s", r"s*\1", first)
    stages = [first, mended + member, mended + member + bracing, mended + member + bracing + beam]
    for project, line, status in zip(stages, [*shown, "2 pass"], (2, 1, 0, 0), strict=True):
        (tmp_path / "viga.yaml").write_text(project, "utf-8")
        result = CliRunner().invoke(app, ["check", "viga.yaml"], catch_exceptions=False)
        assert result.exit_code == status
        assert line in result.output
