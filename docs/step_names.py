"""Writes calcdoc/project/step_names.tsv from the examples and the validation cases: `make docs`."""

import csv
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import calcdoc
from calcdoc.project.calculation import Item
from calcdoc.project.reference import describe_checks
from calcdoc.project.step_names import FILE, names_in, unnumbered

CASES = Path(__file__).parents[1] / "tests" / "validation"


def items() -> Iterator[Item]:
    with TemporaryDirectory() as folder:
        project = Path(folder, "example.yaml")
        for check in describe_checks():
            project.write_text(check["example"], "utf-8")
            yield from calcdoc.calculate(project).items
    for expected in sorted(CASES.rglob("*.expected.yaml")):
        yield from calcdoc.calculate(expected.with_suffix("").with_suffix(".yaml")).items


def rows() -> Iterator[tuple[str, str, str, str]]:
    """A name takes its commonest description, and the first of a numbered series stands for it."""
    seen: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
    for item in items():
        for name, description in dict.fromkeys(names_in(item)) if item.code else ():
            seen[item.kind, name, item.code][description] += 1
    codes: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    series = set()
    for (check, name, code), descriptions in sorted(seen.items()):
        [(description, _)] = descriptions.most_common(1)
        if (key := (check, code, unnumbered(name), unnumbered(description))) not in series:
            series.add(key)
            codes[check, name, description].append(code)
    for check, name, description in sorted(codes, key=order):
        yield check, name, description, " ".join(codes[check, name, description])


def order(row: tuple[str, str, str]) -> tuple[str, ...]:
    """A check's own names come before those of its parts."""
    part, _, name = row[1].rpartition(".")
    return row[0], part, name.casefold(), name, row[2]


if __name__ == "__main__":
    found = list(rows())
    with FILE.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, "excel-tab", lineterminator="\n").writerows(found)
