"""Checks a frame's purlins and girts: their beam's bending, with the frame's axial force."""

from typing import NamedTuple

from calcdoc.sheet import Sheet
from calcdoc.structures.model.purlin_inputs import PurlinBeam
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.states import Analysis


class Designed(NamedTuple):
    """A beam as it was analysed and checked."""

    analysis: Analysis
    checker: MemberCheck


def offer_as_purlin(s: Sheet, analysis: Analysis, checker: MemberCheck) -> None:
    layout = analysis.problem.layout
    if layout.is_beam and layout.pieces == 1:
        name, member = next(iter(layout.members.items()))
        s.publish(PurlinBeam(s.key, analysis.sections[name], member.given.steel))
        s.publish(Designed(analysis, checker))
