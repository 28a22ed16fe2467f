"""`calcdoc build` and `calcdoc check`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.outputs import write_all
from calcdoc.cli.terminal import NOT_PASSING, AsJson, ProjectPath, print_bytes, print_table, report
from calcdoc.project.calculation import Calculation, Item
from calcdoc.project.runner import calculate
from calcdoc.quantities.numbers import ratio_digits
from calcdoc.render.formats import FORMATS, FormatUnavailable, render
from calcdoc.render.results import plain
from calcdoc.sheet.records import Status


def build(
    project: ProjectPath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write in.")
    ] = Path("build"),
    formats: Annotated[
        str, typer.Option("--format", help=f"Any of {', '.join(FORMATS)}, separated by commas.")
    ] = "html,pdf",
) -> None:
    """Write the memoria. Exit status 1 if a check fails or is not verified."""
    calculation = calculate(project)
    wanted = dict.fromkeys(name.strip().lower() for name in formats.split(","))
    contents: dict[Path, bytes] = {}
    unavailable = None
    for name in wanted:
        try:
            contents[output / f"{project.stem}.{name}"] = render(calculation, name)
        except FormatUnavailable as error:
            unavailable = error
    write_all(contents)
    _print_summary(calculation)
    for path in contents:
        print(f"wrote {path}")
    if unavailable:
        raise unavailable
    _finish(calculation, project)


def check(project: ProjectPath, as_json: AsJson = False) -> None:
    """Calculate and print the summary, without writing anything."""
    calculation = calculate(project)
    if as_json:
        print_bytes(render(calculation, "json"))
    else:
        _print_summary(calculation)
    _finish(calculation, project)


def _finish(calculation: Calculation, project: Path) -> None:
    report((*calculation.warnings, *calculation.omissions), project, "warning: ")
    if calculation.status is not Status.PASS:
        raise typer.Exit(NOT_PASSING)


def _print_summary(calculation: Calculation) -> None:
    items = [item for item in calculation.items if item.verdict.checks]
    if items:
        print_table(("item", "section", "governing check", "ratio", "status"), map(_row, items))
    for item in items:
        for found in item.verdict.checks:
            if found.status is not Status.PASS:
                place = found.key.rpartition(".")[0]
                detail = plain(found.reason) or f"ratio {_ratio(found.ratio, found.status)}"
                print(f"{found.status}: {place}: {found.name}: {detail}")
    counts = Counter(item.verdict.status for item in items)
    print(", ".join(f"{counts[status]} {status}" for status in Status) if items else "no checks")


def _row(item: Item) -> tuple[str, ...]:
    status, ratio, governing, _ = item.verdict
    name = governing.name if governing else ""
    if governing and governing.combination:
        name += f" ({governing.combination})"
    return (
        item.id,
        item.subject,
        name,
        _ratio(ratio, governing.status if governing else status),
        status,
    )


def _ratio(ratio: float | None, status: Status) -> str:
    if ratio is None:
        return "-"
    return ">= 1" if status is Status.FAIL and ratio <= 1 else ratio_digits(ratio)
