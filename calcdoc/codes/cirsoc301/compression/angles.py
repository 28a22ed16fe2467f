"""The slenderness of a single angle, loaded through its centroid or by one leg."""

import math

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.compression.strut import Slenderness
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.buckling_input import OneLeg
from calcdoc.codes.members.facts import declared_leg, joint_by_one_leg
from calcdoc.codes.pieces.section_sheet import enter_property
from calcdoc.sheet import Sheet, Step, clause

# The break in L/r, the lines before and after it, and the short leg's addition and floor.
_TRUSSES = {
    "planar": (80, ("72 + 0.75*{}", "E.5.1"), ("32 + 1.25*{}", "E.5.2"), 4, 0.95),
    "space": (75, ("60 + 0.8*{}", "E.5.3"), ("45 + {}", "E.5.4"), 6, 0.82),
}


def slenderness(s: Sheet, member: Member, about_axes: Slenderness) -> Slenderness:
    """Adds to the slenderness about x and y those that count for an angle."""
    section = member.section.section
    enter_property(s, section, "r_min")
    found = _by_joint(s, member, about_axes)
    is_computed = not section.overridden & {"r_min", "r_v", "I_v"}
    if section.family == "L-inch" and is_computed and found.v and found.v.value:
        s.note(
            "r_min se calcula con las dimensiones nominales. Para los ángulos en pulgadas, las "
            "tablas de INTI-CIRSOC dan valores hasta un 8 % menores, que en una barra esbelta "
            "reducen la resistencia hasta un 15 %.[[ El valor tabulado puede darse como `r_min` "
            "de la sección.]]",
            "departure",
            is_less_safe=True,
        )
    return found


def _by_joint(s: Sheet, member: Member, found: Slenderness) -> Slenderness:
    joint, is_declared = joint_by_one_leg(member), bool(declared_leg(member))
    if joint is None:
        s.note("La carga actúa en el centro de gravedad del ángulo.", "assumption")
        return found._replace(v=_about_v(s))
    if not member.one_leg:
        told = "" if is_declared else ", como indica `A_e`"
        s.note(f"El ángulo es de un reticulado plano, y se une por un ala{told}.", "assumption")
    compressed = [forces for forces in member.forces.values() if forces.has("compression")]
    obstacle, is_covered = _obstacle(s, joint), _holds_eccentricity(s, member, joint, compressed)
    if obstacle or (is_covered and not is_declared):
        _require_moment(s, member, joint, obstacle, is_covered=is_covered)
        return found._replace(v=_about_v(s))
    if is_2018(s):
        found = found._replace(by_one_leg=modified_slenderness(s, joint))
    else:
        found = found._replace(v=truss_factor(s, joint))
    if not any(forces.has("M_x") or forces.has("M_y") for forces in compressed):
        # Only a bar that is declared to be of a truss counts on the restraint of its chords.
        return found if is_declared else found._replace(v=found.v or _about_v(s))
    s.note(
        "El Reglamento cubre la excentricidad con la esbeltez solo en barras sin flexión. Aquí se "
        "mantiene esa esbeltez, y los momentos dados se combinan con la compresión.",
        "departure",
    )
    return found._replace(v=found.v or _about_v(s))


def _obstacle(s: Sheet, joint: OneLeg) -> str:
    """Gives the reason why no slenderness can stand for the eccentricity, or an empty text."""
    if joint.bolts and joint.bolts.value < 2:
        return "El ángulo se une con un solo bulón"
    if is_2018(s) and s.holds("max(d, b)/min(d, b) >= 1.7"):
        return "Las alas son muy desiguales, en relación de 1,7 o más"
    return ""


def _holds_eccentricity(
    s: Sheet, member: Member, joint: OneLeg, compressed: list[MemberForces]
) -> bool:
    arm = member.section.section.properties[_offset(s, joint)] - s["t"] / 2
    # About the axes of unequal legs, only the moment that bends the joined leg outwards counts.
    keys = ["M_x", "M_y"]
    if s["d"] != s["b"] and member.angle_axes != "principal":
        keys = ["M_y" if _joined_leg(s, joint) == "d" else "M_x"]
    return all(
        math.hypot(*(size_of(forces.peak(key)) for key in keys))
        >= arm * size_of(forces.compression)
        for forces in compressed
    )


