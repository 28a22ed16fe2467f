"""Finds each bar's status and a group's greatest ratio, without checking every set of every bar.

It is a branch and bound. The code's own check runs on the envelope of many sets of bars that are
alike. If that finds nothing new and no ratio above the greatest so far, it covers them all.
Otherwise they are split in two, down to a few, which are checked as they are.
"""

import heapq
import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.model import Array
from calcdoc.errors import InputError
from calcdoc.sheet import Status
from calcdoc.sheet.verdicts import utilisation, worst
from calcdoc.structures.rules import envelopes
from calcdoc.structures.rules.envelopes import Cover, Kind
from calcdoc.structures.rules.force_sets import ForceSet
from calcdoc.structures.rules.member_check import Ready
from calcdoc.structures.rules.screened_bar import (
    Finding,
    ScreenedBar,
    findings_on,
    rated,
    worst_of,
)

_FEW = 3  # sets, which cost less to check than to split
_TIE = 1 + 1e-6
# Past a ratio of 1, an interaction of two branches may step down by this much as a force grows.
_STEP = 9 / 8


@dataclass(frozen=True)
class _Bundle:
    """Sets of one kind, of bars that are alike. `ready` and `like` stand for them.

    Once its envelope is checked, it has a `bound` for each set, and what that check `found`.
    """

    ready: Ready
    kind: Kind
    like: ForceSet
    bars: NDArray[np.intp]
    rows: NDArray[np.intp]
    sizes: Array
    bounds: Array
    found: frozenset[Finding] | None = None

    def only(self, kept: NDArray[np.bool_]) -> "_Bundle":
        own = replace(self, bars=self.bars[kept], rows=self.rows[kept])
        return replace(own, sizes=self.sizes[kept], bounds=self.bounds[kept])

    @property
    def stresses(self) -> Array:
        return self.sizes * envelopes.weights(self.ready, self.kind, self.sizes.shape[1])


