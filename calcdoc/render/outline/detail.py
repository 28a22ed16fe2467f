"""What each level of `detail` keeps of an item. What does not pass is shown at every level."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from calcdoc.project.calculation import Item
from calcdoc.render.outline import state_tables
from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.nodes import value_alone
from calcdoc.render.outline.pruning import pruned
from calcdoc.render.outline.shortening import shortened
from calcdoc.render.words import Words
from calcdoc.sheet import records
from calcdoc.sheet.records import Check, Entry, Note, Part, Step, Table, entries_of
from calcdoc.sheet.verdicts import has_checks


class _Printed(NamedTuple):
    """`reads` are the steps of other items that its `entries` read."""

    words: Words
    is_condensed: bool
    read_later: set[Step]
    entries: list[Entry]
    reads: list[Step]


# Chosen once for all formats, and for every edition of a preview in which the item stays.
_PRINTED: WeakKeyDictionary[Item, _Printed] = WeakKeyDictionary()


def printed_entries(
    items: Sequence[Item], words: Words, is_condensed: bool
) -> dict[str, list[Entry]]:
    """By each item's id. The last goes first, since what it reads of the others must be printed."""
    read: defaultdict[str, set[Step]] = defaultdict(set)
    found = {}
    for item in reversed(items):
        known, read_later = _PRINTED.get(item), read[item.id]
        if known is None or known.words is not words or known[1:3] != (is_condensed, read_later):
            entries = pruned(_kept(item, words, read_later, is_condensed), item, read_later)
            steps = (step for entry in records.flatten(entries) for step in read_by(entry))
            reads = [step for step in steps if not step.key.startswith(f"{item.id}.")]
            known = _PRINTED[item] = _Printed(words, is_condensed, set(read_later), entries, reads)
        for step in known.reads:
            read[step.key.partition(".")[0]].add(step)
        found[item.id] = known.entries
    return found


def _kept(item: Item, words: Words, read_later: set[Step], is_condensed: bool) -> list[Entry]:
    is_own = item.kind == "calc" and not any(map(_holds_elements, item.entries))
    if item.detail == "summary":
        if is_own:
            return _results_alone(item.entries)
        comparison = item.entries[:1] if item.kind == "compare" else ()
        return [*comparison, *_summarised(item.entries, words["detail"])]
    if item.detail == "full" or is_own:
        return list(item.entries)
    return shortened(item, words, read_later, is_condensed)


def _summarised(entries: Sequence[Entry], words: Words) -> list[Entry]:
    if not has_checks(entries):
        return _results_alone(entries)
    own = [entry for entry in entries if not _holds_elements(entry)]
    kept = state_tables.limit_states(entries_of(Check, own), words)
    kept += state_tables.provisos(records.flatten(own))
    for part in entries:
        if isinstance(part, Part) and _holds_elements(part) and not part.is_minor:
            kept.append(replace(part, entries=tuple(_summarised(part.entries, words))))
    return kept


def _results_alone(entries: Sequence[Entry]) -> list[Entry]:
    """Values without their working. A user's own checks are short, and stay whole."""
    kept: list[Entry] = []
    for entry in entries:
        if isinstance(entry, Step):
            kept.append(value_alone(entry))
        elif isinstance(entry, Part):
            kept.append(replace(entry, entries=tuple(_results_alone(entry.entries))))
        elif isinstance(entry, Check | records.Heading | Note | Table | records.Figure):
            kept.append(entry)
    return kept


def _holds_elements(entry: Entry) -> bool:
    return any(
        isinstance(inner, Part) and inner.role == "element" for inner in records.flatten([entry])
    )
