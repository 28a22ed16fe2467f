"""The names that a formula can read."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, TypeAlias

from calcdoc.errors import InputError, Location, Problem, suggest
from calcdoc.quantities.spelling import unit_meant
from calcdoc.sheet.records import Function, Step
from calcdoc.sheet.tabulated import LookupTable

# What a name may mean besides one value. A list is its length: its values are the steps a[1]...
Compound: TypeAlias = Function | LookupTable | int


class Scope:
    """Own names, then those of the enclosing scopes. `a.b` looks inside the scope named `a`."""

    fallback: "Scope | None" = None  # for the names that are read and were never defined
    rest: "Callable[[str], Scope | None] | None" = None  # the same, for the parts that it lacks
    compounds: Mapping[str, Compound] = {}  # few scopes have any, so `declare` makes their own

    def __init__(self, parent: "Scope | None" = None) -> None:
        self.parent = parent
        self.steps: dict[str, Step] = {}
        self.inner: dict[str, Scope] = {}
        self.broken: set[str] = set()
        self.valueless: dict[str, Problem] = {}  # why each of these names has no value
        self.facts: dict[type, object] = {}
        self._results: dict[Hashable, Any] = {}

    def __contains__(self, name: object) -> bool:
        is_own = name in self.steps or name in self.broken or name in self.compounds
        return is_own or name in (self.parent or ())

    def compound(self, name: str) -> Compound | None:
        """A table is found under its id, and under the name of any column, known or not."""
        *path, last = name.split(".")
        for scope in filter(None, [self.inner_at(path)]) if path else self._outwards():
            if last in scope.steps:
                return None
            if found := scope.compounds.get(last) or scope.compounds.get(""):
                return found
        table = None if path else self.inner_at([name])
        return table.compounds.get("") if table else None

    def declare(self, name: str, compound: Compound) -> None:
        """An empty name makes this scope that of a table."""
        if name in self.steps or name in self.compounds:
            raise InputError(f"'{name}' is defined twice", "give the second another name")
        vars(self).setdefault("compounds", {})[name] = compound

    def find(self, name: str) -> Step | None:
        scope: Scope | None = self
        while scope is not None:
            if name in scope.steps:
                return scope.steps[name]
            scope = scope.parent
        if "." not in name:
            return None
        *path, last = name.split(".")
        owner = self.inner_at(path)
        return owner.steps.get(last) if owner else None

    def step(self, name: str) -> Step:
        step = self.find(name) or self._fallen_back(name)
        if step is None:
            raise self._unknown(name)
        return step

    def steps_named(self, names: tuple[str, ...]) -> dict[str, Step]:
        found = {}
        for name in names:
            # As `find` does, without a call for each operand of each line.
            scope: Scope | None = self
            while scope is not None and name not in scope.steps:
                scope = scope.parent
            found[name] = self.step(name) if scope is None else scope.steps[name]
        return found

    def define(self, step: Step, where: Location | None) -> None:
        if earlier := self.find(step.name):
            first = earlier.working.where
            places = f": on line {first.line} and on line {where.line}" if first and where else ""
            raise InputError(
                f"'{step.name}' is defined twice{places}", "give the second another name"
            )
        if step.name in self.compounds:
            raise InputError(f"'{step.name}' is defined twice", "give the second another name")
        self.steps[step.name] = step

    def results_with(self, key: Hashable) -> dict[Hashable, Any]:
        """The results of the nearest scope that has done that work, or else this one's."""
        scope: Scope | None = self
        while scope is not None and key not in scope._results:
            scope = scope.parent
        return (scope or self)._results

    def include(self, other: "Scope") -> None:
        """Takes as its own what `other` has, apart from the names that it can already read."""
        self.steps |= {name: step for name, step in other.steps.items() if not self.find(name)}
        self._results = other._results | self._results

    def inner_at(self, path: list[str]) -> "Scope | None":
        if not path:
            return None
        scope = next((s.inner[path[0]] for s in self._outwards() if path[0] in s.inner), None)
        for part in path[1:]:
            scope = scope and (scope.inner.get(part) or (scope.rest and scope.rest(part)))
        return scope

    def made_at(self, path: list[str]) -> "Scope":
        """The scope at that path inside this one, which is made if it is missing."""
        scope = self
        for part in path:
            scope = scope.inner.get(part) or scope.inner.setdefault(part, Scope())
        return scope

    def unlink(self) -> None:
        """Drops its parts. They refer back to it, so they would wait for the cycle collector."""
        for part in self.inner.values():
            if (parent := vars(part).get("parent")) and parent.inner is self.inner:
                part.unlink()
        self.inner.clear()

    def outermost(self) -> "Scope":
        return self.parent.outermost() if self.parent else self

    def _outwards(self) -> Iterator["Scope"]:
        scope: Scope | None = self
        while scope is not None:
            yield scope
            scope = scope.parent

    def _fallen_back(self, name: str) -> Step | None:
        *path, last = name.split(".")
        owners = filter(None, [self.inner_at(path)]) if path else self._outwards()
        found = (owner.fallback.steps.get(last) for owner in owners if owner.fallback)
        return next(filter(None, found), None)

    def refuse_if_broken(self, name: str) -> None:
        *path, last = name.split(".")
        owner = self.inner_at(path)
        head = path[0] if path else name
        if (owner and last in owner.broken) or any(head in s.broken for s in self._outwards()):
            raise InputError.of([])  # its own line has the error

    def functions(self) -> Iterator[str]:
        """The names of those that can be called from here."""
        for scope in self._outwards():
            for prefix, owner in [("", scope), *((f"{k}.", s) for k, s in scope.inner.items())]:
                own = owner.compounds.items()
                yield from (prefix + name for name, each in own if isinstance(each, Function))

    def _unknown(self, name: str) -> InputError:
        self.refuse_if_broken(name)
        *path, last = name.split(".")
        owner = self.inner_at(path)
        if compound := self.compound(name):
            return _not_one_value(name, compound)
        if owner and (why := owner.valueless.get(last)):
            return InputError(f"'{name}' {why.cause}", why.hint, kind=why.kind)
        if owner:
            known = [f"{'.'.join(path)}.{own}" for own in owner._names()]
            return InputError(f"unknown name '{name}'", suggest(name, known), kind="unknown-name")
        known = [own for scope in self._outwards() for own in scope._names()]
        if path and not self.inner_at(path[:1]):
            ids = [inner for scope in self._outwards() for inner in scope.inner]
            cause = f"no earlier item has the id '{path[0]}'"
            return InputError(cause, suggest(path[0], ids), kind="unknown-id")
        elsewhere = [own for own in known if own.endswith(f".{name}")]
        hint = f"did you mean '{elsewhere[-1]}'?" if elsewhere else suggest(name, known)
        if not elsewhere and (unit := unit_meant(name)):
            rule = "it follows a number and holds no spaces, as in 2400 kg/cm2"
            if unit != name:
                rule = f"write '{unit}' for '{name}'"
            # One letter is as likely to be a mistyped name.
            is_short = len(name.rstrip("123456789")) == 1
            hint = f"{hint} If it is a unit, {rule}".strip() if is_short else f"as a unit, {rule}"
        return InputError(f"unknown name '{name}'", hint, kind="unknown-name")

    def _names(self) -> Iterator[str]:
        yield from self.steps
        yield from filter(None, self.compounds)
        for prefix, scope in self.inner.items():
            yield from (f"{prefix}.{name}" for name in scope._names())


