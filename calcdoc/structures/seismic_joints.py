"""What an earthquake asks of the later items that join a frame's members, or hold its supports."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import TypeAlias

import numpy as np

from calcdoc.codes.actions.inertia import JointForces
from calcdoc.codes.forces.origin import Duty, Origin
from calcdoc.codes.forces.places import KEYS_ACROSS, Amplified, ForceSource, PlaceForces, Shaking
from calcdoc.sheet import Sheet, Step
from calcdoc.structures import footing
from calcdoc.structures.rules.seismic_members import PART, role_of
from calcdoc.structures.rules.seismic_plan import Plan
from calcdoc.structures.rules.states import Analysis

# Each component as a multiple of a step.
_Parts: TypeAlias = Mapping[str, tuple[float, Step]]


def shaking(s: Sheet, analysis: Analysis) -> Shaking | None:
    """What the foundations need of an earthquake, if no direction counts on ductility."""
    plan = analysis.problem.earthquake
    if not plan or any(system.overstrength for system in plan.rules.systems.values()):
        return None
    cases = {*plan.vertical_cases, *(case for push in plan.pushes for case in push.cases)}
    states = (each.name for each in analysis.ultimate if not cases.isdisjoint(each.factors))
    steps = (s.find(f"{push.name}.C") for push in plan.pushes)
    most = max((step.value for step in steps if step), default=0)
    supports = len(analysis.structure.supports)
    return Shaking(plan.rules.zone, most, plan.rules.vertical, frozenset(states), supports)


def with_duties(source: ForceSource, s: Sheet, analysis: Analysis, at: Origin) -> ForceSource:
    """The source of a member or its end, with the forces and the rules that a joint there owes."""
    if not (plan := analysis.problem.earthquake):
        return source
    bar, _, end = at.place.partition(".")
    structure = analysis.structure
    ends = dict(zip(("start", "end"), structure.bars[bar].ends, strict=True))
    nodes, beams = [ends[end]] if end else list(ends.values()), [bar]
    if end and plan.framing.in_columns.intersection(structure.meeting[ends[end]]) == {bar}:
        beams = list(structure.meeting[ends[end]])  # a knee may be read from its column
    beams = [b for b in beams if role_of(plan, b) == "beam" and _is_fixed(plan, b, nodes)]
    near = {role_of(plan, other) for node in ends.values() for other in structure.meeting[node]}
    is_ruled = role_of(plan, bar) or near & {"brace", "v_brace"}
    return source._replace(
        owed=partial(_owed_by_joint, s, analysis, at, beams),
        check_joint=partial(plan.rules.check_joint, is_rigid=bool(beams)) if is_ruled else None,
    )


def _is_fixed(plan: Plan, beam: str, nodes: list[str]) -> bool:
    return not plan.framing.moment_ends(beam).keys().isdisjoint(nodes)


def _owed_by_joint(
    s: Sheet, analysis: Analysis, at: Origin, beams: list[str]
) -> Iterator[PlaceForces]:
    bar, _, end = at.place.partition(".")
    names = ("N", "N_c", "N_t", "V", "M", *KEYS_ACROSS * analysis.problem.layout.is_spatial)
    for name, sign, step in _axial_forces(s, bar):
        axial = {"N": (sign, step), "N_t" if sign > 0 else "N_c": (1, step)}
        yield _set(at, name, names, axial, _owed(s, bar).yielding)
    for beam in beams:
        if (owed := _owed(s, beam)).moment and owed.shear:
            V = analysis.sound[0].solved.diagrams(bar).V[-(end == "end")] if analysis.sound else 1
            shear = {"V": (math.copysign(1, V), owed.shear)} if beam == bar else {}
            for suffix, sign in (("neg", -1), ("pos", 1)):
                bent = {"M": (sign, owed.moment), **shear}
                yield _set(at, f"E_{beam}_{suffix}", names, bent, owed.yielding)


def owed_at_support(s: Sheet, analysis: Analysis, at: Origin) -> Iterator[PlaceForces]:
    """The reaction to each axial force that the joint of a bar owes there, acting alone."""
    structure, node = analysis.structure, at.place
    for bar in structure.meeting[node]:
        away = np.array(structure.direction(bar)) * (1 if structure.bars[bar].start == node else -1)
        for name, sign, step in _axial_forces(s, bar):
            x, y, z = -sign * away
            shares = {"F_y": y, "N_c": max(y, 0), "N_t": max(-y, 0), "F_x": x, "M_z": 0}
            aliases = {}
            if analysis.problem.layout.is_spatial:
                del shares["F_x"], shares["M_z"]
                shares |= footing.turned(structure, node, np.array([x, y, z, 0, 0, 0])) | {"M_y": 0}
                aliases = {"F_x": x, "F_z": z, "M_x": 0, "M_z": 0}
            every = shares | aliases
            found = _set(at, name, tuple(every), {n: (share, step) for n, share in every.items()})
            yield found._replace(values={n: found.values[n] for n in shares if n != "F_y"})


def _owed(s: Sheet, bar: str) -> JointForces:
    return s.published(JointForces, f"{bar}.{PART}") or JointForces()


def _axial_forces(s: Sheet, bar: str) -> Iterator[tuple[str, int, Step]]:
    owed = _owed(s, bar)
    for suffix, sign, step in (("t", 1, owed.tension), ("c", -1, owed.compression)):
        if step:
            yield f"E_{bar}_{suffix}", sign, step


def _set(
    at: Origin, name: str, components: tuple[str, ...], parts: _Parts, yielding: float = 0
) -> PlaceForces:
    """A multiple is rounded up to a whole percentage, which has no decimal mark in any project."""
    values = {each: 0.0 for each in components if each != "N"}
    formulas = {each: "(0 kN*m)" if each[0] in "MT" else "(0 kN)" for each in components}
    for each, (share, step) in parts.items():
        if percent := math.ceil(round(100 * abs(share), 6)):
            factor = "-" * bool(share < 0) + f"{percent} %*" * (percent != 100)
            formulas[each] = f"({factor}{step.key})"
            if each in values:
                values[each] = math.copysign(percent / 100, share) * step.value
    origin = at._replace(combination=name, order="second", is_amplified=True, owed=Duty(yielding))
    return PlaceForces(name, origin, values, formulas, Amplified(), lambda: 1)
