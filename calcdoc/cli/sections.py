"""`calcdoc sections`."""

from typing import Annotated

import typer

from calcdoc.cli.terminal import AsJson


def sections(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME]", help="A family (IPE) or a section (IPE 300)."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Look up the section catalogue."""
    from calcdoc.cli.section_tables import print_sections  # slow to import

    print_sections(" ".join(words or []), as_json)
