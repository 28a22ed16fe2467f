"""A structure's members as the user wrote them: their place, their keys and their sections."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, cast

from calcdoc.analysis.frames.model import Release, Vector
from calcdoc.codes.members.composite import Composite
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.pieces.steel_input import SteelStrengths
from calcdoc.errors import InputError, Location, located, suggest
from calcdoc.inputs.data import Data, Keys, Scalar, folded_key, where_of, with_keys
from calcdoc.inputs.model import Model, Reading, spelled_for, typed_keys, validate
from calcdoc.inputs.renaming import Renaming
from calcdoc.quantities.dimensions import Dimension
from calcdoc.quantities.spelling import read_unit
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet import Working
from calcdoc.steel.grades import Grade, product_of
from calcdoc.steel.shapes import Angle
from calcdoc.structures.model.candidates import Candidates, candidates_of
from calcdoc.structures.model.composites import Built, Checks, is_square_turn, shown_as_member
from calcdoc.structures.model.inputs import FROM_THE_MODEL, SERVICE_KEYS, Placement, Releases
from calcdoc.structures.model.joined_ends import with_ends
from calcdoc.structures.model.stand_ins import ForAnalysis

METRE = read_unit("m")
_MEASURED = ("total", "variable", "active", "quasi_permanent", "value", "supports")
_PLACEMENT = {field.alias or name for name, field in Placement.model_fields.items()}
_OF_A_PURLIN = ("from", "to", "group", "title", "beam", "load_width")
_ANY_LENGTH = 100
_NO_RELEASES = Releases.model_construct()


class Space(NamedTuple):
    """What a member that names its `check` needs to know of its frame."""

    checks: Checks
    nodes: Mapping[str, Vector]
    is_spatial: bool


@dataclass(frozen=True)
class MemberSpec:
    """`keys` are those for the code's check, and `given` is what they say.

    Members with the same `sized_with` share one section, chosen among `candidates`.
    Of one that is `built` of chords, `keys` and `given` are those of its equivalent bar.
    """

    name: str
    start: str
    end: str
    placement: Placement
    keys: Keys
    given: SharedMember
    service: Mapping[str, Keys]
    candidates: Candidates | None
    sized_with: str
    built: Built | None = None
    is_checked: bool = True

    @property
    def where(self) -> Location:
        return self.keys.where

    @property
    def releases(self) -> tuple[Release, Release]:
        """A bar that is hinged at both ends takes no torque either."""
        is_pinned = self.placement.tension_only or self.placement.beam
        word = "both" if is_pinned else self.placement.hinges
        given, is_link = self.placement.releases or _NO_RELEASES, word == "both"
        start, end = (
            Release(is_hinged or "M_x" in own, is_hinged or "M_y" in own, is_link or "T" in own)
            for own, is_hinged in (
                (given.start, word in ("start", "both")),
                (given.end, word in ("end", "both")),
            )
        )
        return start, end

    @property
    def hinges(self) -> tuple[bool, bool]:
        """Whether each end is free to turn in the plane of the web."""
        start, end = self.releases
        return start.M_x, end.M_x

    @property
    def highest_yield_stress(self) -> float:
        """The greatest F_y of its steel in any thickness, or infinity if that is not known."""
        steel = getattr(self.given.steel, "steel", None)
        if isinstance(steel, SteelStrengths):
            return steel.F_y.value
        return max(each.F_y for _, each in steel.table) if isinstance(steel, Grade) else math.inf

    def yield_stress(self, section: GivenSection) -> float:
        if not self.given.steel:  # it is for analysis only
            return math.inf
        steel = self.given.steel.steel
        if isinstance(steel, SteelStrengths):
            return steel.F_y.value
        with located(self.given.steel.where):
            real = self.built.bar.chord if self.built else section.section
            return steel.strength(real.shape.max_thickness, product_of(real)).F_y


def bending_inertia(member: MemberSpec, given: GivenSection) -> tuple[float, float]:
    """Gives the inertia in the model's plane, and how far the bar moves sideways for each unit.

    An angle that nothing holds sideways bends about its principal axes.
    """
    known = given.section.properties
    if not isinstance(given.section.shape, Angle):
        return known["I_x"], 0
    if getattr(member.given, "angle_axes", None) == "principal":
        return known["I_u"], 0
    if all(length and not length.value for length in (member.given.L_b, member.given.L_b_bottom)):
        return known["I_x"], 0
    cos, sin = math.cos(known["alpha"]), math.sin(known["alpha"])
    inertia = 1 / (cos**2 / known["I_u"] + sin**2 / known["I_v"])
    return inertia, inertia * abs(sin * cos) * (1 / known["I_v"] - 1 / known["I_u"])


def computed(value: float, unit: Unit) -> Working:
    """Wraps a value of the model so that an input field takes it."""
    return Working(Amount.of(float(value), unit))


def measured(reading: Reading, value: float, dimension: Dimension) -> Working:
    return computed(value, reading.sheet.unit(dimension))


def read_member(
    name: str,
    own: Keys,
    groups: Mapping[Scalar, Keys],
    model: type[Model],
    reading: Reading,
    space: Space | None = None,
) -> MemberSpec:
    group = own.get("group")
    if group is not None and (not isinstance(group, Scalar) or group not in groups):
        hint = suggest(str(group), groups) or "add it to 'groups:', with a section and a steel"
        raise InputError(f"'groups' has no '{group}'", hint, group.where)
    written: tuple[Keys, ...] = (groups[group], own) if group else (own,)
    named = [
        found for keys in written if (found := keys.spelled({"check"}).get("check")) is not None
    ]
    kind = space.checks.named(named[-1]) if space and named else None
    renaming = model.renaming
    if kind is ForAnalysis and renaming:
        written = tuple(renaming.applied(keys, ("section",)) for keys in written)
    if kind:
        model = kind.check.inputs if isinstance(kind, Composite) else kind
    layers = [spelled_for(keys, Placement, model) for keys in written]
    merged = Keys((pair for keys in layers for pair in keys.items()), own.where)
    _refuse_unknown_keys(merged, model)
    placement = validate(Placement, _only(merged, _PLACEMENT), reading)
    if not placement.from_ or not placement.to:
        raise InputError(f"member '{name}' needs 'from' and 'to'", "", own.where)
    start, end = placement.from_, placement.to
    keys = _only(merged, merged.keys() - _PLACEMENT - set(SERVICE_KEYS))
    candidates = candidates_of(keys.get("section"))
    if candidates and kind:
        raise InputError("'lightest' is for 'check: member'", "", keys["section"].where)
    keys, candidates = with_ends(placement, keys, candidates, reading)
    built = None
    if beam := placement.beam:
        _refuse_keys_of_the_beam(merged)
        given = shown_as_member({"section": beam.section, "steel": beam.steel})
    elif placement.load_width:
        raise InputError("'load_width' goes with 'beam'", "", placement.where("load_width"))
    elif isinstance(kind, Composite):
        assert space is not None
        placement, built = _read_built(kind, keys, placement, space, reading)
        keys, given = Keys(built.turned(keys).items(), keys.where), built.as_member()
    elif kind:
        own_keys = _read_for_analysis(keys, reading, renaming)
        given = shown_as_member(dict(own_keys) | {"section": own_keys.modelled()})
    else:
        trial = with_keys(keys, length=computed(1, METRE), forces={"M_x": "0"})
        if candidates:
            trial = with_keys(trial, section=candidates.sections[-1])
        given = cast(SharedMember, validate(model, trial, reading))
    return MemberSpec(
        name=str(name),
        start=start,
        end=end,
        placement=placement,
        keys=keys,
        given=given,
        service={key: limit_keys(merged[key]) for key in SERVICE_KEYS if key in merged},
        candidates=candidates,
        sized_with=str(name if "section" in own or not group else group),
        built=built,
        is_checked=kind is not ForAnalysis and not beam,
    )


def _refuse_keys_of_the_beam(keys: Keys) -> None:
    for key in keys:
        if key not in _OF_A_PURLIN:
            hint = "a purlin or a girt is pin-ended, and takes its other keys from that beam"
            raise InputError(f"'{key}' does not go with 'beam'", hint, where_of(key))


def _read_for_analysis(keys: Keys, reading: Reading, renaming: Renaming | None) -> ForAnalysis:
    """Its faults are worded in the axes of the frame's code."""
    try:
        return validate(ForAnalysis, keys, reading)
    except InputError as error:
        if not renaming:
            raise
        faults = [replace(each, cause=renaming.worded(each.cause)) for each in error.problems]
        raise InputError.of(faults) from None


