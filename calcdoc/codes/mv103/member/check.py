"""`check: member` under the Spanish codes: every check that its section and forces call for."""

from calcdoc.codes.amounts import whole
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.member_forces import FORCES, MemberForces
from calcdoc.codes.members.unread_keys import with_unread_keys
from calcdoc.codes.mv103 import deflection, materials, sections
from calcdoc.codes.mv103.buckling import (
    compression,
    lateral_buckling,
    lengths,
    plates,
    portals,
    reduction,
    slenderness,
    torsional,
)
from calcdoc.codes.mv103.buckling.slenderness import Strut
from calcdoc.codes.mv103.member import forces
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.foreign_keys import account_for_foreign_keys, bar_forms, held_axes
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.outlines import outline_of, webs_of
from calcdoc.codes.mv103.rivals import member_rivals
from calcdoc.codes.mv103.strength import plastic, stitches, stresses, tension, web
from calcdoc.codes.mv103.strength.section import check_section
from calcdoc.codes.pieces.forming import require_rolled
from calcdoc.codes.pieces.section_sheet import enter_piece
from calcdoc.codes.registry import CheckType
from calcdoc.codes.small_torque import Neglected, neglect, state_neglected
from calcdoc.errors import InputError
from calcdoc.sheet import Answers, NotApplicable, Sheet, Unchecked, clauses_in, limit_state, owing

_Torque = NotApplicable | Unchecked | Neglected


def check_member(s: Sheet, member: SpanishMember) -> None:
    section = member.section.section
    shape = section.shape
    count = whole(member.count)
    enter_piece(s, member.section, member.steel.name, member.length.value, count)
    s.heading(f"Sección {section.name}")
    sections.enter_spanish_section(s, member.section, _properties(member))
    s.heading("Acero y longitud")
    materials.enter_material(s, member.steel, section)
    s.input("l", member.length, "Longitud de la pieza")
    if webs_of(shape):
        sections.enter_web_depth(s, shape)
    require_rolled(s, section, member.justification)
    account_for_foreign_keys(s, member)
    if member.taper:
        s.note("Las tensiones se calculan en la sección menor, con los esfuerzos máximos.")
        if member.taper.largest.section.properties["A"] < section.properties["A"]:
            s.unverified(
                "Sección variable",
                "[[`section` debe ser la menor, y `largest` la mayor|Las secciones menor y mayor "
                "están intercambiadas]].",
            )
    if member.plastic:
        plastic.conditions(s, member, member.plastic)
    with owing(s, stitches.check_stitches, web.check_stiffeners):
        _, battened = stitches.check_stitches(s, member)
        panels = _needs_panels(s, member)
        web.check_stiffeners(s, member.stiffeners, panels=panels)
    _check_combinations(s, member, panels=panels, battened=battened)
    with owing(s, _check_loads, _check_deflection, deflection.check_drift):
        _check_loads(s, member)
        _check_deflection(s, member)
        deflection.check_drift(s, member.drift)
    _state_exclusions(s, member)


def _check_combinations(s: Sheet, member: SpanishMember, *, panels: bool, battened: bool) -> None:
    compressed = [each for each in member.forces.values() if each.has("compression")]
    shared = None
    if compressed and not any(each.k_x or each.k_y for each in compressed):
        shared = _find_strut(s, member, MemberForces(), panels=panels, battened=battened)

    def work(part: Sheet, each: MemberForces) -> _Torque:
        strut = shared
        if each.has("compression") and not shared:  # a set of forces may have a β of its own
            strut = _find_strut(part, member, each, panels=panels, battened=battened)
        loading = forces.enter_forces(part, each, plastic.load_factor(member), member.truss_bending)
        loading = loading._replace(held=held_axes(part, member, each))
        return _check_forces(part, member, loading, strut, panels)

    state_neglected(s, for_each_combination(s, member.forces, work).values())


def _properties(member: SpanishMember) -> list[str]:
    """A plain tie needs its area alone."""
    loads = {key for key in FORCES if member.carries(key)}
    extras = (member.truss_bending, member.deflection, member.flange_holes, member.stiffeners)
    if loads == {"tension"} and not any(extras):
        return ["A"]
    return sections.member_properties(member.section.section.shape)


def _needs_panels(s: Sheet, member: SpanishMember) -> bool:
    """Whether the web's panels have to be checked."""
    if not webs_of(member.section.section.shape) or member.plastic:
        return False
    # Stiffeners also admit a web that is too thin for an even compression.
    squeezed = member.stiffeners and member.carries("compression", "M_y")
    thin = bool(squeezed) and not s.holds(plates.stocky_limit(plates.WEB))
    if not (thin or member.carries("M_x", "V_y")):
        return False
    s.heading("Abolladura del alma")
    return web.needs_panels(s, is_squeezed=thin)


