"""What the commands share: exit statuses, error reports and tables."""

import json
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from calcdoc.cli.progress_line import showing_progress
from calcdoc.cli.streams import make_streams_readable
from calcdoc.errors import InputError, Problem
from calcdoc.inputs.encodings import CONTROL, INVISIBLE
from calcdoc.language import translated

NOT_PASSING = 1
BAD_INPUT = 2
INTERNAL_ERROR = 3
CLOSED_PIPE = 141  # as a shell reports it

ProjectPath = Annotated[Path, typer.Argument(metavar="P.yaml", help="The project file.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Root = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        help="The folder whose files the project may read. Default: its git work tree, or its own.",
        exists=True,
        file_okay=False,
    ),
]


def reporting_errors(command: Callable[..., None]) -> Callable[..., None]:
    """Bad input ends a command with its causes on standard error, and no traceback."""

    @wraps(command)
    def guarded(**arguments: Any) -> None:
        make_streams_readable()
        try:
            with reporting_faults(), showing_progress(sys.stderr):
                command(**arguments)
        except InputError as error:
            report(error.problems, arguments.get("project"))
            raise typer.Exit(BAD_INPUT) from None

    return guarded


@contextmanager
def reporting_faults() -> Iterator[None]:
    """Python exits with 1 after an exception, and here that means a check that does not pass."""
    try:
        yield
    except (InputError, typer.Exit, typer.Abort, typer.BadParameter, SystemExit, KeyboardInterrupt):
        raise
    except BrokenPipeError:
        with suppress(OSError, ValueError):  # or Python would fail again as it flushed the rest
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise SystemExit(CLOSED_PIPE) from None
    except BaseException as error:  # a panic in a library's Rust code is no Exception
        if os.environ.get("CALCDOC_TRACEBACK"):
            traceback.print_exc()
        hint = "this is no verdict on the structure; CALCDOC_TRACEBACK=1 prints details to report"
        report([Problem(f"internal error: {type(error).__name__}: {error}", hint)], None)
        raise SystemExit(INTERNAL_ERROR) from None


def report(problems: Iterable[Problem], project: Path | None, label: str = "") -> None:
    """Prints `file:line: cause`, each file by a path that works from the current folder."""
    for problem in problems:
        lines = problem.lines((project or Path()).parent, label, translated)
        print("\n".join(map(harmless, lines)), file=sys.stderr)


def harmless(line: str) -> str:
    """Text from a stranger's file must not steer the terminal, nor pass for a line of ours."""
    return INVISIBLE.sub("", CONTROL.sub("?", line)).replace("\t", " ").replace("\n", " ")


def print_bytes(content: bytes) -> None:
    """Output for programs is UTF-8, whatever the locale."""
    sys.stdout.flush()
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def print_lines(lines: Iterable[str]) -> None:
    """The lines end alike on every system, as they may be a Markdown file."""
    text = "".join(f"{harmless(line)}\n" for line in lines)
    print_bytes(text.encode(sys.stdout.encoding, sys.stdout.errors or "replace"))


def print_json(data: object) -> None:
    print_bytes(f"{json.dumps(data, ensure_ascii=False, indent=1)}\n".encode())


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Plain columns, one row to a line however narrow the terminal, so that grep works on them."""
    lines = [list(map(harmless, line)) for line in (map(translated, header), *rows)]
    widths = [max(len(line[column]) for line in lines) for column in range(len(header))]
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())
