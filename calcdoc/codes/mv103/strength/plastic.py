"""Members of a structure designed by plastic methods."""

from calcdoc.codes.forces.loading import is_dynamic
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.members.bending_input import ConcentratedLoad
from calcdoc.codes.mv103.buckling.compression import centred_twisting, end_ratio, is_straight
from calcdoc.codes.mv103.buckling.plates import WEB, elements_of
from calcdoc.codes.mv103.buckling.slenderness import Strut, flexural_omega
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.materials import UP_TO_A42, UP_TO_A52
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.foreign_keys import sways_about
from calcdoc.codes.mv103.member.inputs import Plastic, SpanishMember
from calcdoc.codes.mv103.outlines import webs_of
from calcdoc.codes.mv103.strength.stresses import web_area
from calcdoc.codes.mv103.strength.tension import check_tension, net_section
from calcdoc.codes.pieces.steel_input import GivenSteel
from calcdoc.sheet import Answer, Answers, Check, Owed, Sheet, Unchecked, clause, limit_state, owing
from calcdoc.steel.shapes import RolledI, Shape

_DUCTILE = ("A37b", "A37c", "A37d", "A42b", "A42c", "A42d", "A52d")
_QUALITIES = {"A37": "b, c o d", "A42": "b, c o d", "A52": "d"}
_STRUCTURES = {
    "continuous_beam": "una viga continua",
    "low_frame": "un pórtico de nudos rígidos de una o dos alturas",
    "braced_frame": "un pórtico de nudos rígidos arriostrado verticalmente",
}
_METHOD = "Cálculo plástico"
_WEAKENED = "No se tratan rótulas en secciones con agujeros o variables."


@clause(*articles("plastic.moment", ea="3.5.2"))
def conditions(s: Sheet, member: SpanishMember, plastic: Plastic) -> None:
    """Static loads, factored by a further 1.12, and A37b-d, A42b-d or A52d steel."""
    s.note(
        f"La pieza pertenece a {_STRUCTURES[plastic.structure]}, con cargas estáticas, y sus "
        "esfuerzos proceden de un mecanismo de rótulas en equilibrio.",
        "assumption",
    )
    if plastic.load_factor:
        s.note("Los esfuerzos dados ya incluyen el factor 1,12 del cálculo plástico.")
    else:
        s.note("Los esfuerzos dados se multiplican por el factor 1,12 del cálculo plástico.")
    grade = member.steel.name if isinstance(member.steel, GivenSteel) else ""
    if grade in _QUALITIES:
        s.note(f"El acero {grade} es de calidad {_QUALITIES[grade]}.", "assumption")
    elif grade not in _DUCTILE:
        reason = f"Solo se admiten sin justificación los aceros {', '.join(_DUCTILE)}."
        out_of_scope(
            s, reason, member.justification, "Acero para el cálculo plástico", state="plastic_steel"
        )
    if is_dynamic(member.loading):
        reason = "El cálculo plástico exige cargas predominantemente estáticas."
        out_of_scope(
            s,
            reason,
            member.justification,
            "Cargas para el cálculo plástico",
            state="plastic_loading",
        )
    if member.flange_holes or member.taper:
        s.unverified(_METHOD, _WEAKENED)


def load_factor(member: SpanishMember) -> str:
    """What multiplies each force and load that the project gives."""
    return "1.12*" if member.plastic and not member.plastic.load_factor else ""


def check_plastic(
    s: Sheet, member: SpanishMember, loading: Loading, strut: Strut | Unchecked | None
) -> None:
    assert member.plastic
    shape = member.section.section.shape
    owed: dict[Owed, object] = {
        bracing: member.bracing and loading.axial,
        _tension: loading.stretched,
        width_thickness: loading.axes or loading.shears,
        plastic_moment: loading.axes,
        hinge_section: loading.axial and loading.axes,
        column: loading.compressed and not isinstance(strut, Unchecked),
        shear: loading.shears,
    }
    s.heading(_METHOD)
    with owing(s, *filter(owed.get, owed)) as debt:
        if member.bracing and loading.axial:
            bracing(s)
        if loading.stretched:
            _tension(s, member, loading)
        if gap := _untreated(s, shape, loading):
            debt.give_up(gap)
            return
        if loading.axes or loading.shears:
            width_thickness(s, shape, member.plastic, compressed=loading.compressed)
        if loading.axes:
            plastic_moment(s, shape)
        if loading.axial and loading.axes:
            hinge_section(s)
        if loading.compressed and isinstance(strut, Strut):
            column(s, member, loading, strut)
        if loading.shears:
            shear(s, shape)


