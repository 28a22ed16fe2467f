"""`check: live_load`: the live load of a floor or a rail, by its use."""

from functools import cache
from typing import Annotated, Any

from calcdoc.codes.actions.action import Action, ActionCase, OnRail, Roving, Uniform
from calcdoc.codes.actions.minimums import dispute_if_less
from calcdoc.codes.actions.names import fitting_names, named, named_exactly
from calcdoc.codes.cirsoc101.code import CODE_2005, USE_2025, ed2005, ed2025
from calcdoc.codes.justification import Justification
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.fields import (
    Area,
    Count,
    Factor,
    Text,
    described,
    quantity,
    read_quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import FORCE, STRESS
from calcdoc.sheet import Sheet, Step, Working, clause
from calcdoc.sheet.lookup import LookupTable, look_up

_ANSWERS = {"true": True, "yes": True, "si": True, "sí": True, "false": False, "no": False}
_LOAD: Any = described("stress")
_RAILS = LookupTable.of(
    "4.5.1",
    ("use", "also", "q [kN/m]"),
    (
        ("baranda", "pasamanos", 1),
        ("baranda: vivienda unifamiliar", "pasamanos: vivienda unifamiliar", 0.4),
    ),
    {"use": ""},
)
_NOTES = {
    "least": "El valor de la tabla es un mínimo: rige la carga real si es mayor.",
    "sway": "No se incluyen las fuerzas horizontales de balanceo que pide la Tabla 4.1.",
    "balcony": "Un balcón no lleva menos sobrecarga que el local al que sirve (4.11).",
    "stair": "No se incluye la carga concentrada sobre los escalones.",
    "roof": "En una cubierta a la que solo se sube para mantenerla rige el artículo 4.8.1.",
}


def _read_partitions(data: object, reading: Reading, key: str) -> Working | bool:
    answer = _ANSWERS.get(str(data).casefold())
    return read_quantity(data, reading, key, STRESS, "positive") if answer is None else answer


class LiveLoad(Model):
    use: Text
    """A row of Tabla 4.1, such as `vivienda` or `depósito liviano`, or `baranda` for a rail.
    With `L_o`, any name."""
    L_o: Annotated[Working, quantity(STRESS, "positive")] | None = None
    """The real uniform load. Default: the table's."""
    P: Annotated[Working, quantity(FORCE, "positive")] | None = None
    """The real point load. Default: the table's, if it has one."""
    partitions: Annotated[Working | bool, reader(_read_partitions, bool | _LOAD)] | None = None
    """The load of movable partitions; `true` is 0.75 kN/m². Default: none."""
    A_t: Area | None = None
    """The member's tributary area, summed over its floors. Default: the load is not reduced."""
    K_LL: Factor | None = None
    """4 for a column or, with cantilevers, 3 at an edge and 2 at a corner; 2 for a beam that is
    interior or has no cantilevered slab; otherwise 1. Default: 1."""
    floors: Count | None = None
    """How many the member carries. Default: 1."""
    one_way_slab: bool = False
    """The member is a slab that spans one way, whose load is not reduced."""
    justification: Justification | None = None
    """Why an `L_o`, a `P` or `partitions` less than the code's holds."""


@cache
def _uses() -> LookupTable:
    return LookupTable.read(__package__, "uses.csv", "Tabla 4.1", {"use": ""})


@clause(ed2025("live", "4.3.1"), ed2005("live", "Tabla 4.1"))
def uniform_load(s: Sheet, given: LiveLoad, row: LookupTable | None) -> None:
    """The least uniform load for a use, from Tabla 4.1. Of 2005, only those of dwellings, offices
    and light storage are known."""
    words = "Sobrecarga uniforme"
    if given.L_o:
        s.input("L_o", given.L_o, f"{words}: {given.use}", unit="kN/m2")
    if not row:
        s.note("La sobrecarga es un dato del proyecto.")
    elif given.L_o:
        look_up(s, "L_min", row, "L", "Sobrecarga mínima")
        dispute_if_less(s, "L_o", "L_min", given.justification, "L_o")
    else:
        look_up(s, "L_o", row, "L", words)
    if row and s.code == CODE_2005.id:
        s.note(
            "[[El valor de la edición 2005 se toma de una fuente indirecta; es el de la de "
            "2025.|Se toma el mismo valor que en la edición 2025.]]"
        )
    for trait in _traits(row):
        if trait in _NOTES:
            s.note(_NOTES[trait])


@clause(ed2025("live.reduction", "4.7"))
def reduction(s: Sheet, given: LiveLoad, row: LookupTable | None) -> float:
    """From K_LL·A_t = 37 m², down to 0.5, or 0.4 under several floors. Loads above 5 kN/m² lose
    20 % at most, and only under several floors. Stores, factories, garages, places of assembly and
    one-way slabs lose nothing. Gives the least area for which the factor holds."""
    s.input("A_t", given.A_t, "Área tributaria", unit="m2")
    if s.input("K_LL", given.K_LL, "Factor del elemento (Tabla 4.2)", default="1").value > 4:
        raise InputError("'K_LL' cannot be more than 4", "", given.where("K_LL"))
    floors = s.input("n", given.floors, "Pisos que soporta", default="1").value
    words, is_heavy = "Factor de reducción", s.holds("L_o > 5 kN/m2")
    refusals = {
        "Solo se reduce la sobrecarga de los destinos de la Tabla 4.1.": not row,
        "La sobrecarga de este destino no admite reducción.": "unreduced" in _traits(row),
        "Una sobrecarga de más de {5 kN/m2} no se reduce en un solo piso.": is_heavy and floors < 2,
        "No se reduce en losas armadas en una dirección.": given.one_way_slab and not is_heavy,
    }
    if reason := next((text for text, holds in refusals.items() if holds), ""):
        s.note(reason)
    if reason or not s.decide("K_LL*A_t >= 37 m2", yes="Se reduce", no="No se reduce"):
        s.let("k_r = 1", words)
        return 0
    least = 0.8 if is_heavy else 0.5 if floors < 2 else 0.4
    s.let(f"k_r = min(max(0.25 + 4.57 m/sqrt(K_LL*A_t), {least}), 1)", words, "(4.1)")
    # What takes this load by reference is a beam, whose K_LL is at most 2.
    return s["(4.57 m/(k_r - 0.25))^2/min(K_LL, 2)"] if s["k_r"] < 1 else 0


@clause(ed2025("live.partitions", "4.3.2"))
def partitions(s: Sheet, given: LiveLoad) -> Step | None:
    """Movable partitions add at least 0.75 kN/m², which is not reduced, up to L_o = 4 kN/m²."""
    words = "Tabiques móviles"
    if isinstance(given.partitions, Working):
        step = s.input("L_t", given.partitions, words, unit="kN/m2")
        if s.holds("L_o <= 4 kN/m2"):
            dispute_if_less(s, "L_t", "0.75 kN/m2", given.justification, "partitions")
        return step
    if s.decide("L_o > 4 kN/m2", yes="No se agregan los tabiques", no="Se agregan los tabiques"):
        return None
    return s.let("L_t = 0.75 kN/m2", words)


@clause(ed2025("live.point", "4.4"))
def point_load(s: Sheet, given: LiveLoad, row: LookupTable) -> Step:
    """The table's point load, wherever it is worst, instead of the uniform one."""
    words = "Carga concentrada, en lugar de la uniforme"
    if not given.P:
        return look_up(s, "P", row, "P", words)
    step = s.input("P", given.P, words)
    dispute_if_less(s, "P", f"{row.text('P')} kN", given.justification, "P")
    return step


@clause(ed2025("live.patterns", "4.3.3"))
def patterns(s: Sheet) -> None:
    """The whole load acts on part of the structure where that is worse."""
    s.note("La sobrecarga se aplica solo en parte de la estructura cuando eso es más desfavorable.")


@clause(ed2025("live.rails", "4.5.1"))
def rail_loads(s: Sheet, row: LookupTable) -> None:
    """On a top rail, 1 kN/m (0.4 in a one-family house) or 1 kN, in any direction; on the infill,
    0.25 kN."""
    look_up(s, "q", row, "q", "Carga lineal sobre el pasamanos")
    s.let("P = 1 kN", "Carga concentrada sobre el pasamanos")
    s.let("P_r = 0.25 kN", "Carga horizontal sobre el relleno")
    s.note("Las cargas del pasamanos actúan en cualquier dirección, y de a una.")


def _traits(row: LookupTable | None) -> list[str]:
    return row.text("traits").split() if row else []


def _row_of(s: Sheet, given: LiveLoad) -> LookupTable | None:
    if given.L_o and not fitting_names(_uses(), "use", given.use):
        return None
    otherwise = "give it a name of your own, and its 'L_o'"
    row = _uses().where(use=named(_uses(), "use", given.use, otherwise))
    if s.code != CODE_2005.id or "in_2005" in _traits(row):
        return row
    if given.L_o:
        return None
    cause = f"calcdoc lacks the live load of '{given.use}' in {CODE_2005.name}"
    raise InputError(cause, f"give its 'L_o', {USE_2025}", given.use.where)


def _rail(s: Sheet, given: LiveLoad, name: str) -> None:
    given.refuse(("L_o", "P", "partitions", "A_t", "K_LL", "floors"), "is not for a rail")
    if s.code == CODE_2005.id:
        cause = f"calcdoc lacks the loads on rails of {CODE_2005.name}"
        raise InputError(cause, f"type them, {USE_2025}", given.use.where)
    rail_loads(s, _RAILS.where(use=name))
    cases = (
        ActionCase("Carga lineal", OnRail(s.step("q"), is_point=False), relieved=0),
        ActionCase("Carga concentrada", OnRail(s.step("P"), is_point=True)),
    )
    s.publish(Action("L", s.code, cases))


def _partitions_of(s: Sheet, given: LiveLoad, row: LookupTable | None) -> Step | None:
    if isinstance(given.partitions, Working) and s.code == CODE_2005.id:
        return s.input("L_t", given.partitions, "Tabiques móviles", unit="kN/m2")
    if given.partitions is True and s.code == CODE_2005.id:
        cause = f"calcdoc lacks the load of partitions in {CODE_2005.name}"
        raise InputError(cause, f"type it, {USE_2025}", given.where("partitions"))
    if given.partitions:
        return partitions(s, given)
    text = "No se agrega sobrecarga por tabiques móviles."
    if given.partitions is None and "partitions" in _traits(row):
        hint = "say 'partitions: true', or 'false' if there are none or the dead load has them"
        s.warn(text, Problem("an office usually has partitions", hint, given.use.where))
    elif s.holds("L_o <= 4 kN/m2"):
        s.note(text, "assumption")
    return None


def _live_load(s: Sheet, given: LiveLoad) -> None:
    if rail := named_exactly(_RAILS, "use", given.use):
        return _rail(s, given, rail)
    row, is_2025 = _row_of(s, given), s.code != CODE_2005.id
    uniform_load(s, given, row)
    if not is_2025:
        given.refuse(("A_t",), f"reduces the load, which calcdoc cannot do under {CODE_2005.name}")
    if not given.A_t:
        given.refuse(("K_LL", "floors"), "is for a reduction, which needs 'A_t'")
    area = reduction(s, given, row) if given.A_t else 0
    formula = "k_r*" * bool(given.A_t) + "L_o" + " + L_t" * bool(_partitions_of(s, given, row))
    load = s.let(f"L = {formula} -> kN/m2", "Sobrecarga de diseño")
    cases = [ActionCase("Sobrecarga uniforme", Uniform(load, "plan"), relieved=0)]
    point = None
    if is_2025 and row and row.text("P"):
        point = point_load(s, given, row)
    elif given.P:
        point = s.input("P", given.P, "Carga concentrada, en lugar de la uniforme")
    elif not is_2025:
        s.note("No se aplica una carga concentrada.", "assumption")
    if point:
        cases.append(ActionCase("Sobrecarga concentrada", Roving(point)))
    if is_2025:
        patterns(s)
    is_heavy = s.holds("L_o > 5 kN/m2") or bool(point and s.holds("P > 50 kN"))
    if is_whole := is_heavy or "whole" in _traits(row):
        s.note("Como acción concomitante, esta sobrecarga se toma entera: f_1 = 1.")
    s.publish(Action("L", s.code, tuple(cases), area, is_whole_companion=is_whole))
    return None


LIVE_LOAD = CheckType(
    title="Sobrecarga de uso",
    summary="The uniform live load L and the point load P of a floor, by its use; or a rail's.",
    inputs=LiveLoad,
    run=_live_load,
    example="use: vivienda\n",
    clauses=(uniform_load, reduction, partitions, point_load, patterns, rail_loads),
    verifies=False,
    not_covered=(
        "Forklifts, helipads, vehicle barriers, the sway of stands and point loads on treads.",
        "Under 2005: all but three uses, the reduction, partitions, point loads and rails.",
    ),
)
