"""Chooses the sections of a large structure, with one whole analysis if its guesses hold.

Every group at once takes the lightest section that its leading bars ask for, in an analysis of the
leading combinations, until nothing changes. What the whole then fails in joins the leaders.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import count
from typing import Any, TypeAlias

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.progress import counted, doing
from calcdoc.sheet import Check, Sheet, Status
from calcdoc.sheet.verdicts import utilisation
from calcdoc.structures.rules import sizing
from calcdoc.structures.rules.elastic import Problem
from calcdoc.structures.rules.group_check import (
    groups_to_screen,
    is_screenable,
    screened,
    shares_checks,
)
from calcdoc.structures.rules.leaders import leaders_of
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.resizing import Sizer, yields
from calcdoc.structures.rules.screened_bar import ScreenedBar
from calcdoc.structures.rules.screening import Glance, Screening
from calcdoc.structures.rules.seismic_response import failures
from calcdoc.structures.rules.sizing import Trial
from calcdoc.structures.rules.spare_torques import assume_alike
from calcdoc.structures.rules.states import Analysis

# A section that failed by more than this is not tried again with forces that have changed little.
_HOPELESS = 1.3

_Screen: TypeAlias = Callable[[list[ScreenedBar]], Screening]
_FAULTS: _Screen = partial(Screening, floor=1)
_FIRST_FAULT: _Screen = partial(Screening, floor=1, is_hasty=True)


class GroupSizer(Sizer):
    def __init__(
        self, problem: Problem, checker: MemberCheck, scratch: Callable[[], Sheet]
    ) -> None:
        super().__init__(problem, checker, scratch)
        self._leaders, ultimate, service = leaders_of(self._heaviest, self._members)
        self._few = replace(problem.combinations, ultimate=ultimate, service=service)
        # By group and section: why it is not taken, for good if its own analysis `refused` it.
        self._objections: dict[tuple[str, int], Trial] = {}
        self._refused: set[tuple[str, int]] = set()
        self._least_inertia = dict.fromkeys(self._members, 0.0)
        self._watched: list[str] = []  # bars that fail unless other groups are stiffer
        self._sound: dict[str, int] = {}  # the last choice with which nothing like that happened
        self._whole = self._heaviest
        self._last_analysis: tuple[object, Analysis] = None, self._heaviest

    def choose(self) -> Analysis:
        with doing("sizing, first guess"):
            heaviest = self._on_few()
            is_sound = not heaviest.failed
            for group in self._members if is_sound else ():
                attempt = partial(self._held, heaviest, group)
                self._unavoidable[group] = sizing.unavoidable_in(self._candidates[group], attempt)
                self._chosen[group] = self._guess(group, partial(attempt, screen=Glance))
        rounds = count(1)
        while True:
            while is_sound:
                with doing(f"sizing, round {next(rounds)}"):
                    if not (self._moves() or self._finds_leaders(self._on_few())):
                        break
            with doing("sizing, with every combination"):
                self._whole.forget()
                whole = self._whole = self._on_few().under(self._problem.combinations)
                self._last_analysis[1].forget()
                if not self._review(whole) or not is_sound:
                    return whole

    def _attempt(self, group: str, index: int) -> Trial:
        earlier = self._objections.get((group, index))
        if earlier and index == self._chosen[group]:
            return earlier
        trial = self._held(self._whole, group, index, _FAULTS)
        return earlier if earlier and trial.serves(self._unavoidable[group]) else trial

    def _on_few(self, chosen: dict[str, int] | None = None) -> Analysis:
        chosen = chosen or self._chosen
        key = (*chosen.values(), len(self._few.ultimate), len(self._few.service))
        known, last = self._last_analysis
        if key == known:
            return last
        if (sections := self._sections(chosen)) == last.sections:
            analysis = last.under(self._few)
        else:
            analysis = Analysis(replace(self._problem, combinations=self._few), sections)
            if last.sections is not self._heaviest.sections:
                assume_alike(analysis, last)
        last.forget()
        self._last_analysis = key, analysis
        return analysis

    def _guess(self, group: str, attempt: sizing.Attempt) -> int:
        """By halving, as if a heavier section were always stronger."""
        serves = lambda index: attempt(index).serves(self._unavoidable[group])  # noqa: E731
        return bisect_left(range(self._last(group)), True, key=serves)

    def _moves(self) -> bool:
        """Gives every group what the present forces ask for, and says whether any changed."""
        before, analysis = self._chosen, self._on_few()
        if trouble := self._trouble(analysis):
            self._stiffen(analysis, trouble)
        else:
            self._sound = before
        if self._chosen == before and not analysis.failed:
            self._chosen = {g: self._lightest(analysis, g) for g in counted("group", before)}
        return self._chosen != before

    def _lightest(self, analysis: Analysis, group: str) -> int:
        present, unavoidable = self._chosen[group], self._unavoidable[group]
        if not (own := self._held(analysis, group, present)).serves(unavoidable):
            self._refuse(group, own)
        sections, usable = self._candidates[group].sections, self._last(group)
        for index, section in enumerate(sections):
            if (group, index) in self._refused:
                continue
            if index == present:
                return index
            # The next lighter is always tried, since the memoria says why it does not serve.
            if index != present - 1 and self._is_hopeless(analysis, group, index, section):
                continue
            trial = self._objections[group, index] = self._held(analysis, group, index)
            if trial.serves(unavoidable):
                return index
            usable = usable if trial.error else index
        return max(usable, present)

    def _is_hopeless(
        self, analysis: Analysis, group: str, index: int, section: GivenSection
    ) -> bool:
        if index == self._last(group):
            return False
        earlier = self._objections.get((group, index), Trial())
        worst = earlier.objection(self._unavoidable[group])
        return (
            section.section.properties["I_x"] < self._least_inertia[group]
            or bool(earlier.error or (worst and utilisation(worst) > _HOPELESS))
            or yields(analysis, self._leaders[group], section)
        )

    def _refuse(self, group: str, trial: Trial) -> None:
        """A movement cannot fall faster than the inertia grows."""
        index = self._chosen[group]
        self._refused.add((group, index))
        self._objections[group, index] = trial
        moved = (c.ratio or 0 for c in trial.checks if c.kind == "service")
        if (ratio := max(moved, default=0)) > 1:
            least = ratio * self._inertia(group)
            self._least_inertia[group] = max(self._least_inertia[group], least)

    def _trouble(self, analysis: Analysis) -> Trial | None:
        """What is wrong with the structure as a whole, and was not with the heaviest sections."""
        if analysis.failed:
            return self._unstable()
        if self._problem.earthquake and (swaying := failures(analysis)) and self._is_stiff_enough:
            return Trial(swaying)
        for name in self._watched:
            checks = self._checks(analysis, [name]).checks
            if failed := [check for check in checks if check.status is Status.FAIL]:
                return Trial(tuple(replace(c, name=f"{c.name} de {name}") for c in failed))
        return None

    @cached_property
    def _is_stiff_enough(self) -> bool:
        return not failures(self._heaviest)

    def _stiffen(self, analysis: Analysis, why: Trial) -> None:
        """Of the groups that have just shrunk, if any did, those that buckle grow. Failing those
        the bent ones do, and then any."""
        growing = [group for group, index in self._chosen.items() if index < self._last(group)]
        growing = [g for g in growing if self._chosen[g] < self._sound.get(g, 0)] or growing
        buckling = {bar for each in analysis.buckled for bar in each.drivers}
        drivers = [group for group in growing if buckling.intersection(self._members[group])]
        bent = [group for group in growing if self._members[group][0] not in self._links]
        for group in drivers or bent or growing:
            self._refuse(group, Trial(why.checks))
            self._least_inertia[group] = max(self._least_inertia[group], self._inertia(group))
            self._chosen = self._chosen | {group: self._stiffer(group)}

    def _inertia(self, group: str) -> float:
        return self._candidates[group].sections[self._chosen[group]].section.properties["I_x"]

    def _finds_leaders(self, analysis: Analysis) -> bool:
        """Checks every bar of the groups, and says whether one fails that did not lead."""
        found = False
        for group in counted("group", self._members) if not analysis.failed else ():
            others = [name for name in self._members[group] if name not in self._leaders[group]]
            found |= self._lead(group, self._by_bar(analysis, others, screen=_FAULTS))
        return found

    def _lead(self, group: str, trials: dict[str, Trial]) -> bool:
        """Makes a leader of the worst bar for each limit state that fails."""
        worst: dict[str, tuple[float, str]] = {}
        for name, trial in trials.items():
            if check := trial.objection(self._unavoidable[group]):
                own = utilisation(check), name
                worst[check.name] = max(own, worst.get(check.name, own))
        new = [name for _, name in worst.values() if name not in self._leaders[group]]
        self._leaders[group] = [*dict.fromkeys([*new, *self._leaders[group]])]
        return bool(new)

    def _review(self, whole: Analysis) -> bool:
        """Checks everything, and says whether what fails gives reason to go on."""
        self.screened.clear()
        known = self._few
        self._add_combinations(whole, (state.name for state in whole.failed))
        if whole.failed and self._few is not known:
            return True
        names = [name for name in whole.structure.bars if name not in self._problem.layout.purlins]
        trials, goes_on = self._by_bar(whole, names, keeps=True), False
        checks = (check for trial in trials.values() for check in trial.checks)
        failing = [check for check in checks if check.status is not Status.PASS]
        self._add_combinations(whole, (check.combination for check in failing))
        if any(check.kind == "service" and check.status is Status.FAIL for check in failing):
            self._few = replace(self._few, service=self._problem.combinations.service)
        for group, members in self._members.items():
            trial = Trial(tuple(check for name in members for check in trials[name].checks))
            self._objections[group, self._chosen[group]] = trial
            unavoidable = self._unavoidable.setdefault(group, frozenset())
            if not trial.serves(unavoidable) and self._chosen[group] < self._last(group):
                self._lead(group, {name: trials[name] for name in members})
                self._refuse(group, trial)
                goes_on = True
        return not whole.failed and (goes_on or self._watches(trials))

    def _add_combinations(self, whole: Analysis, names: Iterable[str]) -> None:
        """Those of the states with these names, or of whose sets these are the names."""
        states = {state.name: state for state in whole.ultimate}
        service = {state.name: state for state in whole.service}
        for name in dict.fromkeys(names):
            kind = "service" if name in service else "ultimate"
            state = states.get(name) or service.get(name) or states.get(name.rpartition("_")[0])
            own = getattr(self._few, kind)
            if state and all(each.factors != state.combination.factors for each in own):
                more: dict[str, Any] = {kind: [*own, state.combination._replace(variants=())]}
                self._few = replace(self._few, **more)

    def _watches(self, trials: dict[str, Trial]) -> bool:
        """Notes the worst failing bar that the heaviest sections would save, if there is one.

        They could save a truss bar of a given section only by being ballast.
        """
        members = self._problem.layout.members
        ratios = {
            name: max(map(utilisation, failed))
            for name, trial in trials.items()
            if (failed := [check for check in trial.checks if check.status is Status.FAIL])
            and (name not in self._links or members[name].service)
        }
        by_group = {members[n].sized_with: n for n in sorted(ratios, key=ratios.__getitem__)}
        if not (new := [name for name in by_group.values() if name not in self._watched]):
            return False
        heaviest = self._on_few({group: self._last(group) for group in self._chosen})
        saved = [
            name
            for name in new
            if all(c.status is not Status.FAIL for c in self._checks(heaviest, [name]).checks)
        ]
        self._watched += saved
        return bool(saved)

    def _held(
        self, analysis: Analysis, group: str, index: int, screen: _Screen = _FIRST_FAULT
    ) -> Trial:
        """Checks the group's leaders with that section, and with the forces of the analysis.

        Its movements count only with the section that was analysed.
        """
        section, checks = self._candidates[group].sections[index], list[Check]()
        leaders = self._leaders[group]
        is_analysed = analysis.sections[leaders[0]] is section
        for name in leaders:
            trial = self._checks(analysis, [name], section, _FAULTS if is_analysed else screen)
            own = [c for c in trial.checks if is_analysed or c.kind != "service"]
            checks += own
            if trial.error or any(check.status is Status.FAIL for check in own):
                self._leaders[group] = [name, *(other for other in leaders if other != name)]
                if not is_analysed:
                    return Trial(tuple(checks), trial.error)
        return Trial(tuple(checks))

    def _checks(
        self,
        analysis: Analysis,
        names: Sequence[str],
        section: GivenSection | None = None,
        screen: _Screen = _FAULTS,
    ) -> Trial:
        def run() -> list[Check]:
            trials = self._by_bar(analysis, names, section, screen).values()
            return [check for trial in trials for check in trial.checks]

        return sizing.tried(run)

    def _by_bar(
        self,
        analysis: Analysis,
        names: Sequence[str],
        section: GivenSection | None = None,
        screen: _Screen = Screening,
        *,
        keeps: bool = False,
    ) -> dict[str, Trial]:
        """The checks that were made of each bar, among which are all the faults that decide it."""
        found: dict[str, Trial] = {}
        groups = groups_to_screen(analysis, names)
        for group in counted("group", groups) if keeps else groups:
            bars = screened(self._checker, self._scratch, analysis, group, section, screen)
            found |= {bar.name: Trial(tuple(bar.checks.values())) for bar in bars}
            if keeps:
                self.screened[tuple(group)] = bars
        for name in (name for name in names if name not in found):
            found[name] = self._check(analysis, name, section or analysis.sections[name])
        return found


def sizer_of(problem: Problem, checker: MemberCheck, scratch: Callable[[], Sheet]) -> Sizer:
    layout, sizes = problem.layout, any(m.candidates for m in problem.layout.members.values())
    is_large = shares_checks(layout) and is_screenable(layout, len(problem.combinations.ultimate))
    return (GroupSizer if sizes and is_large else Sizer)(problem, checker, scratch)
