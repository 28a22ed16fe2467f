"""A member's concurrent forces in each state, less the sets that another plainly covers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.diagrams import Diagrams, Stack
from calcdoc.analysis.frames.model import Array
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


class Picked(NamedTuple):
    """The few `sets` that a check takes, of `total`. The `telling` ones stand for them all in the
    rules that give a member its keys."""

    sets: list[ForceSet]
    telling: list[ForceSet]
    total: int


Adjust: TypeAlias = Callable[[list[ForceSet]], list[ForceSet]]


def as_they_are(sets: list[ForceSet]) -> list[ForceSet]:
    return sets


def as_diagram(moments: Array) -> Array:
    """Gives no moment if all are zero, and the two at the ends if they lie on a line."""
    is_straight = np.abs(np.diff(moments, 2)).max() <= 1e-7 * np.abs(moments).max()
    return moments[:0] if not moments.any() else moments[[0, -1]] if is_straight else moments


class ForceTable(NamedTuple):
    """The sets of a bar as arrays, with one row for each. `of_state` indexes `states`.

    A row that `is_twin` has the tension of a state whose axial force changes sign.
    """

    states: Sequence[State]
    of_state: NDArray[np.intp]
    is_twin: NDArray[np.bool_]
    N: Array
    V: Array
    M: Array
    M_y: Array
    V_x: Array
    T: Array
    about_y: Array | None

    def row(self, index: int) -> ForceSet:
        state = self.states[self.of_state[index]]
        N, V, M_y, V_x, T = (float(a[index]) for a in (self.N, self.V, self.M_y, self.V_x, self.T))
        about_y = None if self.about_y is None else self.about_y[index].copy()
        name = f"{state.name}_t" if self.is_twin[index] else state.name
        return ForceSet(name, state, N, V, self.M[index].copy(), M_y, V_x, T, about_y)

    @property
    def sets(self) -> list[ForceSet]:
        return [self.row(index) for index in range(len(self.N))]


def force_sets(
    analysis: Analysis,
    bar: str,
    intervals: int,
    states: Sequence[State] | None = None,
    whole: Sequence[str] = (),
) -> list[ForceSet]:
    return force_table(analysis, bar, intervals, states, whole).sets


def checked_forces(
    analysis: Analysis, bar: str, states: Sequence[State] | None = None
) -> ForceTable:
    """Those that the bar's own check takes."""
    layout, intervals = analysis.problem.layout, analysis.problem.rules.diagram_intervals
    is_built = bool(layout.members[bar].built)
    whole = layout.wholes[bar].bars
    return force_table(analysis, bar, intervals, states, whole, by_slope=is_built)


