"""The other readings of a member."""

from collections.abc import Iterator

from calcdoc.codes.amounts import size_of
from calcdoc.codes.en1993.member.inputs import Member
from calcdoc.codes.forces.member_forces import Amplification
from calcdoc.codes.members.rivals import diagrams, drift, ends, lone_forces, member_rivals, service
from calcdoc.codes.members.rivals.changes import with_keys
from calcdoc.codes.members.rivals.span_loads import span_loads
from calcdoc.codes.rivals import Rival

_TYPED_C_M = dict.fromkeys(("C_m", "C_mx", "C_my"))


def rivals(member: Member) -> Iterator[Rival[Member]]:
    yield from member_rivals(member)
    yield from (each for each in diagrams.typed_factors(member) if each.state != "C_m")
    yield from diagrams.inner_braces(member)
    yield from lone_forces.of_solid_member(member)
    yield from ends.twist_length(member)
    for of_service in (service.service_loads, span_loads, service.own_span, drift.own_flexure):
        yield from of_service(member)
    yield from service.drawn_supports(member)
    yield from _typed_factors(member)
    yield from _own_limits(member)


def _own_limits(member: Member) -> Iterator[Rival[Member]]:
    """A limit that is typed beside a `use` meets those of that use."""
    words, given = "Con los límites del Reglamento para ese uso", member.deflection
    if member.drift and member.drift.use and member.drift.limit:
        tabled = member.drift.model_copy(update={"limit": None})
        yield with_keys(member, "drift_limit", words, drift=tabled)
    if given and given.use and given.total and (given.limit or given.variable_limit):
        by_use = given.model_copy(update={"limit": None, "variable_limit": None})
        yield with_keys(member, "deflection_limit", words, deflection=by_use)


def _typed_factors(member: Member) -> Iterator[Rival[Member]]:
    """A typed C_m or C_2 meets that of the diagram, and a typed C_2 that of a uniform load."""
    drawn = [
        axis for axis in "xy" if any(each.diagram(f"M_{axis}") for each in member.forces.values())
    ]
    if member.C_2 and ("x" in drawn or size_of(member.C_2) < 0.45):
        words = "Con el C_2 del diagrama" if "x" in drawn else "Con el C_2 de una carga en el vano"
        yield with_keys(member, "C_2", words, C_2=None)
    sets = {}
    for name, forces in member.forces.items():
        kept = {
            f"C_m{axis}": member.typed_C_m(forces, axis)
            for axis in "xy"
            if not forces.diagram(f"M_{axis}")
        }
        sets[name] = forces.model_copy(update=_TYPED_C_M | kept)
    is_typed = any(
        member.typed_C_m(each, axis) for each in member.forces.values() for axis in drawn
    )
    if is_typed or (member.C_mLT and "x" in drawn):
        order = member.second_order
        yield with_keys(
            member,
            "C_m",
            "Con los C_m que resultan de los diagramas",
            forces=sets,
            C_mx=None,
            C_my=None,
            C_mLT=None if "x" in drawn else member.C_mLT,
            second_order=order.model_copy(update=_TYPED_C_M)
            if isinstance(order, Amplification)
            else order,
        )
