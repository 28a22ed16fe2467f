"""A structure of bars and its loads, in newtons and metres.

The global axes are right-handed, with y up. A plane structure lies in z = 0.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Vector: TypeAlias = tuple[float, float, float]
# Along x, y and z, and then about them.
Six: TypeAlias = tuple[float, float, float, float, float, float]
# Which movements an analysis allows. The last two are for a structure that lies in z = 0.
Motion: TypeAlias = Literal["space", "in_plane", "out_of_plane"]
# A bar's load may be per length of its projection across that load, or in the bar's own axes.
Axes: TypeAlias = Literal["global", "projected", "local"]

# Where the plane's three freedoms are among a node's six.
IN_PLANE = [0, 1, 5]
UPRIGHT = math.sin(math.radians(80))
ZERO: Vector = (0.0, 0.0, 0.0)
HELD = math.inf


class Rigidity(NamedTuple):
    """The stiffnesses of a section. EI_x and GA_y go together, for loads along the web.

    They are about the principal axes, which are turned by `principal` from the section's x
    towards its y.
    """

    EA: float
    EI_x: float
    EI_y: float = 0
    GJ: float = 0
    GA_y: float = math.inf
    GA_x: float = math.inf
    principal: float = 0

    def times(self, count: int) -> "Rigidity":
        """Of that many such sections that deform alike."""
        return Rigidity(*(count * each for each in self[:-1]))._replace(principal=self.principal)


class Release(NamedTuple):
    """The moments that one end of a bar does not take."""

    M_x: bool = False
    M_y: bool = False
    T: bool = False


RIGID = Release()
HINGE = Release(M_x=True, M_y=True)
BALL = Release(M_x=True, M_y=True, T=True)


@dataclass(frozen=True)
class Bar:
    """`web` points to the top flange, and need not be square to the bar.

    Seen from its start, the section has y along the web and x to the right. A bar that is
    `tension_only` is a straight tie, whatever its releases.
    """

    start: str
    end: str
    rigidity: Rigidity
    web: Vector
    releases: tuple[Release, Release] = (RIGID, RIGID)
    tension_only: bool = False

    @property
    def ends(self) -> tuple[str, str]:
        return self.start, self.end

    @property
    def hinges(self) -> tuple[bool, bool]:
        """Whether each end is free to turn in the plane of the web."""
        start, end = self.releases
        return start.M_x or self.tension_only, end.M_x or self.tension_only


class Support(NamedTuple):
    """A stiffness for each freedom: 0, a spring's, or HELD. `axes` are the support's own."""

    stiffness: Six
    axes: tuple[Vector, Vector, Vector] | None = None


class NodeLoad(NamedTuple):
    node: str
    force: Vector = ZERO
    moment: Vector = ZERO


class PointLoad(NamedTuple):
    """At the distance `at` from the bar's start. Its moment is always in the global axes."""

    bar: str
    at: float
    force: Vector = ZERO
    moment: Vector = ZERO
    axes: Axes = "global"


class SpreadLoad(NamedTuple):
    """Per length: `first` at the distance `start`, and `last` at `end`."""

    bar: str
    start: float
    end: float
    first: Vector
    last: Vector
    axes: Axes = "global"


class Strain(NamedTuple):
    """What a free bar would do, as under heat. A positive `curvature` shortens its top flange."""

    bar: str
    stretch: float = 0
    curvature: float = 0


class Settlement(NamedTuple):
    """A movement of the ground under a support, in the global axes."""

    node: str
    movement: Six


Force: TypeAlias = NodeLoad | PointLoad | SpreadLoad
Load: TypeAlias = Force | Strain | Settlement


