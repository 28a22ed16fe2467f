"""A condensed memoria works a formula out once, and draws an item of each kind once."""

from collections.abc import Container, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from calcdoc.formula.symbols import symbol_of
from calcdoc.formula.tree import Call, Name, Negation, Node, children, replace_names
from calcdoc.project.calculation import Item
from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.names import is_compared_code
from calcdoc.render.outline.nodes import Aside, is_plain_value, value_alone
from calcdoc.render.outline.scopes import is_element, own_entries, worked_elements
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
    Table,
    flatten,
)

_FEW_MEMBERS = 4  # that the document works out


def is_condensed(items: Iterable[Item], is_brief: bool) -> bool:
    """Whether the memoria works out so many members that it says each thing once."""
    shortened = (item for item in items if item.detail in ("governing", "brief"))
    members = (part for item in shortened for part in worked_elements(item) if _is_member(part))
    return any(islice(members, 1 if is_brief else _FEW_MEMBERS, None))


class Worked:
    """The formulas and figures that have been printed, with the first place that had each."""

    def __init__(self, words: Words) -> None:
        self._words = words["detail"]
        self._first_in: dict[Hashable, str] = {}
        self._drawn: set[Hashable] = set()

    def once(self, item: Item, entries: Sequence[Entry], place: str) -> list[Entry]:
        """No frame is like another. Nor is an action, whose figures hold its results."""
        figures = [entry for entry in own_entries(entries) if isinstance(entry, Figure)]
        if item.verdict.checks and item.verdict.status is Status.PASS and item.kind != "frame":
            kind = item.kind, sum(map(is_element, item.entries))
            again = [figure for figure in figures if (kind, figure.caption) in self._drawn]
            self._drawn.update((kind, figure.caption) for figure in figures)
            entries = [entry for entry in entries if not any(entry is f for f in again)]
            entries.append(Aside(self._words["figures"], lambda: [*again]))
        return self._scope(entries, place)

    def _scope(self, entries: Sequence[Entry], place: str) -> list[Entry]:
        """One that does not pass stays whole."""
        own = list(own_entries(entries))
        checks = [entry for entry in own if isinstance(entry, Check)]
        passes = all(check.status is Status.PASS for check in checks)
        known: dict[Entry, str] = {}
        for entry in own:
            if isinstance(entry, Step) and _only_restates(entry):
                known[entry] = place
            elif form := _form(entry):
                first = self._first_in.get(form)
                is_a_new_case = first == place and not isinstance(entry, Step)
                is_a_new_case |= isinstance(entry, Check) and _compares_names(entry)
                if first and passes and not is_a_new_case:
                    known[entry] = first
                self._first_in.setdefault(form, place)
        if passes and any(isinstance(entry, Table) for entry in own):
            known |= {c: place for c in checks if _only_compares(c, known)}
        else:
            known = {entry: at for entry, at in known.items() if not isinstance(entry, Check)}
        kept = list(self._without(entries, known, place))
        models = (
            at for entry, at in known.items() if not isinstance(entry, Decision) and at != place
        )
        if listed := ", ".join(f"`{at}`" for at in dict.fromkeys(models)):
            kept.insert(0, Note("remark", (self._words["alike"].format(listed),)))
        return kept

    def _without(
        self, entries: Iterable[Entry], known: dict[Entry, str], place: str
    ) -> Iterator[Entry]:
        for entry in entries:
            if isinstance(entry, Part) and is_compared_code(entry) and is_element(entry):
                yield entry
            elif isinstance(entry, Part) and is_element(entry):
                inner = self._scope(entry.entries, f"{place}.{entry.name}")
                yield replace(entry, entries=tuple(inner))
            elif isinstance(entry, Part):
                yield replace(entry, entries=tuple(self._without(entry.entries, known, place)))
            elif not (isinstance(entry, Step | Decision | Check) and entry in known):
                yield entry
            elif isinstance(entry, Step):
                yield value_alone(entry)


def _compares_names(check: Check) -> bool:
    if not check.comparison or check.reason or check.where:
        return False
    return all(isinstance(s.formula, Name) for s in (check.comparison.left, check.comparison.right))


def _only_compares(check: Check, known: Container[Entry]) -> bool:
    """Whether it sets side by side two values without working, as its row of the table does."""
    are_bare = (step in known or is_plain_value(step) for step in read_by(check))
    return _compares_names(check) and all(are_bare)


def _only_restates(step: Step) -> bool:
    """Whether it takes another value with its sign changed or dropped, or is a default."""
    formula = step.working.formula
    is_sign = isinstance(formula, Negation) or (
        isinstance(formula, Call) and formula.function == "abs"
    )
    is_copy = is_sign and formula is not None and isinstance(children(formula)[0], Name)
    return is_copy or (step.assumed and not step.working.where)


def _is_member(part: Part) -> bool:
    """Whether a clause works it out. A compared code or a user's row is none."""
    steps = (entry for entry in flatten(part.entries) if isinstance(entry, Step))
    return not is_compared_code(part) and any(s.citation.code and _form(s) for s in steps)


def _form(entry: Entry) -> Hashable:
    """A line without its values. One that needs no working, or that a user typed, has none.

    Under one clause, lines that differ only in their subscripts have one form.
    """
    if isinstance(entry, Decision):
        return entry.conclusion, entry.citation
    if isinstance(entry, Check) and entry.comparison and not (entry.where or entry.reason):
        return entry.name, entry.comparison.left.worked, entry.comparison.right.worked
    if not isinstance(entry, Step) or is_plain_value(entry) or entry.working.where:
        return None
    trees = entry.working.formula, entry.working.worked
    if not entry.citation.section:
        return entry.name, *trees
    return (
        symbol_of(entry.name).base,
        *(t and _without_subscripts(t) for t in trees),
        entry.citation,
    )


@lru_cache(maxsize=2048)
def _without_subscripts(formula: Node) -> Node:
    return replace_names(formula, lambda found: Name(symbol_of(found.name).base))
