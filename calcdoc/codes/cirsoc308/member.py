"""`check: member`: one solid round bar."""

import math
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from calcdoc.codes.amounts import size_of, whole
from calcdoc.codes.cirsoc301 import effective_length, tension
from calcdoc.codes.cirsoc301.bending import service
from calcdoc.codes.cirsoc301.bending.rivals import beam_rivals
from calcdoc.codes.cirsoc301.member.forces import enter_forces
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.cirsoc301.stability import second_order, sway
from calcdoc.codes.cirsoc301.stability.demands import Acting, RequiredMoment
from calcdoc.codes.cirsoc308 import bars
from calcdoc.codes.cirsoc308.code import book, under_301
from calcdoc.codes.cirsoc308.lengths import enter_lengths
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.loading import is_dynamic
from calcdoc.codes.forces.member_forces import FORCES, MemberForces
from calcdoc.codes.formulas import least, present, sum_of
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.members.facts import end_connection, has_free_tip
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals import diagrams, member_rivals
from calcdoc.codes.members.rivals.lone_forces import of_solid_member
from calcdoc.codes.members.unread_keys import given_unread, with_unread_keys
from calcdoc.codes.pieces.forming import as_made
from calcdoc.codes.pieces.section_input import AnySectionInput
from calcdoc.codes.pieces.section_sheet import enter_piece, enter_section
from calcdoc.codes.pieces.steel_input import Steel
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.codes.small_torque import Neglected, neglect, state_neglected
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Length
from calcdoc.quantities.dimensions import MOMENT
from calcdoc.sheet import (
    Answer,
    Check,
    NotApplicable,
    Owed,
    Sheet,
    Step,
    Strength,
    Unchecked,
    clause,
    clauses_in,
    limit_state,
    owing,
)
from calcdoc.steel.shapes import ColdFormed, RectangularTube, RoundBar, RoundTube

_BAR = bars.Bar()
_Moment: TypeAlias = RequiredMoment | Unchecked


class RoundMember(SharedMember):
    section: AnySectionInput
    """A round bar. A cold-formed section, such as `C 120x50x15x2`, is checked by AISI S100."""
    threaded_end: Length | None = None
    """Nominal diameter of the threaded rod, of the same steel, welded to each end of a tie.
    It stands for `A_e`. For a thread cut in the bar itself, give `A_e: threaded`."""


def _check_cold_formed(s: Sheet, member: RoundMember) -> None:
    from calcdoc.codes.aisi_s100.member import check as cold_formed  # only if it is needed

    member.refuse(("threaded_end",), "is for a round bar")
    keys = {key: getattr(member, key) for key in member.unread_keys}
    keys["section"] = as_made(member.section, member.justification)
    cold_formed.check_member(s, Member.of(member).model_copy(update=keys))


class _Tie(NamedTuple):
    """The strengths in rupture of the bar's own end, and of a threaded rod welded to it."""

    end: Strength
    thread: Strength


def check_member(s: Sheet, member: RoundMember) -> None:
    shape = member.section.section.shape
    if isinstance(as_made(member.section, member.justification).section.shape, ColdFormed):
        _check_cold_formed(s, member)
        return
    count = whole(member.count)
    enter_piece(s, member.section, member.steel.name, member.length.value, count)
    if not isinstance(shape, RoundBar):
        code = "302" if isinstance(shape, RectangularTube | RoundTube) else "301"
        s.unverified(
            "Campo de validez",
            "El CIRSOC 308 cubre las barras macizas de sección circular. A esta sección le "
            f"corresponde el CIRSOC {code}[[: indique otro `code` en el ítem]].",
        )
        return
    for key in given_unread(member):
        raise InputError(f"'{key}' is not for a round bar under cirsoc308", "", member.where(key))
    s.heading("Sección, acero y longitudes")
    enter_section(s, member.section, ("A", "I_x", "I_y"), {"A": "A_g"})
    steel = bars.material(s, member.steel, shape.D, "", "")
    bars.elastic_modulus(s)
    s.input("L", member.length, "Longitud de la barra")
    sets = member.forces.values()
    tie = _tension_strength(s, member, steel) if any(f.has("tension") for f in sets) else None
    if member.threaded_end and not tie:
        with owing(s, threaded_end):
            threaded_end(s, member, steel)
    if not any(f.k_x or f.k_y for f in sets) and any(f.has("compression") for f in sets):
        s.once(_compression_strength, member, MemberForces())
    as_301 = Member.of(member)
    torques = for_each_combination(
        s, member.forces, lambda part, forces: _check(part, as_301, forces, tie)
    )
    state_neglected(s, torques.values())
    if member.deflection or member.drift:
        owed: list[Owed] = [service.check_deflection] * bool(member.deflection)
        owed += [service.check_drift] * bool(member.drift)
        with under_301(s, "servicio", "Estados límite de servicio") as part, owing(part, *owed):
            if member.deflection:
                service.check_deflection(part, as_301, member.deflection)
            if member.drift:
                service.check_drift(part, member.drift)
    s.note("Las uniones de los extremos.", "excluded")


