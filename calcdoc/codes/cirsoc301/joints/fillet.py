"""Fillet welds of leg `w`: their strength, and the limits to their size and length (J.2.2).

Arguments are formulas of the sheet. A clause with a twin for each edition is a `by_edition`.
"""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import by_edition, ed2005, ed2018, eq, is_2018, table
from calcdoc.codes.cirsoc301.joints.tables import length_for
from calcdoc.codes.justification import Reasons, justified
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, clause, limit_state
from calcdoc.steel.shapes.base import NOISE

_NO_LEG = (
    "Ningún lado cumple a la vez el mínimo de la Tabla J.2.4 y el máximo que admite la parte más "
    "delgada. La nota (c) de la tabla permite otro mínimo si el proyecto define el electrodo o el "
    "precalentamiento."
)
_NO_LEG_2005 = (
    "Ningún lado cumple a la vez el mínimo y el máximo, y Troglia no da una excepción: debe "
    "cambiarse un espesor. La edición 2018 admite otro mínimo con una "
    "[[`justification`|justificación]]."
)
_LEAST_LEG = "Lado mínimo del filete"
_NO_MINIMUM = NotApplicable("The weld between a flange and a web has no least leg.")
_NO_EDGE = NotApplicable("The fillet does not run along an edge.")


class Leg(NamedTuple):
    """The name of the leg that counts for strength, and the verdict on the fillet's length."""

    name: str
    least_length: Answer


@clause(ed2005("weld.fillet", "J.2.4"), ed2018("weld.fillet", "J.2.4"))
def fillet_strength(s: Sheet, leg: str = "w", throat: str = "") -> Step:
    """R_dw, the strength of a unit length, with no increase for the direction of the force."""
    s.let("phi_w = 0.60", "Factor de resistencia de la soldadura", table(s, "J.2", 5))
    s.let(f"e_g = {throat or f'0.707*{leg}'} -> mm", "Espesor efectivo de garganta")
    words = "Resistencia de diseño del filete por unidad de longitud"
    return s.let("R_dw = phi_w*0.60*F_EXX*e_g -> kN/cm", words, eq("2-24", "J.2.3"))


def _enter_least_leg(s: Sheet, thicker: str) -> None:
    least = length_for("weld_minima", s[thicker], "fillet_leg")
    words = "Lado mínimo, según la parte más gruesa"
    s.given("w_min", least, "mm", words, source=table(s, "J.2", 4))


def _leg_along_edge(s: Sheet, edge: str, is_thin: str) -> tuple[str, Check]:
    """Gives the formula of the greatest leg that the edge admits, and the verdict on it."""
    thin = s.decide(
        f"{edge} {is_thin}", yes="El filete puede cubrir el borde", no="Deben quedar 2 mm de borde"
    )
    limit = edge if thin else f"{edge} - 2 mm"
    return limit, s.check(f"w <= {limit}", "Lado máximo del filete en un borde", kind="detailing")


@clause(ed2005("weld.fillet_size", "J.2.2"))
def _size_2005(
    s: Sheet, thicker: str, thinner: str, edge: str = "", justification: Reasons | None = None
) -> list[Answer]:
    """The least leg by the thicker part. Along an edge, at most t, or t - 2 mm past 6 mm."""
    least: Answer = _NO_MINIMUM
    if thicker:
        _enter_least_leg(s, thicker)
        least = s.check("w >= w_min", _LEAST_LEG, kind="detailing")
    if not edge:
        return [least, _NO_EDGE]
    greatest, on_edge = _leg_along_edge(s, edge, "<= 6 mm")
    if thicker and not s.holds(f"w_min <= {greatest}"):
        s.note(_NO_LEG_2005)
    return [least, on_edge]


@clause(ed2018("weld.fillet_limits", "J.2.2(b)"))
def _size_2018(
    s: Sheet, thicker: str, thinner: str, edge: str = "", justification: Reasons | None = None
) -> list[Answer]:
    """The least leg by the thicker part, and less than the thinner; t - 2 mm on edges from 6 mm."""
    least: Answer = _NO_MINIMUM
    if thicker:
        _enter_least_leg(s, thicker)
        if _some_leg_fits(s, thinner, edge):
            least = s.check("w >= w_min", _LEAST_LEG, kind="detailing")
        else:
            least = justified(s, _LEAST_LEG, _NO_LEG, justification, state="least_fillet")
    on_edge = _leg_along_edge(s, edge, "< 6 mm")[1] if edge else _NO_EDGE
    name = "Lado del filete menor que la parte más delgada"
    return [least, on_edge, s.check(f"w < {thinner}", name, kind="detailing")]


def _some_leg_fits(s: Sheet, thinner: str, edge: str) -> bool:
    """A thick part can ask for more leg than a thin one, or its edge, admits."""
    if edge and s.holds(f"{edge} >= 6 mm") and not s.holds(f"w_min <= {edge} - 2 mm"):
        return False
    return s["w_min"] < s[thinner] - NOISE


# A weld between a flange and a web has no minimum, and is given an empty `thicker`.
check_fillet_size = limit_state("Lado del filete")(by_edition(_size_2005, _size_2018))


@limit_state("Longitud mínima del filete")
@clause(ed2005("weld.fillet_length", "J.2.2"), ed2018("weld.fillet_limits", "J.2.2(b)"))
def effective_leg(s: Sheet, shortest: str) -> Leg:
    """Under four legs long, the leg counts as a quarter of the length. 2005 asks for 40 mm."""
    length: Answer = NotApplicable("This edition sets no least length.")
    if not is_2018(s):
        length = s.check(f"{shortest} >= 40 mm", "Longitud mínima del filete", kind="detailing")
    if s.decide(f"{shortest} >= 4*w", yes="Sin reducción por filete corto", no="Filete corto"):
        return Leg("w", length)
    return Leg(s.let(f"w_ef = {shortest}/4 -> mm", "Lado efectivo del filete").name, length)


@clause(ed2005("weld.fillet_length", "J.2.2"), ed2018("weld.fillet_limits", "J.2.2(b)"))
def effective_length(s: Sheet, length: str, suffix: str) -> str:
    """An end-loaded fillet over 100 legs long is reduced: to 0.6 of it, or in 2018 to 180 legs."""
    zone = s.choose(
        (f"{length} <= 100*w", "Toda la longitud del filete es efectiva"),
        (f"{length} <= 300*w", "Filete largo: se reduce su longitud"),
        otherwise="Filete muy largo: se reduce su longitud",
    )
    if zone == 0:
        return length
    formula = "180*w" if is_2018(s) else f"0.6*{length}"
    if zone == 1:
        s.let(f"beta_{suffix} = 1.2 - 0.002*{length}/w", "Factor de reducción", eq("", "J.2.1"))
        formula = f"beta_{suffix}*{length}"
    return s.let(f"L_e{suffix} = {formula}", "Longitud efectiva del filete").name
