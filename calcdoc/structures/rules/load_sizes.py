"""Holds the size of a structure's loads against what is declared of them."""

from collections.abc import Iterable, Sequence

from calcdoc.analysis.frames.model import Load, NodeLoad, SpreadLoad, Structure
from calcdoc.codes.amounts import size_of
from calcdoc.codes.combining.load_cases import Combination, LoadCase
from calcdoc.errors import Problem
from calcdoc.sheet import Sheet
from calcdoc.structures.model.inputs import Loaded
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.load_inputs import BeamLoad, FrameLoad

_HEAVY_POINT_LOAD = 50e3
# Ceilings and services are dead load, and are no part of the roof's own weight.
_WITH_WHAT_HANGS = 1.5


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


def warn_of_heavy_roofs(s: Sheet, layout: Layout, cases: Sequence[LoadCase]) -> None:
    """Weighs the dead load of the bars and the nodes that take a light roof's live load."""
    for taken in layout.taken:
        light = next((one for one in taken.references if one.of.action.heaviest_roof), None)
        spread = [case.arrangement for case in taken.cases.values() if case.arrangement.pressure]
        if not (light and spread):
            continue
        shape = layout.shape()
        live = _weights(shape, spread[0].loads)
        permanent = (layout.loads.get(case.name, ()) for case in cases if case.kind == "D")
        dead = _weights(shape, (load for loads in permanent for load in loads))
        area = sum(live.values()) / (spread[0].pressure or 1)
        weight = sum(dead.get(place, 0) for place in live) / area if area else 0
        if weight > _WITH_WHAT_HANGS * light.of.action.heaviest_roof:
            item, size = light.of.item, f"{weight / 1000:.3g} kN/m2"
            s.warn(
                f"La sobrecarga de `{item}` es la de una cubierta liviana, y las barras que la "
                f"reciben llevan {{{size}}} de carga permanente. La de una pesada es mayor.",
                Problem(
                    f"'{item}' is for a light roof, and the dead load under it is {size}",
                    "check its 'weight', and the 'width' of this load",
                    light.where("of"),
                ),
            )


def _weights(shape: Structure, loads: Iterable[Load]) -> dict[tuple[str, str], float]:
    found: dict[tuple[str, str], float] = {}
    for load in loads:
        if isinstance(load, SpreadLoad | NodeLoad):
            place = ("bar", load.bar) if isinstance(load, SpreadLoad) else ("node", load.node)
            found[place] = found.get(place, 0) - shape.resultant(load)[1]
    return found
