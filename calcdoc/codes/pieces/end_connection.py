"""The forms of `A_e`: an area, `gross`, or the end connection that it is worked out from."""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs.fields import Area, Coordinate, Count, Distance, Length, read_quantity, reader
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.dimensions import AREA
from calcdoc.sheet import Working


class EndConnection(Model):
    """Bolted if it has a `hole`; otherwise `welds` or `threaded`."""

    connected: Literal["all", "flanges", "web", "long_leg", "short_leg"] | None = None
    """The elements that are joined. A tee's stem is its `web`. Default for a bar: `all`."""
    hole: Length | None = None
    """Nominal size of a hole, across the force."""
    holes: Count | None = None
    """How many holes one cross-section of the whole member cuts."""
    pattern: tuple[tuple[Coordinate, Coordinate], ...] = ()
    """Instead of `holes`: each one's [along, across], with the section unfolded on its mid-line.
    Of two angles or two joined flanges, give the holes of one."""
    long_slots: bool = False
    """Whether the holes of `pattern` are long slots."""
    t: Length | None = None
    """Thickness at the holes. Default: that of the joined elements."""
    welds: Literal["longitudinal", "transverse", "both"] | None = None
    """Instead of `hole`: their direction with respect to the force."""
    length: Distance | None = None
    """Along the force: first bolt to last (`0 mm` for one row), or of the welds."""
    x_bar: Distance | None = None
    """From the plane of the joint to the centroid. Default: from the section."""
    A_connected: Area | None = None
    """Gross area of the joined elements. Default: from the section."""
    slot: Length | None = None
    """With `welds`, the thickness of a plate in a tube's slot, parallel to its longer side."""
    threaded: bool = False
    """A round bar with threaded ends."""

    @classmethod
    def expand(cls, data: object) -> object:
        return {"threaded": True} if data == "threaded" else data

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(map(bool, (self.hole, self.welds, self.threaded))) != 1:
            raise InputError("an end connection has one of 'hole', 'welds' and 'threaded'")
        if bool(self.hole) != bool(self.holes or self.pattern) or (self.holes and self.pattern):
            raise InputError("'hole' goes with either 'holes' or 'pattern'")
        if self.slot and (self.welds != "longitudinal" or self.connected):
            raise InputError("'slot' goes with 'welds: longitudinal', and with no 'connected'")
        return self


NetArea: TypeAlias = Working | Literal["gross"] | EndConnection


def _read_net_area(data: object, reading: Reading, key: str) -> NetArea:
    if isinstance(data, dict | EndConnection) or data == "threaded":
        return validate(EndConnection, data, reading)
    if isinstance(data, str) and data.casefold() == "gross":
        return "gross"
    return read_quantity(data, reading, key, AREA, "positive")


EffectiveArea = Annotated[NetArea, reader(_read_net_area, str | EndConnection)]
