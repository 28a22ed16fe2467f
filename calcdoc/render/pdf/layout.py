"""Lays out the filled templates, and stamps on their pages what Typst sets."""

import re
from collections.abc import Callable
from contextlib import redirect_stdout
from io import BytesIO, StringIO
from types import ModuleType
from typing import Any

import pikepdf

from calcdoc.errors import FormatUnavailable
from calcdoc.render.fonts import font_faces
from calcdoc.render.pdf.archive import forbid_interpolation, write_metadata
from calcdoc.render.pdf.characters import report_missing
from calcdoc.render.pdf.logs import reporting_logs
from calcdoc.render.pdf.pace import paced, watched_fonts
from calcdoc.render.pdf.paper import Paper
from calcdoc.render.pdf.places import PLACE, Places
from calcdoc.render.reserved import TOKEN

_PANGO_PACKAGES = (
    "Debian or Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0; "
    "macOS: brew install pango; Windows (MSYS2): pacman -S mingw-w64-ucrt-x86_64-pango"
)
# WeasyPrint 70 breaks a line after its first word when only the space before an inline element
# overflows. It does not if a zero-width space follows that one.
_SPACE_BEFORE_INLINE = re.compile(r"(?<=[^\s>])[ \n]+(?=<(?:a|b|cite|code|em|span|strong|var)\b)")
# The same happens with the space that ends a paragraph.
_LAST_SPACE = re.compile(r"(?<![ \n])[ \n]+(?=</(?:p|li|td)>)")


def written(paper: Paper) -> bytes:
    with reporting_logs(paper.sources):
        return _written(paper)


def _written(paper: Paper) -> bytes:
    with paced(paper.extras) as on_line:
        document, places = lay_out(paper, on_line)
        anchors = [page.anchors for page in document.pages]
        for page in document.pages:  # every anchor would become a named destination
            page.anchors = {
                name: at for name, at in page.anchors.items() if not name.startswith(PLACE)
            }
        pages = document.write_pdf(pdf_variant="pdf/a-3b", uncompressed_pdf=True)
    del document
    output = BytesIO()
    with pikepdf.open(BytesIO(pages)) as pdf:
        paper.drawings.fill(pdf)
        forbid_interpolation(pdf)
        places.fill(pdf, anchors)
        write_metadata(pdf)
        pdf.save(output, fix_metadata_version=False, deterministic_id=True)
    return output.getvalue()


def lay_out(paper: Paper, on_line: Callable[[], None] | None = None) -> tuple[Any, Places]:
    """WeasyPrint's document, and the empty places that it leaves for Typst."""
    weasyprint = _weasyprint()
    filled, reserved = paper.html, paper.reserved
    missing = report_missing(TOKEN.sub("", filled) + "".join(reserved.characters), paper.sources)
    places = Places(filled, reserved, missing)
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=("data",))
    source = _SPACE_BEFORE_INLINE.sub(" \u200b", _LAST_SPACE.sub("", places.html))
    html = weasyprint.HTML(string=source, url_fetcher=fetcher)
    # Not in the page itself, whose parser would read them a character at a time.
    fonts = watched_fonts(weasyprint.text.fonts.FontConfiguration, on_line)
    faces = font_faces(source.encode())
    weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)
    return html.render(font_config=fonts, pdf_variant="pdf/a-3b"), places


def _weasyprint() -> ModuleType:
    try:
        with redirect_stdout(StringIO()):  # it prints advice of its own
            import weasyprint
    except OSError:
        cause = "the PDF needs the Pango library, which is not installed"
        raise FormatUnavailable(cause, _PANGO_PACKAGES) from None
    module: ModuleType = weasyprint
    return module
