"""The keys of `check: member` for a cold-formed section: its sheeting and its supports."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.pieces.bolt_input import Bolts
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Length, Strength, quantity
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, LENGTH
from calcdoc.sheet import Working

Capacity = Annotated[Working, quantity(FORCE, "positive")]

_Head = Annotated[Working, quantity(LENGTH, "positive", like="screw_head")]


class Screw(Model):
    """A self-drilling or self-tapping screw."""

    d: Length
    """Nominal diameter: 5.5 mm for a No. 12, and 6.3 mm for a No. 14."""
    head: _Head | None = None
    """Diameter of the head, with its integral washer. Default: 7.94 mm, the least allowed."""
    washer: _Head | None = None
    """Diameter of a separate steel washer."""
    washer_t: Length | None = None
    """Its thickness. Without it, the washer adds nothing against pull-over."""
    P_nvs: Capacity | None = None
    """The maker's nominal shear strength. Without it, the screw's own shear is unverified."""
    P_nts: Capacity | None = None
    """The same in tension."""


class SheetingScrews(Screw):
    spacing: Length
    """Along the member."""


class Sheeting(Model):
    """Steel sheeting on the top flange. A bare word is its `fixing`."""

    fixing: Literal["screwed", "loose"] = "screwed"
    """`screwed` through to the flange, it holds that flange sideways and against twist. `loose`,
    on hooks or sliding clips, it holds nothing. Default: `screwed`."""
    diaphragm: bool = False
    """Screwed sheeting takes the load down the slope, so that a purlin has no M_y."""
    t: Length | None = None
    """Its uncoated thickness."""
    steel: SteelInput | None = None
    screws: SheetingScrews | None = None
    """With `t` and `steel`, they are checked under uplift."""
    rib_depth: Length | None = None
    """For the R factor, whose other conditions are then printed as assumptions."""
    insulation: Distance | None = None
    """Of glass fibre between the sheeting and the member, uncompressed. Default: none."""
    lap: Length | None = None
    """Of continuous purlins, on each side of a support. The R factor needs it."""
    stiffness: Strength | None = None
    """The tested lateral stiffness of the fixing, such as `10.3 kN/m2`, for a strut."""

    @classmethod
    def expand(cls, data: object) -> object:
        return data if isinstance(data, dict) else {"fixing": data}

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.fixing == "loose":
            keys = (key for key in type(self).model_fields if key != "fixing")
            self.refuse(keys, "is for screwed sheeting")
        if self.screws and not (self.t and self.steel):
            raise InputError("'screws' need the sheeting's 't' and 'steel'", "", self.where())
        return self


class Bearing(Model):
    """The bottom flange rests on each support. A bare length is its `length`."""

    length: Length
    """Along the member."""
    fastened: bool = False
    """The flange is bolted, screwed or welded to the support."""

    @classmethod
    def expand(cls, data: object) -> object:
        return data if isinstance(data, dict) else {"length": data}


class Cleat(Model):
    """A plate or an angle that holds the web at each support, clear of the flange."""

    t: Length
    """Its thickness."""
    b: Length | None = None
    """Its width along the member. With it, its bending under the load down the slope is checked."""
    steel: SteelInput | None = None
    """Default: the member's."""
    bolts: Bolts | None = None
    """Their size and grade, such as `M12 4.6` or `1/2 in A307`."""
    screws: Screw | None = None
    """Instead of `bolts`."""
    count: Count | None = None
    """Of the bolts or screws at one support. Default: 2."""
    edge: Length | None = None
    """The least distance from one of them to an edge. Default: 1.5 diameters."""
    washers: bool = False
    """Each bolt has one under its head and one under its nut."""
    weld: Length | None = None
    """Instead of `bolts`: the length of fillet along the web's depth, at one support."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if sum(map(bool, (self.bolts, self.screws, self.weld))) != 1:
            raise InputError("a cleat has one of 'bolts', 'screws' and 'weld'")
        return self
