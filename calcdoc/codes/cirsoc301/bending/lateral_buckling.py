"""Lateral-torsional buckling of doubly symmetric I shapes (F.1.2)."""

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.codes.elements.member_input import Member
from calcdoc.errors import InputError
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet

_NOMINAL = "Momento nominal por pandeo lateral-torsional"
# The greatest that the code's formula gives: all three inner moments zero.
_GREATEST_C_B = 5


def nominal_moment(s: Sheet, member: Member) -> str:
    """The name of the nominal moment, or '' if the beam cannot buckle before it yields."""
    if not unbraced_length(s, member):
        return ""
    curve = top_flange_curve if _load_destabilises(s, member) else shear_centre_curve
    return curve(s, member)


@clause(ed2005("flexure.lb", "F.1.2"))
def unbraced_length(s: Sheet, member: Member) -> bool:
    """L_b is that of the compressed flange. A free cantilever takes twice its span."""
    on_top = s["M_x"] > 0
    flange = "superior" if on_top else "inferior"
    s.input(
        "L_b",
        member.L_b if on_top else member.L_b_bottom,
        f"Longitud no arriostrada del ala comprimida, la {flange}",
        default="L",
    )
    if not s["L_b"]:
        s.note("El ala comprimida está arriostrada en toda su longitud: no hay pandeo lateral.")
    return bool(s["L_b"])


def _load_destabilises(s: Sheet, member: Member) -> bool:
    if member.load_at is None:
        s.note("La carga transversal actúa en el ala superior.", "assumption")
    elif member.load_at == "bottom_flange" and s["M_x"] < 0:
        s.note(
            "La carga actúa en el ala inferior, que es la comprimida: se usan las expresiones para "
            "carga en el ala superior.",
            "assumption",
        )
    else:
        levels = {"top_flange": "el ala superior", "bottom_flange": "el ala inferior"}
        s.note(f"La carga transversal actúa en {levels.get(member.load_at, 'el centro de corte')}.")
        return member.load_at == "top_flange"
    return True


@clause(ed2005("flexure.ltb", "F.1.2"))
def shear_centre_curve(s: Sheet, member: Member) -> str:
    """Load on the web or the bottom flange. C_b scales the moment, never L_p or L_r."""
    _plastic_length(s, 788, eq("7-16"))
    if _reaches_plastic_moment(s):
        return ""
    _torsion_factor(s, member)
    s.let("X_2 = 4*C_w/I_y*(S_x/(G*J))^2", "Factor de pandeo de la viga", eq("7-12"))
    s.let(
        "L_r = r_y*X_1/F_L*sqrt(1 + sqrt(1 + X_2*F_L^2))",
        "Longitud límite del pandeo lateral inelástico",
        eq("7-21"),
    )
    return _buckled(s, "C_b*pi/L_b*sqrt(E*I_y*G*J + (pi*E/L_b)^2*I_y*C_w)", eq("7-9"))


@clause(ed2005("flexure.ltb_top", "F.1.2"))
def top_flange_curve(s: Sheet, member: Member) -> str:
    """Load on the top flange, which lowers L_p and L_r and drops the warping stiffness."""
    _plastic_length(s, 709, eq("7-16a"))
    if _reaches_plastic_moment(s):
        return ""
    _torsion_factor(s, member)
    s.let("L_r = 1.28*r_y*X_1/F_L", "Longitud límite del pandeo lateral inelástico", eq("7-21a"))
    return _buckled(s, "1.28*C_b*S_x*X_1/(L_b/r_y)", eq("7-10a"))


def _plastic_length(s: Sheet, constant: int, equation: dict[str, str]) -> None:
    s.let(
        f"L_p = {constant}*r_y/sqrt(F_y) with F_y in MPa",
        "Longitud límite para alcanzar el momento plástico",
        equation,
    )


def _reaches_plastic_moment(s: Sheet) -> bool:
    return s.decide(
        "L_b <= L_p",
        yes="Se alcanza el momento plástico sin pandeo lateral",
        no="Debe considerarse el pandeo lateral-torsional",
    )


def _torsion_factor(s: Sheet, member: Member) -> None:
    if member.C_b and member.C_b.value > _GREATEST_C_B:
        raise InputError(f"C_b cannot be more than {_GREATEST_C_B}", "", member.C_b.where)
    s.input("C_b", member.C_b, "Factor de corrección por diagrama de momentos", default="1")
    s.let("X_1 = pi/S_x*sqrt(E*G*J*A_g/2)", "Factor de pandeo de la viga", eq("7-11"))


def _buckled(s: Sheet, critical_moment: str, equation: dict[str, str]) -> str:
    if s.decide("L_b <= L_r", yes="Pandeo lateral inelástico", no="Pandeo lateral elástico"):
        line = "M_px - (M_px - M_rx)*(L_b - L_p)/(L_r - L_p)"
        s.let(f"M_nx_PLT = C_b*({line})", _NOMINAL, eq("7-8"))
    else:
        s.let(f"M_nx_PLT = {critical_moment}", _NOMINAL, equation)
    return "M_nx_PLT"
