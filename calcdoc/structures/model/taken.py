"""The load cases that a structure takes from an earlier item's action."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.analysis.frames.model import ZERO, Force, SpreadLoad, Vector
from calcdoc.codes.combining.load_cases import CaseInput, Kind
from calcdoc.errors import InputError, Problem
from calcdoc.sheet.records import NoteKind
from calcdoc.structures.model.load_inputs import ActionLoad


class Arrangement(NamedTuple):
    """One way in which a case of an action loads the model.

    `place` and `at` tell it from the others of that case. `whole` is the force that the model
    should receive, found without it, and `missed` the part of that on faces which it lacks.
    `drag` is the wind on each metre of the width of the members themselves.
    """

    loads: tuple[Force, ...]
    place: str = ""
    at: float | None = None
    whole: Vector | None = None
    missed: Vector = ZERO
    pressure: float | None = None
    drag: tuple[SpreadLoad, ...] = ()


class TakenCase(NamedTuple):
    """`relieved` is the share that stays on the idle spans of a pattern: 1 if it takes none.

    `number` is the one that the action's item prints for it, or 0.
    """

    title: str
    arrangement: Arrangement
    relieved: float = 1
    number: int = 0


@dataclass(frozen=True)
class Taken:
    """What one key of `loads` takes. `omitted` says why a case, by its number or else its
    title, gives none here.

    `gaps` say why the structure is unverified, and `missed` is the greatest force on each part
    of it that the model lacks. `doubts` are warnings, by their words in the memoria.
    """

    key: str
    kind: Kind
    references: tuple[ActionLoad, ...]
    cases: Mapping[str, TakenCase]
    omitted: Mapping[str, str]
    notes: Mapping[str, NoteKind]
    gaps: tuple[str, ...]
    missed: Mapping[str, float]
    doubts: Mapping[str, Problem]

    @property
    def items(self) -> list[str]:
        return list(dict.fromkeys(each.of.item for each in self.references))

    @property
    def is_numbered(self) -> bool:
        """Whether its cases keep the numbers that their action gave them."""
        return all(case.number for case in self.cases.values())

    @property
    def names(self) -> str:
        """Its cases, as a sentence names them."""
        first, *others = (f"`{name}`" for name in self.cases)
        return f"{first} {'a' if len(others) > 1 else 'y'} {others[-1]}" if others else first

    def described(self, name: str, *written: CaseInput | None) -> CaseInput:
        """One of its cases, with what the project has `written` of the key and of that case."""
        title, arrangement, *_ = self.cases[name]
        keys: dict[str, object] = {"kind": self.kind}
        if len(self.cases) > 1 and self.kind not in ("W", "E"):
            keys["exclusive"] = self.key
        if categories := {each.of.action.category for each in self.references} - {""}:
            keys["category"] = " ".join(sorted(categories))
        title = ", ".join(filter(None, (title, arrangement.place)))
        for given in filter(None, written):
            if given.kind not in (None, self.kind):
                cause = f"'{name}' is of kind {self.kind}, as its action is"
                raise InputError(cause, "remove 'kind'", given.where("kind"))
            if given.category and categories:
                cause = f"'{name}' takes its category from its action"
                raise InputError(cause, "remove 'category'", given.where("category"))
            keys |= {key: getattr(given, key) for key in given.model_fields_set}
        if (own := keys.get("title")) and len(self.cases) > 1 and not written[-1]:
            keys["title"] = f"{own}. {title}"
        return CaseInput.model_construct().model_copy(update={"title": title} | keys)
