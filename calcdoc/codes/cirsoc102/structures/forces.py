"""What signs, lattices, towers, chimneys and tanks share: the least force, and their cases."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcdoc.codes.actions.action import Action, ActionCase, Band, ByHeight, Lattice, Range
from calcdoc.codes.actions.surfaces import Resultant
from calcdoc.codes.actions.totals import print_totals
from calcdoc.codes.cirsoc102 import gust, pressure
from calcdoc.codes.cirsoc102.code import ed2005, ed2025, is_2025
from calcdoc.codes.cirsoc102.inputs import Gusted
from calcdoc.codes.cirsoc102.one_source import least_pressure
from calcdoc.sheet import Sheet, Step, clause

# Degrees from x towards z.
FACES = {0: "+x", 180: "−x", 90: "+z", 270: "−z"}
DIAGONALS = {45: "+x +z", 135: "−x +z", 225: "−x −z", 315: "+x −z"}
EXAMPLE_SITE = "site: {city: Córdoba, exposure: C, category: II}\n"


class Piece(NamedTuple):
    """A part of a structure, with its force for the wind on a face and on a diagonal."""

    heights: Range
    on_face: float
    on_diagonal: float


@clause(ed2025("other.minimum", "4.8"), ed2005("minimum", "1.4.1"))
def design_force(s: Sheet, force: str, area: str, suffix: str = "") -> Step:
    """The force is at least 0.8 kN/m² on the projected area, or 0.5 kN/m² under 2005."""
    line = f"F_d{suffix} = max({force}, {'0.8 kN/m2' if is_2025(s) else 'w_min'}*{area})"
    return s.let(line, "Fuerza de diseño, no menor que la mínima")


def enter_minimum(s: Sheet, keys: Gusted) -> None:
    if not is_2025(s):
        least_pressure(s, keys)


def minimum_note(s: Sheet) -> None:
    least = "0,8 kN/m²" if is_2025(s) else "w_min"
    s.note(f"La fuerza de diseño F_d no es menor que {least} sobre el área proyectada.")


def band(heights: Range, force: float, degrees: float, torque: float = 0, lift: float = 0) -> Band:
    x, z = (round(turn(math.radians(degrees)), 12) + 0.0 for turn in (math.cos, math.sin))
    return Band(heights, (force * x, lift, force * z), torque)


def case(words: str, bands: Iterable[Band]) -> ActionCase:
    return ActionCase(f"Viento {words}", ByHeight(tuple(bands)))


def all_round(pieces: Sequence[Piece]) -> list[ActionCase]:
    """The wind on each face and on each diagonal."""
    return [
        case(
            words, (band(p.heights, p.on_face if a in FACES else p.on_diagonal, a) for p in pieces)
        )
        for a, words in (FACES | DIAGONALS).items()
    ]


def publish(s: Sheet, cases: Sequence[ActionCase], lattice: Lattice | None = None) -> None:
    totals = []
    for each in cases:
        assert isinstance(each.load, ByHeight)
        parts = zip(*((*b.force, b.torque) for b in each.load.bands), strict=True)
        totals.append((each.title, Resultant(*map(sum, parts))))
    with s.routine("brief"):
        s.heading("Casos de carga")
        print_totals(s, totals)
    s.publish(Action("W", s.code, tuple(cases), is_numbered=True, lattice=lattice))


CLAUSES = (*pressure.CLAUSES, *gust.CLAUSES, design_force)
