"""A member's set of forces: values or diagrams, with the data that belong to one combination."""

import math
from typing import Annotated, Any, Self, TypeAlias

from pydantic import model_validator

from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.members.buckling_input import EffectiveLength
from calcdoc.errors import InputError, located
from calcdoc.inputs import fields
from calcdoc.inputs.data import where_of
from calcdoc.inputs.fields import Factor, Force, described, read_quantity, reader
from calcdoc.inputs.model import Model, Reading, validate
from calcdoc.quantities.dimensions import FORCE, MOMENT, NUMBER
from calcdoc.sheet import Working

FORCES = ("compression", "tension", "M_x", "M_y", "V_y", "V_x", "T")

Moments: TypeAlias = Working | tuple[Working, ...]
_PositiveForce = Annotated[Working, fields.quantity(FORCE, "positive")]


def _read_moments(data: object, reading: Reading, key: str) -> Moments:
    if not isinstance(data, list | tuple):
        return read_quantity(data, reading, key, MOMENT)
    if len(data) < 2:
        hint = "give the moments at equal spacing from start to end, or just the greatest"
        raise InputError(f"the diagram of '{key}' needs two values or more", hint)
    moments = []
    for value in data:
        with located(where_of(value)):
            moments.append(read_quantity(value, reading, key, MOMENT))
    return tuple(moments)


_ONE: Any = described("moment")
MomentDiagram = Annotated[Moments, reader(_read_moments, _ONE | list[_ONE])]


def peak_of(moments: Moments) -> Working:
    """The value of greatest size, with its sign."""
    if not isinstance(moments, tuple):
        return moments
    sizes = [abs(moment.amount.quantity.value) for moment in moments]
    return moments[sizes.index(max(sizes))]


def straight_diagram(start: float, end: float, points: int) -> list[float]:
    return [start + (end - start) * i / (points - 1) for i in range(points)]


def equal_segments(share: float) -> int:
    """How many unbraced segments of that share of its length make up a bar; 0 if none do."""
    count = round(1 / share)
    return count if math.isclose(count * share, 1, rel_tol=0.02) else 0


class Sway(Model):
    """A storey free to sway: `B_2`, `sum_P_u` with `sum_P_e2`, or `sum_P_u` with its drift."""

    M_lt: MomentDiagram | None = None
    """The part of the moment that the sway causes: one value, or its two end values.
    Default: the whole moment takes the greater of B_1 and B_2."""
    P_lt: Force | None = None
    """The part of the axial force that the sway causes, positive if it adds to it. Only
    CIRSOC 301-2018 amplifies it. Default: 0."""
    B_2: Factor | None = None
    """The storey's amplification, if it is already known."""
    sum_P_u: fields.ForceMagnitude | None = None
    """Vertical load on all the columns of the storey, leaning ones too."""
    sum_P_e2: _PositiveForce | None = None
    """Sum of the sway buckling loads of the columns that give lateral stiffness."""
    sum_H: _PositiveForce | None = None
    """The storey shear that causes `drift`."""
    drift: fields.Length | None = None
    """First-order drift of the storey under `sum_H`."""
    height: fields.Length | None = None
    """Of the storey. Default: the member's `length`."""
    sum_P_mf: fields.ForceMagnitude | None = None
    """The part of `sum_P_u` on the columns of moment frames. Default: all of it."""

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        hint = "give B_2; or sum_P_u and sum_P_e2; or sum_P_u, sum_H and drift"
        if sum(map(bool, (self.B_2, self.sum_P_e2, self.sum_H or self.drift))) != 1:
            raise InputError("the sway needs exactly one source for B_2", hint)
        if bool(self.sum_H) != bool(self.drift) or not (self.B_2 or self.sum_P_u):
            raise InputError("the sway data are incomplete", hint)
        if self.B_2 and self.B_2.value < 1:
            raise InputError("'B_2' cannot be less than 1", "", self.B_2.where)
        if self.sum_P_mf and self.sum_P_u and self.sum_P_mf.value > self.sum_P_u.value:
            raise InputError("'sum_P_mf' is a part of 'sum_P_u'", "", self.sum_P_mf.where)
        if isinstance(self.M_lt, tuple) and len(self.M_lt) != 2:
            raise InputError("'M_lt' is one value, or the two end values", "", self.M_lt[0].where)
        return self


