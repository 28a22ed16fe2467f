"""The base of every input model: pydantic, with errors that name their line and suggest a fix."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any, ClassVar, Literal, Self, TypeVar, get_args, get_origin

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic_core import ErrorDetails

from calcdoc.errors import MOST_PROBLEMS, InputError, Location, Problem, located, nearest, suggest
from calcdoc.inputs.data import Data, Entries, Keys, Scalar, folded_key, where_of
from calcdoc.inputs.renaming import Renaming, as_typed, in_typed_names
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet.records import Note
from calcdoc.sheet.sheet import Sheet

# Marks a field whose key may stand without a value, as that of an optional text may.
MAY_BE_EMPTY = object()
# The project may name each of these once. A model that requires one, and is given none, takes it.
MATERIALS = ("steel", "concrete", "electrode")

_EXPECTED = {
    "string_type": "text",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "keys with their values",
}


@dataclass
class KeyUse:
    """The places of an item's keys that some check used, and of those that one did not."""

    used: set[Location] = field(default_factory=set)
    idle: dict[Location, str] = field(default_factory=dict)
    tried: set[Hashable] = field(default_factory=set)  # the kinds of element already looked at
    inherited: set[str] = field(default_factory=set)  # the project's keys that it took


@dataclass(frozen=True)
class Reading:
    """What fields are read with: the sheet whose names their formulas see, and the file's ways."""

    sheet: Sheet
    dialect: Dialect
    doubts: list[Note] = field(default_factory=list)  # about values that can hardly be meant
    key_use: KeyUse = field(default_factory=KeyUse)
    project_keys: Mapping[str, tuple[Data, Dialect]] = field(default_factory=dict)  # inherited


class Model(BaseModel):
    # A field's docstring is its entry in the schema and in the reference. A subclass's validator
    # reports with InputError; once validated, `where` gives the place of each key.
    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        arbitrary_types_allowed=True,
        use_attribute_docstrings=True,
        defer_build=True,
    )
    # Keys that are taken and answered for, though no rule reads them. The reference omits them.
    unread_keys: ClassVar[tuple[str, ...]] = ()
    # Optional materials that the project's stand in for, as they do for required ones.
    takes_materials: ClassVar[tuple[str, ...]] = ()
    # Set where a project types the fields, and the keys inside them, by other names.
    renaming: ClassVar[Renaming | None] = None
    _source: Keys | None = None

    def where(self, key: str = "") -> Location | None:
        if self._source is None:
            return None
        return where_of(next((k for k in self._source if k == key), self._source))

    def refuse(self, keys: Iterable[str], cause: str) -> None:
        """For keys that would do nothing here. `cause` follows the key: "is for a pipe"."""
        for key in keys:
            if getattr(self, key):
                raise InputError(f"'{key}' {cause}", "remove it", self.where(key))

    @classmethod
    def expand(cls, data: object) -> object:
        """Turns a short form, such as a bare name, into the keys that it stands for."""
        return data

    @model_validator(mode="wrap")
    @classmethod
    def _read(
        cls, data: object, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo
    ) -> Self:
        if isinstance(data, cls):
            return data
        where = where_of(data)
        with located(where):
            data = cls.expand(spelled_for(data, cls) if isinstance(data, Keys) else data)
            if not isinstance(data, dict):
                known = ", ".join(list(_keys_of(cls))[:12])
                raise InputError("keys with their values are expected here", f"known: {known}")
        usable, problems, meant = _sort_keys(cls, data)
        try:
            with _reported(where, skip=meant):
                model = handler(_materials_for(cls, data, info.context) | usable)
        except InputError as error:
            inner = in_typed_names(error.problems, data) if cls.renaming else error.problems
            raise InputError.of([*problems, *inner]) from None
        if problems:
            raise InputError.of(problems)
        model._source = Keys(usable.items(), where) if where else None
        return model


M = TypeVar("M", bound=Model)


def validate(model: type[M], data: object, reading: Reading) -> M:
    earlier = len(reading.doubts)
    with _reported(where_of(data)):
        found = model.model_validate(data, context=reading)
    if model.renaming:
        reading.doubts[earlier:] = map(model.renaming.reworded, reading.doubts[earlier:])
    return found


def keys_of(model: Model) -> Keys:
    """The keys that a model was read from."""
    assert model._source is not None
    return model._source


def spelled_for(data: Keys, *models: type[Model]) -> Keys:
    """The keys as those models spell them, for whoever shares them out before validation."""
    for model in models:
        if model.renaming:
            data = model.renaming.applied(data, model.model_fields)
    return data.spelled(_known_to(models))


def typed_keys(model: type[Model]) -> list[str]:
    """The model's keys as a project types them."""
    names = model.renaming.typed_names if model.renaming else {}
    return [names.get(key, key) for key in _keys_of(model)]