def _require_moment(
    s: Sheet, member: Member, joint: OneLeg, obstacle: str, *, is_covered: bool
) -> None:
    """Leaves the joint unverified unless the given moments cover its eccentricity."""
    offset = enter_property(s, member.section.section, _offset(s, joint)).name
    s.let(f"e_un = {offset} - t/2", "Excentricidad hasta el plano medio del ala unida")
    if is_covered:
        s.note("Los momentos dados incluyen el de la excentricidad de la unión.", "assumption")
    else:
        s.unverified(
            "Excentricidad de la unión",
            f"{obstacle}: corresponde dar entre las solicitaciones el momento que produce la "
            "excentricidad, que no es menor que {e_un} por la compresión y actúa alrededor del eje "
            "paralelo al ala unida.",
        )


def _offset(s: Sheet, joint: OneLeg) -> str:
    return "x_c" if _joined_leg(s, joint) == "d" else "y_c"


def _joined_leg(s: Sheet, joint: OneLeg) -> str:
    long, short = ("d", "b") if s["d"] >= s["b"] else ("b", "d")
    return long if joint.connected == "long_leg" else short


def _about_v(s: Sheet, *lengths: str) -> Step:
    if not lengths and not (s["L_x"] and s["L_y"]):
        s.let("L_v = 0 cm", "El arriostramiento continuo impide el pandeo alrededor de v")
    else:
        longest = ", ".join(("k_x*L_x", "k_y*L_y", *lengths))
        s.let(f"L_v = max({longest})", "Longitud de pandeo alrededor del eje principal débil v")
    return s.let("lambda_v = L_v/r_min", "Esbeltez respecto del eje principal débil v")


@clause(ed2005("k.single_angle", "C.2.3"))
def truss_factor(s: Sheet, joint: OneLeg) -> Step:
    """With two bolts or welds the eccentricity is ignored, and k is 1.3 below λ_c = 0.8."""
    if not joint.bolts:
        s.note("Cada extremo se une con soldadura o con dos bulones como mínimo.", "assumption")
    s.let(
        "lambda_c_1 = max(L_x, L_y)/(pi*r_min)*sqrt(F_y/E)",
        "Esbeltez adimensional con el radio de giro mínimo y k = 1",
    )
    short = s.decide(
        "lambda_c_1 < 0.8",
        yes="Barra corta: la excentricidad se cubre aumentando k",
        no="Barra esbelta: se desprecia la excentricidad",
    )
    s.let(f"k_v = {1.3 if short else 1}", "Factor de longitud efectiva del ángulo simple")
    return _about_v(s, "k_v*max(L_x, L_y)")


@clause(ed2018("compression.e5_angle", "E.5"))
def modified_slenderness(s: Sheet, joint: OneLeg) -> Step:
    """Welds or two bolts, the same leg at both ends, and legs under 1.7 to 1."""
    long, short = ("d", "b") if s["d"] >= s["b"] else ("b", "d")
    joined = _joined_leg(s, joint)
    leg = "la misma ala" if s["d"] == s["b"] else f"el ala {'larga' if joined == long else 'corta'}"
    s.note(
        f"El ángulo se une por {leg} en ambos extremos, con soldadura o dos bulones como mínimo, y "
        "las barras vecinas se unen del mismo lado del cordón o de la chapa de nudo.",
        "assumption",
    )
    s.let("L_a = max(k_x*L_x, k_y*L_y, L_x, L_y)", "Longitud entre nudos")
    ratio = f"L_a/r_{'y' if joined == 'd' else 'x'}"
    turn, before, after, addition, floor = _TRUSSES[joint.truss]
    where = "reticulado plano" if joint.truss == "planar" else "reticulado espacial"
    stocky = s.decide(
        f"{ratio} <= {turn}", yes=f"Barra corta de {where}", no=f"Barra esbelta de {where}"
    )
    line, number = before if stocky else after
    formula = line.format(ratio)
    if s[joined] < s[long]:
        formula = f"max({formula} + {addition}*(({long}/{short})^2 - 1), {floor}*L_a/r_min)"
    words = "Esbeltez efectiva del ángulo unido por un ala"
    return s.let(f"lambda_m = {formula}", words, eq("", number))
