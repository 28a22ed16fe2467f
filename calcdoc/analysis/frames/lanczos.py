"""The greatest eigenvalues of A·x = ν·K·x, by Lanczos's method on several vectors at once."""

from collections.abc import Callable

import numpy as np

from calcdoc.analysis.frames.mechanisms import uneven
from calcdoc.analysis.frames.model import Array

# Up to this many unknowns, the whole problem is solved in one step.
_SMALL = 120
_MOST_VECTORS = 600
_CONVERGED, _ROUGH = 1e-5, 2e-3


def greatest_eigenvalues(
    load: Callable[[Array], Array],
    solve: Callable[[Array], Array],
    is_free: Array,
    count: int,
    least: float = 0,
    block: int = 0,
) -> tuple[Array, Array]:
    """At most `count` positive values, the greatest first, and their vectors as rows.

    `load` multiplies rows by A, and `solve` divides them by K, which is positive definite. The
    vectors have x·K·x = 1. Starting from `count` of them finds equal values, as of twin frames.
    A value well below `least` is only known to be so. With a `block`, it starts from that many
    vectors, settles for less precision, and stops at the first value below `least`.
    """
    size, free = len(is_free), np.flatnonzero(is_free)
    loads = (
        np.eye(size)[free] if len(free) <= _SMALL else load(uneven(block or count, size) * is_free)
    )
    basis, forces = np.zeros((2, 0, size))
    projected, values, vectors, last = np.zeros((0, 0)), np.zeros(0), np.zeros((0, 0)), 0
    while len(basis) < min(_MOST_VECTORS, len(free)):
        moved = solve(loads)
        whole = (moved * loads).sum(axis=1)
        for _ in range(2):
            overlap = loads @ basis.T
            moved, loads = moved - overlap @ basis, loads - overlap @ forces
        gram = moved @ loads.T
        if last:
            tail = vectors[-last:]
            precise = (_ROUGH if block else _CONVERGED) * np.abs(values)
            allowed = np.maximum(precise, (least - values) / 20 * (least > 0))
            is_found = (tail * (gram @ tail)).sum(axis=0) <= allowed**2
            wanted = min(count, int((values > least).sum()) + 2) if block else len(values)
            if wanted <= len(values) and is_found[:wanted].all():
                break
        scale = 1 / np.sqrt(np.where(whole > 0, whole, 1))
        sizes, turn = np.linalg.eigh(gram * np.outer(scale, scale))
        change = (turn[:, sizes > 1e-13] / np.sqrt(sizes[sizes > 1e-13])).T * scale
        if not (last := len(change)):
            break
        basis, forces = np.vstack([basis, change @ moved]), np.vstack([forces, change @ loads])
        loads = load(basis[-last:])
        projected = np.pad(projected, (0, last))
        projected[-last:] = loads @ basis.T
        values, vectors = np.linalg.eigh(projected)
        values, vectors = values[::-1][:count], vectors[:, ::-1][:, :count]
    is_positive = values > 1e-9 * np.abs(values).max(initial=0)
    return values[is_positive], vectors[:, is_positive].T @ basis
