"""Finds the keys that a project gives and that change nothing.

A key is used if a formula reads its value. Any other is taken away, and the check is run again.
"""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, TypeAlias

from calcdoc.errors import Location, Problem
from calcdoc.inputs.data import Data, Entries, Keys, Scalar, where_of, with_keys
from calcdoc.inputs.model import KeyUse, Model, Reading, validate
from calcdoc.inputs.renaming import as_typed
from calcdoc.sheet import Check, Sheet, Step
from calcdoc.sheet.records import Decision, Entry, Heading, Note, Piece, Table, Use, flatten

_Path: TypeAlias = tuple[Scalar | int, ...]
_FORCES = "forces"
# These describe the piece truly even where no rule needs them, so they draw a note alone.
_DESCRIPTIVE = (
    ".role",
    "one_leg",
    "one_leg.bolts",
    "A_e.connected",
    "deflection.supports",
    "part_of",
)


class KeyAudit:
    """One run of a check: its `keys`, the `inputs` that they gave, and what it `printed`."""

    def __init__(
        self,
        s: Sheet,
        keys: Keys,
        inputs: Model,
        printed: Sequence[Entry],
        run: Callable[[Sheet, Any], None],
        reading: Reading,
    ) -> None:
        self._sheet, self._keys, self._inputs, self._printed = s, keys, inputs, printed
        self._run, self._use = run, reading.key_use
        self._reading = Reading(reading.sheet, reading.dialect, project_keys=reading.project_keys)
        forces = getattr(inputs, _FORCES, None)
        self._sets: dict[str, Model] = forces if isinstance(forces, dict) else {}
        self._outcomes: dict[int, list[object] | None] = {}

    def account_for(self, written: Iterable[str]) -> None:
        """Enters each of those keys, and each key inside it, as used or as idle."""
        fields = type(self._inputs).model_fields
        paths = [(key,) for key in written if isinstance(key, Scalar) and key in fields]
        open_places = [path[-1] for path in self._inside(paths) if self._is_open(path)]
        if not open_places:
            return
        kind = (*map(where_of, open_places), self._sheet.subject, self._acting())
        if kind not in self._use.tried:
            self._use.tried.add(kind)
            for path in paths:
                self._settle(path)

    @cached_property
    def _read(self) -> set[Location | None]:
        """The places of the values that some formula read."""
        return {step.working.where for step in _operands(self._printed)}

    def _acting(self) -> frozenset[str]:
        """Elements of one section under the same kinds of force make use of the same keys."""
        sets = map(vars, self._sets.values())
        return frozenset([key for forces in sets for key, value in forces.items() if value])

    def _is_open(self, path: _Path) -> bool:
        key = path[-1]
        if not isinstance(key, Scalar) or key.where in self._use.used:
            return False
        # A name and a steel's strengths describe a piece, whatever its forces ask of it.
        return key != "name" and "steel" not in path[:-1] and not self._is_default(path)

    def _is_default(self, path: _Path) -> bool:
        """Whether the key spells out the value that the rules read without it."""
        parent: object = self._inputs
        for key in path[:-1]:
            parent = getattr(parent, str(key), None)
        field = type(parent).model_fields.get(str(path[-1])) if isinstance(parent, Model) else None
        return bool(field and getattr(parent, str(path[-1])) == field.default)

    def _settle(self, path: _Path) -> None:
        key, inner = path[-1], list(self._children(path))
        if isinstance(key, Scalar) and self._is_open(path):
            if self._is_idle(path):
                self._use.idle[key.where] = ".".join(map(_label, path))
                return
            self._use.used.add(key.where)
        for child in inner:
            self._settle(child)

    def _is_idle(self, path: _Path) -> bool:
        if len(path) == 1 and type(self._inputs).model_fields[str(path[0])].is_required():
            return False
        values = (self._at(each) for each in self._inside([path]))
        if not self._read.isdisjoint(filter(None, map(where_of, values))):
            return False
        without = _without(self._keys, path)
        assert isinstance(without, Keys)
        if path[0] == _FORCES:
            return self._outcome(without, 0) == _outcome_of(self._printed)
        # One set of forces is mostly enough to show that a key matters.
        if len(self._sets) > 2:
            if 1 not in self._outcomes:
                self._outcomes[1] = self._outcome(self._keys, 1)
            if self._outcomes[1] and self._outcome(without, 1) != self._outcomes[1]:
                return False
        return self._outcome(without, len(self._sets)) == _outcome_of(self._printed)

    def _outcome(self, keys: Keys, sets: int) -> list[object] | None:
        """What the check gives with those keys, and with so many of its sets already read."""
        if sets:
            keys = with_keys(keys, forces=dict(list(self._sets.items())[:sets]))
        trial = self._sheet.scratch(sees="items")
        try:
            self._run(trial, validate(type(self._inputs), keys, self._reading))
        except Exception:  # whatever goes wrong without a key shows that it is needed
            return None
        return _outcome_of(trial.printed)

    def _at(self, path: _Path) -> Any:
        data: Any = self._keys
        for key in path:
            data = data[key]
        return data

    def _children(self, path: _Path) -> Iterator[_Path]:
        data = self._at(path)
        if isinstance(data, Entries):
            yield from ((*path, index) for index in range(len(data)))
        elif isinstance(data, Keys) and not (path == (_FORCES,) and "of" in data):
            for key, value in data.items():
                # A set may list a force that is zero.
                if isinstance(key, Scalar) and not (path[0] == _FORCES and _is_zero(value)):
                    yield (*path, key)

    def _inside(self, paths: Collection[_Path]) -> Iterator[_Path]:
        for path in paths:
            yield path
            yield from self._inside(list(self._children(path)))


