"""Which sets of forces may govern a joint, told from the forces alone.

Each function takes values by [set, force], and gives the rows that it keeps.
"""

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
Rows = NDArray[np.intp]

# Two values that differ by less than this share of their force's peak are the same.
_SAME = 1e-6


def extremes(values: Values) -> list[int]:
    """Those with the greatest and the least value of each force."""
    acting = values[:, values.any(axis=0)]
    scaled = _scaled(acting).round(6)
    return sorted({0, *map(int, (*scaled.argmax(axis=0), *scaled.argmin(axis=0)))})


def distinct(values: Values) -> Rows:
    """The first of each kind of equal sets."""
    return np.sort(np.unique(_scaled(values).round(6), axis=0, return_index=True)[1])


def undominated(axial: Values, sizes: Values) -> Rows:
    """Drops a set if one that is kept has no less axial force, another has no more, and both have
    all their other `sizes` at least as great.

    That is safe for a ratio that grows with each size, and has no peak between two axial forces.
    """
    sides = (_front(_scaled(np.column_stack([way * axial, sizes]))) for way in (1, -1))
    return np.union1d(*sides).astype(np.intp)


def _front(values: Values) -> list[int]:
    left, kept = np.argsort(-values.sum(axis=1).round(5), kind="stable"), []
    while len(left):
        kept.append(int(left[0]))
        left = left[(values[left] > values[left[0]] + _SAME).any(axis=1)]
    return kept


def outermost(signed: Values, sizes: Values) -> Rows:
    """Drops a set if a weighted mean of those that are kept has the same `signed` forces, and
    `sizes` at least as great.

    That is safe for a ratio that is convex in the forces, and grows with each size.
    """
    from scipy.optimize import nnls  # slow to import

    points = _scaled(np.column_stack([signed, sizes]))
    points = np.column_stack([points, np.ones(len(points))])
    slack = -np.eye(points.shape[1])[signed.shape[1] : -1]
    kept = dict.fromkeys(extremes(points))
    basis = np.vstack([points[list(kept)], slack]).T
    for row in map(int, distinct(points)):
        while row not in kept:
            try:
                gap = points[row] - basis @ nnls(basis, points[row])[0]
            except RuntimeError:  # it did not converge, so nothing is known to cover the set
                gap = points[row]
            if np.abs(gap).max() <= _SAME:
                break
            farthest = int((points @ gap).argmax())
            kept[row if farthest in kept else farthest] = None
            basis = np.vstack([points[list(kept)], slack]).T
    return np.array(sorted(kept))


def _scaled(values: Values) -> Values:
    peaks = np.abs(values).max(axis=0)
    return np.asarray(values / np.where(peaks > 0, peaks, 1))
