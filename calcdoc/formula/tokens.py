"""Cuts a formula into numbers with their units, names and signs."""

import re
from typing import Literal, NamedTuple

from calcdoc.errors import InputError
from calcdoc.quantities.numbers import NUMBER_PATTERN, Dialect, read_digits
from calcdoc.quantities.spelling import FROM_SUPERSCRIPTS, SUPERSCRIPTS, scan_unit
from calcdoc.quantities.units import NO_UNIT, Amount

MAX_TOKENS = 500
KEYWORDS = ("if", "else", "and", "or")

NAME_PATTERN = rf"[^\W\d_º{SUPERSCRIPTS}](?:[^\Wº{SUPERSCRIPTS}]|')*"
_PART_PATTERN = rf"(?:[^\Wº{SUPERSCRIPTS}]|')+"
_TOKEN = re.compile(
    rf"(?P<number>{NUMBER_PATTERN})"
    rf"|(?P<name>{NAME_PATTERN}(?:\.{_PART_PATTERN})*)"
    rf"|(?P<raised>⁻?[{SUPERSCRIPTS[:-1]}]+)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^()\[\];,<>=·⋅×÷−–≤≥≠])"
)
_SIGNS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "!=", "÷": "/", ",": ";"}
_SIGNS |= dict.fromkeys("·⋅×", "*") | dict.fromkeys("−–", "-")
_SPACE = re.compile(r"\s*")


class Token(NamedTuple):
    kind: Literal["number", "name", "sign", "end"]
    text: str
    start: int
    amount: Amount | None = None
    unit_words: tuple[str, ...] = ()


def tokenize(text: str, dialect: Dialect) -> list[Token]:
    tokens: list[Token] = []
    position = _skip_spaces(text, 0)
    while position < len(text):
        try:
            found, end = _read_at(text, position, dialect)
        except InputError as error:
            error.offset = position
            raise
        tokens += found
        if len(tokens) > MAX_TOKENS:
            raise InputError(
                f"the formula has more than {MAX_TOKENS} numbers, names and signs",
                "split it into steps",
            )
        position = _skip_spaces(text, end)
    return [*tokens, Token("end", "", len(text))]


def _read_at(text: str, start: int, dialect: Dialect) -> tuple[list[Token], int]:
    match = _TOKEN.match(text, start)
    if match is None:
        raise InputError(f"unexpected character {text[start]!r}")
    word, end = match[0], match.end()
    if match["name"]:
        return [Token("sign" if word in KEYWORDS else "name", word, start)], end
    if match["sign"]:
        return [Token("sign", _SIGNS.get(word, word), start)], end
    if match["raised"]:
        digits = word.translate(FROM_SUPERSCRIPTS)
        minus = [Token("sign", "-", start)] if digits.startswith("-") else []
        power = Token("number", word, start, Amount.written(digits.lstrip("-")))
        return [Token("sign", "^", start), *minus, power], end
    digits = read_digits(word, dialect.decimal)
    spelled = scan_unit(text, _skip_spaces(text, end), kg_is_mass=dialect.kg_is_mass)
    unit, end, words = spelled or (NO_UNIT, end, ())
    return [Token("number", text[start:end], start, Amount.written(digits, unit), words)], end


def _skip_spaces(text: str, position: int) -> int:
    spaces = _SPACE.match(text, position)
    return spaces.end() if spaces else position
