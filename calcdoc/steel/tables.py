"""The package's data files."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).parent / "data"


@cache
def read_table(name: str, folder: Path = _FOLDER) -> tuple[Mapping[str, str], ...]:
    with (folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))


def metres(millimetres: str) -> float:
    """The float nearest to the decimal, which dividing by 1000 does not always give."""
    return float(f"{millimetres}e-3")
