"""Members in tension (chapter D)."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.tension import net_area
from calcdoc.codes.pieces.end_connection import EndConnection, NetArea
from calcdoc.codes.pieces.section_sheet import enter_property
from calcdoc.codes.pieces.steel_input import Steel
from calcdoc.errors import InputError
from calcdoc.sheet import Check, Clause, Sheet, Step, clause, clauses_in, limit_state
from calcdoc.sheet.answers import Answer, NotApplicable, Unchecked
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import Angle, RoundBar

BUILT_UP = (ed2005("tension.builtup", "D.2"), ed2018("tension.builtup", "D.4"))
_SLENDERNESS = (ed2005("tension.slenderness", "B.7"), ed2018("tension.slenderness", "D.1"))
_STRENGTH_2018 = ed2018("tension.strength", "D.2")
_YIELD = (ed2005("tension.yield", "D.1"), _STRENGTH_2018)
_RUPTURE = (ed2005("tension.rupture", "D.1"), _STRENGTH_2018)
_SLENDERNESS_NAME = "Esbeltez límite a tracción"
_YIELD_NAME = "Fluencia en la sección bruta"
_RUPTURE_NAME = "Rotura en la sección neta"


class Rupture(NamedTuple):
    """The design strength in rupture, and its area. A threaded rod has no effective area."""

    T_du: Step
    A_e: Step | None


class TieStrength(NamedTuple):
    """The strengths of a member in tension. Where rupture is unchecked, T_d is that of yield."""

    T_dy: Step
    rupture: Rupture | Unchecked
    T_d: Step


def design_strength(s: Sheet, T_dy: Step, rupture: Rupture | Unchecked) -> TieStrength:
    """Takes the two strengths out of the part where they were worked, and gives the lesser."""
    s.adopt(T_dy)
    with citing(s, "D.1", "D.2"):
        if isinstance(rupture, Unchecked):
            T_d = s.let("T_d = T_dy", "Resistencia de diseño a tracción, sin considerar la rotura")
        else:
            s.adopt(rupture.T_du, rupture.A_e)
            T_d = s.let("T_d = min(T_dy, T_du)", "Resistencia de diseño a tracción")
    return TieStrength(T_dy, rupture, T_d)


@limit_state(_SLENDERNESS_NAME)
@clause(*_SLENDERNESS)
def slenderness(s: Sheet, section: Section, L_x: str, L_y: str, *, dynamic: bool) -> Answer:
    """A tightened rod has no limit."""
    if isinstance(section.shape, RoundBar):
        s.note("La barra se pone en tensión al montarla: no tiene esbeltez límite.", "assumption")
        return NotApplicable("A rod is tightened when it is erected.")
    ratio = f"max({L_x}/r_x, {L_y}/r_y)"
    if isinstance(section.shape, Angle) and s["L_x"] and s["L_y"]:
        enter_property(s, section, "r_min")
        ratio = f"max({L_x}, {L_y})/r_min"
    return limit_slenderness(s, ratio, dynamic=dynamic)


@clause(*_SLENDERNESS)
def limit_slenderness(s: Sheet, ratio: str, *, dynamic: bool) -> Check:
    """L/r is at most 300, or 250 under dynamic actions in 2018."""
    limit = dynamic_limit(s, 300, 250) if dynamic else 300
    return s.check(f"{ratio} <= {limit}", _SLENDERNESS_NAME, kind="detailing")


def dynamic_limit(s: Sheet, static: int, of_2018: int) -> int:
    """Gives the limit on slenderness under dynamic actions."""
    if is_2018(s):
        return of_2018
    s.note(
        "[[No está confirmado que esta edición reduzca la esbeltez límite con acciones "
        f"dinámicas:|Con acciones dinámicas, la esbeltez límite]] se mantiene en {static}. La "
        f"edición 2018 la reduce a {of_2018}.",
        "departure",
    )
    return static


@clause(*BUILT_UP)
def component_slenderness(s: Sheet) -> Check:
    """Between connectors, a component's slenderness is at most 300."""
    return s.check("a/r_i <= 300", "Esbeltez local de un componente traccionado", kind="detailing")


@clause(*_YIELD)
def gross_yield(s: Sheet, steel: Steel) -> Step:
    """Yield of the gross section."""
    s.let("phi_ty = 0.90", "Factor de resistencia para fluencia")
    words = "Resistencia de diseño por fluencia"
    return s.let(f"T_dy = phi_ty*{steel.F_y.name}*A_g", words, eq("3-3", "D.2.1"))


@clause(*_RUPTURE)
def rupture(s: Sheet, section: Section, steel: Steel, area: NetArea | None) -> Rupture | Unchecked:
    """Rupture of the effective net section. Unverified without A_e or F_u."""
    if area is None:
        reason = "Falta el área neta efectiva `A_e`, que depende de la unión."
        return s.unverified(_RUPTURE_NAME, reason)
    if steel.F_u is None:
        return s.unverified(_RUPTURE_NAME, "Falta la tensión de rotura `F_u` del acero.")
    if isinstance(area, EndConnection) and area.threaded:
        if not isinstance(section.shape, RoundBar):
            raise InputError("only a round bar can be threaded", "", area.where("threaded"))
        s.let("phi_tu = 0.75", "Factor de resistencia para rotura")
        return Rupture(threaded_rod(s), None)
    A_e = net_area.enter(s, section, area, _RUPTURE_NAME)
    if isinstance(A_e, Unchecked):
        return A_e
    s.let("phi_tu = 0.75", "Factor de resistencia para rotura")
    words = "Resistencia de diseño por rotura"
    return Rupture(s.let(f"T_du = phi_tu*{steel.F_u.name}*A_e", words, eq("3-4", "D.2.2")), A_e)


@clause(ed2005("tension.threaded_rod", "J.3.6"), ed2018("bolt.strength", "J.3.6"))
def threaded_rod(s: Sheet) -> Step:
    """A threaded rod under static load breaks at 0.75·F_u on its gross area."""
    T_du = s.let("T_du = phi_tu*0.75*F_u*A_g", "Resistencia de diseño de la parte roscada")
    s.note("La carga es estática, y tuercas, manguitos y torniquetes la resisten.", "assumption")
    return T_du


@limit_state(_YIELD_NAME)
@clause(*_YIELD)
def check_yield(s: Sheet) -> Check:
    """T_u is at most the yield strength of the gross section."""
    verdict = s.check("T_u <= T_dy", _YIELD_NAME)
    if verdict.status == "fail" and not is_2018(s):
        required_area(s, "A_g_nec = A_g*T_u/T_dy", "Área bruta necesaria por fluencia")
    return verdict


@limit_state(_RUPTURE_NAME)
@clause(*_RUPTURE)
def check_rupture(s: Sheet, rupture: Rupture | Unchecked) -> Answer:
    """T_u is at most the rupture strength of the effective net section."""
    if isinstance(rupture, Unchecked):
        return rupture
    verdict = s.check("T_u <= T_du", _RUPTURE_NAME)
    if verdict.status == "fail" and rupture.A_e and not is_2018(s):
        required_area(s, "A_e_nec = A_e*T_u/T_du", "Área neta efectiva necesaria por rotura")
    return verdict


@clause(ed2005("tension.sizing", "D.1"))
def required_area(s: Sheet, line: str, words: str) -> None:
    """Where the section yields or breaks, the area that would be enough."""
    s.let(line, words)


CLAUSES: tuple[Clause[..., object], ...] = (
    limit_slenderness,
    slenderness,
    component_slenderness,
    gross_yield,
    rupture,
    threaded_rod,
    required_area,
    *clauses_in(net_area),
)
