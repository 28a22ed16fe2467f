"""The modes in which a structure's nodes move out of place, and imperfections in their shape.

A straight, uniform piece counts here as a string between its ends. So its own buckling, which a
code's column curve covers, is not among the modes, and cutting it in two changes none of them.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array

from calcdoc.analysis.frames.bending import CHORD, OWN
from calcdoc.analysis.frames.lanczos import greatest_eigenvalues
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Shape
from calcdoc.analysis.frames.runs import Span
from calcdoc.analysis.frames.solver import Solver
from calcdoc.analysis.frames.tangent import Tangent, applied
from calcdoc.analysis.frames.ties import Slack

_COUNTS = (2, 8, 32)
_BLOCK = 8
# A piece takes the whole lean if it turns by this share of the piece that turns most.
_FULL_LEAN = 1 / 3
_ALIKE = 0.9


class Sway(NamedTuple):
    """A mode, and the `factor` on the axial forces at which it appears, from above.

    `slopes` is how each piece turns, by [piece, global axis]. `work` is each piece's share of what
    drives the mode, and `stretching` the share of what resists it that is not bending. The pieces
    that `buckle` are those that drive it, and those that bend in it under a like compression.
    """

    factor: float
    slopes: Array
    work: Array
    stretching: float
    buckle: NDArray[np.bool_]


class Swaying:
    def __init__(self, solver: Solver, pieces: Iterable[Span], *, is_large: bool = False) -> None:
        mesh, pieces = solver.mesh, list(dict.fromkeys(pieces))
        self.solver, self.pieces, self._is_large = solver, pieces, is_large
        self.piece_of = np.zeros(len(mesh.lengths), dtype=int)
        for index, piece in enumerate(pieces):
            self.piece_of[[mesh.bar_index[bar] for bar in piece.bars]] = index
        ends = np.array([[mesh.node_index[node] for node in piece.ends] for piece in pieces])
        chords = mesh.points[ends[:, 1]] - mesh.points[ends[:, 0]]
        self._lengths = lengths = np.linalg.norm(chords, axis=1)
        self._along: Array = chords / lengths[:, None]
        across = np.eye(3) - self._along[:, :, None] * self._along[:, None, :]
        # By [piece, end, global axis, freedom].
        turns = across[:, None] @ mesh.node_axes[ends].swapaxes(2, 3) / lengths[:, None, None, None]
        turns[:, 0] *= -1
        rows = 3 * np.arange(len(pieces))[:, None, None, None] + np.arange(3)[:, None]
        columns = 6 * ends[:, :, None, None] + np.arange(3)
        places = [each.ravel() for each in np.broadcast_arrays(rows, columns)]
        self._slopes = coo_array((turns.ravel(), places), (3 * len(pieces), mesh.size)).tocsr()
        self._free = np.flatnonzero(mesh.acts & ~mesh.is_held & (np.arange(mesh.size) % 6 < 3))
        self._turning = self._slopes[:, self._free]
        self._pushing = self._turning.T.tocsr()

    def modes(self, tension: Array, slack: Slack, below: float) -> list[Sway]:
        """The modes whose factor is `below` that one, under a solution's `tension`."""
        mesh = self.solver.mesh
        if tension.min() >= 0 or not len(self._free):
            return []
        elastic, tangent = self.solver.elasticity.without(slack)
        push = -np.bincount(self.piece_of, tension.mean(axis=1) * mesh.lengths).astype(float)

        # A piece's bending can lower the factor of its string by up to a fifth.
        values, vectors = self._strings(push, tangent, 0.8 / below)
        if not len(values):
            return []
        own = np.zeros((len(values), OWN, *elastic.bending.shape[2:]))
        bent = mesh.deformed(vectors, own).bending[:, OWN:]
        wholes, of_bars = (
            (bent * applied(each[OWN:, OWN:], bent)).sum(axis=(1, 2))
            for each in (mesh.geometric(tension), elastic.bending)
        )
        found = []
        for value, nodes, whole, by_bar in zip(
            values, vectors, -wholes.sum(axis=1), of_bars, strict=True
        ):
            bending = np.bincount(self.piece_of, by_bar).astype(float)
            slopes = (self._slopes @ nodes).reshape(-1, 3)
            work = push * (slopes**2).sum(axis=1) / value
            drives, force = _is_major(work), push / self._lengths
            bends = _is_major(bending) & (force >= force[work.argmax()] / 3) & (bending > 1e-3)
            found.append(
                Sway(1 / max(value, whole), slopes, work, 1 - bending.sum(), drives | bends)
            )
        return sorted((mode for mode in found if mode.factor < below), key=lambda mode: mode.factor)

    def _strings(self, push: Array, tangent: Tangent, least: float) -> tuple[Array, Array]:
        """The inverse factors above `least` of the pieces as strings, and how the freedoms move."""
        free, pushes = self._free, push.repeat(3)[:, None]

        def load(rows: Array) -> Array:
            return np.asarray(self._pushing @ (self._turning @ rows.T * pushes)).T

        def moved(rows: Array) -> Array:
            loads = np.zeros((len(rows), self.solver.mesh.size))
            loads[:, free] = rows
            return tangent.on_nodes(loads)

        def solve(rows: Array) -> Array:
            return moved(rows)[:, free]

        is_free = np.ones(len(free))
        for count in _COUNTS[-1:] if self._is_large else _COUNTS:
            block = _BLOCK * self._is_large
            values, vectors = greatest_eigenvalues(load, solve, is_free, count, least, block)
            if (values > least).sum() < count:
                break
        values, vectors = values[values > least], vectors[values > least]
        return values, moved(load(vectors)) / values[:, None]

    def imperfections(self, modes: Sequence[Sway], most: int, moved: Array) -> Iterator[Sway]:
        """Merges the modes into a few shapes, in which no piece leans by more than 1.

        Modes of separate parts share a shape, and those of one part take a shape each. A mode
        has no sign of its own: it takes that of the freedoms as the loads have `moved` them.
        """
        slopes = (self._slopes @ moved).reshape(-1, 3)
        left = [self._signed(mode, slopes, mode) for mode in modes[:1]]
        left += [self._signed(mode, slopes, left[0]) for mode in modes[1:]]
        for _ in range(most):
            if not left:
                return
            leans, best = np.zeros_like(left[0].slopes), np.zeros(len(self.pieces))
            work = np.zeros_like(best)
            for mode in left:
                sizes = np.linalg.norm(mode.slopes, axis=1)
                shares = sizes / sizes[_is_major(mode.work)].max()
                is_taken = shares.clip(max=1) / mode.factor > 2 * best
                scale = (shares / _FULL_LEAN).clip(max=1) / sizes.clip(min=1e-300)
                leans[is_taken] = (mode.slopes * scale[:, None])[is_taken]
                best[is_taken] = shares.clip(max=1)[is_taken] / mode.factor
                work[is_taken] = mode.work[is_taken]
            yield left[0]._replace(slopes=leans, work=work)
            left = [mode for mode in left[1:] if abs(self._likeness(mode, leans)) < 0.5]

    def is_a_lean(self, mode: Sway) -> bool:
        """Whether all that drives it leans one way, as under a horizontal load."""
        return bool(np.linalg.norm(self._lean(mode)) > _ALIKE * mode.work.clip(min=0).sum())

    def initial(self, slopes: Array) -> Array:
        """The shape of the bars when their pieces lean by those `slopes`."""
        mesh = self.solver.mesh
        bending = mesh.nothing().bending
        sense = np.sign((mesh.axes[:, 0] * self._along[self.piece_of]).sum(axis=1))
        bending[CHORD] = (mesh.directions * slopes[self.piece_of]).sum(axis=2) * sense
        return bending

    def straightening(self, shape: Shape) -> Array:
        """The initial shape that puts the bars of each piece back on the line between its ends."""
        bending = self.initial((self._slopes @ shape.nodes).reshape(-1, 3))
        bending[CHORD] -= shape.bars.bending[CHORD]
        return bending

    def _lean(self, mode: Sway) -> Array:
        leans = _unit(mode.slopes) * self._along[:, 1:2]
        return np.asarray((mode.work.clip(min=0) @ leans) * [1, 0, 1])

    def _signed(self, mode: Sway, slopes: Array, first: Sway) -> Sway:
        """Where the loads do not move it, a mode leans as the `first` does."""
        way = round(self._likeness(mode, slopes), 9) or self._lean(mode) @ self._lean(first)
        return mode._replace(slopes=-mode.slopes) if way < 0 else mode

    def _likeness(self, mode: Sway, leans: Array) -> float:
        weights = mode.work.clip(min=0)
        return float(weights @ (_unit(mode.slopes) * leans).sum(axis=1) / weights.sum())


def _is_major(shares: Array) -> NDArray[np.bool_]:
    return np.asarray(shares >= shares.max() / 10)


def _unit(rows: Array) -> Array:
    return np.asarray(rows / np.linalg.norm(rows, axis=1, keepdims=True).clip(min=math.ulp(1)))
