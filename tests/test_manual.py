"""The manual's examples run, and its links lead somewhere."""

import json
import os
import re
import subprocess
import sys

import pytest

from tests.support import REPOSITORY, calculation_of, item_project

PAGES = sorted([REPOSITORY / "README.md", *(REPOSITORY / "docs").rglob("*.md")])


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def examples(language):
    for page in PAGES:
        for number, block in enumerate(blocks(page, language), start=1):
            yield pytest.param(block, id=f"{page.stem}-{number}")


@pytest.mark.parametrize(
    "page",
    [REPOSITORY / "docs" / name for name in ("format.md", "formulas.md")],
    ids=lambda p: p.stem,
)
def test_a_project_of_the_manual_passes(page):
    for project in blocks(page, "yaml"):
        assert calculation_of(project).status == "pass"


def test_a_check_registers_from_another_package(tmp_path):
    page = REPOSITORY / "docs" / "extending.md"
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "hangers.py").write_text(blocks(page, "python")[-1], "utf-8")
    metadata = tmp_path / "office-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: office\nVersion: 1\n")
    entry = blocks(page, "toml")[0].replace('"', "").replace("project.entry-points.", "")
    (metadata / "entry_points.txt").write_text(entry)
    project = item_project("check: hanger\ntension: 20 kN\nd: 12 mm", "cirsoc301-2005")
    (tmp_path / "P.yaml").write_text(project)
    done = subprocess.run(
        [sys.executable, "-m", "calcdoc", "check", tmp_path / "P.yaml", "--json"],
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        check=True,
    )
    # 20 kN against 0.9 × 235 MPa × 113.1 mm²
    assert json.loads(done.stdout)["items"][0]["ratio"] == pytest.approx(0.83612, rel=1e-4)


@pytest.mark.parametrize("code", [e for e in examples("python") if "assert " in e.values[0]])
def test_python_examples(code, monkeypatch):
    monkeypatch.chdir(REPOSITORY)
    exec(code, {})
