"""The names that each check defines, which later formulas can read.

A check names its steps as it runs. `make docs` runs each example and each validation case, and
keeps their names in step_names.tsv.
"""

import csv
import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import Entry, Part, Step

FILE = Path(__file__).with_suffix(".tsv")
# The members of these are named by the project, and hold the names of `member`.
STRUCTURES = ("beam", "frame")


class StepName(NamedTuple):
    name: str
    description: str


def names_in(item: Item) -> Iterator[StepName]:
    """Each by its path within the item, less its combination."""
    return _names(item.entries, "", with_elements=item.kind not in STRUCTURES)


def _names(entries: Iterable[Entry], path: str, *, with_elements: bool) -> Iterator[StepName]:
    for entry in entries:
        if isinstance(entry, Step):
            yield StepName(path + entry.name, entry.description)
        elif isinstance(entry, Part) and (with_elements or entry.role != "element"):
            inner = path if entry.role == "combination" else f"{path}{entry.name}."
            yield from _names(entry.entries, inner, with_elements=with_elements)


def unnumbered(text: str) -> str:
    """What the names or the descriptions of a numbered series share."""
    return re.sub(r"\d+", "#", text)


def stored_names(check: str, code: str) -> list[StepName]:
    return _stored().get((check, code), [])


@cache
def _stored() -> dict[tuple[str, str], list[StepName]]:
    found: dict[tuple[str, str], list[StepName]] = {}
    with FILE.open(encoding="utf-8", newline="") as file:
        for check, name, description, codes in csv.reader(file, "excel-tab"):
            for code in codes.split():
                found.setdefault((check, code), []).append(StepName(name, description))
    return found
