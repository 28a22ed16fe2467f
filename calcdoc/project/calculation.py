"""The result of a project: all that the renderers read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from typing import Literal, TypeAlias

from calcdoc.codes.registry import Code
from calcdoc.codes.required_contents import Topic
from calcdoc.errors import Location, Problem
from calcdoc.inputs.encodings import canonical
from calcdoc.project.front_matter import FrontMatter
from calcdoc.project.revision_marks import RevisionMarks
from calcdoc.quantities.numbers import DecimalMark
from calcdoc.quantities.systems import UnitSystem
from calcdoc.sheet import Status, Working
from calcdoc.sheet.figures import Image
from calcdoc.sheet.records import Entry, Figure, Note, Table, entries_of
from calcdoc.sheet.verdicts import Verdict, verdict_of, worst
from calcdoc.sheet.wireframe import Wireframe

FORMAT_VERSION = 1

Language: TypeAlias = Literal["es", "en"]
Detail: TypeAlias = Literal["full", "governing", "brief", "summary"]


@dataclass(frozen=True)
class Chapter:
    title: str
    where: Location
    id: str = ""
    is_annex: bool = False
    covers: tuple[Topic, ...] = ()


@dataclass(frozen=True)
class Prose:
    """Markdown, cut where a `{{ formula }}` stood. Each `[@id]` in it names a block."""

    pieces: tuple[str | Working, ...]
    where: Location
    lines: tuple[Location, ...] = ()  # of each line of the pieces, if it was written as a block
    breaks_page: bool = False


@dataclass(frozen=True)
class Item:
    """A calculation. `kind` is "calc" or the name of a check; `clauses` are the ids applied."""

    id: str
    title: str
    kind: str
    entries: tuple[Entry, ...]
    where: Location
    code: str = ""
    subject: str = ""
    clauses: tuple[str, ...] = ()
    detail: Detail = "governing"
    has_id: bool = True  # otherwise `id` was made up, and is not printed
    companions: tuple[str, ...] = ()  # the ids of the other codes that it applies
    inherits: tuple[str, ...] = ()  # the project's keys that it took, such as `site`
    model: Wireframe | None = None  # of a frame in space, which the HTML lets the reader turn
    covered_area: float = 0  # in m², of a frame that gives it

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_of(self.entries)


Block: TypeAlias = Chapter | Prose | Item | Figure | Table


@dataclass(frozen=True)
class Calculation:
    """`sources` holds each file that was read, the main one first, by its path from that one."""

    front_matter: FrontMatter
    language: Language
    units: UnitSystem
    codes: tuple[Code, ...]
    blocks: tuple[Block, ...]
    sources: Mapping[str, bytes]
    omissions: tuple[Problem, ...] = ()  # warnings about chapters that are left to write
    marks: RevisionMarks | None = None  # what changed since an earlier version
    detail: Detail = "governing"  # the project's own, which also chooses its front and its annexes
    origins: tuple[int, ...] = ()  # for each block, the position of the written item that made it

    @property
    def items(self) -> tuple[Item, ...]:
        return tuple(block for block in self.blocks if isinstance(block, Item))

    @property
    def status(self) -> Status:
        return worst(item.verdict.status for item in self.items)

    @property
    def decimal_mark(self) -> DecimalMark:
        return "comma" if self.language == "es" else "point"

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint_of(self.sources)

    @property
    def warnings(self) -> tuple[Problem, ...]:
        noted = [note.problem for note in self._notes() if note.problem]
        shown = (block.content for block in self.blocks if isinstance(block, Figure))
        noted += [problem for one in shown if isinstance(one, Image) for problem in one.warnings]
        return tuple(dict.fromkeys(noted))

    def _notes(self) -> Iterator[Note]:
        for block in self.blocks:
            if isinstance(block, Item):
                yield from entries_of(Note, block.entries)
            elif isinstance(block, Prose):
                for piece in block.pieces:
                    yield from piece.warnings if isinstance(piece, Working) else ()


def fingerprint_of(sources: Mapping[str, bytes]) -> str:
    """Identifies the inputs, whatever the main file is called and however they were saved."""
    digest = sha256()
    for content in sources.values():
        digest.update(sha256(canonical(content)).digest())
    return digest.hexdigest()[:12]
