"""Runs a project's items in order."""

from os import PathLike

from calcdoc.errors import InputError, Location, Problems, located, suggest
from calcdoc.inputs.data import Data, Keys, Scalar, where_of
from calcdoc.project.calculation import Block, Calculation
from calcdoc.project.completeness import omissions
from calcdoc.project.front_matter import FrontMatter, read_presentation
from calcdoc.project.items import ITEM_KINDS
from calcdoc.project.loading import Project, WrittenItem, load
from calcdoc.project.run import Deferred, Run


def calculate(project: Project | str | PathLike[str]) -> Calculation:
    """Calculates a project, or the one at a path. InputError lists all that is wrong with it."""
    if not isinstance(project, Project):
        project = load(project)
    run = Run(project.settings, project.files)
    problems = Problems()
    results: list[Block | Deferred] = []
    for item in project.items:
        with problems.collecting():
            results.append(_run_item(item, run))
    blocks: list[Block] = []
    for result in results:
        with problems.collecting():
            blocks.append(result() if callable(result) else result)
    front_matter = project.settings.project or FrontMatter()
    with problems.collecting():
        read_presentation(front_matter, project.files)
    problems.raise_any()
    top = Location(next(iter(project.files.used)), 1)
    return Calculation(
        front_matter=front_matter,
        language=project.settings.language,
        units=run.units(),
        codes=tuple(run.codes.values()),
        blocks=tuple(blocks),
        sources=dict(project.files.used),
        omissions=tuple(omissions(blocks, run.codes.values(), top)),
    )


def _run_item(item: WrittenItem, run: Run) -> Block | Deferred:
    data = item.data
    try:
        with located(data.where):
            kind = _kind_of(data)
            assert isinstance(data, Keys)
            return ITEM_KINDS[kind].run(data, item.dialect, run)
    except InputError:
        item_id = data.get("id") if isinstance(data, Keys) else None
        if isinstance(item_id, Scalar) and item_id not in run.scope.inner:
            run.scope.broken.add(item_id)
        raise


def _kind_of(data: Data) -> str:
    kinds = [*ITEM_KINDS, "include"]
    hint = f"an item has one of the keys {', '.join(kinds)}"
    if not isinstance(data, Keys):
        raise InputError("this is not an item", hint)
    if kind := next((kind for kind in ITEM_KINDS if kind in data), None):
        return kind
    for key in data:
        if key not in ("id", "title") and (near := suggest(key, kinds)).startswith("did"):
            raise InputError(f"unknown key '{key}'", near, where_of(key))
    raise InputError("the item does not say what it is", hint)
