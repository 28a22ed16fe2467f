"""Loads as the mesh takes them, and the statics of each bar under its own loads."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.plane.mesh import Array, Mesh, cubic_shapes
from calcdoc.analysis.plane.model import Load, NodeLoad, PointLoad, SpreadLoad, Structure

_INTERVALS = 96
# Three Gauss points integrate a linear load against a cubic exactly.
_GAUSS, _WEIGHTS = np.polynomial.legendre.leggauss(3)
_GAUSS, _WEIGHTS = (_GAUSS + 1) / 2, _WEIGHTS / 2
_BESIDE = 1e-9


def stations_of(structure: Structure, bar: str) -> Array:
    """Where a bar's diagrams are known: evenly spaced points, and both sides of each point load."""
    length = structure.length(bar)
    points = list(np.linspace(0, length, _INTERVALS + 1))
    for load in (load for loads in structure.loads.values() for load in loads):
        if isinstance(load, PointLoad) and load.bar == bar:
            points += [load.at - _BESIDE * length, load.at + _BESIDE * length]
        elif isinstance(load, SpreadLoad) and load.bar == bar:
            points += [load.start, load.end]
    return np.unique(np.clip(points, 0, length))


@dataclass(frozen=True)
class Loading:
    """One load case. `statics` holds N, V and M at every station of a bar free at its start."""

    on_nodes: Array
    on_elements: Array
    statics: dict[str, Array]
    resultant: Array
    magnitude: float


def loading_of(
    structure: Structure, mesh: Mesh, stations: dict[str, Array], loads: Iterable[Load]
) -> Loading:
    on_nodes, on_elements = np.zeros(mesh.size), np.zeros((len(mesh.freedoms), 6))
    statics: dict[str, Array] = {}
    resultant, magnitude = np.zeros(3), 0.0
    for load in (part for written in loads for part in _placed(structure, written)):
        resultant += structure.resultant(load)
        if isinstance(load, NodeLoad):
            first = 3 * mesh.node_index[load.node]
            on_nodes[first : first + 3] += load[1:]
            magnitude += np.hypot(load.F_x, load.F_y) + abs(load.M_z) / structure.size
            continue
        own, length = on_elements[mesh.elements[load.bar]], structure.length(load.bar)
        x = stations[load.bar]
        diagrams = statics.setdefault(load.bar, np.zeros((3, len(x))))
        if isinstance(load, PointLoad):
            force = _along_and_across(structure, load, load.F_x, load.F_y)
            _add_forces(own, length, np.array([load.at]), force[:, None])
            _add_moment(own, length, load.at, load.M_z)
            moment = force[1] * (x - load.at) - load.M_z
            diagrams += (x > load.at) * np.stack(np.broadcast_arrays(-force[0], force[1], moment))
            magnitude += np.hypot(*force) + abs(load.M_z) / structure.size
        else:
            ends = [_along_and_across(structure, load, load.q_x[i], load.q_y[i]) for i in (0, 1)]
            _add_spread(own, length, load, *ends)
            diagrams += _spread_statics(x, load, *ends)
            magnitude += sum(np.hypot(*q) for q in ends) * (load.end - load.start) / 2
    return Loading(on_nodes, on_elements, statics, resultant, float(magnitude))


def _placed(structure: Structure, load: Load) -> Iterator[Load]:
    """A point load at a bar's very end acts on the node, but a moment does not cross a hinge."""
    share = load.at / structure.length(load.bar) if isinstance(load, PointLoad) else 0.5
    if not isinstance(load, PointLoad) or min(share, 1 - share) > 2 * _BESIDE:
        yield load
        return
    bar, end = structure.bars[load.bar], round(share)
    force = structure.in_global_axes(load.bar, load.axes, load.F_x, load.F_y)
    yield NodeLoad(bar.ends[end], *force, 0 if bar.hinges[end] else load.M_z)
    if bar.hinges[end] and load.M_z:
        yield load._replace(F_x=0, F_y=0)


def _along_and_across(
    structure: Structure, load: PointLoad | SpreadLoad, x: float, y: float
) -> Array:
    cos, sin = structure.direction(load.bar)
    x, y = structure.in_global_axes(load.bar, load.axes, x, y)
    return np.array([x * cos + y * sin, y * cos - x * sin])


def _add_forces(elements: Array, length: float, at: Array, forces: Array) -> None:
    step = length / len(elements)
    index = np.minimum((at / step).astype(int), len(elements) - 1)
    xi = at / step - index
    shares = np.zeros((len(at), 6))
    shares[:, 0], shares[:, 3] = forces[0] * (1 - xi), forces[0] * xi
    shares[:, [1, 2, 4, 5]] = forces[1][:, None] * cubic_shapes(xi, step)
    np.add.at(elements, index, shares)


def _add_moment(elements: Array, length: float, at: float, moment: float) -> None:
    step = length / len(elements)
    index = min(int(at / step), len(elements) - 1)
    xi = at / step - index
    chord = 6 * xi * (1 - xi) / step
    slopes = np.array([-chord, 1 - 4 * xi + 3 * xi**2, chord, 3 * xi**2 - 2 * xi])
    elements[index, [1, 2, 4, 5]] += moment * slopes


def _add_spread(
    elements: Array, length: float, load: SpreadLoad, first: Array, last: Array
) -> None:
    cuts = np.clip(np.linspace(0, length, len(elements) + 1), load.start, load.end)
    widths = np.diff(cuts)[:, None]
    at, weights = (cuts[:-1, None] + widths * _GAUSS).ravel(), (widths * _WEIGHTS).ravel()
    share = (at - load.start) / (load.end - load.start)
    _add_forces(elements, length, at, (first[:, None] + np.outer(last - first, share)) * weights)


def _spread_statics(x: Array, load: SpreadLoad, first: Array, last: Array) -> Array:
    slope = (last - first) / (load.end - load.start)
    loaded = np.clip(x, load.start, load.end) - load.start
    along, across = np.outer(first, loaded) + np.outer(slope, loaded**2 / 2)
    about_start = first[1] * loaded**2 / 2 + slope[1] * loaded**3 / 3
    return np.stack([-along, across, across * (x - load.start) - about_start])
