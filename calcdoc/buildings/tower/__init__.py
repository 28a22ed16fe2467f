"""`tower:` writes the items of a square lattice tower that carries a tank."""

from calcdoc.buildings.tower.inputs import Tower
from calcdoc.buildings.tower.items import generate

__all__ = ["Tower", "generate"]
