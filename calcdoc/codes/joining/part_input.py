"""A joined part: a plate, or the flat element by which a section is joined."""

from typing import Literal, NamedTuple, Self, TypeAlias

from pydantic import model_validator

from calcdoc.codes.amounts import size_of
from calcdoc.codes.pieces.section_input import GivenSection, SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys, with_keys
from calcdoc.inputs.fields import Distance, Length
from calcdoc.inputs.model import Model, keys_of
from calcdoc.steel import shapes
from calcdoc.steel.section import Section, section_of

Role: TypeAlias = Literal["plate", "gusset", "member"]


class Face(NamedTuple):
    """The element of a section that lies on the joint. `centroid` is from an angle's heel."""

    width: float
    thickness: float
    x_bar: float
    centroid: float
    is_leg: bool


class Part(Model):
    name: str = ""
    """What the memoria calls this part."""
    t: Length | None = None
    """Thickness of a plate."""
    section: SectionInput | None = None
    """Instead of `t`: an angle joined by one leg, or a channel by its web. In a welded `lap`,
    also a double angle, with one angle on each face of the base."""
    connected: Literal["long_leg", "short_leg"] | None = None
    """The leg of an unequal angle that is joined."""
    steel: SteelInput | None = None
    """Default: the joint's."""
    role: Role | None = None
    """A connecting `plate` (the default), a `gusset`, in which the force spreads at 30°, or the
    `member` itself, whose net area has no 85 % cap and whose buckling is checked elsewhere."""
    buckling_length: Distance | None = None
    """Effective length kL of a plate in compression, or bent in its plane. Without it buckling
    is unverified, except in a bracket, which takes twice its length up to the load."""

    @model_validator(mode="after")
    def _plate_or_section(self) -> Self:
        if (self.t is None) == (self.section is None):
            raise InputError("give either a plate's thickness 't' or a 'section'")
        return self

    def refuse_idle_keys(self) -> None:
        if self.is_member:
            self.refuse(("buckling_length",), "is for a plate: a member buckles in its own item")
        if not self.section:
            self.refuse(("connected",), "is for an angle")
        elif self.role != "member":
            self.refuse(("role",), "is for a plate: a 'section' is always a member")

    @property
    def thickness(self) -> float:
        """A channel is joined by its web."""
        if not self.section:
            return size_of(self.t)
        shape = self.section.section.shape
        return shape.t_w if isinstance(shape, shapes.Channel) else shape.max_thickness

    @property
    def is_member(self) -> bool:
        return self.role == "member" or self.section is not None

    @property
    def face(self) -> Face:
        assert self.section
        section = self.section.section
        shape, x_c, y_c = section.shape, section.properties["x_c"], section.properties["y_c"]
        if isinstance(shape, shapes.Channel):
            return Face(shape.d, shape.t_w, x_c, y_c, False)
        if not isinstance(shape, shapes.Angle):
            hint = "describe its flange or web as a plate, with 't'; a double angle is two angles"
            cause = "only an angle or a channel can lie flat on the joint"
            raise InputError(cause, hint, self.where("section"))
        if shape.d != shape.b and not self.connected:
            hint = "give 'connected: long_leg' or 'connected: short_leg'"
            raise InputError("which leg of the angle is joined?", hint, self.where("section"))
        if (shape.d >= shape.b) == (self.connected != "short_leg"):
            return Face(shape.d, shape.t, x_c, y_c, True)
        return Face(shape.b, shape.t, y_c, x_c, True)

    def keys_as(self, section: Section | None) -> Keys | None:
        """Its keys with that section, if it names another. One piece of a bar is left alone."""
        own = self.section and self.section.section
        if not (own and section) or own.shape == section.shape:
            return None
        is_flat = isinstance(own.shape, shapes.Angle | shapes.Channel)
        if is_flat and type(own.shape) is not type(section.shape):
            return None
        return with_keys(keys_of(self), section=GivenSection(section))

    def one_of_pair(self) -> Self | None:
        """One angle of a double angle, joined by the leg that faces the other."""
        if not self.section or not isinstance(
            pair := self.section.section.shape, shapes.DoubleAngle
        ):
            return None
        if self.section.typed:
            hint = "give the section of one angle, and 'faces: 2'"
            raise InputError(
                "each angle is checked by its own properties", hint, self.where("section")
            )
        leg = "long_leg" if pair.angle.d >= pair.angle.b else "short_leg"
        if pair.angle.d != pair.angle.b and self.connected not in (None, leg):
            cause = "a double angle is joined by the legs that stand back to back"
            raise InputError(cause, "remove 'connected'", self.where("connected"))
        one = section_of(pair.angle, self.section.section.name.removeprefix("2").strip())
        return self.model_copy(update={"section": GivenSection(one), "connected": leg})

    def label(self, otherwise: str) -> str:
        return self.name or (self.section.section.name if self.section else otherwise)
