"""`check:` runs one of a code's checks on an element."""

from functools import cache
from typing import Any

from pydantic import create_model

from calcdoc.codes.elements.load_effects import LoadEffects
from calcdoc.codes.elements.section_input import GivenSection
from calcdoc.codes.registry import CheckType, Code, code_ids, find_check, find_code
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.project.calculation import Item
from calcdoc.project.run import ItemHeader, Run
from calcdoc.project.settings import CodeName
from calcdoc.project.sizing import (
    Candidates,
    Trial,
    candidates_of,
    explain_choice,
    first_that_serves,
    tried,
    unavoidable_in,
)
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet.records import Check
from calcdoc.sheet.sheet import Sheet


class CheckItem(ItemHeader):
    check: str
    """The kind of element. `calcdoc checks` lists them."""
    code: CodeName | None = None
    """Default: the project's."""


_ITEM_MODELS: dict[type[Model], type[CheckItem]] = {}


def run_check(data: Keys, dialect: Dialect, run: Run) -> Item:
    code = code_of(data, run)
    sheet = run.open_sheet(data, code)
    with located(data["check"].where):
        name, check = find_check(code.id, str(data["check"]))
    reading = run.reading(dialect, code)
    if candidates := candidates_of(data.get("section")):
        data = _sized(sheet, data, check, candidates, reading)
    item = validate(item_model(check.inputs), data, reading)
    if isinstance(item, LoadEffects):
        item = item.with_wind(run.settings.wind)
    check.run(sheet, item)
    if check.verifies and not sheet.verdict.checks:
        sheet.unverified(check.title, "Con estos datos no hay ningún estado límite que comprobar.")
    return run.close_sheet(sheet, item, name, data.where, check.title)


def _sized(
    s: Sheet, data: Keys, check: CheckType[Any], candidates: Candidates, reading: Reading
) -> Keys:
    """The item with the lightest section that passes, whose choice is explained on the sheet."""

    def with_section(section: Any) -> Keys:
        return Keys({**data, "section": section}.items(), data.where)

    def checks(section: GivenSection) -> tuple[Check, ...]:
        scratch = Sheet("", s.code, s.units, reading.sheet.scope)
        check.run(scratch, validate(item_model(check.inputs), with_section(section), reading))
        return scratch.verdict.checks

    @cache
    def attempt(index: int) -> Trial:
        return tried(lambda: checks(candidates.sections[index]))

    unavoidable = unavoidable_in(candidates, attempt)
    index = first_that_serves(candidates, attempt, unavoidable)
    explain_choice(s, candidates, index, attempt, unavoidable)
    return with_section(candidates.sections[index])


def code_of(data: Keys, run: Run) -> Code:
    """The item's own code, or else the project's."""
    if "code" in data:
        with located(data["code"].where):
            return find_code(str(data["code"]))
    if run.settings.code is None:
        hint = f"add 'code:' to the project or to the item: {', '.join(code_ids())}"
        raise InputError("this item needs a design code", hint, data.where)
    return run.settings.code


def item_model(inputs: type[Model]) -> type[CheckItem]:
    """The check's inputs together with the keys that every check has."""
    if inputs not in _ITEM_MODELS:
        model = create_model(inputs.__name__, __base__=(inputs, CheckItem))
        assert issubclass(model, CheckItem)
        _ITEM_MODELS[inputs] = model
    return _ITEM_MODELS[inputs]
