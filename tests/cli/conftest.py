import pytest
from typer.testing import CliRunner

from calcdoc.cli import app


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Runs calcdoc in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(app, list(words), catch_exceptions=False)
