"""The keys of `check: footing`."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc201.bars import Bars, CountedBars, SpacedBars, read_bars
from calcdoc.codes.cirsoc201.concrete import ConcreteStrength
from calcdoc.codes.cirsoc201.seat import Seat
from calcdoc.codes.combining.load_cases import WindEdition
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.force_references import fixed_keys
from calcdoc.codes.forces.places import ForceSource
from calcdoc.codes.justification import Justification
from calcdoc.codes.registry import Surroundings
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Keys, Scalar, where_of, with_keys
from calcdoc.inputs.fields import (
    Distance,
    Factor,
    Force,
    Length,
    Moment,
    Strength,
    described,
    quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import UNIT_WEIGHT
from calcdoc.sheet import Working

UnitWeight = Annotated[Working, quantity(UNIT_WEIGHT, "positive")]


class FootingForces(AxialForces):
    """At the top of the pedestal. Signs are ignored: a shear adds to the moment of its plane."""

    is_of_foundation = is_of_support = True

    M_x: Moment | None = None
    """Tilts the footing along its length."""
    V_y: Force | None = None
    """Horizontal, along its length."""
    M_y: Moment | None = None
    """Tilts it across."""
    V_x: Force | None = None
    """Horizontal, across it."""
    T: Moment | None = None
    """About the vertical. It adds to what makes the footing slide."""


class Safety(Model):
    """The code sets none. Each is what holds the footing over what moves it, in service."""

    overturning: Factor
    """About the footing's edge."""
    sliding: Factor
    """On its underside."""
    uplift: Factor | None = None
    """Required if a service combination pulls."""

    @model_validator(mode="after")
    def _are_safe(self) -> Self:
        for key, factor in self:
            if factor and factor.value < 1:
                raise InputError(f"'{key}' cannot be less than 1", "", factor.where)
        return self


class Pedestal(Model):
    """Centred on the footing. Also written as its `size` alone."""

    size: tuple[Length, Length] | None = None
    """Along the footing's length, and across. Default: the `concrete` of the base."""
    height: Distance | None = None
    """Above the footing. Default: up to the ground. With 0, it is a column checked elsewhere."""
    bars: CountedBars | None = None
    """An even number round its sides, hooked on the bottom mesh. Default: chosen."""
    ties: SpacedBars | None = None
    """Closed. Default: chosen."""

    @classmethod
    def expand(cls, data: object) -> object:
        return {"size": data} if isinstance(data, list) else data

    @model_validator(mode="after")
    def _has_corners(self) -> Self:
        if self.bars and (self.bars.count < 4 or self.bars.count % 2):
            raise InputError("'bars' must be an even number, from 4", "", self.where("bars"))
        return self


class SteelBase(Model):
    """A base plate straight on the footing."""

    size: tuple[Length, Length]
    """Along the footing's length, and across."""
    column: tuple[Length, Length]
    """The sides of the column on it."""


class Under(NamedTuple):
    name: str
    seat: Seat | None


def _read_under(data: object, reading: Reading, key: str) -> Under:
    if isinstance(data, str):
        if seat := reading.sheet.published(Seat, data):
            return Under(str(data), seat)
        if reading.sheet.published(ForceSource, data):
            return Under(str(data), None)
    hint = "name an earlier base_plate, such as B1, or a support, such as P1.A"
    raise InputError(f"'{key}' names nothing that stands on a footing", hint, where_of(data))


Mesh = tuple[Bars, Bars]


def _read_mesh(data: object, reading: Reading, key: str) -> Mesh | Literal["none"]:
    if key == "bars" and str(data).casefold() == "none":
        return "none"
    both = data if isinstance(data, list) else [data, data]
    if len(both) != 2:
        raise InputError(f"'{key}' takes one set of bars, or two", "give those along, then across")
    return read_bars(both[0], reading, key), read_bars(both[1], reading, key)


_MESH = reader(_read_mesh, str | list[str])
_Sets = Annotated[dict[str, FootingForces], per_combination(FootingForces)]


