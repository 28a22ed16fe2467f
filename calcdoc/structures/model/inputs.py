"""The keys of `frame` and `beam`."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, create_model, model_validator

from calcdoc.codes.combining.load_cases import CaseInput, LoadFactors
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.unread_keys import with_unread_keys
from calcdoc.codes.pieces.bar_ends import BarEnds
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, where_of
from calcdoc.inputs.fields import (
    Angle,
    Area,
    Coordinate,
    Count,
    Distance,
    Length,
    Text,
    read_keys,
    read_quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Working
from calcdoc.structures.model.joint_sets import JointSet
from calcdoc.structures.model.load_inputs import BeamLoads, FrameLoads, listed
from calcdoc.structures.model.purlin_inputs import BeamOfPurlins, SetsOfFlyBraces
from calcdoc.structures.model.sag_rods import SagRods
from calcdoc.structures.model.supports import GivenSupport

FROM_THE_MODEL = ("length", "forces")
SERVICE_KEYS = ("deflection", "drift")
_MOST_SAG_RODS = 3


def _read_spans(data: object, reading: Reading, key: str) -> tuple[Working, ...]:
    if not 1 <= len(listed(data)) <= 25:
        raise InputError("a beam has from 1 to 25 spans")
    spans = []
    for value in listed(data):
        with located(where_of(value)):
            spans.append(read_quantity(value, reading, key, LENGTH, "positive"))
    return tuple(spans)


class Releases(Model):
    start: list[Literal["M_x", "M_y", "T"]] = []  # noqa: RUF012
    """About the section's axes, and about the member."""
    end: list[Literal["M_x", "M_y", "T"]] = []  # noqa: RUF012
    """The same at its end."""


class Placement(Model):
    """Where a member is, and how it is joined."""

    from_: Text | None = Field(None, alias="from")
    """The node at its start."""
    to: Text | None = None
    """The node at its end."""
    hinges: Literal["start", "end", "both", "none"] = "none"
    """The ends that take no moment. Default: `none`."""
    tension_only: bool = False
    """A pin-ended tie that goes slack instead of taking compression."""
    flip: bool = False
    """Its top flange faces down or, on a column, inwards."""
    roll: Angle | None = None
    """In space, turns the section about the member, clockwise as seen from its start. Default:
    the web is in a vertical plane or, in a column, along x. In a plane, `90°` puts the links of
    a `built_up` member in that plane."""
    releases: Releases | None = None
    """In space, the moments that each end does not take, besides those of `hinges`."""
    ends: BarEnds | None = None
    """The joint at its pinned ends, such as `{welds: 8 cm}` or `{bolts: 2 x 5/8 in A325}`. It gives
    `A_e`, and is checked once for the group."""
    group: Text | None = None
    """The entry of `groups` whose keys it takes."""
    title: Text | None = None
    """What the memoria calls its group, such as `Cordón superior`. Default: the group's name."""
    check: Annotated[Text, Field(examples=["member", "built_up", "lattice", "none"])] | None = None
    """`built_up` or `lattice`: it takes the keys of that check. `none`: it is for analysis only.
    Default: `member`."""
    beam: BeamOfPurlins | None = None
    """In space, the earlier `beam` of which it is one purlin or girt. It takes that section, is
    pin-ended and bears no load. It is checked with that beam's bending."""
    load_width: Length | None = None
    """With `beam`: the width that the beam's typed loads stand for."""


def _member_fields() -> dict[str, Any]:
    """The keys of `check: member`, all optional, for editors."""
    limits = str | dict[str, str | list[str]]
    return {
        name: (
            limits if name in SERVICE_KEYS else field.rebuild_annotation(),
            Field(None, description=field.description),
        )
        for name, field in with_unread_keys(SharedMember).model_fields.items()
        if name not in FROM_THE_MODEL
    }


FrameMember = create_model("FrameMember", __base__=Placement, **_member_fields())
# For editors: a member that names its `check` has the keys of that check.
_WITH_A_CHECK = Annotated[dict[str, Any], Field(json_schema_extra={"required": ["check"]})]
MemberKeys = Annotated[Keys, reader(read_keys, FrameMember | _WITH_A_CHECK)]


class Loaded(Model):
    """What a beam and a frame have in common."""

    self_weight: bool = True
    """Whether the members' weight is added to the case D."""
    cases: dict[str, CaseInput] = {}  # noqa: RUF012
    """What a case's name does not say."""
    factors: LoadFactors = LoadFactors()
    """Choices within the code's combinations."""
    combinations: dict[Text, Text] | None = None
    """Ultimate combinations, such as `U1: 1.2*D + 1.5*W`. Default: the code's."""
    service_combinations: dict[Text, Text] | None = None
    """Service combinations. Default: the code's."""
    alternate: bool = True
    """Whether cases of kind L and Lr also act on alternate and on adjacent spans."""


