"""The members that a joint names: typed, or taken from an earlier item with their forces."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.forces.places import ForceSource, ModelledBar
from calcdoc.codes.pieces.section_input import GivenSection, SectionInput
from calcdoc.codes.pieces.steel_input import GivenSteel, SteelInput, enter_steel
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, Scalar
from calcdoc.inputs.fields import described, reader
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Sheet
from calcdoc.steel.grades import Product, product_of
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import RolledI, WeldedI

# The default of a field whose validator finds its value.
LEFT_OUT: Any = Field(None, validate_default=True)
_END = re.compile(r"(.+)\.(start|end)")
# No section's name is a bare word and a number, or has a word after a point.
_PLACE = re.compile(r"[^\W\d]\w*(\.\w+)*\.[^\W\d]\w*")
_SIZES = {
    "d": "Altura",
    "b_f": "Ancho del ala",
    "t_f": "Espesor del ala",
    "t_w": "Espesor del alma",
    "k": "Ala con su radio de acuerdo",
    "h": "Parte plana del alma",
}


class End(NamedTuple):
    """A member's end in a model, with the unit vectors away from it and towards the top flange.

    That of a typical joint stands for `many`, and is read as a start.
    """

    place: str
    bar: ModelledBar
    away: Sequence[float]
    top: Sequence[float]
    many: tuple["End", ...] = ()
    members: frozenset[str] = frozenset()

    @classmethod
    def at(cls, s: Sheet, place: str) -> "End | None":
        source = s.published(ForceSource, place) if "." in place else None
        if source and source.places:
            many = tuple(filter(None, (cls.at(s, each) for each in source.places.names)))
            if len(names := sorted({each.bar.section.name for each in many})) > 1:
                cause = f"the members of '{place}' differ in section: {', '.join(names)}"
                raise InputError(cause, "name the places of each under 'joints'")
            members = source.places.members or frozenset(each.bar.place for each in many)
            return many[0]._replace(place=place, many=many, members=members) if many else None
        if not (source and source.bar and _END.fullmatch(place)):
            return None
        along, top = source.bar.axes
        way = -1 if place.endswith(".end") else 1
        return cls(place, source.bar, [way * part for part in along], top)

    @property
    def is_last(self) -> bool:
        return self.place.endswith(".end")

    def neighbours(self, s: Sheet) -> list["End"]:
        """The other members' ends that are rigid at its node."""
        found = (End.at(s, place) for place in self.bar.rigid_with[self.is_last])
        return [end for end in found if end]


def dot(a: Sequence[float], b: Sequence[float]) -> float:
    return sum(x * y for x, y in zip(a, b, strict=True))


class Earlier(NamedTuple):
    """A member of an earlier item. It has an `end` if one was named."""

    path: str
    section: GivenSection
    steel: GivenSteel | None
    end: End | None


def _read_earlier(data: object, reading: Reading, key: str) -> Earlier:
    s, place = reading.sheet, str(data)
    end = End.at(s, place)
    path = end.bar.place if end else place
    section = s.published(GivenSection, path) or (end and GivenSection(end.bar.section))
    if not section:
        hint = "name a member such as V1 or P1.C1, or its end such as P1.V1.start"
        raise InputError(f"'{place}' is no earlier member", hint)
    steels = {each.bar.steel.name for each in (end.many if end else ()) if each.bar.steel}
    if len(steels) > 1:
        cause = f"the members of '{place}' differ in steel: {', '.join(sorted(steels))}"
        raise InputError(cause, "name the places of each under 'joints'")
    source = s.published(ForceSource, path)
    modelled = source.bar.steel if source and source.bar and source.axial == "N" else None
    return Earlier(path, section, s.published(GivenSteel, path) or modelled, end)


