"""What these rules make of keys that were written with another code in mind."""

from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.members.buckling_input import TrussBar
from calcdoc.codes.members.facts import end_connection, joint_by_one_leg
from calcdoc.codes.members.optional_keys import HINGED, TAPERED
from calcdoc.codes.members.unread_keys import answer_unread
from calcdoc.codes.mv103.buckling.length_input import BetaForm
from calcdoc.codes.mv103.buckling.lengths import NAME, sways
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.errors import InputError
from calcdoc.sheet import Sheet, clause
from calcdoc.steel.shapes import Angle


def account_for_foreign_keys(s: Sheet, member: SpanishMember) -> None:
    sets = member.forces.values()
    if member.C_b or member.load_at or any(each.C_b for each in sets):
        s.note(
            "El momento crítico de esta norma no depende de la ley de momentos ni de la altura de "
            "la carga[[: no se usan `C_b` ni `load_at`|, que no se usan]]."
        )
    if member.second_order or any(data.C_m or data.C_mx or data.C_my for data in sets):
        s.note(
            "Esta norma recoge los efectos de segundo orden en ω y en la longitud de pandeo: los "
            "momentos se toman como se dan, y no se usan [[`second_order` ni `C_m`|los datos de "
            "amplificación]]."
        )
    advice = {
        TAPERED: "[[Descríbala con `taper`, a partir de la sección menor|Falta describirla a "
        "partir de su sección menor]].",
        HINGED: None
        if member.plastic
        else "[[Describa el cálculo plástico con `plastic`|Faltan sus datos]].",
    }
    answer_unread(s, member, advice)
    plates = [load.stiffener for load in (member.concentrated_loads or {}).values()]
    if any(plate and plate.steel and plate.steel.name != member.steel.name for plate in plates):
        s.unverified("Acero de los rigidizadores", "Se han calculado con el acero de la pieza.")
    if isinstance(member.section.section.shape, Angle) and member.carries("compression"):
        _angle_strut(s, member)
    elif member.one_leg and member.carries("compression"):
        raise InputError("'one_leg' is for a single angle", "", member.where("one_leg"))


@clause(*articles("compression.centred", mv="3.2.2"))
def _angle_strut(s: Sheet, member: SpanishMember) -> None:
    """Only a bar of the bracing may leave out the eccentricity of its joints."""
    # Under these codes `truss: web` only gives β, and says nothing of the joint.
    if not (joint_by_one_leg(member) and (member.one_leg or end_connection(member))):
        s.note("La unión no añade excentricidad a la compresión del angular.", "assumption")
    elif member.bracing:
        s.note(
            "La pieza es una barra de arriostramiento, en la que la norma permite prescindir de "
            "la excentricidad de la unión.",
            "assumption",
        )
    else:
        reason = "La norma no da una regla para el angular comprimido unido por un ala."
        out_of_scope(s, reason, member.justification, "Excentricidad de la unión", state="one_leg")


def bar_forms(member: SpanishMember, forces: MemberForces) -> dict[str, BetaForm | None]:
    """What gives β about each axis: the set's key, the member's, or its being a cantilever."""
    forms: dict[str, BetaForm | None] = {}
    for axis in "xy":
        # A shorter length tells of a brace, and twice the length already holds the 2.
        share = (getattr(member, f"L_{axis}") or member.length).value / member.length.value
        free = member.cantilever and 0.999 < share < 1.999
        form = getattr(forces, f"k_{axis}") or getattr(member, f"k_{axis}")
        forms[axis] = form or ("fixed_free" if free else None)
    if all(isinstance(form, TrussBar) and form.truss == "web" for form in forms.values()):
        cause = "'truss: web' is for the axis that buckles in the plane of the truss"
        hint = "out of the plane, a web bar has β = 1"
        raise InputError(cause, hint, (forces if forces.k_y else member).where("k_y"))
    return forms


def sways_about(member: SpanishMember, forces: MemberForces, axis: str) -> bool:
    """Whether any key says that one end can move sideways."""
    form = bar_forms(member, forces)[axis]
    return member.cantilever or sways(form) or has_sway_data(member, forces, axis)


def has_sway_data(member: SpanishMember, forces: MemberForces, axis: str) -> bool:
    return any(getattr(source, f"sway_{axis}", None) for source in (forces, member.second_order))


def held_axes(s: Sheet, member: SpanishMember, forces: MemberForces) -> str:
    """The axes about which the member buckles between its two ends, and these cannot move.

    Where other keys tell of sway and there is no β, the buckling length is left unverified.
    """
    held = ""
    for axis, form in bar_forms(member, forces).items():
        if not forces.has("compression") or not s[f"l_{axis}"]:
            continue
        told = has_sway_data(member, forces, axis)
        if form is None and (told or member.stability in ("direct", "first_order")):
            s.unverified(
                f"{NAME} respecto de {axis}",
                "Los datos de otra norma suponen β = 1 con nudos que se trasladan[[: dé "
                f"`k_{axis}`]].",
            )
        elif not sways_about(member, forces, axis) and s[f"l_{axis}"] == s["l"]:
            held += axis
    return held
