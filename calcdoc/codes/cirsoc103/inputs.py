"""The keys of `check: earthquake`."""

from itertools import pairwise
from typing import Annotated, Literal, Self, TypeAlias

from pydantic import model_validator

from calcdoc.codes.actions.inertia import Role
from calcdoc.codes.cirsoc_site import SiteInput
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import (
    Coordinate,
    Distance,
    Factor,
    ForceMagnitude,
    Length,
    Span,
    Text,
    quantity,
)
from calcdoc.inputs.inherited import FROM_THE_PROJECT
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import FORCE, LENGTH, TIME
from calcdoc.sheet import Working

Period = Annotated[Working, quantity(TIME, "positive")]
Weight = Annotated[Working, quantity(FORCE, "positive")]
Use: TypeAlias = Literal[
    "maintenance", "dwelling", "office", "assembly", "storage", "tank", "garage", "other"
]
SystemName: TypeAlias = Literal[
    "elastic",
    "ordinary_moment_frame",
    "ordinary_bracing",
    "ordinary_mixed",
    "cantilever_columns",
    "intermediate_moment_frame",
    "special_moment_frame",
    "truss_moment_frame",
    "special_bracing",
    "eccentric_bracing",
    "dual_special_special",
    "dual_special_ordinary",
    "dual_special_eccentric",
    "dual_intermediate_special",
    "dual_intermediate_ordinary",
]
MOST_LEVELS = 30


class Layer(Model):
    """A layer of soil, with one of its two measures."""

    t: Span
    """Its thickness."""
    V_s: Annotated[Working, quantity(LENGTH - TIME, "positive")] | None = None
    """The speed of shear waves."""
    N: Factor | None = None
    """The blow count of the standard penetration test."""


class Level(Model):
    """A floor or a roof, with the weight that moves with it."""

    height: Span
    """Above the foundations."""
    D: Weight
    """Its permanent load, or its whole seismic weight."""
    L: ForceMagnitude | None = None
    """Its whole live load."""
    S: ForceMagnitude | None = None
    """Its whole snow load."""
    use: Use | None = None
    """Default: the item's."""
    displacement: Coordinate | None = None
    """From the foundations, at its worst edge, under these forces in a first-order analysis."""


class Wind(Model):
    """The wind for which the structure was checked both ways: the lesser of each value."""

    force: Weight
    """Its resultant."""
    height: Span
    """Where that acts."""


class SystemMember(Model):
    """A member of the resisting system of an outside model."""

    role: Role
    """A `v_brace` is one of a V or an inverted V. A `beam` has moment joints."""
    section: SectionInput
    """As in `check: member`."""
    steel: SteelInput
    """A grade, or its strengths."""
    length: Length | None = None
    """Of a beam, between its plastic hinges. Of a `v_brace`, its buckling length."""
    V_g: ForceMagnitude | None = None
    """A beam's end shear under 1.2 D + 0.5 L + 0.2 S."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        needed = {"beam": ("length", "V_g"), "v_brace": ("length",)}.get(self.role, ())
        self.refuse((k for k in ("length", "V_g") if k not in needed), f"is not for a {self.role}")
        for key in (key for key in needed if getattr(self, key) is None):
            raise InputError(f"'{key}' is missing", f"a {self.role} needs it")
        return self


class Earthquake(Model):
    site: SiteInput = FROM_THE_PROJECT
    """Gives the zone and the soil. Default: the project's."""
    group: Literal["Ao", "A", "B", "C"]
    """Ao: essential. A: public or of great value. B: dwellings, shops and ordinary industry.
    C: isolated, with fewer than 10 people."""
    system: SystemName | None = None
    """What resists the earthquake; in space, along x. `elastic` takes R = 1.5 and owes no
    detailing. `ordinary_mixed` has ordinary moment frames and braces. A dual system names its
    frame and then its bracing. Zone 0 needs none."""
    system_z: SystemName | None = None
    """That of a frame in space along z. Default: `system`."""
    height: Span | None = None
    """Of the last mass. Default: that of the last level. A frame measures its own."""
    levels: tuple[Level, ...] = ()
    """From the bottom up, for a model made elsewhere. A frame weighs itself."""
    period: Period | None = None
    """From an analysis. Default: the approximate one."""
    base_shear: Weight | None = None
    """One to spread over `levels`, if it is more than the code's."""
    use: Use | None = None
    """Sets the share of the live load that moves. A `garage` takes the real weight of its cars.
    Default: all of it."""
    holds_snow: bool | None = None
    """Whether the roof is flat or keeps its snow. Default: it does."""
    centres: dict[Text, Distance] = {}  # noqa: RUF012
    """For a frame's load cases, how far above their loads the weight lies: `{F: 1.3 m}` for the
    water in a tank."""
    regular: bool = False
    """Whether it meets the regularity of Tabla 2.5, which is needed from 4 levels and 9 m on."""
    torsion: Literal["low", "medium", "extreme"] | None = None
    """The torsional irregularity, for an eccentricity of 0, 5 or 10 %. Default: `medium`."""
    diagonal: bool = False
    """Also pushes a frame in space along both diagonals, as if its resisting planes were skew."""
    damageable: bool | None = None
    """Whether drift can damage walls or other parts. Default: it can."""
    cantilever: Weight | None = None
    """The seismic weight of a balcony or an eave. A frame finds its own."""
    layers: tuple[Layer, ...] = ()
    """The first 30 m of ground from the top, instead of the site's `soil`."""
    N_a: Factor | None = None
    """For the nearness of faults, in zones 3 and 4. Default and least: 1."""
    N_v: Factor | None = None
    """The same for long periods. Default and least: 1.2."""
    spectrum_at: tuple[Period, ...] = ()
    """Periods whose elastic ordinates are wanted, as S_a1, S_a2 and so on."""
    wind: Wind | None = None
    """In zone 0, it may exempt a tall structure given by its `levels`."""
    members: dict[Text, SystemMember] = {}  # noqa: RUF012
    """Of a model made elsewhere, for their steel and for the forces that their joints owe."""
    justification: Justification | None = None
    """By state. `detailing`: where the detailing that R presupposes is shown to be met."""

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if len(self.levels) > MOST_LEVELS:
            raise InputError(f"there may be {MOST_LEVELS} levels at most", "", self.where("levels"))
        for lower, upper in pairwise(self.levels):
            if upper.height.value <= lower.height.value:
                hint = "list them upwards, each with its height above the foundations"
                raise InputError("a level is not above the one before", hint, upper.where("height"))
        if len({level.displacement is None for level in self.levels}) > 1:
            raise InputError(
                "give every level its 'displacement', or none", "", self.where("levels")
            )
        if not self.levels:
            self.refuse(("base_shear", "wind"), "goes with 'levels'")
        else:
            self.refuse(("system_z",), "is for a frame: with 'levels', write an item each way")
            if self.height and abs(self.height.value / self.levels[-1].height.value - 1) > 0.01:
                cause = "'height' is not that of the last level"
                raise InputError(cause, "remove it", self.where("height"))
        measures = {(bool(layer.V_s), bool(layer.N)) for layer in self.layers}
        if measures and measures not in ({(True, False)}, {(False, True)}):
            raise InputError("give every layer 'V_s', or every layer 'N'", "", self.where("layers"))
        return self
