"""The stiffness method, in first or second order, with its guards."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import CHORD, OWN, POINTS, START
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.mechanisms import UnstableError, find_mechanism, greatest_of, uneven
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array, Bar, Structure
from calcdoc.analysis.frames.results import Shape, Solution
from calcdoc.analysis.frames.slackening import Slackening
from calcdoc.analysis.frames.stations import Stations
from calcdoc.analysis.frames.tangent import Stiffnesses, Tangent, applied, factorised
from calcdoc.analysis.frames.ties import Slack, one_of_each_pair, settled, slackened

_MOST_ITERATIONS = 60
_MOST_ROUNDS = 12
# If no set of slack ties is exact, one serves whose ties err by less than this strain: 2 MPa.
_TIGHTENED = 1e-5
_CONVERGED = 1e-7
_SLOPE = 1 / 200
# The share of its stiffness with which a node that could spin is held, and a slack tie resists.
_TRACE = 1e-11
# A trace of load in no particular direction leaves taut a tie of each pair that has no other.
_NUDGE = 1e-7


@dataclass(frozen=True)
class Stiffness:
    """A factor on every stiffness, and another on the bending stiffness of some bars."""

    overall: float = 1
    bending: Mapping[str, float] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.overall, *self.bending.items()))


NOMINAL = Stiffness()


@dataclass(frozen=True)
class _Loads:
    """A combination's loads. `strains` are still to be scaled by the stiffness."""

    loadings: tuple[tuple[float, Loading], ...]
    on_nodes: Array
    on_bars: Deformed
    strains: Deformed
    ground: Array
    magnitude: float
    bows: bool = True
    is_stable: bool = False


class _Factorised(NamedTuple):
    """A second-order stiffness, and the axial forces that it was made with."""

    tension: Array
    total: Stiffnesses
    tangent: Tangent
    geometric: Array


def _geometric(whole: Array, loads: _Loads) -> Array:
    """The part of the geometric stiffness that acts: without bows, that of the chords' turning."""
    if loads.bows:
        return whole
    turning = np.zeros_like(whole)
    turning[CHORD, CHORD] = whole[CHORD, CHORD]
    return turning


