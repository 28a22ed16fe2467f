"""The load cases and the combinations that a frame makes of its earthquake."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from calcdoc.analysis.frames.model import Force, Vector
from calcdoc.analysis.frames.runs import Span
from calcdoc.codes.actions.inertia import Along, Inertial, Resisting, Role
from calcdoc.codes.combining.load_cases import Combination, Factors, LoadCase, Rule, combine
from calcdoc.codes.combining.variants import with_variants
from calcdoc.errors import InputError
from calcdoc.inputs.data import where_of
from calcdoc.sheet import Sheet
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.rules.combining import Combinations
from calcdoc.structures.rules.seismic_inputs import (
    added_weights,
    refuse_unknown_weights,
    review_combinations,
    review_weights,
)
from calcdoc.structures.rules.seismic_system import Framing, Overhang

_DIAGONAL = 0.5**0.5


class Push(NamedTuple):
    """The forces of one direction, with the fluids or without. Each case has its eccentricity."""

    name: str
    words: str
    way: Vector
    along: Along
    is_empty: bool
    cases: Mapping[str, float]


@dataclass(frozen=True)
class Plan:
    """`weights` are the cases that may move, and the `added` ones move and load nothing.
    `amplified` are the combinations with overstrength that every member takes, and `axial` those
    that only columns may need."""

    key: str
    code: str
    rules: Inertial
    framing: Framing
    weights: tuple[LoadCase, ...]
    pushes: tuple[Push, ...]
    overhang: Overhang
    added: tuple[Force, ...]
    amplified: set[str] = field(default_factory=set)
    axial: list[Combination] = field(default_factory=list)
    roles: dict[str, Role | None] = field(default_factory=dict)  # of the bars asked about so far

    @property
    def vertical_cases(self) -> tuple[str, ...]:
        """Those that push the cantilevers down and up."""
        return (f"{self.key}_down", f"{self.key}_up") * bool(self.overhang.bars)

    def system(self, push: Push) -> Resisting:
        return self.rules.systems[push.along]

    def is_amplified(self, combination: Combination) -> bool:
        return combination.name.partition("_")[0] in self.amplified


def planned(
    s: Sheet, layout: Layout, spans: Mapping[str, Span], given: Combinations
) -> tuple[Plan | None, Layout, Combinations]:
    """Puts the earthquake's own cases in the place of the empty one that its key holds."""
    found = [
        (taken, each.of.action, case.load)
        for taken in layout.taken
        for each in taken.references
        for case in each.of.action.cases
        if isinstance(case.load, Inertial)
    ]
    if not found:
        return None, layout, given
    taken, action, rules = found[0]
    key = taken.key
    own = next(case for case in given.cases if case.name == key)
    if len(found) > 1 or layout.loads[key] or not own.acts_both_ways:
        cause = "a frame takes one earthquake, alone in its case and in both senses"
        raise InputError(cause, "it makes each direction by itself", taken.references[0].where())
    others = tuple(case for case in given.cases if case is not own)
    refuse_unknown_weights(others, rules, layout)
    weights = tuple(case for case in others if case.nature in rules.mass)
    framing = Framing(layout, (case.name for case in weights))
    top = max(map(framing.height, layout.nodes))
    heights = (max(framing.levels, default=top), top + max(rules.raised.values(), default=0))
    with s.part("earthquake", "Sismo", code=action.code, isolated=True) as part:
        applies = rules.applies(part, heights, len(framing.levels) or 1, not layout.is_spatial)
    pushes = tuple(_pushes(key, rules, framing, weights, layout.is_spatial)) if applies else ()
    overhang = framing.overhang(spans.values()) if rules.on_cantilevers else Overhang()
    added = tuple(added_weights(layout, taken.references[0]))
    plan = Plan(key, action.code, rules, framing, weights, pushes, overhang, added)
    cases = list(_cases(plan, own))
    for name in {case.name for case in cases} & {case.name for case in others}:
        raise InputError(f"'{name}' is also a case of the earthquake", "rename it", where_of(name))
    if applies:
        review_weights(s, layout, taken.references[0], rules, weights)
        review_combinations(s, taken.references[0], key, rules, weights, given.ultimate)
    loads = {name: own for name, own in layout.loads.items() if name != key}
    layout = replace(
        layout,
        loads=loads | {case.name: () for case in cases},
        taken=tuple(each for each in layout.taken if each is not taken),
    )
    ultimate = [*_expanded(plan, given.ultimate, others, is_ultimate=True), *_special(plan, given)]
    if not ultimate:
        raise InputError("no combination is left, since the earthquake does not act here")
    service = list(_expanded(plan, given.service, others, is_ultimate=False))
    whole = replace(given, cases=(*others, *cases), ultimate=ultimate, service=service)
    return plan if applies else None, layout, whole


