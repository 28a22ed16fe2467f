"""Compares a project's site and live loads with the load cases that its structures combine."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TypeVar

from calcdoc.codes.actions.action import Action
from calcdoc.codes.combining.load_cases import Actions
from calcdoc.codes.registry import find_site_rules
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.model import validate
from calcdoc.project.calculation import Item
from calcdoc.project.run import Run

Fact = TypeVar("Fact")


def review_actions(items: Sequence[Item], run: Run) -> Iterator[Problem]:
    """Gives warnings. A site that cannot be read is an error, even if no item takes it."""
    combined = [actions for _, actions in _published(Actions, items, run)]
    yield from _review_site(items, combined, run)
    whole = [name for name, action in _published(Action, items, run) if action.is_whole_companion]
    for each in combined if whole else ():
        if each.has("L") and each.factors.f_1 and each.factors.f_1.value < 1:
            cause = f"'f_1' is less than 1, and the live load of '{whole[0]}' needs 1"
            hint = "remove 'f_1', unless this item carries none of that load"
            yield Problem(cause, hint, each.factors.where("f_1"))


def _published(kind: type[Fact], items: Sequence[Item], run: Run) -> Iterator[tuple[str, Fact]]:
    for item in items:
        with suppress(InputError):  # its id is also the name of a value
            if fact := run.names.published(kind, item.id):
                yield item.id, fact


def _review_site(items: Sequence[Item], combined: list[Actions], run: Run) -> Iterator[Problem]:
    if not (keys := run.settings.site):
        return
    if not (rules := next(filter(None, map(find_site_rules, run.codes.values())), None)):
        return
    site = validate(rules.model, keys, run.reading(run.settings.dialect))
    kinds = {case.nature for each in combined for case in each.cases}
    for kind, reason in rules.actions(site).items() if combined else ():
        if kind not in kinds:
            cause = f"the site {reason}, and no structure has a load case of kind {kind}"
            yield Problem(cause, "add it, or say in the memoria why it does not govern", keys.where)
