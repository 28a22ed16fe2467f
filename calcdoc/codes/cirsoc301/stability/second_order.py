"""Second-order moments by amplification: C_m, B_1, and their sum with the sway's part."""

from calcdoc.codes.cirsoc301.bending.flexure.segments import segments_of
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.cirsoc301.stability import methods, sway
from calcdoc.codes.cirsoc301.stability.demands import Acting, RequiredMoment
from calcdoc.codes.forces import member_forces
from calcdoc.codes.forces.member_forces import MemberForces, Moments, SpanLoad, peak_of
from calcdoc.codes.forces.places import Amplified
from calcdoc.codes.formulas import greatest, magnitude
from calcdoc.codes.members.rivals.diagrams import STRAIGHT, is_straight
from calcdoc.codes.pieces.section_sheet import enter_property
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import MOMENT
from calcdoc.sheet import Sheet, Step, Unchecked, Working, clause
from calcdoc.steel.shapes import Angle, ColdZ

_B_1_2018 = ed2018("second_order.b1", "Ap. 8, 8.2.1")
_REQUIRED = "Momento requerido alrededor de {}"


def required_moment(
    s: Sheet, member: Member, acting: Acting, axis: str, *, k_is_sway: bool
) -> RequiredMoment | Unchecked:
    """Gives M_ux or M_uy, unless the member or its storey is past buckling."""
    forces = acting.forces
    storey = sway.sway_of(member, forces, axis)
    storey = storey if storey and sway.is_applied(member, forces) else None
    B_1, B_2 = None, acting.storeys[axis] if storey else None
    if isinstance(B_2, Unchecked):
        return B_2
    M_lt = storey.M_lt if storey else None
    is_compressed = "compression" in acting.steps
    diagram = forces.ordinates(f"M_{axis}") if storey or is_compressed else []
    if storey:
        diagram = _less_sway(diagram, M_lt, axis) if M_lt else []
    if is_compressed and not forces.origin.is_amplified and s[f"L_{axis}"]:
        if gap := euler_load(s, member, axis, k_is_sway):
            return gap
        # It may buckle over more than the length that the diagram shows.
        shown = diagram if k_is_sway or s[f"k_{axis}"] <= 1 else []
        _enter_diagram_factor(s, axis, _typed_factor(member, forces, axis), shown)
        B_1 = member_factor(s, axis)
    elif not storey:
        size = magnitude(s, f"M_{axis}")
        return RequiredMoment(s.let(f"M_u{axis} = {size}", _REQUIRED.format(axis)))
    M_u = amplify(s, axis, B_1, B_2, M_lt, diagram)
    if M_lt and axis == "x":
        _refuse_reversal(s, member, forces, B_1.value if B_1 else 1, M_lt, diagram)
    return RequiredMoment(M_u, B_1, B_2, is_split=bool(M_lt))


def publish_factors(s: Sheet, acting: Acting, about_x: RequiredMoment | Unchecked | None) -> None:
    """Lets the joints that refer to this member amplify their forces as it did."""
    B_1, B_2 = (about_x.B_1, about_x.B_2) if isinstance(about_x, RequiredMoment) else (None, None)
    given = (("compression", acting.forces.compression), ("tension", acting.forces.tension))
    axial = [acting.steps[key].value / force.value for key, force in given if force and force.value]
    s.publish(Amplified(B_1, B_2, *axial))


@clause(ed2005("second_order.b1", "C.1.4"), _B_1_2018)
def euler_load(s: Sheet, member: Member, axis: str, k_is_sway: bool) -> Unchecked | None:
    """P_e1, with the no-sway k in the plane of bending. A load at or past it fails."""
    stiffness = f"E*I_{axis}"
    if isinstance(member.section.section.shape, Angle) and s["L_x"] and s["L_y"]:
        # Unbraced, an angle deflects sideways as well.
        if s["d"] == s["b"]:
            stiffness = f"E*I_{axis}/1.35^2"
        else:
            enter_property(s, member.section.section, "I_v")
            stiffness = "E*I_v"
    if isinstance(member.section.section.shape, ColdZ) and axis == "y" and s["L_x"]:
        stiffness = "E*A_g*r_min^2"
    if member.stability == "direct":
        s.once(methods.stiffness_factor, member)
        stiffness = f"0.8*tau_b*{stiffness}"
    length = f"L_{axis}" if k_is_sway and s[f"k_{axis}"] > 1 else f"(k_{axis}*L_{axis})"
    s.let(
        f"P_e1{axis} = pi^2*{stiffness}/{length}^2",
        "Carga crítica de Euler con nudos indesplazables",
        eq("8-15", "8.5"),
    )
    return s.gap_unless(
        f"P_u < P_e1{axis}",
        f"Estabilidad en el plano de flexión alrededor de {axis}",
        "La carga axil alcanza la carga crítica de Euler: la barra es inestable.",
        fails=True,
    )


