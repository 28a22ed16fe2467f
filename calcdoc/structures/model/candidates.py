"""Reads `section: {lightest: IPE}` into the sections to choose among."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, Scalar, where_of
from calcdoc.steel.catalogue import FAMILIES, find_section, sections_in
from calcdoc.steel.section import Section

# The diameters of plain round bars that are commonly sold, in millimetres.
_ROUND_BARS = (8, 10, 12, 16, 20, 25, 32)


@dataclass(frozen=True)
class Candidates:
    """The sections to choose among, from the lightest, and the name that the user gave them.

    `left_out` says why lighter ones of that name are not among them.
    """

    name: str
    sections: tuple[GivenSection, ...]
    left_out: str = ""


def candidates_of(data: object) -> Candidates | None:
    """The sections that a `section:` key chooses among, if it chooses."""
    if isinstance(data, Candidates):
        return data
    if not isinstance(data, Keys) or "lightest" not in data:
        return None
    written = data["lightest"]
    names = list(written) if isinstance(written, list) else [written]
    if len(data) > 1 or not names or not all(isinstance(name, Scalar) for name in names):
        hint = "write {lightest: IPE}, or a list of families or sections"
        hint += "; only a 'beam' takes 'pieces'" * ("pieces" in data)
        raise InputError("'lightest' stands alone, and takes names", hint, data.where)
    found: list[Section] = []
    for name in map(str, names):
        with located(where_of(written)):
            found += _sections_named(name)
    ordered = sorted(dict.fromkeys(found), key=lambda section: round(section.mass, 9))
    return Candidates(", ".join(map(str, names)), tuple(map(GivenSection, ordered)))


def _sections_named(name: str) -> Sequence[Section]:
    """One section or a family. `round` is the round bars, and `2L-inch` the pairs of `L-inch`.

    `2L` is every pair of equal legs.
    """
    word = name.casefold()
    if word == "round":
        return [find_section(f"Ø{size}") for size in _ROUND_BARS]
    if word == "2l":
        return [*_sections_named("2L-equal"), *_sections_named("2L-inch")]
    if word.startswith("2l") and not any(map(str.isdigit, word[1:])):
        return [find_section(f"2{angle.name}") for angle in sections_in(name[1:])]
    is_family = word in map(str.casefold, FAMILIES)
    is_section = not is_family and any(map(str.isdigit, name))
    return [find_section(name)] if is_section else sections_in(name)
