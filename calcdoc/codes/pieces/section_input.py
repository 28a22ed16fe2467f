"""The `section:` field: a catalogue name, a shape with its dimensions, or either with overrides."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields, replace
from typing import Annotated, Any

from calcdoc.codes.amounts import in_millimetres
from calcdoc.errors import InputError, Problem, Problems, located, suggest
from calcdoc.inputs.data import Keys, folded_key, where_of
from calcdoc.inputs.fields import read_quantity, reader
from calcdoc.inputs.model import Reading
from calcdoc.quantities.dimensions import LENGTH, NUMBER, Dimension
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Working
from calcdoc.sheet.records import Note
from calcdoc.steel.catalogue import doubt_about_name, find_section
from calcdoc.steel.cold_names import name_of
from calcdoc.steel.overrides import far_above_geometry
from calcdoc.steel.section import PROPERTIES, Forming, Section, section_of
from calcdoc.steel.shapes import (
    SHAPES,
    Angle,
    Channel,
    ColdChannel,
    ColdFormed,
    cold_formed_refusal,
)

_HOW = "give a catalogue name, {shape: welded_i, d: ...} or {base: IPN 180, J: 9.58 cm4}"
_PLAIN = ("slope", "theta")
_SHAPE_NAMES = {
    "rolled_i": "Doble te laminada",
    "welded_i": "Doble te soldada",
    "channel": "Canal",
    "tee": "Te",
    "angle": "Ángulo",
    "double_angle": "Doble ángulo",
    "box": "Cajón",
    "rectangular_tube": "Tubo rectangular",
    "round_tube": "Tubo circular",
    "round_bar": "Redondo",
    "flat_bar": "Planchuela",
}


@dataclass(frozen=True)
class GivenSection:
    """`typed` holds the dimensions and properties that the user wrote. One that `stands_in` for
    the real section has its properties, and is not itself built."""

    section: Section
    typed: Mapping[str, Working] = field(default_factory=dict)
    stands_in: bool = False


def read_section(data: object, reading: Reading, key: str = "section") -> GivenSection:
    """For rules that do not cover cold-formed open sections."""
    given = read_any_section(data, reading, key)
    if isinstance(shape := given.section.shape, ColdFormed):
        with located(where_of(data)):
            raise cold_formed_refusal(shape)
    return given


def read_any_section(data: object, reading: Reading, key: str = "section") -> GivenSection:
    if isinstance(data, GivenSection):
        return data
    if isinstance(data, str):
        with located(where_of(data)):
            section = find_section(str(data))
        if doubt := doubt_about_name(str(data)):
            cause, hint, words = doubt
            problem = Problem(cause, hint, where_of(data))
            reading.doubts.append(Note("warning", (words.replace("*", "×"),), problem=problem))
        return GivenSection(section)
    if isinstance(data, dict) and list(data) == ["of"]:
        if found := reading.sheet.published(GivenSection, bar := str(data["of"])):
            return found
        if inside := reading.sheet.published_inside(GivenSection, bar):
            first, *others = inside.values()
            if all(each.section == first.section and not each.typed for each in others):
                return first
            hint = f"name one of its bars, such as {bar}.{next(iter(inside))}"
            raise InputError(f"'{bar}' has several sections", hint, where_of(data["of"]))
        hint = "name an earlier member or beam, or a bar of a frame, such as P1.C1"
        raise InputError(f"'{bar}' is no earlier bar with a section", hint, where_of(data["of"]))
    if not isinstance(data, dict) or ("base" in data) == ("shape" in data):
        raise InputError(f"'{key}' needs a name, a 'shape' or a 'base'", _HOW)
    if "base" in data:
        data = _spelled(data, ["base", "name"])
        base = read_any_section(data["base"], reading, "base")
        typed = _read_numbers(data, {}, ["base", "name"], reading)
        name = str(data.get("name", base.section.name))
        section, typed = replace(base.section, name=name), {**base.typed, **typed}
    else:
        section, typed = _own_section(data, reading)
    overrides = {name: given.value for name, given in typed.items() if name in PROPERTIES}
    if overrides:
        section = section.with_overrides(overrides)
        for name, times in far_above_geometry(section.shape, overrides).items():
            reading.doubts.append(_doubt(name, times, typed[name]))
    return GivenSection(section, typed)


def _doubt(name: str, times: float, given: Working) -> Note:
    cause = f"'{name}' is {times:.3g} times what the section's dimensions give"
    words = (f"El dato `{name}` es ", Amount.written(f"{times:.3g}"), " veces el que dan las ")
    problem = Problem(cause, "check its number, its unit and its axis", given.where)
    return Note("warning", (*words, "dimensiones de la sección. Revisarlo."), problem=problem)


def _own_section(data: dict[str, Any], reading: Reading) -> tuple[Section, dict[str, Working]]:
    word = folded_key(str(data["shape"]))
    if word not in SHAPES:
        raise InputError(f"unknown shape '{word}'", suggest(word, SHAPES), where_of(data["shape"]))
    kind = SHAPES[word]
    declared = [f.name for f in fields(kind)]
    sizes = {name: NUMBER if name in _PLAIN else LENGTH for name in declared if name != "angle"}
    others = ["shape", "name", "forming", *(name for name in declared if name not in sizes)]
    data = _spelled(data, [*sizes, *others])
    typed = _read_numbers(data, sizes, others, reading)
    required = [f.name for f in fields(kind) if f.default is MISSING]
    if missing := [name for name in required if name not in data]:
        raise InputError(f"'{missing[0]}' is missing", f"a {word} needs {', '.join(required)}")
    values: dict[str, Any] = {name: typed[name].value for name in sizes if name in typed}
    if "angle" in data:
        values["angle"] = _read_angle(data["angle"], reading)
    shape, forming = kind(**values), _read_forming(data.get("forming"))
    if isinstance(shape, Channel) and forming is Forming.COLD_FORMED:
        if not (bent := bent_channel(GivenSection(section_of(shape), typed))):
            hint = "give t_w = t_f and no slope, or {shape: cold_channel, H: ..., B: ..., t: ...}"
            raise InputError("a cold-formed channel has one thickness", hint)
        shape, typed = bent.section.shape, dict(bent.typed)
    if isinstance(shape, ColdFormed):
        return section_of(shape, str(data.get("name") or name_of(shape)), forming=forming), typed
    named = [getattr(shape, name) for name in required]
    if isinstance(angle := named[0], Angle):
        named = [angle.d, angle.b, angle.t]
    name = str(data.get("name") or f"{_SHAPE_NAMES[shape.key]} {in_millimetres(*named)}")
    return section_of(shape, name, forming=forming), typed


def bent_channel(given: GivenSection) -> GivenSection | None:
    """The same section as a U bent from sheet, if it is a channel of one thickness."""
    section, shape = given.section, given.section.shape
    if not isinstance(shape, Channel) or shape.slope or not math.isclose(shape.t_w, shape.t_f):
        return None
    bent = ColdChannel(shape.d, shape.b_f, shape.t_w, R=shape.r or None)
    is_named = section.name and not section.name.startswith(_SHAPE_NAMES[shape.key])
    own = section_of(bent, section.name if is_named else name_of(bent))
    if section.overridden:
        own = own.with_overrides({name: section.properties[name] for name in section.overridden})
    keys = {"d": "H", "b_f": "B", "t_w": "t", "r": "R"}
    return GivenSection(own, {keys.get(key, key): value for key, value in given.typed.items()})


def _spelled(data: dict[str, Any], keys: list[str]) -> dict[str, Any]:
    return data.spelled({*keys, *PROPERTIES}) if isinstance(data, Keys) else data


def _read_numbers(
    data: dict[str, Any], sizes: dict[str, Dimension], others: list[str], reading: Reading
) -> dict[str, Working]:
    known = sizes | {name: info.power * LENGTH for name, info in PROPERTIES.items()}
    typed: dict[str, Working] = {}
    problems = Problems()
    for key, value in data.items():
        with problems.collecting(), located(where_of(key)):
            if key in known:
                typed[str(key)] = read_quantity(value, reading, key, known[key])
            elif key not in others:
                raise InputError(f"unknown key '{key}'", suggest(key, [*others, *known]))
    problems.raise_any()
    return typed


def _read_angle(data: object, reading: Reading) -> Angle:
    given = read_section(data, reading, "angle").section
    if not isinstance(given.shape, Angle) or given.overridden:
        hint = "to override a property, give that of the pair"
        raise InputError("'angle' must be a plain single angle", hint, where_of(data))
    return given.shape


def _read_forming(data: object) -> Forming | None:
    word = folded_key(str(data))
    word = {"cold": "cold_formed"}.get(word, word)
    if data is not None and word not in list(Forming):
        raise InputError(f"unknown forming '{data}'", suggest(word, Forming), where_of(data))
    return None if data is None else Forming(word)


SectionInput = Annotated[GivenSection, reader(read_section, str | dict[str, Any])]
AnySectionInput = Annotated[GivenSection, reader(read_any_section, str | dict[str, Any])]
