"""`calcdoc new` and `calcdoc schema`."""

from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.outputs import write_all
from calcdoc.cli.terminal import print_json
from calcdoc.codes.registry import find_code
from calcdoc.errors import InputError
from calcdoc.project.schema import project_schema
from calcdoc.project.starter import starter_project


def new(
    path: Annotated[
        Path, typer.Argument(help="The file to write, or a folder to hold one of its name.")
    ] = Path("memoria.yaml"),
    code: Annotated[str, typer.Option(help="The design code.")] = "cirsoc301-2005",
) -> None:
    """Start a project."""
    if path.suffix.lower() not in (".yaml", ".yml"):
        path /= f"{path.resolve().name}.yaml"
    if path.exists():
        raise InputError(f"'{path}' already exists", "choose another name")
    write_all({path: starter_project(find_code(code)).encode()})
    print(f"wrote {path}\nnext: calcdoc build {path}")


def schema() -> None:
    """Print the JSON Schema of a project file, for editors."""
    print_json(project_schema())
