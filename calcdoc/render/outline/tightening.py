"""A condensed memoria gives a line to a row, a few words to a branch and half one to a figure."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcdoc.formula.tree import Name, Number
from calcdoc.quantities.numbers import ratio_digits
from calcdoc.quantities.units import Amount
from calcdoc.render.outline.nodes import Implied, SymbolName
from calcdoc.render.words import Words
from calcdoc.sheet.figures import Drawing, DrawingSize
from calcdoc.sheet.printing import Printed, printed_comparison, rounded
from calcdoc.sheet.records import (
    Cell,
    Check,
    Column,
    Comparison,
    Decision,
    Entry,
    Figure,
    Note,
    Part,
    Status,
    Table,
)

_FEWEST_LIMITS = 2
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠", "==": "="}
# The lettering keeps its size. A structure's drawing has more of it than a detail's.
_OF_A_STRUCTURE: dict[DrawingSize, DrawingSize] = {"large": "medium", "wide": "medium"}
_OF_A_DETAIL: dict[DrawingSize, DrawingSize] = {"large": "half", "wide": "half", "medium": "half"}


def tightened(entries: Iterable[Entry], words: Words, is_structure: bool) -> Iterator[Entry]:
    sizes = _OF_A_STRUCTURE if is_structure else _OF_A_DETAIL
    for entry in entries:
        match entry:
            case Part():
                inner = tightened(entry.entries, words, is_structure and entry.role != "element")
                yield replace(entry, entries=tuple(inner))
            case Figure(content=Drawing(size=size) as drawing) if size in sizes:
                yield replace(entry, content=replace(drawing, size=sizes[size]))
            case Decision() if all(map(_is_of_two_values, entry.reasons)):
                yield _as_a_remark(entry)
            case Table() if not is_structure and _all_pass(entry):
                yield from _of_what_passes(entry, words)
            case _:
                yield entry


def _is_of_two_values(reason: Comparison) -> bool:
    sides = reason.left, reason.right
    return all(isinstance(side.formula, Name | Number) and not side.stated_in for side in sides)


def _as_a_remark(decision: Decision) -> Note:
    text: list[str | Amount] = [decision.conclusion]
    for place, reason in enumerate(decision.reasons):
        left, operator, right = printed_comparison(reason)
        sign = f" {_SIGNS.get(operator, operator)} "
        text += ["; " if place else ": ", *_side(left), sign, *_side(right)]
    return Note("remark", (*text, "."), decision.citation)


def _side(side: Printed) -> list[str | Amount]:
    named = (
        [SymbolName(side.formula.name), "\u00a0=\u00a0"] if isinstance(side.formula, Name) else []
    )
    return [*named, side.result.amount]


def _all_pass(table: Table) -> bool:
    """Whether its last column holds ratios, and none that needs its verdict told."""
    checks = [row[-1] for row in table.rows if isinstance(row[-1], Check)]
    return bool(checks) and all(c.status is Status.PASS and c.ratio is not None for c in checks)


def _of_what_passes(table: Table, words: Words) -> Iterator[Entry]:
    """Ratios go without their bars, and the limits of detailing run on under the table."""
    limits = [row for row in table.rows if _is_a_limit(row)]
    limits = limits if _FEWEST_LIMITS <= len(limits) < len(table.rows) else []
    rows = [_narrowed(row) for row in table.rows if not (limits and _is_a_limit(row))]
    columns = (*table.columns[:-1], Column(words["bare_ratio"]))
    used = [n for n in range(len(columns)) if any(row[n] for row in rows)]
    yield replace(
        table,
        caption=Implied(table.caption) if _is_a_state(table.rows[0]) else table.caption,
        columns=tuple(columns[n] for n in used),
        rows=tuple(tuple(row[n] for n in used) for row in rows),
    )
    text: list[str | Amount] = [words["limits_met"]]
    for name, clause, *_, demand, capacity, _ in limits:
        assert isinstance(demand, Amount)
        assert isinstance(capacity, Amount)
        cited = f" ({clause})" * bool(clause)
        text += [f" {name}{cited}: ", demand, "\u00a0≤\u00a0", capacity, "."]
    yield from [Note("remark", tuple(text))] if limits else []


def _is_a_state(row: tuple[Cell, ...]) -> bool:
    """A row of a table of limit states has its name, its clause and, last, both its sides."""
    is_named = isinstance(row[-1], Check) and row[0] == row[-1].name
    return is_named and all(isinstance(side, Amount) for side in row[-3:-1])


def _is_a_limit(row: tuple[Cell, ...]) -> bool:
    return _is_a_state(row) and isinstance(row[-1], Check) and row[-1].kind == "detailing"


def _narrowed(row: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """The ratio is a number, and the unit of both sides is written once."""
    *cells, check = row
    if not isinstance(check, Check):
        return row
    demand, capacity = cells[-2:] if _is_a_state(row) else (None, None)
    if isinstance(demand, Amount) and isinstance(capacity, Amount) and demand.unit == capacity.unit:
        cells[-2] = Amount.written(str(rounded(demand).typed))
    return (*cells, Amount.written(ratio_digits(check.ratio or 0)))
