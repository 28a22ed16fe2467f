"""What `verify` reports."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from calcdoc.project.calculation import FORMAT_VERSION
from calcdoc.render.results import Json

_MOST_LISTED = 20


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

    def as_json(self) -> Json:
        return {
            "calcdoc": FORMAT_VERSION,
            "matches": not self.mismatches,
            "mismatches": [finding._asdict() for finding in self.mismatches],
            "annotations": [finding._asdict() for finding in self.additions],
            "confirmed": self.confirmed,
            "cannot_vouch_for": self.limits,
        }

    def as_text(self) -> Iterator[str]:
        """Many mismatches in the results must not crowd out those on the pages."""
        for _, alike in groupby(self.mismatches, lambda found: found.place.startswith("page ")):
            found = list(alike)
            yield from (f"mismatch: {finding}" for finding in found[:_MOST_LISTED])
            if len(found) > _MOST_LISTED:
                yield f"and {len(found) - _MOST_LISTED} more, which --json lists"
        yield from (f"added: {finding}" for finding in self.additions)
        yield from (f"confirmed: {text}" for text in self.confirmed)
        yield from (f"cannot vouch for: {text}" for text in self.limits)
        yield f"mismatches: {len(self.mismatches) or 'none'}"


def quoted(text: object, longest: int = 120) -> str:
    line = " ".join(str(text).split())
    return f"'{line[:longest]}{'…' * (len(line) > longest)}'"
