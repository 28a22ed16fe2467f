"""Typst sets the formulas, each on a page of its own, and they are stamped on WeasyPrint's pages.

WeasyPrint has no maths. It lays out an empty box for each formula, and tells where it landed.
"""

import re
from collections.abc import Mapping, Sequence
from io import BytesIO
from typing import Any
from xml.etree import ElementTree

import pikepdf
import typst

from calcdoc.errors import InputError
from calcdoc.render import fonts
from calcdoc.render.pdf.typst_maths import typst_maths
from calcdoc.render.words import TEMPLATES

Anchors = Mapping[str, tuple[float, float, float, float]]

PLACE = "_formula-"
_MATHS = re.compile(r'<div class="formula">.*?</span></div></div>|<math\b.*?</math>', re.DOTALL)
_POINTS_PER_PIXEL = 0.75
_STRUT = 100  # points; see `depth` in formulas.typ


class SetFormulas:
    """The formulas of a document. `html` is the document with an empty box in the place of each."""

    def __init__(self, html: str) -> None:
        sources: list[str] = []
        self._page_of: dict[str, int] = {}
        for markup in _MATHS.findall(html):
            if markup not in self._page_of:
                self._page_of[markup] = len(sources)
                sources += _pages(markup)
        self._sheets = _compile(sources)
        self._pages = list(self._sheets.pages)
        self._placed: list[int] = []
        self.html = _MATHS.sub(self._box, html)

    def stamp(self, pdf: pikepdf.Pdf, anchors: Sequence[Anchors]) -> None:
        """`anchors` are each page's, in CSS pixels from its top left corner."""
        forms: dict[int, pikepdf.Object] = {}
        for page, places in zip(pdf.pages, anchors, strict=True):
            height = float(page.mediabox[3])
            used, commands = pikepdf.Dictionary(), []
            for anchor, (left, _, _, bottom) in places.items():
                if not anchor.startswith(PLACE):
                    continue
                number = self._placed[int(anchor.removeprefix(PLACE))]
                if number not in forms:
                    forms[number] = pdf.copy_foreign(self._form(number))
                used[f"/Formula{number}"] = forms[number]
                x, y = left * _POINTS_PER_PIXEL, height - bottom * _POINTS_PER_PIXEL
                commands.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm /Formula{number} Do Q")
            if commands:
                _overlay(pdf, page, used, "\n".join(commands))

    def _form(self, number: int) -> pikepdf.Object:
        form = self._pages[number].as_form_xobject()
        width, height = self._size(number)
        form.BBox = pikepdf.Array([-3, -3, width + 3, height + 3])  # italics overhang their box
        return form

    def _size(self, number: int) -> tuple[float, float]:
        _, _, width, height = self._pages[number].mediabox
        return float(width), float(height)

    def _box(self, match: re.Match[str]) -> str:
        markup = match[0]
        number = self._page_of[markup]
        width, height = self._size(number)
        style = f"width:{width:.2f}pt;height:{height:.2f}pt"
        kind = "formula" if markup.startswith("<div") else "display-maths"
        if _is_inline(markup):
            kind = "inline-maths"
            style += f";vertical-align:{_STRUT - self._size(number + 1)[1]:.2f}pt"
        self._placed.append(number)
        return f'<span class="{kind}" id="{PLACE}{len(self._placed) - 1}" style="{style}"></span>'


def _overlay(pdf: pikepdf.Pdf, page: pikepdf.Page, forms: pikepdf.Dictionary, drawing: str) -> None:
    # WeasyPrint's pages share one resource dictionary, which would grow with the document.
    resources = pikepdf.Dictionary(dict(page.Resources.items()))
    for name, form in resources.get("/XObject", pikepdf.Dictionary()).items():
        forms[name] = form
    resources.XObject = forms
    page.Resources = resources
    page.Contents = pdf.make_stream(
        b"q\n%b\nQ\n%b" % (page.Contents.read_bytes(), drawing.encode())
    )


def _is_inline(markup: str) -> bool:
    return markup.startswith("<math") and not markup.startswith('<math display="block"')


def _pages(markup: str) -> list[str]:
    try:
        element = ElementTree.fromstring(markup)
        if element.tag == "div":
            return [f"#formula({','.join(map(_line, element))})"]
        maths = f"${typst_maths(element)}$"
    except (ElementTree.ParseError, ValueError, IndexError):
        raise InputError(f"this MathML is not well formed: {markup[:80]}") from None
    return [f"#inline({maths})", f"#depth({maths})"] if _is_inline(markup) else [f"#alone({maths})"]


def _line(line: ElementTree.Element) -> str:
    *head, parts = line
    cut = ("(" + "".join(f"{_piece(piece)}," for piece in part) + ")" for part in parts)
    return f"chain({_piece(head[0]) if head else 'none'},{','.join(cut)})"


def _piece(math: ElementTree.Element) -> str:
    return f"$display({typst_maths(math)})$"


def _compile(pages: list[str]) -> pikepdf.Pdf:
    if not pages:
        return pikepdf.new()
    source = "\n".join([(TEMPLATES / "formulas.typ").read_text(encoding="utf-8"), *pages])
    folders: list[Any] = [str(font.path.parent) for font in (fonts.MATHS, fonts.TEXT)]
    try:
        content = typst.compile(
            source.encode(), font_paths=folders, ignore_system_fonts=True, pdf_tags=False
        )
    except typst.TypstError as error:
        raise InputError(f"a formula cannot be set for the PDF: {error}") from None
    return pikepdf.open(BytesIO(content))
