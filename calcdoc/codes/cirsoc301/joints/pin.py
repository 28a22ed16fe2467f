"""`check: pin`: a plate or an eyebar on a pin (D.5 and D.6 of 2018)."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.cirsoc301.editions import ed2018, eq
from calcdoc.codes.cirsoc301.joints.contact import check_surface
from calcdoc.codes.cirsoc301.joints.general import check_if_broken
from calcdoc.codes.cirsoc301.joints.part_input import enter_joint_steel
from calcdoc.codes.drawings.sketch import corners, dimension, dimension_chain
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.joining.sheets import use_millimetres
from calcdoc.codes.justification import Justification, disputed, justified
from calcdoc.codes.pieces.steel_input import SteelInput, enter_steel
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Distance, ForceMagnitude, Length
from calcdoc.inputs.model import Model
from calcdoc.sheet import Check, Sheet, Step, Unchecked, clause, limit_state, owing
from calcdoc.sheet.figures import Area, Circle, Drawing, Point, Stroke
from calcdoc.steel.grades import Product


class PinForces(Forces):
    tension: ForceMagnitude
    """On the pinned plate."""


class Eyebar(Model):
    """A round head, whose diameter is `b`, on a narrower body."""

    w: Length
    """Width of the body."""
    radius: Length
    """Of the transition from head to body."""
    nuts: bool = False
    """Nuts hold the plates together."""


class Cheeks(Model):
    """The two plates that hold the pin, one on each side."""

    t: Length
    """Thickness of each."""
    gap: Distance
    """Between each and the pinned plate."""


class Pin(Model):
    t: Length
    """Thickness of the pinned plate."""
    b: Length
    """Its width at the hole, which is centred."""
    a: Length | None = None
    """From the edge of the hole to the end of the plate. An eyebar has none."""
    eyebar: Eyebar | None = None
    steel: SteelInput
    """Of the plate."""
    diameter: Length
    """Of the pin."""
    hole: Length
    """Diameter of its hole."""
    pin_steel: SteelInput | None = None
    """Default: the plate's."""
    cheeks: Cheeks | None = None
    """Without them or a `justification`, the pin's own shear and bending are unverified."""
    forces: Annotated[dict[str, PinForces], per_combination(PinForces)]
    """One factored force, or one for each combination."""
    justification: Justification | None = None
    """The engineer's reason to leave the pin's own shear and bending unchecked."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if (self.a is None) == (self.eyebar is None):
            raise InputError("give either the end distance 'a' or an 'eyebar'")
        if not self.diameter.value <= self.hole.value < self.b.value:
            cause = "'hole' must take the pin, and be narrower than the plate's 'b'"
            raise InputError(cause, "", self.where("hole"))
        if self.eyebar and self.eyebar.w.value >= self.b.value:
            raise InputError("'w' must be less than the head's 'b'", "", self.eyebar.where("w"))
        return self


def check_pin(s: Sheet, pin: Pin) -> None:
    use_millimetres(s)
    s.subject = f"Perno de {in_millimetres(pin.diameter.value)} mm, {pin.steel.name}"
    s.figure("Barra unida con perno (cotas en mm)", _draw(pin))
    s.input("t", pin.t, "Espesor de la chapa")
    s.input("b", pin.b, "Ancho de la chapa en el agujero")
    s.input("d", pin.diameter, "Diámetro del perno")
    s.input("d_h", pin.hole, "Diámetro del agujero")
    enter_joint_steel(s, pin.steel, pin.t.value, Product.PLATE)
    words = ("Tensión de fluencia del perno", "Tensión de rotura del perno")
    pin_steel = pin.pin_steel or pin.steel
    enter_steel(s, pin_steel, pin.diameter.value, Product.BAR, ("F_yp", "F_up"), words)
    if not pin.pin_steel:
        s.note(f"El perno es del mismo acero que la chapa, {pin.steel.name}.", "assumption")
    s.let("b_l = (b - d_h)/2", "Del borde del agujero al borde lateral")
    s.let("A_pb = d*t", "Área proyectada del perno")
    if s.holds("d_h - d > max(0.1*d, 3 mm)"):
        doubt = "Con un juego de {d_h - d}, el perno no apoya en toda su área proyectada."
        disputed(s, "Juego del perno", doubt, pin.justification, state="pin_clearance")
    with owing(s, _eyebar if pin.eyebar else _pinned_plate, _pin_strength):
        if pin.eyebar:
            _eyebar(s, pin.eyebar)
        else:
            _pinned_plate(s, pin)
        bending = _pin_strength(s, pin)
    s.note("Las chapas que sostienen el perno: se verifican como otra unión.", "excluded")
    for_each_combination(s, pin.forces, lambda part, forces: _check(part, pin, forces, bending))


@limit_state("Proporciones de la chapa")
@clause(ed2018("tension.pin", "D.5"))
def _pinned_plate(s: Sheet, pin: Pin) -> list[Check]:
    """Rupture beside the hole, shear behind it and gross yield, with the plate's proportions."""
    s.input("a", pin.a, "Del borde del agujero al extremo")
    s.let("b_ef = min(2*t + 16 mm, b_l)", "Ancho efectivo a cada lado del agujero")
    s.let("A_sf = 2*t*(a + d/2)", "Área a corte detrás del agujero")
    s.let("T_du = 0.75*2*t*b_ef*F_u", "Resistencia de diseño por rotura", eq("", "D.5.1"))
    s.let("T_dv = 0.75*0.6*A_sf*F_u", "Resistencia de diseño a corte", eq("", "D.5.2"))
    s.let("T_dy = 0.90*F_y*b*t", "Resistencia de diseño por fluencia", eq("", "D.2.1"))
    behind = s.check("a >= 1.33*b_ef", "Longitud detrás del agujero", kind="detailing")
    beside = s.check("b >= 2*b_ef + d", "Ancho en el agujero", kind="detailing")
    s.note("El texto pide un ancho b_ef + d; se exige un b_ef a cada lado.", "departure")
    if s.holds("d_h > d + 1 mm"):
        s.note("Con más de 1 mm de juego, las piezas no deben girar bajo carga.", "assumption")
    return [behind, beside]