def force_table(
    analysis: Analysis,
    bar: str,
    intervals: int,
    states: Sequence[State] | None = None,
    whole: Sequence[str] = (),
    *,
    by_slope: bool = False,
) -> ForceTable:
    """Gives a bar's set in each sound state, or two where its axial force changes sign.

    With `whole`, the sets are those of all these bars, end to end. The links of a built-up member
    take the shear square to the deflected axis, which is `by_slope` of the moment.
    """
    section, layout = analysis.sections[bar].section, analysis.problem.layout
    properties, bars = section.properties, whole or (bar,)
    least_force = _NEGLIGIBLE * _NOMINAL_STRESS * properties["A"]
    own = analysis.sound if states is None else states
    if not own:
        none, rows = np.zeros(0), np.zeros((0, intervals + 1))
        return ForceTable(own, none.astype(int), none > 0, none, none, rows, none, none, none, None)
    stack = analysis.sound_stack if states is None else Stack([each.solved for each in own])
    diagrams = _end_to_end([stack.diagrams(name) for name in bars])
    x, along = diagrams.x, diagrams.M
    if amplifies_itself(analysis, bar):
        v = np.hstack([stack.movements(name).v for name in bars])
        bow = v - v[:, :1] - (v[:, -1:] - v[:, :1]) * x / x[-1]
        is_second = np.array([[each.order == "second"] for each in own])
        along = along - diagrams.N.clip(max=0) * bow * is_second
    M = _sampled(x, along, intervals, least_force * properties["r_x"])
    V, about_y = _sizes(diagrams.V) * M.any(axis=1), None
    M_y = V_x = T = np.zeros(len(own))
    if analysis.down_slope:
        sideways = Stack([analysis.down_slope.solve(each.factors)[0] for each in own]).diagrams(bar)
        M_y, V_x = _sizes(sideways.M), _sizes(sideways.V)
    elif layout.is_spatial:
        about_y = _sampled(x, diagrams.M_y, intervals, least_force * properties["r_y"])
        M_y, T = _sizes(about_y), _sizes(diagrams.T)
        V_x = _sizes(diagrams.V_x) * (M_y > 0)
        T *= _NEGLIGIBLE * _NOMINAL_STRESS * properties["J"] / section.shape.max_thickness < T
    if by_slope:
        V, V_x = np.maximum(V, _slopes(x, diagrams.M)), np.maximum(V_x, _slopes(x, diagrams.M_y))
    pushed, pulled = analysis.as_a_brace(bar)
    ends = np.column_stack([diagrams.N.min(axis=1) - pushed, diagrams.N.max(axis=1) + pulled])
    acts = ends * (-1, 1) > least_force
    ends = np.where(acts, ends, 0.0)
    acts[:, 0] |= ~acts[:, 1]
    # A member with sway data of its own amplifies its first-order forces by itself.
    keys = ("sway_x", "sway_y")[: 1 + layout.is_spatial]
    if all(getattr(layout.members[bar].given.second_order, key, None) for key in keys):
        acts &= np.array([[not each.is_swayed or bool(each.lean)] for each in own])
    at, end = np.nonzero(acts)
    is_twin, about_y = (end == 1) & acts[at, 0], None if about_y is None else about_y[at]
    return ForceTable(
        own, at, is_twin, ends[at, end], V[at], M[at], M_y[at], V_x[at], T[at], about_y
    )


def _end_to_end(parts: list[Diagrams]) -> Diagrams:
    if len(parts) == 1:
        return parts[0]
    starts = np.cumsum([0, *(part.x[-1] for part in parts[:-1])])
    moved = (part._replace(x=part.x + start) for part, start in zip(parts, starts, strict=True))
    return Diagrams(*map(np.hstack, zip(*moved, strict=True)))


def _sizes(values: Array) -> Array:
    return np.asarray(np.abs(values).max(axis=1))


def _slopes(x: Array, moments: Array) -> Array:
    steps = np.diff(x)
    is_step = steps > 1e-4 * x[-1]
    return _sizes(np.diff(moments)[:, is_step] / steps[is_step])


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


def _sampled(x: Array, moments: Array, intervals: int, least: float) -> Array:
    """Samples each diagram at equal spacing. The sample nearest to each extreme takes its value.

    A moment under `least` is zero.
    """
    if not moments.any():
        return np.zeros((len(moments), intervals + 1))
    evenly = np.linspace(0, x[-1], intervals + 1)
    before = (np.searchsorted(x, evenly, "right") - 1).clip(max=len(x) - 2)
    share = (evenly - x[before]) / (x[before + 1] - x[before])
    samples: Array = moments[:, before] * (1 - share) + moments[:, before + 1] * share
    rows = np.arange(len(moments))
    extremes = np.array([moments.argmax(axis=1), moments.argmin(axis=1)])
    peaks = moments[rows, extremes]
    counts = peaks * [[1], [-1]] > 0
    nearest = np.rint(x[extremes] / x[-1] * intervals).astype(int)
    is_sampled = np.abs(samples[rows, nearest] - peaks) <= 1e-9 * np.abs(peaks)
    places = np.where(is_sampled, nearest, nearest.clip(1, intervals - 1))
    # On the two sides of a concentrated moment, both extremes are at one point.
    first = extremes.argmin(axis=0)
    met = rows[counts.all(axis=0) & (places[first, rows] >= places[1 - first, rows])]
    places[first[met], met] = places[first[met], met].clip(max=intervals - 1)
    places[1 - first[met], met] = places[first[met], met] + 1
    samples[np.nonzero(counts)[1], places[counts]] = peaks[counts]
    samples[np.abs(samples) < least] = 0
    return samples
