"""Lays out a general drawing at a standard scale, for the page and for a DXF alike."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import count, groupby, pairwise, product

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.figures.board import BUBBLE, PENS, RECEDING, Board, Span
from calcdoc.render.figures.canvas import COLUMN, Spot
from calcdoc.render.figures.geometry import bounds, direction, polar
from calcdoc.render.figures.labels import beside
from calcdoc.sheet import plans
from calcdoc.sheet.plans import Edge, Plan

_OUTWARDS: dict[Edge, complex] = {"left": -1, "bottom": -1j, "right": 1, "top": 1j}
_FIRST_ROW, _ROW = 7.0, 5.0  # mm from the geometry to a chain, and to the next
_HALF_COLUMN = COLUMN / 2 - 0.2
_LEAST_MARGINS = 16.0
_REACHES = (2.8, 5, 8, 13, 20)  # of a leader
_SLANTS = (55, 125, -55, -125, 20, 160, -20, -160)
_FIGURES = 10.0  # the room that a dimension takes
_DOTS = {"main": 0.7, "secondary": 0.6}


@lru_cache(maxsize=64)
def laid_out(plan: Plan, mark: DecimalMark) -> Board:
    """At the largest scale at which it fits, since a figure that shrank would lose its scale."""
    low, high = bounds(complex(*point) for each in plan.features for point in _points_of(each))
    size, widest = 1e3 * (high - low), _HALF_COLUMN if plan.is_narrow else COLUMN
    least = max(size.real / (widest - _LEAST_MARGINS), size.imag / plan.height)
    pens = PENS if plan.is_to_scale else RECEDING
    scales = (scale for scale in _standard_scales() if scale >= least - 1e-6)
    for scale, _ in zip(scales, range(5), strict=False):
        board = _Draughtsman(plan, Board(mark, scale, pens), low, high).draw()
        if board.canvas.width <= widest:
            break
    return board


def _standard_scales() -> Iterator[int]:
    yield from (1, 2, 5)
    for power in count():
        steps = (10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75) if power else (10, 20, 25, 40, 50, 75)
        yield from (round(step * 10**power) for step in steps)


def _points_of(feature: plans.Feature) -> Sequence[plans.Point]:
    match feature:
        case plans.Trace(points):
            return points
        case plans.Dot(at) | plans.Support(at):
            return (at,)
        case plans.GridLine(_, start, end):
            return start, end
    return ()


def _is_over_the_concrete(feature: plans.Feature) -> bool:
    return not (isinstance(feature, plans.Trace) and feature.layer == "concrete")


class _Draughtsman:
    def __init__(self, plan: Plan, board: Board, low: complex, high: complex) -> None:
        self._plan, self._board = plan, board
        self._factor = 1e3 / board.scale
        self._low, self._high = low * self._factor, high * self._factor
        self._rows: Counter[Edge] = Counter()
        self._bubbles: list[complex] = []

    def draw(self) -> Board:
        """The texts come last, and of them first those that have fewest places to go."""
        features, board = self._plan.features, self._board
        spans = [span for f in features if isinstance(f, plans.Chain) for span in self._chain(f)]
        for feature in sorted(features, key=_is_over_the_concrete):
            match feature:
                case plans.GridLine():
                    self._grid_line(feature)
                case plans.Trace(points, layer, is_closed):
                    board.path(layer, [self._at(point) for point in points], is_closed=is_closed)
                case plans.Dot(at, layer):
                    board.dot(layer, self._at(at), _DOTS.get(layer, 0.25))
                case plans.Support(at, is_fixed):
                    self._support(self._at(at), is_fixed=is_fixed)
        for span in sorted(spans, key=lambda span: -abs(span.end - span.start)):
            board.dimension_text(span, self._off_the_grid(span.start, span.end))
        self._levels([each.height for each in features if isinstance(each, plans.Level)])
        for tag in (each for each in features if isinstance(each, plans.Tag)):
            self._tag(tag)
        if self._plan.is_to_scale:
            self._scale_bar()
        return board

    def _at(self, point: plans.Point) -> complex:
        return complex(*point) * self._factor

    def _chain(self, chain: plans.Chain) -> Iterator[Span]:
        out = _OUTWARDS[chain.edge]
        corner = self._high if chain.edge in ("right", "top") else self._low
        stations = [at * self._factor for at in chain.stations]
        points = [
            complex(corner.real, at) if out.real else complex(at, corner.imag) for at in stations
        ]
        away = out * (_FIRST_ROW + _ROW * self._rows[chain.edge] - 2 * (chain.edge == "left"))
        spans = list(self._gathered(Span(start, end, away) for start, end in pairwise(points)))
        if chain.is_optional and not all(map(self._board.fits, spans)):
            return
        self._rows[chain.edge] += bool(spans)
        for span in spans:
            self._board.dimension_line(span)
            yield span

    def _gathered(self, spans: Iterable[Span]) -> Iterator[Span]:
        """Equal ones that are too short for their figures become one, such as 12 × 1250."""
        for _, alike in groupby(spans, self._board.figure_of):
            run = list(alike)
            whole = run[0]._replace(end=run[-1].end, parts=len(run))
            yield from [whole] if self._board.fits(whole) and not self._board.fits(run[0]) else run

    def _off_the_grid(self, start: complex, end: complex) -> complex:
        """How far a total's figure moves along its line, to stand between two axes."""
        way, length = direction(end - start), abs(end - start)
        crossings = (((bubble - start) / way).real for bubble in self._bubbles)
        stops = sorted({0, length, *(at for at in crossings if 0 < at < length)})
        middles = [(a + b - length) / 2 for a, b in pairwise(stops) if b - a > _FIGURES]
        return way * min(middles, key=lambda by: (round(abs(by), 3), by), default=0)

    def _grid_line(self, line: plans.GridLine) -> None:
        start, end = self._at(line.start), self._at(line.end)
        out = direction(start - end) if start != end else -1j
        reach = 4.0
        if self._plan.is_to_scale:
            edge: Edge = "left" if abs(out.real) > 0.5 else "bottom"
            reach = _FIRST_ROW + _ROW * max(self._rows[edge] - 1, 0) + 2
            reach += ((self._low - start) / out).real
        places = (start + out * (reach + BUBBLE + 1.1 * BUBBLE * step) for step in count())
        centre = next(p for p in places if all(abs(p - b) > 2.1 * BUBBLE for b in self._bubbles))
        self._bubbles.append(centre)
        self._board.path("grid", [centre - out * BUBBLE, end - 2 * out])
        self._board.bubble(centre, line.name)

    def _support(self, at: complex, *, is_fixed: bool) -> None:
        board, ground = self._board, at if is_fixed else at - 1.6j
        if not is_fixed:
            board.path("ground", [at, ground - 1.1, ground + 1.1], is_closed=True)
        board.path("ground", [ground - 2, ground + 2])
        for start in (ground + 0.9 * step - 1.2 for step in range(4)):
            board.path("ground", [start, start - 0.8 - 0.8j])

    def _levels(self, heights: Sequence[float]) -> None:
        """One that would crowd the last is left to the chain of dimensions."""
        board, last = self._board, -math.inf
        for height in heights:
            tip = complex(self._high.real + 4, height * self._factor)
            if tip.imag - last < 3.6:
                continue
            last = tip.imag
            board.path("levels", [tip - 2, tip + 1.4])
            board.path("levels", [tip, tip - 1.1 + 1.8j, tip + 1.1 + 1.8j], is_closed=True)
            words = f"{height:+.2f}" if abs(height) >= 0.005 else "±0.00"
            words = words.replace("-", "−").replace(".", "," if board.mark == "comma" else ".")
            board.write("levels", words, beside(board.lettered(words), tip + 1.2 + 1.2j, 1, 0.8))

    def _tag(self, tag: plans.Tag) -> None:
        """Its leader slants, so that it is not taken for a bar."""
        text, places = self._board.lettered(tag.text), list(map(self._at, tag.places))
        out = _OUTWARDS[tag.side] if tag.side else 0
        slants = [degrees for degrees in _SLANTS if not out or (polar(1, degrees) / out).real > 0]
        for further in count(0, _REACHES[-1]):
            options: dict[Spot, tuple[complex, complex]] = {}
            for at, reach, degrees in product(places, _REACHES, slants):
                way = polar(1, degrees)
                spot = beside(text, at, way, reach + further)
                beyond = abs(spot.centre.real - self._middle) - self._half_width
                penalty = 2.5 * reach + abs(degrees - 55) / 90 + max(beyond, 0) * (not out)
                options[spot._replace(penalty=penalty)] = at, at + way * (reach + further)
            if self._board.tag(tag.text, options):
                return

    @property
    def _middle(self) -> float:
        return (self._low + self._high).real / 2

    @property
    def _half_width(self) -> float:
        return (self._high - self._low).real / 2

    def _scale_bar(self) -> None:
        """It stays true on a screen, and on a page that is printed smaller."""
        board = self._board
        lengths = (step * 10**power for power in count(-2) for step in (1, 2, 5))
        metres = next(length for length in lengths if length * self._factor >= 10)
        start = complex(self._middle + 2, board.canvas.bounds[0].imag - 3.8)
        end = start + metres * self._factor
        board.path("text", [start + 0.9j, start, end, end + 0.9j])
        length = f"{metres:g} m" if metres >= 1 else f"{1e3 * metres:g} mm"
        for words, at, side in ((f"Escala 1:{board.scale}", start, -1), (length, end, 1)):
            board.write("text", words, beside(board.lettered(words), at + 0.4j, side, 1.5))
