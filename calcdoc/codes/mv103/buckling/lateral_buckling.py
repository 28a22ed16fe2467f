"""Lateral buckling of beams, and the force on their bracing."""

from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.mv103.buckling.reduction import inelastic_factor
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.outlines import flange_of, has_skew_axes, outline_of, webs_of
from calcdoc.errors import Problem
from calcdoc.sheet import Answer, Answers, Check, NotApplicable, Sheet, clause, limit_state
from calcdoc.steel.shapes import RolledI, Shape

_FLANGES = {1: ("sup", "ala superior"), -1: ("inf", "ala inferior")}


@limit_state("Pandeo lateral")
def check_lateral_buckling(s: Sheet, member: SpanishMember, loading: Loading) -> Answers:
    shape, forces = member.section.section.shape, loading.forces
    answers: list[Answer] = []
    if "y" in loading.axes and (s["I_y"] > s["I_x"] or has_skew_axes(shape)):
        answers.append(_about_y(s, member, shape))
    if "x" not in loading.axes or (s["I_x"] <= s["I_y"] and not has_skew_axes(shape)):
        return answers or NotApplicable("No moment acts about the stronger axis.")
    is_free = has_free_tip(member, "y")
    for sense in reversed(loading.senses):
        tag, flange = _FLANGES[sense]
        with s.part(tag, f"Pandeo lateral, {flange} comprimida") as part:
            given = forces.L_b or (member.L_b if sense > 0 else member.L_b_bottom)
            words = "Distancia entre puntos inmovilizados del ala"
            part.input("l_v" if is_free else "l_b", given, words, default="l")
            if is_free:
                part.let("l_b = 2*l_v", "Longitud de pandeo lateral de la ménsula")
            name = "Pandeo lateral" + f", {flange}" * (len(loading.senses) > 1)
            moment = _moment(s, member, forces, sense)
            answers.append(exemption(part, shape, sense) or _check_span(part, member, name, moment))
            if isinstance(buckling := answers[-1], Check):
                _warn_of_other_forces(part, member, loading, buckling.ratio or 0)
            if 0 < part["l_v" if is_free else "l_b"] < s["l"] and webs_of(shape):
                bracing_force(part, shape, sense, compressed=loading.compressed)
    return answers


def _warn_of_other_forces(s: Sheet, member: SpanishMember, loading: Loading, alone: float) -> None:
    """The code checks lateral buckling under M_x alone. Other codes add M_y and the compression."""
    shares = (
        {"la flexión respecto de y": "M_y_star/(1.5*W_y*sigma_u)"} if "y" in loading.axes else {}
    )
    # Unless `L_y` is zero, flexural-torsional buckling takes the compression with the moment.
    can_twist = not member.L_z or member.L_z.value >= member.length.value
    if loading.compressed and member.L_y and not member.L_y.value and can_twist:
        shares["la compresión"] = "N_star/(A*sigma_u)"
    if alone <= 1 < (together := alone + sum(s[share] for share in shares.values())):
        s.warn(
            f"La norma no combina el pandeo lateral con {' ni con '.join(shares)}. Sumados, como "
            f"hacen otras normas, dan una relación de {{{together:.2f}}}.",
            Problem(f"{s.key}: lateral buckling and the other forces add up to more than 1"),
        )


def _moment(s: Sheet, member: SpanishMember, forces: MemberForces, sense: int) -> str:
    """The greatest moment that compresses that flange."""
    names = [f"M_x{n + 1}_star" for n in range(len(forces.diagram("M_x")))]
    if not names or member.truss_bending:
        return "M_x_star"
    own = max(names, key=lambda name: sense * s[name])
    if abs(s[own]) == s["M_x_star"]:
        return "M_x_star"
    return own if sense > 0 else f"abs({own})"


def _check_span(s: Sheet, member: SpanishMember, name: str, moment: str) -> Answer:
    if member.plastic:
        return s.unverified(name, "El cálculo plástico exige que el pandeo lateral esté impedido.")
    if not member.section.section.shape.symmetric_about_x:
        return s.unverified(
            name,
            "La expresión del momento crítico exige simetría respecto de x, y [[no se dispone "
            "del|no se aplica el]] anejo que trata otras secciones.",
        )
    if member.load_above:
        reason = "La expresión del momento crítico no prevé cargas por encima de la sección."
        out_of_scope(
            s, reason, member.justification, f"{name} con carga elevada", state="load_above"
        )
    if has_free_tip(member, "y"):
        reason = "La expresión del momento crítico no vale para una ménsula de extremo libre."
        out_of_scope(
            s, reason, member.justification, f"{name} de una ménsula", state="cantilever_buckling"
        )
    return critical_moment(s, name, moment)


def _about_y(s: Sheet, member: SpanishMember, shape: Shape) -> Answer:
    with s.part("lateral_y", "Pandeo lateral en flexión respecto de y") as part:
        part.input("l_b", member.L_x, "Distancia entre puntos inmovilizados", default="l")
        if not part["l_b"]:
            return NotApplicable("The member is braced throughout.")
        if shape.symmetric_about_y:
            return critical_moment(part, "Pandeo lateral respecto de y", "M_y_star", "y")
        return part.unverified("Pandeo lateral respecto de y", "La sección no es simétrica.")


@clause(*articles("beam.ltb", ea="3.4.5"))
def exemption(s: Sheet, shape: Shape, sense: int) -> NotApplicable | None:
    """No check is due if the compressed flange is held throughout, or every 40 i_y of its own."""
    if not s["l_b"]:
        s.note("El ala comprimida está arriostrada de forma continua: no hay pandeo lateral.")
        return NotApplicable("The compressed flange is braced throughout.")
    outline = outline_of(shape)
    if outline.has_skew_axes or not (outline.webs or (outline.is_open and sense > 0)):
        return None
    tapered = isinstance(shape, RolledI) and shape.slope
    radius = "sqrt(I_y/(2*b*e_1))" if tapered else f"{flange_of(shape, sense)[0]}/sqrt(12)"
    s.let(f"i_yc = {radius}", "Radio de giro del ala comprimida")
    close = s.decide("l_b <= 40*i_yc", yes="No es preciso comprobarlo", no="Hay que comprobarlo")
    return NotApplicable("The compressed flange is braced closely enough.") if close else None


@clause(*articles("beam.ltb", ea="3.4.5.2"))
def critical_moment(s: Sheet, name: str, moment: str, axis: str = "x") -> Check:
    """M ≤ K_r·M_cr between points held sideways, for a section symmetric about its bending axis.

    The code's M_cr leaves out warping, the moment's diagram and the level of the load.
    """
    weak = "y" if axis == "x" else "x"
    s.let(f"M_cr = pi/l_b*sqrt(E*G*I_{weak}*I_T)", "Momento crítico de pandeo lateral")
    s.let(f"sigma_cr_i = M_cr/W_{axis}", "Tensión crítica ideal")
    inelastic_factor(s, "sigma_cr_i")
    s.let("M_cr_r = K_r*M_cr", "Momento crítico real")
    return s.check(f"{moment} <= M_cr_r", name)


@clause(*articles("beam.bracing", ea="3.4.5.4"))
def bracing_force(s: Sheet, shape: Shape, sense: int, *, compressed: bool) -> None:
    """A hundredth of the compressed flange's force. The brace itself is not checked."""
    axial = " + N_star/2" if compressed else ""
    s.let(f"N_c_star = M_x_star/(h - {flange_of(shape, sense)[1]}){axial}", "Compresión en el ala")
    s.let("F_a_star = N_c_star/100", "Esfuerzo que debe resistir cada arriostramiento")