@limit_state("Proporciones de la barra de ojo")
@clause(ed2018("tension.eyebar", "D.6"))
def _eyebar(s: Sheet, eyebar: Eyebar) -> list[Check]:
    """The body, up to 8 t wide, yields or breaks; the head and the pin keep their proportions."""
    s.input("w", eyebar.w, "Ancho del cuerpo")
    s.input("R", eyebar.radius, "Radio de transición")
    s.let("A_g = min(w, 8*t)*t", "Área de cálculo del cuerpo")
    s.let("T_dy = 0.90*F_y*A_g", "Resistencia de diseño por fluencia", eq("", "D.2.1"))
    s.let("T_du = 0.75*F_u*A_g", "Resistencia de diseño por rotura", eq("", "D.2.2"))
    rules = (
        (True, "R >= b", "Radio de transición"),
        (True, "d >= 7*w/8", "Diámetro mínimo del perno"),
        (True, "d_h <= d + 1 mm", "Juego del agujero"),
        (True, "b_l > 2*w/3", "Ancho al lado del agujero"),
        (s.holds("F_y > 485 MPa"), "d_h <= 5*t", "Agujero en acero de alta resistencia"),
        (not eyebar.nuts, "t >= 13 mm", "Espesor mínimo sin tuercas"),
    )
    return [s.check(rule, name, kind="detailing") for applies, rule, name in rules if applies]


@limit_state("Corte y flexión del perno")
def _pin_strength(s: Sheet, pin: Pin) -> Step | Unchecked:
    """Enters the strengths of the pin itself, and gives that in bending."""
    if not (cheeks := pin.cheeks):
        reason = "Faltan las chapas que lo sostienen[[, `cheeks`]]."
        return justified(
            s, "Corte y flexión del perno", reason, pin.justification, state="pin_strength"
        )
    s.input("t_e", cheeks.t, "Espesor de cada chapa exterior")
    s.input("g", cheeks.gap, "Juego entre chapas")
    s.let("V_dp = 0.90*0.60*F_yp*pi*d^2/4", "Resistencia de diseño del perno a corte", "J.4.2")
    words = "Resistencia de diseño del perno a flexión"
    M_dp = s.let("M_dp = 0.90*1.5*F_yp*pi*d^3/32", words, "F.11")
    words = "Resistencia de diseño del perno al aplastamiento en cada chapa exterior"
    s.let("R_dpe = 0.75*1.8*F_yp*d*t_e", words, eq("", "J.7.1"))
    text = (
        "El Reglamento no trata el perno: se lo toma como una barra maciza simplemente apoyada, "
        "con presión uniforme en cada chapa."
    )
    s.note(text, "assumption")
    return M_dp


