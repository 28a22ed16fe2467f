"""The forces and movements along a bar, in many solutions at once. results.py has their signs."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from calcdoc.analysis.frames.bending import CHORD
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.stations import Stations

if TYPE_CHECKING:
    from calcdoc.analysis.frames.results import Solution

# What is smaller than this share of the loads is rounding noise.
NOISE = 1e-8


class Diagrams(NamedTuple):
    """Forces at the distances `x` along a bar."""

    x: Array
    N: Array
    V: Array
    V_x: Array
    T: Array
    M: Array
    M_y: Array


class Movements(NamedTuple):
    """At the distances `x`, a bar moves u along itself, v along y and w along x."""

    x: Array
    u: Array
    v: Array
    w: Array


class Stack:
    """Solutions of one solver. What it gives is by [solution, station]."""

    def __init__(self, solutions: Sequence["Solution"]) -> None:
        self._solutions, self._mesh = solutions, solutions[0].shape.mesh
        self._stations = solutions[0].stations
        is_second = np.array([each.bowing is not None for each in solutions])
        self._first, self._second = np.flatnonzero(~is_second), np.flatnonzero(is_second)
        self._noise = NOISE * np.array([each.magnitude for each in solutions])[:, None]
        self._factors: dict[Loading, Array] = {}
        for row, solution in enumerate(solutions):
            for factor, loading in solution.loadings:
                if loading not in self._factors:
                    self._factors[loading] = np.zeros(len(solutions))
                self._factors[loading][row] += factor

    @cached_property
    def start_forces(self) -> Array:
        return np.array([each.start_forces for each in self._solutions])

    @cached_property
    def displacements(self) -> Array:
        return np.array([each.shape.displacements for each in self._solutions])

    def diagrams(self, bar: str) -> Diagrams:
        mesh, stations = self._mesh, self._stations(bar)
        index, planes, x = mesh.bar_index[bar], len(mesh.planes), stations.x
        forces = self._statics(index, stations)
        if mesh.is_tie[index]:
            forces[1:] = 0
            forces[0] = np.maximum(forces[0], 0)
        elif len(rows := self._second):
            N, (bent, of_chords, bows) = forces[0, rows], self._bowed
            steps = bent[index] @ np.diff(stations.deflection)
            added = (steps * ((N[:, 1:] + N[:, :-1]) * (bows / 2))).cumsum(axis=2)
            added += (of_chords[index] - added[..., -1:]) * (x[1:] / x[-1])
            forces[2 + planes :, rows, 1:] += added
        forces *= np.abs(forces) > self._noise
        V, M = forces[2 : 2 + planes], forces[2 + planes :]
        V[~M.any(axis=2)] = 0  # a straight link that has turned carries no shear
        (V_y, V_x), (M_x, M_y) = self._in_section(index, V), self._in_section(index, M)
        N, T = forces[:2] + 0.0
        return Diagrams(x, N, V_y, V_x, T, M_x, M_y)

    def movements(self, bar: str) -> Movements:
        mesh, stations = self._mesh, self._stations(bar)
        index, planes, x = mesh.bar_index[bar], len(mesh.planes), stations.x
        across = self._bending[index] @ stations.deflection
        if len(rows := self._first) and not mesh.is_tie[index]:
            forces = self._statics(index, stations)[:, rows]
            found = self._integrated(index, x, forces[2 : 2 + planes], forces[2 + planes :])
            across[:, rows] = found + (across[:, rows, -1:] - found[..., -1:]) * x / x[-1]
        start, end = (self.displacements[:, mesh.ends[index], :3] @ mesh.axes[index].T).T.swapaxes(
            0, 1
        )[..., None]
        v, w = start[1:] + self._in_section(index, across)
        return Movements(x, start[0] + (end[0] - start[0]) * x / x[-1], v, w)

    def _statics(self, index: int, stations: Stations) -> Array:
        """As `start_forces`, by [force, solution, station]. In first order they are exact."""
        planes, x = len(self._mesh.planes), stations.x
        forces = self.start_forces[:, :, index].T[:, :, None].repeat(len(x), axis=2)
        forces[2 + planes :] += forces[2 : 2 + planes] * x
        if acting := [each for each in self._factors if stations.bar in each.on_bar]:
            factors = np.array([self._factors[each] for each in acting]).T
            forces += factors @ np.array([stations.statics(each) for each in acting]).swapaxes(0, 1)
        return forces

    @cached_property
    def _bending(self) -> Array:
        """By [bar, plane, solution, shape]."""
        return np.stack([each.shape.bars.bending.T for each in self._solutions], axis=2)

    @cached_property
    def _bowed(self) -> tuple[Array, Array, Array]:
        """Of second order: the shapes with their imperfections, the moments that the turning of
        the chords adds, and whether the bars bow."""
        own = [self._solutions[row] for row in self._second.tolist()]
        bent = [
            each.shape.bars.bending + (0 if each.initial is None else each.initial) for each in own
        ]
        of_chords = [each.bowing[CHORD].T for each in own if each.bowing is not None]
        return (
            np.stack([each.T for each in bent], axis=2),
            np.stack(of_chords, axis=2)[..., None],
            np.array([[each.bows] for each in own], dtype=float),
        )

    @cached_property
    def _heated(self) -> tuple[Array, Array]:
        """Of first order, by [solution, bar]: the share of the stiffness, and imposed curvature."""
        own = [self._solutions[row] for row in self._first.tolist()]
        curvature = np.zeros((len(own), len(self._mesh.lengths)))
        for loading, factors in self._factors.items():
            if loading.imposed[1].any():
                curvature += np.outer(factors[self._first], loading.imposed[1])
        return np.array([each.rigidity for each in own]), curvature

    def _integrated(self, index: int, x: Array, V: Array, M: Array) -> Array:
        """The exact first-order deflection from the tangent at the start."""
        mesh, step = self._mesh, x[1:] - x[:-1]
        rigidity, imposed = (each[:, index, None] for each in self._heated)
        EI, GA = (each[:, index, None, None] * rigidity for each in (mesh.EI, mesh.GA))
        curvature, rate = M / EI + imposed * mesh.principal[:, 0, index, None, None], V / EI
        (first, last), (leaving, arriving) = ((a[..., :-1], a[..., 1:]) for a in (curvature, rate))
        turn = step * (first + last) / 2 + step**2 * (leaving - arriving) / 12
        rise = step**2 * (7 * first + 3 * last) / 20 + step**3 * (3 * leaving - 2 * arriving) / 60
        rise += (turn.cumsum(axis=2) - turn - (V[..., :-1] + V[..., 1:]) / 2 / GA) * step
        found = np.zeros_like(M)
        found[..., 1:] = rise.cumsum(axis=2)
        return found

    def _in_section(self, index: int, by_plane: Array) -> Array:
        turned = self._mesh.principal[:, :, index].T @ by_plane.reshape(len(by_plane), -1)
        return np.asarray(turned.reshape(2, *by_plane.shape[1:]) + 0.0)
