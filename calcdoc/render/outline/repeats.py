"""What has been said is not said again: where it holds once more, its first words recall it."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import takewhile

from calcdoc.render.words import Words
from calcdoc.sheet.records import NO_CITATION, Decision, Entry, Note, NoteKind, Part, Phrase, Step

_Cues = dict[NoteKind, dict[str, dict[str, None]]]  # by the place that first had them
_CUE = 42  # characters
_LONG_REMARK, _METHOD = 90, 120


class Said:
    """The notes of a document so far, with the place that first had each."""

    def __init__(self, words: Words, books: tuple[str, ...], is_condensed: bool) -> None:
        self._books = books
        self._last_read = ("", "")  # an item, and the section of a book that it last cited
        self._is_condensed = is_condensed
        self._held: dict[NoteKind, dict[str, set[tuple[str, str]]]] = {}  # the cues of each place
        self._words, self._labels = words["detail"], words["note"]
        self._places: dict[tuple[str, Phrase], str] = {}
        self._cues: Counter[tuple[str, str]] = Counter()
        self._remarks: set[Hashable] = set()

    def unrepeated(self, entries: Iterable[Entry], place: str, item: str) -> list[Entry]:
        """The entries of an item or an element. One note of each kind ends them with its cues."""
        recalled: _Cues = {}
        kept = self._without(entries, place, item, recalled)
        for kind, by_place in sorted(recalled.items()):
            label = f"{self._labels[kind]}. " * self._is_condensed
            text = label + " ".join(self._recalling(by_place, place, kind))
            kept.append(Note("remark" if label else kind, (text,)))
        return kept

    def _recalling(
        self, by_place: dict[str, dict[str, None]], place: str, kind: NoteKind
    ) -> Iterator[str]:
        """If all the notes of an earlier place hold here too, that place stands for them."""
        here = {(at, cue) for at, cues in by_place.items() for cue in cues}
        held = self._held.setdefault(kind, {})
        alike = (
            at for at, notes in held.items() if at != place and len(notes) > 1 and notes <= here
        )
        model = max(alike, key=lambda at: len(held[at]), default=None)
        held.setdefault(place, set()).update(here)
        if model:
            here -= held[model]
            yield self._words["all_as_in"].format(f"`{model}`")
        for at, cues in by_place.items():
            if rest := [cue for cue in cues if (at, cue) in here]:
                yield self._words["as_in"].format(f"`{at}`", "; ".join(rest))

    def _without(
        self,
        entries: Iterable[Entry],
        place: str,
        item: str,
        recalled: _Cues,
    ) -> list[Entry]:
        kept: list[Entry] = []
        for entry in map(partial(self._citing_once, item), entries):
            if isinstance(entry, Part):
                if entry.role == "element":
                    inner = self.unrepeated(entry.entries, f"{place}.{entry.name}", item)
                else:
                    inner = self._without(entry.entries, place, item, recalled)
                kept.append(replace(entry, entries=tuple(inner)))
            elif isinstance(entry, Note) and entry.excuse and self._is_condensed:
                kept.append(Note("remark", (self._words["excused"].format(entry.excuse.name),)))
            elif not isinstance(entry, Note) or entry.excuse or entry.kind == "warning":
                kept.append(entry)
            elif entry.kind == "remark":
                kept += [entry] if self._is_new_remark(entry, place, item) else []
            elif (first := self._places.get((entry.kind, entry.text))) is None:
                self._places[entry.kind, entry.text] = place
                self._cues[place, _cue(entry.text)] += 1
                held = self._held.setdefault(entry.kind, {})
                held.setdefault(place, set()).add((place, _cue(entry.text)))
                kept.append(entry)
            elif first != place and self._cues[first, _cue(entry.text)] > 1:
                kept.append(entry)  # its first words would recall another too
            elif first != place:
                cue = _cue(entry.text)
                recalled.setdefault(entry.kind, {}).setdefault(first, {})[cue] = None
        return kept

    def _citing_once(self, item: str, entry: Entry) -> Entry:
        """A book's method is cited where it starts, and again by its equations and its checks."""
        if isinstance(entry, Step | Decision | Note) and entry.citation.section.startswith(
            self._books
        ):
            last, self._last_read = self._last_read, (item, entry.citation.section)
            if last == self._last_read and not entry.citation.equation:
                return replace(entry, citation=NO_CITATION)
        return entry

    def _is_new_remark(self, note: Note, place: str, item: str) -> bool:
        """A long one explains a method, once for its item. A short one tells of its own place.

        A condensed memoria explains it once in all, whatever the values of each member.
        """
        words = "".join(piece for piece in note.text if isinstance(piece, str))
        said: Hashable = item, note.text
        if self._is_condensed and len(words) > _METHOD:
            said = re.sub(r"\d+", "", words) if place.startswith(f"{item}.") else note.text
        is_new = said not in self._remarks
        self._remarks.add(said)
        return is_new or len(words) <= _LONG_REMARK


def _cue(text: Phrase) -> str:
    """Its first words, up to any value. A text that is barely longer stays whole."""
    first = list(takewhile(lambda piece: isinstance(piece, str), text))
    start = "".join(map(str, first))
    if len(first) == len(text) and len(start) <= 1.5 * _CUE:
        return f"«{start.rstrip('.')}»"
    words = start[: _CUE + 1].rpartition(" ")[0] if len(start) > _CUE else start
    words = words.rpartition("`")[0] if words.count("`") % 2 else words
    return f"«{re.sub(r'( [a-zé]{1,3}|[ ,.:;(=])*$', '', words)}…»"
