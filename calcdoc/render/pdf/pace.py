"""Stops a layout that ceases to advance, however long the whole document is allowed."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from calcdoc.isolation import end_pieces, is_isolated, next_piece
from calcdoc.render.allowances import Extra

_PAGE_MODULE = "page"  # of WeasyPrint, which logs each page that it begins


class _Pace(logging.Filter):
    """Until the first page, each stage is one piece. From then on, each line of text is one."""

    def __init__(self, extras: tuple[Extra, Extra]) -> None:
        super().__init__()
        self._stage, self._pause = extras
        self._has_pages = False

    def filter(self, record: logging.LogRecord) -> bool:
        self._has_pages |= record.module == _PAGE_MODULE
        next_piece(*(self._pause if self._has_pages else self._stage))
        return False

    def on_line(self) -> None:
        if self._has_pages:
            next_piece(*self._pause)


@contextmanager
def paced(extras: tuple[Extra, Extra] | None) -> Iterator[Callable[[], None] | None]:
    """Gives what to call for each line of text. Only a child takes over WeasyPrint's logger."""
    if not (is_isolated() and extras):
        yield None
        return
    logger, pace = logging.getLogger("weasyprint.progress"), _Pace(extras)
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(pace)
    try:
        yield pace.on_line
    finally:
        end_pieces()
        logger.removeFilter(pace)
        logger.setLevel(level)


def watched_fonts(configuration: type, on_line: Callable[[], None] | None) -> Any:
    """An instance of WeasyPrint's fonts, whose map it asks for to set or draw each line."""
    if on_line is None:
        return configuration()

    def read(fonts: object, name: str) -> object:
        if name == "font_map":
            on_line()
        return object.__getattribute__(fonts, name)

    return type("WatchedFonts", (configuration,), {"__getattribute__": read})()