class Joined(Model):
    """Also written as the member's name alone, or as its section alone."""

    of: Annotated[Earlier, reader(_read_earlier, described("an earlier member"))] | None = None
    """An earlier member, such as `P1.C1`, or its end, such as `P1.V1.start`."""
    section: SectionInput | None = None
    """Instead of `of`, an I with equal flanges."""
    steel: SteelInput | None = None
    """Default: that of the earlier member or, for a `section`, the joint's."""

    @classmethod
    def expand(cls, data: object) -> object:
        if isinstance(data, Scalar):
            is_place = _PLACE.fullmatch(data) or re.fullmatch(r"[^\W\d]\w*", data)
            key = "of" if is_place and not _is_section(data) else "section"
            return Keys([(Scalar(key, data.where), data)], data.where)
        has_shape = isinstance(data, dict) and ("shape" in data or "base" in data)
        return {"section": data} if has_shape else data

    @model_validator(mode="after")
    def _is_an_i(self) -> Self:
        if (self.of is None) == (self.section is None):
            raise InputError("give either an earlier member in 'of' or a 'section'")
        shape = self.profile.shape
        if not (isinstance(shape, RolledI | WeldedI) and shape.symmetric_about_x):
            raise InputError(f"this joint is for an I with equal flanges, not {self.profile.name}")
        return self

    @property
    def profile(self) -> Section:
        given = self.of.section if self.of else self.section
        assert given
        return given.section

    @property
    def end(self) -> End | None:
        return self.of.end if self.of else None

    def size(self, name: str) -> float:
        section = self.profile
        return float(section.properties.get(name) or getattr(section.shape, name))

    def steel_or(self, otherwise: GivenSteel | None) -> GivenSteel:
        if steel := self.steel or (self.of.steel if self.of else otherwise):
            return steel
        hint = "give it here, beside 'of'" if self.of else "give it here or for the whole joint"
        raise InputError(f"the 'steel' of {self.profile.name} is missing", hint, self.where())


def _is_section(name: str) -> bool:
    """Whether a bare word is a size such as IPE300, and not an item's id such as V1 or W12."""
    return bool(re.fullmatch(r"(?i)(ip[a-z]{1,2}|he[abm]?)\d{2,4}[abm]?|[a-z]+\d+x\d+", name))


class InsteadOfTheModels(dict[str, Forces]):
    """The sets that were given for a beam's end, whose model has the sets `modelled`."""

    modelled: dict[str, Forces]


def or_those_of_the_beam(model: type[Forces], *keys: str) -> PlainValidator:
    """A `forces` field that, left out, takes the axial force and those `keys` at the beam's end."""
    field = per_combination(model)
    read: Any = field.func

    def of_the_model(beam: Joined, end: End, info: ValidationInfo) -> Any:
        where: Any = beam.where("of")
        taken = {"of": end.place, "compression": "N_c", "tension": "N_t"}
        source = info.context.sheet.published(ForceSource, end.place)  # type: ignore[union-attr]
        across = [key for key in model.across if source.is_spatial and key in model.model_fields]
        if across and source.sets(False) and source.sets(False)[0].has_spare_torque:
            across.remove("T")
        pairs = (*taken.items(), *((key, key) for key in (*keys, *across)))
        return read(Keys(((Scalar(k, where), Scalar(v, where)) for k, v in pairs), where), info)

    def validator(data: object, info: ValidationInfo) -> object:
        beam = info.data.get("beam")
        if beam and beam.end:
            if data is None:
                return of_the_model(beam, beam.end, info)
            given = InsteadOfTheModels(read(data, info))
            given.modelled = of_the_model(beam, beam.end, info)
            return given
        if data is not None:
            return read(data, info)
        if not beam:
            raise InputError.of([])  # the beam has its own error
        hint = "give them, or name the beam's end in a model, as in P1.V1.start"
        raise InputError("'forces' is missing", hint)

    return replace(field, func=validator)


def enter_member(
    s: Sheet,
    member: Joined,
    steel: GivenSteel | None,
    names: Sequence[str],
    mark: str = "",
    whose: str = "",
) -> None:
    """Enters those sizes and the steel. With the `mark` v, d and t_w are named d_v and t_wv."""
    section = member.profile
    for name in names:
        words = f"{_SIZES[name]} {whose}".strip()
        symbol = f"{name}{'' if '_' in name or not mark else '_'}{mark}"
        s.given(symbol, member.size(name), LENGTH, words, source=section.name)
    thickest, product = section.shape.max_thickness, product_of(section)
    enter_strengths(s, member.steel_or(steel), thickest, product, mark, whose)


def enter_strengths(
    s: Sheet, steel: GivenSteel, thickness: float, product: Product, mark: str, whose: str
) -> None:
    """Enters F_y and F_u, each followed by `mark`."""
    names = (f"F_y{mark}", f"F_u{mark}")
    words = (f"Tensión de fluencia {whose}".strip(), f"Tensión de rotura {whose}".strip())
    with located(steel.where):
        if not enter_steel(s, steel, thickness, product, names, words).F_u:
            raise InputError("a joint needs the F_u of its steel")
