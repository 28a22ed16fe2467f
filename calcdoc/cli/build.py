"""`calcdoc build` and `calcdoc check`."""

from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.outputs import is_stale, refuse_links, write_all
from calcdoc.cli.summary import print_summary
from calcdoc.cli.terminal import (
    NOT_PASSING,
    AsJson,
    ProjectPath,
    Root,
    print_bytes,
    report,
)
from calcdoc.errors import InputError, Problem
from calcdoc.language import translated
from calcdoc.notices import gathering_notices
from calcdoc.project.calculation import Calculation
from calcdoc.project.loading import load
from calcdoc.project.paths import place_on_disk, root_of
from calcdoc.project.runner import calculate
from calcdoc.render.formats import FORMATS, prepare_for, read_texts, render, render_all
from calcdoc.sheet.records import Status


def build(
    project: ProjectPath,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="DIR", help="The folder to write in. Default: build."
        ),
    ] = None,
    formats: Annotated[
        str, typer.Option("--format", help=f"Any of {', '.join(FORMATS)}, separated by commas.")
    ] = "html,pdf",
    since: Annotated[
        str, typer.Option(metavar="REV", help="Mark what changed since a revision, file or PDF.")
    ] = "",
    only_check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit status 1 if an output is stale.")
    ] = False,
    root: Root = None,
) -> None:
    """Write the memoria. Exit status 1 if a check fails or is not verified."""
    places = _places(project, formats, output)
    prepare_for(places)
    calculation = _marked(project, since, root) if since else calculate(project, root=root)
    with gathering_notices() as notices:
        written = render_all(calculation, places)
    contents = {
        place: one for name, place in places.items() if isinstance(one := written[name], bytes)
    }
    unavailable = next((one for one in written.values() if isinstance(one, InputError)), None)
    stale = [path for path in contents if only_check and is_stale(path, contents[path])]
    if not only_check:
        folder = project.parent.resolve()
        limit = root_of(folder, root)
        sources = [place_on_disk(limit, folder, path) for path in calculation.sources]
        write_all(contents, [*sources, Path(since)] if since else sources)
    print_summary(calculation)
    for path in contents:
        state = "stale: " if path in stale else "up to date: " if only_check else "wrote "
        print(f"{translated(state)}{path}")
    report(notices, project, "warning: ")
    if unavailable:
        raise unavailable
    _finish(calculation, project)
    if stale:
        raise typer.Exit(NOT_PASSING)


def _places(project: Path, formats: str, output: Path | None) -> dict[str, Path]:
    """The file of each format. Only a folder that the user names may be a link, or hold one."""
    names = (name.strip().lower() for name in formats.split(","))
    places = {name: (output or Path("build")) / f"{project.stem}.{name}" for name in names}
    if output is None:
        for place in places.values():
            refuse_links(place, "remove it or, if you trust it, ask for it with -o build")
    return places


def _marked(project: Path, since: str, root: Path | None) -> Calculation:
    from calcdoc.review.diff.marks import marked
    from calcdoc.review.diff.versions import Version, version_named

    loaded = load(project, root=root)
    new = Version(str(project), loaded, calculate(loaded))
    try:
        return marked(version_named(since, project, root), new)
    except InputError as error:  # its places are not paths from the project's folder
        raise InputError.of([Problem(str(problem)) for problem in error.problems]) from None


def check(project: ProjectPath, as_json: AsJson = False, root: Root = None) -> None:
    """Calculate and print the summary, without writing anything."""
    calculation = calculate(project, root=root)
    with gathering_notices() as notices:
        read_texts(calculation)
    if as_json:
        print_bytes(render(calculation, "json"))
    else:
        print_summary(calculation)
    report(notices, project, "warning: ")
    _finish(calculation, project)


def _finish(calculation: Calculation, project: Path) -> None:
    report((*calculation.warnings, *calculation.omissions), project, "warning: ")
    if calculation.status is not Status.PASS:
        raise typer.Exit(NOT_PASSING)
