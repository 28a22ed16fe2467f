"""A plane structure and its loads. x is to the right, y up, and moments are anticlockwise."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Support: TypeAlias = Literal["fixed", "pinned", "roller", "roller_x"]
Axes: TypeAlias = Literal["global", "projected", "local"]

# Whether each support holds x, y and the rotation.
HELD: dict[Support, tuple[bool, bool, bool]] = {
    "fixed": (True, True, True),
    "pinned": (True, True, False),
    "roller": (False, True, False),
    "roller_x": (True, False, False),
}
UPRIGHT = math.sin(math.radians(80))


@dataclass(frozen=True)
class Bar:
    """Local x runs from `start` to `end`, and local y points to the top flange.

    `side` is 1 if that flange is to the left of x, and -1 if it is to the right.
    """

    start: str
    end: str
    EA: float
    EI: float
    hinges: tuple[bool, bool] = (False, False)
    tension_only: bool = False
    side: int = 1

    @property
    def ends(self) -> tuple[str, str]:
        return self.start, self.end


class NodeLoad(NamedTuple):
    node: str
    F_x: float = 0
    F_y: float = 0
    M_z: float = 0


class PointLoad(NamedTuple):
    bar: str
    at: float
    F_x: float = 0
    F_y: float = 0
    M_z: float = 0
    axes: Axes = "global"


class SpreadLoad(NamedTuple):
    """Varies linearly from `start` to `end`, which are distances along the bar."""

    bar: str
    start: float
    end: float
    q_x: tuple[float, float] = (0, 0)
    q_y: tuple[float, float] = (0, 0)
    axes: Axes = "global"


Load: TypeAlias = NodeLoad | PointLoad | SpreadLoad


def scaled(load: Load, factor: float) -> Load:
    if isinstance(load, SpreadLoad):
        q_x, q_y = ((factor * first, factor * last) for first, last in (load.q_x, load.q_y))
        return load._replace(q_x=q_x, q_y=q_y)
    return load._replace(F_x=factor * load.F_x, F_y=factor * load.F_y, M_z=factor * load.M_z)


@dataclass(frozen=True)
class Structure:
    nodes: Mapping[str, Point]
    supports: Mapping[str, Support]
    bars: Mapping[str, Bar]
    loads: Mapping[str, tuple[Load, ...]]

    def length(self, bar: str) -> float:
        return math.dist(*(self.nodes[node] for node in self.bars[bar].ends))

    def direction(self, bar: str) -> Point:
        (x0, y0), (x1, y1) = (self.nodes[node] for node in self.bars[bar].ends)
        length = math.hypot(x1 - x0, y1 - y0)
        return (x1 - x0) / length, (y1 - y0) / length

    def is_upright(self, bar: str) -> bool:
        return abs(self.direction(bar)[1]) >= UPRIGHT

    def normal(self, bar: str) -> Point:
        """The direction of the top flange."""
        (cos, sin), side = self.direction(bar), self.bars[bar].side
        return -sin * side, cos * side

    def point(self, bar: str, at: float) -> Point:
        (x, y), (cos, sin) = self.nodes[self.bars[bar].start], self.direction(bar)
        return x + at * cos, y + at * sin

    def in_global_axes(self, bar: str, axes: Axes, x: float, y: float) -> Point:
        """The components of a force, or of a load per true length."""
        cos, sin = self.direction(bar)
        if axes == "projected":
            return x * abs(sin), y * abs(cos)
        if axes == "local":
            normal = self.normal(bar)
            return x * cos + y * normal[0], x * sin + y * normal[1]
        return x, y

    def resultant(self, load: Load) -> tuple[float, float, float]:
        """F_x, F_y and the moment about the origin."""
        if isinstance(load, NodeLoad):
            return _about_origin(self.nodes[load.node], (load.F_x, load.F_y), load.M_z)
        if isinstance(load, PointLoad):
            force = self.in_global_axes(load.bar, load.axes, load.F_x, load.F_y)
            return _about_origin(self.point(load.bar, load.at), force, load.M_z)
        span = load.end - load.start
        first, second = (
            _about_origin(
                self.point(load.bar, load.start + span * (end + 1) / 3),
                self.in_global_axes(
                    load.bar, load.axes, load.q_x[end] * span / 2, load.q_y[end] * span / 2
                ),
                0,
            )
            for end in (0, 1)  # a trapezium is two triangles
        )
        return first[0] + second[0], first[1] + second[1], first[2] + second[2]

    @property
    def size(self) -> float:
        """The larger side of the rectangle that holds it."""
        xs, ys = ([point[axis] for point in self.nodes.values()] for axis in (0, 1))
        return max(max(xs) - min(xs), max(ys) - min(ys))


def _about_origin(at: Point, force: Point, moment: float) -> tuple[float, float, float]:
    return force[0], force[1], moment + at[0] * force[1] - at[1] * force[0]
