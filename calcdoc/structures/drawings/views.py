"""Chooses and names the views of the steelwork: axonometric, plans and elevations."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TypeAlias

from calcdoc.sheet.plans import Dot, Feature, GridLine, Plan, Point
from calcdoc.sheet.wireframe import Place, Wire
from calcdoc.structures.drawings import planes
from calcdoc.structures.drawings.elevation import Role, elevation
from calcdoc.structures.drawings.grid import NEAR, X, Y, Z, distinct, listed
from calcdoc.structures.drawings.planes import Plane, is_diagonal, runs_along
from calcdoc.structures.drawings.steelwork import Steelwork

View: TypeAlias = tuple[str, Plan]  # with its caption

PLAN_HEIGHT = 70  # mm of paper, at most
_MOST_LISTED = 3  # axes or levels in a caption
_TILT = math.radians(24)
_CROWDED = 200  # bars, past which a leader in the axonometric view would point at several


class Views:
    def __init__(self, steel: Steelwork) -> None:
        self._steel, self._grid = steel, steel.grid
        self._planes = {
            way: planes.planes_of(steel.wires, steel.feet, steel.grid, way, steel.marks)
            for way in (Z, X)
        }
        self._every_plane = [*self._planes[Z], *self._planes[X]]
        self._floors = list(planes.floors_of(steel.wires))

    def axonometric(self) -> Iterator[View]:
        steel, grid = self._steel, self._grid
        turn = math.radians(58 if grid.size[Z] > 1.4 * grid.size[X] else 32)
        cos, sin = math.cos(turn), math.sin(turn)

        def seen(place: Place) -> Point:
            x, y, z = place
            return cos * x - sin * z, math.cos(_TILT) * y - math.sin(_TILT) * (sin * x + cos * z)

        (left, ground, back), (right, _, front) = grid.low, grid.high
        features: list[Feature] = [
            GridLine(name, seen((at, ground, front)), seen((at, ground, back)))
            for name, at in grid.axes[X]
        ]
        for name, at in grid.axes[Z]:
            features.append(GridLine(name, seen((right, ground, at)), seen((left, ground, at))))
        elsewhere = {steel.marks[name] for name in self._shown if len(steel.wires) > _CROWDED}
        features += steel.drawn(steel.wires, seen, elsewhere)
        features += [Dot(seen(foot.at), "main") for foot in steel.feet]
        height = 95 if grid.size[Y] > 2 * max(grid.size[X], grid.size[Z]) else 75
        yield "Vista axonométrica", Plan(tuple(features), steel.is_small, height, is_to_scale=False)

    def plans(self) -> Iterator[View]:
        """The roof, and each floor that has a bar which no other view shows."""
        floors = [own for own in self._floors if not self._shown.issuperset(w.name for w in own)]
        heights = distinct(end[Y] for wire in self._roof for end in (wire.start, wire.end))
        if len(heights) > 1:
            yield "Planta de techo", self._plan(self._roof)
        elif heights:
            floors.insert(0, self._roof)
        alike: dict[object, list[list[Wire]]] = {}
        for own in floors:
            key = planes.likeness(own, self._grid.in_plan, self._steel.marks)
            alike.setdefault(key, []).append(own)
        for same in alike.values():
            yield _floors_caption([own[0].start[Y] for own in same]), self._plan(same[0])

    def frames(self) -> Iterator[View]:
        """The planes across the building, the commonest first."""
        every, axes = self._planes[self._across], self._grid.axes[self._across]
        for index, plane in enumerate(every):
            if self._steel.is_small and len(every) == 1 and _is_braced(plane):
                title = "Elevación con arriostramientos"
            elif len(axes) > 2 and set(plane.axes) <= {axes[0], axes[-1]}:
                title = "Pórtico de frontón"
            else:
                title = "Pórtico" if index or len(plane.axes) == 1 else "Pórtico típico"
            role: Role = "typical" if not index else "paired" if len(every) > 2 else "further"
            yield self._caption(title, plane), elevation(self._steel, plane, role)

    def elevations(self) -> Iterator[View]:
        """The planes along the building, but for those that are drawn as a frame is."""
        for plane in self._planes[X + Z - self._across]:
            if not self._twin_of(plane):
                title = "Elevación con arriostramientos" if _is_braced(plane) else "Elevación"
                yield self._caption(title, plane), elevation(self._steel, plane, "side")

    @cached_property
    def _across(self) -> int:
        """The coordinate that is constant in a frame: one with rigid beams, or else the shorter."""

        def rank(way: int) -> tuple[bool, float]:
            wires = (wire for plane in self._planes[way] if plane.axes for wire in plane.wires)
            spanning = (wire for wire in wires if not runs_along(wire, Y))
            return any(not wire.is_pinned for wire in spanning), self._grid.size[way]

        return max((Z, X), key=rank)

    @cached_property
    def _roof(self) -> list[Wire]:
        is_tapered = not any(plane.axes for plane in self._every_plane)
        if is_tapered and self._floors:
            return self._floors[0]
        return planes.seen_from_above(self._steel.wires)

    @cached_property
    def _shown(self) -> set[str]:
        """The bars that the roof plan or an elevation stands for."""
        wires, shown = self._steel.wires, {wire.name for wire in self._roof}
        for plane in self._every_plane:
            for axis in plane.axes:
                shown |= {wire.name for wire in planes.lying_at(wires, plane.way, axis.at)}
            shown |= {w.name for w in wires if not plane.axes and runs_along(w, plane.way)}
        return shown

    def _twin_of(self, plane: Plane) -> Plane | None:
        """The plane of the other direction that is drawn alike, as a square tower's faces are."""

        def likeness(one: Plane) -> object:
            left, marks = self._grid.low[X + Z - one.way], self._steel.marks
            return planes.likeness(one.wires, lambda p: (one.seen(p)[0] - left, p[Y]), marks)

        others = self._planes[X + Z - plane.way]
        return next((other for other in others if likeness(other) == likeness(plane)), None)

    def _caption(self, title: str, plane: Plane) -> str:
        if not plane.axes:
            return "Vista de frente" if plane.way == Z else "Vista lateral"
        caption = f"{title}, eje{'s' * (len(plane.axes) > 1)} {self._axes_of(plane)}"
        twin = self._twin_of(plane)
        return f"{caption} (igual en {self._axes_of(twin)})" if twin and twin.axes else caption

    def _axes_of(self, plane: Plane) -> str:
        first, *_, last = (*plane.axes, plane.axes[-1])
        between = [a for a in self._grid.axes[plane.way] if first.at <= a.at <= last.at]
        if len(between) > _MOST_LISTED and between == plane.axes:
            return f"{first.name} a {last.name}"
        return listed([axis.name for axis in plane.axes])

    def _plan(self, wires: Sequence[Wire]) -> Plan:
        steel, seen, top = self._steel, self._grid.in_plan, max(wire.start[Y] for wire in wires)
        posts = (wire for wire in steel.columns if min(wire.start[Y], wire.end[Y]) < top + NEAR)
        features = (
            *self._grid.round_plan(with_overhangs=True),
            *self._grid.between_axes([end for wire in wires for end in (wire.start, wire.end)]),
            *steel.drawn(wires, seen),
            *(Dot(seen(wire.start), "main") for wire in posts),
        )
        return Plan(features, steel.is_small, PLAN_HEIGHT)


def _is_braced(plane: Plane) -> bool:
    return any(map(is_diagonal, plane.wires))


def _floors_caption(heights: Sequence[float]) -> str:
    levels = [f"{height:+.2f}".replace(".", ",") for height in sorted(heights)]
    if len(levels) > _MOST_LISTED:
        return f"Planta de {len(levels)} niveles, entre {levels[0]} y {levels[-1]}"
    return f"Planta a nivel{'es' * (len(levels) > 1)} {listed(levels)}"
