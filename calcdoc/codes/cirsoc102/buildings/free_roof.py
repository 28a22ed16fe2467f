"""The main system of a free roof: net pressures, friction, fascias and the minimum load."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from calcdoc.codes.actions.action import ActionCase, OnFaces, Patch
from calcdoc.codes.actions.building import Building
from calcdoc.codes.actions.surfaces import area_of
from calcdoc.codes.cirsoc102 import free_roofs
from calcdoc.codes.cirsoc102.buildings.closed import enter_sizes
from calcdoc.codes.cirsoc102.buildings.directions import ACROSS, PARTS, Direction
from calcdoc.codes.cirsoc102.buildings.inputs import WindOnBuilding
from calcdoc.codes.cirsoc102.buildings.roofs import Pattern, Strip
from calcdoc.codes.cirsoc102.code import ed2005, ed2025, eq, is_2025
from calcdoc.codes.cirsoc102.gust import gust_factor
from calcdoc.codes.cirsoc102.one_source import least_pressure
from calcdoc.codes.cirsoc102.pressure import Wind
from calcdoc.codes.cirsoc102.tables import chosen, table
from calcdoc.codes.formulas import greatest, sum_of
from calcdoc.codes.justification import disputed, out_of_scope
from calcdoc.errors import InputError
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.sheet.lookup import interpolate

_Patterns = dict[str, Pattern]  # by the words of their cases

_FIGURES = {"monoslope": "Figura 2.4-4", "pitched": "Figura 2.4-5", "troughed": "Figura 2.4-6"}
_STRIPS = {
    ("clear", "A"): (-0.8, -0.6, -0.3),
    ("clear", "B"): (0.8, 0.5, 0.3),
    ("obstructed", "A"): (-1.2, -0.9, -0.6),
    ("obstructed", "B"): (0.5, 0.5, 0.3),
}
_REACHES = (("0 m", "hasta h"), ("h", "de h a 2h"), ("2*h", "desde 2h"))
_FRICTION = {
    "smooth": (0.01, "lisa"),
    "corrugated": (0.02, "ondulada"),
    "ribbed": (0.04, "nervada"),
}


def free_roof_cases(
    s: Sheet, keys: WindOnBuilding, building: Building, wind: Wind, rigid: bool
) -> list[ActionCase]:
    s.heading("Cubierta aislada")
    shape = free_roofs.enter_free_roof(s, keys, building)
    flows = free_roofs.flows_of(s, keys) if is_2025(s) else []
    if keys.fascia:
        s.input("h_c", keys.fascia, "Altura de la cenefa", unit="m")
    band = sum_of(bool(keys.fascia) and "h_c", bool(building.parapet) and "h_p")
    band = f"({band})" if "+" in band else band
    s.let("A_r = b_c*l/cos(theta) -> m2", "Superficie de la cubierta")
    s.note("Las presiones son netas, y positivas hacia la cara superior.")
    source = "Entramados de barras de caras planas, con la menor solidez"
    s.given("C_fm", 2.0, 0, "Coeficiente de fuerza de columnas y vigas", source=source)
    if shape != "monoslope":
        keys.refuse(("centre_of_pressure",), "is for a free monoslope roof")
    if not is_2025(s):
        least_pressure(s, keys)
    cases, least = [], []
    for name, (title, directions) in PARTS.items():
        is_across = directions == ACROSS
        with s.part(name, title) as part:
            enter_sizes(part, *(("l", "b_c") if is_across else ("b_c", "l")))
            gust_factor(part, keys, wind, rigid, "B", "L")
            if not is_2025(s):
                senses = [overall_2005(part, keys, building, shape, is_across)] * 2
            elif is_across and not _is_wide_and_flat(part, shape):
                senses = by_halves(part, keys, building, shape, flows)
            else:
                senses = [by_strips(part, keys, building, flows, is_across)] * 2
            drag = horizontal_force(part, keys, building, band, is_across)
            minimum = minimum_force(part, keys, building, band, is_across)
            p_m = part.let("p_m = q_h*G*C_fm -> N/m2", "Presión sobre el ancho de las barras")
        for direction, patterns in zip(directions, senses, strict=True):
            x, z = (direction.sign * p_m.value * (direction.axis == axis) for axis in "xz")
            for words, pattern in patterns.items():
                patches = [*direction.laid_out(building, pattern)]
                patches += _spread(building, direction, drag)
                load = OnFaces(building, tuple(patch for patch in patches if patch.p), (x, 0, z))
                cases.append(ActionCase(f"Viento {direction}, {words}", load))
            if patches := list(_spread(building, direction, minimum)):
                load = OnFaces(building, tuple(patches))
                least.append(ActionCase(f"Viento {direction}, carga mínima", load))
    return [*cases, *least]


def _spread(building: Building, direction: Direction, force: Step | None) -> Iterator[Patch]:
    if force and force.value:
        unit = Patch("roof", 1, direction.axis)
        yield replace(unit, p=direction.sign * force.value / area_of(building, unit))


def _is_wide_and_flat(s: Sheet, shape: str) -> bool:
    return shape == "monoslope" and s.holds("theta < 5° and h/L >= 0.05 and h/L < 0.25")


def _cases_of(flows: list[str]) -> Iterator[tuple[str, str, str, str]]:
    """Gives each flow and case, with the end of its steps' names and its words."""
    for flow, case in product(flows, "AB"):
        suffix = case + "o" * (flow != flows[0])
        yield flow, case, suffix, f"caso {case}, {free_roofs.FLOWS[flow]}"


