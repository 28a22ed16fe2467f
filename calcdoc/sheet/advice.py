"""Words for whoever writes the project, inside a text that its reviewer reads.

In a note or a reason, `[[words]]` reach the terminal and the JSON, and stay out of the memoria.
With `[[words|others]]` the memoria prints the others in their place. Names of keys, advice and
doubts about a source are written so. What bears on a verdict is not.
"""

import re
from collections.abc import Iterable
from typing import Any, Self

ADVICE = r"\[\[.*?\]\]"


class Advice(str):
    """As a text it is what the memoria prints. The terminal says what is `told`."""

    told: str

    @classmethod
    def read(cls, marked: str) -> Self:
        told, _, printed = marked[2:-2].partition("|")
        aside = cls(printed)
        aside.told = told
        return aside

    def __reduce__(self) -> tuple[Any, tuple[str]]:
        return type(self).read, (f"[[{self.told}|{self}]]",)


def with_advice(text: str) -> tuple[str, ...]:
    """A text that has no values, as the pieces of a phrase."""
    pieces = enumerate(re.split(f"({ADVICE})", text))
    return tuple(Advice.read(piece) if n % 2 else piece for n, piece in pieces if piece)


def told(piece: str) -> str:
    return piece.told if isinstance(piece, Advice) else piece


def has_advice(phrase: Iterable[object]) -> bool:
    return any(isinstance(piece, Advice) for piece in phrase)
