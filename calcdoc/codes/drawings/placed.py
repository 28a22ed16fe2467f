"""What a base or a footing tells the general drawings."""

from typing import NamedTuple

from calcdoc.sheet.figures import Drawing


class Buried(NamedTuple):
    depth: float
    section: Drawing


class Placed(NamedTuple):
    """Sizes are in metres, the first along the column's web."""

    size: tuple[float, float, float]
    reinforcement: str = ""
    footing: Buried | None = None
