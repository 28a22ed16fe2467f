"""A structure's stiffness, factorised. That succeeds only while the structure is stable."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from calcdoc.analysis.frames.bending import OWN
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array

# A band of more entries than this is mostly zeros, and a sparse factor solves sooner.
_WIDE = 50_000


class Stiffnesses(NamedTuple):
    """By [stretch or twist, bar], by [shape, shape, plane, bar], and on each freedom."""

    axial: Array
    bending: Array
    diagonal: Array

    def forces(self, deformed: Deformed) -> Deformed:
        return Deformed(self.axial * deformed.axial, applied(self.bending, deformed.bending))


@dataclass(frozen=True, eq=False)
class Tangent:
    """`relief` is a flexibility of low rank to add: some movements, and weights between them.

    The bars' own shapes are uncoupled while no axial force acts.
    """

    mesh: Mesh
    eliminated: Array
    divide: Callable[[Array], Array]  # columns of loads on the unknowns, by their stiffness
    relief: tuple[Array, Array] | None = None
    is_uncoupled: bool = False

    def softened(self, movements: Array, weights: Array) -> "Tangent":
        return replace(self, relief=(movements, weights))

    def on_nodes(self, loads: Array) -> Array:
        """How the freedoms move under loads on them alone."""
        unknowns, nodes = self.mesh.unknowns, np.zeros_like(loads)
        if len(unknowns) and loads.size:
            nodes[..., unknowns] = self.divide(loads[..., unknowns].T).T
        if self.relief:
            movements, weights = self.relief
            nodes += loads @ movements.T @ weights @ movements
        return nodes

    def solve(self, on_nodes: Array, on_bars: Deformed) -> tuple[Array, Array]:
        """How the freedoms and the bars' own shapes move. Loads may have further axes in front."""
        mesh, factors = self.mesh, self.eliminated
        if self.is_uncoupled:
            own = on_bars.bending[..., :OWN, :, :] / factors[range(OWN), range(OWN)]
            return self.on_nodes(on_nodes + mesh.on_nodes(on_bars)), own
        loads = on_bars.bending.copy()
        for k in range(OWN):
            loads[..., k + 1 :, :, :] -= factors[k, k + 1 :] * loads[..., k : k + 1, :, :]
        nodes = self.on_nodes(on_nodes + mesh.on_nodes(Deformed(on_bars.axial, loads)))
        moved = mesh.deformed(nodes, loads[..., :OWN, :, :]).bending
        for k in reversed(range(OWN)):
            later = (factors[k, k + 1 :] * moved[..., k + 1 :, :, :]).sum(axis=-3)
            moved[..., k, :, :] = moved[..., k, :, :] / factors[k, k] - later
        return nodes, moved[..., :OWN, :, :]


def factorised(mesh: Mesh, stiffnesses: Stiffnesses, *, is_reused: bool = False) -> Tangent | None:
    """None if the stiffness is not positive definite, in a bar or in the whole.

    One that `is_reused` may take longer to make, if it then solves sooner.
    """
    matrix = stiffnesses.bending.copy()
    # Gauss's elimination takes the bars' own shapes out, in all the bars at once.
    is_uncoupled = not any(matrix[k, k + 1 :].any() for k in range(OWN))
    for k in range(OWN):
        if not (matrix[k, k] > 0).all():
            return None
        if not is_uncoupled:
            matrix[k, k + 1 :] /= matrix[k, k]
            matrix[k + 1 :, k + 1 :] -= matrix[k + 1 :, k, None] * matrix[k, k + 1 :]
    band = mesh.band(stiffnesses.axial, matrix[OWN:, OWN:], stiffnesses.diagonal)
    is_sparse = is_reused and band.size > _WIDE
    cholesky, failed = dpbtrf(band, lower=1, overwrite_ab=not is_sparse) if band.size else (band, 0)
    if failed:
        return None
    divide = _sparse(band) if is_sparse else lambda loads: dpbtrs(cholesky, loads, lower=1)[0]
    return Tangent(mesh, matrix[:OWN], divide, None, is_uncoupled)


def _sparse(band: Array) -> Callable[[Array], Array]:
    """The band is of a positive definite matrix, which needs no pivoting."""
    column, below = np.nonzero(band.T)
    size, values = band.shape[1], band[below, column] / (1 + (below == 0))
    half = coo_array((values, (column + below, column)), (size, size))
    options = {"SymmetricMode": True}
    factors = splu((half + half.T).tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
    return lambda loads: np.asarray(factors.solve(loads))


def applied(matrices: Array, bending: Array) -> Array:
    return np.asarray(np.einsum("ijpb,...jpb->...ipb", matrices, bending))
