"""A lattice's chords and faces, the marks that their names carry, and what cannot be built."""

from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from calcdoc.codes.cirsoc301.bending.flexure.segments import possible_gradient
from calcdoc.codes.cirsoc308.bars import Bar
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.members.buckling_input import Arch
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import InputError
from calcdoc.sheet import Working
from calcdoc.steel.polygon import moments
from calcdoc.steel.shapes import Angle, DoubleAngle, FlatBar, RoundBar, Tee

_CHORD_COUNTS = {"rectangular": (2, 2), "triangular": (2, 1), "tee": (2, 1), "flat": (1, 1)}


@dataclass(frozen=True, eq=False)
class Chord:
    """The `count` bars on top or below. Those below have the mark 2 only if they differ."""

    mark: str
    count: int
    given: GivenSection
    is_top: bool

    @property
    def bar(self) -> Bar:
        return Bar(self.mark, self.mark, self.mark)

    @property
    def is_round(self) -> bool:
        return isinstance(self.given.section.shape, RoundBar)

    @property
    def words(self) -> str:
        return "cordón superior" if self.is_top else "cordón inferior"

    @property
    def to_back(self) -> float:
        """From a twin bar's axis to the side that is welded to the web."""
        shape = self.given.section.shape
        return shape.depth / 2 if self.is_round else moments(shape.outline()).x_c

    def times(self, formula: str) -> str:
        return formula if self.count == 1 else f"{self.count}*{formula}"


class Face(NamedTuple):
    """The `planes` of web that take the shear of bending about `axis`."""

    mark: str
    axis: str
    planes: int
    diameter: Working
    is_inclined: bool
    words: str

    @property
    def lever(self) -> str:
        return "h" if self.axis == "x" else "b"

    @property
    def width(self) -> str:
        """In its own plane."""
        return "h_v" if self.is_inclined else self.lever

    @property
    def shear(self) -> str:
        return "V_y" if self.axis == "x" else "V_x"

    @property
    def alpha(self) -> str:
        return f"alpha_{self.mark}"

    @property
    def diagonal(self) -> Bar:
        return Bar(f"D{self.mark}", "D", f"D{self.mark}")

    @property
    def post(self) -> Bar:
        return Bar(f"M{self.mark}", "D", f"D{self.mark}")

    def projected(self, formula: str) -> str:
        """What a force in each plane adds up to, across the member."""
        planes = "2*" * (self.planes == 2)
        return f"{planes}{formula}{'*cos(beta)' * self.is_inclined}"

    def share(self, shear: str, *factors: str) -> str:
        """The part of a shear that one plane takes, over `factors`."""
        divisors = ["2"] * (self.planes == 2) + [*factors] + ["cos(beta)"] * self.is_inclined
        if len(divisors) > 1:
            return f"{shear}/({'*'.join(divisors)})"
        return "/".join([shear, *divisors])


def chords_of(lattice: Lattice) -> tuple[Chord, Chord]:
    above, below = (2, 2) if lattice.twin_chords else _CHORD_COUNTS[lattice.shape]
    bottom = lattice.bottom_chord or lattice.chord
    mark = "1" if bottom.section.shape == lattice.chord.section.shape else "2"
    return Chord("1", above, lattice.chord, True), Chord(mark, below, bottom, False)


def distinct_chords(lattice: Lattice) -> dict[Chord, str]:
    """One for each section, with what the memoria calls it."""
    top, bottom = chords_of(lattice)
    return {top: "cordón"} if bottom.mark == "1" else {top: top.words, bottom: bottom.words}


def faces_of(lattice: Lattice) -> list[Face]:
    if not lattice.is_closed:
        return [Face("v", "x", 1, lattice.diagonals, False, "alma")]
    is_triangle = lattice.shape == "triangular"
    across = lattice.horizontal_diagonals or lattice.diagonals
    return [
        Face("v", "x", 2, lattice.diagonals, is_triangle, "caras laterales"),
        Face("h", "y", 1, across, False, "cara superior")
        if is_triangle
        else Face("h", "y", 2, across, False, "caras superior e inferior"),
    ]


def chords_on(lattice: Lattice, face: Face) -> list[Chord]:
    """One for each section that the face is welded to."""
    chords = list(distinct_chords(lattice))
    return chords[:1] if face.axis == "y" and lattice.shape == "triangular" else chords


def arch_of(lattice: Lattice) -> Arch | None:
    return lattice.k_x if isinstance(lattice.k_x, Arch) else None


