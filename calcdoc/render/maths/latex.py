"""LaTeX in prose, as MathML that holds nothing but maths."""

import re
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from calcdoc.errors import InputError

_TAGS = frozenset(
    "mi mn mo mtext mspace mrow mfrac msqrt mroot msub msup msubsup munder mover munderover "
    "mtable mtr mtd mstyle mphantom".split()
)
_ATTRIBUTES = frozenset(
    "accent columnalign displaystyle form linethickness mathvariant maxsize minsize stretchy "
    "width".split()
)
_ARITY = {"msubsup": 3, "munderover": 3} | dict.fromkeys(
    ("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2
)
# LaTeX would put a space after the decimal comma.
_DECIMAL_COMMA = re.compile(r"\\text\w*\{[^{}]*\}|(?<![\d_])(\d+)(?:,|\{,\})(\d+)")


def latex_maths(source: str, display: bool) -> str:
    guarded = _DECIMAL_COMMA.sub(
        lambda m: m[0] if m[1] is None else rf"\text{{{m[1]},{m[2]}}}", source
    )
    try:
        tree = convert_to_element(guarded, display="block" if display else "inline")
    except Exception:  # the converter's errors share no base class
        raise _unreadable(source) from None
    body = "".join(_markup(child, source) for child in tree)
    return f'<math display="{"block" if display else "inline"}">{body}</math>'


def _markup(element: Element, source: str) -> str:
    tag = element.tag if element.tag in _TAGS else "mrow"
    text = unescape(element.text or "")
    if tag == "mi" and re.match(r"\\[A-Za-z]", text):
        raise InputError(f"unknown LaTeX command '{text}'", f"in ${source}$")
    if len(element) != _ARITY.get(tag, len(element)):
        raise _unreadable(source)
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES
    )
    children = "".join(_markup(child, source) for child in element)
    return f"<{tag}{attributes}>{escape(text, False)}{children}</{tag}>"


def _unreadable(source: str) -> InputError:
    return InputError(f"cannot read the LaTeX '{source}'", r"write \$ for a dollar sign")
