"""Finds codes, their checks and their rules for analysis. Only what a project uses is imported.

A code registers once, in the entry-point group `calcdoc.codes`, and names the rest itself. Another
package adds a check to it in `calcdoc.checks`, as `<code>.<check>`, or rules in `calcdoc.analysis`.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pkgutil import resolve_name
from typing import Any, Generic, NamedTuple, Self, TypeVar, cast

from calcdoc.codes.analysis_rules import ActionRules, AnalysisRules
from calcdoc.codes.axes import X_STRONG, SectionAxes
from calcdoc.codes.forces.first_order import amplified_readings
from calcdoc.codes.forces.nominal import warn_of_nominal_forces
from calcdoc.codes.forces.origin import referenced_in
from calcdoc.codes.required_contents import RequiredContents
from calcdoc.codes.rivals import Rival, weigh_all
from calcdoc.codes.site_rules import SiteRules
from calcdoc.codes.unused_keys import KeyAudit
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.data import Keys
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.systems import SI, UnitSystem
from calcdoc.sheet import Clause, Reference, Sheet
from calcdoc.sheet.verdicts import has_checks, verdict_of

Inputs = TypeVar("Inputs", bound=Model)
Found = TypeVar("Found")


@dataclass(frozen=True)
class Code:
    """A design code. Its texts are in Spanish, and `notes` go once in any memoria that uses it.

    A check or the rules for analysis may be given as "module:NAME", to be imported when needed.
    `companions` are the ids of the codes that go with it, such as those of actions, whose checks
    an item may name without a `code`. Of those that have an `edition`, the site chooses one.
    `site` says how a project's `site` is read and reviewed, also as "module:NAME".
    """

    id: str
    name: str
    title: str
    units: UnitSystem = SI
    references: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    contents: RequiredContents | None = None
    country: str = ""  # whose wording the templates take, such as "ES"
    checks: Mapping[str, "CheckType[Any] | str"] = field(default_factory=dict, hash=False)
    analysis: AnalysisRules | str | None = None
    companions: tuple[str, ...] = ()
    edition: str = ""
    site: "SiteRules[Any] | str | None" = None
    actions: ActionRules | str | None = None  # for the steel codes that it is a companion of
    axes: SectionAxes = field(default=X_STRONG, compare=False)
    wording: str = ""  # a further file of the templates' words, after that of the country
    # The code's own words for those of a structure's report, in lower case.
    terms: Mapping[str, str] = field(default_factory=dict, hash=False)
    # The checks that other codes have and this one lacks, each with what to do instead.
    not_covered: Mapping[str, str] = field(default_factory=dict, hash=False)
    books: tuple[str, ...] = ()  # how the citations start that are of a book, and not of the code


class Surroundings(NamedTuple):
    """What an item's keys are completed with: its sheet, how they are read, and the wind code."""

    sheet: Sheet
    reading: Reading
    wind: str | None

    def read(self, model: type[Inputs], keys: Keys) -> Inputs:
        """Reads the keys that the model has, for a trial: it raises no doubts."""
        own = Keys((pair for pair in keys.items() if pair[0] in model.model_fields), keys.where)
        return validate(model, own, replace(self.reading, doubts=[]))


@dataclass(frozen=True)
class CheckType(Generic[Inputs]):
    """What `check: name` does.

    `title` is the Spanish name of such an element. `summary` and `not_covered` are English, for
    the reference. `example` is the YAML of a working item's inputs. `rivals` gives the other
    readings of inputs that disagree, such as a typed factor and the one that can be worked out.
    `complete` settles the keys that come from other items or are chosen, once for all readings.
    `regimes` takes arrays of forces by key, and flags the sets on each side of a jump in its rules.
    """

    title: str
    summary: str
    inputs: type[Inputs]
    run: Callable[[Sheet, Inputs], None]
    example: str
    clauses: tuple[Clause[..., object], ...] = ()
    not_covered: tuple[str, ...] = ()
    verifies: bool = True  # False if it only works out values, such as a load
    rivals: Callable[[Inputs], Iterable[Rival[Inputs]]] = lambda inputs: ()
    complete: Callable[[Keys, Surroundings], Keys] = lambda keys, surroundings: keys
    regimes: Callable[[Sheet, Inputs, Mapping[str, Any]], list[Any]] = lambda s, inputs, forces: []

    def apply(self, s: Sheet, inputs: Inputs) -> None:
        """Runs the check, and then weighs each rival reading of its inputs."""
        start = len(s.printed)
        self.run(s, inputs)
        if self.verifies:
            warn_of_nominal_forces(s, inputs)
        if rivals := [*self.rivals(inputs), *amplified_readings(s, inputs)]:
            own = verdict_of(s.printed[start:])
            rivals = [each.in_axes(axes_of(s.code)) for each in rivals]
            weigh_all(s, own, inputs, rivals, self.run, getattr(inputs, "justification", None))
        if sets := list(referenced_in(inputs)):
            from calcdoc.codes.forces.accounting import account_for_references  # slow to import

            account_for_references(
                s, inputs, sets, lambda: verdict_of(s.printed[start:]), self.run, axes_of(s.code)
            )

    def also_weighing(self, more: Callable[[Inputs], Iterable[Rival[Inputs]]]) -> Self:
        """The same check, with the rival readings that the source of its forces knows of."""
        return replace(self, rivals=lambda inputs: (*self.rivals(inputs), *more(inputs)))

    def apply_and_audit(
        self, s: Sheet, keys: Keys, inputs: Inputs, reading: Reading, written: Iterable[str]
    ) -> None:
        """As `apply`, and tells the reading which of the `written` keys it had no use for."""
        start = len(s.printed)
        self.apply(s, inputs)
        KeyAudit(s, keys, inputs, s.printed[start:], self.apply, reading).account_for(written)

    def refuse_silence(self, s: Sheet) -> None:
        """An element of which nothing was checked has not passed."""
        if self.verifies and not has_checks(s.printed):
            s.unverified(self.title, "Con estos datos no hay ningún estado límite que comprobar.")

    def references(self, code: str) -> list[tuple[Reference, str]]:
        """The code's clauses that the check applies, each with its summary."""
        found: dict[str, tuple[Reference, str]] = {}
        for clause in self.clauses:
            for reference in clause.references:
                if reference.code == code:
                    first, earlier = found.get(reference.id, (reference, ""))
                    found[reference.id] = (first, f"{earlier} {clause.summary}".strip())
        return list(found.values())


