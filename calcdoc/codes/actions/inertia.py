"""An action that follows a structure's own weights, and what its code then asks of the structure.

The structure measures, in newtons and metres. The code decides, on a sheet of its own.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from calcdoc.codes.combining.load_cases import Kind
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.steel_input import GivenSteel
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Step, Working
from calcdoc.sheet.records import Citation

Along: TypeAlias = Literal["x", "z"]
Role: TypeAlias = Literal["brace", "v_brace", "beam", "column"]


class Resisting(NamedTuple):
    """The system of one direction. With no `overstrength`, it owes no detailing.

    If it `amplifies_members`, all of them take the combinations with overstrength.
    """

    reduction: float = 1
    overstrength: float = 0
    has_braces: bool = False
    has_moment_joints: bool = False
    amplifies_members: bool = False


class Masses(NamedTuple):
    """The weight of each kind of load, and the model's period if it has one.

    The `added` weight moves with the structure and rests elsewhere.
    """

    weights: Mapping[Kind, float]
    height: float
    levels: int
    period: float | None
    added: float = 0


class BaseShear(NamedTuple):
    """The share `at_top` acts on the last level. The rest follows weight times height, or, if it
    is not `by_height`, weight alone."""

    force: float
    at_top: float = 0
    by_height: bool = True


class Storey(NamedTuple):
    """`drift` is the elastic one of its worst column. `weight` and `shear` are those above it."""

    bottom: float
    top: float
    column: str
    drift: float
    weight: float
    shear: float


class Response(NamedTuple):
    """What the model does under the forces of one direction.

    `in_braces` has the share of each storey's shear that they take, and `in_bases` is the share of
    the overturning that the supports take as moments. `twist` is the greatest drift of an edge
    over the mean of both, in space. If it `has_added` weights, the analysis does not carry them.
    """

    applied: float
    storeys: Sequence[Storey]
    in_braces: Sequence[float]
    in_bases: float
    twist: float | None
    has_added: bool = False


class Resister(NamedTuple):
    """A member of the resisting system. A beam has its `span` and its shear under gravity.

    One made of chords has the `section` of a chord, and the properties of the `whole`.
    """

    role: Role
    section: GivenSection
    steel: GivenSteel
    levels: int
    slenderness: Working | None = None
    span: Working | None = None
    shear: Working | None = None
    whole: Mapping[str, float] | None = None


class JointForces(NamedTuple):
    """What the joints at a member's ends must resist, whatever the analysis gives.

    If they come from the member's strength, it is `yielding` at that multiple of F_y.
    """

    tension: Step | None = None
    moment: Step | None = None
    shear: Step | None = None
    compression: Step | None = None
    yielding: float = 0


@dataclass(frozen=True)
class Inertial(ABC):
    """`mass` has the share of each kind of load that moves, which is also its least factor beside
    the action. `vertical` is added to or taken from the factor on permanent loads. A cantilever
    takes the shares of its weight in `on_cantilevers`, down and up.

    `raised` says how far above its loads the weight of a case lies. `special` has the factors of
    the gravity loads in each combination with overstrength, the heaviest first.
    """

    systems: Mapping[Along, Resisting]
    mass: Mapping[Kind, float]
    vertical: float
    on_cantilevers: tuple[float, float] | None
    eccentricity: float
    raised: Mapping[str, float]
    special: Sequence[tuple[Mapping[Kind, float], Citation]]
    zone: int

    @property
    @abstractmethod
    def is_also_diagonal(self) -> bool:
        """Whether even a structure whose planes are square to each other is pushed at 45°."""

    @abstractmethod
    def applies(self, s: Sheet, heights: tuple[float, float], levels: int, is_plane: bool) -> bool:
        """Says whether the structure takes the action. `heights` are its columns' and its own."""

    @abstractmethod
    def base_shear(self, s: Sheet, along: Along, masses: Masses) -> BaseShear: ...

    @abstractmethod
    def check_response(self, s: Sheet, along: Along, response: Response) -> None:
        """Goes on from `base_shear`, on the same sheet."""

    @abstractmethod
    def check_detailing(self, s: Sheet) -> None:
        """Answers for what the reduction presupposes, and no member's check covers."""

    @abstractmethod
    def needs_overstrength(self, s: Sheet, axial_ratio: float) -> bool:
        """Says whether a column must also take the axial force with overstrength."""

    @abstractmethod
    def check_member(self, s: Sheet, member: Resister) -> JointForces: ...

    @abstractmethod
    def check_joint(self, s: Sheet, joint: Model, *, is_rigid: bool) -> None:
        """Judges the keys of a later item. One that `is_rigid` fixes a beam to its column."""
