"""The strengths in bending about each axis (chapter F)."""

from typing import NamedTuple

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.member import distortion, effective
from calcdoc.codes.aisi_s100.member.axial import enter_flange_holes, twist_stress
from calcdoc.codes.aisi_s100.member.drawing import draw_effective
from calcdoc.codes.aisi_s100.member.section import shape_of
from calcdoc.codes.cirsoc301.bending.flexure.segments import longest_unbraced
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.formulas import least, present
from calcdoc.codes.justification import justified
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.pieces.steel_input import Steel
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import NotApplicable, Sheet, Step, Strength, clause
from calcdoc.steel.shapes import ColdChannel, ColdFormed, ColdZ

_STRESS = "Tensión en la fibra comprimida"
_CRITICAL = "Tensión crítica de pandeo lateral-torsional"
_LOCAL = "Momento nominal por pandeo global y local"
_SENSES: dict[effective.Sense, tuple[str, str, str]] = {
    "web": ("alma", "con el alma comprimida", "x_c"),
    "tips": ("labios", "con el alma traccionada", "(B_t - x_c)"),
}


class Braced(NamedTuple):
    """About x, what no unbraced length changes. `limits` name the other nominal moments."""

    is_whole: bool
    limits: tuple[str, ...]


@clause(s100("flexure.local", "F3.1"))
def braced_strength(s: Sheet, shape: ColdFormed, *, figure: bool = True) -> bool:
    """M_nlo = S_e·F_y. φ is always 0.90. Says whether the section is whole at F_y."""
    with s.part("local", "Sección efectiva en flexión, a la tensión de fluencia") as part:
        part.let("f = F_y", _STRESS)
        is_whole = effective.about_x(part, shape)
        if is_whole:
            part.routine_so_far()
        if figure:
            draw_effective(part, shape, is_bent=True)
        M_nlo = part.let("M_nlo = S_e*F_y", "Momento nominal sin pandeo lateral")
        M_dlo = part.let("M_dlo = 0.90*M_nlo", "Resistencia de diseño sin pandeo lateral")
    s.adopt(M_nlo, M_dlo)
    return is_whole


def prepare_about_x(s: Sheet, member: Member, steel: Steel) -> Braced:
    is_whole = braced_strength(s, shape_of(member))
    found = (distortion.about_x(s, member), holed_flange(s, member, steel, "x"))
    if isinstance(found[0], Step):
        s.adopt(found[0])
    return Braced(is_whole, tuple(one.name for one in found if isinstance(one, Step)))


@clause(s100("tension", "D3"))
def holed_flange(s: Sheet, member: Member, steel: Steel, axis: str) -> Strength:
    """The code has no rule for bolt holes in a flange. The net section is held to the rupture
    stress of a tie, and its compressed part to F_y."""
    if not member.flange_holes:
        return NotApplicable("The flanges have no holes.")
    name = f"Agujeros de las alas, en flexión alrededor de {axis}"
    if not steel.F_u:
        gap = "No se conoce la tensión de rotura."
        return justified(s, name, gap, member.justification, "F_u", state="rupture")
    s.once(enter_flange_holes, member)
    s.note(
        "La norma no trata los agujeros de bulones en las alas de una viga: la sección neta se "
        "limita a F_y y a la tensión de rotura de diseño de una barra traccionada.",
        "departure",
    )
    pieces = shape_of(member).pieces
    net = "S_x - n_fh*d_fh*t*H" if axis == "x" else f"S_y*(1 - n_fh*d_fh/({pieces}*B))"
    line = f"M_nh{axis} = ({net})*min(F_y, 0.75*F_u/0.90)"
    return s.let(line, "Momento nominal de la sección con agujeros")