@clause(ed2005("second_order.b1", "C.1.4"), _B_1_2018)
def member_factor(s: Sheet, axis: str) -> Step:
    """B_1 is at least 1."""
    return s.let(
        f"B_1{axis} = max(C_m{axis}/(1 - P_u/P_e1{axis}), 1)",
        "Factor de amplificación de la barra",
        eq("8-14", "8.3"),
    )


@clause(ed2005("second_order.cm", "C.1.4"), _B_1_2018)
def end_moment_factor(s: Sheet, axis: str, start: float, end: float) -> None:
    """C_m from the end moments of an unloaded, unbraced span. Any other diagram takes 1 by
    default."""
    s.let(
        f"C_m{axis} = {_of_end_moments(s, axis, start, end)}",
        "Coeficiente del diagrama de momentos, sin cargas transversales",
        eq("8-16", "8.4"),
    )


def _of_end_moments(s: Sheet, axis: str, start: float, end: float) -> str:
    lesser, greater = sorted((start, end), key=abs)
    source = "Diagrama de momentos"
    words = "Menor momento extremo, positivo con doble curvatura"
    signed = abs(lesser) if lesser * greater <= 0 else -abs(lesser)
    s.given(f"M_1{axis}", signed, MOMENT, words, source=source)
    s.given(f"M_2{axis}", abs(greater), MOMENT, "Mayor momento extremo", source=source)
    return f"0.6 - 0.4*M_1{axis}/M_2{axis}"


@clause(ed2005("second_order.cm", "C.1.4"), _B_1_2018)
def span_load_factor(s: Sheet, axis: str, load: SpanLoad, diagram: list[float]) -> None:
    """With a load on the span and its ψ, C_m = 1 + ψ·P_u/P_e1, and no less than that of the end
    moments of its diagram."""
    s.input(f"psi_{axis}", load.psi, "Coeficiente de la carga transversal")
    formula = f"1 + psi_{axis}*P_u/P_e1{axis}"
    if diagram and max(abs(diagram[0]), abs(diagram[-1])) > STRAIGHT * max(map(abs, diagram)):
        formula = f"max({formula}, {_of_end_moments(s, axis, diagram[0], diagram[-1])})"
    s.let(
        f"C_m{axis} = {formula}",
        "Coeficiente del diagrama de momentos, con cargas transversales",
        "Troglia (8-17)",
    )


@clause(ed2005("second_order.mu", "C.1.4"), ed2018("second_order.b2", "Ap. 8, 8.2"))
def amplify(
    s: Sheet, axis: str, B_1: Step | None, B_2: Step | None, M_lt: Moments | None, M_nt: list[float]
) -> Step:
    """M_u = B_1·M_nt + B_2·M_lt, each at its greatest; with B_1 = 1, at one same section."""
    if B_2 and M_lt:
        formula = _sum_of_parts(s, axis, B_1, B_2, M_lt, M_nt)
    else:
        if B_2:
            words = "Sin `M_lt`, todo el momento toma la mayor de las amplificaciones."
            s.note(words, "assumption")
        factor = greatest([each.name for each in (B_1, B_2) if each])
        formula = f"{factor}*{magnitude(s, f'M_{axis}')}"
    return s.let(f"M_u{axis} = {formula}", _REQUIRED.format(axis), eq("8-13", "8.1"))