def code_ids() -> list[str]:
    return sorted(_registered("calcdoc.codes"))


def find_code(name: str) -> Code:
    """The code of that id, in any letter case and with or without spaces and hyphens."""
    for code_id, entry in _registered("calcdoc.codes").items():
        if _folded(code_id) == _folded(name):
            code: Code = entry.load()
            return code
    raise InputError(f"unknown code '{name}'", f"use one of {', '.join(code_ids())}")


@cache
def axes_of(code: str) -> SectionAxes:
    """Those of the code with that id, or the usual ones where there is no code."""
    return find_code(code).axes if code else X_STRONG


def check_names(code: str) -> list[str]:
    return sorted(_checks_of(code))


def find_check(code: str, name: str) -> tuple[str, CheckType[Any]]:
    """The check's own name, and the check."""
    for known in check_names(code):
        if _folded(known) == _folded(name):
            return known, _loaded(_checks_of(code)[known])
    refuse_not_covered(code, name)
    others = [other for other in code_ids() if name in check_names(other)]
    hint = f"it belongs to {', '.join(others)}" if others else suggest(name, check_names(code))
    raise InputError(f"{code} has no check named '{name}'", hint or "see 'calcdoc checks'")


def refuse_not_covered(code: str, name: str) -> None:
    for known, instead in find_code(code).not_covered.items():
        if _folded(known) == _folded(name):
            raise InputError(f"'{known}' is not covered under {code}", instead)


def code_with_check(code: Code, name: str, edition: str) -> Code:
    """Gives the code itself or, if it has no such check, the companion that has it."""

    def has_it(each: Code) -> bool:
        return _folded(name) in map(_folded, check_names(each.id))

    found = [] if has_it(code) else list(filter(has_it, map(find_code, code.companions)))
    if chosen := next((each for each in found if each.edition in ("", edition)), None):
        return chosen
    if found:
        hint = f"give the project's 'site' its 'editions': {' or '.join(c.edition for c in found)}"
        raise InputError(f"'{name}' depends on the edition of its code", hint)
    return code


def find_analysis_rules(code: str) -> AnalysisRules | None:
    found = find_code(code).analysis or _registered("calcdoc.analysis").get(code)
    return _loaded(found) if found else None


def find_site_rules(code: Code) -> SiteRules[Any] | None:
    """Gives the code's own, or else those of the first companion that has any."""
    found = code.site or next(filter(None, (find_code(c).site for c in code.companions)), None)
    return _loaded(found) if found else None


def find_action_rules(code: Code) -> tuple[str, ActionRules] | None:
    """Those of the first companion that has some, with its id."""
    companions = map(find_code, code.companions)
    return next(((each.id, _loaded(each.actions)) for each in companions if each.actions), None)


@cache
def _checks_of(code: str) -> dict[str, CheckType[Any] | EntryPoint | str]:
    added = {
        name.removeprefix(f"{code}."): entry
        for name, entry in _registered("calcdoc.checks").items()
        if name.rpartition(".")[0] == code
    }
    return {**added, **find_code(code).checks}


def _loaded(found: Found | EntryPoint | str) -> Found:
    if isinstance(found, EntryPoint):
        return cast(Found, found.load())
    return cast(Found, resolve_name(found)) if isinstance(found, str) else found


@cache
def _registered(group: str) -> dict[str, EntryPoint]:
    return {entry.name: entry for entry in entry_points(group=group)}


def _folded(name: str) -> str:
    return re.sub(r"[\s_:/‐‑–—−-]", "", name.casefold())
