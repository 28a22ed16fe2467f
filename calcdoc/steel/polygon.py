"""Plane figures: building their outlines and integrating over them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

Point = tuple[float, float]
Ring = tuple[Point, ...]
# Material lies to the left of every ring: outer ones run anticlockwise, holes clockwise.
# A ring's last point joins its first.
Outline = tuple[Ring, ...]
# x, y and the radius that rounds the corner.
Corner = tuple[float, float, float]

_ARC_STEP = math.pi / 32


def rounded(corners: Sequence[Corner]) -> Ring:
    """The polygon through `corners`, each replaced by an arc tangent to its two sides."""
    points: list[Point] = []
    for index, (x, y, radius) in enumerate(corners):
        if radius == 0:
            points.append((x, y))
            continue
        before, after = corners[index - 1], corners[(index + 1) % len(corners)]
        heading = math.atan2(y - before[1], x - before[0])
        turn = math.remainder(math.atan2(after[1] - y, after[0] - x) - heading, math.tau)
        reach = radius * math.tan(abs(turn) / 2)
        start = heading - math.copysign(math.pi / 2, turn)
        centre = (
            x - reach * math.cos(heading) - radius * math.cos(start),
            y - reach * math.sin(heading) - radius * math.sin(start),
        )
        points += _arc(centre, radius, start, turn)
    return tuple(points)


def _arc(centre: Point, radius: float, start: float, turn: float) -> list[Point]:
    # The inner vertices stand just outside the circle, so that the chords enclose its exact area.
    count = max(2, round(abs(turn) / _ARC_STEP))
    step = turn / count
    a, b = (count - 1) * math.sin(abs(step)), math.sin(abs(step) / 2)
    swollen = radius * (math.sqrt(b * b + a * abs(turn)) - b) / a
    inner = [(swollen, start + (index + 0.5) * step) for index in range(count)]
    return [
        (centre[0] + distance * math.cos(angle), centre[1] + distance * math.sin(angle))
        for distance, angle in [(radius, start), *inner, (radius, start + turn)]
    ]


def rectangle(left: float, bottom: float, right: float, top: float, radius: float = 0) -> Ring:
    vertices = [(left, bottom), (right, bottom), (right, top), (left, top)]
    return rounded([(x, y, radius) for x, y in vertices])


def hole(ring: Ring) -> Ring:
    return ring[::-1]


def with_mirror_image(right_half: Sequence[Corner], width: float) -> list[Corner]:
    """All the corners of a figure symmetric about x = width/2, from those of its right half."""
    return [*right_half, *((width - x, y, radius) for x, y, radius in reversed(right_half))]


def _edges(outline: Outline) -> Iterator[tuple[Point, Point]]:
    for ring in outline:
        yield from zip(ring, ring[1:] + ring[:1], strict=True)


@dataclass(frozen=True, slots=True)
class Moments:
    """Area, centroid, and second moments about the centroid."""

    A: float
    x_c: float
    y_c: float
    I_x: float
    I_y: float
    I_xy: float


def moments(outline: Outline) -> Moments:
    area = sum_x = sum_y = sum_xx = sum_yy = sum_xy = 0.0
    for (x1, y1), (x2, y2) in _edges(outline):
        cross = x1 * y2 - x2 * y1
        area += cross / 2
        sum_x += cross * (x1 + x2) / 6
        sum_y += cross * (y1 + y2) / 6
        sum_xx += cross * (x1 * x1 + x1 * x2 + x2 * x2) / 12
        sum_yy += cross * (y1 * y1 + y1 * y2 + y2 * y2) / 12
        sum_xy += cross * (x1 * (2 * y1 + y2) + x2 * (y1 + 2 * y2)) / 24
    x_c, y_c = sum_x / area, sum_y / area
    return Moments(area, x_c, y_c, sum_yy - sum_y * y_c, sum_xx - sum_x * x_c, sum_xy - sum_x * y_c)


def principal_axes(I_x: float, I_y: float, I_xy: float) -> tuple[float, float, float]:
    """The greatest and least second moments, and the angle from x to the axis of the greatest."""
    mean, spread = (I_x + I_y) / 2, math.hypot((I_x - I_y) / 2, I_xy)
    return mean + spread, mean - spread, math.atan2(-2 * I_xy, I_x - I_y) / 2


def transposed(outline: Outline) -> Outline:
    """The figure with x and y exchanged."""
    return tuple(tuple((y, x) for x, y in reversed(ring)) for ring in outline)


def plastic_bending(outline: Outline, area: float, y_c: float) -> tuple[float, float]:
    """The height of the horizontal line that halves the area, and the plastic modulus about it."""
    heights = [y for ring in outline for _, y in ring]
    low, high, level = min(heights), max(heights), y_c
    for _ in range(80):
        below, moment, width = _part_below(outline, level)
        excess = below - area / 2
        if abs(excess) <= 1e-11 * area:
            break
        low, high = (low, level) if excess > 0 else (level, high)
        newton = level - excess / width if width > 0 else low
        level = newton if low < newton < high else (low + high) / 2
    return level, 2 * moment + area * (y_c - level)


def _part_below(outline: Outline, level: float) -> tuple[float, float, float]:
    """Area under y = level, its first moment about that line, and the width of the cut."""
    area = moment = width = 0.0
    for (x1, y1), (x2, y2) in _edges(outline):
        if y1 >= level and y2 >= level:
            continue
        if y1 >= level or y2 >= level:
            crossing = x1 + (x2 - x1) * (level - y1) / (y2 - y1)
            if y2 >= level:
                x2, y2, width = crossing, level, width + crossing
            else:
                x1, y1, width = crossing, level, width - crossing
        arm1, arm2 = level - y1, level - y2
        area += (y2 - y1) * (x1 + x2) / 2
        moment += (y2 - y1) * (x1 * (2 * arm1 + arm2) + x2 * (arm1 + 2 * arm2)) / 6
    return area, moment, width
