"""Axial force and bending together (chapter H)."""

from collections.abc import Mapping
from typing import NamedTuple

from calcdoc import sheet
from calcdoc.codes.cirsoc301.bending.common import shape_of
from calcdoc.codes.cirsoc301.bending.flexure import findings, segments
from calcdoc.codes.cirsoc301.bending.flexure.angles import has_equal_legs
from calcdoc.codes.cirsoc301.bending.flexure.findings import Bent
from calcdoc.codes.cirsoc301.compression.curve import critical_stress
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.cirsoc301.tension import TieStrength
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.formulas import least, present
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, Unchecked, clause
from calcdoc.steel import shapes
from calcdoc.steel.shapes import cold_formed_refusal

NAMES = {"P": "Flexocompresión", "T": "Flexotracción", "": "Flexión disimétrica"}

_HOLED = "Rotura del ala con tracción y flexión"
_ALONE = NotApplicable("There is only one force that gives normal stresses.")
_H1 = ed2018("combined.h1", "H.1")
_TUBES = (shapes.Box, shapes.RectangularTube, shapes.RoundTube)


class Axial(NamedTuple):
    """A combination's axial force. `letter` is P or T, as in P_u, and `tie` is given with T."""

    letter: str
    strength: Step | Unchecked
    tie: TieStrength | None = None


class Interaction(NamedTuple):
    """The checks of the forces together. `ratios` are u_M and u_N, where H.1 adds them.

    `C_b` is that of a check out of the plane of bending.
    """

    checks: list[Check]
    ratios: tuple[Step, Step] | None = None
    C_b: Step | None = None
    is_h1: bool = False
    holed_flange: Answer = NotApplicable("No holed flange is in tension and bending.")


def lacking(
    s: Sheet, axial: Axial | None, moments: Mapping[str, Bent], name: str
) -> Unchecked | None:
    """Leaves `name` unverified unless each force was worked out, and has its strength."""
    needed = [one for bent in moments.values() for one in (bent.M_u, bent.M_d)]
    if Unchecked in map(type, (*needed, axial and axial.strength)):
        return s.unverified(name, "Falta una de las solicitaciones o resistencias que combina.")
    return None


@sheet.limit_state("Interacción")
def check_interaction(
    s: Sheet, member: Member, forces: MemberForces, axial: Axial | None, moments: Mapping[str, Bent]
) -> Interaction | NotApplicable | Unchecked:
    """Checks the axial force and the moments together, by the rule of the shape."""
    if len(moments) + bool(axial) < 2:
        return _ALONE
    s.heading("Solicitaciones combinadas")
    if gap := lacking(s, axial, moments, "Interacción"):
        return gap
    if member.cover_plates and "x" in moments:
        words = (
            "En la interacción, las platabandas cuentan a lo sumo para la flexión alrededor de x."
        )
        s.note(words, "assumption")
    found = _by_shape(s, member, forces, axial.letter if axial else "", moments)
    if axial and axial.tie and "x" in moments and member.flange_holes and is_2018(s):
        with sheet.owing(s, flange_rupture):
            return found._replace(holed_flange=flange_rupture(s, member, axial.tie, moments["x"]))
    return found


def _by_shape(
    s: Sheet, member: Member, forces: MemberForces, axial: str, moments: Mapping[str, Bent]
) -> Interaction:
    bending = " + ".join(bent.ratio or f"M_u{mark}/M_d{mark}" for mark, bent in moments.items())
    if all(bent.with_other for bent in moments.values()):
        s.let("u_w = M_uw/M_dw + M'_uz/M_dz", "Relación de flexión con el mayor momento en w")
        s.let("u_z = M'_uw/M_dw + M_uz/M_dz", "Relación de flexión con el mayor momento en z")
        bending = "max(u_w, u_z)"
    shape = shape_of(member)
    if is_2018(s) and isinstance(shape, shapes.Angle | shapes.Tee | shapes.DoubleAngle):
        return Interaction([by_stresses(s, member, forces, axial, bending)])
    if not axial:
        return Interaction([biaxial(s, bending)])
    if isinstance(shape, shapes.Angle):
        return of_angle(s, axial, bending)
    if not isinstance(shape, (shapes.OpenShape, _TUBES, shapes.RoundBar, shapes.FlatBar)):
        raise cold_formed_refusal(shape)
    if axial == "T":
        return with_tension(s, bending)
    if member.separate_planes:
        if is_2018(s) and isinstance(apart := by_planes(s, member, forces, moments), Interaction):
            return apart
        s.note(
            "No se separan los dos planos según H.1.3 (2018): no se cumplen sus condiciones, o "
            "la resistencia depende de cuál es el ala comprimida."
        )
    return with_compression(s, bending)


