"""The grid of axes that passes through a frame's supports, and how its plans lie on the page."""

from collections.abc import Iterable, Iterator, Sequence
from string import ascii_uppercase
from typing import NamedTuple

from calcdoc.sheet.plans import Chain, Edge, Feature, GridLine, Point
from calcdoc.sheet.wireframe import Place, Wireframe

X, Y, Z = 0, 1, 2
NEAR = 0.02  # metres within which two coordinates are one
_LETTERS = ascii_uppercase.replace("I", "").replace("O", "")


class Axis(NamedTuple):
    name: str
    at: float


class Grid:
    """Letters go along x, and numbers along z. A plan has its longer side across the page."""

    def __init__(self, model: Wireframe) -> None:
        ends = [end for wire in model.wires for end in (wire.start, wire.end)]
        self.low = tuple(min(end[way] for end in ends) for way in (X, Y, Z))
        self.high = tuple(max(end[way] for end in ends) for way in (X, Y, Z))
        self.size = tuple(high - low for low, high in zip(self.low, self.high, strict=True))
        along_x, along_z = (distinct(foot.at[way] for foot in model.feet) for way in (X, Z))
        self.axes = {
            X: [Axis(_letter(index), at) for index, at in enumerate(along_x)],
            Z: [Axis(str(index + 1), at) for index, at in enumerate(along_z)],
        }
        self.is_turned = self.size[Z] > self.size[X] + NEAR

    def in_plan(self, place: Place) -> Point:
        """As seen from above."""
        x, _, z = place
        return (z, x) if self.is_turned else (x, -z)

    def round_plan(self, *, with_overhangs: bool) -> Iterator[Feature]:
        """The axes and the dimensions of a plan."""
        across, up, sign = (Z, X, 1) if self.is_turned else (X, Z, -1)
        bottom, top = sorted((sign * self.low[up], sign * self.high[up]))
        for name, at in self.axes[across]:
            yield GridLine(name, (at, bottom), (at, top))
        for name, at in self.axes[up]:
            yield GridLine(name, (self.low[across], sign * at), (self.high[across], sign * at))
        edges: tuple[tuple[int, int, Edge], ...] = ((across, 1, "bottom"), (up, sign, "left"))
        for way, factor, edge in edges:
            stations = [at for _, at in self.axes[way]]
            stations += [self.low[way], self.high[way]] * with_overhangs
            yield from chains([factor * at for at in stations], edge)

    def between_axes(self, nodes: Sequence[Place]) -> Iterator[Chain]:
        """The dimensions of a plan's nodes, in each direction in which some are off the axes."""
        across, up = (Z, X) if self.is_turned else (X, Z)
        edges: tuple[tuple[int, Edge], ...] = ((across, "top"), (up, "right"))
        for index, (way, edge) in enumerate(edges):
            known = distinct((*(at for _, at in self.axes[way]), self.low[way], self.high[way]))
            if len(distinct((*known, *(node[way] for node in nodes)))) > len(known):
                stations = distinct(self.in_plan(node)[index] for node in nodes)
                yield Chain(stations, edge, is_optional=True)


def chains(stations: Iterable[float], edge: Edge) -> Iterator[Chain]:
    """From each station to the next, and the total."""
    found = distinct(stations)
    if len(found) > 1:
        yield Chain(found, edge)
    if len(found) > 2:
        yield Chain((found[0], found[-1]), edge)


def distinct(values: Iterable[float]) -> tuple[float, ...]:
    found: list[float] = []
    for value in sorted(values):
        if not found or value - found[-1] > NEAR:
            found.append(value)
    return tuple(found)


def listed(names: Sequence[str]) -> str:
    return " y ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _letter(index: int) -> str:
    rounds, own = divmod(index, len(_LETTERS))
    return (_letter(rounds - 1) if rounds else "") + _LETTERS[own]
