"""`check: member`: every limit state that applies to the section and its forces."""

from typing import NamedTuple

from calcdoc.codes import small_torque
from calcdoc.codes.amounts import whole
from calcdoc.codes.en1993 import materials
from calcdoc.codes.en1993.member import (
    buckling,
    classes,
    forces,
    interaction,
    lateral,
    moment_factors,
    profile,
    sections,
    service,
    shear,
    tension,
)
from calcdoc.codes.en1993.member.forces import Acting
from calcdoc.codes.en1993.member.inputs import Member
from calcdoc.codes.en1993.member.profile import Profile
from calcdoc.codes.en1993.member.rivals import rivals
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.justification import justified, out_of_scope
from calcdoc.codes.members.unread_keys import answer_unread, with_unread_keys
from calcdoc.codes.pieces.forming import require_rolled
from calcdoc.codes.pieces.section_sheet import enter_piece
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Owed, Sheet, Step, Unchecked, clauses_in, limit_state, owing
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import ColdFormed

_TORSION = "Torsión"
_COLD_FORMED = "Perfil conformado en frío"


class _Prepared(NamedTuple):
    """What no combination changes."""

    member: Member
    profile: Profile
    plates: classes.Classified
    rupture: Step | Unchecked | None


@limit_state(_TORSION)
def _check_torque(s: Sheet, member: Member, acting: Acting) -> small_torque.Neglected | Unchecked:
    moments = [moment.name for moment in acting.moments.values()]
    gap = "El momento torsor no es despreciable, y la torsión queda fuera de este cálculo."
    return small_torque.neglect(s, member, "T_Ed", moments, "f_y") or justified(
        s, _TORSION, gap, member.justification, state="torsion", is_force=True
    )


# The limit states that a combination owes if it has any of these forces.
_OWED: dict[tuple[str, ...], tuple[Owed, ...]] = {
    ("tension",): (tension.check_yield, tension.check_rupture),
    ("compression",): (sections.check_compression, buckling.check_buckling),
    ("V_y", "V_x"): (shear.check_shear,),
    ("M_x", "M_y"): (sections.check_bending, lateral.check_lateral, interaction.check_interaction),
    ("M_x", "M_y", "V_y", "V_x"): (shear.shear_buckling, sections.check_combined),
    ("T",): (_check_torque,),
}


def check_member(s: Sheet, member: Member) -> None:
    section, shape = member.section.section, member.section.section.shape
    enter_piece(s, member.section, member.steel.name, member.length.value, whole(member.count))
    s.heading(f"Sección {section.name}")
    if isinstance(shape, ColdFormed):
        s.unverified(_COLD_FORMED, "Corresponde a EN 1993-1-3, que no se aplica aquí.")
        return
    profile.enter_profile(s, member.section)
    if require_rolled(s, section, member.justification):
        return
    ready = _prepare(s, member, profile.profile_of(section, shape))
    torques = for_each_combination(s, member.forces, lambda part, one: _check(part, ready, one))
    small_torque.state_neglected(s, torques.values())
    asked: dict[Owed, object] = {
        service.check_deflection: member.deflection,
        service.check_drift: member.drift,
    }
    with owing(s, *(state for state, given in asked.items() if given)):
        if member.deflection:
            service.check_deflection(s, member, member.deflection)
        if member.drift:
            service.check_drift(s, member.drift)
    answer_unread(s, member)
    _state_exclusions(s, member)


def _prepare(s: Sheet, member: Member, own: Profile) -> _Prepared:
    s.heading("Acero y longitudes")
    steel = materials.strengths(s, member.steel, own.shape.max_thickness, product_of(own.section))
    materials.elastic_constants(s)
    if s.holds("f_y > 460 MPa"):
        reason = "EN 1993-1-1 trata aceros de hasta {460 MPa}."
        out_of_scope(s, reason, member.justification, state="steel_strength")
    pushed, pulled = member.sets_with("compression"), member.sets_with("tension")
    is_bent = bool(member.sets_with("M_x") or member.sets_with("M_y"))
    materials.partial_factors(s, member.partial_factors, "gamma_M0")
    if pushed or is_bent:
        materials.partial_factors(s, member.partial_factors, "gamma_M1")
    s.input("L", member.length, "Longitud de la barra")
    plates = classes.Classified((), 1)
    if pushed or is_bent or member.sets_with("V_x") or member.sets_with("V_y"):
        s.heading("Esbeltez de los elementos de la sección")
        plates = classes.enter_plates(s, own, is_compressed=bool(pushed))
    rupture = None
    if pulled:
        s.heading("Sección neta")
        rupture = tension.net_resistance(s, member, steel)
    if pushed:
        s.heading("Pandeo por compresión")
        with owing(s, buckling.check_joints):
            buckling.check_joints(s, member, own)
        if not any(each.k_x or each.k_y for each in pushed):
            critical = s.once(buckling.critical_forces, member, own, None)
            if plates.in_compression < 4:
                s.once(buckling.resistances, member, own, critical, "A")
    return _Prepared(member, own, plates, rupture)