def idle_key_notes(use: KeyUse) -> Iterator[Note]:
    """Gives a note, and a warning for the terminal, for each key that no element used."""
    for where, name in use.idle.items():
        if where not in use.used:
            problem = Problem(f"'{name}' changes nothing here", "is it misplaced?", where)
            text = f"El dato `{name}` no interviene en el cálculo."
            yield Note(
                "excluded", (text,), problem=None if name.endswith(_DESCRIPTIVE) else problem
            )


def _label(key: Scalar | int) -> str:
    return str(key + 1 if isinstance(key, int) else as_typed(key))


def _is_zero(data: Data) -> bool:
    return isinstance(data, Scalar) and not data.partition(" ")[0].strip("0.,+-")


def _without(data: Data, path: _Path) -> Data:
    first, rest = path[0], path[1:]
    if isinstance(data, Entries):
        kept = (_without(each, rest) if i == first else each for i, each in enumerate(data))
        return Entries(kept, data.where)
    assert isinstance(data, Keys)
    pairs = (pair for pair in data.items() if rest or pair[0] != first)
    return Keys(((k, _without(v, rest) if k == first else v) for k, v in pairs), data.where)


def _operands(entries: Iterable[Entry]) -> set[Step]:
    found: set[Step] = set()
    for entry in flatten(entries):
        if isinstance(entry, Step):
            found.update(entry.working.operands.values())
        elif isinstance(entry, Check) and (sides := entry.comparison):
            found.update(sides.left.operands.values(), sides.right.operands.values())
    return found


def _outcome_of(entries: Iterable[Entry]) -> list[object]:
    """All that a check found, less the inputs that it only listed."""
    found: list[object] = []
    for entry in flatten(entries):
        match entry:
            case Check():
                found.append((entry.name, entry.status, entry.ratio, entry.reason))
            case Step() if not (entry.working.where or entry.assumed):
                found.append((entry.name, entry.value, entry.description))
            case Decision():
                sides = [(each.left.value, each.right.value) for each in entry.reasons]
                found.append((entry.conclusion, sides))
            case Note() | Heading():
                found.append(entry.text)
            case Table():
                found.append([[c for c in row if not isinstance(c, Check)] for row in entry.rows])
            case Use():
                found.append(entry.name)
            case Piece():
                found.append(entry)
    return found