@cache
def _known_to(models: tuple[type[Model], ...]) -> frozenset[str]:
    return frozenset(key for model in models for key in _keys_of(model))


@contextmanager
def _reported(where: Location | None, skip: frozenset[str] = frozenset()) -> Iterator[None]:
    """Turns pydantic's errors into ours. The keys in `skip` are not reported as missing."""
    try:
        yield
    except ValidationError as failure:
        details = [
            detail
            for detail in failure.errors(include_url=False)
            if detail["type"] != "missing" or detail["loc"][-1] not in skip
        ]
        raise InputError.of([p for d in details for p in _problems(d, where)]) from None


def _sort_keys(
    model: type[Model], data: dict[str, Any]
) -> tuple[dict[str, Any], list[Problem], frozenset[str]]:
    """The usable keys, what is wrong with the others, and the fields that those were meant for."""
    known = _keys_of(model)
    usable: dict[str, Any] = {}
    problems: list[Problem] = []
    meant: set[str] = set()
    for key, value in data.items():
        if len(problems) >= MOST_PROBLEMS:
            raise InputError.of(problems)
        if key not in known:
            slip = _slip_in(key)
            hint = slip or suggest(key, typed_keys(model))
            problems.append(Problem(f"unknown key '{as_typed(key)}'", hint, where_of(key)))
            meant.add("" if slip else nearest(key, known))
        elif isinstance(value, Scalar) and not value and not known[key].may_be_empty:
            hint = "give it one, or remove the key"
            problems.append(Problem(f"'{key}' has no value", hint, where_of(key)))
            meant.add(key)
        else:
            usable[key] = known[key].spelled(value)
    return usable, problems, frozenset(meant)


def _materials_for(model: type[Model], data: dict[str, Any], reading: object) -> dict[str, Data]:
    """The project's materials that the model needs and is not given."""
    if not isinstance(reading, Reading):
        return {}
    keys = [key for key in _materials_of(model) if key in reading.project_keys and key not in data]
    reading.key_use.inherited.update(keys)
    return {key: reading.project_keys[key][0] for key in keys}


@cache
def _materials_of(model: type[Model]) -> tuple[str, ...]:
    fields = model.model_fields
    required = (key for key in MATERIALS if key in fields and fields[key].is_required())
    return (*required, *model.takes_materials)


def _slip_in(key: str) -> str:
    """A hint for a key that comes from a slip in the punctuation, if it does."""
    if ":" in key:
        return "put a space after the ':'"
    if key[:1].isdigit():
        return "is it the rest of a number? A decimal comma takes no space after it"
    return ""


@dataclass(frozen=True)
class _Key:
    words: dict[str, str]
    may_be_empty: bool
    holds_words: bool  # it maps names to its words, as `supports` does

    def spelled(self, value: object) -> object:
        """One of the field's fixed words, whatever its case and whether with spaces or '_'."""
        if self.words and isinstance(value, Keys) and self.holds_words:
            return Keys(((k, self._word(v)) for k, v in value.items()), value.where)
        if self.words and isinstance(value, Entries):
            return Entries(map(self._word, value), value.where)
        return self._word(value)

    def _word(self, value: Any) -> Any:
        return self.words.get(folded_key(value), value) if isinstance(value, str) else value


@cache
def _keys_of(model: type[Model]) -> dict[str, _Key]:
    return {
        info.alias or name: _Key(
            dict(_words_in(info.annotation)),
            info.default == "" or MAY_BE_EMPTY in info.metadata,
            get_origin(info.annotation) is dict,
        )
        for name, info in model.model_fields.items()
    }


def _words_in(annotation: object) -> Iterator[tuple[str, str]]:
    if get_origin(annotation) is Literal:
        yield from ((folded_key(w), w) for w in get_args(annotation) if isinstance(w, str))
    elif annotation is bool:
        yield from {"si": "true", "sí": "true", "verdadero": "true", "falso": "false"}.items()
    else:
        for argument in get_args(annotation):
            yield from _words_in(argument)


def _problems(detail: ErrorDetails, fallback: Location | None) -> list[Problem]:
    where = where_of(detail["input"]) or fallback
    context = detail.get("ctx", {})
    if isinstance(error := context.get("error"), InputError):
        error.locate(where)
        return error.problems
    key = next((part for part in reversed(detail["loc"]) if isinstance(part, str)), "")
    kind, hint = detail["type"], ""
    if kind == "missing":
        cause = "is missing" if isinstance(detail["loc"][-1], str) else "has too few entries"
    elif kind in ("literal_error", "enum"):
        cause, hint = f"cannot be '{detail['input']}'", f"use {context['expected']}"
    elif kind in _EXPECTED:
        cause = f"must be {_EXPECTED[kind]}"
    else:
        cause = f"is wrong: {detail['msg'][0].lower()}{detail['msg'][1:]}"
    return [Problem(f"'{key}' {cause}", hint, where)]
