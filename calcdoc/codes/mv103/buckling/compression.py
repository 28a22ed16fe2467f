"""Buckling under centred and eccentric compression."""

from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.mv103.buckling import torsional
from calcdoc.codes.mv103.buckling.slenderness import Strut, flexural_omega
from calcdoc.codes.mv103.editions import EA95, articles
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.outlines import has_skew_axes
from calcdoc.codes.mv103.safeguards import safeguard
from calcdoc.codes.mv103.strength.stresses import bending_stress, modulus
from calcdoc.sheet import Answer, Answers, NotApplicable, Sheet, Unchecked, clause, limit_state
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import Shape

_ECCENTRIC = "Pandeo en compresión excéntrica"


@limit_state("Pandeo")
def check_buckling(
    s: Sheet, member: SpanishMember, loading: Loading, strut: Strut | Unchecked | None
) -> Answers:
    if not loading.compressed:
        return NotApplicable("There is no compression.")
    if not isinstance(strut, Strut):
        assert strut
        return strut
    section = member.section.section
    shape, axes = section.shape, loading.axes
    s.heading("Pandeo")
    if not axes:
        return centred(s)
    symmetric = {"x": shape.symmetric_about_y, "y": shape.symmetric_about_x}
    if not all(symmetric[axis] for axis in axes):
        reason = "Las fórmulas de compresión excéntrica suponen flexión en planos de simetría."
        out_of_scope(
            s,
            reason,
            member.justification,
            "Flexión fuera de un plano de simetría",
            state="unsymmetric_bending",
        )
    factor = strut.omega if has_skew_axes(shape) else flexural_omega(s, strut)
    if len(axes) == 2 or has_skew_axes(shape):
        flexure: Answers = biaxial(s, shape, loading, factor.name)
    else:
        equivalent_moment(s, loading, use_ends=axes in loading.held and not member.truss_bending)
        flexure = eccentric(s, shape, loading, factor.name)
    twisting = _twisting(s, section, loading, strut.coupling)
    braces = (member.L_b, member.L_b_bottom, loading.forces.L_b)
    if isinstance(twisting, list) and any(one and one.value < s["d_0"] for one in braces):
        s.note(
            "El pandeo con flexión y torsión depende de `L_y` y `L_z`, y no cuenta con los "
            "arriostramientos de una sola ala. Por eso puede ser más exigente que el pandeo "
            "lateral, aun con muy poca compresión."
        )
    if factor is strut.omega:
        return [flexure, twisting]
    return [flexure, twisting, centred_twisting(s, is_required=isinstance(twisting, NotApplicable))]


@clause(*articles("slenderness.torsional", mv="3.5.5"))
def centred_twisting(s: Sheet, *, is_required: bool = True) -> Answer:
    """With a moment, the compression alone must still stay below the torsional buckling load."""
    name = "Pandeo por torsión bajo la compresión sola"
    s.let("sigma_T_star = N_star*omega/A", "Tensión de pandeo por torsión")
    if is_required:
        return s.check("sigma_T_star <= sigma_u", name)
    return safeguard(s, "sigma_T_star <= sigma_u", name)


@clause(*articles("compression.centred", mv="3.7", ea="3.2.7"))
def centred(s: Sheet) -> Answer:
    """N·ω/A ≤ σu on the gross section, with the greatest slenderness."""
    s.let("sigma_p_star = N_star*omega/A", "Tensión de pandeo")
    return s.check("sigma_p_star <= sigma_u", "Pandeo en compresión centrada")


@clause(*articles("compression.eccentric", mv="3.9.2"))
def equivalent_moment(s: Sheet, loading: Loading, *, use_ends: bool) -> None:
    """The moment is the greatest, unless it acts at an end and neither end can move."""
    axis = loading.axes
    words, peak = "Momento de cálculo a pandeo", f"M_{axis}_star"
    values = [moment.value for moment in loading.forces.diagram(f"M_{axis}")]
    if not (use_ends and values and max(map(abs, values)) in (abs(values[0]), abs(values[-1]))):
        s.let(f"M_eq_star = {peak}", f"{words}: el máximo")
        return
    end_ratio(s, axis, len(values))
    s.note("Los dos extremos están inmovilizados en el plano de la flexión.", "assumption")
    reduced = f"{peak}*max(0.5, (1 + Gamma)/2)"
    if is_straight(values):
        s.let(f"M_eq_star = {reduced}", words)
        return
    inner = ", ".join(f"abs(M_{axis}{n}_star)" for n in range(2, len(values)))
    s.let(f"M_eq_star = max({reduced}, {inner})", f"{words}, no menor que los del vano")
    if s["M_eq_star"] > s[reduced]:
        s.note(
            "La norma admite aquí un valor menor, a partir de los momentos extremos. Como la "
            "pieza tiene cargas en el vano, no se toma menos que el momento que hay en él.",
            "departure",
        )


