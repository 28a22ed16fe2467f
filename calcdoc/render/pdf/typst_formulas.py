"""A formula's markup as a call of formulas.typ."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calcdoc.errors import InputError
from calcdoc.render.pdf.typst_maths import typst_maths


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
        element = ElementTree.fromstring(markup)
        return _formula(element) if element.tag == "div" else f"${typst_maths(element)}$"
    except (ElementTree.ParseError, ValueError, IndexError):
        raise InputError(f"this MathML is not well formed: {markup[:80]}") from None


def _formula(formula: Element) -> str:
    if [line.get("class") for line in formula] == ["line short"]:
        return f"short($display({''.join(map(typst_maths, formula.iter('math')))})$)"
    return f"formula({','.join(map(_line, formula))})"


def _line(line: Element) -> str:
    *head, parts = line
    cut = ("(" + "".join(f"{_piece(piece)}," for piece in part) + ")" for part in parts)
    return f"chain({_piece(head[0]) if head else 'none'},{','.join(cut)})"


def _piece(math: Element) -> str:
    return f"$display({typst_maths(math)})$"