def _find_strut(
    s: Sheet, member: SpanishMember, own: MemberForces, *, panels: bool, battened: bool
) -> Strut | Unchecked:
    """Works out λ and ω, and checks the plates against λ, unless the code gives no β."""
    s.heading("Longitudes de pandeo y esbeltez")
    found = [
        lengths.buckling_length(s, axis, getattr(member, f"L_{axis}"), form)
        for axis, form in bar_forms(member, own).items()
    ]
    with owing(s, plates.plate_thickness) as debt:
        gap = next((length for length in found if isinstance(length, Unchecked)), None)
        strut = gap or slenderness.find_omega(s, member, battened=battened)
        if isinstance(strut, Unchecked):
            return debt.give_up(strut)
        reduction.draw_omega(s)
        s.heading("Espesor de los elementos planos")
        shape = member.section.section.shape
        plates.plate_thickness(s, shape, member.plates, web_has_panel_check=panels)
        plates.doubt_given_plates(s, shape, member.plates, member.justification, panels=panels)
    return strut


def _check_forces(
    s: Sheet, member: SpanishMember, loading: Loading, strut: Strut | Unchecked | None, panels: bool
) -> _Torque:
    """Checks one set of forces, and gives the answer on its torque."""
    shape = member.section.section.shape
    with owing(s, lateral_buckling.check_lateral_buckling, web.check_panels, _check_torque):
        if member.plastic:
            plastic.check_plastic(s, member, loading, strut)
        else:
            check_section(s, member, loading, panels=panels)
            with owing(s, compression.check_buckling):
                compression.check_buckling(s, member, loading, strut)
        lateral_buckling.check_lateral_buckling(s, member, loading)
        web.check_panels(s, shape, loading, member.stiffeners, panels=panels)
        if member.taper and webs_of(member.taper.largest.section.shape):
            largest = member.taper.largest.section
            web.deepest_web(s, largest, loading.forces, is_strut=isinstance(strut, Strut))
        return _check_torque(s, member, loading)


@limit_state("Torsión")
def _check_torque(s: Sheet, member: SpanishMember, loading: Loading) -> _Torque:
    moments = [f"M_{axis}_star" for axis in loading.axes]
    if not loading.forces.has("T"):
        return NotApplicable("There is no torque.")
    if neglected := neglect(s, member, "M_t_star", moments, "sigma_u"):
        return neglected
    return s.unverified(
        "Torsión", "[[No se dispone del|No se aplica el]] anejo de la norma que trata la torsión."
    )


@limit_state("Cargas concentradas")
def _check_loads(s: Sheet, member: SpanishMember) -> Answers:
    webs = webs_of(member.section.section.shape)
    answers: list[Answers] = []
    for number, (name, load) in enumerate((member.concentrated_loads or {}).items(), start=1):
        if name in member.forces:
            raise InputError(f"'{name}' names both a load and a combination", "", load.where())
        with s.part(name if name.isidentifier() else f"carga_{number}", f"Carga {name}") as part:
            if not webs or load.action == "tension":
                reason = "La norma solo trata cargas que comprimen un alma entre dos alas."
                answers.append(part.unverified(f"Carga concentrada: {name}", reason))
                continue
            answers.append(web.bearing(part, name, load, webs, plastic.load_factor(member)))
            if member.plastic:
                answers.append(plastic.stiffened_hinge(part, name, load))
    return answers or NotApplicable("No concentrated load is given.")


@limit_state("Flecha")
def _check_deflection(s: Sheet, member: SpanishMember) -> Answers:
    if not member.deflection:
        return NotApplicable("No deflection is given.")
    outline = outline_of(member.section.section.shape)
    stiffness = {"x": ("I_x", outline.depth), "y": ("I_y", outline.width)}
    if outline.has_skew_axes:
        stiffness = {}
    with s.part("flecha", "Flecha") as part:
        return deflection.check_deflection(
            part, member.deflection, cantilever=member.cantilever, stiffness=stiffness
        )


def _state_exclusions(s: Sheet, member: SpanishMember) -> None:
    forces.state_missing_fellows(s, member.forces.values())
    absent = {"flechas": member.deflection, "cargas concentradas": member.concentrated_loads}
    left_out = [words for words, given in absent.items() if not given]
    s.note(f"{', '.join([*left_out, 'fatiga']).capitalize()} y uniones.", "excluded")


MEMBER = CheckType(
    title="Pieza",
    summary="A beam, column, tie or beam-column: every check that its forces call for.",
    inputs=with_unread_keys(SpanishMember),
    run=check_member,
    rivals=member_rivals,
    example="""\
section: HEB 240
steel: A42
length: 7 m
L_y: 3.5 m
L_b: 3.5 m
forces:
  compression: 70 t
  M_x: [10 t*m, 5 t*m]
""",
    clauses=(
        *clauses_in(materials, sections, stitches, lengths, portals, slenderness, torsional),
        *clauses_in(reduction, compression, tension, stresses, forces, lateral_buckling, web),
        *clauses_in(plates, deflection, plastic),
    ),
    not_covered=(
        "Torsion, and lateral buckling of free cantilevers or of sections not symmetric about "
        "their bending axis, are unverified: the annexes that treat them were not available.",
        "Arches and `storey` give no β. Hybrid girders and threaded ends are unverified.",
        "The strength of rivets, bolts and welds, and the choice of the steel's quality.",
    ),
)
