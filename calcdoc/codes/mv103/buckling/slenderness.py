"""The slenderness of a simple member, and the thickness of its flat elements."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.codes.elements.justification import excused
from calcdoc.codes.elements.loading import is_dynamic
from calcdoc.codes.mv103.buckling import torsional
from calcdoc.codes.mv103.buckling.reduction import omega
from calcdoc.codes.mv103.built_up.inputs import SpanishBuiltUp
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.inputs import Edges, Plate, SpanishMember, Taper
from calcdoc.codes.mv103.sections import flange_of, webs_of
from calcdoc.codes.mv103.tables import TAPER
from calcdoc.errors import InputError, Problem
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.shapes import Angle, Box, Channel, DoubleAngle, RoundTube, Shape, Tee, WeldedI

_MEAN_AREA = {
    "linear_one_end": "(1 + r_l)/2",
    "linear_both_ends": "(1 + r_l)/2",
    "parabolic_one_end": "2/3",
    "parabolic_both_ends": "2/3",
    "stepped": "(1 - 2*r_l)",
}
_ETA = {
    "one_free": ("0.2", "un borde libre"),
    "stiffened": ("0.6", "dos bordes igualmente rigidizados"),
    "unequal": ("(0.2 + 0.4*sqrt({0}))", "dos bordes desigualmente rigidizados"),
    "box_one_fixed": ("(0.7 - 0.1*{0}^2)", "un borde empotrado elásticamente"),
    "box": ("(0.8 - 0.2*{0}^2)", "dos bordes empotrados elásticamente"),
}


class Element(NamedTuple):
    name: str
    tag: str
    slenderness: str
    edges: Edges
    ratio: str = ""


def find_omega(s: Sheet, member: SpanishMember) -> bool:
    """Leaves λ and ω from the buckling lengths, unless a taper is outside its table."""
    shape = member.section.section.shape
    if member.taper and not tapered_radius(s, member.taper):
        return False
    names = flexural(s, shape, "i_xv" if member.taper else "i_x")
    if torsional.is_thin_open(shape):
        # An end that is free to sway is taken as free to twist.
        beta = torsional.coupling_of(s, shape).beta
        default = f"{beta}*l" if beta in s and s[beta] > 1 else "l"
        s.input("d_0", member.L_z, "Distancia entre secciones sin giro de torsión", default=default)
        if s["d_0"]:
            s.input("beta_0", member.k_z, "Coacción al alabeo en los extremos", default="1")
            names += ["lambda_T"] * torsional.centred_slenderness(s, shape)
    govern(s, names, member)
    return True


@clause(*articles("slenderness.simple", mv="3.5.1"))
def flexural(s: Sheet, shape: Shape | None, radius_x: str) -> list[str]:
    """λ = l_k/i of the gross section. A single angle takes its least radius."""
    if isinstance(shape, Angle):
        s.let("l_k = max(l_kx, l_ky)", "Longitud de pandeo del angular")
        s.let("lambda_v = l_k/i_v", "Esbeltez respecto del eje de inercia mínima")
        return ["lambda_v"]
    for axis, radius in (("x", radius_x), ("y", "i_y")):
        s.let(f"lambda_{axis} = l_k{axis}/{radius}", f"Esbeltez mecánica respecto de {axis}")
    return ["lambda_x", "lambda_y"]


def govern(s: Sheet, names: list[str], member: SpanishMember | SpanishBuiltUp) -> None:
    greatest = f"max({', '.join(names)})" if len(names) > 1 else names[0]
    s.let(f"lambda = {greatest}", "Esbeltez determinante")
    advised_slenderness(s, member.justification, secondary=member.secondary)
    if is_dynamic(member.loading):
        s.note("Con cargas dinámicas la norma aconseja rebajar la esbeltez, sin fijar cuánto.")
    omega(s)


@clause(*articles("slenderness.simple", mv="3.5.6"))
def advised_slenderness(s: Sheet, justification: str | None, *, secondary: bool) -> None:
    """Past 200, or 250 if secondary, there is a warning. Past 250 the tables of ω end."""
    limit, kind = (250, "secundarios") if secondary else (200, "principales")
    if not s.decide(f"lambda <= {limit}", yes="Esbeltez recomendable", no="Esbeltez excesiva"):
        s.warn(
            f"La esbeltez supera el valor {limit} que se recomienda en elementos {kind}.",
            Problem(f"{s.key}: the slenderness is above the advised {limit}"),
        )
    if s["lambda"] > 250:
        reason = "La norma no prevé esbelteces mayores que 250."
        excused(s, reason, justification, "Esbeltez máxima")


@clause(*articles("slenderness.tapered", mv="3.5.4"))
def tapered_radius(s: Sheet, taper: Taper) -> bool:
    """i = √(c·I_max/A_m) of a pin-ended member, with v from 0.1 to 1.

    Stresses are those of the smallest section under the greatest forces.
    """
    largest = taper.largest.section
    if largest.properties["I_x"] < s["I_x"] or largest.properties["I_y"] < 0.999 * s["I_y"]:
        hint = "the member's 'section' is the smallest"
        raise InputError("'largest' is less stiff than 'section'", hint, taper.where("largest"))
    source = f"Geometría de {largest.name}"
    s.given("I_max", largest.properties["I_x"], 4 * LENGTH, "Inercia máxima", source=source)
    s.given("A_max", largest.properties["A"], AREA, "Área de esa sección", source=source)
    s.let("v = sqrt(I_x/I_max)", "Variación de la sección")
    reason = "La tabla 3.7 vale para piezas biarticuladas con v no menor que 0,1."
    if "beta_x" not in s:
        s.let("beta_x = 1", "Pieza biarticulada")
    if not s.within("v >= 0.1 and beta_x >= 1 and beta_x <= 1", "Pandeo", reason):
        return False
    share = "cada extremo débil" if taper.form == "stepped" else "el canto máximo"
    s.input("r_l", taper.share, f"Fracción de la longitud que ocupa {share}", default="0")
    s.let(f"A_m = A + (A_max - A)*{_MEAN_AREA[taper.form]}", "Área media")
    value = TAPER[taper.form].at(s["r_l"], s["v"])
    s.given("c", value, 0, "Coeficiente de sección variable", source="Tabla 3.7 de MV-103")
    s.let("i_xv = sqrt(c*I_max/A_m)", "Radio de giro equivalente")
    s.note(
        "La correspondencia de los casos de la tabla 3.7 no está confirmada: cada uno se "
        "identifica por su carga crítica. Con v hasta 0,2 la tabla puede exceder en un 7 %.",
        "departure",
    )
    s.note("Las tensiones se calculan en la sección menor, con los esfuerzos máximos.")
    return True


def elements_of(s: Sheet, shape: Shape) -> Iterator[Element]:
    """Outstands are measured in full; a web or a wall, over its flat part."""
    if isinstance(shape, Angle | DoubleAngle):
        yield Element("las alas", "ala", "max(h, b)/e", "one_free")
    elif isinstance(shape, Tee):
        yield Element("las alas", "ala", "b/(2*e_1)", "one_free")
        yield Element("el nervio", "nervio", "h/e", "one_free")
    elif webs_of(shape) == 2:
        flat = "(b - 2*e)/e_1" if isinstance(shape, Box) else "(b - h + h_1)/e"
        if isinstance(shape, Box) and shape.overhang:
            if "b_v" not in s:
                s.given("b_v", shape.overhang, LENGTH, "Vuelo del ala", source="Dimensiones")
            flat = "(b - 2*e - 2*b_v)/e_1"
            yield Element("los vuelos", "vuelo", "b_v/e_1", "one_free")
        yield Element("las alas", "ala", flat, "stiffened")
    elif isinstance(shape, WeldedI) and not shape.symmetric_about_x:
        width, thickness = flange_of(s, -1)
        yield Element("las alas", "ala", f"max(b/e_1, {width}/{thickness})/2", "one_free")
    elif webs_of(shape):
        outstand = "b/e_1" if isinstance(shape, Channel) else "b/(2*e_1)"
        yield Element("las alas", "ala", outstand, "one_free")
    if webs_of(shape):
        yield Element("el alma", "alma", "h_1/e", "stiffened")


def _given_elements(s: Sheet, plates: tuple[Plate, ...]) -> Iterator[Element]:
    for n, plate in enumerate(plates, start=1):
        s.input(f"h_p{n}", plate.b, f"Ancho del elemento {n}")
        s.input(f"e_p{n}", plate.t, f"Espesor del elemento {n}")
        ratio = f"r_b{n}" if plate.edges == "unequal" else f"theta_{n}"
        if plate.edges not in ("one_free", "stiffened"):
            s.input(ratio, plate.ratio, "Parámetro de sus bordes", default="1")
        yield Element(f"el elemento {n}", f"p{n}", f"h_p{n}/e_p{n}", plate.edges, ratio)


@clause(*articles("compression.plate_thickness", mv="3.6"))
def plate_thickness(
    s: Sheet, shape: Shape, plates: tuple[Plate, ...] = (), *, web_has_panel_check: bool = False
) -> None:
    """h/e ≤ η√(2400/σu). A box takes θ = 1 unless `plates` says otherwise.

    A thinner web is admitted where its panels are checked for buckling.
    """
    if webs_of(shape) == 2 and not plates:
        s.note(
            "La definición de θ en la tabla 3.9 no está confirmada: se toma θ = 1, que no cuenta "
            "con el empotramiento entre paredes. Puede darse otro valor en `plates`.",
            "departure",
        )
    if plates:
        s.note("Los elementos dados son todos los que pueden abollarse.", "assumption")
    _thin_tube(s, shape)
    for element in _given_elements(s, plates) if plates else elements_of(s, shape):
        factor, words = _ETA[element.edges]
        eta = f"eta_{element.tag}"
        s.let(
            f"{eta} = {factor.format(element.ratio)}*max(lambda, 75)",
            f"Coeficiente para {element.name}, con {words}",
        )
        limit = f"{element.slenderness} <= {eta}*sqrt((2400 kp/cm2)/sigma_u)"
        if element.tag == "alma" and web_has_panel_check and not s.holds(limit):
            s.decide(limit, yes="", no="El alma se comprueba a abolladura por recuadros")
        else:
            name = f"Espesor de {element.name}".replace("de el", "del")
            s.check(limit, name, kind="detailing")


@clause(*articles("compression.plate_thickness", mv="3.6"))
def bent_flanges(s: Sheet, shape: Shape) -> None:
    """A beam's flanges are held to the limit of a stocky strut; past it they are unverified."""
    _thin_tube(s, shape)
    for element in elements_of(s, shape):
        if element.tag != "alma":
            _within_stocky_limit(s, element, "sigma_u")


