"""Connecting plates and the joined parts of members. The sheet holds t, F_y and F_u.

A demand or a width is a formula of the sheet.
"""

from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.compression.curve import critical_stress
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018, of_edition
from calcdoc.codes.cirsoc301.joints.yielding import check_section
from calcdoc.sheet import (
    Answer,
    Check,
    NotApplicable,
    Sheet,
    Step,
    Strength,
    Unchecked,
    Working,
    clause,
    limit_state,
)

_SHEAR_RUPTURE = (
    "Troglia remite a J.4 sin dar la rotura por corte. Se toma 0,75·0,6·F_u sobre el área neta, "
    "como en el bloque de corte."
)
_STOCKY_FACTOR = (
    "Troglia no da el factor de resistencia de una chapa comprimida que no pandea. Se toma "
    "0,85, como en una columna y en la edición 2018."
)
_NO_LENGTH = "Falta la longitud de pandeo de la chapa[[, `buckling_length`]]."


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4"))
def spread_width(s: Sheet, across: str, along: str, rooms: tuple[str, str]) -> None:
    """b_ef: the force spreads at 30° along the joint, and stops at the plate's edges."""
    spread = f"{along}*tan(30°)"
    sides = [f"min({spread}, {room})" if room else spread for room in rooms]
    widening = f"2*{sides[0]}" if sides[0] == sides[1] else " + ".join(sides)
    formula = f"{across} + {widening}" if across else widening
    s.let(f"b_ef = {formula}", "Ancho efectivo, con la fuerza repartida a 30°")


@limit_state("Fluencia de la chapa por tracción")
@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def check_yield(s: Sheet, demand: str, label: str, *, is_member: bool = False) -> Answer:
    """Yield of A_g in tension."""
    s.let("T_dy = 0.90*F_y*A_g", "Resistencia de diseño por fluencia", eq("", "J.4.1"))
    name = f"{label}: fluencia por tracción"
    return check_section(s, f"{demand} <= T_dy", name, is_member=is_member)


@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def cap_net_area(s: Sheet) -> str:
    """A bolted connecting plate counts for at most 85 % of its gross area."""
    return s.let("A_e = min(A_n, 0.85*A_g)", "Área neta efectiva de una chapa de unión").name


@limit_state("Rotura de la chapa por tracción")
@clause(ed2005("joint.plate_tension", "J.5.2"), ed2018("joint.plate", "J.4.1"))
def check_rupture(s: Sheet, demand: str, area: str | Unchecked, label: str) -> Check | Unchecked:
    """Rupture of the effective net area."""
    if isinstance(area, Unchecked):
        return area
    s.let(f"T_du = 0.75*F_u*{area}", "Resistencia de diseño por rotura", eq("", "J.4.2"))
    return s.check(f"{demand} <= T_du", f"{label}: rotura por tracción")


@limit_state("Corte en la chapa")
@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.2"))
def check_shear(s: Sheet, demand: str, gross: str, net: str, label: str) -> Check:
    """Yield of the gross area and rupture of the net area in shear."""
    words = "Resistencia de diseño a corte"
    s.let(f"V_dy = 0.90*0.60*F_y*{gross}", f"{words}, por fluencia", eq("", "J.4.3"))
    s.let(f"V_du = 0.75*0.60*F_u*{net}", f"{words}, por rotura", eq("", "J.4.4"))
    if not is_2018(s) and s.holds("V_du < V_dy"):
        s.note(_SHEAR_RUPTURE, "departure")
    return s.check(f"{demand} <= min(V_dy, V_du)", f"{label}: corte")


@limit_state("Flexión de la chapa en su plano")
@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.5"))
def check_flexure(s: Sheet, moment: str, axial_ratio: str, label: str, F_crl: Strength) -> Check:
    """Yield of the depth h, rupture of Z_n and any lateral buckling, added to the axial force."""
    buckling = ", 0.90*F_crl*t*h^2/6" if isinstance(F_crl, Step) else ""
    line = f"M_d = min(0.90*F_y*t*h^2/4, 0.75*F_u*Z_n{buckling})"
    s.let(line, "Resistencia de diseño a flexión")
    condition = f"{axial_ratio} + {moment}/M_d <= 1" if axial_ratio else f"{moment} <= M_d"
    return s.check(condition, f"{label}: flexión en su plano")


