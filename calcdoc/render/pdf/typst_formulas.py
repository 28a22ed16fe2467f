"""A formula as a call of formulas.typ."""

from functools import lru_cache
from xml.etree.ElementTree import Element

from calcdoc.errors import InputError
from calcdoc.render.maths.boxes import Box
from calcdoc.render.maths.lines import Formula, Line
from calcdoc.render.pdf.typst_maths import CONTINUED, typst_maths


def is_inline(maths: Formula | Box) -> bool:
    return isinstance(maths, Box) and ("display", "block") not in maths.attributes


def pages_of(maths: Formula | Box) -> list[str]:
    """A Box is a whole `math` element. In a sentence, its second page tells its depth."""
    if isinstance(maths, Formula):
        return [f"#page({source_of(maths)})"]
    source = f"${_maths(maths)}$"
    if not is_inline(maths):
        return [f"#alone({source})"]
    return [f"#inline({source})", f"#depth({source})"]


def source_of(formula: Formula) -> str:
    if len(formula.lines) == 1 and formula.lines[0].is_short:
        pieces = (_piece(box).removeprefix(CONTINUED) for box in formula.lines[0].boxes)
        return f"short($display({''.join(pieces)})$)"
    return f"formula({','.join(map(_line, formula.lines))})"


def _line(line: Line) -> str:
    cut = ("(" + "".join(f"{_displayed(box)}," for box in part) + ")" for part in line.parts)
    return f"chain({_displayed(line.head) if line.head else 'none'},{','.join(cut)})"


def _displayed(box: Box) -> str:
    return f"$display({_piece(box)})$"


@lru_cache(maxsize=2048)
def _piece(box: Box) -> str:
    whole = Element("math")
    whole.append(_element(box))
    return typst_maths(whole)


def _maths(box: Box) -> str:
    try:
        return typst_maths(_element(box))
    except (ValueError, IndexError):
        raise InputError(f"this MathML is not well formed: {box.markup[:80]}") from None


def _element(box: Box) -> Element:
    element = Element(box.tag, dict(box.attributes))
    element.text = box.text
    element.extend([_element(child) for child in box.children])
    return element
