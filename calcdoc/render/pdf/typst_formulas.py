"""A formula's markup as a call of formulas.typ."""

import re
from functools import lru_cache
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calcdoc.errors import InputError
from calcdoc.render.pdf.typst_maths import CONTINUED, typst_maths

_PIECE = re.compile("<math>.*?</math>", re.DOTALL)


def is_inline(markup: str) -> bool:
    return markup.startswith("<math") and not markup.startswith('<math display="block"')


def pages_of(markup: str) -> list[str]:
    """Maths in a sentence has a second page, which tells its depth."""
    maths = source_of(markup)
    if is_inline(markup):
        maths = f"small({maths})" if markup.startswith('<math class="small"') else maths
        return [f"#inline({maths})", f"#depth({maths})"]
    return [f"#page({maths})" if markup.startswith("<div") else f"#alone({maths})"]


def source_of(markup: str) -> str:
    try:
        if not markup.startswith("<div"):
            return f"${_maths(markup)}$"
        if markup.count("<p ") == 1 and '<p class="line short">' in markup:
            pieces = (_maths(piece).removeprefix(CONTINUED) for piece in _PIECE.findall(markup))
            return f"short($display({''.join(pieces)})$)"
        return f"formula({','.join(map(_line, ElementTree.fromstring(markup)))})"
    except (ElementTree.ParseError, ValueError, IndexError):
        raise InputError(f"this MathML is not well formed: {markup[:80]}") from None


@lru_cache(maxsize=2048)
def _maths(markup: str) -> str:
    return typst_maths(ElementTree.fromstring(markup))


def _line(line: Element) -> str:
    *head, parts = line
    cut = ("(" + "".join(f"{_piece(piece)}," for piece in part) + ")" for part in parts)
    return f"chain({_piece(head[0]) if head else 'none'},{','.join(cut)})"


def _piece(math: Element) -> str:
    return f"$display({typst_maths(math)})$"