@limit_state("Flexión de la chapa fuera de su plano")
@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.5"))
def check_weak_axis(s: Sheet, ratios: str, label: str) -> Check:
    """Yield of a plate bent across its thickness, added to the axial force."""
    s.let("M_dt = 0.90*F_y*h*t^2/4", "Resistencia de diseño a flexión fuera del plano")
    return s.check(f"{ratios} <= 1", f"{label}: flexión fuera de su plano")


@clause(ed2005("truss.gusset", "F.1.2"), ed2018("joint.plate", "J.4.5, F.11"))
def lateral_buckling(s: Sheet, length: Working | None, cantilever: str, label: str) -> Strength:
    """A plate bent in its plane buckles as a flat bar. A cantilever counts twice its length."""
    if not (length or cantilever):
        return s.unverified(f"{label}: pandeo lateral", _NO_LENGTH)
    s.input("L_b", length, "Longitud de pandeo lateral de la chapa", default=f"2*{cantilever}")
    if not length:
        s.note(f"{label}: es una ménsula, sin arriostrar hasta la carga.", "assumption")
    s.let("lambda_b = L_b*h/t^2", "Esbeltez lateral de la chapa")
    if is_2018(s):
        plastic, elastic = "16000 MPa", "380000 MPa"
        inelastic = "(1.52 - 0.274*lambda_b*F_y/200000 MPa)*F_y"
    else:
        # The solid rectangle's L_p and L_r, with r_y·√(J·A) = h·t³/6.
        plastic, elastic = "26000 MPa/1.5", "400000 MPa"
        inelastic = f"(1.5 - 0.5*(lambda_b*F_y - {plastic})/({elastic} - {plastic}))*F_y"
    if zone := s.choose(
        (f"lambda_b*F_y <= {plastic}", "La chapa no pandea lateralmente"),
        (f"lambda_b*F_y <= {elastic}", "Pandeo lateral inelástico"),
        otherwise="Pandeo lateral elástico",
    ):
        stress = inelastic if zone == 1 else f"{elastic}/lambda_b"
        return s.let(f"F_crl = {stress}", "Tensión crítica de pandeo lateral, con C_b = 1")
    return NotApplicable("The plate yields before it buckles sideways.")


def buckles(s: Sheet, length: Working | None, label: str) -> bool | Unchecked:
    """Whether a plate in compression buckles. Without its length, that is unverified."""
    if length is None:
        return s.unverified(f"{label}: pandeo", _NO_LENGTH)
    s.input("L_p", length, "Longitud de pandeo de la chapa")
    return _is_slender(s)


@limit_state("Compresión de la chapa")
def check_compression(s: Sheet, demand: str, length: Working | None, label: str) -> list[Answer]:
    """Checks the area A_g against its strength P_d. Without a length, only yield is checked."""
    is_slender = buckles(s, length, label)
    if isinstance(is_slender, Unchecked):
        return [is_slender, *check_strut(s, demand, False, label)]
    return check_strut(s, demand, is_slender, label)


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.4"))
def check_strut(s: Sheet, demand: str, is_slender: bool, label: str) -> list[Answer]:
    """A stocky plate yields. A slender one buckles as a column, and keeps its limit of 200."""
    limit: Answer = NotApplicable("A plate that does not buckle is within any slenderness limit.")
    if is_slender:
        with citing(s, "B.7", "E.2"):
            limit = s.check("lambda_p <= 200", f"{label}: esbeltez máxima", kind="detailing")
        materials.elastic_constants(s)
        s.let("lambda_c = lambda_p/pi*sqrt(F_y/E)", "Esbeltez adimensional")
        critical_stress(s, "F_cr", "lambda_c", "F_y")
    elif not is_2018(s):
        s.note(_STOCKY_FACTOR, "departure")
    s.let(f"P_d = 0.85*{'F_cr' if is_slender else 'F_y'}*A_g", "Resistencia de diseño a compresión")
    return [limit, s.check(f"{demand} <= P_d", f"{label}: compresión")]


@clause(ed2005("truss.gusset", "J.5"), ed2018("joint.plate", "J.4.4"))
def _is_slender(s: Sheet) -> bool:
    """A plate in compression yields up to L/(0.3 t) = 30, or in 2018 up to kL/r = 25."""
    radius, limit = of_edition(s, ("0.30*t", 30), ("t/sqrt(12)", 25))
    s.let(f"lambda_p = L_p/({radius})", "Esbeltez de la chapa")
    return not s.decide(f"lambda_p <= {limit}", yes="La chapa no pandea", no="La chapa pandea")