class Gable(Model):
    """Nodes A to E, columns C1 and C2 in the group `columns`, and V1 and V2 in `rafters`."""

    span: Length
    """Between the axes of the columns."""
    height: Length
    """Of the eaves."""
    rise: Length | None = None
    """From the eaves to the ridge."""
    slope: Angle | None = None
    """Of the roof, instead of `rise`: `10°`, or `atan(15 %)`."""
    bases: Literal["pinned", "fixed"] = "pinned"
    """Default: `pinned`."""


class Truss(Model):
    """Pin-jointed, in the groups `top_chord`, `bottom_chord`, `diagonals` and `posts`."""

    type: Literal["pratt", "howe", "warren", "fink"]
    """The layout of its web."""
    span: Length
    """Between supports."""
    depth: Length
    """At midspan."""
    end_depth: Distance | None = None
    """At the supports; `0 m` makes a triangle. Default: `depth`."""
    panels: Count | None = None
    """Along the bottom chord: even, for Pratt and Howe. A Fink truss has three."""
    level: Coordinate | None = None
    """The y of the bottom chord. Default: 0."""


class Frame(Loaded):
    gable: Gable | None = None
    """Generates a portal frame with a pitched roof."""
    truss: Truss | None = None
    """Generates a truss."""
    nodes: dict[Text, Annotated[tuple[Coordinate, ...], Field(min_length=2, max_length=3)]] = {}  # noqa: RUF012
    """Each one's [x, y] or, in space, [x, y, z]: x to the right, y up, z towards the reader."""
    supports: dict[Text, GivenSupport] = {}  # noqa: RUF012
    """`roller` holds y, and `roller_x` holds x. They replace those of a generator."""
    braced_nodes: list[Text] | None = None
    """The nodes of a plane frame that are held out of its plane, besides its supports. Default:
    its corners and the nodes where a load arrives, unless they are on a cantilever."""
    fly_braces: SetsOfFlyBraces = ()
    """In space, the struts by which purlins and girts hold the other flange of a member."""
    groups: dict[Text, MemberKeys] = {}  # noqa: RUF012
    """Keys that several members share. A `section: {lightest: IPE}` here is one for them all."""
    members: dict[Text, MemberKeys] = {}  # noqa: RUF012
    """Each one's place, and any key of `check: member` but `length` and `forces`."""
    joints: dict[Text, JointSet] = {}  # noqa: RUF012
    """Names for sets of places that have the same joint, which a later item checks at once."""
    loads: dict[Text, FrameLoads] = {}  # noqa: RUF012
    """By load case. A case's name starts with its kind: D, L, Lr, S, R, W, E, T, F, H or Fa."""
    order: Literal["1", "2"] = Field("2", json_schema_extra={"enum": [1, 2], "type": "integer"})
    """Of the analysis."""
    shear_deformation: bool | None = None
    """Whether the analysis includes it. Default: only under CIRSOC 301-2018 with `order: 2`."""
    mass: Text | None = None
    """The cases whose weight vibrates, such as `D + 0.25*L`. It asks for the natural periods."""
    covered_area: Area | None = None
    """On plan. With it, the take-off also gives the project's steel for each unit of area."""


BeamSupport = Literal["pinned", "roller", "fixed", "free"]


class Beam(Loaded):
    spans: Annotated[tuple[Working, ...], reader(_read_spans, str | list[str])]
    """One length, or a list from left to right. An overhang is a span."""
    supports: Literal["simple", "cantilever", "propped", "fixed"] | list[BeamSupport] = "simple"
    """`cantilever` and `propped` are fixed on the left, and `fixed` at both ends. A list gives
    each node's: `pinned`, `fixed` or `free`."""
    loads: dict[Text, BeamLoads] = {}  # noqa: RUF012
    """By load case: a uniform load, or a list of loads."""
    slope: Angle | None = None
    """Of the roof, for a purlin whose web is square to it. Wind then acts along the web, and the
    other loads are vertical and bend it about both axes. A girt has 90°."""
    sag_rods: SagRods | None = None
    """With `slope`: how many hold each span in the roof's plane, evenly spaced. Default: none.
    With a `section`, they are checked too."""

    @model_validator(mode="after")
    def _is_a_roof(self) -> Self:
        if self.slope and not 0 <= self.slope.value <= math.pi / 2 + 1e-9:
            raise InputError("'slope' must be from 0° to 90°", "", self.where("slope"))
        if self.sag_rods and not (self.slope and self.sag_rods.count.value <= _MOST_SAG_RODS):
            cause = f"'sag_rods' goes with 'slope', and is at most {_MOST_SAG_RODS}"
            raise InputError(cause, "", self.where("sag_rods"))
        return self


BeamWithMemberKeys = create_model("BeamAndMember", __base__=Beam, **_member_fields())
