"""Puts text beside what it names, and legends under a figure."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from calcdoc.render.figures.canvas import Canvas, Pen, Spot
from calcdoc.render.figures.geometry import bounds, corners, direction, polar
from calcdoc.render.figures.lettering import Lettering, letter
from calcdoc.sheet.figures import Side, Words

SIDES: dict[Side, complex] = {"centre": 0, "above": 1j, "below": -1j, "left": -1, "right": 1}
LEADER = Pen(0.13, "#555")
_GAP = 1.1
_FURTHER = (0, 1.2, 4, 7.5, 11, 15)
_SAMPLE = 9.0
_LED_FROM = 2.5  # past its gap, a text has a leader
_CROSSING = 40.0  # what it costs a leader to cross another text
_WORTH_WRITING = 12.0  # the most that an optional label may cost


def beside(
    text: Lettering, at: complex, towards: complex, gap: float = _GAP, penalty: float = 0
) -> Spot:
    """The spot that leaves `gap` between `at` and the text, in the direction `towards`."""
    x, y = max(-1, min(1, 1.6 * towards.real)), max(-1, min(1, 1.6 * towards.imag))
    half = text.size / 2
    centre = at + towards * gap + complex(x * half.real, y * half.imag)
    return Spot(centre, penalty, -int(x))


def around(text: Lettering, at: complex, towards: complex, gap: float = _GAP) -> Iterator[Spot]:
    """Spots all round `at`, dearer as they turn from `towards` or move away."""
    if not towards:
        yield Spot(at)
    for further in _FURTHER:
        for degrees in (0, 45, -45, 90, -90, 135, -135, 180):
            heading = (towards or 1j) * polar(1, degrees)
            penalty = 1.8 * further + (abs(degrees) / 22 if towards else 6 + degrees % 90 / 45)
            yield beside(text, at, heading, gap + further, penalty)


def label(canvas: Canvas, words: Words, at: complex, towards: complex, gap: float = _GAP) -> None:
    text = letter(words, canvas.mark)
    place(canvas, text, around(text, at, towards, gap), at, gap)


def label_if_room(canvas: Canvas, words: Words, at: complex, towards: complex) -> None:
    """Writes it only next to its point, and where it hides next to nothing."""
    text = letter(words, canvas.mark)
    near = (spot for spot in around(text, at, towards) if not _leader(text, spot, at, _GAP))
    if spot := canvas.best(text, near, _WORTH_WRITING):
        canvas.write(text, spot)


def place(
    canvas: Canvas, text: Lettering, spots: Iterable[Spot], at: complex, gap: float = _GAP
) -> None:
    """Writes at the best spot or, if other texts take them all, at the nearest one that is free.

    A leader joins it to `at` if that is far from it.
    """
    if not text.lines:
        return

    def weighed(spot: Spot) -> Spot:
        leader = _leader(text, spot, at, gap)
        crosses = bool(leader) and canvas.meets_text(_strip(*leader))
        return spot._replace(penalty=spot.penalty + _CROSSING * crosses)

    offered = list(spots)
    spot, rings = canvas.best(text, offered), count(_FURTHER[-1] + 3, 3)
    if spot and weighed(spot) != spot:
        spot = canvas.best(text, map(weighed, offered))
    while not spot:
        reach = next(rings)
        ring = (beside(text, at, polar(1, degrees), reach) for degrees in range(0, 360, 15))
        spot = canvas.best(text, map(weighed, ring))
    canvas.write(text, spot)
    canvas.paths([_leader(text, spot, at, gap)], LEADER)


def _leader(text: Lettering, spot: Spot, at: complex, gap: float) -> tuple[complex, ...]:
    low, high = bounds(corners(spot.centre, text.size))
    nearest = complex(
        min(max(at.real, low.real), high.real), min(max(at.imag, low.imag), high.imag)
    )
    is_far = abs(nearest - at) > gap + _LED_FROM
    return (at + direction(nearest - at) * (gap - _GAP), nearest) if is_far else ()


def _strip(start: complex, end: complex) -> list[complex]:
    return corners((start + end) / 2, complex(abs(end - start), 0.1), direction(end - start))


def legend(
    canvas: Canvas, entries: Sequence[tuple[Pen, Words]], centre: float, widest: float
) -> None:
    """Rows of line samples with their meanings, centred under all that is drawn."""
    rows: list[list[tuple[Pen, Lettering, float]]] = [[]]
    for pen, words in entries:
        text = letter(words, canvas.mark, widest - _SAMPLE)
        width = _SAMPLE + text.size.real + 6
        if rows[-1] and width + sum(taken for *_, taken in rows[-1]) > widest:
            rows.append([])
        rows[-1].append((pen, text, width))
    top = canvas.bounds[0].imag - 1.5
    for row in filter(None, rows):
        height = max(text.size.imag for _, text, _ in row) + 0.8
        at = complex(centre - sum(width for *_, width in row) / 2 + 2, top - height / 2)
        for pen, text, width in row:
            canvas.paths([(at, at + _SAMPLE)], pen, faint=True)
            canvas.write(text, beside(text, at + _SAMPLE, 1, 1.5))
            at += width
        top -= height
