"""Root finding for iterations whose result enters a sheet with its method named."""

from collections.abc import Callable


def bisect(residual: Callable[[float], float], low: float, high: float) -> float:
    """The point between `low` and `high` where `residual` changes sign, to the last bit."""
    negative_at_low = residual(low) < 0
    while (middle := (low + high) / 2) not in (low, high):
        value = residual(middle)
        if value == 0:
            break
        if (value < 0) == negative_at_low:
            low = middle
        else:
            high = middle
    return middle
