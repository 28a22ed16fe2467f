"""The keys of `check: bolted_joint`, and the place of each ply.

The first ply, and every second one after it, comes from the right and carries the forces.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from calcdoc.codes.en1993.joints.bolts import Bolts
from calcdoc.codes.en1993.joints.common import Joint, JointForces, no_axes
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.joining.bolt_layout import (
    Layer,
    Layout,
    in_mm,
    positions,
    refuse_misfits,
    sides_of,
    typed_values,
)
from calcdoc.codes.joining.bolt_pattern import BoltedPart, Pattern, Prying
from calcdoc.codes.joining.part_input import Role
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Coordinate, ForceMagnitude, Length, Moment
from calcdoc.inputs.model import keys_of
from calcdoc.steel.section import Section
from calcdoc.steel.shapes.base import NOISE

SHEARS = ("tension", "compression", "V", "M")


class BoltedForces(JointForces):
    """Forces on the first ply, at the centroid of the bolts. Tension and compression run along x,
    in the plane of the plies: they shear the bolts."""

    foreign: ClassVar[Mapping[str, str]] = no_axes(
        "write 'V' and 'M' in the plane of the plies; a moment end plate is not covered"
    )
    M: Moment | None = None
    """In the plane of the plies; positive anticlockwise."""
    bolt_tension: ForceMagnitude | None = None
    """Along the bolts, on all of them together."""


class Ply(BoltedPart):
    """Distances run from the centres of the outermost holes."""

    role: Role | None = None
    """A connecting `plate` (the default), a `gusset`, in which the force spreads at 30°, or the
    `member` itself, whose buckling is checked elsewhere."""


class BoltedJoint(Joint):
    bolts: Bolts
    """Size and grade, as in `M20 8.8`, or as keys."""
    pattern: Pattern
    plies: tuple[Ply, ...]
    """The joined parts in the order of the stack: two for single shear, three for double."""
    steel: SteelInput | None = None
    """Of the plies that name none. Default: the project's."""
    takes_materials = ("steel",)
    forces: Annotated[dict[str, BoltedForces], per_combination(BoltedForces)]
    """One set of factored forces, or one for each combination. They act on the first ply, at the
    centroid of the bolts. `tension` and `compression` run along x, and shear the bolts."""
    e: Coordinate | None = None
    """From the centroid of the bolts to the line of `V`, along x. Default: 0."""
    type: Literal["snug", "pretensioned", "slip_critical"] = "snug"
    """All are checked as bearing joints. The slip of the last is unverified."""
    hole: Length | None = None
    """Diameter of the holes, at most the normal one. Default: the normal one."""
    fillers: tuple[Length, ...] = ()
    """Thickness of each packing plate that the bolts cross."""
    exposed: bool | None = None
    """To weather or corrosion, which limits edges and pitches. Default: true."""
    prying: Prying | None = None
    """Prying force on one bolt, or its percentage of the bolt's tension. Bolts in tension are
    unverified without it or a `justification`."""
    plate_strength: ForceMagnitude | None = None
    """Design tension on one bolt, before prying, that the plies resist in bending, such as half
    the `F_T_Rd` of a `t_stub`. Bolts in tension are unverified without it or a `justification`."""

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if len(self.plies) < 2:
            raise InputError("a joint has at least two 'plies'", "", self.where("plies"))
        if self.e and self.e.value and not any(forces.V for forces in self.forces.values()):
            hint = "give the moment of any other force in 'M'"
            raise InputError("'e' places 'V', and there is none", hint, self.where("e"))
        if self.type != "snug" and self.bolts.grade not in ("8.8", "10.9"):
            raise InputError("only 8.8 and 10.9 bolts are preloaded", "", self.where("type"))
        size = self.bolts.size
        if self.hole and not size.diameter < self.hole.value <= size.hole + NOISE:
            cause = f"'hole' must be over {in_mm(size.diameter)} and at most {in_mm(size.hole)}"
            raise InputError(cause, "larger holes and slots are not covered", self.where("hole"))
        return self

    def keys_with(self, own: Section, other: Section | None) -> Mapping[str, object]:
        """Only a lone ply with a section is surely the bar."""
        bars = [ply for ply in self.plies if ply.section]
        if len(bars) != 1 or not (keys := bars[0].keys_as(own)):
            return {}
        return {"plies": [keys if ply.section else keys_of(ply) for ply in self.plies]}


def lay_out(joint: BoltedJoint) -> Layout:
    """Places the plies, and refuses what cannot be made."""
    bolts, planes = positions(joint.pattern), len(joint.plies) - 1
    height = Layout(bolts, ()).extent(1)
    hole = joint.hole.value if joint.hole else joint.bolts.size.hole
    layers = []
    for index, ply in enumerate(joint.plies):
        sign, share = -1 if index % 2 else 1, (1 if index in (0, planes) else 2) / planes
        sides = tuple(sides_of(ply, sign, height, hole))
        layers.append(Layer(ply, index + 1, sign, share, "standard", (hole, hole), sides))
    if planes == 2 and typed_values(joint.plies[0]) == typed_values(joint.plies[2]):
        layers[0] = replace(layers[0], is_paired=True)
    layout = Layout(bolts, tuple(layers))
    for layer in layers:
        refuse_misfits(joint.pattern, layout, layer)
    return layout
