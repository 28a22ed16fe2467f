"""A structure as arrays: its freedoms, and how each bar deforms when they move."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from calcdoc.analysis.frames.bending import (
    OWN,
    POINTS,
    SHAPES,
    WEIGHTS,
    Shapes,
    shapes_of,
    terms_at,
)
from calcdoc.analysis.frames.model import Array, Motion, Structure, local_axes

# For each motion, the planes of bending that act (0 holds the web), and the freedoms of a node.
_PLANES: dict[Motion, list[int]] = {"space": [0, 1], "in_plane": [0], "out_of_plane": [1]}
_FREEDOMS: dict[Motion, list[int]] = {
    "space": [0, 1, 2, 3, 4, 5],
    "in_plane": [0, 1, 5],
    "out_of_plane": [2, 3, 4],
}


class Deformed(NamedTuple):
    """A value for each way in which the bars deform: a movement, or the force that works on it.

    `axial` is by [stretch or twist, bar], and `bending` by [shape, plane, bar]. Both may have
    further axes in front.
    """

    axial: Array
    bending: Array


class Mesh:
    """Node i has the freedoms 6i to 6i + 5, in the axes of its support if that has its own."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.node_index = {name: index for index, name in enumerate(structure.nodes)}
        self.bar_index = {name: index for index, name in enumerate(structure.bars)}
        self.planes = _PLANES[structure.motion]
        self.size = 6 * len(structure.nodes)
        bars = list(structure.bars.values())
        self.ends = np.array([[self.node_index[node] for node in bar.ends] for bar in bars])
        self.points = np.array(list(structure.nodes.values()), dtype=float)
        chords = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths: Array = np.linalg.norm(chords, axis=1)
        self.axes = local_axes(chords / self.lengths[:, None], np.array([b.web for b in bars]))
        self.is_tie = np.array([bar.tension_only for bar in bars])
        # By [bar, end, moment].
        self.released = np.array([bar.releases for bar in bars]) | self.is_tie[:, None, None]
        self._enter_rigidities(np.array([bar.rigidity for bar in bars], dtype=float).T)
        self._enter_supports()
        self.freedoms = (6 * self.ends[:, :, None] + np.arange(6)).reshape(-1, 12)
        self.links = self._links()
        self._number_unknowns()

    def deformed(self, nodes: Array, own: Array) -> Deformed:
        """How the bars deform when the freedoms move by `nodes`, and their `own` shapes do."""
        flat = (self._compatibility @ nodes.T).T.reshape(*nodes.shape[:-1], -1, len(self.lengths))
        following = flat[..., 2:, :].reshape(*own.shape[:-3], SHAPES - OWN, *own.shape[-2:])
        return Deformed(flat[..., :2, :], np.concatenate([own, following], axis=-3))

    def on_nodes(self, forces: Deformed) -> Array:
        """The force on each freedom that does the same work as those on the bars."""
        leading = forces.axial.shape[:-2]
        parts = (forces.axial, forces.bending[..., OWN:, :, :])
        flat = np.concatenate([part.reshape(*leading, -1) for part in parts], axis=-1)
        return np.asarray(self._equilibrium @ flat.T).T

    def stretching(self, bars: NDArray[np.intp]) -> Array:
        """By [bar, freedom]: how much each of those bars lengthens when the freedom moves."""
        return np.asarray(self._compatibility[bars].toarray())

    def nothing(self) -> Deformed:
        count = len(self.lengths)
        return Deformed(np.zeros((2, count)), np.zeros((SHAPES, len(self.planes), count)))

    def geometric(self, tension: Array) -> Array:
        """The stiffness by [shape, shape, plane, bar] of a `tension` by [bar, point]."""
        found: Array = self.unit_geometric * tension[:, 0]
        if len(uneven := np.flatnonzero((tension != tension[:, :1]).any(axis=1))):
            found[..., uneven] = self._geometric(tension[uneven], uneven)
        return found

    @cached_property
    def unit_geometric(self) -> Array:
        bars = np.arange(len(self.lengths))
        return np.ascontiguousarray(self._geometric(np.ones((len(bars), len(POINTS))), bars))

    def _geometric(self, tension: Array, bars: NDArray[np.intp]) -> Array:
        slopes = self._slopes[:, bars]
        weighted = slopes * (tension * WEIGHTS * self.lengths[bars, None])[:, None, :]
        return np.asarray(weighted @ slopes.swapaxes(2, 3)).transpose(2, 3, 0, 1)

    def slopes(self, bending: Array) -> Array:
        """The slope of each bar's axis, by [plane, bar, point]."""
        return np.asarray(np.einsum("spb,pbsg->pbg", bending, self._slopes))

    def to_global(self, values: Array) -> Array:
        """Values on the freedoms, by [node, global axis]."""
        return np.asarray(values.reshape(-1, 2, 3) @ self.node_axes).reshape(-1, 6)

    def to_freedoms(self, values: Array) -> Array:
        return np.asarray(values.reshape(-1, 2, 3) @ self.node_axes.swapaxes(1, 2)).ravel()

    def band(self, axial: Array, following: Array, diagonal: Array) -> Array:
        """The lower band of the nodes' stiffness, from the bars' and a `diagonal` to add."""
        count, planes = len(self.lengths), len(self.planes)
        own = np.zeros((count, 2 + 3 * planes, 2 + 3 * planes))
        own[:, 0, 0], own[:, 1, 1] = axial
        for plane in range(planes):
            rows = slice(2 + plane, None, planes)
            own[:, rows, rows] = following[:, :, plane].transpose(2, 0, 1)
        matrices = self.links.swapaxes(1, 2) @ own @ self.links
        flat = np.bincount(self._slots, matrices.ravel()[self._kept], self._band_size)
        band = flat.astype(float, copy=False).reshape(len(self.unknowns), self._width).T
        band[0] += diagonal[self.unknowns]
        return band

    def _enter_rigidities(self, table: Array) -> None:
        EA, EI_x, EI_y, GJ, GA_y, GA_x, angle = table
        twists = ~self.released[:, :, 2].any(axis=1)
        self.axial_stiffness: Array = np.stack([EA, GJ * twists]) / self.lengths
        self.EI: Array = np.stack([EI_x, EI_y])[self.planes]
        self.GA: Array = np.stack([GA_y, GA_x])[self.planes]
        # Only in space can a bar bend off the plane of its web.
        angle = angle * (self.structure.motion == "space")
        turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
        # By [plane, section's y or x, bar], and then by [plane, bar, global axis].
        self.principal: Array = turn[self.planes]
        self.directions: Array = np.einsum("pab,bag->pbg", self.principal, self.axes[:, 1:])
        self.normals: Array = np.cross(self.axes[:, 0], self.directions)
        # By [bar, its own direction and then each plane, global axis].
        self.bending_axes, self.turning_axes = (
            np.concatenate([self.axes[:, :1], each.swapaxes(0, 1)], axis=1)
            for each in (self.directions, self.normals)
        )
        planes = len(self.planes)
        shapes = shapes_of(
            (self.EI / self.GA / self.lengths**2).ravel(),
            self.released[:, :, self.planes].transpose(2, 0, 1).reshape(-1, 2).astype(float),
            np.tile(self.is_tie, planes),
        )
        self.shapes = Shapes(*(each.reshape(planes, -1, *each.shape[1:]) for each in shapes))
        self._slopes = self.shapes.slope @ terms_at(POINTS, self.shapes.slope.shape[-1]).T
        scale = np.where(self.is_tie, 1, self.EI / self.lengths)
        unit = np.ascontiguousarray(self.shapes.stiffness.transpose(2, 3, 0, 1))
        self.bending_stiffness: Array = unit * scale

    def _enter_supports(self) -> None:
        stiffness = np.zeros((len(self.points), 6))
        self.node_axes: Array = np.tile(np.eye(3), (len(self.points), 1, 1))
        for name, support in self.structure.supports.items():
            stiffness[self.node_index[name]] = support.stiffness
            self.node_axes[self.node_index[name]] = support.axes or np.eye(3)
        self.acts = np.tile(np.isin(range(6), _FREEDOMS[self.structure.motion]), len(self.points))
        self.is_held = np.isinf(stiffness).ravel() & self.acts
        self.springs: Array = np.where(np.isinf(stiffness), 0, stiffness).ravel() * self.acts

    def _links(self) -> Array:
        """By [bar, deformation, freedom of its ends]: stretch, twist, and the shapes by plane."""
        count, planes = len(self.lengths), len(self.planes)
        along, turn = self.axes[:, 0], (self.directions / self.lengths[:, None]).swapaxes(0, 1)
        # The last three axes are the end, movement or rotation, and the global axis.
        axial = np.zeros((count, 2, 2, 2, 3))
        for kind in (0, 1):
            axial[:, kind, 0, kind], axial[:, kind, 1, kind] = -along, along
        bending = np.zeros((count, 3, planes, 2, 2, 3))
        bending[:, 0, :, 0, 0], bending[:, 0, :, 1, 0] = -turn, turn
        for end in (0, 1):
            bending[:, 1 + end] = -bending[:, 0]
            bending[:, 1 + end, :, end, 1] = self.normals.swapaxes(0, 1)
        links = np.concatenate([axial, bending.reshape(count, -1, 2, 2, 3)], axis=1)
        turned: Array = np.einsum("bdekg,befg->bdekf", links, self.node_axes[self.ends])
        turned = turned.reshape(count, -1, 12)
        rows = np.arange(turned.shape[1])[:, None] * count + np.arange(count)[:, None, None]
        places = [each.ravel() for each in np.broadcast_arrays(rows, self.freedoms[:, None, :])]
        matrix = coo_array((turned.ravel(), places), (turned.shape[1] * count, self.size)).tocsr()
        matrix.eliminate_zeros()
        self._compatibility, self._equilibrium = matrix, matrix.T.tocsr()
        return turned

    def _number_unknowns(self) -> None:
        """Orders the nodes so that the stiffness has a narrow band."""
        count = len(self.points)
        joined = coo_array((np.ones(len(self.ends)), self.ends.T), (count, count)).tocsr()
        orders = [reverse_cuthill_mckee(joined + joined.T, symmetric_mode=True)]
        orders += [np.lexsort(np.roll(self.points.round(3).T, axis, axis=0)) for axis in range(3)]
        order = min(orders, key=lambda nodes: np.ptp(np.argsort(nodes)[self.ends], axis=1).max())
        freedoms = (6 * order[:, None] + np.arange(6)).ravel()
        self.unknowns: NDArray[np.intp] = freedoms[(self.acts & ~self.is_held)[freedoms]]
        position = np.full(self.size, -1)
        position[self.unknowns] = np.arange(len(self.unknowns))
        own = position[self.freedoms]
        row, column = (each.ravel() for each in np.broadcast_arrays(own[..., None], own[:, None]))
        self._kept = np.flatnonzero((column >= 0) & (row >= column))
        below = (row - column)[self._kept]
        self._width = int(below.max(initial=0)) + 1
        self._slots = column[self._kept] * self._width + below
        self._band_size = self._width * len(self.unknowns)
