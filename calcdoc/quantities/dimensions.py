"""Physical dimensions, packed in one integer so that a product of quantities adds them."""

from functools import cache
from typing import NamedTuple, TypeAlias

from calcdoc.errors import InputError

Dimension: TypeAlias = int

_PARTS = 60  # exponents are sixtieths: halves, thirds, quarters, fifths and sixths are exact
_FIELD = 1 << 40
MAX_EXPONENT = 60

NUMBER = 0
FORCE = _PARTS
LENGTH = _PARTS * _FIELD
TIME = _PARTS * _FIELD**2
TEMPERATURE = _PARTS * _FIELD**3
AREA = 2 * LENGTH
MOMENT = FORCE + LENGTH
LINE_LOAD = FORCE - LENGTH
STRESS = FORCE - AREA
UNIT_WEIGHT = FORCE - 3 * LENGTH
MASS = FORCE + 2 * TIME - LENGTH

_NAMES = {
    NUMBER: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    AREA: "an area",
    MOMENT: "a moment",
    LINE_LOAD: "a force per length",
    STRESS: "a stress",
    UNIT_WEIGHT: "a force per volume",
    MASS: "a mass",
}


class Quantity(NamedTuple):
    """A value in newtons, metres, seconds and degrees Celsius."""

    value: float
    dimension: Dimension = NUMBER


class Exponents(NamedTuple):
    force: float
    length: float
    time: float
    temperature: float


@cache
def unpack(dimension: Dimension) -> Exponents:
    parts = []
    for _ in Exponents._fields:
        part = (dimension + _FIELD // 2) % _FIELD - _FIELD // 2
        parts.append(part / _PARTS)
        dimension = (dimension - part) // _FIELD
    return Exponents(*parts)


def pack(exponents: Exponents) -> Dimension:
    dimension = 0
    for position, exponent in enumerate(exponents):
        if abs(exponent) > MAX_EXPONENT:
            raise InputError(f"a unit's power is above {MAX_EXPONENT}")
        parts = exponent * _PARTS
        if abs(parts - round(parts)) > 1e-9:
            raise InputError(
                f"a unit cannot be raised to the power {exponent:g}",
                "if the formula is empirical, state its units: 'with t in mm'",
            )
        dimension += round(parts) * _FIELD**position
    return dimension


@cache
def raised(dimension: Dimension, power: float) -> Dimension:
    return pack(Exponents(*(exponent * power for exponent in unpack(dimension))))


def describe(dimension: Dimension) -> str:
    """The dimension in the words of an error message."""
    if dimension in _NAMES:
        return _NAMES[dimension]
    powers = unpack(dimension)._asdict().items()
    return " × ".join(name if p == 1 else f"{name}^{p:g}" for name, p in powers if p)
