"""A text's tree as HTML. What a user types is text, and nothing is fetched."""

from collections.abc import Callable, Iterable, Mapping
from html import escape

from markupsafe import Markup

from calcdoc.formula.tree import Name
from calcdoc.project.calculation import Prose
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.render.footnotes import Footnotes
from calcdoc.render.outline.nodes import Place
from calcdoc.render.prose_tree.nodes import Node
from calcdoc.render.prose_tree.reading import tree_of
from calcdoc.render.prose_tree.tables import Padded, table_parts
from calcdoc.render.reserved import Reserved
from calcdoc.sheet.records import Step, Working

_FORMS = {
    "paragraph": "<p>{}</p>\n",
    "tight_paragraph": "{}",
    "blockquote": "<blockquote>\n{}</blockquote>\n",
    "bullet_list": "<ul>\n{}</ul>\n",
    "list_item": "<li>{}</li>\n",
    "hr": "<hr>\n",
    "em": "<em>{}</em>",
    "strong": "<strong>{}</strong>",
    "s": "<s>{}</s>",
    "softbreak": "\n",
    "hardbreak": "<br>\n",
}


class ProseWriter:
    def __init__(
        self,
        places: Mapping[str, Place],
        mark: DecimalMark,
        anchor_of: Callable[[Step], str],
        reserved: Reserved | None = None,
    ) -> None:
        self._places = places
        self._mark = mark
        self._anchor_of = anchor_of
        self._reserved = reserved  # on paper
        self._footnotes = Footnotes(self._all, paged=reserved is not None)

    def html(self, prose: Prose) -> Markup:
        tree = tree_of(prose, self._mark)
        self._footnotes.begin(tree)
        return Markup((self._all(tree.blocks) + self._footnotes.listing()).rstrip("\n"))

    def _all(self, nodes: Iterable[Node]) -> str:
        return "".join(map(self._node, nodes))

    def _node(self, node: Node) -> str:
        if node.kind == "table":
            return self._table(node)
        if node.kind in _FORMS:
            return _FORMS[node.kind].format(self._all(node.children))
        if node.kind == "heading":  # it stays below those of the document
            tag = "h4" if node.markup <= "h2" else "h5"
            return f"<{tag}>{self._all(node.children)}</{tag}>\n"
        if node.kind == "ordered_list":
            return f"<ol{_counting(node)}>\n{self._all(node.children)}</ol>\n"
        if node.kind == "link":
            title = f' title="{escape(node.text)}"' * bool(node.text)
            if self._reserved and node.detail.startswith("#") and node.detail[1:]:
                self._reserved.linked.add(node.detail[1:])
            return f'<a href="{escape(node.detail)}"{title}>{self._all(node.children)}</a>'
        return self._leaf(node)

    def _leaf(self, node: Node) -> str:
        text = escape(node.text, quote=False)
        match node.kind:
            case "maths" if node.maths:
                return self._reserved.hold(node.maths) if self._reserved else node.maths.markup
            case "call":
                return self._footnotes.call(node.text)
            case "code_inline":
                return f"<code>{text}</code>"
            case "code_block":
                return f"<pre><code>{text}</code></pre>\n"
            case "task":
                return f'<span class="task">{"&nbsp;" if text == "[ ] " else "✓"}</span> '
            case "reference" if place := self._places.get(node.text[2:-1]):
                return f'<a href="#{place.anchor}">{escape(place.label)}</a>'
        return self._value(node.value, text) if node.value else text

    def _value(self, value: Working, text: str) -> str:
        step = value.operands.get(value.formula.name) if isinstance(value.formula, Name) else None
        if step and (anchor := self._anchor_of(step)):
            if self._reserved:
                self._reserved.linked.add(anchor)
            return (
                f'<a class="value" href="#{anchor}" title="{escape(step.description)}">{text}</a>'
            )
        return text

    def _table(self, table: Node) -> str:
        parts = []
        for rows in table_parts(table, paged=self._reserved is not None):
            head, *body = map(self._row, rows)
            parts.append(
                f"<table>\n<thead>{head}</thead>\n<tbody>{''.join(body)}</tbody></table>\n"
            )
        return "".join(parts)

    def _row(self, cells: Iterable[Padded]) -> str:
        written = []
        for cell, padding in cells:
            style = f' style="text-align: {cell.detail}"' * bool(cell.detail)
            style = style if padding is None else f' class="number" data-pad="{padding}"'
            written.append(f"<{cell.kind}{style}>{self._all(cell.children)}</{cell.kind}>\n")
        return f"<tr>\n{''.join(written)}</tr>\n"


def _counting(ordered: Node) -> str:
    """WeasyPrint does not read `start`, and a long number needs room."""
    first, last = ordered.children[0].detail, ordered.children[-1].detail
    bracket = ' class="bracketed"' * (ordered.markup == ")")
    if first == "1" and len(last) <= 2:
        return bracket
    style = f"counter-reset: list-item {int(first) - 1}; padding-left: {1 + 0.6 * len(last):.1f}em"
    return f'{bracket} start="{first}" style="{style}"'
