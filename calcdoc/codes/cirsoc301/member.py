"""`check: member`: every limit state that applies to the section and its forces."""

from calcdoc.codes.cirsoc301 import (
    bending,
    compression,
    effective_length,
    materials,
    scope,
    second_order,
    stability,
    sway,
    tension,
)
from calcdoc.codes.cirsoc301.compression.double_angles import enter_components
from calcdoc.codes.cirsoc301.forces import enter_forces
from calcdoc.codes.elements.buckling_input import KFactor
from calcdoc.codes.elements.combinations import for_each_combination
from calcdoc.codes.elements.member_forces import FORCES, MemberForces
from calcdoc.codes.elements.member_input import Member
from calcdoc.codes.elements.section_sheet import enter_piece, enter_section
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.sheet.clauses import clauses_in
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.verdicts import severity
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import Angle, DoubleAngle


def check_member(s: Sheet, member: Member) -> None:
    count = round(member.count.value) if member.count else 1
    enter_piece(s, member.section, member.steel.name, member.length.value, count)
    if check_strength(s, member, figure=True):
        bending.check_service(s, member)


def check_strength(s: Sheet, member: Member, *, figure: bool) -> bool:
    """What no combination changes comes first, and once. False if the code does not apply."""
    section = member.section.section
    _refuse_foreign_keys(member)
    s.heading(f"Sección {section.name}")
    enter_section(s, member.section, symbols={"A": "A_g"})
    s.heading("Acero y longitudes")
    materials.strengths(s, member.steel, section.shape.max_thickness, product_of(section))
    materials.elastic_constants(s)
    s.input("L", member.length, "Longitud de la barra")
    compressed = _greatest(member, "compression") > 0
    if not scope.admits(s, section, member.justification, compressed=compressed):
        return False
    _enter_axial_data(s, member, compressed)
    stability.state_method(s, member, compressed=compressed)
    if _greatest(member, "tension"):
        _tension_strength(s, member)
    halved = False
    if compressed and not _k_varies(member):
        compression.member_strength(s, member, figure=figure)
        halved = compression.check_slenderness(
            s, dynamic=member.dynamic, sized_by_tension=_is_sized_by_tension(s, member)
        )
    bending.prepare_bending(s, member)
    for_each_combination(s, member.forces, lambda part, f: _check(part, member, f, halved))
    return True


def _refuse_foreign_keys(member: Member) -> None:
    for key, kind, words in (("one_leg", Angle, "single"), ("connectors", DoubleAngle, "double")):
        if getattr(member, key) and not isinstance(member.section.section.shape, kind):
            raise InputError(f"'{key}' is for a {words} angle", "", member.where(key))


def _enter_axial_data(s: Sheet, member: Member, compressed: bool) -> None:
    if not (compressed or _greatest(member, "tension")):
        return
    materials.weaker_steel(s, member)
    s.input("L_x", member.L_x, "Longitud no arriostrada respecto de x", default="L")
    s.input("L_y", member.L_y, "Longitud no arriostrada respecto de y", default="L")
    if compressed:
        free_end = "2*L" if member.cantilever else "L"
        s.input("L_z", member.L_z, "Longitud no arriostrada a torsión", default=free_end)
    if compressed and not _k_varies(member):
        for axis in "xy":
            effective_length.enter(s, axis, _k_of(member, None, axis), None)


def _tension_strength(s: Sheet, member: Member) -> None:
    section = member.section.section
    with s.part("tension", "Resistencia a tracción") as part:
        tension.slenderness(part, section, dynamic=member.dynamic)
        if isinstance(section.shape, DoubleAngle) and member.connectors:
            enter_components(part, section.shape, member.connectors)
            tension.component_slenderness(part)
        tension.strengths(part, section, member.A_e)
    tension.design_strength(s)


