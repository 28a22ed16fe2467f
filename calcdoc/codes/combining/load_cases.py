"""Load cases by kind, and the combinations that a code's rules make of them."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Literal, NamedTuple, TypeAlias, cast

from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import where_of
from calcdoc.inputs.fields import Factor, Text
from calcdoc.inputs.model import Model, Reading
from calcdoc.sheet import Column, Sheet
from calcdoc.sheet.records import NO_CITATION, Citation

Kind: TypeAlias = Literal["D", "F", "H", "T", "L", "Lr", "S", "R", "W", "E", "Fa"]
Factors: TypeAlias = dict[str, float]
WindEdition: TypeAlias = Literal["cirsoc102-2005", "cirsoc102-2025"]

KINDS: dict[Kind, str] = {
    "D": "Carga permanente",
    "F": "Fluidos",
    "H": "Peso y empuje del suelo",
    "T": "Temperatura y otras deformaciones impuestas",
    "L": "Sobrecarga",
    "Lr": "Sobrecarga de cubierta",
    "S": "Nieve",
    "R": "Lluvia o hielo",
    "W": "Viento",
    "E": "Sismo",
    "Fa": "Inundación",
}
LIVE = ("L", "Lr")
_NAME = re.compile(r"(L_?r|F_?a|[DFHTLSRWE])(?:[xyXY]?\d*|_\w+)")
# The usual words for the actions whose kind matters in a user's own combinations.
_WORDS: dict[Kind, str] = {
    "E": r"s[ií]sm|seism|(earth)?quake|terremoto|eq(l|[xyz]|\d|\b|_)|e ?[xyz](\b|_|\d|$)",
    "W": r"wind|viento|w(l?[xy]?[-+ _\d]|l?[xy]?$)",
    "F": r"fluid|l[ií]quid|water|agua",
    "D": r"(super ?)?dead|s?dl$|pp$|peso[ _]?propio|(carga[ _]?)?(muerta|perm)",
    "L": r"live|ll$|sobrecarga|(carga[ _]?)?viva",
}
_ALTERNATIVES = ("W", "E")
_Row = frozenset[tuple[str, float]]
_MOST_COMBINATIONS = 20_000


class CaseInput(Model):
    kind: Kind | None = None
    """Default: the start of its name, as in `W1`, `W_left` or `Lr`."""
    exclusive: Text | None = None
    """Cases with the same word here never act together. Default: `W` for wind, `E` for
    earthquake; any other case acts with or without the rest."""
    reversible: bool | None = None
    """Whether it also acts with the opposite sign. Default: only an earthquake does."""
    title: str = ""
    """What the memoria calls it."""
    category: Text | None = None
    """CTE: of a live load, its use, from `A` to `G`; of snow, `low` up to 1000 m of altitude, or
    `high`. Default: that of its action or of the site, or else the most severe."""
    before_finishes: bool = False
    """CTE: a permanent load that acts before the partitions and finishes are built, so that its
    deflection cannot damage them."""


class LoadFactors(Model):
    """Choices within the code's combinations. Each default is the more severe one."""

    f_1: Factor | None = None
    """CIRSOC: on companion live loads. 0.5, or 1 for crowds, garages, cranes, loads above
    5 kN/m² and point loads above 50 kN. Default: 1."""
    f_2: Factor | None = None
    """CIRSOC: on snow with earthquake. 0.2, or 0.7 on roofs that keep their snow. Default: 0.7."""
    low_rise: bool = True
    """CIRSOC: a building with cranes or of up to four storeys, which takes combination 7."""
    service_wind: Factor | None = None
    """CIRSOC: on wind of CIRSOC 102-2025 in service. Default: 0.6 if the project's `site` names
    its `editions`, and otherwise 1."""
    r: Factor | None = None
    """MV-103 and EA-95: on live loads with earthquake. Default: 0.8."""
    exposed: bool = True
    """MV-103 and EA-95: an exposed site, where wind acts with earthquake."""
    lasting_snow: bool = True
    """MV-103 and EA-95: snow lies for more than 30 days, and acts with earthquake."""
    plastic: bool = False
    """MV-103 and EA-95: plastic design, whose factors are 1.12 times greater."""

    def admit(self, *keys: str) -> None:
        for key in sorted(self.model_fields_set - set(keys)):
            hint = f"known: {', '.join(keys)}"
            raise InputError(f"'{key}' is not a factor of this code", hint, self.where(key))


