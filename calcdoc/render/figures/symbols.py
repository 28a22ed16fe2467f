"""Arrows, supports, hinges and moments, whose sizes do not depend on the scale."""

from calcdoc.render.figures.canvas import SOLID, THIN, Canvas, Pen
from calcdoc.render.figures.geometry import Path, direction, polar
from calcdoc.sheet.figures import Mark

_OUTLINE = Pen(0.3, fill="#fff")
_SHAFT = Pen(0.3)
_MOMENT_RADIUS = 4.2
_HEAD = 2.3


def arrow(canvas: Canvas, path: Path) -> None:
    """A line with a head at its last point."""
    tip = path[-1]
    length = min(_HEAD, 0.8 * abs(tip - path[0]))
    shaft = [point for point in path if abs(point - tip) > length] or [path[0]]
    back = direction(shaft[-1] - tip) * length
    canvas.paths([(*shaft, tip + 0.9 * back)], _SHAFT)
    canvas.paths([(tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j))], SOLID, closed=True)


def draw_mark(canvas: Canvas, mark: Mark, at: complex) -> tuple[complex, float]:
    """Draws the symbol, and tells in which direction and how far its text belongs."""
    turn = polar(1, mark.turn)
    if mark.kind in ("clockwise", "anticlockwise"):
        sweep = range(-30, 211, 10) if mark.kind == "anticlockwise" else range(210, -31, -10)
        arrow(canvas, [at + turn * polar(_MOMENT_RADIUS, degrees) for degrees in sweep])
        return 1j * turn, _MOMENT_RADIUS + 1
    if mark.kind in ("hinge", "node"):
        canvas.circle(at, *((0.8, _OUTLINE) if mark.kind == "hinge" else (0.55, SOLID)))
        return polar(1, 135) * turn, 1.5
    depth = {"fixed": 0.0, "pinned": 3.4, "roller": 4.4}[mark.kind]
    if depth:
        triangle = [at + turn * corner for corner in (0, -2 - 3.4j, 2 - 3.4j)]
        canvas.paths([triangle], _OUTLINE, closed=True)
        canvas.circle(at, 0.55, _OUTLINE)
    if mark.kind == "roller":
        for x in (-1.2, 1.2):
            canvas.circle(at + turn * complex(x, -3.9), 0.5, _OUTLINE._replace(width=0.2))
    ground = at - 1j * depth * turn
    canvas.paths([(ground - 3.2 * turn, ground + 3.2 * turn)], Pen(0.3 if depth else 0.5))
    starts = [ground + turn * (1.1 * index - 2.3) for index in range(6)]
    canvas.paths([(start, start - turn * (1.2 + 1.2j)) for start in starts], THIN)
    return -1j * turn, depth + 2
