"""A member's concurrent forces in each state, less the sets that cannot govern."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Diagrams
from calcdoc.codes.forces.member_forces import equal_segments
from calcdoc.steel.shapes import ColdFormed, Shape
from calcdoc.structures.model.members import MemberSpec, bending_inertia
from calcdoc.structures.rules.spare_torques import spare_torques
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

# Forces below this share of those that would yield the section are left out.
_NEGLIGIBLE = 1e-5
_NOMINAL_STRESS = 235e6
_QUARTER_WEIGHTS = np.array([0, 3, 4, 3, 0]) / 12.5


@dataclass(frozen=True)
class ForceSet:
    """The greatest axial force of one sign, the greatest shear, and the moment diagram.

    A purlin also has the sizes of its greatest moment and shear in the plane of the roof. In space
    a bar has those too, with the diagram `about_y`, and its greatest torque.
    """

    name: str
    state: State
    N: float
    V: float
    M: Array
    M_y: float = 0
    V_x: float = 0
    T: float = 0
    about_y: Array | None = None

    @property
    def is_bent(self) -> bool:
        """Whether the frame bends it, about either axis."""
        return bool(self.M.any() or (self.about_y is not None and self.M_y))

    @property
    def diagram(self) -> Array:
        """The moments for a check, which takes two of them to mean no load on the span."""
        return as_diagram(self.M)


Adjust: TypeAlias = Callable[[list[ForceSet]], list[ForceSet]]


def as_they_are(sets: list[ForceSet]) -> list[ForceSet]:
    return sets


def as_diagram(moments: Array) -> Array:
    """Gives no moment if all are zero, and the two at the ends if they lie on a line."""
    is_straight = np.abs(np.diff(moments, 2)).max() <= 1e-7 * np.abs(moments).max()
    return moments[:0] if not moments.any() else moments[[0, -1]] if is_straight else moments


def force_sets(
    analysis: Analysis,
    bar: str,
    intervals: int,
    states: Sequence[State] | None = None,
    whole: Sequence[str] = (),
) -> list[ForceSet]:
    """Gives a bar's set in each sound state, or two where its axial force changes sign.

    With `whole`, the sets are those of all these bars, end to end.
    """
    properties = analysis.sections[bar].section.properties
    least_force = _NEGLIGIBLE * _NOMINAL_STRESS * properties["A"]
    least_moment = least_force * properties["r_x"]
    sets = []
    is_left_to_check = amplifies_itself(analysis, bar)
    # A member with sway data of its own amplifies its first-order forces by itself.
    layout = analysis.problem.layout
    keys = ("sway_x", "sway_y")[: 1 + layout.is_spatial]
    has_B_2 = all(getattr(layout.members[bar].given.second_order, key, None) for key in keys)
    thickest = analysis.sections[bar].section.shape.max_thickness
    least_torque = _NEGLIGIBLE * _NOMINAL_STRESS * properties["J"] / thickest
    for state in analysis.sound if states is None else states:
        if state.is_swayed and has_B_2 and not state.lean:
            continue
        diagrams = _end_to_end([state.solved.diagrams(name) for name in whole or (bar,)])
        along = diagrams.M
        if is_left_to_check and state.order == "second":
            v = np.concatenate([state.solved.movements(name).v for name in whole or (bar,)])
            bow = v - np.interp(diagrams.x, diagrams.x[[0, -1]], v[[0, -1]])
            along = along - diagrams.N.clip(max=0) * bow
        moments = _sampled(diagrams.x, along, intervals)
        moments[np.abs(moments) < least_moment] = 0
        shear = float(np.abs(diagrams.V).max()) if moments.any() else 0.0
        pushed, pulled = analysis.as_a_brace(bar)
        ends = (min(diagrams.N.min() - pushed, 0), max(diagrams.N.max() + pulled, 0))
        axial = [float(N) for N in ends if abs(N) > least_force] or [0.0]
        found = ForceSet(state.name, state, axial[0], shear, moments)
        if analysis.down_slope:
            sideways = analysis.down_slope.solve(state.factors)[0].diagrams(bar)
            found = replace(found, M_y=_size(sideways.M), V_x=_size(sideways.V))
        elif layout.is_spatial:
            weak = _sampled(diagrams.x, diagrams.M_y, intervals)
            weak[np.abs(weak) < least_force * properties["r_y"]] = 0
            V_x, T = _size(diagrams.V_x) * weak.any(), _size(diagrams.T)
            T *= least_torque < T
            found = replace(found, M_y=_size(weak), V_x=V_x, T=T, about_y=weak)
        sets += [found, *(replace(found, name=f"{state.name}_t", N=N) for N in axial[1:])]
    return sets


def _end_to_end(parts: list[Diagrams]) -> Diagrams:
    if len(parts) == 1:
        return parts[0]
    starts = np.cumsum([0, *(part.x[-1] for part in parts[:-1])])
    moved = (part._replace(x=part.x + start) for part, start in zip(parts, starts, strict=True))
    return Diagrams(*map(np.concatenate, zip(*moved, strict=True)))


def _size(values: Array) -> float:
    return float(np.abs(values).max())


def amplifies_itself(analysis: Analysis, bar: str) -> bool:
    """Whether the bar is an angle whose check must add P-δ, which a plane model gets too low."""
    problem = analysis.problem
    is_skew = bending_inertia(problem.layout.members[bar], analysis.sections[bar])[1] > 0
    return (
        is_skew
        and not problem.layout.is_spatial
        and problem.layout.order == 2
        and problem.rules.amplifies
    )


def holds_second_order(bar: str, analysis: Analysis) -> bool:
    """Whether the analysis stands for the code's amplification of that member."""
    problem = analysis.problem
    is_second_order = problem.layout.order == 2 and problem.rules.amplifies
    return is_second_order and not amplifies_itself(analysis, bar)


