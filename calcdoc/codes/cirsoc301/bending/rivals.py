"""The other readings of a beam whose loads, supports, limits or moments disagree."""

import math
from collections.abc import Iterator

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.bending.common import shape_of
from calcdoc.codes.cirsoc301.bending.flexure import segments
from calcdoc.codes.cirsoc301.bending.service import deflection_row, moves_sideways
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.rivals.changes import Changes, with_keys, with_sets, worked
from calcdoc.codes.members.rivals.drift import own_flexure
from calcdoc.codes.members.rivals.point_loads import (
    acting_together,
    diagrams_of,
    is_one_span,
    reaction_of_shear,
    shear_beside,
)
from calcdoc.codes.members.rivals.service import drawn_supports, held_ends, own_span, service_loads
from calcdoc.codes.members.rivals.span_loads import other_flange, span_loads, whole_spans
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT
from calcdoc.steel.shapes import Angle

# Typed values are rounded, so they may disagree by this share.
_ROUNDING = 0.02


def beam_rivals(member: Member) -> Iterator[Rival[Member]]:
    for rivals in (_of_loads, reaction_of_shear, _of_free_tip, _of_diagrams, _of_ends):
        yield from rivals(member)
    for shared in (_of_service, service_loads, span_loads, other_flange, own_span, own_flexure):
        yield from shared(member)
    yield from whole_spans(member, "y")


def _changed(member: Member, key: str, state: str, words: str, **keys: object) -> Rival[Member]:
    """The rival in which the data under one key of the member take other values."""
    given: Model = getattr(member, key)
    return with_keys(member, state, words, **{key: given.model_copy(update=keys)})


def _of_loads(member: Member) -> Iterator[Rival[Member]]:
    """A reaction at an end is all shear, and any other force is half shear on one side at least."""
    loads = [one for one in (member.concentrated_loads or {}).values() if one.action != "opposed"]
    if not loads:
        return
    depth = shape_of(member).depth
    at_ends = [one for one in loads if size_of(one.from_end) <= depth]
    shears = [one.force.value / 2 for one in loads if size_of(one.from_end) > depth]
    if is_one_span(member):
        near = (one for one in at_ends if size_of(one.from_end) > max(one.bearing.value, depth / 2))
        shears += [shear_beside(member, one) for one in near if not one.support]
        inner = acting_together(one for one in loads if size_of(one.from_end) > depth)
        ends = 1 if has_free_tip(member, "x") else 2
        shears += [sum(one.force.value for one in group) / ends for group in inner]
    # A load over an end goes straight to its support, and an end panel is a member of its own.
    if not (member.stiffeners and member.stiffeners.panel == "interior"):
        direct = max((one.force.value for one in at_ends if not one.support), default=0)
        shears += [one.force.value - direct for one in at_ends if one.support]
    case, forces = max(member.forces.items(), key=lambda pair: abs(size_of(pair[1].V_y)))
    if (shear := max(shears, default=0)) > (1 + _ROUNDING) * abs(size_of(forces.V_y)):
        sets = {**member.forces, case: forces.model_copy(update={"V_y": worked(shear, FORCE)})}
        words = "Con el corte que resulta de [[`concentrated_loads`|las cargas concentradas]]"
        yield with_keys(member, "shear_from_loads", words, forces=sets)
    pushing = (one for one in loads if one.action == "compression" and not one.support)
    on_top = any(one.flange in (None, "free") and size_of(one.from_end) for one in pushing)
    if on_top and member.load_at in ("centroid", "bottom_flange") and diagrams_of(member):
        words = (
            "Con la carga en el ala superior, como [[la de `concentrated_loads`|las cargas "
            "concentradas]]"
        )
        yield with_keys(member, "load_level", words, load_at="top_flange")


