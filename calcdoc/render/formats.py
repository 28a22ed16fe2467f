"""The output formats. Each renderer is imported when it is asked for: some are slow to load."""

from collections.abc import Callable, Collection
from dataclasses import replace
from importlib import import_module

from calcdoc.errors import InputError, suggest
from calcdoc.isolation import isolated, prepare
from calcdoc.progress import doing
from calcdoc.project.calculation import Calculation, Prose
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.allowances import layout_limit, template_limit
from calcdoc.render.prose_limit import refuse_endless_texts

FORMATS = {
    "html": ("calcdoc.render.html", "render_html"),
    "pdf": ("calcdoc.render.pdf", "render_pdf"),
    "md": ("calcdoc.render.markdown", "render_markdown"),
    "dxf": ("calcdoc.render.dxf", "render_dxf"),
    "json": ("calcdoc.render.results", "render_json"),
}
_HTML_MODULES = ("calcdoc.render.html", "calcdoc.render.prose")
_PDF_MODULES = (*_HTML_MODULES, "calcdoc.render.pdf", "calcdoc.render.pdf.warm_up")


class FormatUnavailable(InputError):
    """This machine lacks a library that the format needs. The project is not at fault."""


def render(calculation: Calculation, format: str = "html") -> bytes:
    """The memoria as the contents of a file of that format."""
    if format not in FORMATS:
        raise InputError(f"unknown format '{format}'", suggest(format, FORMATS))
    with doing(f"writing {format}"):
        if format in ("json", "dxf"):
            return _write(format, calculation)
        if format == "pdf":
            return _isolated_pdf(calculation)
        if format == "html" and OWN_TEMPLATE in calculation.sources:
            return isolated(template_limit(calculation, _HTML_MODULES), _write, format, calculation)
        refuse_endless_texts(calculation, _writer(format))
        return _write(format, calculation)


def read_texts(calculation: Calculation) -> None:
    """Gives the warnings and errors that writing its texts would, at a small part of the cost."""
    if texts := tuple(block for block in calculation.blocks if isinstance(block, Prose)):
        render(replace(calculation, blocks=texts), "md")


def prepare_for(formats: Collection[str]) -> None:
    """Lets a child load the PDF's libraries while this process calculates."""
    if "pdf" in formats:
        prepare(_PDF_MODULES)


def _isolated_pdf(calculation: Calculation) -> bytes:
    limit = layout_limit(calculation, _PDF_MODULES)
    try:
        return isolated(limit, _write, "pdf", calculation)
    except Exception as error:  # CSS and markup that a library does not expect can raise anything
        has_own = OWN_STYLE in calculation.sources or OWN_TEMPLATE in calculation.sources
        if isinstance(error, InputError) or not has_own:
            raise
        raise limit.refusal(f"fails with {type(error).__name__}: {error}") from error


def _writer(format: str) -> Callable[[Calculation], bytes]:
    module, function = FORMATS[format]
    write: Callable[[Calculation], bytes] = getattr(import_module(module), function)
    return write


def _write(format: str, calculation: Calculation) -> bytes:
    return _writer(format)(calculation)
