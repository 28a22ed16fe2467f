"""`check: roof_load`: the live load of a roof that is reached only for maintenance."""

from typing import Annotated

from calcdoc.codes.actions.action import Action, ActionCase, Roving, Uniform
from calcdoc.codes.actions.building import enter_building
from calcdoc.codes.actions.roof_keys import SlopedRoof
from calcdoc.codes.cirsoc101.code import CODE_2005, USE_2025, ed2005, ed2025
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Area, quantity
from calcdoc.quantities.dimensions import FORCE, STRESS
from calcdoc.sheet import Sheet, Working, clause

_LOAD = "Sobrecarga de cubierta, en proyección horizontal"
_LIGHT = 500.0  # N/m²
_BY_AREA, _BY_SLOPE = "Factor por área tributaria", "Factor por pendiente"


class RoofLoad(SlopedRoof):
    weight: Annotated[Working, quantity(STRESS, "positive")] | None = None
    """Of the cladding and its structure. The 2025 edition needs it: up to 0.5 kN/m² is light."""
    A_t: Area | None = None
    """The member's tributary area. Default: the load is not reduced for it."""
    hung_load: bool = False
    """The member is a truss or a main beam over a factory, a store or a workshop, from which
    9 kN may hang."""
    P: Annotated[Working, quantity(FORCE, "positive")] | None = None
    """A point load, which counts if it exceeds the code's."""


@clause(ed2025("roof.light", "4.8.1(b)"))
def light_roof(s: Sheet, given: RoofLoad, is_arched: bool) -> float:
    """Up to 0.5 kN/m² of weight: 0.45·R_1·R_2, from 0.203 to 0.765 kN/m²."""
    area = _by_area(s, given, "1.125 - 0.00625*A_t/(1 m2)", 20, 60, 0.75)
    if is_arched:
        s.let("p = 200*f/b", "Pendiente equivalente, en porcentaje")
    s.let("R_2 = 1.70 if p < 3 else max(1.04 - 0.008*p, 0.60)", _BY_SLOPE)
    s.let("L_r = max(0.45 kN/m2*R_1*R_2, 0.203 kN/m2) -> kN/m2", _LOAD, "(4.8.b)")
    return area


@clause(ed2025("roof.heavy", "4.8.1(a)"), ed2005("roof", "4.9.1"))
def heavy_roof(s: Sheet, given: RoofLoad, is_arched: bool) -> float:
    """0.96·R_1·R_2, from 0.58 to 0.96 kN/m². In 2005 it holds for every roof."""
    is_2005 = s.code == CODE_2005.id
    small, large = (19, 56) if is_2005 else (20, 60)
    area = _by_area(s, given, "1.2 - 0.01076*A_t/(1 m2)", small, large, 0.6)
    if is_2005 and given.A_t and small <= given.A_t.value <= large:
        s.note("Entre {19 m2} y {56 m2}, R_1 sigue la expresión de la edición 2025.")
    s.let("F = 32*f/b" if is_arched else "F = 0.12*p", "Parámetro de la pendiente")
    s.let("R_2 = min(max(1.2 - 0.05*F, 0.6), 1)", _BY_SLOPE)
    equation = "" if is_2005 else "(4.8.a)"
    s.let("L_r = max(0.96 kN/m2*R_1*R_2, 0.58 kN/m2) -> kN/m2", _LOAD, equation)
    return area


@clause(ed2025("live.point", "4.4"))
def roof_point_load(s: Sheet, given: RoofLoad) -> None:
    """On any member of a roof, 1.40 kN; on the trusses of factories and stores, 9 kN. Neither acts
    with the uniform load."""
    least = "9 kN" if given.hung_load else "1.40 kN"
    if given.P:
        s.input("P_d", given.P, "Carga concentrada del proyecto")
    words = "Carga suspendida" if given.hung_load else "Carga concentrada de mantenimiento"
    formula = f"max(P_d, {least})" if given.P else least
    s.let(f"P = {formula}", f"{words}, en lugar de la uniforme", "Tabla 4.1")
    if not given.hung_load:
        text = "No es un elemento principal sobre una fábrica o un depósito: no lleva los {9 kN}."
        s.note(text, "assumption")


