"""Where a frame's purlins and girts lie: how steep their sheeting is, and how much each carries."""

import math
from collections.abc import Iterator

from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.lines import ACROSS

_IN_LINE = 0.985
_SAME_SHEET = math.cos(math.radians(45))


def bearers(layout: Layout, purlin: str, node: str, *, is_wall: bool) -> list[str]:
    """The bars on which the sheeting goes on from one end of a purlin, one to each side at most."""
    lines, sides = layout.lines, dict[bool, list[str]]()
    along = layout.skeleton.direction(purlin)
    for bar in _crossing(layout, purlin, node):
        x, y, z = lines.outwards(node, bar)
        if layout.skeleton.is_upright(bar) == is_wall:
            sides.setdefault(bool((y if is_wall else x * along[2] - z * along[0]) > 0), []).append(
                bar
            )
    return [max(bars, key=lambda bar: lines.outwards(node, bar)[1]) for bars in sides.values()]


def slopes_under(layout: Layout, purlin: str, *, is_wall: bool) -> list[float]:
    frame = layout.skeleton
    bars = (b for n in frame.bars[purlin].ends for b in bearers(layout, purlin, n, is_wall=is_wall))
    return [math.asin(min(abs(frame.direction(bar)[1]), 1)) for bar in bars]


def width_of(layout: Layout, purlin: str, *, is_wall: bool) -> float:
    """Half the way to the next purlin on each side, or all of an overhang. It is the mean of the
    ends that lie on that roof or wall."""
    ends = {
        n: bearers(layout, purlin, n, is_wall=is_wall) for n in layout.skeleton.bars[purlin].ends
    }
    widths = [
        sum(_reach(layout, purlin, n, bar) for bar in bars) for n, bars in ends.items() if bars
    ]
    return sum(widths) / len(widths) if widths else 0


def bays_in_line(layout: Layout, purlin: str) -> int:
    """How many purlins run on end to end with it."""
    found = {purlin}
    for node in layout.skeleton.bars[purlin].ends:
        while bar := next((b for b in _parallel(layout, purlin, node) if b not in found), None):
            found.add(bar)
            node = layout.lines.far_end(node, bar)
    return len(found)


def _reach(layout: Layout, purlin: str, node: str, bar: str) -> float:
    lines, frame, length = layout.lines, layout.skeleton, 0.0
    bay, is_roof = lines.outwards(node, purlin), not frame.is_upright(bar)

    def beside(node: str) -> list[str]:
        """The bars of that node that span the purlin's own bay."""
        return [b for b in frame.meeting[node] if lines.outwards(node, b) @ bay > _IN_LINE]

    for _ in frame.bars:
        way, node = lines.outwards(node, bar), lines.far_end(node, bar)
        length += frame.length(bar)
        onwards = ((lines.outwards(node, b) @ way, b) for b in _crossing(layout, purlin, node))
        cosine, bar = max(onwards)
        rails = layout.purlins & {*beside(node)} if is_roof else _parallel(layout, purlin, node)
        if cosine < _SAME_SHEET or any(rails):
            break
    is_tip = not beside(node) if is_roof else len(frame.meeting[node]) == 1
    return length if is_tip and node not in frame.supports else length / 2


def _cosine(layout: Layout, a: str, b: str) -> float:
    return abs(
        math.fsum(p * q for p, q in zip(*map(layout.skeleton.direction, (a, b)), strict=True))
    )


def _crossing(layout: Layout, purlin: str, node: str) -> Iterator[str]:
    for bar in layout.skeleton.meeting[node]:
        is_stiff = bar not in layout.purlins and not layout.skeleton.bars[bar].tension_only
        if is_stiff and _cosine(layout, purlin, bar) < 2 * ACROSS:
            yield bar


def _parallel(layout: Layout, purlin: str, node: str) -> Iterator[str]:
    own = (bar for bar in layout.skeleton.meeting[node] if bar in layout.purlins)
    return (bar for bar in own if _cosine(layout, purlin, bar) > _IN_LINE)
