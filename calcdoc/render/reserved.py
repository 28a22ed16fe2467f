"""What the templates hand over for the PDF, since WeasyPrint does not set it.

On paper a template writes a token for each formula, row, paragraph, table, figure and page number.
Its data stays here, and `render.pdf` puts an empty box of the right size in the token's place.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from markupsafe import Markup

from calcdoc.render.maths.boxes import Box
from calcdoc.render.maths.lines import Formula
from calcdoc.render.phrases import Run, Symbol
from calcdoc.sheet.figures import Image

# A project holds no control characters, and no filter of a template alters a private one.
_FIRST, _BASE = 0xF0000, 0x8000
TOKEN = re.compile("\x00[\U000f0000-\U000f7fff]{2}")

Words: TypeAlias = tuple[Run, ...]


class Outcome(NamedTuple):
    """A verdict. After its `ratio` comes a bar `filled` so many ems, or the word for a `limit`."""

    status: str
    verdict: str
    ratio: str = ""
    filled: str = ""
    bar_status: str = ""
    limit: str = ""


class StepRow(NamedTuple):
    """A step or a decision. `about` is its left side as HTML, for when Typst cannot set it."""

    classes: tuple[str, ...]
    id: str
    description: Words
    source: Words
    assumed: str
    formula: Formula
    about: str


class CheckRow(NamedTuple):
    id: str
    name: Words
    combination: str
    citation: str
    outcome: Outcome
    formula: Formula


class SourceRow(NamedTuple):
    """Says where the values under it come from."""

    words: Words
    is_beside: bool


class MeaningRow(NamedTuple):
    symbol: Symbol
    words: Words


class Digits(NamedTuple):
    """A number in a table. So many points of `padding` follow it, and `spare` ones its unit."""

    text: str
    padding: float
    unit: str
    spare: float


class FittedColumn(NamedTuple):
    """`indent` is the room at its left, and is part of its `width`. Both are in points."""

    title: Words
    unit: str
    is_numeric: bool
    indent: float
    width: float


TableCell: TypeAlias = Words | Digits | Outcome


class FittedTable(NamedTuple):
    """`lines` are those that each row is likely to take. One that `is_whole` never breaks."""

    columns: tuple[FittedColumn, ...]
    rows: tuple[tuple[TableCell, ...], ...]
    lines: list[int]
    is_whole: bool = False


class Paragraph(NamedTuple):
    """A note, a caption or a small heading, `width` mm wide. Its `lead` is in bold."""

    tag: str
    classes: tuple[str, ...]
    width: float
    lead: str
    words: Words
    citation: str


class Sketch(NamedTuple):
    """One of calcdoc's own figures."""

    svg: str


class PageNumber(NamedTuple):
    target: str


Row: TypeAlias = StepRow | CheckRow | SourceRow | MeaningRow
Piece: TypeAlias = Row | Paragraph | FittedTable | Sketch | Outcome | PageNumber | Formula | Box


class Reserved:
    """The pieces of one document. Unless it `takes_rows`, only formulas are left to Typst."""

    def __init__(self, url_of: Callable[[Image], str], *, takes_rows: bool) -> None:
        self.url_of = url_of
        self.takes_rows = takes_rows
        self.characters: set[str] = set()  # all that the pieces print
        self.linked: set[str] = set()  # the ids that a link leads to
        self.other_ids: Counter[str] = Counter()  # of what is no row
        self._pieces: dict[str, Piece] = {}

    def hold(self, piece: Piece) -> Markup:
        """Keeps the piece, and gives the token that stands for it."""
        high, low = divmod(len(self._pieces), _BASE)
        token = f"\x00{chr(_FIRST + high)}{chr(_FIRST + low)}"
        self._pieces[token] = piece
        self.characters.update(*_texts_in(piece))
        return Markup(token)

    def piece(self, token: str) -> Piece | None:
        return self._pieces.get(token)

    def pieces_in(self, html: str) -> list[Piece]:
        return [self._pieces[token] for token in TOKEN.findall(html) if token in self._pieces]


def _texts_in(piece: object) -> Iterator[str]:
    if isinstance(piece, Formula | Box):
        yield piece.markup
    elif isinstance(piece, str):
        yield piece
    elif isinstance(piece, tuple) and not isinstance(piece, PageNumber):
        for part in piece:
            yield from _texts_in(part)
