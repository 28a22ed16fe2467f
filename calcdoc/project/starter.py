"""The project that `calcdoc new` writes."""

import textwrap

from calcdoc.codes.registry import Code, check_names, find_check
from calcdoc.project.calculation import FORMAT_VERSION


def starter_project(code: Code) -> str:
    names = check_names(code.id)
    name, check = find_check(code.id, "member" if "member" in names else names[0])
    return f"""\
calcdoc: {FORMAT_VERSION}
project:
  title: Nueva estructura
code: {code.id}
contents:
  - chapter: Dimensionado
  - id: V1
    check: {name}
{textwrap.indent(check.example, "    ")}"""
