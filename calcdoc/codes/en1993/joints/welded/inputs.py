"""The keys of `check: welded_joint`: a `part` joined to a `base` by fillets."""

import math
from collections.abc import Mapping
from typing import Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from calcdoc.codes.amounts import resized
from calcdoc.codes.en1993.joints.common import Joint, JointForces, OwnKeys, no_axes
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.joining.part_input import Role
from calcdoc.codes.joining.weld_input import Faces, LapSides, WeldedPart, with_one_angle
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Coordinate, Force, Length, Moment
from calcdoc.sheet import Working
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import RolledI, WeldedI


class WeldedForces(JointForces):
    """The part's own forces. It stands on the x-y plane in a tee, and runs along x in a lap."""

    foreign: ClassVar[Mapping[str, str]] = no_axes(
        "write 'V' and 'M' in the plane of the web or plate, and 'V_lateral', 'M_lateral' and 'T'"
    )
    M: Moment | None = None
    """In the plane of `V`. Positive pulls on the top of a tee, and turns a lap anticlockwise."""
    V_lateral: Force | None = None
    """Of a tee, along x; positive to the right."""
    M_lateral: Moment | None = None
    """Of a tee; positive pulls on the left."""
    T: Moment | None = None
    """Twists a tee; positive anticlockwise."""


class Throat(OwnKeys):
    """Continuous fillets, all of one size."""

    foreign: ClassVar[Mapping[str, str]] = {
        "leg": "a fillet is given by its 'throat', which is 0.707 of its leg",
        **Joint.foreign,
    }
    throat: Length
    """Of the fillets: a."""
    method: Literal["simplified", "directional"] | None = None
    """Default: `simplified`, which is never the less safe."""

    @property
    def leg(self) -> Working:
        return resized(self.throat, math.sqrt(2) * self.throat.value)


class Lap(Throat, LapSides):
    """Fillets that join the end of a flat bar, an angle or a channel to the face of the base."""


class Group(Throat, Faces):
    """Fillets of one throat, taken as lines."""

    joint: Literal["lap", "tee"]
    """Whether the part lies on the base or stands on it."""
    lines: tuple[tuple[Coordinate, Coordinate, Coordinate, Coordinate], ...] = ()
    """[x1, y1, x2, y2] of each weld. Default for a tee: all round the part's section, or along y
    over a plate's width `b`."""
    at: tuple[Coordinate, Coordinate] | None = None
    """[x, y] where the forces in the plane of the welds act. Default: their centroid."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.joint == "lap" and not self.lines:
            raise InputError("'lines' is missing", "give [x1, y1, x2, y2] of each weld")
        return self


class Piece(WeldedPart):
    role: Role | None = None
    """A connecting `plate` (the default), a `gusset`, or the `member` itself, whose buckling is
    checked elsewhere."""


class Base(Piece):
    """A plate, by its `t`; or a column, by its `section`, to whose flange an I is welded."""

    stiffeners: Length | None = None
    """Thickness of a column's stiffeners, in pairs behind both flanges of the part."""
    diagonal: Length | None = None
    """Thickness of a pair of stiffeners along the diagonal of a column's web panel."""
    backed: bool = False
    """A plate has the same section, or stiffeners, behind the part's flanges, as at a ridge."""

    @model_validator(mode="after")
    def _is_a_plate_or_a_column(self) -> Self:
        if not self.section:
            self.refuse(("stiffeners", "diagonal"), "is for a column, given by its 'section'")
            return self
        self.refuse(("backed", "tube"), "is for a plate, given by its 't'")
        if not is_symmetric_i(self):
            hint = "give the thickness 't' of the element that is welded to"
            raise InputError("a 'base' that is a section is a symmetric I", hint, self.where())
        return self


def is_symmetric_i(part: WeldedPart) -> bool:
    shape = part.section and part.section.section.shape
    return isinstance(shape, RolledI | WeldedI) and shape.symmetric_about_x


class WeldedJoint(Joint):
    foreign: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(("groove", "plug"), "only fillets are covered: give 'lap' or 'group'"),
        **Joint.foreign,
    }
    part: Piece
    """What carries the forces."""
    base: Base
    """What it is welded to."""
    steel: SteelInput | None = None
    """Of the parts that name none. Default: the project's."""
    takes_materials = ("steel",)
    lap: Lap | None = None
    group: Group | None = None
    forces: Annotated[dict[str, WeldedForces], per_combination(WeldedForces)]
    """One set of factored forces, one for each combination, or the end of a frame's member.
    `tension` and `compression` always run along the part."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.lap is None) == (self.group is None):
            raise InputError("give either 'lap' or 'group'")
        for forces in () if self.is_tee else self.forces.values():
            for key in filter(forces.has, forces.across):
                hint = "it takes tension, compression, V and M, all in its plane"
                raise InputError(f"a lap cannot take '{key}'", hint, forces.where(key))
        self.part.refuse(("tube",), "is for the 'base'")
        is_drawn = self.group and self.group.lines
        if not (self.part.b or self.part.section or is_drawn):
            raise InputError("the part's width 'b' is missing", "", self.part.where())
        if self.base.section and (is_drawn or not (self.is_tee and is_symmetric_i(self.part))):
            hint = "for any other part, give the thickness 't' of the element that is welded to"
            cause = "a column as the 'base' takes an I, welded all round"
            raise InputError(cause, hint, self.base.where("section"))
        return self.model_copy(update=with_one_angle(self.part, self.lap))

    @property
    def is_tee(self) -> bool:
        return bool(self.group and self.group.joint == "tee")

    def keys_with(self, own: Section, other: Section | None) -> Mapping[str, object]:
        parts = {"part": self.part.keys_as(own), "base": self.base.keys_as(other)}
        return {key: keys for key, keys in parts.items() if keys}
