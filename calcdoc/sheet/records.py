"""What a sheet records. Nothing here changes once it is made.

A building has a million of the common records. A frozen dataclass takes four times as long to
make, so their fields are `Final` instead, which mypy enforces.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import lru_cache
from typing import Final, Literal, NamedTuple, TypeAlias, TypeVar

from calcdoc.errors import Location, Problem
from calcdoc.formula.tree import Call, Name, Node
from calcdoc.quantities.units import NO_UNIT, Amount, Unit
from calcdoc.sheet.figures import Drawing, Image, Panels, Plot
from calcdoc.sheet.plans import Plan


class Status(StrEnum):
    PASS = "pass"
    UNVERIFIED = "unverified"
    FAIL = "fail"


class Citation(NamedTuple):
    """`code` and `clause` are ids; both are empty in a user's own citation."""

    section: str = ""
    equation: str = ""
    code: str = ""
    clause: str = ""

    def __str__(self) -> str:
        return " · ".join(part for part in (self.section, self.equation) if part)


NO_CITATION = Citation()


class RowsRead(NamedTuple):
    """The rows that a formula took from a user's table: by their `keys`, or by their `numbers`."""

    table: str  # its id
    keys: tuple[tuple[str, tuple[str | Amount, ...]], ...] = ()
    numbers: tuple[int, ...] = ()


@dataclass(slots=True, eq=False)
class Working:
    """An amount and how it was reached.

    `formula` is the tree as written, or None for a value from a table or a method. `worked` is
    the tree that gave the amount: the same one, or what is left once the branches are chosen
    (for `reasons`) and the algebra is done. `stated_in` holds the units of an empirical formula.
    """

    amount: Final[Amount]
    formula: Final[Node | None] = None
    worked: Final[Node | None] = None
    operands: Final[Mapping[str, "Step"]] = field(default_factory=dict)
    reasons: Final[tuple["Comparison", ...]] = ()
    stated_in: Final[tuple[tuple[str, Unit], ...]] = ()
    where: Final[Location | None] = None
    warnings: Final[tuple["Note", ...]] = ()
    rows: Final[tuple[RowsRead, ...]] = ()

    @property
    def value(self) -> float:
        """In newtons and metres."""
        return self.amount.quantity.value

    @property
    def rows_read(self) -> tuple[RowsRead, ...]:
        """Its own `rows`, after those that its conditions read."""
        if not self.reasons:
            return self.rows
        sides = (side for reason in self.reasons for side in (reason.left, reason.right))
        return tuple(dict.fromkeys((*(r for side in sides for r in side.rows_read), *self.rows)))


@dataclass(slots=True, eq=False)
class Comparison:
    """Two sides in one unit. With `=` it is an equation that a numerical root satisfies."""

    operator: Final[str]
    left: Final[Working]
    right: Final[Working]
    holds: Final[bool]


@dataclass(slots=True, eq=False)
class Step:
    """A named value. `key` is unique in the project (V1.U2.M_dx); `source` is a table or method."""

    key: Final[str]
    name: Final[str]
    working: Final[Working]
    description: Final[str] = ""
    citation: Final[Citation] = NO_CITATION
    source: Final[str] = ""
    assumed: Final[bool] = False

    @property
    def amount(self) -> Amount:
        return self.working.amount

    @property
    def value(self) -> float:
        return self.working.amount.quantity.value


@dataclass(frozen=True, slots=True, eq=False)
class Function:
    """A user's function. Its result is shown in `unit`, if it has one."""

    key: str
    name: str
    parameters: tuple[str, ...]
    formula: Node
    stated_in: tuple[tuple[str, Unit], ...] = ()
    unit: Unit | None = None
    description: str = ""
    citation: Citation = NO_CITATION
    where: Location | None = None
    depth: int = 1  # of the functions that it calls, with itself

    @property
    def head(self) -> Node:
        return Call(self.name, tuple(map(Name, self.parameters)))


# Words with values among them. In the words, F_y is a symbol and `L_b: 2 m` is project text.
Phrase: TypeAlias = tuple[str | Amount, ...]


@dataclass(slots=True, eq=False)
class Decision:
    reasons: Final[tuple[Comparison, ...]]
    conclusion: Final[str]
    citation: Final[Citation] = NO_CITATION


CheckKind: TypeAlias = Literal["strength", "service", "detailing"]


