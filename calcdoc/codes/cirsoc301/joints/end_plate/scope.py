"""The end plates for which the guides' method holds."""

from collections.abc import Iterator

from calcdoc.codes.cirsoc301.joints.end_plate.demands import Demands, Strengths
from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndPlate, Side
from calcdoc.codes.cirsoc301.joints.whole.sources import by_guide
from calcdoc.codes.justification import SCOPE, out_of_scope
from calcdoc.sheet import Answer, NotApplicable, Sheet, clause, limit_state

_GUIDE = by_guide(16, "end_plate")
# The least and the greatest size in mm that was tested, in flush plates and in extended ones.
# Each is the widest that Design Guides 4, 16 and 39 give, in a table or in an example. Those of
# flush plates are unconfirmed.
_TESTED = {
    "d_v": ("la altura de la viga", (203, 610), (254, 1829)),
    "t_fv": ("el espesor del ala", (4.8, 10.8), (6.4, 25.4)),
    "b_e": ("el ancho de la placa", (127, 178), (127, 270)),
    "g": ("la separación de las líneas de bulones", (57, 95), (64, 178)),
    "p_fi": ("la distancia del ala a la fila interior", (33, 48), (25.4, 63.5)),
    "p_b": ("la separación de las filas", (48, 76), None),
    "p_fo": ("la distancia del ala a la fila exterior", None, (25.4, 63.5)),
    "p_fo + d_e": ("el largo de la extensión", None, (63.5, 191)),
}
_MARGIN = 0.1
_OUTSIDE = {
    True: "Fuera de lo ensayado para el método, con un margen del 10 %",
    False: "Fuera de los límites que adopta el programa[[, que no se han cotejado con la Guía]]",
}


@limit_state(SCOPE)
@clause(*_GUIDE)
def check_scope(s: Sheet, joint: EndPlate, sides: list[Side], angle: float) -> list[Answer]:
    """High-strength bolts within the flange's width, in a layout that was tested, and within 10 %
    of the sizes that were. The limits for a flush side are unconfirmed, and not the guide's."""
    reasons = {}
    if joint.bolts.strength_class not in ("8.8", "10.9"):
        reasons["common_bolts"] = "El método es para bulones de alta resistencia."
    if s.holds("g > b_fv"):
        reasons["wide_gauge"] = "El método es para bulones que no salen del ancho del ala."
    if angle and s.holds("abs(alpha) > 30.01°"):
        reasons["steep_plate"] = "La viga se aparta más de 30° de la normal a la placa."
    for side in sides:
        if side.rows == 3 and not side.is_extended:
            reasons["layout"] = "El método no trata una placa enrasada con tres filas por ala."
        if side.rows == 2 and side.is_extended and joint.plate.ribs:
            reasons["layout"] = "El método no trata cartelas con dos filas interiores."
    if untested := _outside_the_tests(s, sides):
        reasons["tested_sizes"] = untested
    gaps = [out_of_scope(s, why, joint.justification, state=key) for key, why in reasons.items()]
    return [gap for gap in gaps if gap] or [NotApplicable("The joint is one that the guide has.")]


def _outside_the_tests(s: Sheet, sides: list[Side]) -> str:
    sizes = {
        is_extended: [
            z for side in sides if side.is_extended == is_extended for z in _untested(s, side)
        ]
        for is_extended in (True, False)
    }
    if sides and s.holds("F_yp > 380 MPa"):
        sizes[any(side.is_extended for side in sides)].append(
            "la fluencia de la placa es {F_yp}, y va hasta {380 MPa}"
        )
    return " ".join(
        f"{_OUTSIDE[is_extended]}: {'; '.join(dict.fromkeys(own))}."
        for is_extended, own in sizes.items()
        if own
    )


def _untested(s: Sheet, side: Side) -> Iterator[str]:
    kind = "extendido" if side.is_extended else "enrasado"
    for size, (words, flush, extended) in _TESTED.items():
        tested = extended if side.is_extended else flush
        if not tested or (size == "p_b" and side.rows == 1):
            continue
        least, most = round(tested[0] * (1 - _MARGIN), 1), round(tested[1] * (1 + _MARGIN), 1)
        if not least <= round(s[size] * 1e3, 1) <= most:
            limits = f"de {{{least} mm}} a {{{most} mm}}"
            yield f"{words} es {{{size}}}, y en un lado {kind} va {limits}"


@limit_state(SCOPE)
@clause(*_GUIDE)
def check_both_pulled(
    s: Sheet, joint: EndPlate, demands: Demands, strengths: dict[Side, Strengths]
) -> Answer:
    """The guides pull one side at a time. Two that lie close share their yield lines, and are
    safe if their ratios add up to 1 at most, since a mean of two safe states is safe."""
    if len(demands.pulled) < 2:
        return NotApplicable("One side is pulled at most.")
    plates = {"de la placa": ("s_p", [f"{strengths[side].part}.M_dpl" for side in demands.pulled])}
    if joint.column:
        flange = [f"col_{side.name}.M_dfc" for side in demands.pulled]
        plates["del ala de la columna"] = ("s_c", flange)
    for words, (reach, own) in plates.items():
        total = " + ".join(map("{}/{}".format, demands.pulled.values(), own))
        # Lines that join both sides cost less than two closed patterns up to this distance.
        if s.holds(f"p_c < 4*{reach} and {total} > 1"):
            reason = (
                f"Los dos lados están traccionados y comparten las líneas de fluencia {words}, "
                f"lo que el método no trata. Sus relaciones suman {{{total}}}."
            )
            if gap := out_of_scope(s, reason, joint.justification, state="both_pulled"):
                return gap
    return NotApplicable("Each side has its own yield lines, or both together are safe.")
