"""Members in tension (chapter D)."""

from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.materials import axial_rupture, axial_yield
from calcdoc.codes.cirsoc301.tension import net_area
from calcdoc.codes.elements.end_connection import EndConnection, NetArea
from calcdoc.codes.elements.section_sheet import enter_property
from calcdoc.errors import InputError
from calcdoc.sheet.clauses import Clause, clause, clauses_in
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import Angle, RoundBar

BUILT_UP = (ed2005("tension.builtup", "D.2"), ed2018("tension.builtup", "D.4"))
_SLENDERNESS = (ed2005("tension.slenderness", "B.7"), ed2018("tension.slenderness", "D.1"))
_STRENGTH_2018 = ed2018("tension.strength", "D.2")
_YIELD = (ed2005("tension.yield", "D.1"), _STRENGTH_2018)
_RUPTURE = (ed2005("tension.rupture", "D.1"), _STRENGTH_2018)
_RUPTURE_NAME = "Rotura en la sección neta"


def strengths(s: Sheet, section: Section, area: NetArea | None) -> None:
    """Leaves T_dy and, if rupture can be checked, T_du. The sheet is the part named `tension`."""
    gross_yield(s)
    rupture(s, section, area)


def design_strength(s: Sheet) -> None:
    s.adopt("tension", "T_dy", "T_du", "A_e")
    with citing(s, "D.1", "D.2"):
        if "T_du" in s:
            s.let("T_d = min(T_dy, T_du)", "Resistencia de diseño a tracción")
        else:
            s.let("T_d = T_dy", "Resistencia de diseño a tracción, sin considerar la rotura")


def check_force(s: Sheet) -> None:
    _check_yield(s)
    if "T_du" in s:
        _check_rupture(s)


@clause(*_SLENDERNESS)
def slenderness(s: Sheet, section: Section, L_x: str, L_y: str, *, dynamic: bool) -> None:
    """A tightened rod has no limit."""
    if isinstance(section.shape, RoundBar):
        s.note("La barra se pone en tensión al montarla: no tiene esbeltez límite.", "assumption")
        return
    ratio = f"max({L_x}/r_x, {L_y}/r_y)"
    if isinstance(section.shape, Angle) and s["L_x"] and s["L_y"]:
        enter_property(s, section, "r_min")
        ratio = f"max({L_x}, {L_y})/r_min"
    limit_slenderness(s, ratio, dynamic=dynamic)


@clause(*_SLENDERNESS)
def limit_slenderness(s: Sheet, ratio: str, *, dynamic: bool) -> None:
    """L/r is at most 300, or 250 under dynamic actions in 2018."""
    limit = dynamic_limit(s, 300, 250) if dynamic else 300
    s.check(f"{ratio} <= {limit}", "Esbeltez límite a tracción", kind="detailing")


def dynamic_limit(s: Sheet, static: int, of_2018: int) -> int:
    """The limit on slenderness under dynamic actions."""
    if is_2018(s):
        return of_2018
    s.note(
        "No está confirmado que esta edición reduzca la esbeltez límite con acciones dinámicas: se "
        f"mantiene en {static}. La edición 2018 la reduce a {of_2018}.",
        "departure",
    )
    return static


@clause(*BUILT_UP)
def component_slenderness(s: Sheet) -> None:
    """Between connectors, a component's slenderness is at most 300."""
    s.check("a/r_i <= 300", "Esbeltez local de un componente traccionado", kind="detailing")


@clause(*_YIELD)
def gross_yield(s: Sheet) -> None:
    """Yield of the gross section."""
    s.let("phi_ty = 0.90", "Factor de resistencia para fluencia")
    s.let(
        f"T_dy = phi_ty*{axial_yield(s)}*A_g",
        "Resistencia de diseño por fluencia",
        eq("3-3", "D.2.1"),
    )


@clause(*_RUPTURE)
def rupture(s: Sheet, section: Section, area: NetArea | None) -> None:
    """Rupture of the effective net section. Unverified without A_e or F_u."""
    if area is None:
        s.unverified(_RUPTURE_NAME, "Falta el área neta efectiva `A_e`, que depende de la unión.")
        return
    if axial_rupture(s) not in s:
        s.unverified(_RUPTURE_NAME, "Falta la tensión de rotura `F_u` del acero.")
        return
    threaded = isinstance(area, EndConnection) and area.threaded
    if isinstance(area, EndConnection) and threaded and not isinstance(section.shape, RoundBar):
        raise InputError("only a round bar can be threaded", "", area.where("threaded"))
    if not threaded and not net_area.enter(s, section, area, _RUPTURE_NAME):
        return
    s.let("phi_tu = 0.75", "Factor de resistencia para rotura")
    if threaded:
        threaded_rod(s)
    else:
        s.let(
            f"T_du = phi_tu*{axial_rupture(s)}*A_e",
            "Resistencia de diseño por rotura",
            eq("3-4", "D.2.2"),
        )


@clause(ed2005("tension.threaded_rod", "J.3.6"), ed2018("bolt.strength", "J.3.6"))
def threaded_rod(s: Sheet) -> None:
    """A threaded rod under static load breaks at 0.75·F_u on its gross area."""
    s.let("T_du = phi_tu*0.75*F_u*A_g", "Resistencia de diseño de la parte roscada")
    s.note("La carga es estática, y tuercas, manguitos y torniquetes la resisten.", "assumption")


@clause(*_YIELD)
def _check_yield(s: Sheet) -> None:
    """T_u is at most the yield strength of the gross section."""
    verdict = s.check("T_u <= T_dy", "Fluencia en la sección bruta")
    if verdict.status == "fail" and not is_2018(s):
        required_area(s, "A_g_nec = A_g*T_u/T_dy", "Área bruta necesaria por fluencia")


@clause(*_RUPTURE)
def _check_rupture(s: Sheet) -> None:
    """T_u is at most the rupture strength of the effective net section."""
    verdict = s.check("T_u <= T_du", _RUPTURE_NAME)
    if verdict.status == "fail" and "A_e" in s and not is_2018(s):
        required_area(s, "A_e_nec = A_e*T_u/T_du", "Área neta efectiva necesaria por rotura")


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