def _untreated(s: Sheet, shape: Shape, loading: Loading) -> Unchecked | None:
    if "y" in loading.axes or "x" in loading.shears:
        return s.unverified(_METHOD, "Solo se trata la flexión respecto de x.")
    if (loading.axes or loading.shears) and not (webs_of(shape) and shape.symmetric_about_y):
        return s.unverified(_METHOD, "Solo se tratan secciones en doble T o en cajón.")
    return None


@limit_state("Tracción")
def _tension(s: Sheet, member: SpanishMember, loading: Loading) -> Answers:
    centred = loading._replace(axes="")
    answers = check_tension(s, member, centred, net_section(s, member, centred, None))
    if loading.axes and s["A_n"] < s["A"]:
        return [answers, s.unverified(_METHOD, _WEAKENED)]
    return answers


@limit_state("Momento plástico")
@clause(*articles("plastic.moment", ea="3.5.2.4"))
def plastic_moment(s: Sheet, shape: Shape) -> Check:
    """M_p = σu·W·ψ. A rolled I takes ψ = 1.12, and any other section S/W."""
    s.let(f"psi = {'1.12' if isinstance(shape, RolledI) else 'S_x/W_x'}", "Factor de forma")
    if s["psi"] > s["S_x/W_x"]:
        s.note("La norma admite 1,12 en toda doble T laminada; el de este perfil es {S_x/W_x}.")
    s.let("M_p = sigma_u*W_x*psi", "Momento plástico de agotamiento")
    return s.check("M_x_star <= M_p", "Momento plástico")


@limit_state("Barra del arriostramiento vertical")
@clause(*articles("plastic.bracing", ea="3.5.3"))
def bracing(s: Sheet) -> Check:
    """N ≤ 0.85·σu·A in a bar of the vertical bracing."""
    return s.check("N_star <= 0.85*sigma_u*A", "Barra del arriostramiento vertical")


@limit_state("Sección con esfuerzo normal y rótula")
@clause(*articles("plastic.column", mv="6.4", ea="3.5.4"))
def hinge_section(s: Sheet) -> Check:
    """N/(A·σu) + 0.85·M/M_p ≤ 1, with the greater end moment."""
    name = "Sección con esfuerzo normal y rótula"
    check = s.check("N_star/(A*sigma_u) + 0.85*M_x_star/M_p <= 1", name)
    s.note(
        "[[El texto consultado|La norma]] pone en esta condición el menor de los momentos "
        "extremos; se toma el mayor, que es el que agota la sección.",
        "departure",
    )
    return check


