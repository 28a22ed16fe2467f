"""Bars cut into cubic elements, and their elastic and geometric stiffness in band form."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import coo_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from calcdoc.analysis.plane.kinematics import turning_nodes
from calcdoc.analysis.plane.model import HELD, Structure

Array: TypeAlias = NDArray[np.float64]

# Eight elements give the buckling load of a bar fixed at both ends within 0.06 %.
ELEMENTS_PER_BAR = 8

_ACROSS = np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_BOWING = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_STRING = np.array([[1, 0, -1, 0], [0, 0, 0, 0], [-1, 0, 1, 0], [0, 0, 0, 0]])


def cubic_shapes(xi: Array, length: float) -> Array:
    """The weights of v and θ at an element's start and end, for points at `xi` from 0 to 1."""
    return np.stack(
        [
            1 - 3 * xi**2 + 2 * xi**3,
            length * xi * (1 - xi) ** 2,
            3 * xi**2 - 2 * xi**3,
            length * xi**2 * (xi - 1),
        ],
        axis=-1,
    )


@dataclass(frozen=True)
class Factorised:
    """A stiffness that is positive definite, ready to solve."""

    cholesky: Array
    unknowns: NDArray[np.intp]

    def solve(self, loads: Array) -> Array:
        displacements = np.zeros_like(loads)
        if len(self.unknowns):
            displacements[self.unknowns] = dpbtrs(self.cholesky, loads[self.unknowns], lower=1)[0]
        return displacements


class Mesh:
    """Node i has the freedoms 3i to 3i + 2. A hinged end has a rotation of its own.

    Element matrices are in the element's axes, with y to the left of x. `stretching` and
    `bending` carry the bar's stiffness; `geometric` is per unit of tension.
    """

    def __init__(self, structure: Structure) -> None:
        self.node_index = {name: index for index, name in enumerate(structure.nodes)}
        self.elements: dict[str, slice] = {}
        numbers = count(3 * len(structure.nodes))
        freedoms: list[list[int]] = []
        for name in structure.bars:
            own = self._freedoms(structure, name, numbers)
            self.elements[name] = slice(len(freedoms), len(freedoms) + len(own))
            freedoms += own
        self.freedoms = np.array(freedoms)
        self.size = next(numbers)
        self.rotation, self.stretching, self.bending, self.geometric = np.zeros(
            (4, len(freedoms), 6, 6)
        )
        for name in structure.bars:
            self._fill(structure, name)
        self._number_unknowns(structure)

    def band(self, matrices: Array) -> Array:
        """The lower band of the structure's matrix, from those of its elements."""
        turned = self.rotation.transpose(0, 2, 1) @ matrices @ self.rotation
        flat = np.bincount(self._slots, turned[self._kept], self._width * len(self._unknowns))
        return flat.astype(float).reshape(self._width, len(self._unknowns))

    def factorise(self, band: Array) -> Factorised | None:
        """None if the stiffness is not positive definite: the structure is unstable."""
        if not len(self._unknowns):
            return Factorised(band, self._unknowns)
        cholesky, failed = dpbtrf(band, lower=1)
        return None if failed else Factorised(cholesky, self._unknowns)

    def local(self, displacements: Array) -> Array:
        """Each element's end displacements, in its own axes."""
        found: Array = np.einsum("eij,ej->ei", self.rotation, displacements[self.freedoms])
        return found

    def gather(self, forces: Array) -> Array:
        """The sum at each freedom of the elements' end forces, given in their own axes."""
        turned = np.einsum("eji,ej->ei", self.rotation, forces)
        return np.bincount(self.freedoms.ravel(), turned.ravel(), self.size).astype(float)

    def _freedoms(self, structure: Structure, name: str, numbers: Iterator[int]) -> list[list[int]]:
        bar = structure.bars[name]
        start, end = (
            [first, first + 1, next(numbers) if hinged else first + 2]
            for first, hinged in zip(
                (3 * self.node_index[node] for node in bar.ends), bar.hinges, strict=True
            )
        )
        inner = 0 if bar.tension_only else ELEMENTS_PER_BAR - 1
        joints = [start, *([next(numbers) for _ in range(3)] for _ in range(inner)), end]
        return [joints[index] + joints[index + 1] for index in range(inner + 1)]

    def _fill(self, structure: Structure, name: str) -> None:
        bar, own = structure.bars[name], self.elements[name]
        length = structure.length(name) / (own.stop - own.start)
        cos, sin = structure.direction(name)
        self.rotation[own] = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        stretching, bending, geometric = np.zeros((3, 6, 6))
        scale = np.outer([1, length, 1, length], [1, length, 1, length])
        stretching[::3, ::3] = bar.EA / length * np.array([[1, -1], [-1, 1]])
        if bar.tension_only:
            geometric[_ACROSS] = _STRING / length
        else:
            bending[_ACROSS] = bar.EI / length**3 * _BENDING * scale
            geometric[_ACROSS] = _BOWING * scale / length
        self.stretching[own], self.bending[own], self.geometric[own] = (
            stretching,
            bending,
            geometric,
        )

    def _number_unknowns(self, structure: Structure) -> None:
        free = np.ones(self.size, dtype=bool)
        turning = turning_nodes(structure)
        for name, index in self.node_index.items():
            if name in structure.supports:
                free[3 * index : 3 * index + 3] = np.logical_not(HELD[structure.supports[name]])
            free[3 * index + 2] &= name in turning
        for name, bar in structure.bars.items():
            if bar.tension_only:
                free[self.freedoms[self.elements[name], 2::3]] = False
        rows, columns = np.broadcast_arrays(self.freedoms[:, :, None], self.freedoms[:, None, :])
        links = coo_array((np.ones(rows.size), (rows.ravel(), columns.ravel()))).tocsr()
        order = reverse_cuthill_mckee(links, symmetric_mode=True)
        self._unknowns: NDArray[np.intp] = order[free[order]]
        position = np.full(self.size, -1)
        position[self._unknowns] = np.arange(len(self._unknowns))
        row, column = position[rows], position[columns]
        self._kept = (column >= 0) & (row >= column)
        below = (row - column)[self._kept]
        self._width = int(below.max(initial=0)) + 1
        self._slots = below * len(self._unknowns) + column[self._kept]
