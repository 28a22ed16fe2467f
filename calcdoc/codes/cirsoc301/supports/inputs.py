"""The parts that a bearing plate and a column base have in common."""

from typing import Self

from pydantic import model_validator

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc201.anchors.inputs import CastIn, Concrete
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.joining.base_layout import Plate
from calcdoc.codes.justification import Justification
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Force, ForceMagnitude, Length
from calcdoc.inputs.model import Model

__all__ = ["Anchors", "Concrete", "Plate", "SupportForces", "Welds"]


class Anchors(CastIn):
    edge: Length | None = None
    """From each end of the plate to its row of anchors. Default: one row, on the plate's axis."""
    n_1: Length | None = None
    """The plate's lever from an anchor to its support. Default: from the geometry."""
    concrete_tension: ForceMagnitude | None = None
    """Design strength of the concrete for the anchors in tension together, by CIRSOC 201. If
    some combination pulls one row alone, give that of one row. Default: it is worked out."""
    concrete_shear: ForceMagnitude | None = None
    """The same for the whole group in shear."""
    justification: Justification | None = None
    """Stands in for those two, such as the reinforcement that takes the anchors' forces.
    A plain sentence that speaks of one force alone does not stand in for the other."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if whole(self.count) % self.rows:
            raise InputError("'count' must be even, for two equal rows", "", self.count.where)
        if self.per_row > 1 and self.spacing is None:
            raise InputError("'spacing' is missing", f"a row has {self.per_row} anchors")
        return self

    @property
    def rows(self) -> int:
        return 2 if self.edge else 1

    @property
    def per_row(self) -> int:
        return whole(self.count) // self.rows


class Welds(Model):
    """Continuous fillets, all of one size."""

    leg: Length
    """Of the fillets."""
    electrode: ElectrodeInput
    """`E70`, `E7018`, or the tensile strength of the weld metal."""


class SupportForces(AxialForces):
    """Factored forces on the plate."""

    is_of_support = True

    V_y: Force | None = None
    """Horizontal, along the plate's length."""
    V_x: Force | None = None
    """Horizontal, across it."""