@clause(s100("flexure.local", "F3.1"))
def local_strength(s: Sheet, member: Member, braced: Braced) -> Step:
    """M_nl = S_e·F_n, with S_e at the stress F_n that lateral buckling allows."""
    F_n = lateral_stress(s, member)
    s.let("M_ne = S_x*F_n", "Momento nominal por fluencia y pandeo global")
    if not s["L_b"]:
        return s.let("M_nl = M_nlo", _LOCAL)
    if F_n.value >= s["F_y"]:
        s.let("S_e = local.S_e", "Módulo resistente efectivo, a la tensión de fluencia")
    elif braced.is_whole:
        s.let("S_e = local.S_e", "Módulo resistente efectivo: la sección es totalmente efectiva")
    else:
        s.let("f = F_n", _STRESS)
        effective.about_x(s, shape_of(member))
    return s.let("M_nl = S_e*F_n", _LOCAL)


@clause(s100("flexure.ltb", "F2.1"))
def lateral_stress(s: Sheet, member: Member) -> Step:
    """F_cre = C_b·r_o·A·√(σ_ey·σ_t)/S_x, and half of that for a Z. Both lengths are L_b, unless
    `L_z` gives that for twist. The formula takes no account of the height of the load."""
    if not s["L_b"] or (member.L_z and not member.L_z.value):
        return s.let("F_n = F_y", "Tensión nominal, sin pandeo lateral")
    if member.continuous_seam:
        return _curve(s) if box_stress(s, "x", "L_b", "C_b*") else s.step("F_n")
    s.let("sigma_ey = pi^2*E/(L_b/r_y)^2", "Tensión crítica de pandeo flexional alrededor de y")
    words = "Longitud no arriostrada a torsión"
    if member.L_z and not (has_free_tip(member, "y") and member.L_z.value < s["L_b"]):
        s.input("L_zb", member.L_z, words)
    else:
        s.let("L_zb = L_b", words)
    twist_stress(s, "L_zb")
    modulus = "(2*S_x)" if isinstance(shape_of(member), ColdZ) else "S_x"
    s.let(f"F_cre = C_b*r_o*A_g*sqrt(sigma_ey*sigma_t)/{modulus}", _CRITICAL)
    if member.load_at != "centroid":
        s.note("La norma no corrige esta tensión por la altura de la carga.")
    return _curve(s)


def _curve(s: Sheet) -> Step:
    formula = ("F_y", "F_cre", "10/9*F_y*(1 - 10*F_y/(36*F_cre))")[
        s.choose(
            ("F_cre >= 2.78*F_y", "El pandeo lateral no reduce la resistencia"),
            ("F_cre <= 0.56*F_y", "Pandeo lateral elástico"),
            otherwise="Pandeo lateral inelástico",
        )
    ]
    return s.let(f"F_n = {formula}", "Tensión nominal de pandeo lateral-torsional")


@clause(s100("flexure.box", "F2.1.4"))
def box_stress(s: Sheet, axis: str, length: str, gradient: str) -> bool:
    """A box with continuous seams does not buckle up to L_u. With stitches it takes the J of two
    open sections. Says whether it buckles."""
    stiffness = f"{gradient}pi*sqrt(E*G*J_c*I_{'y' if axis == 'x' else 'x'})"
    s.let(f"L_u = 0.36*{stiffness}/(F_y*S_{axis})", "Longitud hasta la que no hay pandeo lateral")
    if s.decide(f"{length} <= L_u", yes="No hay pandeo lateral", no="Hay pandeo lateral"):
        s.let("F_n = F_y", "Tensión nominal")
        return False
    s.let(f"F_cre = {stiffness}/({length}*S_{axis})", _CRITICAL)
    return True


@clause(s100("flexure.box", "F2.1.4"))
def closed_constant(s: Sheet, member: Member) -> None:
    """J of the closed cell, without the lips."""
    is_typed = "J" in member.section.section.overridden
    cell = "2*t*((H - t)*(2*B - t) - (4 - pi)*(R + t/2)^2)^2/(H + 2*B - 2*t)"
    s.let(f"J_c = {'J' if is_typed else cell}", "Módulo de torsión de la sección cerrada")


