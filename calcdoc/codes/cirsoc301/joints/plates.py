"""Connecting plates and the joined parts of members. The sheet holds t, F_y and F_u.

A demand or a width is a formula of the sheet.
"""

from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.compression.curve import critical_stress
from calcdoc.codes.cirsoc301.editions import CODE_2005, ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.joints.by_edition import by_edition
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.records import Working
from calcdoc.sheet.sheet import Sheet

_SHEAR_RUPTURE = {
    CODE_2005.id: "La fuente de la edición 2005 remite a J.4 sin dar la rotura por corte. Se toma "
    "0,75·0,6·F_u sobre el área neta, como en el bloque de corte."
}


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4"))
def spread_width(s: Sheet, across: str, along: str, rooms: tuple[str, str]) -> None:
    """b_ef: the force spreads at 30° along the joint, and stops at the plate's edges."""
    spread = f"{along}*tan(30°)"
    sides = [f"min({spread}, {room})" if room else spread for room in rooms]
    widening = f"2*{sides[0]}" if sides[0] == sides[1] else " + ".join(sides)
    formula = f"{across} + {widening}" if across else widening
    s.let(f"b_ef = {formula}", "Ancho efectivo, con la fuerza repartida a 30°")


@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def check_yield(s: Sheet, demand: str, label: str) -> None:
    """Yield of A_g in tension."""
    s.let("T_dy = 0.90*F_y*A_g", "Resistencia de diseño a la fluencia", eq("", "J.4.1"))
    s.check(f"{demand} <= T_dy", f"{label}: fluencia por tracción")


@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def cap_net_area(s: Sheet) -> str:
    """A bolted connecting plate counts for at most 85 % of its gross area."""
    return s.let("A_e = min(A_n, 0.85*A_g)", "Área neta efectiva de una chapa de unión").name


@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def check_rupture(s: Sheet, demand: str, area: str, label: str) -> None:
    """Rupture of the effective net area."""
    s.let(f"T_du = 0.75*F_u*{area}", "Resistencia de diseño a la rotura", eq("", "J.4.2"))
    s.check(f"{demand} <= T_du", f"{label}: rotura por tracción")


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.2"))
def check_shear(s: Sheet, demand: str, gross: str, net: str, label: str) -> None:
    """Yield of the gross area and rupture of the net area in shear."""
    words = "Resistencia de diseño a corte"
    s.let(f"V_dy = 0.90*0.60*F_y*{gross}", f"{words}, por fluencia", eq("", "J.4.3"))
    s.let(f"V_du = 0.75*0.60*F_u*{net}", f"{words}, por rotura", eq("", "J.4.4"))
    if s.code in _SHEAR_RUPTURE and s.holds("V_du < V_dy"):
        s.note(_SHEAR_RUPTURE[s.code], "departure")
    s.check(f"{demand} <= min(V_dy, V_du)", f"{label}: corte")


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.5"))
def check_flexure(s: Sheet, moment: str, axial_ratio: str, label: str) -> None:
    """Yield of the plate's depth h and rupture of Z_n, added linearly to the axial force."""
    s.let("M_d = min(0.90*F_y*t*h^2/4, 0.75*F_u*Z_n)", "Resistencia de diseño a flexión")
    condition = f"{axial_ratio} + {moment}/M_d <= 1" if axial_ratio else f"{moment} <= M_d"
    s.check(condition, f"{label}: flexión en su plano")
    s.note(f"{label}: el pandeo lateral y el de su borde libre comprimido.", "excluded")


def check_compression(s: Sheet, demand: str, length: Working | None, label: str) -> None:
    """Checks the area A_g, and leaves its strength in P_d."""
    if length is None:
        reason = "Falta la longitud de pandeo de la chapa, `buckling_length`."
        s.unverified(f"{label}: pandeo", reason)
    else:
        s.input("L_p", length, "Longitud de pandeo de la chapa")
    _compression(s, demand, f"{label}: compresión")


def _strut(s: Sheet, demand: str, name: str, radius: str, limit: int) -> None:
    stress = "F_y"
    if "L_p" in s:
        s.let(f"lambda_p = L_p/({radius})", "Esbeltez de la chapa")
        if not s.decide(f"lambda_p <= {limit}", yes="La chapa no pandea", no="La chapa pandea"):
            materials.elastic_constants(s)
            s.let("lambda_c = lambda_p/pi*sqrt(F_y/E)", "Factor de esbeltez adimensional")
            critical_stress(s, stress := "F_cr", "lambda_c")
    s.let(f"P_d = 0.85*{stress}*A_g", "Resistencia de diseño a compresión")
    s.check(f"{demand} <= P_d", name)


@clause(ed2005("truss.gusset", "J.5"))
def _strut_2005(s: Sheet, demand: str, name: str) -> None:
    """A plate in compression yields up to L/(0.3 t) = 30, and then buckles as a column."""
    _strut(s, demand, name, "0.30*t", 30)


@clause(ed2018("joint.plate", "J.4.4"))
def _strut_2018(s: Sheet, demand: str, name: str) -> None:
    """A plate in compression yields up to kL/r = 25, and then buckles as a column."""
    _strut(s, demand, name, "t/sqrt(12)", 25)


_compression = by_edition(_strut_2005, _strut_2018)
