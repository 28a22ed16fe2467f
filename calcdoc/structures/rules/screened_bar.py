"""One bar in a screening: its forces, what it has in common with others, and what was found."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.sheet import Check, Sheet, Status, Working
from calcdoc.sheet.records import Note
from calcdoc.sheet.verdicts import severity, utilisation, worst
from calcdoc.structures.model.inputs import SERVICE_KEYS
from calcdoc.structures.rules.force_sets import ForceSet, Picked, checked_forces, holds_second_order
from calcdoc.structures.rules.member_check import MemberCheck, Ready
from calcdoc.structures.rules.spare_torques import spare_torques
from calcdoc.structures.rules.states import Analysis

_MOVEMENTS = ("total", "variable", "active", "quasi_permanent", "value")
_LENGTHS = ("k_x", "k_y", "L_x", "L_y")


class Finding(NamedTuple):
    """A check that does not pass or, with the status of a pass, a state that is justified.

    One that `is_of_the_member`, such as its slenderness, depends on its greatest forces alone.
    """

    name: str
    status: Status
    is_of_the_member: bool = False

    @property
    def is_gap(self) -> bool:
        return self.status is Status.UNVERIFIED


def findings_on(s: Sheet) -> Iterator[Finding]:
    for check in s.verdict.checks:
        if check.status is not Status.PASS:
            is_of_the_member = check.kind == "detailing" and not check.combination
            yield Finding(check.name, check.status, is_of_the_member)
    yield from (Finding(note.excuse.state, Status.PASS) for note in s.recorded(Note) if note.excuse)


def rated(checks: Iterable[Check]) -> list[Check]:
    """Those that count in an element's ratio."""
    sized = (check for check in checks if check.ratio is not None or check.status is Status.FAIL)
    return [check for check in sized if check.kind != "detailing"]


