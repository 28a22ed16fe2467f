"""What the factored moments, and the variable loads, say against the total load in service."""

from collections.abc import Iterator
from math import isclose

from calcdoc.codes.amounts import size_of
from calcdoc.codes.forces.member_forces import MemberForces, straight_diagram
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.members.rivals.changes import M, with_keys, worked
from calcdoc.codes.members.rivals.diagrams import is_simple_span
from calcdoc.codes.members.rivals.point_loads import diagrams_of
from calcdoc.codes.members.service_input import Deflection, ServiceAction
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import FORCE, LENGTH

_E = 200e9
# Typed moments are rounded, so this share of the greatest is none.
_ROUNDING = 0.02
# The greatest load factor, and the ratio past which no reduced service combination explains it.
LOAD_FACTOR, UNEXPLAINED = 1.6, 2.0
# Under this axial stress, in pascals, a member is a beam.
_SLIGHT_STRESS = 10e6
_DIMENSIONS = {"f": LENGTH, "q": FORCE - LENGTH, "P": FORCE}
# The divisors of q·L⁴/EI and of P·L³/EI.
_DIVISORS = {"simple": (76.8, 48), "fixed": (384, 192), "propped": (185, 107), "cantilever": (8, 3)}


def service_loads(member: M) -> Iterator[Rival[M]]:
    given = member.deflection
    if not (given and given.total) or any(
        f.origin.route != "typed" for f in member.forces.values()
    ):
        return
    total, variable = given.total, given.variable
    if _sag(member, given, total) < 0:  # its sign may be a slip, and is no excuse for its size
        keys = (key for key in _DIMENSIONS if getattr(total, key))
        sizes = {key: worked(-size_of(getattr(total, key)), _DIMENSIONS[key]) for key in keys}
        total = total.model_copy(update=sizes)

    def with_more(words: str, more: dict[str, float], data: Deflection = given) -> Rival[M]:
        sums = {
            key: worked(size_of(getattr(total, key)) + value, _DIMENSIONS[key])
            for key, value in more.items()
            if value
        }
        deflection = data.model_copy(update={"total": total.model_copy(update=sums)})
        return with_keys(member, "service_loads", words, deflection=deflection)

    if variable and 1.02 * _sag(member, given, total) < _sag(member, given, variable):
        words = (
            "Con [[`variable` sumada a `total`|la carga variable sumada a la total]], que es "
            "menor y no puede incluirla"
        )
        yield with_more(words, {key: size_of(getattr(variable, key)) for key in _DIMENSIONS})
    bent = [one.diagram("M_x") for one in member.forces.values() if one.has("M_x")]
    is_whole = bent and all(is_simple_span([moment.value for moment in one]) for one in bent)
    on_span = given.model_copy(update={"span": None}) if is_whole else given
    if q := _missing_load(member, on_span, total):
        words = "Con la carga de servicio que corresponde al momento requerido dividido por 1,6"
        yield with_more(words, {"q": q}, on_span)
    if given.span and not total.f and _is_too_short(member, given, total):
        deflection = given.model_copy(update={"span": None})
        words = (
            "Con [[`length`|la longitud de la barra]] como luz, porque [[`span`|la luz dada]] no "
            "explica el momento requerido"
        )
        yield with_keys(member, "supports", words, deflection=deflection)


def own_span(member: M) -> Iterator[Rival[M]]:
    """A typed `span` over the length raises the limit, though the member is a whole span."""
    given = member.deflection
    if not (given and given.span and given.span.where):
        return
    sets = member.forces.values()
    is_modelled = all(one.origin.route == "structure" for one in sets)
    is_whole = all(_is_beam(member, one) for one in sets) and (
        any(map(_sags_between_supports, sets))
        or (is_modelled and not any(one.has("compression") or one.has("tension") for one in sets))
    )
    # A clear length may fall this short of the span between the axes of its supports.
    if given.span.value > (1.01 if is_modelled else 1.1) * member.length.value and (
        is_whole or has_free_tip(member, "x")
    ):
        words = (
            "Con [[`length`|la longitud de la barra]] como luz, porque la barra es un tramo "
            "completo"
        )
        deflection = given.model_copy(update={"span": None})
        yield with_keys(member, "supports", words, deflection=deflection)


def held_ends(member: SharedMember) -> int | None:
    """How many ends have a moment in some diagram, if the diagrams are those of one span."""
    diagrams = diagrams_of(member)
    if not (diagrams and all(diagrams)):
        return None
    shares = [[moment / max(one, key=abs) for moment in one] for one in diagrams]
    held = sum(any(abs(one[end]) > _ROUNDING for one in shares) for end in (0, -1))
    return held if held or all(min(one) > -_ROUNDING for one in shares) else None


