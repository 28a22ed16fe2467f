"""Other readings of a member's fatigue: forces that reverse, and details that its keys tell of."""

from collections.abc import Iterator
from typing import Any

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.members.fatigue_input import MemberFatigue, ServiceForces
from calcdoc.codes.members.rivals.changes import with_keys, worked
from calcdoc.codes.pieces.end_connection import EndConnection
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import FORCE, MOMENT, STRESS

FROM_ZERO = "Con un ciclo que llega a cero, porque los dos extremos del dado son iguales"
_GREATEST_LOAD_FACTOR = 1.6
_GROUND_BUTT_WELDS = ("5.1", "5.2", "5.3")
_CYCLED = {"tension": FORCE, "compression": FORCE, "M_x": MOMENT}
_THREAD_SHARE = 0.75  # of the shank's area, as in the strength of a threaded rod


def reversed_cycle(member: Member) -> Iterator[Rival[Member]]:
    """Without `unloaded` the cycle ends at zero, though another set may go on past it."""
    given = member.fatigue
    if given and size_of(given.f_max) > 0 and not given.f_min and (share := _reversal(member)):
        words = "Con un `f_min` de signo opuesto, en la proporción en que se invierten las fuerzas"
        least = worked(-share * size_of(given.f_max), STRESS)
        yield with_keys(member, "f_min", words, fatigue=given.model_copy(update={"f_min": least}))
    if not (given and given.loaded) or given.unloaded:
        return
    loaded, sets = given.loaded, member.forces.values()
    opposite: dict[str, Any] = {}
    for own, other in (("tension", "compression"), ("compression", "tension")):
        if loaded.has(own) and (force := max(size_of(one.peak(other)) for one in sets)):
            opposite[other] = worked(force / _GREATEST_LOAD_FACTOR, FORCE)
    # The hogging and the sagging of one set lie at different sections, and make no cycle.
    diagrams = (one.M_x if isinstance(one.M_x, tuple) else (one.M_x,) for one in sets)
    values = ([size_of(moment) for moment in diagram] for diagram in diagrams)
    moments = [max(one, key=abs) for one in values if min(one) * max(one) >= 0]
    against = [moment for moment in moments if moment * size_of(loaded.M_x) < 0]
    if against and len(against) < len(moments):
        opposite["M_x"] = worked(max(against, key=abs) / _GREATEST_LOAD_FACTOR, MOMENT)
    if not opposite and member.loading == "reversing":
        mirrored: dict[str, Any] = {"tension": loaded.compression, "compression": loaded.tension}
        moment = loaded.M_x and worked(-loaded.M_x.value, MOMENT)
        words = (
            "Con un ciclo que se invierte por completo, como indica [[`loading`|el tipo de carga]]"
        )
        unloaded = ServiceForces.model_construct(**mirrored, M_x=moment)
        cycle = given.model_copy(update={"unloaded": unloaded})
        yield with_keys(member, "unloaded", words, fatigue=cycle)
    if opposite:
        words = "Con un ciclo que llega a la fuerza mayorada de signo opuesto, dividida por 1,6"
        cycle = given.model_copy(update={"unloaded": ServiceForces.model_construct(**opposite)})
        yield with_keys(member, "unloaded", words, fatigue=cycle)


def _reversal(member: Member) -> float:
    """The greatest compression over the greatest tension, in the fibre that is pulled most."""
    known = member.section.section.properties
    fibres: tuple[list[float], list[float]] = ([0], [0])
    for forces in member.forces.values():
        diagram = [moment.value for moment in forces.diagram("M_x")] or [0]
        if min(diagram) * max(diagram) >= 0:
            axial = (size_of(forces.tension) - size_of(forces.compression)) / known["A"]
            for fibre, sign in zip(fibres, (1, -1), strict=True):
                fibre.append(axial + sign * size_of(forces.peak("M_x")) / known["S_x"])
    pulled = max(fibres, key=max)
    share = -min(pulled) / max(pulled) if max(pulled) else 0
    return share or float(member.loading == "reversing")


def denied_cycle(member: Member) -> Iterator[Rival[Member]]:
    """A cycle whose two ends are the same, or whose forces no factored set has."""
    given, sets = member.fatigue, member.forces.values()
    if not given:
        return
    is_tie = not any(one.has(key) for key in ("compression", "M_x", "M_y") for one in sets)
    most, least = size_of(given.f_max), size_of(given.f_min)
    if is_tie and most <= 0 and least < 0:
        words = "Con las tensiones del ciclo como tracciones, porque la barra nunca se comprime"
        pulled = {"f_max": worked(-least, STRESS), "f_min": worked(abs(most), STRESS)}
        yield with_keys(member, "f_max", words, fatigue=given.model_copy(update=pulled))
    if not given.loaded:
        return
    if any(_sizes(given.loaded)) and _sizes(given.loaded) == _sizes(given.unloaded):
        from_zero = given.model_copy(update={"unloaded": None})
        yield with_keys(member, "unloaded", FROM_ZERO, fatigue=from_zero)
    ends = zip(_CYCLED, _sizes(given.loaded), _sizes(given.unloaded), strict=True)
    if any(one.has(key) for key, *sizes in ends if any(sizes) for one in sets):
        return
    peaks = {key: max((size_of(one.peak(key)) for one in sets), key=abs) for key in _CYCLED}
    del peaks["compression" if peaks["tension"] else "tension"]
    forces: dict[str, Any] = {
        key: worked(peak / _GREATEST_LOAD_FACTOR, _CYCLED[key])
        for key, peak in peaks.items()
        if peak
    }
    if forces:
        words = (
            "Con un ciclo desde cero hasta los esfuerzos mayorados divididos por 1,6, porque el "
            "dado no tiene ninguno de ellos"
        )
        own = {"loaded": ServiceForces.model_construct(**forces), "unloaded": None}
        yield with_keys(member, "loaded", words, fatigue=given.model_copy(update=own))


