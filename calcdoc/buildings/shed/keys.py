"""The keys of `shed`."""

from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import model_validator

from calcdoc.buildings.shed.sections import Main, Open, Passed, Solid
from calcdoc.codes.actions.wind_keys import Opening
from calcdoc.codes.amounts import whole
from calcdoc.errors import InputError
from calcdoc.inputs.data import where_of
from calcdoc.inputs.fields import (
    Angle,
    Count,
    Distance,
    ForceMagnitude,
    Length,
    PassedKeys,
    Span,
    Strength,
    reader,
)
from calcdoc.inputs.model import Model, Reading, validate

_Read = TypeVar("_Read", bound=Model)


def _or_none(model: type[_Read]) -> Any:
    def read(data: object, reading: Reading, key: str) -> _Read | None:
        return None if str(data).casefold() == "none" else validate(model, data, reading)

    return reader(read, model | Literal["none"])


class Bays(Model):
    count: Count
    """They are numbered from 1, at the front."""
    spacing: Span
    """Between frames."""


class Roof(Model):
    type: Literal["gable", "monoslope", "arched"]
    """A `monoslope` rises from left to right."""
    slope: Angle | None = None
    """Of a gable or a monoslope: `10°`, or `atan(15 %)`."""
    rise: Length | None = None
    """From the eaves to the highest point, instead of `slope`."""
    cladding: Passed
    """The weight of all that the purlins carry, or a list of the `layers` of a `dead_load`."""
    structure: Strength | None = None
    """What its steel weighs on plan, which tells a light roof from a heavy one. Default: 0.2 kN/m2.
    The frame adds its real weight, and is unverified if that makes a light roof heavy."""
    hung_load: bool = True
    """Whether the frames take the hung load of CIRSOC 101, for factories, stores and workshops."""


class Walls(Model):
    cladding: Passed | None = None
    """As that of the roof, which is the default."""


class ShedOpening(Opening):
    """With a `size` and no `count` it is a door, which reaches the ground and cuts the girts."""

    bay: Count | None = None
    """Of a door in the left or the right wall."""
    at: Distance | None = None
    """From the left wall to the middle of a door in the front or the back. Default: centred."""

    @property
    def is_door(self) -> bool:
        return bool(self.size and not self.count and self.wall != "roof")

    @model_validator(mode="after")
    def _has_a_place(self) -> Self:
        is_in_a_side = self.wall in ("left", "right")
        if not self.is_door:
            self.refuse(("bay", "at"), "is for a door, which has a 'size' and no 'count'")
        elif is_in_a_side and not self.bay:
            hint = "a window has an 'area', or a 'size' and a 'count'"
            raise InputError("a door in a side wall needs its 'bay'", hint, self.where("wall"))
        else:
            self.refuse(["at" if is_in_a_side else "bay"], f"is not for the {self.wall} wall")
        return self


class Runners(Solid):
    spacing: Length | None = None
    """The greatest distance between their lines. Default: that of the bays."""


class Truss(Model):
    type: Literal["pratt", "howe", "warren"]
    """The layout of its diagonals. It has a post under every purlin."""
    end_depth: Distance
    """At the left column. With `0 m` it comes to a point, and the bases must be fixed."""
    panels: Count
    """Across the whole span. It is even under a gable."""
    bottom: Literal["level", "parallel"] | None = None
    """The line of the bottom chord. Default: `level` under a gable, and otherwise `parallel`."""
    chords: Solid
    bottom_chord: Solid | None = None
    """Default: as `chords`, but sized apart."""
    web: Solid
    """Diagonals and posts are sized apart."""
    ends: PassedKeys | None = None
    """The joint at both ends of each bar of the web, such as `{welds: 8 cm}`."""
    runners: Runners | None = None
    """Struts from truss to truss that hold the bottom chord, with crosses in the braced bays."""


