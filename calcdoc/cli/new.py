"""`calcdoc new` and `calcdoc schema`."""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.outputs import refuse_links, write_all
from calcdoc.cli.terminal import print_json
from calcdoc.codes.registry import find_code
from calcdoc.errors import InputError
from calcdoc.language import translated
from calcdoc.project.starter import JOBS, job_project, starter_project

_SCHEMA_FILE = "calcdoc.schema.json"
_DEFAULT_CODE, _IN_FORCE = "cirsoc301-2005", "cirsoc301-2018"


def new(
    path: Annotated[
        Path, typer.Argument(help="The file to write, or a folder to hold one of its name.")
    ] = Path("memoria.yaml"),
    code: Annotated[str, typer.Option(help=f"The design code. Default: {_DEFAULT_CODE}.")] = "",
    job: Annotated[
        str, typer.Option(help=f"Start from a whole job instead: any of {', '.join(JOBS)}.")
    ] = "",
) -> None:
    """Start a project with the chapters that its code requires. Nothing is overwritten."""
    if not path.is_absolute():
        refuse_links(path, "if you trust it, give the full path")
    if path.suffix.lower() not in (".yaml", ".yml"):
        path /= f"{path.resolve().name}.yaml"
    if os.path.lexists(path):
        raise InputError(f"'{path}' already exists", "choose another name")
    if job and code:
        raise InputError("a job has its own code", "remove --code, and change it in the file")
    text = job_project(job) if job else starter_project(find_code(code or _DEFAULT_CODE))
    project = f"# yaml-language-server: $schema={_SCHEMA_FILE}\n{text}"
    companions = {
        path.with_name(_SCHEMA_FILE): json.dumps(_schema(), ensure_ascii=False) + "\n",
        path.with_name(".gitignore"): "build/\n",
    }
    texts = {path: project} | {p: text for p, text in companions.items() if not os.path.lexists(p)}
    write_all({written: text.encode() for written, text in texts.items()})
    for written in texts:
        print(f"{translated('wrote ')}{written}")
    if not (job or code):
        hint = f"it follows {_DEFAULT_CODE}; for the edition in force, use --code {_IN_FORCE}"
        print(translated(hint))
    print(f"{translated('next: ')}calcdoc build {path}")


def schema() -> None:
    """Print the JSON Schema of a project file, for editors."""
    print_json(_schema())


def _schema() -> object:
    from calcdoc.project.schema import project_schema  # slow to import

    return project_schema()
