"""The keys that say what a group of a shed's members is made of."""

import re
from typing import Annotated, Any, Self

from pydantic import ConfigDict, model_validator
from pydantic.json_schema import SkipJsonSchema

from calcdoc.buildings.writing import PlainItem, Setting, typed
from calcdoc.errors import InputError, located
from calcdoc.inputs.data import Data, Keys, Scalar, where_of
from calcdoc.inputs.fields import Length, PassedKeys, Text, reader
from calcdoc.inputs.model import Model
from calcdoc.steel.catalogue import find_section
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import ColdFormed, RoundBar
from calcdoc.structures.model.candidates import candidates_of

# What an ordinary item validates later.
Passed = Annotated[Data, reader(lambda data, reading, key: data, str | list[Any] | dict[str, Any])]

_OF_A_SECTION = ("lightest", "shape", "base", "of")
_CHORDS = re.compile(r"([234])\s+(.+)")
_PANEL = 1.2  # depths: the diagonals of a zigzag then lean 59° to the chords
_NET_AREA = ("A_e", "A_net", "ends")


class Open(Model):
    """It also takes the keys of the ordinary item that it becomes. A bare section is `section`."""

    model_config = ConfigDict(json_schema_extra={"additionalProperties": True})
    unread_keys = ("others",)
    others: SkipJsonSchema[PassedKeys | None] = None

    @classmethod
    def expand(cls, data: object) -> object:
        if not isinstance(data, Keys) or any(key in data for key in _OF_A_SECTION):
            where = where_of(data)
            return Keys([(Scalar("section", where), data)], where) if where else data  # type: ignore[list-item]
        known = cls.model_fields.keys() - {"others"}
        others = Keys((pair for pair in data.items() if pair[0] not in known), data.where)
        own = [pair for pair in data.items() if pair[0] in known]
        return Keys([*own, ("others", others)], data.where)

    def passed(self, *keys: str) -> PlainItem:
        """Those of its own keys, and all the others."""
        return {**typed(self, *keys), **(self.others or {})} if keys else dict(self.others or {})


class Solid(Open):
    """A section, `{lightest: ...}`, or `section` with any other key of a frame's group."""

    section: Passed

    def group(self, more: PlainItem | None = None, *, is_whole: bool = False) -> PlainItem:
        """A member that `is_whole` has no holes, and a round bar has threads, unless it says."""
        keys = (more or {}) | self.passed("section")
        net = "gross" if is_whole else "threaded" if _is_round(self.section) else None
        return keys if any(key in keys for key in _NET_AREA) else keys | {"A_e": net}


class Lacing(Open):
    """The diagonals' section, or `section` with any other key of a `built_up`'s `lacing`."""

    section: Text
    """A round bar, such as `Ø12`, makes the member a `lattice` of CIRSOC 308."""
    spacing: Length | None = None
    """Between the nodes of one chord. Default: 1.2 times the depth between the chords."""