def _sizes(end: ServiceForces | None) -> list[float]:
    return [size_of(getattr(end, key, None)) for key in _CYCLED]


def known_details(member: Member) -> Iterator[Rival[Member]]:
    """A thread, a welded end, a stiffener or a cover plate is there, whatever detail is named."""
    given, end, plates = member.fatigue, member.A_e, member.cover_plates
    is_threaded = isinstance(end, EndConnection) and end.threaded
    if given and given.f_max and is_threaded and given.number != "8.5":
        words = "Con esas tensiones en la rosca (detalle 8.5)"
        yield with_keys(member, "thread_fatigue", words, fatigue=_in_category(given, "G"))
    if given and given.number != "5.7" and (share := _share_at_stiffeners(member)):
        words = "Con la categoría C del rigidizador soldado (detalle 5.7), donde actúa la carga"
        stiffened = _in_category(given, "C", **_scaled_cycle(given, share))
        yield with_keys(member, "stiffener_fatigue", words, fatigue=stiffened)
    if not (given and given.loaded):
        return
    states = {"loaded": given.loaded, "unloaded": given.unloaded or ServiceForces.model_construct()}
    is_bent = any(size_of(state.M_x) for state in states.values())
    if isinstance(end, EndConnection) and not is_bent:
        if end.threaded:
            area = _THREAD_SHARE * member.section.section.properties["A"]
            least, most = sorted(size_of(state.tension) / area for state in states.values())
            stresses = {"f_max": worked(most, STRESS), "f_min": worked(least, STRESS)}
            thread = _in_category(given, "G", loaded=None, unloaded=None, **stresses)
            words = "Con la rosca (detalle 8.5), sobre el 75 % del área de la barra"
            yield with_keys(member, "thread_fatigue", words, fatigue=thread)
        elif end.welds in ("longitudinal", "both") and given.number != "4.1":
            words = "Con la categoría E de los filetes longitudinales del extremo (detalle 4.1)"
            yield with_keys(member, "end_fatigue", words, fatigue=_in_category(given, "E"))
        elif end.welds == "transverse":
            words = "Con la categoría C, la mejor de una soldadura transversal sin amolar"
            if given.reinforcement == "kept" and given.number not in _GROUND_BUTT_WELDS:
                yield with_keys(member, "end_fatigue", words, fatigue=_in_category(given, "C"))
    peak = max(abs(size_of(forces.peak("M_x"))) for forces in member.forces.values())
    if plates and not plates.bolted and is_bent and peak and given.number not in ("3.5", "3.6"):
        share = min(abs(plates.cutoff_moment.value) / peak, 1)
        words = "Con la categoría E del extremo de las platabandas (detalle 3.5), en ese punto"
        cutoff = _in_category(given, "E", **_scaled_cycle(given, share))
        yield with_keys(member, "cover_plate_fatigue", words, fatigue=cutoff)


def _share_at_stiffeners(member: Member) -> float:
    """Of the greatest moment, under a stiffened load: that of a parabola, or the load's own."""
    peak = max(abs(size_of(forces.peak("M_x"))) for forces in member.forces.values())
    span, shares = member.length.value, [0.0]
    for load in (member.concentrated_loads or {}).values() if peak else ():
        if load.stiffener:
            arm = size_of(load.from_end) * (1 - size_of(load.from_end) / span)
            shares.append(arm * max(4 / span, load.force.value / peak))
    return min(max(shares), 1)


def _scaled_cycle(given: MemberFatigue, share: float) -> dict[str, Any]:
    """The keys of the cycle at a section that has that share of its moments."""
    keys: dict[str, Any] = {}
    for key, end in given:
        if isinstance(end, ServiceForces):
            keys[key] = end.model_copy(update={"M_x": worked(share * size_of(end.M_x), MOMENT)})
        elif key in ("f_max", "f_min") and end:
            keys[key] = worked(share * end.value, STRESS)
    return keys


def _in_category(given: MemberFatigue, category: str, **keys: Any) -> MemberFatigue:
    cleared = dict.fromkeys(("detail", "R", "a", "b", "root_face", "leg"))
    return given.model_copy(update={**cleared, "category": category, **keys})
