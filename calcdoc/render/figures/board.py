"""A canvas that also keeps what is drawn on it, by layer, so that a DXF can hold the same."""

from collections.abc import Mapping
from typing import NamedTuple

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.figures import dimensions
from calcdoc.render.figures.canvas import INK, Canvas, Pen, Spot
from calcdoc.render.figures.geometry import Path, corners, direction
from calcdoc.render.figures.lettering import Lettering, letter

BUBBLE = 2.4  # its radius, in mm
PENS = {
    "main": Pen(0.5),
    "secondary": Pen(0.2),
    "ties": Pen(0.18, dashes=(1.4, 0.5)),
    "concrete": Pen(0.25, fill="#f1f0ea"),
    "plates": Pen(0.2, fill="#8b97a5"),
    "reinforcement": Pen(0.25, "#1f4e8c"),
    "ground": Pen(0.18),
    "grid": Pen(0.1, "#777", (3, 0.7, 0.4, 0.7)),
    "levels": Pen(0.18),
    "marks": Pen(0.13, "#1f4e8c"),
    "dimensions": Pen(0.13),
    "text": Pen(0.25),
}
# In an axonometric view, the frames stand out from what lies between them.
RECEDING = PENS | {"main": Pen(0.4), "secondary": Pen(0.13, "#666")}
_WIDEST_TEXT = 45.0


class Polyline(NamedTuple):
    layer: str
    points: Path
    is_closed: bool


class Round(NamedTuple):
    layer: str
    centre: complex
    radius: float


class Text(NamedTuple):
    layer: str
    words: str
    centre: complex


class Span(NamedTuple):
    """A dimension, whose line is `away` from its points. It may stand for several equal `parts`."""

    start: complex
    end: complex
    away: complex
    parts: int = 1


class Board:
    """Places are in millimetres of paper, each of which stands for `scale` true ones."""

    def __init__(self, mark: DecimalMark, scale: int, pens: Mapping[str, Pen]) -> None:
        self._pens = pens
        self.canvas, self.mark, self.scale = Canvas(mark), mark, scale
        self.drawn: list[Polyline | Round | Text | Span] = []

    def lettered(self, words: str) -> Lettering:
        return letter(f"`{words}`", self.mark, _WIDEST_TEXT)

    def path(self, layer: str, points: Path, *, is_closed: bool = False) -> None:
        self.canvas.paths([points], self._pens[layer], closed=is_closed)
        if layer == "concrete":
            self.canvas.discourage([points])
        self.drawn.append(Polyline(layer, points, is_closed))

    def dot(self, layer: str, centre: complex, radius: float) -> None:
        self.canvas.circle(centre, radius, Pen(0, fill=PENS[layer].colour))
        self.drawn.append(Round(layer, centre, radius))

    def bubble(self, centre: complex, name: str) -> None:
        self.write("grid", name, Spot(centre))
        self.canvas.circle(centre, BUBBLE, Pen(0.2))
        self.drawn.append(Round("grid", centre, BUBBLE))

    def write(self, layer: str, words: str, spot: Spot) -> None:
        text = self.lettered(words)
        self.canvas.write(text, spot, PENS[layer].colour if layer == "marks" else INK)
        self.drawn.append(Text(layer, words, spot.centre))

    def tag(self, words: str, leaders: Mapping[Spot, tuple[complex, complex]]) -> bool:
        """Writes at the freest of the spots, with that spot's leader, if any is clear of texts."""

        def is_open(start: complex, end: complex) -> bool:
            strip = corners((start + end) / 2, abs(end - start) + 0.1j, direction(end - start))
            return not self.canvas.meets_text(strip)

        text = self.lettered(words)
        spot = self.canvas.best(text, leaders)
        if spot and not is_open(*leaders[spot]):
            spot = self.canvas.best(text, (s for s in leaders if is_open(*leaders[s]))) or spot
        if spot:
            self.write("marks", words, spot)
            tip, tail = leaders[spot]
            barb = direction(tail - tip) * (1.2 + 0.3j), direction(tail - tip) * (1.2 - 0.3j)
            self.path("marks", (tail, tip, tip + barb[0], tip + barb[1], tip))
        return spot is not None

    def fits(self, span: Span) -> bool:
        """Whether a dimension's figure has room between its ticks."""
        return self.lettered(self.figure_of(span)).size.real + 1 < abs(span.end - span.start)

    def dimension_line(self, span: Span) -> None:
        dimensions.draw_line(self.canvas, span.start, span.end, span.away)
        self.drawn.append(span)

    def dimension_text(self, span: Span, shift: complex) -> None:
        start, end = span.start + shift, span.end + shift
        dimensions.write_text(self.canvas, self.figure_of(span), start, end, span.away)

    def figure_of(self, span: Span) -> str:
        each = f"{abs(span.end - span.start) * self.scale / span.parts:.0f}"
        return f"{span.parts} × {each}" if span.parts > 1 else each
