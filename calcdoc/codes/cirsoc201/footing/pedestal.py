"""The pedestal: a short tied column, whose bars are hooked into the footing."""

from typing import NamedTuple

from calcdoc.codes.cirsoc201 import bars as bond
from calcdoc.codes.cirsoc201.bars import MM, Bars
from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.footing.body import WAYS, Acting, Way
from calcdoc.codes.cirsoc201.footing.demands import Needs
from calcdoc.codes.cirsoc201.footing.inputs import Footing
from calcdoc.codes.formulas import magnitude, resultant_of, sum_of
from calcdoc.codes.justification import justified, out_of_scope
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH, NUMBER
from calcdoc.sheet import Answers, Check, NotApplicable, Sheet, clause, limit_state, owing

_STRENGTH = article("pedestal.strength", "22.4")
_SHEAR = article("pedestal.shear", "22.5.5.1")


class Cage(NamedTuple):
    bars: Bars
    ties: Bars


def face_counts(count: int, length: float, width: float) -> tuple[int, int]:
    """The bars on each end face and on each side face. Both count the corners."""
    half = count // 2
    gaps = min(max(round(half * width / (length + width)), 1), half - 1)
    return gaps + 1, half - gaps + 1


def least_tie(bars: Bars) -> float:
    """Table 25.7.2.2."""
    return MM * next(
        tie for most, tie in ((17, 6), (26, 8), (33, 10), (99, 12)) if bars.diameter < most * MM
    )


def enter_pedestal(s: Sheet, z: Footing, cage: Cage) -> None:
    s.heading(f"Fuste: {cage.bars.name}, estribos {cage.ties.name}")
    if s.holds("h_p > 3*min(a_L, a_B)"):
        reason = "El fuste mide más de tres veces su lado menor, y no se considera su esbeltez."
        out_of_scope(s, reason, z.justification, "Esbeltez del fuste", state="slender_pedestal")
    with owing(s, check_cage, check_dowels):
        check_cage(s, cage)
        check_dowels(s, z)
    strengths(s, cage)
    s.note(
        "En los 125 mm superiores del fuste van al menos 3 estribos Ø10 o 2 Ø12 alrededor de los "
        "pernos (10.7.6.1.5). Las barras que no están en una esquina se toman con ganchos "
        "suplementarios según 25.7.2.3."
    )


@limit_state("Armadura del fuste")
@clause(article("pedestal.bars", "10.6.1"))
def check_cage(s: Sheet, cage: Cage) -> list[Check]:
    """From 0.5 % of the section, which is 1 % of its effective half, to 8 %, and tied."""
    bars, ties = cage
    s.given("n_p", bars.count, NUMBER, "Barras del fuste", source=bars.source)
    s.given("d_bp", bars.diameter, "mm", "Diámetro de las barras del fuste", source=bars.source)
    s.given("d_be", ties.diameter, "mm", "Diámetro de los estribos", source=ties.source)
    s.given("s_e", ties.spacing, LENGTH, "Separación de los estribos", source=ties.source)
    s.let("A_g = a_L*a_B", "Sección del fuste")
    s.let("A_st = n_p*pi*d_bp^2/4", "Sección de sus barras")
    s.let(f"r_p = {bond.side_cover(bars)} + d_be + d_bp/2", "Del eje de una barra a la cara")
    if s.holds("min(a_L, a_B) <= 2*r_p + d_bp"):
        raise InputError("the pedestal is too narrow for its bars", "", bars.where)
    for way, count in zip(WAYS, face_counts(bars.count, s["a_L"], s["a_B"]), strict=True):
        words = f"Barras traccionadas del fuste, {way.words}"
        s.given(f"n_p{way.side}", count, NUMBER, words, source="Reparto en el perímetro")
    gap = "min((a_B - 2*r_p)/(n_pL - 1), (a_L - 2*r_p)/(n_pB - 1))"
    s.let(f"s_p = {gap}", "Menor separación entre barras")
    limits = (
        ("A_st >= 0.005*A_g", "Armadura mínima del fuste", "16.3.4.1"),
        ("A_st <= 0.08*A_g", "Armadura máxima del fuste", ""),
        ("s_p >= d_bp + max(1.5*d_bp, 40 mm)", "Separación de las barras del fuste", "25.2.3"),
        (f"d_be >= {least_tie(bars) / MM:g} mm", "Diámetro de los estribos", "25.7.2.2"),
        ("s_e <= min(16*d_bp, 48*d_be, a_L, a_B)", "Separación de los estribos", "25.7.2.1"),
    )
    return [s.check(rule, name, eq, kind="detailing") for rule, name, eq in limits]


