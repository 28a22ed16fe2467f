"""What screwed sheeting does for a purlin (I6), and what it asks of its screws and anchorage."""

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.joints.screws import ScrewedJoint, check_screwed
from calcdoc.codes.aisi_s100.joints.sheets import FastenerForces, ThinSheet
from calcdoc.codes.aisi_s100.member.section import shape_of
from calcdoc.codes.aisi_s100.member.span_loads import bends, moments_of
from calcdoc.codes.aisi_s100.purlins.model import Purlin
from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.bending.flexure.segments import Segment
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.justification import justified
from calcdoc.codes.members.cold_formed_input import Sheeting
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import worked
from calcdoc.codes.pieces.steel_input import GivenSteel, SteelStrengths
from calcdoc.quantities.dimensions import LENGTH, LINE_LOAD
from calcdoc.sheet import Answer, NotApplicable, Sheet, Step, Working, clause, limit_state
from calcdoc.steel.grades import Product
from calcdoc.steel.shapes import ColdZ

_ANCHORAGE = "Anclaje lateral de la cubierta"
_NOT_MET = NotApplicable("The rule's conditions are not met.")
_R_LIMITS = (
    *("H/B >= 2.8", "H/B <= 5.5", "B >= 54 mm", "H <= 305 mm", "H/t >= 60", "H/t <= 170"),
    *("w/t >= 16", "w/t <= 43", "L <= 10 m"),
)
_STRUT_LIMITS = (
    *("H >= 152 mm", "H <= 305 mm", "t <= 3.22 mm", "H/t >= 70", "H/t <= 170", "H/B >= 2.8"),
    *("H/B <= 5", "w/t >= 16", "w/t <= 50", "F_y >= 228 MPa", "L <= 10.1 m"),
)


def screwed(member: Member) -> Sheeting | None:
    return member.sheeting if member.sheeting and member.sheeting.fixing == "screwed" else None


def counts_on_rods(member: SharedMember) -> bool:
    """Whether sag rods, if there are any, are what braces its bottom flange."""
    sheeting, typed = getattr(member, "sheeting", None), member.L_b_bottom
    return bool(sheeting and sheeting.fixing == "screwed") and not (typed and typed.where)


def restrained(s: Sheet, member: Member, purlin: Purlin | None) -> Member:
    """The member with the unbraced lengths that its sheeting and sag rods give, unless typed."""
    if not screwed(member):
        if member.sheeting:
            s.note("La chapa no arriostra el perfil.", "assumption")
        return member
    lengths: dict[str, Working] = {}
    words = "La chapa, atornillada al ala superior, la sujeta de lado y al giro."
    if not (member.L_b and member.L_b.where):
        lengths["L_b"] = worked(0, LENGTH)
    if purlin and purlin.sag_rods and counts_on_rods(member) and not has_free_tip(member, "y"):
        lengths["L_b_bottom"] = worked(member.length.value / (purlin.sag_rods + 1), LENGTH)
        words += (
            " Con ella, las tillas sujetan también el ala inferior: están tensas a ambos lados de "
            "cada perfil, se fijan a media altura del alma o más lejos de la chapa, y cada línea "
            "se ancla en sus dos extremos.[[ Si no es así, debe darse `L_b_bottom`.]]"
        )
    s.note(words, "assumption")
    return member.model_copy(update=lengths)


def over_a_support(s: Sheet, member: Member, segment: Segment) -> Segment:
    """Under sheeting, a short stretch of hogging buckles over one and a half times its length.

    A point of inflection is no brace: with the stretch alone, the critical moment is up to twice
    that of a span which turns freely about its top flange.
    """
    moments = segment.diagram
    if segment.top or segment.lifts or not screwed(member) or has_free_tip(member, "y"):
        return segment
    sagging = [index for index, moment in enumerate(moments) if moment > 0]
    if not sagging or len(sagging) <= sagging[-1] - sagging[0]:
        return segment
    if min(moments[0], moments[-1]) > min(moments):
        return segment
    spans = len(moments) - 1
    reach = max(sagging[0], spans - sagging[-1]) / spans * member.length.value
    if reach > (segment.length or member.length).value / 2:
        return segment
    s.note(
        "Con el ala superior sujeta por la chapa, la inferior pandea en una vez y media la "
        "distancia del apoyo al punto de inflexión, con C_b = 1.",
        "assumption",
    )
    return segment._replace(length=worked(1.5 * reach, LENGTH), C_b=worked(1), diagram=())


