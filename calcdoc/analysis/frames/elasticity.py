"""A structure's elastic stiffness, factorised, with any of its ties slack."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import START
from calcdoc.analysis.frames.mechanisms import Mechanism, UnstableError, find_mechanism
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.slackening import Slackening
from calcdoc.analysis.frames.tangent import Stiffnesses, Tangent, factorised
from calcdoc.analysis.frames.ties import Slack, one_of_each_pair

_Made = TypeVar("_Made")

# The share of its stiffness with which a node that could spin is held, and a slack tie resists.
_TRACE = 1e-11


@dataclass(frozen=True)
class Stiffness:
    """A factor on every stiffness, and another on the bending stiffness of some bars."""

    overall: float = 1
    bending: Mapping[str, float] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.overall, *self.bending.items()))


NOMINAL = Stiffness()


class Elasticity:
    """`ties` are the positions of the bars that are ties, and `taut` says that none is slack."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, self.ties = mesh, np.flatnonzero(mesh.is_tie)
        self.taut = np.zeros(len(mesh.lengths), dtype=bool)
        self.spin = _spin_stiffness(mesh)
        self._mechanisms: dict[Hashable, Mechanism | None] = {}
        self._wholes: dict[Hashable, tuple[Stiffnesses, Tangent]] = {}
        self._slackened: dict[Hashable, tuple[Stiffnesses, Tangent]] = {}
        self._slackenings: dict[Hashable, Slackening] = {}

    def stiffnesses(self, slack: Slack, stiffness: Stiffness) -> Stiffnesses:
        mesh = self.mesh
        axial = stiffness.overall * mesh.axial_stiffness * ~slack
        bending = mesh.bending_stiffness * self.rigidity(stiffness)
        return Stiffnesses(axial, bending, stiffness.overall * mesh.springs + self.spin)

    def rigidity(self, stiffness: Stiffness) -> Array:
        """The share of its bending stiffness that each bar has."""
        rigidity = np.full(len(self.mesh.lengths), float(stiffness.overall))
        for name, factor in stiffness.bending.items():
            rigidity[self.mesh.bar_index[name]] *= factor
        return rigidity

    def without(self, slack: Slack, stiffness: Stiffness = NOMINAL) -> tuple[Stiffnesses, Tangent]:
        if not slack.any():
            return _recent(self._wholes, stiffness, lambda: self._anew(slack, stiffness), 4)
        key = (slack.tobytes(), stiffness)
        return _recent(self._slackened, key, lambda: self._without(slack, stiffness), 8)

    def slackening(self, stiffness: Stiffness = NOMINAL) -> Slackening:
        def condensed() -> Slackening:
            elastic, tangent = self.without(self.taut, stiffness)
            return Slackening(self.mesh, tangent, elastic.axial[0, self.ties])

        return _recent(self._slackenings, stiffness, condensed, 4)

    def is_firm(self, slack: Slack) -> bool:
        return self.slackening().is_firm(slack[self.ties])

    def refuse_mechanism(self, slack: Slack) -> None:
        if slack.any() and self.is_firm(slack):
            return
        if (key := slack.tobytes()) not in self._mechanisms:
            self._mechanisms[key] = find_mechanism(self.mesh, slack)
        if mechanism := self._mechanisms[key]:
            raise UnstableError(mechanism)

    def slack_when_swaying(self, slack: Slack, stretches: Array, last: Slack | None) -> Slack:
        mesh, slack = self.mesh, slack.copy()
        if len(ties := np.flatnonzero(slack)) < 2:
            return slack
        if self.is_firm(slack):
            between = self.slackening().flexibility(slack[self.ties])
        else:
            between = flexibility(self.without(slack)[1], ties)
        gaps = (0 if last is None else last[ties]) - stretches[ties]
        slack[ties[one_of_each_pair(between, mesh.axial_stiffness[0, ties], gaps)]] = False
        return slack

    def _without(self, slack: Slack, stiffness: Stiffness) -> tuple[Stiffnesses, Tangent]:
        if stiffness.bending or not self.is_firm(slack):
            return self._anew(slack, stiffness)
        elastic = self.without(self.taut, stiffness)[0]
        tangent = self.slackening(stiffness).without(slack[self.ties])
        return elastic._replace(axial=elastic.axial * ~slack), tangent

    def _anew(self, slack: Slack, stiffness: Stiffness) -> tuple[Stiffnesses, Tangent]:
        """A slack tie keeps a trace of stiffness here, so that any set of them can be tried."""
        elastic = self.stiffnesses(slack, stiffness)
        axial = elastic.axial.copy()
        axial[0, slack] = _TRACE * self.mesh.axial_stiffness[0].max()
        is_reused = not (slack.any() or stiffness.bending)
        tangent = factorised(self.mesh, elastic._replace(axial=axial), is_reused=is_reused)
        if tangent is None:
            raise UnstableError
        return elastic, tangent


def flexibility(tangent: Tangent, ties: NDArray[np.intp]) -> Array:
    """How far the ends of each of those ties part under a unit force along each."""
    mesh = tangent.mesh
    pulls = Deformed(*(np.zeros((len(ties), *each.shape)) for each in mesh.nothing()))
    pulls.axial[range(len(ties)), 0, ties] = 1
    return mesh.deformed(*tangent.solve(np.zeros(mesh.size), pulls)).axial[:, 0, ties]


def _spin_stiffness(mesh: Mesh) -> Array:
    """What keeps from spinning a pin, or a straight run of bars that nothing holds in twist."""
    stiffest = np.zeros(len(mesh.points))
    for end in (0, 1):
        bending = mesh.bending_stiffness[START + end, START + end].max(axis=0)
        np.maximum.at(stiffest, mesh.ends[:, end], bending + mesh.axial_stiffness[1])
    spin = np.where(stiffest > 0, _TRACE * stiffest, 1)
    return np.asarray(np.outer(spin, [0, 0, 0, 1, 1, 1]).ravel())


def _recent(
    kept: dict[Hashable, _Made], key: Hashable, make: Callable[[], _Made], most: int
) -> _Made:
    """Keeps the last few. An `lru_cache` of a method would keep its large owner alive."""
    kept[key] = found = kept.pop(key) if key in kept else make()
    if len(kept) > most:
        del kept[next(iter(kept))]
    return found