class Solver:
    """Raises UnstableError if the structure is a mechanism, whether or not a load would move it.

    Second order ends when the axial forces change by less than `tolerance` times all the loads.
    """

    def __init__(self, structure: Structure, loadings: dict[str, Loading] | None = None) -> None:
        self.structure, self.tolerance = structure, _CONVERGED
        self.mesh = mesh = Mesh(structure)
        self._taut = np.zeros(len(mesh.lengths), dtype=bool)
        self._ties = np.flatnonzero(mesh.is_tie)
        self._mechanism = cache(lambda key: find_mechanism(mesh, np.frombuffer(key, dtype=bool)))
        self._refuse_mechanism(self._taut)
        self.loadings = loadings or {
            case: Loading(mesh, loads) for case, loads in structure.loads.items()
        }
        self._stations = cache(partial(Stations, mesh, loadings=self.loadings.values()))
        self._elastic = lru_cache(maxsize=8)(self._factorise)
        self._whole = lru_cache(maxsize=4)(partial(self._factorise_anew, self._taut))
        self._slackening = lru_cache(maxsize=4)(self._condense)
        self._kept: dict[object, _Factorised] = {}
        self._spin = self._spin_stiffness()
        for case, loading in self.loadings.items():
            if loading.direct[:, 3:].any() or loading.at_start[:, 3:].any():
                self._refuse_spin(case)

    def with_bars(self, bars: Mapping[str, Bar]) -> "Solver":
        """The same loads on bars that differ only in their torsional stiffness."""
        return Solver(replace(self.structure, bars=bars), self.loadings)

    def solve(
        self,
        factors: Mapping[str, float],
        order: int = 1,
        stiffness: Stiffness = NOMINAL,
        initial: Array | None = None,
        *,
        bows: bool = True,
        near: Solution | None = None,
    ) -> Solution:
        """Solves the load cases times their `factors`. A case that does not exist is a KeyError.

        In second order the bars may have an `initial` shape, such as a mode's `bars.bending`.
        Without `bows` it holds only what the movement of the nodes adds: P-Δ, and not P-δ.
        A structure that is known to be far from buckling is solved sooner from a solution that is
        `near`: the first-order one of these loads, or the last that came from it.
        """
        loads = replace(self._loads(factors), bows=bows)
        if near and order == 2:
            if near.bowing is None:
                self._kept.clear()
            with suppress(UnstableError):
                return self._settle(near, replace(loads, is_stable=True), stiffness, initial)
        solution = self._linear(loads, self._taut, stiffness)
        if (slack := self._slack_in(solution, loads, stiffness)) is not None:
            solution = self._linear(loads, slack, stiffness)
        return solution if order == 1 else self._settle(solution, loads, stiffness, initial)

    def with_taut_ties(self, case: str) -> Solution:
        """In first order, as if the ties could push."""
        return self._linear(self._loads({case: 1}), self._taut, NOMINAL)

    def with_unit_gaps(self) -> Iterator[Solution]:
        """For each tie, the unloaded structure when that tie is made a unit of length shorter."""
        mesh, ties, (elastic, _) = self.mesh, self.slackening(), self._whole(NOMINAL)
        for tie, moved, k in zip(self._ties, ties.moved, ties.stiffness, strict=True):
            shape = Shape(mesh, -k * moved, mesh.deformed(-k * moved, mesh.nothing().bending[:OWN]))
            forces = elastic.forces(shape.bars)
            forces.axial[0, tie] += k
            unloaded = ((0.0, next(iter(self.loadings.values()))),)
            yield Solution(shape, unloaded, forces, self._taut, self._stations, np.ones(1))

    def slackening(self) -> Slackening:
        return self._slackening(NOMINAL)

    def slack_when_swaying(self, solution: Solution, last: Slack | None = None) -> Slack:
        """The ties that stay slack in a small sway. Weight alone slackens both ties of a cross.

        Those that are `last` are taken as taut only if their partners cannot be.
        """
        mesh, slack = self.mesh, solution.is_slack.copy()
        if len(ties := np.flatnonzero(slack)) < 2:
            return slack
        if self._is_firm(slack):
            flexibility = self.slackening().flexibility(slack[self._ties])
        else:
            flexibility = self._flexibility(self.elastic(slack)[1], ties)
        gaps = (0 if last is None else last[ties]) - solution.shape.bars.axial[0, ties]
        slack[ties[one_of_each_pair(flexibility, mesh.axial_stiffness[0, ties], gaps)]] = False
        return slack

    def elastic(self, slack: Slack) -> tuple[Stiffnesses, Tangent]:
        return self._elastic(slack.tobytes(), NOMINAL)

    def stiffnesses(self, slack: Slack, stiffness: Stiffness) -> Stiffnesses:
        mesh = self.mesh
        axial = stiffness.overall * mesh.axial_stiffness * ~slack
        bending = mesh.bending_stiffness * self._rigidity(stiffness)
        return Stiffnesses(axial, bending, stiffness.overall * mesh.springs + self._spin)

    def _loads(self, factors: Mapping[str, float]) -> _Loads:
        mesh = self.mesh
        loadings = tuple((factor, self.loadings[case]) for case, factor in factors.items())
        on_nodes, ground = np.zeros((2, mesh.size))
        on_bars, strains = mesh.nothing(), mesh.nothing()
        for factor, loading in loadings:
            on_nodes += factor * loading.on_nodes
            ground += factor * loading.ground
            for total, own in zip(
                (*on_bars, *strains), (*loading.on_bars, *loading.strains), strict=True
            ):
                total += factor * own
        magnitude = sum(abs(factor) * loading.magnitude for factor, loading in loadings)
        return _Loads(loadings, on_nodes, on_bars, strains, ground, magnitude)

    def _linear(self, loads: _Loads, slack: Slack, stiffness: Stiffness) -> Solution:
        self._refuse_mechanism(slack)
        return self._solve(loads, slack, stiffness, *self._elastic(slack.tobytes(), stiffness))

    def _settle(
        self, first: Solution, loads: _Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution:
        """Goes from a first-order solution to a second-order one whose ties are all in order."""
        pushed, least, best = self._taut.copy(), math.inf, None
        tried = set[bytes]()
        while (
            len(tried) < _MOST_ROUNDS
            and (key := np.r_[first.is_slack, pushed].tobytes()) not in tried
        ):
            tried.add(key)
            if (found := self._second_order(first, loads, stiffness, initial)) is None:
                slack = self.slack_when_swaying(first, pushed)
                if (slack == first.is_slack).all():
                    break
            elif (changed := self._slack_in(found, loads, stiffness)) is None:
                return found
            else:
                slack, mesh = changed, self.mesh
                pushed = np.where(found.is_slack, pushed, slack)
                pulls = self._pull(loads, stiffness)(found.shape.bars)
                wrong = np.where(found.is_slack, pulls, -pulls) * mesh.is_tie
                if (strain := (wrong / mesh.axial_stiffness[0] / mesh.lengths).max()) < least:
                    least, best = strain, found
            if found and loads.is_stable:
                self._refuse_mechanism(slack)
                first = replace(found, is_slack=slack)
            else:
                first = self._linear(loads, slack, stiffness)
        if best is None:
            raise UnstableError
        return best if least < _TIGHTENED else self._lean_on_ties(best, loads, stiffness, initial)

    def _lean_on_ties(
        self, solution: Solution, loads: _Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution:
        """Lets a structure that slack ties leave unstable sway until enough of them are taut."""
        mesh, ties = self.mesh, np.flatnonzero(self.mesh.is_tie)
        elastic = self.stiffnesses(self._taut, stiffness)
        own = elastic.axial[0, ties]
        for _ in range(_MOST_ROUNDS):
            geometric = _geometric(mesh.geometric(solution.tension), loads)
            total = elastic._replace(bending=elastic.bending + geometric)
            if (tangent := factorised(mesh, total)) is None:
                break
            taut = self._solve(loads, self._taut, stiffness, total, tangent, geometric, initial)
            pulls = self._pull(loads, stiffness)(taut.shape.bars)[ties]
            regained = np.diag(own) - own[:, None] * self._flexibility(tangent, ties) * own
            slack = self._taut.copy()
            slack[ties] = slackened(pulls, regained, _NUDGE * loads.magnitude)
            found = self._second_order(replace(taut, is_slack=slack), loads, stiffness, initial)
            if found and self._slack_in(found, loads, stiffness) is None:
                return found
            solution = found or self._linear(loads, slack, stiffness)
        raise UnstableError

    def _flexibility(self, tangent: Tangent, ties: NDArray[np.intp]) -> Array:
        """How far the ends of each of those ties part under a unit force along each."""
        mesh = self.mesh
        pulls = Deformed(*(np.zeros((len(ties), *each.shape)) for each in mesh.nothing()))
        pulls.axial[range(len(ties)), 0, ties] = 1
        return mesh.deformed(*tangent.solve(np.zeros(mesh.size), pulls)).axial[:, 0, ties]

    def _second_order(
        self, solution: Solution, loads: _Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution | None:
        """None if the structure has no stable equilibrium with the solution's ties slack."""
        mesh, slack = self.mesh, solution.is_slack
        key = (slack.tobytes(), stiffness, loads.bows)
        kept = self._kept.get(key) if loads.is_stable else None
        if kept and (found := self._corrected(kept, solution, loads, stiffness, initial)):
            return found
        elastic = self.stiffnesses(slack, stiffness)
        along = np.zeros((len(mesh.lengths), len(POINTS)))
        for factor, loading in loads.loadings:
            along += factor * loading.tension
        of_loads = mesh.geometric(along)
        for _ in range(_MOST_ITERATIONS):
            tension = solution.end_tension[:, 0]
            geometric = _geometric(of_loads + mesh.unit_geometric * tension, loads)
            total = elastic._replace(bending=elastic.bending + geometric)
            if (tangent := factorised(mesh, total)) is None:
                break
            solution = self._solve(loads, slack, stiffness, total, tangent, geometric, initial)
            change = np.abs(solution.end_tension[:, 0] - tension).max()
            if change <= self.tolerance * max(loads.magnitude, np.abs(tension).max()):
                return solution
            if loads.is_stable:
                kept = self._kept[key] = _Factorised(tension, total, tangent, geometric)
                if found := self._corrected(kept, solution, loads, stiffness, initial):
                    return found
        return None

    def _corrected(
        self,
        kept: _Factorised,
        solution: Solution,
        loads: _Loads,
        stiffness: Stiffness,
        initial: Array | None,
    ) -> Solution | None:
        """Takes the change of the axial forces as a load. None if that does not settle quickly."""
        unit, slack = _geometric(self.mesh.unit_geometric, loads), solution.is_slack

        def lag(of: Solution) -> Array:
            bent = of.shape.bars.bending + (0 if of.initial is None else of.initial)
            return np.asarray(applied(unit, bent) * (of.end_tension[:, 0] - kept.tension))

        lagging, last = lag(solution), math.inf
        for _ in range(_MOST_ROUNDS):
            solution = self._solve(loads, slack, stiffness, *kept[1:], initial, lagging)
            before, lagging = lagging, lag(solution)
            # What it leaves out of balance is as much as an axial force on a slope.
            change = np.abs((lagging - before) / self.mesh.lengths).max() / _SLOPE
            if change <= self.tolerance * loads.magnitude:
                return solution
            if change > last / 2:
                break
            last = change
        return None

    def _solve(
        self,
        loads: _Loads,
        slack: Slack,
        stiffness: Stiffness,
        total: Stiffnesses,
        tangent: Tangent,
        geometric: Array | None = None,
        initial: Array | None = None,
        lagging: Array | float = 0,
    ) -> Solution:
        mesh, rigidity = self.mesh, self._rigidity(stiffness)
        axial = loads.on_bars.axial + loads.strains.axial * stiffness.overall * ~slack
        bending = loads.on_bars.bending + loads.strains.bending * rigidity - lagging
        if geometric is not None and initial is not None:
            bending = bending - applied(geometric, initial)
        on_nodes, on_bars, settled_nodes = (
            loads.on_nodes,
            Deformed(axial, bending),
            0 * loads.ground,
        )
        if loads.ground.any():
            settled_nodes = loads.ground * mesh.is_held
            held_back = total.forces(mesh.deformed(settled_nodes, 0 * bending[:OWN]))
            on_bars = Deformed(axial - held_back.axial, bending - held_back.bending)
            on_nodes = on_nodes + stiffness.overall * mesh.springs * loads.ground
        nodes, own = tangent.solve(on_nodes, on_bars)
        shape = Shape(mesh, nodes + settled_nodes, mesh.deformed(nodes + settled_nodes, own))
        inner = total.forces(shape.bars)
        forces = Deformed(inner.axial - axial, inner.bending - bending)
        bowing = None
        if geometric is not None:
            bowing = applied(geometric, shape.bars.bending + (0 if initial is None else initial))
            bowing += lagging
        return Solution(
            shape,
            loads.loadings,
            forces,
            slack,
            self._stations,
            rigidity,
            bowing,
            initial,
            loads.bows,
        )

    def _slack_in(self, solution: Solution, loads: _Loads, stiffness: Stiffness) -> Slack | None:
        """The ties that should be slack, or None if they already are.

        What a second-order solution adds counts as a load, so that the search is a linear one.
        """
        mesh, ties = self.mesh, self.mesh.is_tie
        if not ties.any():
            return None
        pull = self._pull(loads, stiffness)
        found, noise = pull(solution.shape.bars), 10 * _NUDGE * loads.magnitude
        if (np.where(solution.is_slack, found, -found)[ties] <= noise).all():
            return None
        on_bars = loads.on_bars
        if solution.bowing is not None:
            on_bars = on_bars._replace(bending=on_bars.bending - solution.bowing)
        nudge = _NUDGE * loads.magnitude * uneven(mesh.size) * (np.arange(mesh.size) % 6 < 3)
        on_nodes = loads.on_nodes + nudge / np.sqrt(len(mesh.points))
        nudged = replace(loads, on_nodes=on_nodes, on_bars=on_bars)

        def every(own: Slack) -> Slack:
            slack = ties.copy()
            slack[ties] = own
            return slack

        def pulls(own: Slack) -> Array:
            elastic = self._elastic(every(own).tobytes(), stiffness)
            solved = self._solve(nudged, every(own), stiffness, *elastic)
            return np.asarray(pull(solved.shape.bars)[ties])

        def between_ties() -> Slack | None:
            """The same search on a small matrix, which serves if it ends far from a mechanism."""
            condensed = partial(self._slackening(stiffness).pulls, pulls(self._taut[ties]))
            with suppress(UnstableError):
                own = settled(solution.is_slack[ties], condensed, 1e-4 * noise)
                return own if self._is_firm(every(own)) else None
            return None

        if stiffness.bending or (own := between_ties()) is None:
            try:
                own = settled(solution.is_slack[ties], pulls, 1e-4 * noise)
            except UnstableError:  # rounding can keep it going round sets that are mechanisms
                regained = self._slackening(stiffness).regained
                own = slackened(pulls(self._taut[ties]), regained, noise / 10)
        slack = every(own)
        return None if (slack == solution.is_slack).all() else slack

    def _pull(self, loads: _Loads, stiffness: Stiffness) -> Callable[[Deformed], Array]:
        stretching, imposed = self.mesh.axial_stiffness[0], loads.strains.axial[0]
        return lambda bars: np.asarray(stiffness.overall * (stretching * bars.axial[0] - imposed))

    def _is_firm(self, slack: Slack) -> bool:
        return self.slackening().is_firm(slack[self._ties])

    def _condense(self, stiffness: Stiffness) -> Slackening:
        elastic, tangent = self._whole(stiffness)
        return Slackening(self.mesh, tangent, elastic.axial[0, self._ties])

    def _factorise(self, key: bytes, stiffness: Stiffness) -> tuple[Stiffnesses, Tangent]:
        slack = np.frombuffer(key, dtype=bool)
        if not slack.any():
            return self._whole(stiffness)
        if stiffness.bending or not self._is_firm(slack):
            return self._factorise_anew(slack, stiffness)
        elastic = self._whole(stiffness)[0]
        tangent = self._slackening(stiffness).without(slack[self._ties])
        return elastic._replace(axial=elastic.axial * ~slack), tangent

    def _factorise_anew(self, slack: Slack, stiffness: Stiffness) -> tuple[Stiffnesses, Tangent]:
        """A slack tie keeps a trace of stiffness here, so that any set of them can be tried."""
        elastic = self.stiffnesses(slack, stiffness)
        axial = elastic.axial.copy()
        axial[0, slack] = _TRACE * self.mesh.axial_stiffness[0].max()
        if (tangent := factorised(self.mesh, elastic._replace(axial=axial))) is None:
            raise UnstableError
        return elastic, tangent

    def _rigidity(self, stiffness: Stiffness) -> Array:
        rigidity = np.full(len(self.mesh.lengths), float(stiffness.overall))
        for name, factor in stiffness.bending.items():
            rigidity[self.mesh.bar_index[name]] *= factor
        return rigidity

    def _spin_stiffness(self) -> Array:
        """What keeps from spinning a pin, or a straight run of bars that nothing holds in twist."""
        mesh = self.mesh
        stiffest = np.zeros(len(mesh.points))
        for end in (0, 1):
            bending = mesh.bending_stiffness[START + end, START + end].max(axis=0)
            np.maximum.at(stiffest, mesh.ends[:, end], bending + mesh.axial_stiffness[1])
        spin = np.where(stiffest > 0, _TRACE * stiffest, 1)
        return np.asarray(np.outer(spin, [0, 0, 0, 1, 1, 1]).ravel())

    def _refuse_spin(self, case: str) -> None:
        solution = self.with_taut_ties(case)
        held_back = self._spin * solution.shape.nodes
        if np.abs(held_back).max() > 1e-6 * solution.magnitude * self.structure.size:
            raise UnstableError(greatest_of(self.mesh, held_back))

    def _refuse_mechanism(self, slack: Slack) -> None:
        if slack.any() and self._is_firm(slack):
            return
        if mechanism := self._mechanism(slack.tobytes()):
            raise UnstableError(mechanism)