def _meets(s: Sheet, limits: tuple[str, ...], rule: str) -> bool:
    """Prints the first limit that is broken, or all of them."""
    broken = next((limit for limit in limits if not s.holds(limit)), "")
    shown = broken or " and ".join(limits)
    return s.decide(shown, yes=f"El perfil admite {rule}", no=f"No se aplica {rule}")


def _strengths(steel: GivenSteel, thickness: float) -> tuple[float, float]:
    if isinstance(steel.steel, SteelStrengths):
        return steel.steel.F_y.value, size_of(steel.steel.F_u)
    found = steel.steel.strength(thickness, Product.PLATE)
    return found.F_y, found.F_u or 0


@clause(s100("purlin.r", "I6.2.1"))
def uplift_strength(
    s: Sheet, member: Member, segment: Segment, purlin: Purlin | None
) -> Step | NotApplicable:
    """R·M_nlo for the free flange of a lipped C or Z under uplift, within every condition of the
    rule on the section, the sheeting, its screws and the laps. It is not for a cantilever or for
    the moment over a support. Elsewhere the flange buckles between its braces."""
    shape, given = shape_of(member), screwed(member)
    moments = [m.value for f in member.forces.values() for m in f.diagram("M_x")]
    is_uplift = not segment.top and segment.lifts and not has_free_tip(member, "y")
    if (own := segment.diagram) and min(own[0], own[-1]) <= min(own):
        return _NOT_MET
    if not (given and is_uplift and shape.D and shape.pieces == 1):
        return _NOT_MET
    is_continuous = bool(purlin.neighbours if purlin else given.lap or _has_end_moments(member))
    lacking = _lacking(member, given, is_continuous=is_continuous)
    if lacking and all(map(s.holds, _R_LIMITS)):
        s.note(f"No se aplica el factor R, que requiere {lacking}.")
        return _NOT_MET
    if not _meets(s, _R_LIMITS, "el factor R"):
        return _NOT_MET
    s.note(
        "Para el factor R, las dos alas están sujetas en los apoyos, los nervios de la chapa "
        "distan 305 mm o menos, y los tornillos van en el centro del ala, junto a un nervio y "
        "sin separadores."
        + " Los vanos vecinos difieren en un 20 % o menos." * (is_continuous and not purlin)
        + " El momento negativo es el de la succión en el vano." * (not moments),
        "assumption",
    )
    spans = (member.length.value, *(purlin.neighbours if purlin else ()))
    is_even = all(max(one, spans[0]) <= 1.2 * min(one, spans[0]) + 1e-9 for one in spans)
    is_z, words = isinstance(shape, ColdZ), "Factor de reducción por succión"
    if is_continuous and is_even:
        s.let(f"R_p = {'0.70' if is_z else '0.60'}", f"{words}, en un vano continuo")
    else:
        deep = "0.50" if is_z else "0.40"
        factor = "0.70" if shape.H <= 0.1652 else "0.65" if shape.H <= 0.216 else deep
        s.input("t_i", given.insulation, "Espesor de la aislación", default="0 mm", unit="mm")
        s.let(f"R_p = {factor}*(1 - 0.0004*t_i/(1 mm))", f"{words}, de un vano simple")
    return s.let("M_nR = R_p*M_nlo", "Momento nominal con el ala traccionada fijada a la chapa")


def _has_end_moments(member: Member) -> bool:
    diagrams = filter(None, map(moments_of, member.forces.values()))
    return any(max(abs(m[0]), abs(m[-1])) > 0.02 * max(map(abs, m)) for m in diagrams)


def _lacking(member: Member, given: Sheeting, *, is_continuous: bool) -> str:
    """The first condition on the sheeting, the steel or the laps that is not met or not stated."""
    shape, screws, slack = shape_of(member), given.screws, 1e-9
    F_y, F_u = _strengths(member.steel, shape.t)
    sheet = _strengths(given.steel, size_of(given.t))[0] if given.steel and given.t else 0
    washer = max(size_of(screws.washer), size_of(screws.head)) if screws else 0
    conditions = {
        "una chapa de 0,46 mm o más, con F_y ≥ 340 MPa": (
            size_of(given.t) >= 0.000457 and sheet >= 340e6
        ),
        "nervios de 29 mm o más": size_of(given.rib_depth) >= 0.0285,
        "tornillos n.º 12 o mayores, con arandela de 12,7 mm, cada 305 mm o menos": (
            screws
            and screws.d.value >= 0.0054
            and screws.spacing.value <= 0.305 + slack
            and washer >= 0.0127 - slack
        ),
        "una aislación de 152 mm o menos": size_of(given.insulation) <= 0.1524 + slack,
        "un acero con F_u/F_y ≥ 1,08": F_u >= 1.08 * F_y,
        "superposiciones de 1,5·H a cada lado de los apoyos": (
            not is_continuous or size_of(given.lap) >= 1.5 * shape.H - slack
        ),
    }
    return next((words for words, is_met in conditions.items() if not is_met), "")


