"""Columns that have no usual critical sections: the plate and the welds follow their outline."""

import math
from functools import lru_cache

import numpy as np

from calcdoc.codes.cirsoc301.supports.base_input import Chords
from calcdoc.errors import InputError
from calcdoc.steel import shapes
from calcdoc.steel.polygon import Outline
from calcdoc.steel.section import Section

_SAMPLES = 41


def about_centroid(section: Section) -> Outline:
    """In the plate's axes: the section's depth runs along its length."""
    x_c, y_c = section.properties["x_c"], section.properties["y_c"]
    return tuple(tuple((y - y_c, x_c - x) for x, y in ring) for ring in section.shape.outline())


def built_up_outline(chords: Chords) -> Outline:
    """Four angles with their heels at the corners, or two chords with their backs outwards."""
    assert chords.section
    section, h = chords.section.section, chords.h.value
    b = chords.b.value if chords.b else 0
    kinds = shapes.Angle if chords.b else (shapes.Channel, shapes.RolledI, shapes.WeldedI)
    if not isinstance(section.shape, kinds):
        raise InputError(
            "the chords are four angles, or two channels or I's", "", chords.where("section")
        )
    own = [[(h / 2 + y, b / 2 - x) for x, y in ring] for ring in about_centroid(section)]
    least = min(min(x, y) if chords.b else x for ring in own for x, y in ring)
    if least < -1e-4:
        raise InputError(
            "the chords overlap", "'h' and 'b' are between centroids", chords.where("h")
        )
    mirrors = [(i, j) for i in (1, -1) for j in ((1, -1) if chords.b else (1,))]
    return tuple(tuple((i * x, j * y) for x, y in ring) for ring in own for i, j in mirrors)


def _sides(outline: Outline) -> tuple[np.ndarray, np.ndarray]:
    starts = np.array([point for ring in outline for point in ring])
    ends = np.array([point for ring in outline for point in (*ring[1:], ring[0])])
    is_side = (starts != ends).any(axis=1)
    return starts[is_side], ends[is_side]


def _grid(length: float, width: float) -> np.ndarray:
    steps = np.linspace(-0.5, 0.5, _SAMPLES)
    return np.array([(length * u, width * v) for u in steps for v in steps])


def distances(points: np.ndarray, outline: Outline) -> np.ndarray:
    """From each point to the nearest side."""
    starts, ends = _sides(outline)
    arms, runs = points[:, None, :] - starts, ends - starts
    along = np.clip((arms * runs).sum(axis=2) / (runs**2).sum(axis=1), 0, 1)
    return np.asarray(np.linalg.norm(arms - along[..., None] * runs, axis=2).min(axis=1))


@lru_cache(maxsize=16)  # each trial of a thickness asks again
def farthest_reach(outline: Outline, length: float, width: float) -> float:
    """The greatest distance from a point of the plate to the nearest steel."""
    return float(distances(_grid(length, width), outline).max())


@lru_cache(maxsize=16)
def two_way_reach(outline: Outline, length: float, width: float) -> float:
    """The cantilever with the plate's greatest moment. Where a point meets steel both along and
    across, those two strips share its load so as to deflect alike."""
    points, (starts, ends) = _grid(length, width) * (1 - 1e-6), _sides(outline)
    strips = []
    for way, other in ((0, 1), (1, 0)):
        with np.errstate(divide="ignore", invalid="ignore"):
            along = (points[:, [other]] - starts[:, other]) / (ends - starts)[:, other]
            gaps = np.abs(starts[:, way] + along * (ends - starts)[:, way] - points[:, [way]])
        strips.append(np.where((along >= 0) & (along <= 1), gaps, np.inf).min(axis=1))
    short, long = np.sort(strips, axis=0)
    is_crossed, reaches = np.isfinite(long) & (short > 0), distances(points, outline)
    short, long = short[is_crossed], long[is_crossed]
    reaches[is_crossed] = np.minimum(reaches[is_crossed], short / np.hypot(1, (short / long) ** 2))
    return float(reaches.max())


def weld_lines(outline: Outline) -> tuple[float, float, float]:
    """A fillet all round, as a line: what divides N, M_x and M_y to give its greatest force."""
    starts, ends = _sides(outline)
    lengths = np.linalg.norm(ends - starts, axis=1)
    # Two Gauss points integrate a straight side exactly.
    points = np.vstack([starts + (0.5 + k / math.sqrt(12)) * (ends - starts) for k in (-1, 1)])
    basis = np.column_stack([np.ones(len(points)), points])
    stiffness = basis.T @ (basis * np.tile(lengths / 2, 2)[:, None])
    peaks = np.abs(np.column_stack([np.ones(len(starts)), starts]) @ np.linalg.inv(stiffness))
    L_w, S_w, S_wy = (float(1 / peak) for peak in peaks.max(axis=0))
    return L_w, S_w, S_wy