def _read_built(
    kind: Composite, keys: Keys, placement: Placement, space: Space, reading: Reading
) -> tuple[Placement, Built]:
    """In a plane frame, a quarter of a turn puts the links between two chords in the plane."""
    roll, is_built_up = placement.roll, "section" in kind.check.inputs.model_fields
    is_turned = bool(roll and is_built_up and not space.is_spatial and is_square_turn(roll.value))
    if is_turned:
        fields = {key: value for key, value in placement if key != "roll"}
        placement = Placement.model_construct(placement.model_fields_set - {"roll"}, **fields)
    ends = [at for node, at in space.nodes.items() if node in (placement.from_, placement.to)]
    # The layout refuses an unknown node and a length of zero, once every member is read.
    length = (math.dist(*ends) if len(ends) == 2 else 0) or _ANY_LENGTH
    trial = with_keys(keys, length=computed(length, METRE), forces={"M_x": "0"})
    inputs = validate(kind.check.inputs, trial, reading)
    return placement, Built.of(kind, keys, inputs, is_turned=is_turned)


def limit_keys(written: Data) -> Keys:
    """`deflection` or `drift` in full: a word alone is the `use`, and anything else the `limit`."""
    if isinstance(written, Keys):
        for key in (key for key in _MEASURED if key in written):
            raise InputError(f"'{key}' comes from the model", "remove it", written[key].where)
        return written
    if not isinstance(written, Scalar):
        hint = "such as 'roof', 'L/300' or {use: roof, camber: 2 cm}"
        raise InputError("a use, a limit, or keys are expected here", hint, written.where)
    is_word = folded_key(written).replace("_", "").isalpha()
    return Keys([("use" if is_word else "limit", written)], written.where)


def _only(keys: Keys, wanted: set[str]) -> Keys:
    return Keys((pair for pair in keys.items() if pair[0] in wanted), keys.where)


def _refuse_unknown_keys(keys: Keys, model: type[Model]) -> None:
    known = [*sorted(_PLACEMENT), *typed_keys(model)]
    for key in keys:
        if key in FROM_THE_MODEL:
            raise InputError(f"'{key}' comes from the model", "remove it", where_of(key))
        if key not in known and key not in model.model_fields:
            raise InputError(f"unknown key '{key}'", suggest(key, known), where_of(key))
