"""First-order results of many combinations at once, from those of their load cases.

A slack tie counts as one more case, which shortens it by its gap. So the results are exact, but
they come with no guard: a mechanism only shows as a vast movement.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.bending import CHORD, OWN, terms_at
from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.mesh import Deformed
from calcdoc.analysis.frames.model import Array, PointLoad
from calcdoc.analysis.frames.results import Shape, Solution
from calcdoc.analysis.frames.solver import Solver
from calcdoc.analysis.frames.ties import settled

_INTERVALS = 6
_ROUNDS_AT_ONCE = 8
_NOISE = 1e-7


class Sample(NamedTuple):
    """`forces` are N, T, V, V_x, M and M_y by [force, state, station, bar], at a few stations.

    `reactions` are by [state, support, global axis], and `moved` by [state, node, global axis].
    """

    forces: Array
    reactions: Array
    moved: Array


class Superposition:
    """Of a structure in space."""

    def __init__(self, solver: Solver) -> None:
        self._solver, self._mesh = solver, solver.mesh
        mesh = solver.mesh
        self._column = {case: column for column, case in enumerate(solver.loadings)}
        self._loadings = [solver.loadings[case] for case in self._column]
        self._ties = np.flatnonzero(mesh.is_tie)
        self._x = self._stations()
        self._solved = [*map(solver.with_taut_ties, self._column), *self._unit_gaps()]
        self._units = _ends_of(self._solved)
        self._loaded = [column for column, each in enumerate(self._loadings) if each.on_bar]
        statics = [self._loadings[column].all_statics(self._x) for column in self._loaded]
        self._statics = self._in_sections(np.reshape(statics, (-1, 6, *self._x.shape)))
        self._statics[:, 1:, :, self._ties] = 0
        shapes = mesh.shapes.deflection
        terms = terms_at(self._x / mesh.lengths, shapes.shape[-1]) * mesh.lengths[:, None]
        self._bows: Array = np.einsum("pbst,xbt->pbxs", shapes, terms)
        self._bows[..., CHORD] = 0

    def amounts(self, combinations: Sequence[Mapping[str, float]]) -> Array:
        """By [combination, unit]: its factor on each case, and then the gap of each tie."""
        factors = np.zeros((len(combinations), len(self._column)))
        for row, each in zip(factors, combinations, strict=True):
            row[[self._column[case] for case in each]] = list(each.values())
        if not len(self._ties):
            return factors
        pulls = factors @ self._units[0][: len(self._column), 0, self._ties]
        noise = _NOISE * np.abs(factors) @ [each.magnitude for each in self._loadings]
        step = 1 + 2**21 // len(self._ties) ** 2
        rows = (slice(first, first + step) for first in range(0, len(pulls), step))
        return np.hstack([factors, np.vstack([self._gaps(pulls[r], noise[r]) for r in rows])])

    def solutions(self, combinations: Sequence[Mapping[str, float]]) -> Iterator[Solution | None]:
        """None for one whose ties are in doubt or leave it near a mechanism: ask the solver."""
        solver, mesh, amounts = self._solver, self._mesh, self.amounts(combinations)
        parts = zip(*((e.shape.nodes, *e.shape.bars, *e.forces) for e in self._solved), strict=True)
        sums = [np.tensordot(amounts, each, 1) for each in parts]
        for factors, gaps, nodes, *bars in zip(
            combinations, amounts[:, len(self._column) :], *sums, strict=True
        ):
            slack, forces = mesh.is_tie.copy(), Deformed(*bars[2:])
            slack[self._ties] = gaps != 0
            forces.axial[0, slack] = 0
            loadings = tuple((factor, solver.loadings[case]) for case, factor in factors.items())
            shape, like = Shape(mesh, nodes, Deformed(*bars[:2])), self._solved[0]
            found = Solution(shape, loadings, forces, slack, like.stations, like.rigidity)
            wrong = -forces.axial[0, self._ties] - gaps * mesh.axial_stiffness[0, self._ties]
            is_settled = (wrong <= 2 * _NOISE * found.magnitude).all()
            yield found if is_settled and solver.elasticity.is_firm(slack) else None

    def sample(self, amounts: Array) -> Sample:
        start, reactions, moved = (np.tensordot(amounts, each, 1) for each in self._units)
        return Sample(self._along(start, amounts), reactions, moved)

    def sample_of(self, solutions: Sequence[Solution]) -> Sample:
        """The same of solutions, in which second order takes each bar's mean axial force."""
        start, reactions, moved = _ends_of(solutions)
        forces, mesh = self._along(start, self._factors(solutions)), self._mesh
        for row, each in enumerate(solutions):
            if each.bowing is not None:
                bent = each.shape.bars.bending.transpose(1, 2, 0)[..., None]
                added = (self._bows @ bent)[..., 0] * each.end_tension.mean(axis=1)[:, None]
                shares = (self._x / mesh.lengths).T
                added = added * each.bows + each.bowing[CHORD][..., None] * shares
                forces[4:, row] += np.einsum("pab,pbx->axb", mesh.principal, added)
        forces[1:, ..., self._ties] = 0
        forces[0][..., self._ties] = forces[0][..., self._ties].clip(min=0)
        return Sample(forces, reactions, moved)

    def torques(self, solutions: Sequence[Solution]) -> Array:
        """The greatest size of each bar's, in any of those solutions."""
        own = self._factors(solutions)[:, self._loaded]
        start = np.array([each.start_forces[1] for each in solutions])[:, None]
        sizes: Array = np.abs(start + np.tensordot(own, self._statics[:, 1], 1)).max(axis=(0, 1))
        return np.where(self._mesh.is_tie, 0, sizes)

    def _factors(self, solutions: Sequence[Solution]) -> Array:
        columns = {loading: column for column, loading in enumerate(self._loadings)}
        factors = np.zeros((len(solutions), len(columns)))
        for own, solution in zip(factors, solutions, strict=True):
            for factor, loading in solution.loadings:
                own[columns[loading]] += factor
        return factors

    def _unit_gaps(self) -> Iterator[Solution]:
        """For each tie, the unloaded structure when that tie is made a unit of length shorter."""
        mesh, elasticity, stations = (
            self._mesh,
            self._solver.elasticity,
            self._solver.equilibrium.stations,
        )
        ties, (elastic, _) = elasticity.slackening(), elasticity.without(elasticity.taut)
        for tie, moved, k in zip(self._ties, ties.moved, ties.stiffness, strict=True):
            shape = Shape(mesh, -k * moved, mesh.deformed(-k * moved, mesh.nothing().bending[:OWN]))
            forces = elastic.forces(shape.bars)
            forces.axial[0, tie] += k
            unloaded = ((0.0, self._loadings[0]),)
            yield Solution(shape, unloaded, forces, elasticity.taut, stations, np.ones(1))

    def _gaps(self, taut: Array, noise: Array) -> Array:
        """All the wrong ties change at once. The few states that this leaves go one by one."""
        ties, slack = self._solver.elasticity.slackening(), taut < 0
        rows = np.arange(len(taut))
        for _ in range(_ROUNDS_AT_ONCE):
            pulls = ties.pulls(taut[rows], slack[rows])
            wrong = np.where(slack[rows], pulls, -pulls) > noise[rows, None]
            slack[rows] ^= wrong
            rows = rows[wrong.any(axis=1)]
        for row in rows:
            with suppress(UnstableError):
                slack[row] = settled(slack[row], partial(ties.pulls, taut[row]), noise[row])
        return ties.gaps(taut, slack)

    def _along(self, start: Array, factors: Array) -> Array:
        start = self._in_sections(start[:, :, None]).swapaxes(0, 1)
        own = factors[:, self._loaded]
        acting = np.flatnonzero(own.any(axis=0))
        statics = self._statics[acting].reshape(len(acting), 6, self._x.size).swapaxes(0, 1)
        forces: Array = (own[:, acting] @ statics).reshape(6, len(own), *self._x.shape)
        forces += start
        forces[4:] += start[2:4] * self._x
        return forces

    def _in_sections(self, forces: Array) -> Array:
        """Turns shears and moments by [state, force, station, bar] from their planes of bending."""
        (first, second), turned = self._mesh.principal[:, :, None], forces.copy()
        for row in (2, 4):
            turned[:, row : row + 2] = (
                forces[:, row, None] * first + forces[:, row + 1, None] * second
            )
        return turned

    def _stations(self) -> Array:
        """By [station, bar]: evenly spaced, but a point load draws the nearest inner one to it."""
        mesh = self._mesh
        x = np.outer(np.linspace(0, 1, _INTERVALS + 1), mesh.lengths)
        for loads in (own for each in self._loadings for own in each.on_bar.values()):
            for load in (load for load in loads if isinstance(load, PointLoad)):
                bar = mesh.bar_index[load.bar]
                nearest = round(load.at / mesh.lengths[bar] * _INTERVALS)
                x[min(max(nearest, 1), _INTERVALS - 1), bar] = load.at
        return x


def _ends_of(solutions: Sequence[Solution]) -> tuple[Array, Array, Array]:
    return (
        np.array([each.start_forces for each in solutions]),
        np.array([list(each.reactions.values()) for each in solutions]),
        np.array([each.shape.displacements[:, :3] for each in solutions]),
    )
