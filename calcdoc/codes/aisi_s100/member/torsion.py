"""The twist of an open section whose load misses its shear centre (H4), and its braces (C2.2.1)."""

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.member.section import shape_of
from calcdoc.codes.aisi_s100.member.span_loads import bends, is_loaded, line_load, moments_of
from calcdoc.codes.aisi_s100.purlins.model import Purlin
from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.bending.flexure.segments import interpolated, longest_unbraced
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.justification import justified
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.rivals.cold_formed import bears_a_load
from calcdoc.codes.members.rivals.diagrams import is_simple_span
from calcdoc.codes.small_torque import Neglected, neglect
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import LENGTH, MOMENT
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, clause, limit_state
from calcdoc.steel.shapes import ColdChannel, ColdFormed, ColdZ

_TWIST = "Flexión con torsión"
_POSITIONS = 24
_TRACE = 0.02  # of M_dy: second order bends a diagram that has no load


def is_held(member: Member) -> bool:
    """Whether something holds the loaded flange, or the twist, along the whole member."""
    flange = member.L_b_bottom if member.load_at == "bottom_flange" else member.L_b
    if member.sheeting and member.sheeting.fixing == "screwed":
        return True
    return any(length and not length.value for length in (flange, member.L_z))


def _reach(shape: ColdFormed) -> float:
    """From the shear centre to the far edge of the flange."""
    return shape.B - shape.wall.shear_centre.real * isinstance(shape, ColdChannel)


def _enter_arm(s: Sheet, shape: ColdFormed) -> None:
    words = "Distancia del centro de corte al plano medio del alma"
    s.given_once("m", shape.t / 2 - shape.wall.shear_centre.real, LENGTH, words, source="Geometría")


@limit_state(_TWIST)
@clause(s100("combined.torsion", "H4"))
def check_twist(s: Sheet, member: Member, forces: MemberForces, purlin: Purlin | None) -> Answer:
    """A C that is loaded on a flange and free to twist between its braces takes M_dlo times
    f_b/(f_b + f_w). An M_y from its ends adds its own share. A Z, and a span load across the web,
    have no rule and are unverified."""
    shape, is_sloping = shape_of(member), bool(purlin and purlin.is_sloping and forces.has("M_y"))
    if not (is_sloping or forces.has("M_x")):
        return NotApplicable("Nothing twists it.")
    arm = member.eccentricity
    if is_held(member) or member.continuous_seam:
        if size_of(arm) <= _reach(shape) or (member.continuous_seam and forces.has("T")):
            return NotApplicable("It cannot twist, or its torque is given.")
        gap = "La carga actúa fuera del ala, y su torsor no se conoce."
        key = "T" * member.continuous_seam
        return justified(s, _TWIST, gap, member.justification, key, state="twist")
    is_centred = not arm.value if arm else member.load_at == "centroid" or shape.pieces > 1
    if is_centred and not (isinstance(shape, ColdZ) or is_sloping):
        if shape.pieces == 1:
            s.note("La carga transversal pasa por el centro de corte.", "assumption")
        return NotApplicable("The load passes through the shear centre.")
    is_stated = bool(arm or member.load_at) and not moments_of(forces)
    if not (is_loaded(member, forces) or is_stated or is_sloping):
        if not moments_of(forces):
            _assume_no_twist(s, member, forces)
        return NotApplicable("No load is known between the braces.")
    if not isinstance(shape, ColdChannel) or _is_loaded_sideways(s, forces):
        gap = (
            "Nada sujeta el ala cargada entre los arriostramientos, y la norma solo resuelve la "
            "torsión de un perfil C cargado en el plano del alma."
        )
        return justified(s, _TWIST, gap, member.justification, "sheeting", state="twist")
    with s.part("torsion", "Torsión por la excentricidad de la carga") as part:
        is_simple = _enter_bimoment(part, member, forces)
        _enter_reduction(part, shape, is_simple=is_simple)
        if forces.has("M_y"):
            return part.check("M_ux/(R_w*M_dlo) + M_uy/M_dy <= 1", _TWIST)
        return part.check("M_ux <= R_w*M_dlo", _TWIST)


