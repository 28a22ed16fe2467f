"""Diagrams, the deflected shape, a mode of buckling and the ratios, as drawings."""

import math
from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import Literal, TypeAlias

import numpy as np

from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.results import Diagrams, Shape, Solution
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT
from calcdoc.quantities.numbers import ratio_reading, significant
from calcdoc.quantities.units import Amount, Unit
from calcdoc.sheet import Status
from calcdoc.sheet.figures import Area, Drawing, Label, Line, LineStyle, Stroke, Words
from calcdoc.sheet.verdicts import Verdict, utilisation
from calcdoc.structures.report.sketch import MOST_LABELS, Sketch
from calcdoc.structures.report.view import as_point, towards
from calcdoc.structures.rules.group_check import is_bound

Symbol = Literal["N", "V", "V_x", "T", "M", "M_y"]

# A bar's forces in one state or, by [state, station], in several.
Curves: TypeAlias = Callable[[str], Diagrams]

MOMENTS = ("T", "M", "M_y")
_WHEN_TURNED = {"M": "M_y", "V": "V_x"}
_TRACE = 0.5  # N, or N·m


class ResultArtist(Sketch):
    def diagram(
        self, symbol: Symbol, curves: Curves, turned: Collection[str] = ()
    ) -> Drawing | None:
        """Draws one state, or the envelope of several. Moments go on the side in tension.

        The bars that are `turned` show their weak axis in the place of their strong one.
        """
        ranges, stations = {}, {}
        for name in self._structure.bars:
            found = curves(name)
            own = _WHEN_TURNED.get(symbol, symbol) if name in turned else symbol
            values, stations[name] = np.atleast_2d(getattr(found, own)), found.x
            ranges[name] = (values.max(axis=0).clip(min=0), values.min(axis=0).clip(max=0))
        greatest = max(float(np.abs(pair).max()) for pair in ranges.values())
        if greatest < _TRACE:
            return None
        scale = self._reach / greatest * (-1 if symbol in ("M", "M_y") else 1)
        unit = self._units.unit_for(MOMENT if symbol in MOMENTS else FORCE)
        sideways, strokes = symbol in ("V_x", "M_y"), list[Stroke]()
        labels: dict[tuple[object, ...], Label] = {}
        is_brief = self._structure.is_spatial or self.is_crowded
        for sign in (0, 1):
            sizes = {name: float(np.abs(pair[sign]).max()) for name, pair in ranges.items()}
            sizes = {name: size for name, size in sizes.items() if size > 1e-3 * greatest}
            labelled = self._labelled(
                {n: v for n, v in sizes.items() if v > is_brief * greatest / 20}
            )
            # Hundreds of diagrams would hide each other.
            for name in dict.fromkeys([*labelled, *(() if self.is_dense else sizes)]):
                curve, x = ranges[name][sign], stations[name]
                off = partial(self._off, name, sideways=sideways)
                outline = (off(x[i], scale * curve[i]) for i in _bends(x, curve))
                strokes.append(Area(((off(0, 0), *outline, off(x[-1], 0)),), "diagram"))
                peaks = _peaks(curve, greatest, only_greatest=is_brief or symbol == "N")
                for index in sorted(peaks) if name in labelled else ():
                    across, words = scale * curve[index], self._number(curve[index], unit)
                    side = self._side(name, across, sideways=sideways)
                    joint = tuple(np.round(off(x[index], 0), 3))
                    is_lesser = self._is_small and abs(curve[index]) < 0.999 * max(sizes.values())
                    is_optional = labelled[name] or (is_lesser and not is_brief)
                    at = off(x[index], across)
                    label = self._label(name, at, words, side, is_optional=is_optional)
                    labels.setdefault((joint, words), label)
        return self._drawing((*strokes, *self._frame(behind=self.is_dense), *labels.values()))

    def bar_forces(self, curves: Curves, sign: int) -> Drawing | None:
        """Each bar's greatest tension (1) or compression (-1), written on it."""
        structure, unit = self._structure, self._units.unit_for(FORCE)
        sizes = {name: float((sign * curves(name).N).max()) for name in structure.bars}
        least = max(_TRACE, 2e-3 * max(sizes.values()))
        labelled = self._labelled({name: N for name, N in sizes.items() if least < N})
        labels = [
            self._label(
                name,
                self._middle(name),
                self._number(sign * sizes[name], unit),
                self._free_side(name),
                is_optional=is_optional,
            )
            for name, is_optional in labelled.items()
        ]
        marked = [self._bar(name, "driving") for name in labelled if self.is_abridged]
        return self._drawing((*self._frame(), *marked, *labels)) if labels else None

    def _number(self, value: float, unit: Unit) -> Words:
        digits = significant(float(value) / unit.factor, 3 if self.is_crowded else 4)
        return (Amount.written(digits),)

    def deflected(self, solution: Solution) -> tuple[Drawing, float] | None:
        """Draws the deflected shape, and gives the factor that enlarges its displacements."""
        structure = self._structure
        moved = {name: displacements_along(solution, name) for name in structure.bars}
        sizes = {name: np.linalg.norm(each, axis=1) for name, each in moved.items()}
        worst = max(sizes, key=lambda name: sizes[name].max())
        if sizes[worst].max() < 1e-9:
            return None
        scale = float(f"{0.6 * self._reach / sizes[worst].max():.1g}")
        strokes: list[Stroke] = [*self._frame(behind=True)]
        for name, each in moved.items():
            shape = self._displaced(name, solution.stations(name).x, scale * each)
            points = [*shape[: -1 : 4 + 4 * self.is_dense], shape[-1]]
            strokes.append(
                Line(tuple(map(as_point, points)), "fine" if self.is_abridged else "result")
            )
            if name == worst:
                index = int(sizes[name].argmax())
                amount = self._amount(sizes[name][index], LENGTH)
                side = towards(structure.flat(each[index]))
                label = self._label(name, as_point(shape[index]), (amount,), side)
        return self._drawing((*strokes, label)), scale

    def mode(self, shape: Shape, drivers: Collection[str], *, fails: bool) -> Drawing:
        """Draws a mode of buckling, and marks and names the bars that drive it."""
        structure, shares = self._structure, np.linspace(0, 1, 7 if self.is_dense else 13)
        moved = {name: shape.along(name, shares) for name in structure.bars}
        sizes = {name: float(np.linalg.norm(each, axis=1).max()) for name, each in moved.items()}
        scale, driving = 0.6 * self._reach / (max(sizes.values()) or 1), set(drivers)
        named = list(self._labelled({name: sizes[name] for name in drivers}))[:MOST_LABELS]
        strokes = list(self._supports() if self.is_dense else self._frame(behind=True))
        for name in sorted(moved, key=driving.__contains__):
            points = self._displaced(name, shares * structure.length(name), scale * moved[name])
            style: LineStyle = "thin" if self.is_abridged else "result" if fails else "light"
            if name in driving:
                style = "failing" if fails else "driving"
            strokes.append(Line(tuple(map(as_point, points)), style))
            if name in named:
                strokes.append(Label(as_point(points[len(points) // 2]), name, self._side(name, 1)))
        return self._drawing(strokes)

    def _displaced(self, bar: str, stations: Array, moved: Array) -> Array:
        view = self._structure
        points = view.point(bar, 0) + np.outer(stations, view.direction(bar))
        return np.asarray(points + moved @ view.projection.T)

    def ratios(self, verdicts: Mapping[str, Verdict], worked: Collection[str] = ()) -> Drawing:
        """Draws each member with its ratio, the worst on top. An unverified member is dashed.

        Among equals, the one that is named is the one that is `worked` out.
        """
        ratings = {name: _rating(verdicts[name]) for name in verdicts}
        # An unverified member is worse than any that passes.
        ranks = {
            name: (1 + 1e-9 if shade is None else shade) for name, (shade, _) in ratings.items()
        }
        for name in (name for name, rank in ranks.items() if math.isinf(rank)):
            ranks[name] = 2 + max(map(utilisation, verdicts[name].checks), default=math.inf)
        unrated = (name for name in self._structure.bars if name not in verdicts)
        strokes = [*(self._bar(name, "faint") for name in unrated), *self._supports()]
        style: LineStyle = "light" if self.is_dense else "member"
        for name in sorted(ranks, key=ranks.__getitem__):
            shade = ratings[name][0]
            strokes.append(self._bar(name, "hidden" if shade is None else style, shade))
        preferred = {name: rank + 1e-6 * (name in worked) for name, rank in ranks.items()}
        for name, is_optional in self._labelled(preferred).items():
            at, words, side = self._middle(name), ratings[name][1], self._free_side(name)
            if self.is_crowded and not (is_optional or self.is_abridged):
                words = (f"`{name}`: ", *words)
            strokes.append(self._label(name, at, words, side, is_optional=is_optional))
        return self._drawing(strokes)


def _rating(verdict: Verdict) -> tuple[float | None, Words]:
    """The ratio that colours a member, and its label."""
    if verdict.status is Status.UNVERIFIED:
        return None, "?"
    ratio = utilisation(verdict.governing) if verdict.governing else 0.0
    fails = verdict.status is Status.FAIL
    if fails and ratio <= 1:  # on a detailing limit, or at the very limit
        ratio = max(map(utilisation, verdict.checks))
    if math.isinf(ratio):
        return ratio, "∞"
    sign, _, digits = ratio_reading(ratio, fails=fails).rpartition(" ")
    before = ["≤ "] if is_bound(verdict) else ["≥ "] * bool(sign)
    return math.inf if fails else ratio, (*before, Amount.written(digits))


def displacements_along(solution: Solution, bar: str) -> Array:
    """How each of a bar's stations moves, in the global axes."""
    moved = solution.movements(bar)
    return np.column_stack([moved.u, moved.v, moved.w]) @ solution.structure.axes(bar)


def _bends(x: Array, curve: Array) -> list[int]:
    """The points that an outline needs: its ends, and wherever it is not straight."""
    chord = curve[:-2] + (curve[2:] - curve[:-2]) * (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    inner = np.flatnonzero(np.abs(curve[1:-1] - chord) > 1e-6 * np.abs(curve).max()) + 1
    return [0, *inner.tolist(), len(x) - 1]


def _peaks(curve: Array, greatest: float, *, only_greatest: bool) -> set[int]:
    """Where to write values: at the extreme, and at the ends unless they are small."""
    sizes = np.abs(curve)
    plateau = np.flatnonzero(sizes >= sizes.max() * (1 - 1e-6))
    if sizes.min() > 0.97 * sizes.max() or only_greatest:
        return {int(plateau[len(plateau) // 2])}
    inner = (
        int(plateau[len(plateau) // 2]) if plateau[0] > 0 and plateau[-1] < len(sizes) - 1 else 0
    )
    ends = [index for index in (0, len(sizes) - 1) if not inner or sizes[index] < 0.9 * sizes.max()]
    return {index for index in (*ends, inner) if sizes[index] > 0.04 * greatest}
