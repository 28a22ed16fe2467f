"""One combination of loads, as it was solved."""

import math
from dataclasses import dataclass

from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.results import Solution
from calcdoc.codes.combining.load_cases import Combination, Factors
from calcdoc.codes.forces.origin import Order
from calcdoc.structures.rules.critical_factor import CriticalFactor


@dataclass(frozen=True)
class State:
    """It may have live load on a `pattern`, `notional` loads, or a `lean` in the shape of a mode.

    `notional` is ±1 along the structure's first horizontal axis, and ±2 along the other.
    One with a `failure` holds its first-order solution, if it has one. A `floor` is the
    first-order twin of another state, below whose forces a direct analysis may not go.
    In a first-order analysis, `sway` is the state's B_2, and one that `is_swayed` holds it.
    """

    name: str
    combination: Combination
    factors: Factors
    solution: Solution | None = None
    buckling: CriticalFactor | None = None
    pattern: tuple[str, ...] = ()
    notional: int = 0
    lean: float = 0
    softened: tuple[tuple[str, float], ...] = ()
    reduced: bool = False
    floor: bool = False
    sway: float = 1
    is_swayed: bool = False
    order: Order = "first"
    failure: UnstableError | None = None

    @property
    def critical(self) -> float:
        """Gives alpha_cr, which is worked out when it is first read."""
        return self.buckling.value if self.buckling else math.inf

    @property
    def solved(self) -> Solution:
        assert self.solution is not None
        return self.solution
