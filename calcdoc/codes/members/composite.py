"""A member made of chords, as one bar of a frame."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Sheet
from calcdoc.steel.section import Section

G_OVER_E = 1 / 2.6


class Equivalent(NamedTuple):
    """The solid bar that deforms as the member does.

    `shear_slenderness` holds λ_1 by the axis of bending, for a shear stiffness of π²·E·A/λ_1².
    About the `modified` axes, the member's check adds that λ_1 to its slenderness by itself.
    `J_r` is the torsion constant that goes with E. `uncounted` is the volume of the plates that
    the take-off leaves out.
    """

    name: str
    chord: Section
    A: float
    I_x: float
    I_y: float
    J_r: float
    shear_slenderness: Mapping[str, float]
    modified: str = ""
    uncounted: float = 0
    spacings: tuple[float, ...] = ()  # of the chords, if the name does not tell them


class Composite(NamedTuple):
    """A check that a frame's member may name. It runs under `code`, if not under the frame's."""

    check: CheckType[Any]
    equivalent: Callable[[Sheet, Any], Equivalent]
    code: str = ""


def shear_area(area: float, slenderness: float) -> float:
    """The shear stiffness over E."""
    return area * (math.pi / slenderness) ** 2


def tube_constant(enclosed: float, *faces: tuple[float, float]) -> float:
    """Bredt's J_r of a closed section, from the width and the shear area of each face."""
    return 4 * enclosed**2 / sum(width**2 / area for width, area in faces)


def twist_constant(
    chord: Section, count: int, depths: Mapping[str, float], links: Mapping[str, float]
) -> float:
    """J_r of chords on their own, and of the box that two planes of `links` make of them.

    Both mappings go by the axis of bending, and `links` holds the shear area of both planes.
    Where the chords are two of the faces, each takes shear on half its area.
    """
    own = count * G_OVER_E * chord.properties["J"]
    if not links:
        return own
    h_x, h_y = depths.get("x", chord.shape.depth), depths["y"]
    sides = links.get("x", G_OVER_E * chord.properties["A"])
    return own + tube_constant(h_x * h_y, *[(h_x, sides / 2), (h_y, links["y"] / 2)] * 2)
