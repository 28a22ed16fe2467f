"""Chooses the sections of a structure, analysing it again whenever one changes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.sheet import Check, Sheet, Status
from calcdoc.sheet.verdicts import utilisation
from calcdoc.structures.model.candidates import Candidates
from calcdoc.structures.model.layout import Sections
from calcdoc.structures.rules import sizing
from calcdoc.structures.rules.elastic import Problem
from calcdoc.structures.rules.group_check import Screened, can_be_screened, is_screened, screened
from calcdoc.structures.rules.member_check import MemberCheck, is_split
from calcdoc.structures.rules.seismic_response import failures
from calcdoc.structures.rules.sizing import Choice, Trial
from calcdoc.structures.rules.soundness import STABILITY
from calcdoc.structures.rules.states import Analysis

_ROUNDS = 5
# A lighter section is worth a new analysis if, with the present forces, its ratio is below this.
_PROMISING = 1.15
_MOST_ATTEMPTS = 6
_STIFFER = 1.25


class Sizer:
    """Sizes each group: a member, or those that share a section. A section goes by its index."""

    def __init__(
        self, problem: Problem, checker: MemberCheck, scratch: Callable[[], Sheet]
    ) -> None:
        self._problem, self._checker, self._scratch = problem, checker, scratch
        self._candidates: dict[str, Candidates] = {}
        self._members: dict[str, list[str]] = {}
        for name, member in problem.layout.members.items():
            if member.candidates:
                self._candidates[member.sized_with] = member.candidates
                self._members.setdefault(member.sized_with, []).append(name)
        self._analyses: dict[tuple[int, ...], Analysis] = {}
        self._trials: dict[tuple[Analysis, str, str], Trial] = {}
        self._weakest: dict[str, str] = {}  # the member that failed last is sizing.tried first
        self._unavoidable: dict[str, frozenset[str]] = {}
        self._chosen = {group: self._last(group) for group in self._candidates}
        self._links = problem.layout.links
        self._heaviest = self._analysis()
        self.screened: Screened = {}  # the groups that it has checked in its last analysis

    def choose(self) -> Analysis:
        """Gives the analysis with sections that pass, none of which can be the next lighter."""
        for group, candidates in self._candidates.items():
            estimate = partial(self._check_group, self._heaviest, group)
            self._unavoidable[group] = sizing.unavoidable_in(candidates, estimate)
        if self._candidates and not self._heaviest.failed:
            self._follow_the_forces()
            self._strengthen()
            while sum(map(self._lighten, self._candidates)):
                pass
        return self._analysis()

    def choices(self) -> Iterator[Choice]:
        """Gives what `choose` took for each group."""
        for group, index in self._chosen.items():
            names = self._members[group]
            subject = ", ".join(names) if len(names) <= 4 else f"{names[0]} a {names[-1]}"
            subject *= len(names) < len(self._problem.layout.members)
            attempt, unavoidable = partial(self._attempt, group), self._unavoidable[group]
            yield Choice(self._candidates[group], index, attempt, unavoidable, subject)

    def _follow_the_forces(self) -> None:
        """Every group at once takes what its present forces ask for, until nothing changes."""
        seen = [self._chosen]
        while len(seen) <= _ROUNDS and not (analysis := self._analysis()).failed:
            found = {group: self._estimate(analysis, group) for group in self._chosen}
            self._chosen = {g: self._chosen[g] if i is None else i for g, i in found.items()}
            if self._chosen in seen:
                return
            seen.append(self._chosen)

    def _strengthen(self) -> None:
        """Groups that fail grow. If what fails cannot grow, the rest do, where that would help."""
        while True:
            analysis = self._analysis()
            growing = [group for group in self._chosen if self._chosen[group] < self._last(group)]
            failing = [group for group in growing if not self._serves(analysis, group)]
            if not growing or not (failing or self._spoilt(self._heaviest, analysis)):
                return
            grown = {group: self._grown(analysis, group) for group in failing}
            self._chosen = self._chosen | (grown or {g: self._stiffer(g) for g in growing})

    def _grown(self, analysis: Analysis, group: str) -> int:
        start = self._chosen[group] + 1
        estimate = None if analysis.failed else self._estimate(analysis, group, start)
        return self._stiffer(group) if estimate is None else estimate

    def _stiffer(self, group: str) -> int:
        inertia = [each.section.properties["I_x"] for each in self._candidates[group].sections]
        index = self._chosen[group]
        later = range(index + 1, len(inertia))
        return next((i for i in later if inertia[i] > _STIFFER * inertia[index]), later[-1])

    def _lighten(self, group: str) -> bool:
        present, index = self._analysis(), self._chosen[group]
        if not self._serves(present, group):
            return False
        promising = (i for i in range(index - 1) if self._is_promising(present, group, i))
        for lighter in (*islice(promising, _MOST_ATTEMPTS), *[index - 1] * (index > 0)):
            if self._attempt(group, lighter).serves(self._unavoidable[group]):
                self._chosen = self._chosen | {group: lighter}
                return True
        return False

    def _is_promising(self, analysis: Analysis, group: str, index: int) -> bool:
        if self._yields(analysis, group, index, _PROMISING):
            return False
        trial = self._check_group(analysis, group, index)
        greatest = max(map(utilisation, trial.checks), default=0)
        return trial.error is None and greatest < _PROMISING

    def _attempt(self, group: str, index: int) -> Trial:
        """Analyses with that section. It must not spoil any member that passes as things are."""
        analysis = self._analysis({group: index})
        if analysis.failed:
            return self._unstable()
        own = self._check_group(analysis, group, index)
        if not own.serves(self._unavoidable[group]):
            return own
        return self._spoilt(self._analysis(), analysis) or own

    def _unstable(self) -> Trial:
        sheet = self._scratch()
        sheet.fail(STABILITY, "Es inestable.")
        return Trial(sheet.verdict.checks)

    def _spoilt(self, before: Analysis, after: Analysis) -> Trial | None:
        """The checks of a member that passes in one analysis, and not in the other.

        Heavier neighbours could save a truss bar of a given section only by being ballast.
        """
        if self._problem.earthquake and after is not before and not after.failed:
            swaying = failures(after)
            if swaying and not failures(before):
                return Trial(swaying)
        for name, member in self._problem.layout.members.items() if after is not before else ():
            if name in self._links and not (member.candidates or member.service):
                continue
            now = self._check(after, name, after.sections[name])
            if not now.serves(frozenset()):
                then = self._check(before, name, before.sections[name])
                allowed = then.unverified.union(self._unavoidable.get(member.sized_with, ()))
                if then.serves(then.unverified) and not now.serves(allowed):
                    renamed = (replace(each, name=f"{each.name} de {name}") for each in now.checks)
                    return Trial(tuple(renamed), now.error)
        return None

    def _serves(self, analysis: Analysis, group: str) -> bool:
        trial = self._check_group(analysis, group, self._chosen[group])
        return not analysis.failed and trial.serves(self._unavoidable[group])

    def _estimate(self, analysis: Analysis, group: str, start: int = 0) -> int | None:
        """Gives the first section that serves with the forces of that analysis, if one does."""
        unavoidable, last = self._unavoidable[group], self._last(group)
        attempt = partial(self._check_group, analysis, group)
        if attempt(last).objection(unavoidable) and attempt(last // 2).objection(unavoidable):
            start = max(start, last - 20)  # the heaviest is not always the stiffest
        while start < last and self._yields(analysis, group, start):
            start += 1
        index = sizing.first_that_serves(self._candidates[group], attempt, unavoidable, start)
        return index if attempt(index).serves(unavoidable) else None

    def _yields(self, analysis: Analysis, group: str, index: int, margin: float = 1) -> bool:
        sections = self._candidates[group].sections
        return yields(analysis, self._members[group], sections[index], margin)

    def _check_group(self, analysis: Analysis, group: str, index: int) -> Trial:
        """Checks a group with the forces of that analysis, up to the first member that fails."""
        checks: list[Check] = []
        weakest = self._weakest.get(group)
        for name in sorted(self._members[group], key=lambda name: name != weakest):
            trial = self._check(analysis, name, self._candidates[group].sections[index])
            checks += trial.checks
            if not trial.serves(trial.unverified):
                self._weakest[group] = name
                return Trial(tuple(checks), trial.error)
        return Trial(tuple(checks))

    def _check(self, analysis: Analysis, name: str, section: GivenSection) -> Trial:
        def run() -> tuple[Check, ...]:
            if is_screened(analysis) and can_be_screened(name, analysis):
                (bar,) = screened(self._checker, self._scratch, analysis, [name], section)
                return tuple(bar.checks.values())
            self._checker.run(sheet := self._scratch(), name, analysis, section)
            if sheet.verdict.status is not Status.PASS and is_split(name, analysis):
                self._checker.run(whole := self._scratch(), name, analysis.joined, section)
                sheet = whole if whole.verdict.status is Status.PASS else sheet
            return sheet.verdict.checks

        key = (analysis, name, section.section.name)
        if key not in self._trials:
            self._trials[key] = sizing.tried(run)
        return self._trials[key]

    def _analysis(self, changes: dict[str, int] | None = None) -> Analysis:
        chosen = self._chosen | (changes or {})
        key = tuple(chosen.values())
        if key not in self._analyses:
            self._analyses[key] = Analysis(self._problem, self._sections(chosen))
        return self._analyses[key]

    def _sections(self, chosen: dict[str, int]) -> Sections:
        return {
            name: member.candidates.sections[chosen[member.sized_with]]
            if member.candidates
            else member.given.section
            for name, member in self._problem.layout.members.items()
        }

    def _last(self, group: str) -> int:
        return len(self._candidates[group].sections) - 1


def yields(
    analysis: Analysis, names: Iterable[str], section: GivenSection, margin: float = 1
) -> bool:
    """Whether the forces of a bar are past the fully plastic section, which no code allows."""
    properties = section.section.properties
    for name in names if analysis.sound else ():
        stress = margin * analysis.problem.layout.members[name].highest_yield_stress
        forces = analysis.envelope(name)
        axial, moment = abs(forces.N).max(), abs(forces.M).max()
        if axial > stress * properties["A"] or moment > stress * properties["Z_x"]:
            return True
    return False
