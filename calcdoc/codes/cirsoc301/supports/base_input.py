"""The keys of `check: base_plate`."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc201.anchors.lug import Lug
from calcdoc.codes.cirsoc301.supports.inputs import Anchors, Concrete, SupportForces, Welds
from calcdoc.codes.forces.axial_forces import Loaded
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.joining.base_layout import Plate
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Length, Moment, Text
from calcdoc.inputs.model import Model


class BaseForces(SupportForces):
    M_x: Moment | None = None
    """Bends the column about its strong axis, along the plate's length. The sign is ignored."""
    M_y: Moment | None = None
    """Bends it across the plate. Its effects are added at the worst corner, on the safe side."""
    T: Moment | None = None
    """Twists the column. It adds to the shear of the anchors and of the welds."""


class Chords(Model):
    """The chords of a column, each welded to the plate, whose centre is their centroid."""

    count: Count
    """Round bars: 4, or 3 with the apex along the plate's length. With a `section`: 4 angles with
    their heels outwards, or 2 channels or I's with their webs across and their toes inwards."""
    diameter: Length | None = None
    """Of each round bar."""
    section: SectionInput | None = None
    """Instead, of each chord."""
    h: Length
    """Between centroids, along the plate's length."""
    b: Length | None = None
    """Between centroids, across it. Two chords have none."""

    @model_validator(mode="after")
    def _is_a_lattice(self) -> Self:
        if (self.diameter is None) == (self.section is None):
            raise InputError("give either the chords' 'diameter' or their 'section'")
        if self.count.value not in ((2, 4) if self.section else (3, 4)):
            raise InputError(
                f"'count' must be {2 if self.section else 3} or 4", "", self.count.where
            )
        if self.count.value == 2:
            self.refuse(("b",), "is not for two chords")
        elif not self.b:
            raise InputError("'b' is missing", "give the distance between the chords, across")
        elif self.diameter and self.diameter.value >= min(self.h.value, self.b.value):
            raise InputError("'diameter' must be less than 'h' and 'b'", "", self.diameter.where)
        return self


class Gussets(Model):
    """Two plates as long as the base, one against each side of the column."""

    height: Length
    """Above the plate."""
    t: Length
    """Thickness of each."""


class Stiffeners(Model):
    """Plates out to the base's edges. They continue both ways each wall of an angle, a channel or
    a tee, or stand radially round a round tube."""

    height: Length
    """Above the plate."""
    t: Length
    """Thickness of each."""
    count: Count | None = None
    """Round a tube: 4 on the plate's axes, or 8 that flank its corners. Default: 4."""


class BasePlate(Model, Loaded):
    column: Text | None = None
    """A group of a frame, such as `P1.columns`, a set of its `joints`, or one support. It gives the
    section or the chords, the steel, the count and the forces of all those supports."""
    section: SectionInput | None = None
    """Of the column: an I, a box, a tube, a channel, a tee or angles. Its depth runs along the
    plate's length, and its centroid stands on the plate's centre."""
    chords: Chords | None = None
    """Instead of `section`, for a lattice or a built-up column."""
    plate: Plate
    """Centred under the column."""
    steel: SteelInput
    """Of the plate and its gussets."""
    concrete: Concrete
    """What the plate rests on."""
    anchors: Anchors | None = None
    """Needed for uplift, for a moment that lifts the plate, and for shear."""
    gussets: Gussets | None = None
    stiffeners: Stiffeners | None = None
    lug: Lug | None = None
    method: Literal["troglia", "aisc"] = "troglia"
    """`aisc` takes the even pressure and the plastic plate of AISC Design Guide 1."""
    welds: Welds | None = None
    """All round what stands on the plate. Without them the welds are unverified."""
    milled: bool = False
    """The column's end is machined and bears on the plate: the welds take half the compression."""
    overhang: Length | None = None
    """The cantilever that stands for the plate under pressure. Default: from the geometry, by which
    the plate must also pass unless `justification` names `overhang`."""
    forces: Annotated[dict[str, BaseForces], per_combination(BaseForces)]
    """One set of factored forces, one for each combination by its name, or a frame's support.
    Default: those of `column`."""
    justification: Justification | None = None
    """The engineer's reason to apply the method outside its scope. It is printed."""
    count: Count | None = None
    """How many such bases the take-off counts. Default: 1."""

    @model_validator(mode="after")
    def _has_a_column(self) -> Self:
        if (self.section is None) == (self.chords is None):
            raise InputError("give either the column's 'section' or its 'chords'")
        if self.gussets:
            self.refuse(("stiffeners",), "is for a base with no 'gussets'")
        return self
