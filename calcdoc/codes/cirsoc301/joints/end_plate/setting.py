"""What the model says of the joint's node: the plate's slope, and what else meets there."""

import math
from typing import NamedTuple

from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndForces, EndPlate
from calcdoc.codes.cirsoc301.joints.whole.members import Earlier, End, dot
from calcdoc.codes.forces.force_references import Reference, moment_factor
from calcdoc.codes.forces.places import ForceSource
from calcdoc.errors import InputError
from calcdoc.sheet import Sheet

# Two members run on from each other if their axes differ by less than about 20°.
_IN_LINE = 0.94
# Past a turn of about 60°, a member meets another as a beam does a column.
_RIDGE = 0.5
_SAME_ANGLE = math.radians(0.1)


class Setting(NamedTuple):
    """`angle` is positive if the beam leaves the plate towards its top flange.

    `column_ends` names the side at which the column stops. `others` are the members that are
    rigid at the node and that this joint does not account for. `opposite` is a beam on the
    column's other flange, whose moments are concurrent with the joint's.
    """

    angle: float | None = None
    column_ends: str = ""
    column_axial: float | None = None
    others: tuple[str, ...] = ()
    opposite: End | None = None
    has_modelled_column: bool = False


def setting_of(s: Sheet, joint: EndPlate) -> Setting:
    beam = joint.beam.end
    if not (beam and beam.many):
        return _at_one_place(s, joint, beam)
    first, *rest = every = [_at_one_place(s, joint, each) for each in beam.many]
    for end, own in zip(beam.many[1:], rest, strict=True):
        is_turned = abs((own.angle or 0) - (first.angle or 0)) > _SAME_ANGLE
        if is_turned or own.column_ends != first.column_ends:
            cause = f"one joint cannot serve both {beam.many[0].place} and {end.place}"
            hint = "they differ in slope or in where the column ends: name each kind under 'joints'"
            raise InputError(cause, hint, joint.where("beam"))
    # The moments of a beam on the other flange are not among the sets of a typical joint.
    facing = (each.opposite.bar.place for each in every if each.opposite)
    return first._replace(
        column_axial=max(
            (e.column_axial for e in every if e.column_axial is not None), default=None
        ),
        others=tuple(dict.fromkeys((*(name for each in every for name in each.others), *facing))),
        opposite=None,
    )


def _at_one_place(s: Sheet, joint: EndPlate, beam: End | None) -> Setting:
    column = joint.column
    if not beam and joint.beam.of:
        _refuse_a_nameless_end(joint, joint.beam.of.path)
    if not column:
        return _at_a_splice(s, beam) if beam else Setting()
    found = Setting(column_ends="sup")
    if column.of and beam and column.of.path.partition(".")[0] == beam.place.partition(".")[0]:
        found = _on_a_column(s, joint, beam, _column_at(s, beam, column.of))
    elif beam:
        found = _on_another_column(s, joint, beam)
    if column.of and found.column_axial is None:
        found = found._replace(column_axial=_greatest_axial(s, column.of.path))
    if column.continues is None:
        return found
    return found._replace(column_ends="" if column.continues else found.column_ends or "sup")


def _column_at(s: Sheet, beam: End, column: Earlier) -> str:
    """Of a group of columns, the lowest member that meets the beam."""
    group = column.end.members if column.end else ()
    own = [end for end in beam.neighbours(s) if end.bar.place in group]
    if not own:
        return column.end.place if group and column.end else column.path
    lowest = min(own, key=lambda end: end.away[1]).bar
    if lowest.section.shape != column.section.section.shape:
        raise InputError(f"{lowest.place} differs in section from {column.path}")
    return lowest.place


def _refuse_a_nameless_end(joint: EndPlate, path: str) -> None:
    """Without its end, the beam would take the model's forces and not its slope or its node."""
    places = {f"{one.origin.source}.{one.origin.place}" for one in joint.forces.values()}
    if len(places) == 1 and (place := places.pop()) in (f"{path}.start", f"{path}.end"):
        cause = f"the forces are those of {place}, and 'beam' does not name that end"
        raise InputError(cause, f"write 'beam: {place}'", joint.where("beam"))


