"""The structure that one reference loads, and what is found on the way."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import TypeVar

import numpy as np

from calcdoc.analysis.frames.model import (
    Array,
    Force,
    NodeLoad,
    PointLoad,
    SpreadLoad,
    Structure,
    cross,
    times,
    vector,
)
from calcdoc.errors import InputError, Problem
from calcdoc.sheet.records import NoteKind
from calcdoc.structures.model.layout import Layout, at_nodes, known
from calcdoc.structures.model.load_inputs import ActionLoad

_Kept = TypeVar("_Kept")
_LONGEST_PANEL = 3.5  # m
_NARROWEST_STRIP = 0.2  # m
_MOST_SHIFT = 3  # lengths of a bar


class Target:
    """`layout` has the written loads, and those of the references that were read before."""

    def __init__(self, layout: Layout, given: ActionLoad) -> None:
        self.layout, self.given, self.action = layout, given, given.of.action
        self.shape = layout.shape()
        self.notes: dict[str, NoteKind] = {}
        self.gaps: dict[str, None] = {}
        self.doubts: dict[str, Problem] = {}
        self.missed: dict[str, float] = {}
        self._used = {"of"}
        self._kept: dict[object, object] = {}

    def uses(self, *keys: str) -> None:
        self._used.update(keys)

    def refuse_unused(self) -> None:
        for key in sorted(self.given.model_fields_set - self._used):
            cause = f"'{key}' does nothing with the loads of '{self.given.of.item}' on this model"
            raise InputError(cause, "remove it", self.given.where(key))

    def warns(self, words: str, cause: str, hint: str, key: str) -> None:
        """For a reference that is probably a slip. The memoria prints `words`."""
        self.doubts.setdefault(words, Problem(cause, hint, self.given.where(key)))

    def misses(self, part: str, force: Array) -> None:
        """Keeps the greatest force on a part of the structure where the model has no members."""
        if (size := math.hypot(*force)) > 1:
            self.missed[part] = max(size, self.missed.get(part, 0))

    def once(self, key: object, make: Callable[[], _Kept]) -> _Kept:
        """What all the cases of the action share."""
        if key not in self._kept:
            self._kept[key] = make()
        return self._kept[key]  # type: ignore[return-value]

    @property
    def width(self) -> float:
        self.uses("width")
        if not self.given.width:
            raise InputError("'width' is missing", "give the width of the strip that it carries")
        if (width := self.given.width.value) < _NARROWEST_STRIP:
            self.warns(
                f"Las cargas de `{self.given.of.item}` actúan en un ancho de solo {metres(width)}.",
                f"'width' is {width:.3g} m, which is unusually small",
                "check its number and its unit",
                "width",
            )
        return width

    @cached_property
    def members(self) -> list[str]:
        """Those that `member` names, by themselves or by their group."""
        self.uses("member")
        return self.layout.named(self.given.member)

    @cached_property
    def nodes(self) -> list[str]:
        self.uses("node")
        return [known(node, self.shape.nodes, "node") for node in self.given.node]

    def placed(self, load: PointLoad | SpreadLoad) -> list[Force]:
        self.uses("at_nodes")
        if self.given.at_nodes:
            if self.shape.length(load.bar) > _LONGEST_PANEL:
                self.warns(
                    f"Hay barras de más de {metres(_LONGEST_PANEL)} que reciben las cargas de "
                    f"`{self.given.of.item}` solo en sus nudos: no se flexionan con ellas.",
                    f"'at_nodes' takes the load off '{load.bar}', which is long for a panel",
                    "remove it if purlins or joists rest between the nodes",
                    "at_nodes",
                )
            return _by_lever(self.shape, load)
        if self.shape.bars[load.bar].tension_only:
            raise InputError(f"the tie '{load.bar}' cannot carry a load", "add 'at_nodes: true'")
        return [load]


def _by_lever(shape: Structure, load: PointLoad | SpreadLoad) -> list[Force]:
    """Hands a load to its bar's nodes without turning it, so that a weight stays vertical."""
    bar, length = shape.bars[load.bar], shape.length(load.bar)
    left: list[Force] = []
    if isinstance(load, SpreadLoad):  # a trapezium is two triangles
        reach = load.end - load.start
        ends = ((1, load.first), (2, load.last))
        forces = [(load.start + reach * n / 3, times(q, reach / 2)) for n, q in ends]
    else:  # the moment of an overhang moves its force along the bar's line
        turn = np.array(cross(shape.direction(load.bar), load.force))
        shift = float(turn @ load.moment / (turn @ turn or 1))
        shift = shift if abs(shift) < _MOST_SHIFT * length else 0
        forces = [(load.at + shift, load.force)]
        if any(moment := vector(load.moment - shift * turn)):
            left += at_nodes(shape, PointLoad(load.bar, load.at, moment=moment))
    at_end = [sum(force[axis] * at / length for at, force in forces) for axis in range(3)]
    at_start = [sum(force[axis] for _, force in forces) - at_end[axis] for axis in range(3)]
    return [NodeLoad(bar.start, vector(at_start)), NodeLoad(bar.end, vector(at_end)), *left]


def metres(length: float, power: str = "") -> str:
    """A length or an area, as a note takes it."""
    return f"{{{round(length, 3) + 0:.5g} m{power}}}"
