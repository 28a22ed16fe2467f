"""The keys of `check: welded_joint`: a `part` welded to a `base` in one of four ways."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput
from calcdoc.codes.forces.axial_forces import AxialForces, Loaded
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.loading import Loading
from calcdoc.codes.joining.weld_input import Faces, LapSides, WeldedPart, with_one_angle
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Angle, Coordinate, Count, Force, Length, Moment
from calcdoc.inputs.model import Model

_TAKEN = {
    "lap": ("tension", "compression"),
    "plug": ("tension", "compression"),
    "groove": ("tension", "compression", "V_y", "M_x"),
    "group": ("tension", "compression", "V_x", "V_y", "M_x", "M_y", "M_z"),
}


class WeldedForces(AxialForces):
    """A `group` or a `groove` lies in the x-y plane, and tension and compression cross it.

    In a `lap` or a `plug` joint they run along the part.
    """

    V_x: Force | None = None
    """Positive to the right."""
    V_y: Force | None = None
    """Positive upwards. A `groove` runs along y."""
    M_x: Moment | None = None
    """Out of the plane; positive pulls on the top."""
    M_y: Moment | None = None
    """Out of the plane; positive pulls on the left."""
    M_z: Moment | None = None
    """In the plane; positive anticlockwise."""


class Lap(LapSides):
    """Fillets that join the end of a flat bar, an angle or a channel to the face of the base."""

    leg: Length
    """Of the fillets."""


class Group(Faces):
    """Fillets of one leg, taken as lines."""

    leg: Length
    """Of the fillets."""
    joint: Literal["lap", "tee"]
    """Whether the part lies on the base or stands on it."""
    lines: tuple[tuple[Coordinate, Coordinate, Coordinate, Coordinate], ...] = ()
    """[x1, y1, x2, y2] of each weld. Default for a tee: all round the part's section, or along y
    over a plate's width `b`."""
    at: tuple[Coordinate, Coordinate] | None = None
    """[x, y] where `V_x` and `V_y` act. Default: the centroid of the welds."""
    angle: Angle | None = None
    """Between the parts of a skewed tee. Default: 90°."""
    segment: Length | None = None
    """Length of each piece of an intermittent weld."""
    pitch: Length | None = None
    """From centre to centre of those pieces."""
    flange_to_web: bool = False
    """The welds of a built-up section, which have no least leg."""
    end_loaded: bool = True
    """Whether a lap is at the end of its part, so that fillets over 100 legs long that run along
    a shear are reduced. Those of a built-up section, and intermittent ones, never are."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.segment) != bool(self.pitch):
            raise InputError("an intermittent weld has both 'segment' and 'pitch'")
        if self.segment and self.pitch and self.segment.value >= self.pitch.value:
            raise InputError("'segment' must be less than 'pitch'", "", self.where("segment"))
        if self.angle and (self.joint != "tee" or not 0 < self.angle.value < math.pi):
            raise InputError("'angle' is of a tee, between 0° and 180°", "", self.where("angle"))
        if self.joint == "lap" and not self.lines:
            raise InputError("'lines' is missing", "give [x1, y1, x2, y2] of each weld")
        return self


class Groove(Faces):
    """A weld along y, over the part's width `b`."""

    type: Literal["complete", "partial", "flare_bevel", "flare_v"]
    """Complete or partial penetration, or the flare between a round edge and a plate
    (`flare_bevel`) or between two round edges (`flare_v`)."""
    length: Length | None = None
    """Default: the part's width."""
    depth: Length | None = None
    """Of a partial groove, on each face."""
    angle: Angle | None = None
    """Of a partial V or bevel."""
    preparation: Literal["V", "bevel", "U", "J"] | None = None
    """Of a partial groove; a U or a J has no `angle`. Default: `V`."""
    radius: Length | None = None
    """Of the bar or bend that makes a flare."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.type != "partial" and (self.depth or self.angle or self.preparation):
            raise InputError("only a partial groove has 'depth', 'angle' or 'preparation'")
        is_curved = self.preparation in ("U", "J")
        if self.type == "partial" and (not self.depth or bool(self.angle) == is_curved):
            raise InputError("a partial groove has a 'depth' and, unless a U or a J, an 'angle'")
        if self.angle and not 0 < self.angle.value < math.pi:
            raise InputError("'angle' must be between 0° and 180°", "", self.where("angle"))
        if bool(self.radius) != self.type.startswith("flare"):
            raise InputError("a flare groove, and no other, has a 'radius'")
        return self


class Plug(Model):
    """Filled holes or slots in a plate that lies on the base, centred on its width."""

    diameter: Length
    """Of a hole, or the width of a slot."""
    length: Length | None = None
    """Of a slot, along the force."""
    depth: Length | None = None
    """Of the weld metal. Default: the part's thickness."""
    n_x: Count | None = None
    """How many in each line along the force. Default: 1."""
    s_x: Length | None = None
    """Their pitch."""
    n_y: Count | None = None
    """How many such lines. Default: 1."""
    s_y: Length | None = None
    """Their gauge."""


