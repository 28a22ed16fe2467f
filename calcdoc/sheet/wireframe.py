"""A frame in space as bare lines, for its general drawings and for the model that turns."""

from typing import NamedTuple, TypeAlias

from calcdoc.sheet.records import Status

Place: TypeAlias = tuple[float, float, float]  # in metres, with y up


class Wire(NamedTuple):
    """One bar. `part` is the key of the part that checks it, and is empty if none does."""

    name: str
    start: Place
    end: Place
    group: str
    title: str
    section: str
    steel: str
    is_tie: bool
    is_pinned: bool
    part: str
    status: Status
    ratio: float | None
    is_bound: bool = False  # whether the ratio is only an upper bound


class Foot(NamedTuple):
    """A support. `web` is the direction in plan, as (x, z), of the web that stands on it."""

    node: str
    at: Place
    web: tuple[float, float]
    is_fixed: bool


class Wireframe(NamedTuple):
    wires: tuple[Wire, ...]
    feet: tuple[Foot, ...]
