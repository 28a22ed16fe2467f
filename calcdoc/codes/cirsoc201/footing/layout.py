"""Where a footing and its pedestals lie in the plan of their structure."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from calcdoc.codes.cirsoc201.footing.inputs import Footing
from calcdoc.codes.forces.ground import Ground, Outline
from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import Point
from calcdoc.sheet.wireframe import Foot


def centre_of(feet: Sequence[Foot]) -> complex:
    """The middle of the rectangle that holds them."""
    x, _, z = ((min(each) + max(each)) / 2 for each in zip(*(f.at for f in feet), strict=True))
    return complex(x, z)


def from_the_centre(feet: Sequence[Foot]) -> list[complex]:
    return [complex(foot.at[0], foot.at[2]) - centre_of(feet) for foot in feet]


def seats(z: Footing, sides: Point) -> list[Outline]:
    """A rectangle of those sides at each support."""
    return [Outline.round(foot, sides, is_turned=z.is_turned) for foot in z.feet]


def extent(outlines: Sequence[Outline]) -> Point:
    """Over them all, along x and along z."""
    corners = [corner for each in outlines for corner in each.corners]
    x, z = [corner.real for corner in corners], [corner.imag for corner in corners]
    return max(x) - min(x), max(z) - min(z)


def gaps(outlines: Sequence[Outline]) -> tuple[float, float]:
    """The least clear distance between two, and the greatest between rows along x or z."""
    size = max(extent(outlines[:1]))
    apart = (a.centre - b.centre for a, b in combinations(outlines, 2))
    least = min(max(abs(each.real), abs(each.imag)) for each in apart)
    rows = (sorted((each.centre / axis).real for each in outlines) for axis in (1, 1j))
    return least - size, max(b - a for row in rows for a, b in pairwise(row)) - size


def ground(s: Sheet, z: Footing, *, has_pedestals: bool) -> Ground | None:
    if not (z.forces and z.feet):
        return None
    structure, sides = next(iter(z.forces.values())).origin.source, (s["L"], s["B"])
    footings: dict[tuple[str, ...], Outline]
    if z.combined:
        footings = {tuple(foot.node for foot in z.feet): Outline(centre_of(z.feet), 1, sides)}
    else:
        footings = {(foot.node,): own for foot, own in zip(z.feet, seats(z, sides), strict=True)}
    return Ground(structure, footings, seats(z, (s["a_L"], s["a_B"])) if has_pedestals else ())