def that_may_govern(
    member: MemberSpec, shape: Shape, analysis: Analysis, sets: list[ForceSet]
) -> list[ForceSet]:
    """Drops a set if another is at least as severe in every respect that a check can weigh."""
    if not sets or not _can_be_ranked(member, shape, analysis, sets):
        return sets
    length, holds = analysis.problem.layout.wholes[member.name].length, analysis.holds
    top, bottom = (
        (given.value if given else runs[member.name].length) / length
        for given, runs in ((member.given.L_b, holds.top), (member.given.L_b_bottom, holds.bottom))
    )
    moments = np.array([each.M for each in sets])
    is_twisted = member.name not in spare_torques(analysis)
    traits = np.column_stack(
        [
            [max(each.N, 0) for each in sets],
            [max(-each.N, 0) for each in sets],
            [(each.V, each.M_y, each.V_x, each.T * is_twisted) for each in sets],
            *_flange_traits(moments, top),
            *_flange_traits(-moments, bottom),
        ]
    )
    # A first-order twin counts only where it is really the greater.
    traits *= np.array([0.9995 if each.state.floor else 1 for each in sets])[:, None]
    covers = np.ones((len(sets), len(sets)), dtype=bool)
    for trait in filter(np.any, traits.T):
        covers &= trait[:, None] >= trait * (1 - 1e-7)
    earlier = np.triu(np.ones_like(covers), 1)
    dropped = (covers & (~covers.T | earlier)).any(axis=0)
    return [sets[index] for index in np.flatnonzero(~dropped)]


def _can_be_ranked(
    member: MemberSpec, shape: Shape, analysis: Analysis, sets: list[ForceSet]
) -> bool:
    """Whether greater forces always give this member a greater ratio."""
    problem, bent = analysis.problem, [each for each in sets if each.is_bent]
    if bent and isinstance(shape, ColdFormed):
        return False  # its twist, its braces and the R factor depend on the whole diagram
    if bent and not problem.rules.weighs_by_C_b:
        return False
    if bent and member.given.load_at == "bottom_flange":
        return False  # it destabilises only when it lifts
    known = analysis.sections[member.name].section.properties
    is_weak_and_even = shape.symmetric_about_y and known["I_y"] <= 1.001 * known["I_x"]
    if not is_weak_and_even and any(each.about_y is not None and each.M_y for each in sets):
        return False  # its strength may depend on the sign of M_y, or on its diagram
    if bent and not shape.symmetric_about_x:
        return False  # a segment loses its C_b where the moment changes sign
    stresses_add = shape.symmetric_about_x or shape.symmetric_about_y  # whatever their signs
    if any(each.N for each in bent) and not (problem.rules.is_monotonic and stresses_add):
        return False
    takes_C_m = problem.layout.order == 1 or bool(member.given.second_order)
    return not (takes_C_m and any(each.N < 0 for each in bent))


def _flange_traits(moments: Array, share: float) -> tuple[Array, Array]:
    """The greatest moment that compresses a flange, alone and weighted for lateral buckling.

    `share` is the part of the bar's length over which that flange is unbraced.
    """
    peak = moments.max(axis=1).clip(min=0)
    if not 0 < share <= 1 + 1e-9:
        return peak, peak
    if count := equal_segments(share):
        starts, share = np.arange(count) / count, 1 / count
    else:
        starts = np.linspace(0, 1 - share, 21)
    last = moments.shape[1] - 1
    position = (starts[:, None] + share * np.linspace(0, 1, 25)).clip(0, 1) * last
    index = np.minimum(position.astype(int), last - 1)
    windows = moments[:, index] + (moments[:, index + 1] - moments[:, index]) * (position - index)
    greatest = np.abs(windows).max(axis=2).clip(min=1e-12)
    evenness = 0.2 + np.abs(windows[:, :, ::6]) @ _QUARTER_WEIGHTS / greatest
    return peak, (windows.max(axis=2).clip(min=0) * evenness).max(axis=1)


@lru_cache(maxsize=16)
def _evenly(length: float, intervals: int) -> Array:
    return np.linspace(0, length, intervals + 1)


def _sampled(x: Array, moments: Array, intervals: int) -> Array:
    """Samples a diagram at equal spacing. The sample nearest to each extreme takes its value."""
    if not moments.any():
        return np.zeros(intervals + 1)
    samples = np.interp(_evenly(float(x[-1]), intervals), x, moments)
    extremes = ((1, int(moments.argmax())), (-1, int(moments.argmin())))
    peaks = sorted(peak for sign, peak in extremes if sign * moments[peak] > 0)
    places = []
    for peak in peaks:
        nearest = round(x[peak] / x[-1] * intervals)
        is_sampled = abs(samples[nearest] - moments[peak]) <= 1e-9 * abs(moments[peak])
        places.append(nearest if is_sampled else min(max(nearest, 1), intervals - 1))
    # On the two sides of a concentrated moment, both extremes are at one point.
    if len(places) == 2 and places[0] >= places[1]:
        first = min(places[0], intervals - 1)
        places = [first, first + 1]
    samples[places] = moments[peaks]
    return samples
