"""What a fin plate and a pair of cleats both begin with."""

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301.joints.shear.drawing import draw
from calcdoc.codes.cirsoc301.joints.shear.geometry import lay_out, refuse_misfits
from calcdoc.codes.cirsoc301.joints.shear.inputs import FinPlate, WebCleats
from calcdoc.codes.cirsoc301.joints.whole import bolting
from calcdoc.codes.cirsoc301.joints.whole.sources import by_manual, note_method
from calcdoc.codes.joining.sheets import use_millimetres
from calcdoc.codes.justification import out_of_scope
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, NotApplicable, Sheet, clause, limit_state, owing

# The sine of the greatest slope at which a beam counts as square to its support.
_LEVEL = 0.09


def begin(s: Sheet, joint: FinPlate | WebCleats, title: str, subject: str) -> None:
    use_millimetres(s)
    layout = lay_out(joint)
    refuse_misfits(joint, layout)
    count = whole(joint.rows) * joint.line_count
    s.subject = f"{joint.beam.profile.name}, {count} bulones {joint.bolts.name}"
    s.figure(f"{title} (cotas en mm)", draw(joint, layout))
    note_method(s, subject, "las partes 7, 9 y 10 del Steel Construction Manual del AISC")
    is_pulled = isinstance(joint, WebCleats) and joint.carries("tension")
    with owing(s, bolting.enter_bolts, check_square):
        check_square(s, joint)
        bolting.enter_bolts(s, joint, is_pulled=is_pulled)
    s.let("d_n = d_h + 2 mm", "Ancho que descuenta un agujero")
    s.input("n", joint.rows, "Bulones de cada línea vertical")
    s.input("p", joint.pitch, "Su separación")
    if joint.gauge:
        s.input("g", joint.gauge, "Separación de las líneas verticales")
    s.input("e_b", joint.edge, "De los bulones a los bordes superior e inferior")
    s.input("a", joint.a, "De la cara del apoyo a los bulones de la viga")
    s.input("j", joint.gap, "De la cara del apoyo al extremo de la viga", default="10 mm")


@limit_state("Campo de validez")
def check_square(s: Sheet, joint: FinPlate | WebCleats) -> Answer:
    end = joint.beam.end
    if end and any(abs(each.away[1]) > _LEVEL for each in end.many or (end,)):
        reason = "La viga está inclinada más de 5°, y el método es para una normal a su apoyo."
        if gap := out_of_scope(s, reason, joint.justification, state="sloping_beam"):
            return gap
    return NotApplicable("The beam is square to its support.")


@limit_state("Altura mínima de la unión")
@clause(*by_manual(10, "shear_joint"))
def check_depth(s: Sheet, joint: FinPlate | WebCleats) -> Answer:
    """The joint is at least half as deep as the web's flat, to hold the beam upright."""
    beam, words = joint.beam, "Altura de la parte plana del alma de la viga"
    s.given("h_v", beam.size("h"), LENGTH, words, source=beam.profile.name)
    return s.check("chapa.h >= h_v/2", "Altura mínima de la unión", kind="detailing")


def check_grip(s: Sheet, joint: FinPlate | WebCleats, grip: str) -> None:
    if joint.bolts.strength_class == "4.6" and s.holds(f"{grip} > 5*d_b"):
        s.unverified("Paquete grueso", "El paquete supera cinco diámetros de un bulón común.")
