"""The tables of chapter J. Their files are in mm, kN and MPa, and both editions print the same."""

from collections.abc import Mapping
from pathlib import Path

from calcdoc.steel.tables import read_table

MM, KN, MPA = 1e-3, 1e3, 1e6
# Lengths closer than this are the same: 19 mm typed as 1,9 cm.
SAME = 1e-9
_FOLDER = Path(__file__).parent / "data"


def rows_of(name: str) -> tuple[Mapping[str, str], ...]:
    return read_table(name, _FOLDER)


def length_for(name: str, size: float, column: str) -> float:
    """The length in the first row whose `up_to` reaches `size`."""
    row = next(row for row in rows_of(name) if size <= float(row["up_to"]) * MM + SAME)
    return float(row[column]) * MM
