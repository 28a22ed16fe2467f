"""Runs a project's items in order."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from os import PathLike
from typing import TYPE_CHECKING

from calcdoc.codes.registry import find_code
from calcdoc.errors import InputError, Location, Problems, located, suggest
from calcdoc.inputs.data import Data, Keys, Scalar, where_of
from calcdoc.inputs.model import KeyUse, spelled_for
from calcdoc.inputs.revisions import Changes, Revision, revised
from calcdoc.progress import counted, doing
from calcdoc.project.actions_review import review_actions
from calcdoc.project.calculation import Block, Calculation, Item
from calcdoc.project.completeness import omissions
from calcdoc.project.front_matter import FrontMatter, read_presentation
from calcdoc.project.generators import GENERATORS, generated, generator_of
from calcdoc.project.items import ITEM_KINDS
from calcdoc.project.loading import Project, WrittenItem, load_draft
from calcdoc.project.run import Deferred, Run
from calcdoc.project.short_loads import with_short_loads_written_out
from calcdoc.project.statement import state_reasons
from calcdoc.project.unread_settings import unread_settings

if TYPE_CHECKING:
    from calcdoc.project.memory import Memory


def calculate(
    project: Project | str | PathLike[str], *, root: str | PathLike[str] | None = None
) -> Calculation:
    """Calculates a project, or the one at a path. InputError lists all that is wrong with it."""
    if isinstance(project, Project):
        return _calculate(project)
    draft = load_draft(project, root)
    if not draft.problems:
        return _calculate(draft.project)
    problems = list(draft.problems)
    try:
        _calculate(draft.project)
    except InputError as error:
        told = {str(problem.where) for problem in problems}
        # These only follow from a `code:` or an include that could not be read.
        ensuing = ("no-code", "unknown-id") if draft.lacks_items else ("no-code",)
        problems += [
            p for p in error.problems if str(p.where) not in told and p.kind not in ensuing
        ]
    problems.sort(key=lambda p: (p.where.file, p.where.line) if p.where else ("", 0))
    raise InputError.of(problems)


def recalculate(project: Project, memory: "Memory") -> Calculation:
    """For a preview: what has not changed since the last time is taken from `memory`."""
    return _calculate(project, memory)


@doing("calculating")
def _calculate(project: Project, memory: "Memory | None" = None) -> Calculation:
    changes: Changes = {}
    while isinstance(found := _run_project(project, memory, changes), Revision):
        changes = found.changes
    return found


def _run_project(
    project: Project, memory: "Memory | None", changes: Changes
) -> Calculation | Revision:
    """Stops at an item that asks for more `changes` in those before it."""
    run = memory.start(project) if memory else Run(project.settings, project.files)
    for data, _ in project.items:
        if isinstance(data, Keys) and isinstance(lines := data.get("calc"), Scalar):
            run.count_steps(lines)
    problems = Problems()
    results: list[Block | Deferred] = []
    origins: list[int] = []
    for position, written in enumerate(counted("item", project.items)):
        for own in counted("part", _ordinary_items(written, position, run, problems)):
            with problems.collecting():
                item = own._replace(data=revised(own.data, changes))
                work = partial(_run_item, item, run)
                results.append(made := memory.result_of(item, run, work) if memory else work())
                origins.append(position)
                asked = run.names.published(Revision, made.id) if isinstance(made, Item) else None
                if asked and (more := {**changes, **asked.changes}) != changes:
                    return Revision(more)
    blocks: list[Block] = []
    for result in results:
        with problems.collecting():
            blocks.append(result() if callable(result) else result)
    front_matter = project.settings.project or FrontMatter()
    with problems.collecting():
        read_presentation(front_matter, project.files)
    problems.raise_any()
    items = [each for each in blocks if isinstance(each, Item)]
    for companion in (code for each in items for code in each.companions):
        run.codes.setdefault(companion, find_code(companion))
    unneeded = state_reasons(items, run)
    top = Location(next(iter(project.files.used)), 1)
    return Calculation(
        front_matter=front_matter,
        language=project.settings.language,
        units=run.units(),
        detail=project.settings.detail,
        codes=front_matter.with_own_codes((run.codes | run.compared).values()),
        blocks=tuple(blocks),
        origins=tuple(origins),
        sources=dict(project.files.used),
        omissions=(
            *omissions(blocks, run.codes.values(), top, project.settings.detail == "brief"),
            *unread_settings(items, project.settings),
            *review_actions(items, run),
            *unneeded,
        ),
    )


def generated_items(project: Project) -> dict[Location, list[Data]]:
    """What each generator stands for, by its place. Only the items before the last one are run."""
    run, problems = Run(project.settings, project.files), Problems()
    positions = [n for n, item in enumerate(project.items) if generator_of(item.data)]
    found = {}
    for position, written in enumerate(project.items[: max(positions, default=-1) + 1]):
        items = _ordinary_items(written, position, run, problems)
        if position in positions:
            found[written.data.where] = [item.data for item in items]
        for item in items if position < positions[-1] else ():
            with problems.collecting():
                _run_item(item, run)
    problems.raise_any()
    return found


def _ordinary_items(
    written: WrittenItem, position: int, run: Run, problems: Problems
) -> list[WrittenItem]:
    """The items to run for one that was written: itself, or those that it stands for."""
    items = [written]
    if generator := generator_of(written.data):
        items = []
        with problems.collecting(), _failing(written.data, run):
            items = generated(generator, written, run)
    return [each for item in items for each in with_short_loads_written_out(item, position)]


@contextmanager
def _failing(data: Data, run: Run) -> Iterator[None]:
    """Reports absurd values, and notes an item that fails, so that reading it is no new error."""
    try:
        with located(data.where):
            try:
                yield
            except ArithmeticError as error:
                # Geometry and analysis are plain Python: absurd values overflow or cancel out.
                is_division = isinstance(error, ZeroDivisionError)
                fault = "a division by zero" if is_division else "an overflow"
                cause = f"the values of this item lead to {fault}"
                raise InputError(cause, "check their sizes and units") from error
    except InputError:
        item_id = data.get("id") if isinstance(data, Keys) else None
        if isinstance(item_id, Scalar):
            run.names.mark_failed(item_id)
        raise


def _run_item(item: WrittenItem, run: Run) -> Block | Deferred:
    data = item.data
    run.doubts.clear()
    run.key_use = KeyUse()
    with _failing(data, run):
        kind = ITEM_KINDS[_kind_of(data)]
        assert isinstance(data, Keys)
        return kind.run(spelled_for(data, kind.model), item.dialect, run)


def _kind_of(data: Data) -> str:
    kinds = [*ITEM_KINDS, *GENERATORS, "include"]
    hint = f"an item has one of the keys {', '.join(kinds)}"
    if not isinstance(data, Keys):
        raise InputError("this is not an item", hint)
    if kind := next((kind for kind in ITEM_KINDS if kind in data), None):
        return kind
    for key in data:
        if key not in ("id", "title") and (near := suggest(key, kinds)).startswith("did"):
            raise InputError(f"unknown key '{key}'", near, where_of(key))
    raise InputError("the item does not say what it is", hint)