@dataclass(slots=True, eq=False)
class Check:
    """A verdict. One that could not be worked out has a `reason` and no `comparison`."""

    key: Final[str]
    name: Final[str]
    status: Final[Status]
    kind: Final[CheckKind] = "strength"
    comparison: Final[Comparison | None] = None
    ratio: Final[float | None] = None
    reason: Final[Phrase] = ()
    citation: Final[Citation] = NO_CITATION
    where: Final[Location | None] = None
    combination: Final[str] = ""

    @property
    def demand_and_capacity(self) -> tuple[Working, Working] | None:
        if self.comparison is None:
            return None
        left, right = self.comparison.left, self.comparison.right
        return (left, right) if self.comparison.operator.startswith("<") else (right, left)


# departure: from a code's printed text, or from its scope. excluded: outside the item's scope.
NoteKind: TypeAlias = Literal["remark", "assumption", "departure", "excluded", "warning"]


class Excuse(NamedTuple):
    """A state that rests on the engineer's word. `general` is the place of a sentence for all."""

    state: str
    name: str
    general: Location | None = None


@dataclass(slots=True, unsafe_hash=True)
class Note:
    """`problem` is what the terminal says of a warning.

    A departure that `is_less_safe` than the code's text is listed in front wherever it applies.
    """

    kind: Final[NoteKind]
    text: Final[Phrase]
    citation: Final[Citation] = NO_CITATION
    problem: Final[Problem | None] = None
    excuse: Final[Excuse | None] = None
    is_less_safe: Final[bool] = False


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


class Column(NamedTuple):
    title: str
    unit: Unit = NO_UNIT


# A float is in newtons and metres, and shows in its column's unit. A check shows its ratio.
Cell: TypeAlias = str | float | Amount | Check | None


@dataclass(slots=True, eq=False)
class Table:
    caption: Final[str]
    columns: Final[tuple[Column, ...]]
    rows: Final[tuple[tuple[Cell, ...], ...]]
    citation: Final[Citation] = NO_CITATION
    id: Final[str] = ""
    sideways: Final[bool] = False


@dataclass(frozen=True, slots=True, eq=False)
class Figure:
    """One that is `sideways` takes a page turned on its side, as a table may."""

    caption: str
    content: Drawing | Panels | Plot | Image | Plan
    id: str = ""
    sideways: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Use:
    """A section or a material and its values, for the project's own tables. It prints nothing."""

    kind: Literal["section", "material"]
    name: str
    steps: tuple[Step, ...]
    source: str = ""


@dataclass(frozen=True, slots=True)
class Piece:
    """Steel for the take-off, in metres. It prints nothing.

    The item that it is `counted_for` was only a sample of such pieces, and its own do not count.
    """

    section: str
    steel: str
    area: float
    length: float
    count: int = 1
    counted_for: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Routine:
    """Marks some entries beside it as ones that paper can do without. It prints nothing.

    A step among them that a printed line reads is given by its value alone.
    """

    entries: tuple["Entry", ...]
    is_for_brief: bool = False  # they are routine only in a brief memoria


@dataclass(slots=True, eq=False)
class Part:
    """A calculation inside another, with names of its own: a load combination, a frame's member.

    An `element` has its own row in the summary, where `subject` says what it is made of. The
    elements of one `group` share a row of a table, which stands for each one that `is_minor`.
    """

    key: Final[str]
    name: Final[str]
    title: Final[str]
    role: Final[Literal["combination", "element", "group"]]
    entries: Final[tuple["Entry", ...]]
    subject: Final[str] = ""
    code: Final[str] = ""
    group: Final[str] = ""
    is_minor: Final[bool] = False


Entry: TypeAlias = (
    Step
    | Function
    | Decision
    | Check
    | Note
    | Heading
    | Table
    | Figure
    | Use
    | Piece
    | Routine
    | Part
)
Leaf = TypeVar("Leaf", bound=Entry)

new_heading = lru_cache(maxsize=1024)(Heading)  # each combination repeats them


def flatten(entries: Iterable[Entry]) -> Iterator[Entry]:
    """Every entry in order, each part followed by what it holds."""
    found: list[Entry] = []
    _gather(entries, found)
    return iter(found)


def entries_of(kind: type[Leaf], entries: Iterable[Entry]) -> list[Leaf]:
    """Those of one kind other than Part, in order, at any depth."""
    found: list[Leaf] = []
    for entry in entries:
        if type(entry) is kind:
            found.append(entry)
        elif type(entry) is Part:
            found += entries_of(kind, entry.entries)
    return found


def excuses_in(entries: Iterable[Entry]) -> list[Excuse]:
    """What rests on the engineer's word among these entries, without looking inside parts."""
    return [entry.excuse for entry in entries if type(entry) is Note and entry.excuse]


def _gather(entries: Iterable[Entry], found: list[Entry]) -> None:
    for entry in entries:
        found.append(entry)
        if type(entry) is Part:
            _gather(entry.entries, found)
