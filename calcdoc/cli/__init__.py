"""The commands: arguments in, exit status out."""

import typer

from calcdoc.cli import build, checks, new, review, sections
from calcdoc.cli.terminal import reporting_errors

app = typer.Typer(
    help="Turns a project YAML into a memoria de cálculo for steel structures.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

for command in (
    *(build.build, build.check, review.explain, review.diff, review.verify, review.serve),
    *(checks.checks, sections.sections, new.new, new.schema),
):
    app.command()(reporting_errors(command))


def main() -> None:
    app(prog_name="calcdoc")