def _check(s: Sheet, member: Member, forces: MemberForces, halved: bool) -> None:
    if not any(map(forces.has, FORCES)):
        s.note("Todas las solicitaciones son nulas.")
        return
    s.heading("Solicitaciones mayoradas")
    enter_forces(s, member, forces)
    if "T_u" in s:
        tension.check_force(s)
    if "P_u" in s:
        _check_compression(s, member, forces, halved)
    axes = [axis for axis in "xy" if f"M_{axis}" in s]
    if axes and "P_u" in s:
        _state_order(s, member, forces)
    for axis in axes:
        k_is_sway = effective_length.may_sway(_k_of(member, forces, axis))
        second_order.required_moment(s, member, forces, axis, k_is_sway=k_is_sway)
    bending.check_bending(s, member, forces)
    if "P_u" in s:
        _bound_missing_sway(s, member, forces, axes)


def _check_compression(s: Sheet, member: Member, forces: MemberForces, halved: bool) -> None:
    if _k_varies(member):
        for axis in "xy":
            given = _k_of(member, forces, axis)
            effective_length.enter(s, axis, given, sway.sway_of(member, forces, axis))
        compression.member_strength(s, member, figure=False)
        compression.check_slenderness(s, dynamic=member.dynamic, sized_by_tension=False)
    if member.stability == "first_order":
        stability.limit_axial_load(s)
    compression.check_force(s)
    if halved:
        compression.check_slender_tie(s)


def _state_order(s: Sheet, member: Member, forces: MemberForces) -> None:
    if member.second_order == "included":
        s.note("Los momentos dados ya incluyen los efectos de segundo orden.")
        return
    s.heading("Efectos de segundo orden")
    still = [a for a in "xy" if f"M_{a}" in s and not sway.sway_of(member, forces, a)]
    if still and sway.is_applied(member):
        about = " y de ".join(still)
        words = (
            f"Los momentos alrededor de {about} son de primer orden y los nudos no se desplazan."
        )
        s.note(words, "assumption")


def _bound_missing_sway(s: Sheet, member: Member, forces: MemberForces, axes: list[str]) -> None:
    swaying = "".join(
        axis
        for axis in axes
        if f"B_1{axis}" in s
        and s[f"k_{axis}"] > 1
        and effective_length.may_sway(_k_of(member, forces, axis))
        and not sway.sway_of(member, forces, axis)
    )
    if swaying and sway.is_applied(member):
        combined = [check for check in s.verdict.checks if ".combined." in check.citation.clause]
        if combined:
            sway.bound_missing_sway(s, swaying, max(combined, key=severity), member)


def _k_of(member: Member, forces: MemberForces | None, axis: str) -> KFactor | None:
    """A cantilever that says nothing else about an axis has its tip free."""
    given: KFactor | None = getattr(forces, f"k_{axis}", None) or getattr(member, f"k_{axis}")
    is_free = member.cantilever and getattr(member, f"L_{axis}") is None
    takes_k = member.stability in (None, "effective_length")
    return given or ("fixed_free" if is_free and takes_k else None)


def _k_varies(member: Member) -> bool:
    return any(map(effective_length.depends_on_load, (member.k_x, member.k_y))) or any(
        forces.k_x or forces.k_y for forces in member.forces.values()
    )


def _greatest(member: Member, force: str) -> float:
    return max(given.value if (given := f.peak(force)) else 0.0 for f in member.forces.values())


def _is_sized_by_tension(s: Sheet, member: Member) -> bool:
    if "T_d" not in s or "P_d" not in s:
        return False
    return _greatest(member, "tension") / s["T_d"] >= _greatest(member, "compression") / s["P_d"]


MEMBER = CheckType(
    title="Barra",
    summary="A beam, column, tie or beam-column: every limit state that its forces call for.",
    inputs=Member,
    run=check_member,
    example="""\
section: IPE 300
steel: F-24
length: 6 m
L_b: 2 m
forces:
  M_x: 68 kN*m
  V_y: 46 kN
""",
    clauses=(
        *clauses_in(scope, materials, stability, second_order, sway),
        *tension.CLAUSES,
        *effective_length.CLAUSES,
        *compression.CLAUSES,
        *bending.CLAUSES,
    ),
    not_covered=(
        "Tapered and stepped members, and the joints at the ends, block shear included.",
        "In tension and compression a hybrid section takes the weaker of its two steels.",
    ),
)
