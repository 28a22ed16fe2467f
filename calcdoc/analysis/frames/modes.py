"""A structure's modes of buckling and of vibration."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.bending import OWN, terms_at
from calcdoc.analysis.frames.lanczos import greatest_eigenvalues
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.shape import Shape
from calcdoc.analysis.frames.solver import NOMINAL, Solver, Stiffness
from calcdoc.analysis.frames.tangent import Tangent, applied, factorised
from calcdoc.analysis.frames.ties import Slack

GRAVITY = 9.80665
_FAR_FROM_BUCKLING = 1e6
_NEAR = 0.95

# From how the freedoms and the bars move, to the forces on both.
_Operator = Callable[[Array, Deformed], tuple[Array, Deformed]]


class Buckling(NamedTuple):
    """A mode, and the `factor` on the axial forces at which it appears.

    `work` is each bar's share of what drives it. The shares add up to 1, and a tie's is negative.
    """

    factor: float
    shape: Shape
    work: Array


class Vibration(NamedTuple):
    """A mode, its period in seconds, and the share of the mass that it moves along each axis."""

    period: float
    shape: Shape
    mass_shares: Array


def buckling_modes(
    solver: Solver,
    tension: Array,
    slack: Slack,
    count: int = 1,
    stiffness: Stiffness = NOMINAL,
    *,
    bows: Array | None = None,
    above: float = 0,
) -> list[Buckling]:
    """The first `count` modes under a solution's `tension`, or fewer if there are no more.

    That solution may be of the same bars in another motion, and `slack` is best the solver's
    `slack_when_swaying`. `bows` says which bars may bow
    between their nodes; by default all may. Twist and lateral buckling are not among the modes.
    They are found sooner if their factors are known to be `above` some value.
    """
    mesh = solver.mesh
    if tension.min() >= 0:
        return []
    elastic, geometric = solver.elasticity.stiffnesses(slack, stiffness), mesh.geometric(tension)
    if bows is not None:
        geometric[:OWN] *= bows
        geometric[OWN:, :OWN] *= bows

    def tangent_at(factor: float) -> Tangent | None:
        return factorised(mesh, elastic._replace(bending=elastic.bending + factor * geometric))

    # Modes are found soonest from a stable load that is near the first of them.
    shift = _stable_shift(lambda factor: tangent_at(factor) is not None, above)
    if shift is None:
        return []
    tangent = tangent_at(shift)
    assert tangent is not None

    def driving(nodes: Array, bars: Deformed) -> tuple[Array, Deformed]:
        return 0 * nodes, Deformed(0 * bars.axial, -applied(geometric, bars.bending))

    found = []
    for value, shape in _modes(mesh, tangent, driving, count):
        work = -(shape.bars.bending * applied(geometric, shape.bars.bending)).sum(axis=(0, 1))
        found.append(Buckling(shift + 1 / value, shape, work / work.sum()))
    return [mode for mode in found if mode.factor < _FAR_FROM_BUCKLING]


def _stable_shift(stands: Callable[[float], bool], above: float) -> float | None:
    """A factor that is under the least one of buckling, and over a sixteenth of it."""
    if above > 1 and not stands(8 * above):
        return _NEAR * above
    shift = 1.0
    if stands(shift):
        while stands(8 * shift):
            shift *= 8
            if shift > _FAR_FROM_BUCKLING:
                return None
        return shift / 2
    while not stands(shift := shift / 8):
        if shift < 1 / _FAR_FROM_BUCKLING**2:
            raise ValueError("a mechanism has no modes of buckling")
    return shift / 2


def is_stable(solver: Solver, tension: Array, slack: Slack, stiffness: Stiffness) -> bool:
    """Whether no mode has a factor of 1 or less. It takes a tenth of the time of finding one."""
    elastic, mesh = solver.elasticity.stiffnesses(slack, stiffness), solver.mesh
    total = elastic._replace(bending=elastic.bending + mesh.geometric(tension))
    return factorised(mesh, total) is not None


def vibration_modes(
    solver: Solver, factors: Mapping[str, float], slack: Slack, count: int
) -> list[Vibration]:
    """The longest periods, with the weight of those load cases as the mass, in first order."""
    mesh = solver.mesh
    tangent = factorised(mesh, solver.elasticity.stiffnesses(slack, NOMINAL))
    assert tangent is not None
    lumped, bars, shares, masses = np.zeros(len(mesh.points)), [], [], []
    for case, factor in factors.items():
        loading = solver.loadings[case]
        lumped -= factor * loading.direct[:, 1] / GRAVITY
        bars.append(loading.sampled.bars)
        shares.append(loading.sampled.shares)
        masses.append(-factor * loading.sampled.forces[:, 1] / GRAVITY)
    carried = _Carried(mesh, np.concatenate(bars), np.concatenate(shares))
    mass = np.maximum(np.concatenate([lumped, *masses]), 0)[:, None]
    found = []
    for value, shape in _modes(
        mesh, tangent, lambda nodes, bars: carried.forces(mass * carried.moved(nodes, bars)), count
    ):
        moved = carried.moved(shape.nodes[None], Deformed(*(each[None] for each in shape.bars)))[0]
        mass_shares = (mass * moved).sum(axis=0) ** 2 / (mass * moved**2).sum() / mass.sum()
        found.append(Vibration(2 * math.pi * math.sqrt(value), shape, mass_shares))
    return found


class _Carried:
    """The points that carry mass: every node, and then some shares of some bars."""

    def __init__(self, mesh: Mesh, bars: NDArray[np.intp], shares: Array) -> None:
        self._mesh, self._bars, self._starts = mesh, bars, mesh.ends[bars, 0]
        self._along = mesh.axes[bars, 0] * shares[:, None]
        shapes = mesh.shapes.deflection[:, bars]
        terms = terms_at(shares, shapes.shape[-1]) * mesh.lengths[bars, None]
        self._across = np.einsum("pnst,nt,png->spng", shapes, terms, mesh.directions[:, bars])

    def moved(self, nodes: Array, bars: Deformed) -> Array:
        """By [vector, point, global axis]."""
        joints = np.stack([self._mesh.to_global(each)[:, :3] for each in nodes])
        inner = joints[:, self._starts] + bars.axial[:, 0, self._bars, None] * self._along
        inner += np.einsum("vspn,spng->vng", bars.bending[..., self._bars], self._across)
        return np.concatenate([joints, inner], axis=1)

    def forces(self, on_points: Array) -> tuple[Array, Deformed]:
        mesh, count = self._mesh, len(self._mesh.points)
        inner = on_points[:, count:]
        joints = np.zeros((len(on_points), count, 6))
        joints[..., :3] = on_points[:, :count]
        np.add.at(joints[..., :3].swapaxes(0, 1), self._starts, inner.swapaxes(0, 1))
        axial, bending = (np.zeros((len(on_points), *each.shape)) for each in mesh.nothing())
        np.add.at(axial[:, 0].T, self._bars, (inner * self._along).sum(axis=2).T)
        np.add.at(bending.T, self._bars, np.einsum("vng,spng->npsv", inner, self._across))
        return np.stack([mesh.to_freedoms(each) for each in joints]), Deformed(axial, bending)


def _modes(
    mesh: Mesh, tangent: Tangent, operator: _Operator, count: int
) -> list[tuple[float, Shape]]:
    """A vector holds the freedoms of the nodes, and then the bars' own shapes."""
    axial, bending = mesh.nothing()
    own_shape = bending[:OWN].shape

    def split(rows: Array) -> tuple[Array, Array]:
        return rows[..., : mesh.size], rows[..., mesh.size :].reshape(*rows.shape[:-1], *own_shape)

    def joined(nodes: Array, own: Array) -> Array:
        return np.hstack([nodes, own.reshape(len(nodes), -1)])

    def load(rows: Array) -> Array:
        nodes, own = split(rows)
        on_nodes, on_bars = operator(nodes, mesh.deformed(nodes, own))
        return joined(on_nodes + mesh.on_nodes(on_bars), on_bars.bending[:, :OWN])

    def solve(rows: Array) -> Array:
        on_bars = Deformed(*(np.zeros((len(rows), *each.shape)) for each in (axial, bending)))
        on_nodes, on_bars.bending[:, :OWN] = split(rows)
        return joined(*tangent.solve(on_nodes, on_bars))

    is_free = np.concatenate(
        [mesh.acts & ~mesh.is_held, np.ones(math.prod(own_shape))], dtype=float
    )
    values, vectors = greatest_eigenvalues(load, solve, is_free, count)
    shapes = (Shape(mesh, nodes, mesh.deformed(nodes, own)) for nodes, own in map(split, vectors))
    return list(zip(map(float, values), shapes, strict=True))
