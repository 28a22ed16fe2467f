"""Inside {...} and [...], YAML cuts 2,5 m and max(a, b) at their commas. This joins them again."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.inputs.data import Scalar

_BARE = re.compile(r"[-+−]?[\d.]+")
# The two halves of 2,5, of 1.234,5 and of 1,234.5, with a comma between them.
_ONE_NUMBER = re.compile(
    r"(?<![\w.])(?:(?:\d+|\d{1,3}(?:\.\d{3})+),\d++(?!\.\d)|\d{1,3},\d{3}\.\d)"
)
_SEMICOLON = re.compile(r";(?![^(]{0,500}\))")
_AROUND = 40


class Piece(NamedTuple):
    """An unquoted value, and whether it follows the one before with only a comma between."""

    text: Scalar
    is_tight: bool


def continues(value: str, piece: Piece) -> bool:
    """Whether a key that has no value is the rest of the value before it."""
    is_number = piece.is_tight and value[-1:].isdigit() and piece.text[:1].isdigit()
    return is_number or _is_open(value)


def joined(value: Scalar, piece: Piece) -> Scalar:
    if len(value) > 10_000:
        raise InputError("a bracket is not closed, or the value is too long", "", value.where)
    return Scalar(f"{value}{',' if piece.is_tight else ', '}{piece.text}", value.where)


def entries_of(pieces: Sequence[Piece], decimal: str, *, is_point: bool) -> list[Scalar]:
    """The values of a list. `decimal` is the file's key, and a point is [x, y]."""
    pieces = _with_whole_brackets(pieces)
    cuts = [i for i in range(1, len(pieces)) if _may_be_one(pieces[i - 1].text, pieces[i])]
    if any(_SEMICOLON.search(piece.text) for piece in pieces):
        return [part for value in _join(pieces, cuts) for part in _split_at_semicolons(value)]
    if not cuts or (is_point and len(pieces) == 2) or _is_compact_list(pieces):
        return [piece.text for piece in pieces]
    sure = [i for i in cuts if _is_surely_one(pieces[i - 1].text, pieces[i].text)]
    # Whoever puts a space after each separator does not mean one by a bare comma.
    spaced = [i for i in range(1, len(pieces)) if not pieces[i].is_tight]
    is_regular = spaced and len(spaced) + len(cuts) == len(pieces) - 1
    is_regular = is_regular and not {i - 1 for i in cuts} & set(cuts)
    if is_regular and (decimal == "comma" or (is_point and len(spaced) == 1)):
        return _join(pieces, cuts)
    doubtful = sorted(set(cuts) - set(sure))
    if doubtful and not (decimal == "point" and not _may_be_thousands(pieces, doubtful)):
        raise _two_readings(pieces[doubtful[0] - 1].text, pieces[doubtful[0]].text)
    return _join(pieces, sure)


def _with_whole_brackets(pieces: Sequence[Piece]) -> list[Piece]:
    whole: list[Piece] = []
    for piece in pieces:
        if whole and _is_open(whole[-1].text):
            whole[-1] = whole[-1]._replace(text=joined(whole[-1].text, piece))
        else:
            whole.append(piece)
    return whole


def _is_open(value: str) -> bool:
    return value.count("(") > value.count(")")


def _may_be_one(left: str, right: Piece) -> bool:
    if not (right.is_tight and left[-1:].isdigit()):
        return False
    before = left.rpartition(",")[2][-_AROUND:]
    found = _ONE_NUMBER.search(f"{before},{right.text[:_AROUND]}")
    return found is not None and found.start() < len(before)


def _is_surely_one(left: str, right: str) -> bool:
    """Beside a quantity, a number without a unit is a value only if it is a plain 0."""
    bare = [half for half in (left, right) if _BARE.fullmatch(half)]
    return len(bare) == 1 and bare[0] != "0"


def _is_compact_list(pieces: Sequence[Piece]) -> bool:
    """[1,2,3] and [0,0]."""
    is_compact = all(p.is_tight for p in pieces[1:]) and all(p.text.isdigit() for p in pieces)
    return is_compact and (len(pieces) > 2 or all(p.text == "0" for p in pieces))


def _may_be_thousands(pieces: Sequence[Piece], cuts: Sequence[int]) -> bool:
    return any(pieces[i - 1].text != "0" and re.match(r"\d{3}(?!\d)", pieces[i].text) for i in cuts)


def _join(pieces: Sequence[Piece], cuts: Sequence[int]) -> list[Scalar]:
    values: list[Scalar] = []
    at = set(cuts)
    for index, piece in enumerate(pieces):
        values.append(joined(values.pop(), piece) if index in at else piece.text)
    return values


def _split_at_semicolons(value: Scalar) -> list[Scalar]:
    parts, start = [], 0
    for part in _SEMICOLON.split(value):
        where = value.locate(start + len(part) - len(part.lstrip()))
        parts.append(Scalar(part.strip(), where))
        start += len(part) + 1
    return parts


def _two_readings(left: Scalar, right: Scalar) -> InputError:
    return InputError(
        f"'{left},{right}' has two readings: one value with a decimal comma, "
        f"or the two values '{left}' and '{right}'",
        f'write "{left},{right}" in quotes for the first, or {left}, {right} for the second',
        left.where,
    )
