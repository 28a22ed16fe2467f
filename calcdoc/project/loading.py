"""Reads a project's main file and the files that it includes."""

from collections.abc import Iterator
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import NamedTuple, TypeVar

from calcdoc.errors import InputError, Location, located
from calcdoc.inputs.data import Data, Keys
from calcdoc.inputs.fields import Text
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.inputs.yaml_file import read_yaml
from calcdoc.project.files import ProjectFiles, beside
from calcdoc.project.settings import FileHeader, IncludedFile, ProjectFile
from calcdoc.quantities.numbers import Dialect
from calcdoc.sheet.sheet import Sheet

File = TypeVar("File", bound=FileHeader)


class Include(Model):
    include: Text
    """A file with its own `contents:`, by its path from this one."""


class WrittenItem(NamedTuple):
    """An item as written. It is validated when it runs, since its formulas read earlier items."""

    data: Data
    dialect: Dialect


@dataclass(frozen=True)
class Project:
    settings: ProjectFile
    items: tuple[WrittenItem, ...]
    files: ProjectFiles


def load(path: str | PathLike[str], *, root: str | PathLike[str] | None = None) -> Project:
    """Reads a project, which cannot read outside `root` (its git work tree, else its folder)."""
    main = Path(path).resolve()
    return load_from(ProjectFiles.on_disk(main.parent, Path(root) if root else None), main.name)


def load_from(files: ProjectFiles, main: str) -> Project:
    with located(Location(main, 1)):
        settings = read_file(ProjectFile, files, main)
    return Project(settings, tuple(_items(settings, files, (main,))), files)


def read_file(model: type[File], files: ProjectFiles, path: str) -> File:
    return validate(model, read_yaml(files.read_text(path), path), Reading(Sheet(), Dialect()))


def _items(
    file: IncludedFile, files: ProjectFiles, chain: tuple[str, ...]
) -> Iterator[WrittenItem]:
    for data in file.contents:
        if not (isinstance(data, Keys) and "include" in data):
            yield WrittenItem(data, file.dialect)
            continue
        written = validate(Include, data, Reading(Sheet(), file.dialect)).include
        path = beside(written, written.where)
        with located(written.where):
            if path in chain:
                cycle = " -> ".join((*chain[chain.index(path) :], path))
                raise InputError(f"the files include each other: {cycle}")
            included = read_file(IncludedFile, files, path)
        yield from _items(included, files, (*chain, path))
