"""The keys of `check: end_plate`."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput
from calcdoc.codes.cirsoc301.joints.whole.inputs import WholeJoint
from calcdoc.codes.cirsoc301.joints.whole.members import LEFT_OUT, Joined, or_those_of_the_beam
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.errors import InputError
from calcdoc.inputs import fields
from calcdoc.inputs.fields import Angle, Count, Force, ForceMagnitude, Length, Moment
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Working

Weld = Annotated[Working | str, fields.quantity(LENGTH, "positive", words=("complete",))]


class EndForces(AxialForces):
    """The beam's own forces at its end."""

    ignores_signs_across = True

    V: Force | None = None
    """Shear, across the beam's axis."""
    M: Moment | None = None
    """Positive compresses the top flange, as in a frame. So gravity makes a knee's negative."""
    V_x: Force | None = None
    """Shear along the flanges. The sign is ignored."""
    M_y: Moment | None = None
    """About the weak axis: a couple between the two lines of bolts. The sign is ignored."""
    T: Moment | None = None
    """Torque: a couple between the flanges. The sign is ignored."""


class Column(Joined):
    """Also written as the member's name alone, or as its section alone."""

    continues: bool | None = None
    """Whether it runs on past the joint. Default: as in the model, or else it ends at the top of
    the plate."""
    axial: ForceMagnitude | None = None
    """Its greatest axial force, for the panel. Default: the model's, or else the beam's shear."""
    doubler: Length | None = None
    """Thickness of a plate of the same steel on its web, which counts for the panel."""


class Plate(Model):
    t: Length
    """Thickness."""
    b: Length
    """Width."""
    extended: Literal["none", "top", "bottom", "both"]
    """The flanges past which it extends, with one row of two bolts. With `none` it is flush."""
    ribs: Length | None = None
    """Thickness of a triangular stiffener on each extension, in the plane of the web."""


class Welds(Model):
    flange: Weld
    """Leg of the fillets on both faces of each flange, or `complete` for full penetration."""
    web: Weld
    """The same for the web."""


class Stiffeners(Model):
    t: Length
    """Thickness."""
    weld: Length
    """Leg of the fillets on both faces, to the column's flanges and web."""
    b: Length | None = None
    """Width of each. Default: up to the tips of the column's flange."""


class Side(NamedTuple):
    """The bolts round one flange. `sign` is that of the moment that pulls on them."""

    name: str
    words: str
    sign: int
    is_extended: bool
    rows: int

    @property
    def bolts(self) -> int:
        return 2 * (self.rows + self.is_extended)


class EndPlate(WholeJoint):
    column: Column | None = None
    """The column to whose flange the plate is bolted. Without it, the plate meets an equal one,
    as at a splice or a ridge."""
    plate: Plate
    gauge: Length
    """Between the two lines of bolts."""
    p_f: Length
    """Along the plate, from the inner face of each flange to the nearest row."""
    p_fo: Length | None = None
    """From the outer face of a flange to the row of its extension. Default: `p_f`."""
    edge: Length | None = None
    """From that row to the end of the plate. An extended plate needs it."""
    rows: Count | None = None
    """Rows of two bolts inside each flange: 1, 2 or 3. Default: 1."""
    rows_bottom: Count | None = None
    """The same inside the bottom flange, if it differs. Default: `rows`."""
    pitch: Length | None = None
    """Between those rows."""
    welds: Welds
    electrode: ElectrodeInput
    """Such as `E70`, or its tensile strength."""
    stiffeners: Stiffeners | None = None
    """A pair across the column's web at each flange of the beam."""
    angle: Angle | None = None
    """Between the beam's axis and the normal to the plate. Default: the model's, where the plate
    lies on the column or halves the angle of a ridge; or else 0."""
    forces: Annotated[dict[str, EndForces], or_those_of_the_beam(EndForces, "V", "M")] = LEFT_OUT
    """One set of factored forces, or one for each combination. It may be left out if `beam` names
    an end."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.plate.extended == "none":
            self.refuse(("p_fo", "edge"), "is for an extended plate")
            self.plate.refuse(("ribs",), "is for an extended plate")
        elif not self.edge:
            raise InputError("'edge' is missing", "it runs from the outer bolts to the plate's end")
        most = max(side.rows for side in self.sides)
        if most > 3:
            key = "rows" if whole(self.rows) > 3 else "rows_bottom"
            raise InputError("at most three rows lie inside a flange", "", self.where(key))
        if most == 1:
            self.refuse(("pitch",), "is for two or three 'rows'")
        elif not self.pitch:
            raise InputError("'pitch' is missing", "it is the distance between the inner rows")
        if not self.column:
            self.refuse(("stiffeners",), "is for a 'column'")
        return self

    @property
    def sides(self) -> tuple[Side, Side]:
        extended, rows = self.plate.extended, whole(self.rows)
        below = whole(self.rows_bottom, rows)
        return (
            Side("sup", "superior", -1, extended in ("top", "both"), rows),
            Side("inf", "inferior", 1, extended in ("bottom", "both"), below),
        )
