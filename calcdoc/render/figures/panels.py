"""Sets several drawings in rows, each over its title."""

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.figures.canvas import COLUMN, Canvas
from calcdoc.render.figures.drawing import draw
from calcdoc.render.figures.labels import beside
from calcdoc.render.figures.lettering import letter
from calcdoc.sheet.figures import ACROSS, Panels

_BETWEEN_ROWS = 3.0
_NARROWEST = 26.0  # a column, which its title must fit


def side_by_side(panels: Panels, mark: DecimalMark) -> Canvas:
    """The drawings of a row stand on one line, in equal columns. Narrow ones share one row."""
    drawn = [(title, draw(drawing, mark)) for title, drawing in panels.drawings]
    widest = max(_NARROWEST, *(each.width - 1 for _, each in drawn))
    across = min(ACROSS.get(drawing.size, 1) for _, drawing in panels.drawings)
    across = len(drawn) if across < len(drawn) < (COLUMN - 2) / widest else across
    width = max((COLUMN - 2) / across, widest)
    sheet, top = Canvas(mark), 0.0
    for first in range(0, len(drawn), across):
        row = drawn[first : first + across]
        base = top - max((each.bounds[1] - each.bounds[0]).imag for _, each in row)
        for index, (title, each) in enumerate(row):
            low, high = each.bounds
            foot = complex((index - (len(row) - 1) / 2) * width, base)
            sheet.include(each, foot - complex((low + high).real / 2, low.imag))
            text = letter(title, mark, width - 4)
            sheet.write(text, beside(text, foot, -1j, 1))
        top = sheet.bounds[0].imag - _BETWEEN_ROWS
    return sheet
