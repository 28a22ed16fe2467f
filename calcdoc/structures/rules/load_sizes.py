"""Holds a structure's point loads against the factor of its companion live load."""

from collections.abc import Sequence

from calcdoc.codes.amounts import size_of
from calcdoc.codes.combining.load_cases import Combination, LoadCase
from calcdoc.errors import Problem
from calcdoc.sheet import Sheet
from calcdoc.structures.model.inputs import Loaded
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.load_inputs import BeamLoad, FrameLoad

_HEAVY_POINT_LOAD = 50e3


def warn_of_halved_point_loads(
    s: Sheet, given: Loaded, layout: Layout, cases: Sequence[LoadCase], used: Sequence[Combination]
) -> None:
    """It is only a warning, since such a load may be the reaction of a light floor."""
    if not (f_1 := given.factors.f_1) or f_1.value >= 1:
        return
    written = dict(given)["loads"]
    keys = {name: taken.key for taken in layout.taken for name in taken.cases}
    live = (case.name for case in cases if case.kind == "L")
    halved = (n for n in live if any(0 < each.factors.get(n, 0) < 1 for each in used))
    for key in dict.fromkeys(keys.get(name, name) for name in halved):
        typed = (load for load in written[key] if isinstance(load, BeamLoad | FrameLoad))
        sizes = (abs(size_of(one.P if isinstance(one, BeamLoad) else one.F_y)) for one in typed)
        if max(sizes, default=0) > _HEAVY_POINT_LOAD:
            s.warn(
                f"La sobrecarga `{key}` tiene una carga concentrada de más de {{50 kN}} y se "
                "reduce como acción concomitante. Eso solo vale si es la reacción de una carga "
                "repartida.",
                Problem(
                    f"'f_1' is less than 1, and '{key}' has a point load above 50 kN",
                    "remove 'f_1', unless that load is the reaction of a floor",
                    given.factors.where("f_1"),
                ),
            )
