"""Members in tension (chapter D)."""

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.codes.elements.end_connection import EndConnection, NetArea
from calcdoc.errors import InputError
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet


def check_tension(s: Sheet, effective_area: NetArea | None) -> None:
    """Checks T_u, and leaves the design strength in T_d."""
    s.heading("Tracción")
    slenderness(s)
    gross_yield(s)
    if rupture(s, effective_area):
        s.let("T_d = min(T_dy, T_du)", "Resistencia de diseño a tracción")
    else:
        s.let("T_d = T_dy", "Resistencia de diseño a tracción, sin considerar la rotura")


@clause(ed2005("tension.slenderness", "B.7"))
def slenderness(s: Sheet) -> None:
    """L/r is at most 300."""
    s.check("max(L_x/r_x, L_y/r_y) <= 300", "Esbeltez límite a tracción", kind="detailing")


@clause(ed2005("tension.yield", "D.1"))
def gross_yield(s: Sheet) -> None:
    """Yield of the gross section."""
    s.let("phi_ty = 0.90", "Factor de resistencia para fluencia")
    s.let("T_dy = phi_ty*F_y*A_g", "Resistencia de diseño por fluencia", eq("3-3"))
    s.check("T_u <= T_dy", "Fluencia en la sección bruta")


@clause(ed2005("tension.rupture", "D.1"))
def rupture(s: Sheet, effective_area: NetArea | None) -> bool:
    """Rupture of the effective net section. Unverified without A_e or F_u."""
    name = "Rotura en la sección neta"
    if effective_area is None or isinstance(effective_area, EndConnection):
        s.unverified(name, "Falta el área neta efectiva `A_e`, que depende de la unión.")
        return False
    if "F_u" not in s:
        s.unverified(name, "Falta la tensión de rotura `F_u` del acero.")
        return False
    if isinstance(effective_area, str):
        s.let("A_e = A_g", "Área neta efectiva: sin agujeros y con todos sus elementos unidos")
    else:
        s.input("A_e", effective_area, "Área neta efectiva")
        # A catalogue's rounded area may pass the computed one by a little.
        if s.holds("A_e > 1.01*A_g"):
            raise InputError("A_e is greater than the gross area", "", effective_area.where)
    s.let("phi_tu = 0.75", "Factor de resistencia para rotura")
    s.let("T_du = phi_tu*F_u*A_e", "Resistencia de diseño por rotura", eq("3-4"))
    s.check("T_u <= T_du", name)
    return True