@limit_state("Pandeo del soporte")
@clause(*articles("plastic.column", mv="6.4", ea="3.5.4"))
def column(s: Sheet, member: SpanishMember, loading: Loading, strut: Strut) -> Answers:
    """N/N_u + C_m·M/((1 − N/N_E)·M_p) ≤ 1 without sway, with λ up to 130 (110 in A52)."""
    name = "Pandeo del soporte"
    factor = flexural_omega(s, strut) if loading.axes else strut.omega
    answers: list[Answer] = [] if factor is strut.omega else [centred_twisting(s)]
    s.let(f"N_u = A*sigma_u/{factor.name}", "Carga de agotamiento en compresión centrada")
    if not loading.axes:
        return s.check("N_star <= N_u", name)
    greatest = {2400: "130", 2600: "130", 3600: "110"}.get(round(s["sigma_e/(1 kp/cm2)"]))
    limit = greatest or "sqrt(2*pi^2*E/sigma_u)"
    words = "Esbeltez del soporte con rótula"
    answers.append(s.check(f"lambda_x <= {limit}", words, kind="detailing"))
    if not s["l_kx"]:
        return [*answers, s.check("N_star/N_u + M_x_star/M_p <= 1", name)]
    if sways_about(member, loading.forces, "x") or s["l_x"] > s["l"]:
        reason = "Las expresiones exigen que los nudos no se trasladen."
        return [*answers, s.unverified(name, reason)]
    s.let("N_E = pi^2*E*I_x/l_kx^2", "Carga crítica de Euler en el plano de la flexión")
    reason = "La compresión alcanza la carga de Euler."
    if gap := s.gap_unless("N_star < N_E", name, reason, fails=True):
        return [*answers, gap]
    values = [moment.value for moment in loading.forces.diagram("M_x")]
    if "x" in loading.held and not member.truss_bending and values and is_straight(values):
        end_ratio(s, "x", len(values))
        s.let("C_m = max(0.4, 0.6 + 0.4*Gamma)", "Coeficiente de momento equivalente")
    else:
        s.let("C_m = 1", "Coeficiente de momento equivalente, sin una ley lineal de momentos")
    return [*answers, s.check("N_star/N_u + C_m*M_x_star/((1 - N_star/N_E)*M_p) <= 1", name)]


@limit_state("Cortante en la rótula")
@clause(*articles("plastic.shear", ea="3.5.5"))
def shear(s: Sheet, shape: Shape) -> Check:
    """τ ≤ 0.55·σu, which leaves the plastic moment whole."""
    s.let(f"tau_star = T_y_star/{web_area(shape)}", "Tensión tangencial en el alma")
    return s.check("tau_star <= 0.55*sigma_u", "Cortante en la rótula")


@clause(*articles("plastic.shear", ea="3.5.6"))
def stiffened_hinge(s: Sheet, name: str, load: ConcentratedLoad) -> Answer:
    """A hinge under a concentrated load needs stiffeners, with b/e up to 8.5 (7 in A52)."""
    if load.stiffener:
        limit = f"b_c/e_c <= {8.5 if s.holds(UP_TO_A42) else 7}"
        return s.check(limit, "Anchura-espesor del rigidizador", kind="detailing")
    reason = "Una rótula bajo una carga concentrada exige rigidizadores de alma."
    return s.unverified(f"Rigidizadores en {name}", reason)


@limit_state("Relaciones anchura-espesor")
@clause(*articles("plastic.width_thickness", ea="3.5.7"))
def width_thickness(s: Sheet, shape: Shape, plastic: Plastic, *, compressed: bool) -> Answers:
    """Flanges, box plates and webs that can form a hinge, in steels up to A52.

    The web's limit stops falling at 43 (35 in A52), where the printed text has 63 (51).
    """
    if gap := s.gap_unless(UP_TO_A52, "Relaciones anchura-espesor", "No se dan para este acero."):
        return gap
    mild, checks = s.holds(UP_TO_A42), []
    outstand, plate = ("8.5", "32") if mild else ("7", "27")
    for element in elements_of(s, shape):
        if element is not WEB:
            limit = outstand if element.edges == "one_free" else plate
            name = f"Anchura-espesor de {element.name}"
            checks.append(s.check(f"{element.slenderness} <= {limit}", name, kind="detailing"))
    start, slope, floor = (70, 100, 43) if mild else (57, 82, 35)
    limit = str(start)
    if compressed:
        s.input("N_k", plastic.N_k, "Compresión característica", default="N_star")
        s.let("n = N_k/(A*sigma_u)", "Compresión relativa")
        if s.decide("n <= 0.27", yes="Compresión moderada", no="Compresión elevada"):
            limit = f"{start} - {slope}*n"
        else:
            limit = str(floor)
            s.note(
                f"[[El texto consultado|La norma]] admite aquí {63 if mild else 51}, más que con "
                f"menor compresión. Se toma {floor}, el valor en que termina el tramo anterior.",
                "departure",
            )
    return [*checks, s.check(f"h_a/e <= {limit}", "Altura-espesor del alma", kind="detailing")]
