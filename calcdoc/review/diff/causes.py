"""Which results each changed input moved: those that move back when that input alone is undone."""

import time
from collections import Counter
from collections.abc import Callable

from calcdoc.errors import InputError
from calcdoc.project.calculation import Block, Item
from calcdoc.project.loading import Project
from calcdoc.project.runner import calculate
from calcdoc.review.diff.changes import Change
from calcdoc.review.diff.outcomes import differ, in_part
from calcdoc.review.diff.versions import Version
from calcdoc.review.edits import RECALCULATION_SECONDS
from calcdoc.sheet.records import Check, Step, flatten


def trace_causes(changes: list[Change], old: Version, new: Version) -> None:
    """Fills in `moved`. A result that no input takes stays on its own."""
    results = [change for change in changes if change.kind == "results"]
    inputs = [change for change in changes if change.kind == "inputs"]
    if not results or new.outcomes != new.calculated:
        return
    # The rows of one file are undone together, and the last of them takes the results.
    undoings = {id(change.undo): change for change in inputs if change.undo}
    is_only_cause = len(inputs) == 1 and old.outcomes == old.calculated
    deadline = time.monotonic() + RECALCULATION_SECONDS
    for change in inputs if is_only_cause else undoings.values():
        moved = results
        if not is_only_cause and change.undo:
            moved = _moved(change.undo, results, new) if time.monotonic() < deadline else []
        change.moved = [result for result in moved if result.label != change.label]


def _moved(undo: Callable[[Project], Project], results: list[Change], new: Version) -> list[Change]:
    try:
        undone = calculate(undo(new.project))
    except InputError:  # it cannot be undone alone
        return []
    differing: dict[int | None, set[str]] = {}
    for position in {result.position or 0 for result in results}:
        now, then = _values(new.calculation.blocks[position]), _values(undone.blocks[position])
        differing[position] = {name for name, _ in now.keys() ^ then.keys()}
        differing[position] |= {key[0] for key in now if differ(now[key], then.get(key))}
    return [result for result in results if result.name in differing[result.position]]


def _values(block: Block) -> dict[tuple[str, int], float | None]:
    """Each value and ratio by its name in the item, and by how many of that name came before."""
    assert isinstance(block, Item)
    values: dict[tuple[str, int], float | None] = {}
    counts: Counter[str] = Counter()
    for entry in flatten(block.entries):
        if isinstance(entry, Step | Check):
            name = entry.key.removeprefix(f"{block.id}.")
            if isinstance(entry, Check):
                name = in_part(entry.name, name.rpartition(".")[0])
            values[name, counts[name]] = entry.value if isinstance(entry, Step) else entry.ratio
            counts[name] += 1
    return values
