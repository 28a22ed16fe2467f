"""`drawings:` makes the general drawings of a frame in space, which may come later."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.codes.drawings.placed import Placed
from calcdoc.codes.forces.ground import Ground
from calcdoc.codes.forces.places import Covered
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import Keys
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import Model, validate
from calcdoc.project.calculation import Item
from calcdoc.project.run import Deferred, ItemHeader, Run
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet.wireframe import Wireframe
from calcdoc.structures.drawings.foundations import Founded
from calcdoc.structures.drawings.general import VIEW_NAMES, ViewName, general_drawings

_LONGEST_MARK = 8  # characters


class Drawings(Model):
    """Also written as its `of` alone."""

    of: Text
    """The id of a frame in space, which may be a later item."""
    views: list[ViewName] | None = None
    """Which to draw. Default: all."""
    marks: dict[Text, Text] | None = None
    """The marks of some groups. Default: letters of each group's title."""

    @classmethod
    def expand(cls, data: object) -> object:
        return {"of": data} if isinstance(data, str) else data


class DrawingsItem(ItemHeader):
    drawings: Drawings
    """The general drawings of a frame in space, with the bases and footings under it."""


def run_drawings(data: Keys, dialect: Dialect, run: Run) -> Deferred:
    sheet = run.open_sheet(data)
    header = validate(DrawingsItem, data, run.reading(dialect))
    item, given = run.close_sheet(sheet, header, "drawings", data.where, "Planos"), header.drawings
    if given.views == []:
        raise InputError("'views' is empty", "leave it out to draw all", given.where("views"))

    def drawn() -> Item:
        model = _model_of(given.of, run)
        under = list(_founded(given.of, model, run))
        views, marks = given.views or VIEW_NAMES, _marks(given, model)
        entries = general_drawings(model, under, views, marks)
        return replace(item, entries=tuple(entries), model=model)

    return drawn


def _founded(frame: str, model: Wireframe, run: Run) -> Iterator[Founded]:
    """The bases and footings that took the forces of the frame's supports."""
    for item in run.ids:
        placed, covered = run.names.published(Placed, item), run.names.published(Covered, item)
        places = covered.places if covered else frozenset()
        if placed and (feet := [foot for foot in model.feet if f"{frame}.{foot.node}" in places]):
            yield Founded(item, placed, feet, run.names.published(Ground, item))


def _model_of(name: Text, run: Run) -> Wireframe:
    if model := run.names.published(Wireframe, name):
        return model
    if name not in run.ids:
        raise InputError(
            f"unknown id '{name}'", suggest(name, run.ids), name.where, kind="unknown-id"
        )
    hint = "name a 'frame' whose nodes have three coordinates"
    raise InputError(f"'{name}' is not a frame in space", hint, name.where)


def _marks(given: Drawings, model: Wireframe) -> dict[str, str]:
    groups = [group for group in dict.fromkeys(wire.group for wire in model.wires) if group]
    marks: dict[str, str] = {}
    for group, mark in (given.marks or {}).items():
        if group not in groups:
            cause = f"{given.of} has no group '{group}'"
            raise InputError(cause, suggest(group, groups), mark.where)
        if mark in marks.values():
            raise InputError(f"the mark '{mark}' is repeated", "give each its own", mark.where)
        if len(mark) > _LONGEST_MARK or not mark.replace("-", "").replace(".", "").isalnum():
            hint = f"use up to {_LONGEST_MARK} letters and digits, such as C1"
            raise InputError(f"'{mark}' cannot be a mark", hint, mark.where)
        marks[str(group)] = str(mark)
    return marks
