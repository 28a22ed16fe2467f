"""A text's tree as Word's paragraphs, lists, tables and footnotes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from urllib.parse import quote

from calcdoc.project.calculation import Prose
from calcdoc.render.docx import grids
from calcdoc.render.docx.equation_lines import latex_paragraphs, latex_width
from calcdoc.render.docx.equations import inline_equation
from calcdoc.render.docx.footnotes import Footnotes
from calcdoc.render.docx.grids import Cell, Need, Row
from calcdoc.render.docx.markup import (
    FIELD_END,
    LINE_BREAK,
    PLAIN,
    Block,
    Look,
    Paragraph,
    field_start,
    run,
)
from calcdoc.render.docx.numbering import BULLETS, LEVELS, LIST_INDENT
from calcdoc.render.docx.pages import WIDTH
from calcdoc.render.docx.writing import Writing
from calcdoc.render.prose_tree.nodes import Node
from calcdoc.render.prose_tree.reading import tree_of
from calcdoc.render.prose_tree.tables import Padded, table_parts

_LONGEST_ADDRESS = 2000


class ProseWriter:
    def __init__(self, writing: Writing) -> None:
        self._writing = writing
        self.footnotes = Footnotes(writing.bookmarks, self._note)

    def blocks(self, prose: Prose) -> list[Block]:
        tree = tree_of(prose, self._writing.mark)
        self.footnotes.begin(tree.notes)
        blocks = list(self._blocks(tree.blocks, "BodyText", 0))
        return self._writing.marked(blocks, prose)

    def _note(self, note: Node) -> list[Block]:
        return list(self._blocks(note.children, "FootnoteText", 0))

    def _blocks(self, nodes: Iterable[Node], style: str, depth: int) -> Iterator[Block]:
        """`depth` counts the lists that they are in."""
        left = LIST_INDENT * min(depth, LEVELS)
        for node in nodes:
            match node.kind:
                case "heading":  # it stays below those of the document
                    level = 4 if node.markup <= "h2" else 5
                    yield Paragraph(f"Heading{level}", self._inline(node.children), left=left)
                case "blockquote":
                    yield from self._blocks(node.children, "Quote", depth)
                case "bullet_list" | "ordered_list":
                    yield from self._list(node, style, depth)
                case "table":
                    yield from map(self._table, table_parts(node, paged=True))
                case "code_block":
                    lines = node.text.removesuffix("\n").expandtabs(4).split("\n")
                    yield Paragraph("CodeBlock", LINE_BREAK.join(map(run, lines)), left=left)
                case "hr":
                    yield Paragraph("Rule")
                case _:
                    yield from self._paragraph(node.children, style, left)

    def _paragraph(self, nodes: Iterable[Node], style: str, left: float) -> Iterator[Paragraph]:
        """A displayed formula stands between the words before it and those after it."""
        for is_displayed, group in groupby(nodes, lambda n: n.kind == "maths" and n.markup == "$$"):
            alike = list(group)
            if is_displayed:
                for maths in (node.maths for node in alike if node.maths):
                    yield from latex_paragraphs(maths, WIDTH - left)
            elif words := [n for n in alike if n.kind != "softbreak"]:
                inner = alike[alike.index(words[0]) :]
                yield Paragraph(style, self._inline(inner), left=left)

    def _list(self, node: Node, style: str, depth: int) -> Iterator[Block]:
        level, list_id = min(depth, LEVELS - 1), BULLETS
        if node.kind == "ordered_list":
            list_id = self._writing.lists.counted(level, int(node.children[0].detail), node.markup)
        style = "ListParagraph" if style == "BodyText" else style
        for item in node.children:
            blocks = list(self._blocks(item.children, style, depth + 1))
            first = blocks[0] if blocks else None
            if isinstance(first, Paragraph) and first.style == style and not first.numbering:
                blocks[0] = replace(first, numbering=(list_id, level), left=0)
            else:
                blocks.insert(0, Paragraph(style, numbering=(list_id, level)))
            yield from blocks

    def _table(self, rows: Sequence[Sequence[Padded]]) -> Block:
        head, *body = rows
        needs = [_need(column) for column in zip(*rows, strict=True)]
        # Word does not show a footnote that is called from a row which it repeats.
        repeats = not any(node.kind == "call" for each in head for node in each.cell.walk())
        lines = [Row([self._cell(each, "TableHeading") for each in head], repeats)]
        lines += [Row([self._cell(each, "TableText") for each in row]) for row in body]
        return grids.grid("Table", grids.shared_out(needs, WIDTH, 0.4), grids.held_together(lines))

    def _cell(self, padded: Padded, style: str) -> Cell:
        cell, padding = padded
        content = self._inline(cell.children)
        if padding is None:
            return Cell([Paragraph(style, content, alignment=cell.detail)])
        return Cell([Paragraph("TableNumber", content, right=grids.text_width(padding))])

    def _inline(self, nodes: Sequence[Node], look: Look = PLAIN) -> str:
        """Word displays a formula that has no words beside it, so it gets a blank one."""
        spans = "".join(self._span(node, look) for node in nodes)
        return spans + run("\u200b") * ([node.kind for node in nodes] == ["maths"])

    def _span(self, node: Node, look: Look) -> str:
        match node.kind:
            case "em":
                return self._inline(node.children, look._replace(italic=True))
            case "strong":
                return self._inline(node.children, look._replace(bold=True))
            case "s":
                return self._inline(node.children, look._replace(struck=True))
            case "link":
                return self._link(node, look)
            case "code_inline":
                return run(node.text, look._replace(style="Typed"))
            case "maths" if node.maths:
                return inline_equation([node.maths])
            case "call":
                return self.footnotes.call(node.text)
            case "reference" if place := self._writing.outline.places.get(node.text[2:-1]):
                return self._writing.bookmarks.reference(place, look)
            case "task":
                return run("☐ " if node.text == "[ ] " else "☑ ", look)
            case "hardbreak":
                return LINE_BREAK
        return run(" " if node.kind == "softbreak" else node.text, look)

    def _link(self, link: Node, look: Look) -> str:
        """The address keeps no quote, backslash or space, with which it could add to the field."""
        bookmarks, address = self._writing.bookmarks, quote(link.detail, safe="%/:?#@!$&+,;=")
        if address[1:] in bookmarks.anchors and address.startswith("#"):
            target = rf'\l "{bookmarks.name(address[1:])}"'
        elif address.startswith("#") or len(address) > _LONGEST_ADDRESS:
            return self._inline(link.children, look)
        else:
            target = f'"{address}"'
        words = self._inline(link.children, look._replace(style="Hyperlink"))
        return field_start(f"HYPERLINK {target}") + words + FIELD_END


def _need(column: Sequence[Padded]) -> Need:
    title, *texts = (each.measured for each in column)
    formulas = (node.maths for each in column for node in each.cell.walk() if node.maths)
    widest = max(map(latex_width, formulas), default=0) + 2 * grids.CELL_MARGIN
    return Need(*(max(width, widest) for width in grids.need_of(title, texts)))
