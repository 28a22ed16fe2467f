"""Boxes of maths as Word's own equations (OMML)."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from calcdoc.render.docx.markup import escaped, w
from calcdoc.render.docx.styles import MATHS_FONT
from calcdoc.render.maths import boxes
from calcdoc.render.maths.boxes import Box, italic

SIGNS = frozenset("=<>≤≥≠≈≡+−±∓")  # a line may break before one of these
OPENING, CLOSING = frozenset("([{⌈⌊⟨"), frozenset(")]}⌉⌋⟩")
_OPERATORS = SIGNS | frozenset("⋅·×÷/→⇒")
_BARS = frozenset("|‖")
_LARGE = frozenset("∑∏∫∬∭∮⋃⋂")
_ROWS = ("math", "mrow", "mstyle", "mtd")
_SCRIPTS = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_LIMITS = {"munder": ("sub",), "mover": ("sup",), "munderover": ("sub", "sup")}
_ACCENTS = dict(zip("^ˆ~˜˙¨→ˇ˘´`", "̂̂̃̃̇̈⃗̌̆́̀", strict=True))
_RULES, _BRACES = frozenset("¯―‾_"), frozenset("⏞⏟")
_STYLES = {"result": "Result", "remark": "Label", "owner": "Label", "earlier": "Earlier"}
_FONT = w("rFonts", ascii=MATHS_FONT, hAnsi=MATHS_FONT)
_EMS = re.compile(r"\d{1,2}(\.\d+)?(?=em)")
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?)([\u00a0°].*)?")  # and its unit
_NOTHING = "\u200b"  # an operand for a sign that has none; Word draws a box for an empty one


def inline_equation(pieces: Iterable[Box]) -> str:
    return _m("oMath", _sequence(pieces))


def displayed_equation(pieces: Iterable[Box], alignment: str = "left") -> str:
    return _m("oMathPara", _m("oMathParaPr", _value("jc", alignment)), inline_equation(pieces))


def atoms(pieces: Iterable[Box]) -> Iterator[Box]:
    """The boxes without the rows that only group them."""
    for box in pieces:
        if box.tag in _ROWS and not _is_fenced(box):
            yield from atoms(box.children)
        else:
            yield box


def _m(name: str, *content: str) -> str:
    return f"<m:{name}>{''.join(content)}</m:{name}>"


def _value(name: str, value: object) -> str:
    return f'<m:{name} m:val="{escaped(str(value))}"/>'


def _argument(name: str, *pieces: Box) -> str:
    return _m(name, _sequence(pieces))


@lru_cache(maxsize=4096)
def _run(text: str, is_text: bool = True, style: str = "", is_bold: bool = False) -> str:
    """Word spaces and slants all but what `is_text`."""
    look = w("rPr", w("rStyle", val=style) * bool(style), _FONT, "<w:b/>" * is_bold)
    letters = f'<m:t xml:space="preserve">{escaped(text)}</m:t>'
    return _m("r", _m("rPr", "<m:nor/>") * is_text, look, letters)


def _sign(box: Box) -> str:
    return box.text if box.tag in ("mo", "mi") else ""


def _is_fenced(box: Box) -> bool:
    """Whether it is a row with a bracket at each end, or a brace before its cases."""
    if len(box.children) < 2:
        return False
    first, *inner, last = box.children
    if last.tag == "mtable":
        return _sign(first) in OPENING and not inner
    if ("fence", "true") in first.attributes or ("form", "prefix") in first.attributes:
        return ("form", "postfix") in last.attributes
    return _sign(first) == _sign(last) in _BARS and not any(_sign(b) in _BARS for b in inner)


def _fenced(opening: str, inner: Sequence[Box], closing: str) -> Box:
    return boxes.element("fenced", inner, (("begChr", opening), ("endChr", closing)))


def _paired(pieces: Iterable[Box]) -> list[Box]:
    """With each bracket and its partner as one box. A tall one that is alone still grows."""
    levels: list[list[Box]] = [[]]
    for box in atoms(pieces):
        *before, last = [*atoms(box.children[:1])] or [box] if box.tag in _SCRIPTS else [box]
        if _sign(box) in OPENING:
            levels.append([box])
        elif _sign(last) in CLOSING and not any(_sign(each) in OPENING for each in before):
            if len(levels) > 1:
                opening, *inner = levels.pop()
                whole = _fenced(opening.text, [*inner, *before], last.text)
            elif _is_tall(last):
                whole, levels = _fenced("", [*levels[0], *before], last.text), [[]]
            else:
                whole = boxes.row(*before, boxes.token("mtext", last.text))
            is_scripted = box.tag in _SCRIPTS
            levels[-1] += [boxes.element(box.tag, [whole, *box.children[1:]])] * is_scripted or [
                whole
            ]
        else:
            levels[-1].append(box)
    while len(levels) > 1:
        opening, *inner = levels.pop()
        levels[-1] += [_fenced(opening.text, inner, "")] if _is_tall(opening) else [opening, *inner]
    return levels[0]


def _is_tall(bracket: Box) -> bool:
    return "minsize" in dict(bracket.attributes)


def _sequence(pieces: Iterable[Box]) -> str:
    return _in_order(_paired(pieces))


def _in_order(row: Sequence[Box]) -> str:
    if not row:
        return _run(_NOTHING)
    first, last = row[0], row[-1]
    is_sign = _sign(first) in "+−" and ("form", "infix") not in first.attributes
    written = [_run(_NOTHING)] * (_sign(first) in _OPERATORS and not is_sign)
    position = 0
    while position < len(row):
        box, position = row[position], position + 1
        if _large_operator(box):
            rest = range(position, len(row))
            end = next((n for n in rest if _sign(row[n]) in SIGNS or _large_operator(row[n])), None)
            written.append(_large(box, row[position:end]))
            position = len(row) if end is None else end
        else:
            written.append(_WRITERS.get(box.tag, _group)(box))
    return "".join(written) + _run(_NOTHING) * (_sign(last) in _OPERATORS)


def _large_operator(box: Box) -> str:
    sign = _sign(box.children[0] if box.tag in _SCRIPTS | _LIMITS else box)
    return sign if sign in _LARGE else ""


def _large(box: Box, operand: Sequence[Box]) -> str:
    limits = dict(zip((_SCRIPTS | _LIMITS).get(box.tag, ()), box.children[1:], strict=True))
    sign = _large_operator(box)
    place = "subSup" if sign in "∫∬∭∮" else "undOvr"
    hidden = (_value(f"{name}Hide", 1) for name in ("sub", "sup") if name not in limits)
    return _m(
        "nary",
        _m("naryPr", _value("chr", sign), _value("limLoc", place), *hidden),
        *(_argument(name, limits[name]) if name in limits else _m(name) for name in ("sub", "sup")),
        _m("e", _in_order(operand)),
    )


def _group(box: Box) -> str:
    if not _is_fenced(box):
        return _sequence(box.children)
    first, *inner, last = box.children
    if last.tag == "mtable":
        return _delimited(_fenced(first.text, [last], ""))
    return _delimited(_fenced(first.text, inner, last.text))


def _delimited(box: Box) -> str:
    ends = (_value(name, sign[:1]) for name, sign in box.attributes)
    return _m("d", _m("dPr", *ends), _argument("e", *box.children))


def _token(box: Box) -> str:
    attributes = dict(box.attributes)
    variant = attributes.get("mathvariant", "")
    if box.tag == "mo" and box.text in _OPERATORS:
        return _run(box.text, is_text=False)
    if box.tag == "mi" and len(box.text) == 1 and box.text.isalpha() and not variant:
        return _run(unslanted(box.text), is_text=False)
    if box.tag == "mn" and not attributes and (number := _NUMBER.fullmatch(box.text)):
        return _run(number[1], is_text=False) + (_run(number[2]) if number[2] else "")
    return _run(box.text, True, _STYLES.get(attributes.get("class", ""), ""), "bold" in variant)


def unslanted(letter: str) -> str:
    """The letter as one would type it. Word slants it itself."""
    plain = unicodedata.normalize("NFKC", letter)
    return plain if italic(plain) == letter else letter


def _space(box: Box) -> str:
    ems = _EMS.match(dict(box.attributes).get("width", ""))
    return _run("\u00a0" * round(4 * float(ems[0])) or _NOTHING) if ems else ""


def _fraction(box: Box) -> str:
    kind = _m("fPr", _value("type", "noBar")) * (("linethickness", "0") in box.attributes)
    return _m("f", kind, *map(_argument, ("num", "den"), box.children))


def _root(box: Box) -> str:
    if box.tag == "mroot":
        return _m("rad", _argument("deg", box.children[1]), _argument("e", box.children[0]))
    return _m("rad", _m("radPr", _value("degHide", 1)), _m("deg"), _argument("e", *box.children))


def _scripted(box: Box) -> str:
    names = _SCRIPTS[box.tag]
    return _m("s" + "".join(map(str.title, names)), *map(_argument, ("e", *names), box.children))


def _limited(box: Box) -> str:
    base, *marks = box.children
    inner = _sequence([base])
    for name, mark in zip(_LIMITS[box.tag], marks, strict=True):
        side, body = _value("pos", "top" if name == "sup" else "bot"), _m("e", inner)
        if mark.text in _RULES:
            inner = _m("bar", _m("barPr", side), body)
        elif mark.text in _BRACES:
            inner = _m("groupChr", _m("groupChrPr", _value("chr", mark.text), side), body)
        elif mark.text in _ACCENTS and name == "sup":
            inner = _m("acc", _m("accPr", _value("chr", _ACCENTS[mark.text])), body)
        else:
            inner = _m("limUpp" if name == "sup" else "limLow", body, _argument("lim", mark))
    return inner


def _matrix(box: Box) -> str:
    rows = [row.children for row in box.children if row.children]
    if not rows:
        return ""
    count = max(map(len, rows))
    is_left = any(("columnalign", "left") in cell.attributes for row in rows for cell in row)
    columns = _m("mcPr", _value("count", count), _value("mcJc", "left" if is_left else "center"))
    lines = (
        _m("mr", *(_argument("e", *row[n : n + 1]) for n in range(count)))
        for row in map(list, rows)
    )
    return _m("m", _m("mPr", _m("mcs", _m("mc", columns))), *lines)


def _phantom(box: Box) -> str:
    return _m("phant", _m("phantPr", _value("show", 0)), _argument("e", *box.children))


_WRITERS: dict[str, Callable[[Box], str]] = {
    **dict.fromkeys(("mi", "mn", "mo", "mtext"), _token),
    **dict.fromkeys(("msqrt", "mroot"), _root),
    **dict.fromkeys(_SCRIPTS, _scripted),
    **dict.fromkeys(_LIMITS, _limited),
    "fenced": _delimited,
    "mspace": _space,
    "mfrac": _fraction,
    "mtable": _matrix,
    "mphantom": _phantom,
}
