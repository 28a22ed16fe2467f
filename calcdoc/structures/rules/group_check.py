"""Checks every member of a structure: one by one, or by groups if it is large."""

import math
from collections.abc import Callable, Hashable, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeAlias

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.steel_input import GivenSteel
from calcdoc.progress import counted
from calcdoc.sheet import Check, Sheet, Status
from calcdoc.sheet.records import Note, Part, Piece
from calcdoc.sheet.verdicts import Verdict, severity
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.rules.force_sets import Picked, checked_forces
from calcdoc.structures.rules.member_check import MemberCheck, is_split
from calcdoc.structures.rules.screened_bar import Finding, ScreenedBar
from calcdoc.structures.rules.screening import Screening
from calcdoc.structures.rules.seismic_members import PART as SEISMIC
from calcdoc.structures.rules.states import MANY_STATES, Analysis

Screened: TypeAlias = dict[tuple[str, ...], list[ScreenedBar]]  # by the names of the bars

BOUND = "Cota superior de la relación"
# A structure is screened from this many bars times states, and its bars share from this many bars.
_MANY_SETS = 300
_MANY_BARS = 13
_BY_ENVELOPE = "Verificación de sus esfuerzos, o de una envolvente de los de barras iguales"


def is_screenable(layout: Layout, states: int) -> bool:
    """A plane structure with typed loads is not, since formulas may read any of its steps."""
    is_large = states > MANY_STATES or len(layout.members) * states >= _MANY_SETS
    return is_large and (layout.is_spatial or bool(layout.taken))


def is_screened(analysis: Analysis) -> bool:
    return is_screenable(analysis.problem.layout, len(analysis.sound))


def shares_checks(layout: Layout) -> bool:
    return not layout.is_beam and len(layout.members) >= _MANY_BARS


def is_bound(verdict: Verdict) -> bool:
    return bool(verdict.governing and verdict.governing.name == BOUND)


def can_be_screened(name: str, analysis: Analysis) -> bool:
    """One with `second_order` data of its own is weighed against the sway of each state."""
    member = analysis.problem.layout.members[name]
    return member.is_checked and member.given.second_order in (None, "included")


def groups_to_screen(analysis: Analysis, names: Sequence[str]) -> list[list[str]]:
    layout, groups = analysis.problem.layout, dict[Hashable, list[str]]()
    are_few = not shares_checks(layout)
    for name in (name for name in names if can_be_screened(name, analysis)):
        member, section = layout.members[name], analysis.sections[name].section
        steel = member.given.steel and member.given.steel.name
        shared = member.placement.group, member.placement.title, section, steel
        groups.setdefault(name if are_few or is_split(name, analysis) else shared, []).append(name)
    return list(groups.values())


def screened(
    checker: MemberCheck,
    scratch: Callable[[], Sheet],
    analysis: Analysis,
    names: Sequence[str],
    section: GivenSection | None = None,
    screen: Callable[[list[ScreenedBar]], Screening] = Screening,
) -> list[ScreenedBar]:
    """Screens one of those groups, with its own section or another."""

    def on(each: Analysis) -> list[ScreenedBar]:
        bars = [ScreenedBar(checker, scratch, n, each, section or each.sections[n]) for n in names]
        screen(bars).run()
        return bars

    own = on(analysis)
    if own[0].status is Status.PASS or not is_split(names[0], analysis):
        return own
    whole = on(analysis.joined)
    return whole if whole[0].status is Status.PASS else own


def check_members(
    s: Sheet, analysis: Analysis, checker: MemberCheck, known: Screened
) -> dict[str, Verdict]:
    """Gives each bar a part of its own. In a screened group most hold only a bound on their ratio,
    and their names are worked out when a formula reads them.

    It takes out of `known` the groups that sizing has screened already.
    """
    layout, writer = analysis.problem.layout, _Writer(s, analysis, checker)
    scratch = partial(s.scratch, sees="items")
    names = [name for name in analysis.structure.bars if name not in layout.purlins]
    groups = groups_to_screen(analysis, names) if is_screened(analysis) else []
    shared = {name for group in groups for name in group}
    with s.aside() as written:
        for group in counted("group", groups):
            bars = known.pop(tuple(group), None) or screened(checker, scratch, analysis, group)
            writer.write_group(bars)
        for name in counted("member", [name for name in names if name not in shared]):
            writer.write_alone(name)
    parts = {part.name: part for part in written if isinstance(part, Part)}
    s.place(*(parts[name] for name in names))
    return {name: writer.verdicts[name] for name in names}


