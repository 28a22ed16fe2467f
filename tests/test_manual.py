"""The manual's examples run, and its links lead somewhere."""

import json
import os
import re
import runpy
import subprocess
import sys

import pytest

from tests.support import REPOSITORY, blocks, calculation_of, item_project

DOCS = REPOSITORY / "docs"
PAGES = sorted([REPOSITORY / "README.md", *DOCS.glob("*.md")])
# These have tests of their own that follow them step by step.
GUIDES = ("tutorial.md", "review.md")


def examples(language):
    for page in (page for page in PAGES if page.name not in GUIDES):
        for number, block in enumerate(blocks(page, language), start=1):
            yield pytest.param(block, id=f"{page.stem}-{number}")


SAMPLES = REPOSITORY / "tests" / "analysis" / "force_tables"
FILES = {
    "cargas.csv": "Acción;q [kN/m²]\nChapa;0,12\nNieve;0,3\n",
    **dict.fromkeys(
        ("esquema.svg", "logo.svg"),
        '<svg viewBox="0 0 60 9"><path d="M0 4h60" stroke="#000"/></svg>',
    ),
    "correa.yaml": next(b for b in blocks(DOCS / "content.md", "yaml") if "# correa.yaml" in b),
    "correas.csv": blocks(DOCS / "content.md", "csv")[0],
    **{name: (SAMPLES / name).read_bytes() for name in ("etabs.xlsx", "robot.csv")},
}


def member(section, keys, forces=""):
    head = f"check: member\nsection: {section}\nsteel: F-24\nlength: 6 m\n"
    return item_project(head + keys + (forces and f"\nforces: {forces}"), "cirsoc301-2018")


def items(text):
    head = "calcdoc: 1\ncode: cirsoc301-2018\nwind: cirsoc102-2005\ncontents:\n"
    return head + text


def projects_of(example):
    """The projects that a fragment belongs in, by its first key. Repeated keys are alternatives."""
    frame = next(b for b in blocks(DOCS / "analysis.md", "yaml") if "frame:" in b)
    lines = example.splitlines()
    match example.partition(":")[0]:
        case "calcdoc":
            return [example]
        case "- id":
            return [items(example)]
        case "project":
            return [f"calcdoc: 1\n{example}contents: []"]
        case "cases":
            loads = "{D: 9 kN, grua_izq: 5 kN, grua_der: 4 kN, W_int: 1 kN}"
            keys = f"check: combinations\nloads: {loads}\n{example}"
            return [item_project(keys, "cirsoc301-2018", "wind: cirsoc102-2005")]
        case "forces":
            head = "- check: member\n  section: HEB 300\n  steel: F-24\n  length: 1 m\n  A_e: gross"
            return [items(f"{frame}{head}\n  {line}") for line in lines]
        case "k_x":
            return [member("HEB 260", example)]
        case "A_e":
            sections = ("HEB 200", "L 150x100x10", "{shape: round_bar, D: 20 mm}")
            pairs = zip(sections, lines, strict=True)
            return [member(section, line, "{tension: 30 kN}") for section, line in pairs]
        case "stiffeners":
            girder = "{shape: welded_i, d: 120 cm, b_f: 35 cm, t_w: 8 mm, t_f: 25 mm}"
            return [member(girder, example, "{M_x: 600 kN*m, V_y: 420 kN}")]
    pytest.fail("this example is not run by any test")


@pytest.mark.parametrize(
    "example", [e for e in examples("yaml") if e.values[0] not in FILES.values()]
)
def test_an_example_passes(example):
    for project in projects_of(example):
        assert calculation_of(project, FILES).status == "pass"


def test_the_check_reference_is_that_of_the_registry():
    generated = runpy.run_path(str(DOCS / "check_reference.py"))["reference_pages"]()
    stored = {page.name: page.read_text("utf-8") for page in (DOCS / "checks").iterdir()}
    assert stored == generated, "run 'make docs'"


@pytest.mark.parametrize(
    "page", sorted([*PAGES, *DOCS.glob("checks/README.md")]), ids=lambda p: p.stem
)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`]*`", "", page.read_text("utf-8"))
    for file, anchor in re.findall(r'(?:\]\(|src=")([^)#"]*)#?([^)"]*)', prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles]


def test_a_check_registers_from_another_package(tmp_path):
    page = DOCS / "extending.md"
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
