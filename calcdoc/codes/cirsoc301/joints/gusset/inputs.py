"""The keys of `check: gusset`: a rectangular plate on a chord, and the bars that meet on it."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc301.joints.bolted.inputs import Bolting
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput
from calcdoc.codes.cirsoc301.joints.welded.inputs import Lap
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.loading import Loading
from calcdoc.codes.forces.origin import Origin
from calcdoc.codes.joining.part_input import Part
from calcdoc.codes.joining.weld_input import Faces
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Angle, Coordinate, Distance, Length
from calcdoc.inputs.model import Model


class BoltedEnd(Bolting, Faces):
    """The pattern's x runs along the bar, and its centroid lies on the bar's axis."""

    end: Length
    """From the last bolt to the end of the bar."""
    gauge: Length | None = None
    """From an angle's heel to the nearest line of bolts."""


class Bar(Part):
    """`buckling_length` is the gusset's under this bar. Default: along its axis to the chord.

    The axis is a welded bar's centroid. An angle's heel faces the chord.
    """

    b: Length | None = None
    """Width of a flat bar."""
    angle: Angle
    """From the chord to the bar, anticlockwise."""
    start: Length
    """From the work point to the end of the bar, along its axis."""
    lap: Lap | None = None
    """Its welds."""
    bolted: BoltedEnd | None = None
    """Or its bolts."""
    forces: Annotated[dict[str, AxialForces], per_combination(AxialForces)]
    """One factored force, or one for each combination, named alike in every bar."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.lap is None) == (self.bolted is None):
            raise InputError("a bar is joined by either 'lap' welds or 'bolted'")
        if bool(self.b) != bool(self.t):
            raise InputError("a flat bar, and no other, has both 't' and 'b'")
        self.refuse(("role",), "is not for a gusset's bar, which is always a member")
        if not 0 < self.angle.value < math.pi:
            raise InputError("'angle' must be between 0° and 180°", "", self.where("angle"))
        return self

    @property
    def is_angle(self) -> bool:
        return bool(self.section and self.face.is_leg)

    @property
    def width(self) -> float:
        return self.b.value if self.b else self.face.width


class Chord(Faces):
    """The chord's element that the plate is welded to, over the plate's whole length."""

    t: Length
    """Thickness of that element."""
    steel: SteelInput | None = None
    """Default: the plate's."""
    joint: Literal["butt", "tee", "lap"]
    """Complete penetration; a fillet on each face; or two fillets along a lap, for which
    `faces: 2` is a chord of two angles."""
    leg: Length | None = None
    """Of the fillets."""
    overlap: Length | None = None
    """Between the two fillets of a lap."""
    tube: bool = False
    """Whether the chord is a hollow section."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.leg) == (self.joint == "butt"):
            raise InputError("fillets have a 'leg', and a butt weld has none")
        if bool(self.overlap) != (self.joint == "lap") or (self.faces and not self.overlap):
            raise InputError("a lap needs its 'overlap'; no other joint takes that or 'faces'")
        return self


class Gusset(Model):
    """The axes of the bars and of the chord meet at the work point."""

    t: Length
    """Thickness of the plate."""
    length: Length
    """Along the chord."""
    height: Length
    """From the edge of the chord."""
    e: Distance
    """From the axis of the chord to its edge."""
    offset: Coordinate | None = None
    """From the work point to the middle of the plate, along the chord. Default: 0."""
    steel: SteelInput
    """Of the plate, and of the parts that name none."""
    electrode: ElectrodeInput
    """`E70`, `E7018`, or the tensile strength of the weld metal."""
    chord: Chord
    bars: dict[str, Bar]
    """Each by its name. A bar's `buckling_length` is that of the gusset under it. Default: along
    its axis to the chord."""
    loading: Loading | None = None
    """Default: `static`."""
    justification: Justification | None = None
    """The engineer's reason for a state that the code gives no rule for, such as a tube's wall,
    or in 2018 for a fillet under the table's least where no leg suits both parts."""

    @model_validator(mode="after")
    def _same_combinations(self) -> Self:
        if not self.bars:
            raise InputError("'bars' is empty", "", self.where("bars"))
        first, *others = self.bars.values()
        every = [pair for bar in (first, *others) for pair in bar.forces.items()]
        for name in (name for name, forces in every if forces.origin.owed):
            idle = AxialForces.model_construct().with_origin(Origin("derived", combination=name))
            for bar in (first, *others):  # the others rest under what one bar's joint owes
                bar.forces.setdefault(name, idle)
        for bar in others:
            if set(bar.forces) != set(first.forces):
                hint = "give 0 kN where a bar carries nothing"
                raise InputError("the bars name different combinations", hint, bar.where("forces"))
        return self
