"""Standard sections by name. The data files hold nominal dimensions, in mm, and nothing else."""

import math
import re
from dataclasses import dataclass, replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cache

from calcdoc.errors import InputError, suggest
from calcdoc.steel.names import Designation, read_name
from calcdoc.steel.section import Section, section_of
from calcdoc.steel.shapes import (
    Angle,
    Channel,
    DoubleAngle,
    Forming,
    RectangularTube,
    RolledI,
    RoundTube,
    Shape,
    Tee,
)
from calcdoc.steel.tables import metres, read_table

_DEEPEST_IN_INCHES = 44


@dataclass(frozen=True, slots=True)
class Family:
    """`series` is that of its designations; `standard` ends the name of each of its tubes."""

    description: str
    shape: type[Shape]
    series: str
    standard: str = ""


FAMILIES: dict[str, Family] = {
    "IPE": Family("European I, parallel flanges", RolledI, "IPE"),
    "IPN": Family("European I, tapered flanges", RolledI, "IPN"),
    "HEA": Family("European wide flange, light (IPBl)", RolledI, "HEA"),
    "HEB": Family("European wide flange (IPB)", RolledI, "HEB"),
    "HEM": Family("European wide flange, heavy (IPBv)", RolledI, "HEM"),
    "W": Family("American wide flange", RolledI, "W"),
    "UPN": Family("European channel, tapered flanges", Channel, "UPN"),
    "C": Family("American standard channel", Channel, "C"),
    "L-equal": Family("Metric equal angle", Angle, "L"),
    "L-unequal": Family("Metric unequal angle", Angle, "L"),
    "L-inch": Family("Argentine equal angle, in inches", Angle, "L"),
    "T-inch": Family("Argentine tee, in inches", Tee, "T"),
    "CHS-IRAM": Family("Argentine round tube", RoundTube, "CHS", "IRAM"),
    "SHS-IRAM": Family("Argentine square tube", RectangularTube, "RHS", "IRAM"),
    "RHS-IRAM": Family("Argentine rectangular tube", RectangularTube, "RHS", "IRAM"),
    "CHS-cold": Family("Cold-formed round tube", RoundTube, "CHS", "EN 10219"),
    "SHS-cold": Family("Cold-formed square tube", RectangularTube, "RHS", "EN 10219"),
    "RHS-cold": Family("Cold-formed rectangular tube", RectangularTube, "RHS", "EN 10219"),
    "CHS-hot": Family("Hot-finished round tube", RoundTube, "CHS", "EN 10210"),
    "SHS-hot": Family("Hot-finished square tube", RectangularTube, "RHS", "EN 10210"),
    "RHS-hot": Family("Hot-finished rectangular tube", RectangularTube, "RHS", "EN 10210"),
}


@dataclass(frozen=True, slots=True)
class _Entry:
    name: str
    family: str
    designation: Designation
    dimensions: dict[str, str]

    def has_sizes(self, sizes: tuple[Fraction, ...]) -> bool:
        if sizes == self.designation.sizes:
            return True
        # Inch angles also go by their sizes in millimetres.
        in_mm = (Fraction(self.dimensions[key]) for key in ("d", "b", "t"))
        return self.family == "L-inch" and sizes == tuple(in_mm)

    def section(self) -> Section:
        sizes = {
            key: float(text) if key == "slope" else metres(text)
            for key, text in self.dimensions.items()
            if text
        }
        family = FAMILIES[self.family]
        forming = Forming.HOT_FINISHED if family.standard == "EN 10210" else None
        return section_of(family.shape(**sizes), self.name, family=self.family, forming=forming)


@cache
def _entries(family: str) -> tuple[_Entry, ...]:
    entries = []
    for row in map(dict, read_table(f"sections/{family.lower()}")):
        name = f"{row.pop('name')} {FAMILIES[family].standard}".strip()
        designation = read_name(name)
        assert designation is not None, name
        entries.append(_Entry(name, family, designation, row))
    return tuple(entries)


