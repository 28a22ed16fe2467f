"""The tables of chapter J. Their files are in mm, kN and MPa, and both editions print the same."""

from functools import cache
from pathlib import Path

from calcdoc.codes.cirsoc301.editions import CODE_2005
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.tables import read_table

MM, KN, MPA = 1e-3, 1e3, 1e6
# Lengths closer than this are the same: 19 mm typed as 1,9 cm.
SAME = 1e-9


@cache
def rows_of(name: str) -> tuple[dict[str, str], ...]:
    return tuple(read_table(name, Path(__file__).parent / "data"))


def length_for(name: str, size: float, column: str) -> float:
    """The length in the first row whose `up_to` reaches `size`."""
    row = next(row for row in rows_of(name) if size <= float(row["up_to"]) * MM + SAME)
    return float(row[column]) * MM


def table(s: Sheet, section: str, number: int) -> str:
    """A table's name as the sheet's edition writes it: Tabla J.3-2, or Tabla J.3.2."""
    return f"Tabla {section}{'-' if s.code == CODE_2005.id else '.'}{number}"
