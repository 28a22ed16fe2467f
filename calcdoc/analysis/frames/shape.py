"""A deformed structure, and the forces at the ends of its bars. results.py has their signs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import CHORD, END, START, terms_at
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.stations import Stations

# What is smaller than this share of the loads is rounding noise.
NOISE = 1e-8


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
        return cleaned(moved, float(np.abs(moved).max()))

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
        turns = np.array([(-1) ** np.arange(terms.shape[1]), np.ones(terms.shape[1])]) @ terms.T
        return np.asarray(turns @ mesh.normals[:, index])


@dataclass(frozen=True, eq=False)
class LoadedShape:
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
        return cleaned(both, self.magnitude)

    @property
    def tension(self) -> Array:
        """N by [bar, point of integration], as the geometric stiffness takes it."""
        return self.end_tension[:, :1] + self._total(lambda loading: loading.tension)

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


def cleaned(values: Array, size: float) -> Array:
    return np.where(np.abs(values) > NOISE * size, values, 0.0)
