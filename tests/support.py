"""Runs projects through the public interface, and reads the results as a client would."""

import json
import re
import shlex
import tempfile
import textwrap
from functools import cache
from pathlib import Path

import pytest

import calcdoc
from calcdoc.project.reference import describe_checks
from tests.calculator import calculate_line, si_size

REPOSITORY = Path(__file__).parent.parent


class ItemResults(dict):
    """An item of the JSON results."""

    def step(self, name):
        steps = {step["name"]: step for step in self["steps"]}
        assert name in steps, f"{self['id']} has no step {name}; it has {', '.join(steps)}"
        return steps[name]

    def value(self, name, unit=""):
        """A step's value in `unit`, which must be of its dimension."""
        step = self.step(name)
        size, wanted = si_size(step["unit"]), si_size(unit)
        assert size.dimensionality == wanted.dimensionality, f"{name} is in {step['unit']}"
        return step["value"] * size.magnitude / wanted.magnitude

    def check(self, name):
        """The check of that name or, among several, of `part.name`."""
        found = [
            check
            for check in self["checks"]
            if name in (check["name"], f"{check.get('part')}.{check['name']}")
        ]
        assert len(found) == 1, f"{name!r} among {[check['name'] for check in self['checks']]}"
        return found[0]

    def notes(self, kind=None):
        return " ".join(note["text"] for note in self["notes"] if kind in (None, note["kind"]))


def results_of(calculation):
    results = json.loads(calcdoc.render(calculation, "json"))
    return {item["id"]: ItemResults(item) for item in results["items"]}


@cache
def registered_checks():
    """Every check under every code. Describing them is slow, so the tests share one list."""
    return tuple(describe_checks())


@cache
def example(name):
    """The calculation of one of `projects/`, made once in each process."""
    return calcdoc.calculate(REPOSITORY / "projects" / name / f"{name}.yaml")


def write(files):
    """Writes each text, or bytes, at its path."""
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


def edit(name, old, new):
    text = Path(name).read_text("utf-8")
    assert old in text
    write({name: text.replace(old, new)})


def blocks(page, language):
    """The fenced examples of a page of the manual."""
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def follow(cli, guide):
    """Runs each command, and gives their exit statuses. The lines that it shows are printed."""
    statuses = []
    for exchange in "".join(blocks(guide, "console")).split("$ calcdoc ")[1:]:
        command, *shown = exchange.splitlines()
        done = cli(*shlex.split(command))
        assert set(shown) - {"..."} <= set(done.stdout.splitlines()), done.stdout
        statuses.append(done.exit_code)
    return statuses


def calculation_of(text, files=None):
    """Calculates the project written in `text`. `files` maps other paths to their contents."""
    with tempfile.TemporaryDirectory() as folder:
        contents = {"P.yaml": textwrap.dedent(text), **(files or {})}
        write({Path(folder, name): content for name, content in contents.items()})
        return calcdoc.calculate(Path(folder, "P.yaml"))


def item_project(keys, code="", top=""):
    """A project of one item, with the id E1 and these YAML `keys`, from line 4 on if no `top`."""
    body = textwrap.indent(textwrap.dedent(keys).strip("\n"), "    ")
    own_code = f"\n    code: {code}" if code else ""
    head = f"{textwrap.dedent(top).strip()}\n" if top else ""
    return f"calcdoc: 1\n{head}contents:\n  - id: E1\n{body}{own_code}\n"


def calc_project(lines, top=""):
    """A project of one calculation, whose first line is line 5 if there is no `top`."""
    block = textwrap.indent(textwrap.dedent(lines).strip("\n"), "  ")
    return item_project(f"calc: |\n{block}", top=top)


def run_item(keys, code="", top=""):
    return results_of(calculation_of(item_project(keys, code, top)))["E1"]


def run_calc(lines, top=""):
    return results_of(calculation_of(calc_project(lines, top)))["E1"]


def error_of(text, files=None):
    """The message with which the project is refused."""
    with pytest.raises(calcdoc.InputError) as refusal:
        calculation_of(text, files)
    return str(refusal.value)


def assert_lines_recompute(item):
    """A calculator gets each printed result from its printed substitution, to one last unit."""
    sides = [c[side] for c in item["checks"] for side in ("demand", "capacity") if side in c]
    for line in [*item["steps"], *sides]:
        digits = line["result"].partition(" ")[0].removesuffix("/°C")
        unit, found = si_size(line["unit"]), calculate_line(line["substitution"])
        assert found.magnitude == 0 or found.dimensionality == unit.dimensionality, line
        fourth_figure = 10.0 ** (int(f"{float(digits):e}".partition("e")[2]) - 3)
        tolerance = fourth_figure * (1 + 1e-6) if float(digits) else 1e-9
        assert abs(found.magnitude / unit.magnitude - float(digits)) <= tolerance, line
        assert abs(line["value"] - float(digits)) <= tolerance / 2 + 1e-12 * abs(line["value"]), (
            line
        )


def assert_cites_its_code(item):
    """Every check, resistance factor, and nominal or design strength has a citation."""
    if not item.get("code"):
        return
    is_strength = re.compile(r"phi(_.*)?|[MPRTV]_[nd].*").fullmatch
    worked = [step for step in item["steps"] if not {"input", "source"} & set(step)]
    entries = [step for step in worked if is_strength(step["name"].split(".")[-1])]
    entries += [check for check in item["checks"] if "demand" in check]
    uncited = {entry["name"].split(".")[-1] for entry in entries if not entry.get("citation")}
    # A bound stands for the cited checks of its group's governing bar, and is no rule of its own.
    assert not uncited - {"Cota superior de la relación"}, item["id"]
