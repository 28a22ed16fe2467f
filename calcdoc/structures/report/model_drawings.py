"""The model, as a drawing."""

from collections.abc import Collection, Iterator
from itertools import pairwise

import numpy as np

from calcdoc.sheet.figures import DimensionLine, Drawing, Label, Line, Mark, Stroke, Words
from calcdoc.structures.model.members import METRE
from calcdoc.structures.report.sketch import Sketch, shortened
from calcdoc.structures.report.view import as_point, spaced, towards

_MOST_DIMENSIONS = 8
_BETWEEN_NAMES = 8  # mm


class ModelArtist(Sketch):
    def model(self, *, top_flanges: bool, held: Collection[str] = ()) -> Drawing:
        """`held` are the nodes that are held out of the plane."""
        structure, strokes = self._structure, list(self._frame(named=not self.is_crowded))
        size = 0.6 if self.is_crowded else 1
        strokes += (Mark(at, "held", size=size) for n, at in structure.nodes.items() if n in held)
        if self.is_crowded:
            strokes += self._some_nodes()
        across = self._millimetre if structure.is_spatial else 0.008 * structure.size
        for name, bar in structure.bars.items():
            if not self.is_crowded:
                strokes.append(Label(self._middle(name), name, self._side(name, 1)))
            if top_flanges and not all(bar.hinges):
                under = (self._off(name, structure.length(name) * at, -across) for at in (0.1, 0.9))
                strokes.append(Line(tuple(under), "hidden"))
        dimensions = self._overall() if structure.is_spatial else self._dimensions()
        return self._drawing((*strokes, *dimensions))

    def _some_nodes(self) -> Iterator[Stroke]:
        """Names the supports and, in a plane, each other node that has room for its name."""
        structure, supports = self._structure, self._structure.model.supports
        nodes = structure.nodes
        if structure.is_spatial and self.is_abridged:
            places = sorted(((nodes[node], node) for node in supports), key=lambda each: each[0][1])
            named = spaced(places, _BETWEEN_NAMES * self._millimetre)
            yield from (Label(nodes[node], f"`{node}`", "below") for node in named)
            return
        for node, at in nodes.items():
            ends = (
                end for bar in structure.model.meeting[node] for end in structure.bars[bar].ends
            )
            away = np.sum([np.subtract(at, nodes[end]) for end in ends], axis=0)
            side = "below" if node in supports else towards(as_point(away))
            yield Label(at, f"`{node}`", side, is_optional=node not in supports)

    def _overall(self) -> Iterator[DimensionLine]:
        """Three edges of the box that holds the structure."""
        points = np.array(list(self._structure.model.nodes.values()))
        (x0, y0, z0), (x1, y1, z1) = points.min(axis=0), points.max(axis=0)
        for start, end, length, offset in (
            ((x0, y0, z1), (x1, y0, z1), x1 - x0, -1.8),
            ((x1, y0, z1), (x1, y0, z0), z1 - z0, -1.8),
            ((x1, y0, z0), (x1, y1, z0), y1 - y0, -1.8),
        ):
            if length > 1e-6:
                flat = self._structure.flat
                yield DimensionLine(flat(start), flat(end), _metres(length), offset)

    def _dimensions(self) -> Iterator[DimensionLine]:
        points = self._structure.nodes.values()
        xs, ys = (sorted({round(point[axis], 6) for point in points}) for axis in (0, 1))
        xs = xs if len(xs) <= _MOST_DIMENSIONS else [xs[0], xs[-1]]
        is_legible = all(high - low > self._structure.size / 25 for low, high in pairwise(ys))
        ys = ys if is_legible else [ys[0], ys[-1]]
        for left, right in pairwise(xs):
            yield DimensionLine((left, ys[0]), (right, ys[0]), _metres(right - left), -2.2)
        for low, high in pairwise(ys):
            yield DimensionLine((xs[0], low), (xs[0], high), _metres(high - low), 2)


def _metres(value: float) -> Words:
    return (shortened(value, METRE),)
