"""What the forces on the concrete say of the loads behind them."""

from collections.abc import Iterable

from calcdoc.codes.forces.force_references import Reference
from calcdoc.codes.forces.origin import Forces
from calcdoc.codes.forces.places import Loads


def loads_behind(sets: Iterable[Forces]) -> Loads | None:
    """Those of the structure that the sets refer to. Typed forces do not tell."""
    references = (forces.origin.reference for forces in sets)
    return next((each.source.loads for each in references if isinstance(each, Reference)), None)
