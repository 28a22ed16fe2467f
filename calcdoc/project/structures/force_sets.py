"""A member's concurrent forces in each state, less the sets that cannot govern."""

import math
from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.plane.mesh import Array
from calcdoc.project.structures.states import Analysis, State

# Forces below this share of those that would yield the section are left out.
_NEGLIGIBLE = 1e-5
_NOMINAL_STRESS = 235e6
_QUARTER_WEIGHTS = np.array([0, 3, 4, 3, 0]) / 12.5


@dataclass(frozen=True)
class ForceSet:
    """The greatest axial force of one sign, the greatest shear, and the moment diagram."""

    name: str
    state: State
    N: float
    V: float
    M: Array


def force_sets(analysis: Analysis, bar: str, intervals: int) -> list[ForceSet]:
    """One for each state, or two where the axial force changes sign along the bar."""
    properties = analysis.sections[bar].section.properties
    least_force = _NEGLIGIBLE * _NOMINAL_STRESS * properties["A"]
    least_moment = least_force * properties["r_x"]
    sets = []
    for state in analysis.sound:
        diagrams = state.solved.diagrams(bar)
        moments = _sampled(diagrams.x, diagrams.M, intervals)
        moments[np.abs(moments) < least_moment] = 0
        shear = float(np.abs(diagrams.V).max()) if moments.any() else 0.0
        ends = (min(diagrams.N.min(), 0), max(diagrams.N.max(), 0))
        axial = [float(N) for N in ends if abs(N) > least_force] or [0.0]
        for N, suffix in zip(axial, ("", "_t"), strict=False):
            sets.append(ForceSet(state.name + suffix, state, N, shear, moments))
    return sets


def that_may_govern(sets: list[ForceSet], braced: tuple[float, float]) -> list[ForceSet]:
    """Drops a set if another is at least as severe in every respect that a check can weigh.

    `braced` is the unbraced share of the length, for the top flange and for the bottom one.
    """
    if not sets:
        return sets
    moments = np.array([each.M for each in sets])
    places = np.linspace(0, 1, moments.shape[1])
    traits = np.column_stack(
        [
            [max(each.N, 0) for each in sets],
            [max(-each.N, 0) for each in sets],
            [each.V for each in sets],
            np.abs(moments[:, np.abs(places - 0.5) <= 0.201]).max(axis=1),
            *_flange_traits(moments, braced[0]),
            *_flange_traits(-moments, braced[1]),
        ]
    )
    # A first-order twin counts only where it is really the greater.
    traits *= np.array([0.9995 if each.state.floor else 1 for each in sets])[:, None]
    covers = (traits[:, None, :] >= traits[None, :, :] * (1 - 1e-7)).all(axis=2)
    earlier = np.triu(np.ones_like(covers), 1)
    dropped = (covers & (~covers.T | earlier)).any(axis=0)
    return [sets[index] for index in np.flatnonzero(~dropped)]


def _flange_traits(moments: Array, share: float) -> tuple[Array, Array]:
    """The greatest moment that compresses a flange, alone and weighted for lateral buckling."""
    peak = moments.max(axis=1).clip(min=0)
    if not 0 < share <= 1 + 1e-9:
        return peak, peak
    count = round(1 / share)
    if math.isclose(count * share, 1, rel_tol=0.02):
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


def _sampled(x: Array, moments: Array, intervals: int) -> Array:
    """Equally spaced values. The nearest to each extreme takes it, so that no peak is lost."""
    samples = np.interp(np.linspace(0, x[-1], intervals + 1), x, moments)
    for sign in (1, -1):
        index = int((sign * moments).argmax())
        if sign * moments[index] > max((sign * samples).max(), 0):
            nearest = round(x[index] / x[-1] * intervals)
            samples[min(max(nearest, 1), intervals - 1)] = moments[index]
    return samples
