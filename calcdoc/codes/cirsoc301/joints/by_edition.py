"""One call for a rule that each edition words in its own way."""

from collections.abc import Callable
from typing import Concatenate, ParamSpec, TypeVar

from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.sheet import Sheet

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def belongs(rule: Clause[..., object], s: Sheet) -> bool:
    """Whether the sheet's code has this clause."""
    return any(reference.code == s.code for reference in rule.references)


def by_edition(
    *twins: Clause[Arguments, Result],
) -> Callable[Concatenate[Sheet, Arguments], Result]:
    """Runs the one of `twins` that belongs to the sheet's code."""

    def run(s: Sheet, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        return next((twin for twin in twins if belongs(twin, s)), twins[0])(s, *args, **kwargs)

    return run
