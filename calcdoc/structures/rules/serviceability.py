"""A member's deflection and drift under the service combinations, for the code's limits."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.frames.diagrams import Stack
from calcdoc.analysis.frames.mechanisms import UnstableError
from calcdoc.analysis.frames.model import Array
from calcdoc.analysis.frames.runs import Span
from calcdoc.analysis.frames.spans import borne_nodes
from calcdoc.codes.analysis_rules import DeflectionRow
from calcdoc.codes.combining.load_cases import Factors
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys, Scalar, folded_key, with_keys
from calcdoc.inputs.fields import read_quantity
from calcdoc.inputs.model import Reading
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import NotApplicable, Sheet, Unchecked, Working, limit_state, owing
from calcdoc.structures.model.layout import known
from calcdoc.structures.model.members import METRE, MemberSpec, bending_inertia
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis


class _Solved(NamedTuple):
    """Sums of loads in first order, and in the plane of the roof if it is a purlin."""

    stack: Stack
    down_slope: Stack | None


# By [sum of loads, station]. Where it is complex, the imaginary part is the movement out of the
# plane: down a roof's slope, or that of an angle or of a bar in space.
_Movement: TypeAlias = NDArray[Any]
_Measure: TypeAlias = Callable[[_Solved], _Movement]
# What counts of a combination: the whole, "active", "lasting", or the loads of some kinds.
_Share: TypeAlias = str | tuple[str, ...]

_SOLVED: WeakKeyDictionary[Analysis, dict[_Share, list[_Solved]]] = WeakKeyDictionary()

_GEOMETRY = "Geometría del modelo"
_PERMANENT = ("D", "F", "H")
_LIVE = ("L", "Lr", "S", "R")
_NO_ROW = DeflectionRow(total=False, variable=False, camber=False)
# The kinds of load that a row of the codes' drift tables is for. Others take the whole combination.
_DRIFTS_BY_WIND = ("industrial_wind", "building", "storey", "storey_isolated_partitions")
_DRIFT_KINDS = dict.fromkeys(_DRIFTS_BY_WIND, ("W",)) | {"crane": ("L",)}


def service_keys(
    s: Sheet, member: MemberSpec, analysis: Analysis, reading: Reading, scale: float = 1
) -> dict[str, Keys]:
    """Gives the member's `deflection`, multiplied by `scale`, and its `drift`."""
    if not member.service or not any(state.solution for state in analysis.service):
        return {}
    found: dict[str, Keys] = {}
    if unknown := [case.name for case in analysis.problem.combinations.cases if not case.kind]:
        names = ", ".join(f"`{name}`" for name in unknown)
        s.note(f"En servicio, los estados sin tipo cuentan como variables: {names}.", "assumption")
    for key, keys in member.service.items():
        if key == "deflection":
            found[key] = _deflection(s, keys, member, analysis, reading, scale)
        else:
            found[key] = _drift(s, keys, member, analysis, reading)
    return found


def _sag(
    analysis: Analysis,
    stack: Stack,
    bar: str,
    between: tuple[str, ...] = (),
    *,
    sideways: bool = False,
) -> Array:
    """Deflection along a bar, positive away from its top flange, or square to that if `sideways`.

    It is measured from the chord of its span, from the root of a cantilever, or, downwards, from
    the line `between` two nodes.
    """
    structure, own = analysis.structure, stack.movements(bar)
    span = analysis.problem.spans[bar]
    direction, normal, _ = axes = structure.axes(bar)
    up = np.array([0.0, 1.0, 0.0]) if between else normal
    ends = between or tuple(node for node in span.ends if node != span.free)
    origin = np.array(structure.nodes[ends[0]])
    chord = np.array(structure.nodes[ends[-1]]) - origin
    if between and structure.motion == "space" and not chord[::2].any():
        up = normal  # the line is a column's
    if sideways:
        across = np.cross(chord if between else direction, up)
        up = across / np.linalg.norm(across)
    first, last = ((_moved(analysis, stack, node) @ up)[:, None] for node in (ends[0], ends[-1]))
    points = np.array(structure.point(bar, 0)) + np.outer(own.x, direction)
    share = (points - origin) @ chord / (chord @ chord or 1)
    u, v, w = axes @ up
    found: Array = first + (last - first) * share - (u * own.u + v * own.v + w * own.w)
    return found


def _moved(analysis: Analysis, stack: Stack, node: str) -> Array:
    return stack.displacements[:, analysis.solver.mesh.node_index[node], :3]


