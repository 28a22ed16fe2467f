"""Equilibrium under a given stiffness, and the ties that it leaves slack."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from calcdoc.analysis.frames.bending import OWN
from calcdoc.analysis.frames.elasticity import Elasticity, Stiffness
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.mechanisms import UnstableError, uneven
from calcdoc.analysis.frames.mesh import Deformed
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Shape, Solution
from calcdoc.analysis.frames.stations import Stations
from calcdoc.analysis.frames.tangent import Stiffnesses, Tangent, applied
from calcdoc.analysis.frames.ties import Slack, settled, slackened

# A trace of load in no particular direction leaves taut a tie of each pair that has no other.
NUDGE = 1e-7


@dataclass(frozen=True)
class Loads:
    """A combination's loads. `strains` are still to be scaled by the stiffness."""

    loadings: tuple[tuple[float, Loading], ...]
    on_nodes: Array
    on_bars: Deformed
    strains: Deformed
    ground: Array
    magnitude: float
    bows: bool = True
    is_stable: bool = False


class Equilibrium:
    def __init__(self, elasticity: Elasticity, loadings: Mapping[str, Loading]) -> None:
        self._elasticity, self.mesh, self.loadings = elasticity, elasticity.mesh, loadings
        self.stations = cache(partial(Stations, self.mesh, loadings=loadings.values()))

    def first_order(self, loads: Loads, stiffness: Stiffness) -> Solution:
        solution = self.linear(loads, self._elasticity.taut, stiffness)
        slack = self.slack_in(solution, loads, stiffness)
        return solution if slack is None else self.linear(loads, slack, stiffness)

    def loads(self, factors: Mapping[str, float]) -> Loads:
        mesh = self.mesh
        loadings = tuple((factor, self.loadings[case]) for case, factor in factors.items())
        on_nodes, ground = np.zeros((2, mesh.size))
        on_bars, strains = mesh.nothing(), mesh.nothing()
        for factor, loading in loadings:
            on_nodes += factor * loading.on_nodes
            ground += factor * loading.ground
            parts = [(on_bars, loading.on_bars)] * bool(loading.on_bar)
            for totals, own in parts + [(strains, loading.strains)] * loading.is_strained:
                totals.axial[:] += factor * own.axial
                totals.bending[:] += factor * own.bending
        magnitude = sum(abs(factor) * loading.magnitude for factor, loading in loadings)
        return Loads(loadings, on_nodes, on_bars, strains, ground, magnitude)

    def linear(self, loads: Loads, slack: Slack, stiffness: Stiffness) -> Solution:
        self._elasticity.refuse_mechanism(slack)
        return self.solve(loads, slack, stiffness, *self._elasticity.without(slack, stiffness))

    def solve(
        self,
        loads: Loads,
        slack: Slack,
        stiffness: Stiffness,
        total: Stiffnesses,
        tangent: Tangent,
        geometric: Array | None = None,
        initial: Array | None = None,
        lagging: Array | float = 0,
    ) -> Solution:
        mesh, rigidity = self.mesh, self._elasticity.rigidity(stiffness)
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
            self.stations,
            rigidity,
            bowing,
            initial,
            loads.bows,
        )

    def slack_in(self, solution: Solution, loads: Loads, stiffness: Stiffness) -> Slack | None:
        """The ties that should be slack, or None if they already are.

        What a second-order solution adds counts as a load, so that the search is a linear one.
        """
        mesh, ties = self.mesh, self.mesh.is_tie
        if not ties.any():
            return None
        pull = self.pull(loads, stiffness)
        found, noise = pull(solution.shape.bars), 10 * NUDGE * loads.magnitude
        if (np.where(solution.is_slack, found, -found)[ties] <= noise).all():
            return None
        on_bars = loads.on_bars
        if solution.bowing is not None:
            on_bars = on_bars._replace(bending=on_bars.bending - solution.bowing)
        nudge = NUDGE * loads.magnitude * uneven(mesh.size) * (np.arange(mesh.size) % 6 < 3)
        on_nodes = loads.on_nodes + nudge / np.sqrt(len(mesh.points))
        nudged = replace(loads, on_nodes=on_nodes, on_bars=on_bars)

        def every(own: Slack) -> Slack:
            slack = ties.copy()
            slack[ties] = own
            return slack

        def pulls(own: Slack) -> Array:
            elastic = self._elasticity.without(every(own), stiffness)
            solved = self.solve(nudged, every(own), stiffness, *elastic)
            return np.asarray(pull(solved.shape.bars)[ties])

        def between_ties() -> Slack | None:
            """The same search on a small matrix, which serves if it ends far from a mechanism."""
            condensed = partial(
                self._elasticity.slackening(stiffness).pulls, pulls(self._elasticity.taut[ties])
            )
            with suppress(UnstableError):
                own = settled(solution.is_slack[ties], condensed, 1e-4 * noise)
                return own if self._elasticity.is_firm(every(own)) else None
            return None

        if stiffness.bending or (own := between_ties()) is None:
            try:
                own = settled(solution.is_slack[ties], pulls, 1e-4 * noise)
            except UnstableError:  # rounding can keep it going round sets that are mechanisms
                regained = self._elasticity.slackening(stiffness).regained
                own = slackened(pulls(self._elasticity.taut[ties]), regained, noise / 10)
        slack = every(own)
        return None if (slack == solution.is_slack).all() else slack

    def pull(self, loads: Loads, stiffness: Stiffness) -> Callable[[Deformed], Array]:
        stretching, imposed = self.mesh.axial_stiffness[0], loads.strains.axial[0]
        return lambda bars: np.asarray(stiffness.overall * (stretching * bars.axial[0] - imposed))