def _net(s: Sheet, coefficient: Step) -> Step:
    name = re.sub(r"C('?)_(?:N|pn_)", r"p\1_", coefficient.name)
    line = f"{name} = q_h*G*{coefficient.name} -> N/m2"
    return s.let(line, coefficient.description, eq("2.4-3"))


@clause(ed2025("free_roof", "2.4.3"))
def by_halves(
    s: Sheet, keys: WindOnBuilding, building: Building, shape: str, flows: list[str]
) -> list[_Patterns]:
    """Across the ridge, p = q_h·G·C_N on each half, in cases A and B, for 0.25 ≤ h/L ≤ 1 and up to
    45°. Under 7.5° every roof takes the row of 0°."""
    free_roofs.refuse_proportions(s, keys)
    is_sloped = s.holds("abs(theta) >= 7.5°")
    shape = shape if is_sloped else "monoslope"
    rows = chosen(table(s, "free_roofs", _FIGURES[shape]), shape=shape)
    senses = {"": rows if is_sloped else chosen(rows, gamma=0).where(angle=0)}
    if is_sloped and shape == "monoslope":
        s.note("El viento +x entra por el borde bajo (γ = 180°), y el −x por el alto (γ = 0°).")
        senses = {"": rows.where(gamma=180), "'": rows.where(gamma=0)}
    along, ends = [free_roofs.slope_of(building)] * is_sloped, (building.span / 2, math.inf)
    found: list[_Patterns] = []
    for mark, own in senses.items():
        found.append({})
        for flow, case, suffix, words in _cases_of(flows):
            row, halves = chosen(own, flow=flow, case=case), []
            for half, side in (("W", "barlovento"), ("L", "sotavento")):
                name = f"C{mark}_N{half}_{suffix}"
                description = f"Mitad a {side}, {words}" + ", viento −x" * bool(mark)
                halves.append(interpolate(s, name, row, f"CN{half}", description, *along))
            found[-1][words] = [Strip(_net(s, c), end) for c, end in zip(halves, ends, strict=True)]
    return [found[0], found[-1]]


@clause(ed2025("free_roof.along", "2.4.3"))
def by_strips(
    s: Sheet, keys: WindOnBuilding, building: Building, flows: list[str], is_across: bool
) -> _Patterns:
    """Along the ridge, C_N goes by strips of width h; so it does across a monoslope under 5° with
    0.05 ≤ h/L < 0.25. Along the ridge, h/L outside 0.25 to 1 is unverified."""
    if not (is_across or s.holds("h/L >= 0.25 and h/L <= 1")):
        reason = "La Figura 2.4-7 vale para h/L entre 0,25 y 1, y aquí es {h/L}."
        out_of_scope(s, reason, keys.justification, state="proportions")
    reaches = [words for start, words in _REACHES if s.holds(f"{start} < L")]
    edge = building.overhang * is_across
    ends = [*(n * s["h"] - edge for n in range(1, len(reaches))), math.inf]
    coefficients = {
        words: [
            s.given(f"C_N{n}_{suffix}", value, 0, f"Franja {reach}, {words}", source="Figura 2.4-7")
            for n, (reach, value) in enumerate(zip(reaches, _STRIPS[flow, case], strict=False), 1)
        ]
        for flow, case, suffix, words in _cases_of(flows)
    }
    return {
        words: [Strip(_net(s, step), end) for step, end in zip(steps, ends, strict=True)]
        for words, steps in coefficients.items()
    }


