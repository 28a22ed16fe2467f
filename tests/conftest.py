import gc
import os
import shutil
import subprocess

import pytest
from typer.testing import CliRunner

from calcdoc.cli import app
from calcdoc.codes.unused_keys import KeyAudit

# As the commands do: on a busy machine, the threads of a small solve wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The tests read English messages, whatever the machine's locale.
os.environ["CALCDOC_LANGUAGE"] = "en"

# As the commands do too: left alone, the cycle collector takes a third of the time.
gc.set_threshold(1_000_000, 100)

# The slow files start first, so that the workers finish together. Those of one row share what they
# calculate, and so they run in one worker.
SLOW_FILES = (
    ("test_examples.py", "render/test_condensed.py"),
    ("validation/test_cases.py", "validation/test_slips.py"),
    ("releases/test_promises.py",),
    ("test_distribution.py",),
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Under `--dist loadgroup` each file runs whole in one worker, to share its fixtures."""
    rows = {f"tests/{file}": row for row, files in enumerate(SLOW_FILES) for file in files}

    def file_of(item):
        return item.nodeid.partition("::")[0]

    items.sort(key=lambda item: rows.get(file_of(item), len(SLOW_FILES)))
    for item in items:
        item.add_marker(pytest.mark.xdist_group(str(rows.get(file_of(item), file_of(item)))))


@pytest.fixture
def without_audit(monkeypatch):
    """The search for unused keys runs a check many times, and changes no verdict."""
    monkeypatch.setattr(KeyAudit, "account_for", lambda self, written: None)


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs calcdoc in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(app, list(words), catch_exceptions=False)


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


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright  # slow to import

    if not (chromium := shutil.which("chromium")):
        pytest.skip("needs chromium on the PATH")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()
