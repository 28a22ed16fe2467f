"""The pressures on a building, on a purlin of its roof or a girt of one of its walls."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.analysis.frames.model import SpreadLoad
from calcdoc.codes.actions.action import OnFaces, Patch, Range
from calcdoc.codes.actions.building import Building, Wall
from calcdoc.codes.actions.surfaces import pressure_at, wall_top
from calcdoc.errors import InputError
from calcdoc.structures.model.actions.areas import hold_areas
from calcdoc.structures.model.actions.strips import Axis, clipped, starts_along
from calcdoc.structures.model.actions.target import Target, metres
from calcdoc.structures.model.actions.uniform import on_a_beam
from calcdoc.structures.model.taken import Arrangement

_SAME_SLOPE = math.radians(3)


class _Strip(NamedTuple):
    """The beam runs `along` a face of that `length`. Its `width` lies within an `extent`."""

    along: Axis
    length: float
    across: Axis
    extent: Range
    width: float
    centre: float | None = None


def on_a_purlin(target: Target, load: OnFaces) -> list[Arrangement]:
    building, given = load.building, target.given
    length = max(x for x, _, _ in target.shape.nodes.values())
    strip = _of_a_girt(target, building, given.wall) if given.wall else _of_a_roof(target, building)
    target.uses("at")
    if length + (given.at.value if given.at else 0) > strip.length * 1.001:
        cause = f"the beam goes past the building's length, which is {strip.length:.3g} m"
        raise InputError(cause, "a beam runs along the ridge or a wall; across it, use a frame")
    if strip.width > (strip.extent[1] - strip.extent[0]) * 1.001:
        cause = f"'width' is more than the {'wall' if given.wall else 'roof'}'s"
        raise InputError(cause, "", given.where("width"))
    _hold_area(target)
    on_face = [patch for patch in load.patches if patch.face == (given.wall or "roof")]
    patches = [patch for patch in on_face if patch.acting in ("normal", "plan", "weight")]
    if len(patches) < len(on_face):
        words = f"Las fuerzas horizontales de `{given.of.item}` sobre la cubierta."
        target.notes[words] = "excluded"
    sides = starts_along(patches, strip.across, strip.extent, strip.width, strip.centre)
    middle = given.at.value + length / 2 if given.at else None
    starts = starts_along(patches, strip.along, (0, strip.length), length, middle)
    found = []
    for side in sides:
        own = clipped(patches, strip.across, (side, side + strip.width))
        at = side + strip.width / 2 if len(sides) > 1 else None
        for start in starts:
            found.append(Arrangement(tuple(_loads(target, own, building, strip, start)), at=at))
    return found


def _loads(
    target: Target, patches: Sequence[Patch], building: Building, strip: _Strip, offset: float
) -> Iterator[SpreadLoad]:
    shape = target.shape
    for name, bar in shape.bars.items():
        start, length = offset + shape.nodes[bar.start][0], shape.length(name)
        for patch in clipped(patches, strip.along, (start, start + length)):
            (low, high), ends = getattr(patch, strip.across), getattr(patch, strip.along)
            middle = (low + high) / 2
            y = building.height_at(middle) if strip.across == "x" else middle
            if patch.y[0] <= y <= patch.y[1]:
                share = -target.width * (high - low) / strip.width * on_a_beam(target, patch.acting)
                points = ((middle if strip.across == "x" else end, y, end) for end in ends)
                first, last = ((0, share * pressure_at(patch, point), 0) for point in points)
                yield SpreadLoad(
                    name, max(ends[0] - start, 0), min(ends[1] - start, length), first, last
                )


def _of_a_girt(target: Target, building: Building, wall: Wall) -> _Strip:
    given, slope = target.given, target.layout.slope
    target.uses("wall")
    if target.action.kind != "W":
        raise InputError(f"'{given.of.item}' does not load a wall", "", given.where("wall"))
    if slope and abs(slope.angle.value - math.pi / 2) > _SAME_SLOPE:
        raise InputError("a girt has 'slope: 90°'", "or remove 'wall'", given.where("wall"))
    words = f"La viga es un larguero, y recibe las cargas de `{given.of.item}` en los lugares más"
    target.notes[f"{words} desfavorables de su pared. La posición es su altura."] = "assumption"
    if wall in ("left", "right"):
        top = wall_top(building, building.span * (wall == "right"))
        return _Strip("z", building.length, "y", (0, top), target.width)
    top = max(wall_top(building, building.span * share) for share in (0, 0.5, 1))
    return _Strip("x", building.span, "y", (0, top), target.width)


def _of_a_roof(target: Target, building: Building) -> _Strip:
    given, slope = target.given, target.layout.slope
    target.uses("x")
    if given.x and abs(given.x.value - building.span / 2) > building.span / 2 + building.overhang:
        raise InputError("'x' is outside the roof", "it runs from the left wall", given.where("x"))
    run = building.span / (1 if building.roof == "monoslope" else 2)
    own, roof = slope.angle.value if slope else 0, math.atan(abs(building.rise) / run)
    is_chosen = slope and (not own or building.roof == "arched")
    if (not is_chosen and abs(own - roof) > _SAME_SLOPE) or own > math.pi / 2 - _SAME_SLOPE:
        cause = f"the beam's slope is {math.degrees(own):.3g}°"
        cause += f", and the roof's is {math.degrees(roof):.3g}°"
        hint = "give the beam the roof's 'slope', or 0° if its web is vertical; a girt needs 'wall'"
        raise InputError(cause, hint)
    words = f"La viga es paralela a la cumbrera, y recibe las cargas de `{given.of.item}`"
    words += " en los lugares más desfavorables" * (not (given.x and given.at))
    words += ". La posición se mide desde la pared izquierda" * (not given.x)
    target.notes[f"{words}."] = "assumption"
    extent = -building.overhang, building.span + building.overhang
    centre = given.x.value if given.x else None
    return _Strip("z", building.length, "x", extent, target.width * math.cos(own), centre)


def _hold_area(target: Target) -> None:
    shape, width = target.shape, (target.width, 0, 0)
    hold_areas(target, [SpreadLoad(n, 0, shape.length(n), width, width) for n in shape.bars])
    area = target.width * min(map(target.shape.length, target.shape.bars))
    most, clause = target.action.cladding_up_to
    if area <= most:
        target.gaps[
            f"Las presiones de `{target.given.of.item}` son las del sistema principal. Un tramo "
            f"de hasta {metres(most, '2')} lleva las de componentes y revestimientos "
            f"({clause})[[, que da `wind_cladding`]]."
        ] = None
