"""Breaks a long equation into lines, each a paragraph, since not every reader breaks one itself."""

from collections.abc import Iterable, Iterator, Sequence

from calcdoc.render.docx.equations import CLOSING, OPENING, SIGNS, atoms, displayed_equation
from calcdoc.render.docx.markup import Paragraph
from calcdoc.render.maths.boxes import Box, infix, resized, row, token
from calcdoc.render.maths.breaking import led_by
from calcdoc.render.maths.lines import Formula, Line, Parts

# In millimetres. LibreOffice sets every equation in 12 points, perhaps in a wide font, and cuts
# off what passes its cell. In Word, the same lines have room to spare.
_EM = 5.2
_INDENT = 1.0  # ems


def formula_width(formula: Formula) -> float:
    """In millimetres, with no line broken."""
    return _EM * max((sum(box.width for box in line.boxes) for line in formula.lines), default=0)


def latex_width(maths: Box) -> float:
    """In millimetres."""
    return _EM * _width(maths)


def is_cramped(formula: Formula, room: float) -> bool:
    """Whether a line would have to break elsewhere than before an equals sign."""
    return any(
        _EM * (sum(box.width for box in part) + _INDENT * bool(position)) > room
        for line in formula.lines
        for position, part in enumerate(_parts(line))
    )


def formula_paragraphs(formula: Formula, room: float) -> list[Paragraph]:
    return [
        Paragraph("EquationContinued" if count else "Equation", displayed_equation(pieces))
        for line in formula.lines
        for count, pieces in enumerate(_filled(_parts(line), room / _EM))
    ]


def latex_paragraphs(maths: Box, room: float) -> list[Paragraph]:
    """A text's displayed formula breaks before a sign that is in no bracket."""
    terms: list[list[Box]] = [[]]
    depth = 0
    for box in atoms([maths]):
        is_sign = box.text in SIGNS and box.tag == "mo"
        if is_sign and not depth and terms[-1] and terms[-1][-1].text not in SIGNS:
            terms.append([])
            box = infix(box.text)
        depth = max(depth + (box.text in OPENING) - (box.text in CLOSING), 0)
        terms[-1].append(resized(box, _width(box)))
    lines = _filled(([row(*term)] for term in terms if term), room / _EM)
    return [Paragraph("DisplayEquation", displayed_equation(line, "center")) for line in lines]


def _parts(line: Line) -> Parts:
    """The head stays with the first."""
    first, *rest = line.parts
    return [led_by(line.head, first) if line.head else first, *rest]


def _filled(parts: Iterable[Sequence[Box]], room: float) -> Iterator[list[Box]]:
    """A part stays whole if it fits a line. Otherwise it starts one, and breaks between pieces."""
    line: list[Box] = []
    used = 0.0
    for part in parts:
        for position, piece in enumerate(part):
            needed = piece.width if position else sum(box.width for box in part)
            if line and used + needed > room:
                yield line
                line, used = [], _INDENT
            line.append(piece)
            used += piece.width
    yield line


def _width(box: Box) -> float:
    """In ems. The boxes of LaTeX do not know theirs."""
    if box.text:
        return (infix(box.text) if box.text in SIGNS else token("mi", box.text)).width
    widths = [_width(child) for child in box.children]
    if box.tag in ("mfrac", "mtable", "munder", "mover", "munderover"):
        return max(widths, default=0) + 0.3
    if box.tag in ("msub", "msup", "msubsup"):
        return widths[0] + 0.75 * max(widths[1:])
    return sum(widths) + (box.tag in ("msqrt", "mroot"))
