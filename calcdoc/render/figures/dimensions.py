"""Dimension lines and their texts."""

from itertools import count

from calcdoc.render.figures.canvas import Canvas, Pen, Spot
from calcdoc.render.figures.geometry import Path, direction
from calcdoc.render.figures.labels import LEADER
from calcdoc.render.figures.lettering import Lettering, letter
from calcdoc.sheet.figures import Words

_LINE = Pen(0.13)
_FAR = 25.0  # the penalty of a text that stands more than three rows away


def draw_line(canvas: Canvas, start: complex, end: complex, away: complex) -> None:
    """The line moved by `away` from the two points, with its extension lines and ticks."""
    along, out = direction(end - start), direction(away)
    lines: list[Path] = [(start + away - along, end + away + along)]
    if abs(away) > 1:
        lines += [(point + 0.9 * out, point + away + out) for point in (start, end)]
    canvas.paths(lines, _LINE)
    tick = along * (0.65 + 0.65j)
    canvas.paths([(point + away - tick, point + away + tick) for point in (start, end)], Pen(0.3))


def write_text(canvas: Canvas, words: Words, start: complex, end: complex, away: complex) -> None:
    """Along the line and over it or, if it is too short, past one of its ends.

    In a tight chain of dimensions the value stands alone, without its name.
    """
    text = letter(words, canvas.mark)
    if not text.lines:
        return
    along = _reading_direction(end - start)
    middle, length = (start + end) / 2 + away, abs(end - start)
    outwards = -1 if (away / along).imag < 0 else 1

    def best(text: Lettering) -> Spot:
        shifts = _shifts(text.size, length, outwards).items()
        spots = (Spot(middle + along * by, cost, 0, along) for by, cost in shifts)
        rows = (middle + along * 1j * outwards * row * text.size.imag for row in count(4))
        further = (Spot(at, _FAR, 0, along) for at in rows)
        return canvas.best(text, spots) or next(s for s in further if canvas.is_clear(text, s))

    spot = best(text)
    value = letter(tuple(part for part in words if not isinstance(part, str)), canvas.mark)
    if value.lines and value.size.real < length and canvas.cost_of(text, spot) > 6:
        text, spot = value, best(value)
    canvas.write(text, spot)
    shift = (spot.centre - middle) / along
    if abs(shift.real) > length / 2:
        reach = shift.real + direction(shift.real) * text.size.real / 2
        canvas.paths([(middle, middle + along * reach)], _LINE, faint=True)
    elif abs(shift.imag) > text.size.imag:
        tip = middle + along * 1j * (shift.imag - outwards * text.size.imag / 2)
        canvas.paths([(middle, tip)], LEADER, faint=True)


def _reading_direction(vector: complex) -> complex:
    """Text reads from the bottom or from the right of the page."""
    along = direction(vector)
    if abs(along.imag) < 1e-6:
        return 1
    if abs(along.real) < 1e-6:
        return 1j
    return along if along.real > 0 else -along


def _shifts(size: complex, length: float, outwards: int) -> dict[complex, float]:
    """Where the text may stand, from the middle of the line, and how unwelcome each place is."""
    lift, past = size.imag / 2 + 0.45, (length + size.real) / 2 + 1.4
    shifts = {complex(0, lift): 0.0, complex(past, lift): 4, complex(-past, lift): 4.5}
    shifts |= {complex(0, -lift): 5, complex(past, -lift): 9, complex(-past, -lift): 9.5}
    if length > 2 * size.real + 4:
        shifts |= {complex(length / 4, lift): 2, complex(-length / 4, lift): 2}
    for row in (1, 2, 3):
        shifts[complex(0, outwards * (lift + row * size.imag))] = 9 + 4 * row
    return shifts
