"""Which departures change a result that matters, and so belong in the front of the memoria."""

from collections.abc import Iterable, Iterator, Sequence

from calcdoc.render.outline.chain import Chain, companions
from calcdoc.render.outline.scopes import NEAR
from calcdoc.sheet.records import Check, Entry, Note, Part, Status, Step, entries_of
from calcdoc.sheet.verdicts import utilisation


def far_from_governing(item_id: str, entries: Sequence[Entry]) -> set[int]:
    """The identities of the departures that bear only on limit states far from governing.

    A departure bears on the checks that read the lines which it explains. One whose lines no
    check of the item reads may feed another item, so it is not among these.
    """
    if not any(map(_is_local, entries_of(Note, entries))):
        return set()
    chain = Chain(item_id, _near_governing(entries))
    is_near: dict[int, bool] = {}
    explained = [
        (note, lines)
        for run in _runs(entries)
        if any(map(_is_local, run))
        for note, lines in companions(run, _Lines())
        if _is_local(note)
    ]
    read = Chain(item_id, entries_of(Check, entries))
    for note, lines in explained:
        bears = any(line in chain for line in lines) or not any(line in read for line in lines)
        is_near[id(note)] = bears or is_near.get(id(note), False)
    return {note for note, bears in is_near.items() if not bears}


class _Lines:
    def __contains__(self, entry: object) -> bool:
        return isinstance(entry, Step | Check)


def _is_local(entry: Entry) -> bool:
    return (
        type(entry) is Note
        and entry.kind == "departure"
        and not (entry.excuse or entry.is_less_safe)
    )


def _runs(entries: Sequence[Entry]) -> Iterator[Sequence[Entry]]:
    yield entries
    for entry in entries:
        if type(entry) is Part:
            yield from _runs(entry.entries)


def _near_governing(entries: Iterable[Entry]) -> Iterator[Check]:
    """In each row of the summary: what does not pass, and what comes near the greatest ratio."""
    rows: dict[object, list[Check]] = {}
    for entry in entries:
        row = entry.group or entry if type(entry) is Part and entry.role == "element" else None
        rows.setdefault(row, []).extend(entries_of(Check, [entry]))
    for checks in rows.values():
        rated = [check for check in checks if check.kind != "detailing"]
        least = NEAR * min(max(map(utilisation, rated), default=1), 1)
        for check in checks:
            # A limit of detailing governs nothing, and matters only where it is nearly met.
            is_near = utilisation(check) >= (NEAR if check.kind == "detailing" else least)
            if is_near or check.status is not Status.PASS:
                yield check
