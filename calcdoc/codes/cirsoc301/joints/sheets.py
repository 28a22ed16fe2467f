"""Habits that the joint checks share on their sheets."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Self, TypeVar

from pydantic import model_validator

from calcdoc.errors import InputError, Location
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.inputs.fields import ForceMagnitude
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.numbers import BUILT_IN
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.systems import SI, UnitSystem
from calcdoc.quantities.units import Amount
from calcdoc.sheet.records import Working
from calcdoc.sheet.sheet import Sheet

M = TypeVar("M", bound=Model)

_SHOP_UNITS = UnitSystem(("kN", "mm", "MPa", "cm3", "cm4", "kN/cm"))


class ForceSet(Model):
    def has(self, force: str) -> bool:
        """Whether that force is given, and is not zero."""
        return bool(size_of(getattr(self, force)))


class AxialForces(ForceSet):
    tension: ForceMagnitude | None = None
    compression: ForceMagnitude | None = None

    @model_validator(mode="after")
    def _one_axial_force(self) -> Self:
        if self.has("compression") and self.has("tension"):
            hint = "give each in a combination of its own"
            raise InputError("a set of forces has both compression and tension", hint)
        return self


class Loaded:
    """For a joint whose `forces` are one set for each combination."""

    def carries(self: Any, *forces: str) -> bool:
        """Whether any combination has any of these forces."""
        return any(one.has(force) for one in self.forces.values() for force in forces)


def size_of(working: Working | None) -> float:
    return working.value if working else 0.0


def use_millimetres(s: Sheet) -> None:
    """A joint is drawn and made in mm, unless the project imposes its own units."""
    if s.units == SI:
        s.units = _SHOP_UNITS


def trial(s: Sheet) -> Sheet:
    """A scratch sheet that sees the names of `s`, to find which case governs."""
    return Sheet(code=s.code, units=s.units, outer=s.scope)


def working_of(s: Sheet, formula: str) -> Working:
    """A formula of this sheet, as an input for another clause or joint."""
    return trial(s).let(f"derived = {formula}").working


def length_of(metres: float) -> Working:
    """A length from the geometry, as an input."""
    return Working(Amount.of(metres, read_unit("mm")))


def derive(s: Sheet, model: type[M], source: Model, **values: object) -> M:
    """The input of an inner joint: the keys that `source` shares with it, and then `values`."""
    shared = {key: value for key, value in source if key in model.model_fields}
    where = source.where() or Location("<input>", 1)
    pairs: list[Any] = [
        (Scalar(key, source.where(key) or where), value)
        for key, value in (shared | values).items()
        if value is not None
    ]
    return validate(model, Keys(pairs, where), Reading(s, BUILT_IN))


@contextmanager
def resumed(s: Sheet, earlier: Sheet, name: str, title: str) -> Iterator[Sheet]:
    """A part that also sees what an earlier one defined: a plate's data, in a combination."""
    with s.part(name, title) as part:
        part.scope.steps.update(earlier.scope.steps)
        yield part


def enter_forces(s: Sheet, forces: ForceSet, names: Mapping[str, tuple[str, str]]) -> None:
    """Enters the forces that are not zero. `names` gives each key its symbol and description."""
    for key, (name, description) in names.items():
        if forces.has(key):
            s.input(name, getattr(forces, key), description)


def known(s: Sheet, *terms: str) -> list[str]:
    """Those of the terms whose first name is defined: `-M_u*y` counts if M_u is."""
    return [term for term in terms if _first_name(term) in s]


def added(s: Sheet, *terms: str) -> str:
    """The sum of the `known` terms, or nothing."""
    return " + ".join(known(s, *terms)).replace("+ -", "- ")


def resultant(s: Sheet, *components: str) -> str:
    """The size of the vector of the `known` components, or nothing."""
    present = known(s, *components)
    if len(present) > 1:
        return f"sqrt({' + '.join(f'{name}^2' for name in present)})"
    return "".join(name if s[name] >= 0 else f"abs({name})" for name in present)


def cover_gap(s: Sheet, justification: str, name: str, reason: str) -> None:
    """A state for which the code has no rule: the engineer's written reason, or unverified."""
    if not justification:
        s.unverified(name, f"{reason} Puede fundarse con `justification`.")
        return
    words = " ".join(justification.split()).translate(str.maketrans("{}", "()"))
    s.note(f"{name}: no se calcula aquí. Justificación del proyectista: {words}", "departure")


def _first_name(term: str) -> str:
    return term.lstrip("-(").replace("/", "*").replace(" ", "*").split("*")[0]
