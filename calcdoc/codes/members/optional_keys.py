"""The keys of a member that only some codes read, in groups for those codes to compose.

Each key says what becomes of it under a code that has no rule for it.
"""

from typing import Annotated, Literal, NamedTuple

from calcdoc.codes.members.bending_input import (
    ConcentratedLoad,
    CoverPlates,
    FlangeHoles,
    LoadAbove,
    PlasticHinge,
    Stiffeners,
)
from calcdoc.codes.members.buckling_input import Connectors, OneLeg
from calcdoc.codes.members.cold_formed_input import Bearing, Cleat, Sheeting
from calcdoc.codes.members.fatigue_input import MemberFatigue
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.inputs.fields import Distance, ForceMagnitude, Length, Strength
from calcdoc.inputs.model import Model


class SafeUnread(NamedTuple):
    """Leaving the key unread errs on the safe side. The memoria prints `note`, if there is one."""

    note: str


class UnsafeUnread(NamedTuple):
    """Leaving the key unread leaves `name` unverified. A key that says nothing is of this kind."""

    name: str
    reason: str = ""


HINGED = UnsafeUnread("Rótula plástica")
TAPERED = UnsafeUnread("Sección variable")


class LoadHeightKeys(Model):
    load_above: LoadAbove | None = None


class HybridKeys(Model):
    web_steel: Annotated[
        SteelInput | None,
        UnsafeUnread("Viga híbrida", "La norma no trata secciones con dos aceros."),
    ] = None
    """Of a hybrid welded I, whose `steel` is that of the flanges."""


class WebAndFlangeKeys(Model):
    stiffeners: Stiffeners | None = None
    concentrated_loads: dict[str, ConcentratedLoad] | None = None
    """Loads and reactions on the flanges, each by its name."""
    flange_holes: FlangeHoles | None = None


class AlongTheSpanKeys(Model):
    cover_plates: Annotated[CoverPlates | None, SafeUnread("No se cuenta con las platabandas.")] = (
        None
    )
    plastic_hinge: Annotated[PlasticHinge | None, HINGED] = None
    tapers_to: Annotated[Length | None, TAPERED] = None
    """Least depth of a tapered I, whose `section` is the deepest one."""


class WarpingKeys(Model):
    # A code with no rule on warping leaves the torque itself unverified.
    warping: Annotated[Literal["free", "cantilever", "simple"] | None, SafeUnread("")] = None
    """Of an I or a channel under torque. `free`: constant torque and ends free to warp.
    `cantilever`: one end fixed. `simple`: both ends held against twist and free to warp.
    Without it, warping is unverified."""


class AngleAxesKeys(Model):
    angle_axes: Literal["geometric", "principal"] | None = None
    """Of a single angle. `principal`: `M_x` and `M_y` act about its strong and weak principal
    axes. Default: `geometric`, parallel to the legs."""


class BendingReliefKeys(Model):
    braced_at_peak: Annotated[
        bool, SafeUnread("No se cuenta con el arriostramiento en el punto de momento máximo.")
    ] = False
    """A single angle is held sideways at its greatest moment, and nowhere else on the span."""
    separate_planes: Annotated[
        bool,
        SafeUnread(
            "No se aplica [[`separate_planes`|la verificación por planos separados]], que es de "
            "otra norma."
        ),
    ] = False
    """Check a compact rolled beam-column in and out of its plane apart (CIRSOC 301-2018, H.1.3)."""


class FatigueKeys(Model):
    fatigue: Annotated[
        MemberFatigue | None,
        UnsafeUnread(
            "Fatiga",
            "[[No se dispone de reglas de fatiga de esta norma|La fatiga no se calcula con esta "
            "norma]].",
        ),
    ] = None
    """A detail, its cycles, and its service stresses or forces."""


class AngleStrutKeys(Model):
    one_leg: OneLeg | None = None
    """For a single angle of a truss, joined by one leg. Default: loaded through its centroid."""
    connectors: Connectors | None = None
    """The packings or stitches between the two halves of a double angle."""


class StabilityKeys(Model):
    stability: Literal["effective_length", "direct", "first_order"] | None = None
    """The method of CIRSOC 301-2018 that the forces come from. Default: `effective_length`."""


class ColdFormedKeys(Model):
    sheeting: Sheeting | None = None
    """Of a cold-formed purlin or girt: `screwed`, `loose`, or its data. Default: none."""
    bearing: Bearing | None = None
    """Of a cold-formed member on each support, for web crippling."""
    cleat: Cleat | None = None
    """Instead of `bearing`."""
    load_bearing: Length | None = None
    """The length over which each point load of a cold-formed `beam` bears. Default: 19 mm."""
    eccentricity: Distance | None = None
    """From the shear centre of a cold-formed C to its load. Default: to the flange's middle."""
    continuous_seam: bool = False
    """The two halves of a cold-formed box are welded along their whole length."""
    k_phi: ForceMagnitude | None = None
    """The stiffness against turning that sheeting gives a cold-formed flange, as a moment for each
    radian and unit of length. Default: 0."""
    L_m: Length | None = None
    """Between fixings that keep a cold-formed flange from distorting. Default: there are none."""
    E: Strength | None = None
    """Elastic modulus of a cold-formed member, up to 29500 ksi. Default: 200000 MPa."""


# In the order in which a memoria speaks of them.
GROUPS: tuple[type[Model], ...] = (
    LoadHeightKeys,
    HybridKeys,
    WebAndFlangeKeys,
    AlongTheSpanKeys,
    WarpingKeys,
    AngleAxesKeys,
    BendingReliefKeys,
    FatigueKeys,
    AngleStrutKeys,
    StabilityKeys,
    ColdFormedKeys,
)
