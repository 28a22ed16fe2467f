"""What is installed: the wheel, its dependencies, and the library as a notebook sees it."""

import ast
import html
import os
import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions

from hatchling.builders.wheel import WheelBuilder

from tests.support import REPOSITORY, calc_project, calculation_of

PROJECT = tomllib.loads((REPOSITORY / "pyproject.toml").read_text("utf-8"))["project"]


def normal(name):
    return re.sub(r"[-_.]", "-", re.split(r"[\[>=<]", name)[0]).lower()


def test_the_wheel_builds_a_new_project_away_from_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(REPOSITORY)).build(directory=str(tmp_path), versions=["standard"])
    site = tmp_path / "site"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(site)}
        options = {"cwd": tmp_path, "env": environment, "capture_output": True, "check": True}
        return subprocess.run([sys.executable, *words], text=True, **options).stdout

    assert run("-c", "import calcdoc; print(calcdoc.__file__)").startswith(str(site))
    assert (site / "calcdoc" / "py.typed").exists()
    assert run("-m", "calcdoc", "--version") == f"calcdoc {PROJECT['version']}\n"
    run("-m", "calcdoc", "new", "torre", "--job", "torre")
    assert "tower:" in (tmp_path / "torre" / "torre.yaml").read_text("utf-8")
    run("-m", "calcdoc", "new", "obra")
    run("-m", "calcdoc", "build", "obra/obra.yaml")
    assert (tmp_path / "build" / "obra.pdf").read_bytes().startswith(b"%PDF")


def test_each_dependency_is_used_and_each_import_is_declared():
    sources = [path.read_text("utf-8") for path in (REPOSITORY / "calcdoc").rglob("*.py")]
    modules = set()
    for node in (node for source in sources for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names = (
                [node.module] if isinstance(node, ast.ImportFrom) else [n.name for n in node.names]
            )
            modules |= {name.partition(".")[0] for name in names}
    owners = packages_distributions()
    foreign = modules - sys.stdlib_module_names - {"calcdoc", "pydantic_core"}
    imported = {normal(owners[module][0]) for module in foreign}
    fonts = {"fontpkg-fira-code", "fontpkg-fira-sans", "ziamath"}  # read as data
    assert imported | fonts == set(map(normal, PROJECT["dependencies"]))


def test_a_notebook_displays_a_calculation():
    shown = calculation_of(calc_project("x = 6 m  # Luz"))._repr_html_()
    page = html.unescape(re.fullmatch(r'<iframe [^>]* srcdoc="([^"]*)"></iframe>', shown)[1])
    assert "<math" in page
    assert "Luz" in page
