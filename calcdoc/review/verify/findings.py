"""What `verify` reports."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Finding(NamedTuple):
    place: str
    text: str

    def __str__(self) -> str:
        return f"{self.place}: {self.text}"


@dataclass
class Report:
    """`additions` are signatures and annotations. `limits` say what cannot be vouched for."""

    mismatches: list[Finding] = field(default_factory=list)
    additions: list[Finding] = field(default_factory=list)
    confirmed: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)

    def add(self, mismatches: list[Finding], otherwise: str) -> None:
        self.mismatches += mismatches
        self.confirmed += [] if mismatches else [otherwise]


def quoted(text: object, longest: int = 120) -> str:
    line = " ".join(str(text).split())
    return f"'{line[:longest]}{'…' * (len(line) > longest)}'"
