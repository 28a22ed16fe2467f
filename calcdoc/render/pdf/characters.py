"""Keeps the PDF to the characters of our fonts: the system's must not stand in."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice

from calcdoc.errors import InputError, Location, Problem
from calcdoc.inputs.encodings import decode
from calcdoc.notices import notify
from calcdoc.render.fonts import lacking
from calcdoc.render.pdf.typst_maths import escaped
from calcdoc.render.prose_tree.fidelity import PRIVATE_USE

_MOST_PLACES = 20  # that are named for one character
_UNKNOWN = "\ufffd"


def printable(text: str, missing: list[str]) -> str:
    """Puts U+FFFD for each `missing` character, in HTML or in Typst's source."""
    for character in missing:
        text = text.replace(character, _UNKNOWN).replace(escaped(character), escaped(_UNKNOWN))
    return text


def report_missing(text: str, sources: Mapping[str, bytes]) -> list[str]:
    """Gives the characters of the text that no font has, and warns of each."""
    # Where our fonts have a private character, it is not the one that was meant.
    missing = sorted({*lacking(text), *PRIVATE_USE.findall(text)})
    texts = dict(_texts_of(sources)) if missing else {}
    for character in missing:
        named = f"{character!r} (U+{ord(character):04X})"
        cause = f"the PDF's fonts have no {named}, which prints as {_UNKNOWN}"
        places: list[Location | None] = list(islice(_where_typed(character, texts), _MOST_PLACES))
        for where in places or [None]:
            notify(Problem(cause, "", where))
    return missing


def _texts_of(sources: Mapping[str, bytes]) -> Iterator[tuple[str, str]]:
    for path, content in sources.items():
        with suppress(InputError):  # a workbook or a photograph has no lines
            yield path, decode(content, path)


def _where_typed(character: str, texts: Mapping[str, str]) -> Iterator[Location]:
    for path, text in texts.items():
        for number, line in enumerate(text.split("\n") if character in text else (), start=1):
            if character in line:
                yield Location(path, number, line.index(character), line)
