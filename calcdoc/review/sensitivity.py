"""Which inputs move a value most, by calculating again with each one 1 % greater.

Recalculating sees what no formula shows: section geometry, iterations and a frame's stiffness.
"""

import math
import re
import time
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcdoc.errors import InputError, Location
from calcdoc.formula.lines import read_expression, read_line
from calcdoc.formula.tree import names
from calcdoc.inputs.data import Data, Keys, Scalar
from calcdoc.project.calculation import Calculation, Prose
from calcdoc.project.files import beside
from calcdoc.project.loading import Project
from calcdoc.project.runner import calculate
from calcdoc.quantities.numbers import Dialect
from calcdoc.review import edits
from calcdoc.review.explain import look_up, sources_of
from calcdoc.sheet.records import Check, Step

_NOISE = 1e-9
_NOT_QUANTITIES = ("id", "title", "count", "order", "member", "node", "detail", "span_number")


class Input(NamedTuple):
    """A number that was typed. `line` is its index if it stands in a calculation's block."""

    name: str
    text: str
    where: Location
    position: int
    route: edits.Route
    scalar: Scalar
    line: int | None = None

    def scaled(self, percent: int) -> edits.Edit:
        formula = f"({self.text})*{percent}/100"  # reads alike under either decimal mark
        if self.line is None:
            return edits.Edit(self.position, self.route, Scalar(formula, self.scalar.where))
        head, _, rest = self.scalar.split("\n")[self.line].partition("=")
        text = f"{head}={rest.replace(self.text, formula, 1)}"
        return edits.Edit(self.position, self.route, edits.with_line(self.scalar, self.line, text))


class Influence(NamedTuple):
    """`change` is the value's, in newtons and metres, for 1 % more of the input."""

    input: Input
    change: float


class Sensitivity(NamedTuple):
    """`refused` could not be moved either way; for `untried` there was no time.

    `files` are the tables and reused calculations behind the value, which are not varied.
    """

    value: float
    influences: list[Influence]
    refused: list[Input]
    untried: list[Input]
    files: list[str]


def sensitivity_of(
    project: Project,
    calculation: Calculation,
    name: str,
    target: Step | Check,
    seconds: float = edits.RECALCULATION_SECONDS,
) -> Sensitivity:
    items = _items_behind(project, calculation, name.partition(".")[0])
    project = replace(project, items=tuple(project.items[position] for position in items))
    kept = list(zip(items, project.items, strict=True))
    inputs = [
        found
        for position, item_id in enumerate(items.values())
        for route, scalar in edits.scalars_in(project.items[position].data)
        for found in _inputs_in(scalar, project.items[position].dialect, item_id, position, route)
    ]
    in_tree = _lines_behind(target)
    inputs.sort(key=lambda found: str(found.where) not in in_tree)
    value = _size(target)
    named = (beside(s, s.where) for item in project.items for _, s in edits.scalars_in(item.data))
    files = [path for path in dict.fromkeys(named) if path in calculation.sources]
    files += [f"the table '{items[n]}'" for n, item in kept if _is_a_written_table(item.data)]
    result = Sensitivity(value, [], [], [], files)
    deadline = time.monotonic() + seconds
    for found in inputs:
        if time.monotonic() >= deadline:
            result.untried.append(found)
        elif (change := _change(project, name, found, value)) is None:
            result.refused.append(found)
        elif abs(change) > _NOISE * abs(value):
            result.influences.append(Influence(found, change))
    result.influences.sort(key=lambda influence: -float(f"{abs(influence.change):.6g}"))
    return result


def _is_a_written_table(data: Data) -> bool:
    return isinstance(data, Keys) and "\n" in str(data.get("table", "")).strip()


def _change(project: Project, name: str, found: Input, value: float) -> float | None:
    """Tries 1 % less where 1 % more is impossible, as for a load at the very end of a beam."""
    for sign in (1, -1):
        edited = found.scaled(100 + sign)(project)
        try:
            if "." in name:
                nudged = _size(look_up(edited, name)[1])
            else:
                items = calculate(edited).items  # an id that was made up may have changed
                ratio = next((one for one in items if one.id == name), items[-1]).verdict.ratio
                nudged = math.nan if ratio is None else ratio
        except InputError:
            continue
        if math.isfinite(nudged - value):
            return sign * (nudged - value)
    return None


def _size(target: Step | Check) -> float:
    if isinstance(target, Step):
        return target.value
    return math.nan if target.ratio is None else target.ratio


def _items_behind(project: Project, calculation: Calculation, item_id: str) -> dict[int, str]:
    """Ids by position: the item's, those that it mentions, and so on."""
    words: set[str] = set()
    found: dict[int, str] = {}
    made: dict[int, list[str]] = {}
    for block, origin in zip(calculation.blocks, calculation.origins, strict=True):
        if not isinstance(block, Prose) and block.id:
            made.setdefault(origin, []).append(block.id)
    for position, ids in reversed(made.items()):
        if item_id in ids or (found and any(words >= set(re.findall(r"\w+", one)) for one in ids)):
            data = project.items[position].data
            found[position] = str(data.get("id", ids[-1])) if isinstance(data, Keys) else ids[-1]
            texts = (scalar for _, scalar in edits.scalars_in(project.items[position].data))
            words.update(word for text in texts for word in re.findall(r"\w+", text))
    return dict(reversed(found.items()))


def _inputs_in(
    scalar: Scalar, dialect: Dialect, item_id: str, position: int, route: edits.Route
) -> Iterator[Input]:
    if route == ("calc",):
        for index, (text, where) in enumerate(scalar.located_lines()):
            if text.partition("#")[0].strip() and (line := read_line(text, dialect)).name:
                number = re.split("#|->|→", text[line.start :])[0].strip()
                if _is_number(number, dialect):
                    name = f"{item_id}.{line.name}"
                    yield Input(name, number, where, position, route, scalar, index)
    elif route[-1] not in _NOT_QUANTITIES and _is_number(scalar, dialect):
        name = f"{item_id}.{edits.route_text(route)}"
        yield Input(name, scalar.strip(), scalar.where, position, route, scalar)


def _is_number(text: str, dialect: Dialect) -> bool:
    try:
        formula = read_expression(text, dialect).formula
    except InputError:
        return False
    is_typed = not names(formula.tree) and not formula.own_calls
    return is_typed and not re.fullmatch(r"\s*0+(\s+\S+)?\s*", text)


def _lines_behind(target: Step | Check) -> set[str]:
    steps = sources_of(target)
    seen = set(steps)
    for step in steps:  # grows as it goes
        steps += [source for source in sources_of(step) if source not in seen]
        seen.update(sources_of(step))
    return {str(step.working.where) for step in steps}
