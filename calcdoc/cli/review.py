"""`calcdoc explain`, `diff`, `verify`, `unpack` and `serve`. Each imports its own slow work."""

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.process import collect_garbage
from calcdoc.cli.terminal import (
    NOT_PASSING,
    AsJson,
    ProjectPath,
    Root,
    print_json,
    print_lines,
    report,
)
from calcdoc.errors import InputError, suggest
from calcdoc.language import translated
from calcdoc.limits import VERIFICATION_SECONDS
from calcdoc.project.loading import load
from calcdoc.quantities.numbers import significant
from calcdoc.quantities.units import NO_UNIT, Unit
from calcdoc.sheet.records import Step

if TYPE_CHECKING:
    from calcdoc.review.sensitivity import Sensitivity

_MOST_INFLUENCES = 10


def explain(
    project: ProjectPath,
    name: Annotated[
        str, typer.Argument(metavar="ID.NAME", help="A value, or an ID for its governing check.")
    ],
    root: Root = None,
) -> None:
    """Show where a number comes from, and which inputs move it most."""
    from calcdoc.review.explain import look_up, tree_lines
    from calcdoc.review.sensitivity import sensitivity_of

    loaded = load(project, root=root)
    calculation, target = look_up(loaded, name)
    print_lines(tree_lines(target, calculation))
    if isinstance(target, Step) or target.ratio is not None:
        unit = target.amount.unit if isinstance(target, Step) else NO_UNIT
        print_lines(_influence_lines(sensitivity_of(loaded, calculation, name, target), unit))


def _influence_lines(found: "Sensitivity", unit: Unit) -> Iterator[str]:
    yield ""
    yield translated(
        "With 1 % more of each input:" if found.influences else "No typed number moves it."
    )
    for typed, change in found.influences[:_MOST_INFLUENCES]:
        size = f"{'+' * (change > 0)}{significant(change / unit.factor, 3)} {unit.text}".rstrip()
        share = f"{100 * change / abs(found.value):+7.2f} %" if found.value else ""
        yield f"{share}  {typed.name} = {typed.text}  ({size})  {typed.where}"
    if (lesser := len(found.influences) - _MOST_INFLUENCES) > 0:
        yield "  " + translated(f"and {lesser} that move it less")
    if found.refused:
        yield translated("cannot change by 1 % alone: ") + ", ".join(t.name for t in found.refused)
    if found.files:
        yield translated("not varied: the numbers in ") + ", ".join(found.files)
    if found.untried:
        yield translated(f"not tried, for lack of time: {len(found.untried)} inputs")


def diff(
    file: Annotated[Path, typer.Argument(metavar="P.yaml", help="The project, or the older file.")],
    old: Annotated[
        str, typer.Argument(metavar="REV", help="A git revision, a delivered PDF or a newer file.")
    ] = "HEAD",
    new: Annotated[
        str, typer.Argument(metavar="[REV]", help="Default: the work tree.", show_default=False)
    ] = "",
    as_json: AsJson = False,
    form: Annotated[str, typer.Option("--format", help="text, json or md.")] = "text",
    root: Root = None,
) -> None:
    """List what changed between two versions. Exit status 1 if anything did."""
    from calcdoc.review.diff import compare
    from calcdoc.review.diff import report as written
    from calcdoc.review.diff.versions import names_a_file, version_in, version_named

    if form not in (forms := ("text", "json", "md")):
        raise InputError(f"unknown format '{form}'", suggest(form, forms))
    if not new and not names_a_file(old) and "..." not in old:
        old, _, new = old.partition("..")
    later = version_named(new, file, root) if new else version_in(file, root)
    versions = [version_named(old, file, root), later]
    # Of two files the first is the older, but a delivered PDF is older than a project.
    if not new and names_a_file(old) and (versions[1].delivered or not versions[0].delivered):
        versions.reverse()
    differences = compare(*versions)
    if as_json or form == "json":
        print_json(written.as_json(differences))
    else:
        print_lines((written.as_markdown if form == "md" else written.as_text)(differences))
    if differences.changes:
        raise typer.Exit(NOT_PASSING)


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="P.pdf", help="A memoria that calcdoc built.")],
    as_json: AsJson = False,
    timeout: Annotated[
        int, typer.Option(min=0, max=86_400, metavar="SECONDS", help="When to give up.")
    ] = VERIFICATION_SECONDS,
) -> None:
    """Recompute a delivered memoria from its attachments. Exit status 1 on a mismatch."""
    from calcdoc.review import verify as verification
    from calcdoc.review.delivered import read_delivered

    found = verification.verify(read_delivered(pdf), timeout)
    if as_json:
        print_json(found.as_json())
    else:
        print_lines(map(translated, found.as_text()))
    if found.mismatches:
        raise typer.Exit(NOT_PASSING)


def unpack(
    pdf: Annotated[Path, typer.Argument(metavar="P.pdf", help="A memoria that calcdoc built.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="A new or empty folder. Default: P."),
    ] = None,
) -> None:
    """Write the sources attached to a delivered memoria into a new folder."""
    from calcdoc.review import unpack as unpacking
    from calcdoc.review.delivered import read_delivered

    folder = output or Path(pdf.stem)
    files, main, needs_root = unpacking.unpack(read_delivered(pdf), folder)
    print_lines(f"{translated('wrote ')}{file}" for file in files)
    hint = f"the main file is {main}" + f"; build it with --root {folder}" * needs_root
    print_lines([translated(hint)])


def serve(
    project: ProjectPath,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    root: Root = None,
) -> None:
    """Preview the memoria in a browser on this machine, rebuilt at every save."""
    from calcdoc.review.preview import serving
    from calcdoc.review.preview.watching import Preview

    if not project.is_file():
        raise InputError(f"cannot read '{project}': there is no such file")
    preview = Preview(project, root)
    with serving(preview, port) as address, suppress(KeyboardInterrupt):
        print(translated(f"serving {project} at {address} (Ctrl+C stops)"), flush=True)
        while True:
            start = time.monotonic()
            preview.build()
            report(preview.problems, project)
            if not preview.problems:
                print(translated(f"built in {time.monotonic() - start:.2f} s"), flush=True)
            preview.wait_for_a_save(when_idle=collect_garbage)