class Screening:
    """Of bars with one section. It leaves in each what was found, and a `bound` for the rest.

    A ratio under `floor` is not looked for. If it `is_hasty`, any failure but that of a
    movement ends it.
    """

    def __init__(
        self, bars: Sequence[ScreenedBar], floor: float = 0, *, is_hasty: bool = False
    ) -> None:
        self._bars, self._greatest, self._is_hasty = bars, floor, is_hasty
        self._starts = np.cumsum([0, *(bar.total for bar in bars)])
        self._is_done = np.zeros(self._starts[-1], dtype=bool)
        self._bounds = np.zeros(len(bars))
        self._known: set[Finding] = set()
        self._queue: list[tuple[float, int, _Bundle]] = []
        self._order = count()

    def run(self) -> None:
        alike: dict[Hashable, list[int]] = {}
        for index, bar in enumerate(self._bars):
            alike.setdefault(bar.likeness, []).append(index)
            self._learn(bar)
        bundles = [bundle for each in alike.values() for bundle in self._bundles(each)]
        if bundles:
            self._try_the_worst(max(bundles, key=lambda each: each.stresses.sum(axis=1).max()))
        if self._has_ended:
            return
        self._settle_service()
        self._try(pair for each in bundles if len(each.rows) == 1 for pair in _pairs(each))
        self._try((i, None) for i, bar in enumerate(self._bars) if bar.is_odd and not bar.is_tried)
        for bundle in bundles:
            self._weigh(bundle)
        while self._queue and not self._has_ended:
            self._settle(heapq.heappop(self._queue)[-1])
        for indices in alike.values():
            own = [self._bars[index] for index in indices]
            shown = next((bar.shown for bar in own if bar.shown), None)
            for bar, bound in zip(own, self._bounds[indices], strict=True):
                bar.shown, bar.bound = shown, min(float(bound), self._greatest)

    @property
    def _has_ended(self) -> bool:
        checks = (check for bar in self._bars for check in bar.checks.values())
        failed = (check for check in checks if check.status is Status.FAIL)
        return self._is_hasty and any(check.kind != "service" for check in failed)

    def _bundles(self, alike: list[int]) -> Iterable[_Bundle]:
        ready = worst_of([self._bars[index] for index in alike])
        kinds: dict[Kind, list[tuple[int, envelopes.Kin]]] = {}
        for index in alike:
            for kin in envelopes.kin_of(self._bars[index].ready, self._bars[index].table):
                kinds.setdefault(kin.kind, []).append((index, kin))
        for kind, own in kinds.items():
            like = self._bars[own[0][0]].table.row(own[0][1].rows[0])
            bars = np.concatenate([np.full(len(kin.rows), index) for index, kin in own])
            rows = np.concatenate([kin.rows for _, kin in own])
            sizes = np.vstack([kin.sizes for _, kin in own])
            yield _Bundle(ready, kind, like, bars, rows, sizes, np.full(len(rows), math.inf))

    def _weigh(self, bundle: _Bundle) -> None:
        """Checks its envelope. Forces that are a share of that have at most that share of its
        ratio, as second order only adds to it."""
        bundle = bundle.only(~self._is_done[self._starts[bundle.bars] + bundle.rows])
        if not len(bundle.rows):
            return
        sets = envelopes.envelope(bundle.ready, bundle.kind, bundle.sizes, bundle.like)
        try:
            # The rival readings passed a greater envelope already if it found nothing.
            sheet = self._bars[bundle.bars[0]].check(
                bundle.ready, sets, with_rivals=bundle.found != frozenset()
            )
        except InputError:  # the sets themselves will say whether it is their error
            self._push(bundle)
            return
        checks = rated(sheet.verdict.checks)
        varying, fixed = (
            max((utilisation(c) for c in checks if bool(c.combination) is is_own), default=0.0)
            for is_own in (True, False)
        )
        shares: Array | float = 1.0
        if math.isfinite(varying) and _is_proportional(bundle):
            shares = (bundle.sizes / bundle.sizes.max(axis=0).clip(min=1e-300)).max(axis=1)
        bounds = np.maximum(shares * varying * (_STEP if varying > 1 else 1), fixed)
        found = frozenset(findings_on(sheet))
        self._push(replace(bundle, bounds=np.minimum(bounds, bundle.bounds), found=found))

    def _push(self, bundle: _Bundle) -> None:
        heapq.heappush(self._queue, (-bundle.bounds.max(), next(self._order), bundle))

    def _settle(self, bundle: _Bundle) -> None:
        bundle = bundle.only(~self._is_done[self._starts[bundle.bars] + bundle.rows])
        doubted = [i for i in np.unique(bundle.bars) if self._is_in_doubt(self._bars[i], bundle)]
        is_open = (bundle.bounds > _TIE * self._greatest) | np.isin(bundle.bars, doubted)
        np.maximum.at(self._bounds, bundle.bars[~is_open], bundle.bounds[~is_open])
        bundle = bundle.only(is_open)
        if len(bundle.rows) <= _FEW:
            self._try(_pairs(bundle), with_rivals=bundle.found != frozenset())
        elif likely := [i for i in doubted if self._is_likely(i, bundle)]:
            for index in likely:
                self._try_the_worst(bundle.only(bundle.bars == index))
            self._push(bundle)
        else:
            stresses = bundle.stresses
            own = stresses[:, np.ptp(stresses, axis=0).argmax()]
            is_upper = own > (own.min() + own.max()) / 2
            if is_upper.all() or not is_upper.any():
                is_upper = np.arange(len(own)) < len(own) // 2
            self._weigh(bundle.only(is_upper))
            self._weigh(bundle.only(~is_upper))

    def _is_in_doubt(self, bar: ScreenedBar, bundle: _Bundle) -> bool:
        """Whether what the envelope found could change the bar's status, or be new to its group."""
        return bundle.found is None or any(
            not bar.is_tried
            if each.is_of_the_member
            else each not in self._known or worst((bar.status, each.status)) is not bar.status
            for each in bundle.found
        )

    def _is_likely(self, index: int, bundle: _Bundle) -> bool:
        """Whether an untried bar probably has the fault itself, so that a split is no help."""
        if self._bars[index].is_tried:
            return False
        is_over = bundle.bounds[bundle.bars == index].max() > _STEP**2
        return any(
            each.is_of_the_member
            or (each in self._known and (is_over if each.status is Status.FAIL else each.is_gap))
            for each in bundle.found or ()
        )

    def _try_the_worst(self, bundle: _Bundle) -> None:
        first = np.argsort(-bundle.stresses.sum(axis=1), kind="stable")[:1]
        self._try(zip(bundle.bars[first], bundle.rows[first], strict=True))

    def _try(self, pairs: Iterable[tuple[int, int | None]], *, with_rivals: bool = True) -> None:
        """Checks those sets as they are, by (bar, row)."""
        rows: dict[int, list[int]] = {}
        for index, row in pairs:
            rows.setdefault(index, []).extend(() if row is None else (row,))
        for index, own in rows.items():
            tried = self._bars[index].try_rows(own, with_rivals=with_rivals)
            self._is_done[self._starts[index] + np.array(tried, dtype=int)] = True
            self._learn(self._bars[index])

    def _learn(self, bar: ScreenedBar) -> None:
        self._greatest = max(self._greatest, bar.ratio)
        self._known |= bar.findings

    def _settle_service(self) -> None:
        """Among bars with the same limits, those that move most answer for the others."""
        alike: dict[Hashable, list[int]] = {}
        for index, bar in enumerate(self._bars):
            if bar.movements:
                alike.setdefault(bar.limits, []).append(index)
        for indices in alike.values():
            moved = np.array([self._bars[index].movements for index in indices])
            has_camber = self._bars[indices[0]].has_camber
            ways = (moved, -moved) if has_camber else (np.abs(moved),)
            leaders = sorted({indices[row] for way in ways for row in way.argmax(axis=0)})
            self._try((index, None) for index in leaders if not self._bars[index].is_tried)
            checks = [c for i in leaders for c in self._bars[i].checks.values()]
            service = [check for check in checks if check.kind == "service"]
            if any(check.status is not Status.PASS for check in checks if not check.combination):
                self._try((index, None) for index in indices if not self._bars[index].is_tried)
                continue
            shares = np.abs(moved) / np.abs(moved).max(axis=0).clip(min=1e-300)
            ratio = max(map(utilisation, service), default=0)
            bounds = ratio * (1 if has_camber else shares.max(axis=1))
            self._bounds[indices] = np.maximum(self._bounds[indices], bounds)


class Glance(Screening):
    """Checks only the set of each kind that stresses a bar most. It is a guess, with no bound."""

    def run(self) -> None:
        for index in range(len(self._bars)):
            worst = (
                each.rows[each.stresses.sum(axis=1).argmax()] for each in self._bundles([index])
            )
            self._try([(index, None), *((index, int(row)) for row in worst)], with_rivals=False)


def _pairs(bundle: _Bundle) -> Iterable[tuple[int, int]]:
    return zip(bundle.bars.tolist(), bundle.rows.tolist(), strict=True)


def _is_proportional(bundle: _Bundle) -> bool:
    """Whether no ratio grows slower than the forces, as that of separate planes does."""
    return bundle.kind.cover is not Cover.RAY and "separate_planes" not in bundle.ready.keys
