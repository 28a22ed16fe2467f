"""The plane of pressures, with no tension, under a rigid rectangle that lifts at a corner."""

from itertools import pairwise

import numpy as np

_Point = tuple[float, float]
_CORNERS: tuple[_Point, ...] = ((0, 0), (1, 0), (1, 1), (0, 1))
_MOST_ROUNDS = 200


def corner_pressure(e_L: float, e_B: float) -> tuple[float, float]:
    """Gives the peak over the mean pressure, and the share of the area that bears.

    The eccentricities are shares of their sides. Distances run from the most loaded corner. Each
    round solves the area that the last one pressed as an elastic section, which is Newton's method.
    """
    load, pressed = np.array([1, 0.5 - e_L, 0.5 - e_B]), list(_CORNERS)
    peak = 0.0
    for _ in range(_MOST_ROUNDS):
        section = _moments_of(pressed)
        plane = np.linalg.solve(section, load)
        if abs(plane[0] - peak) <= 1e-9 * peak:
            break
        peak, pressed = float(plane[0]), _in_contact(*plane.tolist())
    return float(plane[0]), float(section[0, 0])


def _in_contact(a: float, b: float, c: float) -> list[_Point]:
    """The part of the square where a + b·x + c·y is positive."""
    found: list[_Point] = []
    for (x, y), (u, v) in pairwise((*_CORNERS, _CORNERS[0])):
        here, there = a + b * x + c * y, a + b * u + c * v
        found += [(x, y)] * (here >= 0)
        if here * there < 0:
            share = here / (here - there)
            found.append((x + share * (u - x), y + share * (v - y)))
    return found


def _moments_of(polygon: list[_Point]) -> np.ndarray:
    """The integrals of the products of 1, x and y. A triangle's three mid-sides give them."""
    corners, total = np.array([(1.0, x, y) for x, y in polygon]), np.zeros((3, 3))
    for i in range(1, len(polygon) - 1):
        triangle = corners[[0, i, i + 1]]
        middles = (triangle + triangle[[1, 2, 0]]) / 2
        total += np.linalg.det(triangle) / 6 * middles.T @ middles
    return total
