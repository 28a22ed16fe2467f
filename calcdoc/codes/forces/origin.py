"""What a set of forces knows about itself, and the base of the models that carry it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple, Self, TypeAlias

from calcdoc.inputs.model import Model
from calcdoc.quantities.units import Amount

# reference: `P1.A` or `{of: ...}`. structure: a beam or a frame, for its own members.
# derived: one check works them out for another.
Route: TypeAlias = Literal["typed", "reference", "structure", "table", "derived"]
# Of the analysis that gave the forces. Typed and tabled ones do not tell.
Order: TypeAlias = Literal["first", "second", "unstated"]
# piece: those that the check's keys define. bar: those of a model's bar; a plane model's plane is
# taken for that of the web. global: the model's. table: another program's local axes.
Axes: TypeAlias = Literal["piece", "bar", "global", "table"]
# whole: all of the piece that is checked. stations, both_ends: only those sections of a member.
# end, support: one place of a structure.
Extent: TypeAlias = Literal["whole", "stations", "both_ends", "end", "support"]
# Of a force that a reference leaves out. weighed: the check is also run with it. no_key: the check
# cannot take it. contact: a compression between plates. shared: a formula takes a part of it.
# spare: a torque of compatibility, which equilibrium does not need.
Fate: TypeAlias = Literal["weighed", "no_key", "trace", "contact", "shared", "spare"]


class Component(NamedTuple):
    """A force that a reference leaves out, by its name in the source, and the `share` taken."""

    symbol: str
    size: Amount
    fate: Fate
    share: float


class Duty(NamedTuple):
    """Marks a set that a joint owes. Its member may be `yielding`, at that multiple of F_y."""

    yielding: float = 0


class Origin(NamedTuple):
    """Where a set of forces comes from, and what it does and does not hold.

    `source` is an item's id or a table's file, and `place` a member, a node or `V1.end` in it.
    `combination` is the source's own name, which several sets may share; an envelope has none.
    `is_amplified` says that a check adds no second-order effects to the set. That may be the
    project's word, which can disagree with `order`.
    `taken` and `left_out` are the source's components that the set reads, and those that act and
    that it does not read. A derived set has none of its own: see its `parents`.
    `reference` is what it takes to read a reference again.
    A set that is `owed` comes from the strength of one member, and not from an analysis.
    """

    route: Route
    source: str = ""
    place: str = ""
    combination: str = ""
    order: Order = "unstated"
    is_amplified: bool = False
    axes: Axes = "piece"
    extent: Extent = "whole"
    is_concurrent: bool = True
    taken: tuple[str, ...] = ()
    left_out: tuple[Component, ...] = ()
    parents: tuple["Origin", ...] = ()
    reference: object = None
    owed: Duty | None = None

    def declared_amplified(self) -> "Origin":
        """As `second_order: included` leaves it. An order that the source knows is kept."""
        order: Order = "second" if self.order == "unstated" else self.order
        return self._replace(order=order, is_amplified=True)


TYPED = Origin("typed")


class Forces(Model):
    # The base of every set of forces. The origin is private, so that no project can type it.
    _origin: Origin | None = None
    # A member amplifies its own forces, and needs those of its whole length.
    is_of_member: ClassVar[bool] = False
    # A foundation takes the forces of the analysis, and none that a joint owes beyond them.
    is_of_foundation: ClassVar[bool] = False
    # What stands on a support is symmetric: it reads no sign, and no force but the axial helps it.
    is_of_support: ClassVar[bool] = False
    # The same holds for its forces out of the plane of the web.
    ignores_signs_across: ClassVar[bool] = False
    # Its keys for the shear and the moment out of the plane of the web, and for the torque.
    across: ClassVar[tuple[str, str, str]] = ("V_x", "M_y", "T")

    @property
    def origin(self) -> Origin:
        # Each combination reads it several times, and `self._origin` is ten times as slow.
        return (self.__pydantic_private__ or {}).get("_origin") or TYPED

    def with_origin(self, origin: Origin, values: Mapping[str, object] | None = None) -> Self:
        """A copy with that origin, and with `values`, which are not validated."""
        copy = self.model_copy(update=values)
        assert copy.__pydantic_private__ is not None
        copy.__pydantic_private__["_origin"] = origin
        return copy


@dataclass(frozen=True, slots=True)
class Traced:
    """The keys of a set of forces, or of several sets, with the origin to read them with."""

    keys: object
    origin: Origin


def derived(source: str, sets: Iterable[Forces]) -> Origin:
    """The origin of forces that the check with the key `source` works out from `sets`.

    From several combinations it is an envelope. It is of first order if any of them is.
    """
    parents = tuple(forces.origin for forces in sets)
    names, orders = {each.combination for each in parents}, {each.order for each in parents}
    return Origin(
        "derived",
        source,
        combination=parents[0].combination if len(names) == 1 else "",
        order="first" if "first" in orders else "second" if orders == {"second"} else "unstated",
        is_concurrent=len(names) == 1 and all(each.is_concurrent for each in parents),
        parents=parents,
    )


def referenced_in(value: object) -> Iterator[Forces]:
    """The sets of an input, and of the inputs inside it, that come from a reference."""
    if isinstance(value, Forces):
        yield from [value] * (value.origin.reference is not None)
    elif isinstance(value, Model | dict):
        for inner in (value if isinstance(value, dict) else vars(value)).values():
            if isinstance(inner, Forces) and inner.origin.reference is None:
                return  # the sets of one key all come by one route
            if isinstance(inner, Model | dict):
                yield from referenced_in(inner)