class LoadCase(NamedTuple):
    """A load case. Its `kind` is None only where the user writes every combination."""

    name: str
    kind: Kind | None
    exclusive: str = ""
    title: str = ""
    reversible: bool | None = None
    category: str = ""  # or several, with spaces between them
    before_finishes: bool = False

    @property
    def nature(self) -> Kind | None:
        """Its kind or, if it has none, the one that a name such as `Sismo` or `Wind` tells."""
        told = (kind for kind, words in _WORDS.items() if re.match(words, self.name.casefold()))
        return self.kind or next(told, None)

    @property
    def acts_both_ways(self) -> bool:
        return self.nature == "E" if self.reversible is None else self.reversible

    @property
    def group(self) -> tuple[str, str]:
        """What it shares with the cases that never act with it."""
        return self.exclusive, "" if self.exclusive else self.name


@dataclass(frozen=True)
class Actions:
    """The cases and choices from which a code makes its rules of combination."""

    cases: tuple[LoadCase, ...]
    factors: LoadFactors
    wind: WindEdition | None
    is_from_site: bool = False  # whether the project's site names the edition of its wind
    reading: Reading | None = None  # of the item, for a code that reads the project's site

    def has(self, *kinds: Kind) -> bool:
        return any(case.kind in kinds for case in self.cases)


@dataclass(frozen=True)
class Rule:
    """One of a code's equations: a sum of terms, each a choice among factors by kind.

    A case may also take its kind's `favourable` factor. That is 0, but for D, which stays.
    Where a code's factors depend on more than the kind, `by_case` gives them by name.
    """

    label: str
    citation: Citation
    terms: Sequence[Sequence[Mapping[Kind, float]]]
    favourable: Mapping[Kind, float] = field(default_factory=dict)
    by_case: Mapping[str, float] | None = None

    def combination(self, factors: Factors, name: str = "") -> "Combination":
        on_dead_load = max(choice.get("D", 0) for term in self.terms for choice in term)
        return Combination(name, factors, self.citation, on_dead_load or 1)


class Combination(NamedTuple):
    """`on_dead_load` is its rule's factor on D, even where there is no such case."""

    name: str
    factors: Factors
    citation: Citation = NO_CITATION
    on_dead_load: float = 1
    variants: tuple[Factors, ...] = ()


def load_cases(
    names: Iterable[str], described: Mapping[str, CaseInput], *, need_kinds: bool
) -> tuple[LoadCase, ...]:
    """The cases of these names, as their names and the `cases:` key describe them."""
    names = list(names)
    for name, given in described.items():
        if name not in names:
            raise InputError(f"unknown load case '{name}'", suggest(name, names), given.where())
    cases = []
    for name in names:
        given, match = described.get(name, CaseInput()), _NAME.fullmatch(name)
        kind = given.kind or (cast(Kind, match[1].replace("_", "")) if match else None)
        if kind is None and need_kinds:
            hint = (
                f"start its name with a kind ({', '.join(KINDS)}), as in W1 or L_crane, "
                f"or add 'cases: {{{name}: {{kind: L}}}}'"
            )
            raise InputError(f"unknown load case '{name}'", hint, where_of(name))
        if kind == "D" and given.exclusive:
            raise InputError("a permanent load always acts", "", given.where("exclusive"))
        if kind == "D" and given.reversible:
            raise InputError("a permanent load acts one way", "", given.where("reversible"))
        if given.before_finishes and kind != "D":
            cause = "'before_finishes' is for a permanent load"
            raise InputError(cause, "", given.where("before_finishes"))
        exclusive = given.exclusive or (kind if kind in _ALTERNATIVES else "")
        title = given.title or (KINDS[kind] if kind else "")
        traits = given.reversible, given.category or "", given.before_finishes
        cases.append(LoadCase(str(name), kind, str(exclusive), title, *traits))
    return tuple(cases)


