"""The projects that `calcdoc new` writes."""

import textwrap

from calcdoc.codes.registry import Code, check_names, find_check
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.tables import unaccented
from calcdoc.project.calculation import FORMAT_VERSION
from calcdoc.project.completeness import PLACEHOLDER
from calcdoc.project.paths import shipped

JOBS = ("galpon", "cochera", "apeo", "torre")


def job_project(job: str) -> str:
    """The example project of that name."""
    name = unaccented(job)
    if name not in JOBS:
        raise InputError(f"unknown job '{job}'", suggest(name, JOBS))
    return (shipped("projects") / name / f"{name}.yaml").read_text(encoding="utf-8")


def starter_project(code: Code) -> str:
    """The chapters that the code requires, each with its placeholder, and one working check."""
    chapters = code.contents.chapters if code.contents else ()
    contents = "" if chapters else f"  - chapter: Dimensionado\n{_example(code)}"
    for chapter in chapters:
        placeholder = textwrap.fill(PLACEHOLDER.format(chapter.prompt), 90)
        contents += f"\n  - chapter: {chapter.title}\n"
        contents += f"  - text: |\n{textwrap.indent(placeholder, ' ' * 6)}\n"
        contents += _example(code) if chapter.topic == "sizing" else ""
    return f"""\
calcdoc: {FORMAT_VERSION}
project:
  title: Nueva estructura
code: {code.id}
contents:
{contents.removeprefix(chr(10))}"""


def _example(code: Code) -> str:
    names = check_names(code.id)
    if not names:
        return ""
    verifying = (name for name in names if find_check(code.id, name)[1].verifies)
    name, check = find_check(code.id, "member" if "member" in names else next(verifying, names[0]))
    return f"  - id: V1\n    check: {name}\n{textwrap.indent(check.example.rstrip(), '    ')}\n"
