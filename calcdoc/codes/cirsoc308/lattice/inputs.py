"""The keys of `check: lattice`."""

import re
from typing import Annotated, Any, Literal

from calcdoc.codes.amounts import in_millimetres
from calcdoc.codes.cirsoc301.built_up.as_member import as_member
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput
from calcdoc.codes.forces.axial_forces import AxialForces, Loaded
from calcdoc.codes.forces.combinations import per_combination
from calcdoc.codes.forces.member_forces import MomentDiagram, peak_of
from calcdoc.codes.justification import Justification
from calcdoc.codes.members.buckling_input import EffectiveLength
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.service_input import Deflection, Drift
from calcdoc.codes.pieces.section_input import GivenSection, SectionInput, read_section
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.errors import InputError
from calcdoc.inputs.fields import (
    Count,
    Distance,
    Factor,
    Force,
    Length,
    Moment,
    quantity,
    read_quantity,
    reader,
)
from calcdoc.inputs.model import Model, Reading
from calcdoc.quantities.dimensions import LENGTH, NUMBER
from calcdoc.sheet import Working
from calcdoc.steel.names import read_name
from calcdoc.steel.section import section_of
from calcdoc.steel.shapes import RoundBar

# Letters, then a figure, and no underscore: a catalogue's name rather than a formula.
_DESIGNATION = re.compile(r"2?[A-Za-z]+ ?\d[^_]*[x×\d\"]")

# Below this share of the peak, a moment of the other sign is an analysis program's rounding.
_ROUNDING = 1e-6


def round_bar(diameter: Working) -> GivenSection:
    name = f"Redondo {in_millimetres(diameter.value)}"
    return GivenSection(section_of(RoundBar(diameter.value), name), {"D": diameter})


def callout(bar: GivenSection) -> str:
    """Its name as a drawing gives it."""
    return bar.section.name.replace("Redondo", "Ø")


def _names_a_section(text: str, reading: Reading) -> bool:
    in_words = re.match(r"[Øø⌀φΦ]|[^\W\d]{4}", text) and not reading.sheet.understands(text)
    return bool(_DESIGNATION.fullmatch(text) or (in_words and read_name(text)))


def _read_bar(data: object, reading: Reading, key: str) -> GivenSection:
    if isinstance(data, dict | GivenSection) or _names_a_section(str(data), reading):
        given = read_section(data, reading, key)
        if given.section.overridden:
            raise InputError(f"the properties of '{key}' cannot be overridden")
        return given
    return round_bar(read_quantity(data, reading, key, LENGTH, "positive"))


BarInput = Annotated[GivenSection, reader(_read_bar, str | dict[str, Any])]


class LatticeForces(AxialForces):
    """Factored first-order forces, taken to act at one same section."""

    is_of_member = True

    M_x: MomentDiagram | None = None
    """In the plane of `h`. Positive compresses the top chords. A list is a diagram, at equal
    spacing from start to end: it gives C_b, and the greatest moment of each sign is checked."""
    M_y: MomentDiagram | None = None
    """In the plane of `b`."""
    V_y: Force | None = None
    """Along `h`. A moment needs its shear, even if it is 0."""
    V_x: Force | None = None
    """Along `b`."""
    T: Moment | None = None
    """Torque."""
    delta_T: Moment | None = None
    """With `coincident_nodes`, the greatest change of torque over one panel. Default: `T`."""
    M_chord: Moment | None = None
    """Bends each top chord between its nodes, from a load that does not fall on one."""
    C_b: Factor | None = None
    """This set's moment gradient factor."""
    L_b: Distance | None = None
    """This set's unbraced length of whichever chord is compressed."""

    def peak(self, force: str) -> Working | None:
        given = getattr(self, force)
        return peak_of(given) if given else None

    def value(self, force: str) -> float:
        """0 if it is not given. Of a diagram, the value of greatest size."""
        return given.value if (given := self.peak(force)) else 0.0

    def senses(self) -> list[Working]:
        """The greatest M_x of each sign that occurs, the positive one first."""
        moments = self.M_x if isinstance(self.M_x, tuple) else (self.M_x,) if self.M_x else ()
        least = _ROUNDING * abs(self.value("M_x"))
        signed = ([m for m in moments if sign * m.value > least] for sign in (1, -1))
        return [peak_of(tuple(side)) for side in signed if side]


class TeeStiffeners(Model):
    """Round bars bent to a V across the section, and welded to the three chords."""

    diameter: Length
    """Of their bar."""
    spacing: Length
    """Along the member."""


class NodeWelds(Model):
    """Between the web and the chords. Round chords need only the electrode."""

    electrode: ElectrodeInput
    """`E70`, `E7018`, or the tensile strength of the weld metal. Round chords need nothing else."""
    leg: Length | None = None
    """On an angle or a tee: of the two fillets, one each side of the bar."""
    length: Length | None = None
    """Of each of those fillets."""


