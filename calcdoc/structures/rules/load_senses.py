"""Holds the sense of each case's loads against its kind."""

import math
from collections.abc import Mapping, Sequence
from operator import eq
from typing import NamedTuple

from calcdoc.analysis.frames.model import Force, Structure, scaled
from calcdoc.codes.combining.load_cases import Combination, LoadCase
from calcdoc.codes.combining.variants import warn_of_one_wind
from calcdoc.errors import Location, Problem
from calcdoc.inputs.data import where_of
from calcdoc.sheet import Sheet
from calcdoc.structures.model.layout import Layout

_WEIGHTS = ("D", "L", "Lr", "S", "R")
_ALIKE = 0.5  # the cosine between two winds that blow the same way
_SLIGHT = 0.01  # of a case's loads, added without their signs


class Resultant(NamedTuple):
    """Of a case's written loads. A component that is only their imbalance is zero."""

    x: float
    up: float
    z: float

    @property
    def sideways(self) -> float:
        return math.hypot(self.x, self.z)

    def likeness(self, other: "Resultant") -> float:
        """The cosine between the two in plan."""
        return (self.x * other.x + self.z * other.z) / (self.sideways * other.sideways)


def resultant_of(shape: Structure, case: str) -> Resultant:
    forces = [shape.resultant(load)[:3] for load in shape.loads.get(case, ())]
    least = _SLIGHT * sum(math.hypot(*force) for force in forces)
    totals = (sum(force[axis] for force in forces) for axis in range(3))
    return Resultant(*(total if abs(total) > least else 0 for total in totals))


def with_written_opposites(cases: Sequence[LoadCase], layout: Layout) -> list[LoadCase]:
    """An earthquake is not reversed where one of its rival cases is already its opposite."""

    def are_opposite(first: LoadCase, second: LoadCase) -> bool:
        own = layout.loads.get(first.name, ())
        if (first.kind, first.group) != (second.kind, second.group) or layout.heat.get(first.name):
            return False
        other = layout.loads.get(second.name, ())
        opposite = (scaled(load, -1) if isinstance(load, Force) else None for load in own)
        return bool(own) and len(own) == len(other) and all(map(eq, opposite, other))

    return [
        case._replace(reversible=False)
        if case.reversible is None and any(are_opposite(case, other) for other in cases)
        else case
        for case in cases
    ]


def warn_of_senses(
    s: Sheet,
    layout: Layout,
    cases: Sequence[LoadCase],
    ultimate: Sequence[Combination],
    where: Location | None,
) -> None:
    shape = layout.shape()
    totals = {case.name: resultant_of(shape, case.name) for case in cases}
    places = {str(name): where_of(name) or where for name in layout.loads}
    for case in cases:
        name, total = case.name, totals[case.name]
        if case.nature in _WEIGHTS and total.up > 0:
            hint = "a frame's F_y and q_y are positive upwards"
            hint = "a beam's loads are positive downwards" if layout.is_beam else hint
            s.warn(
                f"La resultante de las cargas dadas en el estado `{name}` va hacia arriba.",
                Problem(f"the loads of '{name}' add up to an upward force", hint, places[name]),
            )
        elif case.kind in ("S", "R", "Lr") and total.sideways > abs(total.up):
            hint = "an earthquake's name starts with E, and a wind's with W"
            s.warn(
                f"El estado `{name}` se combina como un peso sobre la cubierta, y es horizontal.",
                Problem(f"'{name}' is taken as a roof load, and is horizontal", hint, places[name]),
            )
    _warn_of_winds(s, layout, cases, ultimate, totals, places)


def _warn_of_winds(
    s: Sheet,
    layout: Layout,
    cases: Sequence[LoadCase],
    ultimate: Sequence[Combination],
    totals: Mapping[str, Resultant],
    places: Mapping[str, Location | None],
) -> None:
    # The code that gave an action has given all its senses.
    taken = {name for each in layout.taken for name in each.cases}
    winds = [case for case in cases if case.nature == "W"]
    if taken.issuperset(case.name for case in winds):
        return
    acting = {
        (case, Resultant(*(each.factors[case.name] * force for force in totals[case.name]))): None
        for each in ultimate
        for case in winds
        if case.name in each.factors
    }
    lateral = [(case, wind) for case, wind in acting if wind.sideways]
    lonely = [
        case
        for case, wind in lateral
        if not any(wind.likeness(other) < -_ALIKE for _, other in lateral)
    ]
    # On a roof or a girt, the side that is easily forgotten is the suction.
    lacks_suction = {wind.up > 0 for _, wind in acting if wind.up} == {False}
    if layout.is_spatial and lonely:
        # What is said of the wind along one axis does not answer for that along the other.
        unsaid = [case for case in lonely if case.reversible is None]
        warn_of_one_wind(s, unsaid, places[(unsaid or lonely)[0].name])
    elif lonely or (not lateral and lacks_suction):
        warn_of_one_wind(s, cases, places[winds[0].name])
    is_one_way = all(abs(wind.likeness(lateral[0][1])) > _ALIKE for _, wind in lateral)
    if layout.is_spatial and lateral and is_one_way:
        s.note("El viento en la otra dirección horizontal: ningún estado lo trae.", "excluded")