def _of_free_tip(member: Member) -> Iterator[Rival[Member]]:
    if has_free_tip(member, "y") and member.warping in ("free", "simple"):
        words = "Con el alabeo impedido en el empotramiento del voladizo"
        yield with_keys(member, "warping", words, warping="cantilever")
    if not has_free_tip(member, "x"):
        return
    # Typed as sizes, the moments of a cantilever would compress the wrong side of a tee.
    sets, shape = member.forces.values(), shape_of(member)
    is_unsigned = all(f.origin.route == "typed" and size_of(f.peak("M_x")) >= 0 for f in sets)
    is_column = any(forces.has("compression") for forces in sets)
    if is_unsigned and not (is_column or shape.symmetric_about_x or isinstance(shape, Angle)):
        words = "Con el borde inferior comprimido, como en un voladizo cargado hacia abajo"
        yield from with_sets(member, "compressed_flange", words, _hogging, only_with="M_x")


def _hogging(member: Member, forces: MemberForces) -> Changes:
    diagram = tuple(worked(-moment.value, MOMENT) for moment in forces.diagram("M_x"))
    return {"M_x": diagram or worked(-size_of(forces.peak("M_x")), MOMENT)}


def _of_diagrams(member: Member) -> Iterator[Rival[Member]]:
    is_needed = member.cover_plates or member.plastic_hinge
    diagrams = [diagram for diagram in diagrams_of(member) if diagram] if is_needed else []
    if not diagrams:
        return
    if plates := member.cover_plates:
        least = max(min(map(abs, one)) if min(one) * max(one) > 0 else 0 for one in diagrams)
        if least > (1 + _ROUNDING) * abs(plates.cutoff_moment.value):
            words = "Con el menor momento del diagrama en el extremo de las platabandas"
            moment = worked(least, MOMENT)
            yield _changed(member, "cover_plates", "cutoff_moment", words, cutoff_moment=moment)
    if hinge := member.plastic_hinge:
        ratio = _ratio_beside_peak(member, max(diagrams, key=lambda one: max(map(abs, one))))
        if ratio < hinge.moment_ratio.value - _ROUNDING:
            words = "Con la relación M_1/M_2 que resulta del diagrama"
            yield _changed(
                member, "plastic_hinge", "moment_ratio", words, moment_ratio=worked(ratio)
            )


def _of_ends(member: Member) -> Iterator[Rival[Member]]:
    """A simple support has an end panel beside it."""
    yield from drawn_supports(member)
    if member.stiffeners and member.stiffeners.tension_field and held_ends(member) == 0:
        words = "Con el corte dado en un panel extremo, que no tiene campo de tracción"
        yield _changed(member, "stiffeners", "end_panel", words, panel="end")


def _ratio_beside_peak(member: Member, diagram: list[float]) -> float:
    """M_1/M_2 of the worse unbraced segment that starts at the greatest moment."""
    peak = max(diagram, key=abs)
    length = (member.L_b if peak > 0 else member.L_b_bottom) or member.length
    place, share = diagram.index(peak) / (len(diagram) - 1), length.value / member.length.value
    ends = {max(place - share, 0), min(place + share, 1)} - {place}
    return min((-segments.interpolated(tuple(diagram))(end) / peak for end in ends), default=1)


def _of_service(member: Member) -> Iterator[Rival[Member]]:
    words = "Con el límite de la tabla del Reglamento"
    if member.drift and member.drift.use and member.drift.limit:
        yield _changed(member, "drift", "drift_limit", words, limit=None)
    if not (given := member.deflection):
        return
    if given.use:
        row = deflection_row(given.use)
        limits = {
            "limit": row.total and given.total,
            "variable_limit": row.variable and given.variable,
        }
        if own := [key for key, applies in limits.items() if applies and getattr(given, key)]:
            yield _changed(member, "deflection", "deflection_limit", words, **dict.fromkeys(own))
    if moves_sideways(member) and all(
        f.origin.route != "structure" for f in member.forces.values()
    ):
        known = member.section.section.properties
        cos, sin = math.cos(known["alpha"]), abs(math.sin(known["alpha"]))
        I_u, I_v = known["I_u"], known["I_v"]
        drift = sin * cos * (I_u - I_v) / (cos**2 * I_v + sin**2 * I_u)
        actions = {
            key: action.model_copy(update={"f_x": worked(drift * action.f.value, LENGTH)})
            for key, action in (("total", given.total), ("variable", given.variable))
            if action and action.f and not action.f_x
        }
        if actions:
            words = "Con el desplazamiento lateral que acompaña a la flecha del ángulo"
            yield _changed(member, "deflection", "sideways_deflection", words, **actions)
