"""Which members and states govern an analysed structure, and their forces."""

from collections.abc import Sequence

import numpy as np

from calcdoc.sheet import Check
from calcdoc.sheet.records import Entry, Part
from calcdoc.structures.report.brevity import groups_of
from calcdoc.structures.report.members_report import Listed, Members
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

_TRACE = 0.5  # N


def members_of(analysis: Analysis, entries: Sequence[Entry]) -> Members:
    """A group of purlins has one part, under the group's name or that of its first bar."""
    layout, structure = analysis.problem.layout, analysis.structure
    groups, names = (
        groups_of(layout, analysis.sections),
        {e.name for e in entries if type(e) is Part},
    )
    bars: dict[str, Listed] = {}
    firsts: dict[tuple[str, str], str] = {}
    for bar, member in layout.members.items():
        name, section = bar, analysis.sections[bar].section.name
        listed = Listed(groups[bar], section, structure.length(bar))
        if beam := member.placement.beam:
            group = str(member.placement.group or beam.item)
            name = firsts.setdefault((group, beam.item), bar if bar in names else group)
            count = bars[name].bars + 1 if name in bars else 1
            listed = listed._replace(bars=count, is_group=True)
        bars[name] = listed
    return Members(entries, bars)


def governing_states(analysis: Analysis, members: Members) -> list[State]:
    """Those that decide the worked members, from the worst down."""
    states = filter(None, (_state_of(analysis, check) for check in members.deciding))
    return list({state.name: state for state in states}.values())


def _state_of(analysis: Analysis, check: Check) -> State | None:
    """The state whose forces a check took."""
    name = check.combination.removesuffix("_t")
    states = (*analysis.sound, *analysis.service)
    return next((state for state in states if state.name == name and state.solution), None)


def forces_in(analysis: Analysis, bar: str, check: Check) -> list[float] | None:
    """The greatest N, M_x and M_y of a member, in the ultimate state of one of its checks."""
    layout, state = analysis.problem.layout, _state_of(analysis, check)
    if check.kind == "service" or not state or bar in layout.purlins or bar not in layout.members:
        return None
    diagrams = [state.solved.diagrams(each) for each in layout.wholes[bar].bars]
    N, M, M_y = (np.hstack([getattr(each, key) for each in diagrams]) for key in ("N", "M", "M_y"))
    if analysis.down_slope and layout.slope and not layout.slope.is_on_sheeting:
        M_y = analysis.down_slope.solve(state.factors)[0].diagrams(bar).M
    pushed, pulled = analysis.as_a_brace(bar)
    least, most = float(N.min() - pushed), float(N.max() + pulled)
    is_pulled = check.combination.endswith("_t") or least > -_TRACE
    return [most if is_pulled else least, float(abs(M).max()), float(abs(M_y).max())]