def _deflection(
    s: Sheet, keys: Keys, member: MemberSpec, analysis: Analysis, reading: Reading, scale: float
) -> Keys:
    span, between = analysis.problem.spans[member.name], _between(keys, analysis)
    nodes = [analysis.structure.nodes[node] for node in between]
    length = math.dist(*nodes) if between else span.length
    L = s.given("L", length, METRE.text, "Luz para la flecha", source=_GEOMETRY)
    values = _with_limits(keys, reading, L=length)
    row = analysis.problem.rules.deflection_row(_use(keys)) if "use" in keys else _NO_ROW
    camber = read_quantity(keys.get("camber", "0"), reading, "camber", LENGTH).value
    words = f"respecto de la recta {'–'.join(between)}" if between else "respecto de sus apoyos"
    with owing(s, _supported_ends):
        _supported_ends(s, member.name, analysis, between)
    if analysis.down_slope:
        s.note("Las flechas son la resultante de la normal al faldón y la paralela a él.")
    skew = bending_inertia(member, analysis.sections[member.name])[1]
    if is_spatial := analysis.problem.layout.is_spatial:
        s.note("Las flechas son la resultante de las dos direcciones transversales.")
    elif skew and member.name not in analysis.problem.layout.links:
        s.note("El ángulo se desplaza también de lado: las flechas son la resultante.")

    def measure(solved: _Solved) -> _Movement:
        stack, name = solved.stack, member.name
        across = scale * _sag(analysis, stack, name, between)
        if is_spatial:
            return across + 1j * scale * _sag(analysis, stack, name, between, sideways=True)
        if not solved.down_slope:
            return across + 1j * scale * skew * _sag(analysis, stack, name) if skew else across
        x, own = (each.movements(name).x for each in (stack, solved.down_slope))
        down = _sag(analysis, solved.down_slope, name, between)
        return np.asarray(across + 1j * scale * np.array([np.interp(x, own, one) for one in down]))

    if row.total or "limit" in keys:
        value, state = _greatest(analysis, measure, (), camber * (row.camber or "limit" in keys))
        values["total"] = _enter(s, "f_total", value, f"Flecha total, {words}", state)
    if row.active:
        _state_finishes(s, analysis)
        value, state = _greatest(analysis, measure, "active")
        values["active"] = _enter(s, "f_activa", value, f"Flecha activa, {words}", state)
    if row.quasi_permanent:
        value, state = _greatest(analysis, measure, "lasting", camber)
        lasting = "Flecha con cada acción variable por su psi_2"
        values["quasi_permanent"] = _enter(s, "f_casi", value, lasting, state)
    if row.variable or "variable_limit" in keys:
        is_apart = analysis.problem.rules.sets_wind_apart
        kinds = (_present(analysis, _LIVE) or ("W",)) if is_apart else (*_LIVE, "W", "T")
        value, state = _greatest(analysis, measure, kinds)
        if value or "total" not in values:
            values["variable"] = _enter(s, "f_var", value, "Flecha por carga variable", state)
    values["supports"] = "cantilever" if span.free and not between else "simple"
    return with_keys(keys.without("between"), **{"span": L.working, **values, **_own(keys, "span")})


def _state_finishes(s: Sheet, analysis: Analysis) -> None:
    early = [case.name for case in analysis.problem.combinations.cases if case.before_finishes]
    if early:
        names = ", ".join(f"`{name}`" for name in early)
        s.note(f"La flecha activa no incluye la de {names}, anterior a los elementos dañables.")
    else:
        s.note("La flecha activa incluye la de todas las cargas permanentes.", "assumption")


@limit_state("Flecha del conjunto")
def _supported_ends(
    s: Sheet, bar: str, analysis: Analysis, between: tuple[str, ...]
) -> Unchecked | NotApplicable:
    """Leaves a deflection unverified if it is measured from a node that sinks too."""
    if between:
        return NotApplicable("The project names the nodes that it is measured from.")
    span, borne = analysis.problem.spans[bar], borne_nodes(analysis.structure)
    sinking = [node for node in span.ends if node not in borne]
    if sinking and not (span.free or analysis.structure.is_upright(bar)):
        return s.unverified(
            _supported_ends.name,
            f"El nudo {sinking[0]} no está sobre un apoyo ni una columna, y la flecha de la barra "
            "no incluye su descenso.[[ Dé en `between` los dos nudos entre los que se mide.]]",
        )
    return NotApplicable("The span's ends do not sink.")


def _drift(s: Sheet, keys: Keys, member: MemberSpec, analysis: Analysis, reading: Reading) -> Keys:
    nodes = analysis.structure.nodes
    ends = _between(keys, analysis) or _storey(member.name, analysis).ends
    low, high = sorted(ends, key=lambda node: nodes[node][1])
    keys, use = keys.without("between"), _use(keys)
    if use == "building":
        low = min(analysis.structure.supports, key=lambda node: nodes[node][1])
    height = nodes[high][1] - nodes[low][1]
    if height < 1e-3:
        raise InputError("'drift' is for a column", "use 'deflection' on a beam", keys.where)
    step = s.given("H", height, METRE.text, f"Altura de {low} a {high}", source=_GEOMETRY)

    def measure(solved: _Solved) -> _Movement:
        moved = _moved(analysis, solved.stack, high) - _moved(analysis, solved.stack, low)
        return np.asarray(moved[:, :1] + 1j * moved[:, 2:])

    kinds = _DRIFT_KINDS.get(use, ()) if analysis.problem.rules.sets_wind_apart else ()
    value, state = _greatest(analysis, measure, _present(analysis, kinds))
    words = f"Desplazamiento horizontal de {high} respecto de {low}"
    values = _with_limits(keys, reading, H=height, L=height)
    values["value"] = _enter(s, "Delta", abs(value), words, state)
    return with_keys(keys, **{"height": step.working, **values, **_own(keys, "height")})


