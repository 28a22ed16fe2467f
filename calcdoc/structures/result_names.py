"""The results that later items read, such as `P1.U1.A.M_z`. They are made only when read."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.model import RIGID, Array, Structure
from calcdoc.analysis.frames.results import Solution
from calcdoc.codes.registry import axes_of
from calcdoc.errors import Problem
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT, Dimension
from calcdoc.sheet import Sheet, Step
from calcdoc.sheet.names import Names
from calcdoc.structures import footing
from calcdoc.structures.force_sources import ENDS, publish_sources
from calcdoc.structures.model.members import computed
from calcdoc.structures.rules.combining import ENVELOPES
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis

_Path = tuple[str, ...]
_PLACES = (("start", 0, "al inicio"), ("end", -1, "al final"))
_TURNED = {
    "V_strong": (FORCE, "Reacción en la dirección del alma"),
    "M_strong": (MOMENT, "Momento de reacción en el plano del alma"),
    "V_weak": (FORCE, "Reacción normal al alma"),
    "M_weak": (MOMENT, "Momento de reacción fuera del plano del alma"),
}
_IN_PLANE = (("N", FORCE, "Esfuerzo axil"), ("V", FORCE, "Corte"), ("M", MOMENT, "Momento flector"))
_ACROSS = (
    ("V_x", FORCE, "Corte lateral"),
    ("M_y", MOMENT, "Momento flector lateral"),
    ("T", MOMENT, "Momento torsor"),
)


class _Value(NamedTuple):
    value: float
    unit: Dimension | str
    words: str


def publish(s: Sheet, analysis: Analysis) -> None:
    """Offers the results of each load case, each combination and the two envelopes."""
    for case in analysis.problem.combinations.cases:
        s.on_demand(case.name, partial(_fill_case, s, analysis, case.name))
    for name, loaded in analysis.unlisted.items():
        s.on_demand(name, partial(_fill_unlisted, s, analysis, name, loaded))
    for state in (*analysis.ultimate, *analysis.service):
        s.on_demand(state.name, partial(_fill_state, s, analysis, state))
    solved = [state for state in analysis.ultimate if state.solution]
    for name in ENVELOPES:
        s.on_demand(name, partial(_fill_envelope, s, analysis, name, solved))
    publish_sources(s, analysis)


def _fill_case(s: Sheet, analysis: Analysis, name: str, names: Names) -> None:
    _fill_state(s, analysis, analysis.case(name), names)


def _fill_unlisted(s: Sheet, analysis: Analysis, name: str, loaded: State, names: Names) -> None:
    for state in (each for each in analysis.solved(loaded) if each.name == name):
        _fill_state(s, analysis, state, names)


def _fill_state(s: Sheet, analysis: Analysis, state: State, names: Names) -> None:
    source = f"Análisis de {s.key}, {state.name}{_how(state)}"
    if state.solution or analysis.down_slope:
        _by_place(analysis, names, partial(_fill_place, s, analysis, state, source))
    if analysis.problem.is_large:  # there it takes long to find
        names.on_demand("", partial(_fill_critical, s, state, source))
    else:
        _fill_critical(s, state, source, names)


def _fill_critical(s: Sheet, state: State, source: str, names: Names) -> None:
    if math.isfinite(state.critical):
        critical = _Value(state.critical, 0, "Factor de carga crítica")
        names.offer("alpha_cr", _step(s, (state.name, "alpha_cr"), critical, source))


def _by_place(analysis: Analysis, names: Names, fill: Callable[[str, Names], None]) -> None:
    """Each node and bar waits to be read in its turn: a joint reads one, in hundreds of states."""

    def fill_all(places: list[str], inner: Names) -> None:
        for place in places:
            fill(place, inner)

    by_head: dict[str, list[str]] = {}  # a name may have dots
    for place in {**analysis.structure.nodes, **analysis.structure.bars}:
        by_head.setdefault(place.partition(".")[0], []).append(place)
    for head, places in by_head.items():
        names.on_demand(head, partial(fill_all, places))


def _fill_place(
    s: Sheet, analysis: Analysis, state: State, source: str, place: str, names: Names
) -> None:
    values = dict(_values(state.solution, place)) if state.solution else {}
    if analysis.down_slope:
        values |= _down_the_slope(analysis.down_slope.solve(state.factors)[0], place)
    for path, value in values.items():
        _define(s, names, (state.name, *_in_axes(s, analysis, path)), value, source)
    if state.solution:
        _explain_hinges(names, f"{s.key}.{state.name}", state.solution.structure, place)


def _fill_envelope(
    s: Sheet, analysis: Analysis, name: str, states: Sequence[State], names: Names
) -> None:
    if states:
        _by_place(analysis, names, partial(_fill_extremes, s, analysis, name, states))


def _fill_extremes(
    s: Sheet, analysis: Analysis, name: str, states: Sequence[State], place: str, names: Names
) -> None:
    tables = [(state, dict(_values(state.solved, place))) for state in states]
    extreme = max if name == "max" else min
    for path in tables[0][1]:
        state, values = extreme(tables, key=lambda pair: pair[1][path].value)
        source = f"Envolvente de {s.key}: {state.name}{_how(state)}"
        _define(s, names, (name, *_in_axes(s, analysis, path)), values[path], source)
    _explain_hinges(names, f"{s.key}.{name}", states[0].solved.structure, place)


def _axes(structure: Structure) -> str:
    """Those about which its nodes turn."""
    return "xyz" if structure.motion == "space" else "z"


def _loose_axes(structure: Structure, node: str) -> str:
    """The global axes about which nothing sets a node's rotation."""
    bars = (structure.bars[name] for name in structure.meeting[node])
    if any(not bar.tension_only and bar.releases == (RIGID, RIGID) for bar in bars):
        return ""  # the usual case, which every combination asks about
    held = [np.zeros(3)]
    if support := structure.supports.get(node):
        axes = np.array(support.axes or np.eye(3))
        held += [axis for axis, k in zip(axes, support.stiffness[3:], strict=True) if k]
    for name in structure.meeting[node]:
        if not (bar := structure.bars[name]).tension_only:
            own, (along, y, x) = bar.releases[bar.ends.index(node)], structure.axes(name)
            held += [x] * (not own.M_x)
            if structure.motion == "space":
                held += [y] * (not own.M_y) + [along] * (not any(e.T for e in bar.releases))
    return _outside(tuple(map(tuple, held)), _axes(structure))


