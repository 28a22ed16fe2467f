"""The combinations of a beam or a frame: the user's own, or the code's."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from calcdoc.codes.analysis_rules import AnalysisRules
from calcdoc.codes.combining.light_factors import (
    OwnCombinations,
    warn_of_light_service,
    warn_of_light_ultimate,
)
from calcdoc.codes.combining.load_cases import (
    Actions,
    Combination,
    Factors,
    LoadCase,
    LoadFactors,
    Rule,
    WindEdition,
    combine,
)
from calcdoc.codes.combining.variants import note_omissions, with_variants
from calcdoc.codes.site_rules import site_names_editions
from calcdoc.errors import InputError, Location, Problem, Problems, located
from calcdoc.formula.tokens import NAME_PATTERN
from calcdoc.inputs.data import Scalar, where_of
from calcdoc.inputs.model import Reading
from calcdoc.sheet import Sheet
from calcdoc.structures.model.combination_formula import factors_in
from calcdoc.structures.model.inputs import Frame, Loaded
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.rules.load_senses import (
    resultant_of,
    warn_of_senses,
    with_written_opposites,
)
from calcdoc.structures.rules.load_sizes import warn_of_halved_point_loads

ENVELOPES = ("max", "min")
_WIND_FACTORS = {"cirsoc102-2005": 1.5, "cirsoc102-2025": 1.0}
_VARIANT = re.compile(r"(.+)_(a|b|o1|t|\d+)")


class Mass(NamedTuple):
    factors: Factors
    where: Location


@dataclass(frozen=True)
class Combinations:
    cases: tuple[LoadCase, ...]
    ultimate: list[Combination]
    service: list[Combination]
    lasting: Factors  # the quasi-permanent share of each variable case, if the code has one
    mass: Mass | None = None

    def of_kind(self, factors: Factors, *kinds: str | None) -> Factors:
        wanted = {case.name for case in self.cases if case.kind in kinds}
        # A case on a pattern of spans is named after it, with a space.
        return {n: factor for n, factor in factors.items() if n.partition(" ")[0] in wanted}


def combinations_of(
    s: Sheet,
    given: Loaded,
    layout: Layout,
    rules: AnalysisRules,
    wind: WindEdition | None,
    reading: Reading,
) -> Combinations:
    """Gives the user's or the code's combinations. Beside the user's ultimate ones, the code's
    service ones are made only if a limit needs them.
    """
    if not layout.case_names:
        raise InputError("there are no loads", "give 'loads', or leave 'self_weight' on")
    for name in (
        *layout.case_names,
        *(given.combinations or ()),
        *(given.service_combinations or ()),
    ):
        if not re.fullmatch(NAME_PATTERN if name in layout.case_names else r"[^.{}`]+", name):
            hint = "start it with a letter, and use letters, digits and '_'"
            raise InputError(
                f"'{name}' cannot name a load case or a combination", hint, where_of(name)
            )
    if given.combinations and given.factors.model_fields_set - {"service_wind"}:
        cause = "'factors' is for the code's combinations, and these are your own"
        raise InputError(cause, "write the factors in 'combinations'", given.where("factors"))
    has_limits = any(member.service for member in layout.members.values())
    generates_service = not given.service_combinations and (has_limits or not given.combinations)
    generates = generates_service or not given.combinations
    cases = layout.cases(given.cases, need_kinds=generates)
    ultimate = _written(given.combinations or {}, layout, reading)
    service = _written(given.service_combinations or {}, layout, reading)
    actions = Actions(cases, given.factors, wind, site_names_editions(reading), reading)
    s.publish(actions)
    _refuse_halved_crowds(given, layout)
    if generates:
        with located(given.where("loads")):
            ultimate = ultimate or _generated(rules.ultimate(s, actions), cases, layout, "U")
            if generates_service:
                service = _generated(rules.service(s, actions), cases, layout, "ELS")
    taken = {*ENVELOPES, *(case.name for case in cases)}
    for combination in (*ultimate, *service):
        if combination.name in taken:
            cause = f"'{combination.name}' cannot name a combination: the name is in use"
            raise InputError(cause, "give it another name", where_of(combination.name))
        taken.add(combination.name)
    written = {*(given.combinations or ()), *(given.service_combinations or ())}
    _refuse_names_of_variants(written, {each.name for each in (*ultimate, *service)})
    where = given.where("combinations" if given.combinations else "loads")
    varied = with_written_opposites(cases, layout)
    with located(where):
        ultimate = with_variants(s, ultimate, cases if given.combinations else varied)
        service = with_variants(s, service, varied, fluids=False)
    if given.combinations:
        _refuse_light_wind(layout, ultimate, where)
        _remark_on_own(s, cases, ultimate, wind, where)
    _warn_of_light_factors(s, given, layout, rules, actions, ultimate, service)
    note_omissions(
        s, cases, (f for each in ultimate for f in (each.factors, *each.variants)), where
    )
    warn_of_senses(s, layout, cases, ultimate, where)
    warn_of_halved_point_loads(s, given, layout, cases, ultimate)
    if not given.alternate and any(layout.relieved(case) < 1 for case in cases):
        s.note("La sobrecarga actúa entera: no se la alterna por tramos.", "assumption")
    lasting = rules.lasting(s, actions) if has_limits else {}
    if not (isinstance(given, Frame) and given.mass):
        return Combinations(cases, ultimate, service, lasting)
    shape = layout.shape()
    mass = min(  # of the cases of an action, the heaviest
        _written({given.mass: given.mass}, layout, reading),
        key=lambda each: sum(f * resultant_of(shape, n).up for n, f in each.factors.items()),
    )
    return Combinations(cases, ultimate, service, lasting, Mass(mass.factors, given.mass.where))


def _generated(
    rules: Iterable[Rule], cases: Sequence[LoadCase], layout: Layout, prefix: str
) -> list[Combination]:
    """Those that differ only in their numbered case of wind share a number: U3_W1, U3_W2..."""
    winds = {
        name: taken.key
        for taken in layout.taken
        if taken.is_numbered and len(taken.cases) > 1
        for name in taken.cases
    }
    numbers: dict[frozenset[tuple[str, float]], int] = {}
    found = []
    for each in combine(rules, cases, prefix):
        pattern = frozenset((winds.get(case, case), f) for case, f in each.factors.items())
        number = numbers.setdefault(pattern, len(numbers) + 1)
        suffix = "".join(f"_{case}" for case in each.factors if case in winds)
        found.append(each._replace(name=f"{prefix}{number}{suffix}"))
    return found


def _refuse_halved_crowds(given: Loaded, layout: Layout) -> None:
    f_1 = given.factors.f_1
    for item, action in (each.of for taken in layout.taken for each in taken.references):
        if action.is_whole_companion and f_1 and f_1.value < 1:
            cause = f"the live load of '{item}' needs f_1 = 1"
            raise InputError(cause, "remove 'f_1'", given.factors.where("f_1"))


def _refuse_names_of_variants(written: set[Scalar], taken: set[str]) -> None:
    """Refuses a name such as `U1_b`, which a variant of the combination U1 may need."""
    for name in sorted(written):
        base = str(name)
        while variant := _VARIANT.fullmatch(base):
            base = variant[1]
            if base in taken:
                cause = f"'{name}' is kept for a variant of '{base}'"
                raise InputError(cause, "give it another name", where_of(name))


def _written(
    formulas: Mapping[Scalar, Scalar], layout: Layout, reading: Reading
) -> list[Combination]:
    """A key that takes several cases stands for each in turn: U1 becomes U1_W1, U1_W2..."""
    families = {each.key: list(each.cases) for each in layout.taken if len(each.cases) > 1}
    found, problems = [], Problems()
    for name, formula in formulas.items():
        with problems.collecting(), located(formula.where):
            factors = factors_in(formula, [*layout.case_names, *families], reading)
            _refuse_rivals(factors, families)
            for chosen in product(*(families.get(case, [case]) for case in factors)):
                suffix = "".join(f"_{case}" for case in chosen if case not in factors)
                own = dict(zip(chosen, factors.values(), strict=True))
                found.append(Combination(name + suffix if suffix else name, own))
    problems.raise_any()
    return found


def _refuse_rivals(factors: Factors, families: Mapping[str, list[str]]) -> None:
    for key, names in families.items():
        if key in factors and (own := next((name for name in names if name in factors), None)):
            raise InputError(f"'{key}' already stands for '{own}'", "keep one of them")


def _refuse_light_wind(
    layout: Layout, ultimate: Sequence[Combination], where: Location | None
) -> None:
    """The pressures of each edition must reach its load factor."""
    for taken in layout.taken:
        factors = [abs(f) for each in ultimate for n, f in each.factors.items() if n in taken.cases]
        for action in (each.of.action for each in taken.references):
            code = action.code
            if factors and max(factors) < (least := _WIND_FACTORS.get(code, action.load_factor)):
                cause = f"'{taken.key}' is wind of {code}, and never takes its factor of {least}"
                hint = "the wind of 2005 takes 1.5, and that of 2025, 1.0"
                raise InputError(cause, hint * (code in _WIND_FACTORS), where)


def _warn_of_light_factors(
    s: Sheet,
    given: Loaded,
    layout: Layout,
    rules: AnalysisRules,
    actions: Actions,
    ultimate: Sequence[Combination],
    service: Sequence[Combination],
) -> None:
    members = layout.members.values()
    designs = filter(None, (getattr(member.given, "plastic", None) for member in members))
    holds_plastic = any(getattr(design, "load_factor", None) for design in designs)

    def own(combinations: Sequence[Combination], key: str) -> OwnCombinations:
        shape = layout.shape()
        weights = {case.name: -resultant_of(shape, case.name).up for case in actions.cases}
        return OwnCombinations([each.factors for each in combinations], weights, given.where(key))

    if given.combinations:
        due = replace(actions, factors=LoadFactors(plastic=True)) if holds_plastic else actions
        warn_of_light_ultimate(s, rules.ultimate, due, own(ultimate, "combinations"))
    elif holds_plastic and not given.factors.plastic:
        cause = "'load_factor: included', but the combinations lack the 1.12 of plastic design"
        s.warn(
            "Las combinaciones no traen el factor {1.12} del cálculo plástico, que "
            "[[`load_factor`|el proyecto]] da por incluido.",
            Problem(cause, "add 'factors: {plastic: true}'", given.where("loads")),
        )
    if given.service_combinations and any("deflection" in member.service for member in members):
        warn_of_light_service(s, rules.service, actions, own(service, "service_combinations"))


def _remark_on_own(
    s: Sheet,
    cases: Sequence[LoadCase],
    ultimate: Sequence[Combination],
    wind: WindEdition | None,
    where: Location | None,
) -> None:
    s.note(
        "Las combinaciones últimas son las que da el proyecto: no se comprueba que cubran las "
        "del reglamento.",
        "assumption",
    )
    for case in cases:
        factors = [c.factors[case.name] for c in ultimate if case.name in c.factors]
        if (
            factors
            and case.nature == "W"
            and wind == "cirsoc102-2005"
            and s.code.startswith("cirsoc")
            and max(map(abs, factors)) < _WIND_FACTORS["cirsoc102-2005"]
        ):
            s.warn(
                f"El viento `{case.name}` es de CIRSOC 102-2005 y nunca lleva su factor {{1.5}}.",
                Problem(f"'{case.name}' never takes the 1.5 of cirsoc102-2005 wind", "", where),
            )