def _storey(bar: str, analysis: Analysis) -> Span:
    """In space a column runs on past its girts and its braces, to the next floor."""
    layout, span = analysis.problem.layout, analysis.problem.spans[bar]
    run = layout.storeys.get(bar, span) if layout.is_spatial else span
    return max(span, run, key=lambda each: each.length)


def _greatest(
    analysis: Analysis, measure: _Measure, share: _Share, offset: float = 0
) -> tuple[float, State]:
    """The value farthest from `offset`, under that share of each service combination."""
    states = [state for state in analysis.service if state.solution]
    known = _SOLVED.setdefault(analysis, {})
    if share not in known:
        acting, left_out = zip(*(_split(analysis, e.factors, share) for e in states), strict=True)
        sums = (acting, left_out) if any(left_out) else (acting,)
        known[share] = [_solved(analysis, each) for each in sums]
    whole, *less = map(measure, known[share])
    values = whole - sum(less)
    peaks = values[np.arange(len(states)), np.abs(values).argmax(axis=1)]
    sizes = np.copysign(np.abs(peaks), peaks.real)
    if offset and analysis.problem.layout.is_spatial:
        # A camber takes nothing from the movement sideways.
        left = peaks.real - offset
        sizes = offset + np.copysign(np.hypot(left, np.abs(values.imag).max(axis=1)), left)
    worst = int(np.abs(sizes - offset).argmax())
    return float(sizes[worst]), states[worst]


def _solved(analysis: Analysis, sums: tuple[Factors, ...]) -> _Solved:
    slope = analysis.down_slope
    down = Stack([slope.solve(each)[0] for each in sums]) if slope else None
    return _Solved(Stack([analysis.first_order(each) for each in sums]), down)


def _split(analysis: Analysis, factors: Factors, share: _Share) -> tuple[Factors, Factors]:
    """Gives the loads whose movement counts, and those whose movement is taken from it.

    Loads of some kinds count for what they add to the permanent ones: with ties, alone they might
    be unstable. A case of no kind may be one of them.
    """
    every = analysis.problem.combinations
    if not share:
        return factors, {}
    if share == "active":
        early = (case.name for case in every.cases if case.before_finishes)
        return factors, {name: factors[name] for name in early if name in factors}
    if share == "lasting":
        lasting = {n: every.lasting.get(n.partition(" ")[0], f) for n, f in factors.items()}
        return {n: math.copysign(own, factors[n]) for n, own in lasting.items() if own}, {}
    permanent = every.of_kind(factors, *_PERMANENT)
    pair = permanent | every.of_kind(factors, *share, None), permanent
    try:
        for each in pair:
            analysis.first_order(each)
    except UnstableError:
        return factors, {}
    return pair


def _use(keys: Keys) -> str:
    return folded_key(str(keys.get("use", "")))


def _present(analysis: Analysis, kinds: tuple[str, ...]) -> tuple[str, ...]:
    return kinds if any(case.kind in kinds for case in analysis.problem.combinations.cases) else ()


def _enter(s: Sheet, name: str, value: float, words: str, state: State) -> Working:
    source = f"Análisis de primer orden, combinación {state.name}"
    return s.given(name, value, LENGTH, words, source=source).working


def _between(keys: Keys, analysis: Analysis) -> tuple[str, ...]:
    written = keys.get("between")
    if written is None:
        return ()
    names = [name for name in written if isinstance(name, Scalar)]
    if len(set(names)) != 2 or len(written) != 2:
        raise InputError("'between' takes two nodes", "such as [B, D]", written.where)
    return tuple(known(name, analysis.structure.nodes, "node") for name in names)


def _with_limits(keys: Keys, reading: Reading, **lengths: float) -> dict[str, Any]:
    """The limits that the user wrote, whose formulas may name the span or the height."""
    sheet = Sheet(units=reading.sheet.units, outer=reading.sheet)
    for name, length in lengths.items():
        sheet.given(name, length, METRE.text, source=_GEOMETRY)
    own = Reading(sheet, reading.dialect)
    limits = _own(keys, "limit") | _own(keys, "variable_limit")
    return {key: read_quantity(data, own, key, LENGTH, "positive") for key, data in limits.items()}


def _own(keys: Keys, key: str) -> dict[str, Any]:
    return {key: keys[key]} if key in keys else {}
