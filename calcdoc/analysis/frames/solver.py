"""The stiffness method, in first or second order, with its guards."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from calcdoc.analysis.frames.elasticity import NOMINAL, Elasticity, Stiffness
from calcdoc.analysis.frames.equilibrium import Equilibrium
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.mechanisms import UnstableError, greatest_of
from calcdoc.analysis.frames.mesh import Mesh
from calcdoc.analysis.frames.model import Array, Bar, Structure
from calcdoc.analysis.frames.results import Solution
from calcdoc.analysis.frames.second_order import CONVERGED, SecondOrder
from calcdoc.analysis.frames.ties import Slack

__all__ = ["NOMINAL", "Solver", "Stiffness"]


class Solver:
    """Raises UnstableError if the structure is a mechanism, whether or not a load would move it.

    Second order ends when the axial forces change by less than `tolerance` times all the loads.
    """

    def __init__(
        self,
        structure: Structure,
        loadings: dict[str, Loading] | None = None,
        tolerance: float = CONVERGED,
    ) -> None:
        self.structure, self.mesh = structure, Mesh(structure)
        self.elasticity = elasticity = Elasticity(self.mesh)
        elasticity.refuse_mechanism(elasticity.taut)
        self.loadings = loadings or {
            case: Loading(self.mesh, loads) for case, loads in structure.loads.items()
        }
        self.equilibrium = Equilibrium(elasticity, self.loadings)
        self._second_order = SecondOrder(elasticity, self.equilibrium, tolerance)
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
        loads, second = replace(self.equilibrium.loads(factors), bows=bows), self._second_order
        if near and order == 2:
            if near.bowing is None:
                second.forget()
            with suppress(UnstableError):
                return second.settle(near, replace(loads, is_stable=True), stiffness, initial)
        solution = self.equilibrium.first_order(loads, stiffness)
        return solution if order == 1 else second.settle(solution, loads, stiffness, initial)

    def with_taut_ties(self, case: str) -> Solution:
        """In first order, as if the ties could push."""
        loads = self.equilibrium.loads({case: 1})
        return self.equilibrium.linear(loads, self.elasticity.taut, NOMINAL)

    def slack_when_swaying(self, solution: Solution, last: Slack | None = None) -> Slack:
        """The ties that stay slack in a small sway. Weight alone slackens both ties of a cross.

        Those that are `last` are taken as taut only if their partners cannot be.
        """
        stretches = solution.shape.bars.axial[0]
        return self.elasticity.slack_when_swaying(solution.is_slack, stretches, last)

    def _refuse_spin(self, case: str) -> None:
        solution = self.with_taut_ties(case)
        held_back = self.elasticity.spin * solution.shape.nodes
        if np.abs(held_back).max() > 1e-6 * solution.magnitude * self.structure.size:
            raise UnstableError(greatest_of(self.mesh, held_back))
