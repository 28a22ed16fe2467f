"""The keys of `check: member` that are the same under every code."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.codes.elements.combinations import per_combination
from calcdoc.codes.elements.section_input import SectionInput
from calcdoc.codes.elements.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import (
    Count,
    Distance,
    Factor,
    Force,
    ForceMagnitude,
    Length,
    Moment,
    quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.dimensions import AREA
from calcdoc.sheet.records import Working

LoadLevel = Literal["top_flange", "centroid", "bottom_flange"]


class MemberForces(Model):
    """Factored forces, each the greatest along the member."""

    compression: ForceMagnitude | None = None
    tension: ForceMagnitude | None = None
    M_x: Moment | None = None
    """About the strong axis. Positive compresses the top flange."""
    M_y: Moment | None = None
    V_y: Force | None = None
    """Along the web."""
    V_x: Force | None = None
    T: Moment | None = None
    """Torque."""

    @model_validator(mode="after")
    def _one_axial_force(self) -> Self:
        if self.has("compression") and self.has("tension"):
            hint = "give each in a combination of its own"
            raise InputError("a set of forces has both compression and tension", hint)
        return self

    def has(self, force: str) -> bool:
        """Whether that force is given, and is not zero."""
        working: Working | None = getattr(self, force)
        return bool(working and working.value)


class Amplification(Model):
    """Data for the code's amplification of first-order moments."""

    C_m: Factor | None = None
    """Moment-diagram factor for both axes. Default: 1."""
    C_mx: Factor | None = None
    C_my: Factor | None = None


def _read_second_order(data: object, reading: Reading, key: str) -> Amplification | str:
    if not isinstance(data, str):
        return validate(Amplification, data, reading)
    if data.casefold() != "included":
        raise InputError(f"'{key}' cannot be '{data}'", "use 'included', or data such as {C_m: 1}")
    return "included"


class Member(Model):
    section: SectionInput
    """A catalogue name, a shape with its dimensions, or `{base: IPN 180, J: 9.58 cm4}`."""
    steel: SteelInput
    """A grade, whose strength follows the thickness, or `{F_y: 235 MPa, F_u: 370 MPa}`."""
    length: Length
    forces: Annotated[dict[str, MemberForces], per_combination(MemberForces)]
    """One set of factored forces, or one for each combination by its name."""
    L_x: Distance | None = None
    """Unbraced length for buckling about x; `0 m` is braced throughout. Default: `length`."""
    L_y: Distance | None = None
    """The same about y."""
    L_z: Distance | None = None
    """The same for twist."""
    L_b: Distance | None = None
    """Unbraced length of the top flange. Default: `length`."""
    L_b_bottom: Distance | None = None
    """The same for the bottom flange."""
    k_x: Factor | None = None
    """Effective length factor about x. Default: 1."""
    k_y: Factor | None = None
    """The same about y."""
    C_b: Factor | None = None
    """Moment gradient factor. Default: 1."""
    load_at: LoadLevel | None = None
    """Where the transverse load acts. Default: `top_flange`."""
    A_e: Annotated[Working | str, quantity(AREA, "positive", words=("gross",))] | None = None
    """Effective net area in tension. Without it, rupture is unverified."""
    second_order: (
        Annotated[
            Amplification | str, reader(_read_second_order, Literal["included"] | Amplification)
        ]
        | None
    ) = None
    """`included` if the moments hold second-order effects. Default: amplified, without sway."""
    count: Count | None = None
    """How many such members the take-off counts. Default: 1."""
