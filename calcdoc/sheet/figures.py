"""The data of figures: what to draw, never how. Coordinates are in newtons and metres, y up."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.errors import Problem
from calcdoc.quantities.units import NO_UNIT, Amount, Unit

COLUMN_WIDTH = 0.165  # of the printed text, in metres
SIDEWAYS_WIDTH, SIDEWAYS_HEIGHT = 0.245, 0.142  # for a figure, on a page that is turned

Point: TypeAlias = tuple[float, float]
Words: TypeAlias = str | tuple[str | Amount, ...]
Side: TypeAlias = Literal["centre", "above", "below", "left", "right"]
LineStyle: TypeAlias = Literal[
    "member",
    "light",
    "thin",
    "faint",
    "axis",
    "hidden",
    "weld",
    "result",
    "fine",
    "driving",
    "failing",
]
MarkKind: TypeAlias = Literal[
    "fixed",
    "sliding",
    "pinned",
    "roller",
    "spring",
    "coil",
    "hinge",
    "node",
    "held",
    "clockwise",
    "anticlockwise",
]
DrawingSize: TypeAlias = Literal["small", "third", "half", "medium", "wide", "large", "sideways"]

# The room for a drawing's geometry, in millimetres. Labels and dimensions go round it.
ROOM: dict[DrawingSize, Point] = {
    "small": (40, 36),
    "third": (38, 42),
    "half": (64, 50),
    "medium": (95, 54),
    "wide": (142, 72),
    "large": (142, 105),
    "sideways": (228, 122),
}
# How many drawings of these sizes share the column's width.
ACROSS: dict[DrawingSize, int] = {"third": 3, "half": 2}


class Area(NamedTuple):
    """Closed rings; one inside another is a hole."""

    rings: tuple[tuple[Point, ...], ...]
    style: Literal["steel", "plate", "concrete", "weld", "diagram", "load"] = "steel"


class Line(NamedTuple):
    """A line with a `ratio` is coloured by it."""

    points: tuple[Point, ...]
    style: LineStyle = "thin"
    ratio: float | None = None


class Circle(NamedTuple):
    centre: Point
    radius: float
    style: Literal["hole", "steel"] = "hole"


class Label(NamedTuple):
    """With no room by its point, it is led out to free paper, or dropped if it `is_optional`."""

    at: Point
    text: Words
    side: Side = "centre"
    is_optional: bool = False


class DimensionLine(NamedTuple):
    """`offset` counts rows to the left of start → end, or to its right if negative."""

    start: Point
    end: Point
    text: Words
    offset: float = 1


class Arrow(NamedTuple):
    tail: Point
    head: Point
    text: Words = ""


class Mark(NamedTuple):
    """A symbol whose size does not depend on the scale. `turn` is in degrees, anticlockwise."""

    at: Point
    kind: MarkKind
    text: Words = ""
    turn: float = 0
    size: float = 1


Stroke: TypeAlias = Area | Line | Circle | Label | DimensionLine | Arrow | Mark


@dataclass(frozen=True, slots=True)
class Drawing:
    """Drawn to one scale in both directions."""

    strokes: tuple[Stroke, ...]
    size: DrawingSize = "medium"


@dataclass(frozen=True, slots=True)
class Panels:
    """Drawings side by side, each over its title."""

    drawings: tuple[tuple[Words, Drawing], ...]

    @property
    def strokes(self) -> tuple[Stroke, ...]:
        return tuple(stroke for _, drawing in self.drawings for stroke in drawing.strokes)


class Axis(NamedTuple):
    title: str
    unit: Unit = NO_UNIT


class Sampled:
    """The points of a function, worked out when they are first read: `check` draws nothing."""

    def __init__(self, function: Callable[[float], float], abscissas: Iterable[float]) -> None:
        self._function, self._abscissas = function, tuple(abscissas)

    def __iter__(self) -> Iterator[Point]:
        return iter(self._points)

    def __reduce__(self) -> tuple[type, tuple[object]]:
        """Another process gets the points, since the function cannot be pickled."""
        return tuple, (self._points,)

    @cached_property
    def _points(self) -> tuple[Point, ...]:
        return tuple((x, self._function(x)) for x in self._abscissas)


class Curve(NamedTuple):
    points: tuple[Point, ...] | Sampled
    label: Words = ""


class Guide(NamedTuple):
    """A vertical line that marks a limit, such as L_p."""

    x: float
    label: Words


@dataclass(frozen=True, slots=True)
class Plot:
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    points: tuple[Label, ...] = ()
    guides: tuple[Guide, ...] = ()


@dataclass(frozen=True, slots=True)
class Image:
    """A user's picture, and its size on the page in metres."""

    media_type: Literal["image/png", "image/jpeg", "image/svg+xml"]
    data: bytes
    width: float
    height: float
    printed: bytes = b""  # an SVG, as a PDF of one page
    warnings: tuple[Problem, ...] = ()  # about what it shows otherwise than its file
