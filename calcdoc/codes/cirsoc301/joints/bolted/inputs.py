"""The keys of `check: bolted_joint`.

The joint lies in the x-y plane. The first ply, and every second one after it, comes from the
right and carries the forces; the others come from the left and resist them.
"""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.forces.axial_forces import AxialForces, Loaded
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.loading import Loading
from calcdoc.codes.joining.bolt_pattern import BoltedPart, Pattern, Prying
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.bolt_input import Bolts
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs import fields
from calcdoc.inputs.fields import Coordinate, Distance, Force, ForceMagnitude, Length, Moment
from calcdoc.inputs.model import Model

HoleKind: TypeAlias = Literal["standard", "oversize", "short_slot", "long_slot"]
# The forces that shear the bolts, and those that pull on them.
SHEARS = ("tension", "compression", "V_y", "M_z")
PULLS = ("bolt_tension", "M_x")


class BoltedForces(AxialForces):
    """Forces on the first ply, at the centroid of the bolts.

    Tension and compression run along x, in the plane of the plies: they shear the bolts.
    """

    V_y: Force | None = None
    """Across the plies in their plane; positive upwards."""
    M_z: Moment | None = None
    """In the plane of the plies; positive anticlockwise."""
    bolt_tension: ForceMagnitude | None = None
    """Along the bolts, on all of them together."""
    M_x: Moment | None = None
    """Out of the plane; positive pulls on the top bolts."""


class Ply(BoltedPart):
    """Distances run from the centres of the outermost holes."""

    hole_type: HoleKind | None = None
    """Default: `standard`."""
    slots: Literal["x", "y"] | None = None
    """The direction of slotted holes."""

    @model_validator(mode="after")
    def _slots_have_a_direction(self) -> Self:
        if bool(self.slots) != (self.hole_type in ("short_slot", "long_slot")):
            raise InputError("a slotted 'hole_type' goes with 'slots: x' or 'slots: y'")
        return self


class Web(Ply):
    """The web of an I, whose edges are its flanges: it does not bend apart from them."""


class TStub(Model):
    """The flange, leg or plate that the bolts pull on, as a cantilever from its root."""

    b: Length
    """From a bolt to the face of a tee's stem, or to the middle of an angle's other leg."""
    a: Length
    """From that bolt to the edge on which the flange pries."""
    p: Length
    """Length of flange for each bolt, along the root."""
    ply: fields.Count | None = None
    """The number of the outer ply that bends, if the other is rigid. Default: the weaker one."""


class Bolting(Model):
    """The bolts and how they are set."""

    bolts: Bolts
    """Size and grade, as in `M20 8.8` or `3/4 in A325`, or as keys."""
    pattern: Pattern
    type: Literal["snug", "pretensioned", "slip_critical"] | None = None
    """Default: `snug`. The first two are bearing joints."""
    surface: Literal["A", "B", "C", "galvanized"] | None = None
    """Class of the faying surfaces: C is roughened galvanizing. Default: A."""
    mu: fields.Factor | None = None
    """Instead of `surface`, a slip coefficient from tests."""
    hole: Length | None = None
    """Diameter of the standard hole, for a size that the table does not list."""
    edge_finish: Literal["sheared", "rolled"] | None = None
    """`rolled` stands for flame-cut too. Default: `sheared`."""
    edge_rule: Literal["table", "bearing", "low_stress", "beam_end"] = "table"
    """The table's notes that allow less edge: if bearing is met; 3 mm less where the stress is
    under 25 %; 32 mm at the ends of beam cleats and end plates."""
    hole_deformation: Literal["limited", "accepted"] | None = None
    """Whether holes may stretch under service loads. Default: `limited`."""
    weathering: bool = False
    """Unpainted weathering steel."""
    fillers: tuple[Length, ...] = ()
    """Thickness of each filler plate that the bolts cross, if not developed by further bolts."""
    justification: Justification | None = None
    """The engineer's reason for a state that the code gives no rule for: prying, the plies'
    bending under bolt tension, thick fillers."""

    @model_validator(mode="after")
    def _slip_data_is_used(self) -> Self:
        if self.type != "slip_critical" and (self.surface or self.mu):
            raise InputError("'surface' and 'mu' belong to 'type: slip_critical'")
        if self.mu and (self.surface or self.mu.value > 1):
            raise InputError("'mu' is at most 1, and replaces 'surface'", "", self.where("mu"))
        return self


class BoltedJoint(Bolting, Loaded):
    plies: tuple[Ply, ...]
    """The joined parts in the order of the stack: two for single shear, three for double."""
    steel: SteelInput | None = None
    """Of the plies that name none. Default: the project's."""
    takes_materials = ("steel",)
    forces: Annotated[dict[str, BoltedForces], per_combination(BoltedForces)]
    """One set of factored forces, or one for each combination. They act on the first ply, at the
    centroid of the bolts. `tension` and `compression` run along x, and shear the bolts."""
    service_forces: Annotated[dict[str, BoltedForces], per_combination(BoltedForces)] | None = None
    """With them, slip is checked in service; without, under the factored forces."""
    e: Coordinate | None = None
    """From the centroid of the bolts to the line of `V_y`, along x. Default: 0."""
    pivot: Distance | None = None
    """Under `M_x`, how far beyond the last row of bolts the plate turns. Default: it turns about
    the centroid of the bolts."""
    t_stub: TStub | None = None
    """The geometry from which `prying` and `plate_strength` are calculated."""
    prying: Prying | None = None
    """Prying force on one bolt, or its percentage of the bolt's tension. Bolts in tension are
    unverified without it, a `t_stub` or a `justification`."""
    plate_strength: ForceMagnitude | None = None
    """Design tension on one bolt, before prying, that the plies resist in bending. Bolts in
    tension are unverified without it, a `t_stub` or a `justification`."""
    loading: Loading | None = None
    """`dynamic` is vibration, impact or fatigue; `reversing`, fatigue that changes sign.
    Default: `static`."""
    truss_bar: bool = False
    """The joint of a truss bar, lacing or a rod, which needs no least strength."""

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if len(self.plies) < 2:
            raise InputError("a joint has at least two 'plies'", "", self.where("plies"))
        if self.t_stub and whole(self.t_stub.ply) not in (1, len(self.plies)):
            raise InputError("'ply' is the first or the last", "", self.t_stub.where("ply"))
        if self.is_eccentric and not any(forces.V_y for forces in self.forces.values()):
            hint = "give the moment of any other force in 'M_z' or 'M_x'"
            raise InputError("'e' places 'V_y', and there is none", hint, self.where("e"))
        if self.service_forces and self.type != "slip_critical":
            cause = "'service_forces' belong to 'type: slip_critical'"
            raise InputError(cause, "", self.where("service_forces"))
        service = (self.service_forces or {}).values()
        if service and self.carries(*SHEARS) and not any(f.has(k) for f in service for k in SHEARS):
            cause = "'forces' shear the bolts, and 'service_forces' do not"
            raise InputError(cause, "slip needs the service shear", self.where("service_forces"))
        return self

    @property
    def is_eccentric(self) -> bool:
        return bool(self.e and self.e.value)
