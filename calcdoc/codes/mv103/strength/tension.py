"""Members in tension."""

from typing import NamedTuple

from calcdoc.codes.justification import Reasons, out_of_scope
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.outlines import flange_of, webs_of
from calcdoc.codes.mv103.safeguards import safeguard
from calcdoc.codes.mv103.sections import net_area
from calcdoc.codes.mv103.strength.stresses import bending_stress, has_unlike_edges
from calcdoc.codes.mv103.unused import note_unused
from calcdoc.codes.pieces.end_connection import EndConnection, NetArea
from calcdoc.sheet import Answer, Answers, Check, NotApplicable, Sheet, Step, clause
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import Angle, Channel, Shape, Tee


class NetSection(NamedTuple):
    """What the holes leave of a section under one set of forces."""

    area: str  # its formula, for tension
    W_xn: Step | None  # if the flanges have holes


def net_section(s: Sheet, member: SpanishMember, loading: Loading, W_xn: Step | None) -> NetSection:
    """Adds the holes of a tie's end connection to those of `flange_holes`, which gave `W_xn`."""
    shape, joined = member.section.section.shape, _joined_by(member)
    net = NetSection("min(A_n, A - A_f)" if W_xn else "A_n", W_xn)
    if not loading.stretched:
        return net
    enter_net_area(s, member.A_e, member.section.section)
    if isinstance(shape, Channel) and "y" not in loading.axes:
        _centred_channel(s, joined, member.justification)
    if loading.axes == "x" and joined != "web" and not W_xn:
        return net._replace(W_xn=_holes_in_flanges(s, shape))
    return net


def _joined_by(member: SpanishMember) -> str | None:
    return member.A_e.connected if isinstance(member.A_e, EndConnection) else None


def check_tension(
    s: Sheet, member: SpanishMember, loading: Loading, section: NetSection
) -> Answers:
    """Checks the net section, whose greatest normal stress is named sigma_star."""
    shape, joined, net = member.section.section.shape, _joined_by(member), section.area
    bending = net_bending(s, shape, loading, section.W_xn)
    stretched: Answers
    by_stem = isinstance(shape, Tee) and joined == "web"
    if isinstance(shape, Angle | Tee) and joined != "all" and not by_stem:
        assumed = not (joined or member.one_leg)
        if assumed and bending and not member.truss_bending:
            stretched = _moment_for_eccentricity(s, net, bending)
        else:
            stretched = one_leg(s, bending, assumed=assumed)
        if member.high_strength_bolt_share:
            s.note(
                "En un perfil unido por un ala no se usa [[`high_strength_bolt_share`|la parte "
                "que toman los tornillos de alta resistencia]]."
            )
    elif member.high_strength_bolt_share:
        words = "Fracción que llevan los tornillos de la sección"
        s.input("r_F", member.high_strength_bolt_share, words)
        s.let("F_star = r_F*N_star", "Esfuerzo que transmiten esos tornillos")
        gross = f" + {bending_stress(shape, loading, -1)}" if loading.axes else ""
        rule = eccentric_friction if loading.axes else centred_friction
        stretched = rule(s, net, gross, bending)
    else:
        stretched = eccentric(s, net, bending) if loading.axes else centred(s, net)
    if loading.axes and has_unlike_edges(shape, loading):
        return [stretched, compressed_edge(s, bending_stress(shape, loading))]
    return stretched


def enter_net_area(s: Sheet, given: NetArea | None, section: Section) -> None:
    if isinstance(given, EndConnection):
        note_unused(s, given, ("length", "x_bar", "A_connected", "long_slots"))
    if not net_area(s, given, section):
        missing = "La norma no da el área de una rosca" if given else "Falta el área neta"
        s.unverified("Tracción en la sección neta", f"{missing}[[: dé su valor en `A_e`]].")
        s.let("A_n = A", "A falta de ese dato se comprueba solo la sección bruta")


def _centred_channel(s: Sheet, joined: str | None, justification: Reasons | None) -> None:
    if joined == "web":
        reason = "Una U unida por el alma trabaja en tracción excéntrica, y falta su momento."
        out_of_scope(s, reason, justification, "Excentricidad de la unión", state="eccentric_joint")
    elif not joined:
        s.note("La unión no añade excentricidad a la tracción de la U.", "assumption")