def is_straight(values: list[float]) -> bool:
    step, slack = (values[-1] - values[0]) / (len(values) - 1), max(map(abs, values)) / 1000
    return all(abs(value - values[0] - n * step) <= slack for n, value in enumerate(values))


def end_ratio(s: Sheet, axis: str, count: int) -> None:
    """Γ, from the ends of a diagram of `count` values."""
    lesser, greater = sorted((f"M_{axis}{n}_star" for n in (1, count)), key=lambda M: abs(s[M]))
    s.let(f"Gamma = {lesser}/{greater}", "Cociente de momentos, positivo en curvatura simple")


@clause(*articles("compression.eccentric", mv="3.9.2"))
def eccentric(s: Sheet, shape: Shape | None, loading: Loading, buckling: str = "omega") -> Answers:
    """N·ω/A + k·M/W_c ≤ σu, and the check of the tension edge where it is the farther.

    k is 0.9 under MV-103 if the member is held out of its plane. Otherwise it is 1, with the
    greater flexural slenderness; so too under EA-95, whose factor is unconfirmed.
    """
    axis = loading.axes
    across = "y" if axis == "x" else "x"
    factor = ""
    if s[f"l_k{across}"]:
        s.note("La pieza puede pandear fuera del plano de la flexión: fórmula aproximada.")
    elif s.code == EA95.id:
        s.note(
            "[[No está confirmado que NBE EA-95 conserve el|En lugar del]] factor 0,9 que MV-103 "
            "aplica al momento[[:]] se toma 1, del lado de la seguridad.",
            "departure",
        )
    else:
        s.note("El pandeo fuera del plano de la flexión está impedido.")
        factor = "0.9*"
    near, far = (modulus(shape, axis, loading.senses, edge) for edge in (1, -1))
    axial = f"N_star*{buckling}/A"
    s.let(f"sigma_p_star = {axial} + {factor}M_eq_star/{near}", "Tensión de pandeo")
    checks = [s.check("sigma_p_star <= sigma_u", _ECCENTRIC)]
    if near != far and s.decide(
        f"{far} < {near}",
        yes="El borde traccionado es el más alejado",
        no="El borde comprimido es el más alejado",
    ):
        s.let(
            f"sigma_pt_star = {axial} + (300 + 2*lambda_{axis})/1000*M_eq_star/{far}",
            "Tensión de pandeo en el borde traccionado",
        )
        checks.append(s.check("sigma_pt_star <= sigma_u", f"{_ECCENTRIC}, borde traccionado"))
    return checks


@clause(*articles("compression.biaxial", mv="3.9.2"))
def biaxial(s: Sheet, shape: Shape | None, loading: Loading, buckling: str = "omega") -> Answer:
    """N·ω/A + M_x/W_x + M_y/W_y ≤ σu, for double symmetry, with the greatest moments."""
    bending = bending_stress(shape, loading._replace(senses=()))
    s.let(f"sigma_p_star = N_star*{buckling}/A + {bending}", "Tensión de pandeo")
    return s.check("sigma_p_star <= sigma_u", "Pandeo con flexión en dos planos")


def _twisting(
    s: Sheet, section: Section, loading: Loading, coupling: torsional.Coupling | None
) -> list[Answer] | NotApplicable:
    """Flexural-torsional buckling, for each side to which the moment can shift the compression."""
    shape, answers = section.shape, []
    moment = "x" if shape.symmetric_about_y else "y"
    if not coupling or has_skew_axes(shape) or moment not in loading.axes:
        return NotApplicable("The rule is for a thin open section bent in its plane of symmetry.")
    signs = loading.senses if moment == "x" else (1, -1)
    if shape.symmetric_about_x and shape.symmetric_about_y:
        signs = (1,)
    for sign in signs:
        eccentricity = f"{'-' if sign < 0 else ''}M_{moment}_star/N_star"
        side = "positiva" if sign > 0 else "negativa"
        title = "Pandeo con flexión y torsión" + f", excentricidad {side}" * (len(signs) > 1)
        with s.part("torsion" if sign == signs[0] else "torsion_2", title) as part:
            answers.append(torsional.eccentric_buckling(part, section, coupling, eccentricity))
    return answers
