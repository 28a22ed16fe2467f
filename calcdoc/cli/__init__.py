"""The commands: arguments in, exit status out."""

import atexit
import gc
from importlib.metadata import version
from typing import Annotated

import typer

from calcdoc.cli import build, checks, new, review, sections
from calcdoc.cli.terminal import reporting_errors

app = typer.Typer(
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
) -> None:
    """Options that go before any command."""


for command in (
    *(build.build, build.check, review.explain, review.diff, review.verify, review.serve),
    *(checks.checks, sections.sections, new.new, new.schema),
):
    app.command()(reporting_errors(command))


def main() -> None:
    # Nearly all that a command makes lives to its end, and the collector would go over it again
    # and again: a third of the time of a large project. The system frees it at once on exit.
    gc.set_threshold(100_000, 1000)
    atexit.register(gc.freeze)
    app(prog_name="calcdoc")
