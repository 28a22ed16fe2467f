"""Gives each group of bars the mark that the drawings and their legend know it by."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from calcdoc.inputs.tables import unaccented
from calcdoc.sheet.wireframe import Wire

_LINKING_WORDS = frozenset("A AL DE DEL EL EN LA LAS LOS Y OF THE".split())
_SHORT_NAME = 4  # characters


class Marked(NamedTuple):
    """Bars of one group, section and steel."""

    mark: str
    wires: Sequence[Wire]


def marked(wires: Sequence[Wire], given: Mapping[str, str]) -> list[Marked]:
    """A group of several sections has a number after its mark for each."""
    groups: dict[str, dict[tuple[str, str], list[Wire]]] = {}
    for wire in wires:
        groups.setdefault(wire.group, {}).setdefault((wire.section, wire.steel), []).append(wire)
    taken, found = set(given.values()), []

    def first_free(marks: Iterator[str]) -> str:
        taken.add(mark := next(mark for mark in marks if mark not in taken))
        return mark

    for group, kinds in groups.items():
        if not group:
            found += [Marked(first_free(_of_loose(alike)), alike) for alike in kinds.values()]
            continue
        mark = given.get(group) or first_free(_from_title(next(iter(kinds.values()))[0].title))
        for alike in kinds.values():
            found.append(Marked(first_free(_numbered(mark)) if len(kinds) > 1 else mark, alike))
    return found


def _from_title(title: str) -> Iterator[str]:
    """Its initials, and then its first letter with each of the others."""
    words = re.findall("[A-Z0-9]+", unaccented(title).upper())
    words = [word for word in words if word not in _LINKING_WORDS] or words or ["M"]
    if len(words) > 1:
        yield "".join(word[0] for word in words[:3])
    first, others = words[0][0], "".join(words)[1:]
    yield from (first + other for other in others or [""])
    yield from _numbered(first)


def _of_loose(alike: Sequence[Wire]) -> Iterator[str]:
    if len(alike) == 1 and len(alike[0].name) <= _SHORT_NAME:
        yield alike[0].name
    yield from _numbered("M")


def _numbered(mark: str) -> Iterator[str]:
    return (f"{mark}{number}" for number in count(1))