class _Writer:
    def __init__(self, s: Sheet, analysis: Analysis, checker: MemberCheck) -> None:
        self._sheet, self._analysis, self._checker = s, analysis, checker
        self._scratch = partial(s.scratch, sees="items")
        self.verdicts: dict[str, Verdict] = {}

    def _part(self, name: str) -> AbstractContextManager[Sheet]:
        noun = "Tramo" if self._analysis.problem.layout.is_beam else "Barra"
        bar = self._analysis.structure.bars[name]
        title = f"{noun} {name}, de {bar.start} a {bar.end}"
        return self._sheet.part(name, title, "element", isolated=True)

    def write_alone(self, name: str) -> None:
        analysis, checker = self._analysis, self._checker
        with self._part(name) as part:
            checker.run(part, name, analysis)
            self.verdicts[name] = part.verdict
            if part.verdict.status is Status.PASS or not is_split(name, analysis):
                return
            checker.run(whole := self._scratch(), name, analysis.joined, analysis.sections[name])
            if whole.verdict.status is not Status.PASS:
                return
            part.discard()
        with self._part(name) as part:
            checker.run(part, name, analysis.joined)
        self.verdicts[name] = part.verdict

    def write_group(self, bars: list[ScreenedBar]) -> None:
        worked = _to_work_out(bars)
        for bar in worked[1:]:
            Screening([bar]).run()
        self._audit(bars, worked)
        for bar in (*worked, *(bar for bar in bars if bar not in worked)):
            analysis = bar.ready.analysis
            with self._part(bar.name) as part:
                if bar in worked:
                    self._checker.run(part, bar.name, analysis, picked=bar.picked)
                else:
                    _write_bound(part, bar, self.verdicts[worked[0].name])
                whole = partial(_in_full, self._sheet, self._checker, bar.name, analysis)
                part.complete_on_demand(whole, but=(SEISMIC,))
            self.verdicts[bar.name] = part.verdict

    def _audit(self, bars: list[ScreenedBar], worked: list[ScreenedBar]) -> None:
        """A key that the worked bars do not use may serve one with other forces."""
        seen = set(map(_Use.of, worked))
        for bar, own in zip(bars, map(_Use.of, bars), strict=True):
            if not any(each.covers(own) for each in seen):
                seen.add(own)
                self._checker.run(self._scratch(), bar.name, bar.ready.analysis, picked=bar.picked)


class _Use(NamedTuple):
    """A bar's keys, and the kinds of force that may call for them."""

    keys: str
    forces: frozenset[int]

    @classmethod
    def of(cls, bar: ScreenedBar) -> "_Use":
        table = bar.table
        acting = (table.N > 0, table.N < 0, table.M > 0, table.M < 0, table.M_y, table.T)
        forces = frozenset(index for index, each in enumerate(acting) if each.any())
        return cls(repr(dict(bar.ready.member.keys)), forces)

    def covers(self, other: "_Use") -> bool:
        return self.keys == other.keys and self.forces >= other.forces


def _to_work_out(bars: list[ScreenedBar]) -> list[ScreenedBar]:
    """The one with the greatest ratio, the worst with each finding that it does not have, and the
    one that moves most for each limit."""
    ranked = sorted(bars, key=lambda bar: (-bar.ratio, not bar.is_tried))
    worked, shown = ranked[:1], set[Finding](ranked[0].findings)
    for bar in ranked[1:]:
        if not bar.findings <= shown:
            worked.append(bar)
            shown |= bar.findings
    service = [(c, bar) for bar in ranked[::-1] for c in bar.checks.values() if c.kind == "service"]
    moving = {c.name: bar for c, bar in sorted(service, key=lambda pair: severity(pair[0]))}
    return list(dict.fromkeys([*worked, *moving.values()]))


def _write_bound(s: Sheet, bar: ScreenedBar, greatest: Verdict) -> None:
    """What the rest of the project needs of a bar that is not worked out."""
    assert bar.shown is not None
    s.subject = bar.shown.subject
    length = bar.ready.keys["length"].value  # that of a bar which is alike may differ by rounding
    for piece in bar.shown.recorded(Piece):
        is_whole = math.isclose(piece.length, length, rel_tol=1e-3)
        s.count(replace(piece, length=length) if is_whole else piece)
    for fact in filter(None, (bar.shown.own_fact(GivenSection), bar.shown.own_fact(GivenSteel))):
        s.publish(fact)
    s.place(*(note for note in bar.own.recorded(Note) if note.kind != "remark"))
    if any(isinstance(each, Part) and each.name == SEISMIC for each in bar.own.printed):
        s.attach(SEISMIC, bar.own.inside(SEISMIC))
    # A tie with the worked bar must not pass for the greater.
    most = math.inf if greatest.ratio is None else greatest.ratio * (1 - 1e-12)
    faults = [check for check in bar.checks.values() if check.status is not Status.PASS]
    for number, check in enumerate(faults, start=1):
        _restate(s, check, f"eta_{number}", most if check.kind != "detailing" else math.inf)
    bound = min(max(bar.bound, bar.ratio), most, math.inf if bar.status is Status.FAIL else 1)
    if 0 < bound < math.inf:
        s.given("eta_max", bound, 0, "Cota de su mayor relación", source=_BY_ENVELOPE)
        s.check("eta_max <= 1", BOUND)


def _restate(s: Sheet, check: Check, name: str, most: float) -> None:
    outer = s.combination, s.citation
    s.combination, s.citation = check.combination, check.citation
    if check.status is Status.UNVERIFIED:
        s.unverified(check.name, check.reason)
    elif check.ratio is None or check.ratio <= 1:
        s.fail(check.name, "Así resulta de su propia verificación.", kind=check.kind)
    else:
        ratio = min(check.ratio, most) if most > 1 + 1e-6 else check.ratio
        s.given(name, ratio, 0, "Relación", source="Verificación de la barra")
        s.check(f"{name} <= 1", check.name, kind=check.kind)
    s.combination, s.citation = outer


def _in_full(s: Sheet, checker: MemberCheck, name: str, analysis: Analysis) -> Sheet:
    """The bar's check under every set, with its own names, on a sheet that is not printed."""
    every, outer = checked_forces(analysis, name).sets, s.scratch(sees="items")
    sheet = Sheet(f"{s.key}.{name}", s.code, s.units, outer)
    checker.run(sheet, name, analysis, analysis.sections[name], Picked(every, every, len(every)))
    return sheet
