"""The width that a member shows to the wind."""

from calcdoc.analysis.frames.model import Array
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.structures.model.members import MemberSpec

# The links and the leeward chords add about this to the chords of one face.
_WITH_LINKS = 1.5


def exposed_width(member: MemberSpec, given: GivenSection, way: Array) -> float:
    """`way` is that of the wind: along the bar, along its web, and across it."""
    if member.built:
        bar = member.built.bar
        chords, shape = bar.A / bar.chord.properties["A"], bar.chord.shape
        return float(_WITH_LINKS * max(chords / 2, 1) * max(shape.depth, shape.width))
    shape = given.section.shape
    return float(abs(way[1]) * shape.width + abs(way[2]) * shape.depth)