class Lattice(Model, Loaded):
    shape: Literal["rectangular", "triangular", "tee", "flat"]
    """A triangle and a tee have two chords on top and one below."""
    h: Length
    """Depth between the axes of the chords."""
    b: Length | None = None
    """Width between the axes of the chords. A flat lattice has none."""
    spacing: Length
    """Between the nodes of one chord, the same on every face."""
    chord: BarInput
    """A round bar's diameter, or the section of an equal angle or a tee."""
    bottom_chord: BarInput | None = None
    """Default: as `chord`."""
    twin_chords: bool = False
    """Each chord of a flat lattice is two round bars or angles, with the web between them."""
    diagonals: Length
    """Diameter of the web's bars."""
    horizontal_diagonals: Length | None = None
    """The same on the top and bottom faces. Default: as `diagonals`."""
    pattern: Literal["zigzag", "n"] = "zigzag"
    """`zigzag`: two diagonals a panel. `n`: one, and a post of the same bar. Default: `zigzag`."""
    steel: SteelInput
    """A weldable grade (`AL 220`, `F-24`, `A36`, `ADN 420 S`), or its strengths."""
    web_steel: SteelInput | None = None
    """Default: as `steel`."""
    length: Length
    """Between supports. Of an arch, along its axis."""
    forces: Annotated[dict[str, LatticeForces], per_combination(LatticeForces)]
    """One set of factored first-order forces, or one for each combination by its name."""
    L_x: Distance | None = None
    """Unbraced length for buckling about x. Default: `length`."""
    L_y: Distance | None = None
    """The same about y."""
    k_x: EffectiveLength | None = None
    """As in `member`. `{arch: three_hinged, span: ..., rise: ...}` makes it an arch. Default: 1."""
    k_y: EffectiveLength | None = None
    """The same about y."""
    L_b: Distance | None = None
    """Unbraced length of the top chords; `0 m` is braced throughout. Default: `length`."""
    L_b_bottom: Distance | None = None
    """The same for the bottom chords. That of a tee is held by its `stiffeners` instead."""
    C_b: Factor | None = None
    """Moment gradient factor. Default: from a diagram of `M_x`; otherwise 1."""
    cantilever: bool = False
    """Its tip is free: k is 2.10 where `L_x` or `L_y` is its `length`, and twice its `L_b` counts,
    with C_b = 1. `k_y: fixed-free` says the same of lateral buckling."""
    continuous: bool = False
    """A beam continuous over its supports, whose span may be 45 depths instead of 35."""
    secondary: bool = False
    """A secondary member in compression, whose slenderness may be 250 instead of 150."""
    bend_diameter: (
        Annotated[Working | str, quantity(LENGTH, "positive", words=("centred",))] | None
    ) = None
    """Inside the bends of the web; `centred` for cut bars whose axes meet on the chord's.
    Default: the one that centres the node; the least allowed if that is too tight or wide."""
    welded_to: Literal["toe", "leg"] | None = None
    """Where the web meets an angle: the edge of a leg, or its face. Default: `toe`."""
    gamma: Annotated[Working, quantity(NUMBER, "not negative")] | None = None
    """With `welded_to: leg`, the overlap factor γ of Troglia's equations (12-19) to (12-23)."""
    coincident_nodes: bool = False
    """Of a rectangular zigzag in torsion: the diagonals of adjacent faces meet at every node."""
    crossbar: BarInput | None = None
    """Of a tee, between its top chords at every node: a diameter, or a `flat_bar` lying flat."""
    stiffeners: TeeStiffeners | None = None
    """Of a tee. Without them it cannot take compression in its bottom chord."""
    end_battens: SectionInput | None = None
    """The flat bar (`d` along the member) or angle that frames each end."""
    welds: NodeWelds | None = None
    """The source does not ask for them to be checked. They are if this is given."""
    deflection: Deflection | None = None
    """As in `member`, with the inertia reduced for the shear of the web."""
    drift: Drift | None = None
    justification: Justification | None = None
    """The engineer's reason to apply the rules outside their scope. It is printed."""
    count: Count | None = None
    """How many such members the take-off counts. Default: 1."""

    @property
    def whole_length(self) -> float:
        """Of the piece that its links run along, of which a frame's bar may be a part."""
        return self.length.value

    @property
    def has_posts(self) -> bool:
        return self.pattern == "n"

    @property
    def is_closed(self) -> bool:
        return self.shape in ("rectangular", "triangular")

    @property
    def has_torsion_constant(self) -> bool:
        """The source gives J_r for every closed section but a triangle with posts."""
        return self.is_closed and not (self.shape == "triangular" and self.has_posts)

    @property
    def has_free_end_diagonal(self) -> bool:
        """Without a frame at its ends, a flat lattice does not restrain its last diagonal."""
        return self.shape == "flat" and not self.end_battens

    def has_free_tip(self, axis: str) -> bool:
        return has_free_tip(as_member(self), axis)
