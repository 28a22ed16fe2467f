"""What the loads of `deflection` say against the typed forces, and against what a diagram tells."""

from collections.abc import Iterator
from math import isclose

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.rivals import diagrams
from calcdoc.codes.members.rivals.changes import Changes, M, raised, with_keys, with_sets, worked
from calcdoc.codes.members.rivals.service import has_hinged_ends, moment_of, supports_of
from calcdoc.codes.members.service_input import Deflection, ServiceAction
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import MOMENT

_LEAST_FACTOR, _GREATEST_FACTOR = 1.2, 1.6
_ROUNDING = 1.02
_STEPS = 8  # of a diagram that is drawn from the loads
# The divisors of q·L² and of P·L for the least peak moment, which is that of plastic collapse.
_DIVISORS = {"simple": (8, 4), "fixed": (16, 8), "propped": (11.66, 6), "cantilever": (2, 1)}
_DIRECTIONS = (("M_x", "V_y", "q", "P"), ("M_y", "V_x", "q_x", "P_x"))


def span_loads(member: M, planes: int = 2) -> Iterator[Rival[M]]:
    """With one plane, the loads along x are left out."""
    given = member.deflection
    if not given or any(forces.origin.route != "typed" for forces in member.forces.values()):
        return
    if isclose((given.span or member.length).value, member.length.value, rel_tol=0.05):
        yield from _unfactored(member, given, planes)
        if given.total and supports_of(member, given) != "cantilever":
            yield from _by_their_diagram(member, given, given.total)


def whole_spans(member: M, axes: str) -> Iterator[Rival[M]]:
    """A load that gives its moment over the whole length finds no brace in its own plane."""
    given, length = member.deflection, member.length.value
    if not (given and given.total) or size_of(given.span or member.length) < 0.95 * length:
        return
    for axis in axes:
        moment, _, *keys = _DIRECTIONS["xy".index(axis)]
        q, P = (size_of(getattr(given.total, key)) for key in keys)
        M_k = size_of(getattr(given.total, "M", None)) if axis == "x" else 0  # the Spanish codes'
        if not ((q or P or M_k) and 0 < size_of(getattr(member, f"L_{axis}")) < 0.75 * length):
            continue
        least = _LEAST_FACTOR / _ROUNDING * abs(q * length**2 / 8 + P * length / 4 + M_k)
        typed = [one for one in member.forces.values() if one.origin.route == "typed"]
        is_strut = any(one.has("compression") for one in typed)
        if is_strut and any(abs(size_of(one.peak(moment))) > least for one in typed):
            words = (
                f"Con toda la longitud como `L_{axis}`, pues esa es la luz de [[`deflection`|la "
                "flecha]]"
            )
            yield with_keys(member, f"L_{axis}", words, **{f"L_{axis}": None})


def other_flange(member: M) -> Iterator[Rival[M]]:
    """The typed moments have one sign, and the loads and ends of `deflection` give the other."""
    given, span = member.deflection, member.length.value
    if not (given and (load := given.total or given.variable)):
        return
    q, P = size_of(load.q), size_of(load.P)
    sets = {name: one for name, one in member.forces.items() if one.has("M_x")}
    if not (sets and (q or P)) or any(one.origin.route != "typed" for one in sets.values()):
        return
    if has_free_tip(member, "x") or size_of(given.span or member.length) < 0.95 * span:
        return
    drawings = [one.ordinates("M_x") for one in sets.values()]
    typed = [size_of(one.peak("M_x")) for one in sets.values()] + [M for d in drawings for M in d]
    if given.supports == "cantilever":
        is_beam = not (member.L_b_bottom or any(one.has("compression") for one in sets.values()))
        if is_beam and member.L_b and min(*typed, q, P) >= 0:
            words = (
                "Con el ala inferior comprimida, como en el voladizo que indica [[`deflection`|la "
                "flecha]]"
            )
            yield with_keys(member, "compressed_flange", words, cantilever=True, L_b=None)
        return
    is_held = given.supports in ("fixed", "propped")
    is_simple = all(diagrams.is_simple_span(d) if d else given.supports for d in drawings)
    # A diagram with a moment at an end, or a lone hogging one, may be of a continuous span.
    if any(drawings) and (is_held or not is_simple):
        return
    start = end = is_held * (q * span**2 / 12 + P * span / 8)
    if given.supports == "propped":
        start, end = 1.5 * start, 0
    moments = [
        M - start + (start - end) * i / _STEPS for i, M in enumerate(_simple_diagram(q, P, span))
    ]
    if min(moments) < 0 <= min(typed) or (
        is_simple and not is_held and max(typed) <= 0 < max(moments)
    ):
        case, forces = max(sets.items(), key=lambda pair: abs(size_of(pair[1].peak("M_x"))))
        factor = min(_GREATEST_FACTOR, max(map(abs, typed)) / max(map(abs, moments)))
        drawn = {"M_x": tuple(worked(factor * M, MOMENT) for M in moments)}
        words = (
            "Con el signo del momento que resulta de las cargas y apoyos de [[`deflection`|la "
            "flecha]]"
        )
        sets = member.forces | {case: forces.model_copy(update=drawn)}
        yield with_keys(member, "compressed_flange", words, forces=sets)