class Frames(Model):
    columns: Main
    bases: Literal["fixed", "pinned"]
    """In the frames' plane. Along the building they are pinned if the walls are braced."""
    rafters: Main | None = None
    """Those of a portal frame."""
    truss: Truss | None = None
    arch: Main | None = None
    """Under an arched roof. It is straight from one purlin to the next."""
    tie: Solid | None = None
    """Between the heads of the columns, under `rafters` or an `arch`. It takes no compression."""
    knees: Literal["rigid", "pinned"] | None = None
    """Where `rafters` or an `arch` meet the columns. Default: `rigid`."""
    deflection: Passed | None = None
    """Of the roof, between the columns, as in a `frame`. Default: `industrial_flexible_roof`."""
    drift: Passed | None = None
    """Of the columns. Default: `industrial` under CIRSOC, and `storey` under the CTE."""

    @model_validator(mode="after")
    def _stands(self) -> Self:
        if sum(map(bool, (self.rafters, self.truss, self.arch))) != 1:
            raise InputError("'frames' takes one of 'rafters', 'truss' and 'arch'")
        if self.truss:
            self.refuse(("tie", "knees"), "is not for a truss")
        is_hinged = not self.truss.end_depth.value if self.truss else self.knees == "pinned"
        if is_hinged and self.bases == "pinned":
            cause = "with pinned 'bases', and a roof that is pinned to the columns, a frame falls"
            raise InputError(cause, "fix the bases", self.where("bases"))
        return self


class Rails(Open):
    section: Passed
    spacing: Length | None = None
    """The greatest, along the roof or the wall. On a truss there is a purlin at each panel."""
    sag_rods: Passed | None = None
    """How many in each span, or `{count, section}`. Default section: `Ø10`."""

    @model_validator(mode="after")
    def _leaves_the_loads_to_the_shed(self) -> Self:
        for key in (key for key in self.passed() if key in ("loads", "slope")):
            hint = "add a weight to the 'cladding', so that the frames take it too"
            raise InputError(f"the shed itself gives them their '{key}'", hint, where_of(key))
        return self


class Purlins(Rails):
    """Simply supported from frame to frame. It takes any other key of `beam`, such as `cleat`."""

    wind: tuple[Strength, Strength] | None = None
    """On an arched roof, the sizes of the net pressure and the net suction on the cladding,
    which calcdoc cannot work out. Without them the purlins are unverified."""


class Girts(Rails):
    """As the purlins."""

    spacing: Length
    """The greatest, up the wall."""
    over_doors: Passed | None = None
    """The section of the first girt over a door, which takes half its wind. Default: `section`."""


class Posts(Main):
    spacing: Length | None = None
    """The greatest, but for a door. They stand under purlins. Default: that of the bays."""


class Bracing(Solid):
    """Crosses that work in tension. It takes any other key of a frame's group, such as `ends`."""

    bays: tuple[Count, ...]
    """Those that have crosses."""
    walls: bool = True
    """With `false` only the roof has them, and the columns are cantilevers along the building."""
    every: Count | None = None
    """How many spaces between purlins a cross of the roof spans at most. Default: 2."""
    tiers: Count | None = None
    """How many crosses stand one above another in a wall. Default: 1, or 2 with a crane."""
    struts: Solid | None = None
    """Along the eaves, and between the crosses. Default: the purlins and girts do it alone."""


class Runway(Open):
    """Simply supported. It takes the other keys of `crane_girder`, such as `rail` and `fatigue`."""

    section: Passed


class Crane(Model):
    """One bridge crane, with two wheels on each rail, that runs the whole length."""

    capacity: ForceMagnitude
    """Its rated load."""
    trolley: ForceMagnitude
    """The weight of the trolley and its hoist."""
    wheel_load: ForceMagnitude
    """The greatest of one wheel, without impact."""
    least_load: ForceMagnitude
    """That of a far wheel at the same time."""
    wheel_spacing: Length
    """Between the two wheels of a rail."""
    source: Literal["crane", "pendant_crane"] = "crane"
    """A `crane` is worked from a cab or by remote control."""
    height: Length
    """Of the rail's head above the bases."""
    offset: Length
    """From a column's axis to its rail."""
    girder: Runway
    brackets: Solid
    """The cantilevers that carry the girders."""


