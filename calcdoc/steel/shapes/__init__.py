"""Cross-section shapes. A shape's fields are also the YAML keys of a user's own section.

Every field is a length in metres, except `slope` (a ratio) and a double angle's `angle`.
"""

from calcdoc.steel.shapes.angles import Angle, DoubleAngle
from calcdoc.steel.shapes.bars import FlatBar, RoundBar
from calcdoc.steel.shapes.base import Forming, Shape
from calcdoc.steel.shapes.flanged import Channel, RolledI, Tee, WeldedI
from calcdoc.steel.shapes.hollow import Box, RectangularTube, RoundTube

__all__ = [
    "SHAPES",
    "Angle",
    "Box",
    "Channel",
    "DoubleAngle",
    "FlatBar",
    "Forming",
    "RectangularTube",
    "RolledI",
    "RoundBar",
    "RoundTube",
    "Shape",
    "Tee",
    "WeldedI",
]

_OPEN: list[type[Shape]] = [RolledI, WeldedI, Channel, Tee, Angle, DoubleAngle]
_CLOSED_OR_SOLID: list[type[Shape]] = [Box, RectangularTube, RoundTube, RoundBar, FlatBar]
SHAPES: dict[str, type[Shape]] = {shape.key: shape for shape in _OPEN + _CLOSED_OR_SOLID}
