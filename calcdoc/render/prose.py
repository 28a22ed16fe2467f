"""Markdown as HTML. What a user types is text: raw HTML is escaped, and nothing is fetched."""

import re
from collections.abc import Callable, Mapping
from html import escape, unescape
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.extensions.footnotes import FootnoteExtension
from markdown.extensions.tables import TableExtension
from markdown.treeprocessors import Treeprocessor
from markupsafe import Markup

from calcdoc.formula.tree import Name
from calcdoc.project.calculation import Prose
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.cells import column_groups, paddings
from calcdoc.render.digits import amount_text
from calcdoc.render.footnotes import Footnotes
from calcdoc.render.maths.latex import latex_maths
from calcdoc.render.outline.nodes import Place
from calcdoc.render.prose_limit import reading_marks
from calcdoc.sheet.records import Step, Working

# Finished HTML waits behind a numbered token while Markdown works.
_TOKEN = re.compile("\ue000(\\d+)\ue001")
_SET_APART = re.compile(
    r"```.*?```|`[^`]*`|(?P<dollar>\\\$)|\$\$(?P<display>.+?)\$\$"
    r"|\$(?P<inline>(?![\s$])(?:[^$\n]|\n(?!\n))+?)(?<![\s\\])\$(?!\d)"
    r"|(?<!\\)\[@(?P<id>[^\[\]\n]+)\](?!\()",
    re.DOTALL,
)
_HELD_WIDTH = 10  # characters that a value or a formula is taken to have
_NUMBER = re.compile(r"(?:[-−]?\d+(?:[.,]\d+)?)?")
_SAFE_LINK = re.compile(r"(?:https?://|mailto:|#)", re.IGNORECASE)


class ProseWriter:
    def __init__(
        self,
        places: Mapping[str, Place],
        mark: DecimalMark,
        anchor_of: Callable[[Step], str],
        *,
        paged: bool = False,
    ) -> None:
        self._places = places
        self._mark = mark
        self._anchor_of = anchor_of
        footnotes = FootnoteExtension(
            UNIQUE_IDS=True, USE_DEFINITION_ORDER=False, BACKLINK_TEXT="↑", BACKLINK_TITLE=""
        )
        self._markdown = Markdown(
            extensions=[TableExtension(), footnotes, "fenced_code", "sane_lists"],
            output_format="html",
        )
        self._markdown.preprocessors.deregister("html_block")
        self._markdown.inlinePatterns.deregister("html")
        self._markdown.treeprocessors.register(_Tidy(self._markdown), "tidy", -10)
        self._markdown.treeprocessors.register(Footnotes(self._markdown, paged=paged), "foot", -15)
        if paged:
            self._markdown.treeprocessors.register(_PageWide(self._markdown), "page-wide", -20)

    def html(self, prose: Prose) -> Markup:
        held: list[str | Working] = []

        def hold(content: str | Working) -> str:
            held.append(content)
            return f"\ue000{len(held) - 1}\ue001"

        def set_apart(match: re.Match[str]) -> str:
            if latex := match["display"] or match["inline"]:
                latex = _TOKEN.sub(lambda token: self._in_latex(held[int(token[1])]), latex)
                return hold(latex_maths(latex, display=bool(match["display"])))
            if place := self._places.get(match["id"]):
                return hold(f'<a href="#{place.anchor}">{escape(place.label)}</a>')
            return hold("$") if match["dollar"] else match[0]

        def restore(token: re.Match[str]) -> str:
            content = held[int(token[1])]
            return content if isinstance(content, str) else self._value(content)

        source = "".join(
            piece.replace("\ue000", "") if isinstance(piece, str) else hold(piece)
            for piece in prose.pieces
        )
        with reading_marks(prose):
            html = self._markdown.reset().convert(_SET_APART.sub(set_apart, source))
        return Markup(_TOKEN.sub(restore, html))

    def _in_latex(self, value: str | Working) -> str:
        assert isinstance(value, Working)
        return rf"\text{{{amount_text(value.amount, self._mark)}}}"

    def _value(self, value: Working) -> str:
        text = escape(amount_text(value.amount, self._mark))
        step = value.operands.get(value.formula.name) if isinstance(value.formula, Name) else None
        if step and (anchor := self._anchor_of(step)):
            return (
                f'<a class="value" href="#{anchor}" title="{escape(step.description)}">{text}</a>'
            )
        return text


class _Tidy(Treeprocessor):
    """Keeps headings below those of the document, and links and pictures from doing harm."""

    def run(self, root: Element) -> None:
        for element in root.iter():
            for name, value in element.items():
                element.set(name, _TOKEN.sub("", value))
            if re.fullmatch("h[1-6]", element.tag):
                element.tag = "h4" if element.tag <= "h2" else "h5"
            elif element.tag == "table":
                _align_numbers(element)
            elif element.tag == "img":
                element.text = element.get("alt") or element.get("src")
                element.tag, element.attrib = "em", {}
            elif element.tag == "a" and not _is_safe(element.get("href", "")):
                element.tag, element.attrib = "span", {}


class _PageWide(Treeprocessor):
    """Sets a table that is wider than the page as several, which repeat its first column."""

    def run(self, root: Element) -> None:
        for parent in list(root.iter()):
            parent[:] = [
                part
                for child in parent
                for part in (_parts_of(child) if child.tag == "table" else [child])
            ]


def _parts_of(table: Element) -> list[Element]:
    def least_width(cell: Element) -> int:
        text = _TOKEN.sub("0" * _HELD_WIDTH, "".join(cell.itertext())) + cell.get("data-pad", "")
        return max(map(len, text.split()), default=0) + 2

    columns = zip(*table.iter("tr"), strict=False)
    parts = []
    for group in column_groups([max(map(least_width, column)) for column in columns]):
        parts.append(Element("table"))
        for section in table:
            rows = SubElement(parts[-1], section.tag)
            for row in section:
                SubElement(rows, "tr").extend([row[position] for position in group])
    return parts


def _align_numbers(table: Element) -> None:
    """Lines up the decimal marks of each column that holds numbers alone."""
    for head, *cells in zip(*table.iter("tr"), strict=False):
        texts = ["?" if len(cell) else cell.text or "" for cell in cells]
        if any(texts) and all(map(_NUMBER.fullmatch, texts)):
            head.set("style", "text-align: right")
            for cell, padding in zip(cells, paddings(texts), strict=True):
                cell.attrib = {"class": "number", "data-pad": padding}


def _is_safe(link: str) -> bool:
    return bool(_SAFE_LINK.match(unescape(link.replace("\x02amp\x03", "&"))))
