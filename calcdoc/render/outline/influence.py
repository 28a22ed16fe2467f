"""Which of the values that a line reads hardly move its result."""

from collections.abc import Iterator

from calcdoc.errors import InputError
from calcdoc.formula.evaluate import evaluate
from calcdoc.sheet.records import Check, Entry, Step, Working

_NUDGE = 0.02  # of an operand
_SLIGHT = 0.3  # the share of that change which reaches the result


def weighty(entry: Entry) -> set[Step]:
    """The operands that decide the result of a step, or either side of a check.

    A strength that a min passes over is not among them, nor is a small term of a sum, nor what only
    a condition reads.
    """
    if isinstance(entry, Step):
        return set(_weighty(entry.working))
    if isinstance(entry, Check) and entry.comparison:
        return {*_weighty(entry.comparison.left), *_weighty(entry.comparison.right)}
    return set()


def _weighty(working: Working) -> Iterator[Step]:
    """If the formula cannot be tried again with other values, all its operands count."""
    tree, operands = working.worked, working.operands
    values = {name: step.amount.quantity for name, step in operands.items()}
    for name, step in operands.items():
        if tree is None or working.stated_in or not step.working.operands:
            yield step
            continue
        nudged = (values[name]._replace(value=step.value * (1 + way * _NUDGE)) for way in (1, -1))
        try:
            moved = max(
                abs(evaluate(tree, values | {name: n}).value - working.value) for n in nudged
            )
        except (InputError, KeyError):
            yield step
            continue
        if moved > _SLIGHT * _NUDGE * abs(working.value):
            yield step
