"""The foundation plan, with the bases and footings that other items checked."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.codes.drawings.placed import Placed
from calcdoc.codes.forces.ground import Ground, Outline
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
    ground: Ground | None


def foundation_views(steel: Steelwork, items: Sequence[Founded]) -> Iterator[View]:
    """The plan, and the section of the footing that is built most often."""
    features = [*steel.grid.round_plan(with_overhangs=False)]
    for item in sorted(items, key=lambda item: not item.placed.footing):
        if ground := item.ground:
            rings = [_ring(steel, outline) for outline in ground.footings.values()]
            stems = (_ring(steel, outline) for outline in ground.pedestals)
            features += [Trace(ring, "concrete", is_closed=True) for ring in (*rings, *stems)]
            features += [Tag(item.id, ring) for ring in rings]
        elif not item.placed.footing:
            rings = [_ring(steel, Outline.round(f, item.placed.size[:2])) for f in item.feet]
            features += [Trace(ring, "plates", is_closed=True) for ring in rings]
            features.append(Tag(item.id, tuple(corner for ring in rings[:6] for corner in ring)))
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


def _ring(steel: Steelwork, outline: Outline) -> tuple[Point, ...]:
    return tuple(steel.grid.in_plan((corner.real, 0, corner.imag)) for corner in outline.corners)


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
