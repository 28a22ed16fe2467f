import json
import subprocess

import pytest

from tests.cli.conftest import cli as cli
from tests.review.projects import BEAM, write


@pytest.fixture
def git(tmp_path, monkeypatch):
    """Runs git in a new repository, whatever the user's own settings."""
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(tmp_path / "no-settings"))
    for role in ("AUTHOR", "COMMITTER"):
        monkeypatch.setenv(f"GIT_{role}_NAME", "test")
        monkeypatch.setenv(f"GIT_{role}_EMAIL", "test@example.invalid")

    def run(*words):
        return subprocess.run(["git", *words], cwd=tmp_path, check=True, capture_output=True).stdout

    run("init")
    return run


@pytest.fixture
def commit(git):
    def record(tag):
        git("add", "-A")
        git("commit", "-m", tag)
        git("tag", tag)

    return record


@pytest.fixture
def diff(cli):
    """The JSON differences between a project and the same with each (old, new) text replaced."""

    def run(*replacements, project=BEAM):
        edited = project
        for old, new in replacements:
            assert old in edited
            edited = edited.replace(old, new)
        write({"A.yaml": project, "B.yaml": edited})
        done = cli("diff", "A.yaml", "B.yaml", "--json")
        found = json.loads(done.stdout)
        assert done.exit_code == int(found["changed"])
        return {
            kind: listed for kind, listed in found.items() if isinstance(listed, list) and listed
        }

    return run
