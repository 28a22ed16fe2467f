"""What a beam tells the check of a cold-formed span: its reactions, point loads and uplift."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from calcdoc.analysis.frames.diagrams import Diagrams, Stack
from calcdoc.analysis.frames.model import PointLoad
from calcdoc.codes.aisi_s100.purlins.model import Purlin, WebForce
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Sheet
from calcdoc.steel.shapes import ColdFormed
from calcdoc.structures.rules.states import Analysis

_TRACE = 0.01  # N, N·m or N/m

_KNOWN: WeakKeyDictionary[Analysis, dict[str, Purlin]] = WeakKeyDictionary()


def knowing_the_beam(
    check: CheckType[Any], bar: str, analysis: Analysis, section: GivenSection
) -> CheckType[Any]:
    """The same check, which for a cold-formed span of a beam finds a `Purlin` on its sheet."""
    layout = analysis.problem.layout
    if not (layout.is_beam and isinstance(section.section.shape, ColdFormed) and analysis.sound):
        return check
    known = _KNOWN.setdefault(analysis, {})
    purlin = known[bar] = known.get(bar) or _purlin(bar, analysis)

    def run(s: Sheet, inputs: Any) -> None:
        s.publish(purlin)
        check.run(s, inputs)

    return replace(check, run=run)


def _purlin(bar: str, analysis: Analysis) -> Purlin:
    slope, structure = analysis.problem.layout.slope, analysis.structure
    bars, diagrams = list(structure.bars), analysis.sound_stack.diagrams(bar)
    beside = [other for other in bars if abs(bars.index(other) - bars.index(bar)) == 1]
    along, down = 0.0, analysis.down_slope
    if down and slope and slope.is_on_sheeting:
        alone = Stack([down.alone(state.factors)[0] for state in analysis.sound])
        along = _greatest(np.abs(_line_loads(alone.diagrams(bar))).flat)
    return Purlin(
        slope.angle.value if slope else None,
        slope.sag_rods if slope else 0,
        tuple(map(structure.length, beside)),
        (*_reactions(bar, analysis, diagrams), *_point_loads(bar, analysis, diagrams)),
        _greatest(_line_loads(diagrams).flat),
        along,
    )


def _greatest(values: Iterator[Any]) -> float:
    found = float(max(values, default=0))
    return found if found > _TRACE else 0.0


def _line_loads(diagrams: Diagrams) -> Any:
    """Positive upwards. The shear jumps at a point load, where two stations coincide."""
    steps = np.diff(diagrams.x)
    return np.diff(diagrams.V)[:, steps > 1e-6] / steps[steps > 1e-6]


def _from_end(x: float, analysis: Analysis) -> float:
    return round(min(x, max(at[0] for at in analysis.structure.nodes.values()) - x), 6)


def _reactions(bar: str, analysis: Analysis, diagrams: Diagrams) -> Iterator[WebForce]:
    own, states = analysis.structure.bars[bar], analysis.sound
    loaded = [analysis.structure.point(one.bar, one.at)[0] for one in _all_point_loads(analysis)]
    for node, end in ((own.start, 0), (own.end, -1)):
        if node not in analysis.structure.supports:
            continue
        place = analysis.structure.nodes[node][0]
        forces = [state.solved.reactions[node][1] for state in states]
        down = analysis.down_slope
        sideways = (down.solve(s.factors)[0].reactions[node][1] for s in states) if down else ()
        yield WebForce(
            node,
            True,
            _from_end(place, analysis),
            _greatest(iter(forces)),
            _greatest(np.abs(diagrams.M[np.array(forces) > 0, end]).flat),
            _greatest(-force for force in forces),
            _greatest(map(abs, sideways)),
            min((round(abs(x - place), 6) for x in loaded), default=math.inf),
        )


def _all_point_loads(analysis: Analysis) -> list[PointLoad]:
    loads = (load for case in analysis.problem.layout.loads.values() for load in case)
    return [load for load in loads if isinstance(load, PointLoad)]


def _point_loads(bar: str, analysis: Analysis, diagrams: Diagrams) -> Iterator[WebForce]:
    """Each is the jump of the shear at its place."""
    places = sorted({load.at for load in _all_point_loads(analysis) if load.bar == bar})
    supports = [analysis.structure.nodes[node][0] for node in analysis.structure.supports]
    start = analysis.structure.nodes[analysis.structure.bars[bar].start][0]
    for number, place in enumerate(places, start=1):
        found, near = [], np.abs(diagrams.x - place) < 1e-6
        is_tip = place in (0, diagrams.x[-1]) and analysis.problem.spans[bar].free
        for V, M in zip(diagrams.V[:, near].tolist(), diagrams.M[:, near].tolist(), strict=True):
            shears = V + [0.0] * bool(is_tip and not any(M))
            if V and (jump := max(shears) - min(shears)) > _TRACE:
                found.append((jump, max(map(abs, M))))
        push, moment = (_greatest(pair[index] for pair in found) for index in (0, 1))
        nearest = round(min(abs(x - start - place) for x in supports), 6)
        from_end = _from_end(start + place, analysis)
        yield WebForce(f"P{number}", False, from_end, push, moment, from_opposite=nearest)