@dataclass(frozen=True)
class Structure:
    nodes: Mapping[str, Vector]
    supports: Mapping[str, Support]
    bars: Mapping[str, Bar]
    loads: Mapping[str, tuple[Load, ...]]
    motion: Motion = "space"

    def length(self, bar: str) -> float:
        return self._chords[bar][0]

    def direction(self, bar: str) -> Vector:
        return self._chords[bar][1]

    @cached_property
    def _chords(self) -> dict[str, tuple[float, Vector]]:
        found = {}
        for name, bar in self.bars.items():
            (x0, y0, z0), (x1, y1, z1) = start, end = self.nodes[bar.start], self.nodes[bar.end]
            size = (length := math.dist(start, end)) or 1
            found[name] = length, ((x1 - x0) / size, (y1 - y0) / size, (z1 - z0) / size)
        return found

    def point(self, bar: str, at: float) -> Vector:
        (x, y, z), (dx, dy, dz) = self.nodes[self.bars[bar].start], self.direction(bar)
        return x + at * dx, y + at * dy, z + at * dz

    def axes(self, bar: str) -> Array:
        """The unit vectors along a bar, along its section's y and along its section's x."""
        return self._axes[bar]

    @cached_property
    def _axes(self) -> dict[str, Array]:
        along, webs = [*map(self.direction, self.bars)], [bar.web for bar in self.bars.values()]
        axes = local_axes(np.array(along), np.array(webs))
        axes.flags.writeable = False
        return dict(zip(self.bars, axes, strict=True))

    def is_upright(self, bar: str) -> bool:
        return abs(self.direction(bar)[1]) >= UPRIGHT

    def in_global_axes(self, bar: str, axes: Axes, load: Vector) -> Vector:
        """The components of a force, or of a load per true length."""
        if axes == "global":
            return load
        if axes == "local":
            return vector(np.array(load) @ self.axes(bar))
        return vector(np.array(load) * np.sqrt(1 - np.square(self.direction(bar))))

    def globalised(self, load: PointLoad | SpreadLoad) -> PointLoad | SpreadLoad:
        if load.axes == "global":
            return load
        if isinstance(load, PointLoad):
            force = self.in_global_axes(load.bar, load.axes, load.force)
            return load._replace(force=force, axes="global")
        first, last = (self.in_global_axes(load.bar, load.axes, q) for q in (load.first, load.last))
        return load._replace(first=first, last=last, axes="global")

    def resultant(self, load: Load) -> Array:
        """The force, and then its moment about the origin."""
        if isinstance(load, Strain | Settlement):
            return np.zeros(6)
        if isinstance(load, NodeLoad):
            return about_origin(self.nodes[load.node], load.force, load.moment)
        load = self.globalised(load)
        if isinstance(load, PointLoad):
            return about_origin(self.point(load.bar, load.at), load.force, load.moment)
        span = load.end - load.start
        near, far = (  # a trapezium is two triangles
            about_origin(self.point(load.bar, load.start + span * third / 3), intensity)
            for third, intensity in ((1, load.first), (2, load.last))
        )
        return (near + far) * span / 2

    @cached_property
    def meeting(self) -> dict[str, list[str]]:
        """The bars that end at each node."""
        found: dict[str, list[str]] = {node: [] for node in self.nodes}
        for name, bar in self.bars.items():
            for node in bar.ends:
                found[node].append(name)
        return found

    @cached_property
    def size(self) -> float:
        """The longest side of the box that holds it."""
        return float(np.ptp(list(self.nodes.values()), axis=0).max())


def vector(values: Iterable[float]) -> Vector:
    x, y, z = values.tolist() if isinstance(values, np.ndarray) else values
    return float(x), float(y), float(z)


def times(own: Vector, factor: float) -> Vector:
    return vector((factor * own[0], factor * own[1], factor * own[2]))


def cross(first: Iterable[float], second: Iterable[float]) -> Vector:
    """NumPy's takes thirty times as long on one pair."""
    (a, b, c), (x, y, z) = vector(first), vector(second)
    return b * z - c * y, c * x - a * z, a * y - b * x


def scaled(load: Force, factor: float) -> Force:
    if isinstance(load, SpreadLoad):
        return load._replace(first=times(load.first, factor), last=times(load.last, factor))
    return load._replace(force=times(load.force, factor), moment=times(load.moment, factor))


def local_axes(along: Array, web: Array) -> Array:
    """Three unit vectors for each bar: `along`, the part of `web` square to it, and a third."""
    square = web - along * (along * web).sum(axis=-1, keepdims=True)
    square = square / np.linalg.norm(square, axis=-1, keepdims=True)
    return np.stack([along, square, np.cross(along, square)], axis=-2)


def about_origin(at: Vector, force: Vector, moment: Vector = ZERO) -> Array:
    (x, y, z), (M_x, M_y, M_z) = cross(at, force), moment
    return np.array([*force, M_x + x, M_y + y, M_z + z])