def _pushes(
    key: str, rules: Inertial, framing: Framing, weights: tuple[LoadCase, ...], is_spatial: bool
) -> Iterator[Push]:
    ways: list[tuple[str, str, Vector, Along]] = [("_x" * is_spatial, "según x", (1, 0, 0), "x")]
    if is_spatial:
        ways.append(("_z", "según z", (0, 0, 1), "z"))
    if is_spatial and (framing.is_skew or rules.is_also_diagonal):
        weaker = min(rules.systems, key=lambda along: rules.systems[along].reduction)
        ways.append(("_d", "a 45°", (_DIAGONAL, 0, _DIAGONAL), weaker))
        ways.append(("_e", "a 135°", (-_DIAGONAL, 0, _DIAGONAL), weaker))
    fillings = (False, True) if any(case.nature == "F" for case in weights) else (False,)
    for (suffix, words, way, along), is_empty in product(ways, fillings):
        name = key + suffix + ("0" if suffix else "_0") * is_empty
        e = rules.eccentricity * is_spatial
        cases = {f"{name}a": e, f"{name}b": -e} if e else {name: 0.0}
        yield Push(name, words + ", sin fluidos" * is_empty, way, along, is_empty, cases)


def _cases(plan: Plan, own: LoadCase) -> Iterator[LoadCase]:
    for push in plan.pushes:
        for name, e in push.cases.items():
            side = f", con excentricidad {'positiva' if e > 0 else 'negativa'}" * bool(e)
            yield own._replace(name=name, title=f"Sismo {push.words}{side}")
    for name, words in zip(plan.vertical_cases, ("abajo", "arriba"), strict=False):
        yield LoadCase(name, "E", "", f"Sismo vertical en los voladizos, hacia {words}", False)


def _expanded(
    plan: Plan, combinations: list[Combination], cases: tuple[LoadCase, ...], *, is_ultimate: bool
) -> Iterator[Combination]:
    """Each case and sense makes a variant. An ultimate one has the vertical component."""
    for each in combinations:
        found = []
        for factors in (each.factors, *each.variants):
            if plan.key not in factors:
                found.append(factors)
                continue
            for whole in _with_vertical(plan, factors, cases) if is_ultimate else [factors]:
                for sign in (1, -1):
                    turned = whole | {plan.key: sign * whole[plan.key]}
                    found += [f for f in _each_way(plan, turned, plan.pushes) if f not in found]
        if found:
            yield each._replace(factors=found[0], variants=tuple(found[1:]))


def _with_vertical(plan: Plan, factors: Factors, cases: tuple[LoadCase, ...]) -> Iterator[Factors]:
    """It adds to a factor on D above 1, and takes from one below."""
    kinds, size = {case.name: case.nature for case in cases}, abs(factors[plan.key])
    dead = max((f for name, f in factors.items() if kinds.get(name) == "D"), default=1)
    for sign in (1,) * (dead >= 1) + (-1,) * (dead <= 1):
        found = dict(factors)
        for name, factor in factors.items():
            if (kind := kinds.get(name)) in ("D", "F"):
                found[name] = round(factor + sign * size * plan.rules.vertical, 6)
            elif kind and sign > 0:
                found[name] = max(factor, plan.rules.mass.get(kind, factor))
        yield found | dict.fromkeys(plan.vertical_cases[:1] if sign > 0 else (), size)


def _each_way(plan: Plan, factors: Factors, pushes: tuple[Push, ...]) -> Iterator[Factors]:
    fluids = [case.name for case in plan.weights if case.nature == "F"]
    is_empty = bool(fluids) and factors.keys().isdisjoint(fluids)
    rest = {name: factor for name, factor in factors.items() if name != plan.key}
    for push in (push for push in pushes if push.is_empty == is_empty):
        yield from (rest | {name: factors[plan.key]} for name in push.cases)


def _special(plan: Plan, given: Combinations) -> Iterator[Combination]:
    """Those with overstrength, and the one that lifts the cantilevers."""
    cases = [case._replace(kind=case.nature) for case in given.cases]
    cases = [case for case in cases if case.kind != "E" or case.name == plan.key]
    special = plan.rules.special
    rules = [Rule("", citation, [[{**by_kind, "E": 1}]]) for by_kind, citation in special]
    found = [each for each in combine(rules, cases, "") if plan.key in each.factors]
    for number, each in enumerate(with_variants(Sheet(), found, cases), start=1):
        for_all: list[Factors] = []
        for factors, push in product((each.factors, *each.variants), plan.pushes):
            if (system := plan.system(push)).overstrength:
                grown = factors | {plan.key: system.overstrength * factors[plan.key]}
                for own in _each_way(plan, grown, (push,)):
                    if system.amplifies_members:
                        for_all.append(own)
                    else:
                        plan.axial.append(Combination(f"UC{len(plan.axial) + 1}", own))
        if for_all:
            plan.amplified.add(name := f"UO{number}")
            yield each._replace(name=name, factors=for_all[0], variants=tuple(for_all[1:]))
    for name in plan.vertical_cases[1:]:
        by_kind, citation = special[-1]
        dead = {case.name: by_kind["D"] for case in cases if case.kind == "D"}
        yield Combination("UV", dead | {name: 1}, citation._replace(section="6.3", equation=""))
