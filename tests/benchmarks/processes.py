"""Runs whole processes, and takes their time and their peak memory."""

import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
WORK = ROOT / "build" / "bench"
CALCDOC = (sys.executable, "-m", "calcdoc")
_REQUIREMENTS = Path(__file__).with_name("requirements.txt")


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str
    spread: str = ""

    def __str__(self):
        return f"{self.seconds:.2f} s{self.spread}"


def cost_of(*command, times=1):
    return costs_in_turn([command], times)[0]


def costs_in_turn(commands, times):
    """The median run of each. They take turns, so that a slow spell of the machine falls on all.

    One that fails ends the benchmark: its time would mean nothing.
    """
    rounds = [[_run(command) for command in commands] for _ in range(times)]
    return [_median(*pair) for pair in zip(commands, zip(*rounds, strict=True), strict=True)]


def _median(command, runs):
    runs = sorted(runs)
    cost = runs[len(runs) // 2]
    if len(runs) > 1:
        cost = cost._replace(spread=f" ({runs[0].seconds:.2f}–{runs[-1].seconds:.2f})")
    words = " ".join(str(word).removeprefix(f"{WORK}/") for word in command[1:])
    print(
        f"{words}: {cost}, {cost.cpu_seconds:.2f} s of CPU, {cost.megabytes:.0f} MB",
        file=sys.stderr,
    )
    return cost


def _run(command):
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=WORK, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{command} failed:\n{output.read()}{errors.read()}")
        peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Cost(seconds, usage.ru_utime + usage.ru_stime, peak / 1e6, output.read())


def others_python():
    """The interpreter of the environment that holds efficalc and handcalcs."""
    folder = WORK / "others"
    python, installed = folder / "bin" / "python", folder / "installed.txt"
    wanted = _REQUIREMENTS.read_text()
    if not installed.exists() or installed.read_text() != wanted:
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        install = ["install", "--quiet", "--disable-pip-version-check", "-r", _REQUIREMENTS]
        subprocess.run([python, "-m", "pip", *install], check=True, stdout=sys.stderr)
        installed.write_text(wanted)
    return python