@clause(s100("flexure.minor", "F2.1.2"))
def minor_strength(s: Sheet, member: Member, steel: Steel) -> Step:
    """About y a channel takes the weaker of its two senses, with C_TF = 1. A Z that bends freely
    about y takes the stresses of its principal axes."""
    shape, words = shape_of(member), "Resistencia de diseño a flexión alrededor de y"
    s.heading("Flexión alrededor de y")
    s.given("B_t", shape.width, LENGTH, "Ancho total", source="Geometría")
    buckles = _enter_minor_lengths(s, member)
    names = []
    for sense in list(_SENSES)[: 1 + isinstance(shape, ColdChannel)]:
        name, title, centre = _SENSES[sense]
        if not isinstance(shape, ColdChannel):
            name, title, centre = "lado", "", "(B_t/2)"
        with s.part(f"y_{name}", f"Flexión alrededor de y {title}".strip()) as part:
            _minor_stress(part, member, sense, centre, buckles)
            part.let("f = F_n", _STRESS)
            effective.about_y(part, shape, sense)
            part.let("S_et = I_e/(B_t - y_n)", "Módulo efectivo de la fibra traccionada")
            part.routine_so_far()
            M_n = part.let(f"M_ny_{name} = min(S_e*F_n, S_et*F_y)", _LOCAL)
        s.adopt(M_n)
        names.append(M_n.name)
    if isinstance(M_nd := distortion.about_y(s, member), Step):
        s.adopt(M_nd)
    holed = holed_flange(s, member, steel, "y")
    names += present(*(one for one in (M_nd, holed) if isinstance(one, Step)))
    names += ["S_y*F_y"] * ("S_y" in member.section.section.overridden)
    return s.let(f"M_dy = 0.90*{_skew_factor(s, shape)}{least(names)}", words)


def _enter_minor_lengths(s: Sheet, member: Member) -> bool:
    """Says whether it can buckle laterally when it is bent about y."""
    shape = shape_of(member)
    along, twist = member.L_x or member.length, member.L_z or longest_unbraced(member)
    is_weak = not isinstance(shape, ColdChannel) and s["I_y"] <= s["I_x"]
    if is_weak or not (along.value and (twist or member.length).value):
        return False
    double = "2*" * has_free_tip(member, "x")
    s.input("L_xb", member.L_x, "Longitud no arriostrada respecto de x", default="L")
    if member.continuous_seam:
        return True
    s.input("L_tb", twist, "Longitud no arriostrada a torsión", default="L")
    words = "Tensión crítica de pandeo flexional alrededor de x"
    s.let(f"sigma_exb = pi^2*E/({double}L_xb/r_x)^2", words)
    line = f"sigma_tb = (G*J + pi^2*E*C_w/({double}L_tb)^2)/(A_g*r_o^2)"
    s.let(line, "Tensión crítica de pandeo torsional")
    if isinstance(shape, ColdChannel):
        s.given("j", shape.wall.j, LENGTH, "Parámetro de asimetría", source="Geometría")
    return True


def _minor_stress(
    s: Sheet, member: Member, sense: effective.Sense, centre: str, buckles: bool
) -> None:
    if not buckles:
        s.let("F_n = F_y", "Tensión nominal, sin pandeo lateral")
        return
    if member.continuous_seam:
        if box_stress(s, "y", "(2*L_xb)" if has_free_tip(member, "x") else "L_xb", ""):
            _curve(s)
        return
    moment = "r_o*A_g*sqrt(sigma_exb*sigma_tb)"
    if isinstance(shape_of(member), ColdChannel):
        root = "sqrt(j^2 + r_o^2*sigma_tb/sigma_exb)"
        moment = f"A_g*sigma_exb*({root} {'+' if sense == 'web' else '-'} j)"
    s.let(f"F_cre = {moment}*{centre}/I_y", _CRITICAL)
    _curve(s)


def _skew_factor(s: Sheet, shape: ColdFormed) -> str:
    if not isinstance(shape, ColdZ):
        return ""
    turn, centre = s["I_xy/I_x"], shape.wall.centroid
    reach = max(abs((z - centre).real - turn * (z - centre).imag) for z in shape.wall.points)
    words = "Mayor distancia al eje neutro inclinado, medida según x"
    s.given("x_n", reach + shape.t / 2, LENGTH, words, source="Geometría")
    s.let("k_Z = min((1 - I_xy^2/(I_x*I_y))*B_t/(2*x_n), 1)", "Reducción por flexión oblicua")
    return "k_Z*"
