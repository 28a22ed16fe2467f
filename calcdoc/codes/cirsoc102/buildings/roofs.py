"""The external pressures on the roof of a building with walls, for the wind along one axis."""

import math
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from calcdoc.codes.actions.building import Building
from calcdoc.codes.cirsoc102.buildings.inputs import WindOnBuilding
from calcdoc.codes.cirsoc102.code import ed2005, ed2025, is_2025
from calcdoc.codes.cirsoc102.tables import chosen, table
from calcdoc.codes.justification import disputed
from calcdoc.errors import InputError
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.sheet.lookup import Along, LookupTable, interpolate


class Strip(NamedTuple):
    """A pressure up to the distance `end` from the windward wall, from the last strip's end."""

    p: Step
    end: float = math.inf


Pattern: TypeAlias = list[Strip]


class Roofs(NamedTuple):
    """The alternative patterns for the wind along the axis, and against it if those differ."""

    patterns: list[Pattern]
    against: list[Pattern] | None = None


_FIGURE = "Figura 2.4-1", "Figura 3"
_RATIO = Along("h_over_L", "rho", held="both")
_STRIPS = (("0", "h/2"), ("h/2", "h"), ("h", "2*h"), ("2*h", ""))


def roof_pressures(s: Sheet, keys: WindOnBuilding, building: Building, is_across: bool) -> Roofs:
    if building.roof == "arched":
        if not is_across:
            return arch_along(s, keys)
        return arch_2025(s) if is_2025(s) else arch_2005(s, keys)
    s.let("rho = h/L", "Relación entre la altura y la profundidad")
    if is_across and s.holds("theta >= 10°"):
        return slopes(s, keys, building)
    return strips(s, keys)


def _pressure(s: Sheet, coefficient: Step) -> Step:
    name = coefficient.name.replace("C_p_", "p_")
    return s.let(f"{name} = q_h*G*{coefficient.name} -> N/m2", coefficient.description)


def _reduced(s: Sheet, keys: WindOnBuilding, rows: LookupTable) -> LookupTable:
    """The table with its -1.3 reduced for the loaded area, before any interpolation."""
    if not keys.loaded_area:
        return rows
    s.input("A_c", keys.loaded_area, "Área de cubierta cargada", unit="m2")
    factors = LookupTable.of(rows.name, ("A [m2]", "R"), ((10, 1), (25, 0.9), (100, 0.8)))
    interpolate(s, "R_A", factors, "R", "Reducción por área", Along("A", "A_c", held="both"))
    cell = Amount.written(f"{s.let('C_p_A = -1.3*R_A', 'Coeficiente reducido').value:.5g}")
    peak = Amount.written("-1.3")
    cells = tuple(tuple(cell if each == peak else each for each in row) for row in rows.rows)
    return replace(rows, rows=cells)


@clause(ed2025("roof.sloped", "2.4.1"), ed2005("building", "5.12"))
def slopes(s: Sheet, keys: WindOnBuilding, building: Building) -> Roofs:
    """From 10°, with the wind across the ridge, the windward slope has two values and the leeward
    one has one. A monoslope is wholly one or the other. Values of unlike sign are not mixed."""
    rows = _reduced(s, keys, table(s, "roof_slopes", *_FIGURE))
    along = _RATIO, Along("angle", "theta", held="above")
    positive = interpolate(s.scratch(), "C", rows, "second_positive", "", *along).value
    second = "second" if is_2025(s) and positive <= 0 else "second_positive"
    coefficients = [
        interpolate(s, name, rows, column, words, *along)
        for name, column, words in (
            ("C_p_cb1", "first", "Faldón a barlovento, valor 1"),
            ("C_p_cb2", second, "Faldón a barlovento, valor 2"),
            ("C_p_cs", "leeward", "Faldón a sotavento"),
        )
    ]
    *windward, leeward = (_pressure(s, each) for each in coefficients)
    if building.roof == "monoslope":
        return Roofs([[Strip(p)] for p in windward], [[Strip(leeward)]])
    return Roofs([[Strip(p, s["L/2"]), Strip(leeward)] for p in windward])