class Shed(Model):
    span: Span
    """Between the axes of the columns."""
    bays: Bays
    eaves: Span
    """From the bases, at ground level, to the roof's axis over the left columns."""
    roof: Roof
    walls: Annotated[Walls | None, _or_none(Walls)] = Walls.model_construct()
    """`none` makes a free roof. Default: all four are clad as the roof is."""
    openings: tuple[ShedOpening, ...] = ()
    """All that may be open in a storm."""
    frames: Frames
    purlins: Purlins
    girts: Girts | None = None
    """Required with walls."""
    posts: Posts | None = None
    """Of the end walls, pinned at both ends. Required if the span is more than their spacing."""
    bracing: Annotated[Bracing | None, _or_none(Bracing)]
    """`none` is only for a free roof with fixed bases."""
    fly_braces: Solid | None = None
    """From purlins and girts to the inner flange of rafters and columns, at the crosses' nodes."""
    crane: Crane | None = None
    wind: PassedKeys | None = None
    """Other keys of `check: wind`, such as `enclosure` or `blockage`."""
    snow: PassedKeys | None = None
    """Other keys of `check: snow`, such as `shelter` or `C_t`."""
    ponding: PassedKeys | None = None
    """Other keys of `check: ponding`, such as `I_d`, for a roof that slopes under 3 %."""
    earthquake: PassedKeys | None = None
    """The keys of `check: earthquake`. Its `group` is required, and `system` is `elastic`."""
    justification: PassedKeys | None = None
    """For each kind of joint that no item checks, by its name in the load path, the reason."""

    @classmethod
    def expand(cls, data: object) -> object:
        if isinstance(data, dict) and "bracing" not in data:
            hint = "add 'bracing: {bays: [1], section: Ø12}'; a free roof may say 'none'"
            raise InputError("'bracing' is missing, and nothing holds the frames upright", hint)
        return data

    @property
    def bay_count(self) -> int:
        return whole(self.bays.count)

    @property
    def has_braced_walls(self) -> bool:
        return bool(self.bracing and self.bracing.walls)

    @model_validator(mode="after")
    def _has_what_it_needs(self) -> Self:
        if not self.walls:
            self.refuse(("openings", "girts", "posts"), "is not for a free roof")
        elif not self.girts:
            raise InputError("'girts' is missing", "a free roof says 'walls: none'")
        self._is_braced()
        frames = self.frames
        if self.roof.type == "arched":
            frames.refuse(("rafters",), "is not for an arched roof, which takes 'arch' or 'truss'")
        else:
            frames.refuse(("arch",), "is for an arched roof")
            self.purlins.refuse(("wind",), "is for an arched roof: the code gives it for this one")
        if self.roof.type == "monoslope":
            frames.refuse(("tie",), "is not for a monoslope")
        if frames.truss:
            self.purlins.refuse(("spacing",), "is set by the 'panels' of the truss")
        elif not self.purlins.spacing:
            raise InputError("the purlins' 'spacing' is missing", "", self.where("purlins"))
        return self

    def _is_braced(self) -> None:
        bracing = self.bracing
        if not self.has_braced_walls and (self.walls or self.crane or self.frames.bases != "fixed"):
            cause = "'bracing' must be in the walls too, or nothing holds the frames upright"
            hint = "only a free roof on fixed bases and with no crane can do without"
            raise InputError(cause, hint, self.where("bracing"))
        if not bracing:
            self.refuse(("fly_braces",), "holds nothing without 'bracing'")
            if self.frames.truss:
                self.frames.truss.refuse(("runners",), "hold nothing without 'bracing'")
            return
        bays, where = [whole(bay) for bay in bracing.bays], bracing.where("bays")
        if not bays or len(set(bays)) < len(bays):
            raise InputError("'bays' lists each braced bay once, and one at least", "", where)
        if max(bays) > self.bay_count:
            cause = f"'bays' names bay {max(bays)}, and the shed has {self.bay_count}"
            raise InputError(cause, "they are numbered from 1, at the front", where)
        if not bracing.walls:
            bracing.refuse(("tiers",), "is for the crosses of the walls")
        if not bracing.struts and (self.crane or (whole(bracing.tiers) > 1 and not self.walls)):
            cause = "'bracing' needs 'struts' between the tiers of its crosses"
            raise InputError(cause, "give their section", self.where("bracing"))
