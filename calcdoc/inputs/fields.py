"""Field types. A numeric field takes a formula, and holds its Working for `Sheet.input`."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Annotated, Any, Literal, TypeAlias

from pydantic import GetCoreSchemaHandler, PlainValidator, ValidationInfo, WithJsonSchema
from pydantic_core import CoreSchema

from calcdoc import limits
from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.inputs.model import Reading
from calcdoc.inputs.plausibility import doubt_about, refuse_absurd
from calcdoc.quantities import dimensions
from calcdoc.quantities.dimensions import NUMBER, Dimension, describe
from calcdoc.quantities.units import Amount
from calcdoc.sheet.records import Working

# What `calcdoc.extension` offers to other packages.
__all__ = [
    "Angle",
    "AnyQuantity",
    "Area",
    "Coordinate",
    "Count",
    "Distance",
    "Factor",
    "Force",
    "ForceMagnitude",
    "Length",
    "LineLoad",
    "Moment",
    "Ratio",
    "Strength",
    "Stress",
    "Text",
]

Sign: TypeAlias = Literal["positive", "not negative", "any"]

_NOWHERE = Location("<input>", 1)


def read_quantity(
    data: object,
    reading: Reading,
    key: str,
    dimension: Dimension | None,
    sign: Sign = "any",
    like: str = "",
) -> Working:
    """Works out the formula given for `key`. A `dimension` of None admits any.

    An unusual value for that key, or for the one it is `like`, is noted among the reading's doubts.
    """
    if isinstance(data, Working):
        working = data
    elif isinstance(data, str):
        where = data.locate(0) if isinstance(data, Scalar) else _NOWHERE
        text = " ".join(data.splitlines())
        working = reading.sheet.evaluate(text, reading.dialect, where, dimension)
    else:
        raise InputError(f"'{key}' must be a number or a formula")
    found = working.amount.quantity.dimension
    if dimension is not None and found != dimension:
        if found != NUMBER:
            cause = f"'{key}' must be {describe(dimension)}, and is {describe(found)}"
            doubts = (note.problem for note in working.warnings if note.problem)
            raise InputError(cause, next((f"{p.cause}; {p.hint}" for p in doubts), ""))
        if working.value:
            raise InputError(f"'{key}' has no unit", f"give {describe(dimension)} with its unit")
        zero = Amount.of(0.0, reading.sheet.unit(dimension))
        working = replace(working, amount=zero, formula=None, worked=None)
    if sign == "positive" and working.value <= 0:
        raise InputError(f"'{key}' must be greater than zero")
    if sign == "not negative" and working.value < 0:
        raise InputError(f"'{key}' cannot be negative")
    if working.warnings:  # not every field is entered on a sheet
        reading.doubts.extend(working.warnings)
        working = replace(working, warnings=())
    if working.where:  # it was typed, and does not come from an analysis
        refuse_absurd(key, working)
        if doubt := doubt_about(key, working, like):
            reading.doubts.append(doubt)
    return working


class _Reader(PlainValidator):
    def __get_pydantic_core_schema__(
        self, source_type: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        # Given the field's type, pydantic would spend a second on how to write out a Working.
        return super().__get_pydantic_core_schema__(Any, handler)


def reader(read: Callable[[object, Reading, str], Any], schema: Any = str) -> PlainValidator:
    """A field read by `read(data, reading, key)`, and described to editors as `schema`."""

    def validator(data: object, info: ValidationInfo) -> Any:
        assert isinstance(info.context, Reading)
        return read(data, info.context, (info.field_name or "value").removesuffix("_"))

    return _Reader(validator, json_schema_input_type=schema)


def quantity(
    dimension: Dimension | None, sign: Sign = "any", *, words: tuple[str, ...] = (), like: str = ""
) -> PlainValidator:
    """A numeric field. It also takes any of `words`, and then holds that word."""

    def read(data: object, reading: Reading, key: str) -> Working | str:
        if isinstance(data, str) and data.casefold() in words:
            return data.casefold()
        return read_quantity(data, reading, key, dimension, sign, like)

    kind = "a quantity" if dimension is None else describe(dimension)
    title = " or ".join([kind.removeprefix("an ").removeprefix("a "), *(f"`{w}`" for w in words)])
    return reader(read, described(title))


def described(kind: str) -> object:
    """The schema of a scalar that the reference calls `kind`."""
    return Annotated[str, WithJsonSchema({"type": ["string", "number"], "x-kind": kind})]


def _read_count(data: object, reading: Reading, key: str, *, or_none: bool = False) -> Working:
    working = read_quantity(data, reading, key, NUMBER, "not negative" if or_none else "positive")
    if working.value != round(working.value):
        raise InputError(f"'{key}' must be a whole number")
    most = limits.PIECES if key == "count" else limits.REPEATS
    if working.value > most:
        raise InputError(f"'{key}' cannot be more than {most}")
    return working


def _read_angle(data: object, reading: Reading, key: str) -> Working:
    working = read_quantity(data, reading, key, NUMBER)
    if working.value and not working.amount.unit.is_angle:
        raise InputError(f"'{key}' must be an angle", "write 45°, 0.785 rad or atan(10 %)")
    return working


def _read_text(data: object, reading: Reading, key: str) -> Scalar:
    if not isinstance(data, str):
        raise InputError(f"'{key}' must be text", "start a block with '|', or quote the text")
    return data if isinstance(data, Scalar) else Scalar(data, _NOWHERE)


def read_keys(data: object, reading: Reading, key: str) -> Keys:
    """Reads keys that are validated later, once it is known which model they are for."""
    if not isinstance(data, Keys):
        raise InputError(f"'{key}' takes keys with their values", "write them as {key: value}")
    return data


# Sizes are positive; a Distance or a magnitude may be zero; the rest have a sign.
Length = Annotated[Working, quantity(dimensions.LENGTH, "positive")]
Span = Annotated[Working, quantity(dimensions.LENGTH, "positive", like="span")]
Distance = Annotated[Working, quantity(dimensions.LENGTH, "not negative")]
Coordinate = Annotated[Working, quantity(dimensions.LENGTH)]
Area = Annotated[Working, quantity(dimensions.AREA, "positive")]
Stress = Annotated[Working, quantity(dimensions.STRESS)]
Strength = Annotated[Working, quantity(dimensions.STRESS, "positive")]
Factor = Annotated[Working, quantity(NUMBER, "positive")]
Ratio = Annotated[Working, quantity(NUMBER)]
Force = Annotated[Working, quantity(dimensions.FORCE)]
ForceMagnitude = Annotated[Working, quantity(dimensions.FORCE, "not negative")]
Moment = Annotated[Working, quantity(dimensions.MOMENT)]
LineLoad = Annotated[Working, quantity(dimensions.LINE_LOAD)]
AnyQuantity = Annotated[Working, quantity(None)]
Count = Annotated[Working, reader(_read_count, described("whole number"))]
CountOrNone = Annotated[
    Working, reader(partial(_read_count, or_none=True), described("whole number"))
]
Angle = Annotated[Working, reader(_read_angle, described("angle"))]
# Text that keeps its place, for errors found after validation.
Text = Annotated[Scalar, reader(_read_text, described("text"))]
# Keys that another item or a code validates later.
PassedKeys = Annotated[Keys, reader(read_keys, dict[str, Any])]
