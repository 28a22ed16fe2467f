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


def described(text: str) -> str:
    """A text of the checks' reference. Those have their own catalogue, and are looked up whole."""
    language = _spoken.get()
    return text if language == ENGLISH else _translations(language, "reference").get(text, text)


def catalogue_file(language: str, domain: str = "messages") -> Path:
    return Path(__file__).with_name(language) / f"{domain}.po"


@cache
def _catalogue(language: str) -> "Catalogue":
    from calcdoc.language.catalogue import Catalogue  # an English run needs none

    return Catalogue(_translations(language, "messages"))


@cache
def _translations(language: str, domain: str) -> dict[str, str]:
    import polib

    entries = polib.pofile(str(catalogue_file(language, domain)), encoding="utf-8")
    return {entry.msgid: entry.msgstr for entry in entries.translated_entries()}