@lru_cache(maxsize=1024)  # each state asks again
def _outside(held: tuple[tuple[float, ...], ...], axes: str) -> str:
    """Those of the global axes that these directions do not span."""
    shares = np.diag(np.linalg.pinv(held, 1e-6) @ held)
    return "".join(axis for axis in axes if shares["xyz".index(axis)] < 1 - 1e-9)


def _explain_hinges(names: Names, prefix: str, structure: Structure, node: str) -> None:
    for axis in _loose_axes(structure, node) if node in structure.meeting else "":
        own = (name for name in structure.meeting[node] if not structure.bars[name].tension_only)
        ends = [f"{name}.{[*ENDS][structure.bars[name].ends.index(node)]}" for name in own]
        cause = f"has no single value: every member is hinged at {node}, and turns on its own"
        paths = " or ".join(f"{prefix}.{end}.theta_{axis}" for end in ends)
        hint = f"read the rotation of a member's end: {paths}" if ends else ""
        why = Problem(cause, hint, kind="hinged-rotation")
        names.withhold(f"{node}.theta_{axis}".partition(".")[2], why)


def _how(state: State) -> str:
    """What makes a result differ from that of the written loads on the nominal structure."""
    if state.failure:
        return ", en primer orden: es inestable"
    changes = ["rigidez reducida"] * state.reduced + ["carga ficticia"] * bool(state.notional)
    changes += ["imperfección"] * bool(state.lean) + ["efecto P-Δ"] * state.is_swayed
    return f", con {' y '.join(changes)}" if changes else ""


def _in_axes(s: Sheet, analysis: Analysis, path: _Path) -> _Path:
    """A bar's forces take the symbols of its code. Those of a node are in global axes."""
    is_of_bar = path[0] in analysis.structure.bars and not path[-1].startswith("theta")
    return (*path[:-1], axes_of(s.code).worded(path[-1])) if is_of_bar else path


def _define(s: Sheet, names: Names, path: _Path, value: _Value, source: str) -> None:
    """The path begins with a state and a place, and the names are those of that place."""
    names.offer(".".join(path[1:]).partition(".")[2], _step(s, path, value, source))


def _step(s: Sheet, path: _Path, value: _Value, source: str) -> Step:
    working = computed(value.value, s.unit(value.unit))
    return Step(".".join((s.key, *path)), path[-1], working, value.words, source=source)


def _values(solution: Solution, place: str) -> Iterator[tuple[_Path, _Value]]:
    if place in solution.structure.nodes:
        yield from _of_node(solution, place)
    if place in solution.reactions:
        yield from _of_support(solution, place)
    if place in solution.structure.bars:
        yield from _of_bar(solution, place)