class Main(Open):
    """As a section or a group, or else `chords` with their `size`, and `lacing` or `battens`."""

    section: Passed | None = None
    """Rolled, welded or boxed, or `{lightest: ...}`."""
    chords: Text | None = None
    """How many, and of what: `4 L 2x1/4`, `2 UPN 160`, `4 Ø16` or `3 Ø16`."""
    size: tuple[Length, Length] | Length | None = None
    """Over the chords: the depth in the frame's plane and, but for two chords, the width."""
    lacing: Lacing | None = None

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if bool(self.section) == bool(self.chords):
            raise InputError("give either 'section' or 'chords'", "", self.where())
        if self.section:
            self.refuse(("size", "lacing"), "goes with 'chords'")
            return self
        count, _ = self._chords
        if not self.size or isinstance(self.size, tuple) == (count == 2):
            cause = f"with {count} chords, 'size' is " + ("a depth", "[depth, width]")[count > 2]
            raise InputError(cause, "", self.where("size"))
        if min(self._depths) <= 0:
            raise InputError("'size' leaves no room between the chords", "", self.where("size"))
        if not (self.lacing or "battens" in self.passed()):
            raise InputError("'chords' need 'lacing' or 'battens'", "", self.where("chords"))
        if count == (2 if self._is_lattice else 3):
            cause = "round 'lacing' takes 3 or 4 'chords', and other links take 2 or 4"
            raise InputError(cause, "", self.where("chords"))
        return self

    @property
    def is_built(self) -> bool:
        return self.chords is not None

    @property
    def is_turned(self) -> bool:
        """The links of two chords lie across the member's own web."""
        return self.is_built and self._chords[0] == 2

    @property
    def _chords(self) -> tuple[int, Scalar]:
        assert self.chords
        if not (found := _CHORDS.fullmatch(self.chords)):
            hint = "such as '4 L 2x1/4', '2 UPN 160' or '4 Ø16'"
            raise InputError("'chords' is 2, 3 or 4, and a section", hint, self.chords.where)
        return int(found[1]), Scalar(found[2], self.chords.where)

    @property
    def _depths(self) -> list[float]:
        """Between the chords' centroids. Their backs face outwards."""
        assert self.size
        known = _named(self._chords[1]).properties
        sizes = self.size if isinstance(self.size, tuple) and len(self.size) == 2 else (self.size,)
        return [round(size.value - 2 * known["x_c"], 3) for size in sizes]

    @property
    def _is_lattice(self) -> bool:
        return bool(self.lacing and _is_round(self.lacing.section))

    def group(self, setting: Setting, length: float, unbraced: float) -> PlainItem:
        """Takes the `length` of its shortest piece, and its longest `unbraced` one in its plane."""
        keys = self.passed("section")
        if self.chords:
            keys = {"part_of": setting.metres(round(length, 2))} | keys
        if self.is_turned:  # the model would take the girts for braces in the plane of its links
            keys = {"L_y": setting.metres(round(unbraced, 2))} | keys
        if self._is_lattice:
            return self._lattice(setting) | keys
        if not any(key in keys for key in _NET_AREA):
            keys["A_e"] = "gross"
        return self._built_up(setting) | keys if self.chords else keys

    def _spacing(self, setting: Setting) -> PlainItem:
        assert self.lacing
        return {"spacing": setting.metres(round(_PANEL * self._depths[0], 2))} | typed(
            self.lacing, "spacing"
        )

    def _lattice(self, setting: Setting) -> PlainItem:
        assert self.lacing
        (count, chord), (h, b) = self._chords, map(setting.metres, self._depths)

        def bar(name: Scalar) -> str:
            shape = _named(name).shape
            if not isinstance(shape, RoundBar):
                return name
            return Scalar(f"{setting.number(1000 * shape.D)} mm", name.where)

        shape = "rectangular" if count == 4 else "triangular"
        keys = {"check": "lattice", "shape": shape, "h": h, "b": b, "chord": bar(chord)}
        keys["diagonals"] = bar(self.lacing.section)
        return keys | self._spacing(setting) | self.lacing.passed()

    def _built_up(self, setting: Setting) -> PlainItem:
        (count, chord), depths = self._chords, list(map(setting.metres, self._depths))
        keys: PlainItem = {"check": "built_up", "section": chord, "h": depths[-1]}
        keys |= {"chords": 4, "h_x": depths[0]} if count == 4 else {"roll": "90°"}
        if self.lacing:
            own = self.lacing.passed("section")
            keys["lacing"] = {"pattern": "zigzag"} | self._spacing(setting) | own
        return keys


def _named(name: Scalar) -> Section:
    with located(name.where):
        return find_section(str(name))


def _is_round(section: Data) -> bool:
    return _is_a(section, RoundBar, "round_bar")


def is_cold_formed(section: Data) -> bool:
    return _is_a(section, ColdFormed, "cold_")


def _is_a(section: Data, shape: type, prefix: str) -> bool:
    if candidates := candidates_of(section):
        return all(isinstance(each.section.shape, shape) for each in candidates.sections)
    if isinstance(section, Keys):
        return str(section.get("shape")).startswith(prefix)
    return isinstance(section, Scalar) and isinstance(_named(section).shape, shape)
