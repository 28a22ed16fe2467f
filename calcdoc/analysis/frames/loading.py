"""Loads as the mesh takes them, and the statics of each bar under its own loads."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from calcdoc.analysis.frames.bending import POINTS, step_at, terms_at
from calcdoc.analysis.frames.mesh import Deformed, Mesh
from calcdoc.analysis.frames.model import (
    ZERO,
    Array,
    Load,
    NodeLoad,
    PointLoad,
    Settlement,
    SpreadLoad,
    Strain,
    Structure,
)

BESIDE = 1e-9
_ON_A_BAR = (PointLoad, SpreadLoad)
# Ten points integrate a linear load exactly against every shape.
_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_SHARES, _WEIGHTS = (_ROOTS + 1) / 2, _WEIGHTS / 2


class Sampled(NamedTuple):
    """The loads on bars as forces and moments at points, each at a share of its bar's length."""

    bars: NDArray[np.intp]
    shares: Array
    forces: Array
    moments: Array


class Loading:
    """One load case.

    The whole force on a bar acts `at_start`, and `on_bars` moves it to where it really is.
    `tension` is what the bar's own loads add to the axial force at its start, by [bar, point].
    `strains` are the forces that stand for imposed strains, and `ground` is the settlement.
    """

    def __init__(self, mesh: Mesh, loads: Iterable[Load]) -> None:
        self._mesh = mesh
        self.on_bar: dict[str, list[PointLoad | SpreadLoad]] = defaultdict(list)
        self.direct, ground = np.zeros((2, len(mesh.points), 6))
        self.imposed = np.zeros((2, len(mesh.lengths)))
        nodes, at_nodes = [], list[float]()
        for load in (part for written in loads for part in _placed(mesh.structure, written)):
            if isinstance(load, NodeLoad):
                nodes.append(mesh.node_index[load.node])
                at_nodes += (*load.force, *load.moment)
            elif isinstance(load, Settlement):
                ground[mesh.node_index[load.node]] += load.movement
            elif isinstance(load, Strain):
                self.imposed[:, mesh.bar_index[load.bar]] += load[1:]
            else:
                self.on_bar[load.bar].append(load)
        np.add.at(self.direct, np.array(nodes, dtype=np.intp), np.reshape(at_nodes, (-1, 6)))
        self.ground = mesh.to_freedoms(ground)
        on_bars = [load for own in self.on_bar.values() for load in own]
        self._points, self._spread = _tables(mesh, on_bars)
        self.sampled = _sampled(mesh, self._points, self._spread)
        self.is_strained = bool(self.imposed.any())
        self.on_bars, self.strains = mesh.nothing(), self._strains()
        self.at_start = np.zeros((len(mesh.lengths), 6))
        self.tension = np.zeros((len(mesh.lengths), len(POINTS)))
        if on_bars:
            self._enter(self.sampled)
        on_nodes = self.direct.copy()
        np.add.at(on_nodes, mesh.ends[:, 0], self.at_start)
        self.on_nodes = mesh.to_freedoms(on_nodes)
        self.resultant, self.magnitude = self._totals()

    def statics(self, bar: str, x: Array) -> Array:
        """N, T, and V and M for each plane, at the distances `x` of a bar free at its start."""
        index = self._mesh.bar_index[bar]
        points, spread = (table[table[:, 0] == index] for table in (self._points, self._spread))
        return np.asarray(self._statics(points, spread, lambda bars: x)[1].sum(axis=0))

    def all_statics(self, x: Array) -> Array:
        """The same by [force, station, bar], at distances by [station, bar]."""
        bars, statics = self._statics(self._points, self._spread, lambda bars: x.T[bars])
        found = np.zeros((x.shape[1], *statics.shape[1:]))
        np.add.at(found, bars, statics)
        return found.transpose(1, 2, 0)

    def _statics(
        self, points: Array, spread: Array, stations: Callable[[NDArray[np.intp]], Array]
    ) -> tuple[NDArray[np.intp], Array]:
        """The bar of each of those loads, and its statics by [load, force, station]."""
        mesh, found = self._mesh, []
        if len(points):
            bars = points[:, 0].astype(np.intp)
            past = stations(bars)[..., None, :] - points[:, 1, None, None]
            forces = mesh.bending_axes[bars] @ points[:, 2:5, None] * (past > 0)
            moments = mesh.turning_axes[bars] @ -points[:, 5:, None] * (past > 0)
            moments[:, 1:] += forces[:, 1:] * past
            found.append([-forces[:, :1], moments[:, :1], forces[:, 1:], moments[:, 1:]])
        if len(spread):
            bars, (start, end) = spread[:, 0].astype(np.intp), spread.T[1:3, :, None, None]
            ends = mesh.bending_axes[bars] @ spread[:, 3:].reshape(-1, 2, 3).swapaxes(1, 2)
            first, slope = ends[..., :1], (ends[..., 1:] - ends[..., :1]) / (end - start)
            past = stations(bars)[..., None, :] - start
            loaded = np.minimum(np.maximum(past, 0), end - start)
            forces = (first + slope * loaded / 2) * loaded
            moments = forces * past - (first / 2 + slope * loaded / 3) * loaded**2
            found.append([-forces[:, :1], 0 * forces[:, :1], forces[:, 1:], moments[:, 1:]])
        bars = np.concatenate([points[:, 0], spread[:, 0]]).astype(np.intp)
        return bars, np.concatenate([np.concatenate(parts, axis=1) for parts in found])

    def _enter(self, sampled: Sampled) -> None:
        mesh, (bars, shares, forces, moments) = self._mesh, sampled
        along, count = mesh.axes[bars, 0], len(mesh.lengths)
        push, torque = (forces * along).sum(axis=1), (moments * along).sum(axis=1)
        first, last = mesh.released[bars, :, 2].T
        # An end that is free to twist leaves the whole torque to the other.
        twisting = np.where(first == last, shares, first)
        np.add.at(self.at_start, bars, np.hstack([forces, torque[:, None] * along]))
        np.add.at(self.on_bars.axial.T, bars, np.column_stack([push * shares, torque * twisting]))
        of_bars = csr_array((np.ones(len(bars)), (bars, range(len(bars)))), (count, len(bars)))
        self.tension -= of_bars @ (push[:, None] * step_at(shares))
        for shapes, vectors, loads in (
            (mesh.shapes.deflection, mesh.directions, forces * mesh.lengths[bars, None]),
            (mesh.shapes.rotation, mesh.normals, moments),
        ):
            if not loads.any():
                continue
            each = loads[:, :, None] * terms_at(shares, shapes.shape[-1])[:, None]
            terms = (of_bars @ each.reshape(len(bars), -1)).reshape(count, 3, -1)
            in_planes = np.einsum("pbg,bgt->pbt", vectors, terms)
            self.on_bars.bending[:] += np.einsum("pbst,pbt->spb", shapes, in_planes)

    def _strains(self) -> Deformed:
        mesh, (stretch, curvature) = self._mesh, self.imposed
        strains = mesh.nothing()
        if not self.is_strained:
            return strains
        strains.axial[0] = mesh.axial_stiffness[0] * mesh.lengths * stretch
        bend = 2 * mesh.shapes.rotation[..., 1::2].sum(axis=-1)  # from one end to the other
        strains.bending[:] = bend.transpose(2, 0, 1) * mesh.EI * mesh.principal[:, 0] * curvature
        return strains

    def _totals(self) -> tuple[Array, float]:
        """The resultant about the origin, and the size of all the loads together."""
        mesh, (bars, shares, forces, moments) = self._mesh, self.sampled
        places = mesh.points[mesh.ends[bars, 0]]
        places = places + mesh.axes[bars, 0] * (shares * mesh.lengths[bars])[:, None]
        places, forces = np.vstack([mesh.points, places]), np.vstack([self.direct[:, :3], forces])
        moments = np.vstack([self.direct[:, 3:], moments])
        resultant = np.hstack([forces, moments + np.cross(places, forces)]).sum(axis=0)
        imposed, bent = np.abs(self.strains.axial), np.abs(self.strains.bending).sum()
        if self.ground.any():
            settled = mesh.deformed(self.ground, mesh.nothing().bending[:-3])
            imposed += np.abs(mesh.axial_stiffness * settled.axial)
            bent += np.abs(settled.bending * mesh.EI).sum()
        couples = np.linalg.norm(moments, axis=1).sum() + bent
        size = np.linalg.norm(forces, axis=1).sum() + imposed.sum() + couples / mesh.structure.size
        return resultant, float(size)


