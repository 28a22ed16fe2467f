"""`calcdoc checks`."""

from typing import Annotated, Any

import typer

from calcdoc.cli.terminal import AsJson, print_json, print_table
from calcdoc.errors import InputError, suggest
from calcdoc.project.calculation import FORMAT_VERSION


def checks(
    name: Annotated[str, typer.Argument(help="A check, such as member.")] = "",
    as_json: AsJson = False,
) -> None:
    """List the checks: their inputs, a working example, and the clauses that each applies."""
    from calcdoc.project.reference import describe_checks, describe_documents  # slow to import

    found = describe_checks(name.casefold())
    if name.casefold() in ("", "document"):
        found += describe_documents()
    if not found:
        known = dict.fromkeys(check["name"] for check in describe_checks())
        raise InputError(f"unknown check '{name}'", suggest(name, known))
    if as_json:
        print_json({"calcdoc": FORMAT_VERSION, "checks": found})
    elif name:
        for check in found:
            _print_check(check)
    else:
        print_table(("check", "code", ""), [(c["name"], c["code"], c["summary"]) for c in found])


def _print_check(check: dict[str, Any]) -> None:
    print(f"{check['name']} under {check['code']}: {check['summary']}\n")
    print_table(
        ("input", "kind", ""),
        [
            (key["name"] + " (required)" * key["required"], key["kind"], key["description"])
            for key in check["inputs"]
        ],
    )
    print(f"\n{check['example']}")
    if names := [(step["name"], step["description"]) for step in check["names"]]:
        print_table(("name for later formulas", ""), names)
        print()
    rules = [(rule["id"], rule["section"], rule["summary"]) for rule in check["rules"]]
    print_table(("clause", "section", ""), rules)
    for limit in check["not_covered"]:
        print(f"not covered: {limit}")
    print()
