"""`plot:` draws formulas over a range of one variable."""

import re
from typing import Annotated

from pydantic import Field

from calcdoc.errors import InputError, Problems, located
from calcdoc.formula.tokens import NAME_PATTERN
from calcdoc.inputs.data import Data, Keys, Scalar
from calcdoc.inputs.fields import Text, read_quantity, reader
from calcdoc.inputs.model import Reading, validate
from calcdoc.isolation import Limit, limited
from calcdoc.limits import CURVE_SECONDS, CURVES
from calcdoc.project.run import Captioned, Deferred, Run
from calcdoc.quantities.dimensions import describe
from calcdoc.quantities.numbers import Dialect
from calcdoc.quantities.units import Amount
from calcdoc.sheet.figures import Axis, Curve, Label, Plot
from calcdoc.sheet.records import Figure
from calcdoc.sheet.sweep import Sweep

_ITEM_PREFIX = re.compile(r"(?<![\w.])(?:[^\W\d]\w*\.)+(?=[^\W\d])")


def _read_formulas(data: object, reading: Reading, key: str) -> list[tuple[str, Scalar]]:
    pairs: list[tuple[str, Data | object]] = (
        list(data.items())
        if isinstance(data, dict)
        else [("", formula) for formula in (data if isinstance(data, list) else [data])]
    )
    formulas = [(str(label), formula) for label, formula in pairs if isinstance(formula, Scalar)]
    if not formulas or len(formulas) < len(pairs):
        raise InputError(f"'{key}' is a formula, a list of them, or labels with their formulas")
    if len(formulas) > CURVES:
        raise InputError(f"a plot has at most {CURVES} curves")
    return formulas


class PlotItem(Captioned):
    plot: Annotated[
        list[tuple[str, Scalar]], reader(_read_formulas, str | list[str] | dict[str, str])
    ]
    """A formula, a list of them, or labels with their formulas. `-> unit` sets the axis's."""
    over: Text
    """The variable: a new name, or a value of a `calc` item, whose later steps follow it."""
    start: Text = Field(alias="from")
    to: Text
    x_title: str = ""
    y_title: str = ""


def run_plot(data: Keys, dialect: Dialect, run: Run) -> Deferred:
    reading = run.reading(dialect)
    item = validate(PlotItem, data, reading)
    figure_id = run.claim_id(item.id)
    mark = "," if run.settings.language == "es" else "."
    return lambda: Figure(item.caption, _plot(item, reading, mark), figure_id, item.sideways)


def _plot(item: PlotItem, reading: Reading, mark: str) -> Plot:
    sweep = _sweep(item, reading)
    traces = []
    problems = Problems()
    for _, formula in item.plot:
        limit = limited(Limit("this curve", "simplify its formula", seconds=CURVE_SECONDS))
        with problems.collecting(), located(formula.where), limit:
            traces.append(sweep.trace(formula, reading.dialect, formula.where))
    problems.raise_any()
    unit = traces[0].unit
    curves, marks = [], []
    for (label, formula), trace in zip(item.plot, traces, strict=True):
        if trace.unit.dimension != unit.dimension:
            kinds = f"{describe(trace.unit.dimension)}, and the first {describe(unit.dimension)}"
            raise InputError(f"this formula is {kinds}", "give it a plot of its own", formula.where)
        curves.append(Curve(trace.points, label or _label(formula, mark)))
        if trace.present:
            marks.append(Label(trace.present, (Amount.of(trace.present[1], unit),)))
    y_title = item.y_title
    if len(curves) == 1 and not y_title:
        y_title, curves = str(curves[0].label), [curves[0]._replace(label="")]
    described = sweep.present.description if sweep.present else ""
    x_title = item.x_title or f"{described} {_label(item.over, mark)}".strip()
    return Plot(Axis(x_title, sweep.unit), Axis(y_title, unit), tuple(curves), tuple(marks))


def _sweep(item: PlotItem, reading: Reading) -> Sweep:
    with located(item.over.where):
        if not re.fullmatch(rf"{NAME_PATTERN}(?:\.\w+)*", item.over):
            raise InputError("'over' must be a name", "such as x, or viga.L")
        present = reading.sheet.step(item.over) if "." in item.over else None
    dimension = present.amount.quantity.dimension if present else None
    with located(item.to.where):
        end = read_quantity(item.to, reading, "to", dimension).amount
    with located(item.start.where):
        start = read_quantity(item.start, reading, "from", end.quantity.dimension)
        if start.value >= end.quantity.value:
            raise InputError("'from' must be less than 'to'")
    return Sweep(reading.sheet, str(item.over), start.value, end.quantity.value, end.unit)


def _label(formula: str, mark: str) -> str:
    text = _ITEM_PREFIX.sub("", re.split("->|→", formula)[0]).strip()
    text = text.replace("**", "^").replace("*", "·")
    text = re.sub(r"\^([23])(?![\d.,])", lambda power: "²³"[int(power[1]) - 2], text)
    return re.sub(r"(?<=\d)[.,](?=\d)", mark, text)
