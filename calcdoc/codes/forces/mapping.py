"""`{of: P1.A, V_y: F_x}`: what each key takes of one set, and what no key takes."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from calcdoc.codes.forces.origin import Component, Fate, Forces
from calcdoc.codes.forces.places import ForceSource, PlaceForces
from calcdoc.errors import InputError
from calcdoc.formula.tokens import NAME_PATTERN
from calcdoc.inputs.data import Scalar
from calcdoc.inputs.model import Reading
from calcdoc.quantities.dimensions import FORCE, MOMENT, Dimension
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Working

BARE_NAME = re.compile(rf"(?<![\w.]){NAME_PATTERN}(?![\w.(])")
# A force is a trace up to this share of the greatest one that is taken with it.
_TRACE = 0.01
_TRACE_LEVER = 0.2  # metres, to compare a moment with a force
# A formula that keeps less than the first share of a force drops it. Past the second it takes all.
_LEAST_SHARE, _WHOLE_SHARE = 0.2, 0.9
_LONGEST_LEVER = 3  # metres, of a couple that stands for a moment
_OPPOSITE = {"compression": "tension", "tension": "compression"}


@dataclass(frozen=True)
class Mapped:
    """The formulas that a project `written` for the keys of `model`, on one set of a source."""

    reading: Reading
    source: ForceSource
    acting: PlaceForces
    model: type[Forces]
    written: Mapping[str, object]
    _known: dict[str, Working | None] = field(default_factory=dict)  # by the formula's text

    def keys(self) -> dict[str, object]:
        """Each key's formula, with the whole path of each name of the place."""
        return {key: self._under(formula) for key, formula in self.written.items()}

    def account(self) -> tuple[tuple[str, ...], tuple[Component, ...]]:
        """Gives the components that arrive whole, and those that act and do not."""
        values = self.acting.values
        shares = {symbol: self._share(symbol) for symbol in values if values[symbol]}
        taken = tuple(symbol for symbol, share in shares.items() if share >= _WHOLE_SHARE)
        # A typical joint is made for the greatest forces of all its places.
        peaks = self.acting.peaks
        sizes = [abs(values[s]) for s in taken if self._dimension(s) == FORCE]
        sizes += [peaks[s] for s in ("N_c", self.source.shear) if peaks and self._is_read(s)]
        greatest = max(sizes, default=0)
        left_out = (
            Component(
                symbol,
                self._amount(symbol, values[symbol]),
                self._fate(symbol, share, greatest),
                share,
            )
            for symbol, share in shares.items()
            if symbol not in taken
        )
        return taken, tuple(left_out)

    def fixed_keys(self) -> list[str]:
        """The keys that hold something even with every force of the place at zero."""
        own = {self.source.axial, *self.acting.formulas, *self.source.global_names}
        return [key for key, each in self.written.items() if self._value(self._under(each, own))]

    def completed(self, left_out: tuple[Component, ...]) -> dict[str, object]:
        """The keys, with each component that was left out in the one that fits it."""
        keys = self.keys()
        for symbol in (each.symbol for each in left_out if each.fate == "weighed"):
            key, value = next(self._keys_for(symbol)), self.acting.values[symbol]
            if self._value(keys.get(_OPPOSITE.get(key, ""))):
                key = _OPPOSITE[key]  # as where a flange's force is worked out from the moment
            present = self._value(keys.get(key))
            mixtures = self.source.global_names.keys()
            if present and not self._names_in(key) & {*self.source.spellings(symbol), *mixtures}:
                value = present + math.copysign(value, present)
            keys[key] = Working(self._amount(symbol, abs(value) if key == "V_column" else value))
        return keys

    def _fate(self, symbol: str, share: float, greatest: float) -> Fate:
        lever = _TRACE_LEVER if self._dimension(symbol) == MOMENT else 1
        if symbol == "N_c" and self._is_end_plate:
            return "contact"
        if symbol == self.source.across[2] and self.acting.has_spare_torque:
            return "spare"
        if symbol in self.source.across[1:] and self.source.is_spatial:
            moment = (self.acting.peaks or self.acting.values).get(self.source.moment, 0)
            greatest = max(greatest, abs(moment) / lever)
        if abs(self.acting.values[symbol]) <= _TRACE * greatest * lever:
            return "trace"
        if share >= _LEAST_SHARE:
            return "shared"
        return "weighed" if any(self._keys_for(symbol)) else "no_key"

    def _is_read(self, symbol: str) -> bool:
        return any(self._names_in(key) & self.source.spellings(symbol) for key in self.written)

    @property
    def _is_end_plate(self) -> bool:
        """Whether it is a joint whose bolts are pulled, so that its plies are pressed together."""
        is_bolted = "bolt_tension" in self.model.model_fields
        return is_bolted and not {"bolt_tension", "M_x"}.isdisjoint(self.written)

    def _keys_for(self, symbol: str) -> Iterator[str]:
        """The model's keys that could take a component, from the most likely."""
        keys = self.source.usual_keys.get(symbol) or (self.source.keys_across(self.model)[symbol],)
        if symbol == self.source.shear:
            keys = (*keys, "V_column")
        elif keys == ("T",) and "M_x" in self.written:
            keys = ("T", "M_z")  # a joint that is bent out of its plane is twisted in it
        elif symbol == "N_t" and self._is_end_plate:
            keys = ("bolt_tension",)
        elif symbol == self.source.moment and "M_x" not in self.written:
            is_flat = "bolt_tension" in self.model.model_fields and not self._is_end_plate
            keys = ("M_z",) if is_flat or "M_z" in self.written else keys
        return (key for key in keys if key in self.model.model_fields)

    def _share(self, symbol: str) -> float:
        """How much of a component arrives: by how much the keys change without it."""
        own, size, changes = self.source.spellings(symbol), abs(self.acting.values[symbol]), []
        spelled = (name for each in self.acting.values for name in self.source.spellings(each))
        others = {self.source.axial, *spelled} - own
        for key, formula in self.written.items():
            names = self._names_in(key)
            if isinstance(formula, str) and formula.lstrip("-") in own:
                changes.append(abs(self.acting.values.get(formula.lstrip("-"), size)))
            elif names & own or (key in self._keys_for(symbol) and not names & others):
                whole, less = (self._worked(self._under(formula, zero)) for zero in (set(), own))
                if not (whole and less):
                    return 1  # the formula has an error of its own, or divides by the component
                change = abs(whole.value - less.value)
                if whole.amount.quantity.dimension != self._dimension(symbol):
                    # A moment may become a couple. A force's moment is not that force.
                    change *= _LONGEST_LEVER * (self._dimension(symbol) == MOMENT)
                elif not names & others and abs(whole.value) >= size * (1 - 1e-9):
                    change = size  # a design minimum or an envelope covers it
                changes.append(change)
        return math.hypot(*changes) / size

    def _under(self, formula: object, zero: set[str] | None = None) -> object:
        if not isinstance(formula, Scalar):
            return formula
        origin, sheet = self.acting.origin, self.reading.sheet

        def spelled(match: re.Match[str]) -> str:
            path = f"{origin.source}.{origin.combination}.{origin.place}.{match[0]}"
            text = self.acting.formulas.get(match[0]) or (path if sheet.find(path) else match[0])
            return f"(0*{text})" if zero and match[0] in zero else text

        return Scalar(BARE_NAME.sub(spelled, formula), formula.where)

    def _names_in(self, key: str) -> set[str]:
        formula = self.written.get(key)
        return {n[0] for n in BARE_NAME.finditer(formula)} if isinstance(formula, str) else set()

    def _worked(self, formula: object) -> Working | None:
        if not isinstance(formula, Scalar):
            return formula if isinstance(formula, Working) else None
        if formula not in self._known:
            sheet, self._known[formula] = self.reading.sheet, None
            with suppress(InputError):
                self._known[formula] = sheet.evaluate(formula, self.reading.dialect, formula.where)
        return self._known[formula]

    def _value(self, formula: object) -> float:
        return working.value if (working := self._worked(formula)) else 0

    def _dimension(self, symbol: str) -> Dimension:
        return MOMENT if symbol in (self.source.moment, *self.source.across[1:]) else FORCE

    def _amount(self, symbol: str, value: float) -> Amount:
        return Amount.of(value, self.reading.sheet.unit(self._dimension(symbol)))
