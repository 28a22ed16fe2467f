"""Fragments of MathML that know roughly how wide they will be."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from calcdoc.render.fonts import advance

_SCRIPT_SIZE = 0.75
_OPERATOR_SPACE = 0.56
_TIGHT = ' lspace="0" rspace="0"'


@dataclass(slots=True, unsafe_hash=True)  # a frozen one takes three times as long to make
class Box:
    """One MathML element, never changed. `width` is in ems; a `tall` one holds a fraction."""

    markup: str
    width: float
    tall: bool = False


@lru_cache(maxsize=8192)
def token(tag: str, text: str, attributes: str = "") -> Box:
    return Box(f"<{tag}{attributes}>{escape(text, False)}</{tag}>", sum(map(advance, text)))


def letters(text: str) -> Box:
    """One letter is italic, unless it is a Greek capital. Several are an upright word."""
    if len(text) != 1:
        return token("mi", text)
    slanted = italic(text)
    return token("mi", slanted, ' mathvariant="normal"' if slanted == text else "")


@lru_cache(maxsize=512)
def italic(letter: str) -> str:
    """The mathematical italic form of a letter, if it has one."""
    name = unicodedata.name(letter, "") if len(letter) == 1 else ""
    if name.startswith("GREEK CAPITAL") or not name.startswith(("LATIN", "GREEK")):
        return letter
    try:
        style = name.replace("LATIN ", "").replace("GREEK ", "").replace("LETTER ", "")
        return "ℎ" if letter == "h" else unicodedata.lookup(f"MATHEMATICAL ITALIC {style}")
    except KeyError:
        return letter


@lru_cache(maxsize=64)
def infix(sign: str) -> Box:
    if sign == "/":
        return token("mo", sign, _TIGHT)
    box = token("mo", sign, ' form="infix"')
    return Box(box.markup, box.width + _OPERATOR_SPACE)


def space(width: float) -> Box:
    return Box(f'<mspace width="{width}em"></mspace>', width)


def row(*boxes: Box) -> Box:
    if len(boxes) == 1:
        return boxes[0]
    markup, width, tall = "", 0.0, False
    for box in boxes:
        markup += box.markup
        width += box.width
        tall |= box.tall
    return Box(f"<mrow>{markup}</mrow>", width, tall)


def fenced(box: Box, opening: str = "(", closing: str = ")") -> Box:
    attributes = _TIGHT if box.tall else f'{_TIGHT} stretchy="false"'
    end = [token("mo", closing, attributes)] if closing else []
    whole = row(token("mo", opening, attributes), box, *end)
    return Box(whole.markup, whole.width + 0.4, tall=True) if box.tall else whole


def lone_fence(sign: str, tall: bool) -> Box:
    """A bracket whose partner may be on another line."""
    size = ' minsize="2.2em" maxsize="2.2em"' if tall else ' stretchy="false"'
    return token("mo", sign, _TIGHT + size)


def leaves_bracket_open(box: Box) -> bool:
    return box.markup.count(">(</mo>") > box.markup.count(">)</mo>")


def fraction(above: Box, below: Box) -> Box:
    markup = f'<mfrac displaystyle="true">{above.markup}{below.markup}</mfrac>'
    return Box(markup, max(above.width, below.width) + 0.3, tall=True)


def root(radicand: Box, index: str = "") -> Box:
    if index:
        return _element("mroot", (radicand, token("mn", index)), radicand.width + 1.3)
    return _element("msqrt", (radicand,), radicand.width + 1.1)


def scripted(base: Box, below: Box | None = None, above: Box | None = None) -> Box:
    scripts = [script for script in (below, above) if script]
    if not scripts:
        return base
    tag = "m" + "sub" * bool(below) + "sup" * bool(above)
    width = base.width + _SCRIPT_SIZE * max(script.width for script in scripts) + 0.1
    return _element(tag, (base, *scripts), width)


def table(rows: Sequence[Sequence[Box]]) -> Box:
    """Columns set flush left."""
    body = "".join(
        "<mtr>" + "".join(f'<mtd columnalign="left">{c.markup}</mtd>' for c in cells) + "</mtr>"
        for cells in rows
    )
    width = sum(max(cell.width for cell in column) + 1 for column in zip(*rows, strict=True))
    return Box(f'<mtable displaystyle="true">{body}</mtable>', width, tall=True)


def _element(tag: str, boxes: Sequence[Box], width: float) -> Box:
    whole = "".join([box.markup for box in boxes])
    return Box(f"<{tag}>{whole}</{tag}>", width, any(box.tall for box in boxes))
