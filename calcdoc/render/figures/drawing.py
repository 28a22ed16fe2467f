"""Draws strokes to one scale."""

from collections.abc import Callable, Iterator
from functools import partial

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.quantities.units import Amount
from calcdoc.render.figures import dimensions, symbols
from calcdoc.render.figures.canvas import BLUE, COLUMN, INK, THIN, Canvas, Pen
from calcdoc.render.figures.geometry import bounds, direction, hatching
from calcdoc.render.figures.labels import SIDES, around, label, label_if_room, legend, place
from calcdoc.render.figures.lettering import letter
from calcdoc.sheet import figures

_ROW = 6.0
_AREAS = {
    "steel": Pen(0.3, fill="#c3ccd6"),
    "plate": Pen(0.3, fill="#eef1f4"),
    "concrete": Pen(0.25, "#555", fill="#f6f5f1"),
    "weld": Pen(0.1, fill=INK),
    "diagram": Pen(0.3, BLUE, fill="#e3ecf7"),
    "load": Pen(0.18, "#555", fill="#f3f3f3"),
}
_HATCHES = {"concrete": (45, 2.2, Pen(0.12, "#999"))}
_FAILING = Pen(1.6, "#b3121b", (2.2, 0.7))
_LINES = {
    "member": Pen(0.6),
    "light": Pen(0.3),
    "thin": THIN,
    "faint": Pen(0.13, "#999"),
    "axis": Pen(0.13, "#444", (3, 0.7, 0.4, 0.7)),
    "hidden": Pen(0.2, "#444", (1.3, 0.8)),
    "weld": Pen(1.1, dashes=(0.25, 0.3)),
    "result": Pen(0.45, BLUE),
    "fine": Pen(0.22, BLUE),
    "driving": Pen(1.1, BLUE),
    "failing": _FAILING,
}
_CIRCLES = {"hole": Pen(0.25, fill="#fff"), "steel": _AREAS["steel"]}
# Each band is thicker than the last and a failure is broken, so that none needs its colour.
_BANDS = {"0.50": Pen(0.35, "#2a6fbb"), "0.80": Pen(0.75, "#2e8b57"), "1.00": Pen(1.2, "#d98200")}


def draw(drawing: figures.Drawing, mark: DecimalMark) -> Canvas:
    low, high = bounds(complex(*point) for s in drawing.strokes for point in _points_of(s))
    size, room = high - low, complex(*figures.ROOM[drawing.size])
    scale = 1 / (max(size.real / room.real, size.imag / room.imag) or 1)
    canvas = _Draughtsman(mark, low, scale).draw(drawing.strokes)
    excess = canvas.width - max(COLUMN / figures.ACROSS.get(drawing.size, 1), room.real + 13)
    if 0 < excess < size.real * scale / 2:
        canvas = _Draughtsman(mark, low, scale - excess / size.real).draw(drawing.strokes)
    return canvas


def _points_of(stroke: figures.Stroke) -> Iterator[figures.Point]:
    match stroke:
        case figures.Area(rings):
            yield from (point for ring in rings for point in ring)
        case figures.Line(points):
            yield from points
        case figures.Circle((x, y), radius):
            yield from ((x - radius, y - radius), (x + radius, y + radius))
        case figures.DimensionLine(start, end) | figures.Arrow(start, end):
            yield from (start, end)
        case figures.Label(at) | figures.Mark(at):
            yield at


