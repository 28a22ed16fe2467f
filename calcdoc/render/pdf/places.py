"""The places that WeasyPrint leaves empty for what Typst sets, and their filling.

WeasyPrint has no maths, and takes a millisecond over each line of text. So it lays out an empty
box for each formula, and for each few rows of a calculation, and tells where it landed. Page
numbers are stamped too: `target-counter` costs a second layout, and time that grows as a square.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from html import unescape
from math import ceil

import pikepdf

from calcdoc.render.pdf.outcomes import OUTCOME, outcome_source
from calcdoc.render.pdf.rows import FORMULA, ROW, Group, grouped
from calcdoc.render.pdf.typesetter import Pieces, Stamp, stamp
from calcdoc.render.pdf.typst_formulas import is_inline, pages_of

# Left, top, right and bottom, in CSS pixels from a page's top left corner.
Anchors = Mapping[str, tuple[float, float, float, float]]

PLACE = "_place-"
_RUN = re.compile(rf"(?:(?:{ROW})\s*)+")
_MATHS = re.compile(
    r'<div class="(?P<classes>step[\w -]*)"(?: id="(?P<id>[^"]*)")?><div class="about">'
    rf"(?P<about>(?:(?!</?div|<math).)*)</div>(?P<beside>{FORMULA})</div>"
    rf"|{FORMULA}|<math\b.*?</math>",
    re.DOTALL,
)
_PAGED_LINK = re.compile(r'<a class="[\w -]*\bpaged" href="#([^"]*)"')
_WAITING = re.compile("\x00(\\d+)\x00")
_BESIDE = 57 / 25.4 * 72  # points from a step's left edge to its formula; see print.css
_CORNER = 1.2  # points from the top of a line to an outcome
_POINTS_PER_PIXEL = 0.75
_STRUT = 100  # points; see `depth` in formulas.typ


class Places:
    """`html` is the document with its empty boxes. Rows are left to it if it `styles_rows`."""

    def __init__(self, html: str, *, styles_rows: bool) -> None:
        self._sources: list[str] = []
        self._number_of: dict[str, int] = {}
        self._waiting: list[tuple[Group | re.Match[str], int]] = []
        self._placed: dict[str, tuple[int, float]] = {}
        self._in_corner: dict[str, int] = {}
        self._page_links: dict[str, str] = {}
        self._rules: dict[str, str] = {}
        self._ids = Counter(re.findall(r' id="([^"]*)"', html))
        self._linked = set(re.findall(r' href="#([^"]*)"', html))
        if not styles_rows:
            html = OUTCOME.sub(self._outcome, _RUN.sub(self._hold_rows, html))
        html = _PAGED_LINK.sub(self._page_link, _MATHS.sub(self._hold_maths, html))
        self._pieces = Pieces("Piece", self._sources)
        html = _WAITING.sub(self._box, html)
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
                if page_of[name] != page_number:
                    continue
                if name in self._placed:
                    number, inset = self._placed[name]
                    yield self._pieces.midway(number, left + inset, top, bottom)
                elif name in self._in_corner:
                    width, height = self._pieces.sizes[number := self._in_corner[name]]
                    yield Stamp(self._pieces, number, right - width, top + _CORNER + height)
                elif self._page_links.get(name) in page_of:
                    number = folio_of[page_of[self._page_links[name]]]
                    yield folios.midway(number, right - folios.sizes[number][0], top, bottom)

        for page_number, page in enumerate(pdf.pages, start=1):
            stamp(pdf, page, stamps(page_number))

    def _hold_rows(self, run: re.Match[str]) -> str:
        return "".join(self._hold(one, [one.source]) for one in grouped(run[0], self._linked))

    def _hold_maths(self, match: re.Match[str]) -> str:
        return self._hold(match, pages_of(match["beside"] or match[0]))

    def _hold(self, what: Group | re.Match[str], pages: list[str]) -> str:
        """A token, to stand for `what` until Typst has told its size."""
        self._waiting.append((what, self._number(pages)))
        return f"\x00{len(self._waiting) - 1}\x00"

    def _number(self, pages: list[str]) -> int:
        if pages[0] not in self._number_of:
            self._number_of[pages[0]] = len(self._sources)
            self._sources += pages
        return self._number_of[pages[0]]

    def _outcome(self, found: re.Match[str]) -> str:
        anchor = f"{PLACE}outcome-{len(self._in_corner)}"
        self._in_corner[anchor] = self._number([f"#page({outcome_source(found)})"])
        if found["paragraph"]:
            return f'{found["paragraph"]} id="{anchor}">'
        return f'<td class="ratio stamped"><div id="{anchor}"></div>'

    def _page_link(self, link: re.Match[str]) -> str:
        anchor = f"{PLACE}link-{len(self._page_links)}"
        self._page_links[anchor] = unescape(link[1])
        return f'{link[0]} id="{anchor}"'

    def _box(self, token: re.Match[str]) -> str:
        what, number = self._waiting[int(token[1])]
        width, height = self._pieces.sizes[number]
        if isinstance(what, Group):
            anchor = self._place(what.anchor, number, 0)
            return f'<div class="{self._tall("height", height)}" id="{anchor}"></div>'
        if what["beside"]:  # the step's own box holds the room
            classes = f"{what['classes']} {self._tall('min-height', height)}"
            anchor = self._place(what["id"], number, _BESIDE)
            return f'<div class="{classes}" id="{anchor}">{what["about"]}</div>'
        style = f"width:{width:.2f}pt;height:{height:.2f}pt"
        kind = "formula" if what[0].startswith("<div") else "display-maths"
        if is_inline(what[0]):
            kind = "inline-maths"
            style += f";vertical-align:{_STRUT - self._pieces.sizes[number + 1][1]:.2f}pt"
        return f'<span class="{kind}" id="{self._place("", number, 0)}" style="{style}"></span>'

    def _place(self, own_id: str, number: int, inset: float) -> str:
        # An id that is repeated would put the piece in another's place.
        anchor = own_id if own_id and self._ids[own_id] == 1 else f"{PLACE}{len(self._placed)}"
        self._placed[anchor] = (number, inset)
        return anchor

    def _tall(self, measure: str, height: float) -> str:
        """A class. Unlike a style attribute, it is parsed once for all its boxes."""
        name = f"{measure}-{ceil(height)}"
        self._rules[name] = f"{measure}:{ceil(height)}pt"
        return name