def sections_in(family: str) -> tuple[Section, ...]:
    """The sections of one of `FAMILIES`, named in any letter case, lightest first."""
    key = next((key for key in FAMILIES if key.casefold() == family.casefold()), None)
    if key is None:
        hint = suggest(family, FAMILIES) or f"known: {', '.join(FAMILIES)}"
        raise InputError(f"unknown section family '{family}'", hint)
    sections = (entry.section() for entry in _entries(key))
    return tuple(sorted(sections, key=lambda section: round(section.mass, 9)))


@cache
def find_section(name: str) -> Section:
    """The catalogue's section of that name, in any usual spelling.

    A tube named without its standard is the cold-formed one of least area, and is hot-finished
    only where that size is made in no other way.
    """
    wanted = read_name(name)
    if wanted is None:
        raise InputError(f"unknown section '{name}'", _similar_spellings(name))
    paired = wanted.series == "2L"
    if paired:
        wanted = wanted._replace(series="L")
    candidates = [
        entry
        for key, family in FAMILIES.items()
        if family.series == wanted.series and wanted.standard in ("", family.standard)
        for entry in _entries(key)
    ]
    section = _match(wanted, candidates)
    if section is None and wanted.series in ("W", "C") and wanted.sizes[0] > _DEEPEST_IN_INCHES:
        hint = "W and C shapes are named in inches and lb/ft, such as W12x65 for W310x97"
        if len(wanted.sizes) > 2:
            hint = "cold-formed channels are not covered: a C is rolled, such as C10x15.3"
        raise InputError(f"unknown section '{name}'", hint)
    if section is None:
        hint = _nearest_sizes(wanted, candidates, "2" if paired else "")
        raise InputError(f"unknown section '{name}'", hint or _similar_spellings(name))
    if paired:
        assert isinstance(section.shape, Angle)
        return section_of(DoubleAngle(section.shape), f"2{section.name}", family=section.family)
    return section


def _match(wanted: Designation, candidates: list[_Entry]) -> Section | None:
    found = [entry.section() for entry in candidates if entry.has_sizes(wanted.sizes)]
    if found:
        return min(found, key=lambda s: (s.forming is Forming.HOT_FINISHED, round(s.mass, 9)))
    if len(wanted.sizes) == 3 and wanted.sizes[0] < wanted.sizes[1]:
        depth, width, thickness = wanted.sizes
        upright = _match(wanted._replace(sizes=(width, depth, thickness)), candidates)
        return upright and _on_its_side(upright)
    return None


def _on_its_side(section: Section) -> Section:
    """The first size in a name is the depth: L 65x100x8 has its short leg vertical."""
    shape = section.shape
    assert isinstance(shape, Angle | RectangularTube)
    series, sizes = section.name.split(" ", 1)
    depth, width, rest = sizes.split("x")
    turned, name = replace(shape, d=shape.b, b=shape.d), f"{series} {width}x{depth}x{rest}"
    return section_of(turned, name, family=section.family, forming=section.forming)


def _nearest_sizes(wanted: Designation, candidates: list[_Entry], prefix: str) -> str:
    def distance(entry: _Entry) -> float:
        # The leading sizes say which section was meant; the last is a thickness or a weight.
        pairs = zip(wanted.sizes, entry.designation.sizes, strict=False)
        return sum(abs(math.log(a / b)) / 3**index for index, (a, b) in enumerate(pairs))

    return _offer([prefix + entry.name for entry in sorted(candidates, key=distance)[:3]])


def _similar_spellings(name: str) -> str:
    if (pair := re.fullmatch(r"2 ?x? ?(\D.*)", name)) and (one := read_name(pair[1])):
        return f"only angles go by a pair's name: for two {one.series}, use 'check: built_up'"
    names = {entry.name.casefold(): entry.name for key in FAMILIES for entry in _entries(key)}
    similar = [names[match] for match in get_close_matches(name.casefold(), names, cutoff=0.6)]
    return _offer(similar) or "write a name such as IPE 300, HEB 200, W14x90 or L 50x50x5"


def _offer(names: list[str]) -> str:
    return f"nearest in the catalogue: {', '.join(names)}" if names else ""
