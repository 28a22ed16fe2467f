"""The names of a sheet: what its formulas read, and what it offers to later items."""

from collections.abc import Callable, Collection, Mapping
from functools import cache
from typing import TypeVar

from calcdoc.errors import InputError, Problem
from calcdoc.sheet.records import Step
from calcdoc.sheet.scope import OnDemand, Scope
from calcdoc.sheet.tabulated import LookupTable

Fact = TypeVar("Fact")


class Names:
    """The half of a `Sheet` that holds its names. A `path` is dotted, as in `V1.start.M`."""

    def __init__(self, scope: Scope | None = None) -> None:
        self._scope = scope or Scope()

    # A rule never asks whether a name is there: it asks its inputs, or what a clause returned.
    __contains__ = None

    def step(self, name: str) -> Step:
        """The step of that name or path. It is an error if there is none."""
        return self._scope.step(name)

    @property
    def own_steps(self) -> Mapping[str, Step]:
        """The steps that were defined or adopted on this very sheet, in order."""
        return self._scope.steps

    def adopt(self, *steps: Step | None) -> None:
        """Lets formulas read steps of a part, or of another sheet, by their bare names."""
        for step in filter(None, steps):
            self._scope.define(step, None)

    def resume(self, earlier: "Names") -> None:
        """Carries on from a part that has closed: its names, and the work that it did `once`."""
        self._scope.include(earlier._scope)

    def offer(self, path: str, step: Step) -> None:
        """Lets formulas read a step that is not printed."""
        *parts, name = path.split(".")
        self._scope.made_at(parts).steps[name] = step

    def withhold(self, path: str, why: Problem) -> None:
        """Says why a name has no value, to whoever reads it."""
        *parts, name = path.split(".")
        self._scope.made_at(parts).valueless[name] = why

    def mark_failed(self, name: str) -> None:
        """Notes a step or a part that an error left undefined: reading it is no second error."""
        scope = self._scope
        if not scope.find(name) and name not in scope.inner and name not in scope.compounds:
            self._scope.broken.add(name)

    def attach(self, name: str, inner: "Names") -> None:
        """Lets formulas read the names of `inner` as `name.x`."""
        self._scope.inner[name] = inner._scope

    def attach_table(self, name: str, table: LookupTable) -> None:
        """Lets formulas read the columns of `table` as `name.column`."""
        self._scope.made_at([name]).declare("", table)

    def seal(self) -> None:
        """From here on, formulas read this sheet's own names and no others."""
        self._scope.parent = None

    def forget_parts(self) -> None:
        """For a large trial whose names will not be read again, to free its memory at once."""
        self._scope.unlink()

    def on_demand(self, part: str, fill: Callable[["Names"], None]) -> None:
        """Has `fill` offer the names of a part when one of them is first read.

        A closed part of the same name keeps its own. If `part` is empty, the names are this
        sheet's own, for those that a formula reads and that nothing else has defined.
        """
        scope = OnDemand(lambda filled: fill(Names(filled)), self._scope.inner.get(part))
        if part:
            self._scope.inner[part] = scope
        else:
            self._scope.fallback = scope

    def complete_on_demand(self, whole: Callable[[], "Names"], but: Collection[str] = ()) -> None:
        """Reads from `whole` the names and parts that this sheet lacks, `but` for some parts."""
        made = cache(lambda: whole()._scope)
        self._scope.fallback = OnDemand(lambda filled: filled.steps.update(made().steps), None)
        self._scope.rest = lambda part: None if part in but else made().inner.get(part)

    def publish(self, fact: object, path: str = "") -> None:
        """Lets later items take something other than a number from here, such as a section."""
        self._scope.made_at(path.split(".") if path else []).facts[type(fact)] = fact

    def published(self, kind: type[Fact], path: str) -> Fact | None:
        """The fact of that class that an earlier item published at `path`, if it did."""
        owner = self._scope.inner_at(path.split("."))
        if owner and isinstance(fact := owner.facts.get(kind), kind):
            return fact
        if self.understands(path.partition(".")[0]):
            raise InputError.of([])  # that item has its own error
        return None

    def published_inside(self, kind: type[Fact], path: str) -> dict[str, Fact]:
        """Those that the parts of `path` published, by their names."""
        owner = self._scope.inner_at(path.split("."))
        facts = {name: part.facts.get(kind) for name, part in owner.inner.items()} if owner else {}
        return {name: fact for name, fact in facts.items() if isinstance(fact, kind)}

    def own_fact(self, kind: type[Fact]) -> Fact | None:
        """The fact of that class that was published on this very sheet, if any was."""
        fact = self._scope.facts.get(kind)
        return fact if isinstance(fact, kind) else None

    def enclosing_fact(self, kind: type[Fact]) -> Fact | None:
        """The same, on this sheet or the nearest around it whose names it sees."""
        scope: Scope | None = self._scope
        while scope and not isinstance(fact := scope.facts.get(kind), kind):
            scope = scope.parent
        return fact if scope and isinstance(fact, kind) else None

    def has_published(self, kind: type) -> bool:
        return kind in self._scope.facts

    def understands(self, word: str) -> bool:
        """Whether a word that a user wrote is a bare name, or one whose definition failed."""
        return word in self._scope

    def find(self, path: str) -> Step | None:
        """The step that a user's text names, if any. A clause asks its inputs instead."""
        return self._scope.find(path)
