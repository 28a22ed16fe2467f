"""The items that stand for other items, such as `shed:`."""

from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import Annotated, Any

from pydantic import Field, create_model

from calcdoc.buildings.overrides import overridden
from calcdoc.buildings.writing import Setting, placed, typed
from calcdoc.errors import located
from calcdoc.inputs.data import Data, Keys
from calcdoc.inputs.fields import Text, read_keys, reader
from calcdoc.inputs.model import Model, spelled_for, validate
from calcdoc.project.loading import WrittenItem
from calcdoc.project.run import ItemHeader, Run
from calcdoc.project.settings import CodeName

_CALCULATING = ("check", "beam", "frame")


class GeneratorItem(ItemHeader):
    id: Text
    """That of its `frame`. Its other items add a word to it, as in `G_viento`."""
    code: CodeName | None = None
    """Default: the project's."""
    overrides: Annotated[Keys, reader(read_keys, dict[str, dict[str, Any]])] | None = None
    """By the id of an item that it makes, keys to add, change or `remove`. Loads are added."""


@dataclass(frozen=True)
class Generator:
    """Names in the package `buildings.<key>`, which is imported only if a project needs it."""

    key: str
    model_name: str
    summary: str

    @cached_property
    def model(self) -> type[GeneratorItem]:
        field: Any = (self._find(self.model_name), Field(description=self.summary))
        name = f"{self.model_name}Item"
        return create_model(name, __base__=GeneratorItem, **{self.key: field})

    def items(self, given: Model, setting: Setting) -> list[dict[str, Any]]:
        return list(self._find("generate")(given, setting))

    def _find(self, name: str) -> Any:
        return getattr(import_module(f"calcdoc.buildings.{self.key}"), name)


GENERATORS = {
    each.key: each
    for each in (
        Generator("shed", "Shed", "A shed or a free roof, from its dimensions."),
        Generator("tower", "Tower", "A lattice tower with a tank, from its dimensions."),
    )
}


def generator_of(data: Data) -> Generator | None:
    if not isinstance(data, Keys):
        return None
    return next((each for key, each in GENERATORS.items() if key in data), None)


def generated(generator: Generator, written: WrittenItem, run: Run) -> list[WrittenItem]:
    """The ordinary items that it stands for. Its formulas read the items before it."""
    from calcdoc.project.items.check import code_of  # slow to import

    data = written.data
    assert isinstance(data, Keys)
    with located(data.where):
        model = generator.model
        data = spelled_for(data, model)
        code = code_of(data, run)
        reading = run.reading(written.dialect, code)
        item = validate(model, data, reading)
        where = item.where(generator.key) or data.where
        setting = Setting(item.id, code, reading, item.overrides)
        with located(where):
            plain = generator.items(getattr(item, generator.key), setting)
        made = []
        for each in plain:
            if any(kind in each for kind in _CALCULATING):
                each = typed(item, "code", "detail") | each
            if each.get("id") == item.id:
                each = each | typed(item, "id", "title")
            keys = placed(each, where)
            assert isinstance(keys, Keys)
            made.append(keys)
        if item.overrides:
            made = list(overridden(made, item.overrides))
    return [written._replace(data=each) for each in made]
