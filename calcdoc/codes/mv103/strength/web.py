"""Web buckling, the stiffeners that bound its panels, and concentrated loads."""

from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.bending_input import ConcentratedLoad
from calcdoc.codes.mv103.buckling.reduction import inelastic_factor, omega
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.materials import UP_TO_A37, UP_TO_A42, UP_TO_A52
from calcdoc.codes.mv103.member.forces import Loading, enter_force
from calcdoc.codes.mv103.member.inputs import WebStiffeners
from calcdoc.codes.mv103.outlines import webs_of
from calcdoc.codes.mv103.sections import web_reach
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, Answers, Check, NotApplicable, Sheet, Working, clause, limit_state
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import Shape

_NAME = "Abolladura del alma"
_EXEMPT = {UP_TO_A37: "0.013", UP_TO_A42: "0.014", UP_TO_A52: "0.016"}
_RIGIDITY = "Rigidez del rigidizador"
_NO_PANELS = NotApplicable("The section has no web that is thin enough to need the check.")


def exemption(s: Sheet, thinness: str = "e/h_a") -> str:
    """The condition that frees the web from the check."""
    for steel, ratio in _EXEMPT.items():
        if s.holds(steel):
            return f"{thinness} >= {ratio}"
    s.note(
        "La norma no da el espesor que exime de comprobar el alma en aceros más resistentes que "
        "el A52: el de este se aumenta con la raíz del límite elástico.",
        "departure",
    )
    return f"{thinness} >= 0.016*sqrt(sigma_e/(3600 kp/cm2))"


@clause(*articles("web.buckling", ea="3.4.6"))
def needs_panels(s: Sheet, *, is_squeezed: bool) -> bool:
    """In bending no check is due if e/h_a reaches 0.013, 0.014 or 0.016 (A37, A42, A52).

    Below 0.006 there is a warning.
    """
    if is_squeezed:
        s.note("El alma comprimida se comprueba por recuadros, entre los rigidizadores dados.")
    elif s.decide(exemption(s), yes="No es preciso comprobarla", no="Hay que comprobarla"):
        return False
    if s.holds("e/h_a < 0.006"):
        s.warn(
            "No es recomendable un alma con e/h_a menor que 0,006.",
            Problem(f"{s.key}: the web is thinner than the advised 0.006 of its depth"),
        )
    return True


@clause(*articles("web.buckling", ea="3.4.6"))
def deepest_web(s: Sheet, largest: Section, forces: MemberForces, *, is_strut: bool) -> None:
    """A tapered member's web must need no panel check where it is deepest."""
    s.heading("Alma de la sección mayor")
    name, source = f"{_NAME} en la sección mayor", f"Geometría de {largest.name}"
    reason = "Compruebe aparte esa sección, con sus esfuerzos y sus rigidizadores."
    thickness = getattr(largest.shape, "t_w", largest.shape.max_thickness)
    s.given("h_m", largest.properties["h"], LENGTH, "Altura del alma", source=source)
    s.given("e_m", thickness, LENGTH, "Espesor del alma", source=source)
    limits = []
    if forces.has("compression") and is_strut:
        limits.append("h_m/e_m <= 0.6*max(lambda, 75)*sqrt((2400 kp/cm2)/sigma_u)")
    if forces.has("M_x") or forces.has("V_y"):
        limits.append(exemption(s, "e_m/h_m"))
    if limits:
        s.within(" and ".join(limits), name, reason)


@limit_state(_RIGIDITY)
def check_stiffeners(s: Sheet, stiffeners: WebStiffeners | None, *, panels: bool) -> Answers:
    if not panels:
        if stiffeners:
            s.note(
                "La sección no necesita rigidizadores intermedios[[: no se usa `stiffeners`|, y "
                "no se cuenta con ellos]]."
            )
        return _NO_PANELS
    spacing = stiffeners.spacing if stiffeners else None
    s.input("d", spacing, "Distancia entre rigidizadores transversales", default="l")
    answers = rigidity(s, stiffeners)
    if stiffeners and stiffeners.tension_field:
        s.note("La norma no cuenta con el campo diagonal de tracciones.")
    return answers


@clause(*articles("stiffener.rigidity", ea="3.4.7"))
def rigidity(s: Sheet, stiffeners: WebStiffeners | None) -> Answers:
    """The inertia, about the web's plane, that keeps a stiffener straight."""
    s.let("I_r_min = 1.5*(h_a/50)^4", "Inercia que hace ultrarrígido un rigidizador transversal")
    if not (stiffeners and stiffeners.b and stiffeners.t):
        across: Answer = s.unverified(
            f"{_RIGIDITY} transversal",
            "Los recuadros deben estar limitados por rigidizadores ultrarrígidos[[: dé `spacing`, "
            "`b` y `t` en `stiffeners`|, y faltan sus medidas]].",
        )
    else:
        across = _plate_inertia(s, "r", stiffeners.b, stiffeners.t, stiffeners.sides, "transversal")
    if not (stiffeners and (plate := stiffeners.longitudinal)):
        return across
    reason = "Con rigidizadores transversales tan próximos la fórmula no da ninguna inercia."
    if gap := s.gap_unless("2.4*(d/h_a)^2 > 0.13", f"{_RIGIDITY} longitudinal", reason):
        return [across, gap]
    s.let(
        "I_l_min = h_a*e^3*(2.4*(d/h_a)^2 - 0.13)",
        "Inercia que hace ultrarrígido un rigidizador longitudinal",
    )
    return [across, _plate_inertia(s, "l", plate.b, plate.t, plate.sides, "longitudinal")]


