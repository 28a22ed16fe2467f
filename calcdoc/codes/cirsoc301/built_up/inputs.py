"""The keys of `check: built_up`."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.forces.axial_forces import AxialForces, Loaded
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.loading import Loading
from calcdoc.codes.justification import Justification
from calcdoc.codes.members.buckling_input import Connectors, EffectiveLength
from calcdoc.codes.pieces.link_input import Battens, Lacing
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Force, Length, Moment, quantity
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import AREA
from calcdoc.sheet import Working
from calcdoc.steel.shapes import Angle

_LINKS = ("stitches", "packings", "perforated_plates", "lacing", "battens")


class Forces(AxialForces):
    """Factored first-order forces on the whole member, each the greatest along it."""

    is_of_member = True

    M_x: Moment | None = None
    """With two chords, about the material axis."""
    M_y: Moment | None = None
    """About the free axis."""
    V_y: Force | None = None
    """The shear that goes with M_x."""
    V_x: Force | None = None
    """The shear that goes with M_y."""
    T: Moment | None = None
    """Torque. A trace of it is left out, and any more is unverified."""


class Stitches(Connectors):
    staggered: bool = False
    """Whether the bolts or welds alternate between lines."""


class PerforatedPlates(Stitches):
    """Two continuous side plates with access holes. Their own area is not counted."""

    t: Length
    """Thickness of each plate."""
    gauge: Length
    """Between the lines of bolts or welds."""
    hole_length: Length
    """Along the member."""
    hole_width: Length
    """Across it."""
    hole_radius: Length
    """Of the corners of a hole."""
    hole_spacing: Length
    """Between the centres of the holes."""


class BuiltUp(Model, Loaded):
    section: SectionInput
    """Of one chord. Two chords stand side by side along x: x is the material axis, y the free."""
    steel: SteelInput
    """A grade, whose strength follows the thickness, or its strengths."""
    length: Length
    """Of the whole member, and the default of every unbraced length."""
    h: Length
    """Between the chords' centroids, along x: the lever arm of `M_y`."""
    chords: Count | None = None
    """2, or 4 at the corners. Default: 2."""
    h_x: Length | None = None
    """With four chords, between their centroids along y: the lever arm of `M_x`. Default: `h`."""
    star: bool = False
    """Two equal-leg angles set heel to heel on `packings`, with x through both centroids."""
    forces: Annotated[dict[str, Forces], per_combination(Forces)]
    """One set of factored forces, or one for each combination by its name."""
    stitches: Stitches | None = None
    """Group I: the chords are in contact."""
    packings: Connectors | None = None
    """Group II: the chords are joined through packing plates."""
    perforated_plates: PerforatedPlates | None = None
    """Group III: two continuous side plates with access holes."""
    lacing: Lacing | None = None
    """Group IV: diagonals, with or without posts."""
    battens: Battens | None = None
    """Group V: plates across the chords."""
    L_x: Distance | None = None
    """Unbraced length for buckling about x. Default: `length`."""
    L_y: Distance | None = None
    """The same about y."""
    L_z: Distance | None = None
    """The same for twist."""
    k_x: EffectiveLength | None = None
    """As in `member`, but for the forms that depend on the load. Default: 1."""
    k_y: EffectiveLength | None = None
    """The same about y."""
    A_e: (
        Annotated[Working | Literal["gross"], quantity(AREA, "positive", words=("gross",))] | None
    ) = None
    """Effective net area of all the chords. Without it, rupture is unverified."""
    loading: Loading | None = None
    """`dynamic` or `reversing` actions, other than wind, lower the slenderness limits.
    Default: `static`."""
    justification: Justification | None = None
    """The engineer's reason to apply the rules outside their scope. It is printed."""
    count: Count | None = None
    """How many such members the take-off counts. Default: 1."""

    @model_validator(mode="after")
    def _one_kind_of_link(self) -> Self:
        if sum(getattr(self, key) is not None for key in _LINKS) != 1:
            raise InputError(f"a built-up member has exactly one of {', '.join(_LINKS)}")
        if self.bars not in (2, 4) or (self.bars == 4 and not (self.lacing or self.battens)):
            where = self.chords.where if self.chords else None
            raise InputError("there are 2 chords, or 4 with lacing or battens", "", where)
        if self.h_x and self.bars == 2:
            raise InputError("'h_x' is for four chords", "", self.h_x.where)
        if self.lacing and self.lacing.L_1 and (self.bars == 2 or not self.is_second_order):
            cause = "'L_1' is for four chords, by the appendix's method"
            raise InputError(cause, "", self.lacing.L_1.where)
        return self

    @model_validator(mode="after")
    def _chords_suit_the_links(self) -> Self:
        shape = self.section.section.shape
        if self.star and not (isinstance(shape, Angle) and shape.d == shape.b and self.packings):
            raise InputError("a star is two equal-leg angles on 'packings'")
        is_covered = self.star or (self.is_angle_pair and self.is_second_order)
        if self.bars == 2 and not (shape.symmetric_about_x or is_covered):
            raise InputError(
                "two chords must be symmetric about x, or be angles laced, battened or in a star",
                "check two angles back to back as a 'member' with a double_angle section",
            )
        return self

    @property
    def whole_length(self) -> float:
        """Of the piece that its links run along, of which a frame's bar may be a part."""
        return self.length.value

    @property
    def is_angle_pair(self) -> bool:
        return self.bars == 2 and isinstance(self.section.section.shape, Angle)

    @property
    def usual_planes(self) -> int:
        """How many parallel planes of lacing or battens there are, unless they are given."""
        return 1 if self.is_angle_pair else 2

    @property
    def is_closed(self) -> bool:
        """Whether the links make a box of the chords, as they never do of two angles."""
        link = self.lacing or self.battens
        planes = whole(link.planes, self.usual_planes) if link else 1
        return bool(self.perforated_plates) or (planes > 1 and not self.is_angle_pair)

    @property
    def bars(self) -> int:
        return whole(self.chords, 2)

    @property
    def free_axes(self) -> str:
        return "y" if self.bars == 2 else "xy"

    @property
    def is_second_order(self) -> bool:
        """Whether the chords are checked on the bowed member, and not by the column curve."""
        return bool(self.battens or (self.lacing and self.lacing.method == "appendix"))

    @property
    def is_amplified(self) -> bool:
        """Whether its forces are those of a frame that analysed it in second order."""
        origins = (forces.origin for forces in self.forces.values())
        return all(each.route == "structure" and each.is_amplified for each in origins)

    @property
    def takes_bending(self) -> bool:
        """A star does not, nor does lacing by chapter E."""
        return self.is_second_order or not (self.lacing or self.star)
