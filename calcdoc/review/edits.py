"""A project with one thing changed, in memory, to see by recalculating what that thing moves."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeAlias

from calcdoc.inputs.data import Data, Entries, Keys, Scalar
from calcdoc.project.files import ProjectFiles
from calcdoc.project.loading import Project

Route: TypeAlias = tuple[str | int, ...]

# How long a command goes on recalculating, after which it says what it left untried.
RECALCULATION_SECONDS = 15.0


@dataclass(frozen=True)
class Edit:
    """Puts `data` at `route` in the item at `position`. None removes the key."""

    position: int
    route: Route
    data: Data | None

    def __call__(self, project: Project) -> Project:
        items = list(project.items)
        data = _replaced(items[self.position].data, self.route, self.data)
        assert data is not None
        items[self.position] = items[self.position]._replace(data=data)
        return replace(project, items=tuple(items))


def with_file(project: Project, path: str, content: bytes) -> Project:
    contents = {**project.files.used, path: content}
    files = ProjectFiles.in_memory(contents)
    files.used.update(contents)
    return replace(project, files=files)


def with_line(block: Scalar, index: int, text: str) -> Scalar:
    lines = block.split("\n")
    lines[index] = text
    return Scalar("\n".join(lines), block.where, block.lines)


def scalars_in(data: Data, route: Route = ()) -> Iterator[tuple[Route, Scalar]]:
    if isinstance(data, Scalar):
        yield route, data
        return
    for key, value in data.items() if isinstance(data, Keys) else enumerate(data):
        yield from scalars_in(value, (*route, key))


def route_text(route: Route) -> str:
    """loads.D[1].q_y, counting from 1."""
    steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in route)
    return "".join(steps).removeprefix(".")


def _replaced(data: Data | None, route: Route, new: Data | None) -> Data | None:
    if not route:
        return new
    step, rest = route[0], route[1:]
    if isinstance(data, Keys) and isinstance(step, str):
        pairs = {**data, step: _replaced(data.get(step), rest, new)}
        return Keys(((key, value) for key, value in pairs.items() if value is not None), data.where)
    assert isinstance(data, Entries)
    entries = (_replaced(e, rest, new) if index == step else e for index, e in enumerate(data))
    return Entries((entry for entry in entries if entry is not None), data.where)
