import json

import pytest

from tests.review.projects import BEAM
from tests.support import write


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
