"""Where a number comes from: the tree of steps behind it."""

import re
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.errors import InputError, Location
from calcdoc.formula.tokens import NAME_PATTERN
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.language import translated
from calcdoc.project.calculation import Calculation, Prose
from calcdoc.project.loading import Project, WrittenItem
from calcdoc.project.runner import calculate
from calcdoc.quantities.numbers import BUILT_IN, ratio_reading, significant
from calcdoc.render.plain_lines import comparison_line, phrase_line, step_line
from calcdoc.render.rows_read import rows_line
from calcdoc.sheet.records import Check, Status, Step, Working, flatten

_ASKED = Location("", 0)
_DEEPEST_INDENT = 60  # characters; a longer chain goes on at this depth


def look_up(project: Project, name: str) -> tuple[Calculation, Step | Check]:
    """The step that `id.name` reads in a formula or, for an id alone, its governing check."""
    if "." not in name:
        calculation = calculate(project)
        return calculation, _governing(calculation, name)
    if not re.fullmatch(rf"{NAME_PATTERN}(?:\.{NAME_PATTERN})+", name):
        calculation = calculate(project)  # no formula reads an id or a combination such as V-1
        entries = flatten(entry for item in calculation.items for entry in item.entries)
        if step := next((e for e in entries if isinstance(e, Step) and e.key == name), None):
            return calculation, step
        raise InputError(f"'{name}' is not the name of a value", "write ID.NAME")
    # Asked as a text would ask, since a frame's results are made only when something reads them.
    question = WrittenItem(Keys([("text", Scalar(f"{{{{ {name} }}}}", _ASKED))], _ASKED), BUILT_IN)
    try:
        calculation = calculate(replace(project, items=(*project.items, question)))
    except InputError as error:
        own = [p for p in error.problems if p.where and p.where.file != _ASKED.file]
        raise InputError.of(own or [replace(p, where=None) for p in error.problems]) from None
    answer = calculation.blocks[-1]
    assert isinstance(answer, Prose)
    working = answer.pieces[1]
    assert isinstance(working, Working)
    (step,) = working.operands.values()
    return calculation, step


def sources_of(target: Step | Check) -> list[Step]:
    """The steps that it reads, in its formula or in the conditions that chose its branch."""
    workings = _workings(target)
    for working in workings:  # grows as it goes
        workings += [side for reason in working.reasons for side in (reason.left, reason.right)]
    return list(dict.fromkeys(step for working in workings for step in working.operands.values()))


def tree_lines(target: Step | Check, calculation: Calculation) -> Iterator[str]:
    """Each step is worked out once. Where it comes again, it has only its result."""
    codes = {code.id: code.name for code in calculation.codes}
    seen: set[Step | Check] = set()
    pending: list[tuple[Step | Check, str, str]] = [(target, "", "")]
    while pending:
        entry, lead, indent = pending.pop()
        if entry in seen and isinstance(entry, Step):
            result = replace(entry, name=entry.key or entry.name, working=Working(entry.amount))
            yield f"{lead}{step_line(result)}  ({translated('see above')})"
            continue
        seen.add(entry)
        sources = sources_of(entry)
        first, *rest = _described(entry, codes)
        yield lead + first
        yield from (f"{indent}{'│' if sources else ' '}  {line}" for line in rest)
        indent = indent[:_DEEPEST_INDENT]
        for source in reversed(sources):
            branch, below = ("└─ ", "   ") if source is sources[-1] else ("├─ ", "│  ")
            pending.append((source, indent + branch, indent + below))


def _governing(calculation: Calculation, item_id: str) -> Check:
    item = next((item for item in calculation.items if item.id == item_id), None)
    if item and item.verdict.governing:
        return item.verdict.governing
    entries = flatten(e for i in ([item] if item else calculation.items) for e in i.entries)
    keys = [e.key for e in entries if isinstance(e, Step) and (item or e.name == item_id)]
    hint = f"write ID.NAME, such as {keys[-1]}" if keys else "write ID.NAME"
    if item:
        raise InputError(f"'{item_id}' has no check with a ratio", hint)
    raise InputError(f"no item has the id '{item_id}'", hint)


def _workings(entry: Step | Check) -> list[Working]:
    if isinstance(entry, Step):
        return [entry.working]
    return [entry.comparison.left, entry.comparison.right] if entry.comparison else []


def _described(entry: Step | Check, codes: dict[str, str]) -> Iterator[str]:
    if isinstance(entry, Step):
        yield step_line(replace(entry, name=entry.key or entry.name))
        facts = [entry.description, entry.source, translated("assumed") * entry.assumed]
        where = entry.working.where
    else:
        ratio = ""
        if entry.ratio is not None:
            fails, digits = entry.status is Status.FAIL, significant(entry.ratio)
            ratio = (
                f"{translated('ratio')} {ratio_reading(entry.ratio, fails=fails, digits=digits)}, "
            )
        yield f"{entry.key.rpartition('.')[0]}: {entry.name}: {ratio}{translated(entry.status)}"
        yield from [comparison_line(entry.comparison)] if entry.comparison else []
        facts, where = [phrase_line(entry.reason)], entry.where
    sides = _workings(entry)
    yield from (translated("since ") + comparison_line(r) for side in sides for r in side.reasons)
    yield from (translated(f"from {rows_line(rows)}") for side in sides for rows in side.rows_read)
    cited = f"{codes.get(entry.citation.code, '')} {entry.citation}".lstrip()
    facts += [f"[{cited}]" if str(entry.citation) else "", str(where or "")]
    yield from [" · ".join(filter(None, facts))] if any(facts) else []
