"""A text's table in rows, with its numbers lined up."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.render.cells import column_groups, paddings
from calcdoc.render.prose_tree.nodes import Node

_FORMULA_WIDTH = 10  # characters that a formula or a reference is taken to have
_NUMBER = re.compile(r"(?:[-−]?\d+(?:[.,]\d+)?)?")


class Padded(NamedTuple):
    """A cell, and the padding that lines up its decimal mark if its column is of numbers."""

    cell: Node
    padding: str | None

    @property
    def measured(self) -> str:
        """Text that is about as wide."""
        text = "".join(
            "0" * _FORMULA_WIDTH if node.value or node.kind in ("maths", "reference") else node.text
            for node in self.cell.walk()
        )
        return text + (self.padding or "")


def table_parts(table: Node, *, paged: bool) -> Iterator[list[list[Padded]]]:
    """On paper, one that is wider than the page is several, which repeat its first column."""
    rows = [row.children for section in table.children for row in section.children]
    columns = [_aligned(column) for column in zip(*rows, strict=True)]
    groups = [list(range(len(columns)))]
    if paged:
        groups = column_groups([max(map(_least_width, column)) for column in columns])
    for group in groups:
        yield [[columns[position][row] for position in group] for row in range(len(rows))]


def _aligned(column: tuple[Node, ...]) -> list[Padded]:
    head, *cells = column
    texts = [
        "".join(n.text if n.kind == "text" and not n.value else "?" for n in cell.children)
        for cell in cells
    ]
    if not (any(texts) and all(map(_NUMBER.fullmatch, texts))):
        return [Padded(cell, None) for cell in column]
    head.detail = "right"
    return [Padded(head, None), *map(Padded, cells, paddings(texts))]


def _least_width(padded: Padded) -> int:
    return max(map(len, padded.measured.split()), default=0) + 2
