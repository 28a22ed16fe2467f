import json
from pathlib import Path

import pytest

from tests.review.projects import NOTE
from tests.support import edit, write

MAIN = "calcdoc: 1\ncontents:\n  - include: ../común/cargas.yaml\n"


@pytest.fixture
def project(cli, commit):
    """A project in a subfolder, which includes a file from another. It is committed as A."""
    write({"obra nueva/P.yaml": MAIN, "común/cargas.yaml": NOTE})
    commit("A")
    return "obra nueva/P.yaml"


def inputs(done):
    return [(c["name"], c["before"], c["after"]) for c in json.loads(done.stdout)["inputs"]]


def test_the_work_tree_and_two_revisions(cli, commit, project):
    assert cli("diff", project, "A").exit_code == 0
    edit("común/cargas.yaml", "q = 10", "q = 11")
    commit("B")
    edit("común/cargas.yaml", "q = 11", "q = 12")
    assert inputs(cli("diff", project, "A", "--json")) == [("q", "10 kN/m", "12 kN/m")]
    assert inputs(cli("diff", project, "HEAD~1", "B", "--json")) == [("q", "10 kN/m", "11 kN/m")]
    assert inputs(cli("diff", project, "--json")) == [("q", "11 kN/m", "12 kN/m")]


def test_nothing_in_the_repository_is_touched(cli, git, project):
    edit("común/cargas.yaml", "q = 10", "q = 11")
    git("add", "-A")
    edit("común/cargas.yaml", "q = 11", "q = 12")

    def everything():
        return {p: (p.read_bytes(), p.stat().st_mtime_ns) for p in Path().rglob("*") if p.is_file()}

    before = everything()
    assert cli("diff", project, "A").exit_code == 1
    assert everything() == before


def test_a_renamed_file_is_no_change(cli, git, commit, project):
    git("mv", "común/cargas.yaml", "común/acciones.yaml")
    edit(project, "cargas.yaml", "acciones.yaml")
    assert cli("diff", project, "A").stdout == f"A -> {project}: no changes\n"
    commit("B")
    git("mv", project, "común/memoria.yaml")
    assert cli("diff", "común/memoria.yaml", "B").exit_code == 0


@pytest.mark.parametrize("revision", ["Z", "A...A", "--output=written", "^A"])
def test_an_unknown_revision(cli, project, revision):
    done = cli("diff", "--", project, revision)
    assert done.exit_code == 2
    assert f"unknown revision '{revision}'" in done.stderr
    assert not list(Path().rglob("written*"))


def test_an_error_names_the_revision_that_has_it(cli, commit, project):
    edit("común/cargas.yaml", "q*L", "p*L")
    commit("B")
    edit("común/cargas.yaml", "p*L", "q*L")
    done = cli("diff", project, "B")
    assert done.exit_code == 2
    assert "cargas.yaml:9: unknown name 'p'" in done.stderr
    assert done.stderr.startswith("B:")


def test_a_project_that_the_revision_lacks(cli, project):
    write({"new.yaml": NOTE})
    done = cli("diff", "new.yaml", "A")
    assert done.exit_code == 2
    assert "A:new.yaml:1: cannot read 'new.yaml'" in done.stderr


def test_no_repository_at_all(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    write({"P.yaml": NOTE})
    done = cli("diff", "P.yaml", "HEAD")
    assert done.exit_code == 2
    assert "not in a git repository" in done.stderr


def test_a_range_is_two_revisions(cli, commit):
    for tag, load in (("A", "10"), ("B", "11"), ("C", "12")):
        write({"P.yaml": NOTE.replace("q = 10", f"q = {load}")})
        commit(tag)
    assert "10 kN/m -> 11 kN/m" in cli("diff", "P.yaml", "A..B").stdout
    assert cli("diff", "Q.yaml", "A").stderr.startswith("Q.yaml:1: cannot read")
