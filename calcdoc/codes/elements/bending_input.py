"""The keys of `check: member` for beams: their webs, flanges, loads and service limits."""

from typing import Literal

from calcdoc.codes.elements.service_input import Deflection, Drift
from calcdoc.codes.elements.steel_input import SteelInput
from calcdoc.inputs.fields import Count, Distance, ForceMagnitude, Length
from calcdoc.inputs.model import Model


class Stiffeners(Model):
    """Intermediate transverse stiffeners of flat plate."""

    spacing: Length
    """Clear distance between stiffeners."""
    b: Length | None = None
    """Width of each plate. Without `b` and `t` the stiffeners themselves are unverified."""
    t: Length | None = None
    """Thickness of each plate."""
    sides: Literal["both", "one"] | None = None
    """Of the web. Default: `one`."""
    steel: SteelInput | None = None
    """Default: that of the web."""
    tension_field: bool = False
    """Count on the tension field, where the code allows it."""
    panel: Literal["end", "interior"] | None = None
    """The panel that carries `V_y`. An end panel has no tension field. Default: `end`."""


class BearingStiffener(Model):
    """A pair of full-depth plates, one each side of the web."""

    b: Length
    """Width of each plate."""
    t: Length
    """Thickness of each plate."""
    clip: Distance | None = None
    """Width cut from the inner corner, which does not bear. Default: the fillet's."""
    steel: SteelInput | None = None
    """Default: that of the web."""


class ConcentratedLoad(Model):
    """A factored load or reaction on a flange, in the plane of the web."""

    force: ForceMagnitude
    """The greatest of all combinations."""
    bearing: Distance
    """Length along the member over which it bears."""
    from_end: Distance | None = None
    """From the force to the nearer end of the member. Default: at the end."""
    action: Literal["compression", "tension", "opposed"] = "compression"
    """It pushes or pulls on one flange, or is one of two that squeeze the web between them."""
    support: bool = False
    """It is a reaction, and the section is held against twist there."""
    flange: Literal["braced", "held", "free"] | None = None
    """`braced`: both flanges are held sideways at the force. `held`: the loaded flange cannot
    turn. Default: `free`, or `braced` at a support."""
    width: Length | None = None
    """Across the flange, of a tensile force. Default: the whole flange."""
    stiffener: BearingStiffener | None = None


class FlangeHoles(Model):
    """Bolt holes across one flange, at the section of greatest moment. Both flanges have them."""

    count: Count
    diameter: Length
    """Nominal diameter of the hole. The code's allowance for damage is added."""


class BendingInputs(Model):
    cantilever: bool = False
    """The member is a cantilever. Its tip is unbraced, unless the compressed flange has an `L_b`
    shorter than the member."""
    web_steel: SteelInput | None = None
    """Of a hybrid welded I, whose `steel` is that of the flanges."""
    stiffeners: Stiffeners | None = None
    concentrated_loads: dict[str, ConcentratedLoad] | None = None
    """Loads and reactions on the flanges, each by its name."""
    flange_holes: FlangeHoles | None = None
    deflection: Deflection | None = None
    drift: Drift | None = None
