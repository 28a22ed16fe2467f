"""`check:` runs one of a code's checks on an element."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from pydantic import create_model

from calcdoc.codes.combining.load_effects import LoadEffects
from calcdoc.codes.forces.force_references import places_of
from calcdoc.codes.forces.ground import Ground, hold_apart
from calcdoc.codes.forces.origin import referenced_in
from calcdoc.codes.forces.places import Covered
from calcdoc.codes.forces.shortlist import Shortlist
from calcdoc.codes.registry import (
    CheckType,
    Code,
    Surroundings,
    code_ids,
    code_with_check,
    find_check,
    find_code,
)
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, Scalar, with_keys
from calcdoc.inputs.model import Model, spelled_for, validate
from calcdoc.project.calculation import Item
from calcdoc.project.own_site import warn_of_milder_site
from calcdoc.project.run import ItemHeader, Run
from calcdoc.project.settings import CodeName
from calcdoc.quantities.numbers import Dialect
from calcdoc.structures.lightest import sized


class CheckItem(ItemHeader):
    check: str
    """The kind of element. `calcdoc checks` lists them."""
    code: CodeName | None = None
    """Default: the project's."""


_ITEM_MODELS: dict[type[Model], type[CheckItem]] = {}


def run_check(data: Keys, dialect: Dialect, run: Run) -> Item:
    with located(data["check"].where):
        code = code_with_check(code_of(data, run), str(data["check"]), _edition_of(data, run))
        sheet = run.open_sheet(data, code)
        name, check = find_check(code.id, str(data["check"]))
    reading = run.reading(dialect, code)
    data = spelled_for(data, check.inputs, CheckItem)
    if name == "member" and names_a_table(data):
        from calcdoc.project.tabled_members import check_tabled  # slow to import

        common, own = (
            Keys((p for p in data.items() if (p[0] in CheckItem.model_fields) == kept), data.where)
            for kept in (True, False)
        )
        header = validate(CheckItem, common, reading)
        check_tabled(sheet, own, check, reading, run)
        return run.close_sheet(sheet, header, name, data.where, check.title)
    model = item_model(check.inputs)
    around = Surroundings(sheet, reading, run.wind)
    data, item = _settled(check, model, data, around)
    written = [key for key in data if key not in CheckItem.model_fields]
    if isinstance(item, LoadEffects) and (wind := run.wind):
        item = item.with_wind(wind)
        data = with_keys(data, wind=Scalar(wind, data.where))  # the audit reads the keys again
    check.apply_and_audit(sheet, data, item, reading, written)
    warn_of_milder_site(check, data, around)
    if ground := sheet.own_fact(Ground):
        hold_apart(sheet, ground, dict(_taken_before(run)))
    check.refuse_silence(sheet)
    closed = run.close_sheet(sheet, item, name, data.where, check.title)
    if places := _places_behind(item):
        sheet.publish(Covered(name, places, closed.verdict))
    return closed


def _taken_before(run: Run) -> Iterator[tuple[str, Ground]]:
    for item in run.ids:
        with suppress(InputError):  # that item has its own error
            if ground := run.names.published(Ground, item):
                yield item, ground


def _places_behind(item: CheckItem) -> frozenset[str]:
    """Those that gave it its factored forces, and its service ones if it has any."""

    def behind(value: object) -> frozenset[str]:
        sets = (each for each in referenced_in(value) if not each.is_of_member)
        return frozenset().union(*map(places_of, sets))

    keys = dict(item)
    in_service = keys.pop("service_forces", None)
    return behind(keys) & behind(in_service) if in_service else behind(keys)


def _settled(
    check: CheckType[Any], model: type[CheckItem], written: Keys, around: Surroundings
) -> tuple[Keys, CheckItem]:
    """Completes and reads the keys. A typical joint is chosen again while more sets govern it."""
    sheet, reading, listed = around.sheet, around.reading, Shortlist()
    reading.sheet.publish(listed)
    tried: Keys | None = None
    while True:
        before = listed.size
        try:
            with sheet.aside() as notes:
                keys = check.complete(written, around)
                keys = sized(sheet, keys, lambda s, k: check.apply(s, validate(model, k, reading)))
            item = validate(model, keys, reading)
        except InputError:
            if len(listed.requests) < 2 or listed.size == before:
                raise
            continue  # each reference has added its own sets, which the others now take too
        if not listed.requests:
            break
        from calcdoc.codes.forces import governing  # slow to import

        before = listed.size
        if repr(keys) != repr(tried):
            governing.widen(sheet, check, listed, partial(validate, model, keys, reading))
        if listed.size == before:
            governing.state_choice(sheet, listed)
            break
        tried = keys
    sheet.place(*notes)
    return keys, item


def _edition_of(data: Keys, run: Run) -> str:
    """The year that the item's own site names or, if it has none, that of the project's wind."""
    site = data.get("site")
    if isinstance(site, Keys) and "editions" in site:
        return str(site["editions"])
    return run.wind.rpartition("-")[2] if run.wind else ""


def names_a_table(data: Keys) -> bool:
    forces = data.get("forces")
    return isinstance(forces, Keys) and isinstance(forces.get("table"), Scalar)


def code_of(data: Keys, run: Run) -> Code:
    """The item's own code, or else the project's."""
    if "code" in data:
        with located(data["code"].where):
            return find_code(str(data["code"]))
    if run.settings.code is None:
        hint = f"add 'code:' to the project or to the item: {', '.join(code_ids())}"
        raise InputError("this item needs a design code", hint, data.where, kind="no-code")
    return run.settings.code


def item_model(inputs: type[Model]) -> type[CheckItem]:
    """The check's inputs together with the keys that every check has."""
    if inputs not in _ITEM_MODELS:
        model = create_model(inputs.__name__, __base__=(inputs, CheckItem))
        assert issubclass(model, CheckItem)
        _ITEM_MODELS[inputs] = model
    return _ITEM_MODELS[inputs]