def _placed(structure: Structure, load: Load) -> Iterator[Load]:
    """A point load at a bar's very end acts on the node, but a moment does not cross a hinge."""
    if isinstance(load, _ON_A_BAR):
        load = structure.globalised(load)
    share = load.at / structure.length(load.bar) if isinstance(load, PointLoad) else 0.5
    if not isinstance(load, PointLoad) or min(share, 1 - share) > 2 * BESIDE:
        yield load
        return
    bar, end = structure.bars[load.bar], round(share)
    is_rigid = not (bar.releases[end].M_x or bar.releases[end].M_y)
    yield NodeLoad(bar.ends[end], load.force, load.moment if is_rigid else ZERO)
    if not is_rigid and any(load.moment):
        yield load._replace(force=ZERO)


def _tables(mesh: Mesh, loads: Sequence[PointLoad | SpreadLoad]) -> tuple[Array, Array]:
    """A row for each point load, and one for each spread load, that begins with its bar."""
    points = [
        (mesh.bar_index[x.bar], x.at, *x.force, *x.moment)
        for x in loads
        if isinstance(x, PointLoad)
    ]
    spread = [
        (mesh.bar_index[x.bar], x.start, x.end, *x.first, *x.last)
        for x in loads
        if isinstance(x, SpreadLoad)
    ]
    return np.array(points, float).reshape(-1, 8), np.array(spread, float).reshape(-1, 9)


def _sampled(mesh: Mesh, points: Array, spread: Array) -> Sampled:
    bar, start, end, first, last = np.split(spread[:, None], [1, 2, 3, 6], axis=2)
    shares, weights = _SHARES[:, None], _WEIGHTS[:, None]
    at, forces = start + (end - start) * shares, (first + (last - first) * shares) * weights
    samples = np.concatenate([bar + 0 * at, at, forces * (end - start), 0 * forces], axis=2)
    rows = np.vstack([points, samples.reshape(-1, 8)])
    bars = rows[:, 0].astype(np.intp)
    return Sampled(bars, rows[:, 1] / mesh.lengths[bars], rows[:, 2:5], rows[:, 5:])
