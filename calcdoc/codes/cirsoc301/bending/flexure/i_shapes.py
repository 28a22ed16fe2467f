"""I shapes and channels: which rules apply about each axis."""

from calcdoc.codes.cirsoc301.bending import common
from calcdoc.codes.cirsoc301.bending.common import is_hybrid, shape_of
from calcdoc.codes.cirsoc301.bending.flexure import (
    findings,
    flanges,
    girders,
    holes,
    lateral,
    load_above,
    local,
    segments,
    webs_2005,
    webs_2018,
)
from calcdoc.codes.cirsoc301.bending.flexure.findings import Beam, CrossSection, Girder
from calcdoc.codes.cirsoc301.bending.flexure.local import Kind, Limits
from calcdoc.codes.cirsoc301.bending.flexure.segments import Segment
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018, of_edition
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.justification import out_of_scope
from calcdoc.sheet import Sheet, Step, Strength, Unchecked, clause
from calcdoc.steel.shapes import Channel

_MINOR = "Flexión alrededor de y"
_SLENDER_CHANNEL = "El Reglamento trata las almas esbeltas en vigas doble te, no en canales."


def major_section(s: Sheet, beam: Beam, segment: Segment) -> CrossSection | Unchecked:
    member, top = beam.member, segment.top
    if gap := flanges.enter_plates(s, member, top):
        return gap
    web = of_edition(s, webs_2005.classify_web, webs_2018.classify_web)(s, beam, top)
    if isinstance(web, Unchecked):
        return web
    if gap := flanges.elastic_limit(s, member):
        return gap
    is_channel = isinstance(shape_of(member), Channel)
    if is_channel:
        s.note("La carga pasa por el centro de corte, o el canal no puede girar.", "assumption")
    holed = holes.deduct(s, beam, top, web)
    if web is not Kind.SLENDER:
        return _without_slender_web(s, member, web, holed)
    if is_channel and (
        gap := out_of_scope(
            s, _SLENDER_CHANNEL, member.justification, flanges.MAJOR, state="slender_web"
        )
    ):
        return gap
    return girders.section_states(s, member, holed.moment)


def _without_slender_web(
    s: Sheet, member: Member, web: Kind, holed: holes.Holed
) -> findings.SectionMoments | Unchecked:
    is_equal = flanges.has_equal_flanges(member)
    if is_2018(s) and (web is Kind.NONCOMPACT or not is_equal):
        return webs_2018.partly_plastic_web(s, member, web, holed.moment)
    plastic = flanges.plastic_moment(s, member, holed.Z_ef)
    if isinstance(plastic, Unchecked):
        return plastic
    with citing(s, "F.1.2", "F.2.2"):
        formula = "F_L*S_x" if is_equal else "min(F_L*S_xc, F_y*S_xt)"
        s.let(f"M_rx = {formula}", "Momento límite de pandeo")
    flange = flanges.flange_buckling(s, member)
    of_web = webs_2005.web_buckling(s, member) if web is Kind.NONCOMPACT else findings.COMPACT
    return findings.SectionMoments(plastic, flange, of_web, holed.moment)


def major_limits(
    s: Sheet, member: Member, segment: Segment, section: CrossSection
) -> findings.Lengths:
    segments.state_load_level(s, member, segment)
    on_top = segments.destabilises(member, segment)
    if _has_one_curve(section):
        of_girder = of_edition(s, girders.limits_2005, girders.limits_2018)
        lengths = (of_girder if isinstance(section, Girder) else webs_2018.limits)(s, member)
        if on_top:
            s.note(
                "Para esta sección el Reglamento da una sola curva de pandeo lateral, que no "
                "distingue la carga en el ala superior. No se agrega una reducción por esa "
                "causa[[; para incluirla, dé `load_above`]].",
                "departure",
            )
    elif flanges.has_equal_flanges(member):
        lengths = (lateral.top_flange_limits if on_top else lateral.centre_limits)(s)
    else:
        lengths = lateral.unequal_limits(s)
    if _is_raised(member, segment, section):
        return load_above.limits(s, member, _ends(s, member, section)[1])
    return lengths


def major_curve(
    s: Sheet, member: Member, segment: Segment, section: CrossSection
) -> findings.Buckling:
    if isinstance(section, Girder):
        found = girders.lateral_stress(s, member, segment)
    elif section.flange_yield:
        found = webs_2018.curve(s, member, segment)
    elif not flanges.has_equal_flanges(member):
        found = lateral.unequal_curve(s, member, segment)
    elif segments.destabilises(member, segment):
        found = lateral.top_flange_curve(s, member, segment)
    else:
        found = lateral.centre_curve(s, member, segment)
    if not _is_raised(member, segment, section):
        return found
    name = "M_PLE" if isinstance(section, Girder) else "M_nx_PLE"
    segment = segment._replace(factor=found.C_b or segment.factor)
    raised = load_above.curve(s, member, segment, _ends(s, member, section), name)
    return findings.Buckling(found.lateral, raised.C_b, raised.lateral)


def _has_one_curve(section: CrossSection) -> bool:
    """Whether the code's curve is the same at any level of the load."""
    return isinstance(section, Girder) or bool(section.flange_yield)


def _is_raised(member: Member, segment: Segment, section: CrossSection) -> bool:
    """Whether the critical moment under a load above the shear centre applies as well."""
    lacks_top_curve = not (flanges.has_equal_flanges(member) or _has_one_curve(section))
    return bool(member.load_above) or (lacks_top_curve and segments.destabilises(member, segment))


