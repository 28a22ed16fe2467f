"""What an earthquake asks of each member of the system that resists it."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from calcdoc.codes.actions.inertia import JointForces, Resister, Role
from calcdoc.codes.forces.places import typed_buckling_length
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.quantities.dimensions import FORCE, LENGTH, NUMBER
from calcdoc.sheet import Sheet
from calcdoc.structures.model.composites import Built
from calcdoc.structures.model.members import computed
from calcdoc.structures.rules.force_sets import Adjust, ForceSet, as_they_are
from calcdoc.structures.rules.seismic_plan import Plan
from calcdoc.structures.rules.states import Analysis

# Runs the member's check on a sheet, with other sets of forces.
Trial: TypeAlias = Callable[[Sheet, Adjust], None]
PART = "seismic"
_IN_ITS_PLANE = 0.5


def role_of(plan: Plan, bar: str) -> Role | None:
    if bar not in plan.roles:
        plan.roles[bar] = _role(plan, bar)
    return plan.roles[bar]


def _role(plan: Plan, bar: str) -> Role | None:
    framing = plan.framing
    systems = [(plan.system(p), abs(framing.plan_way(bar) @ p.way)) for p in plan.pushes]
    own = [system for system, share in systems if share > _IN_ITS_PLANE]
    if bar in framing.in_columns:
        return "column" if any(system.overstrength for system, _ in systems) else None
    if bar in framing.braces and any(system.has_braces for system in own):
        return "v_brace" if framing.is_in_a_v(bar) else "brace"
    is_framed = any(system.has_moment_joints for system in own)
    return "beam" if is_framed and framing.moment_ends(bar) else None


def check_resister(
    s: Sheet, name: str, analysis: Analysis, section: GivenSection, trial: Trial
) -> Adjust:
    """Applies the earthquake's code, and gives what to do with the member's sets of forces."""
    plan, member = analysis.problem.earthquake, analysis.problem.layout.members[name]
    if not (plan and member.is_checked and member.given.steel and (role := role_of(plan, name))):
        return as_they_are
    adjust: Adjust = as_they_are
    with s.part(PART, "Requisitos sismorresistentes", code=plan.code, isolated=True) as part:
        own, owed = Resister(role, section, member.given.steel, len(plan.framing.levels)), None
        if role != "column" or any(plan.system(p).has_moment_joints for p in plan.pushes):
            own = _by_its_chords(_measured(part, plan, analysis, name, own), member.built)
            owed = plan.rules.check_member(part, own)
        if role == "column" and plan.axial and analysis.sound:
            trial(alone := s.scratch(sees="items"), _most_compressed)
            checks = (c for c in alone.verdict.checks if c.combination and c.kind == "strength")
            if plan.rules.needs_overstrength(part, max((c.ratio or 0 for c in checks), default=0)):
                owed = _enter_overstrength(part, plan, analysis, name)
                adjust = partial(_with_axial_sets, owed)
        if owed:
            part.publish(owed)
        if not part.printed:
            part.discard()
    return adjust


def _by_its_chords(own: Resister, built: Built | None) -> Resister:
    """√(A·I) is the plastic modulus of equal chords with no depth, and more than any other's."""
    if not built:
        return own
    area, inertia = (own.section.section.properties[name] for name in ("A", "I_x"))
    whole = {"A": area, "Z_x": math.sqrt(area * inertia)}
    return own._replace(section=GivenSection(built.bar.chord), whole=whole)


def _measured(s: Sheet, plan: Plan, analysis: Analysis, name: str, own: Resister) -> Resister:
    if own.role == "v_brace":
        length, known = analysis.problem.spans[name].length, own.section.section.properties
        member = analysis.problem.layout.members[name]
        given = member.given.model_copy(update={"length": computed(length, s.unit(LENGTH))})
        lengths = {axis: typed_buckling_length(given, axis) or length for axis in "xy"}
        ratios = [lengths[axis] / math.sqrt(known[f"I_{axis}"] / known["A"]) for axis in "xy"]
        if member.built:
            links = max(member.built.bar.shear_slenderness.values(), default=0)
            ratios.append(math.hypot(max(ratios), links))
        else:
            ratios.append(min(lengths.values()) / known["r_min"])
        return own._replace(slenderness=computed(max(ratios), s.unit(NUMBER)))
    if own.role != "beam":
        return own
    by_kind, ends = plan.rules.special[0][0], plan.framing.moment_ends(name)
    gravity: dict[object, float] = {}
    for case in plan.weights:
        V = analysis.case(case.name).solved.diagrams(name).V
        shears = zip(analysis.structure.bars[name].ends, (V[0], V[-1]), strict=True)
        size = by_kind.get(case.nature or "W", 0) * max(abs(v) for n, v in shears if n in ends)
        gravity[case.group] = max(size, gravity.get(case.group, 0))
    span, shear = min(ends.values()), sum(gravity.values())
    return own._replace(span=computed(span, s.unit(LENGTH)), shear=computed(shear, s.unit(FORCE)))


def _axial(found: ForceSet) -> ForceSet:
    about_y = None if found.about_y is None else 0 * found.about_y
    return replace(found, V=0, M=0 * found.M, M_y=0, V_x=0, T=0, about_y=about_y)


def _most_compressed(sets: list[ForceSet]) -> list[ForceSet]:
    worst = min(sets, key=lambda each: each.N)
    return [_axial(replace(worst, N=min(worst.N, 0)))]


def _enter_overstrength(s: Sheet, plan: Plan, analysis: Analysis, bar: str) -> JointForces:
    """The greatest compression and tension under the combinations with overstrength."""
    found = [float(N) for each in plan.axial for N in analysis.first_order(each.factors).axial(bar)]
    extremes = (
        ("compression", "P_uo", -min(found), "Mayor compresión"),
        ("tension", "T_uo", max(found), "Mayor tracción"),
    )
    source = "Primer orden, con Ω_0·E_H"
    steps = {
        key: s.given(name, N, FORCE, f"{words} con sobrerresistencia", source=source)
        for key, name, N, words in extremes
        if N > 0
    }
    return JointForces(tension=steps.get("tension"), compression=steps.get("compression"))


def _with_axial_sets(owed: JointForces, sets: list[ForceSet]) -> list[ForceSet]:
    like = _most_compressed(sets)[0]
    extremes = (("Omega_c", owed.compression, -1), ("Omega_t", owed.tension, 1))
    return [*sets, *(replace(like, name=n, N=sign * N.value) for n, N, sign in extremes if N)]
