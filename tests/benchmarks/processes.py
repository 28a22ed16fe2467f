"""Runs whole processes, and takes their time and their peak memory."""

import os
import subprocess
import sys
import tarfile
import threading
import time
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryFile
from typing import NamedTuple

import psutil

ROOT = Path(__file__).parents[2]
WORK = ROOT / "build" / "bench"
CALCDOC = (sys.executable, "-m", "calcdoc")
_REQUIREMENTS = Path(__file__).with_name("requirements.txt")
RELEASE = "ac7c1ee"  # 0.1.0
_SECONDS_BETWEEN_SAMPLES = 0.1
_NOT_PASSING = 1  # the exit status of a memoria that is written whole, with a check that fails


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
        sizes, has_ended = [], threading.Event()
        threading.Thread(target=_sample, args=(process.pid, sizes, has_ended), daemon=True).start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        has_ended.set()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        printed = output.read()
        if process.returncode == _NOT_PASSING and "\nwrote " in printed:
            print(f"Not every check passes in:\n{printed}", file=sys.stderr)
        elif process.returncode:
            sys.exit(f"{command} failed:\n{printed}{errors.read()}")
        peak = max(usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), *sizes, 0)
        return Cost(seconds, usage.ru_utime + usage.ru_stime, peak / 1e6, printed)


def _sample(pid, sizes, has_ended):
    """The memory of a process and its children together. The system tells only the largest's."""
    while not has_ended.wait(_SECONDS_BETWEEN_SAMPLES):
        with suppress(psutil.Error):
            process = psutil.Process(pid)
            sizes.append(sum(each.memory_info().rss for each in (process, *process.children())))


def others_python():
    """The interpreter of the environment that holds efficalc and handcalcs."""
    return _environment("others", _REQUIREMENTS.read_text(), "-r", _REQUIREMENTS)


def released_calcdoc():
    """The command of the release, which is taken from git into an environment of its own."""
    source = WORK / RELEASE
    if not source.exists():
        taking = ["git", "archive", f"--prefix={RELEASE}/", RELEASE]
        taken = subprocess.run(taking, cwd=ROOT, stdout=subprocess.PIPE, check=True)
        with tarfile.open(fileobj=BytesIO(taken.stdout)) as files:
            files.extractall(WORK, filter="data")
    return _environment("release", RELEASE, source), "-I", "-m", "calcdoc"


def _environment(name, wanted, *packages):
    folder = WORK / name
    python, installed = folder / "bin" / "python", folder / "installed.txt"
    if not installed.exists() or installed.read_text() != wanted:
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        install = ["install", "--quiet", "--disable-pip-version-check", *packages]
        subprocess.run([python, "-m", "pip", *install], check=True, stdout=sys.stderr)
        installed.write_text(wanted)
    return python