def _plate_inertia(
    s: Sheet, tag: str, width: Working, thickness: Working, sides: str | None, kind: str
) -> Check:
    s.input(f"b_{tag}", width, f"Ancho del rigidizador {kind}")
    s.input(f"e_{tag}", thickness, f"Espesor del rigidizador {kind}")
    count, words = ("2*", "a ambos lados") if sides == "both" else ("", "a un lado")
    s.let(
        f"I_{tag} = {count}e_{tag}*((b_{tag} + e/2)^3 - (e/2)^3)/3",
        f"Inercia del rigidizador {kind}, con chapas {words}",
    )
    return s.check(f"I_{tag} >= I_{tag}_min", f"{_RIGIDITY} {kind}", kind="detailing")


@limit_state(_NAME)
def check_panels(
    s: Sheet, shape: Shape, loading: Loading, stiffeners: WebStiffeners | None, *, panels: bool
) -> Answers:
    """The whole web or, with a longitudinal stiffener, the panel on each side of it."""
    if not panels:
        return _NO_PANELS
    answers = []
    senses = loading.senses if "x" in loading.axes else (1,)
    for sense in senses[:1] if shape.symmetric_about_x else senses:
        tag = "alma" if sense == senses[0] else "alma_2"
        with s.part(tag, _NAME) as web:
            _edge_stresses(web, shape, loading, sense)
            if not (stiffeners and stiffeners.longitudinal):
                answers.append(panel(web, _NAME, "h_a", "sigma_1_star", "sigma_2_star"))
                continue
            if len(senses) > 1:
                web.note("Hay un rigidizador longitudinal junto a cada ala.", "assumption")
            share = 4 if stiffeners.longitudinal.at == "quarter" else 5
            web.let(f"h_c = h_a/{share}", "Altura del recuadro comprimido")
            web.let("h_r = h_a - h_c", "Altura del otro recuadro")
            web.let(
                f"sigma_l_star = sigma_1_star - (sigma_1_star - sigma_2_star)/{share}",
                "Tensión en el rigidizador longitudinal",
            )
            with web.part("comprimido", "Recuadro junto al ala comprimida") as near:
                name = f"{_NAME}, junto al ala"
                answers.append(panel(near, name, "h_c", "sigma_1_star", "sigma_l_star"))
            with web.part("resto", "Resto del alma") as rest:
                name = f"{_NAME}, resto"
                answers.append(panel(rest, name, "h_r", "sigma_l_star", "sigma_2_star"))
    return answers


def _edge_stresses(s: Sheet, shape: Shape, loading: Loading, sense: int) -> None:
    uniform = f"{'-' * loading.stretched}N_star/A" if loading.axial else ""
    if "y" in loading.axes and webs_of(shape) == 2:
        uniform = f"{uniform} + M_y_star/W_y".removeprefix(" + ")
    for number, sign, words in ((1, "+", "más comprimido"), (2, "-", "opuesto")):
        reach = web_reach(shape, sense if number == 1 else -sense)
        stress = "h_a/(2*I_x)" if shape.symmetric_about_x else f"{reach}/I_x"
        bending = f" {sign} M_x_star*{stress}" if "x" in loading.axes else ""
        formula = f"{uniform}{bending}".removeprefix(" + ").strip() or "0 kp/cm2"
        s.let(f"sigma_{number}_star = {formula}", f"Compresión en el borde {words} del alma")
    if "y" not in loading.shears:
        s.let("tau_star = 0 kp/cm2", "Tensión tangencial")


