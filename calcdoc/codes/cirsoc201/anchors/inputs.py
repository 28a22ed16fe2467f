"""The keys that cast-in anchors and their concrete have, alone or under a plate."""

from typing import Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc201.bars import CountedBars
from calcdoc.codes.cirsoc201.concrete import ConcreteStrength
from calcdoc.codes.pieces.bolt_input import Bolts
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Area, Count, Length, Strength
from calcdoc.inputs.model import Model

_MOST_ANCHORS = 40


class Concrete(Model):
    """Also written as its class alone: `H-25`."""

    f_c: ConcreteStrength
    """Specified compressive strength, or a class such as `H-25`."""
    length: Length | None = None
    """Of the pedestal, centred under the plate. Without its size, it confines nothing and the
    anchors' edge distance is unverified."""
    b: Length | None = None
    """Its width."""
    depth: Length | None = None
    """From its top to its underside, footing included. Default: the anchors' embedment."""
    cracked: bool = True
    """With `false`, an analysis shows that it does not crack in service round the anchors."""
    supplementary: bool = False
    """Bars cross the anchors' cones, though they are not designed for their force: φ is 0.75."""
    edge_bars: Literal["bar", "stirrups"] | None = None
    """A bar of 12 mm or more between the anchors and each edge; or that, inside stirrups at 100 mm
    or less. Default: neither."""

    @classmethod
    def expand(cls, data: object) -> object:
        return {"f_c": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _both_sides(self) -> Self:
        if (self.length is None) != (self.b is None):
            raise InputError("give both the concrete's 'length' and 'b', or neither")
        return self


class AnchorReinforcement(Model):
    """Bars that take the anchors' force in place of the concrete's breakout."""

    bars: CountedBars | None = None
    """For tension: all the vertical bars beside the anchors, shared evenly among them, as `8 Ø16`.
    They are hooked at the underside of the concrete."""
    distance: Length | None = None
    """In plan, from an anchor to the farthest of its `bars`."""
    hooked: bool = False
    """The `bars` also end in a standard hook at the top."""
    ties: CountedBars | None = None
    """For shear: closed ties round all the anchors, within 125 mm of the top, as `3 Ø10`."""
    f_y: Strength | None = None
    """Default: 420 MPa."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not (self.bars or self.ties):
            raise InputError("give the reinforcement's 'bars', its 'ties' or both")
        if (self.bars is None) != (self.distance is None):
            raise InputError("'bars' and their 'distance' from the anchors go together")
        return self


class CastIn(Bolts):
    count: Count
    """In all."""
    spacing: Length | None = None
    """Between the anchors of a row, which is centred across the plate."""
    type: Literal["straight", "hooked", "headed"]
    """How each ends in the concrete. A `hooked` one needs its `hook`.
    Default: `headed`, in a base that names its `column`."""
    embedment: Length
    """Straight length in the concrete. Default: 24 diameters, in a base with a `column`."""
    hook: Length | None = None
    """Length of the hook past its bend."""
    A_se: Area | None = None
    """Of the threaded part. Default: that of a coarse thread."""
    A_brg: Area | None = None
    """Net bearing area of a head. Default: that of a hexagon 1.5 diameters across."""
    ductile: bool | None = None
    """Its steel stretches 14 % or more. Default: true up to a yield stress of 420 MPa."""
    grout: bool = True
    """The plate lies on a bed of grout, which leaves the steel 0.80 of its strength in shear."""
    torqued: bool = False
    """They are tightened, and so need 6 diameters to each other and to the edges."""
    reinforcement: AnchorReinforcement | None = None

    @classmethod
    def expand(cls, data: object) -> object:
        return data

    @model_validator(mode="after")
    def _ends_one_way(self) -> Self:
        if self.count.value > _MOST_ANCHORS:
            raise InputError(f"'count' cannot be more than {_MOST_ANCHORS}", "", self.count.where)
        if (self.type == "hooked") != (self.hook is not None):
            raise InputError("'hook' and 'type: hooked' go together")
        if self.type != "headed":
            self.refuse(("A_brg",), "is for 'type: headed'")
        return self
