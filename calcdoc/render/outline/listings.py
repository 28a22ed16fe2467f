"""What lets a screen reach every step: an item's whole calculation, as lines of text in folds."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from calcdoc.project.calculation import Item
from calcdoc.render.outline.names import title_of
from calcdoc.render.outline.nodes import Fold, Lines, Shown, all_shown, is_plain_value
from calcdoc.render.words import Words
from calcdoc.sheet.records import Entry, Note, Part, Step, entries_of

_MOST_STEPS = 25_000  # of a document: some four megabytes


class Listings:
    def __init__(self, words: Words) -> None:
        self._words = words["detail"]
        self._room = _MOST_STEPS

    def of(self, item: Item, body: Iterable[Shown]) -> tuple[Shown, ...]:
        """Nothing if the `body` works out every step. One too long says where they are."""
        steps = entries_of(Step, item.entries)
        shown = [each for each in all_shown(body) if isinstance(each, Step)]
        valued = {step.key for step in shown}
        worked = {id(step.working) for step in shown}
        if all(id(s.working) in worked or (is_plain_value(s) and s.key in valued) for s in steps):
            return ()
        title = self._words["every_step"].format(count=len(steps))
        if len(steps) > self._room:
            return (Fold(title, (Note("remark", (self._words["too_many_steps"],)),)),)
        self._room -= len(steps)
        return (Fold(title, tuple(_listed(item.entries))),)


def _listed(entries: Sequence[Entry]) -> Iterator[Shown]:
    """Each element and each combination has a fold of its own."""
    for have_folds, run in groupby(entries, _has_a_fold):
        if not have_folds:
            yield Lines(tuple(run))
            continue
        for part in run:
            if isinstance(part, Part) and entries_of(Step, part.entries):
                yield Fold(title_of(part) or part.name, tuple(_listed(part.entries)))


def _has_a_fold(entry: Entry) -> bool:
    return isinstance(entry, Part) and (
        entry.role != "group" or any(map(_has_a_fold, entry.entries))
    )
