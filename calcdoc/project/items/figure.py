"""`figure:` shows a user's picture."""

from dataclasses import replace

from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import AnyQuantity, Count, Text
from calcdoc.inputs.images import read_image
from calcdoc.inputs.model import validate
from calcdoc.project.files import beside
from calcdoc.project.run import Captioned, Run
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet import Working
from calcdoc.sheet.figures import COLUMN_WIDTH, SIDEWAYS_WIDTH
from calcdoc.sheet.records import Figure


class FigureItem(Captioned):
    figure: Text
    """A PNG, JPEG, SVG, PDF or DXF file, by its path from this one."""
    page: Count | None = None
    """The page of a PDF. Default: the first."""
    layout: Text | None = None
    """The layout of a DXF. Default: its model space."""
    width: AnyQuantity | None = None
    """On paper, as `8 cm`, or as `60 %` of the text's. Default: the picture's own, if it fits."""


def run_figure(data: Keys, dialect: Dialect, run: Run) -> Figure:
    item = validate(FigureItem, data, run.reading(dialect))
    figure_id = run.claim_id(item.id)
    path = beside(item.figure, item.figure.where)
    page = round(item.page.value) if item.page else None
    with located(item.figure.where):
        image = read_image(run.files.read(path), path, page, item.layout and str(item.layout))
    warnings = (replace(warning, where=item.figure.where) for warning in image.warnings)
    image = replace(image, warnings=tuple(warnings))
    if item.width:
        width = _width(item.width, SIDEWAYS_WIDTH if item.sideways else COLUMN_WIDTH)
        image = replace(image, width=width, height=image.height * width / image.width)
    return Figure(item.caption, image, figure_id, item.sideways)


def _width(given: Working, whole: float) -> float:
    amount = given.amount
    if given.value <= 0 or not (amount.quantity.dimension == LENGTH or amount.unit.text == "%"):
        cause = "'width' must be a positive length or percentage"
        raise InputError(cause, "write 8 cm or 60 %", given.where)
    return given.value if amount.quantity.dimension == LENGTH else given.value * whole
