"""`check: bearing_plate`: the end of a beam on a plate over concrete."""

from collections.abc import Iterator
from typing import Annotated

from calcdoc.codes.amounts import size_of, whole
from calcdoc.codes.cirsoc301.member.inner import piece_rivals
from calcdoc.codes.cirsoc301.supports import anchors, beam_web, concrete
from calcdoc.codes.cirsoc301.supports.anchors import Anchorage
from calcdoc.codes.cirsoc301.supports.common import (
    NO_PRYING,
    enter_plate,
    enter_shear,
    is_trace,
    of_anchors,
)
from calcdoc.codes.cirsoc301.supports.in_concrete import Demand, check_in_concrete
from calcdoc.codes.cirsoc301.supports.inputs import Anchors, Concrete, SupportForces, Welds
from calcdoc.codes.cirsoc301.supports.pad import (
    Masonry,
    Pad,
    bottom_flange,
    check_pad,
    with_beam_and_pad,
)
from calcdoc.codes.cirsoc301.supports.thickness import with_thickness
from calcdoc.codes.cirsoc301.supports.welds import enter_fillet
from calcdoc.codes.cirsoc301.textbook import by_book, note_book
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.formulas import resultant_of
from calcdoc.codes.joining.base_drawing import elevation, plan
from calcdoc.codes.joining.base_layout import Plate, centred, require_room
from calcdoc.codes.justification import Justification
from calcdoc.codes.members.bending_input import BearingStiffener, ConcentratedLoad
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.side_by_side import name_of_all
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Length, Text
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answers, Check, NotApplicable, Sheet, Step, clause, limit_state, owing
from calcdoc.sheet.clauses import clauses_in
from calcdoc.sheet.figures import Area
from calcdoc.steel.shapes import RolledI, WeldedI
from calcdoc.steel.shapes.base import NOISE

_WELD = "Soldadura de la viga a la placa"


class BearingPlate(Model):
    beam: Text | None = None
    """A support of an earlier beam, such as `V1.A`. It gives `section`, `steel` and the forces."""
    section: SectionInput
    """Of the beam: an I, or several side by side, as `2 IPN 240`. Default: that of `beam`."""
    pieces: Count | None = None
    """How many lie flange to flange, if `section` names only one. Default: 1."""
    steel: SteelInput
    """Of the beam and the plate."""
    plate: Plate
    """Centred under the web. Default: on a `pad`, none, and the flange bears directly."""
    bearing: Length | None = None
    """With no `plate`, the length of flange that bears. Default: all of the pad's."""
    pad: Pad | None = None
    """Instead of `concrete`, a plain block on masonry."""
    masonry: Masonry | None = None
    """Under the `pad`."""
    service_forces: Annotated[dict[str, SupportForces], per_combination(SupportForces)] | None = (
        None
    )
    """For the masonry. Default: those of the support that `beam` or `forces` names."""
    concrete: Concrete
    """What the plate rests on."""
    forces: Annotated[dict[str, SupportForces], per_combination(SupportForces)]
    """The factored reaction, or one for each combination by its name. Default: that of `beam`."""
    from_end: Distance | None = None
    """From the reaction to the end of the beam. Default: the beam ends with the plate."""
    stiffener: BearingStiffener | None = None
    anchors: Anchors | None = None
    """Needed for uplift and for horizontal forces: two to a row, one each side of the web."""
    welds: Welds | None = None
    """Along both edges of the flange. Needed with the anchors."""
    justification: Justification | None = None
    """In 2018, the engineer's reason for a fillet under the table's least, on a thin flange. It is
    printed."""
    count: Count | None = None
    """How many such plates the take-off counts. Default: 1."""


def check_bearing_plate(s: Sheet, item: BearingPlate) -> None:
    note_book(s, "el espesor de las placas de apoyo")
    s.heading("Placa, viga y hormigón")
    is_bare, pieces = item.pad and not item.plate.where(), whole(item.pieces)
    if pieces > 1:
        item.refuse(("anchors", "welds"), "is for a beam of one piece")
    steel = enter_plate(s, item.plate, item.steel, ("N", "B"), 0 if is_bare else whole(item.count))
    if is_bare:
        s.note("No hay placa: el ala de la viga apoya en el dado y hace sus veces.", "assumption")
        s.subject = name_of_all(item.section.section.name, pieces)
    if item.masonry and not item.pad:
        raise InputError("'masonry' needs a 'pad'", "", item.where("masonry"))
    _enter_beam(s, item)
    concrete.enter_concrete(s, item.concrete, item.plate)
    _draw(s, item)
    held = None
    if item.anchors:
        if item.anchors.per_row != 2:
            raise InputError("a row has two anchors here", "", item.anchors.where("count"))
        held = anchors.enter_anchors(s, item.anchors, item.concrete, steel, "N", "B")
        needed, where = s["t_w + d_b"], item.anchors.where("spacing")
        require_room("spacing", needed, s["n_s"], "the web and an anchor need", where)
    if item.welds:
        needed, where = s["b_f"] + 2 * item.welds.leg.value, item.plate.where("b")
        require_room("b", needed, s["B"], "the flange and its fillets need", where)
        s.heading("Soldaduras")
        enter_fillet(s, item.welds, ["t_p", "t_f"], "N", item.justification)
    with owing(s, _check_web, _check_flange, check_pad, anchors.report_concrete):
        demands = for_each_combination(s, item.forces, lambda part, f: _check(part, item, f, held))
        _check_web(s, item)
        _check_flange(s, item)
        check_pad(s, item.pad, item.masonry, (item.forces, item.service_forces), item.justification)
        missing = check_in_concrete(s, held, demands, item.forces, item.justification)
        anchors.report_concrete(s, item.anchors, missing, item.justification)
    s.note("La flexión y el corte de la viga, y la armadura del hormigón.", "excluded")


