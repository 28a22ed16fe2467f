"""The load cases that an item publishes, for a beam or a frame to take by reference.

Values are nominal, in newtons and metres, and in the axes of `building.py`.
"""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

from calcdoc.codes.actions.building import Building, Face
from calcdoc.codes.actions.inertia import Inertial
from calcdoc.codes.combining.load_cases import Kind
from calcdoc.sheet import Step

Vector: TypeAlias = tuple[float, float, float]
Range: TypeAlias = tuple[float, float]
Acting: TypeAlias = Literal["normal", "plan", "weight", "x", "z", "x_projected", "z_projected"]
"""`normal` is positive towards the outer or upper face. `plan` and `weight` are positive downwards,
per area of plan and of surface. The rest act along that axis, per area of surface or of its
projection across the axis."""

WHOLE: Range = (-math.inf, math.inf)


@dataclass(frozen=True)
class Patch:
    """A pressure on the part of a face that lies within three ranges. Patches add up.

    A wall reaches the top of its parapet, and the roof the end of its overhangs. With `p_end`,
    the pressure varies linearly over the range that `along` names.
    """

    face: Face
    p: float
    acting: Acting = "normal"
    x: Range = WHOLE
    y: Range = WHOLE
    z: Range = WHOLE
    p_end: float | None = None
    along: Literal["x", "y", "z"] = "x"


@dataclass(frozen=True)
class OnFaces:
    """Pressures on a building's walls and roof, such as those of wind or snow.

    With no walls, the wind also puts the pressure `on_members` on the width of each bar.
    """

    building: Building
    patches: tuple[Patch, ...]
    on_members: Vector = (0, 0, 0)


@dataclass(frozen=True)
class Uniform:
    """One pressure on whatever the members carry: a floor, or one `zone` of a roof or a wall."""

    p: Step
    acting: Acting
    zone: str = ""
    is_on_a_wall: bool = False


@dataclass(frozen=True)
class Roving:
    """A downward point load, which stands wherever it is worst."""

    P: Step


@dataclass(frozen=True)
class OnRail:
    """A load on a handrail, at one point or per unit of length, which acts in any direction."""

    size: Step
    is_point: bool


@dataclass(frozen=True)
class Wheels:
    """The force of one wheel of a crane on its left rail and on its right one.

    Each side has two wheels, `base` apart, and each wheel may also give `braking` along z.
    """

    forces: tuple[Vector, Vector]
    base: float
    braking: float


@dataclass(frozen=True)
class Band:
    """A force spread evenly between two heights. They are equal for a force at one height."""

    y: Range
    force: Vector
    torque: float = 0  # about the vertical through the structure's centre


@dataclass(frozen=True)
class ByHeight:
    """Forces on a tower, a tank or a sign."""

    bands: tuple[Band, ...]


@dataclass(frozen=True)
class Lattice:
    """What the wind took a lattice tower to be. `solid_area` is that of one face, and its
    gust factor holds from `frequency` up."""

    faces: int
    solid_area: float
    frequency: float


Distribution: TypeAlias = OnFaces | Uniform | Roving | OnRail | Wheels | ByHeight | Inertial


@dataclass(frozen=True)
class ActionCase:
    """On a continuous member, the spans that are relieved in turn keep `relieved` of the load."""

    title: str
    load: Distribution
    relieved: float = 1


@dataclass(frozen=True)
class Action:
    """Cases of one kind, no two of which act together. `code` is the id of the one that gave them.

    A pressure that was reduced for its area does not hold for a member that carries less.
    """

    kind: Kind
    code: str
    cases: tuple[ActionCase, ...]
    tributary_area: float = 0  # span times width
    effective_area: float = 0  # the same, with a width of at least a third of the span
    # The area up to which a beam's span takes the wind on cladding instead, and the clause.
    cladding_up_to: tuple[float, str] = (0, "")
    is_whole_companion: bool = False  # a live load that no combination may halve, such as a crowd
    least_slope: float = 0  # the same for a roof load that was reduced for its slope: a tangent
    is_numbered: bool = False  # its item prints the cases with their numbers, from 1
    category: str = ""  # what its code's combinations tell apart within a kind, such as a use
    load_factor: float = 0  # one that a project's own combinations must reach, for a wind
    lattice: Lattice | None = None
    light_up_to: float = 0  # the weight on plan of the heaviest roof for which its load holds
