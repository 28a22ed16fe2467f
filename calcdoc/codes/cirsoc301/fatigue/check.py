"""`check: fatigue`: one detail under a constant stress range."""

import math
from collections.abc import Iterator
from typing import Self

from pydantic import model_validator

from calcdoc.codes.amounts import resized, size_of
from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.fatigue import details, ranges
from calcdoc.codes.cirsoc301.fatigue.rivals import FROM_ZERO
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.justification import Justification, disputed
from calcdoc.codes.members.fatigue_input import StressedDetail
from calcdoc.codes.pieces.bolt_input import Size
from calcdoc.codes.pieces.steel_input import SteelInput, SteelStrengths
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs.fields import ForceMagnitude, Length
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import STRESS
from calcdoc.sheet import Answer, Check, Sheet, clauses_in, limit_state, owing
from calcdoc.sheet.figures import Axis, Curve, Label, Plot
from calcdoc.steel.grades import Product

_MILD = (
    "El pretensado completo es de los bulones de alta resistencia, y este acero no lo es. Sin "
    "pretensado, el rango de {f_max - f_min} supera el de diseño."
)


class CycledBolt(Model):
    size: Size
    """`M20`, `20 mm`, `3/4 in` or `1 1/8 in`."""
    pitch: Length
    """Of the thread."""
    T_max: ForceMagnitude
    """Greatest service tension on one bolt, prying included."""
    T_min: ForceMagnitude | None = None
    """Least service tension. Default: 0."""
    pretensioned: bool = False
    """Fully pretensioned, and gripping steel alone."""


class Fatigue(StressedDetail):
    steel: SteelInput
    """Its yield stress limits the service stress."""
    bolt: CycledBolt | None = None
    """Instead of the stresses, for detail 8.5."""
    justification: Justification | None = None
    """The reason for a very fine `pitch`, a `pretensioned` mild steel, a `T_min` that equals
    `T_max`, or a `steel_strength`."""

    @model_validator(mode="after")
    def _has_stresses(self) -> Self:
        self.require_stresses_or("bolt")
        return self


def check_fatigue(s: Sheet, item: Fatigue) -> None:
    kind = f"Detalle {item.number}" if item.detail else f"Categoría {str(item.category).upper()}"
    s.subject = f"{kind}, {item.steel.name}"
    s.heading("Detalle y ciclos")
    thickness = item.bolt.size.diameter if item.bolt else 0.0
    if item.t or not (item.bolt or isinstance(item.steel.steel, SteelStrengths)):
        size = details.Size(item.t, "Espesor de la pieza", default="16 mm")
        thickness = s.once(details.enter_size, "t", size).value
    materials.strengths(s, item.steel, thickness, Product.PLATE)
    with owing(s, _check_detail):
        _check_detail(s, item)


@limit_state("Fatiga")
def _check_detail(s: Sheet, item: Fatigue) -> ranges.RangeChecks | Answer:
    category = ranges.category_to_check(s, item)
    if not isinstance(category, str):
        return category
    s.heading("Rango de tensión")
    if item.bolt:
        if category != details.BOLT:
            raise InputError("'bolt' goes with detail 8.5", "", item.where("bolt"))
        _enter_bolt(s, item.bolt)
    else:
        ranges.enter_stresses(s, item)
    checks = ranges.check_range(s, item, category)
    if isinstance(checks.range, Check):
        s.figure("Rango de tensión de diseño según el número de ciclos", _curve(s, item, category))
        is_relieved = item.bolt and item.bolt.pretensioned and s.holds("f_max - f_min > F_SR")
        if is_relieved and s.holds("F_y < 550 MPa"):
            disputed(s, "Pretensado del bulón", _MILD, item.justification, state="pretensioned")
    return checks


def _enter_bolt(s: Sheet, bolt: CycledBolt) -> None:
    s.given("d_b", bolt.size.diameter, "mm", "Diámetro nominal", source=f"Rosca {bolt.size.name}")
    s.input("P", bolt.pitch, "Paso de la rosca", unit="mm")
    if s.holds("P > d_b/2"):
        raise InputError("'pitch' is more than half the diameter", "", bolt.where("pitch"))
    s.input("T_max", bolt.T_max, "Tracción máxima de servicio")
    s.input("T_min", bolt.T_min, "Tracción mínima de servicio", default="0 kN")
    if s.holds("T_min > T_max"):
        raise InputError("'T_min' cannot be more than 'T_max'", "", bolt.where("T_min"))
    ranges.thread_stresses(s, bolt.pretensioned)


def _curve(s: Sheet, item: Fatigue, category: str) -> Plot:
    here = math.log10(s["N"])
    first, last = math.log10(2e4), max(8.0, here + 0.3)
    points = []
    for exponent in (first + (last - first) * step / 24 for step in range(25)):
        scratch = Sheet(code=s.code)
        scratch.given("N", 10**exponent, source="")
        for name in ("f_max", "f_min", "F_y"):
            scratch.given(name, s[name], STRESS, source="")
        ranges.check_range(scratch, item, category)
        points.append((exponent, scratch["F_SR"]))
    return Plot(
        Axis("Logaritmo decimal de N"),
        Axis("Rango de tensión", s.unit(STRESS)),
        (Curve(tuple(points), f"Categoría {category}"),),
        (Label((here, s["Delta_f"]), "Delta_f", "left"),),
    )


def _rivals(item: Fatigue) -> Iterator[Rival[Fatigue]]:
    yield from named_steels(item)
    if (bolt := item.bolt) and size_of(bolt.T_min) == bolt.T_max.value > 0:
        slack = bolt.model_copy(update={"T_min": None})
        yield Rival("T_min", FROM_ZERO, item.model_copy(update={"bolt": slack}))
    if bolt and bolt.pitch.value < 0.99 * bolt.size.diameter / 20:
        coarse = bolt.model_copy(update={"pitch": resized(bolt.pitch, bolt.size.diameter / 8)})
        words = "Con un paso grueso, de un octavo del diámetro"
        yield Rival("pitch", words, item.model_copy(update={"bolt": coarse}))


FATIGUE = CheckType(
    title="Fatiga",
    summary="A welded, bolted or plain detail under a constant range of service stress.",
    inputs=Fatigue,
    run=check_fatigue,
    rivals=_rivals,
    example="""\
detail: 5.7
steel: F-24
t: 12 mm
f_max: 85 MPa
f_min: -25 MPa
cycles_per_day: 80
years: 25
""",
    clauses=clauses_in(details, ranges),
    not_covered=("Variable amplitude, corrosive atmospheres, and temperatures above 150 °C.",),
)