def refuse_impossible(lattice: Lattice) -> None:
    _refuse_foreign_keys(lattice)
    _refuse_eccentric_twins(lattice)
    _refuse_sections(lattice)
    _refuse_sizes(lattice)
    for C_b in (lattice.C_b, *(forces.C_b for forces in lattice.forces.values())):
        possible_gradient(C_b)
    for forces in () if lattice.coincident_nodes else lattice.forces.values():
        forces.refuse(("delta_T",), "goes with 'coincident_nodes'")


def _refuse(lattice: Lattice, key: str, cause: str, hint: str = "") -> NoReturn:
    raise InputError(f"'{key}' {cause}", hint, lattice.where(key))


def _refuse_foreign_keys(lattice: Lattice) -> None:
    shape = lattice.shape
    has_angles = any(isinstance(c.given.section.shape, Angle) for c in chords_of(lattice))
    has_tees = any(isinstance(c.given.section.shape, Tee) for c in chords_of(lattice))
    is_zigzag_box = shape == "rectangular" and not lattice.has_posts
    for key, applies, owner in (
        ("b", shape != "flat", "a lattice that is not flat"),
        ("horizontal_diagonals", lattice.is_closed, "a rectangular or triangular lattice"),
        ("twin_chords", shape == "flat" and not has_tees, "a flat lattice of bars or angles"),
        ("crossbar", shape == "tee", "a tee"),
        ("stiffeners", shape == "tee", "a tee"),
        ("L_b_bottom", shape != "tee", "a lattice that is not a tee: give its 'stiffeners'"),
        ("coincident_nodes", is_zigzag_box, "a rectangular lattice without posts"),
        ("welded_to", has_angles, "chords of angles"),
        ("gamma", lattice.welded_to == "leg", "'welded_to: leg'"),
        ("continuous", not lattice.cantilever, "a beam that is not a cantilever"),
    ):
        if getattr(lattice, key) and not applies:
            _refuse(lattice, key, f"is for {owner}")
        if key in ("b", "crossbar", "gamma") and applies and not getattr(lattice, key):
            _refuse(lattice, key, "is missing", f"{owner} needs it")


def _refuse_eccentric_twins(lattice: Lattice) -> None:
    if not lattice.twin_chords or lattice.bend_diameter == "centred":
        return
    if any(chord.is_round for chord in chords_of(lattice)):
        hint = "the source has no eccentricity for a web between two bars"
        _refuse(lattice, "twin_chords", "needs 'bend_diameter: centred'", hint)
    if lattice.welded_to != "leg":
        _refuse(lattice, "twin_chords", "needs 'welded_to: leg' or 'bend_diameter: centred'")


def _refuse_sections(lattice: Lattice) -> None:
    for key in ("chord", "bottom_chord"):
        given: GivenSection | None = getattr(lattice, key)
        shape = given.section.shape if given else None
        is_equal_angle = isinstance(shape, Angle) and shape.d == shape.b
        if shape is None or isinstance(shape, RoundBar):
            continue
        if lattice.shape == "tee":
            _refuse(lattice, key, "of a tee must be a round bar")
        if isinstance(shape, DoubleAngle):
            _refuse(lattice, key, "is one bar", "name one angle, and add 'twin_chords: true'")
        if not (is_equal_angle or isinstance(shape, Tee)):
            _refuse(lattice, key, "must be a round bar, an equal angle or a tee")
    if lattice.crossbar and not isinstance(lattice.crossbar.section.shape, RoundBar | FlatBar):
        _refuse(lattice, "crossbar", "must be a round bar or a flat bar")
    if lattice.end_battens and not isinstance(lattice.end_battens.section.shape, FlatBar | Angle):
        _refuse(lattice, "end_battens", "must be a flat bar or an angle")


def _refuse_sizes(lattice: Lattice) -> None:
    chord = max(each.given.section.shape.depth for each in chords_of(lattice))
    web = max(face.diameter.value for face in faces_of(lattice))
    sizes = {key: given.value for key in ("h", "b", "spacing") if (given := getattr(lattice, key))}
    for key, size in sizes.items():
        if size <= chord + 2 * web:
            hint = f"it must be more than {(chord + 2 * web) * 1e3:g} mm, a chord and two web bars"
            _refuse(lattice, key, "leaves no room for the bars", hint)
    if lattice.spacing.value > lattice.whole_length:
        _refuse(lattice, "spacing", "is more than the 'length'")
    bend = lattice.bend_diameter
    if isinstance(bend, Working) and bend.value + 2 * web >= min(sizes.values()):
        _refuse(lattice, "bend_diameter", "does not fit between the chords and their nodes")
    if (arch := arch_of(lattice)) and lattice.length.value < arch.span.value / 2:
        _refuse(lattice, "length", "is less than half the arch's span")
