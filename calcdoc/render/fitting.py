"""How much of the page's width a figure or a table takes."""

import re

from calcdoc.render import cells
from calcdoc.sheet.figures import SIDEWAYS_HEIGHT, SIDEWAYS_WIDTH, Drawing, Image
from calcdoc.sheet.records import Figure, Table

_VIEW = re.compile(r'viewBox="\S+ \S+ (\S+) (\S+)"')
_WIDTH = re.compile(r'(?<= width=")[\d.]+(?=mm")')
_WIDEST_PAIRED = 105  # mm; in half the page, its lettering is still over 6 pt
_TALLEST_PAIRED = 16  # rows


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


def figure_takes_half(figure: Figure, svg: str) -> bool:
    """A user's picture is never made smaller for the sake of a neighbour."""
    width = _WIDTH.search(svg)
    widest = 82 if isinstance(figure.content, Image) else _WIDEST_PAIRED
    return width is not None and float(width[0]) < widest


def table_takes_half(table: cells.SetTable) -> bool:
    return len(table.rows) <= _TALLEST_PAIRED and cells.fits_half(table)