@clause(book("bar.tension", "9.1"))
def _tension_strength(s: Sheet, member: RoundMember, steel: Steel) -> _Tie:
    """T_d is the least of yield and rupture."""
    s.heading("Resistencia a tracción")
    T_dy = bars.tension(s, _BAR, "T_dy")
    if not any(forces.has("compression") for forces in member.forces.values()):
        s.note("La barra se pone en tensión al montarla: no tiene esbeltez límite.", "assumption")
    is_threaded = member.threaded_end or getattr(member.A_e, "threaded", False)
    if is_threaded and is_dynamic(member.loading):
        reason = "La resistencia de la parte roscada vale para cargas estáticas."
        out_of_scope(s, reason, member.justification, state="dynamic_thread")
    end: Strength = NotApplicable("The threaded rod stands for the end.")
    thread: Strength = NotApplicable("No threaded rod is welded to the ends.")
    if member.threaded_end:
        with owing(s, threaded_end):
            _, thread = threaded_end(s, member, steel)
    if member.A_e or not member.threaded_end:
        with under_301(s, "rotura", "Rotura en el extremo") as part:
            rupture = tension.rupture(part, member.section.section, steel, member.A_e)
        end = rupture if isinstance(rupture, Unchecked) else rupture.T_du
    T_du = end if isinstance(end, Step) else None
    s.adopt(T_du)
    strength = least(present(T_dy, T_du, isinstance(thread, Step) and f"rosca.{thread.name}"))
    s.let(f"T_d = {strength}", "Resistencia de diseño a tracción")
    return _Tie(end, thread)


@limit_state("Diámetro de la barra roscada")
@clause(book("bar.tension", "9.1"))
def threaded_end(s: Sheet, member: RoundMember, steel: Steel) -> tuple[Check, Step | Unchecked]:
    """A threaded rod welded to a tie is 1.2 times as thick, and is checked by CIRSOC 301."""
    s.input("d_br", member.threaded_end, "Diámetro de la barra roscada", unit="mm")
    size = s.check("d_br >= 1.20*D", "Diámetro de la barra roscada", "(12-33)", kind="detailing")
    if steel.F_u is None:
        reason = "Falta la tensión de rotura `F_u` del acero."
        return size, s.unverified("Rotura de la rosca", reason)
    data = (
        ("A_g", "pi*d_br^2/4", "Área bruta de la barra roscada"),
        ("F_u", "F_u", "Tensión de rotura"),
    )
    with under_301(s, "rosca", "Barra roscada", data) as part:
        part.let("phi_tu = 0.75", "Factor de resistencia para rotura")
        return size, tension.threaded_rod(part)


def _compression_strength(s: Sheet, member: SharedMember, forces: MemberForces) -> None:
    s.heading("Resistencia a compresión")
    enter_lengths(s, member, cantilever=member.cantilever, own=forces)
    s.let("L_k = max(k_x*L_x, k_y*L_y)", "Longitud de pandeo")
    bars.compression(s, _BAR, "L_k")
    with owing(s, _limit_slenderness):
        _limit_slenderness(s)


@limit_state("Esbeltez límite a compresión")
def _limit_slenderness(s: Sheet) -> Check:
    return bars.limit_slenderness(s, _BAR, "Esbeltez límite a compresión")


