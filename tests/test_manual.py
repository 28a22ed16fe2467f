"""The manual's examples run, and its links lead somewhere."""

import json
import os
import re
import runpy
import subprocess
import sys
import textwrap

import pytest

from tests.support import REPOSITORY, blocks, calculation_of, item_project, write

DOCS = REPOSITORY / "docs"
PAGES = sorted([*REPOSITORY.glob("*.md"), *DOCS.glob("*.md")])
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
            loads = "{D: 9 kN, grua_izq: 5 kN, grua_der: 4 kN, W_int: 1 kN, W_long: 2 kN}"
            keys = f"check: combinations\nloads: {loads}\n{example}"
            return [item_project(keys, "cirsoc301-2018", "wind: cirsoc102-2005")]
        case "forces":
            head = "- check: member\n  section: HEB 300\n  steel: F-24\n  length: 1 m\n  A_e: gross"
            return [items(f"{frame}{head}\n  {line}") for line in lines]
        case "braced_nodes":
            return [items(f"{frame}    {example}")]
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
    "page",
    sorted([*PAGES, *DOCS.glob("guias/*.md"), *DOCS.glob("checks/README.md")]),
    ids=lambda p: p.stem,
)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`]*`", "", page.read_text("utf-8"))
    for file, anchor in re.findall(r'(?:\]\(|src=")([^)#"]*)#?([^)"]*)', prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles]


def test_the_guide_for_contributors_names_real_files_and_quotes_a_real_clause():
    text = (REPOSITORY / "CONTRIBUTING.md").read_text("utf-8")
    paths = re.findall(r"`((?:calcdoc|tests)/[\w/.]+)`", text)
    assert paths
    assert [path for path in paths if not (REPOSITORY / path).exists()] == []
    quoted = textwrap.dedent(re.search(r"```python\n(.*?) *```", text, re.S)[1])
    assert quoted in (REPOSITORY / "calcdoc/codes/cirsoc301/tension/__init__.py").read_text("utf-8")


def item_from_another_package(folder, module, number, project):
    """Installs the numbered extension of the manual, and checks a project with it."""
    page = DOCS / "extending.md"
    entry = blocks(page, "toml")[number].replace('"', "").replace("project.entry-points.", "")
    files = {
        f"office/{module}.py": blocks(page, "python")[number - 2],
        "office-1.dist-info/METADATA": "Name: office\nVersion: 1\n",
        "office-1.dist-info/entry_points.txt": entry,
        "P.yaml": project,
    }
    write({folder / name: text for name, text in files.items()})
    done = subprocess.run(
        [sys.executable, "-m", "calcdoc", "check", folder / "P.yaml", "--json"],
        env=os.environ | {"PYTHONPATH": str(folder)},
        capture_output=True,
    )
    assert done.stdout, done.stderr
    return json.loads(done.stdout)["items"][0]


def test_a_code_from_another_package_runs_a_beam(tmp_path):
    beam = """
        beam:
          spans: 6 m
          section: {base: IPE 300, S_x: 557 cm3}
          steel: F-24
          L_b: 0 m
          L_b_bottom: 0 m
          self_weight: false
          loads: {D: 4 kN/m, L: 6 kN/m}
    """
    item = item_from_another_package(tmp_path, "beams", 1, item_project(beam, "office"))
    # 10 kN/m × (6 m)²/8 = 45 kN·m, against 0.6 × 235 MPa × 557 cm³. It has no rule for shear.
    assert (item["ratio"], item["status"]) == (pytest.approx(0.57298, rel=1e-4), "unverified")


def test_a_check_registers_from_another_package(tmp_path):
    project = item_project("check: hanger\ntension: 20 kN\nd: 12 mm", "cirsoc301-2005")
    item = item_from_another_package(tmp_path, "hangers", 0, project)
    # 20 kN against 0.9 × 235 MPa × 113.1 mm²
    assert item["ratio"] == pytest.approx(0.83612, rel=1e-4)


@pytest.mark.parametrize("code", [e for e in examples("python") if "assert " in e.values[0]])
def test_python_examples(code, monkeypatch):
    monkeypatch.chdir(REPOSITORY)
    exec(code, {})
