"""What a base or a footing tells the general drawings."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.codes.forces import force_references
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
    every = list(sets)
    origins = (each for forces in every for each in (forces.origin, *forces.origin.parents))
    # A typical base shows the sets of only some of its places.
    paths = (path.partition(".") for one in every for path in force_references.places_of(one))
    named = {(item, place) for item, _, place in paths if item}
    return frozenset(named | {(origin.source, origin.place) for origin in origins})