class ScreenedBar:
    """`checks` holds the worst that its sets gave for each limit state, and `bound` the most that
    the others can give. `own` has what the model says of it, and `shown` any run of its check."""

    def __init__(
        self,
        checker: MemberCheck,
        scratch: Callable[[], Sheet],
        name: str,
        analysis: Analysis,
        section: GivenSection,
    ) -> None:
        self.name, self._checker, self._scratch = name, checker, scratch
        self._is_built = bool(analysis.problem.layout.members[name].built)
        self.table = checked_forces(analysis, name)
        self.total, self.own = len(self.table.N), scratch()
        picked = Picked([], self._telling(analysis), self.total)
        self.ready, self._adjust = checker.prepare(self.own, name, analysis, section, picked)
        self._telling_sets = picked.telling
        # An earthquake may add sets of its own, which no envelope holds.
        self.is_odd = not self.total or len(self.ready.every) > len(picked.telling)
        self.checks: dict[tuple[str, Status], Check] = {}
        self.findings: set[Finding] = set()
        self.status, self.ratio, self.bound = Status.PASS, 0.0, 0.0
        self.shown: Sheet | None = None
        self.is_tried = False
        self._rows: dict[str, int] = {}
        self._worst_rows: list[int] = []
        self._learn(self.own, [])

    def check(self, ready: Ready, sets: list[ForceSet], *, with_rivals: bool) -> Sheet:
        self._checker.try_sets(sheet := self._scratch(), ready, sets, with_rivals=with_rivals)
        sheet.forget_parts()
        self.shown = self.shown or sheet
        return sheet

    def try_rows(self, rows: Sequence[int], *, with_rivals: bool = True) -> list[int]:
        """Checks those sets, with the ones that settle its slenderness, and gives them all."""
        rows = sorted({*rows, *self._anchors})
        sets = [self.table.row(row) for row in rows]
        self._rows |= {each.name: row for each, row in zip(sets, rows, strict=True)}
        with_rivals |= not self.is_tried
        self._learn(self.check(self.ready, self._adjust(sets), with_rivals=with_rivals), rows)
        self.is_tried = True
        return rows

    def _learn(self, s: Sheet, rows: list[int]) -> None:
        verdict, found = s.verdict, set(findings_on(s))
        ratio = max(map(utilisation, rated(verdict.checks)), default=0)
        if ratio > self.ratio or not found <= self.findings:
            self._worst_rows += rows
        for check in verdict.checks:
            key = check.name, check.status
            self.checks[key] = max(self.checks.get(key, check), check, key=severity)
        self.findings |= found
        self.status, self.ratio = worst((self.status, verdict.status)), max(self.ratio, ratio)

    @property
    def picked(self) -> Picked:
        """The sets that gave its ratio and its faults, and those of its greatest forces."""
        deciding = [max(rated(self.checks.values()), key=utilisation, default=None)]
        deciding += [check for check in self.checks.values() if check.status is not Status.PASS]
        named = [self._rows.get(check.combination, -1) for check in deciding if check]
        is_justified = any(each.status is Status.PASS for each in self.findings)
        # A rival reading or a chord's check does not tell its set by name.
        rows = self._worst_rows if -1 in named or is_justified else named
        sets = [self.table.row(row) for row in sorted({*rows, *self._extremes})]
        return Picked(sets, self._telling_sets, self.total)

    @cached_property
    def _anchors(self) -> list[int]:
        """The rows of its greatest compression and tension, and a bent one if these are not."""
        if not self.total:
            return []
        N, bending = self.table.N, np.abs(self.table.M).max(axis=1) + self.table.M_y
        rows = [self._greatest(N * sign) for sign in (-1, 1) if (N * sign).max() > 0]
        if self._is_built and self.table.T.any():  # whether it is a trace is settled for them all
            rows.append(self._greatest(self.table.T))
        is_enough = rows and (bending[rows].any() or not bending.any())
        return rows if is_enough else [*rows, self._greatest(bending)]

    @cached_property
    def _extremes(self) -> list[int]:
        table = self.table
        if not self.total:
            return []
        forces = (table.M.max(axis=1), -table.M.min(axis=1), table.M_y, table.V, table.V_x, table.T)
        return [*self._anchors, *(self._greatest(each) for each in forces if each.max() > 0)]

    def _greatest(self, values: Any) -> int:
        """Of those that tie, the first: a state comes before its first-order twin."""
        return int((values >= values.max() * (1 - 1e-9)).argmax())

    def _telling(self, analysis: Analysis) -> list[ForceSet]:
        """Its extreme sets and, if its buckling lengths need them, one for each combination."""
        table, problem = self.table, analysis.problem
        rows, is_bent = set(self._extremes), table.M.any(axis=1) | (table.M_y > 0)
        if problem.layout.order == 1 and is_bent.any():  # there each critical factor is needed
            bent = np.flatnonzero(is_bent).tolist()
            rows.add(min(bent, key=lambda row: table.states[int(table.of_state[row])].critical))
            rows.add(min(bent, key=table.N.__getitem__))
        sets = [table.row(row) for row in sorted(rows)]
        keys = problem.layout.members[self.name].keys
        if problem.layout.is_spatial and problem.is_direct and keys.keys().isdisjoint(_LENGTHS):
            return sets
        pushed, none = np.flatnonzero(table.N < 0), np.zeros(table.M.shape[1])
        states = (table.states[index] for index in table.of_state[pushed].tolist())
        pairs = zip(states, table.N[pushed].tolist(), strict=True)
        one = {state.combination.name: (state, N) for state, N in pairs}
        return [*sets, *(ForceSet(each.name, each, N, 0, none) for each, N in one.values())]

    @cached_property
    def likeness(self) -> Hashable:
        """All that its check reads, but for its forces and its movements."""
        member, analysis, _, keys, _ = self.ready
        own = {key: value for key, value in keys.items() if key not in (*SERVICE_KEYS, "section")}
        # What the frame holds against a typed length is another length.
        rivals = [
            [getattr(each.inputs, key) for key in _LENGTHS]
            for each in (self._checker.rivals_in_frame(self._scratch(), self.ready))
        ]
        flags = self.name in spare_torques(analysis), holds_second_order(self.name, analysis)
        built = member.built and (member.built.is_turned, bool((self.table.N < 0).any()))
        return _frozen([own, rivals, *flags, built])

    @cached_property
    def _service(self) -> dict[tuple[str, str], Any]:
        given = {key: self.ready.keys[key] for key in SERVICE_KEYS if key in self.ready.keys}
        return {(key, inner): own for key, keys in given.items() for inner, own in keys.items()}

    @property
    def movements(self) -> list[float]:
        return [own.value for (_, key), own in self._service.items() if key in _MOVEMENTS]

    @property
    def limits(self) -> Hashable:
        """What its movements are held against."""
        limits = {path: path[1] in _MOVEMENTS or own for path, own in self._service.items()}
        return _frozen([limits, self.ready.member.keys], exactly=True)

    @property
    def has_camber(self) -> bool:
        return any(key == "camber" for _, key in self._service)


def worst_of(alike: Sequence[ScreenedBar]) -> Ready:
    """A bar with the greatest of their lengths, which differ by rounding, and no movements."""
    keys = {key: own for key, own in alike[0].ready.keys.items() if key not in SERVICE_KEYS}
    for key in (key for key, own in keys.items() if isinstance(own, Working)):
        keys[key] = max((bar.ready.keys[key] for bar in alike), key=lambda own: own.value)
    return alike[0].ready._replace(keys=keys)


def _frozen(data: object, *, exactly: bool = False) -> Hashable:
    if isinstance(data, Working):
        return f"{data.value:.9g}" if exactly else f"{data.value:.3e}"
    if isinstance(data, Mapping):
        return tuple((key, _frozen(own, exactly=exactly)) for key, own in data.items())
    if isinstance(data, list | tuple):
        return tuple(_frozen(own, exactly=exactly) for own in data)
    return data if isinstance(data, str | None) else repr(data)
