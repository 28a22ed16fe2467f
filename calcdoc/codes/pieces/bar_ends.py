"""The `ends` of an axial bar: one fact, which gives both its joint and its effective area."""

import math
import re
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import BeforeValidator, model_validator

from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.bolt_input import Bolts
from calcdoc.codes.pieces.end_connection import EndConnection
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.data import Scalar
from calcdoc.inputs.fields import Length, Text, reader
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Working
from calcdoc.steel import shapes

MM = 1e-3
_COUNTED = re.compile(r"([1-9]\d?) ?[x×] ?(.+)")
_MOST_BOLTS = 12
# A slot is cut for a gusset of this thickness, unless another is given.
SLOTTED_GUSSET = 6.35 * MM
Tube = shapes.RoundTube | shapes.RectangularTube


class BoltLine(NamedTuple):
    number: int
    bolts: Bolts


def _read_line(data: object, reading: Reading, key: str) -> BoltLine:
    words = _COUNTED.fullmatch(data.strip()) if isinstance(data, Scalar) else None
    if not (words and isinstance(data, Scalar)) or int(words[1]) > _MOST_BOLTS:
        hint = f"write their number, up to {_MOST_BOLTS}, size and grade: 2 x 5/8 in A325"
        raise InputError(f"'{data}' is not a line of bolts", hint)
    return BoltLine(int(words[1]), validate(Bolts, Scalar(words[2], data.where), reading))


_ONE_OR_TWO = BeforeValidator(
    lambda data: data if isinstance(data, list | tuple) else (data, data),
    json_schema_input_type=str | tuple[str, str],
)


class BarEnds(Model):
    """Each pinned end is welded or bolted to a gusset. The worst one of a group is checked."""

    welds: Annotated[tuple[Length, Length], _ONE_OR_TWO] | None = None
    """Length of each weld along the bar, or an angle's [heel, toe]. A tube is slotted, and has
    four; a round bar has a flare weld on each side."""
    bolts: Annotated[BoltLine, reader(_read_line, str)] | None = None
    """Instead, one line of bolts along the bar, as in `2 x 5/8 in A325`."""
    threaded: bool = False
    """A welded round bar also has a thread, as at a turnbuckle."""
    connected: Literal["long_leg", "short_leg"] | None = None
    """The leg of a single angle that is joined. Default: the long one."""
    gusset: Length | None = None
    """Its thickness. Default: the least commercial one that passes; in a tube, up to 6.35 mm."""
    steel: SteelInput | None = None
    """Of the gusset. Default: the bar's."""
    buckling_length: Length | None = None
    """Of the gusset under a compressed bar. Default: 150 mm."""
    leg: Length | None = None
    """Of the fillets. Default: the greatest that the parts admit."""
    electrode: Text | None = None
    """Default: the project's, or else E70."""
    pitch: Length | None = None
    """Between the bolts. Default: 3 diameters."""
    edge: Length | None = None
    """From the last bolt to the end of the bar and of the gusset. Default: 2 diameters."""
    gauge: Length | None = None
    """From an angle's heel to the bolts. Default: 0.6 of the leg, or what its toe leaves."""
    type: Literal["snug", "pretensioned", "slip_critical"] | None = None
    """Of the bolts. Default: `snug`; `pretensioned` in a system that resists an earthquake."""
    justification: Justification | None = None
    """The engineer's reason for a state of the joint that is not calculated."""

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if bool(self.welds) == bool(self.bolts):
            hint = "a rod that is only held by its nuts has 'A_e: threaded' instead"
            raise InputError("'ends' has either 'welds' or 'bolts'", hint * self.threaded)
        if self.welds:
            self.refuse(("pitch", "edge", "gauge", "type"), "is for 'bolts'")
        else:
            self.refuse(("threaded", "leg"), "is for 'welds'")
        return self

    @property
    def spacing(self) -> Working:
        assert self.bolts
        return self.pitch or rounded_up(3 * self.bolts.bolts.size.diameter)

    def leg_of(self, angle: shapes.Angle | shapes.DoubleAngle) -> float:
        """The width of the leg that lies on the gusset. That of a pair stands upright."""
        if isinstance(angle, shapes.DoubleAngle):
            return angle.angle.d
        return (min if self.connected == "short_leg" else max)(angle.d, angle.b)

    def gauge_in(self, angle: shapes.Angle | shapes.DoubleAngle) -> float:
        assert self.bolts
        size, leg = self.bolts.bolts.size, self.leg_of(angle)
        toe = size.tabled("edge_rolled") or 1.5 * size.diameter
        return self.gauge.value if self.gauge else math.floor(min(0.6 * leg, leg - toe) / MM) * MM

    def misfit(self, shape: shapes.Shape) -> str:
        """Why this joint cannot be made on that shape, if it cannot."""
        is_angle = isinstance(shape, shapes.Angle | shapes.DoubleAngle)
        if self.threaded and not isinstance(shape, shapes.RoundBar):
            return "only a round bar can be threaded"
        if self.connected and not isinstance(shape, shapes.Angle):
            return "'connected' is for a single angle"
        if not is_angle and (self.gauge or (self.welds and len({w.value for w in self.welds}) > 1)):
            return "only an angle has a 'gauge', or welds of two lengths"
        if not (is_angle or isinstance(shape, shapes.Channel)):
            if not isinstance(shape, Tube | shapes.RoundBar):
                return "it is no angle, pair of angles, channel, tube or round bar"
            return "a tube or a round bar takes 'welds'" if self.bolts else ""
        if self.bolts and isinstance(shape, shapes.Angle | shapes.DoubleAngle):
            diameter, gauge = self.bolts.bolts.size.diameter, self.gauge_in(shape)
            if not shape.max_thickness + 0.9 * diameter <= gauge <= self.leg_of(shape) - diameter:
                return "its leg has no room for those bolts"
        return ""

    def as_connection(self, shape: shapes.Shape) -> EndConnection | Literal["gross"]:
        """The `A_e` of a bar of that shape, which also tells how an angle is loaded."""
        if isinstance(shape, shapes.RoundBar):
            return EndConnection.model_construct(threaded=True) if self.threaded else "gross"
        keys: dict[str, object] = {"connected": self.connected or "long_leg"}
        if not isinstance(shape, shapes.Angle):
            keys = {"connected": "web"}
        if isinstance(shape, Tube):
            keys = {"slot": self.gusset or _length(SLOTTED_GUSSET)}
        if self.welds:
            mean = _length(sum(each.value for each in self.welds) / 2)
            keys |= {"welds": "longitudinal", "length": mean}
        elif self.bolts:
            if not (hole := self.bolts.bolts.size.tabled("standard")):
                cause = f"the table has no standard hole for {self.bolts.bolts.size.name}"
                raise InputError(cause, "take another size", self.where("bolts"))
            holes = Working(Amount.of(2 if isinstance(shape, shapes.DoubleAngle) else 1))
            length = _length((self.bolts.number - 1) * self.spacing.value)
            keys |= {"hole": _length(hole), "holes": holes, "length": length}
        return EndConnection.model_construct(None, **keys)


def rounded_up(length: float) -> Working:
    """To a multiple of 5 mm."""
    return _length(math.ceil(length / (5 * MM) - 1e-6) * 5 * MM)


def _length(metres: float) -> Working:
    return Working(Amount.of(metres, read_unit("mm")))
