"""The slenderness of a member, and the ω that follows from it."""

from typing import NamedTuple

from calcdoc.codes.forces.loading import is_dynamic
from calcdoc.codes.formulas import greatest
from calcdoc.codes.justification import Reasons, out_of_scope
from calcdoc.codes.mv103.buckling import torsional
from calcdoc.codes.mv103.buckling.reduction import omega
from calcdoc.codes.mv103.built_up.inputs import SpanishBuiltUp
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.inputs import SpanishMember, Taper
from calcdoc.codes.mv103.outlines import has_skew_axes
from calcdoc.codes.mv103.tables import TAPER
from calcdoc.errors import InputError, Problem
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet import Sheet, Step, Unchecked, clause
from calcdoc.steel.shapes import Shape

_MEAN_AREA = {"linear": "(1 + r_l)/2", "parabolic": "2/3", "stepped": "(1 - 2*r_l)"}


class Strut(NamedTuple):
    """How a compressed member buckles."""

    omega: Step
    flexural: list[str]  # the names of its slendernesses in flexure
    coupling: torsional.Coupling | None  # if flexure and twist can buckle it together


def find_omega(s: Sheet, member: SpanishMember, *, battened: bool) -> Strut | Unchecked:
    """Works out λ and ω from the buckling lengths, unless a taper is outside its table."""
    shape = member.section.section.shape
    radius = tapered_radius(s, member.taper) if member.taper else s.step("i_x")
    if isinstance(radius, Unchecked):
        return radius
    names, length_y = flexural(s, shape, radius.name), "l_ky"
    if battened:
        names[1], length_y = _battened(s)
    coupling, twist = torsional.coupling_of(s, shape, length_y), None
    if coupling:
        # An end that is free to sway is taken as free to twist.
        sways = s[coupling.length] and s[coupling.beta] > 1
        default = f"{coupling.beta}*l" if sways else "2*l" if member.cantilever else "l"
        s.input("d_0", member.L_z, "Distancia entre secciones sin giro de torsión", default=default)
        if s["d_0"]:
            s.input("beta_0", member.k_z, "Coacción al alabeo en los extremos", default="1")
            twist = torsional.centred_slenderness(s, shape, coupling)
        if not (s["d_0"] and s[coupling.length]):
            coupling = None
    governing = [*names, twist.name] if isinstance(twist, Step) else names
    return Strut(govern(s, governing, member), names, coupling)


def flexural_omega(s: Sheet, strut: Strut) -> Step:
    """The ω that goes with a moment: that of flexure, even if twist governs."""
    flexural = greatest(strut.flexural)
    if s["lambda"] == s[flexural]:
        return strut.omega
    s.let(f"lambda_f = {flexural}", "Esbeltez por flexión; la torsión se trata aparte")
    return omega(s, "lambda_f", "f")


@clause(*articles("slenderness.builtup", mv="3.5.2"))
def _battened(s: Sheet) -> tuple[str, str]:
    """Two angles whose packings act as battens: their flexibility weakens twist too."""
    s.let("lambda_iy = sqrt(lambda_y^2 + forros.lambda_1y^2)", "Esbeltez ideal respecto de y")
    if not s["l_ky"]:
        return "lambda_iy", "l_ky"
    s.let("l_ki = lambda_iy*i_y", "Longitud de pandeo de la pieza simple igual de esbelta")
    return "lambda_iy", "l_ki"


@clause(*articles("slenderness.simple", mv="3.5.1"))
def flexural(s: Sheet, shape: Shape | None, radius_x: str) -> list[str]:
    """λ = l_k/i of the gross section. A single angle takes its least radius."""
    if has_skew_axes(shape):
        s.let("l_k = max(l_kx, l_ky)", "Longitud de pandeo del angular")
        s.let("lambda_v = l_k/i_v", "Esbeltez respecto del eje de inercia mínima")
        return ["lambda_v"]
    for axis, radius in (("x", radius_x), ("y", "i_y")):
        s.let(f"lambda_{axis} = l_k{axis}/{radius}", f"Esbeltez mecánica respecto de {axis}")
    return ["lambda_x", "lambda_y"]


def govern(s: Sheet, names: list[str], member: SpanishMember | SpanishBuiltUp) -> Step:
    s.let(f"lambda = {greatest(names)}", "Esbeltez determinante")
    advised_slenderness(s, member.justification, secondary=member.secondary or member.bracing)
    if is_dynamic(member.loading):
        s.note("Con cargas dinámicas la norma aconseja rebajar la esbeltez, sin fijar cuánto.")
    return omega(s)


@clause(*articles("slenderness.simple", mv="3.5.6"))
def advised_slenderness(s: Sheet, justification: Reasons | None, *, secondary: bool) -> None:
    """Past 200, or 250 if secondary, there is a warning. Past 250 the tables of ω end."""
    limit, kind = (250, "secundarios") if secondary else (200, "principales")
    if not s.decide(f"lambda <= {limit}", yes="Esbeltez recomendable", no="Esbeltez excesiva"):
        s.warn(
            f"La esbeltez supera el valor {limit} que se recomienda en elementos {kind}.",
            Problem(f"{s.key}: the slenderness is above the advised {limit}"),
        )
    if s["lambda"] > 250:
        reason = "La norma no prevé esbelteces mayores que 250."
        out_of_scope(s, reason, justification, "Esbeltez máxima", state="slenderness")


@clause(*articles("slenderness.tapered", mv="3.5.4"))
def tapered_radius(s: Sheet, taper: Taper) -> Step | Unchecked:
    """i = √(c·I_max/A_m) of a pin-ended member, with v from 0.1 to 1.

    A member that buckles over some other length takes the radius of its smallest section.
    """
    largest = taper.largest.section
    if largest.properties["I_x"] < s["I_x"] or largest.properties["I_y"] < 0.999 * s["I_y"]:
        hint = "the member's 'section' is the smallest"
        raise InputError("'largest' is less stiff than 'section'", hint, taper.where("largest"))
    if s["l_x"] != s["l"]:
        s.note("La tabla 3.7 vale para la pieza entera: se toma la esbeltez de la sección menor.")
        return s.step("i_x")
    source = f"Geometría de {largest.name}"
    s.given("I_max", largest.properties["I_x"], 4 * LENGTH, "Inercia máxima", source=source)
    s.given("A_max", largest.properties["A"], AREA, "Área de esa sección", source=source)
    s.let("v = sqrt(I_x/I_max)", "Variación de la sección")
    reason = "La tabla 3.7 vale para piezas biarticuladas con v no menor que 0,1."
    if gap := s.gap_unless("v >= 0.1 and beta_x >= 1 and beta_x <= 1", "Pandeo", reason):
        return gap
    share = "cada extremo débil" if taper.form == "stepped" else "el canto máximo"
    s.input("r_l", taper.share, f"Fracción de la longitud que ocupa {share}", default="0")
    s.let(f"A_m = A + (A_max - A)*{_MEAN_AREA[taper.form.partition('_')[0]]}", "Área media")
    value = TAPER[taper.form].at(s["r_l"], s["v"])
    s.given("c", value, 0, "Coeficiente de sección variable", source="Tabla 3.7 de MV-103")
    radius = s.let("i_xv = sqrt(c*I_max/A_m)", "Radio de giro equivalente")
    s.note(
        "[[La correspondencia de los casos de la tabla 3.7 no está confirmada: cada uno|Cada caso "
        "de la tabla 3.7]] se identifica por su carga crítica. Con v hasta 0,2 la tabla puede "
        "exceder en un 7 %.",
        "departure",
    )
    return radius