def outcomes(rule: Rule, cases: Sequence[LoadCase]) -> Iterator[Factors]:
    """Every combination that the rule allows: each choice, and each variable action absent."""
    for case in cases if rule.by_case is None else ():
        if (where := where_of(case.category)) or case.before_finishes:
            key = "category" if where else "before_finishes"
            raise InputError(f"this code has no use for the '{key}' of '{case.name}'", "", where)
    by_case = rule.by_case or {}
    for choices in product(*rule.terms):
        by_kind = {kind: factor for choice in choices for kind, factor in choice.items()}
        groups: dict[tuple[str, str], list[Factors]] = {}
        for case in cases:
            if case.kind and (factor := by_case.get(case.name, by_kind.get(case.kind))):
                other = rule.favourable.get(case.kind, factor if case.kind == "D" else 0)
                options = groups.setdefault(case.group, [])
                for option in ({case.name: other} if other else {}, {case.name: factor}):
                    if option not in options:
                        options.append(option)
        if math.prod(map(len, groups.values())) > _MOST_COMBINATIONS:
            hint = "mark those that never act together as 'exclusive', or write 'combinations'"
            raise InputError("these load cases make too many combinations", hint)
        for chosen in product(*groups.values()):
            found = {name: factor for option in chosen for name, factor in option.items()}
            if found:
                yield {case.name: found[case.name] for case in cases if case.name in found}


def combine(rules: Iterable[Rule], cases: Sequence[LoadCase], prefix: str) -> list[Combination]:
    """The rules' combinations, less repeats and those that lie between two others."""
    found: dict[_Row, Combination] = {}
    for rule in rules:
        for factors in outcomes(rule, cases):
            row = frozenset(pair for pair in factors.items() if pair[1])
            found.setdefault(row, rule.combination(factors))
    # Those that differ in one factor alone, by that factor's case and the other factors.
    alike: dict[tuple[str, _Row], list[float]] = {}
    for row in found:
        for name, factor in row:
            rest = row - {(name, factor)}
            alike.setdefault((name, rest), [0] * (rest in found)).append(factor)
    between = {
        rest | {(name, factor)} if factor else rest
        for (name, rest), line in alike.items()
        for factor in sorted(line)[1:-1]
    }
    kept = [entry for row, entry in found.items() if row not in between]
    return [entry._replace(name=f"{prefix}{n}") for n, entry in enumerate(kept, start=1)]


def formula_of(factors: Factors) -> str:
    """The combination in the formula language."""
    signs: dict[float, str] = {1: "", -1: "-"}
    terms = (signs.get(factor, f"{factor:.6g}*") + name for name, factor in factors.items())
    return " + ".join(terms).replace("+ -", "- ")


def tabulate_cases(s: Sheet, cases: Sequence[LoadCase]) -> None:
    def rivals(case: LoadCase) -> str:
        same = [f"`{c.name}`" for c in cases if case.exclusive == c.exclusive != "" and c != case]
        return ", ".join(same) if len(same) < 5 else f"Los otros {len(same)} de su clase"

    columns = [Column("Estado"), Column("Acción")]
    rows = [[f"`{case.name}`", case.title] for case in cases]
    if any(map(rivals, cases)):
        columns.append(Column("No actúa junto con"))
        rows = [[*row, rivals(case)] for row, case in zip(rows, cases, strict=True)]
    s.table("Estados de carga", columns, rows)