def _ends(s: Sheet, member: Member, section: CrossSection) -> tuple[str, str]:
    if isinstance(section, Girder):
        return girders.raised_load_moments(s, member)
    return webs_2018.ENDS if section.flange_yield else ("M_px", "M_rx")


def minor_section(s: Sheet, beam: Beam, segment: Segment) -> findings.SectionMoments | Unchecked:
    member = beam.member
    flanges.web_slenderness(s, member)
    own = "lambda_f"
    if flanges.has_equal_flanges(member):
        flanges.flange_slenderness(s, member)
    else:
        own = "lambda_fy"
        ratios = ("{}/(2*{})".format(*common.flange_sizes(member, top)) for top in (True, False))
        s.let(f"lambda_fy = max({', '.join(ratios)})", "Esbeltez del ala más esbelta")
    return of_edition(s, minor_2005, minor_2018)(s, member, own)


@clause(ed2005("flexure.minor", "A-F.1"))
def minor_2005(s: Sheet, member: Member, slenderness: str) -> findings.SectionMoments | Unchecked:
    """Yield and flange local buckling about the weak axis. A channel's web is taken as
    compressed."""
    if gap := flanges.elastic_limit(s, member, _MINOR):
        return gap
    flanges.flange_limits(s, with_k_c=common.is_welded(member))
    plastic = _minor_plastic_moment(s, member, eq("7-4"))
    limits = Limits(slenderness, "lambda_pf", "lambda_rf")
    stress = flanges.elastic_flange_stress(member, slenderness)
    flange = _minor_flange(s, limits, "F_y*S_y", stress, (eq("7-24"), eq("7-26")))
    if common.is_welded(member) and isinstance(flange, Step):
        s.note(
            "El ala soldada toma el límite de esbeltez y la tensión crítica del eje fuerte, con "
            "k_c; la Tabla A-F.1-1 da para el eje débil solo los de un perfil laminado.",
            "departure",
        )
    web = _channel_web(s, member) if isinstance(shape_of(member), Channel) else findings.COMPACT
    return web if isinstance(web, Unchecked) else findings.SectionMoments(plastic, flange, web)


@clause(ed2018("flexure.f6_minor", "F.6"))
def minor_2018(s: Sheet, member: Member, slenderness: str) -> findings.SectionMoments | Unchecked:
    """Yield and flange local buckling about the weak axis."""
    local.limit(s, "lambda_pf", 170, "Límite de ala compacta")
    local.limit(s, "lambda_rfy", 447, "Límite de ala no compacta, en flexión alrededor de y")
    plastic = _minor_plastic_moment(s, member, eq("", "F.6.1"))
    limits = Limits(slenderness, "lambda_pf", "lambda_rfy")
    stress = f"138000 MPa/{slenderness}^2"
    flange = _minor_flange(s, limits, "0.7*F_y*S_y", stress, (eq("", "F.6.2"), eq("", "F.6.3")))
    return findings.SectionMoments(plastic, flange, findings.COMPACT)


def _minor_plastic_moment(s: Sheet, member: Member, equation: dict[str, str]) -> Step:
    block = "F_y*Z_y - (F_y - F_yw)*h*t_w^2/4" if is_hybrid(s, member) else "F_y*Z_y"
    return s.let(f"M_py = min({block}, 1.5*F_y*S_y)", "Momento plástico", equation)


def _minor_flange(
    s: Sheet, limits: Limits, elastic: str, stress: str, equations: tuple[dict[str, str], ...]
) -> findings.Moment:
    kind = local.classify(s, "Ala", limits)
    if kind is Kind.NONCOMPACT:
        s.let(f"M_ry = {elastic}", "Momento límite de pandeo")
        line = limits.between("M_py", "M_ry")
        return s.let(f"M_ny_PLA = {line}", local.FLANGE_BUCKLING, equations[0])
    if kind is Kind.SLENDER:
        return s.let(f"M_ny_PLA = {stress}*S_y", local.FLANGE_BUCKLING, equations[1])
    return findings.COMPACT


def _channel_web(s: Sheet, member: Member) -> Strength:
    if s.holds("lambda_w <= 500/sqrt(F_y) with F_y in MPa"):
        return findings.COMPACT
    limits = Limits("lambda_w", "lambda_pwy", "lambda_rwy")
    s.note("El momento alrededor de y comprime el alma del canal.", "assumption")
    local.limit(s, limits.plastic, 500, "Límite de alma compacta (caso 10)")
    local.limit(s, limits.elastic, 665, "Límite de alma no compacta (caso 10)")
    if local.classify(s, "Alma", limits) is Kind.NONCOMPACT:
        return s.let(f"M_ny_PLW = {limits.between('M_py', 'F_y*S_y')}", local.WEB_BUCKLING)
    common.need(s, member, "x_c")
    s.let("f_w = F_y*x_c/(b_f - x_c)", "Tensión del alma cuando fluyen las puntas de las alas")
    reason = "El alma comprimida pandea antes de que fluyan las alas."
    if gap := s.gap_unless("lambda_w <= 665/sqrt(f_w) with f_w in MPa", _MINOR, reason):
        return gap
    return s.let("M_ny_PLW = F_y*S_y", "Momento elástico, con toda el alma efectiva")
