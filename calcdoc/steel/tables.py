"""The package's data files."""

import csv
from pathlib import Path

_FOLDER = Path(__file__).parent / "data"


def read_table(name: str, folder: Path = _FOLDER) -> list[dict[str, str]]:
    with (folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def metres(millimetres: str) -> float:
    """The float nearest to the decimal, which dividing by 1000 does not always give."""
    return float(f"{millimetres}e-3")
