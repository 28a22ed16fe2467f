"""Typst sets the formulas, each on a page of its own, and they are stamped on WeasyPrint's pages.

WeasyPrint has no maths. It lays out an empty box for each formula, and tells where it landed.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from io import BytesIO
from math import ceil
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
_FORMULA = r'<div class="formula[ "].*?</div>'
_MATHS = re.compile(
    r'<div class="(?P<classes>step[\w -]*)"(?: id="(?P<id>[^"]*)")?><div class="about">'
    rf"(?P<about>(?:(?!</?div|<math).)*)</div>(?P<beside>{_FORMULA})</div>"
    rf"|{_FORMULA}|<math\b.*?</math>",
    re.DOTALL,
)
_BESIDE = 51 / 25.4 * 72  # points from a step's left edge to its formula; see print.css
_POINTS_PER_PIXEL = 0.75
_STRUT = 100  # points; see `depth` in formulas.typ


class SetFormulas:
    """The formulas of a document. `html` is the document with an empty box in the place of each."""

    def __init__(self, html: str) -> None:
        sources: list[str] = []
        self._page_of: dict[str, int] = {}
        for match in _MATHS.finditer(html):
            markup = match["beside"] or match[0]
            if markup not in self._page_of:
                self._page_of[markup] = len(sources)
                sources += _pages(markup)
        self._sheets = _compile(sources)
        self._pages = list(self._sheets.pages)
        self._sizes = [
            (float(box[2]), float(box[3])) for box in (p.obj.MediaBox for p in self._pages)
        ]
        self._placed: dict[str, tuple[int, float]] = {}
        self._ids = Counter(re.findall(r' id="([^"]*)"', html))
        self._heights: set[int] = set()
        boxed = _MATHS.sub(self._box, html)
        rules = "".join(f".tall-{h}{{min-height:{h}pt}}" for h in sorted(self._heights))
        self.html = f"{boxed}<style>{rules}</style>"

    def stamp(self, pdf: pikepdf.Pdf, anchors: Sequence[Anchors]) -> None:
        """`anchors` are each page's, in CSS pixels from its top left corner."""
        forms: dict[int, pikepdf.Object] = {}
        waiting = dict(self._placed)
        for page, places in zip(pdf.pages, anchors, strict=True):
            height = float(page.mediabox[3])
            used, commands = pikepdf.Dictionary(), []
            for anchor, (left, top, _, bottom) in places.items():
                if anchor not in waiting:
                    continue
                number, inset = waiting.pop(anchor)
                if number not in forms:
                    forms[number] = pdf.copy_foreign(self._form(number))
                used[f"/Formula{number}"] = forms[number]
                x = left * _POINTS_PER_PIXEL + inset
                y = height - ((top + bottom) * _POINTS_PER_PIXEL + self._sizes[number][1]) / 2
                commands.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm /Formula{number} Do Q")
            if commands:
                _overlay(pdf, page, used, "\n".join(commands))

    def _form(self, number: int) -> pikepdf.Object:
        form = self._pages[number].as_form_xobject()
        width, height = self._sizes[number]
        form.BBox = pikepdf.Array([-3, -3, width + 3, height + 3])  # italics overhang their box
        return form

    def _box(self, match: re.Match[str]) -> str:
        markup = match["beside"] or match[0]
        number = self._page_of[markup]
        width, height = self._sizes[number]
        # An id that is repeated would put the formula in another's place.
        anchor = match["id"] if self._ids[match["id"]] == 1 else f"{PLACE}{len(self._placed)}"
        self._placed[anchor] = (number, _BESIDE if match["beside"] else 0)
        if match["beside"]:
            # The step's own box holds the room. Classes, unlike style attributes, share a style.
            self._heights.add(ceil(height))
            classes = f"{match['classes']} tall-{ceil(height)}"
            return f'<div class="{classes}" id="{anchor}">{match["about"]}</div>'
        style = f"width:{width:.2f}pt;height:{height:.2f}pt"
        kind = "formula" if markup.startswith("<div") else "display-maths"
        if _is_inline(markup):
            kind = "inline-maths"
            style += f";vertical-align:{_STRUT - self._sizes[number + 1][1]:.2f}pt"
        return f'<span class="{kind}" id="{anchor}" style="{style}"></span>'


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
            return [_formula(element)]
        maths = f"${typst_maths(element)}$"
    except (ElementTree.ParseError, ValueError, IndexError):
        raise InputError(f"this MathML is not well formed: {markup[:80]}") from None
    return [f"#inline({maths})", f"#depth({maths})"] if _is_inline(markup) else [f"#alone({maths})"]


def _formula(formula: ElementTree.Element) -> str:
    if formula.get("class") == "formula cells":
        return f"#cells({','.join(map(_piece, formula.iter('math')))})"
    if [line.get("class") for line in formula] == ["line short"]:
        pieces = (typst_maths(math) for math in formula.iter("math"))
        return f"#short($display({''.join(pieces)})$)"
    return f"#formula({','.join(map(_line, formula))})"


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
