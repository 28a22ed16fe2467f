"""The other reading of a standing section whose typed fillets leave its outline."""

import cmath
from collections.abc import Iterator, Sequence
from itertools import pairwise, permutations
from typing import TypeVar

from calcdoc.codes.joining.sheets import length_of
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Model
from calcdoc.steel.shapes import RoundBar, RoundTube, Shape

M = TypeVar("M", bound=Model)
Line = tuple[complex, complex]

_SAME = 1e-6
_CHORDS = 12  # for the arc of each line


def lines_past_the_section(joint: M) -> Iterator[Rival[M]]:
    """The fillets of a standing section lie on its outline."""
    group, given = dict(joint)["group"], dict(joint)["part"].section
    if not (group and group.lines and given and group.joint == "tee"):
        return
    typed = [
        (complex(x1.value, y1.value), complex(x2.value, y2.value)) for x1, y1, x2, y2 in group.lines
    ]
    shape, margin = given.section.shape, 2 * group.leg.value + _SAME
    lines = _shrunk(typed, shape, margin)
    if isinstance(shape, RoundTube | RoundBar):
        lines = _rounded(lines, shape.depth, margin)
    if lines != typed:
        keys = tuple(tuple(map(length_of, (a.real, a.imag, b.real, b.imag))) for a, b in lines)
        words = (
            "Con los filetes reducidos al contorno del perfil, que [[`lines` excede|los cordones "
            "dados exceden]]"
        )
        fitted = group.model_copy(update={"lines": keys})
        yield Rival("part_section", words, joint.model_copy(update={"group": fitted}))


def _corners(lines: Sequence[Line]) -> Line:
    xs, ys = zip(*((end.real, end.imag) for line in lines for end in line), strict=True)
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _shrunk(lines: list[Line], shape: Shape, margin: float) -> list[Line]:
    """To the section's width and depth. It may be drawn either way round."""
    low, high = _corners(lines)
    spans = (high - low).real, (high - low).imag
    options = [
        [
            size / span if span > size + margin else 1
            for size, span in zip(sizes, spans, strict=True)
        ]
        for sizes in permutations((shape.width, shape.depth))
    ]
    x, y = max(options, key=min)
    return [(complex(x * a.real, y * a.imag), complex(x * b.real, y * b.imag)) for a, b in lines]


def _rounded(lines: list[Line], diameter: float, margin: float) -> list[Line]:
    """Lines that box a circle in become the arcs that they hide from its centre."""
    low, high = _corners(lines)
    centre, box = (low + high) / 2, high - low
    reach = max(abs(end - centre) for line in lines for end in line)
    if 2 * reach <= diameter + margin or min(box.real, box.imag) < diameter / 2:
        return lines
    arcs: list[Line] = []
    for start, end in ((a - centre, b - centre) for a, b in lines):
        if abs((start.conjugate() * end).imag) > _SAME * diameter:  # a radial line hides nothing
            first, turn = cmath.phase(start), cmath.phase(end / start)
            angles = (first + turn * n / _CHORDS for n in range(_CHORDS + 1))
            arcs += pairwise(centre + cmath.rect(diameter / 2, angle) for angle in angles)
    return arcs or lines
