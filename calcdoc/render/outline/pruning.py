"""Leaves out what would print and tell the reader nothing."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.project.calculation import Item
from calcdoc.render.outline.chain import read_by
from calcdoc.sheet import records


def pruned(
    entries: Sequence[records.Entry], item: Item, read_later: set[records.Step]
) -> list[records.Entry]:
    return _without(
        entries, set() if item.detail == "full" else _idle_properties(entries) - read_later
    )


def _without(entries: Sequence[records.Entry], idle: set[records.Step]) -> list[records.Entry]:
    kept: list[records.Entry] = []
    for entry, following in zip(entries, [*entries[1:], None], strict=False):
        if isinstance(entry, records.Part):
            kept.append(replace(entry, entries=tuple(_without(entry.entries, idle))))
        elif not (isinstance(entry, records.Step) and entry in idle) and not _repeats(
            entry, following
        ):
            kept.append(entry)
    return kept


def _repeats(entry: records.Entry, following: records.Entry | None) -> bool:
    """Whether it is a heading that the check below it says again."""
    if not (type(entry) is records.Heading and isinstance(following, records.Check)):
        return False
    return entry.text == following.name


def _idle_properties(entries: Sequence[records.Entry]) -> set[records.Step]:
    """A section's derived properties that no printed line reads. The annex still has them."""
    uses = [use for use in records.entries_of(records.Use, entries) if use.kind == "section"]
    derived = {
        step
        for use in uses
        for step in use.steps
        if step.source not in ("", use.steps[0].source) and not step.working.where
    }
    return derived and derived.difference(*map(read_by, records.flatten(entries)))