def _holes_in_flanges(s: Sheet, shape: Shape) -> Step | None:
    """Area lost from the flanges costs more of W than of A."""
    if s["A_n"] >= s["A"] or not (webs_of(shape) and shape.symmetric_about_x):
        return None
    thickness = flange_of(shape)[1]
    s.note("El área que pierde la sección neta está en las alas.", "assumption")
    s.let(
        f"I_xn = I_x - min(A - A_n, 2*b*{thickness})*((h - {thickness})/2)^2",
        "Momento de inercia de la sección neta",
    )
    return s.let("W_xn = 2*I_xn/h", "Módulo resistente de la sección neta")


def _moment_for_eccentricity(s: Sheet, net: str, bending: str) -> list[Answer]:
    """The factor 1.25 stands in for the joint's moment, so it is not added to one given."""
    s.note(
        "Los momentos dados incluyen el de la excentricidad de la unión.[[ Si no es así, dé "
        "`connected` en `A_e`.]]",
        "assumption",
    )
    name = "Tracción de un perfil unido por un ala"
    return [eccentric(s, net, bending), safeguard(s, "1.25*N_star/A_n <= sigma_u", name)]


def net_bending(s: Sheet, shape: Shape | None, loading: Loading, W_xn: Step | None) -> str:
    if not loading.axes:
        return ""
    stress = bending_stress(shape, loading, -1, W_xn)
    if W_xn or s["A_n"] >= s["A"]:
        return f" + {stress}"
    s.note("El módulo resistente neto se reduce en la misma proporción que el área.", "assumption")
    return f" + ({stress})*A/A_n"


@clause(*articles("tension.centred", ea="3.3.4"))
def centred(s: Sheet, net: str) -> Check:
    """N/A_n ≤ σu."""
    s.let(f"sigma_star = N_star/{net}", "Tensión en la sección neta")
    return s.check("sigma_star <= sigma_u", "Tracción centrada")


@clause(*articles("tension.eccentric", ea="3.3.5"))
def eccentric(s: Sheet, net: str, bending: str) -> Check:
    """N/A_n + M/W_n ≤ σu. Without `flange_holes`, the area lost is put in the flanges, if any."""
    s.let(f"sigma_star = N_star/{net}{bending}", "Tensión en la sección neta")
    return s.check("sigma_star <= sigma_u", "Tracción excéntrica")


@clause(*articles("tension.eccentric", ea="3.3.5"))
def compressed_edge(s: Sheet, bending: str) -> Answer:
    """An unsymmetric section is checked at its compressed edge too."""
    if s.decide(f"{bending} > N_star/A", yes="Hay un borde comprimido", no="Todo está traccionado"):
        s.let(f"sigma_c_star = {bending} - N_star/A", "Tensión en el borde comprimido")
        return s.check("sigma_c_star <= sigma_u", "Tracción excéntrica, borde comprimido")
    return NotApplicable("The whole section is in tension.")


def _friction(s: Sheet, net: str, gross: str, bending: str) -> list[Check]:
    s.let(f"sigma_b_star = N_star/A{gross}", "Tensión en la sección bruta")
    whole = s.check("sigma_b_star <= sigma_u", "Tracción en la sección bruta")
    s.let(f"sigma_n_star = (N_star - 0.4*F_star)/{net}{bending}", "Tensión en la sección neta")
    name = "Tracción en la sección neta, tornillos de alta resistencia"
    holed = s.check("sigma_n_star <= sigma_u", name)
    s.let("sigma_star = max(sigma_b_star, sigma_n_star)", "Tensión normal máxima")
    return [whole, holed]


@clause(*articles("tension.centred", ea="3.3.4"))
def centred_friction(s: Sheet, net: str, gross: str, bending: str) -> list[Check]:
    """With high-strength bolts alone: N/A and (N − 0.4F)/A_n."""
    return _friction(s, net, gross, bending)


@clause(*articles("tension.eccentric_hs", ea="3.3.5.1"))
def eccentric_friction(s: Sheet, net: str, gross: str, bending: str) -> list[Check]:
    """With high-strength bolts alone: N/A + M/W and (N − 0.4F)/A_n + M/W_n."""
    return _friction(s, net, gross, bending)


@clause(*articles("tension.angle", ea="3.3.5.2"))
def one_leg(s: Sheet, bending: str, *, assumed: bool) -> Check:
    """1.25·N/A_n ≤ σu for an angle joined by one leg or a tee by its flange, which is assumed."""
    if assumed:
        s.note("El perfil está unido por un ala, con la excentricidad que ello da.", "assumption")
    s.let(f"sigma_star = 1.25*N_star/A_n{bending}", "Tensión, con el efecto de la excentricidad")
    return s.check("sigma_star <= sigma_u", "Tracción de un perfil unido por un ala")
