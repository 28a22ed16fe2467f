"""The ratio and status of one check, and of many together."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.formula.evaluate import compare
from calcdoc.formula.tree import Name
from calcdoc.sheet import records
from calcdoc.sheet.advice import with_advice
from calcdoc.sheet.records import NO_CITATION, Check, Citation, Comparison, Entry, Phrase, Status

_SEVERITY = {Status.PASS: 0, Status.UNVERIFIED: 1, Status.FAIL: 2}
_BY_SIGN_ALONE = with_advice(
    "Cumple solo por ser negativo.[[ Si lo que importa es su valor absoluto, use `abs(...)`.]]"
)


class Verdict(NamedTuple):
    """`governing` is the check with the greatest ratio, detailing limits apart."""

    status: Status
    ratio: float | None
    governing: Check | None
    checks: tuple[Check, ...]

    @property
    def deciding(self) -> Check:
        """The check that keeps it from passing or, if it passes, the governing one."""
        if self.governing and self.governing.status is self.status:
            return self.governing
        return max(self.checks, key=severity)


def judge(comparison: Comparison) -> tuple[Status, float | None, Phrase]:
    demand, capacity = comparison.left.amount.quantity, comparison.right.amount.quantity
    if comparison.operator.startswith(">"):
        demand, capacity = capacity, demand
    ratio = demand.value / capacity.value if capacity.value > 0 else math.inf
    if not comparison.holds:
        return Status.FAIL, ratio if math.isfinite(ratio) else None, ()
    if demand.value < 0 and not compare("<=", demand._replace(value=-demand.value), capacity):
        return Status.UNVERIFIED, ratio if math.isfinite(ratio) else None, _BY_SIGN_ALONE
    return Status.PASS, min(ratio, 1.0) if demand.value else 0.0, ()


def verdict_of(entries: Iterable[Entry]) -> Verdict:
    checks = tuple(records.entries_of(Check, entries))
    sized = (check for check in checks if check.ratio is not None or check.status is Status.FAIL)
    rated = [check for check in sized if check.kind != "detailing"]
    governing = max(rated, key=utilisation, default=None)
    status = worst({check.status for check in checks})
    return Verdict(status, governing.ratio if governing else None, governing, checks)


def has_checks(entries: Iterable[Entry]) -> bool:
    return any(
        type(entry) is Check or (type(entry) is records.Part and has_checks(entry.entries))
        for entry in entries
    )


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_SEVERITY.__getitem__, default=Status.PASS)


def utilisation(check: Check) -> float:
    """The ratio for ordering checks: one that failed without a ratio is above all."""
    if check.ratio is None:
        return math.inf if check.status is Status.FAIL else -math.inf
    return check.ratio


def severity(check: Check) -> tuple[int, float]:
    """Orders checks from the mildest pass to the worst failure."""
    return _SEVERITY[check.status], utilisation(check)


def capacity_citation(comparison: Comparison) -> Citation:
    """That of the step which is the capacity."""
    capacity = comparison.right if comparison.operator.startswith("<") else comparison.left
    if not isinstance(capacity.formula, Name):
        return NO_CITATION
    return capacity.operands[capacity.formula.name].citation
