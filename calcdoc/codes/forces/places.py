"""What a beam or a frame offers to later items at a support, a member's end or a whole member."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol, runtime_checkable

from calcdoc.codes.axes import SectionAxes
from calcdoc.codes.forces.origin import Forces, Origin
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Step, Working
from calcdoc.sheet.verdicts import Verdict
from calcdoc.sheet.wireframe import Foot

if TYPE_CHECKING:
    from calcdoc.codes.forces.covering import Values
    from calcdoc.codes.pieces.steel_input import GivenSteel
    from calcdoc.steel.section import Section

# The states by which a project's reference may differ from what the structure holds.
LEFT_OUT, ONE_END, SECOND_ORDER = "force_left_out", "one_end", "second_order"
# Closer than this to calcdoc's own, a factor is taken to agree with it.
AGREES = 1.02
KEYS_ACROSS = Forces.across
AXES: tuple[Literal["x"], Literal["y"]] = ("x", "y")


class Amplified(NamedTuple):
    """What a member's check multiplied one set by: its moment about x, and its axial force."""

    B_1: Step | None = None
    B_2: Step | None = None
    axial: float = 1


class PlaceForces(NamedTuple):
    """One set of forces at a place: each component's value and formula, by its symbol.

    `amplified` is what the members there got, and `sway()` is the frame's own B_2.
    A whole member has a `diagram`, in space also one `about_y`, and a further set for its moment
    of the `lesser` sign. One of many places knows the `peaks` of them all.
    """

    name: str
    origin: Origin
    values: Mapping[str, float]
    formulas: Mapping[str, str]
    amplified: Amplified
    sway: Callable[[], float]
    diagram: tuple[Working, ...] = ()
    is_lesser: bool = False
    about_y: tuple[Working, ...] = ()
    has_spare_torque: bool = False
    peaks: Mapping[str, float] = {}


class ForceTable(NamedTuple):
    """The forces of many places, by [set, symbol]. The first symbol is the tension.

    `extremes` are the rows with the greatest and least of each, and `one(row)` is a whole set.
    """

    names: tuple[str, ...]
    symbols: tuple[str, ...]
    values: "Values"
    extremes: Sequence[int]
    one: Callable[[int], PlaceForces]
    has_spare_torque: bool = False
    is_seismic: Sequence[bool] = ()  # of each row, under an elastic earthquake


@dataclass(frozen=True, eq=False)
class Reactions:
    """Those of several supports that act together, by [state, support, global axis]."""

    names: tuple[str, ...]
    values: "Values"


class Places(NamedTuple):
    """The places of a typical joint, by their whole `names`, and the `members` that it joins.

    `table(in_service, with_overstrength)` has their forces. A group also has its `supports`.
    """

    names: tuple[str, ...]
    table: Callable[[bool, bool], ForceTable]
    members: frozenset[str]
    supports: "ForceSource | None"
    is_first_order: bool


class Chorded(Protocol):
    """A member made of chords: the `inputs` of its check. One that `is_turned` bends about y."""

    @property
    def inputs(self) -> Model: ...
    @property
    def is_turned(self) -> bool: ...


class ModelledBar(NamedTuple):
    """The member that a place belongs to.

    `longer_than(keys, axis)` gives its buckling length in the model, if those keys disagree.
    """

    place: str
    length: float
    section: "Section"
    unbraced: Callable[[], Mapping[str, object]]  # the keys that the model gives it
    longer_than: Callable[[Any, Literal["x", "y"]], float | None]
    axes: Sequence[Sequence[float]] = ()  # unit vectors along it, and towards its top flange
    rigid_with: Sequence[Sequence[str]] = ()  # at each end, the other members' rigid ends
    steel: "GivenSteel | None" = None
    built: Chorded | None = None


@runtime_checkable
class JoinsBars(Protocol):
    """The inputs of a joint that names the sections of the bars that it joins."""

    def keys_with(self, own: "Section", other: "Section | None") -> Mapping[str, object]:
        """The keys to replace, if the model's differ: `own` is that of the bar whose forces it
        takes, and `other` that of the only bar that is rigidly joined to it there."""


class Shaking(NamedTuple):
    """An earthquake that a structure on so many `supports` takes with no ductility.

    `states` are those that hold it, and `vertical` is its share of every weight.
    """

    zone: int
    coefficient: float
    vertical: float
    states: frozenset[str]
    supports: int


