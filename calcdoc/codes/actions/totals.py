"""The table of load cases, with the total force of each."""

from collections.abc import Sequence
from contextlib import nullcontext

from calcdoc.codes.actions.surfaces import Resultant
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Cell, Column, Sheet

_COMPONENTS = (("F_x", "kN"), ("F_y", "kN"), ("F_z", "kN"), ("M_y", "kN*m"))
_FEW_CASES = 8
_NOISE = 1  # newtons, or newton metres


def print_totals(s: Sheet, cases: Sequence[tuple[str, Resultant]]) -> None:
    """Formulas read the totals of the third case as `W3.F_x` and so on."""
    shown = [i for i in range(4) if any(abs(total[i]) > _NOISE for _, total in cases)]
    decimals = 1 if max(abs(force) for _, total in cases for force in total[:3]) > 5e4 else 2
    rows: list[list[Cell]] = []
    for n, (title, total) in enumerate(cases, start=1):
        with s.aside(), s.part(f"W{n}") as part:
            for (name, unit), value in zip(_COMPONENTS, total, strict=True):
                part.given(name, value, unit, title, source="suma de las cargas del caso")
        cells = (f"{round(total[i] / 1e3, decimals) + 0.0:.{decimals}f}" for i in shown)
        units = (s.unit(_COMPONENTS[i][1]) for i in shown)
        rows.append([str(n), title, *map(Amount.written, cells, units)])
    columns = [Column(_COMPONENTS[i][0], s.unit(_COMPONENTS[i][1])) for i in shown]
    caption = "Casos de viento y su fuerza total"
    caption += "; M_y es la torsión en torno del centro" * (3 in shown)
    with s.routine("brief") if len(cases) > _FEW_CASES else nullcontext():
        s.table(caption, [Column("Caso"), Column("Descripción"), *columns], rows)
