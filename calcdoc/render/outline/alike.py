"""Among the many members of a large structure, a formula is worked out once."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace

from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.names import is_compared_code
from calcdoc.render.outline.nodes import Aside, is_plain_value, value_alone
from calcdoc.render.words import Words
from calcdoc.sheet.records import (
    Check,
    Decision,
    Entry,
    Figure,
    Note,
    Part,
    Status,
    Step,
    entries_of,
    flatten,
)

_FEW_ELEMENTS = 4  # that the document works out


class Worked:
    """The formulas that the elements so far have worked out, with the first that had each."""

    def __init__(
        self, printed: Mapping[str, Sequence[Entry]], words: Words, is_brief: bool
    ) -> None:
        entries = (entry for own in printed.values() for entry in own)
        self._are_many = sum(map(_is_element, entries)) > (1 if is_brief else _FEW_ELEMENTS)
        self._words = words["detail"]
        self._first_in: dict[Hashable, str] = {}

    def once(self, entries: Iterable[Entry], place: str) -> list[Entry]:
        """An item's entries, with its elements shortened if the document has many."""
        return [
            self._shortened(entry, f"{place}.{entry.name}")
            if self._are_many and isinstance(entry, Part) and _is_element(entry)
            else entry
            for entry in entries
        ]

    def _shortened(self, element: Part, place: str) -> Part:
        """One that does not pass stays whole, and so does what a check reads."""
        checks = entries_of(Check, element.entries)
        forms = {entry: form for entry in flatten(element.entries) if (form := _form(entry))}
        last = {step for check in checks for step in read_by(check)}
        known = {e: at for e, f in forms.items() if (at := self._first_in.get(f)) and e not in last}
        self._first_in = dict.fromkeys(forms.values(), place) | self._first_in
        if any(check.status is not Status.PASS for check in checks):
            return element
        aside: list[Entry] = []
        kept = _without(element.entries, set(map(id, known)), aside)
        if models := dict.fromkeys(at for e, at in known.items() if isinstance(e, Step)):
            kept.insert(0, Note("remark", (self._words["alike"].format(", ".join(models)),)))
        title = f"{self._words['alike_working']}: {element.name}"
        return replace(element, entries=(*kept, Aside(title, lambda: aside)))


def _without(entries: Iterable[Entry], known: set[int], aside: list[Entry]) -> list[Entry]:
    """Figures and the working of the `known` lines go `aside`."""
    kept: list[Entry] = []
    for entry in entries:
        if isinstance(entry, Part):
            kept.append(replace(entry, entries=tuple(_without(entry.entries, known, aside))))
        elif isinstance(entry, Step) and id(entry) in known:
            kept.append(value_alone(entry))
            aside.append(replace(entry, key=f"{entry.key}-working"))
        else:
            (aside if id(entry) in known or isinstance(entry, Figure) else kept).append(entry)
    return kept


def _is_element(entry: Entry) -> bool:
    """Whether it is a member that a clause works out. A compared code or a user's row is none."""
    if not (isinstance(entry, Part) and entry.role == "element") or is_compared_code(entry):
        return False
    return any(step.citation.code for step in entries_of(Step, entry.entries) if _form(step))


def _form(entry: Entry) -> Hashable:
    """A line without its values. One that needs no working, or that a user typed, has none."""
    if isinstance(entry, Step) and not (is_plain_value(entry) or entry.working.where):
        return entry.name, entry.working.formula, entry.working.worked, entry.citation
    if isinstance(entry, Decision):
        return entry.conclusion, entry.citation
    return None