def _enter_beam(s: Sheet, item: BearingPlate) -> None:
    section = item.section.section
    shape, source = section.shape, f"Dimensiones nominales de {section.name}"
    if not isinstance(shape, RolledI | WeldedI):
        raise InputError("'section' must be an I", "", item.where("section"))
    (width, thickness), pieces = bottom_flange(shape), whole(item.pieces)
    require_room("b", pieces * width, s["B"], "the flange needs", item.plate.where("b"))
    if pieces > 1:
        s.input("n_v", item.pieces, "Cantidad de perfiles")
        s.note("Los perfiles van ala contra ala y se reparten la reacción por igual.", "assumption")
    s.given("b_f", width, LENGTH, "Ancho del ala apoyada", source=source)
    s.given("t_f", thickness, "mm", "Espesor del ala apoyada", source=source)
    s.given("t_w", shape.t_w, "mm", "Espesor del alma", source=source)
    words = "Distancia del eje a la sección crítica de la placa"
    if isinstance(shape, RolledI):
        s.given("k", section.properties["k"], LENGTH, words, source=source)
    else:
        s.let("k = t_f", words)


def _check(s: Sheet, item: BearingPlate, forces: SupportForces, held: Anchorage | None) -> Demand:
    """Checks one combination, and gives what its anchors put on the concrete."""
    s.heading("Reacción y placa")
    press = "R_u" if forces.has("compression") else ""
    if press:
        s.input("R_u", forces.compression, "Reacción de apoyo")
        with owing(s, concrete.check_bearing, check_thickness):
            check_thickness(s, item.concrete, whole(item.pieces))
    words = "Reacción de levantamiento"
    T_u = s.input("T_u", forces.tension, words) if forces.has("tension") else None
    V_u = enter_shear(s, forces)
    missing: set[str] = set()
    if not (T_u or V_u) or (not (held and item.welds) and is_trace(s, V_u, press)):
        return Demand()
    with owing(s, *[check_uplift] * bool(T_u and held), _check_weld):
        if held:
            Z_i, _ = check_uplift(s, held.anchors) if T_u else (None, None)
            missing = anchors.check_anchors(s, held, Z_i, V_u, "T_u" if T_u else "", press)
        else:
            s.unverified("Anclaje de la placa", "Faltan los pernos[[: `anchors`]].")
        _check_weld(s, item, resultant_of(T_u, V_u))
    pull = size_of(forces.tension) if held else 0
    each, V_y, V_x = pull and s["Z_i"], size_of(forces.V_y), size_of(forces.V_x)
    return Demand(frozenset(missing), each, total=pull, V_y=V_y, V_x=V_x)


@limit_state(_WELD)
def _check_weld(s: Sheet, item: BearingPlate, force: str) -> Answers:
    if not item.welds:
        return s.unverified(_WELD, "Faltan los filetes[[: `welds`]].")
    s.let(f"q_u = {force}/(2*N) -> kN/cm", "Fuerza en los dos filetes")
    return s.check("q_u <= R_dw", _WELD)


@limit_state("Flexión de la placa por la presión")
@clause(*by_book("bearing_plate.thickness", "9.3"))
def check_thickness(s: Sheet, support: Concrete, pieces: int) -> Check:
    """An even pressure on a plastic cantilever from the web's fillet."""
    s.let("A_1 = N*B", "Área de la placa")
    s.let("f_max = R_u/A_1", "Presión sobre el hormigón")
    concrete.check_bearing(s, support, "L_H/N, B_H/B")
    s.let(f"n = {'(B - (n_v - 1)*b_f)' if pieces > 1 else 'B'}/2 - k", "Voladizo de la placa")
    s.let("M_up = f_max*n^2/2 -> kN*m/m", "Momento en la placa por unidad de ancho")
    s.let(
        "M_dp = 0.90*F_y*t_p^2/4 -> kN*m/m", "Resistencia de diseño a flexión por unidad de ancho"
    )
    s.let("t_req = sqrt(4*M_up/(0.90*F_y)) -> mm", "Espesor necesario por la presión")
    return s.check("M_up <= M_dp", "Flexión de la placa por la presión")


