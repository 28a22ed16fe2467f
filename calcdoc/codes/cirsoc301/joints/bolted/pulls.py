"""Bolts in tension: prying, and the bending of the plies that they pull on.

The code gives a method for neither. They come from a T-stub's geometry, or the engineer supplies
them. Each is held against the circular yield line round one bolt, which no plate can outdo.
"""

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.joints import bolt_strength, prying
from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedJoint, TStub
from calcdoc.codes.cirsoc301.joints.tables import SAME
from calcdoc.codes.cirsoc301.joints.whole.bolting import NUT, require_fit, require_room
from calcdoc.codes.cirsoc301.joints.whole.sources import note_method
from calcdoc.codes.joining.bolt_layout import Layer, Layout
from calcdoc.codes.justification import disputed, justified
from calcdoc.sheet import Answer, NotApplicable, Sheet, Step, Unchecked, limit_state

_PLATE_BENDING = "Flexión de las chapas por la tracción de los bulones"
_PRYING = "Efecto de palanca"
_THIN_PLATE = "Espesor de las chapas traccionadas por los bulones"
_LEAST_PRYING = "Menor fuerza de palanca posible"


def _outer_plies(layout: Layout) -> tuple[Layer, Layer]:
    return layout.layers[0], layout.layers[0 if layout.layers[0].is_paired else -1]


def enter_stub(s: Sheet, stub: TStub, layout: Layout) -> None:
    """The outer ply that bends is the one named, or else the weaker."""
    outer = _outer_plies(layout)
    layer = min(outer, key=lambda one: s[f"D{one.number}.F_u*D{one.number}.t^2"])
    if stub.ply:
        layer = outer[whole(stub.ply) > 1]
        s.note(f"Flexa {layer.label}. La pieza opuesta es rígida.", "assumption")
    note_method(s, "el efecto de palanca", "la parte 9 del Steel Construction Manual del AISC")
    own = f"D{layer.number}"
    with s.part("palanca", f"{layer.label}: flexión y efecto de palanca") as part:
        part.input("b_q", stub.b, "Del bulón al arranque del ala")
        part.input("a_q", stub.a, "Del bulón al borde en que se apoya la palanca")
        part.input("p_q", stub.p, "Largo del ala que corresponde a un bulón")
        part.let(f"d_h = {own}.{'l_h' if layer.slots else 'd_h'}", "Ancho del agujero")
        require_room(part, "b_q", NUT, "'b' leaves no room for the nut", stub.where("b"))
        require_room(part, "p_q", f"2*{NUT}", "'p' leaves no room for the nut", stub.where("p"))
        _refuse_more_than_the_ply(stub, layout, layer)
        prying.stub_strength(part, f"{own}.t", f"{own}.F_u")


def _refuse_more_than_the_ply(stub: TStub, layout: Layout, layer: Layer) -> None:
    """The root may run along either axis, and the stub must fit one of them."""
    edges = [min(layer.margin(axis, sign) for sign in (1, -1)) for axis in (0, 1)]
    lengths = [
        (layout.boundary(layer, axis, 1) - layout.boundary(layer, axis, -1))
        / max(map(len, layout.lines(axis)))
        for axis in (0, 1)
    ]
    # A line of bolts shares no more than its pitch, or than the ply's length where that is more.
    for axis in (0, 1):
        if lengths[axis] == float("inf") and (pitch := layout.widest_pitch(axis)):
            lengths[axis] = pitch
        lengths[axis] = max(lengths[axis], layout.widest_pitch(axis))
    require_fit(max(edges), stub.a.value, "'a' reaches past the ply's edge", stub.where("a"))
    room = max(lengths[1 - axis] for axis in (0, 1) if edges[axis] >= stub.a.value - SAME)
    require_fit(room, stub.p.value, "'p' is more than a bolt's share of the ply", stub.where("p"))


@limit_state(_PLATE_BENDING)
def enter_plate_strength(s: Sheet, joint: BoltedJoint) -> Step | Unchecked:
    if joint.t_stub and not joint.plate_strength:
        with citing(s, "J.5", "J.4.5"):
            return s.let("R_dch = palanca.R_dq", "Tracción por bulón que resisten las chapas")
    if not joint.plate_strength:
        reason = (
            "El Reglamento no da un método para calcularla: falta [[`plate_strength`|la "
            "resistencia de la chapa]]."
        )
        return justified(s, _PLATE_BENDING, reason, joint.justification, state="plate_bending")
    words = "Tracción por bulón que resisten las chapas a flexión, dada por el proyectista"
    return s.input("R_dch", joint.plate_strength, words)


