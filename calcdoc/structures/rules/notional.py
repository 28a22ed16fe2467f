"""Notional loads: each weight, turned to the horizontal."""

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np

from calcdoc.analysis.frames.model import (
    Array,
    Force,
    Load,
    NodeLoad,
    PointLoad,
    Structure,
    Vector,
    vector,
)
from calcdoc.codes.combining.load_cases import Factors
from calcdoc.structures.rules.state import State


def horizontal_axes(structure: Structure) -> Array:
    """x in a plane. In space they follow the structure: its first level bar, and across it."""
    if structure.motion != "space":
        return np.eye(1, 3)
    ways = chain(map(structure.direction, structure.bars), (b.web for b in structure.bars.values()))
    level = next(np.array([x, 0, z]) for x, _, z in ways if math.hypot(x, z) > 0.1)
    level = level / np.linalg.norm(level)
    return np.array([level, np.cross(level, [0, 1, 0])])


def notional_cases(
    structure: Structure, axes: Array, case: str, loads: tuple[Load, ...]
) -> dict[str, tuple[Load, ...]]:
    return {
        f"{case} notional {number}": tuple(_turned(structure, loads, axis))
        for number, axis in enumerate(axes, start=1)
    }


def with_notional(factors: Factors, structure: Structure, way: int, share: float) -> Factors:
    cases = {f"{case} notional {abs(way)}": factor for case, factor in factors.items()}
    share *= 1 if way > 0 else -1
    return factors | {case: share * f for case, f in cases.items() if case in structure.loads}


def notional_ways(state: State, axes: Array, weight: float, share: float) -> tuple[int, ...]:
    """Gives the way of the lateral load or, without one, every way."""
    solution = state.solved
    if weight <= 0:
        return ()
    lateral = axes @ solution.balance.loads[:3]
    if np.linalg.norm(lateral) >= share * weight:
        axis = int(np.abs(lateral).round(3).argmax())
        return (int(np.sign(lateral[axis])) * (axis + 1),)
    sways = axes @ solution.shape.displacements[:, :3].sum(axis=0)
    firsts = [-axis if sway < -1e-9 else axis for axis, sway in enumerate(sways, start=1)]
    return tuple(way for first in firsts for way in (first, -first))


def _turned(structure: Structure, loads: tuple[Load, ...], axis: Array) -> Iterator[Load]:
    def turned(force: Vector) -> Vector:
        return vector(-force[1] * axis)

    for load in (load for load in loads if isinstance(load, Force)):
        if isinstance(load, NodeLoad):
            yield NodeLoad(load.node, turned(load.force))
        elif isinstance(own := structure.globalised(load), PointLoad):
            yield PointLoad(own.bar, own.at, turned(own.force))
        else:
            yield own._replace(first=turned(own.first), last=turned(own.last))
