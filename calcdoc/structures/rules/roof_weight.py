"""Holds a roof against the weight up to which its live load is that of a light one."""

from collections.abc import Sequence

from calcdoc.analysis.frames.model import Force, NodeLoad, Structure
from calcdoc.analysis.frames.spans import borne_nodes
from calcdoc.errors import Problem
from calcdoc.sheet import Sheet
from calcdoc.structures.model.actions.sums import total
from calcdoc.structures.model.load_inputs import ActionLoad
from calcdoc.structures.rules.states import Analysis

# A beam's dead load may hold a ceiling or services, which are no part of the roof's weight.
_WITH_WHAT_HANGS = 1.5


def hold_roof_weight(s: Sheet, analysis: Analysis) -> None:
    structure, problem = analysis.structure, analysis.problem
    for taken in problem.layout.taken:
        limit = max(each.of.action.light_up_to for each in taken.references)
        spread = next((c.arrangement for c in taken.cases.values() if c.arrangement.pressure), None)
        if not (limit and spread and spread.pressure and spread.loads):
            continue
        nodes, bars = _roof_under(structure, spread.loads)
        dead = (case.name for case in problem.combinations.cases if case.nature == "D")
        loads = (load for case in dead for load in structure.loads[case] if isinstance(load, Force))
        own = [e for e in loads if e[0] in (nodes if isinstance(e, NodeLoad) else bars)]
        weight = spread.pressure * total(structure, own)[1] / total(structure, spread.loads)[1]
        if problem.layout.is_beam:
            if weight > _WITH_WHAT_HANGS * limit:
                _warn(s, taken.references[0], f"{weight / 1e3:.3g} kN/m2")
        elif weight > limit:
            s.unverified(
                "Cubierta liviana",
                f"La sobrecarga de `{taken.items[0]}` es la de una cubierta de hasta "
                f"{{{limit / 1e3:.3g} kN/m2}}, y con su estructura esta pesa "
                f"{{{weight / 1e3:.3g} kN/m2}}.[[ Dé ese peso en su `weight` o, en un `shed`, el "
                "de la estructura en `roof.structure`.]]",
            )


def _warn(s: Sheet, load: ActionLoad, weight: str) -> None:
    s.warn(
        f"La sobrecarga de `{load.of.item}` es la de una cubierta liviana, y la viga lleva "
        f"{{{weight}}} de carga permanente. La de una cubierta pesada es mayor.",
        Problem(
            f"'{load.of.item}' is for a light roof, and the dead load under it is {weight}",
            "check its 'weight', and the 'width' of this load",
            load.where("of"),
        ),
    )


def _roof_under(structure: Structure, loads: Sequence[Force]) -> tuple[set[str], set[str]]:
    """The nodes and the bars that bear those loads, and all that hangs from them short of the
    columns."""
    nodes = {load.node for load in loads if isinstance(load, NodeLoad)}
    bars = {load.bar for load in loads if not isinstance(load, NodeLoad)}
    nodes |= {node for bar in bars for node in structure.bars[bar].ends}
    borne = borne_nodes(structure)
    reached = nodes - borne
    while reached:
        bars |= (own := {bar for node in reached for bar in structure.meeting[node]})
        reached = {node for bar in own for node in structure.bars[bar].ends} - nodes - borne
        nodes |= reached
    return nodes, bars