@clause(s100("purlin.strut", "I6.2.3"))
def strut(s: Sheet, member: Member) -> Step | NotApplicable:
    """The weak-axis strength of a lipped C or Z with one flange screwed at mid-width, within the
    rule's limits and with a tested `stiffness` of 10.3 kN/m² or more."""
    shape, given = shape_of(member), screwed(member)
    if not (given and given.stiffness and shape.D and shape.pieces == 1):
        return _NOT_MET
    s.input("k_ch", given.stiffness, "Rigidez lateral de la fijación, ensayada", unit="kN/m2")
    limits = (*_STRUT_LIMITS, "k_ch >= 10.3 kN/m2")
    is_spaced = not given.screws or given.screws.spacing.value <= 0.305 + 1e-9
    if has_free_tip(member, "y") or not (is_spaced and _meets(s, limits, "la regla del puntal")):
        return _NOT_MET
    s.note(
        "Las dos alas están sujetas en los apoyos, y los tornillos van en el centro del ala, cada "
        "305 mm o menos.",
        "assumption",
    )
    s.let("C_1 = 0.79*0.5 + 0.54", "Coeficiente de la posición del tornillo")
    s.let("C_2 = 1.17*t/(25.4 mm) + 0.93", "Coeficiente del espesor")
    s.let("C_3 = (2.5*B - 1.63*H)/(25.4 mm) + 22.8", "Coeficiente de la sección")
    return s.let("P_ny = C_1*C_2*C_3*A_g*E/29500", "Resistencia nominal respecto del eje débil")


@limit_state("Fijación y anclaje de la chapa")
def check_fixing(s: Sheet, member: Member, purlin: Purlin | None) -> Answer:
    given = screwed(member)
    if given and given.screws:
        _check_screws(s, member, given, purlin)
    elif member.sheeting:
        s.note("La chapa y su fijación al perfil.", "excluded")
    is_roof = bool(purlin and purlin.slope is not None)
    is_held = given or (is_roof and member.L_b and not member.L_b.value)
    is_single = shape_of(member).pieces == 1 or (given and given.diaphragm)
    if is_held and is_single and not (purlin and purlin.is_girt):
        return anchorage(s, member)
    return NotApplicable("No roof sheeting holds a C or a Z.")


@clause(s100("purlin.anchorage", "I6.4.1"))
def anchorage(s: Sheet, member: Member) -> Answer:
    """A roof whose sheeting holds its purlins must be anchored. That is always unverified."""
    gap = "La chapa que sujeta las correas debe llevar esas fuerzas laterales a la estructura."
    return justified(s, _ANCHORAGE, gap, member.justification, state="anchorage", is_force=True)


def _uplift(member: Member) -> float:
    """The line load that typed moments show, or that gives a lone negative one on a simple span."""
    loads, length = [0.0], member.length.value
    for forces in member.forces.values():
        if moments := moments_of(forces):
            loads += [-bend * ((len(moments) - 1) / length) ** 2 for bend in bends(moments)]
        else:
            loads.append(-8 * size_of(forces.peak("M_x")) / length**2)
    return max(loads)


def _check_screws(s: Sheet, member: Member, given: Sheeting, purlin: Purlin | None) -> None:
    assert given.screws
    uplift = purlin.uplift if purlin else _uplift(member)
    along = purlin.along_sheeting if purlin else 0
    if not (uplift or along):
        return
    with s.part("tornillos", "Tornillos de la chapa", isolated=True) as part:
        part.input("s_ch", given.screws.spacing, "Separación de los tornillos")
        forces = {}
        for key, load, name, words in (
            ("bolt_tension", uplift, "T", "Mayor succión mayorada"),
            ("V_y", along, "V", "Mayor carga mayorada paralela al faldón"),
        ):
            if load:
                part.given(f"q_{name}", load, LINE_LOAD, words, source="Todas las combinaciones")
                step = part.let(f"{name}_ch = q_{name}*s_ch", "Fuerza en un tornillo")
                forces[key] = worked(step.value, step.amount.quantity.dimension)
        parts = ((given.t, given.steel), (worked(shape_of(member).t, LENGTH), member.steel))
        joint = ScrewedJoint.model_construct(
            sheets=tuple(ThinSheet.model_construct(t=t, steel=steel) for t, steel in parts),
            screws=given.screws,
            justification=member.justification,
            forces={"": FastenerForces.model_construct(None, **forces)},
        )
        check_screwed(part, joint, has_edges=False)
