"""The places that WeasyPrint leaves empty for what Typst sets, and their filling.

WeasyPrint has no maths, and takes a millisecond over each line of text. So it lays out an empty
box for each formula, paragraph and figure, and for every few rows, and tells where it landed. Page
numbers are stamped too: `target-counter` costs a second layout, and time that grows as a square.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from math import ceil

import pikepdf

from calcdoc.render.figures.lettering import FONT_FAMILY
from calcdoc.render.maths.boxes import Box
from calcdoc.render.maths.lines import Formula
from calcdoc.render.pdf.characters import printable
from calcdoc.render.pdf.rows import Group, grouped, id_of, outcome_source, paragraph_source
from calcdoc.render.pdf.tables import TableSources, table_sources
from calcdoc.render.pdf.typesetter import Pieces, Stamp, stamp
from calcdoc.render.pdf.typst_formulas import is_inline, pages_of
from calcdoc.render.pdf.typst_maths import literal
from calcdoc.render.reserved import (
    TOKEN,
    FittedTable,
    Outcome,
    PageNumber,
    Paragraph,
    Piece,
    Reserved,
    Row,
    Sketch,
    StepRow,
)

# Left, top, right and bottom, in CSS pixels from a page's top left corner.
Anchors = Mapping[str, tuple[float, float, float, float]]
_Part = str | Group | TableSources | Piece

PLACE = "_place-"
_BESIDE = 57 / 25.4 * 72  # points from a step's left edge to its formula; see print.css
_CORNER = 1.2  # points from the top of a line to an outcome
_POINTS_PER_PIXEL = 0.75
_FONT_FAMILY = "'Fira Sans','STIX Two Math'"
_WIDTH = re.compile(r' width="[^"]*"')  # without it, Typst takes a figure's shape from its view
_STRUT = 100  # points; see `depth` in formulas.typ


class Places:
    """`html` is the document, with an empty box for each of its tokens."""

    def __init__(self, html: str, reserved: Reserved, missing: list[str]) -> None:
        self._reserved = reserved
        self._sources: list[str] = []
        self._number_of: dict[str, int] = {}
        self._placed: dict[str, tuple[int, float]] = {}
        self._headings: set[str] = set()
        self._scaled: dict[str, int] = {}
        self._in_corner: dict[str, int] = {}
        self._page_links: dict[str, str] = {}
        self._rules: dict[str, str] = {}
        self._ids = reserved.other_ids + Counter(map(id_of, reserved.pieces_in(html)))
        # Typst must tell the size of every piece before any box can be written.
        parts = list(self._grouped(html))
        for part in parts:
            for pages in _pieces_of(part):
                self._number(pages)
        self._pieces = Pieces("Piece", [printable(page, missing) for page in self._sources])
        html = printable("".join(map(self._written, parts)), missing)
        rules = "".join(f".{name}{{{rule}}}" for name, rule in self._rules.items())
        self.html = f"{html}<style>{rules}</style>"

    def fill(self, pdf: pikepdf.Pdf, anchors: Sequence[Anchors]) -> None:
        page_of: dict[str, int] = {}
        for page_number, places in enumerate(anchors, start=1):
            page_of |= {name: page_number for name in places if name not in page_of}
        cited = sorted({page_of[to] for to in self._page_links.values() if to in page_of})
        folios = Pieces("Folio", [f'#folio("{number}")' for number in cited])
        folio_of = {page_number: number for number, page_number in enumerate(cited)}

        def stamps(page_number: int) -> Iterator[Stamp]:
            for name, box in anchors[page_number - 1].items():
                left, top, right, bottom = (side * _POINTS_PER_PIXEL for side in box)
                if page_of[name] != page_number and name not in self._headings:
                    continue
                if name in self._placed:
                    number, inset = self._placed[name]
                    yield self._pieces.midway(number, left + inset, top, bottom)
                elif name in self._scaled:
                    scale = (right - left) / self._pieces.sizes[number := self._scaled[name]][0]
                    yield Stamp(self._pieces, number, left, bottom, scale)
                elif name in self._in_corner:
                    width, height = self._pieces.sizes[number := self._in_corner[name]]
                    yield Stamp(self._pieces, number, right - width, top + _CORNER + height)
                elif self._page_links.get(name) in page_of:
                    number = folio_of[page_of[self._page_links[name]]]
                    yield folios.midway(number, right - folios.sizes[number][0], top, bottom)

        for page_number, page in enumerate(pdf.pages, start=1):
            stamp(pdf, page, stamps(page_number))

    def _grouped(self, html: str) -> Iterator[_Part]:
        """The document as text and pieces, with its consecutive rows in groups."""
        run: list[Row] = []
        for text in filter(None, re.split(f"({TOKEN.pattern})", html)):
            piece = self._reserved.piece(text)
            if isinstance(piece, Row) and self._reserved.takes_rows:
                run.append(piece)
                continue
            if run and piece is None and not (text := text.lstrip()):
                continue
            if run:
                yield from grouped(run, self._reserved.linked)
                run = []
            if isinstance(piece, FittedTable):
                yield table_sources(piece)
            else:
                yield text if piece is None else piece
        if run:
            yield from grouped(run, self._reserved.linked)

    def _number(self, pages: list[str]) -> int:
        if pages[0] not in self._number_of:
            self._number_of[pages[0]] = len(self._sources)
            self._sources += pages
        return self._number_of[pages[0]]

    def _written(self, part: _Part) -> str:
        """A box. For an outcome or a page number, the id of the element that it is stamped on."""
        if isinstance(part, str):
            return part
        if isinstance(part, PageNumber):
            anchor = f"{PLACE}link-{len(self._page_links)}"
            self._page_links[anchor] = part.target
            return anchor
        if isinstance(part, TableSources):
            return self._table(part)
        number = self._number(_pages(part))
        width, height = self._pieces.sizes[number]
        if isinstance(part, Outcome):
            anchor = f"{PLACE}outcome-{len(self._in_corner)}"
            self._in_corner[anchor] = number
            return anchor
        if isinstance(part, Sketch):  # an empty one of its size, which the page may reduce
            anchor = f"{PLACE}figure-{len(self._scaled)}"
            self._scaled[anchor] = number
            return f'{part.svg.partition(">")[0]} id="{anchor}"></svg>'
        if isinstance(part, Group):
            anchor = self._place(part.anchor, number, 0)
            return f'<div class="{self._tall("height", ceil(height))}" id="{anchor}"></div>'
        if isinstance(part, Paragraph):
            classes = " ".join((*part.classes, "set", self._tall("height", height)))
            return f'<{part.tag} class="{classes}" id="{self._place("", number, 0)}"></{part.tag}>'
        if isinstance(part, StepRow):  # the step's own box holds the room
            classes = " ".join((*part.classes, self._tall("min-height", ceil(height))))
            anchor = self._place(part.id, number, _BESIDE)
            return f'<div class="{classes}" id="{anchor}">{part.about}</div>'
        assert isinstance(part, Formula | Box)
        style = f"width:{width:.2f}pt;height:{height:.2f}pt"
        kind = "formula" if isinstance(part, Formula) else "display-maths"
        if is_inline(part):
            kind = "inline-maths"
            style += f";vertical-align:{_STRUT - self._pieces.sizes[number + 1][1]:.2f}pt"
        return f'<span class="{kind}" id="{self._place("", number, 0)}" style="{style}"></span>'

    def _table(self, table: TableSources) -> str:
        def box(source: str, repeats: bool = False) -> str:
            number = self._number([source])
            anchor = self._place("", number, 0)
            if repeats:
                self._headings.add(anchor)
            return f'id="{anchor}" class="{self._tall("height", self._pieces.sizes[number][1])}'

        if not table.heading:
            return f'<div {box(table.groups[0])} set"></div>'
        heading = f'<thead><tr><td {box(table.heading, repeats=True)}"></td></tr></thead>'
        rows = "".join(f'<tr><td {box(group)}"></td></tr>' for group in table.groups)
        return f'<table class="set">{heading}{rows}</table>'

    def _place(self, own_id: str, number: int, inset: float) -> str:
        # An id that is repeated would put the piece in another's place.
        anchor = own_id if own_id and self._ids[own_id] == 1 else f"{PLACE}{len(self._placed)}"
        self._placed[anchor] = (number, inset)
        return anchor

    def _tall(self, measure: str, height: float) -> str:
        """A class. Unlike a style attribute, it is parsed once for all its boxes."""
        name = f"{measure}-{round(height * 100)}"
        self._rules[name] = f"{measure}:{round(height * 100) / 100}pt"
        return name


def _pieces_of(part: _Part) -> list[list[str]]:
    if isinstance(part, TableSources):
        return [[source] for source in (part.heading, *part.groups) if source]
    return [pages] if (pages := _pages(part)) else []


def _pages(part: _Part) -> list[str]:
    """What Typst sets for a part of the document, if anything."""
    if isinstance(part, Group):
        return [part.source]
    if isinstance(part, Paragraph):
        return [paragraph_source(part)]
    if isinstance(part, Sketch):
        svg = _WIDTH.sub("", part.svg.replace(FONT_FAMILY, _FONT_FAMILY), count=1)
        return [f"#sketch({literal(svg)})"]
    if isinstance(part, Outcome):
        return [f"#page({outcome_source(part)})"]
    maths = part.formula if isinstance(part, StepRow) else part
    return pages_of(maths) if isinstance(maths, Formula | Box) else []
