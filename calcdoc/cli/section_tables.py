"""What `calcdoc sections` prints."""

from collections.abc import Iterable
from typing import Any

from calcdoc.cli.terminal import print_json, print_table
from calcdoc.codes.pieces.section_sheet import sizes_of
from calcdoc.language import translated
from calcdoc.project.calculation import FORMAT_VERSION
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.numbers import significant
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.systems import SI
from calcdoc.quantities.units import Amount
from calcdoc.steel.catalogue import FAMILIES, doubt_about_name, find_section, sections_in
from calcdoc.steel.section import PROPERTIES, Section

_LISTED = ("A", "I_x", "S_x", "Z_x", "r_x", "I_y", "S_y", "Z_y", "r_y")


def print_sections(name: str, as_json: bool) -> None:
    """Every family if there is no name, or one family, or one section."""
    if not name:
        _list_families(as_json)
    elif not any(character.isdigit() for character in name):
        _list_family(sections_in(name), as_json)
    elif as_json:
        _print_as_json([find_section(name)])
    else:
        section = find_section(name)
        print(f"{section.name}, {significant(section.mass)} kg/m")
        if doubt := doubt_about_name(name):
            print(translated("warning: ") + translated(doubt[0]))
        rows = [
            (key, significant(a.magnitude), a.unit.text) for key, a in _amounts(section).items()
        ]
        print_table(("", "value", "unit"), rows)


def _list_families(as_json: bool) -> None:
    if as_json:
        families = [{"family": key, "description": f.description} for key, f in FAMILIES.items()]
        print_json({"calcdoc": FORMAT_VERSION, "families": families})
    else:
        print_table(
            ("family", ""), [(key, translated(f.description)) for key, f in FAMILIES.items()]
        )
        hint = "Cold-formed C, U and Z have no table: name one by its sizes, as 'C 120x50x15x2'."
        print(translated(hint))


def _list_family(members: tuple[Section, ...], as_json: bool) -> None:
    if as_json:
        _print_as_json(members)
        return
    first = _amounts(members[0])
    rows = [
        (
            section.name,
            significant(section.mass),
            *(significant(amounts[key].magnitude) for key in _LISTED),
        )
        for section, amounts in zip(members, map(_amounts, members), strict=True)
    ]
    print_table(("section", "kg/m", *(f"{key} {first[key].unit.text}" for key in _LISTED)), rows)


def _print_as_json(sections: Iterable[Section]) -> None:
    print_json({"calcdoc": FORMAT_VERSION, "sections": list(map(_as_json, sections))})


def _as_json(section: Section) -> dict[str, Any]:
    amounts = _amounts(section).items()
    return {
        "name": section.name,
        "family": section.family,
        "shape": section.shape.key,
        "mass": {"value": section.mass, "unit": "kg/m"},
        "properties": {key: {"value": a.magnitude, "unit": a.unit.text} for key, a in amounts},
    }


def _amounts(section: Section) -> dict[str, Amount]:
    amounts = {k: Amount.of(size, read_unit("mm")) for k, size in sizes_of(section.shape).items()}
    for key, value in section.properties.items():
        power = PROPERTIES[key].power
        amounts[key] = Amount.of(value, SI.unit_for(power * LENGTH) if power else read_unit("deg"))
    return amounts
