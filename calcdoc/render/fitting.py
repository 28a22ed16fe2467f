"""How much of the page's width a figure or a table takes."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from calcdoc.render import cells
from calcdoc.render.outline.nodes import Captioned, Division, Fold, Shown
from calcdoc.sheet.figures import SIDEWAYS_HEIGHT, SIDEWAYS_WIDTH, Drawing, Image
from calcdoc.sheet.plans import Plan
from calcdoc.sheet.records import Figure, Table

_VIEW = re.compile(r'viewBox="\S+ \S+ (\S+) (\S+)"')
_WIDTH = re.compile(r'(?<= width=")[\d.]+(?=mm")')
_ROOM, _GAP, _NARROWEST, _DIGIT = 171, 3, 55, 1.62  # mm; a caption needs some width
_LEAST_SCALE = 0.78  # at which a drawing's lettering is still over 6 pt
_MOST_ROWS = 16


def is_sideways(content: Table | Figure) -> bool:
    drawing = content.content if isinstance(content, Figure) else None
    return content.sideways or (isinstance(drawing, Drawing) and drawing.size == "sideways")


def turned(figure: Figure, svg: str) -> str:
    """For a page on its side. A picture keeps its own size if it fits, and the rest fill it."""
    view = _VIEW.search(svg)
    assert view
    width = min(SIDEWAYS_WIDTH, SIDEWAYS_HEIGHT * float(view[1]) / float(view[2]))
    if isinstance(figure.content, Image):
        width = min(width, figure.content.width)
    elif isinstance(figure.content, Drawing):
        width = min(width, float(view[1]) / 1e4)
    return _WIDTH.sub(f"{width * 1e3:.1f}", svg, count=1)


def reduced(figure: Figure, svg: str) -> str:
    """For a brief memoria: a drawing that is taller than wide, as small as can be read."""
    view, width = _VIEW.search(svg), _WIDTH.search(svg)
    assert view
    assert width
    if isinstance(figure.content, Image | Plan) or float(view[2]) < float(view[1]):
        return svg
    return _WIDTH.sub(f"{float(width[0]) * _LEAST_SCALE:.1f}", svg, count=1)


def side_by_side(
    body: Iterable[Shown], width_of: Callable[[Table | Figure], float]
) -> dict[str, float]:
    """The width in mm of each table or figure that shares its line with others, by its anchor."""
    shares: dict[str, float] = {}
    for are_captioned, group in groupby(body, lambda shown: isinstance(shown, Captioned)):
        run = list(group)
        for shown in run:
            if isinstance(shown, Division | Fold):
                shares |= side_by_side(shown.body, width_of)
        if are_captioned and len(run) > 1:
            for line in _lines([each for each in run if isinstance(each, Captioned)], width_of):
                total = sum(line.values())
                shares |= {
                    key: _ROOM * width / total for key, width in line.items() if line[key] < total
                }
    return shares


def _lines(
    run: list[Captioned], width_of: Callable[[Table | Figure], float]
) -> Iterator[dict[str, float]]:
    """Each line holds tables or figures, as many as fit, with the least width of each."""
    for _, alike in groupby(run, lambda each: type(each.content)):
        line: dict[str, float] = {}
        for each in alike:
            least = math.inf if is_sideways(each.content) else width_of(each.content)
            width = min(max(least, _NARROWEST), _ROOM)
            if sum(line.values()) + width > _ROOM:
                yield line
                line = {}
            line[each.anchor] = width
        yield line


def figure_width(figure: Figure, svg: str) -> float:
    """The least, with a gap. A user's picture keeps its size, and a general drawing its scale."""
    width = _WIDTH.search(svg)
    assert width
    keeps_its_size = isinstance(figure.content, Image | Plan)
    return float(width[0]) * (1 if keeps_its_size else _LEAST_SCALE) + _GAP


def table_width(table: cells.SetTable) -> float:
    """A long one stands alone, since a line cannot break across pages."""
    return cells.natural_width(table) * _DIGIT + _GAP if len(table.rows) <= _MOST_ROWS else math.inf