def drawn_supports(member: M) -> Iterator[Rival[M]]:
    """A free tip is no support, and an end with no moment in any diagram is a simple one."""
    if not (given := member.deflection):
        return
    held, length, keys = held_ends(member), member.length.value, dict[str, object]()
    words = "Con los apoyos que indica el diagrama de momentos"
    if has_free_tip(member, "x") and given.supports not in (None, "cantilever"):
        words, keys = "Con la flecha de un voladizo", {"supports": "cantilever"}
    elif held == 0 and not has_free_tip(member, "x"):
        is_as_long = isclose(size_of(given.span) or length, length, rel_tol=0.05)
        if given.supports not in (None, "simple") or not is_as_long:
            keys = {"supports": "simple", "span": None}
    elif given.supports == "fixed" and held == 1 and not given.span:
        keys = {"supports": "propped"}
    if keys:
        yield with_keys(member, "supports", words, deflection=given.model_copy(update=keys))


def _is_beam(member: SharedMember, forces: MemberForces) -> bool:
    return size_of(forces.compression) < _SLIGHT_STRESS * member.section.section.properties["A"]


def _sags_between_supports(forces: MemberForces) -> bool:
    moments = [moment.value for moment in forces.diagram("M_x")] or [0]
    ends = sorted((moments[0], moments[-1]))
    return ends[0] < 0 < max(moments) and ends[1] <= 0.01 * max(moments)


def moment_of(action: ServiceAction, span: float, is_free: bool) -> float:
    uniform, point = size_of(action.q) * span**2, size_of(action.P) * span
    return uniform / 2 + point if is_free else uniform / 8 + point / 4


def _is_too_short(member: SharedMember, given: Deflection, total: ServiceAction) -> bool:
    """Whether the loads give the factored moment on the whole length, and not on the `span`."""
    sagging = max(size_of(forces.peak("M_x")) for forces in member.forces.values())
    short, whole = (moment_of(total, size_of(one), False) for one in (given.span, member.length))
    is_simple = supports_of(member, given) == "simple"
    # A load factor of 1.2 to 1.6 on the whole length tells more than a looser fit does.
    fits = 1.2 * whole <= sagging <= LOAD_FACTOR * whole
    most = 1.02 * LOAD_FACTOR if fits else UNEXPLAINED
    return is_simple and most * short < sagging and whole <= sagging <= UNEXPLAINED * whole


def supports_of(member: SharedMember, given: Deflection) -> str:
    return given.supports or ("cantilever" if member.cantilever else "simple")


def stiffness(member: SharedMember, axis: str = "x") -> float:
    return _E * member.section.section.properties[f"I_{axis}"]


def _sag(member: SharedMember, given: Deflection, action: ServiceAction) -> float:
    span = (given.span or member.length).value
    of_q, of_P = _DIVISORS[supports_of(member, given)]
    loads = size_of(action.q) * span / of_q + size_of(action.P) / of_P
    return size_of(action.f) + loads * span**3 / stiffness(member)


def _missing_load(member: SharedMember, given: Deflection, total: ServiceAction) -> float:
    """The uniform load that `total` lacks to give the factored moment, if it is far from it."""
    supports, span = supports_of(member, given), (given.span or member.length).value
    is_free = supports == "cantilever"
    # A column's lone moment, or that of a longer member, need not come from the load on this span.
    beams = [one for one in member.forces.values() if _is_beam(member, one) or one.diagram("M_x")]
    if span < 0.85 * member.length.value or (has_free_tip(member, "x") and not is_free):
        return 0
    # Where no set sags, the moments may have been typed with the other sign.
    sags = any(size_of(M) > 0 for one in beams for M in one.diagram("M_x") or (one.peak("M_x"),))
    factored = max((_of_span_load(one, supports, sags) for one in beams), default=0)
    # No usual load gives more moment for its deflection f than this many times f·EI/L².
    of_f = (4 if is_free else 12) * size_of(total.f) * stiffness(member) / span**2
    service = moment_of(total, span, is_free) + of_f
    is_told = given.supports or all(one.diagram("M_x") for one in beams if one.has("M_x"))
    is_hinged = supports == "simple" and is_told and all(map(has_hinged_ends, beams))
    held = 0 if is_free or is_hinged else 3 * of_f  # held ends leave a quarter of the deflection
    if UNEXPLAINED * abs(service + held) >= factored:
        return 0
    return (factored / LOAD_FACTOR - service) * (2 if is_free else 8) / span**2


def has_hinged_ends(forces: MemberForces) -> bool:
    diagram = forces.diagram("M_x")
    return not (diagram and (diagram[0].value or diagram[-1].value))


def _of_span_load(forces: MemberForces, supports: str, sags: bool) -> float:
    """The moment that the load on the span gives: of a diagram, its bulge over its chord."""
    peak, diagram = size_of(forces.peak("M_x")), [m.value for m in forces.diagram("M_x")]
    if supports == "cantilever" or not diagram:
        return peak if sags and supports == "simple" else abs(peak)
    if not sags and is_simple_span(diagram):
        return abs(peak)
    chord = straight_diagram(diagram[0], diagram[-1], len(diagram))
    return max(moment - on_chord for moment, on_chord in zip(diagram, chord, strict=True))