def _not_one_value(name: str, compound: Compound) -> InputError:
    if isinstance(compound, Function):
        call = f"{name}({'; '.join(compound.parameters)})"
        return InputError(f"'{name}' is a function", f"give it its arguments: {call}")
    if isinstance(compound, int):
        hint = f"take one, as {name}[1], or their sum, min, max or count"
        return InputError(f"'{name}' is a list of {compound} values, where one is needed", hint)
    if "." not in name:
        hint = f"read one of its columns, as {name}.{compound.spelled(-1)}[1]"
        return InputError(f"'{name}' is a table", hint)
    compound.index(name.rpartition(".")[2])
    hint = (
        f"choose a row, as {name}[1] or {name}[{compound.spelled(0)} = ...], or use interp or sum"
    )
    return InputError(f"'{name}' is a whole column, where one value is needed", hint)


class Shadowing(Scope):
    """A scope whose names may repeat those of the enclosing ones, which they hide."""

    def define(self, step: Step, where: Location | None) -> None:
        self.steps[step.name] = step


class OnDemand(Scope):
    """A scope that `fill` completes when it is first read. It starts with what `own` has."""

    def __init__(self, fill: Callable[[Scope], None], own: Scope | None) -> None:
        self._fill, self._own = fill, own

    def __getattr__(self, name: str) -> Any:
        if name not in vars(Scope()):
            raise AttributeError(name)
        super().__init__()
        if own := self._own:
            self.steps, self.inner, self.facts = dict(own.steps), dict(own.inner), dict(own.facts)
        self._fill(self)
        return getattr(self, name)
