"""`check: rain`: the water that stands on a roof whose primary drains are blocked."""

from itertools import pairwise
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc301.editions import of_edition
from calcdoc.codes.cirsoc301.textbook import by_book, note_book
from calcdoc.codes.justification import Justification, justified
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Area, Distance, Length, quantity
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import LENGTH, NUMBER, TIME
from calcdoc.sheet import NotApplicable, Sheet, Step, Unchecked, Working, clause, limit_state, owing
from calcdoc.steel.tables import metres, read_table

_NAME = "Carga de lluvia"
_PONDING = "Acumulación de agua"
_HEAD = "Sobreelevación hidráulica"
_TABLE = "Troglia, Figura 11-3 (ASCE 7-98)"
_SIZES = {
    "pipe": {"diameter": "Diámetro del tubo"},
    "open_scupper": {"width": "Ancho de la gárgola abierta"},
    "closed_scupper": {"width": "Ancho de la gárgola cerrada", "height": "Alto de la gárgola"},
    "free_edge": {},
}
_SYMBOLS = {"diameter": "D", "width": "b", "height": "a"}
# The table's sizes are inches, rounded: 4 in must count as its 102 mm.
_ROUNDING = 0.0005


class Rain(Model):
    drain: Literal["pipe", "open_scupper", "closed_scupper", "free_edge"]
    """The secondary drain."""
    d_s: Distance
    """Depth of water up to its inlet."""
    slope: Annotated[Working, quantity(NUMBER, "not negative")]
    """Of the roof, such as `5 %`."""
    area: Area | None = None
    """Roof area that one secondary drain serves."""
    intensity: Annotated[Working, quantity(LENGTH - TIME, "positive")] | None = None
    """Design rainfall, such as `130 mm/h`."""
    diameter: Length | None = None
    """Of a pipe."""
    width: Length | None = None
    """Of a scupper."""
    height: Length | None = None
    """Of a closed scupper."""
    justification: Justification | None = None
    """Why a roof that slopes under 3 % (in 2005, 3 % too) does not pond, such as the item that
    checks it."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        sizes = _SIZES[self.drain]
        self.refuse((key for key in _SYMBOLS if key not in sizes), f"is not for a {self.drain}")
        for key in ("area", "intensity", *sizes) if sizes else ():
            if getattr(self, key) is None:
                raise InputError(f"'{key}' is missing", f"a {self.drain} needs it")
        if self.slope.value > 1 and not self.slope.amount.unit.text:
            raise InputError(
                "'slope' cannot be more than 100 %", "write it as 5 %", self.slope.where
            )
        return self


def _rating(rain: Rain) -> list[tuple[float, float]]:
    """(flow, head) of the largest tabulated drain that is no larger. Widths are interpolated."""
    size = rain.diameter if rain.drain == "pipe" else rain.width
    assert size
    rows = [
        row for row in read_table("drains", Path(__file__).parent) if row["drain"] == rain.drain
    ]
    if rain.drain == "closed_scupper" and rain.height:
        rows = [row for row in rows if metres(row["height_mm"]) <= rain.height.value + _ROUNDING]
        rows = rows[-2:]
    smaller = [row for row in rows if metres(row["width_mm"]) <= size.value + _ROUNDING]
    if not smaller:
        return []
    low, high = smaller[-1], smaller[-1] if rain.drain == "pipe" else rows[-1]
    narrow, wide = metres(low["width_mm"]), metres(high["width_mm"])
    share = 0 if low is high else max(size.value - narrow, 0) / (wide - narrow)
    return [
        (float(low[head]) + share * (float(high[head]) - float(low[head])), metres(head))
        for head in low
        if head.isdigit() and low[head]
    ]


def _hydraulic_head(s: Sheet, rain: Rain) -> Step | Unchecked:
    if rain.drain == "free_edge":
        return s.let("d_h = 0 mm -> mm", f"{_HEAD}: nula en un borde de libre escurrimiento")
    s.input("A", rain.area, "Área de techo que sirve el desagüe secundario", unit="m2")
    s.input("i", rain.intensity, "Intensidad de la lluvia", unit="mm/h")
    for key, description in _SIZES[rain.drain].items():
        s.input(_SYMBOLS[key], getattr(rain, key), description, unit="mm")
    s.let("Q = 0.278e-6 m3/s*A*i with A in m2, i in mm/h", "Caudal a evacuar", "(11-2)")
    s.note(
        "Troglia imprime el factor 10⁶; la conversión de unidades da 10⁻⁶.",
        "departure",
        is_less_safe=True,
    )
    rating = _rating(rain)
    if not rating:
        return s.unverified(_NAME, "El desagüe es menor que los de la tabla, que no se extrapola.")
    s.note(
        "Entre tamaños de la tabla se interpola el ancho de las gárgolas, y se toman el diámetro "
        "y el alto inmediatos inferiores."
    )
    s.given("Q_max", rating[-1][0], "m3/s", "Mayor caudal tabulado", source=_TABLE)
    if gap := s.gap_unless("Q <= Q_max", _NAME, "El caudal excede la tabla, que no se extrapola."):
        return gap
    if s["Q"] <= rating[0][0]:
        return s.given("d_h", rating[0][1], "mm", f"{_HEAD}: la menor de la tabla", source=_TABLE)
    spans = list(pairwise(rating))
    span = next((pair for pair in spans if s["Q"] <= pair[1][0]), spans[-1])
    for index, side, (flow, head) in zip("12", ("inferior", "superior"), span, strict=True):
        s.given(f"Q_{index}", flow, "m3/s", f"Caudal tabulado {side}", source=_TABLE)
        s.given(f"d_h{index}", head, "mm", "Su sobreelevación", source=_TABLE)
    return s.let("d_h = d_h1 + (d_h2 - d_h1)*(Q - Q_1)/(Q_2 - Q_1) -> mm", _HEAD)


@clause(*by_book("roof.rain", "11.1"))
def rain_load(s: Sheet, rain: Rain) -> None:
    """R from the static and hydraulic heads, without extrapolating. Flags a nearly flat roof."""
    note_book(s, "la carga de lluvia")
    s.input("d_s", rain.d_s, "Altura de agua hasta el desagüe secundario", unit="mm")
    if isinstance(_hydraulic_head(s, rain), Step):
        line = "R = 0.0098 kN/m2*(d_s + d_h) with d_s in mm, d_h in mm -> kN/m2"
        s.let(line, "Carga de lluvia sobre el techo sin deformar", "(11-1)")
    with owing(s, _check_slope):
        _check_slope(s, rain)


@limit_state(_PONDING)
def _check_slope(s: Sheet, rain: Rain) -> Unchecked | NotApplicable:
    s.input("p", rain.slope, "Pendiente del techo")
    slope = "tan(p)" if rain.slope.amount.unit.is_angle else "p"
    drains = f"{slope} {of_edition(s, '>', '>=')} 3 %"
    if s.decide(drains, yes="El agua escurre", no="El agua puede acumularse"):
        return NotApplicable("The water runs off.")
    gap = "Un techo casi plano requiere verificar su rigidez[[ (`ponding`, en la edición 2018)]]."
    return justified(s, _PONDING, gap, rain.justification, state="ponding")


RAIN = CheckType(
    title=_NAME,
    summary="The nominal rain load R on a roof whose primary drains are blocked.",
    inputs=Rain,
    run=rain_load,
    example="""\
area: 400 m2
intensity: 130 mm/h
drain: pipe
diameter: 152 mm
d_s: 50 mm
slope: 5 %
""",
    clauses=(rain_load,),
    verifies=False,
    not_covered=(
        "The water that the roof's deflection adds: that is `ponding`.",
        "Drains and flows outside the table.",
    ),
)