@clause(ed2005("combined.compression", "H.1"), _H1)
def with_compression(s: Sheet, bending: str) -> Interaction:
    """Compression and bending, with P_d of the worst mode and second-order moments."""
    return _interact(s, "P_u/P_d", bending, NAMES["P"], (eq("8-6", "H.1.1a"), eq("8-7", "H.1.1b")))


@clause(ed2005("combined.tension", "H.1"), _H1)
def with_tension(s: Sheet, bending: str) -> Interaction:
    """Tension and bending, with the strength of the governing state in tension."""
    return _interact(s, "T_u/T_d", bending, NAMES["T"], (eq("8-4", "H.1.1a"), eq("8-5", "H.1.1b")))


@clause(ed2005("combined.angle", "H.4"))
def of_angle(s: Sheet, axial: str, bending: str) -> Interaction:
    """An equal-leg angle takes the same equations, with P_d from its least radius."""
    numbers = ("8-6", "8-7") if axial == "P" else ("8-4", "8-5")
    found = _interact(s, f"{axial}_u/{axial}_d", bending, NAMES[axial], tuple(map(eq, numbers)))
    return found._replace(is_h1=False)


@clause(ed2005("flexure.biaxial", "H.1"), _H1)
def biaxial(s: Sheet, bending: str) -> Check:
    """Bending about both axes, added linearly."""
    return s.check(f"{bending} <= 1", NAMES[""], eq("7-94", "H.1.1b"))


def _interact(
    s: Sheet, axial: str, bending: str, name: str, equations: tuple[dict[str, str], ...]
) -> Interaction:
    u_N = s.let(f"u_N = {axial}", "Relación axil")
    u_M = s.let(f"u_M = {bending}", "Relación de flexión")
    if s.decide("u_N >= 0.2", yes="Predomina la fuerza axil", no="Predomina la flexión"):
        check = s.check("u_N + 8/9*u_M <= 1", name, equations[0])
    else:
        check = s.check("u_N/2 + u_M <= 1", name, equations[1])
    return Interaction([check], (u_M, u_N), is_h1=True)


@clause(ed2018("combined.h2", "H.2"))
def by_stresses(s: Sheet, member: Member, forces: MemberForces, axial: str, bending: str) -> Check:
    """Angles and tees add their stress ratios at the worst point. The signs count in a strut of
    equal legs under M_x of one sign; otherwise the terms that act together add."""
    ratio = f"{axial}_u/{axial}_d"
    total = f"{ratio} + {bending}" if axial else bending
    if axial == "P" and _stretches_the_toes(s, member, forces):
        s.let(f"u_punta = abs({ratio} - M_uz/M_dz) + M_uw/M_dw", "Suma en la punta de un ala")
        s.let(f"u_vert = {ratio} + M_uz/M_dz", "Suma en el vértice")
        total = "max(u_punta, u_vert)"
    return s.check(f"{total} <= 1", NAMES[axial], "(H.2.1)")


def _stretches_the_toes(s: Sheet, member: Member, forces: MemberForces) -> bool:
    is_about_principal_axes = isinstance(shape_of(member), shapes.Angle) and s["L_b"] > 0
    if not is_about_principal_axes or forces.has("M_y") or member.angle_axes == "principal":
        return False
    moments = [moment.value for moment in forces.diagram("M_x")] or [s["M_x"]]
    return max(moments) <= 0 and has_equal_legs(member)


