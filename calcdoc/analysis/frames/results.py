"""What a solution gives, in calcdoc's signs. They are set here and nowhere else.

N is positive in tension. M is positive when it compresses the top flange, and M_y when it
compresses the side of the section's x. V is dM/dx and V_x is dM_y/dx, across the undeformed
bar. T is positive when it turns the end about the bar's own direction. Reactions and
displacements follow the global axes.
"""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.bending import CHORD
from calcdoc.analysis.frames.diagrams import Diagrams, Movements, Stack
from calcdoc.analysis.frames.model import Array, PointLoad, Structure
from calcdoc.analysis.frames.shape import NOISE, LoadedShape, Shape, cleaned

__all__ = ["NOISE", "Balance", "Diagrams", "Movements", "Shape", "Solution"]


class Balance(NamedTuple):
    """Forces, and moments about the origin. `sway` is what displacement adds to those moments."""

    loads: Array
    reactions: Array
    sway: Array
    error: float


@dataclass(frozen=True, eq=False)
class Solution(LoadedShape):
    """With its reactions, and the forces and movements along each bar."""

    _diagrams: dict[str, Diagrams] = field(default_factory=dict)
    _movements: dict[str, Movements] = field(default_factory=dict)

    @property
    def structure(self) -> Structure:
        return self.shape.mesh.structure

    @property
    def slack(self) -> frozenset[str]:
        return frozenset(np.array(list(self.structure.bars))[self.is_slack].tolist())

    @cached_property
    def reactions(self) -> dict[str, Array]:
        mesh = self.shape.mesh
        unbalanced = mesh.on_nodes(self.forces) - self._total(lambda loading: loading.on_nodes)
        held = mesh.to_global(unbalanced * (mesh.is_held | (mesh.springs > 0)))
        held = cleaned(held, self.magnitude)
        return {node: held[mesh.node_index[node]] for node in self.structure.supports}

    @cached_property
    def balance(self) -> Balance:
        """Reactions against the loads where they act, not as the mesh took them."""
        mesh, size = self.shape.mesh, self.magnitude
        loads = self._total(lambda loading: loading.resultant) + np.zeros(6)
        held = np.array(list(self.reactions.values())).reshape(-1, 6)
        places = np.array([self.structure.nodes[node] for node in self.reactions]).reshape(-1, 3)
        reactions = np.hstack([held[:, :3], held[:, 3:] + np.cross(places, held[:, :3])]).sum(
            axis=0
        )
        sway = np.zeros(6)
        if self.bowing is not None:
            sway[3:] = -np.einsum("pb,pbg->g", self.bowing[CHORD], mesh.normals)
        reach = max(self.structure.size, float(np.abs(mesh.points).max()))
        residual = np.abs(loads + reactions + sway) / np.repeat([1, reach], 3)
        error = float(residual.max() / size) if size else 0.0
        loads, reactions, sway = (cleaned(each, size) for each in (loads, reactions, sway[3:]))
        return Balance(loads, reactions, sway, error)

    def displacement(self, node: str) -> Array:
        return self.shape.displacement(node)

    def axial(self, bar: str) -> Array:
        """N wherever it may be greatest or least: quicker than the bar's diagrams."""
        loads = (load for _, loading in self.loadings for load in loading.on_bar.get(bar, ()))
        if any(isinstance(load, PointLoad) for load in loads):
            return self.diagrams(bar).N
        return np.asarray(self.end_tension[self.shape.mesh.bar_index[bar]])

    def diagrams(self, bar: str) -> Diagrams:
        if bar not in self._diagrams:
            x, *forces = self._stack.diagrams(bar)
            self._diagrams[bar] = Diagrams(x, *(each[0] for each in forces))
        return self._diagrams[bar]

    def movements(self, bar: str) -> Movements:
        if bar not in self._movements:
            x, *moved = self._stack.movements(bar)
            self._movements[bar] = Movements(x, *(each[0] for each in moved))
        return self._movements[bar]

    @cached_property
    def _stack(self) -> Stack:
        return Stack([self])