class Loads(NamedTuple):
    """What a structure's combinations hold. `service_wind` is the greatest factor on its wind."""

    has_wind: bool = False
    service_wind: float = 0
    has_earthquake: bool = False
    shaking: Shaking | None = None


def _has_no_states(state: Any, in_service: bool) -> PlaceForces:
    raise TypeError("only an end or a support has one set in each state")


class ForceSource(NamedTuple):
    """A place whose forces later items can take. `sets(in_service)` lists its combinations.

    The texts name its forces. N_c and N_t are the compression and the tension of `axial`.
    `across` are the shear and the moment out of the plane of the web, and the torque.
    At a support in space formulas may also read `global_names`, each of which is one of those
    forces or, where it stands for "", a mixture of them.
    """

    sets: Callable[[bool], Sequence[PlaceForces]]
    axial: str
    shear: str
    moment: str
    bar: ModelledBar | None = None
    is_spatial: bool = False
    across: tuple[str, str, str] = KEYS_ACROSS
    global_names: Mapping[str, str] = {}
    owed: Callable[[], Iterable[PlaceForces]] = tuple  # by a joint, whatever the analysis gives
    loads: Loads = Loads()
    check_joint: Callable[[Sheet, Model], None] | None = None  # by the code of an action
    in_state: Callable[[Any, bool], PlaceForces] = _has_no_states
    peak_axial: Callable[[], float | None] = lambda: None  # of an end, where it is quick to tell
    standing: ModelledBar | None = None  # on a support
    places: Places | None = None  # if it stands for many
    feet: tuple[Foot, ...] = ()  # the supports that it stands for
    reactions: Callable[[bool], Reactions] | None = None  # at them all, in service or not

    def for_supports(self) -> "ForceSource":
        """A group stands for its supports, where a base or a footing reads it."""
        return (self.places and self.places.supports) or self

    def in_axes(self, axes: SectionAxes) -> "ForceSource":
        """A bar's source, whose forces out of the plane take a code's own symbols."""
        if not axes.symbols:
            return self

        def renamed(one: PlaceForces) -> PlaceForces:
            values = {axes.worded(name): value for name, value in one.values.items()}
            formulas = {axes.worded(name): axes.worded(text) for name, text in one.formulas.items()}
            return one._replace(values=values, formulas=formulas)

        shear, moment, torque = map(axes.worded, self.across)
        return self._replace(
            sets=lambda in_service: list(map(renamed, self.sets(in_service))),
            in_state=lambda state, in_service: renamed(self.in_state(state, in_service)),
            across=(shear, moment, torque),
        )

    @property
    def usual_keys(self) -> dict[str, tuple[str, ...]]:
        """Each component of the plane, with the keys that checks have for it."""
        return {
            "N_c": ("compression",),
            "N_t": ("tension",),
            self.shear: ("V_y", "V"),
            self.moment: ("M_x", "M_z", "M"),
        }

    def keys_across(self, model: type[Forces]) -> dict[str, str]:
        """Each of the other components, with the key that those forces would have for it."""
        return dict(zip(self.across, model.across, strict=True))

    @property
    def bending(self) -> set[str]:
        """The names of the moments that second order adds to."""
        of_space = {self.across[1], *({"M_x", "M_z"} & self.global_names.keys())}
        return {self.moment, *(of_space if self.is_spatial else ())}

    def spellings(self, symbol: str) -> set[str]:
        """The names by which a formula may read that component."""
        if symbol in ("N_c", "N_t"):
            return {"N_c", "N_t", self.axial}
        return {symbol, *(name for name, own in self.global_names.items() if own == symbol)}


class RestingBars(NamedTuple):
    """The keys of each member that ends at a support, with the `section` that it was given."""

    keys: tuple[Mapping[str, object], ...]
    pieces: int = 1  # side by side


class Covered(NamedTuple):
    """The places whose forces an item took, the name of its `check`, and how it came out."""

    check: str
    places: frozenset[str]
    verdict: Verdict


class FirstOrder(NamedTuple):
    """A frame whose results are of first order: `factor(state, place)` would amplify a moment."""

    factor: Callable[[str, str], float]


def typed_buckling_length(member: Any, axis: str = "x") -> float | None:
    """Gives k·L about an axis as a member's keys have it, or None if its check works k out."""
    k = getattr(member, f"k_{axis}", None)
    length = (getattr(member, f"L_{axis}", None) or member.length).value
    if k is None or hasattr(k, "truss"):  # the codes' own rules for a truss bar hold
        return float(length)
    return k.value * length if isinstance(k, Working) else None
