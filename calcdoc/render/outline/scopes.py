"""Chooses the elements, limit states and combinations that are worked out."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from calcdoc.project.calculation import Item
from calcdoc.sheet.records import Check, Entry, Part, Status, entries_of
from calcdoc.sheet.verdicts import severity, utilisation

# A limit state is near to governing with this share of the greatest ratio, and with this ratio.
NEAR, _LEAST_RATIO = 0.85, 0.6
_MOST_PASSING, _MOST_NOT_PASSING = 3, 4
# Past this many elements in one item, and always in a beam or a frame, only the governing one of
# each section is worked out. A fold works out as many.
FEW_ELEMENTS = 12


class Scope:
    """What an item or an element holds, but for the elements inside it.

    One that `is_terse` works out no limit state that merely comes near to governing, and one that
    `shows_service` works out its worst state of service.
    """

    def __init__(self, entries: Sequence[Entry], is_terse: bool, shows_service: bool) -> None:
        self.entries = entries
        self.checks: list[Check] = []
        self.combinations: list[Part] = []
        self._combination_of: dict[Check, Part | None] = {}
        self._gather(entries, None)
        chosen = self._chosen(1 if is_terse else _MOST_PASSING)
        if shows_service:  # a soil's pressure or a deflection is always asked for
            chosen += [check for check in self.worst if check.kind == "service"][:1]
        opened = {None, *map(self._combination_of.get, chosen)}
        self.closed = set(self.combinations) - opened
        self.in_sight = [check for check in self.checks if self._combination_of[check] in opened]
        self.worked = {*chosen, *filter(_must_be_read, self.in_sight)}

    @cached_property
    def worst(self) -> list[Check]:
        """Each limit state where it is worst, from the worst to the mildest."""
        found: dict[tuple[str, bool], Check] = {}
        for check in self.checks:
            state = check.name, check.status is Status.UNVERIFIED
            found[state] = max(found.get(state, check), check, key=severity)
        return sorted(found.values(), key=severity, reverse=True)

    def runs(self, opened: Iterable[Check] = ()) -> Iterator[tuple[Sequence[Entry], Part | None]]:
        """The entries of each part in sight, or that holds one of these checks, with that part."""
        closed = self.closed.difference(map(self._combination_of.get, opened))
        pending: list[tuple[Sequence[Entry], Part | None]] = [(self.entries, None)]
        while pending:
            run = pending.pop()
            yield run
            parts = (entry for entry in run[0] if isinstance(entry, Part))
            pending += ((p.entries, p) for p in parts if p.role != "element" and p not in closed)

    def _gather(self, entries: Iterable[Entry], combination: Part | None) -> None:
        for entry in entries:
            if type(entry) is Check:
                self.checks.append(entry)
                self._combination_of[entry] = combination
            elif type(entry) is Part and entry.role != "element":
                opens, count = combination is None and entry.role == "combination", len(self.checks)
                self._gather(entry.entries, entry if opens else combination)
                if opens and len(self.checks) > count:
                    self.combinations.append(entry)

    def _chosen(self, most: int) -> list[Check]:
        """What fails, the greatest ratio of all and of strength, and those that come near it.

        Another combination is opened only for a failure, or for service.
        """
        rated = [c for c in self.worst if c.comparison and c.kind != "detailing"]
        rated.sort(key=utilisation, reverse=True)
        chosen = [check for check in self.worst if check.status is Status.FAIL][:_MOST_NOT_PASSING]
        chosen += [*rated[:1], *[check for check in rated if check.kind == "strength"][:1]]
        opened = {None, *map(self._combination_of.get, chosen)}
        least = max(NEAR * utilisation(rated[0]), _LEAST_RATIO) if rated else 0
        for check in rated[1:most]:
            is_at_hand = check.kind == "service" or self._combination_of[check] in opened
            chosen += [check] if is_at_hand and utilisation(check) >= least else []
        return chosen or self.worst[:1]


def _must_be_read(check: Check) -> bool:
    """A user's own, and one that does not pass or that has a reason to tell."""
    return bool(check.where or check.reason or not check.comparison) or check.status != Status.PASS


def is_element(entry: Entry) -> bool:
    return isinstance(entry, Part) and entry.role == "element"


def is_structure(item: Item) -> bool:
    return item.kind in ("beam", "frame")


def own_entries(entries: Sequence[Entry]) -> Iterator[Entry]:
    """In order and out of their parts, but for those of the elements among them."""
    pending = list(entries)[::-1]
    while pending:
        if type(entry := pending.pop()) is not Part:
            yield entry
        elif entry.role != "element":
            pending += entry.entries[::-1]


def worked_elements(item: Item) -> list[Part]:
    lesser = set(lesser_elements(item.entries, 0 if is_structure(item) else FEW_ELEMENTS))
    parts = (entry for entry in item.entries if isinstance(entry, Part) and is_element(entry))
    return [part for part in parts if not (part.is_minor or part in lesser)]


def lesser_elements(entries: Iterable[Entry], few: int) -> list[Part]:
    """Of more than a few elements in no group: those that neither fail nor govern their section."""
    elements = [e for e in entries if isinstance(e, Part) and e.role == "element" and not e.group]
    if len(elements) <= few:
        return []
    ranks = {part: rank(part.entries) for part in elements}
    worst: dict[str, Part] = {}
    for part in elements:
        worst[part.subject] = max(worst.get(part.subject, part), part, key=ranks.__getitem__)
    return [part for part in elements if part is not worst[part.subject] and not ranks[part][0]]


def rank(entries: Sequence[Entry]) -> tuple[bool, float]:
    """Whether any check fails, and the greatest ratio."""
    checks = entries_of(Check, entries)
    ratios = (utilisation(check) for check in checks if check.kind != "detailing")
    return any(check.status is Status.FAIL for check in checks), max(ratios, default=-math.inf)