@clause(ed2025("roof.strips", "2.4.1"), ed2005("building", "5.12"))
def strips(s: Sheet, keys: WindOnBuilding) -> Roofs:
    """Under 10°, or with the wind along the ridge, C_p goes by strips from the windward edge. A
    second case has -0.18 all over, or 0 under 2005."""
    rows, found = _reduced(s, keys, table(s, "roof_strips", *_FIGURE)), []
    for n, (start, end) in enumerate(_STRIPS, start=1):
        if n == 1 or s.holds(f"{start} < L"):
            is_last = not end or s.holds(f"{end} >= L")
            reach = f"de {start} {'al borde' if is_last else f'a {end}'}".replace("*", "")
            words = f"Cubierta, valor 1, {reach}"
            step = interpolate(s, f"C_p_{n}", chosen(rows, strip=n), "first", words, _RATIO)
            found.append((step, math.inf if is_last else s[end]))
    second = s.let(f"C_p_c2 = {-0.18 if is_2025(s) else 0}", "Cubierta, valor 2")
    first = [Strip(_pressure(s, step), end) for step, end in found]
    return Roofs([first, [Strip(_pressure(s, second))]])


@clause(ed2025("roof.arched", "Figura 2.4-3"))
def arch_2025(s: Sheet) -> Roofs:
    """An arched roof by thirds of its span, with a second case of pressure next to the windward
    eave. With the wind along its axis, the worst zone's suction covers it all."""
    s.let("r = f/b", "Relación entre flecha y luz")
    lines = (
        ("C_p_cb1 = min(max(-1.65 + 4.5*r, -1.2), -0.3)", "Tercio a barlovento, valor 1"),
        ("C_p_cb2 = 0.105 + 1.39*r", "Sexto junto al alero a barlovento, valor 2"),
        ("C_p_cc = -0.75", "Tercio central"),
        ("C_p_cs = -0.5", "Tercio a sotavento"),
    )
    first, second, centre, leeward = [_pressure(s, c) for c in [s.let(*line) for line in lines]]
    pattern = [Strip(first, s["L/3"]), Strip(centre, s["2*L/3"]), Strip(leeward)]
    return Roofs([pattern, [Strip(second, s["L/6"]), *pattern]])


@clause(ed2005("roof.arched", "Tabla 8"))
def arch_2005(s: Sheet, keys: WindOnBuilding) -> Roofs:
    """An arched roof by a quarter, a half and a quarter of its span, on walls or on the ground."""
    s.let("r = f/b", "Relación entre flecha y luz")
    formulas = ["2.75*r - 0.7"]
    if keys.springing == "ground":
        if s.holds("h_e > f/5"):
            cause = (
                "an arch that springs from the ground has 'eaves' of at most a fifth of its rise"
            )
            raise InputError(cause, "remove 'springing'", keys.where("springing"))
        formulas = ["1.4*r"]
    elif s.holds("r < 0.3"):
        formulas = ["-0.9"] if s.holds("r < 0.2") else ["6*r - 2.1", "1.5*r - 0.3"]
    lines = [
        (f"C_p_cb{n} = {formula}", "Cuarto a barlovento" + f", valor {n}" * (len(formulas) > 1))
        for n, formula in enumerate(formulas, start=1)
    ]
    lines += [("C_p_cc = -0.7 - r", "Mitad central"), ("C_p_cs = -0.5", "Cuarto a sotavento")]
    *windward, centre, leeward = [_pressure(s, c) for c in [s.let(*line) for line in lines]]
    rest = [Strip(centre, s["3*L/4"]), Strip(leeward)]
    return Roofs([[Strip(p, s["L/4"]), *rest] for p in windward])


@clause(ed2025("roof.arched", "Figura 2.4-3"), ed2005("roof.arched", "Tabla 8"))
def arch_along(s: Sheet, keys: WindOnBuilding) -> Roofs:
    """Under 2005, the project gives the coefficient for the wind along the axis."""
    words, worst = "Cubierta", "-1.35 if f/b <= 0.1 else -1.1"
    if keys.C_p_along:
        step = s.input("C_p_1", keys.C_p_along, words)
        s.note("El coeficiente de la bóveda con viento según su eje es del proyectista.")
        if step.value > (s[worst] if is_2025(s) else -0.4):
            doubt = "La succión dada es menor que la de la Figura 2.4-3 de la edición 2025."
            disputed(s, "Bóveda", doubt, keys.justification, state="C_p_along")
    elif is_2025(s):
        step = s.let(f"C_p_1 = {worst}", words)
        s.note(
            "La succión de la zona 1, que es la mayor, se aplica a toda la bóveda.", "assumption"
        )
    else:
        reason = "Estos casos no cargan la cubierta: falta su coeficiente[[, `C_p_along`]]."
        s.unverified("Bóveda con viento según su eje", reason)
        step = s.let("C_p_1 = 0", words)
    return Roofs([[Strip(_pressure(s, step))]])


CLAUSES = (slopes, strips, arch_2025, arch_2005, arch_along)
