"""The keys of `check: base_plate`."""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.en1993.joints.bolts import Grade, Size
from calcdoc.codes.en1993.joints.common import Joint, JointForces, OwnKeys, no_axes
from calcdoc.codes.en1993.joints.welded.inputs import Throat
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.joining.base_layout import Plate
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.section_input import GivenSection, SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Factor, Force, ForceMagnitude, Length, Moment, Strength
from calcdoc.inputs.model import Model
from calcdoc.steel.section import Section

_MOST_ANCHORS = 40


class BaseForces(JointForces):
    is_of_support = True
    foreign: ClassVar[Mapping[str, str]] = no_axes(
        "write 'V' and 'M' in the plane of the web, and 'V_lateral' across it"
    )
    V: Force | None = None
    """Horizontal, along the plate's length."""
    M: Moment | None = None
    """Bends the column along the plate's length. The sign is ignored."""
    V_lateral: Force | None = None
    """Horizontal, across the plate."""


class Concrete(OwnKeys):
    foreign: ClassVar[Mapping[str, str]] = {"f_c": "write 'f_ck', the characteristic strength"}
    f_ck: Strength
    """Characteristic strength: 25 MPa for HA-25."""
    gamma_c: Factor | None = None
    """Its partial factor. Default: 1.5."""
    length: Length | None = None
    """Of the footing or pedestal, centred under the plate."""
    b: Length | None = None
    """Its width."""
    depth: Length | None = None
    """Its depth. Without all three sizes or `k_j`, it confines nothing."""
    k_j: Factor | None = None
    """Instead of the sizes, the concentration factor, from 1 to 3."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.length) != bool(self.b) or (self.depth and not self.b):
            raise InputError("give both the concrete's 'length' and 'b', or none of its sizes")
        if self.length:
            self.refuse(("k_j",), "follows from the concrete's sizes")
        if self.k_j and not 1 <= self.k_j.value <= 3:
            raise InputError("'k_j' is from 1 to 3", "", self.where("k_j"))
        if self.gamma_c and self.gamma_c.value < 1:
            raise InputError("'gamma_c' cannot be less than 1", "", self.where("gamma_c"))
        return self


class Anchors(Model):
    size: Size
    """Of the thread, from `M12` to `M36`."""
    grade: Grade | None = None
    """As a bolt's, such as 5.6 or 8.8."""
    steel: SteelInput | None = None
    """Instead of `grade`, the steel of a bar with a cut thread."""
    count: Count
    """In all."""
    edge: Length | None = None
    """From each end of the plate to its row of anchors. Default: one row, on the plate's axis."""
    spacing: Length | None = None
    """Between the anchors of a row, which is centred across the plate."""
    type: Literal["straight", "hooked", "headed"]
    """How each ends in the concrete. A `hooked` one needs its `hook`."""
    embedment: Length
    """Straight length in the concrete."""
    hook: Length | None = None
    """Length of the hook past its bend."""
    concrete_tension: ForceMagnitude | None = None
    """Design resistance of the concrete for the anchors in tension together, by EN 1992-4. If
    some combination pulls one row alone, give that of one row."""
    concrete_shear: ForceMagnitude | None = None
    """The same for the whole group in shear."""
    justification: Justification | None = None
    """Stands in for either of those two, by its name."""

    @model_validator(mode="after")
    def _can_be_placed(self) -> Self:
        if bool(self.grade) == bool(self.steel):
            raise InputError("give either the anchors' 'grade' or their 'steel'")
        if whole(self.count) > _MOST_ANCHORS or whole(self.count) % self.rows:
            cause = f"'count' is at most {_MOST_ANCHORS}, and even if there are two rows"
            raise InputError(cause, "", self.count.where)
        if self.per_row > 1 and not self.spacing:
            raise InputError("'spacing' is missing", f"a row has {self.per_row} anchors")
        if (self.type == "hooked") != bool(self.hook):
            raise InputError("'hook' and 'type: hooked' go together")
        return self

    @property
    def rows(self) -> int:
        return 2 if self.edge else 1

    @property
    def per_row(self) -> int:
        return whole(self.count) // self.rows


class BasePlate(Joint):
    section: SectionInput
    """Of the column: a symmetric I or a tube. Its depth runs along the plate's length."""
    plate: Plate
    """Centred under the column."""
    steel: SteelInput
    """Of the plate and the column."""
    concrete: Concrete
    """What the plate rests on."""
    anchors: Anchors | None = None
    """Needed for uplift, for a moment and for shear."""
    welds: Throat | None = None
    """All round the column. Without them the welds are unverified."""
    milled: bool = False
    """The column's end bears on the plate, so that the welds take no axial compression."""
    forces: Annotated[dict[str, BaseForces], per_combination(BaseForces)]
    """One set of factored forces, one for each combination by its name, or a frame's support."""
    count: Count | None = None
    """How many such bases the take-off counts. Default: 1."""

    def keys_with(self, own: Section, other: Section | None) -> Mapping[str, object]:
        return {} if self.section.section.shape == own.shape else {"section": GivenSection(own)}
