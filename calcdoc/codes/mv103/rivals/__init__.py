"""The other readings of a Spanish piece: what its own data say against a value that is typed."""

from collections.abc import Iterator
from itertools import chain

from calcdoc.codes.members import rivals as shared
from calcdoc.codes.members.rivals.changes import M
from calcdoc.codes.members.rivals.diagrams import inner_braces
from calcdoc.codes.members.rivals.drift import own_flexure
from calcdoc.codes.members.rivals.point_loads import loads_of_diagram, reaction_of_shear
from calcdoc.codes.members.rivals.span_loads import whole_spans
from calcdoc.codes.mv103.built_up.inputs import SpanishBuiltUp
from calcdoc.codes.mv103.member.inputs import SpanishMember
from calcdoc.codes.mv103.rivals import buckling, deflections, loads, materials, parts
from calcdoc.codes.mv103.rivals.copies import as_shared
from calcdoc.codes.mv103.rivals.wording import reworded
from calcdoc.codes.rivals import Rival


def _of_every_code(member: M) -> Iterator[Rival[M]]:
    found = chain(shared.member_rivals(member), inner_braces(member), whole_spans(member, "xy"))
    return chain(map(reworded, found), materials.overtested(member, member.section.section))


def member_rivals(member: SpanishMember) -> Iterator[Rival[SpanishMember]]:
    yield from _of_every_code(member)
    yield from loads_of_diagram(member)
    yield from map(reworded, chain(reaction_of_shear(member), own_flexure(member)))
    yield from buckling.of_member(member)
    yield from deflections.of_piece(member)
    yield from loads.of_member(member)
    yield from parts.of_member(member)


def built_up_rivals(built: SpanishBuiltUp) -> Iterator[Rival[SpanishBuiltUp]]:
    """Those of a member, as far as they change the keys that both have, and its own."""
    whole = as_shared(built)
    for state, words, other in _of_every_code(whole):
        new = {
            key: value
            for key, value in other
            if value is not getattr(whole, key) and key in SpanishBuiltUp.model_fields
        }
        factors = {
            key: k
            for each in other.forces.values()
            for key in ("k_x", "k_y")
            if (k := getattr(each, key))
        }
        if new := factors or new:  # its β is that of the whole piece, never of a set of forces
            yield Rival(state, words, built.model_copy(update=new))
    yield from buckling.of_piece(built)
    yield from deflections.of_piece(built)
    yield from loads.of_piece(built)
    yield from parts.of_built_up(built)
