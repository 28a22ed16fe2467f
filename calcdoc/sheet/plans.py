"""The data of a general drawing, in metres. Whoever draws it chooses a standard scale."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]
Layer: TypeAlias = Literal[
    "main", "secondary", "ties", "concrete", "plates", "reinforcement", "ground"
]
Edge: TypeAlias = Literal["left", "bottom", "right", "top"]


class Trace(NamedTuple):
    points: tuple[Point, ...]
    layer: Layer
    is_closed: bool = False


class Dot(NamedTuple):
    """A bar that is seen end on."""

    at: Point
    layer: Layer


class Support(NamedTuple):
    at: Point
    is_fixed: bool


class GridLine(NamedTuple):
    """Its bubble stands beyond `start`, and beyond the dimensions on that edge."""

    name: str
    start: Point
    end: Point


class Chain(NamedTuple):
    """Dimensions between abscissas or ordinates. The chains of an edge stack outwards in order.

    One that `is_optional` is drawn only if all its figures fit between their ticks.
    """

    stations: tuple[float, ...]
    edge: Edge
    is_optional: bool = False


class Level(NamedTuple):
    height: float


class Tag(NamedTuple):
    """A text with a leader to whichever of the `places` has most room, on that `side` if given."""

    text: str
    places: tuple[Point, ...]
    side: Edge | None = None


Feature: TypeAlias = Trace | Dot | Support | GridLine | Chain | Level | Tag


@dataclass(frozen=True, slots=True)
class Plan:
    """It `is_narrow` if it takes half the column. `height` is its geometry's greatest, in mm."""

    features: tuple[Feature, ...]
    is_narrow: bool = False
    height: float = 80
    is_to_scale: bool = True
