"""The keys that welded joints share."""

from collections.abc import Sequence
from typing import Annotated, Literal, Protocol, Self

from pydantic import BeforeValidator, model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.joining.part_input import Part
from calcdoc.errors import InputError, Location
from calcdoc.inputs.fields import Count, Length
from calcdoc.inputs.model import Model
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Working

_ONE_OR_TWO = BeforeValidator(
    lambda data: data if isinstance(data, list | tuple) else (data, data),
    json_schema_input_type=str | tuple[str, str],
)


class WeldedPart(Part):
    b: Length | None = None
    """Width of a plate. A base without it is wider than the joint can use."""
    tube: bool = False
    """Whether a base is the wall of a hollow section."""

    @model_validator(mode="after")
    def _all_used(self) -> Self:
        self.refuse_idle_keys()
        if self.section:
            self.refuse(("b",), "is for a plate")
        return self


class Faces(Model):
    faces: Count | None = None
    """2 for the same welds on both faces: of the base in a lap, of the part otherwise."""

    @model_validator(mode="after")
    def _one_or_two(self) -> Self:
        if self.face_count > 2:
            raise InputError("'faces' is 1 or 2", "", self.where("faces"))
        return self

    @property
    def face_count(self) -> int:
        return whole(self.faces)


def with_one_angle(part: WeldedPart, lap: Faces | None) -> dict[str, Model]:
    """The keys of a lapped double angle as one angle on each face. Any other part changes none."""
    if not lap or not (one := part.one_of_pair()):
        return {}
    if lap.faces and lap.face_count == 1:
        cause = "a double angle lies on both faces of the base"
        raise InputError(cause, "remove 'faces'", lap.where("faces"))
    return {"part": one, "lap": lap.model_copy(update={"faces": Working(Amount.of(2))})}


class LapSides(Faces):
    """Fillets that join the end of a flat bar, an angle or a channel to the face of the base."""

    side_length: Annotated[tuple[Length, Length], _ONE_OR_TWO] | None = None
    """Length of the two welds along the force: one for both, or [heel, toe]."""
    ends: Literal["none", "one", "both"] = "none"
    """Welds across the part: `one` at its end, or `both` there and at the edge of the base.
    Default: `none`."""
    overlap: Length | None = None
    """Default: the longer side weld."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if not self.side_length and (self.ends == "none" or not self.overlap):
            raise InputError("give the 'side_length', or the 'ends' with the 'overlap'")
        longest = max((side.value for side in self.side_length or ()), default=0.0)
        if self.overlap and longest > self.overlap.value + 1e-9:
            cause = "a weld in 'side_length' is longer than the 'overlap'"
            raise InputError(cause, "", self.where("side_length"))
        return self


class Fillets(Protocol):
    """A code's keys for a group of fillets."""

    @property
    def joint(self) -> str: ...
    @property
    def lines(self) -> Sequence[tuple[Working, Working, Working, Working]]: ...
    @property
    def at(self) -> tuple[Working, Working] | None: ...
    @property
    def leg(self) -> Working: ...
    @property
    def faces(self) -> Working | None: ...
    @property
    def face_count(self) -> int: ...
    def where(self, key: str = "") -> Location | None: ...
