"""The tables that stand for the limit states, combinations and elements that are not worked out."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import replace
from heapq import nlargest
from itertools import takewhile

from calcdoc.quantities.units import Amount
from calcdoc.render.outline.chain import read_by
from calcdoc.render.outline.names import named_combinations
from calcdoc.render.outline.nodes import SymbolName, Unbroken
from calcdoc.render.outline.scopes import Scope, rank
from calcdoc.render.words import Words
from calcdoc.sheet import records
from calcdoc.sheet.printing import printed_comparison
from calcdoc.sheet.records import Check, Column, Entry, Note, Part, Status, Step, Table, entries_of
from calcdoc.sheet.verdicts import severity, verdict_of

_FEW_COMBINATIONS = 8
_MOST_COMBINATIONS = 16
_SHORT_CITATION = 18  # characters
_MOST_INPUT_COLUMNS = 6


def of_scope(scope: Scope, words: Words, is_condensed: bool) -> list[Entry]:
    """Nothing, if every check is worked out."""
    if scope.worked.issuperset(scope.checks):
        return []
    tables = (
        [_combination_table(scope.combinations, words)]
        if _lists_combinations(scope, is_condensed)
        else []
    )
    count = len(scope.combinations)
    caption = words["worst_of"].format(count=count) if count > 1 else words["checks"]
    return [*tables, *limit_states(scope.checks, words, scope.worked, caption)]


def left_out(scope: Scope, words: Words, is_condensed: bool) -> list[Entry]:
    is_left_out = scope.closed and not _lists_combinations(scope, is_condensed)
    return [_combination_table(scope.combinations, words)] if is_left_out else []


def _lists_combinations(scope: Scope, is_condensed: bool) -> bool:
    """Their table is printed if one does not pass, or if they are a few that were typed."""
    if not scope.closed:
        return False
    if any(check.status is not Status.PASS and check.combination for check in scope.checks):
        return True
    first = scope.combinations[0]
    typed = [step for step in _opening_values(first).values() if step.working.where]
    read = (operand.key.split(".") for step in typed for operand in read_by(step))
    are_few = len(scope.combinations) <= (_FEW_COMBINATIONS if is_condensed else _MOST_COMBINATIONS)
    return bool(typed) and are_few and not any(first.name in path for path in read)


def of_lesser(elements: Sequence[Part], words: Words) -> list[Entry]:
    """For each section, its limit states where they are worst, and what they take for granted."""
    entries: list[Entry] = []
    for subject in dict.fromkeys(part.subject for part in elements):
        alike = [part for part in elements if part.subject == subject]
        checks = [
            replace(check, combination=", ".join(filter(None, (part.name, check.combination))))
            for part in alike
            for check in entries_of(Check, part.entries)
        ]
        caption = words["lesser"] + f": {subject}" * bool(subject)
        entries += [*limit_states(checks, words, (), caption), *provisos(records.flatten(alike))]
    return entries


def gist(entry: Entry) -> Hashable:
    """What a note or a default says, whatever the combination. A remark or a result has none."""
    if type(entry) is Note and entry.kind != "remark":
        return entry.kind, entry.text
    if type(entry) is Step and entry.assumed:
        return entry.name, entry.description, entry.working.formula or entry.amount
    return None


def provisos(entries: Iterable[Entry], said: Collection[Hashable] = ()) -> list[Entry]:
    """The defaults, assumptions, departures and warnings that were not `said`, each once."""
    found: dict[Hashable, Entry] = {}
    for entry in entries:
        if (key := gist(entry)) and key not in said:
            found.setdefault(key, entry)
    return sorted(found.values(), key=lambda entry: entry.kind if isinstance(entry, Note) else "")


def limit_states(
    checks: Iterable[Check], words: Words, worked: Collection[Check] = (), caption: str = ""
) -> list[Entry]:
    """Each limit state where it is worst, then the verdicts that need their reason told."""
    states: dict[tuple[str, Status | None], Check] = {}
    explained: dict[tuple[object, ...], list[Check]] = {}
    for check in checks:
        if check.reason and check not in worked:
            explained.setdefault((check.name, check.status, check.reason), []).append(check)
        if check.comparison:
            # An unverified result must not stand in for the greatest ratio, nor be lost behind it.
            state = (check.name, check.status if check.status is Status.UNVERIFIED else None)
            states[state] = max(states.get(state, check), check, key=severity)
    told = [
        replace(same[0], combination=", ".join(named_combinations(same, words)))
        for same in explained.values()
    ]
    return [_state_table(list(states.values()), words, caption), *told] if states else [*told]


def _state_table(checks: list[Check], words: Words, caption: str) -> Table:
    named = int(any(check.combination for check in checks))
    titles = ("check", "clause", *["combination"] * named, "demand", "capacity", "ratio")
    rows: list[tuple[records.Cell, ...]] = []
    for check in checks:
        combination = (check.combination,) if named else ()
        section = check.citation.section
        cited = Unbroken(section) if len(section) <= _SHORT_CITATION else section
        rows.append((check.name, cited, *combination, *_sides(check), check))
    caption = caption or words["limit_states" if named else "checks"]
    return Table(caption, tuple(Column(words[title]) for title in titles), tuple(rows))


def _sides(check: Check) -> tuple[Amount, Amount]:
    assert check.comparison is not None
    left, _, right = printed_comparison(check.comparison)
    sides = (left.result.amount, right.result.amount)
    return sides if check.comparison.operator.startswith("<") else (sides[1], sides[0])


def _worth_listing(combinations: list[Part], failing: list[Part]) -> list[Part]:
    """Of many: the worst few, and the worst of those that do not pass."""
    if len(combinations) <= _MOST_COMBINATIONS:
        return combinations
    ranks = {part: rank(part.entries) for part in combinations}
    listed = {
        *nlargest(_FEW_COMBINATIONS, combinations, key=ranks.__getitem__),
        *nlargest(_MOST_COMBINATIONS, failing, key=ranks.__getitem__),
    }
    return [part for part in combinations if part in listed]


def _combination_table(every: list[Part], words: Words) -> Table:
    failing = [part for part in every if verdict_of(part.entries).status is not Status.PASS]
    combinations = _worth_listing(every, failing)
    inputs = [_opening_values(part) for part in combinations]
    units = {name: step.amount.unit for steps in inputs for name, step in steps.items()}
    names = list(units) if len(units) <= _MOST_INPUT_COLUMNS else []
    rows: list[tuple[records.Cell, ...]] = []
    for part, steps in zip(combinations, inputs, strict=True):
        verdict = verdict_of(part.entries)
        check = verdict.deciding
        values = (steps[name].amount.to(units[name]) if name in steps else None for name in names)
        rows.append((part.name, *values, check.name, check))
    columns = (
        Column(words["combination"]),
        *(Column(SymbolName(name), units[name]) for name in names),
        Column(words["governing"]),
        Column(words["ratio"]),
    )
    caption = words["by_combination" if combinations == every else "worst_combinations"]
    if not set(failing).issubset(combinations):
        caption += words["not_passing"].format(len(failing))
    return Table(caption.format(count=len(every)), columns, tuple(rows))


def _opening_values(part: Part) -> dict[str, Step]:
    """The forces: what a combination is given before it works anything out."""
    entries = (entry for entry in part.entries if not isinstance(entry, Note | records.Figure))
    first = next(entries, None)
    opening = [first, *takewhile(lambda entry: isinstance(entry, Step), entries)]
    return {
        step.name: step
        for step in opening
        if isinstance(step, Step) and (step.working.where or not step.working.formula)
    }