def _check(s: Sheet, ready: _Prepared, given: MemberForces) -> object:
    """Gives the answer for the combination's torque, if it has one."""
    if not (present := set(given.acting())):
        s.note("Todos los esfuerzos son nulos.")
        return None
    member, own = ready.member, ready.profile
    s.heading("Esfuerzos de cálculo")
    acting = forces.enter_forces(s, member, given)
    owed = (state for keys, states in _OWED.items() if present & set(keys) for state in states)
    with owing(s, *owed) as debts:
        s.heading("Resistencia de la sección")
        if ready.rupture and acting.tension:
            tension.check_yield(s)
            tension.check_rupture(s, ready.rupture)
        kind: classes.SectionClass | Unchecked = classes.SectionClass(1)
        if acting.compression or acting.moments:
            kind = classes.classify(s, own, ready.plates, acting)
        if isinstance(kind, Unchecked):
            return debts.give_up(kind)
        rupture = ready.rupture if isinstance(ready.rupture, Step) else None
        at = _check_section(s, member, sections.Stressed(own, acting, kind, None, rupture))
        _check_stability(s, ready, at)
        return _check_torque(s, member, acting) if acting.torque else None


def _check_section(s: Sheet, member: Member, at: sections.Stressed) -> sections.Stressed:
    acting = at.acting
    if acting.compression:
        sections.check_compression(s, at.kind)
    if not (acting.shears or acting.moments):
        return at
    shear.shear_buckling(s, member, at.profile, acting)
    checks = shear.check_shear(s, at.profile, acting) if acting.shears else None
    if isinstance(checks, dict) and (acting.moments or acting.axial):
        at = at._replace(shear=shear.high_shear(s, at.profile, checks))
    if acting.moments:
        sections.check_bending(s, at)
    sections.check_combined(s, at)
    return at


def _check_stability(s: Sheet, ready: _Prepared, at: sections.Stressed) -> None:
    member, own, found = ready.member, ready.profile, interaction.Unstable({}, "", {})
    if at.acting.compression:
        s.heading("Pandeo por compresión")
        critical = s.once(buckling.critical_forces, member, own, at.acting.forces)
        if ready.plates.in_compression == 4 > at.kind.number:
            with s.part("axil", "Con el axil solo, en clase 4") as part:
                alone = buckling.resistances(part, member, own, critical, "A_eff")
                with owing(part, buckling.check_buckling):
                    buckling.check_buckling(part, alone, ", con el axil solo")
        strengths = s.once(buckling.resistances, member, own, critical, at.kind.area)
        buckling.check_buckling(s, strengths)
        found = interaction.Unstable(strengths, critical.sways, {})
    if at.acting.moments:
        tilting = lateral.check_lateral(s, member, at)
        found = found._replace(lateral=tilting if isinstance(tilting, dict) else {})
        interaction.check_interaction(s, member, at, found)


def _state_exclusions(s: Sheet, member: Member) -> None:
    bent = member.sets_with("M_x") or member.sets_with("M_y")
    if not bent:
        return
    if not (member.sets_with("V_y") or member.sets_with("V_x")):
        s.note("Cortante: no se dio.", "excluded")
    if not member.deflection:
        s.note("Flechas[[: no se dio `deflection`]].", "excluded")
    s.note("Efectos locales de las cargas concentradas y de las reacciones.", "excluded")
    is_first_order = (not each.origin.is_amplified for each in bent if each.has("compression"))
    sways = (forces.sway_of(member, each, axis) for each in bent for axis in "xy")
    if any(is_first_order) and not any(sways):
        s.note(
            "Los momentos dados incluyen lo que añadan el desplazamiento de los nudos y la "
            "imperfección de desplome, o bien lo cubre la longitud de pandeo.",
            "assumption",
        )


MEMBER = CheckType(
    title="Barra",
    summary="A beam, column, tie or beam-column. y is the strong axis, and z the weak one.",
    inputs=with_unread_keys(Member),
    run=check_member,
    rivals=rivals,
    example="""\
section: IPE 300
steel: S275
length: 6 m
L_LT: 2 m
forces:
  M_y: 68 kN*m
  V_z: 46 kN
""",
    clauses=clauses_in(
        materials,
        profile,
        forces,
        classes,
        tension,
        shear,
        sections,
        buckling,
        lateral,
        moment_factors,
        interaction,
        service,
    ),
    not_covered=(
        "Unverified: torsion that is not negligible, class 4 in bending, round tubes of class 4, "
        "shear buckling, concentrated loads, holes in the flanges of a beam, and cold-formed "
        "open sections.",
        "The joints at the ends, fatigue, fire, brittle fracture and tapered members.",
    ),
)
