"""Figures as inline SVG, which Chromium and WeasyPrint draw alike.

Inside this package a place on the page is a complex number, in millimetres with y up.
"""

from base64 import b64encode

from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.figures.canvas import COLUMN, Svg, svg_element, tenths
from calcdoc.render.figures.drawing import draw
from calcdoc.render.figures.panels import side_by_side
from calcdoc.render.figures.plans import laid_out
from calcdoc.render.figures.plot import plot
from calcdoc.sheet.figures import Drawing, Image, Panels, Plot
from calcdoc.sheet.plans import Plan

_TALLEST = 215.0


def figure_svg(content: Drawing | Panels | Plot | Image | Plan, mark: DecimalMark) -> Svg:
    """An `<svg>` with no ids and no style sheet, no wider than the column."""
    if isinstance(content, Plan):
        return laid_out(content, mark).canvas.svg()
    if isinstance(content, Image):
        return picture_svg(content, data_url(content))
    if isinstance(content, Panels):
        return side_by_side(content, mark).svg()
    return (draw(content, mark) if isinstance(content, Drawing) else plot(content, mark)).svg()


def data_url(image: Image) -> str:
    return f"data:{image.media_type};base64,{b64encode(image.data).decode()}"


def picture_svg(image: Image, url: str) -> Svg:
    # Inside <image>, a browser lets an SVG neither run scripts nor load anything.
    scale = min(1e3, COLUMN / image.width, _TALLEST / image.height)
    width, height = image.width * scale, image.height * scale
    body = f'<image width="{tenths(width)}" height="{tenths(height)}" href="{url}"/>'
    return svg_element(body, complex(0, -height), complex(width, 0))
