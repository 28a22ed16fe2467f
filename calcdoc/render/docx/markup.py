"""WordprocessingML as text. Word refuses properties that are out of the schema's order."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from html import escape
from typing import NamedTuple, TypeAlias

MM = 1440 / 25.4  # Word measures in twentieths of a point
CHANGED = "8A2A8A"
TAB = "<w:r><w:tab/></w:r>"
LINE_BREAK = "<w:r><w:br/></w:r>"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BLANKS = re.compile("[\t\r\n]")
_OFFICE = "http://schemas.openxmlformats.org"
_NAMESPACES = {
    "w": f"{_OFFICE}/wordprocessingml/2006/main",
    "m": f"{_OFFICE}/officeDocument/2006/math",
    "r": f"{_OFFICE}/officeDocument/2006/relationships",
    "wp": f"{_OFFICE}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OFFICE}/drawingml/2006/main",
    "pic": f"{_OFFICE}/drawingml/2006/picture",
}


def escaped(text: str) -> str:
    """On one line, for an element or an attribute."""
    return escape(_NOT_XML.sub("\ufffd", _BLANKS.sub(" ", text)))


def w(name: str, /, *content: str, **attributes: object) -> str:
    """An element of Word's main namespace. `content` is markup."""
    written = "".join(f' w:{key}="{escaped(str(value))}"' for key, value in attributes.items())
    inner = "".join(content)
    return f"<w:{name}{written}>{inner}</w:{name}>" if inner else f"<w:{name}{written}/>"


def part_of(root: str, *content: str) -> bytes:
    """A whole file of the package."""
    namespaces = "".join(f' xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return f"{declaration}<w:{root}{namespaces}>{''.join(content)}</w:{root}>".encode()


def twips(millimetres: float) -> int:
    return round(millimetres * MM)


class Look(NamedTuple):
    """A character style, and the marks that a text adds to it."""

    style: str = ""
    bold: bool = False
    italic: bool = False
    struck: bool = False
    lowered: bool = False

    @property
    def markup(self) -> str:
        inner = (
            w("rStyle", val=self.style) * bool(self.style)
            + "<w:b/>" * self.bold
            + "<w:i/>" * self.italic
            + "<w:strike/>" * self.struck
            + '<w:vertAlign w:val="subscript"/>' * self.lowered
        )
        return inner and f"<w:rPr>{inner}</w:rPr>"


PLAIN, STRONG = Look(), Look("Strong")


def run(text: str, look: Look = PLAIN) -> str:
    return text and f'<w:r>{look.markup}<w:t xml:space="preserve">{escaped(text)}</w:t></w:r>'


def field_start(instruction: str, look: Look = PLAIN) -> str:
    code = f'<w:instrText xml:space="preserve"> {escaped(instruction)} </w:instrText>'
    pieces = (w("fldChar", fldCharType="begin"), code, w("fldChar", fldCharType="separate"))
    return "".join(w("r", look.markup, piece) for piece in pieces)


FIELD_END = w("r", w("fldChar", fldCharType="end"))


def field(instruction: str, result: str, look: Look = PLAIN) -> str:
    """`result` is what it shows until Word works it out again."""
    return field_start(instruction, look) + run(result, look) + FIELD_END


def border(side: str, points: float, colour: str, kind: str = "single", space: int = 0) -> str:
    return w(side, val=kind, sz=round(8 * points), space=space, color=colour)


def shading(colour: str) -> str:
    return w("shd", val="clear", color="auto", fill=colour)


@dataclass(frozen=True, slots=True)
class Paragraph:
    """`numbering` is a list and a level in it. Lengths are in millimetres."""

    style: str
    content: str = ""
    keeps_with_next: bool = False
    starts_page: bool = False
    numbering: tuple[int, int] | None = None
    is_changed: bool = False
    right_tab: float = 0
    left: float = 0
    right: float = 0
    alignment: str = ""
    section: str = ""  # the properties of the section that it ends

    @property
    def markup(self) -> str:
        properties = [w("pStyle", val=self.style)]
        properties += ["<w:keepNext/>"] * self.keeps_with_next
        properties += ["<w:pageBreakBefore/>"] * self.starts_page
        if self.numbering:
            properties.append(numbered(*self.numbering))
        if self.is_changed:
            properties.append(w("pBdr", border("left", 2.25, CHANGED, space=6)))
        if self.right_tab:
            properties.append(w("tabs", w("tab", val="right", pos=twips(self.right_tab))))
        if self.left or self.right:
            sides = {"left": self.left, "right": self.right}
            properties.append(w("ind", **{side: twips(mm) for side, mm in sides.items() if mm}))
        if self.alignment:
            properties.append(w("jc", val=self.alignment))
        return f"<w:p><w:pPr>{''.join(properties)}{self.section}</w:pPr>{self.content}</w:p>"


class Grid(NamedTuple):
    """A table, already written."""

    markup: str


Block: TypeAlias = Paragraph | Grid
GAP = Paragraph("Gap")


def numbered(list_id: int, level: int) -> str:
    return w("numPr", w("ilvl", val=level), w("numId", val=list_id))


def kept(blocks: Iterable[Block]) -> list[Block]:
    """The same, on one page with what follows."""
    return [replace(b, keeps_with_next=True) if isinstance(b, Paragraph) else b for b in blocks]


def written(blocks: Iterable[Block]) -> str:
    """Word joins tables that touch, and ends a cell or a note only with a paragraph."""
    parts, follows_table = [], False
    for block in blocks:
        is_table = isinstance(block, Grid)
        parts += [GAP.markup] * (is_table and follows_table) + [block.markup]
        follows_table = is_table
    return "".join(parts) + GAP.markup * (follows_table or not parts)
