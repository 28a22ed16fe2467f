"""What a base or a footing tells the general drawings."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.codes.forces.origin import Forces
from calcdoc.sheet.figures import Drawing, Point


class Buried(NamedTuple):
    depth: float
    pedestal: Point | None
    section: Drawing


class Placed(NamedTuple):
    """`places` are (structure, place). Sizes are in metres, the first along the column's web."""

    places: frozenset[tuple[str, str]]
    size: tuple[float, float, float]
    reinforcement: str = ""
    footing: Buried | None = None


def places_of(sets: Iterable[Forces]) -> frozenset[tuple[str, str]]:
    """Where those forces were taken from."""
    origins = (each for forces in sets for each in (forces.origin, *forces.origin.parents))
    return frozenset((origin.source, origin.place) for origin in origins)