def _simple_diagram(q: float, P: float, span: float) -> list[float]:
    places = (span * i / _STEPS for i in range(_STEPS + 1))
    return [q * z * (span - z) / 2 + P * min(z, span - z) / 2 for z in places]


def has_simple_shear(forces: MemberForces, total: ServiceAction, span: float) -> bool:
    """Whether the shear is too small for a propped span, whose moment can be a simple one's."""
    service, shear = moment_of(total, span, is_free=False), abs(size_of(forces.V_y))
    reaction = (size_of(total.q) * span + size_of(total.P)) / 2
    return 0 < shear * service < 1.1 * reaction * size_of(forces.peak("M_x"))


def _unfactored(member: M, given: Deflection, planes: int) -> Iterator[Rival[M]]:
    """The set of greatest moment has no less than the forces of the factored service loads."""
    supports, span = supports_of(member, given), (given.span or member.length).value

    def size(forces: MemberForces) -> float:
        peak = size_of(forces.peak("M_x"))
        return peak if supports == "simple" else abs(peak)

    case, forces = max(member.forces.items(), key=lambda pair: size(pair[1]))
    if size(forces) <= 0:
        return
    of_q, of_P = _DIVISORS[
        "fixed" if supports == "simple" and not has_hinged_ends(forces) else supports
    ]
    actions = [action for action in (given.total, given.variable) if action]
    changes: Changes = {}
    for moment, shear, *keys in _DIRECTIONS[:planes]:
        loads = [[_LEAST_FACTOR * size_of(getattr(one, key)) for key in keys] for one in actions]
        least = {
            moment: max(q * span**2 / of_q + P * span / of_P for q, P in loads),
            shear: max(q * span + P for q, P in loads) / (1 if supports == "cantilever" else 2),
        }
        for key, value in least.items():
            typed = max(abs(size_of(one.peak(key))) for one in member.forces.values())
            # A shear that is left out is listed as outside the check.
            if value > _ROUNDING * typed and (typed or key == moment):
                changes[key] = raised(forces, key, value)
    if changes:
        sets = {**member.forces, case: forces.model_copy(update=changes)}
        words = (
            "Con los esfuerzos de las cargas de servicio de [[`deflection`|la flecha]], mayoradas "
            "por 1,2"
        )
        yield with_keys(member, "moment_from_loads", words, forces=sets)


def _by_their_diagram(member: M, given: Deflection, total: ServiceAction) -> Iterator[Rival[M]]:
    """A lone moment that these loads explain on a simple span has their diagram."""
    span = member.length.value
    service = moment_of(total, span, is_free=False)

    def drawn(_: M, forces: MemberForces) -> Changes:
        peak = size_of(forces.peak("M_x"))
        is_explained = (
            _LEAST_FACTOR / _ROUNDING * service < peak < _GREATEST_FACTOR * _ROUNDING * service
        )
        is_propped = given.supports == "propped" and not has_simple_shear(forces, total, span)
        if forces.diagram("M_x") or is_propped or not is_explained:
            return {}
        moments = _simple_diagram(size_of(total.q), size_of(total.P), span)
        return {"M_x": tuple(worked(moment * peak / service, MOMENT) for moment in moments)}

    for *_, other in with_sets(member, "", "", drawn):
        if given.supports in ("fixed", "propped"):
            words = "Con la flecha de una viga simplemente apoyada, como indica el momento"
            simple = given.model_copy(update={"supports": "simple"})
            yield with_keys(member, "supports", words, deflection=simple)
        found = (*diagrams.typed_factors(other), *diagrams.inner_braces(other))
        for state in ("C_b", "C_m", "L_x"):
            if rival := next((one for one in found if one.state == state), None):
                words = (
                    f"Con `{state}` según el diagrama que dan las cargas de [[`deflection`|la "
                    "flecha]]"
                )
                yield rival._replace(words=words)
