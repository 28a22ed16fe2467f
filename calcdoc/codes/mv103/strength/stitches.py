"""How closely the parts of a section are joined for it to count as one piece."""

from calcdoc.codes.formulas import least
from calcdoc.codes.justification import Reasons, out_of_scope
from calcdoc.codes.mv103.built_up import links
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.inputs import SpanishMember, Stitches
from calcdoc.codes.mv103.outlines import outline_of
from calcdoc.codes.pieces.link_input import is_thin_packing
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, Answers, NotApplicable, Sheet, clause, limit_state
from calcdoc.steel.section import section_of
from calcdoc.steel.shapes import DoubleAngle, Shape

_NAME = "Separación de los medios de unión"


@limit_state(_NAME)
def check_stitches(s: Sheet, member: SpanishMember) -> tuple[Answers, bool]:
    """Also says whether the packings of two angles act as battens, whose flexibility counts."""
    shape, stitches = member.section.section.shape, member.connectors
    if not (isinstance(shape, DoubleAngle) or (stitches and outline_of(shape).thicknesses)):
        return NotApplicable("The section is in one piece."), False
    s.heading("Unión entre las partes de la sección")
    truss = member.truss_bending
    bent_by_truss = bool(truss and (truss.is_off_centre or truss.horizontal_projection.value > 6))
    packed, compressed = False, member.carries("compression", "M_x", "M_y") or bent_by_truss
    if isinstance(shape, DoubleAngle):
        said = stitches.packings if stitches else True
        packed = bool(shape.gap) if said is None else said
        radius = section_of(shape.angle).properties["r_min"]
        s.given("i_1", radius, LENGTH, "Radio de giro mínimo de un angular", source="Geometría")
        if packed and compressed:
            admit_packings(s, shape.gap, shape.max_thickness, member.justification)
        if stitches and packed and compressed and stitches.spacing.value > 15 * radius:
            if stitches.fasteners != "snug_bolts":
                with s.part("forros", "Forros que trabajan como presillas") as part:
                    return _as_battens(part, member, stitches, shape), True
            s.note(
                "Los forros contarían como presillas si su unión fuese rígida[[: vea `fasteners`]]."
            )
    rule = in_compression if compressed else in_tension
    return rule(s, shape, stitches, packed=packed), False


def admit_packings(s: Sheet, gap: float, thickness: float, justification: Reasons | None) -> None:
    """A packing is not checked in bending, so it is no thicker than a gusset."""
    if not is_thin_packing(gap, thickness):
        reason = (
            "Los cordones distan más que el espesor de un forro: es una pieza compuesta[[, "
            "`built_up`, con `battens`| con presillas]]."
        )
        out_of_scope(s, reason, justification, "Espesor de los forros", state="thick_packings")


@clause(*articles("member.fastener_spacing", mv="3.1.1"))
def _as_battens(s: Sheet, member: SpanishMember, packings: Stitches, shape: DoubleAngle) -> Answers:
    """Two angles with rigid packings further apart than 15i are a battened member."""
    s.input("l_1", packings.spacing, "Separación entre forros")
    s.decide("l_1 > 15*i_1", yes="Pieza compuesta: los forros son sus presillas", no="")
    s.let("m = 2", "Cordones que corta el plano de pandeo")
    answers = links.layout(s, member.justification)
    if member.carries("M_y", "V_x"):
        s.unverified("Flexión respecto del eje libre", "No se trata en dos angulares con forros.")
    if member.carries("compression"):
        links.complementary_slenderness(s, None, "y")
        spacing = shape.gap + 2 * section_of(shape.angle).properties["x_c"]
        s.given("s_y", spacing, LENGTH, "Separación entre ejes de angulares", source="Geometría")
        s.let("n = 1", "Planos de enlace")
        links.battens(s, "y", None, None, ideal=True)
        s.note("La resistencia de los forros y de su unión a los angulares.", "excluded")
    return answers


@clause(*articles("member.fastener_spacing", mv="3.1.1"))
def in_compression(s: Sheet, shape: Shape, stitches: Stitches | None, *, packed: bool) -> Answer:
    """In compression: 8a and 15e for bolts, 15e and 300 mm for welds, 15i for packings."""
    return _spacing(s, shape, stitches, packed, (8, 15, 15))


@clause(*articles("member.fastener_spacing", mv="4.1.1"))
def in_tension(s: Sheet, shape: Shape, stitches: Stitches | None, *, packed: bool) -> Answer:
    """In centred tension: 15a and 25e, 25e and 300 mm, 50i."""
    return _spacing(s, shape, stitches, packed, (15, 25, 50))


def _spacing(
    s: Sheet, shape: Shape, stitches: Stitches | None, packed: bool, most: tuple[int, int, int]
) -> Answer:
    holes, walls, radii = most
    words = "Separación máxima para que trabaje como pieza simple"
    if packed:
        s.let(f"s_max = {radii}*i_1", words)
    else:
        assert stitches
        thinnest = least(outline_of(shape).thicknesses)
        if stitches.fasteners == "welds":
            s.let(f"s_max = min({walls}*{thinnest}, 300 mm)", words)
        elif stitches.hole:
            s.input("a_u", stitches.hole, "Diámetro de los agujeros")
            s.let(f"s_max = min({holes}*a_u, {walls}*{thinnest})", words)
        else:
            return s.unverified(_NAME, "Falta el diámetro de los agujeros[[: dé `hole`]].")
    if stitches:
        s.input("s_u", stitches.spacing, "Separación entre medios de unión")
        return s.check("s_u <= s_max", _NAME, kind="detailing")
    s.note("Los dos angulares están unidos con forros a no más de {s_max}.", "assumption")
    return NotApplicable("No spacing is given, so the memoria states the greatest one.")
