"""The thickness that keeps a section's flat elements from buckling."""

from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.inputs import Edges, Plate
from calcdoc.codes.mv103.sections import flange_of, webs_of
from calcdoc.codes.mv103.strength.stresses import bending_stress
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.shapes import Angle, Box, Channel, DoubleAngle, RoundTube, Shape, Tee, WeldedI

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


WEB = Element("el alma", "alma", "h_1/e", "stiffened")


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
        yield WEB


def _given_elements(s: Sheet, plates: tuple[Plate, ...]) -> Iterator[Element]:
    for n, plate in enumerate(plates, start=1):
        s.input(f"h_p{n}", plate.b, f"Ancho del elemento {n}")
        s.input(f"e_p{n}", plate.t, f"Espesor del elemento {n}")
        ratio = f"r_b{n}" if plate.edges == "unequal" else f"theta_{n}"
        if plate.stiffener_ratio:
            s.input(ratio, plate.stiffener_ratio, "Ancho del rigidizador menor sobre el del mayor")
        elif plate.edges.startswith("box"):
            s.input(ratio, plate.theta, "Parámetro de sus bordes", default="1")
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
        if element is WEB and web_has_panel_check and not s.holds(limit):
            s.decide(limit, yes="", no="El alma se comprueba a abolladura por recuadros")
        else:
            s.check(limit, _of("Espesor", element), kind="detailing")


@clause(*articles("compression.plate_thickness", mv="3.6"))
def bent_plates(
    s: Sheet, shape: Shape, loading: Loading, *, across_web: str, built_up: bool = False
) -> None:
    """What a moment compresses is held to the limit of a stocky strut, at the stress that it
    bears. Past that it is unverified."""
    # `across_web` are the axes whose moments compress a web evenly, as if it were a flange.
    if not loading.compressed:
        _thin_tube(s, shape)
    for element in elements_of(s, shape):
        axes = "".join(axis for axis in loading.axes if element is not WEB or axis in across_web)
        if not axes or s.holds(stocky_limit(element)):
            continue
        stress = bending_stress(None if built_up else shape, loading._replace(axes=axes))
        if "N_star" in s:
            stress += f" {'+' if loading.compressed else '-'} N_star/A"
        if "tau_x_star" in s and element.edges == "stiffened" and element is not WEB:
            stress += " + sqrt(3)*tau_x_star"
        if s[stress] <= 0:
            continue
        name = f"sigma_c_{element.tag}_star"
        s.let(f"{name} = {stress}", f"Compresión máxima en {element.name}")
        reason = "Un elemento tan delgado requiere un estudio propio de su abolladura."
        s.within(stocky_limit(element, name), _of("Abolladura", element), reason)


def stocky_limit(element: Element, stress: str = "sigma_u") -> str:
    eta = 15 if element.edges == "one_free" else 45
    return f"{element.slenderness} <= {eta}*sqrt((2400 kp/cm2)/{stress})"


def _of(noun: str, element: Element) -> str:
    return f"{noun} de {element.name}".replace("de el", "del")


def _thin_tube(s: Sheet, shape: Shape) -> None:
    if isinstance(shape, RoundTube) and not s.holds("D/e <= 0.11*E/sigma_e"):
        reason = (
            "La norma no trata la abolladura de tubos circulares, y este es más delgado que lo "
            "que otras admiten sin reducción."
        )
        s.within("D/e <= 0.11*E/sigma_e", "Abolladura de la pared", reason)