@clause(*articles("compression.plate_thickness", mv="3.6"))
def eased_flanges(s: Sheet, shape: Shape) -> None:
    """A flange admitted only because λ is high must also bear the stress that a moment adds."""
    for element in elements_of(s, shape):
        if element.tag != "alma" and not s.holds(_stocky_limit(element, "sigma_u")):
            _within_stocky_limit(s, element, "sigma_star")


def _stocky_limit(element: Element, stress: str) -> str:
    eta = 15 if element.edges == "one_free" else 45
    return f"{element.slenderness} <= {eta}*sqrt((2400 kp/cm2)/{stress})"


def _within_stocky_limit(s: Sheet, element: Element, stress: str) -> None:
    name = f"Abolladura de {element.name}".replace("de el", "del")
    reason = "Un elemento tan delgado requiere un estudio propio de su abolladura."
    s.within(_stocky_limit(element, stress), name, reason)


def _thin_tube(s: Sheet, shape: Shape) -> None:
    if isinstance(shape, RoundTube) and not s.holds("D/e <= 0.11*E/sigma_e"):
        reason = (
            "La norma no trata la abolladura de tubos circulares, y este es más delgado que lo "
            "que otras admiten sin reducción."
        )
        s.within("D/e <= 0.11*E/sigma_e", "Abolladura de la pared", reason)
