"""The foundation plan, with the bases and footings that other items checked."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from calcdoc.codes.drawings.placed import Placed
from calcdoc.sheet import figures
from calcdoc.sheet.plans import Chain, Dot, Edge, Feature, Layer, Plan, Point, Tag, Trace
from calcdoc.sheet.wireframe import Foot
from calcdoc.structures.drawings.steelwork import Steelwork
from calcdoc.structures.drawings.views import PLAN_HEIGHT, View

_PAST_THE_AXES = 12  # mm of paper, so that this plan can have the scale of the roof


class Founded(NamedTuple):
    """An item, and the supports at which it stands."""

    id: str
    placed: Placed
    feet: Sequence[Foot]


def foundation_views(steel: Steelwork, items: Sequence[Founded]) -> Iterator[View]:
    """The plan, and the section of the footing that is built most often."""
    features = [*steel.grid.round_plan(with_overhangs=False)]
    for item in sorted(items, key=lambda item: not item.placed.footing):
        placed, corners = item.placed, list[Point]()
        layer: Layer = "concrete" if placed.footing else "plates"
        for foot in item.feet:
            ring = _rectangle(steel, foot, placed.size[:2])
            corners += ring
            features.append(Trace(ring, layer, is_closed=True))
            if placed.footing and (pedestal := placed.footing.pedestal):
                features.append(Trace(_rectangle(steel, foot, pedestal), layer, is_closed=True))
            if placed.footing:
                features.append(Tag(item.id, ring))
        if not placed.footing:
            features.append(Tag(item.id, tuple(corners[:24])))
    plated = {foot for item in items if not item.placed.footing for foot in item.feet}
    features += [Dot(steel.grid.in_plan(f.at), "main") for f in steel.feet if f not in plated]
    footings = [item for item in items if item.placed.footing]
    title = "Planta de fundaciones" if footings else "Planta de apoyos"
    yield title, Plan(tuple(features), steel.is_small, PLAN_HEIGHT + _PAST_THE_AXES)
    if footings:
        typical = max(footings, key=lambda item: len(item.feet))
        assert typical.placed.footing
        section = Plan(tuple(dict.fromkeys(_redrawn(typical.placed.footing.section))), height=40)
        yield f"Zapata `{typical.id}`, corte a lo largo", section


def overlapping(steel: Steelwork, items: Sequence[Founded]) -> tuple[str, str] | None:
    """Two supports whose footings would take the same ground, if any do."""
    rings = [
        (foot.node, [complex(*corner) for corner in _rectangle(steel, foot, item.placed.size[:2])])
        for item in items
        for foot in item.feet
        if item.placed.footing
    ]
    for (first, a), (second, b) in combinations(rings, 2):
        if first != second and not _is_beyond_a_side(a, b) and not _is_beyond_a_side(b, a):
            return first, second
    return None


def _is_beyond_a_side(ring: Sequence[complex], other: Sequence[complex]) -> bool:
    centre = (ring[0] + ring[2]) / 2
    arms = ((a + b) / 2 - centre for a, b in pairwise((*ring, ring[0])))
    return any(all(((p - centre) / arm).real >= 1 - 1e-6 for p in other) for arm in arms)


def _rectangle(steel: Steelwork, foot: Foot, sides: Point) -> tuple[Point, ...]:
    (x, y, z), web = foot.at, complex(*foot.web)
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1))
    offsets = (web * complex(u * sides[0], v * sides[1]) / 2 for u, v in signs)
    return tuple(steel.grid.in_plan((x + by.real, y, z + by.imag)) for by in offsets)


def _redrawn(section: figures.Drawing) -> Iterator[Feature]:
    """The check's own figure, as a drawing that has a scale and layers."""
    for stroke in section.strokes:
        match stroke:
            case figures.Area(rings, style):
                layer: Layer = "concrete" if style == "concrete" else "plates"
                yield from (Trace(ring, layer, is_closed=True) for ring in rings)
            case figures.Line(points, style):
                yield Trace(points, "ground" if style == "axis" else "reinforcement")
            case figures.Circle(centre):
                yield Dot(centre, "reinforcement")
            case figures.Label(at, str(text), side):
                yield Tag(text, (at,), "left" if side == "left" else "top")
            case figures.DimensionLine(start, end):
                is_upright = start[0] == end[0]
                edge: Edge = "right" if is_upright else "bottom"
                yield Chain((start[is_upright], end[is_upright]), edge)