class _Draughtsman:
    """Draws the strokes in their order, and then finds room for their texts."""

    def __init__(self, mark: DecimalMark, origin: complex, scale: float) -> None:
        self._canvas = Canvas(mark)
        self._origin, self._scale = origin, scale
        # By rank: a text with few places to go chooses first.
        self._texts: list[tuple[float, Callable[[], None]]] = []

    def draw(self, strokes: tuple[figures.Stroke, ...]) -> Canvas:
        # Shaded diagrams go under the structure, and symbols over it.
        for stroke in sorted(strokes, key=_layer):
            self._stroke(stroke)
        for _, write in sorted(self._texts, key=lambda ranked: ranked[0]):
            write()
        if any(isinstance(stroke, figures.Line) and stroke.ratio is not None for stroke in strokes):
            self._ratio_legend()
        return self._canvas

    def _at(self, point: figures.Point) -> complex:
        return (complex(*point) - self._origin) * self._scale

    def _stroke(self, stroke: figures.Stroke) -> None:
        canvas = self._canvas
        match stroke:
            case figures.Area():
                self._area(stroke)
            case figures.Line(points, style, ratio):
                bands = (pen for limit, pen in _BANDS.items() if (ratio or 0) <= float(limit))
                pen = _LINES[style] if ratio is None else next(bands, _FAILING)
                if style == "light" and ratio is not None:
                    pen = pen._replace(width=0.6 * pen.width)
                canvas.paths([[self._at(point) for point in points]], pen)
            case figures.Circle(centre, radius, kind):
                canvas.circle(self._at(centre), radius * self._scale, _CIRCLES[kind])
            case figures.Label(at, words, side, is_optional):
                rank, write = (4, label_if_room) if is_optional else (2, label)
                self._texts.append((rank, partial(write, canvas, words, self._at(at), SIDES[side])))
            case figures.Mark(at, _, words):
                towards, gap = symbols.draw_mark(canvas, stroke, self._at(at))
                self._texts.append((3, partial(label, canvas, words, self._at(at), towards, gap)))
            case figures.Arrow(tail, head, words) if tail != head:
                symbols.arrow(canvas, (self._at(tail), self._at(head)))
                write = partial(self._arrow_text, words, self._at(tail), self._at(head))
                self._texts.append((3, write))
            case figures.DimensionLine():
                self._dimension(stroke)

    def _area(self, area: figures.Area) -> None:
        rings = [[self._at(point) for point in ring] for ring in area.rings]
        pen = _AREAS[area.style]
        self._canvas.paths(rings, pen, closed=True)
        if area.style in _HATCHES:
            degrees, spacing, hatch = _HATCHES[area.style]
            self._canvas.paths(hatching(rings, degrees, spacing), hatch, faint=True)
        if area.style in ("steel", "diagram", "load"):
            self._canvas.discourage(rings)

    def _arrow_text(self, words: figures.Words, tail: complex, head: complex) -> None:
        """At the arrow's outer end, unless the other is much freer."""
        text = letter(words, self._canvas.mark)
        if not text.lines:
            return
        low, high = self._canvas.bounds
        middle = (low + high) / 2
        end, other = (head, tail) if abs(head - middle) > abs(tail - middle) + 1 else (tail, head)
        options = [
            (spot._replace(penalty=spot.penalty + extra), at)
            for at, away, extra in ((end, end - other, 0), (other, other - end, 5))
            for spot in around(text, at, direction(away))
        ]
        best = self._canvas.best(text, (spot for spot, _ in options)) or options[0][0]
        place(self._canvas, text, [best], dict(options)[best])

    def _dimension(self, line: figures.DimensionLine) -> None:
        start, end = self._at(line.start), self._at(line.end)
        away = direction(end - start) * 1j * _ROW * line.offset
        dimensions.draw_line(self._canvas, start, end, away)
        fits = letter(line.text, self._canvas.mark).size.real < abs(end - start)
        write = partial(dimensions.write_text, self._canvas, line.text, start, end, away)
        self._texts.append((0 if fits else 1, write))

    def _ratio_legend(self) -> None:
        entries: list[tuple[Pen, figures.Words]] = [
            (pen, ("≤ ", Amount.written(limit))) for limit, pen in _BANDS.items()
        ]
        entries.append((_FAILING, ("> ", Amount.written("1.00"))))
        low, high = self._canvas.bounds
        legend(self._canvas, entries, (low + high).real / 2, COLUMN - 10)


def _layer(stroke: figures.Stroke) -> int:
    if isinstance(stroke, figures.Area) and stroke.style in ("diagram", "load"):
        return 0
    return 2 if isinstance(stroke, figures.Mark) else 1
