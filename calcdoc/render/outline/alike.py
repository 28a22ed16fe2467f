"""Among the many elements of one item, a formula is worked out once."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from calcdoc.render.outline.chain import Chain, read_by
from calcdoc.render.outline.nodes import is_plain_value
from calcdoc.render.outline.scopes import Scope
from calcdoc.sheet.records import Decision, Entry, Part, Status, Step


class Alike(NamedTuple):
    """The `lines` of an element that the `models` before it have worked out with their values."""

    lines: list[Entry]
    models: list[str]


def alike_lines(elements: Iterable[tuple[Part, Scope]], kept: Chain) -> dict[Part, Alike]:
    """An element that does not pass has none, and what a check reads is never among them."""
    first_in: dict[Hashable, str] = {}
    found = {}
    for element, scope in elements:
        lines = {e: form for e in scope.own() if (form := _form(e)) and e in kept}
        last = {step for check in scope.worked for step in read_by(check)}
        known = {e: first_in[f] for e, f in lines.items() if f in first_in and e not in last}
        if known and all(check.status is Status.PASS for check in scope.checks):
            found[element] = Alike(list(known), list(dict.fromkeys(known.values())))
        first_in = dict.fromkeys(lines.values(), element.name) | first_in
    return found


def _form(entry: Entry) -> Hashable:
    """A line without its values. One that needs no working has none."""
    if isinstance(entry, Step) and not (is_plain_value(entry) or entry.working.where):
        return entry.name, entry.working.formula, entry.working.worked, entry.citation
    if isinstance(entry, Decision):
        return entry.conclusion, entry.citation
    return None
