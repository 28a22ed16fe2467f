"""Content without an end is refused by name, and the caller is left as it was."""

import gc
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import calcdoc
from calcdoc import limits
from tests.support import calc_project, calculation_of

SWELLING = Path(__file__).with_name("swelling.pdf")  # 2 kB that unpack to more than 1 GB
GRID = "main{display:grid;grid-template-columns:repeat(100000000,1px)}"
POWER = '{% extends "base.html" %}{% block closing %}{{ 9 ** (9 ** 9) }}{% endblock %}'
WITHOUT_UNIX = """
import os, signal, sys
sys.modules["resource"] = None
for module, names in ((os, "fork forkpty killpg"), (signal, "setitimer getitimer alarm SIGKILL")):
    for name in names.split():
        vars(module).pop(name, None)
"""


@pytest.fixture
def small_limits(monkeypatch):
    monkeypatch.setattr(limits, "SECONDS", 0.5)
    monkeypatch.setattr(limits, "MEMORY", 100 * limits.MEGABYTE)


def test_an_endless_style_sheet_is_named(small_limits):
    calculation = calculation_of(calc_project("a = 1"), {"templates/memoria.css": GRID})
    with pytest.raises(calcdoc.InputError, match=r"^templates/memoria\.css:1: laying out .* takes"):
        calcdoc.render(calculation, "pdf")


@pytest.mark.parametrize("form", ["html", "md", "docx"])
def test_an_endless_text_is_named(small_limits, form):
    calculation = calculation_of(f"calcdoc: 1\ncontents:\n  - text: a{' *[b](' * 150_000}\n")
    with pytest.raises(calcdoc.InputError, match=r"^P\.yaml:3: this text takes"):
        calcdoc.render(calculation, form)


@pytest.mark.parametrize(
    "words", [["verify", "S"], ["diff", "S", "P.yaml"], ["build", "P.yaml", "--since", "S"]]
)
def test_a_pdf_that_swells_is_named(cli, small_limits, words):
    Path("P.yaml").write_text(calc_project("a = 1"))
    done = cli(*(str(SWELLING) if word == "S" else word for word in words))
    assert done.exit_code == 2
    assert "swelling.pdf' takes" in done.stderr


def test_a_template_is_stopped_without_fork_timers_or_resource_limits(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates/memoria.html").write_text(POWER)
    (tmp_path / "P.yaml").write_text(calc_project("a = 1"))
    (tmp_path / "system").mkdir()
    (tmp_path / "system/sitecustomize.py").write_text(WITHOUT_UNIX)
    (tmp_path / "script.py").write_text(  # with no guard of its __main__
        "import calcdoc.limits, os; print(hasattr(os, 'fork')); calcdoc.limits.SECONDS = 0.5\n"
        "calcdoc.render(calcdoc.calculate('P.yaml'))"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "system")}
    done = subprocess.run(
        [sys.executable, "script.py"], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stdout == "False\n"
    assert "templates/memoria.html:1: the template takes more than" in done.stderr


def test_threads_get_the_same_bytes_and_leave_their_host_alone():
    resource = pytest.importorskip("resource")

    def host():
        ceilings = map(resource.getrlimit, (resource.RLIMIT_AS, resource.RLIMIT_DATA))
        return [*ceilings, signal.getsignal(signal.SIGPROF), gc.isenabled(), sys.stdout]

    own = {"templates/memoria.html": '{% extends "base.html" %}'}
    chain = "\n".join(["a0 = 1", *(f"a{n + 1} = a{n} + 1" for n in range(300))])
    calculation, before = calculation_of(calc_project(chain), own), host()
    with ThreadPoolExecutor(2) as threads:
        (page,) = set(threads.map(calcdoc.render, [calculation] * 2))
    assert b">301<" in page
    assert host() == before


def test_a_calculation_with_no_algebra_workbook_or_picture_starts_no_child(cli, monkeypatch):
    monkeypatch.setattr("calcdoc.isolation.pool.borrowed_child", None)
    Path("P.yaml").write_text(calc_project("a = 1") + "\n  - text: Una *viga* con $M_u$.\n")
    assert cli("check", "P.yaml").exit_code == 0
