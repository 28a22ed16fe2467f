"""The language of the terminal. Messages stay English until they are printed."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from calcdoc.language.catalogue import Catalogue

ENGLISH = "en"
LANGUAGES = (ENGLISH, "es")

_spoken: ContextVar[str] = ContextVar("language", default=ENGLISH)


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def translated(message: str) -> str:
    """A finished English message in the language being spoken, or as it is if it is not known."""
    language = _spoken.get()
    return message if language == ENGLISH else _catalogue(language).translated(message)


def catalogue_file(language: str) -> Path:
    return Path(__file__).with_name(f"{language}.po")


@cache
def _catalogue(language: str) -> "Catalogue":
    import polib  # an English run needs neither

    from calcdoc.language.catalogue import Catalogue

    entries = polib.pofile(str(catalogue_file(language)), encoding="utf-8").translated_entries()
    return Catalogue({entry.msgid: entry.msgstr for entry in entries})
