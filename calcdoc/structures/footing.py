"""A reaction in space, turned about the vertical into the axes of the bar that stands there."""

import math

import numpy as np

from calcdoc.analysis.frames.model import Array, Structure
from calcdoc.sheet.wireframe import Foot

# The names of the turned components, each with the global one that it is under a web along x.
TURNED = {"V_strong": "F_x", "M_strong": "M_z", "V_weak": "F_z", "M_weak": "M_x"}


def standing_on(structure: Structure, node: str) -> str:
    """The column of a support or, without one, its stoutest bar."""

    def rank(name: str) -> tuple[bool, bool, float]:
        bar = structure.bars[name]
        return not bar.tension_only, structure.is_upright(name), bar.rigidity.EI_x

    return max(structure.meeting[node], key=rank)


def web_in_plan(structure: Structure, node: str) -> Array:
    """The horizontal line in the plane of that bar's web, towards +x or, if square to it, +z."""
    along, _, (x, y, z) = structure.axes(standing_on(structure, node)).tolist()
    a, b = (round(each, 12) for each in (along[::2] if abs(y) > 0.99 else (z, -x)))
    size = math.copysign(math.hypot(a, b), a or b)
    return np.array([a / size, 0, b / size])


def foot_at(structure: Structure, node: str) -> Foot:
    x, y, z = map(float, structure.nodes[node])
    web, stiffness = web_in_plan(structure, node).tolist(), structure.supports[node].stiffness
    return Foot(str(node), (x, y, z), (web[0], web[2]), bool(stiffness[3] or stiffness[5]))


def turned(structure: Structure, node: str, reaction: Array) -> dict[str, float]:
    return dict(zip(TURNED, all_turned(structure, node, reaction[None])[0].tolist(), strict=True))


def all_turned(structure: Structure, node: str, reactions: Array) -> Array:
    """By [state, component of `TURNED`]."""
    web = web_in_plan(structure, node)
    (a, _, b), none = web.tolist(), [0, 0, 0]
    along, across = [a, 0, b], [-b, 0, a]
    found = reactions @ np.array([along + none, none + across, across + none, none + along]).T
    return np.where(np.abs(found) < 1e-8 * np.abs(reactions).max(axis=1)[:, None], 0.0, found)
