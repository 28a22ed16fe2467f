"""Turns into warnings what the libraries that make the PDF would only log."""

import logging
import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from calcdoc.errors import Location, Problem
from calcdoc.isolation import is_isolated
from calcdoc.notices import notify
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE

_LIBRARIES = {"weasyprint": "WeasyPrint", "fontTools": "fontTools", "pikepdf": "pikepdf"}
_QUOTED = re.compile(r"`([^`]+)`|'([^']+)'|\"([^\"]+)\"")
_PLACE_IN_PAGE = re.compile(r" at \d+:\d+")
_ENCODED = re.compile(r"(data:[\w/+;-]*,)[\w+/=]+")


@contextmanager
def reporting_logs(sources: Mapping[str, bytes]) -> Iterator[None]:
    """Loggers and warnings belong to the whole process, so only a child takes them over."""
    if not is_isolated():
        yield
        return
    handler = _Reporter(sources)
    loggers = [logging.getLogger(name) for name in _LIBRARIES]
    for logger in loggers:
        logger.addHandler(handler)
    try:
        with _reporting_warnings():
            yield
    finally:
        for logger in loggers:
            logger.removeHandler(handler)


@contextmanager
def _reporting_warnings() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    for warning in caught:
        if not issubclass(warning.category, DeprecationWarning | ResourceWarning):
            notify(Problem(f"in the PDF, a library says: {warning.message}"))


class _Reporter(logging.Handler):
    def __init__(self, sources: Mapping[str, bytes]) -> None:
        super().__init__(logging.WARNING)
        self._sources = sources

    def emit(self, record: logging.LogRecord) -> None:
        said = _ENCODED.sub(r"\1...", _PLACE_IN_PAGE.sub("", record.getMessage()))
        library = _LIBRARIES[record.name.partition(".")[0]]
        notify(Problem(f"in the PDF, {library} says: {said}", where=self._place_of(said)))

    def _place_of(self, said: str) -> Location | None:
        """The line of the project's own style or template that holds what the message quotes."""
        quoted = _QUOTED.search(said)
        words = "".join((quoted[0][1:-1] if quoted else "").split())
        for path in (OWN_STYLE, OWN_TEMPLATE) if words else ():
            text = self._sources.get(path, b"").decode(errors="replace")
            for number, line in enumerate(text.split("\n"), start=1):
                if words in "".join(line.split()):
                    return Location(path, number)
        return None
