"""Measures calcdoc against its targets, and prints the table of docs/performance.md."""

import argparse
import compileall
import json
import math
import os
import platform
import re
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tests.benchmarks import beam_columns, building, galpon, preview
from tests.benchmarks.processes import (
    CALCDOC,
    ROOT,
    WORK,
    cost_of,
    costs_in_turn,
    others_python,
    released_calcdoc,
)

COLUMNS = 100
MEMBERS = 1000
COMBINATIONS = 60
# Each with the combinations that it is timed on, and the share of its time that calcdoc may take.
PEERS = (("OpenSeesPy 3.5.1", "opensees", COMBINATIONS, 1), ("PyNiteFEA 3.2", "pynite", 2, 0.1))


NAVE = ROOT / "tests" / "releases" / "0.1.0" / "projects" / "nave" / "nave.yaml"
options = argparse.Namespace(runs=None)


class Analysed(NamedTuple):
    seconds: float
    members: int
    moment: float
    megabytes: float


class Row(NamedTuple):
    work: str
    target: str
    measured: str
    megabytes: float | None
    met: bool | None

    def __str__(self):
        memory = f"{self.megabytes:.0f} MB" if self.megabytes else ""
        result = {True: "met", False: "**missed**", None: ""}[self.met]
        return f"| {' | '.join((*self[:3], memory, result))} |"


def runs(usual):
    return options.runs or usual


def written(name, text):
    (WORK / name).write_text(text, encoding="utf-8")
    return name


@cache
def steps_project(columns):
    return written(f"steps-{columns}.yaml", beam_columns.calcdoc_project(columns))


def build_command(columns, format):
    return (*CALCDOC, "build", steps_project(columns), "--format", format)


@cache
def checked(members, in_table=None, keys=""):
    in_table = in_table or members
    project = building.write_building(WORK / f"{members}-of-{in_table}", in_table, members, keys)
    return cost_of(*CALCDOC, "check", project, times=runs(3))


@cache
def greatest_ratio():
    results = json.loads(cost_of(*CALCDOC, "check", "--json", steps_project(COLUMNS)).output)
    return max(item["ratio"] for item in results["items"])


def other_tool(script):
    return others_python(), written(f"{script.__name__}.py", script(COLUMNS))


def agreed(cost):
    assert math.isclose(float(cost.output), greatest_ratio()), "the tools did different work"
    return cost


@cache
def beside_efficalc():
    commands = {format: build_command(COLUMNS, format) for format in ("html", "pdf")}
    commands["efficalc"] = other_tool(beam_columns.efficalc_script)
    costs = dict(zip(commands, costs_in_turn(commands.values(), runs(5)), strict=True))
    agreed(costs["efficalc"])
    return costs


def efficalc():
    cost = beside_efficalc()["efficalc"]
    yield Row("efficalc 1.2.7: 2,000 steps to HTML", "", str(cost), cost.megabytes, None)


def handcalcs():
    cost = agreed(cost_of(*other_tool(beam_columns.handcalcs_script)))
    yield Row("handcalcs 1.11: 2,000 steps to LaTeX", "", str(cost), cost.megabytes, None)


def html():
    cost = beside_efficalc()["html"]
    share = cost.seconds / beside_efficalc()["efficalc"].seconds
    target, measured = "0.15 of efficalc's time", f"{cost}: {share:.2f}"
    yield Row("2,000 steps to HTML", target, measured, cost.megabytes, share <= 0.15)


def pdf():
    cost = beside_efficalc()["pdf"]
    share = cost.seconds / beside_efficalc()["efficalc"].seconds
    target, met = "0.5 of efficalc's time for HTML; 500 MB", share <= 0.5 and cost.megabytes <= 500
    yield Row("2,000 steps to PDF", target, f"{cost}: {share:.2f}", cost.megabytes, met)


def start():
    importing = (sys.executable, "-c", "import pint; pint.UnitRegistry()")
    checking = (*CALCDOC, "check", written("member.yaml", building.ONE_MEMBER))
    pint, cost = costs_in_turn([importing, checking], runs(5))
    times = cost.seconds / pint.seconds
    target, measured = f"2 × importing Pint ({pint.seconds:.2f} s)", f"{cost}: {times:.2f} ×"
    yield Row("`check` of one member", target, measured, cost.megabytes, times <= 2)


def members():
    costs = {
        "`check` of 1,000 members × 30 combinations, from a table": checked(MEMBERS),
        "The same, with the top flanges braced every 1.4 m": checked(MEMBERS, keys="L_b: 1.4 m"),
    }
    for work, cost in costs.items():
        met = cost.seconds <= 15 and cost.megabytes <= 1000
        yield Row(work, "15 s; 1 GB", str(cost), cost.megabytes, met)


def beside_release(work, most, megabytes, *arguments):
    commands = [(*program, *arguments) for program in (released_calcdoc(), CALCDOC)]
    before, now = costs_in_turn(commands, runs(3))
    share = now.seconds / before.seconds
    yield Row(f"Release 0.1.0: {work}", "", str(before), before.megabytes, None)
    target = f"{most} of the release's time; {megabytes} MB"
    met = share <= most and now.megabytes <= megabytes
    yield Row("The same in this version", target, f"{now}: {share:.2f}", now.megabytes, met)


