"""The keys of `tower:`."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs.data import Entries, Keys, Scalar, where_of
from calcdoc.inputs.fields import (
    Count,
    Factor,
    ForceMagnitude,
    Length,
    PassedKeys,
    Span,
    quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import FORCE, LENGTH
from calcdoc.sheet import Working

_MOST_PANELS = 30
_LIGHTEST_CONTENTS = 4e3  # N/m³
# From the centre of a disc to the centroid of a quarter of it, along each axis, in diameters.
QUARTER_CENTROID = 2 / (3 * math.pi)


def _read_group(data: object, reading: Reading, key: str) -> Keys:
    """A section alone stands for the keys of a group with that section."""
    if isinstance(data, Keys) and "section" in data:
        return data
    assert isinstance(data, Keys | Scalar | Entries)
    return Keys([(Scalar("section", data.where), data)], data.where)


Group = Annotated[Keys, reader(_read_group, str | dict[str, Any])]


class Tank(Model):
    diameter: Span
    height: Span
    volume: Annotated[Working, quantity(3 * LENGTH, "positive")] | None = None
    """What it holds when full. Default: that of the whole cylinder."""
    weight: ForceMagnitude
    """Empty, with its deck and its pipes."""
    unit_weight: Annotated[Working, quantity(FORCE - 3 * LENGTH, "positive")] | None = None
    """Of what it holds. Default: 10 kN/m³, for water."""
    surface: Literal["smooth", "rough", "very_rough"] | None = None
    """As in `wind_tower`."""

    @property
    def base_area(self) -> float:
        return math.pi * self.diameter.value**2 / 4

    @model_validator(mode="after")
    def _holds_its_volume(self) -> Self:
        most = self.base_area * self.height.value
        if self.volume and self.volume.value > 1.02 * most:
            cause = f"'volume' is more than the {most:.3g} m³ that fit in the tank"
            raise InputError(cause, "check 'diameter' and 'height'", self.where("volume"))
        if self.volume and self.volume.value < most / 2:
            cause = f"'volume' is less than half of the {most:.3g} m³ that fit in the tank"
            raise InputError(cause, "check it, or leave it out", self.where("volume"))
        if self.unit_weight and self.unit_weight.value < _LIGHTEST_CONTENTS:
            cause = "'unit_weight' is less than that of any liquid or grain"
            raise InputError(cause, "water has 10 kN/m3", self.where("unit_weight"))
        return self


class Tower(Model):
    side: Span
    """Between the axes of the legs, at the ground."""
    top_side: Span | None = None
    """The same at the top. Default: `side`."""
    height: Span
    """From the ground to the bottom of the tank."""
    panels: Count
    """How many equal panels each face has."""
    legs: Group
    """A section, or the keys of a frame's group with its `section`."""
    bracing: Group
    """The same for the diagonals, with their `type`: `x`, the default, or `single`."""
    struts: Group | None = None
    """The same for the horizontal bars. Default: as `bracing`, but not `tension_only`."""
    platform: Group | None = None
    """The same for the two beams that cross under the tank. Default: the lightest HEB."""
    tank: Tank
    solidity: Factor | None = None
    """The solid share of a face, for the wind. The model is held to it. Default: 0.25."""
    attachments: Length | None = None
    """Ladders, pipes and cables, as in `wind_tower`."""
    wind: PassedKeys | None = None
    """Other keys for the wind on the tower and on its tank, such as `n_1` and `damping`."""
    earthquake: PassedKeys | None = None
    """The keys of `check: earthquake`, such as `group`. `system` defaults to `elastic`."""
    justification: PassedKeys | None = None
    """Your reason for each kind of joint that no item checks, as in `load_path`."""

    @property
    def pattern(self) -> str:
        return str(self.bracing.get("type", "x")).casefold()

    def side_at(self, share: float) -> float:
        """The side at that share of the height."""
        return self.side.value + share * ((self.top_side or self.side).value - self.side.value)

    @model_validator(mode="after")
    def _can_stand(self) -> Self:
        if self.panels.value > _MOST_PANELS:
            raise InputError(
                f"'panels' cannot be more than {_MOST_PANELS}", "", self.where("panels")
            )
        if self.pattern not in ("x", "single"):
            where = where_of(self.bracing["type"])
            raise InputError(f"'type' cannot be '{self.pattern}'", "use 'x' or 'single'", where)
        is_tied = str(self.bracing.get("tension_only", "false")).casefold() != "false"
        if self.pattern == "single" and is_tied:
            cause = "a single diagonal cannot be 'tension_only': the wind blows both ways"
            raise InputError(cause, "use 'type: x'", where_of(self.bracing["tension_only"]))
        if self.tank.diameter.value > 1.5 * self.side_at(1):
            cause = "the tank's 'diameter' is more than 1.5 times the side of the platform"
            raise InputError(cause, "widen the tower", self.tank.where("diameter"))
        if self.side_at(1) > self.side.value:
            raise InputError("'top_side' is more than 'side'", "", self.where("top_side"))
        return self