class Footing(Model):
    under: Annotated[Under, reader(_read_under, described("a base or a support"))] | None = None
    """An earlier `base_plate`, a support such as `P1.A`, or a group of columns. It gives the
    forces, and a base also its concrete and its pedestal."""
    size: tuple[Length, Length, Length]
    """Length, width and thickness. The length lies in the plane of `M_x`, as the plate's does."""
    depth: Length
    """From the ground to the underside."""
    concrete: ConcreteStrength
    """`H-25`, or its strength. Default: that of the base."""
    pedestal: Pedestal | None = None
    plate: SteelBase | None = None
    """Instead of `pedestal`. Default: the base's own, if it stands straight on the footing."""
    sigma_adm: Strength
    """The soil's allowable pressure, held against the peak with all the weights."""
    soil_weight: UnitWeight | None = None
    """Of the backfill. Required if there is any over the footing, and with `K_p`."""
    friction: Factor | None = None
    """The coefficient between footing and soil. Required if a horizontal force acts."""
    K_p: Factor | None = None
    """Counts the passive thrust on the footing's side against sliding. Default: none is counted."""
    safety: Safety
    forces: _Sets | None = None
    """Factored, for the concrete: one set, one for each combination, or a support."""
    service_forces: _Sets | None = None
    """The same in service, for the soil. Default: those of the support that `forces` names."""
    self_weight: bool = True
    """With `false`, the forces already hold the weight of the footing and its backfill."""
    concrete_weight: UnitWeight | None = None
    """Default: 25 kN/m³, or 23.5 kN/m³ with no bars."""
    bars: Annotated[Mesh | Literal["none"], _MESH] | None = None
    """The bottom mesh: `Ø12 c/15 cm`, or `[10 Ø16, Ø12 c/20 cm]` for the bars along and across.
    `none` is a block of plain concrete. Default: chosen."""
    top_bars: Annotated[Mesh, _MESH] | None = None
    """The same at the top. Default: chosen where they are needed, if `bars` are chosen too."""
    f_y: Strength | None = None
    """Of all the bars. Default: 420 MPa."""
    cover: Length | None = None
    """Of the bottom mesh, over the blinding. Default: 60 mm."""
    d: Length | None = None
    """Effective depth. Default: to the upper layer of the bottom mesh."""
    wind: WindEdition | None = None
    """The edition of the wind in the forces. Default: the project's."""
    justification: Justification | None = None
    """The engineer's reason for a state that is not calculated. It is printed."""

    @model_validator(mode="after")
    def _is_loaded(self) -> Self:
        if not (self.forces or self.service_forces):
            raise InputError(
                "there are no forces", "give 'under', or 'forces' and 'service_forces'"
            )
        if self.pedestal:
            self.refuse(("plate",), "is for a footing with no pedestal")
        if self.bars == "none":
            self.refuse(("top_bars", "d", "cover"), "is for a footing with bars")
        return self

    @property
    def seat(self) -> Seat | None:
        return self.under.seat if self.under else None


def with_sources(keys: Keys, around: Surroundings) -> Keys:
    """Adds the forces and the concrete of what stands on the footing, and the project's wind."""
    added: dict[str, object] = {}
    if "under" in keys:
        with located(where_of(keys["under"])):
            seat = _read_under(keys["under"], around.reading, "under").seat
        if "forces" in keys:
            cause = "'under' already gives the forces"
            raise InputError(cause, "remove one of the two keys", where_of(keys["forces"]))
        added["forces"] = seat.forces if seat else keys["under"]
        if seat and "concrete" not in keys:
            added["concrete"] = seat.f_c
    forces = added.get("forces") or keys.get("forces")
    if "service_forces" not in keys and has_service_forces(forces, around.reading):
        added["service_forces"] = forces
    if around.wind and str(keys.get("wind", around.wind)).casefold() != around.wind:
        cause = f"the project's wind is {around.wind}, and this item's is {keys['wind']}"
        raise InputError(cause, "a project takes one edition", where_of(keys["wind"]))
    if around.wind and "wind" not in keys:
        added["wind"] = around.wind
    return with_keys(keys, **added)


def has_service_forces(forces: object, reading: Reading) -> bool:
    """Whether `forces` refers to a structure that has service combinations, and adds no value of
    its own, which would be a factored one."""
    place = forces.get("of") if isinstance(forces, Keys) else forces
    source = reading.sheet.published(ForceSource, place) if isinstance(place, Scalar) else None
    return bool(source and source.for_supports().sets(True)) and not fixed_keys(
        reading, forces, FootingForces
    )
