"""The output formats. Each renderer is imported when it is asked for: some are slow to load."""

import gc
from importlib import import_module

from calcdoc.errors import InputError, suggest
from calcdoc.progress import doing
from calcdoc.project.calculation import Calculation

FORMATS = {
    "html": ("calcdoc.render.html", "render_html"),
    "pdf": ("calcdoc.render.pdf", "render_pdf"),
    "md": ("calcdoc.render.markdown", "render_markdown"),
    "json": ("calcdoc.render.results", "render_json"),
}


class FormatUnavailable(InputError):
    """This machine lacks a library that the format needs. The project is not at fault."""


def render(calculation: Calculation, format: str = "html") -> bytes:
    """The memoria as the contents of a file of that format."""
    if format not in FORMATS:
        raise InputError(f"unknown format '{format}'", suggest(format, FORMATS))
    module, function = FORMATS[format]
    was_collecting = gc.isenabled()
    gc.disable()  # a document's boxes live to its end, and collecting would only walk them
    try:
        with doing(f"writing {format}"):
            content: bytes = getattr(import_module(module), function)(calculation)
    finally:
        if was_collecting:
            gc.enable()
    return content
