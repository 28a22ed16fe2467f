"""The output formats. Each renderer is imported when it is asked for: some are slow to load."""

from importlib import import_module

from calcdoc.collector import not_collecting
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
    with not_collecting(), doing(f"writing {format}"):
        content: bytes = getattr(import_module(module), function)(calculation)
    return content
