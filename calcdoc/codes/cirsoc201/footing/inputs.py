"""The keys of `check: footing`."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc201.bars import Bars, CountedBars, SpacedBars, read_bars
from calcdoc.codes.cirsoc201.concrete import ConcreteStrength
from calcdoc.codes.cirsoc201.seat import Seat
from calcdoc.codes.combining.load_cases import WindEdition
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.force_references import Reference, fixed_keys
from calcdoc.codes.forces.places import ForceSource, Shaking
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
from calcdoc.quantities.dimensions import STRESS, UNIT_WEIGHT
from calcdoc.sheet import Working
from calcdoc.sheet.wireframe import Foot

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


class TieBeams(Model):
    """Between neighbouring footings, in both directions."""

    size: tuple[Length, Length]
    """Width and depth."""
    bars: CountedBars
    """All the bars along one beam, such as `4 Ø12`."""
    cohesion: Annotated[Working, quantity(STRESS, "positive")] | None = None
    """Of the soil under the footing, which adds to their force. Default: none."""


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
    combined: bool = False
    """With `true`, one footing is centred under all those supports, with its length along x."""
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
    sigma_n: Strength | None = None
    """Its ultimate bearing capacity, under an earthquake. Default: twice `sigma_adm`."""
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
    tie_beams: TieBeams | None = None
    """Under an earthquake, separate footings need them."""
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

    @model_validator(mode="after")
    def _has_its_supports(self) -> Self:
        if not self.combined:
            return self
        source, where = self.source, self.where("combined")
        if not (self.under and source and source.places and len(self.feet) > 1):
            hint = (
                "give 'under' a group of columns, such as P1.columns, or the base of such a group"
            )
            raise InputError("a 'combined' footing needs several supports of a frame", hint, where)
        if source.places.is_first_order:
            cause = "a 'combined' footing needs reactions of second order"
            raise InputError(cause, "give the frame 'order: 2'", where)
        if max(levels := [foot.at[1] for foot in self.feet]) - min(levels) > 1e-3:
            raise InputError("the supports of a 'combined' footing must be level", "", where)
        if not self.self_weight:
            raise InputError(
                "a 'combined' footing adds its own weight", "", self.where("self_weight")
            )
        taken = [_reference(sets) for sets in (self.forces, self.service_forces) if sets]
        if any(not each or each.data != taken[0].data for each in taken if taken[0]):
            cause = "a 'combined' footing takes its 'service_forces' from the frame"
            raise InputError(cause, "remove the key", self.where("service_forces"))
        if taken[0] and fixed_keys(taken[0].reading, taken[0].data, FootingForces):
            cause = f"{self.under.name} adds forces of its own, which have no place in the plan"
            raise InputError(cause, "put them on the frame as loads", where)
        return self

    @property
    def source(self) -> ForceSource | None:
        """That of the factored forces, if they come from a structure."""
        taken = _reference(self.forces)
        return taken.source if taken else None

    @property
    def feet(self) -> tuple[Foot, ...]:
        return self.source.feet if self.source else ()

    @property
    def shaking(self) -> Shaking | None:
        return self.source.loads.shaking if self.source else None

    @property
    def is_turned(self) -> bool:
        """Whether its length lies across the web of the model's column."""
        taken = _reference(self.forces)
        if not (taken and isinstance(taken.data, Keys)):
            return False
        across = " ".join(str(taken.data.get(key, "")) for key in ("V_x", "M_y"))
        return taken.source.shear in across or taken.source.moment in across

    @property
    def seat(self) -> Seat | None:
        return self.under.seat if self.under else None


def _reference(sets: dict[str, FootingForces] | None) -> Reference | None:
    taken = next((each.origin.reference for each in (sets or {}).values()), None)
    return taken if isinstance(taken, Reference) else None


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
