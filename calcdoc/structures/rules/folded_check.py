"""A check whose working repeats another's: paper shows only the table of its limit states."""

from dataclasses import replace

from calcdoc.sheet import Cell, Column, Sheet, Status
from calcdoc.sheet.printing import printed_comparison
from calcdoc.sheet.records import Note, Part
from calcdoc.sheet.verdicts import severity, verdict_of

_TITLES = ("Estado límite", "Artículo", "Demanda", "Capacidad", "Relación y resultado")


def fold_last_part(s: Sheet, caption: str) -> None:
    """One that does not pass stays in sight, and so do the assumptions of any."""
    part = s.printed[-1]
    assert isinstance(part, Part)
    verdict = verdict_of(part.entries)
    if verdict.status is not Status.PASS or s.detail == "full":
        return
    provisos = [each for each in part.entries if isinstance(each, Note) and each.kind != "remark"]
    rest = tuple(each for each in part.entries if each not in provisos)
    s.drop(lambda entry: entry is part)
    s.place(*provisos, replace(part, entries=rest, is_minor=True))
    worst = {check.name: check for check in sorted(verdict.checks, key=severity)}
    rows: list[list[Cell]] = []
    for check in sorted(worst.values(), key=severity, reverse=True):
        if check.comparison:
            left, _, right = printed_comparison(check.comparison)
            sides = [left.result.amount, right.result.amount]
            sides = sides if check.comparison.operator.startswith("<") else sides[::-1]
            rows.append([check.name, str(check.citation), *sides, check])
    s.table(caption, [*map(Column, _TITLES)], rows)