def _check(
    s: Sheet, member: Member, forces: MemberForces, tie: _Tie | None
) -> Answer | Neglected | None:
    """Checks one set of forces, and gives the answer on its torque if it has one."""
    if not any(map(forces.has, FORCES)):
        s.note("Todas las solicitaciones son nulas.")
        return None
    if forces.has("compression"):
        s.once(_compression_strength, member, forces)
    axes = [axis for axis in "xy" if forces.has(f"M_{axis}")]
    with under_301(s, "solicitaciones", "Solicitaciones mayoradas") as part:
        acting = enter_forces(part, member, forces)
        moments = [_required_moment(part, member, acting, axis) for axis in axes]
    s.adopt(*(step for key, step in acting.steps.items() if key not in ("M_x", "M_y")))
    s.adopt(*(moment.M_u for moment in moments if isinstance(moment, RequiredMoment)))
    with owing(s, *dict.fromkeys(state for force in acting.steps for state in _OWED[force])):
        if tie and forces.has("tension"):
            _check_tension(s, tie)
        if forces.has("compression"):
            _check_compression(s)
        if moments:
            _check_bending(s, forces, moments)
            _check_bent_thread(s, member, forces)
        if any(map(forces.has, ("V_y", "V_x", "T"))):
            _check_shear(s, acting)
        if forces.has("T"):
            return _check_combined_torsion(s, member, forces, moments)
    return None


def _required_moment(s: Sheet, member: Member, acting: Acting, axis: str) -> _Moment:
    forces = acting.forces
    given = getattr(forces, f"k_{axis}") or getattr(member, f"k_{axis}")
    may_sway = effective_length.may_sway(given)
    moment = second_order.required_moment(s, member, acting, axis, k_is_sway=may_sway)
    sways = isinstance(moment, RequiredMoment) and moment.B_1 and may_sway
    if sways and s[f"k_{axis}"] > 1 and not sway.sway_of(member, forces, axis):
        reason = (
            f"Con k_{axis} > 1 los nudos se desplazan: faltan los datos de "
            "[[`second_order`|segundo orden]]."
        )
        s.unverified("Efectos de segundo orden", reason)
    return moment


@limit_state("Tracción")
@clause(book("bar.tension", "9.1"))
def _check_tension(s: Sheet, tie: _Tie) -> list[Answer]:
    """T_u is at most the yield strength, and the rupture strength of the end or the thread."""
    end, thread = tie
    return [
        s.check("T_u <= T_dy", "Fluencia en la sección bruta"),
        s.check("T_u <= T_du", "Rotura en la sección neta") if isinstance(end, Step) else end,
        s.check("T_u <= rosca.T_du", "Rotura de la rosca") if isinstance(thread, Step) else thread,
    ]


@limit_state("Compresión")
@clause(book("bar.compression", "10.1"))
def _check_compression(s: Sheet) -> Check:
    """P_u is at most P_d."""
    return s.check("P_u <= P_d", "Compresión")


@limit_state("Flexión")
def _check_bending(s: Sheet, forces: MemberForces, moments: list[_Moment]) -> Answer:
    required = [moment for moment in moments if isinstance(moment, RequiredMoment)]
    for gap in (moment for moment in moments if isinstance(moment, Unchecked)):
        return gap
    moment = required[0].M_u.name
    if len(required) == 2:
        moment = s.let("M_u = sqrt(M_ux^2 + M_uy^2)", "Momento resultante").name
    s.note("La sección circular no tiene pandeo lateral-torsional.")
    if forces.has("compression"):
        if any(each.B_1 for each in required):
            s.note(
                "En la ecuación (12-127) entra el momento amplificado según el CIRSOC 301: el "
                "proyecto de Reglamento solo admite el de primer orden en las barras armadas.",
                "departure",
            )
        return bars.interaction(s, _BAR, "P_u/P_d", moment, "Flexocompresión")
    if forces.has("tension"):
        bars.note_tension_with_bending(s)
        return bars.interaction(s, _BAR, "T_u/T_d", moment, "Flexotracción")
    return bars.interaction(s, _BAR, "", moment, "Flexión")


