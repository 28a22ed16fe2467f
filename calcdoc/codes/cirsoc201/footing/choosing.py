"""Chooses the bars that a project leaves out: the least ones, and then more where checks ask."""

import math
from collections.abc import Callable
from typing import NamedTuple

from calcdoc.codes.cirsoc201.bars import MM, Bars
from calcdoc.codes.cirsoc201.footing.body import WAYS, Standing
from calcdoc.codes.cirsoc201.footing.demands import Needs
from calcdoc.codes.cirsoc201.footing.inputs import Footing, Mesh
from calcdoc.codes.cirsoc201.footing.pedestal import Cage, least_tie
from calcdoc.codes.cirsoc201.footing.slab import count_in
from calcdoc.sheet import Sheet, Status

_ROUNDS = 5
_CLOSEST = 0.11  # metres between the axes of chosen bars
_MARGIN = 1.01


class Reinforcement(NamedTuple):
    bottom: Mesh | None
    top: Mesh | None
    cage: Cage | None


def first_choice(s: Sheet, z: Footing, on: Standing) -> Reinforcement:
    """The bars that the keys give, and the least ones for the rest."""
    return _bars_for(s, z, on, _least_areas(s, z))


def _least_areas(s: Sheet, z: Footing) -> dict[str, float]:
    areas = {tag + w.side: 0.0018 * s[f"{w.width}*h"] for tag in ("", "t") for w in WAYS}
    is_pulled = any(each.has("tension") for each in (z.forces or {}).values())
    return areas | {"pedestal": 0.005 * s["a_L*a_B"], "ties": 0, "top": is_pulled or z.combined}


def choose(
    s: Sheet, z: Footing, on: Standing, work: Callable[[Sheet, Reinforcement], Needs]
) -> Reinforcement:
    """Tries `work` on scratch sheets until no check that more bars would mend fails."""
    areas = _least_areas(s, z)
    found = _bars_for(s, z, on, areas)
    is_open = not z.bars or (
        on == "pedestal" and not (z.pedestal and z.pedestal.bars and z.pedestal.ties)
    )
    for _ in range(_ROUNDS if is_open else 0):
        for tag, checks in work(s.scratch(), found).items():
            if failed := [check.ratio or 2 for check in checks if check.status is Status.FAIL]:
                placed = _placed(s, found, tag)
                areas[tag] = placed * max(failed) * _MARGIN if placed else areas[tag] + 1
        if found == (found := _bars_for(s, z, on, areas)):
            break
    return found


def _placed(s: Sheet, found: Reinforcement, tag: str) -> float:
    """The area of those bars, or 0 for a tag that counts steps instead."""
    if tag == "pedestal" and found.cage:
        return found.cage.bars.count * found.cage.bars.each
    for prefix, mesh in (("", found.bottom), ("t", found.top)):
        for way, bars in zip(WAYS, mesh or (), strict=False):
            if tag == prefix + way.side:
                return count_in(bars, s[way.width]) * bars.each
    return 0


def _bars_for(s: Sheet, z: Footing, on: Standing, areas: dict[str, float]) -> Reinforcement:
    def mesh(tag: str) -> Mesh:
        along, across = (_layer(areas[tag + w.side], s[w.width], s["h"]) for w in WAYS)
        return along, across

    cage = _cage(s, z, areas["pedestal"], round(areas["ties"])) if on == "pedestal" else None
    if z.bars == "none":
        return Reinforcement(None, None, cage)
    top = z.top_bars or (mesh("t") if areas["top"] and not z.bars else None)
    return Reinforcement(z.bars or mesh(""), top, cage)


def _layer(area: float, width: float, thickness: float) -> Bars:
    fewest = math.ceil((width - 0.08) / min(2 * thickness, 0.3)) + 1
    most = max(math.floor((width - 0.1) / _CLOSEST) + 1, fewest, 2)
    for size in (10, 12, 16, 20, 25):
        count = max(math.ceil(area / Bars(size * MM).each), fewest, 2)
        if count <= most:
            break
    return Bars(size * MM, min(count, most))


def _cage(s: Sheet, z: Footing, area: float, step: int) -> Cage:
    bars = z.pedestal.bars if z.pedestal else None
    if not bars:
        needed = z.seat.bars if z.seat else None
        most = max(2 * math.floor((s["a_L + a_B"] - 0.24) / _CLOSEST), 4)
        most += 2 * (most // 4) * bool(needed)  # their size is the anchorage's, so they close up
        for size in (round(needed.diameter / MM),) if needed else (12, 16, 20, 25):
            count = max(2 * math.ceil(area / Bars(size * MM).each / 2), 4)
            if count <= most:
                break
        bars = Bars(
            size * MM, max(min(count, most), needed.count + needed.count % 2 if needed else 0)
        )
    least, side = least_tie(bars), s["min(a_L, a_B)"]
    widest = min(16 * bars.diameter, 48 * least, side)
    close = min(widest, (side - 0.07) / 2)
    ladder = (
        (least, widest),
        (8 * MM, close),
        (10 * MM, min(close, 0.1)),
        (12 * MM, min(close, 0.07)),
    )
    diameter, spacing = ladder[min(step, len(ladder) - 1)]
    ties = Bars(max(diameter, least), 0, max(math.floor(100 * spacing + 1e-6), 5) / 100)
    return Cage(bars, (z.pedestal.ties if z.pedestal else None) or ties)