def _check(s: Sheet, pin: Pin, forces: PinForces, M_dp: Step | Unchecked) -> None:
    s.input("T_u", forces.tension, "Tracción requerida")
    with owing(s, _check_plate, check_surface, _check_pin):
        _check_plate(s, pin)
        check_surface(s, "T_u", "min(F_y, F_yp)", "Aplastamiento en el perno")
        _check_pin(s, pin, M_dp)


@limit_state("Resistencia de la chapa")
def _check_plate(s: Sheet, pin: Pin) -> list[Check]:
    """The proportions of an eyebar's head rule out shear behind the hole."""
    found = [s.check("T_u <= T_dy", "Fluencia en la sección bruta", "D.2")]
    found += [s.check("T_u <= T_du", "Rotura por tracción", "D.6.1" if pin.eyebar else "D.5.1")]
    if not pin.eyebar:
        found += [s.check("T_u <= T_dv", "Corte detrás del agujero", "D.5.1")]
    return found


@limit_state("Resistencia del perno")
def _check_pin(s: Sheet, pin: Pin, M_dp: Step | Unchecked) -> list[Check] | Unchecked:
    if isinstance(M_dp, Unchecked):
        # Thin cheeks with no gap are the best that the pin can have.
        most = "min(2*0.90*0.60*F_yp*pi*d^2/4, 8*0.90*1.5*F_yp*pi*d^3/(32*t))"
        check_if_broken(s, f"T_u <= {most}", "Perno, con cualquier chapa que lo sostenga")
        return M_dp
    shear = s.check("T_u/2 <= V_dp", "Corte en el perno", "J.4.2")
    s.let("M_u = T_u*(t + 4*g + 2*t_e)/8", "Momento en el centro del perno")
    bending = s.check("M_u <= M_dp", "Flexión del perno", "F.11")
    bearing = s.check("T_u/2 <= R_dpe", "Aplastamiento del perno en las chapas exteriores", "J.7")
    of_cheek = "0.75*1.8*F_y*d*t_e"
    if s.holds(f"{of_cheek} < T_u/2 <= R_dpe"):
        doubt = (
            f"Si es del acero de la chapa central, cada una se aplasta con {{{of_cheek}}}, y toma "
            "{T_u/2}."
        )
        disputed(s, "Chapas exteriores", doubt, pin.justification, state="cheek_bearing")
    return [shear, bending, bearing]


def _draw(pin: Pin) -> Drawing:
    half, radius = pin.b.value / 2, pin.hole.value / 2
    left, right = (-half if pin.eyebar else -radius - size_of(pin.a)), 3.5 * half
    outline = corners(left, -half, right, half)
    if pin.eyebar:
        body, curve = pin.eyebar.w.value / 2, pin.eyebar.radius.value
        meeting = math.asin((body + curve) / (half + curve))
        neck = (half + curve) * math.cos(meeting)
        right = neck + half
        upper = _arc((0, 0), half, math.pi, meeting)
        upper += _arc((neck, body + curve), curve, math.pi + meeting, 1.5 * math.pi)
        upper.append((right, body))
        outline = (*upper, *((x, -y) for x, y in reversed(upper)))
    strokes: tuple[Stroke, ...] = (
        Area((outline,), "steel"),
        Circle((0, 0), radius),
        dimension((left, -half), (left, half)),
        *dimension_chain((left, -radius, radius), "x", half),
    )
    return Drawing(strokes, "small")


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    angles = (start + (end - start) * step / 16 for step in range(17))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


PIN = CheckType(
    title="Unión con perno",
    summary="A plate or an eyebar on a pin: the plate, its proportions, bearing and the pin.",
    inputs=Pin,
    run=check_pin,
    rivals=named_steels,
    example="""\
t: 16 mm
b: 160 mm
a: 70 mm
diameter: 50 mm
hole: 51 mm
steel: F-24
cheeks: {t: 10 mm, gap: 2 mm}
forces: {tension: 200 kN}
""",
    clauses=(_pinned_plate, _eyebar, check_surface),
    not_covered=("The cheek plates, which are another `pin` with half the force.",),
)
