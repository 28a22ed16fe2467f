"""`calcdoc checks`."""

from typing import Annotated, Any

import typer

from calcdoc.cli.terminal import AsJson, print_json, print_table
from calcdoc.errors import InputError, suggest
from calcdoc.language import described, translated
from calcdoc.language.english import sentences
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
        rows = [(check["name"], check["code"], described(check["summary"])) for check in found]
        print_table(("check", "code", ""), rows)


def _print_check(check: dict[str, Any]) -> None:
    heading = translated(f"{check['name']} under {check['code']}")
    print(f"{heading}: {described(check['summary'])}\n")
    required = translated(" (required)")
    print_table(
        ("input", "kind", ""),
        [
            (key["name"] + required * key["required"], _kind(key), described(key["description"]))
            for key in check["inputs"]
        ],
    )
    print(f"\n{check['example']}")
    if names := [(step["name"], step["description"]) for step in check["names"]]:
        print_table(("name for later formulas", ""), names)
        print()
    rules = [(rule["id"], rule["section"], _rule(rule["summary"])) for rule in check["rules"]]
    print_table(("clause", "section", ""), rules)
    for limit in check["not_covered"]:
        print(translated("not covered: ") + described(limit))
    print()


def _rule(summary: str) -> str:
    """Clauses are joined in many ways, so their sentences are translated one by one."""
    return " ".join(map(described, sentences(summary)))


def _kind(key: dict[str, Any]) -> str:
    kinds, bracket, others = key["kind"].partition(" (as ")
    listed = translated(" or ").join(map(described, kinds.split(" or ")))
    return listed + translated(bracket + others)