class SpanLoad(Model):
    """C_m = 1 + ψ·P_u/P_e1, for a load between the member's ends."""

    psi: fields.Ratio
    """π²·δ·E·I/(M·L²) − 1 between pinned ends: 0 for a uniform load, −0.2 for one at midspan.
    At a fixed end: −0.4 for a uniform load; for one at midspan −0.3, or −0.2 if both are fixed."""

    @model_validator(mode="after")
    def _is_safe(self) -> Self:
        if self.psi.value < -0.4:
            hint = "lower values understate the moment in the span"
            raise InputError("'psi' cannot be less than -0.4", hint, self.psi.where)
        return self


def _read_diagram_factor(data: object, reading: Reading, key: str) -> Working | SpanLoad:
    if isinstance(data, dict | SpanLoad):
        return validate(SpanLoad, data, reading)
    return read_quantity(data, reading, key, NUMBER, "positive")


_NUMBER: Any = described("plain number")
DiagramFactor = Annotated[Working | SpanLoad, reader(_read_diagram_factor, _NUMBER | SpanLoad)]


class Amplification(Model):
    """Data for the code's amplification of first-order moments."""

    C_m: DiagramFactor | None = None
    """Moment-diagram factor for both axes: a number, or the `psi` of a load on the span.
    Default: from a straight diagram; otherwise 1."""
    C_mx: DiagramFactor | None = None
    """The same about x alone."""
    C_my: DiagramFactor | None = None
    """The same about y alone."""
    sway_x: Sway | None = None
    """The storey's sway that bends the member about x. Default: no sway."""
    sway_y: Sway | None = None
    """The same about y."""


class MemberForces(Amplification, AxialForces):
    """Factored forces, each the greatest along the member. Other keys override the member's."""

    is_of_member = True

    M_x: MomentDiagram | None = None
    """About x, normally the strong axis. Positive compresses the top flange. A list is a diagram:
    moments at equal spacing from start to end, where two mean no load on the span."""
    M_y: MomentDiagram | None = None
    """The same about y."""
    V_y: Force | None = None
    """Along the web."""
    V_x: Force | None = None
    """Along the flanges."""
    T: fields.Moment | None = None
    """Torque."""
    C_b: Factor | None = None
    """This set's moment gradient factor."""
    L_b: fields.Distance | None = None
    """This set's unbraced length of whichever flange is compressed."""
    k_x: EffectiveLength | None = None
    """This set's effective length factor about x."""
    k_y: EffectiveLength | None = None
    """The same about y."""

    def has(self, force: str) -> bool:
        given: Moments | None = getattr(self, force)
        if given is None:
            return False
        if isinstance(given, tuple):  # with no search for its peak
            return given[0].amount.quantity.value != 0 or any(moment.value for moment in given)
        return given.amount.quantity.value != 0

    def acting(self) -> list[str]:
        """Those of `FORCES` that it has."""
        given = vars(self)
        return [force for force in FORCES if given[force] and self.has(force)]

    def peak(self, force: str) -> Working | None:
        """The force as given or, of a diagram, its value of greatest size."""
        given: Moments | None = getattr(self, force)
        return peak_of(given) if given else None

    def diagram(self, moment: str) -> tuple[Working, ...]:
        """The values of "M_x" or "M_y" along the member: none if only the greatest is given."""
        given: Moments | None = getattr(self, moment)
        return given if isinstance(given, tuple) else ()

    def ordinates(self, moment: str) -> list[float]:
        """The same in newtons and metres."""
        given: Moments | None = getattr(self, moment)
        return [one.amount.quantity.value for one in given] if isinstance(given, tuple) else []