def _of_node(solution: Solution, node: str) -> Iterator[tuple[_Path, _Value]]:
    structure, moved = solution.structure, solution.displacement(node)
    yield (node, "u_x"), _Value(moved[0], LENGTH, f"Desplazamiento horizontal de {node}")
    yield (node, "u_y"), _Value(moved[1], LENGTH, f"Desplazamiento vertical de {node}")
    if structure.motion == "space":
        yield (node, "u_z"), _Value(moved[2], LENGTH, f"Desplazamiento horizontal de {node}")
    loose = _loose_axes(structure, node)
    for axis, theta in zip("xyz", moved[3:], strict=True):
        if axis in _axes(structure) and axis not in loose:
            yield (node, f"theta_{axis}"), _Value(theta, "rad", f"Giro de {node}")


def _of_support(solution: Solution, node: str) -> Iterator[tuple[_Path, _Value]]:
    structure = solution.structure
    F_x, F_y, F_z, *moments = reaction = solution.reactions[node]
    yield (node, "F_x"), _Value(F_x, FORCE, f"Reacción horizontal en {node}")
    yield (node, "F_y"), _Value(F_y, FORCE, f"Reacción vertical en {node}")
    for axis, moment in zip("xyz", moments, strict=True):
        if axis in _axes(structure):
            yield (node, f"M_{axis}"), _Value(moment, MOMENT, f"Momento de reacción en {node}")
    yield from _axial((node,), -F_y, f"sobre el apoyo {node}")
    if structure.motion == "space":
        yield (node, "F_z"), _Value(F_z, FORCE, f"Reacción horizontal en {node}")
        for name, value in footing.turned(structure, node, reaction).items():
            unit, words = _TURNED[name]
            yield (node, name), _Value(value, unit, f"{words}, en {node}")


def _of_bar(solution: Solution, bar: str) -> Iterator[tuple[_Path, _Value]]:
    structure, diagrams = solution.structure, solution.diagrams(bar)
    across = _ACROSS * (structure.motion == "space")
    for symbol, unit, words in (*_IN_PLANE, *across):
        values = getattr(diagrams, symbol)
        yield (bar, f"{symbol}_max"), _Value(values.max(), unit, f"{words} máximo de {bar}")
        yield (bar, f"{symbol}_min"), _Value(values.min(), unit, f"{words} mínimo de {bar}")
        for end, index, place in _PLACES:
            yield (bar, end, symbol), _Value(values[index], unit, f"{words} {place} de {bar}")
    for symbol, unit, words in across:
        size = abs(getattr(diagrams, symbol)).max()
        yield (bar, symbol), _Value(size, unit, f"{words} de {bar}, en valor absoluto")
    turns = _end_rotations(solution, bar)
    for end, index, place in _PLACES:
        yield from _axial((bar, end), diagrams.N[index], f"{place} de {bar}")
        for axis in "" if structure.bars[bar].tension_only else _axes(structure):
            theta = turns[index, "xyz".index(axis)]
            yield (bar, end, f"theta_{axis}"), _Value(theta, "rad", f"Giro {place} de {bar}")


def _end_rotations(solution: Solution, name: str) -> Array:
    """By [end, global axis]. An end that is free to twist follows the other one."""
    bar, along = solution.structure.bars[name], np.array(solution.structure.direction(name))
    held = [node for node, own in zip(bar.ends, bar.releases, strict=True) if not own.T]
    twists = [solution.displacement(held[i])[3:] @ along if held else 0 for i in (0, -1)]
    return np.asarray(solution.shape.end_rotations(name) + np.outer(twists, along))


def _down_the_slope(solution: Solution, place: str) -> Iterator[tuple[_Path, _Value]]:
    """A purlin's forces in the plane of the roof: at a support, or at a span's ends and peak."""
    found: dict[_Path, tuple[float, float]] = {}
    if place in solution.reactions:
        _, F_y, *_, M_z = solution.reactions[place]
        found[place,] = F_y, M_z
    if place in solution.structure.bars:
        diagrams = solution.diagrams(place)
        found[place,] = abs(diagrams.V).max(), abs(diagrams.M).max()
        found |= {(place, end): (diagrams.V[i], diagrams.M[i]) for end, i in ENDS.items()}
    for path, (shear, moment) in found.items():
        yield (*path, "V_x"), _Value(shear, FORCE, "Fuerza en el plano del faldón")
        yield (*path, "M_y"), _Value(moment, MOMENT, "Momento en el plano del faldón")


def _axial(path: _Path, tension: float, place: str) -> Iterator[tuple[_Path, _Value]]:
    yield (*path, "N_c"), _Value(max(0.0, -tension), FORCE, f"Compresión {place}")
    yield (*path, "N_t"), _Value(max(0.0, tension), FORCE, f"Tracción {place}")
