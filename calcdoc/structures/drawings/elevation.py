"""One vertical plane, with its axes, dimensions and levels."""

from collections.abc import Iterator, Sequence
from typing import Literal, TypeAlias

from calcdoc.sheet.plans import Chain, Feature, GridLine, Level, Plan, Support
from calcdoc.sheet.wireframe import Wire
from calcdoc.structures.drawings.grid import NEAR, X, Y, Z, chains, distinct
from calcdoc.structures.drawings.planes import Plane, is_level, runs_along
from calcdoc.structures.drawings.steelwork import SMALL, Steelwork

# typical: the first frame, which also shows what crosses it. paired: one of two further frames.
Role: TypeAlias = Literal["typical", "further", "paired", "side"]

_PLAIN_FRAME = 30  # bars, past which the typical frame is drawn larger
_WIDEST_PAIRED = 16.0  # metres


def elevation(steel: Steelwork, plane: Plane, role: Role) -> Plan:
    seen = plane.seen
    nodes = {end for wire in plane.wires for end in (wire.start, wire.end)}
    across, heights = zip(*map(seen, nodes), strict=True)
    left, right, bottom, top = min(across), max(across), min(heights), max(heights)
    feet = [foot for foot in steel.feet if foot.at in nodes]
    standing = distinct(across if role == "side" else (seen(foot.at)[0] for foot in feet))
    axes = steel.grid.axes[X + Z - plane.way]
    axes = [axis for axis in axes if any(abs(axis.at - at) <= NEAR for at in standing)]
    features: list[Feature] = [GridLine(name, (at, bottom), (at, top)) for name, at in axes]
    features += chains((left, *(axis.at for axis in axes), right), "bottom")

    crossing = [
        wire
        for wire in (steel.wires if role == "typical" and plane.axes else ())
        if runs_along(wire, plane.way) and nodes & {wire.start, wire.end}
    ]
    wires = [*plane.wires, *crossing]
    eaves = [max(y for u, y in map(seen, nodes) if abs(u - at) <= NEAR) for at in (left, right)]
    floors = (w.start[Y] for w in plane.wires if is_level(w) and steel.layer(w) == "main")
    levels = distinct((*(foot.at[Y] for foot in feet), *floors, *eaves, top))
    is_paired = role == "paired" and SMALL < right - left <= _WIDEST_PAIRED
    if not is_paired:
        features += _rails(steel, wires, (left, right), plane, levels)
        features += map(Level, levels)
    features += [Chain((bottom, top) if is_paired else levels, "left")] * (len(levels) > 1)
    purlins = distinct(seen(wire.start)[0] for wire in crossing if wire.start[Y] >= min(eaves))
    features += [Chain(purlins, "top", is_optional=True)] * (len(purlins) > len(axes) + 1)

    features += steel.drawn(wires, seen)
    features += dict.fromkeys(Support(seen(foot.at), foot.is_fixed) for foot in feet)
    height = 65 if role == "typical" and len(plane.wires) > _PLAIN_FRAME else 55
    is_tall = top - bottom > 2 * (right - left)
    return Plan(tuple(features), is_paired or right - left <= SMALL, 95 if is_tall else height)


def _rails(
    steel: Steelwork,
    wires: Sequence[Wire],
    sides: tuple[float, float],
    plane: Plane,
    levels: Sequence[float],
) -> Iterator[Chain]:
    """The heights of the girts and struts that meet the outer columns."""
    heights = (
        wire.start[Y]
        for wire in wires
        if is_level(wire) and steel.layer(wire) == "secondary"
        for end in (wire.start, wire.end)
        if not plane.axes or any(abs(plane.seen(end)[0] - side) <= NEAR for side in sides)
    )
    stations = distinct((levels[0], *heights))
    # The eaves may be too near the last girt for a dimension between them.
    if len(stations) > 2 and stations[-1] - stations[-2] < (stations[1] - stations[0]) / 2:
        stations = stations[:-1]
    if len(distinct((*stations, *levels))) > len(levels):
        yield Chain(stations, "left", is_optional=True)
