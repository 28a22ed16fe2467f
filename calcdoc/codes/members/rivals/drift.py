"""What a column's own flexure says against its typed drift."""

import re
from collections.abc import Iterator
from itertools import pairwise

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import Amplification, MemberForces, peak_of
from calcdoc.codes.members.facts import bends_as_cantilever, end_conditions, has_free_tip
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import M, with_keys, worked
from calcdoc.codes.members.rivals.service import LOAD_FACTOR, UNEXPLAINED, stiffness
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import LENGTH

_EARTHQUAKE = re.compile(r"(?<![A-Za-z])E[xyhv]?(?![A-Za-z])|(?i:s[ií]sm|seism|quake)")


def own_flexure(member: M) -> Iterator[Rival[M]]:
    """Braking alone causes a crane's drift, and no drift in service includes the earthquake."""
    if not (given := member.drift) or given.use == "crane":
        return
    is_taller = size_of(given.height) > 1.1 * member.length.value
    if is_taller and given.use != "building" and has_free_tip(member, "x"):
        words = (
            "Con [[`length`|la longitud de la barra]] como altura, porque la barra es un voladizo"
        )
        yield with_keys(member, "height", words, drift=given.model_copy(update={"height": None}))
    drifts = (
        _least_drift(member, forces, axis) / LOAD_FACTOR
        for name, forces in member.forces.items()
        if forces.origin.route != "structure" and not _EARTHQUAKE.search(name)
        for axis in "xy"
    )
    least = max(drifts, default=0)
    is_whole = (given.height or member.length).value > 0.95 * member.length.value
    if is_whole and UNEXPLAINED * abs(given.value.value) < least:
        words = "Con el desplazamiento que da la flexión de la barra, con su momento sobre 1,6"
        drift = given.model_copy(update={"value": worked(least, LENGTH)})
        yield with_keys(member, "drift_from_moment", words, drift=drift)


def _least_drift(member: SharedMember, forces: MemberForces, axis: str) -> float:
    """Under the factored moments, with joints that do not turn."""
    length = min(member.length.value, (getattr(member, f"L_{axis}") or member.length).value)
    flexibility = length**2 / stiffness(member, axis)
    moments = [moment.value for moment in forces.diagram(f"M_{axis}")]
    if moments and "fixed_guided" in end_conditions(member, axis):
        return abs(moments[0] - moments[-1]) * flexibility / 12
    if not bends_as_cantilever(member, forces, axis):
        sources = (one for one in (forces, member.second_order) if isinstance(one, Amplification))
        storey = next(filter(None, (getattr(one, f"sway_{axis}") for one in sources)), None)
        return abs(peak_of(storey.M_lt).value) * flexibility / 6 if storey and storey.M_lt else 0
    if not moments:  # as under a uniform load
        return abs(size_of(forces.peak(f"M_{axis}"))) * flexibility / 4
    from_tip = moments if abs(moments[0]) < abs(moments[-1]) else moments[::-1]
    areas = (a * (3 * i + 1) + b * (3 * i + 2) for i, (a, b) in enumerate(pairwise(from_tip)))
    return abs(sum(areas)) * flexibility / (6 * (len(moments) - 1) ** 2)
