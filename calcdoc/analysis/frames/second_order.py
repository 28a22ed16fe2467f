"""Equilibrium on the deformed structure, by iterating on its axial forces and its slack ties."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.bending import CHORD, POINTS
from calcdoc.analysis.frames.elasticity import Elasticity, Stiffness, flexibility
from calcdoc.analysis.frames.equilibrium import NUDGE, Equilibrium, Loads
from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Solution
from calcdoc.analysis.frames.tangent import Stiffnesses, Tangent, applied, factorised
from calcdoc.analysis.frames.ties import slackened

CONVERGED = 1e-7
_MOST_ITERATIONS = 60
_MOST_ROUNDS = 12
# If no set of slack ties is exact, one serves whose ties err by less than this strain: 2 MPa.
_TIGHTENED = 1e-5
_SLOPE = 1 / 200


class _Factorised(NamedTuple):
    """A second-order stiffness, and the axial forces that it was made with."""

    tension: Array
    total: Stiffnesses
    tangent: Tangent
    geometric: Array


def _geometric(whole: Array, loads: Loads) -> Array:
    """The part of the geometric stiffness that acts: without bows, that of the chords' turning."""
    if loads.bows:
        return whole
    turning = np.zeros_like(whole)
    turning[CHORD, CHORD] = whole[CHORD, CHORD]
    return turning


class SecondOrder:
    """It ends when the axial forces change by less than `tolerance` times all the loads."""

    def __init__(self, elasticity: Elasticity, equilibrium: Equilibrium, tolerance: float) -> None:
        self._elasticity, self._equilibrium = elasticity, equilibrium
        self.mesh, self.tolerance = elasticity.mesh, tolerance
        self._kept: dict[object, _Factorised] = {}

    def forget(self) -> None:
        """Drops the stiffnesses that it kept for other variants of the same loads."""
        self._kept.clear()

    def settle(
        self, first: Solution, loads: Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution:
        """Goes from a first-order solution to a second-order one whose ties are all in order."""
        pushed, least, best = self._elasticity.taut.copy(), math.inf, None
        tried = set[bytes]()
        while (
            len(tried) < _MOST_ROUNDS
            and (key := first.is_slack.tobytes() + pushed.tobytes()) not in tried
        ):
            tried.add(key)
            if (found := self._iterated(first, loads, stiffness, initial)) is None:
                stretches = first.shape.bars.axial[0]
                slack = self._elasticity.slack_when_swaying(first.is_slack, stretches, pushed)
                if (slack == first.is_slack).all():
                    break
            elif (changed := self._equilibrium.slack_in(found, loads, stiffness)) is None:
                return found
            else:
                slack, mesh = changed, self.mesh
                pushed = np.where(found.is_slack, pushed, slack)
                pulls = self._equilibrium.pull(loads, stiffness)(found.shape.bars)
                wrong = np.where(found.is_slack, pulls, -pulls) * mesh.is_tie
                if (strain := (wrong / mesh.axial_stiffness[0] / mesh.lengths).max()) < least:
                    least, best = strain, found
            if found and loads.is_stable:
                self._elasticity.refuse_mechanism(slack)
                first = replace(found, is_slack=slack)
            else:
                first = self._equilibrium.linear(loads, slack, stiffness)
        if best is None:
            raise UnstableError
        return best if least < _TIGHTENED else self._lean_on_ties(best, loads, stiffness, initial)

    def _lean_on_ties(
        self, solution: Solution, loads: Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution:
        """Lets a structure that slack ties leave unstable sway until enough of them are taut."""
        mesh, ties = self.mesh, np.flatnonzero(self.mesh.is_tie)
        elastic = self._elasticity.stiffnesses(self._elasticity.taut, stiffness)
        own = elastic.axial[0, ties]
        for _ in range(_MOST_ROUNDS):
            geometric = _geometric(mesh.geometric(solution.tension), loads)
            total = elastic._replace(bending=elastic.bending + geometric)
            if (tangent := factorised(mesh, total)) is None:
                break
            taut = self._equilibrium.solve(
                loads, self._elasticity.taut, stiffness, total, tangent, geometric, initial
            )
            pulls = self._equilibrium.pull(loads, stiffness)(taut.shape.bars)[ties]
            regained = np.diag(own) - own[:, None] * flexibility(tangent, ties) * own
            slack = self._elasticity.taut.copy()
            slack[ties] = slackened(pulls, regained, NUDGE * loads.magnitude)
            found = self._iterated(replace(taut, is_slack=slack), loads, stiffness, initial)
            if found and self._equilibrium.slack_in(found, loads, stiffness) is None:
                return found
            solution = found or self._equilibrium.linear(loads, slack, stiffness)
        raise UnstableError

    def _iterated(
        self, solution: Solution, loads: Loads, stiffness: Stiffness, initial: Array | None
    ) -> Solution | None:
        """None if the structure has no stable equilibrium with the solution's ties slack."""
        mesh, slack = self.mesh, solution.is_slack
        key = (slack.tobytes(), stiffness, loads.bows)
        kept = self._kept.get(key) if loads.is_stable else None
        if kept and (found := self._corrected(kept, solution, loads, stiffness, initial)):
            return found
        elastic = self._elasticity.stiffnesses(slack, stiffness)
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
            solution = self._equilibrium.solve(
                loads, slack, stiffness, total, tangent, geometric, initial
            )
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
        loads: Loads,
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
            solution = self._equilibrium.solve(loads, slack, stiffness, *kept[1:], initial, lagging)
            before, lagging = lagging, lag(solution)
            # What it leaves out of balance is as much as an axial force on a slope.
            change = np.abs((lagging - before) / self.mesh.lengths).max() / _SLOPE
            if change <= self.tolerance * loads.magnitude:
                return solution
            if change > last / 2:
                break
            last = change
        return None