@clause(ed2018("combined.h1_3", "H.1.3"))
def by_planes(
    s: Sheet, member: Member, forces: MemberForces, moments: Mapping[str, Bent]
) -> Interaction | NotApplicable:
    """On request, a compact rolled I with parallel flanges, no slender element, L_z at most
    k_y L_y, M_uy under 0.05 M_dy and one strength for both flanges is checked in its plane and out
    of it apart."""
    shape, strength = shape_of(member), moments["x"].sole_strength if "x" in moments else None
    if not (
        isinstance(shape, shapes.RolledI) and not shape.slope and strength and _is_compact(strength)
    ):
        return NotApplicable("It is not a compact rolled I with one strength for both flanges.")
    small = " and M_uy < 0.05*M_dy" if "y" in moments else ""
    if not s.holds(f"L_z <= k_y*L_y and lambda_w <= 665/sqrt(F_y){small} with F_y in MPa"):
        return NotApplicable("Its lengths, its web or its moment about y are beyond H.1.3.")
    s.note(
        "En el plano de flexión se toma el momento plástico, sin pandeo lateral, como en la "
        "especificación AISC 360-10.",
        "departure",
        is_less_safe=True,
    )
    for axis, plane in (("x", "en el plano"), ("y", "fuera del plano")):
        own = f"lambda_h{axis}"
        s.let(f"{own} = k_{axis}*L_{axis}/(pi*r_{axis})*sqrt(F_y/E)", f"Esbeltez {plane}")
        critical_stress(s, f"F_crh{axis}", own, "F_y", f"Tensión crítica {plane}")
        s.let(f"P_dh{axis} = 0.85*F_crh{axis}*A_g", f"Resistencia de diseño a compresión {plane}")
    equations = (eq("", "H.1.1a"), eq("", "H.1.1b"))
    name = NAMES["P"]
    in_plane = _interact(s, "P_u/P_dhx", "M_ux/(phi_b*M_px)", f"{name} en el plano", equations)
    (segment,) = segments.segments_of(member, forces, "x")
    segment = segment._replace(factor=strength.buckling.C_b)
    C_b = segments.gradient(s, member, segment if s["L_b"] else segment._replace(diagram=())).C_b
    buckling = strength.buckling.lateral
    lateral = least(present(isinstance(buckling, Step) and buckling, "C_b*M_px"))
    s.let(f"M_dhx = phi_b*{lateral}", "Resistencia a pandeo lateral-torsional, con su C_b")
    condition = "P_u/P_dhy*(1.5 - 0.5*P_u/P_dhy) + (M_ux/M_dhx)^2 <= 1"
    across = s.check(condition, f"{name} fuera del plano", "(H.1.2)")
    return in_plane._replace(checks=[*in_plane.checks, across], C_b=C_b)


def _is_compact(strength: findings.FlexuralStrength) -> bool:
    """Whether only the code's lateral buckling keeps the beam from its plastic moment."""
    section = strength.section
    if isinstance(section, findings.Girder) or section.flange_yield:
        return False
    states = (section.flange, section.holes, strength.buckling.raised)
    return not any(isinstance(state, Step) for state in states)


@sheet.limit_state(_HOLED)
@clause(ed2018("combined.h4_flange_rupture", "H.4"))
def flange_rupture(s: Sheet, member: Member, tie: TieStrength, bent: Bent) -> Check | Unchecked:
    """Rupture of a holed flange under tension and bending."""
    if isinstance(tie.rupture, Unchecked) or not tie.rupture.A_e:
        reason = "Falta el área neta efectiva `A_e` o la tensión de rotura `F_u`."
        return s.unverified(_HOLED, reason)
    strength, section = "M_dx", bent.flanges[0].strength.section
    if bent.sole_strength or shape_of(member).symmetric_about_x:
        if isinstance(section.holes, Step):
            strength = f"phi_b*{section.holes.name}"
        elif isinstance(section, findings.SectionMoments):
            strength = f"phi_b*{section.plastic.name}"
    return s.check(f"T_u/(0.75*F_u*A_e) + M_ux/({strength}) <= 1", _HOLED, "(H.4.1)")
