"""Units: products of symbols whose sizes Pint knows."""

import math
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import (
    MAX_EXPONENT,
    NUMBER,
    Dimension,
    Exponents,
    Quantity,
    pack,
    raised,
)

if TYPE_CHECKING:
    from pint import UnitRegistry

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
FROM_SUPERSCRIPTS = str.maketrans(SUPERSCRIPTS, "0123456789-")
TO_SUPERSCRIPTS = str.maketrans("0123456789-−", SUPERSCRIPTS + "⁻")
_new_tuple = tuple.__new__
_PINT_NAMES = {"in": "inch", "°C": "degC", "%": "percent"}


class Term(NamedTuple):
    """One factor of a unit. `symbol` is unambiguous (kgf); `label` is what a page shows (kg)."""

    symbol: str
    power: float
    label: str


@dataclass(frozen=True, slots=True)
class Unit:
    terms: tuple[Term, ...]
    factor: float = field(compare=False)
    dimension: Dimension = field(compare=False)
    text: str = field(compare=False)  # in the formula language: kN*m, kN/m^2, MPa^-2

    @property
    def is_angle(self) -> bool:
        return len(self.terms) == 1 and self.terms[0][:2] in (("deg", 1), ("rad", 1))

    @property
    def label(self) -> str:
        """The unit as it is printed: kN·m, kN/m², MPa⁻²."""
        above = "·".join(_power_label(t.label, t.power) for t in self.terms if t.power > 0)
        if not above:
            return "·".join(_power_label(t.label, t.power) for t in self.terms)
        below = [_power_label(t.label, -t.power) for t in self.terms if t.power < 0]
        if len(below) > 1:
            return f"{above}/({'·'.join(below)})"
        return "/".join([above, *below])


NO_UNIT = Unit((), 1.0, NUMBER, "")


class Amount(NamedTuple):
    """A quantity with the unit it is shown in and, if someone typed it, the digits typed."""

    quantity: Quantity
    unit: Unit = NO_UNIT
    typed: str | None = None

    @classmethod
    def of(cls, si_value: float, unit: Unit = NO_UNIT) -> "Amount":
        # Every result comes through here, and a named tuple's own constructor takes twice as long.
        return _new_tuple(cls, (_new_tuple(Quantity, (si_value, unit.dimension)), unit, None))

    @classmethod
    def written(cls, digits: str, unit: Unit = NO_UNIT) -> "Amount":
        quantity = _new_tuple(Quantity, (float(digits) * unit.factor, unit.dimension))
        return _new_tuple(cls, (quantity, unit, digits))

    @property
    def magnitude(self) -> float:
        """The number that goes with `unit`."""
        return float(self.typed) if self.typed else self.quantity.value / self.unit.factor

    def to(self, unit: Unit) -> "Amount":
        return self if unit == self.unit else Amount.of(self.quantity.value, unit)


@cache
def compose(*terms: Term) -> Unit:
    factor, dimension = 1.0, NUMBER
    for term in terms:
        size = measure(term.symbol)
        dimension += raised(size.dimension, term.power)
        if abs(term.power) > MAX_EXPONENT:
            raise InputError(f"a unit's power is above {MAX_EXPONENT}")
        try:
            factor *= size.value**term.power
        except OverflowError:
            factor = math.inf
    if not 1e-200 < factor < 1e200:
        raise InputError("the unit's powers are too high")
    kept = tuple(term for term in terms if term.power)
    return Unit(kept, factor, dimension, _text(kept))


@cache
def measure(symbol: str) -> Quantity:
    """The size of one unit symbol."""
    size = _registry().Quantity(1.0, _PINT_NAMES.get(symbol, symbol)).to_root_units()
    powers = [size.dimensionality.get(f"[{name}]", 0).real for name in Exponents._fields]
    return Quantity(float(size.magnitude), pack(Exponents(*map(float, powers))))


@cache
def _registry() -> "UnitRegistry[float]":
    from pint import UnitRegistry

    return UnitRegistry(str(Path(__file__).with_name("units.txt")))


def _text(terms: tuple[Term, ...]) -> str:
    above = [_power_text(t.symbol, t.power) for t in terms if t.power > 0]
    if not above:
        return "*".join(_power_text(t.symbol, t.power) for t in terms)
    below = [_power_text(t.symbol, -t.power) for t in terms if t.power < 0]
    return "/".join(["*".join(above), *below])


def _power_text(symbol: str, power: float) -> str:
    return symbol if power == 1 else f"{symbol}^{power:.12g}"


def _power_label(label: str, power: float) -> str:
    if power == 1:
        return label
    if power == round(power):
        return label + str(round(power)).translate(TO_SUPERSCRIPTS)
    return f"{label}^{power:.3g}"
