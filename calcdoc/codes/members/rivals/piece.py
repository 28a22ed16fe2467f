"""What the geometry, the grade and the other keys say against a typed property or net area."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from math import inf

from calcdoc.codes.amounts import size_of
from calcdoc.codes.members.bending_input import FlangeHoles
from calcdoc.codes.members.buckling_input import Connectors
from calcdoc.codes.members.facts import declared_leg, end_connection
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import M, with_keys, worked
from calcdoc.codes.pieces.end_connection import EndConnection
from calcdoc.codes.pieces.section_sheet import sizes_of
from calcdoc.codes.pieces.steel_input import GivenSteel, SteelStrengths
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Working
from calcdoc.steel.grades import Grade, Product, find_grade, product_of
from calcdoc.steel.section import PROPERTIES, section_of
from calcdoc.steel.shapes import Angle, Channel, DoubleAngle, RolledI, WeldedI

# By how much one table may pass another. Fillets, which J leaves out, add up to a half to it.
_TOLERATED = 1.05
_TOLERATED_OF = {"J": 1.6, "W_t": 1.6, "C_w": 1.25, "h": 1.25, "F_u": 1.1}
# A smaller hole is most likely centimetres that were typed as millimetres.
_LEAST_HOLE = 0.004


def typed_properties(member: M) -> Iterator[Rival[M]]:
    """Overrides that are well above what the section's dimensions give."""
    given, section = member.section, member.section.section
    if not section.overridden or given.stands_in:
        return
    plain = section_of(section.shape, section.name, family=section.family, forming=section.forming)
    typed = {name: section.properties[name] for name in sorted(section.overridden)}
    high = [
        name
        for name, value in typed.items()
        if not PROPERTIES[name].signed and _overstates(name, value, plain.properties[name])
    ]
    if high:
        try:
            own = plain.with_overrides({k: v for k, v in typed.items() if k not in high})
        except InputError:  # the others do not fit without them
            own = plain
        words = f"Con {', '.join(f'`{name}`' for name in high)} según las dimensiones de la sección"
        rival = replace(given, section=own, typed={})
        yield with_keys(member, "section_properties", words, section=rival)


def typed_strengths(member: M) -> Iterator[Rival[M]]:
    """Strengths that are well above those of the grade whose name they bear."""
    section = member.section.section
    if steel := as_named(member.steel, section.shape.max_thickness, product_of(section)):
        words = f"Con las resistencias tabuladas del acero {steel.name}"
        yield with_keys(member, "steel_strength", words, steel=steel)


def as_named(given: GivenSteel, thickness: float, product: Product) -> GivenSteel | None:
    """The grade whose name these strengths bear, if they overstate it."""
    steel = given.steel
    if not (isinstance(steel, SteelStrengths) and steel.name):
        return None
    if not (grade := _grade_named(steel.name)):
        return None
    grade = _extended(grade, thickness, product)
    own = grade.strength(thickness, product)
    is_tougher = own.F_u and _overstates("F_u", size_of(steel.F_u), own.F_u)
    is_stronger = is_tougher or _overstates("F_y", steel.F_y.value, own.F_y)
    return replace(given, steel=grade) if is_stronger else None


def _grade_named(name: str) -> Grade | None:
    """The name may go on past the grade's, as in "F-24 (IRAM 503)"."""
    for words in (name, name.partition("(")[0], *name.replace(",", " ").split()):
        with suppress(InputError):
            return find_grade(words)
    return None


def _extended(grade: Grade, thickness: float, product: Product) -> Grade:
    """Past its table, or as another product, a grade is no stronger than in its nearest row."""
    with suppress(InputError):
        grade.strength(thickness, product)
        return grade
    made = [one for one, _ in grade.table]
    nearest = product if product in made else made[0]
    thickest = max(row.band[1] for one, row in grade.table if one == nearest)
    row = replace(grade.strength(min(thickness, thickest), nearest), band=(0, inf))
    return replace(grade, table=tuple((one, row) for one in Product))