@clause(*articles("web.buckling", ea="3.4.6.1"))
def panel(s: Sheet, name: str, depth: str, first: str, second: str) -> Answer:
    """σ_co ≤ √K_r·σ_co,i in a panel between rigid stiffeners, under the greatest M and T."""
    if s[first] <= 0 and not s["tau_star"]:
        s.note("El recuadro no tiene compresión ni cortante.")
        return NotApplicable("The panel has neither compression nor shear.")
    s.let(f"alpha = d/{depth}", "Relación de lados del recuadro")
    s.let(f"sigma_E = pi^2*E/(12*(1 - 0.3^2))*(e/{depth})^2", "Tensión crítica de Euler")
    long = s.decide("alpha >= 1", yes="Recuadro alargado", no="Recuadro corto")
    s.let(
        f"kappa_2 = {'6.68 + 5/alpha^2' if long else '5 + 6.68/alpha^2'}",
        "Coeficiente de abolladura por cortante",
    )
    s.let("tau_cr_i = kappa_2*sigma_E", "Tensión tangencial crítica ideal")
    if s[first] <= 0:
        s.let("sigma_co_star = sqrt(3)*tau_star", "Tensión de comparación, sin compresión")
        s.let("sigma_co_i = sqrt(3)*tau_cr_i", "Tensión de comparación ideal")
    else:
        s.let(f"psi = {second}/{first}", "Relación entre las tensiones de los bordes")
        _normal_coefficient(s, long=long)
        s.let("sigma_cr_i = kappa_1*sigma_E", "Tensión normal crítica ideal")
        s.let(f"sigma_co_star = sqrt({first}^2 + 3*tau_star^2)", "Tensión de comparación")
        s.let(f"u = {first}/sigma_cr_i", "Fracción de la tensión normal crítica")
        s.let(
            "sigma_co_i = sigma_co_star/((1 + psi)*u/4"
            " + sqrt(((3 - psi)*u/4)^2 + (tau_star/tau_cr_i)^2))",
            "Tensión de comparación ideal",
        )
    inelastic_factor(s, "sigma_co_i")
    s.let("sigma_co_r = sqrt(K_r)*sigma_co_i", "Tensión de comparación real de abolladura")
    return s.check("sigma_co_star <= sigma_co_r", name)


def _normal_coefficient(s: Sheet, *, long: bool) -> None:
    words = "Coeficiente de abolladura por tensiones normales"
    compressed = "10.5" if long else "2.63*(alpha + 1/alpha)^2"
    bent = "29.9 if alpha >= 2/3 else 19.84 + 2.34/alpha^2 + 10.75*alpha^2"
    case = s.choose(
        ("psi >= 0", "Todo el recuadro está comprimido"),
        ("psi > -1", "Predomina la compresión"),
        otherwise="Flexión, o predomina la tracción",
    )
    if case == 0:
        s.let(f"kappa_1 = {compressed}/(psi + 1.1)", words)
    elif case == 2:
        s.let(f"kappa_1 = {bent}", words)
    else:
        s.let(f"kappa' = {compressed}/1.1", "Coeficiente para ψ = 0")
        s.let(f"kappa'' = {bent}", "Coeficiente para ψ = −1")
        s.let("kappa_1 = (1 + psi)*kappa' - psi*kappa'' + 12.5*psi*(1 + psi)", words)


@clause(*articles("beam.bearing_stiffener", ea="3.4.1.5"))
def bearing(s: Sheet, name: str, load: ConcentratedLoad, webs: int, factor: str) -> Answers:
    """A strut as long as the web is deep: the stiffeners, if any, and a strip of web 20e wide.

    With `from_end`, the strip is cut to the web that there is. Without it, a load that would fail
    at the end of the member is unverified.
    """
    noun = "Reacción" if load.support else "Carga concentrada"
    enter_force(s, "P", load.force, f"{noun} ponderada", factor)
    s.input("l_c", load.bearing, "Longitud de apoyo")
    answers: list[Answer] = []
    if load.stiffener:
        s.input("b_c", load.stiffener.b, "Ancho de cada rigidizador")
        s.input("e_c", load.stiffener.t, "Espesor de cada rigidizador")
        limit = "b_c/e_c <= 15*sqrt((2400 kp/cm2)/sigma_u)"
        answers.append(s.check(limit, "Vuelo del rigidizador", kind="detailing"))
    strip, at_end = "20*e", s.scratch()
    if load.from_end:
        s.input("x_P", load.from_end, "Distancia al extremo de la pieza")
        strip = "10*e + min(10*e, max(x_P, l_c/2))"
    else:
        _strut(at_end, load, webs, "10*e + min(10*e, l_c/2)")
    _strut(s, load, webs, strip)
    if s.holds("b_a < 20*e"):
        s.note("La norma cuenta veinte espesores de alma, pero la pieza acaba antes.", "departure")
    answers.append(s.check("sigma_loc_star <= sigma_u", f"Carga concentrada: {name}"))
    if s["sigma_loc_star"] <= s["sigma_u"] < at_end["sigma_loc_star"]:
        reason = (
            "Junto al extremo de la pieza hay menos alma, y no bastaría[[: dé `from_end`|; falta "
            "la distancia a él]]."
        )
        answers.append(s.unverified(f"Posición de la carga {name}", reason))
    return answers


def _strut(s: Sheet, load: ConcentratedLoad, webs: int, strip: str) -> None:
    s.let(f"b_a = {strip}", "Ancho eficaz del alma")
    count = "2*" if webs == 2 else ""
    area, inertia = f"{count}b_a*e", f"{count}b_a*e^3/12"
    if load.stiffener:
        area, inertia = f"{area} + 2*b_c*e_c", f"{inertia} + e_c*((2*b_c + e)^3 - e^3)/12"
    s.let(f"A_c = {area}", "Área de la sección eficaz")
    s.let(f"I_c = {inertia}", "Inercia de la sección eficaz")
    s.let("lambda_c = h_a/sqrt(I_c/A_c)", "Esbeltez")
    omega(s, "lambda_c", "c")
    words = "Tensión de pandeo local" + " sobre el apoyo" * load.support
    s.let("sigma_loc_star = P_star*omega_c/A_c", words)
