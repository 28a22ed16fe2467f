"""Draws curves on a pair of axes."""

import math
from collections.abc import Iterable, Iterator
from itertools import cycle, groupby
from typing import NamedTuple

from calcdoc.quantities.numbers import DecimalMark, fixed, significant
from calcdoc.quantities.units import Amount
from calcdoc.render.figures.canvas import Canvas, Pen, Spot
from calcdoc.render.figures.geometry import Path, corners, polar
from calcdoc.render.figures.labels import SIDES, around, beside, label, legend, place
from calcdoc.render.figures.lettering import Lettering, letter
from calcdoc.sheet.figures import Axis, Label, Plot, Point

_WIDTH, _HEIGHT = 112.0, 46.0
# Each has its own dashes, to be told apart without colour.
_CURVES = (
    Pen(0.5, "#1f4e8c"),
    Pen(0.5, "#b4500f", (2.4, 1)),
    Pen(0.5, "#26734a", (0.6, 0.8)),
    Pen(0.5, "#6b3d91", (3.2, 0.8, 0.6, 0.8)),
    Pen(0.25, "#1a1a1a"),
    Pen(0.25, "#1a1a1a", (1.2, 1.2)),
)
_GRID = Pen(0.12, "#d5d9de")
_GUIDE = Pen(0.2, "#555", (1.3, 0.8))
_PROJECTION = Pen(0.18, "#555", (0.3, 0.6))
_POINT = Pen(0.3, "#fff", fill="#b3121b")
_FEW_POINTS = 3


class _Scale(NamedTuple):
    """Runs from `first` to `last` steps, in the axis's unit, over `length` on the page."""

    axis: Axis
    step: float
    first: int
    last: int
    length: float

    def place(self, value: float) -> float:
        steps = value / self.axis.unit.factor / self.step
        return (steps - self.first) / (self.last - self.first) * self.length

    def ticks(self) -> Iterator[tuple[float, Amount]]:
        decimals = -math.floor(math.log10(self.step) + 1e-9)
        for index in range(self.first, self.last + 1):
            value = index * self.step
            is_plain = index and decimals < 6
            digits = fixed(value, max(decimals, 0)) if is_plain else significant(value)
            yield self.place(value * self.axis.unit.factor), Amount.written(digits)

    def title(self, mark: DecimalMark) -> Lettering:
        unit = self.axis.unit.label
        return letter((self.axis.title, f" `[{unit}]`" if unit else ""), mark, self.length + 8)


def plot(data: Plot, mark: DecimalMark) -> Canvas:
    marked = [point for point in data.points if _is_finite(point.at)]
    points = [point for curve in data.curves for point in curve.points if _is_finite(point)]
    points += [point.at for point in marked]
    x = _scale(data.x, (point[0] for point in points), _WIDTH, 10)
    y = _scale(data.y, (point[1] for point in points), _HEIGHT, 7)

    def at(point: Point) -> complex:
        return complex(x.place(point[0]), y.place(point[1]))

    canvas = Canvas(mark)
    _axes(canvas, x, y)
    guides = [(x.place(g.x), g.label) for g in data.guides if 0 <= x.place(g.x) <= _WIDTH + 1e-6]
    canvas.paths([(across, complex(across, _HEIGHT)) for across, _ in guides], _GUIDE)
    pens = list(zip(cycle(_CURVES), data.curves))
    for pen, curve in pens:
        stretches = groupby(curve.points, _is_finite)
        canvas.paths([[at(p) for p in stretch] for is_real, stretch in stretches if is_real], pen)
    _points(canvas, [(at(point.at), point) for point in marked])
    for across, words in guides:
        text, top = letter(words, mark), complex(across, _HEIGHT)
        # It leans away from a close neighbour.
        near = [across - other for other, _ in guides if abs(across - other) < text.size.real]
        lean = polar(1, 90 - math.copysign(45, sum(near))) if sum(near) else 1j
        place(canvas, text, around(text, top, lean, 0.6), top)
    legend(canvas, [(pen, curve.label) for pen, curve in pens if curve.label], _WIDTH / 2, 135)
    return canvas


def _is_finite(point: Point) -> bool:
    return all(map(math.isfinite, point))


def _scale(axis: Axis, values: Iterable[float], length: float, most_steps: int) -> _Scale:
    """Round steps that cover the values, and zero too unless they all lie far from it."""
    shown = [value / axis.unit.factor for value in values] or [0.0]
    low, high = min(shown), max(shown)
    is_flat = high - low <= 1e-6 * max(abs(low), abs(high))
    if is_flat or min(abs(low), abs(high)) < (high - low) * 2:
        low, high = min(low, 0), max(high, 0)
    rough = (high - low if high - low > 1e-200 else 1) / most_steps
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    return _Scale(axis, step, first, max(last, first + 1), length)


def _axes(canvas: Canvas, x: _Scale, y: _Scale) -> None:
    grid: list[Path] = [(across, complex(across, _HEIGHT)) for across, _ in x.ticks()]
    grid += [(1j * up, complex(_WIDTH, up)) for up, _ in y.ticks()]
    canvas.paths(grid, _GRID, faint=True)
    size = complex(_WIDTH, _HEIGHT)
    canvas.paths([corners(size / 2, size)], Pen(0.2, "#555"), closed=True)
    zeros: list[Path] = []
    if x.first < 0 < x.last:
        zeros.append((x.place(0), complex(x.place(0), _HEIGHT)))
    if y.first < 0 < y.last:
        zeros.append((1j * y.place(0), complex(_WIDTH, y.place(0))))
    canvas.paths(zeros, Pen(0.2, "#555"))
    for scale, along, outwards in ((x, 1, -1j), (y, 1j, -1)):
        ticks = [(at * along, letter((value,), canvas.mark)) for at, value in scale.ticks()]
        canvas.paths([(at, at + 0.9 * outwards) for at, _ in ticks], Pen(0.2, "#555"))
        pitch = _WIDTH / (len(ticks) - 1)
        is_crowded = scale is x and max(text.size.real for _, text in ticks) > pitch - 1.5
        for at, text in ticks[:: 2 if is_crowded else 1]:
            canvas.write(text, beside(text, at, outwards, 1.5))
    low = canvas.bounds[0]
    across, up = x.title(canvas.mark), y.title(canvas.mark)
    canvas.write(across, beside(across, complex(_WIDTH / 2, low.imag), -1j, 0.6))
    canvas.write(up, Spot(complex(low.real - 1 - up.size.imag / 2, _HEIGHT / 2), along=1j))


def _points(canvas: Canvas, points: list[tuple[complex, Label]]) -> None:
    is_few = len(points) <= _FEW_POINTS
    if is_few:
        canvas.paths([(at.real, at, 1j * at.imag) for at, _ in points], _PROJECTION)
    for at, _ in points:
        canvas.circle(at, 1.15 if is_few else 0.85, _POINT)
    for at, point in points:
        label(canvas, point.text, at, SIDES[point.side] or polar(1, 45), 1.8)
