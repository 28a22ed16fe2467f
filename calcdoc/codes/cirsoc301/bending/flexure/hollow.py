"""Boxes, tubes and solid bars."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.bending.common import need, shape_of
from calcdoc.codes.cirsoc301.bending.flexure import (
    findings,
    lateral,
    local,
    segments,
    slender_boxes,
)
from calcdoc.codes.cirsoc301.bending.flexure.findings import COMPACT, Beam, SectionMoments
from calcdoc.codes.cirsoc301.bending.flexure.local import Kind, Limits
from calcdoc.codes.cirsoc301.bending.flexure.segments import Segment
from calcdoc.codes.cirsoc301.compression.slender_elements import STIFFENED
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018, of_edition
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.cirsoc301.scope import has_seamed_walls
from calcdoc.codes.justification import out_of_scope
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import NotApplicable, Sheet, Step, Unchecked, clause, owing
from calcdoc.steel.shapes import Box, RectangularTube

_F7 = ed2018("flexure.f7_box", "F.7")
_LATERAL = (ed2005("flexure.ltb_box", "F.1.2"), _F7)


class Walls(NamedTuple):
    """For bending about one axis: the names of the flange's and the webs' flat sizes."""

    width: str
    flange: str
    height: str
    web: str
    depth: str


@clause(*local.WIDTHS)
def walls_of(s: Sheet, member: Member, axis: str) -> Walls:
    """The flat walls of a box or tube; a tube of unknown radius loses three thicknesses."""
    shape = shape_of(member)
    assert isinstance(shape, Box | RectangularTube)
    need(s, member, "h")
    source = f"Geometría de {member.section.section.name}"
    s.given_once("b_pl", shape.flat_width, LENGTH, "Ancho plano de las alas", source=source)
    across, t_f, t_w = ("b_f", "t_f", "t_w") if isinstance(shape, Box) else ("b", "t", "t")
    if axis == "x":
        return Walls("b_pl", t_f, "h", t_w, "d")
    return Walls("h", t_w, "b_pl", t_f, across)


@clause(ed2005("flexure.flb_box", "A-F.1"), _F7)
def box_section(s: Sheet, beam: Beam, segment: Segment) -> SectionMoments | Unchecked:
    """A box or rectangular tube about either axis. A slender flange takes its effective width at
    F_y. Slender webs need a `justification`, and overhangs that are not compact are unverified."""
    member, axis, name = beam.member, segment.axis, f"Flexión alrededor de {segment.axis}"
    walls, is_tube = walls_of(s, member, axis), isinstance(shape_of(member), RectangularTube)
    if gap := _slender_overhangs(s, member, name):
        return gap
    flange = Limits(f"lambda_f{axis}", "lambda_pf", "lambda_rf")
    web = Limits(f"lambda_w{axis}", f"lambda_pw{axis}", f"lambda_rw{axis}")
    s.let(f"{flange.own} = {walls.width}/{walls.flange}", "Esbeltez del ala comprimida")
    s.let(f"{web.own} = {walls.height}/{walls.web}", "Esbeltez de las almas")
    is_seamed = has_seamed_walls(s, member.section.section)
    elastic, constant, _ = STIFFENED["seamed" if is_seamed else "wall" if is_tube else "web"]
    local.limit(s, flange.plastic, 470 if is_seamed else 500, "Límite de ala compacta")
    local.limit(s, flange.elastic, elastic, "Límite de ala no compacta")
    flange_kind = local.classify(s, "Ala", flange)
    if beam.is_compressed and not is_2018(s):
        local.web_limits_with_compression(s, beam, web)
    else:
        local.web_limits(s, web, 1085 if is_tube and is_2018(s) else 1680)
    web_kind = local.classify(s, "Alma", web)
    if web_kind is not Kind.SLENDER:
        plastic = local.capped_plastic_moment(s, axis, eq("7-4", "F.7.1"))
    elif gap := out_of_scope(
        s, slender_boxes.OUT_OF_SCOPE, member.justification, name, state="slender_web"
    ):
        return gap
    else:
        plastic = s.let(f"M_p{axis} = F_y*S_{axis}", "Momento elástico, máximo con almas esbeltas")
    ends = (f"M_p{axis}", f"F_y*S_{axis}")
    of_flange: findings.Moment = COMPACT
    S_ef = None
    if flange_kind is Kind.NONCOMPACT:
        line = f"M_n{axis}_PLA = {flange.between(*ends)}"
        of_flange = s.let(line, local.FLANGE_BUCKLING, eq("7-24", "F.7.12"))
    elif flange_kind is Kind.SLENDER:
        S_ef = _effective_modulus(s, axis, walls, constant)
        _state_effective_width(s, is_tube)
        line = f"M_n{axis}_PLA = F_y*S_ef{axis}"
        of_flange = s.let(line, local.FLANGE_BUCKLING, eq("", "F.7.13"))
    of_web: findings.Moment = COMPACT
    if web_kind is Kind.NONCOMPACT:
        line = f"M_n{axis}_PLW = {web.between(*ends)}"
        of_web = s.let(line, local.WEB_BUCKLING, eq("7-28", "F.7.16"))
    elif web_kind is Kind.SLENDER:
        width = f"b_e{axis}" if S_ef else walls.width
        areas = (f"{walls.height}*{walls.web}", f"{width}*{walls.flange}")
        with owing(s, slender_boxes.proportions):
            proportions = slender_boxes.proportions(s, axis, *areas)
        if isinstance(proportions, Unchecked):
            return proportions
        of_web = NotApplicable("Slender webs shed their compression to the flange.")
    is_slender = web_kind is Kind.SLENDER
    return SectionMoments(plastic, of_flange, of_web, S_ef=S_ef, has_slender_webs=is_slender)


def _state_effective_width(s: Sheet, is_tube: bool) -> None:
    if not is_2018(s):
        s.note(
            "El ancho efectivo se toma a la tensión de fluencia y solo en el ala comprimida, "
            "como precisa la edición 2018.",
            "departure",
        )
    elif is_tube:
        s.note(
            "F.7.3 remite a (E.7.17), que excluye los tubos de esquinas redondeadas: se usa "
            "(E.7.18), que da un ancho efectivo menor.",
            "departure",
        )


def _slender_overhangs(s: Sheet, member: Member, name: str) -> Unchecked | None:
    shape = shape_of(member)
    if not isinstance(shape, Box) or not shape.overhang:
        return None
    s.let_once("b_vuelo = (b_f - b_pl)/2 - t_w", "Vuelo de las alas")
    reason = "Los vuelos de las alas no son compactos, y el Reglamento no los trata en un cajón."
    return s.gap_unless("b_vuelo/t_f <= 170/sqrt(F_y) with F_y in MPa", name, reason)


def _effective_modulus(s: Sheet, axis: str, walls: Walls, constant: int) -> Step:
    width, t, depth = walls.width, walls.flange, walls.depth
    area, arm, shift = f"A_p{axis}", f"y_p{axis}", f"e_n{axis}"
    s.let(
        f"b_e{axis} = min(855*{t}/sqrt(F_y)*(1 - {constant}/(lambda_f{axis}*sqrt(F_y))), {width})"
        " with F_y in MPa",
        "Ancho efectivo del ala comprimida, a la tensión de fluencia",
    )
    s.let(f"{area} = ({width} - b_e{axis})*{t}", "Área no efectiva")
    s.let(f"{arm} = ({depth} - {t})/2", "Su distancia al eje de flexión")
    s.let(f"{shift} = {area}*{arm}/(A_g - {area})", "Corrimiento del eje neutro")
    inertia = f"I_{axis} - {area}*({arm}^2 + {t}^2/12) - (A_g - {area})*{shift}^2"
    return s.let(f"S_ef{axis} = ({inertia})/({depth}/2 + {shift})", "Módulo resistente efectivo")


def _stiffness(member: Member, segment: Segment) -> tuple[bool, str, str]:
    """Whether the load is on top; the lateral radius times the torsion term; the constant."""
    on_top = segments.destabilises(member, segment)
    radius = "r_y" if segment.axis == "x" else "r_x"
    return on_top, f"{radius}*sqrt(J*A_g)", "360000 MPa" if on_top else "400000 MPa"


@clause(*_LATERAL)
def box_limits(
    s: Sheet, member: Member, segment: Segment, section: findings.CrossSection
) -> findings.Lengths:
    """Lateral buckling of a box about its strong axis, at either load level. In 2005 it also
    serves the solid rectangle, and M_r takes the effective modulus."""
    axis = segment.axis
    segments.state_load_level(s, member, segment)
    on_top, stiffness, constant = _stiffness(member, segment)
    S_ef = section.S_ef if isinstance(section, SectionMoments) and not is_2018(s) else None
    s.let(f"M_r{axis} = F_y*{S_ef.name if S_ef else f'S_{axis}'}", "Momento límite de pandeo")
    plastic = of_edition(s, 23500, 24000) if on_top else 26000
    of_L_p = eq("7-17a", "F.7.7") if on_top else eq("7-17", "F.7.6")
    of_L_r = eq("7-22a", "F.7.10") if on_top else eq("7-22", "F.7.8")
    L_p = s.let(f"L_p = {plastic} MPa*{stiffness}/M_p{axis}", lateral.PLASTIC_LENGTH, of_L_p)
    L_r = s.let(f"L_r = {constant}*{stiffness}/M_r{axis}", lateral.ELASTIC_LENGTH, of_L_r)
    return findings.Lengths(L_p, L_r)


@clause(*_LATERAL)
def box_curve(
    s: Sheet, member: Member, segment: Segment, section: findings.CrossSection
) -> findings.Buckling:
    """Lateral buckling is linear between L_p and L_r, and elastic beyond."""
    axis = segment.axis
    on_top, stiffness, constant = _stiffness(member, segment)
    critical, ends = f"{constant}*C_b*{stiffness}/L_b", (f"M_p{axis}", f"M_r{axis}")
    equations = (eq("7-8", "F.7.2"), eq("7-13a", "F.7.5") if on_top else eq("7-13", "F.7.4"))
    found = lateral.curve(s, member, segment, critical, equations, ends=ends)
    if not is_2018(s) and s.holds("L_b > L_p"):
        s.note(
            "Se usa la constante de la sección F.1.2, 400 con la carga en el alma; la Tabla "
            "A-F.1-1 da 393.",
            "departure",
            is_less_safe=True,
        )
    return found


@clause(ed2005("flexure.chs", "A-F.1"), ed2018("flexure.f8_chs", "F.8"))
def round_tube(s: Sheet, beam: Beam, segment: Segment) -> SectionMoments | Unchecked:
    """A circular tube with D/t under 90000/F_y."""
    axis, limits = segment.axis, Limits("lambda_D", "lambda_pD", "lambda_rD")
    s.let_once("lambda_D = D/t", "Esbeltez de la pared")
    reason = "La pared del tubo supera la esbeltez que admite el Reglamento."
    if gap := s.gap_unless("lambda_D < 90000 MPa/F_y", f"Flexión alrededor de {axis}", reason):
        return gap
    s.let_once("lambda_pD = 14000 MPa/F_y", "Límite de pared compacta")
    s.let_once("lambda_rD = 62000 MPa/F_y", "Límite de pared no compacta")
    kind = local.classify(s, "Pared", limits)
    plastic = local.capped_plastic_moment(s, axis, eq("7-4", "F.8.1"))
    if kind is Kind.COMPACT:
        return SectionMoments(plastic, COMPACT, COMPACT)
    if not is_2018(s):
        s.note(
            "Troglia cruza las expresiones del tubo no compacto y del esbelto: se usan en el orden "
            "en que empalman, que es el de la edición 2018.",
            "departure",
        )
    stress, equation = "(4200 MPa/lambda_D + F_y)", eq("7-27", "F.8.2")
    if kind is Kind.SLENDER:
        stress, equation = "66000 MPa/lambda_D", eq("", "F.8.3")
    wall = s.let(f"M_n{axis}_PLA = {stress}*S_{axis}", "Momento nominal por pandeo local", equation)
    return SectionMoments(plastic, wall, COMPACT)


@clause(ed2005("flexure.yield", "F.1"), ed2018("flexure.f11_bar", "F.11"))
def solid_bar(s: Sheet, beam: Beam, segment: Segment) -> SectionMoments:
    """A solid bar reaches its plastic moment."""
    plastic = local.capped_plastic_moment(s, segment.axis, eq("7-4", "F.11.1"))
    return SectionMoments(plastic, COMPACT, COMPACT)


@clause(ed2018("flexure.f11_bar", "F.11"))
def flat_bar_curve(
    s: Sheet, member: Member, segment: Segment, section: findings.CrossSection
) -> findings.Buckling:
    """Lateral buckling of a flat bar on edge."""
    axis = segment.axis
    ratio = "L_b*d/t^2" if axis == "x" else "L_b*t/d^2"
    s.let(f"lambda_b = {ratio}", "Esbeltez lateral de la barra")
    zone = lateral.zone_of(s, "lambda_b", "16000 MPa/F_y", "380000 MPa/F_y")
    if zone:
        C_b = segments.gradient(s, member, segment).C_b
        stress, equation = (
            ("C_b*(1.52 - 0.274*lambda_b*F_y/E)*F_y", "(F.11.2)"),
            ("380000 MPa*C_b/lambda_b", "(F.11.3)"),
        )[zone - 1]
        return findings.Buckling(
            s.let(f"M_n{axis}_PLT = {stress}*S_{axis}", lateral.NOMINAL, equation), C_b
        )
    return findings.Buckling(findings.STOCKY)
