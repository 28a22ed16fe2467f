"""A doubly symmetric I with a cover plate on each flange."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.bending import common
from calcdoc.codes.cirsoc301.bending.common import is_hybrid, second_order_increase
from calcdoc.codes.cirsoc301.bending.flexure.findings import Beam, Bent, FlexuralStrength, Girder
from calcdoc.codes.cirsoc301.bending.flexure.flanges import MAJOR
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.formulas import magnitude
from calcdoc.codes.members.bending_input import CoverPlates
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, Unchecked, clause, limit_state

_PLATES = (ed2005("flexure.cover_plate", "B.10"), ed2018("flexure.f13_cover_plate", "F.13.3"))


class Plated(NamedTuple):
    """The verdict on the greatest moment, those on the plates, and the ratio if they count."""

    flexure: Check | Unchecked
    details: tuple[Answer, ...] = ()
    ratio: str = ""


@limit_state("Platabandas")
@clause(*_PLATES)
def check(s: Sheet, beam: Beam, forces: MemberForces, plates: CoverPlates, bare: Bent) -> Plated:
    """Compact plates on a compact, homogeneous beam braced within L_p. The bare section takes the
    cut-off moment, every other force and, if it can, a combination outside those conditions.
    Bolted plates are at most 70 % of the whole flange."""
    member, strength = beam.member, bare.sole_strength
    s.heading("Platabandas")
    if plates.bolted and not (member.flange_holes and beam.steel.F_u):
        reason = "Faltan los agujeros[[, `flange_holes`,| del ala]] o la tensión de rotura `F_u`."
        return Plated(s.unverified(MAJOR, reason))
    if s.holds("M_ux <= M_dx") and _not_counted(s.scratch(), member, plates, strength):
        s.note("El perfil solo resiste este momento: no se cuenta con las platabandas.")
        return Plated(s.check("M_ux <= M_dx", MAJOR))
    if gap := _not_counted(s, member, plates, strength):
        return Plated(gap)
    share = _check_bolted_share(s, plates)
    area = _effective_area(s, plates)
    stress = "min(F_y, F_ypb)"
    s.let(f"Z_pb = {area}*(d + t_pb)", "Módulo plástico de las platabandas", eq("7-85"))
    rupture = ", M_n_pb_AG" if plates.bolted and is_2018(s) and _may_rupture(s) else ""
    s.let(
        f"M_dx_pb = phi_b*min(M_px + {stress}*Z_pb, 1.5*{stress}*I_pb/(d/2 + t_pb){rupture})",
        "Resistencia de diseño a flexión, con las platabandas",
    )
    flexure = s.check("M_ux <= M_dx_pb", MAJOR)
    s.input("M_uA", plates.cutoff_moment, "Momento en el punto teórico de corte")
    at_cutoff = magnitude(s, "M_uA")
    if increase := second_order_increase(s):
        words = "Momento de segundo orden en el punto teórico de corte"
        at_cutoff = s.let(f"M_uA2 = {at_cutoff}{increase}", words).name
    at_ends = s.check(f"{at_cutoff} <= M_dx", "Flexión en el extremo de las platabandas")
    s.let("Q_pb = A_pb*(d + t_pb)/2", "Momento estático de una platabanda")
    s.let(f"P_pb = {at_cutoff}*Q_pb/I_pb", "Fuerza que debe anclarse en cada extremo")
    if forces.has("V_y"):
        s.let(f"q_pb = {magnitude(s, 'V_y')}*Q_pb/I_pb", "Fuerza rasante entre platabanda y ala")
    anchorage = _anchorage(s, plates)
    words = "Los medios de unión de las platabandas, para la fuerza de anclaje y la rasante."
    s.note(words, "excluded")
    return Plated(flexure, (share, at_ends, anchorage), f"max(M_ux/M_dx_pb, {at_cutoff}/M_dx)")


def _enter(s: Sheet, member: Member, plates: CoverPlates) -> None:
    s.input("b_pb", plates.b, "Ancho de las platabandas")
    s.input("t_pb", plates.t, "Espesor de las platabandas")
    common.enter_plate_steel(s, member.steel, plates.t.value, "pb", "de las platabandas")
    s.let("A_pb = b_pb*t_pb", "Área de una platabanda")
    s.let("I_pb = I_x + 2*A_pb*((d + t_pb)^2/4 + t_pb^2/12)", "Momento de inercia con platabandas")


def _not_counted(
    s: Sheet, member: Member, plates: CoverPlates, bare: FlexuralStrength | None
) -> Unchecked | None:
    """Enters the plates, and gives a gap if the beam is outside the conditions for them."""
    _enter(s, member, plates)
    if not bare or not _reaches_plastic_moment(s, member, plates, bare):
        reason = "Las platabandas se verifican solo en una viga homogénea que alcanza M_p."
        return s.unverified(MAJOR, f"{reason} El momento no debe cambiar de signo en la barra.")
    reason = "Las platabandas no son compactas."
    compact = "b_pb/t_pb <= 500/sqrt(F_y) and (b_pb - b_f)/(2*t_pb) <= 170/sqrt(F_y)"
    if gap := s.gap_unless(f"{compact} with F_y in MPa", MAJOR, reason):
        return gap
    if not (bare.span and bare.span.limits):
        return None
    s.let("r_y_pb = sqrt((I_y + A_pb*b_pb^2/6)/(A_g + 2*A_pb))", "Radio de giro con platabandas")
    plastic = bare.span.limits.plastic.name
    reason = "Con platabandas, los arriostramientos deben distar como máximo L_p."
    return s.gap_unless(f"L_b <= {plastic}*min(r_y_pb/r_y, 1)", MAJOR, reason)


def _reaches_plastic_moment(
    s: Sheet, member: Member, plates: CoverPlates, bare: FlexuralStrength
) -> bool:
    section, buckling = bare.section, bare.buckling
    if isinstance(section, Girder) or is_hybrid(s, member):
        return False
    states = [*section.flange_yield, buckling.lateral, buckling.raised, section.flange, section.web]
    if not (plates.bolted and is_2018(s)):  # there the flange breaks with its plate, not alone
        states.append(section.holes)
    return all(one.value >= section.plastic.value for one in states if isinstance(one, Step))


def _check_bolted_share(s: Sheet, plates: CoverPlates) -> Answer:
    if not plates.bolted:
        return NotApplicable("The plates are welded.")
    name = "Área de platabandas abulonadas"
    return s.check("A_pb <= 0.7*(A_pb + b_f*t_f)", name, kind="detailing")


def _effective_area(s: Sheet, plates: CoverPlates) -> str:
    if not plates.bolted:
        return "A_pb"
    s.note("Los extremos de las platabandas se unen con bulones de deslizamiento crítico.")
    s.let("A_pbn = (b_pb - n_ag*(d_ag + 2 mm))*t_pb", "Área neta de una platabanda")
    if s["A_pbn"] <= 0:
        raise InputError("the holes take up the whole cover plate", "", plates.where("b"))
    if is_2018(s):
        return "A_pb"
    s.let("A_pbe = min(5/6*F_upb/F_ypb*A_pbn, A_pb)", "Área efectiva de una platabanda")
    return "A_pbe"


def _may_rupture(s: Sheet) -> bool:
    """Of the flange and its plate together. If so, leaves the moment at which they do."""
    net, gross = "min(F_u, F_upb)*(A_fn + A_pbn)", "(A_fg + A_pb)"
    with citing(s, "", "F.13.1"):
        if not s.decide(
            f"{net} < Y_t*max(F_y, F_ypb)*{gross}",
            yes="Debe considerarse la rotura del ala con su platabanda",
            no="El ala y su platabanda fluyen antes de romperse",
        ):
            return False
        formula = f"{net}/{gross}*I_pb/(d/2 + t_pb)"
        words = "Momento nominal por rotura del ala con su platabanda"
        s.let(f"M_n_pb_AG = {formula}", words, "(F.13.1)")
    return True


def _anchorage(s: Sheet, plates: CoverPlates) -> Answer:
    name = "Prolongación de las platabandas"
    if plates.bolted:
        return NotApplicable("The plates are bolted.")
    if not plates.extension:
        return s.unverified(
            name, "Falta la prolongación más allá del punto teórico[[, `extension`]]."
        )
    s.input("a'", plates.extension, "Prolongación más allá del punto teórico")
    widths = "2*"
    if plates.end_weld:
        s.input("w_pb", plates.end_weld, "Lado del filete frontal")
        is_full = s.decide(
            "w_pb >= 0.75*t_pb", yes="Filete frontal pleno", no="Filete frontal menor"
        )
        widths = "" if is_full else "1.5*"
    if not is_2018(s):
        s.note("La prolongación mínima se toma de la edición 2018, sección F.13.3.", "departure")
    return s.check(f"a' >= {widths}b_pb", name, kind="detailing")
