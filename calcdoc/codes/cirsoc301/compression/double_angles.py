"""A double angle as a built-up member, whose free axis is y."""

from calcdoc.codes.cirsoc301 import tension
from calcdoc.codes.cirsoc301.compression import connectors
from calcdoc.codes.cirsoc301.editions import is_2018
from calcdoc.codes.members.buckling_input import Connectors
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, NotApplicable, Sheet, Step, limit_state
from calcdoc.steel.section import section_of
from calcdoc.steel.shapes import DoubleAngle

_CONNECTORS = "Uniones entre los ángulos"
_ASSUMED = NotApplicable("No connectors are given, so their spacing is an assumption.")


def _enter_of_one(s: Sheet, pair: DoubleAngle, name: str, key: str, words: str) -> None:
    value = section_of(pair.angle).properties[key]
    s.given(name, value, LENGTH, words, source="Geometría de un ángulo")


def enter_components(s: Sheet, pair: DoubleAngle, joined: Connectors | None) -> None:
    _enter_of_one(s, pair, "r_i", "r_min", "Radio de giro mínimo de un ángulo")
    if joined:
        s.input("a", joined.spacing, "Separación entre las uniones intermedias")


@limit_state(_CONNECTORS)
def check_tie(s: Sheet, pair: DoubleAngle, joined: Connectors | None) -> Answer:
    enter_components(s, pair, joined)
    if joined:
        return tension.component_slenderness(s)
    if s.holds("L > 300*r_i"):
        s.note("Los ángulos se unen entre sí a no más de {300*r_i}.", "assumption")
    return _ASSUMED


def free_axis(s: Sheet, pair: DoubleAngle, joined: Connectors | None) -> Step:
    """Gives the slenderness about y. Angles in contact act as one: in 2018, if no
    connectors are given, on the assumption that they are close enough."""
    if pair.gap and joined is None and s["lambda_y"]:
        reason = (
            "[[Falta `connectors`|Faltan datos]]: la esbeltez depende de las uniones entre los "
            "ángulos."
        )
        s.unverified("Esbeltez modificada", reason)
    if joined is None or not (pair.gap or is_2018(s)):
        return s.step("lambda_y")
    if joined.fasteners != "snug_bolts" and not is_2018(s):
        _enter_of_one(s, pair, "r_y1", "r_y", "Radio de giro de un ángulo respecto de y")
        _enter_of_one(s, pair, "x_c1", "x_c", "Del dorso del ángulo a su centro de gravedad")
        s.let("h_y = 2*x_c1 + s_0", "Distancia entre centros de gravedad")
    return connectors.modified_slenderness(s, joined.fasteners, "y", 0.86 if pair.gap else 0.5)


@limit_state(_CONNECTORS)
def check_connectors(s: Sheet, pair: DoubleAngle, joined: Connectors | None) -> list[Answer]:
    if not s["lambda_max"]:
        return [NotApplicable("The member is braced throughout.")]
    if joined:
        return (connectors.on_packings if pair.gap else connectors.in_contact)(s)
    ratio, means = "0.75*lambda_max", ""
    if is_2018(s) and not pair.gap and s["lambda_y"]:
        ratio, means = f"min({ratio}, 20)", ", con soldadura o bulones pretensados,"
    s.let(f"a_max = {ratio}*r_i", "Separación máxima entre las uniones intermedias")
    s.note(f"Los ángulos se unen entre sí{means} a no más de {{a_max}}.", "assumption")
    return [_ASSUMED]