def holes(member: M) -> Iterator[Rival[M]]:
    """Holes that one key tells of weaken the member in tension and in bending alike."""
    shape, end = member.section.section.shape, end_connection(member)
    drilled: FlangeHoles | None = getattr(member, "flange_holes", None)
    stitches: Connectors | None = getattr(member, "connectors", None)
    if isinstance(shape, RolledI | WeldedI | Channel):
        if drilled and _is_pulled(member):
            t = (shape.t_f + (getattr(shape, "t_f_bottom", None) or shape.t_f)) / 2
            net = _drilled(2 * drilled.count.value, drilled.diameter.value, t)
            yield with_keys(
                member,
                "holes",
                "Con la sección neta de [[`flange_holes`|los agujeros del ala]]",
                A_e=net,
            )
        elif end and end.connected == "flanges" and end.holes and _peaks_at_an_end(member):
            own = FlangeHoles.model_construct(count=worked(end.holes.value / 2), diameter=end.hole)
            if not drilled and "flange_holes" in type(member).model_fields:
                words = "Con los agujeros de `A_e` en la sección de mayor momento"
                yield with_keys(member, "holes", words, flange_holes=own)
    elif isinstance(shape, DoubleAngle) and stitches and _is_pulled(member):
        is_bolted = "fasteners" in stitches.model_fields_set and stitches.fasteners != "welds"
        if is_bolted and member.A_e == "gross":
            words = (
                "Con un agujero de un tercio del ala para los bulones de [[`connectors`|los "
                "conectores]]"
            )
            net = _drilled(2, shape.angle.d / 3, shape.angle.t)
            yield with_keys(member, "holes", words, A_e=net)


def joint(member: M) -> Iterator[Rival[M]]:
    """The net area against a joint by one leg, and its typed parts against the section."""
    if not _is_pulled(member):
        return
    if end := end_connection(member):
        if end.hole and end.hole.value < _LEAST_HOLE:
            wider = end.model_copy(update={"hole": worked(10 * end.hole.value, LENGTH)})
            words = (
                "Con [[`hole`|un agujero]] diez veces mayor, porque ningún bulón estructural cabe "
                "en el dado"
            )
            yield with_keys(member, "holes", words, A_e=wider)
        sizes = sizes_of(member.section.section.shape)
        thinnest = min((size for key, size in sizes.items() if key.startswith("t")), default=0)
        typed = ["x_bar", "A_connected"] * (end.connected != "all")
        typed += ["t"] * (end.connected not in (None, "all") or size_of(end.t) < thinnest)
        if given := [key for key in typed if getattr(end, key)]:
            words = f"Con {', '.join(f'`{key}`' for key in given)} según la sección"
            yield with_keys(member, "A_e", words, A_e=end.model_copy(update=dict.fromkeys(given)))
    yield from _by_one_leg(member, end)


def _by_one_leg(member: M, end: EndConnection | None) -> Iterator[Rival[M]]:
    leg, section = declared_leg(member), member.section.section
    if not (leg and isinstance(angle := section.shape, Angle)):
        return
    bolts = size_of(leg.bolts)
    if end and (end.hole or not bolts):
        told: dict[str, object] = {}
        if end.connected == "all" or (leg.connected == "short_leg" != end.connected):
            told["connected"] = leg.connected
        if (bolts == 1 and size_of(end.length)) or (told and not end.length):
            told |= {"length": worked(0, LENGTH)} if end.hole else {"welds": "transverse"}
        if told:
            words = "Con la unión por un ala que se declara para la compresión"
            yield with_keys(member, "one_leg", words, A_e=end.model_copy(update=told))
    # No joint by one leg leaves more than 0.9 of the area.
    elif not isinstance(member.A_e, Working) or member.A_e.value > 0.9 * section.properties["A"]:
        width = (max if leg.connected == "long_leg" else min)(angle.d, angle.b)
        welded = EndConnection.model_construct(welds="transverse")
        net = _drilled(1, width / 3, angle.t) if bolts else welded
        net = net.model_copy(update={"connected": leg.connected})
        less = ", menos un agujero de un tercio de su ancho" if bolts else ""
        words = f"Con solo el ala unida{less}, porque `A_e` no describe esa unión"
        yield with_keys(member, "one_leg", words, A_e=net)


def _drilled(count: float, size: float, t: float) -> EndConnection:
    hole, thickness, one_row = (worked(length, LENGTH) for length in (size, t, 0))
    return EndConnection.model_construct(
        connected="all", hole=hole, holes=worked(count), t=thickness, length=one_row
    )


def _overstates(name: str, typed: float, own: float) -> bool:
    if name == "h":  # a shorter web is the stronger one
        return own > _TOLERATED_OF[name] * typed
    return name != "k" and typed > _TOLERATED_OF.get(name, _TOLERATED) * own


def _is_pulled(member: SharedMember) -> bool:
    return bool(member.A_e) and any(forces.has("tension") for forces in member.forces.values())


def _peaks_at_an_end(member: SharedMember) -> bool:
    diagrams = ([abs(m.value) for m in forces.diagram("M_x")] for forces in member.forces.values())
    return any(any(sizes) and max(sizes) in (sizes[0], sizes[-1]) for sizes in diagrams)
