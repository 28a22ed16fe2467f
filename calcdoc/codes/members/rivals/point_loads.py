"""Concentrated loads against the moments of their span, wherever they stand."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from statistics import median_low

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.bending_input import ConcentratedLoad
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import M, with_keys, worked
from calcdoc.codes.members.rivals.diagrams import is_simple_span
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT

# Typed values are rounded, so they may disagree by this share.
_ROUNDING = 0.02
# A member may be this many times its span, to rest on its supports.
CLEAR_SPAN = 1.1
# The share of a cantilever's length that counts as its end.
_TIP = 0.1


def moment_of_loads(member: M) -> Iterator[Rival[M]]:
    """The member takes no less moment than its concentrated loads give."""
    if not (least := _least_moment(member)):
        return
    case, forces = max(member.forces.items(), key=lambda pair: abs(size_of(pair[1].peak("M_x"))))
    if least > (1 + _ROUNDING) * abs(peak := size_of(forces.peak("M_x"))):
        changes = {"M_x": worked(math.copysign(least, peak), MOMENT)}
        if not (peak or member.L_b or forces.L_b):  # nothing asked for the flange's braces
            changes["L_b"] = worked(0, LENGTH)
        sets = {**member.forces, case: forces.model_copy(update=changes)}
        words = (
            "Con el menor momento que puede resultar de [[`concentrated_loads`|las cargas "
            "concentradas]]"
        )
        yield with_keys(member, "moment_from_loads", words, forces=sets)


def loads_of_diagram(member: M) -> Iterator[Rival[M]]:
    """A load is no less than the kink of the diagram under it, nor a reaction than its slope."""
    loads: dict[str, ConcentratedLoad] = getattr(member, "concentrated_loads", None) or {}
    diagrams = [one for one in diagrams_of(member) if one]
    raised = {}
    for name, load in loads.items() if is_one_span(member) else ():
        least = max((_force_in(member, one, load) for one in diagrams), default=0)
        if least > (1 + _ROUNDING) * load.force.value:
            raised[name] = load.model_copy(update={"force": worked(least, FORCE)})
    if raised:
        words = "Con las cargas concentradas que resultan del diagrama de momentos"
        yield with_keys(member, "loads_from_diagram", words, concentrated_loads=loads | raised)


def reaction_of_shear(member: M) -> Iterator[Rival[M]]:
    """The greatest shear ends at a support. At an inner one, so does that of the other side."""
    loads: dict[str, ConcentratedLoad] = getattr(member, "concentrated_loads", None) or {}
    sets = member.forces.values()
    supports = {name: one.force.value for name, one in loads.items() if one.support}
    if not supports or has_free_tip(member, "x") or any(f.origin.route != "typed" for f in sets):
        return
    name, shear = max(supports, key=supports.__getitem__), max(abs(size_of(f.V_y)) for f in sets)
    if shear > (1 + _ROUNDING) * supports[name]:
        raised = loads[name].model_copy(update={"force": worked(shear, FORCE)})
        words = f"Con el mayor corte como reacción en `{name}`"
        yield with_keys(member, "reaction", words, concentrated_loads={**loads, name: raised})


def shear_beside(member: SharedMember, load: ConcentratedLoad) -> float:
    """Half of the load at least, and the share of the nearer end if the member is one span."""
    force, span = load.force.value, member.length.value
    arm = min(size_of(load.from_end), span - size_of(load.from_end))
    at_end = arm <= max(load.bearing.value, member.section.section.shape.depth / 2)
    if load.support:
        return force if load.from_end and at_end else force / 2
    if is_one_span(member) and is_cantilever(member):
        return force
    if at_end or not is_one_span(member):
        return force / 2
    at_ends = max(map(_end_moment, member.forces.values()))
    peak = max(abs(size_of(one.peak("M_x"))) for one in member.forces.values())
    # The far end takes no more than the moments at the ends, or under the load, leave to it.
    far = (force * arm + 2 * at_ends) / span, (peak + at_ends) / (span - arm)
    return max(force / 2, force - min(far))


def _end_moment(forces: MemberForces) -> float:
    diagram = forces.diagram("M_x") or (forces.peak("M_x"),)
    return max(abs(size_of(diagram[0])), abs(size_of(diagram[-1])))


def _force_in(member: SharedMember, diagram: list[float], load: ConcentratedLoad) -> float:
    """`from_end` may be from either end, so it is the lesser force that can be this load."""
    step = member.length.value / (len(diagram) - 1)
    slopes = [(b - a) / step for a, b in pairwise(diagram)]
    if load.support:
        ends = (-1,) if size_of(load.from_end) > member.length.value / 2 else (0, -1)
        return min(abs(slopes[end]) for end in ends)
    kinks = [a - b for a, b in pairwise(slopes)]

    def kinks_under(one: ConcentratedLoad) -> set[int]:
        return {i for i in range(len(kinks)) if abs(size_of(one.from_end) / step - i - 1) < 0.99}

    own = kinks_under(load)
    if len(kinks) < 3:  # a coarse diagram cannot tell this load from a spread one
        return 0
    spread = max(median_low(kinks), 0)
    if is_cantilever(member) and size_of(load.from_end) < step / 2:
        return min(abs(slopes[0]), abs(slopes[-1])) - spread / 2 if len(_loads(member)) == 1 else 0
    if sum(bool(own & kinks_under(one)) for one in _loads(member)) != 1:  # nor from a neighbour
        return 0
    found = (sum(way[i] - spread for i in own) for way in (kinks, kinks[::-1]))
    return min((force for force in found if force > load.force.value / 2), default=0)


def _least_moment(member: SharedMember) -> float:
    """That of a cantilever; or of a simple span, less what its ends take, which is half at most."""
    loads = [one for one in _loads(member) if one.action != "opposed" and not one.support]
    if not all(one.origin.route == "typed" for one in member.forces.values()):
        loads = [one for one in loads if one.from_end]  # any other may be on another span
    if not loads or _inner_supports(member):
        return 0
    diagrams, is_whole = diagrams_of(member), is_one_span(member)
    is_stated = bool(member.deflection and member.deflection.supports == "simple")
    is_simple = all(is_simple_span(one) if one else is_stated for one in diagrams or [[]])
    length, depth = member.length.value, member.section.section.shape.depth
    if is_whole and is_cantilever(member):
        return max(_at_root(group, length, depth) for group in acting_together(loads))
    inner = [one for one in loads if size_of(one.from_end) > depth]
    groups = acting_together(inner) if is_whole else [[one] for one in inner]
    span = length if is_simple and any(diagrams) else _end_span(member)
    least = max((_of_simple_span(group, span) for group in groups), default=0)
    if is_simple:
        return least
    is_drawn = is_whole and diagrams and all(diagrams)
    ends = [abs(one[end]) for one in diagrams for end in (0, -1)] if is_drawn else [least]
    return max(least / 2, least - max(ends))


def _at_root(loads: list[ConcentratedLoad], span: float, depth: float) -> float:
    """A load by an end of a cantilever, where it is by default, is at the tip and not the root."""
    places = ((one.force.value, min(size_of(one.from_end), span)) for one in loads)
    return sum(force * (span - a if a <= max(depth, _TIP * span) else a) for force, a in places)


def _of_simple_span(loads: list[ConcentratedLoad], span: float) -> float:
    """`from_end` does not say from which end it is measured."""
    places = ((one.force.value, size_of(one.from_end)) for one in loads)
    arms = [(force, max(min(a, span - a), 0)) for force, a in places]
    total = sum(force * a for force, a in arms)
    # Under each load, the others give least from the far half. At midspan their side is no matter.
    under = (a * (force * (span - 2 * a) + total) / span for force, a in arms)
    return max(total / 2, *under)


def _loads(member: SharedMember) -> list[ConcentratedLoad]:
    return list((getattr(member, "concentrated_loads", None) or {}).values())


def acting_together(loads: Iterable[ConcentratedLoad]) -> list[list[ConcentratedLoad]]:
    """Those that push, and those that pull: the two kinds may act in opposite senses."""
    acting = [one for one in loads if not one.support]
    groups = ([one for one in acting if one.action == kind] for kind in ("compression", "tension"))
    return [group for group in groups if group]


def is_cantilever(member: SharedMember) -> bool:
    supports = member.deflection and member.deflection.supports
    return has_free_tip(member, "x") or supports == "cantilever"


def is_one_span(member: SharedMember) -> bool:
    """Whether nothing tells of an inner support."""
    return not _inner_supports(member) and _end_span(member) == member.length.value


def _inner_supports(member: SharedMember) -> list[ConcentratedLoad]:
    length, depth = member.length.value, member.section.section.shape.depth
    supports = (one for one in _loads(member) if one.support)
    return [one for one in supports if depth < size_of(one.from_end) < length - depth]


def _end_span(member: SharedMember) -> float:
    """The least span beside an end that the keys tell of, or a diagram that hogs inside."""
    length = member.length.value
    told = map(size_of, (member.L_x, member.deflection.span if member.deflection else None))
    spans = [one for one in told if 0 < CLEAR_SPAN * one < length]
    for one in diagrams_of(member):
        if one and min(one) < min(one[0], one[-1], 0) < max(one):
            share = one.index(min(one)) / (len(one) - 1)
            spans.append(length * min(share, 1 - share))
    return min(spans, default=length)


def diagrams_of(member: SharedMember) -> list[list[float]]:
    """That of M_x in each set that has the moment. It is empty if only its peak is given."""
    return [forces.ordinates("M_x") for forces in member.sets_with("M_x")]
