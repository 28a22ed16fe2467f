"""The flag that chooses the language, and the help and the usage errors in that language."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import StringIO
from typing import Any

from typer.core import TyperCommand, TyperGroup

from calcdoc.cli.terminal import BAD_INPUT, report
from calcdoc.errors import Problem
from calcdoc.language import LANGUAGES, speaking, translated
from calcdoc.language.choice import language_in, preferred_language

FLAG = "--language"
_REMARKS = re.compile(r"(.*?)(?:(\s*)\[([^[\]]*)\])?", re.DOTALL)


class _TranslatedHelp:
    """Typer may have its own copy of Click, so Click's classes are reached through its objects."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        translating = _translating(type(formatter))(width=formatter.width)
        super().format_help(ctx, translating)  # type: ignore[misc]
        formatter.write(translating.getvalue())


class Command(_TranslatedHelp, TyperCommand):
    def get_short_help_str(self, limit: int = 45) -> str:
        """The first sentence is translated before it is cut to fit."""
        english, self.help = self.help, translated(self.help or "")
        try:
            return super().get_short_help_str(limit)
        finally:
            self.help = english

    help: str | None


class Commands(_TranslatedHelp, TyperGroup):
    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        """The flag is read before anything else, as the help and every error depend on it."""
        asked, _ = _split_off_flag(sys.argv[1:] if args is None else args)
        language = language_in(asked or "")
        with speaking(language if language in LANGUAGES else preferred_language()):
            if asked is not None and language not in LANGUAGES:
                report(
                    [Problem(f"unknown language '{asked}'", f"known: {', '.join(LANGUAGES)}")], None
                )
                sys.exit(BAD_INPUT)
            return super().main(args, *more, **options)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with _translating_usage_errors():
            return super().parse_args(ctx, _split_off_flag(args)[1])

    def invoke(self, ctx: Any) -> Any:
        with _translating_usage_errors():
            return super().invoke(ctx)


def _split_off_flag(args: Iterable[str]) -> tuple[str | None, list[str]]:
    """The language that is asked for, before or after the command, and the other arguments."""
    asked, others, words = None, [], iter(args)
    for word in words:
        name, equals, value = word.partition("=")
        if name == FLAG:
            asked = value if equals else next(words, "")
        else:
            others += [word, *words] if word == "--" else [word]
    return asked, others


@contextmanager
def _translating_usage_errors() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if show := getattr(error, "show", None):

            def show_translated() -> None:
                show(file=(shown := StringIO()))
                lines = shown.getvalue().splitlines()
                sys.stderr.writelines(f"{translated(line)}\n" for line in lines)

            error.show = show_translated  # type: ignore[attr-defined]
        raise


def _translating(formatter: Any) -> type:
    class Translating(formatter):  # type: ignore[misc]
        def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
            super().write_usage(prog, _usage(args), translated("Usage: "))

        def write_heading(self, heading: str) -> None:
            super().write_heading(translated(heading))

        def write_text(self, text: str) -> None:
            super().write_text(translated(text))

        def write_dl(self, rows: Iterable[tuple[str, str]]) -> None:
            super().write_dl([(term, _with_remarks(text)) for term, text in rows])

    return Translating


def _usage(arguments: str) -> str:
    return re.sub(r"OPTIONS|COMMAND|ARGS", lambda word: translated(word[0]), arguments)


def _with_remarks(text: str) -> str:
    """An option's help, and what follows it in brackets, such as `[default: 0; required]`."""
    found = _REMARKS.fullmatch(text)
    assert found
    remarks = "; ".join(map(translated, (found[3] or "").split("; ")))
    return translated(found[1]) + (f"{found[2]}[{remarks}]" if remarks else "")
