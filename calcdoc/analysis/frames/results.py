"""What a solution gives, in calcdoc's signs. They are set here and nowhere else.

N is positive in tension. M is positive when it compresses the top flange, and M_y when it
compresses the side of the section's x. V is dM/dx and V_x is dM_y/dx, across the undeformed
bar. T is positive when it turns the end about the bar's own direction. Reactions and
displacements follow the global axes.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import CHORD, END, START, terms_at
from calcdoc.analysis.frames.diagrams import NOISE, Diagrams, Movements, Stack
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array, PointLoad, Structure
from calcdoc.analysis.frames.stations import Stations

__all__ = ["NOISE", "Balance", "Diagrams", "Movements", "Shape", "Solution"]


class Balance(NamedTuple):
    """Forces, and moments about the origin. `sway` is what displacement adds to those moments."""

    loads: Array
    reactions: Array
    sway: Array
    error: float


@dataclass(frozen=True, eq=False)
class Shape:
    """A deformed structure: how its freedoms move, and how its bars deform."""

    mesh: Mesh
    nodes: Array
    bars: Deformed

    @cached_property
    def displacements(self) -> Array:
        """By [node, global axis]: three movements, and then three rotations."""
        moved = self.mesh.to_global(self.nodes)
        return _cleaned(moved, float(np.abs(moved).max()))

    def displacement(self, node: str) -> Array:
        found: Array = self.displacements[self.mesh.node_index[node]]
        return found

    def along(self, bar: str, shares: Array) -> Array:
        """How the points at those shares of a bar's length move, by [point, global axis]."""
        mesh, index = self.mesh, self.mesh.bar_index[bar]
        start, end = self.displacements[mesh.ends[index], :3]
        bending = self.bars.bending[:, :, index].copy()
        bending[CHORD] = 0
        terms = np.einsum("sp,pst->pt", bending, mesh.shapes.deflection[:, index])
        bow = mesh.lengths[index] * terms_at(shares, terms.shape[1]) @ terms.T
        return np.asarray(start + np.outer(shares, end - start) + bow @ mesh.directions[:, index])

    def end_rotations(self, bar: str) -> Array:
        """How a bar's start and end turn as it bends, by [end, global axis]."""
        mesh, index = self.mesh, self.mesh.bar_index[bar]
        terms = np.einsum(
            "sp,pst->pt", self.bars.bending[..., index], mesh.shapes.rotation[:, index]
        )
        turns = terms_at(np.array([0.0, 1.0]), terms.shape[1]) @ terms.T
        return np.asarray(turns @ mesh.normals[:, index])


@dataclass(frozen=True, eq=False)
class Solution:
    """`forces` are those that the nodes put on the bars, less what their loads put at the start.

    `bowing` is the part of them that comes from the axial forces on the deformed bars, and is
    None in first order. `initial` is the imperfection with which it was solved.
    """

    shape: Shape
    loadings: tuple[tuple[float, Loading], ...]
    forces: Deformed
    is_slack: NDArray[np.bool_]
    stations: Callable[[str], Stations]
    rigidity: Array
    bowing: Array | None = None
    initial: Array | None = None
    bows: bool = True
    _diagrams: dict[str, Diagrams] = field(default_factory=dict)
    _movements: dict[str, Movements] = field(default_factory=dict)

    @property
    def structure(self) -> Structure:
        return self.shape.mesh.structure

    @property
    def slack(self) -> frozenset[str]:
        return frozenset(np.array(list(self.structure.bars))[self.is_slack].tolist())

    @cached_property
    def magnitude(self) -> float:
        """The size of all the loads together."""
        return sum(abs(factor) * loading.magnitude for factor, loading in self.loadings)

    @cached_property
    def end_tension(self) -> Array:
        """N by [bar, end]: quicker than the diagrams, which may have a greater one between."""
        mesh, loads = self.shape.mesh, self._total(lambda loading: loading.at_start[:, :3])
        last = self.forces.axial[0]
        both = np.column_stack([last + (loads * mesh.axes[:, 0]).sum(axis=1), last])
        return _cleaned(both, self.magnitude)

    @property
    def tension(self) -> Array:
        """N by [bar, point of integration], as the geometric stiffness takes it."""
        return self.end_tension[:, :1] + self._total(lambda loading: loading.tension)

    @cached_property
    def reactions(self) -> dict[str, Array]:
        mesh = self.shape.mesh
        unbalanced = mesh.on_nodes(self.forces) - self._total(lambda loading: loading.on_nodes)
        held = mesh.to_global(unbalanced * (mesh.is_held | (mesh.springs > 0)))
        held = _cleaned(held, self.magnitude)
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
        loads, reactions, sway = (_cleaned(each, size) for each in (loads, reactions, sway[3:]))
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

    def _total(self, part: Callable[[Loading], Array]) -> Array:
        return np.asarray(sum(factor * part(loading) for factor, loading in self.loadings))

    @cached_property
    def start_forces(self) -> Array:
        """N, T, and V and M for each plane, by [force, bar]."""
        mesh, bending = self.shape.mesh, self.forces.bending
        loads = self._total(lambda loading: loading.at_start) + np.zeros((len(mesh.lengths), 6))
        torque = self.forces.axial[1] + (loads[:, 3:] * mesh.axes[:, 0]).sum(axis=1)
        shear = (bending[START] + bending[END] - bending[CHORD]) / mesh.lengths
        shear -= (loads[:, :3] * mesh.directions).sum(axis=2)
        return np.vstack([self.end_tension[:, 0], torque, shear, -bending[START]])

    @cached_property
    def _stack(self) -> Stack:
        return Stack([self])


def _cleaned(values: Array, size: float) -> Array:
    return np.where(np.abs(values) > NOISE * size, values, 0.0)
