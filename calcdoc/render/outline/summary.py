"""The summary near the front: every element's verdict, and what a reviewer must decide on."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcdoc.project.calculation import Prose
from calcdoc.render.outline.bearing import far_from_governing
from calcdoc.render.outline.names import (
    is_compared_code,
    named_combinations,
    part_anchor,
    with_brief_reason,
)
from calcdoc.render.outline.nodes import Division, NumberedChapter, Place, Section, all_shown
from calcdoc.render.trade_names import in_trade_names
from calcdoc.render.words import Words
from calcdoc.sheet.records import (
    Check,
    Entry,
    Note,
    Part,
    Status,
    Working,
    excuses_in,
    flatten,
)
from calcdoc.sheet.verdicts import Verdict, has_checks, severity, verdict_of

_KINDS = ("fail", "unverified", "justified", "warning", "departure")
_SHORT_SUBJECT = 60  # characters


class Element(NamedTuple):
    """A row of the summary: an item or, under it, one of its elements or groups."""

    place: Place
    title: str
    subject: str
    verdict: Verdict
    is_justified: bool  # whether that verdict rests on the engineer's word
    is_inner: bool = False


@dataclass(slots=True)
class Finding:
    """One thing to report, and everywhere that it holds."""

    entry: Check | Note
    places: dict[Place, None] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    combinations: list[str] = field(default_factory=list)  # as they are printed


class Summary(NamedTuple):
    elements: list[Element]
    findings: dict[str, list[Finding]]

    def count_of(self, status: str = "") -> int:
        """Of the items, which the terminal counts too."""
        return sum(not e.is_inner and status in ("", e.verdict.status) for e in self.elements)


def by_places(findings: Iterable[Finding]) -> dict[tuple[Place, ...], list[Finding]]:
    """Those that hold in the same places, together."""
    groups: dict[tuple[Place, ...], list[Finding]] = {}
    for finding in findings:
        groups.setdefault(tuple(finding.places), []).append(finding)
    return groups


def summary_of(chapters: Iterable[NumberedChapter], words: Words, is_condensed: bool) -> Summary:
    """In a condensed memoria an element has its own row only if it does not pass."""
    elements: list[Element] = []
    found: dict[str, dict[Hashable, Finding]] = {kind: {} for kind in _KINDS}
    for chapter in chapters:
        for block in chapter.blocks:
            if isinstance(block, Section):
                shown = {s.anchor for s in all_shown(block.body) if isinstance(s, Division)}
                places = list(_places(block.place, None, block.item.entries, shown))
                elements += _rows(block, places, is_condensed)
                far = far_from_governing(block.item.id, block.item.entries)
                for each in places:
                    _collect(found, (e for e in each.entries if id(e) not in far), each.place)
            elif isinstance(block, Prose):
                values = (piece for piece in block.pieces if isinstance(piece, Working))
                notes = [note for value in values for note in value.warnings]
                _collect(found, notes, Place(chapter.number or "§", chapter.anchor))
    for finding in (*found["fail"].values(), *found["unverified"].values()):
        finding.entry = with_brief_reason(max(finding.checks, key=severity))
        finding.combinations = named_combinations(finding.checks, words["detail"])
    return Summary(elements, {kind: list(same.values()) for kind, same in found.items() if same})


class _Placed(NamedTuple):
    """An item or an element, with the entries that are in no element inside it."""

    place: Place
    part: Part | None
    entries: list[Entry]


def _places(
    place: Place, part: Part | None, entries: Sequence[Entry], shown: set[str]
) -> Iterator[_Placed]:
    """An element that is not `shown` leads to what holds it."""
    own: list[Entry] = []
    inner: list[Part] = []
    pending = list(entries)[::-1]
    while pending:
        entry = pending.pop()
        if not isinstance(entry, Part):
            own.append(entry)
        elif entry.role == "element":
            inner.append(entry)
        else:
            pending += entry.entries[::-1]
    yield _Placed(place, part, own)
    for each in inner:
        name = each.title if is_compared_code(each) else each.name
        are_marks = all(map(str.isidentifier, (*place.label.split("."), name)))
        anchor = part_anchor(each) if part_anchor(each) in shown else place.anchor
        within = Place(place.label + ("." if are_marks else " · ") + name, anchor)
        yield from _places(within, each, each.entries, shown)


def _rows(section: Section, places: list[_Placed], is_condensed: bool) -> list[Element]:
    """The item's own and, if it has several elements, one for each of them or of their groups."""
    item = section.item
    if not item.verdict.checks:
        return []
    groups: dict[Hashable, list[_Placed]] = {}
    for each in places[1:]:
        if each.part and has_checks(each.entries):
            groups.setdefault(each.part.group or each.part, []).append(each)
    inner = [_inner_row(group) for group in groups.values()]
    title = item.title if item.title != section.place.label else ""
    subject = item.subject
    if len(inner) == 1:
        only = inner.pop().subject  # it may add the steel, or be one of several pieces
        subject = only if only.startswith(subject) else subject
    if is_condensed and inner:
        inner = [row for row in inner if row.verdict.status is not Status.PASS]
        subject = subject if len(subject) <= _SHORT_SUBJECT else ""
    is_justified = any(excuses_in(each.entries) for each in places)
    own = Element(
        section.place, title, "" if inner else in_trade_names(subject), item.verdict, is_justified
    )
    return [own, *inner]


def _inner_row(group: list[_Placed]) -> Element:
    """A group goes by its name, and leads to the member that is worked out."""
    parts = {each.part: each.place for each in group if each.part}
    first = next((part for part in parts if not part.is_minor), next(iter(parts)))
    place, title = parts[first], "" if is_compared_code(first) else first.title
    if first.group:
        place, title = place._replace(label=in_trade_names(first.group)), ""
    subject = "; ".join(dict.fromkeys(part.subject for part in parts))
    is_justified = bool(excuses_in(flatten(parts)))
    title = title if title != first.name else ""
    return Element(
        place, title, in_trade_names(subject), verdict_of(parts), is_justified, is_inner=True
    )


def _collect(
    found: dict[str, dict[Hashable, Finding]], entries: Iterable[Entry], place: Place
) -> None:
    for entry in entries:
        key: Hashable
        if isinstance(entry, Check) and entry.status is Status.FAIL:
            kind, key = "fail", (place, entry.name)
        elif isinstance(entry, Check) and entry.status is Status.UNVERIFIED:
            kind, key = "unverified", (entry.name, entry.reason)
        elif isinstance(entry, Note) and (entry.excuse or entry.kind in _KINDS):
            kind, key = "justified" if entry.excuse else entry.kind, entry.text
        else:
            continue
        finding = found[kind].setdefault(key, Finding(entry))
        finding.places[place] = None
        if isinstance(entry, Check):
            finding.checks.append(entry)
