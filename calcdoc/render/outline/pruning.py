"""Leaves out what would print and tell the reader nothing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import (
    Check,
    Comparison,
    Decision,
    Entry,
    Heading,
    Part,
    Step,
    Use,
    Working,
    entries_of,
    flatten,
)


def pruned(entries: Sequence[Entry], item: Item) -> list[Entry]:
    return _without(entries, set() if item.detail == "full" else _idle_properties(entries))


def _without(entries: Sequence[Entry], idle: set[Step]) -> list[Entry]:
    kept: list[Entry] = []
    for entry, following in zip(entries, [*entries[1:], None], strict=False):
        if isinstance(entry, Part):
            kept.append(replace(entry, entries=tuple(_without(entry.entries, idle))))
        elif not (isinstance(entry, Step) and entry in idle) and not _repeats(entry, following):
            kept.append(entry)
    return kept


def _repeats(entry: Entry, following: Entry | None) -> bool:
    """Whether it is a heading that the check below it says again."""
    if not (isinstance(entry, Heading) and isinstance(following, Check)):
        return False
    return entry.text.replace(" del eje ", " de ") == following.name


def _idle_properties(entries: Sequence[Entry]) -> set[Step]:
    """A section's derived properties that no printed line reads. The annex still has them."""
    uses = [use for use in entries_of(Use, entries) if use.kind == "section"]
    derived = {
        step
        for use in uses
        for step in use.steps
        if step.source not in ("", use.steps[0].source) and not step.working.where
    }
    return derived and derived.difference(*map(_read_by, flatten(entries)))


def _read_by(entry: Entry | Working) -> Iterator[Step]:
    comparisons: Iterable[Comparison] = ()
    match entry:
        case Step(working=working):
            yield from _read_by(working)
        case Working(operands=operands, reasons=comparisons):
            yield from operands.values()
        case Decision(reasons=comparisons):
            pass
        case Check(comparison=comparison) if comparison:
            comparisons = (comparison,)
    for one in comparisons:
        yield from (*_read_by(one.left), *_read_by(one.right))
