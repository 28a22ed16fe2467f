"""A plate's anchors and lug in their concrete, by CIRSOC 201."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from calcdoc.codes.cirsoc201 import seismic
from calcdoc.codes.cirsoc201.anchors import design, group, lug
from calcdoc.codes.cirsoc201.anchors.design import Pull, Push, Strengths
from calcdoc.codes.cirsoc201.anchors.group import Group, Line, Setting
from calcdoc.codes.cirsoc201.anchors.lug import Lug
from calcdoc.codes.cirsoc201.code import CODE
from calcdoc.codes.cirsoc301.supports.anchors import Anchorage, is_excused
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.formulas import resultant_of
from calcdoc.codes.justification import Reasons
from calcdoc.quantities.dimensions import FORCE, LENGTH
from calcdoc.sheet import Sheet, owing

_TENSION, _SHEAR = "concrete_tension", "concrete_shear"


class Demand(NamedTuple):
    """One combination's forces on the anchors, in newtons and metres.

    `row` is the pull of one row, if it may act alone, and `total` that of both, if both pull.
    `missing` are the strengths of the concrete that the project did not give for them.
    """

    missing: frozenset[str] = frozenset()
    each: float = 0
    row: float = 0
    total: float = 0
    eccentricity: float = 0
    V_y: float = 0
    V_x: float = 0
    on_lug: float = 0


def check_in_concrete(
    outer: Sheet,
    held: Anchorage | None,
    demands: Mapping[str, Demand],
    sets: Mapping[str, Forces],
    reasons: Reasons | None,
    shear_lug: Lug | None = None,
) -> set[str]:
    """Works out the strengths that are neither given nor justified. Gives those still missing."""
    missing = {key for demand in demands.values() for key in demand.missing}
    if not (held and held.concrete.length and held.anchors.type != "straight"):
        if shear_lug:
            reason = (
                "Faltan [[`length` y `b` en `concrete`|las medidas en planta del hormigón]], o "
                "pernos con cabeza o gancho."
            )
            outer.unverified("Hormigón alrededor de la llave de corte", reason)
        return missing
    anchors = held.anchors
    free = {
        k
        for k in (_TENSION, _SHEAR)
        if not (getattr(anchors, k) or is_excused(anchors, reasons, k))
    }
    has_lug = any(demand.on_lug for demand in demands.values())
    if not (missing & free or has_lug):
        return missing
    with outer.part("anclaje", "Anclaje en el hormigón", code=CODE.id, isolated=True) as s:
        s.heading("Pernos y hormigón")
        group.enter_materials(s, anchors, held.concrete, reasons)
        whole, row = _enter_grid(s, outer, held)
        seismic.admit_anchors(s, sets.values(), reasons, is_cracked=held.concrete.cracked)
        pulled = [row] * any(d.row for d in demands.values())
        pulled += [whole] * any(d.total for d in demands.values())
        setting = Setting(anchors, held.concrete, whole, reasons)
        is_pushed = _SHEAR in missing & free
        strengths = design.work_strengths(
            s, setting, pulled * (_TENSION in free), is_pushed=is_pushed
        )
        for key, name in ((_TENSION, "N_dH"), (_SHEAR, "V_dH")):
            s.adopt(outer.step(name) if getattr(anchors, key) else None)
        if shear_lug and has_lug:
            s.adopt(*map(outer.step, ("L_H", "B_H", "b_sl", "t_sl", "h_sl")))
            lug.work_strengths(s, setting, is_pulled=bool(pulled))
        work = partial(_check_set, held=held, strengths=strengths, row=row, free=free)
        for name, demand in demands.items():
            is_seismic = seismic.is_seismic(sets[name])
            if not name:
                work(s, demand, is_seismic)
            elif demand.each or demand.on_lug or _SHEAR in demand.missing:
                with s.part(name, f"Combinación {name}", "combination") as combination:
                    work(combination, demand, is_seismic)
    return missing - free


def _enter_grid(s: Sheet, outer: Sheet, held: Anchorage) -> tuple[Group, Group]:
    """All the anchors, and one of their rows."""
    anchors, source = held.anchors, "Geometría de la placa"

    def measured(name: str, formula: str, words: str) -> str:
        return s.given(name, outer[formula], "mm", words, source=source).name

    if anchors.rows == 2:
        measured("s_1", f"{held.length} - 2*h'", "Separación entre las filas")
    if anchors.per_row > 1:
        measured("s_2", "n_s", "Separación en una fila")
    c_1 = measured("c_a1", f"(L_H - {held.length})/2 + h'", "Distancia al borde, a lo largo")
    sides = "(B_H - (n_f - 1)*n_s)/2" if anchors.per_row > 1 else "B_H/2"
    across = Line(
        anchors.per_row, "s_2", (measured("c_a2", sides, "Distancia al borde, a lo ancho"),) * 2
    )
    whole = Group(Line(anchors.rows, "s_1", (c_1, c_1)), across)
    if anchors.rows == 1:
        return whole, whole
    s.let("c_b1 = c_a1 + s_1 -> mm", "Distancia de una fila al borde opuesto")
    return whole, Group(Line(1, "", (c_1, "c_b1")), across, "f")


def _check_set(
    s: Sheet,
    demand: Demand,
    is_seismic: bool,
    held: Anchorage,
    strengths: Strengths,
    row: Group,
    free: set[str],
) -> None:
    def entered(name: str, value: float, words: str) -> str:
        return s.given(name, value, FORCE, words, source="Equilibrio de la placa").name

    s.heading("Fuerzas en el anclaje")
    whole, anchors = strengths.setting.group, held.anchors
    pulls, push, known = [], None, ["", ""]
    shears = {
        axis: s.step(entered(name, value, f"Corte {words}"))
        for axis, name, value, words in (
            ("1", "V_y", abs(demand.V_y), "a lo largo"),
            ("2", "V_x", abs(demand.V_x), "a lo ancho"),
        )
        if value and (_SHEAR in demand.missing & free or anchors.concrete_shear)
    }
    if demand.on_lug:
        entered("V_sl", demand.on_lug, "Corte en la llave")
    if demand.each:
        entered("N_i", demand.each, "Tracción en el perno más cargado")
    if demand.row:
        pulls.append(Pull(row, entered("N_uaf", demand.row, "Tracción en una fila"), "N_i"))
    if demand.total:
        total, e = entered("N_ua", demand.total, "Tracción en todos los pernos"), ""
        if demand.eccentricity:
            e = s.given(
                "e_N",
                demand.eccentricity,
                LENGTH,
                "Su excentricidad",
                source="Equilibrio de la placa",
            ).name
        pulls.append(Pull(whole, total, "N_i", e))
    pulls = [pull._replace(is_seismic=is_seismic) for pull in pulls]
    if shears:
        s.let(f"V_ua = {resultant_of(*shears.values())}", "Corte en el grupo")
        if anchors.concrete_shear:
            known[1] = "V_ua/V_dH" * (s["V_dH"] > 0)
        else:
            s.let(f"V_i = V_ua/{whole.number}", "Corte en un perno")
            push = Push(shears, "V_ua", "V_i")
    if pulls and anchors.concrete_tension and s["N_dH"] > 0:
        known[0] = f"{pulls[-1].total}/N_dH"
    with owing(s, *[lug.check_lug] * bool(demand.on_lug)):
        design.check_forces(s, strengths, pulls * (_TENSION in free), push, (known[0], known[1]))
        if demand.on_lug:
            lug.check_lug(s, is_pulled=bool(demand.each))