@limit_state("Flexión de la placa por los pernos")
@clause(*by_book("bearing_plate.uplift", "9.3"))
def check_uplift(s: Sheet, given: Anchors) -> tuple[Step, Check]:
    """Each anchor bends a plastic strip spread at 45°, no wider than its share of the plate."""
    Z_i = s.let("Z_i = T_u/n_p", "Tracción en un perno")
    s.input("n_1", given.n_1, "Brazo del perno hasta el apoyo de la placa", default="(n_s - t_w)/2")
    spread = "min(d_b/2 + n_1, h') + min(d_b/2 + n_1, N/2 - h')"
    s.let(f"N_1 = {spread if given.edge else 'min(d_b + 2*n_1, N)'}", "Ancho colaborante")
    s.let("M_uz = Z_i*n_1", "Momento en la placa por el perno")
    s.let("M_dz = 0.90*F_y*N_1*t_p^2/4", "Resistencia de diseño a flexión de ese ancho")
    s.let("t_req_z = sqrt(4*M_uz/(0.90*N_1*F_y)) -> mm", "Espesor necesario por el perno")
    bending = s.check("M_uz <= M_dz", "Flexión de la placa por los pernos")
    s.note(NO_PRYING, "assumption")
    return Z_i, bending


@limit_state("Alma de la viga sobre el apoyo")
def _check_web(s: Sheet, item: BearingPlate) -> Answers:
    if item.from_end and item.from_end.value < s["N"] / 2 - NOISE:
        cause = "'from_end' is less than half the plate's length: the beam does not cover it"
        raise InputError(cause, "", item.where("from_end"))
    pressing = [f.compression for f in item.forces.values() if f.compression]
    if greatest := max(pressing, key=lambda force: force.value, default=None):
        load = ConcentratedLoad.model_construct(
            force=greatest,
            support=True,
            bearing=item.plate.length,
            from_end=item.from_end,
            stiffener=item.stiffener,
        )
        return beam_web.check_web(s, item.section, item.steel, load, whole(item.pieces))
    return NotApplicable("The beam never presses on the plate.")


@limit_state("Ala de la viga en el levantamiento")
def _check_flange(s: Sheet, item: BearingPlate) -> Check | NotApplicable:
    lifting = [f.tension for f in item.forces.values() if f.tension and f.tension.value]
    if not (lifting and item.anchors):
        return NotApplicable("No anchors hold the flange down against an uplift.")
    if item.stiffener:
        s.note("El rigidizador, soldado al ala, le evita flexionar al levantarse.", "assumption")
        return NotApplicable("The stiffener keeps the flange from bending.")
    return beam_web.check_flange(s, item.section, item.steel, max(lifting, key=lambda f: f.value))


def _draw(s: Sheet, item: BearingPlate) -> None:
    parts, shape = (item.plate, item.concrete, item.anchors), item.section.section.shape
    pieces = whole(item.pieces)
    axes = [(i - (pieces - 1) / 2) * s["b_f"] for i in range(pieces)]
    rings = [(axis - shape.width / 2, ring) for axis in axes for ring in shape.outline()]
    outline = tuple(tuple((left + x, y) for x, y in ring) for left, ring in rings)
    s.figure("Sección por el apoyo (cotas en mm)", elevation(*parts, 1, Area(outline)))
    flange = tuple(centred(s["N"], s["b_f"], axis) for axis in axes)
    s.figure("Planta de la placa de apoyo (cotas en mm)", plan(*parts, flange))


def _rivals(item: BearingPlate) -> Iterator[Rival[BearingPlate]]:
    yield from piece_rivals(item, item.section, item.steel)
    yield from of_anchors(item, item.anchors)


BEARING_PLATE = CheckType(
    title="Placa de apoyo",
    summary="A beam on a plate over concrete: the concrete, the plate, the web and the anchors.",
    inputs=BearingPlate,
    run=check_bearing_plate,
    rivals=_rivals,
    complete=lambda keys, around: with_thickness(
        with_beam_and_pad(keys, around), around, BearingPlate, check_bearing_plate
    ),
    example="""\
section: IPE 400
steel: F-24
plate: {length: 15 cm, b: 22 cm, t: 22 mm}
concrete: {f_c: 20 MPa, length: 25 cm, b: 40 cm}
forces: {compression: 180 kN}
""",
    clauses=(check_thickness, check_uplift, *clauses_in(concrete, anchors)),
    not_covered=(
        "A wall's own strength and stability, and elastomeric or rocker bearings.",
        "The concrete round straight anchors needs its strength or a `justification`.",
        "The beam's bending and shear, and the concrete's reinforcement.",
    ),
)