def _sum_of_parts(
    s: Sheet, axis: str, B_1: Step | None, B_2: Step, M_lt: Moments, unswayed: list[float]
) -> str:
    nt, lt = f"M_nt{axis}", f"M_lt{axis}"
    nt_words, lt_words = "Momento sin desplazamiento lateral", "Momento por desplazamiento lateral"
    if isinstance(M_lt, tuple) and (B_1 is None or B_1.value == 1):
        pairs = zip(unswayed, _line(M_lt, len(unswayed)), strict=True)
        still, swayed = max(pairs, key=lambda pair: abs(pair[0] + B_2.value * pair[1]))
        source = "Diagramas de momentos, en la sección más solicitada"
        s.given(nt, still, MOMENT, nt_words, source=source)
        s.given(lt, swayed, MOMENT, lt_words, source=source)
        return f"abs({nt} + {B_2.name}*{lt})"
    s.input(lt, peak_of(M_lt), lt_words)
    if unswayed:
        s.given(nt, max(unswayed, key=abs), MOMENT, nt_words, source="Máximo de su diagrama")
    else:
        s.let(f"{nt} = M_{axis} - {lt}", nt_words)
    return f"{f'{B_1.name}*' if B_1 else ''}{magnitude(s, nt)} + {B_2.name}*{magnitude(s, lt)}"


def _refuse_reversal(
    s: Sheet, member: Member, forces: MemberForces, B_1: float, M_lt: Moments, unswayed: list[float]
) -> None:
    """Flexure checks the flanges that the first-order moment compresses, and no weaker one."""
    first = segments_of(member, forces, "x")[0]
    if first.reverses:
        return
    swayed = _line(M_lt, len(unswayed)) if isinstance(M_lt, tuple) else [M_lt.value]
    pairs = list(zip(unswayed or [s["M_x"] - swayed[0]], swayed, strict=True))
    sign = 1 if first.top else -1
    least = min(sign * (factor * nt + s["B_2x"] * lt) for nt, lt in pairs for factor in (1, B_1))
    own, other = (
        (length or member.length).value
        for length in (first.length, forces.L_b or (member.L_b_bottom if first.top else member.L_b))
    )
    may_be_weaker = other > own or not member.section.section.shape.symmetric_about_x
    if may_be_weaker and least < -STRAIGHT * s["M_ux"]:
        s.unverified(
            "Flexión con la otra ala comprimida",
            "Al amplificarlo, el momento cambia de signo y comprime un ala que puede resistir "
            "menos.[[ Dé el diagrama ya amplificado, con `second_order: included`.]]",
        )


def _enter_diagram_factor(
    s: Sheet, axis: str, typed: Working | SpanLoad | None, diagram: list[float]
) -> None:
    if isinstance(typed, SpanLoad):
        span_load_factor(s, axis, typed, diagram)
    elif not typed and is_straight(diagram) and s.holds(f"L_{axis} <= L and L_{axis} >= L"):
        end_moment_factor(s, axis, diagram[0], diagram[-1])
    else:
        s.input(f"C_m{axis}", typed, "Coeficiente del diagrama de momentos", default="1")


def _typed_factor(member: Member, forces: MemberForces, axis: str) -> Working | SpanLoad | None:
    for source in (forces, member.second_order):
        own = getattr(source, f"C_m{axis}", None)
        factor: Working | SpanLoad | None = own or getattr(source, "C_m", None)
        if factor:
            if not isinstance(factor, SpanLoad) and factor.value < 0.2:
                raise InputError("'C_m' cannot be less than 0.2", "", factor.where)
            return factor
    return None


def _less_sway(diagram: list[float], M_lt: Moments, axis: str) -> list[float]:
    if bool(diagram) != isinstance(M_lt, tuple):
        hint = "give one value of each; or a diagram, and the two end values of M_lt"
        raise InputError(f"M_lt and M_{axis} differ in form", hint, peak_of(M_lt).where)
    if not isinstance(M_lt, tuple):
        return []
    return [total - part for total, part in zip(diagram, _line(M_lt, len(diagram)), strict=True)]


def _line(ends: tuple[Working, ...], points: int) -> list[float]:
    return member_forces.straight_diagram(ends[0].value, ends[-1].value, points)
