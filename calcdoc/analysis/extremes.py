"""Which of many sets of concurrent forces are not a mean of others."""

import numpy as np
from numpy.typing import NDArray

_FLAT = 1e-7


def outermost(forces: NDArray[np.float64]) -> list[int]:
    """The rows that are corners of the convex hull of all the rows, in their order."""
    from scipy.spatial import ConvexHull  # slow to import, and seldom needed

    sizes = np.abs(forces).max(axis=0)
    points = (forces - forces.mean(axis=0)) / np.where(sizes > 0, sizes, 1)
    # Forces that vary together leave a flat hull, which is found in its own axes.
    spread, extents, _ = np.linalg.svd(points, full_matrices=False)
    spread = spread[:, extents > _FLAT]
    if spread.shape[1] < 2:
        return sorted({*map(int, spread.argmin(axis=0)), *map(int, spread.argmax(axis=0))}) or [0]
    return sorted(map(int, ConvexHull(spread).vertices))
