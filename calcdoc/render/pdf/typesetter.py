"""Typst sets each piece on a page of its own, and pikepdf stamps those on WeasyPrint's pages."""

import re
from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any, NamedTuple

import pikepdf
import typst

from calcdoc.errors import InputError, Problem
from calcdoc.notices import notify
from calcdoc.render import fonts
from calcdoc.render.words import TEMPLATES


class Stamp(NamedTuple):
    """A piece, and where its bottom left corner goes, in points from the page's top left."""

    pieces: "Pieces"
    number: int
    left: float
    bottom: float
    scale: float = 1


class Pieces:
    """`sources` are calls of formulas.typ, each of which makes one page."""

    def __init__(self, name: str, sources: Sequence[str]) -> None:
        self.name = name
        self._document = _compile(sources)
        self._pages = list(self._document.pages)
        boxes = (page.obj.MediaBox for page in self._pages)
        self.sizes = [(float(box[2]), float(box[3])) for box in boxes]
        self._forms: dict[int, pikepdf.Object] = {}

    def midway(self, number: int, left: float, top: float, bottom: float) -> Stamp:
        return Stamp(self, number, left, (top + bottom + self.sizes[number][1]) / 2)

    def form(self, pdf: pikepdf.Pdf, number: int) -> pikepdf.Object:
        if number not in self._forms:
            form = self._pages[number].as_form_xobject()
            width, height = self.sizes[number]
            form.BBox = pikepdf.Array([-3, -3, width + 3, height + 3])  # italics overhang
            self._forms[number] = pdf.copy_foreign(form)
        return self._forms[number]


def stamp(pdf: pikepdf.Pdf, page: pikepdf.Page, stamps: Iterable[Stamp]) -> None:
    height = float(page.mediabox[3])
    forms, commands = pikepdf.Dictionary(), []
    for pieces, number, left, bottom, scale in stamps:
        name = f"/{pieces.name}{number}"
        forms[name] = pieces.form(pdf, number)
        matrix = f"{scale:g} 0 0 {scale:g} {left:.2f} {height - bottom:.2f}"
        commands.append(f"q {matrix} cm {name} Do Q")
    if not commands:
        return
    # WeasyPrint's pages share one resource dictionary, which would grow with the document.
    resources = pikepdf.Dictionary(dict(page.Resources.items()))
    own = page.Contents.read_bytes()
    for name in re.findall(r"(/\w+) Do\b", own.decode("latin-1")):
        forms[name] = resources.XObject[name]
    resources.XObject = forms
    page.Resources = resources
    page.Contents = pdf.make_stream(b"q\n%b\nQ\n%b" % (own, "\n".join(commands).encode()))


def _compile(pages: Sequence[str]) -> pikepdf.Pdf:
    if not pages:
        return pikepdf.new()
    source = "\n".join([(TEMPLATES / "formulas.typ").read_text(encoding="utf-8"), *pages])
    folders: list[Any] = [str(font.path.parent) for font in (fonts.MATHS, fonts.TEXT, fonts.TYPED)]
    try:
        content, warnings = typst.compile_with_warnings(
            source.encode(), font_paths=folders, ignore_system_fonts=True, pdf_tags=False
        )
    except typst.TypstError as error:
        raise InputError(f"a formula cannot be set for the PDF: {error}") from None
    for warning in warnings:
        notify(Problem(f"in the PDF, Typst says: {warning.message}"))
    return pikepdf.open(BytesIO(content))
