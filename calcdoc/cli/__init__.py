"""The commands: arguments in, exit status out."""

from importlib.metadata import version
from typing import Annotated

import typer

from calcdoc.cli import build, checks, expand, language, new, process, review, sections
from calcdoc.cli.streams import make_streams_readable
from calcdoc.cli.terminal import reporting_errors, reporting_faults

app = typer.Typer(
    cls=language.Commands,
    help="Turns a project YAML into a memoria de cálculo for steel structures.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"calcdoc {version('calcdoc')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
    __: Annotated[  # listed for the help: `language.Commands` has taken it by now
        str,
        typer.Option(
            language.FLAG,
            metavar="es|en",
            show_default=False,
            help="The language of the messages, with any command. Default: the system's.",
        ),
    ] = "",
) -> None:
    """Options that go before any command."""
    process.import_pint_alone()


for command in (
    *(build.build, build.check, review.explain, review.diff, review.verify, review.unpack),
    *(review.serve, checks.checks, sections.sections, new.new, expand.expand, new.schema),
):
    app.command(cls=language.Command)(reporting_errors(command))


@reporting_faults()
def main() -> None:
    process.tune()
    make_streams_readable()  # for the help, which no command prints
    app(prog_name="calcdoc")
