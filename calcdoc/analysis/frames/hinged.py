"""A structure whose braced members are hinged at their braces, so that only the bracing resists."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.mesh import Deformed
from calcdoc.analysis.frames.model import Array, Structure, Support
from calcdoc.analysis.frames.solver import Solver
from calcdoc.analysis.frames.ties import Slack, settled, slackened

# In N/m, the spring that keeps from being a mechanism a node which nothing else holds.
TRACE = 10.0


class Hinged:
    """Each of the `hinges`, a node and a bar, frees the moment about that bar's web."""

    def __init__(self, structure: Structure, hinges: Collection[tuple[str, str]]) -> None:
        bars = dict(structure.bars)
        for node, name in hinges:
            start, end = (
                own._replace(M_y=own.M_y or at == node)
                for own, at in zip(bars[name].releases, bars[name].ends, strict=True)
            )
            bars[name] = replace(bars[name], releases=(start, end))
        soft = dict.fromkeys(structure.nodes, Support((TRACE, TRACE, TRACE, 0, 0, 0)))
        solver = Solver(Structure(structure.nodes, soft | {**structure.supports}, bars, {}))
        self.mesh = mesh = solver.mesh
        self._tangent = solver.elasticity.without(solver.elasticity.taut)[1]
        self._ties = ties = np.flatnonzero(mesh.is_tie)
        if len(ties):
            # What a unit of slack in each tie does, with all of them taut.
            own, gaps = mesh.axial_stiffness[0, ties], self._unloaded(len(ties))
            gaps.axial[range(len(ties)), 0, ties] = -own
            self._moved, self._axial = self._solved(np.zeros((len(ties), mesh.size)), gaps)
            self._axial[range(len(ties)), ties] += own
            self._regained = self._axial[:, ties] + np.eye(len(ties)) * TRACE / 100

    def under(self, pushes: Array) -> tuple[Array, Array]:
        """For forces by [case, node, axis], how the nodes move and each bar's tension.

        In each case the ties that would push are slack.
        """
        loads = np.concatenate([pushes, np.zeros_like(pushes)], axis=2)
        on_nodes = np.array([self.mesh.to_freedoms(each) for each in loads])
        moved, axial = self._solved(on_nodes, self._unloaded(len(pushes)))
        if len(self._ties):
            noise = 1e-6 * np.abs(pushes).max(axis=(1, 2))
            gaps = np.array(list(map(self._gaps, axial[:, self._ties], noise)))
            moved, axial = moved + gaps @ self._moved, axial + gaps @ self._axial
        return np.array([self.mesh.to_global(each)[:, :3] for each in moved]), axial

    def _gaps(self, pulls: Array, noise: float) -> Array:
        def gaps(slack: Slack) -> Array:
            found = np.zeros(len(pulls))
            if slack.any():
                found[slack] = np.linalg.solve(self._regained[slack][:, slack], -pulls[slack])
            return found

        def would_pull(slack: Slack) -> Array:
            own = gaps(slack)
            return np.where(slack, -own * self._regained.diagonal(), pulls + self._regained @ own)

        try:
            return gaps(settled(pulls < -noise, would_pull, noise))
        except UnstableError:
            return gaps(slackened(pulls, self._regained, noise))

    def _unloaded(self, count: int) -> Deformed:
        return Deformed(*(np.zeros((count, *each.shape)) for each in self.mesh.nothing()))

    def _solved(self, on_nodes: Array, on_bars: Deformed) -> tuple[Array, Array]:
        nodes, own = self._tangent.solve(on_nodes, on_bars)
        return nodes, self.mesh.deformed(nodes, own).axial[:, 0] * self.mesh.axial_stiffness[0]
