"""The forces and movements along a bar, in many solutions at once. results.py has their signs."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.bending import CHORD
from calcdoc.analysis.frames.loading import Loading
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.shape import NOISE, LoadedShape
from calcdoc.analysis.frames.stations import Stations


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

    def __init__(self, solutions: Sequence[LoadedShape]) -> None:
        self._solutions, self._mesh = solutions, solutions[0].shape.mesh
        self._stations = solutions[0].stations
        self._is_second = np.array([each.bowing is not None for each in solutions])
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
        amounts, units = self._statics(index, stations)
        forces = amounts @ units
        if mesh.is_tie[index]:
            forces[1:] = 0
            forces[0] = np.maximum(forces[0], 0)
        elif self._is_second.any():
            forces[2 + planes :] += self._bowing(index, stations, amounts, units[0])
        np.putmask(forces, np.abs(forces) <= self._noise, 0)
        V, M = forces[2 : 2 + planes], forces[2 + planes :]
        V[~M.any(axis=2)] = 0  # a straight link that has turned carries no shear
        (V_y, V_x), (M_x, M_y) = self._in_section(index, V), self._in_section(index, M)
        return Diagrams(x, forces[0], V_y, V_x, forces[1], M_x, M_y)

    def movements(self, bar: str) -> Movements:
        mesh, stations = self._mesh, self._stations(bar)
        index, x = mesh.bar_index[bar], stations.x
        is_exact = ~self._is_second & ~mesh.is_tie[index]
        if is_exact.all():
            across = self._exact(index, stations)
        else:
            bending = np.array([each.shape.bars.bending[..., index] for each in self._solutions])
            across = bending.transpose(2, 0, 1) @ stations.deflection
            if is_exact.any():
                across[:, is_exact] = self._exact(index, stations)[:, is_exact]
        ends = self.displacements[:, mesh.ends[index], :3] @ mesh.axes[index].T
        start, end = ends.transpose(1, 2, 0)[..., None]
        v, w = start[1:] + self._in_section(index, across)
        return Movements(x, start[0] + (end[0] - start[0]) * (x / x[-1]), v, w)

    def _statics(self, index: int, stations: Stations) -> tuple[Array, Array]:
        """Amounts by [solution, unit], and units by [force, unit, station], whose product is exact
        in first order. The units are the forces at the bar's start, and the cases that load it."""
        acting = [each for each in self._factors if stations.bar in each.on_bar]
        amounts = [self.start_forces[:, :, index], *(self._factors[e][:, None] for e in acting)]
        units = [stations.of_start, *(stations.statics(each)[:, None] for each in acting)]
        return np.concatenate(amounts, axis=1), np.concatenate(units, axis=1)

    def _bowing(self, index: int, stations: Stations, amounts: Array, N: Array) -> Array:
        """The moments that second order adds, by [plane, solution, station]. `N` is by unit."""
        (bent, of_chords), acts, x = self._bowed, N.any(axis=1), stations.x
        planes, count, _ = bent[index].shape
        steps = np.diff(stations.deflection)[:, None] * (N[acts, None, 1:] + N[acts, None, :-1]) / 2
        units = np.zeros((planes, steps[0, ..., 0].size, len(x)))
        units[..., 1:] = steps.cumsum(axis=3).reshape(planes, -1, len(x) - 1)
        units -= units[..., -1:] * (x / x[-1])
        products = (amounts[:, acts, None] * bent[index][:, :, None]).reshape(planes, count, -1)
        return np.asarray(products @ units + of_chords[index] * (x / x[-1]))

    def _exact(self, index: int, stations: Stations) -> Array:
        """The first-order deflection from the bar's start, by [plane, solution, station]."""
        mesh, x, planes = self._mesh, stations.x, len(self._mesh.planes)
        amounts, units = self._statics(index, stations)
        rigidity, imposed = (each[:, index, None] for each in self._heated)
        heated = mesh.principal[:, 0, index, None, None] * x**2 / 2
        bent = self._integrated(index, x, units[2 : 2 + planes], units[2 + planes :])
        bent = np.concatenate([bent, heated], axis=1)
        bent -= bent[..., -1:] * (x / x[-1])
        chord = self._chords[:, :, index].T[..., None] * stations.deflection[:, CHORD, None, -1:]
        return np.asarray(np.hstack([amounts / rigidity, imposed]) @ bent + chord * (x / x[-1]))

    @cached_property
    def _chords(self) -> Array:
        """How each turns, by [solution, plane, bar]."""
        return np.array([each.shape.bars.bending[CHORD] for each in self._solutions])

    @cached_property
    def _bowed(self) -> tuple[Array, Array]:
        """Of second order, by [bar, plane, solution, shape]: the shapes that bow, with their
        imperfections, and the moments that the turning of the chords adds."""
        bent = np.zeros((len(self._solutions), *self._solutions[0].shape.bars.bending.shape))
        of_chords = np.zeros_like(bent[:, :1])
        for row, each in enumerate(self._solutions):
            if each.bowing is not None:
                of_chords[row] = each.bowing[CHORD]
                if each.bows:
                    bent[row] = each.shape.bars.bending
                    bent[row] += 0 if each.initial is None else each.initial
        return bent.transpose(3, 2, 0, 1), of_chords.transpose(3, 2, 0, 1)

    @cached_property
    def _heated(self) -> tuple[Array, Array]:
        """By [solution, bar]: the share of the stiffness, and the imposed curvature."""
        curvature = np.zeros((len(self._solutions), len(self._mesh.lengths)))
        for loading, factors in self._factors.items():
            if loading.is_strained:
                curvature += np.outer(factors, loading.imposed[1])
        return np.array([each.rigidity for each in self._solutions]), curvature

    def _integrated(self, index: int, x: Array, V: Array, M: Array) -> Array:
        """The exact first-order deflection from the tangent at the start."""
        mesh, step = self._mesh, x[1:] - x[:-1]
        EI, GA = (each[:, index, None, None] for each in (mesh.EI, mesh.GA))
        curvature, rate = M / EI, V / EI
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