class WeldedJoint(Model, Loaded):
    electrode: ElectrodeInput
    """`E70`, `E7018`, or the tensile strength of the weld metal."""
    part: WeldedPart
    """What carries the forces."""
    base: WeldedPart
    """What it is welded to."""
    steel: SteelInput | None = None
    """Of the parts that name none. Default: the project's."""
    takes_materials = ("steel",)
    lap: Lap | None = None
    group: Group | None = None
    groove: Groove | None = None
    plug: Plug | None = None
    forces: Annotated[dict[str, WeldedForces], per_combination(WeldedForces)]
    """One set of factored forces, or one for each combination. `tension` and `compression` run
    along the part in a `lap` or a `plug`, and cross the x-y plane of a `group` or a `groove`."""
    process: Literal["stick", "gas_shielded", "self_shielded", "submerged"] | None = None
    """A flare groove needs it. In 2018 a submerged-arc fillet has a deeper throat."""
    milled: bool | Literal["column"] = False
    """The part's end is machined and bears on the base: the welds take half the compression or,
    under a vertical `column`, only 2.5 % of it sideways."""
    loading: Loading | None = None
    """Default: `static`, under which the welds of an angle need not be balanced."""
    weathering: bool = False
    """Unpainted weathering steel."""
    truss_bar: bool = False
    """The joint of a truss bar, lacing or a rod, which needs no least strength."""
    justification: Justification | None = None
    """The engineer's reason for a state that the code gives no rule for, such as a tube's wall,
    or in 2018 for a fillet under the table's least where no leg suits both parts."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if sum(getattr(self, kind) is not None for kind in _TAKEN) != 1:
            raise InputError("give one of 'lap', 'group', 'groove' and 'plug'")
        for forces in self.forces.values():
            for force in _TAKEN["group"]:
                if forces.has(force) and force not in _TAKEN[self.kind]:
                    hint = f"it takes {', '.join(_TAKEN[self.kind])}; a 'group' takes any"
                    cause = f"a '{self.kind}' cannot take '{force}'"
                    raise InputError(cause, hint, forces.where(force))
        self.part.refuse(("tube",), "is for the 'base'")
        if self.base.section:
            hint = "give the thickness 't' of the element that is welded to"
            raise InputError("the 'base' is a plate", hint, self.base.where("section"))
        if not (self.part.b or self.part.section or (self.group and self.group.lines)):
            raise InputError("the part's width 'b' is missing", "", self.part.where())
        if self.part.section and (self.groove or self.plug):
            hint = "give 't' and 'b' of the element; a whole section is a 'splice'"
            raise InputError(f"a '{self.kind}' joins plates", hint, self.part.where("section"))
        if self.milled and not self.is_on_edge:
            raise InputError("only a tee or a groove can be 'milled'", "", self.where("milled"))
        return self.model_copy(update=with_one_angle(self.part, self.lap))

    @property
    def is_on_edge(self) -> bool:
        """Whether the part meets the base with its end, and does not lie on it."""
        return bool(self.groove or (self.group and self.group.joint == "tee"))

    @property
    def kind(self) -> str:
        return next(kind for kind in _TAKEN if getattr(self, kind) is not None)
