"""The styles. All the look of the document is here, so that an office can change it in Word."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.render.docx.grids import CELL_MARGIN
from calcdoc.render.docx.markup import CHANGED, border, numbered, part_of, shading, twips, w
from calcdoc.render.docx.numbering import CHAPTERS

MATHS_FONT = "Cambria Math"
_ACCENT, _GREY, _RULE, _INK = "1F4470", "555555", "C9CDD2", "111111"
_GREEN, _RED, _AMBER = "17592F", "A31515", "7A4D00"
_SIDES = ("top", "left", "bottom", "right")
_OWN = "calcdoc "  # what starts the name of each style that is not one of Word's


class _Style(NamedTuple):
    """Sizes and spaces are in points, and the indent in millimetres."""

    name: str
    parent: str = ""
    size: float = 0
    colour: str = ""
    bold: bool = False
    italic: bool = False
    font: str = ""
    marks: str = ""  # the properties of a run that follow its size
    keeps: bool = False
    frame: str = ""  # numbering, borders, shading and tabs, in that order
    space: tuple[float, float] | None = None
    indent: float | None = None
    alignment: str = ""
    level: int | None = None


def _box(points: float, colour: str, kind: str = "single", space: int = 0) -> str:
    return "".join(border(side, points, colour, kind, space) for side in _SIDES)


def _bar(points: float, colour: str, kind: str = "single") -> str:
    return w("pBdr", border("left", points, colour, kind, 6))


def _heading(level: int, size: float, before: float, colour: str, frame: str = "") -> _Style:
    look = _Style(f"heading {level}", "Normal", size, colour, True, keeps=True)
    return look._replace(frame=frame, space=(before, 3), level=level - 1)


def _paragraph_styles(width: float, numbered_levels: int) -> Iterator[_Style]:
    own, text, cell = _OWN.__add__, "BodyText", "TableText"
    for level, size in enumerate((15, 12, 11), start=1):
        frame = numbered(CHAPTERS, level - 1) * (level <= numbered_levels)
        yield _heading(level, size, size, _ACCENT, frame)
    yield _heading(4, 10, 9, _INK, shading("E4E9EF"))
    yield _heading(5, 10, 7, _INK)
    unnumbered = numbered(0, 0)
    yield _Style(own("Front Heading"), "Heading1", frame=unnumbered, indent=0, level=0)
    yield _Style("TOC Heading", "Heading1", frame=unnumbered, indent=0, level=9)
    yield _Style(own("Minor Heading"), text, bold=True, keeps=True, space=(9, 3))
    pages = w("tab", val="right", leader="dot", pos=twips(width))
    for level, start in ((1, 7), (2, 17)):
        tabs = w("tabs", w("tab", val="left", pos=twips(start)), pages)
        entry = _Style(f"toc {level}", "Normal", bold=level == 1, frame=tabs)
        yield entry._replace(space=(4 * (level == 1), 0), indent=7 * (level - 1))
    yield _Style("Title", "Normal", 26, _ACCENT, True, space=(0, 14))
    yield _Style("Subtitle", "Normal", 14, _GREY, space=(0, 4))
    yield _Style(own("Short Title"), "Title", 19, space=(0, 6))
    yield _Style("Body Text", "Normal", space=(4, 4))
    yield _Style("List Paragraph", text, space=(1, 1))
    yield _Style("Quote", text, frame=_bar(2, _RULE), indent=5)
    yield _Style(own("Code Block"), text, 9, font="Consolas", frame=shading("EEF0F2"))
    yield _Style(own("Rule"), text, 2, frame=w("pBdr", border("bottom", 0.5, _GREY)))
    yield _Style(own("Gap"), "Normal", 3)
    yield _Style("caption", "Normal", 9, _ACCENT, space=(7, 4))
    yield _Style(own("Figure"), "Normal", keeps=True, space=(6, 0), alignment="center")
    yield _Style("header", "Normal", 8, _GREY)
    yield _Style("footer", "Normal", 8, _GREY)
    yield _Style("footnote text", "Normal", 8.5)
    yield _Style(own("Subject"), "Normal", 9, _GREY, keeps=True, space=(0, 3))
    yield _Style(own("Table Text"), "Normal", 9, space=(1, 1))
    yield _Style(own("Table Heading"), cell, bold=True, keeps=True)
    yield _Style(own("Table Number"), cell, alignment="right")
    yield _Style(own("Step"), cell)
    yield _Style(own("Decision"), "Step", italic=True)
    yield _Style(own("Source"), "Step", 8, _GREY, keeps=True)
    yield _Style(own("Check"), cell, 9.5, space=(2, 1))
    yield _Style(own("Equation"), "Normal", 10, space=(1.5, 1.5))
    yield _Style(own("Equation Continued"), "Equation", indent=5)
    yield _Style(own("Display Equation"), text, alignment="center")
    yield _Style(own("Remark"), "Normal", 9, space=(4, 3))
    yield _Style(own("Note"), "Remark", frame=_bar(1.5, _GREY), indent=3)
    yield _Style(own("Warning"), "Note", frame=_bar(0.75, _AMBER, "double"))
    yield _Style(own("Old Value"), "Remark", 8, CHANGED)
    alert = w("pBdr", _box(1.5, _RED, space=4))
    yield _Style(own("Alert"), text, frame=alert, space=(12, 12))


_CHARACTER_STYLES = (
    _Style("Strong", bold=True),
    _Style("Hyperlink", colour=_ACCENT),
    _Style("footnote reference", marks=w("vertAlign", val="superscript")),
    _Style(f"{_OWN}Symbol", font="Cambria"),
    _Style(f"{_OWN}Typed", font="Consolas"),
    _Style(f"{_OWN}Citation", size=8, colour=_GREY),
    _Style(f"{_OWN}Label", colour=_GREY),
    _Style(f"{_OWN}Result", bold=True),
    _Style(f"{_OWN}Earlier", colour=CHANGED),
    _Style(f"{_OWN}Assumed", "", 8, _AMBER, marks=border("bdr", 0.5, _AMBER)),
    _Style(f"{_OWN}Pass", colour=_GREEN, bold=True),
    _Style(f"{_OWN}Fail", colour="FFFFFF", bold=True, marks=shading(_RED)),
    _Style(f"{_OWN}Unverified", "", 0, _AMBER, True, marks=border("bdr", 0.75, _AMBER, "dashed")),
)
_THIN = border("insideH", 0.5, _RULE)
_TABLE_STYLES = {  # the borders, and the colour of the cells
    "Table": (border("top", 0.75, _INK) + border("bottom", 0.75, _INK) + _THIN, ""),
    "Steps": (border("top", 0.5, _RULE) + _THIN, ""),
    "Layout": ("", ""),
    "Facts": (border("top", 1.5, _ACCENT), ""),
    "Signatures": (_box(0.5, _GREY) + border("insideV", 0.5, _GREY), ""),
    "Pass Box": (border("left", 2, _ACCENT), "F1F4F7"),
    "Fail Box": (_box(1.5, _RED), "FDF2F2"),
    "Unverified Box": (_box(1, _AMBER, "dashed"), "FDF8EC"),
}


def styles_part(language: str, width: float, numbered_levels: int) -> bytes:
    """`width` is that of the text. The first `numbered_levels` of the headings have numbers."""
    text = w("rPr", _fonts("Calibri"), w("sz", val=20), w("lang", val=language))
    return part_of(
        "styles",
        w("docDefaults", w("rPrDefault", text), w("pPrDefault")),
        _style("paragraph", "Normal", "", w("pPr", w("widowControl")), default=1),
        _style("character", "Default Paragraph Font", "", default=1),
        _style("table", "Normal Table", "", default=1),
        *map(_paragraph_style, _paragraph_styles(width, numbered_levels)),
        *(_style("character", each.name, "", _of_runs(each)) for each in _CHARACTER_STYLES),
        *(_table_style(name, *look) for name, look in _TABLE_STYLES.items()),
    )


def _style(kind: str, name: str, parent: str, *properties: str, **flags: int) -> str:
    """Its id is its name in one word, as `Heading1` or `TableText`."""
    words = re.sub("^toc", "TOC", name.removeprefix(_OWN).replace("Normal Table", "Table Normal"))
    style_id = "".join(word[0].upper() + word[1:] for word in words.split())
    flags |= {"customStyle": 1} if name.startswith(_OWN) else {}
    head = w("name", val=name) + w("basedOn", val=parent) * bool(parent)
    head += w("next", val="BodyText") * ("Heading" in style_id and "Table" not in style_id)
    return w("style", head, w("qFormat"), *properties, type=kind, styleId=style_id, **flags)


def _paragraph_style(style: _Style) -> str:
    properties = ["<w:keepNext/><w:keepLines/>" * style.keeps, style.frame]
    if style.space:
        before, after = (round(20 * points) for points in style.space)
        properties.append(w("spacing", before=before, after=after))
    if style.indent is not None:
        properties.append(w("ind", left=twips(style.indent), firstLine=0))
    if style.alignment:
        properties.append(w("jc", val=style.alignment))
    if style.level is not None:
        properties.append(w("outlineLvl", val=style.level))
    return _style("paragraph", style.name, style.parent, w("pPr", *properties), _of_runs(style))


def _of_runs(style: _Style) -> str:
    return w(
        "rPr",
        _fonts(style.font) * bool(style.font),
        "<w:b/>" * style.bold,
        "<w:i/>" * style.italic,
        w("color", val=style.colour) * bool(style.colour),
        w("sz", val=round(2 * style.size)) * bool(style.size),
        style.marks,
    )


def _fonts(name: str) -> str:
    return w("rFonts", ascii=name, hAnsi=name, cs=name)


def _table_style(name: str, borders: str, colour: str) -> str:
    margin = 0 if name == "Layout" else twips(CELL_MARGIN)
    margins = w("tblCellMar", *(w(side, w=margin, type="dxa") for side in ("left", "right")))
    table = w("tblPr", w("tblInd", w=0, type="dxa"), w("tblBorders", borders), margins)
    cells = w("tcPr", shading(colour)) * bool(colour)
    return _style("table", _OWN + name, "TableNormal", table, cells)
