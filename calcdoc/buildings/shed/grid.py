"""Where things stand in a shed: purlins, girts, posts, doors and the nodes of the bracing.

A station is the place of a purlin, counted from 0 at the left eave. A level is a height above the
bases. Frames and bays are counted from 1, and bay n lies between the frames n and n + 1.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.buildings.shed.keys import Shed, ShedOpening
from calcdoc.codes.actions.building import Building
from calcdoc.codes.amounts import whole
from calcdoc.errors import InputError
from calcdoc.limits import FRAME_MEMBERS

Side: TypeAlias = Literal["left", "right"]
End: TypeAlias = Literal["front", "back"]
SIDES: tuple[Side, ...] = ("left", "right")
ENDS: tuple[End, ...] = ("front", "back")

_NEAR = 0.2  # m: two nodes of a column are no closer than this, or half of it for a girt
_UNDER_THE_EAVES = 0.3  # m: down to the highest girt
_LEAST_ARCH_PANELS = 4
_FIT = 1e-3


class Door(NamedTuple):
    """It reaches from `start` to `end` along its wall: along x, or along z."""

    wall: str
    start: float
    end: float
    height: float

    def cuts(self, wall: str, start: float, end: float, level: float) -> bool:
        overlap = min(end, self.end) - max(start, self.start)
        return self.wall == wall and overlap > _FIT and level < self.height - _FIT


@dataclass(frozen=True)
class Grid:
    shed: Shed

    @cached_property
    def building(self) -> Building:
        shed, roof = self.shed, self.shed.roof
        span = shed.span.value
        run = span / (1 if roof.type == "monoslope" else 2)
        if roof.type == "arched":
            roof.refuse(("slope",), "is not for an arched roof, which takes 'rise'")
        if bool(roof.slope) == bool(roof.rise):
            raise InputError("'roof' needs either 'slope' or 'rise'", "", shed.where("roof"))
        angle = roof.slope.value if roof.slope else 0
        rise = roof.rise.value if roof.rise else run * math.tan(angle)
        if not 0 < rise <= run * (1 + _FIT) or not 0 <= angle < math.pi / 2:
            key = "slope" if roof.slope else "rise"
            raise InputError(f"'{key}' must give the roof from 0° to 45°", "", roof.where(key))
        return Building(span, shed.bay_count * self.bay, shed.eaves.value, roof.type, rise)

    @property
    def bay(self) -> float:
        return self.shed.bays.spacing.value

    @property
    def bays(self) -> range:
        return range(1, self.shed.bay_count + 1)

    @property
    def frames(self) -> range:
        return range(1, self.shed.bay_count + 2)

    def frame_at(self, end: End) -> int:
        return self.frames[0 if end == "front" else -1]

    def z(self, frame: int) -> float:
        return (frame - 1) * self.bay

    def width(self, frame: int) -> float:
        """Of the roof that the frame carries."""
        return self.bay if frame in self.frames[1:-1] else self.bay / 2

    @cached_property
    def braced_bays(self) -> list[int]:
        return sorted(map(whole, self.shed.bracing.bays)) if self.shed.bracing else []

    # Across the roof.

    @cached_property
    def eaves_slope(self) -> float:
        span, rise = self.building.span, self.building.rise
        if self.building.roof == "monoslope":
            return math.atan(rise / span)
        return math.atan(2 * rise / span) * (2 if self.building.roof == "arched" else 1)

    @cached_property
    def roof_length(self) -> float:
        span, slope = self.building.span, self.eaves_slope
        return span * (slope / math.sin(slope) if self.is_arched else 1 / math.cos(slope))

    @property
    def is_arched(self) -> bool:
        return self.building.roof == "arched"

    @cached_property
    def panels(self) -> int:
        truss, spacing = self.shed.frames.truss, self.shed.purlins.spacing
        least = _LEAST_ARCH_PANELS if self.is_arched else 2
        if truss:
            count, where = whole(truss.panels), truss.where("panels")
            if count < least or (count % 2 and self.building.roof == "gable"):
                cause = f"'panels' must be {least} or more, and even under a gable"
                raise InputError(cause, "", where)
        else:
            assert spacing
            slopes = 1 if self.building.roof == "monoslope" else 2
            where = self.shed.purlins.where("spacing")
            count = max(slopes * _parts(self.roof_length / slopes, spacing.value), least)
        if count * len(self.frames) > FRAME_MEMBERS:
            cause = f"these 'bays' and purlins make a model of over {FRAME_MEMBERS} members"
            raise InputError(cause, "", where)
        return count

    @property
    def purlin_spacing(self) -> float:
        return in_centimetres(self.roof_length / self.panels)

    @cached_property
    def x(self) -> list[float]:
        """By station. The purlins are evenly spaced along the roof."""
        span, slope = self.building.span, self.eaves_slope
        shares = [2 * station / self.panels - 1 for station in range(self.panels + 1)]
        if self.is_arched:
            shares = [math.sin(share * slope) / math.sin(slope) for share in shares]
        return [span / 2 * (1 + share) for share in shares]

    @cached_property
    def top(self) -> list[float]:
        return [round(self.building.height_at(x), 4) for x in self.x]

    @cached_property
    def bottom(self) -> list[float]:
        """The height of a truss's bottom chord by station, or else that of the roof."""
        if not (truss := self.shed.frames.truss):
            return self.top
        depth, where = truss.end_depth.value, truss.where("end_depth")
        is_level = truss.bottom == "level" if truss.bottom else self.building.roof == "gable"
        if depth > self.top[0] / 2 or (depth < _NEAR and (depth or not is_level)):
            cause = f"'end_depth' must be from {_NEAR} m to half the height of the eaves"
            raise InputError(cause, "it may also be 0 m, over a level bottom chord", where)
        return [round((self.top[0] if is_level else y) - depth, 4) for y in self.top]

    def station(self, side: Side) -> int:
        return 0 if side == "left" else self.panels

    @cached_property
    def posts(self) -> list[int]:
        """The stations of the end walls' posts. Each door of those walls has one at either side."""
        if not self.shed.walls:
            return []
        posts, marks = self.shed.posts, {0, self.panels}
        doors = [door for door in self.doors if door.wall in ENDS]
        most = posts.spacing.value if posts and posts.spacing else self.bay
        if self.building.span <= most + _FIT:
            self.shed.refuse(("posts",), "are not needed: the span is no more than their spacing")
            return []
        if not posts:
            cause = "'posts' is missing: the girts of the end walls need them"
            raise InputError(cause, "give their section, as in 'posts: {lightest: IPE}'")
        free = [
            station
            for station, x in enumerate(self.x)
            if not any(door.start + _FIT < x < door.end - _FIT for door in doors)
        ]
        marks |= {s for pair in pairwise(free) if pair[1] - pair[0] > 1 for s in pair}
        return [s for s in self._spread(marks, most)[1:-1] if s in free]

    @property
    def end_girt_span(self) -> float:
        return max(self.x[b] - self.x[a] for a, b in self.end_panels)

    @cached_property
    def runners(self) -> list[int]:
        truss = self.shed.frames.truss
        if not (truss and truss.runners):
            return []
        most = truss.runners.spacing.value if truss.runners.spacing else self.bay
        return self._spread({0, self.panels}, most)[1:-1] or [self.panels // 2]

    @cached_property
    def braced_stations(self) -> list[int]:
        """The nodes of the roof's crosses. A cross never spans the ridge."""
        bracing = self.shed.bracing
        if not bracing:
            return []
        marks = {0, self.panels, *self.posts, *self.runners}
        marks |= {self.panels // 2} if self.building.roof == "gable" else set()
        every = whole(bracing.every) if bracing.every else 2
        gaps = ((a, b, _parts(b - a, every)) for a, b in pairwise(sorted(marks)))
        return sorted(marks.union(*(self._between(*gap) for gap in gaps)))

    def _spread(self, marks: set[int], most: float) -> list[int]:
        """The marks, and the fewest stations between them that leave no gap over `most`."""
        found = set(marks)
        for a, b in pairwise(sorted(marks)):
            for count in range(1, b - a + 1):
                own = [a, *self._between(a, b, count), b]
                if all(self.x[q] - self.x[p] <= most + _FIT for p, q in pairwise(own)):
                    break
            found.update(own)
        return sorted(found)

    def _between(self, start: int, end: int, parts: int) -> list[int]:
        """A station that falls halfway goes towards the middle, which keeps the shed symmetric."""
        places = (start + (end - start) * n / parts for n in range(1, parts))
        return [round(at + math.copysign(_FIT, self.panels / 2 - at)) for at in places]

    # Up the walls.

    @cached_property
    def crane_level(self) -> float | None:
        if not (crane := self.shed.crane):
            return None
        if not 1 <= crane.height.value <= min(self.bottom) - _NEAR:
            cause = f"the crane's 'height' must be from 1 m to {min(self.bottom) - _NEAR:.3g} m"
            raise InputError(cause, "it runs under the roof", crane.where("height"))
        if crane.offset.value > self.building.span / 4:
            cause = "the crane's 'offset' is more than a quarter of the span"
            raise InputError(cause, "", crane.where("offset"))
        return round(crane.height.value, 4)

    def _joints(self, station: int) -> set[float]:
        """The levels at which a column or a post must have a node."""
        crane = [self.crane_level] if self.crane_level and station in (0, self.panels) else []
        return {0, self.bottom[station], self.top[station], *crane}

    @cached_property
    def girt_levels(self) -> list[float]:
        """All the walls share them. The sheeting's foot rests on the ground."""
        if not (girts := self.shed.girts):
            return []
        most, where = girts.spacing.value, girts.where("spacing")
        if not 2.5 * _NEAR <= most < self.top[0]:
            cause = f"the girts' 'spacing' must be from {2.5 * _NEAR} m to the height of the eaves"
            raise InputError(cause, "", where)
        joints, levels = self._joints(0) | self._joints(self.panels), [0.0]
        for side in SIDES:
            top = self.top[self.station(side)]
            depth = top - self.bottom[self.station(side)]
            head = top - (depth / 2 if 0 < depth < 2 * _UNDER_THE_EAVES else _UNDER_THE_EAVES)
            if head > levels[-1] + _NEAR:
                levels += _steps(levels[-1], head, most, joints)
        above = range(1, int((max(self.top) - levels[-1]) / most) + 1)
        return [*levels[1:], *(round(levels[-1] + n * most, 4) for n in above)]

    def girts_at(self, station: int) -> list[float]:
        """The levels of those that a column or a post can carry."""
        joints, top = self._joints(station), self.top[station]
        return [level for level in self.girt_levels if level < top and _is_clear(level, joints)]

    def end_girts(self, start: int, end: int) -> list[float]:
        """The levels of those between two stations. None passes through a node of the truss."""
        nodes = self.bottom[start + 1 : end]
        shared = (level for level in self.girts_at(start) if level in self.girts_at(end))
        return [level for level in shared if all(abs(level - y) > 2 * _FIT for y in nodes)]

    @property
    def end_panels(self) -> list[tuple[int, int]]:
        """The stations at both sides of each stretch of an end wall."""
        return list(pairwise([0, *self.posts, self.panels]))

    @property
    def side_girt_width(self) -> float:
        """The widest strip of wall that one carries. The highest takes all that is above it."""
        walls = ((self.girts_at(station), self.top[station]) for station in (0, self.panels))
        return max(_widest([0, *levels, 2 * top - levels[-1]]) for levels, top in walls)

    @property
    def end_girt_width(self) -> float:
        """The sheeting of an end wall also rests on the edge of the roof."""
        tops = ((self.end_girts(a, b), self.top[a : b + 1]) for a, b in self.end_panels)
        return max(_widest([0, *levels, sum(top) / len(top)]) for levels, top in tops)

    def tiers(self, side: Side) -> list[float]:
        """The levels at which the crosses of that wall start and end."""
        bracing, station = self.shed.bracing, self.station(side)
        if not (bracing and bracing.walls):
            return []
        top, count = self.top[station], whole(bracing.tiers)
        marks = [0, self.crane_level, top] if self.crane_level else [0, top]
        found, parts = set(marks), count - len(marks) + 2
        taken = self.girts_at(station) or self._joints(station)
        for n in range(1, parts):
            level = round(marks[1] * n / parts, 4)
            nearest = min(taken, key=lambda y: abs(y - level))
            found.add(nearest if self.shed.walls or abs(nearest - level) < _NEAR else level)
        if len(found) <= count or min(b - a for a, b in pairwise(sorted(found))) < _NEAR:
            cause = f"the {side} wall has no room for {count} 'tiers'"
            raise InputError(cause, "each one ends at a girt", bracing.where("tiers"))
        return sorted(found)

    def levels(self, station: int) -> list[float]:
        """Those of all the nodes of a column or a post, from its base."""
        tiers = (y for side in SIDES if self.station(side) == station for y in self.tiers(side))
        return sorted({*self._joints(station), *self.girts_at(station), *tiers})

    # Openings.

    @cached_property
    def doors(self) -> list[Door]:
        doors: list[Door] = []
        for opening in self.shed.openings:
            for door in self._placed(opening):
                if any(d.cuts(door.wall, door.start, door.end, 0) for d in doors):
                    cause = f"two doors of 'openings' overlap in the {door.wall} wall"
                    raise InputError(cause, "give each its 'at' or its 'bay'", opening.where())
                doors.append(door)
        return doors

    def _placed(self, opening: ShedOpening) -> Iterator[Door]:
        if not opening.size or opening.wall == "roof":
            return
        (width, height), where = (each.value for each in opening.size), opening.where("size")
        is_in_a_side = opening.wall in SIDES
        room = self.bay if is_in_a_side else self.building.span
        if width > room + _FIT:
            what = "a bay" if is_in_a_side else "its wall"
            cause = f"this 'size' is {width:.3g} m wide, and {what} is {room:.3g} m"
            raise InputError(cause, "give the width first, and then the height", where)
        middle = opening.at.value if opening.at else room / 2
        if abs(middle - room / 2) > (room - width) / 2 + _FIT:
            raise InputError("'at' puts the door past a corner", "", opening.where("at"))
        if is_in_a_side:
            clear = self.top[0 if opening.wall == "left" else -1]
        else:
            reach = width / 2 + max(b - a for a, b in pairwise(self.x)) - _FIT
            clear = min(
                y for x, y in zip(self.x, self.bottom, strict=True) if abs(x - middle) < reach
            )
        if height > clear + _FIT:
            cause = f"this 'size' is {height:.3g} m high, and the wall has {clear:.3g} m clear"
            raise InputError(cause, "", where)
        if opening.bay:
            middle += self.z(self._bay_of(opening))
        if opening.is_door:
            yield Door(opening.wall, middle - width / 2, middle + width / 2, height)

    def _bay_of(self, door: ShedOpening) -> int:
        bay, where = whole(door.bay), door.where("bay")
        if bay not in self.bays:
            raise InputError(f"'bay' is {bay}, and the shed has {len(self.bays)}", "", where)
        if bay in self.braced_bays:
            cause = f"'bay' {bay} is braced, and its cross would block the door"
            raise InputError(cause, "move the door, or change the 'bays' of 'bracing'", where)
        return bay


def _parts(length: float, most: float) -> int:
    return max(math.ceil(length / most - _FIT), 1)


def _steps(low: float, high: float, most: float, joints: set[float]) -> list[float]:
    """The fewest even steps of no more than `most` that keep clear of the joints, if any do."""
    least = _parts(high - low, most)
    choices = [
        [round(low + (high - low) * n / count, 4) for n in range(1, count + 1)]
        for count in range(least, least + 3)
    ]
    return next((own for own in choices if all(_is_clear(y, joints) for y in own)), choices[0])


def _is_clear(level: float, joints: set[float]) -> bool:
    return all(abs(level - y) > _NEAR / 2 - _FIT for y in joints)


def _widest(supports: list[float]) -> float:
    widths = ((above - below) / 2 for below, above in zip(supports, supports[2:], strict=False))
    return in_centimetres(max(widths, default=0))


def in_centimetres(length: float) -> float:
    """Rounds up."""
    return math.ceil(100 * length - _FIT) / 100