@limit_state("Anclaje de las barras del fuste")
@clause(article("pedestal.dowels", "16.3.5.1"))
def check_dowels(s: Sheet, z: Footing) -> list[Check]:
    """The bars develop in the footing: with their hooks in tension, and in compression for the
    least area of dowels, since the concrete takes all the bearing."""
    room = "h - 60 mm" if z.bars == "none" else "h - r - d_bL - d_bB"
    s.let(f"l_z = {room}", "Longitud de las barras dentro de la zapata")
    bond.hooked_length(s, "l_dhp", "d_bp", is_covered=s.holds("min(c_L, c_B) >= 25 mm"))
    line = "l_dc = max(max(0.24/f_rc, 0.043/(1 MPa))*f_y*d_bp*0.005*A_g/A_st, 200 mm)"
    s.let(line, "Longitud de anclaje a compresión", "25.4.9, 25.4.10")
    name = "Anclaje de las barras del fuste"
    return [s.check("max(l_dhp, l_dc) <= l_z", name, kind="detailing")]


@clause(_STRENGTH, _SHEAR)
def strengths(s: Sheet, cage: Cage) -> None:
    """Each force alone. A moment counts only the bars of its tension face."""
    s.let("A_e = min(A_g, 100*A_st)", "Sección efectiva", "10.3.1.2")
    line = "N_dp = 0.65*0.80*(0.85*f'_c*(A_e - A_st) + f_y*A_st)"
    s.let(line, "Resistencia de diseño a compresión", "22.4.2")
    s.let("T_dp = 0.90*f_y*A_st", "Resistencia de diseño a tracción", "22.4.3")
    for way in WAYS:
        side, b = way.side, f"a_{way.width}"
        s.let(f"d_p{side} = a_{side} - r_p", f"Altura útil del fuste, {way.words}")
        # The cap keeps the section tension-controlled for any concrete and any bar.
        line = f"F_{side} = min(n_p{side}/n_p*A_st*f_y, 0.19*f'_c*{b}*d_p{side})"
        s.let(line, "Tracción en las barras de una cara, con falla dúctil", "22.2")
        line = f"M_dp{side} = 0.90*F_{side}*(d_p{side} - F_{side}/(1.7*f'_c*{b}))"
        s.let(line, f"Resistencia de diseño a flexión, {way.words}", "22.2")


@limit_state("Torsión del fuste")
@clause(article("pedestal.torsion", "22.7.4.1"))
def check_torsion(s: Sheet, z: Footing, acting: Acting) -> Answers:
    """A torque under the threshold may be neglected. A greater one is unverified."""
    if not acting.torque:
        return NotApplicable("No torque acts.")
    pull = "*sqrt(max(1 - T_u/(0.33*f_rc*A_g), 0))" * bool(acting.tension)
    line = f"T_th = 0.75*0.083*f_rc*A_g^2/(2*(a_L + a_B)){pull}"
    s.let(line, "Torsor que puede despreciarse")
    if s.holds(rule := f"{magnitude(s, acting.torque.name)} <= T_th"):
        return s.check(rule, "Torsión del fuste")
    gap = "El torsor supera el que puede despreciarse, y pide armadura propia."
    return justified(s, "Torsión del fuste", gap, z.justification, state="torsion", is_force=True)


def check_pedestal(s: Sheet, z: Footing, acting: Acting, needs: Needs) -> None:
    s.heading("Fuste")
    with owing(s, check_section, check_shear, check_torsion):
        check_torsion(s, z, acting)
        needs.setdefault("pedestal", []).extend(check_section(s, acting))
        check_shear(s, acting, needs)