@limit_state("Flexión en la rosca")
def _check_bent_thread(s: Sheet, member: Member, forces: MemberForces) -> Answer:
    """A thread cut in the bar leaves 0.75 of its area, and takes the moment at an end."""
    if not ((end := end_connection(member)) and end.threaded):
        return NotApplicable("No thread is cut in the bar.")
    sizes = []
    for axis in (axis for axis in "xy" if forces.has(f"M_{axis}")):
        if diagram := forces.diagram(f"M_{axis}"):
            sizes.append(max(abs(diagram[0].value), abs(diagram[-1].value)))
        elif has_free_tip(member, axis):
            sizes.append(abs(size_of(forces.peak(f"M_{axis}"))))
        else:
            s.note(f"El momento M_{axis} no actúa en los extremos roscados.", "assumption")
    if not any(sizes):
        return NotApplicable("The ends have no moment.")
    words = "Mayor momento en un extremo"
    s.given("M_r", math.hypot(*sizes), MOMENT, words, source="Solicitaciones mayoradas")
    s.let("d_r = sqrt(0.75)*D -> mm", "Diámetro equivalente de la rosca")
    s.note("La rosca flexada se verifica como una barra con el 75 % del área.", "departure")
    share = "T_u/T_d" * forces.has("tension") or "P_u/(0.9*0.75*F_y*A_g)" * forces.has(
        "compression"
    )
    return bars.interaction(s, bars.Bar(size="r"), share, "M_r", "Flexión en la rosca")


@limit_state("Tensión tangencial")
def _check_shear(s: Sheet, acting: Acting) -> Check:
    shears = present(acting.steps.get("V_y"), acting.steps.get("V_x"))
    resultant = f"abs({shears[0]})" if len(shears) == 1 else "sqrt(V_y^2 + V_x^2)"
    of_torque = acting.forces.has("T") and "16*abs(M_t)/(pi*D^3)"
    stress = sum_of(bool(shears) and f"4*{resultant}/(3*A_g)", of_torque)
    s.note(
        "El proyecto de Reglamento no trata el corte ni la torsión de una barra circular: se "
        "limita la tensión tangencial elástica como en el CIRSOC 301, H.2.",
        "departure",
    )
    s.let(f"f_uv = {stress}", "Tensión tangencial máxima")
    return s.check("f_uv <= 0.90*0.6*F_y", "Tensión tangencial", "CIRSOC 301, H.2")


@limit_state("Torsión combinada")
def _check_combined_torsion(
    s: Sheet, member: Member, forces: MemberForces, moments: list[_Moment]
) -> Answer | Neglected:
    if not any(map(forces.has, ("compression", "tension", "M_x", "M_y"))):
        return NotApplicable("There is no normal stress.")
    names = [moment.M_u.name for moment in moments if isinstance(moment, RequiredMoment)]
    if neglected := neglect(s, member, "M_t", names, "F_y", G="E/2.6"):
        return neglected
    reason = "No hay regla para la barra circular con torsión y tensiones normales a la vez."
    return s.unverified("Torsión combinada", reason)


def _rivals(member: RoundMember) -> Iterator[Rival[RoundMember]]:
    """Those of every code, and those of a beam under CIRSOC 301, whose service limits it takes."""
    for rivals in (member_rivals, diagrams.typed_factors, diagrams.inner_braces, of_solid_member):
        yield from rivals(member)
    for state, words, other in beam_rivals(Member.of(member)):
        keys = {key: getattr(other, key) for key in SharedMember.model_fields}
        yield Rival(state, words, member.model_copy(update=keys))


# The limit states that each force of a combination calls for.
_OWED: dict[str, tuple[Owed, ...]] = {
    "tension": (_check_tension,),
    "compression": (_check_compression,),
    **dict.fromkeys(("M_x", "M_y"), (_check_bending, _check_bent_thread)),
    **dict.fromkeys(("V_y", "V_x"), (_check_shear,)),
    "T": (_check_shear, _check_combined_torsion),
}

MEMBER = CheckType(
    title="Barra de sección circular",
    summary="One solid round bar as a tie, a strut or a beam-column.",
    inputs=with_unread_keys(RoundMember),
    run=check_member,
    rivals=_rivals,
    example="""\
section: {shape: round_bar, D: 16 mm}
steel: F-24
length: 35 cm
forces:
  compression: 18 kN
""",
    clauses=(*clauses_in(bars), threaded_end),
    not_covered=("Every other shape: those are for CIRSOC 301 or 302.", "The joints at the ends."),
)