def _by_area(s: Sheet, given: RoofLoad, line: str, small: int, large: int, least: float) -> float:
    """Enters R_1, and gives the least area for which it holds."""
    if not given.A_t:
        s.input("R_1", None, _BY_AREA, default="1")
        return 0
    s.input("A_t", given.A_t, "Área tributaria", unit="m2")
    formula = f"1 if A_t < {small} m2 else {least} if A_t > {large} m2 else {line}"
    return min(given.A_t.value, large) if s.let(f"R_1 = {formula}", _BY_AREA).value < 1 else 0


def _enter_slope(s: Sheet, given: RoofLoad) -> bool:
    """Enters p in percent or, for an arched roof, f and b. Gives whether it is arched."""
    words = "Pendiente, en porcentaje"
    if given.building:
        if enter_building(s, given.building).roof == "arched":
            return True
        s.let("p = 100*tan(theta)" if s["theta"] >= 0 else "p = -100*tan(theta)", words)
    elif given.slope and given.slope.amount.unit.is_angle:
        s.input("theta", given.slope, "Pendiente de la cubierta", unit="°")
        s.let("p = 100*tan(theta)", words)
    else:
        s.input("i", given.slope, "Pendiente de la cubierta")
        s.let("p = i/(1 %)", words)
    return False


def _is_light(s: Sheet, given: RoofLoad) -> bool:
    if not given.weight:
        hint = "give that of the cladding and its structure: up to 0.5 kN/m2, the roof is light"
        raise InputError("'weight' is missing", hint, given.where())
    s.input("g", given.weight, "Peso de la cubierta con su estructura", unit="kN/m2")
    return s.decide("g <= 0.5 kN/m2", yes="Cubierta liviana", no="Cubierta pesada")


def _least_slope(p: float, *, is_light: bool) -> float:
    """The flattest slope on which R_2 is at most 3 % greater. R_2 falls from `first` to `last`."""
    first, last = (3, 55) if is_light else (100 / 3, 100)
    return 0 if p < first else max(min(p, last) - 2, 3) / 100


def _roof_load(s: Sheet, given: RoofLoad) -> None:
    is_arched, is_2025 = _enter_slope(s, given), s.code != CODE_2005.id
    is_light = is_2025 and _is_light(s, given)
    area = (light_roof if is_light else heavy_roof)(s, given, is_arched)
    slope = 0 if is_arched else _least_slope(s["p"], is_light=is_light)
    cases = [ActionCase("Sobrecarga de cubierta", Uniform(s.step("L_r"), "plan"), relieved=0)]
    if is_2025:
        roof_point_load(s, given)
    elif given.hung_load:
        cause = f"calcdoc lacks the point loads of {CODE_2005.name}"
        raise InputError(cause, f"give 'P' instead, {USE_2025}", given.where("hung_load"))
    elif given.P:
        s.input("P", given.P, "Carga concentrada, en lugar de la uniforme")
    else:
        s.note("No se aplica una carga concentrada.", "assumption")
    if is_2025 or given.P:
        cases.append(ActionCase("Carga concentrada en la cubierta", Roving(s.step("P"))))
    limit = _LIGHT * is_light
    s.publish(Action("Lr", s.code, tuple(cases), area, least_slope=slope, light_up_to=limit))


ROOF_LOAD = CheckType(
    title="Sobrecarga de cubierta",
    summary="The live load L_r on plan, and the point load P, of a roof that is only maintained.",
    inputs=RoofLoad,
    run=_roof_load,
    example="slope: 10°\nweight: 0.25 kN/m2\nA_t: 30 m2\n",
    clauses=(light_roof, heavy_roof, roof_point_load),
    verifies=False,
    not_covered=(
        "The lighter load that 4.8.1(a) allows on precast roofs.",
        "Under 2005: point loads, unless `P` is given.",
    ),
)