def _is_loaded_sideways(s: Sheet, forces: MemberForces) -> bool:
    """Whether a load across the web may act on the span, which M_y from its ends alone is not."""
    if not forces.has("M_y"):
        return False
    moments = forces.ordinates("M_y")
    return not moments or _greatest_sag(moments, 1) > _TRACE * s["M_dy"]


def _assume_no_twist(s: Sheet, member: Member, forces: MemberForces) -> None:
    """Warns if a beam would not bear the twist. One that shows a span load has a rival reading."""
    s.note(
        "Las cargas entran por puntos en que el perfil está sujeto de lado y al giro, o no lo "
        "tuercen ni lo desvían de su plano.",
        "assumption",
    )
    if forces.has("compression") or forces.has("tension") or bears_a_load(member, forces):
        return
    shape, trial = shape_of(member), s.scratch()
    if isinstance(shape, ColdChannel):
        _enter_reduction(trial, shape, is_simple=_enter_bimoment(trial, member, forces))
        if trial.holds("M_ux <= R_w*M_dlo"):
            return
    cause = "a load on the flange would twist this section more than the check allows for"
    hint = "say what holds it with 'sheeting', or where the load acts with 'load_at'"
    words = "Si la carga actúa en un ala, el perfil se tuerce y esta verificación no alcanza."
    s.warn(words, Problem(cause, hint, member.where("section")))


