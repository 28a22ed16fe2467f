"""Gathers SVG elements, and knows where the ink is so that labels can keep clear of it."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.figures.geometry import Path, bounds, corners, hatching, overlap, thinned
from calcdoc.render.figures.lettering import FONT_FAMILY, FONT_SIZE, LINE_HEIGHT, Lettering, spans
from calcdoc.sheet.figures import COLUMN_WIDTH

COLUMN = COLUMN_WIDTH * 1e3
INK = "#1a1a1a"
BLUE = "#1f4e8c"
_MARGIN = 1.0
_CELL = 0.6
# What it costs a label to cover one cell.
_ON_AREA, _ON_LINE = 0.12, 2.0
# What a text adds to its size to keep others away. Its lines have some room to spare.
_CLEARANCE = 0.7 - 0.3j


class Svg(str):
    """An `<svg>` element. One that `takes_half` of the column leaves room for another."""

    takes_half: bool


class Pen(NamedTuple):
    width: float = 0.18
    colour: str = INK
    dashes: tuple[float, ...] = ()
    fill: str = "none"

    @property
    def attributes(self) -> str:
        text = f'fill="{self.fill}"'
        if self.width:
            text += f' stroke="{self.colour}" stroke-width="{tenths(self.width)}"'
        if self.dashes:
            text += f' stroke-dasharray="{" ".join(map(tenths, self.dashes))}"'
        return text


THIN = Pen()
SOLID = Pen(0, fill=INK)


class Spot(NamedTuple):
    """Where a label may go. `anchor` is the end that must stay put: -1 left, 0 none, 1 right."""

    centre: complex
    penalty: float = 0
    anchor: int = 0
    along: complex = 1


class Canvas:
    def __init__(self, mark: DecimalMark) -> None:
        self.mark = mark
        self._elements: list[str] = []
        self._texts: list[str] = []
        self._extent: list[complex] = []
        self._cost: dict[tuple[int, int], float] = {}
        self._unplotted: list[tuple[Path, float]] = []
        self._written: list[tuple[complex, complex, Path]] = []  # each text's bounds and box

    @property
    def bounds(self) -> tuple[complex, complex]:
        if len(self._extent) > 2:
            self._extent = list(bounds(self._extent))
        return bounds(self._extent)

    @property
    def width(self) -> float:
        low, high = self.bounds
        return (high - low).real + 2 * _MARGIN

    def paths(
        self, paths: Iterable[Path], pen: Pen = THIN, *, closed: bool = False, faint: bool = False
    ) -> None:
        """Labels do not mind crossing `faint` lines, such as hatching or a grid."""
        commands: list[str] = []
        for path in (thinned(path) for path in paths if len(path) > 1):
            commands.append("M" + " ".join(map(_pair, path)) + "Z" * closed)
            reach = complex(pen.width, pen.width) / 2
            low, high = bounds(path)
            self._extent += [low - reach, high + reach]
            if not faint:
                self._occupy([*path, path[0]] if closed else path, _ON_LINE)
        ending = f'" {pen.attributes}/>'
        if commands and pen.fill == "none" and self._ends_with_path(ending):
            # Hundreds of bars are laid out much sooner as one element.
            self._elements[-1] = self._elements[-1][: -len(ending)] + "".join(commands) + ending
        elif commands:
            rule = ' fill-rule="evenodd"' if len(commands) > 1 and closed else ""
            self._elements.append(f'<path d="{"".join(commands)}" {pen.attributes}{rule}/>')

    def _ends_with_path(self, ending: str) -> bool:
        last = self._elements[-1] if self._elements else ""
        return last.startswith("<path") and last.endswith(ending)

    def circle(self, centre: complex, radius: float, pen: Pen) -> None:
        place = f'cx="{tenths(centre.real)}" cy="{tenths(-centre.imag)}" r="{tenths(radius)}"'
        self._elements.append(f"<circle {place} {pen.attributes}/>")
        self._extent += corners(centre, (2 * radius + pen.width) * (1 + 1j))
        self._occupy([centre + cmath.rect(radius, i * math.pi / 8) for i in range(17)], _ON_LINE)

    def discourage(self, rings: Sequence[Path]) -> None:
        """Makes labels prefer blank paper to the inside of these rings."""
        for span in hatching(rings, 0, _CELL):
            self._occupy(span, _ON_AREA)

    def write(self, text: Lettering, spot: Spot, colour: str = INK) -> None:
        if not text.lines:
            return
        cells = _cells(spot, text.size)
        box = corners(spot.centre, text.size, spot.along)
        if _ON_LINE in map(self._costs().get, cells):
            mask = " ".join(map(_pair, corners(spot.centre, text.size - 0.6j, spot.along)))
            self._elements.append(f'<path d="M{mask}Z" fill="#fff" fill-opacity=".85"/>')
        kept = corners(spot.centre, text.size + _CLEARANCE, spot.along)
        self._written.append((*bounds(kept), kept))
        self._extent += box
        style = {-1: "", 0: ' text-anchor="middle"', 1: ' text-anchor="end"'}[spot.anchor]
        style += f' fill="{colour}"' if colour != INK else ""
        for index, line in enumerate(text.lines):
            rise = text.size.imag / 2 - (index + 0.5) * LINE_HEIGHT - 0.3 * FONT_SIZE
            at = spot.centre + spot.along * complex(spot.anchor * text.size.real / 2, rise)
            place = f'x="{tenths(at.real)}" y="{tenths(-at.imag)}"'
            if spot.along != 1:
                degrees = -math.degrees(cmath.phase(spot.along))
                place += f' transform="rotate({degrees:.1f} {_pair(at)})"'
            self._texts.append(f"<text {place}{style}>{spans(line)}</text>")

    def best(self, text: Lettering, spots: Iterable[Spot], most: float = math.inf) -> Spot | None:
        """Of the spots that are clear of every other text, the one where this hides least.

        Each spot's own penalty is added to what it hides, and the sum must be under `most`.
        """
        chosen = None
        for spot in sorted(spots, key=lambda spot: spot.penalty):
            if spot.penalty >= most:
                break
            if self.is_clear(text, spot) and (cost := self.cost_of(text, spot)) < most:
                chosen, most = spot, cost
        return chosen

    def is_clear(self, text: Lettering, spot: Spot) -> bool:
        return not self.meets_text(corners(spot.centre, text.size + _CLEARANCE, spot.along))

    def meets_text(self, box: Path) -> bool:
        low, high = bounds(box)
        return any(
            a.real < high.real
            and low.real < b.real
            and a.imag < high.imag
            and low.imag < b.imag
            and overlap(box, other)
            for a, b, other in self._written
        )

    def cost_of(self, text: Lettering, spot: Spot) -> float:
        cells = _cells(spot, text.size)
        return spot.penalty + math.fsum(filter(None, map(self._costs().get, cells)))

    def include(self, other: "Canvas", shift: complex) -> None:
        """Adds a finished drawing, moved by `shift`."""
        self._texts.append(f'<g transform="translate({_pair(shift)})">{other.body()}</g>')
        self._extent += (corner + shift for corner in other.bounds)

    def body(self) -> str:
        font = f'font-family="{FONT_FAMILY}" font-size="{tenths(FONT_SIZE)}" fill="{INK}"'
        return (
            f'<g stroke-linejoin="round">{"".join(self._elements)}</g>'
            f'<g {font} font-style="normal" font-weight="400">{"".join(self._texts)}</g>'
        )

    def svg(self) -> Svg:
        low, high = self.bounds
        margin = complex(_MARGIN, _MARGIN)
        return svg_element(self.body(), low - margin, high + margin)

    def _occupy(self, path: Path, cost: float) -> None:
        """The cells are worked out only if a label asks for them."""
        self._unplotted.append((path, cost))

    def _costs(self) -> dict[tuple[int, int], float]:
        costs = self._cost
        while self._unplotted:
            path, cost = self._unplotted.pop()
            for start, end in pairwise(path):
                x, y, span = start.real, start.imag, end - start
                dx, dy, count = span.real, span.imag, int(abs(span) / _CELL) + 1
                for i in range(count + 1):
                    cell = round((x + dx * i / count) / _CELL), round((y + dy * i / count) / _CELL)
                    if costs.get(cell, 0) < cost:
                        costs[cell] = cost
        return costs


def svg_element(body: str, low: complex, high: complex) -> Svg:
    """It states no height, so that it keeps its proportions on a narrow screen."""
    size = high - low
    view = " ".join(map(tenths, (low.real, -high.imag, size.real, size.imag)))
    width = round(min(size.real, COLUMN), 1)
    svg = Svg(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}mm" '
        f'viewBox="{view}" style="max-width:100%">{body}</svg>'
    )
    svg.takes_half = width < COLUMN / 2
    return svg


def tenths(millimetres: float) -> str:
    """A length in the SVG's own unit: text is laid out badly at a font size of 3 units."""
    return f"{round(millimetres * 10, 1) + 0.0:g}"


def _pair(point: complex) -> str:
    return f"{tenths(point.real)} {tenths(-point.imag)}"


def _cell(point: complex) -> tuple[int, int]:
    return round(point.real / _CELL), round(point.imag / _CELL)


def _cells(spot: Spot, size: complex) -> Iterable[tuple[int, int]]:
    width, height = size.real, size.imag - 0.8  # the ink is not as tall as its line
    if spot.along == 1:
        half = complex(width, height) / 2
        (left, bottom), (right, top) = _cell(spot.centre - half), _cell(spot.centre + half)
        return product(range(left, right + 1), range(bottom, top + 1))
    columns, rows = int(width / _CELL) + 1, int(height / _CELL) + 1
    return {
        _cell(spot.centre + spot.along * complex(width * (i / columns - 0.5), across))
        for across in (height * (j / rows - 0.5) for j in range(rows + 1))
        for i in range(columns + 1)
    }