def released_nave():
    yield from beside_release("its `nave` to HTML and PDF", 0.4, 500, "build", NAVE, "-o", "nave")


def released_members():
    project = building.write_building(WORK / f"{MEMBERS}-of-{MEMBERS}", MEMBERS, MEMBERS)
    work = "`check` of 1,000 members × 30 combinations"
    yield from beside_release(work, 0.7, 1000, "check", project)


def galpon_to_pdf(work, project, seconds):
    cost = cost_of(*CALCDOC, "build", project, "--format", "pdf", "-o", "galpon", times=runs(3))
    met = cost.seconds <= seconds and cost.megabytes <= 1000
    return Row(work, f"{seconds} s; 1 GB", str(cost), cost.megabytes, met)


def galpon_sized():
    yield galpon_to_pdf("`projects/galpon/` to PDF, with sizing", galpon.SIZED, 30)


def galpon_given():
    project = written("galpon-given.yaml", galpon.with_sections_given())
    yield galpon_to_pdf("`projects/galpon/` to PDF, with its sections given", project, 15)


def serve():
    for kind, seconds in preview.seconds_to_refresh().items():
        work = f"Save to preview of `projects/nave/`, editing {kind}"
        yield Row(work, "1 s", f"{seconds:.2f} s", None, seconds <= 1)


def scaling():
    steps = [build_command(columns, "html") for columns in (COLUMNS, 10 * COLUMNS)]
    sizes = {
        "steps: 2,000 to 20,000, to HTML": costs_in_turn(steps, runs(3)),
        "members: 100 to 1,000": (checked(MEMBERS // 10), checked(MEMBERS)),
        "table rows: 30,000 to 300,000": (checked(5, 200), checked(5, 2000)),
    }
    for what, (small, large) in sizes.items():
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        measured, met = f"{time:.1f} × time, {memory:.1f} × memory", max(time, memory) <= 12
        yield Row(f"Ten times the {what}", "12 × time and memory", measured, large.megabytes, met)


def analysed(program, bays, combinations):
    module = ("env", f"PYTHONPATH={ROOT}", sys.executable, "-m", "tests.benchmarks.shed")
    cost = cost_of(*module, program, bays, combinations)
    seconds, count, moment = json.loads(cost.output)
    return Analysed(seconds * COMBINATIONS / int(combinations), count, moment, cost.megabytes)


def shed():
    ours, large = (analysed("calcdoc", bays, str(COMBINATIONS)) for bays in ("18", "180"))
    work = f"Shed of {ours.members} members, {COMBINATIONS} second-order combinations"
    yield Row(work, "1 GB", f"{ours.seconds:.2f} s", ours.megabytes, ours.megabytes <= 1000)
    for name, program, timed, most in PEERS:
        theirs = analysed(program, "18", str(timed))
        assert math.isclose(theirs.moment, ours.moment, rel_tol=5e-3), "they did different work"
        share = ours.seconds / theirs.seconds
        work = f"The same in {name}" + (f", scaled from {timed}" if timed < COMBINATIONS else "")
        target, measured = (
            f"calcdoc in {most:g} × its time",
            f"{theirs.seconds:.2f} s: {share:.3f}",
        )
        yield Row(work, target, measured, theirs.megabytes, share <= most)
    time, memory = large.seconds / ours.seconds, large.megabytes / ours.megabytes
    work = f"Ten times the shed: {ours.members} to {large.members:,} members"
    measured, met = f"{time:.1f} × time, {memory:.1f} × memory", max(time, memory) <= 15
    yield Row(work, "15 × time and memory", measured, large.megabytes, met)


_IN_ORDER = (
    efficalc,
    handcalcs,
    html,
    pdf,
    start,
    members,
    released_nave,
    released_members,
    galpon_sized,
    galpon_given,
    serve,
    scaling,
    shed,
)
ROWS = {row.__name__.replace("_", "-"): row for row in _IN_ORDER}


def machine():
    details = Path("/proc/cpuinfo")
    named = details.exists() and re.search(r"model name\s*: (.+)", details.read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{named[1] if named else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GB; "
        f"{platform.system()}, Python {platform.python_version()}"
    )


def compile_all():
    """The modules, as installing a wheel does, and the templates, as the first build does."""
    compileall.compile_dir(ROOT / "calcdoc", quiet=1)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    cost_of(*CALCDOC, "build", written("member.yaml", building.ONE_MEMBER))


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("rows", nargs="*", help=f"any of {', '.join(ROWS)}; default: all")
    parser.add_argument("--runs", type=int, help="of each timed command; default: three or five")
    names = parser.parse_intermixed_args(namespace=options).rows or ROWS
    if unknown := [name for name in names if name not in ROWS]:
        parser.error(f"no row is named {unknown[0]}: use any of {', '.join(ROWS)}")
    WORK.mkdir(parents=True, exist_ok=True)
    compile_all()
    load = os.getloadavg()[0]
    rows = [row for name in names for row in ROWS[name]()]
    print("| Work | Target | Measured | Peak memory | Result |\n|---|---|---|---|---|")
    print(*rows, sep="\n")
    print(f"\nMachine: {machine()}. Load average at the start: {load:.1f}.")


if __name__ == "__main__":
    main()
