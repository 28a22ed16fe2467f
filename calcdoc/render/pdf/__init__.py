"""The memoria as PDF/A-3b: WeasyPrint lays out the pages, and Typst sets the formulas."""

import re
from contextlib import redirect_stdout
from io import BytesIO, StringIO
from types import ModuleType
from typing import Any

import pikepdf

from calcdoc.project.calculation import Calculation
from calcdoc.render.fonts import printable
from calcdoc.render.formats import FormatUnavailable
from calcdoc.render.html import filled_templates, with_fonts
from calcdoc.render.pdf.archive import attach_files, forbid_interpolation
from calcdoc.render.pdf.formulas import PLACE, SetFormulas

_PANGO_PACKAGES = (
    "Debian or Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; "
    "macOS: brew install pango; Windows (MSYS2): pacman -S mingw-w64-x86_64-pango"
)
# WeasyPrint 70 breaks a line after its first word when only the space before an inline element
# overflows. It does not if a zero-width space follows that one.
_SPACE_BEFORE_INLINE = re.compile(r"(?<=[^\s>])[ \n]+(?=<(?:a|b|cite|code|em|span|strong|var)\b)")


def render_pdf(calculation: Calculation) -> bytes:
    document, formulas = lay_out(calculation)
    anchors = [page.anchors for page in document.pages]
    for page in document.pages:  # every anchor would become a named destination
        page.anchors = {name: at for name, at in page.anchors.items() if not name.startswith(PLACE)}
    pages = document.write_pdf(pdf_variant="pdf/a-3b", uncompressed_pdf=True)
    del document
    output = BytesIO()
    with pikepdf.open(BytesIO(pages)) as pdf:
        forbid_interpolation(pdf)
        formulas.stamp(pdf, anchors)
        attach_files(pdf, calculation)
        pdf.save(
            output, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate
        )
    return output.getvalue()


def lay_out(calculation: Calculation) -> tuple[Any, SetFormulas]:
    """WeasyPrint's document, with an empty box for each formula, and the formulas."""
    weasyprint = _weasyprint()
    formulas = SetFormulas(printable(filled_templates(calculation, "print")))
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=("data",))
    source = with_fonts(_SPACE_BEFORE_INLINE.sub(" \u200b", formulas.html))
    html = weasyprint.HTML(string=source, url_fetcher=fetcher)
    return html.render(pdf_variant="pdf/a-3b"), formulas


def _weasyprint() -> ModuleType:
    try:
        with redirect_stdout(StringIO()):  # it prints advice of its own
            import weasyprint
    except OSError:
        cause = "the PDF needs the Pango library, which is not installed"
        raise FormatUnavailable(cause, _PANGO_PACKAGES) from None
    module: ModuleType = weasyprint
    return module
