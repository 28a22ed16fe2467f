"""The thickness that keeps a section's flat elements from buckling."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from calcdoc.codes.justification import Reasons, disputed
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.forces import Loading
from calcdoc.codes.mv103.member.inputs import Edges, Plate
from calcdoc.codes.mv103.outlines import flange_of, webs_of
from calcdoc.codes.mv103.strength.stresses import bending_stress
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, Answers, NotApplicable, Sheet, Unchecked, clause, limit_state
from calcdoc.steel import shapes
from calcdoc.steel.shapes import cold_formed_refusal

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
    edges: Edges = "one_free"
    ratio: str = ""


WEB = Element("el alma", "alma", "h_1/e", "stiffened")
_flanges = partial(Element, "las alas", "ala")


def elements_of(s: Sheet, shape: shapes.Shape) -> Iterator[Element]:
    """Outstands are measured in full; a web or a wall, over its flat part."""
    match shape:
        case shapes.Angle() | shapes.DoubleAngle():
            yield _flanges("max(h, b)/e")
        case shapes.Tee():
            yield _flanges("b/(2*e_1)")
            yield Element("el nervio", "nervio", "h/e")
        case shapes.Box() if shape.overhang:
            s.given_once("b_v", shape.overhang, LENGTH, "Vuelo del ala", source="Dimensiones")
            yield Element("los vuelos", "vuelo", "b_v/e_1")
            yield _flanges("(b - 2*e - 2*b_v)/e_1", "stiffened")
        case shapes.Box():
            yield _flanges("(b - 2*e)/e_1", "stiffened")
        case shapes.RectangularTube():
            yield _flanges("(b - h + h_1)/e", "stiffened")
        case shapes.WeldedI() if not shape.symmetric_about_x:
            yield _flanges(f"max(b/e_1, {'/'.join(flange_of(shape, -1))})/2")
        case shapes.RolledI() | shapes.WeldedI():
            yield _flanges("b/(2*e_1)")
        case shapes.Channel():
            yield _flanges("b/e_1")
        case shapes.RoundTube() | shapes.RoundBar() | shapes.FlatBar():
            pass
        case _:
            raise cold_formed_refusal(shape)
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


@limit_state("Espesor de los elementos planos")
@clause(*articles("compression.plate_thickness", mv="3.6"))
def plate_thickness(
    s: Sheet,
    shape: shapes.Shape,
    plates: tuple[Plate, ...] = (),
    *,
    web_has_panel_check: bool = False,
) -> Answers:
    """h/e ≤ η√(2400/σu). A box takes θ = 1 unless `plates` says otherwise.

    A thinner web is admitted where its panels are checked for buckling.
    """
    if webs_of(shape) == 2 and not plates:
        s.note(
            "[[La definición de θ en la tabla 3.9 no está confirmada: se|Se]] toma θ = 1, que no "
            "cuenta con el empotramiento entre paredes.[[ Puede darse otro valor en `plates`.]]",
            "departure",
        )
    if plates:
        s.note("Los elementos dados son todos los que pueden abollarse.", "assumption")
    answers: list[Answer] = [_thin_tube(s, shape)]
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
            answers.append(s.check(limit, _of("Espesor", element), kind="detailing"))
    return answers


def doubt_given_plates(
    s: Sheet,
    shape: shapes.Shape,
    plates: tuple[Plate, ...],
    reasons: Reasons | None,
    *,
    panels: bool,
) -> None:
    """The given `plates` must stand for each element of the section that is too thin."""
    for element in elements_of(s, shape) if plates else ():
        is_free = element.edges == "one_free"
        like = (p.b.value / p.t.value for p in plates if (p.edges == "one_free") == is_free)
        if (element is WEB and panels) or s[element.slenderness] <= 1.1 * max(like, default=0):
            continue
        limit = f"{_ETA[element.edges][0]}*max(lambda, 75)*sqrt((2400 kp/cm2)/sigma_u)"
        if not s.holds(f"{element.slenderness} <= {limit}"):
            doubt = f"[[En `plates` no|No]] consta {_of('la esbeltez', element)}, que es excesiva."
            disputed(s, _of("Espesor", element), doubt, reasons, state="plates")


@limit_state("Abolladura de los elementos comprimidos por la flexión")
@clause(*articles("compression.plate_thickness", mv="3.6"))
def bent_plates(
    s: Sheet, shape: shapes.Shape, loading: Loading, *, across_web: str, built_up: bool = False
) -> Answers:
    """What a moment compresses is held to the limit of a stocky strut, at the stress that it
    bears. Past that it is unverified."""
    # `across_web` are the axes whose moments compress a web evenly, as if it were a flange.
    gaps = [] if loading.compressed else [_thin_tube(s, shape)]
    sheared = "x" in loading.shears and not built_up
    for element in elements_of(s, shape):
        axes = "".join(axis for axis in loading.axes if element is not WEB or axis in across_web)
        if not axes or s.holds(stocky_limit(element)):
            continue
        stress = bending_stress(None if built_up else shape, loading._replace(axes=axes))
        if loading.axial:
            stress += f" {'+' if loading.compressed else '-'} N_star/A"
        if sheared and element.edges == "stiffened" and element is not WEB:
            stress += " + sqrt(3)*tau_x_star"
        if s[stress] <= 0:
            continue
        name = f"sigma_c_{element.tag}_star"
        s.let(f"{name} = {stress}", f"Compresión máxima en {element.name}")
        reason = "Un elemento tan delgado requiere un estudio propio de su abolladura."
        if gap := s.gap_unless(stocky_limit(element, name), _of("Abolladura", element), reason):
            gaps.append(gap)
    return gaps or NotApplicable("No element is thin enough to buckle.")


def stocky_limit(element: Element, stress: str = "sigma_u") -> str:
    eta = 15 if element.edges == "one_free" else 45
    return f"{element.slenderness} <= {eta}*sqrt((2400 kp/cm2)/{stress})"


def _of(noun: str, element: Element) -> str:
    return f"{noun} de {element.name}".replace("de el", "del")


def _thin_tube(s: Sheet, shape: shapes.Shape) -> Unchecked | NotApplicable:
    limit, gap = "D/e <= 0.11*E/sigma_e", None
    if isinstance(shape, shapes.RoundTube) and not s.holds(limit):
        reason = (
            "La norma no trata la abolladura de tubos circulares, y este es más delgado que lo "
            "que otras admiten sin reducción."
        )
        gap = s.gap_unless(limit, "Abolladura de la pared", reason)
    return gap or NotApplicable("The section is not a thin round tube.")