def _enter_bimoment(s: Sheet, member: Member, forces: MemberForces) -> bool:
    """Says whether the member twists as one simple span."""
    _enter_arm(s, shape_of(member))
    words = "Distancia de la carga al centro de corte"
    s.input("e", member.eccentricity, words, default="m + (B - t)/2")
    if has_free_tip(member, "y"):
        s.let("B_w = e*abs(M_x)", "Bimomento del voladizo, sin la torsión uniforme")
        return False
    length = member.L_z or longest_unbraced(member)
    s.input("a_t", length, "Distancia entre secciones sujetas al giro", default="L")
    s.let("u = a_t/2*sqrt(G*J/(E*C_w))", "Parámetro de torsión")
    moments, share = moments_of(forces), s["a_t/L"]
    loads = sorted(map(abs, bends(moments)))
    words = "Momento de la carga de ese tramo, como simplemente apoyado"
    if moments and share <= 1:
        s.given("M_0", _greatest_sag(moments, share), MOMENT, words, source="Diagrama de momentos")
    else:
        line_load(s, member, forces)
        s.let("M_0 = q_u*a_t^2/8", words)
    is_uniform = not moments or (len(loads) > 1 and loads[-1] <= 1.1 * loads[len(loads) // 2 - 1])
    kept = "2*(1 - 1/cosh(u))/u^2" if is_uniform else "tanh(u)/u"
    s.let(
        f"B_w = e*M_0*{kept}", f"Bimomento de una carga {'uniforme' if is_uniform else 'central'}"
    )
    return share >= 1 - 1e-9 and (not moments or is_simple_span(moments))


def _greatest_sag(moments: list[float], share: float) -> float:
    """How far the diagram strays from its chord, on the worst stretch of that share of it."""
    at, sags = interpolated(tuple(moments)), []
    for index in range(_POSITIONS + 1):
        start = (1 - share) * index / _POSITIONS
        first, last = at(start), at(start + share)
        for part in (step / 8 for step in range(1, 8)):
            sags.append(abs(at(start + share * part) - first - (last - first) * part))
    return max(sags)


def _enter_reduction(s: Sheet, shape: ColdFormed, *, is_simple: bool) -> None:
    """On a simple span, warping adds to bending by the web and opposes it by the tips."""
    s.let("f_b = M_ux/S_x", "Tensión de flexión")
    s.let("omega_1 = m*(H - t)/2", "Coordenada sectorial en el encuentro con el alma")
    lip = " + (B - t + m)*(D - t/2)" * bool(shape.D)
    s.let(
        f"omega_2 = (B - t{'' if shape.D else '/2'} - m)*(H - t)/2{lip}", "Ídem en el borde libre"
    )
    at_tip = "f_b*(H - 2*D)/(H - t)" if shape.D else "f_b"
    tip = f"abs(B_w*omega_2/C_w - {at_tip})" if is_simple else f"B_w*omega_2/C_w + {at_tip}"
    points = ["f_b + B_w*omega_1/C_w", tip]
    points += ["f_b + B_w*(B - t - m)*(H - t)/(2*C_w)"] * (bool(shape.D) and not is_simple)
    s.let(f"f_bw = max({', '.join(points)})", "Mayor tensión de flexión y alabeo")
    s.let("R_w = f_b/f_bw", "Factor de reducción por torsión")


@limit_state("Torsión")
def check_torque(
    s: Sheet, member: Member, forces: MemberForces, moments: list[str]
) -> Answer | Neglected:
    """On an open section a torque is unverified, unless it is too small to matter."""
    if member.continuous_seam:
        return closed_torsion(s, forces)
    if neglected := neglect(s, member, "M_t", moments, "F_y"):
        return neglected
    gap = (
        "La norma solo trata la torsión de una carga excéntrica[[, que se da con `eccentricity`]]."
    )
    return justified(s, "Torsión", gap, member.justification, state="torsion", is_force=True)


@clause(s100("combined.shear", "H2"))
def closed_torsion(s: Sheet, forces: MemberForces) -> Check:
    """The code has no rule for a torque. In a box with continuous seams, Bredt's shear flow adds to
    the shear of each wall, which meets the normal stresses on the circle of H2."""
    s.note(
        "La norma no trata la torsión de un cajón: el flujo de Bredt se suma al corte de cada "
        "pared, y se combina con los demás esfuerzos como en H2. Los extremos están tapados.",
        "departure",
    )
    cell = "(H - t)*(2*B - t) - (4 - pi)*(R + t/2)^2"
    s.let(f"q_t = abs(M_t)/(2*({cell}))", "Flujo de corte de la torsión")
    walls = (
        f"({f'abs(V_{axis}) + ' * forces.has(f'V_{axis}')}{flats}*q_t)/V_d{axis}"
        for axis, flats in (("y", "2*h"), ("x", "4*w"))
    )
    s.let(f"eta_V = max({', '.join(walls)})", "Relación de corte de la pared más exigida")
    shares = {"compression": "P_u/P_d", "tension": "T_u/T_d"}
    shares |= {"M_x": "M_ux/M_dx", "M_y": "M_uy/M_dy"}
    if normal := " + ".join(share for key, share in shares.items() if forces.has(key)):
        return s.check(f"sqrt(({normal})^2 + eta_V^2) <= 1", "Torsión")
    return s.check("eta_V <= 1", "Torsión")


@clause(s100("brace", "C2.2.1"))
def brace_force(s: Sheet, member: Member, forces: MemberForces) -> None:
    """The force on each flange at an inner brace of a C or Z with no sheeting, under a load in the
    plane of its web. The brace itself is not checked."""
    shape, spacing = shape_of(member), longest_unbraced(member)
    is_braced = spacing and 0 < spacing.value < member.length.value
    if shape.pieces > 1 or is_held(member) or not is_braced or not line_load(s, member, forces):
        return
    s.input("a_L", spacing, "Distancia entre arriostramientos")
    if not isinstance(shape, ColdZ):
        _enter_arm(s, shape)
    share = "abs(I_xy)/(2*I_x)" if isinstance(shape, ColdZ) else "m/H"
    s.let(f"P_L = 1.5*q_u*a_L*{share}", "Fuerza que cada arriostramiento toma de cada ala")
    s.note("Los arriostramientos intermedios, que reciben la fuerza P_L.", "excluded")
