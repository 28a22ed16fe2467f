"""The views of the steelwork: axonometric, plans and elevations."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

from calcdoc.sheet.plans import (
    Chain,
    Dot,
    Feature,
    GridLine,
    Layer,
    Level,
    Plan,
    Point,
    Support,
    Tag,
    Trace,
)
from calcdoc.sheet.wireframe import Place, Wire, Wireframe
from calcdoc.structures.drawings import planes
from calcdoc.structures.drawings.grid import NEAR, Grid, X, Y, Z, chains, distinct, listed
from calcdoc.structures.drawings.planes import Plane, is_diagonal, is_level, runs_along

View: TypeAlias = tuple[str, Plan]  # with its caption

PLAN_HEIGHT = 70  # mm of paper, at most
_SMALL = 8.0  # metres in plan, up to which two views share the page's width
_TILT = math.radians(24)
_MOST_PLACES = 9  # that a mark tries
_PLAIN_FRAME = 30  # bars, past which the typical frame is drawn larger
_MOST_LEVELS = 8
_ORDER: tuple[Layer, ...] = ("ties", "secondary", "main")


class Views:
    def __init__(self, model: Wireframe, marks: Mapping[str, str]) -> None:
        """`marks` go by the name of each bar."""
        self.model, self.grid, self._marks = model, Grid(model), marks
        self.is_small = max(self.grid.size[X], self.grid.size[Z]) <= _SMALL
        rigid = {marks[wire.name] for wire in model.wires if not wire.is_pinned}
        self._main = rigid | {marks[wire.name] for wire in self._columns}

    @cached_property
    def _columns(self) -> list[Wire]:
        feet = {foot.at for foot in self.model.feet}
        return [w for w in self.model.wires if runs_along(w, Y) and feet & {w.start, w.end}]

    @cached_property
    def _planes(self) -> dict[int, list[Plane]]:
        return {way: planes.planes_of(self.model, self.grid, way, self._marks) for way in (Z, X)}

    def _twin_of(self, plane: Plane) -> Plane | None:
        """The plane of the other direction that is drawn alike, as a square tower's faces are."""

        def likeness(one: Plane) -> object:
            left = self.grid.low[X + Z - one.way]
            return planes.likeness(one.wires, lambda p: (one.seen(p)[0] - left, p[Y]), self._marks)

        others = self._planes[X + Z - plane.way]
        return next((other for other in others if likeness(other) == likeness(plane)), None)

    def axonometric(self) -> Iterator[View]:
        grid = self.grid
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
        features += self._steel(self.model.wires, seen)
        features += [Dot(seen(foot.at), "main") for foot in self.model.feet]
        height = 95 if grid.size[Y] > 2 * max(grid.size[X], grid.size[Z]) else 75
        yield "Vista axonométrica", Plan(tuple(features), self.is_small, height, is_to_scale=False)

    def plans(self) -> Iterator[View]:
        """The roof, and each floor that has a bar which no other view shows."""
        wires, is_tapered = self.model.wires, not any(p.axes for p in self._all_planes())
        floors = list(planes.floors_of(wires))
        roof = floors[0][1] if is_tapered and floors else planes.seen_from_above(wires)
        if roof:
            is_flat = len(distinct(end[Y] for w in roof for end in (w.start, w.end))) == 1
            title = f"a nivel {_level(roof[0].start[Y])}" if is_flat else "de techo"
            yield f"Planta {title}", self._plan(roof)
        shown = {wire.name for wire in roof}
        for plane in self._all_planes():
            for axis in plane.axes:
                shown |= {wire.name for wire in planes.lying_at(wires, plane.way, axis.at)}
            shown |= {w.name for w in wires if not plane.axes and runs_along(w, plane.way)}
        alike: dict[object, tuple[list[str], list[Wire]]] = {}
        for height, own in reversed(floors):
            if not shown.issuperset(wire.name for wire in own):
                key = planes.likeness(own, self.grid.in_plan, self._marks)
                alike.setdefault(key, ([], own))[0].append(_level(height))
        for levels, own in alike.values():
            yield f"Planta a nivel{'es' * (len(levels) > 1)} {listed(levels)}", self._plan(own)

    def frames(self) -> Iterator[View]:
        """The planes across the shorter side."""
        return self._elevations(Z if self._spans_x else X, is_across=True)

    def elevations(self) -> Iterator[View]:
        """The planes along the longer side, but for those that are drawn as a frame is."""
        return self._elevations(X if self._spans_x else Z, is_across=False)

    @cached_property
    def _spans_x(self) -> bool:
        """Whether the frames lie along x: those that stand without ties, or else the shorter."""

        def rank(way: int) -> tuple[bool, float]:
            spanning = (w for p in self._planes[way] for w in p.wires if not runs_along(w, Y))
            return any(not wire.is_pinned for wire in spanning), self.grid.size[way]

        return rank(Z) >= rank(X)

    def _all_planes(self) -> list[Plane]:
        return [*self._planes[Z], *self._planes[X]]

    def _elevations(self, way: int, *, is_across: bool) -> Iterator[View]:
        every, ends = self._planes[way], [self.grid.axes[way][i] for i in (0, -1)]
        for plane in every:
            names, twin = [axis.name for axis in plane.axes], self._twin_of(plane)
            if twin and not is_across:
                continue
            spanning = [wire for wire in plane.wires if not runs_along(wire, Y)]
            is_braced = any(map(is_diagonal, spanning))
            if not names:
                title = "Vista de frente" if way == Z else "Vista lateral"
            elif not is_across or (is_braced and self.is_small and len(every) == 1):
                title = "Elevación con arriostramientos" if is_braced else "Elevación"
            elif len(self.grid.axes[way]) > 2 and all(axis in ends for axis in plane.axes):
                title = "Pórtico de frontis"
            else:
                title = "Pórtico típico" if plane is every[0] and len(names) > 1 else "Pórtico"
            where = f", eje{'s' * (len(names) > 1)} {listed(names)}" if names else ""
            if twin and twin.axes:
                where += f" (igual en {listed([axis.name for axis in twin.axes])})"
            yield title + where, self._elevation(plane)

    def _plan(self, wires: Sequence[Wire]) -> Plan:
        seen, top = self.grid.in_plan, max(wire.start[Y] for wire in wires)
        posts = (wire for wire in self._columns if min(wire.start[Y], wire.end[Y]) < top + NEAR)
        features = (
            *self.grid.round_plan(with_overhangs=True),
            *self._steel(wires, seen),
            *(Dot(seen(wire.start), "main") for wire in posts),
        )
        return Plan(features, self.is_small, PLAN_HEIGHT)

    def _elevation(self, plane: Plane) -> Plan:
        seen, wires = plane.seen, list(plane.wires)
        nodes = {end for wire in wires for end in (wire.start, wire.end)}
        across, heights = zip(*map(seen, nodes), strict=True)
        left, right, bottom, top = min(across), max(across), min(heights), max(heights)
        feet = [foot for foot in self.model.feet if foot.at in nodes]
        standing = distinct(seen(foot.at)[0] for foot in feet)
        features: list[Feature] = [
            GridLine(name, (at, bottom), (at, top))
            for name, at in self.grid.axes[X + Z - plane.way]
            if any(abs(at - own) <= NEAR for own in standing)
        ]
        features += chains((left, *standing, right), "bottom")
        crossing = [
            wire
            for wire in self.model.wires
            if plane.axes and runs_along(wire, plane.way) and nodes & {wire.start, wire.end}
        ]
        eaves = [max(y for u, y in map(seen, nodes) if abs(u - at) <= NEAR) for at in (left, right)]
        levels = distinct((*(foot.at[Y] for foot in feet), *eaves, top))
        rails = (w.start[Y] for w in (*wires, *crossing) if is_level(w) and w.start[Y] < min(eaves))
        stations = distinct((*levels, *rails))
        is_detailed = len(levels) < len(stations) <= _MOST_LEVELS
        if is_detailed:
            features += [Chain(stations, "left", is_optional=True), Chain((bottom, top), "left")]
        elif len(levels) > 1:
            features.append(Chain(levels, "left"))
        features += map(Level, levels)
        ridge = distinct(seen(wire.start)[0] for wire in crossing if wire.start[Y] >= min(eaves))
        features += [Chain(ridge, "top", is_optional=True)] * (len(ridge) > len(standing) + 1)
        features += self._steel([*wires, *crossing], seen)
        features += dict.fromkeys(Support(seen(foot.at), foot.is_fixed) for foot in feet)
        is_tall = top - bottom > 2 * (right - left)
        is_typical = plane is self._planes[plane.way][0]
        height = 95 if is_tall else 65 if is_typical and len(wires) > _PLAIN_FRAME else 55
        return Plan(tuple(features), right - left <= _SMALL, height)

    def _steel(self, wires: Iterable[Wire], seen: Callable[[Place], Point]) -> Iterator[Feature]:
        """Each bar once, the lightest underneath, and one tag for each mark."""
        drawn: dict[frozenset[Point], Feature] = {}
        places: dict[str, list[Point]] = {}
        for wire in sorted(wires, key=lambda wire: _ORDER.index(self._layer(wire))):
            start, end, layer = seen(wire.start), seen(wire.end), self._layer(wire)
            is_end_on = math.dist(start, end) <= NEAR
            feature = Dot(start, "secondary") if is_end_on else Trace((start, end), layer)
            drawn[planes.outline(wire, seen)] = feature
            # Not at the middle of a tie, where it crosses its twin.
            for share in (0.3, 0.7) if wire.is_tie or is_diagonal(wire) else (0.5, 0.3):
                u, v = (a + share * (b - a) for a, b in zip(start, end, strict=True))
                places.setdefault(self._marks[wire.name], []).append((u, v))
        yield from drawn.values()
        for mark, own in places.items():
            yield Tag(mark, _sample(sorted(set(own))))

    def _layer(self, wire: Wire) -> Layer:
        if wire.is_tie:
            return "ties"
        return "main" if self._marks[wire.name] in self._main else "secondary"


def _sample(places: Sequence[Point]) -> tuple[Point, ...]:
    """Some from all over, and the highest, which has blank paper beside it."""
    step = math.ceil(len(places) / _MOST_PLACES)
    return (*places[step // 2 :: step], max(places, key=lambda place: place[1]), places[-1])


def _level(height: float) -> str:
    return f"{height:+.2f}".replace(".", ",")