@clause(ed2005("free_roof", "Anexo I"))
def overall_2005(
    s: Sheet, keys: WindOnBuilding, building: Building, shape: str, is_across: bool
) -> _Patterns:
    """p = q_h·G·C_pn, uniform, with its greatest and least values; the least is linear in the
    blockage. A pitched roof is also loaded on each slope alone, and a monoslope off centre."""
    coefficients = free_roofs.coefficients_2005(s, keys, shape, "overall", "", "Toda la cubierta")
    pressures = dict(zip(("máximo", "mínimo"), [_net(s, c) for c in coefficients], strict=True))
    patterns = {f"valor {words}": [Strip(p)] for words, p in pressures.items()}
    if not is_across:
        return patterns
    with s.aside():
        none = s.let("p_0 = 0 N/m2", "Parte descargada")
    if shape == "monoslope":
        end = _off_centre(s, keys) - building.overhang
        for words, p in pressures.items():
            line = f"{p.name}_e = {p.name}*b_c/b_e -> N/m2"
            moved = s.let(line, f"Valor {words}, en esa franja")
            patterns[f"{words} excéntrico"] = [Strip(moved, end), Strip(none)]
        return patterns
    for words, p in pressures.items():
        patterns[f"{words} a barlovento"] = [Strip(p, building.span / 2), Strip(none)]
        patterns[f"{words} a sotavento"] = [Strip(none, building.span / 2), Strip(p)]
    return patterns


def _off_centre(s: Sheet, keys: WindOnBuilding) -> float:
    """Gives the width of the windward strip that has its middle at the centre of pressure."""
    s.note(
        "[[Las fuentes de la edición 2005 no dan el centro de presión. ]]Además de uniforme, la "
        "fuerza se aplica hacia el borde a barlovento; EN 1991-1-4, 7.3, la pone a un cuarto del "
        "ancho.",
        "departure",
    )
    words = "Centro de presión desde ese borde, sobre el ancho"
    if s.input("k_e", keys.centre_of_pressure, words, default="0.25").value > 0.5:
        where = keys.where("centre_of_pressure")
        raise InputError("'centre_of_pressure' cannot exceed 0.5", "that is the middle", where)
    if s.holds("k_e > 0.25"):
        doubt = "El centro de presión dado da menos momento que el de un cuarto del ancho."
        disputed(s, "Centro de presión", doubt, keys.justification, state="centre_of_pressure")
    return s.let("b_e = 2*k_e*b_c -> m", "Ancho de la franja cargada").value


def _end_area(keys: WindOnBuilding, band: str) -> str:
    """The formula of the area that one end of the roof presents to the wind along the ridge."""
    return sum_of(band and f"{band}*B", keys.gables == "closed" and "B^2*abs(f)/(2*b)")


@clause(ed2025("free_roof.friction", "2.4.3.1"), ed2005("free_roof", "Anexo I"))
def horizontal_force(
    s: Sheet, keys: WindOnBuilding, building: Building, band: str, is_across: bool
) -> Step | None:
    """The greater of the friction on the roof, and the force on its fascias and gables. Across the
    ridge, friction counts up to 5°. The force is spread over the roof."""
    forces = []
    if area := (band and f"{band}*B") if is_across else _end_area(keys, band):
        factors = "(1.5 + 1.0)" if is_2025(s) else "G*(1.3 + 0.6)"
        s.let(f"A_e = {area} -> m2", "Área de cenefas y tímpanos de un borde")
        forces.append(s.let(f"F_c = q_h*{factors}*A_e", "Fuerza sobre los de ambos bordes").name)
    if not is_across or s.holds("abs(theta) <= 5°"):
        # The ribs of a sheet run down the slope, so the wind across the ridge runs along them.
        surface = "smooth" if is_across and building.rise else keys.surface or "ribbed"
        value, words = _FRICTION[surface]
        if not (is_across or keys.surface):
            s.note("La cubierta se supone con nervaduras transversales al viento.", "assumption")
        source = f"Tabla 2.4-1{'' if is_2025(s) else ' de la edición 2025'}; superficie {words}"
        s.given("C_fr", value, 0, "Coeficiente de fricción", source=source)
        if keys.blockage and s.holds("phi >= 1"):
            forces.append(s.let("F_fr = C_fr*q_h*A_r", "Fricción en la cara superior").name)
        else:
            forces.append(s.let("F_fr = C_fr*q_h*2*A_r", "Fricción en ambas caras").name)
    if len(forces) < 2:
        return s.step(forces[0]) if forces else None
    return s.let(f"F_h = {greatest(forces)}", "Fuerza horizontal, repartida en la cubierta")


@clause(ed2025("minimum", "2.1.5"), ed2005("minimum", "1.4.1"))
def minimum_force(
    s: Sheet, keys: WindOnBuilding, building: Building, band: str, is_across: bool
) -> Step | None:
    """An open building takes 0.75 kN/m² on its projected area, or 0.5 kN/m² under 2005."""
    rise = bool(building.rise) and "B*abs(f)*b_c/b"
    if not (area := sum_of(band and f"{band}*B", rise) if is_across else _end_area(keys, band)):
        return None
    s.let(f"A_f = {area} -> m2", "Área proyectada normal al viento")
    return s.let(f"F_min = {'0.75 kN/m2' if is_2025(s) else 'w_min'}*A_f", "Fuerza mínima")


CLAUSES = (by_halves, by_strips, overall_2005, horizontal_force, minimum_force)