@limit_state("Flexión compuesta del fuste")
@clause(_STRENGTH)
def check_section(s: Sheet, acting: Acting) -> list[Check]:
    """The shares of the axial force and of each moment are added, which lies inside the section's
    surface of interaction."""
    shares = ["(N_u + 1.4*gamma_c*A_g*h_p)/N_dp" if acting.compression else ""]
    shares.append("T_u/T_dp" if acting.tension else "")
    for way in (way for way in WAYS if way.side in acting.moments):
        side, shear = way.side, acting.shears.get(way.side)
        less = f" - {magnitude(s, shear.name)}*h" if shear else ""
        s.let(f"M_up{side} = M_f{side}{less}", f"Momento al pie del fuste, {way.words}")
        shares.append(f"M_up{side}/M_dp{side}")
    return [s.check(f"{sum_of(*shares) or '0'} <= 1", "Flexión compuesta del fuste")]


@limit_state("Corte en el fuste")
@clause(_SHEAR)
def check_shear(s: Sheet, acting: Acting, needs: Needs) -> Answers:
    """Ties count if they reach the least area and lie within d/2. Otherwise the shear is at most
    half of what the concrete takes. The joint with the footing works by friction, with μ = 0.6."""
    pushed = [way for way in WAYS if way.side in acting.shears]
    if not pushed:
        return NotApplicable("No horizontal force acts.")
    shares = [
        f"{magnitude(s, acting.shears[way.side].name)}/{_shear_strength(s, way, acting)}"
        for way in pushed
    ]
    if any(s[f"V_dp{way.side}"] <= 0 for way in pushed):
        web = s.fail("Corte en el fuste", "La tracción no deja resistencia a corte.").entry
    else:
        web = s.check(f"{sum_of(*shares)} <= 1", "Corte en el fuste")
    assert isinstance(web, Check)
    needs.setdefault("ties", []).append(web)
    clamp = sum_of(f"{resultant_of(*acting.shears.values())}/0.6", acting.tension)
    joint = s.check(f"{clamp} <= 0.75*A_st*min(f_y, 420 MPa)", "Corte al pie del fuste", "22.9")
    needs["pedestal"].append(joint)
    return [web, joint]


def _shear_strength(s: Sheet, way: Way, acting: Acting) -> str:
    side, b, d = way.side, f"a_{way.width}", f"d_p{way.side}"
    pull = " - T_u/(6*A_g)" if acting.tension else ""
    s.let_once("v_e = 2*pi*d_be^2/4*min(f_y, 420 MPa)/s_e", "Fuerza de los estribos por longitud")
    widest = f"min({d}/2, 400 mm, v_e*s_e/({b}*max(0.062*f_rc, 0.35 MPa)))"
    words = f"Resistencia de diseño a corte del fuste, {way.words}"
    if s.decide(
        f"s_e <= {widest}", yes="Los estribos toman corte", no="Los estribos no se cuentan"
    ):
        steel = f"min(v_e, 0.33*f_rc*{b})"
        return s.let(
            f"V_dp{side} = 0.75*(max(0.17*f_rc{pull}, 0 MPa)*{b} + {steel})*{d}", words
        ).name
    s.let(f"lambda_s{side} = min(sqrt(2/(1 + {d}/(250 mm))), 1)", "Factor de tamaño")
    stress = f"0.66*lambda_s{side}*cbrt(n_p{side}/n_p*A_st/({b}*{d}))*f_rc{pull}"
    return s.let(f"V_dp{side} = 0.5*0.75*max({stress}, 0 MPa)*{b}*{d}", words, "10.6.2.1").name


@limit_state("Aplastamiento")
@clause(article("footing.bearing", "22.8.3.2"))
def check_bearing(s: Sheet, *, is_confined: bool) -> Check:
    """Under a column, the footing's concrete round it counts up to twice."""
    growth = "*min(L/a_L, B/a_B, 1 + 4*h/max(a_L, a_B), 2)" * is_confined
    s.let(f"B_d = 0.65*0.85*f'_c*a_L*a_B{growth}", "Resistencia de diseño al aplastamiento")
    return s.check("N_u <= B_d", "Aplastamiento del hormigón")