@limit_state(_PRYING)
def enter_prying(s: Sheet, joint: BoltedJoint) -> Step | Unchecked | NotApplicable:
    if joint.t_stub and joint.prying is None:
        return NotApplicable("Each combination works out its own.")
    if joint.prying is None:
        reason = (
            "El Reglamento exige sumar la fuerza de palanca a la tracción del bulón, y no dice "
            "cómo calcularla: falta [[`prying`|su valor]]."
        )
        return justified(s, _PRYING, reason, joint.justification, state="prying")
    if joint.prying.amount.quantity.dimension:
        words = "Fuerza de palanca en un bulón, dada por el proyectista"
        return s.input("q_u", joint.prying, words)
    return s.input("k_q", joint.prying, "Fuerza de palanca relativa, dada por el proyectista")


def check_pulled(s: Sheet, joint: BoltedJoint, layout: Layout, *, is_sheared: bool) -> None:
    """Checks the bolt whose tension is R_ut, and the limit states in `OWED`."""
    tension = "R_ut"
    if joint.prying:
        formula = "R_ut + q_u" if joint.prying.amount.quantity.dimension else "(1 + k_q)*R_ut"
        tension = s.let(f"R_utq = {formula}", "Tracción en el bulón, con la palanca").name
    elif joint.t_stub:
        prying.prying_force(s, "R_ut", "palanca.")
        tension = s.let("R_utq = R_ut + q_u", "Tracción en el bulón, con la palanca").name
    if is_sheared:
        bolt = bolt_strength.check_tension_with_shear(s, joint.bolts, tension, "R_uv", "m")
    else:
        bolt = bolt_strength.check_bolt_tension(s, tension)
    _check_plate_bending(s, joint)
    # The head and the nut bear on the outer plies, and the weaker of the two sets the bounds.
    outer = _outer_plies(layout)
    bounds = {f"0.90*pi*D{one.number}.F_y*D{one.number}.t^2": one.label for one in outer}
    bound = min(bounds, key=lambda formula: s[formula])
    _check_thickness(s, joint, bound, bounds[bound])
    strength = "" if isinstance(bolt, Unchecked) else "R_dtv" if is_sheared else "R_dt"
    _check_least_prying(s, joint, bound, tension, strength)


@limit_state(_PLATE_BENDING)
def _check_plate_bending(s: Sheet, joint: BoltedJoint) -> Answer:
    if not (joint.plate_strength or joint.t_stub):
        return NotApplicable("The missing strength is answered for once, before the combinations.")
    with citing(s, "J.5", "J.4.5"):
        return s.check("R_ut <= R_dch", _PLATE_BENDING)


@limit_state(_THIN_PLATE)
def _check_thickness(s: Sheet, joint: BoltedJoint, bound: str, label: str) -> Answer:
    if s.holds(f"R_ut <= {bound}"):
        return NotApplicable("A plate of this thickness can resist the bolt.")
    doubt = (
        f"{label}: el bulón tira con {{R_ut}}, y una chapa de ese espesor se plastifica a su "
        f"alrededor con {{{bound}}} (0,90·π·F_y·t²), aun empotrada en todo su contorno."
    )
    return disputed(s, _THIN_PLATE, doubt, joint.justification, state="thin_plate")


@limit_state(_LEAST_PRYING)
def _check_least_prying(
    s: Sheet, joint: BoltedJoint, bound: str, tension: str, strength: str
) -> Answer:
    """Past half the bound a plate must lean on its edge, at most 1.25 times as far as its root."""
    least = f"0.8*(R_ut - {bound}/2)"
    if not strength or not s.holds(f"{tension} <= {strength} < R_ut + {least}"):
        return NotApplicable("The least prying does not change the bolt's verdict.")
    doubt = (
        f"Por su espesor, la chapa solo resiste {{R_ut}} con una fuerza de palanca de al menos "
        f"{{{least}}}, y la suma supera los {{{strength}}} que resiste el bulón."
    )
    return disputed(s, _LEAST_PRYING, doubt, joint.justification, state="least_prying")


OWED = (_check_plate_bending, _check_thickness, _check_least_prying)
