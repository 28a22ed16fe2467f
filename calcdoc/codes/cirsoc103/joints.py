"""What Part IV adds to the joints of CIRSOC 301 that take their forces from a resisting system."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from calcdoc.codes.cirsoc103.code import CODE, part_iv
from calcdoc.codes.cirsoc103.detailing import expected_yield
from calcdoc.codes.justification import Reasons, justified
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Working, clause
from calcdoc.steel.shapes import Box, RectangularTube, RoundTube

if TYPE_CHECKING:
    from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedJoint, Bolting
    from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndPlate
    from calcdoc.codes.cirsoc301.joints.welded.inputs import WeldedJoint
    from calcdoc.codes.cirsoc301.joints.whole.inputs import WholeJoint

_BOLTS = "Bulones de alta resistencia, pretensados"
_FACES = "Rozamiento de las caras en contacto"
_LEAST_FRICTION = 0.33
# The forces that run along the slots of each direction.
_ALONG = {"x": ("tension", "compression", "M_z"), "y": ("V_y", "M_z")}


def check_joint(outer: Sheet, joint: Model, *, is_rigid: bool) -> None:
    # These are slow to import, and most projects with an earthquake have no joint.
    from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedJoint, Bolting
    from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndPlate
    from calcdoc.codes.cirsoc301.joints.welded.inputs import WeldedJoint
    from calcdoc.codes.cirsoc301.joints.whole.inputs import WholeJoint

    reasons: Reasons | None = getattr(joint, "justification", None)
    with outer.part("seismic", "Requisitos sismorresistentes", code=CODE.id) as s:
        if groups := [each for each in _within(joint) if isinstance(each, Bolting | WholeJoint)]:
            _check_bolts(s, groups)
        for group in (each for each in groups if isinstance(each, Bolting)):
            _check_faces_and_bearing(s, group, reasons)
        if isinstance(joint, BoltedJoint):
            _check_holes(s, joint, reasons)
        if is_rigid and isinstance(joint, EndPlate):
            _check_fillets(s, joint)
        if is_rigid and isinstance(joint, WeldedJoint):
            _check_sides(s, joint, reasons)
        if not s.printed:
            s.discard()


def _within(value: object) -> Iterator[Model]:
    if isinstance(value, Model):
        yield value
    if isinstance(value, Model | dict):
        for inner in (value if isinstance(value, dict) else vars(value)).values():
            yield from _within(inner)


@clause(part_iv("joints", "7.2"))
def _check_bolts(s: Sheet, groups: "list[Bolting | WholeJoint]") -> None:
    """A joint that refers to a member of the system needs pretensioned high-strength bolts."""
    if common := [each.bolts for each in groups if each.bolts.strength_class in ("", "4.6")]:
        s.fail(_BOLTS, f"Los bulones {common[0].name} son comunes.", kind="detailing")
    elif any(each.type in (None, "snug") for each in groups):
        reason = (
            "La unión es del sistema sismorresistente, y [[le falta `type: pretensioned`|no es "
            "pretensada]]."
        )
        s.fail(_BOLTS, reason, kind="detailing")
    else:
        s.note("Los bulones son de alta resistencia y van pretensados.")
    s.note(
        f"Las caras en contacto tienen μ ≥ {{{_LEAST_FRICTION}}}, y en ellas ninguna soldadura "
        "comparte la fuerza con los bulones.",
        "assumption",
    )


@clause(part_iv("joints", "7.2"))
def _check_faces_and_bearing(s: Sheet, group: "Bolting", reasons: Reasons | None) -> None:
    """The faces have μ ≥ 0.33, and bearing is at most 2.4·d·t·F_u."""
    if group.surface == "galvanized" or (group.mu and group.mu.value < _LEAST_FRICTION):
        s.fail(_FACES, f"No llega a μ = {{{_LEAST_FRICTION}}}.", kind="detailing")
    if group.hole_deformation == "accepted":
        gap = (
            "No puede pasar de 2,4·d·t·F_u, y [[`hole_deformation: accepted` admite|con "
            "deformación del agujero se admite]] más."
        )
        justified(s, "Aplastamiento con sismo", gap, reasons, state="bearing", is_force=True)


@clause(part_iv("joints", "7.2"))
def _check_holes(s: Sheet, joint: "BoltedJoint", reasons: Reasons | None) -> None:
    """Holes are standard, or slots across the force, unless a test justifies others."""
    for ply in joint.plies:
        if ply.hole_type == "oversize" or (ply.slots and joint.carries(*_ALONG[ply.slots])):
            gap = "Los holgados, y los ovalados en la dirección de la fuerza, requieren un ensayo."
            justified(s, "Agujeros con sismo", gap, reasons, state="holes", is_force=True)
            return


@clause(part_iv("moment_frame", "11.2"))
def _check_fillets(s: Sheet, joint: "EndPlate") -> None:
    """The fillets of a beam's end plate resist 1.1·R_y·F_y·A_g of its flange or its web."""
    rules = {
        "del ala": (joint.welds.flange, "1.1*R_y*F_yv*b_fv*t_fv <= R_dwf"),
        "del alma": (joint.welds.web, "1.1*R_y*F_yv*t_wv <= 2*w_alma.R_dw"),
    }
    owed = {words: rule for words, (leg, rule) in rules.items() if isinstance(leg, Working)}
    if owed:
        expected_yield(s, joint.beam.profile, joint.beam.steel_or(joint.steel))
    for words, rule in owed.items():
        s.check(rule, f"Filetes para la fluencia esperada {words}")


@clause(part_iv("moment_frame", "11.2"))
def _check_sides(s: Sheet, joint: "WeldedJoint", reasons: Reasons | None) -> None:
    """No fillet or partial weld on one side alone takes tension at a beam's moment joint."""
    name, group, section = "Soldaduras traccionadas", joint.group, joint.part.section
    if not (joint.is_on_edge and joint.carries("tension", "M_x", "M_y")):
        return
    if joint.groove:
        is_one_sided = joint.groove.type != "complete" and joint.groove.face_count == 1
    elif group and group.face_count == 1 and group.lines:
        gap = (
            "Deben estar en las dos caras de cada elemento, y [[`lines` no lo dice|los cordones "
            "dados no lo indican]]."
        )
        justified(s, name, gap, reasons, state="weld_sides", is_force=True)
        return
    elif section:
        is_one_sided = isinstance(section.section.shape, Box | RectangularTube | RoundTube)
    else:
        is_one_sided = bool(group and group.face_count == 1)
    if is_one_sided:
        reason = "No se admite un filete ni una penetración parcial de un solo lado."
        s.fail(name, reason, kind="detailing")
    else:
        s.note(
            "Ninguna soldadura traccionada es de filete o de penetración parcial de un solo lado."
        )