def _at_a_splice(s: Sheet, beam: End) -> Setting:
    """The plate halves the angle between the beam and the member that runs on from it."""
    others = beam.neighbours(s)
    twin = min(others, key=lambda other: dot(other.away, beam.away), default=None)
    if not twin or dot(twin.away, beam.away) > -_RIDGE:
        return Setting(0.0, others=tuple(other.bar.place for other in others))
    normal = [own - other for own, other in zip(beam.away, twin.away, strict=True)]
    angle = math.asin(-dot(normal, beam.top) / math.hypot(*normal))
    is_alike = twin.bar.section.shape == beam.bar.section.shape
    left = [other.bar.place for other in others if other is not twin or not is_alike]
    return Setting(angle, others=tuple(left))


def _on_another_column(s: Sheet, joint: EndPlate, beam: End) -> Setting:
    """A column that is not named in the beam's model stands where the model has one, or upright."""
    others = beam.neighbours(s)
    across = [end for end in others if abs(dot(end.away, beam.top)) >= _RIDGE]
    if across:
        return _on_a_column(s, joint, beam, min(across, key=lambda end: end.away[1]).bar.place)
    is_beam = abs(beam.top[1]) >= _RIDGE
    angle = math.asin(beam.away[1]) * math.copysign(1, beam.top[1]) if is_beam else 0.0
    return Setting(angle, "sup", others=tuple(end.bar.place for end in others))


def _on_a_column(s: Sheet, joint: EndPlate, beam: End, path: str) -> Setting:
    others, where = beam.neighbours(s), joint.where("column")
    column = next((other for other in others if other.bar.place == path), None)
    if not column:
        hint = f"those that do are: {', '.join(end.bar.place for end in others) or 'none'}"
        raise InputError(f"{path} does not meet {beam.place} in a rigid joint", hint, where)
    rise = dot(column.away, beam.top)
    if (
        abs(rise) < _RIDGE
        or math.hypot(*(dot(column.top, a) for a in (beam.away, beam.top))) < _IN_LINE
    ):
        raise InputError(f"{beam.place} does not meet a flange of {path}", "", where)
    beyond = [other for other in others if dot(other.away, column.away) < -_IN_LINE]
    axial = max(_greatest_axial(s, end.place) or 0 for end in (column, *beyond))
    # A member square to the plane of the frame does not load the panel.
    in_plane = [end for end in others if abs(dot(end.away, column.top)) > 1 - _IN_LINE]
    facing = [end for end in in_plane if dot(end.away, beam.away) < -_RIDGE]
    is_concurrent = all(_is_own(beam, one, "M") for one in joint.forces.values())
    opposite = facing[0] if len(facing) == 1 and is_concurrent else None
    return Setting(
        math.asin(math.copysign(1, rise) * dot(column.away, beam.away)),
        "" if beyond else "sup" if rise < 0 else "inf",
        axial,
        tuple(end.bar.place for end in in_plane if end not in beyond and end is not opposite),
        opposite,
        has_modelled_column=True,
    )


def _greatest_axial(s: Sheet, place: str) -> float | None:
    source = s.published(ForceSource, place)
    if source and (peak := source.peak_axial()) is not None:
        return peak
    sets = source.sets(False) if source else ()
    sizes = (max(one.values["N_c"] * one.amplified.axial, one.values["N_t"]) for one in sets)
    return max(sizes, default=None)


def sense_of_shear(joint: EndPlate, forces: EndForces) -> int:
    """1 if a positive V holds the beam's end up, -1 if it holds it down, and 0 if it is unknown."""
    end = joint.beam.end
    if joint.angle or not (end and _is_own(end, forces, "V")):
        return 0
    return -1 if end.is_last else 1


def _is_own(end: End, forces: EndForces, key: str) -> bool:
    """Whether that force is the model's at that end, with the model's sign."""
    origin = forces.origin
    if not isinstance(origin.reference, Reference):
        return False
    written = origin.reference.data
    is_plain = not isinstance(written, dict) or written.get(key) == key
    named = written.get("of") if isinstance(written, dict) else written
    return is_plain and (named if end.many else f"{origin.source}.{origin.place}") == end.place


def opposite_moments(s: Sheet, beam: End, opposite: End, forces: EndForces) -> list[float]:
    """The other beam's moment in that combination, or in each if it lacks that one.

    A positive one compresses the flange that is level with this beam's top.
    """
    source = s.published(ForceSource, opposite.place)
    every = source.sets(False) if source else ()
    own = [one for one in every if one.name == forces.origin.combination] or every
    sign = math.copysign(1, dot(beam.top, opposite.top))
    return [sign * one.values["M"] * moment_factor(one) for one in own]
