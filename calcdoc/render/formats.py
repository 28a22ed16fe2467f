"""The output formats. Each renderer is imported when it is asked for: some are slow to load."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING

from calcdoc.errors import FormatUnavailable, InputError, suggest
from calcdoc.isolation import isolated, prepare
from calcdoc.isolation.background import started
from calcdoc.progress import doing
from calcdoc.project.calculation import Calculation, Prose
from calcdoc.project.front_matter import OWN_STYLE, OWN_TEMPLATE
from calcdoc.render.allowances import layout_limit, template_limit
from calcdoc.render.prose_limit import refuse_endless_texts

if TYPE_CHECKING:
    from calcdoc.render.pdf.paper import Paper

_WRITERS = {
    "html": ("calcdoc.render.html", "render_html"),
    "md": ("calcdoc.render.markdown", "render_markdown"),
    "docx": ("calcdoc.render.docx", "render_docx"),
    "dxf": ("calcdoc.render.dxf", "render_dxf"),
    "json": ("calcdoc.render.results", "render_json"),
}
FORMATS = tuple(dict.fromkeys(("html", "pdf", *_WRITERS)))
_HTML_MODULES = ("calcdoc.render.html", "calcdoc.render.prose")
_PDF_MODULES = (*_HTML_MODULES, "calcdoc.render.pdf.layout", "calcdoc.render.pdf.warm_up")
_WITHOUT_TEXTS = ("json", "dxf")


def render(calculation: Calculation, format: str = "html") -> bytes:
    """The memoria as the contents of a file of that format."""
    content = render_all(calculation, [format])[format]
    if isinstance(content, FormatUnavailable):
        raise content
    return content


def render_all(
    calculation: Calculation, formats: Collection[str]
) -> Mapping[str, bytes | FormatUnavailable]:
    """The file of each format. While a child lays out the PDF, this process writes the others."""
    for format in formats:
        if format not in FORMATS:
            raise InputError(f"unknown format '{format}'", suggest(format, FORMATS))
    if "pdf" not in formats:
        return _each(calculation, formats)
    others = [name for name in dict.fromkeys([*formats, "json"]) if name != "pdf"]
    with doing("writing pdf"):
        from calcdoc.render.pdf import archive
        from calcdoc.render.pdf.paper import paper_of

        refuse_endless_texts(calculation, _writer("html"))
        document = calculation if OWN_TEMPLATE in calculation.sources else paper_of(calculation)

        def write_others() -> tuple[dict[str, bytes], archive.Results]:
            written = _each(calculation, others)
            return written, archive.Results.of(written["json"])

        rest: Callable[[], tuple[dict[str, bytes], archive.Results]] = write_others
        if OWN_TEMPLATE not in calculation.sources:  # which would keep two children at work
            rest = started(rest)
        try:
            pages = _isolated_pages(calculation, document)
        except FormatUnavailable as error:
            return {**rest()[0], "pdf": error}
        written, results = rest()
        return written | {"pdf": archive.finished(pages, calculation, results)}


def _each(calculation: Calculation, formats: Collection[str]) -> dict[str, bytes]:
    written = {}
    for format in formats:
        with doing(f"writing {format}"):
            if format == "html" and OWN_TEMPLATE in calculation.sources:
                limit = template_limit(calculation, _HTML_MODULES)
                written[format] = isolated(limit, _write, format, calculation)
                continue
            if format not in _WITHOUT_TEXTS:
                refuse_endless_texts(calculation, _writer(format))
            written[format] = _write(format, calculation)
    return written


def read_texts(calculation: Calculation) -> None:
    """Gives the warnings and errors that writing its texts would, at a small part of the cost."""
    if texts := tuple(block for block in calculation.blocks if isinstance(block, Prose)):
        render(replace(calculation, blocks=texts), "md")


def prepare_for(formats: Collection[str]) -> None:
    """Lets a child load the PDF's libraries while this process calculates."""
    if "pdf" in formats:
        prepare(_PDF_MODULES)


def _isolated_pages(calculation: Calculation, document: "Calculation | Paper") -> bytes:
    from calcdoc.render.pdf import pages_of

    limit = layout_limit(calculation, _PDF_MODULES)
    try:
        return isolated(limit, pages_of, document)
    except Exception as error:  # CSS and markup that a library does not expect can raise anything
        has_own = OWN_STYLE in calculation.sources or OWN_TEMPLATE in calculation.sources
        if isinstance(error, InputError) or not has_own:
            raise
        raise limit.refusal(f"fails with {type(error).__name__}: {error}") from error


def _writer(format: str) -> Callable[[Calculation], bytes]:
    module, function = _WRITERS[format]
    write: Callable[[Calculation], bytes] = getattr(import_module(module), function)
    return write


def _write(format: str, calculation: Calculation) -> bytes:
    return _writer(format)(calculation)
