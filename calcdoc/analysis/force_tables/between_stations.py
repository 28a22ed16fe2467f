"""The peak that a moment may reach between two stations, where its shear changes sign."""

from itertools import pairwise
from math import copysign

from calcdoc.analysis.force_tables.force_sets import INDEX, NOISE, SHEAR_OF
from calcdoc.analysis.force_tables.table import Case, Station

_SAME_PLACE = 1e-3
_NEGLIGIBLE = 1.001
# A load is taken as spread if the next interval carries at least this share of its intensity.
_SPREAD = 0.75


def with_hidden_peaks(case: Case) -> tuple[Case, float]:
    """The case with each such peak put at a station beside it, and how much that raises a moment.

    The stations keep their places, so that they still give C_b.
    """
    stations, growth = list(case.stations), 1.0
    if not case.concurrent or stations[0].at is None:
        return case, growth
    for name, shear in SHEAR_OF.items():
        moment = INDEX[name]
        for first, (a, b) in enumerate(pairwise(case.stations)):
            if a.forces[shear] * b.forces[shear] >= 0:
                continue
            peak = _peak(case, first, moment, shear)
            side = copysign(1, peak)
            known = max(NOISE, *(side * station.forces[moment] for station in case.stations))
            if abs(peak) > _NEGLIGIBLE * known:
                growth = max(growth, abs(peak) / known)
                nearest = first + (side * b.forces[moment] > side * a.forces[moment])
                forces = list(stations[nearest].forces)
                forces[moment] = peak
                stations[nearest] = stations[nearest]._replace(forces=tuple(forces))
    return case._replace(stations=stations), growth


def _peak(case: Case, first: int, moment: int, shear: int) -> float:
    """That of a parabola under a spread load, and else where the two tangents meet."""
    stations = case.stations
    a, b = stations[first : first + 2]
    length = _distance(a, b)
    # No table says whether its shear is the moment's slope, or the opposite.
    agreement = sum(
        (q.forces[moment] - p.forces[moment]) * (p.forces[shear] + q.forces[shear])
        for p, q in pairwise(stations)
    )
    if length < _SAME_PLACE or not agreement:
        return 0.0
    rise, fall = (copysign(1, agreement) * station.forces[shear] for station in (a, b))
    beside = (stations[max(first - 1, 0)], a), (b, stations[min(first + 2, len(stations) - 1)])
    load = (rise - fall) / length
    if any(_load(p, q, shear) >= _SPREAD * abs(load) for p, q in beside):
        return a.forces[moment] + rise**2 / (2 * load)
    meeting = (b.forces[moment] - a.forces[moment] - fall * length) / (rise - fall)
    return a.forces[moment] + rise * meeting if 0 < meeting < length else 0.0


def _distance(a: Station, b: Station) -> float:
    return (b.at or 0) - (a.at or 0)


def _load(a: Station, b: Station, shear: int) -> float:
    length = _distance(a, b)
    return abs(b.forces[shear] - a.forces[shear]) / length if length > _SAME_PLACE else 0.0
