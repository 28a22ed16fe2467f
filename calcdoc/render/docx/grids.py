"""Word's tables, and the widths of their columns."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.render.docx.markup import Block, Grid, Paragraph, kept, twips, w, written
from calcdoc.render.fonts import TEXT, advance

CELL_MARGIN = 1.2  # mm, at each side
_EM = 9 * 25.4 / 72 * 0.93  # of a table's text; Word's font is narrower than ours
_CHANGE_BAR = 2.5  # mm
_SHORT = 7  # rows that stay on one page


class Cell(NamedTuple):
    blocks: Sequence[Block]
    span: int = 1


class Row(NamedTuple):
    """`height` is its least, in millimetres."""

    cells: Sequence[Cell]
    is_heading: bool = False
    height: float = 0
    may_split: bool = False


class Need(NamedTuple):
    """The width of a column with its lines broken at every space, and with none broken."""

    least: float
    most: float


def cell(style: str, content: str, span: int = 1) -> Cell:
    return Cell([Paragraph(style, content)], span)


def text_width(text: str) -> float:
    """In millimetres, roughly."""
    return _EM * sum(advance(character, TEXT) for character in text)


def need_of(heading: str, texts: Iterable[str]) -> Need:
    """A heading may take two lines."""
    texts = set(texts)
    words = {word for text in (heading, *texts) for word in text.split(" ")}
    least = 1.08 * max(map(text_width, words))
    most = max(least, 0.6 * text_width(heading), *map(text_width, texts))
    return Need(least + 2 * CELL_MARGIN + 0.5, most + 2 * CELL_MARGIN + 0.5)


def shared_out(needs: Sequence[Need], room: float, narrowest: float = 1) -> list[float]:
    """Widths that fill at least the `narrowest` part of the room, and never pass it."""
    least, most = (sum(widths) for widths in zip(*needs, strict=True))
    if most <= room:
        spare = max(narrowest * room - most, 0) / len(needs)
        return [need.most + spare for need in needs]
    if least >= room:
        return [need.least * room / least for need in needs]
    return [low + (high - low) * (room - least) / (most - least) for low, high in needs]


def held_together(rows: Sequence[Row]) -> list[Row]:
    """A short table stays on one page, and a long one leaves no row alone."""
    last = len(rows) - 1
    return [
        row._replace(cells=[Cell(kept(each.blocks), each.span) for each in row.cells])
        if position < last and (last < _SHORT or position in (0, 1, last - 1))
        else row
        for position, row in enumerate(rows)
    ]


def grid(style: str, widths: Sequence[float], rows: Sequence[Row]) -> Grid:
    columns = [twips(width) for width in widths]
    has_heading = int(rows[0].is_heading)
    properties = w(
        "tblPr",
        w("tblStyle", val=style),
        w("tblW", w=sum(columns), type="dxa"),
        w("tblLayout", type="fixed"),
        w("tblLook", val=f"06{2 * has_heading}0", firstRow=has_heading, noHBand=1, noVBand=1),
    )
    lines = w("tblGrid", *(w("gridCol", w=column) for column in columns))
    return Grid(w("tbl", properties, lines, *(_row(row, columns) for row in rows)))


def _row(row: Row, columns: Sequence[int]) -> str:
    properties = "<w:cantSplit/>" * (not row.may_split)
    properties += w("trHeight", val=twips(row.height)) if row.height else ""
    cells, start = [], 0
    for blocks, span in row.cells:
        width = w("tcW", w=sum(columns[start : start + span]), type="dxa")
        spanning = w("gridSpan", val=span) if span > 1 else ""
        cells.append(w("tc", w("tcPr", width, spanning), written(map(_inside, blocks))))
        start += span
    return w("tr", w("trPr", properties, "<w:tblHeader/>" * row.is_heading), *cells)


def _inside(block: Block) -> Block:
    """A change bar stands left of its paragraph, where the cell would hide it."""
    if isinstance(block, Paragraph) and block.is_changed:
        return replace(block, left=_CHANGE_BAR)
    return block
