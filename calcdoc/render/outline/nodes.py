"""The pieces of an outline. Steps, decisions, checks, notes and headings appear as they are."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from calcdoc.formula.tree import Name, Negation, Number
from calcdoc.project.calculation import Item, Prose
from calcdoc.render.outline.names import mark_of
from calcdoc.sheet.records import (
    Check,
    Decision,
    Entry,
    Figure,
    Function,
    Heading,
    Note,
    Part,
    Status,
    Step,
    Table,
    Working,
)
from calcdoc.sheet.verdicts import Verdict, severity


class SymbolName(str):
    """A table cell that is the name of a value, and prints as its symbol."""


class Implied(str):
    """A caption that the table's headings make needless. Such a table has no number."""


class Unbroken(str):
    """A table cell that stays on one line."""


@dataclass(frozen=True, slots=True)
class Aside(Heading):
    """Among entries, it heads those that paper leaves out. They are made only for a screen."""

    entries: Callable[[], list[Entry]]


class Place(NamedTuple):
    """Somewhere that can be referred to."""

    label: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Captioned:
    content: Table | Figure
    number: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Values:
    """Consecutive steps that need no working, and the small drawing that goes beside them."""

    steps: tuple[Step, ...]
    figure: Captioned | None = None


@dataclass(frozen=True, slots=True)
class Digest:
    """Headings, plain values and remarks as one paragraph.

    Only the values that are new to the reader are `described` and `sourced`.
    """

    flow: tuple[Heading | Step | Note, ...]
    described: frozenset[Step]
    sourced: frozenset[Step]


@dataclass(frozen=True, slots=True)
class Division:
    """A part of an item."""

    part: Part
    anchor: str
    verdict: Verdict
    body: tuple["Shown", ...]


@dataclass(frozen=True, slots=True)
class Fold:
    """What a screen shows when it is asked to. Its tables and figures have no numbers."""

    title: str
    body: tuple["Shown", ...]


@dataclass(frozen=True, slots=True)
class Lines:
    """Entries that a fold gives as plain text, one to a line."""

    entries: tuple[Entry, ...]


Shown: TypeAlias = (
    Step
    | Function
    | Decision
    | Check
    | Note
    | Heading
    | Values
    | Digest
    | Captioned
    | Division
    | Fold
    | Lines
)


@dataclass(frozen=True, slots=True)
class Section:
    """An item."""

    item: Item
    number: str
    anchor: str
    body: tuple[Shown, ...]

    @property
    def place(self) -> Place:
        item = self.item
        if item.has_id:
            label = mark_of(item) or self.number or item.title
        else:
            label = item.title or self.number or item.id
        return Place(label, self.anchor)


@dataclass(frozen=True, slots=True)
class NumberedChapter:
    """What comes before the first chapter is one with no title."""

    title: str
    number: str
    anchor: str
    is_annex: bool
    blocks: tuple[Prose | Section | Captioned, ...]

    @property
    def sections(self) -> list[Section]:
        return [block for block in self.blocks if isinstance(block, Section)]


def decisive(verdict: Verdict) -> Check:
    """The check that speaks for all: the governing one, unless it passes and another fails."""
    worst = max(verdict.checks, key=severity)
    governing = verdict.governing or worst
    return worst if Status.FAIL is worst.status is not governing.status else governing


def is_plain_value(step: Step) -> bool:
    """Whether the step is only a number, or another step's value."""
    formula = step.working.formula
    if isinstance(formula, Negation) and isinstance(formula.operand, Number):
        return True
    return formula is None or (isinstance(formula, Number | Name) and not step.working.stated_in)


def value_alone(step: Step) -> Step:
    return replace(step, working=Working(step.amount))


def all_shown(body: Iterable[Shown], *, in_folds: bool = True) -> Iterator[Shown]:
    """In order, each division, fold, digest or table of values followed by what it holds."""
    for shown in body:
        yield shown
        if isinstance(shown, Division) or (in_folds and isinstance(shown, Fold)):
            yield from all_shown(shown.body, in_folds=in_folds)
        elif isinstance(shown, Digest):
            yield from shown.flow
        elif isinstance(shown, Values):
            yield from (shown.figure,) if shown.figure else ()
            yield from shown.steps
