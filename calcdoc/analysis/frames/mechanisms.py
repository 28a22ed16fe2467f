"""How a structure can move without straining, whatever its loads and stiffnesses."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import END, OWN, START
from calcdoc.analysis.frames.mesh import Mesh
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.tangent import Stiffnesses, factorised

# A movement whose strains are less than this share of it is a mechanism.
_TOLERANCE = 3e-7
_SOFT = 1e-13


class Mechanism(NamedTuple):
    """The node that moves most, and the global axis along or about which it does."""

    node: str
    axis: str
    turns: bool = False


class UnstableError(Exception):
    """No stable equilibrium. Without a `mechanism`, the load is past buckling."""

    def __init__(self, mechanism: Mechanism | None = None) -> None:
        super().__init__(mechanism)
        self.mechanism = mechanism


def find_mechanism(mesh: Mesh, slack: NDArray[np.bool_]) -> Mechanism | None:
    """A node that only spins, as a pin does, is no mechanism until a moment acts on it."""
    moved = free_motion(mesh, slack)
    return None if moved is None else greatest_of(mesh, moved)


def free_motion(mesh: Mesh, slack: NDArray[np.bool_]) -> Array | None:
    """Gives a movement of the freedoms that strains no bar, and is a mix of all that there are.

    Every bar is given the same stiffness, so that a thin bar counts as much as a stout one.
    """
    reach = float(np.median(mesh.lengths))
    moves = np.tile([1.0, 1, 1, 0, 0, 0], len(mesh.points))
    scale = moves + (1 - moves) * reach**2
    bending = np.zeros_like(mesh.bending_stiffness)
    bending[range(OWN), range(OWN)] = 1
    for shape in (START, END):
        bending[shape, shape] = ~mesh.released[:, shape - START, mesh.planes].T * reach**2
    axial = np.stack([~slack, (mesh.axial_stiffness[1] > 0) * reach**2])
    springs = (mesh.springs > 0) * scale
    rigid = Stiffnesses(axial, bending, springs)
    soft = _SOFT * float(np.maximum(reach / mesh.lengths, 1).max()) ** 2
    tangent = factorised(mesh, rigid._replace(diagonal=springs + soft * scale))
    assert tangent is not None
    # Inverse iteration leaves the movement that strains the least.
    nodes = uneven(mesh.size)
    for _ in range(4):
        nodes, own = tangent.solve(nodes * moves, mesh.nothing())
        if not (size := np.linalg.norm(nodes * moves)):
            return None
        nodes /= size
    deformed = mesh.deformed(nodes, own)
    work = sum(float((a * b).sum()) for a, b in zip(deformed, rigid.forces(deformed), strict=True))
    return None if work + springs @ nodes**2 > _TOLERANCE**2 else nodes * moves


def greatest_of(mesh: Mesh, values: Array) -> Mechanism:
    sizes = np.abs(mesh.to_global(values))
    node, axis = divmod(int((sizes / sizes.max()).round(4).argmax()), 6)
    return Mechanism(list(mesh.node_index)[node], "xyz"[axis % 3], turns=axis > 2)


@lru_cache(maxsize=8)
def uneven(*shape: int) -> Array:
    """Numbers between -1 and 1 with no symmetry, which are the same in every run."""
    index = np.arange(1, np.prod(shape) + 1, dtype=float)
    found = (2 * (index**2 * 0.7548776662466927 % 1) - 1).reshape(shape)
    found.flags.writeable = False
    return found
