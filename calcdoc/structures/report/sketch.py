"""What every drawing of a structure starts from: its bars, hinges and supports."""

import math
from collections.abc import Iterable, Iterator, Mapping
from statistics import median

import numpy as np

from calcdoc.analysis.frames.model import Structure
from calcdoc.quantities.dimensions import Dimension
from calcdoc.quantities.numbers import significant
from calcdoc.quantities.systems import UnitSystem
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet.figures import (
    ACROSS,
    Drawing,
    DrawingSize,
    Label,
    Line,
    LineStyle,
    Mark,
    Point,
    Side,
    Stroke,
    Words,
)
from calcdoc.structures.report.support_marks import support_marks
from calcdoc.structures.report.view import View, towards

_FEW_BARS = 6
_MANY_BARS = 12
# The most bars that can each have a label, in a plane and in space.
_LABELLED, _LABELLED_IN_SPACE = 120, 30
_SHORT = 7  # mm on the page, of a bar that has no room for a label
# Past this many, lines and symbols are lighter, and hinges are left to the table.
_DENSE = 120
MOST_LABELS = 12


class Sketch:
    """`groups` gives each bar's group, by which a drawing that `is_abridged` chooses its labels.

    With a `size`, its drawings are panels of a figure, which have no room for names or axes.
    """

    def __init__(
        self,
        model: Structure,
        units: UnitSystem,
        groups: Mapping[str, str] | None = None,
        size: DrawingSize | None = None,
    ) -> None:
        structure, count = View(model), len(model.bars)
        self._structure, self._units, self._groups = structure, units, groups or {}
        self.is_crowded, self.is_dense = count > _MANY_BARS, count > _DENSE
        self.is_abridged = count > (_LABELLED_IN_SPACE if structure.is_spatial else _LABELLED)
        shown = median(math.dist(*self._bar(name, "thin").points) for name in model.bars)
        self.is_abridged |= self.is_crowded and shown < _SHORT * structure.millimetre(
            size or "wide"
        )
        # At full width, a tall frame of a few bars would take half a page.
        is_tall = structure.extent[1] > structure.size / 3 and count <= _FEW_BARS
        self._size: DrawingSize = "medium" if is_tall else "wide"
        if structure.is_spatial or self.is_abridged:
            self._size = "wide"
        self._size, self._is_panel = size or self._size, size is not None
        self._is_small = size in ACROSS
        self._millimetre = structure.millimetre(self._size)
        # How far from its bar the greatest load or force is drawn.
        self._reach = structure.size * (0.045 if self.is_crowded else 0.085)
        self._hinge_offset = min(0.016 * structure.size, min(map(model.length, model.bars)) / 5)
        if structure.is_spatial:
            self._reach = self._millimetre * (7 if self.is_abridged else 10)
            self._hinge_offset = 2.8 * self._millimetre
        if self._is_small:
            self._reach = self._millimetre * (5 if self.is_crowded else 6)

    def _drawing(self, strokes: Iterable[Stroke]) -> Drawing:
        """One in space gets the triad of axes."""
        has_axes = self._structure.is_spatial and not self._is_panel
        triad = self._structure.triad(self._millimetre) if has_axes else ()
        return Drawing((*strokes, *triad), self._size)

    def _frame(self, *, named: bool = False, behind: bool = False) -> Iterator[Stroke]:
        """It is drawn weakly when it lies `behind` what the drawing is about."""
        structure = self._structure
        style: LineStyle = "light" if self.is_abridged or self._is_small else "member"
        tie: LineStyle = "thin"
        if behind:
            style = tie = "faint" if self.is_abridged or self.is_crowded else "hidden"
        for name in sorted(structure.bars, key=lambda name: structure.bars[name].tension_only):
            yield self._bar(name, tie if structure.bars[name].tension_only else style)
        yield from self._supports()
        is_cramped = self.is_dense or (self._is_panel and self.is_crowded)
        if not (is_cramped or (behind and structure.is_spatial)):
            for node in structure.nodes:
                yield from self._joint(node, named=named)

    def _joint(self, node: str, *, named: bool) -> Iterator[Mark]:
        structure, at = self._structure, self._structure.nodes[node]
        ends = {
            name: structure.bars[name].ends.index(node) for name in structure.model.meeting[node]
        }
        hinged = [name for name, end in ends.items() if structure.bars[name].hinges[end]]
        if len(hinged) == len(ends):
            yield Mark(at, "hinge", node * named)
            return
        if named:
            yield Mark(at, "node", node)
        for name in hinged:
            length = structure.length(name)
            if not (structure.is_spatial and structure.bars[name].tension_only):
                along = abs(ends[name] * length - min(self._hinge_offset, length / 4))
                yield Mark(structure.point(name, along), "hinge")

    def _supports(self) -> Iterator[Stroke]:
        size = 0.45 if self.is_dense else 0.75 if self.is_abridged else 1
        size = min(size, 0.4 if self.is_crowded else 0.6) if self._is_small else size
        for node in self._structure.model.supports:
            yield from support_marks(self._structure, node, size)

    def _bar(self, name: str, style: LineStyle, ratio: float | None = None) -> Line:
        structure = self._structure
        return Line(
            tuple(structure.nodes[node] for node in structure.bars[name].ends), style, ratio
        )

    def _middle(self, bar: str) -> Point:
        """Where a bar's label goes. Ties cross at their middle, so theirs go nearer the start."""
        share = 0.3 if self._structure.bars[bar].tension_only else 0.5
        return self._structure.point(bar, share * self._structure.length(bar))

    def _telling(self, sizes: Mapping[str, float]) -> list[str]:
        """The bar of each group with the greatest size, which must be labelled."""
        greatest: dict[str, str] = {}
        for name in sorted(sizes, key=sizes.__getitem__, reverse=True):
            greatest.setdefault(self._groups.get(name, ""), name)
        return list(greatest.values())[: MOST_LABELS // (1 + self._is_small)]

    def _labelled(self, sizes: Mapping[str, float]) -> dict[str, bool]:
        """The bars to label, and whether each label may be dropped for want of room."""
        found = dict.fromkeys(self._telling(sizes), False)
        others = () if self.is_abridged else sorted(sizes, key=sizes.__getitem__, reverse=True)
        return found | {name: self.is_crowded for name in others if name not in found}

    def _label(
        self, bar: str, at: Point, words: Words, side: Side, *, is_optional: bool = False
    ) -> Label:
        """Among many bars, a label says which one it is for."""
        parts = (words,) if isinstance(words, str) else words
        is_named = self.is_abridged and not self._is_panel
        return Label(at, (f"`{bar}`: ", *parts) if is_named else words, side, is_optional)

    def _off(self, bar: str, along: float, across: float, *, sideways: bool = False) -> Point:
        x, y = self._structure.point(bar, along)
        normal = self._structure.normal(bar, sideways=sideways)
        return float(x + across * normal[0]), float(y + across * normal[1])

    def _side(self, bar: str, across: float, *, sideways: bool = False) -> Side:
        x, y = self._structure.normal(bar, sideways=sideways)
        return towards((x * across, y * across))

    def _free_side(self, bar: str) -> Side:
        """Away from the bars that meet it: outside a truss, for a chord."""
        structure, middle = self._structure, np.array(self._middle(bar))
        met = (
            other for node in structure.bars[bar].ends for other in structure.model.meeting[node]
        )
        away = sum(middle - self._middle(other) for other in met) @ np.array(structure.normal(bar))
        return self._side(bar, -1 if away < -1e-6 else 1)

    def _amount(self, value: float, dimension: Dimension) -> Amount:
        return shortened(value, self._units.unit_for(dimension), 3 if self._is_panel else 4)


def panel_size(model: Structure, count: int) -> DrawingSize:
    """Three go in a row if they are narrow, or if they are many and simple."""
    width, height = View(model).extent
    is_simple = len(model.bars) <= _FEW_BARS and (count == 3 or count > 4)
    return "third" if is_simple or width < 0.8 * height else "half"


def shortened(value: float, unit: Unit, figures: int = 4) -> Amount:
    """Writes a number with few figures, less the zeros at their end."""
    digits = significant(float(value) / unit.factor, figures)
    is_plain = "." in digits and "e" not in digits
    return Amount.written(digits.rstrip("0").rstrip(".") if is_plain else digits, unit)
