"""A member's forces from a table, and the limit states of a table that may not tell them all."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from calcdoc.analysis.force_tables import force_sets
from calcdoc.analysis.force_tables.between_stations import near_failing
from calcdoc.analysis.force_tables.force_sets import Bar, ForceSet
from calcdoc.analysis.force_tables.table import COMPONENTS, Case, ForceTable, TabledMember
from calcdoc.codes.forces.member_forces import MemberForces, Moments
from calcdoc.codes.forces.origin import Extent, Origin, Traced
from calcdoc.codes.forces.places import SECOND_ORDER
from calcdoc.codes.members.member_input import SharedMember
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError, Location
from calcdoc.inputs.plausibility import undoubted_size
from calcdoc.quantities.dimensions import FORCE
from calcdoc.quantities.units import Amount
from calcdoc.sheet import NotApplicable, Sheet, Status, Unchecked, Working, limit_state
from calcdoc.sheet.records import Excuse, Note
from calcdoc.sheet.verdicts import Verdict, severity
from calcdoc.steel.shapes import Angle
from calcdoc.structures.wording import quoted

_NO_FORCES = MemberForces.model_construct()
_SPAN_MOMENT = "Momento en el vano"
_PRINCIPAL_MOMENT = re.compile(r"\bM[ _]?[uvw]\b", re.IGNORECASE)
_PAST_THE_END = 1.01
# End offsets keep stations a little short of the nodes.
_LEAST_COVERED = 0.7


def bar_of(given: SharedMember, knows_top_flange: bool) -> Bar:
    """What the member's keys say about the sets that it needs."""
    lengths = (given.length, given.L_b, given.L_b_bottom)
    either_sign = () if knows_top_flange else ("M_x",)
    # No table tells which way a channel's or an angle's flanges point.
    is_symmetric = given.section.section.shape.symmetric_about_y
    return Bar(
        given.length.value,
        min(length.value for length in lengths if length and length.value),
        either_sign if is_symmetric else (*either_sign, "M_y"),
    )


def origins_of(
    table: ForceTable, member: TabledMember, cases: list[Case], given: SharedMember
) -> list[Origin]:
    """The origin of the sets of each case."""
    layout = member.layout
    taken = tuple(name for name, column in zip(COMPONENTS, layout.forces, strict=True) if column)
    common = Origin("table", table.file, member.name, axes="table", taken=taken)
    common = common.declared_amplified() if given.second_order == "included" else common
    most: Extent = "whole" if layout.values == "maxima" else "stations"
    return [
        common._replace(
            combination=case.name,
            extent="both_ends" if force_sets.has_ends_alone(case, layout) else most,
            is_concurrent=case.concurrent and layout.values != "maxima",
        )
        for case in cases
    ]


@limit_state("Esfuerzos en toda la barra")
def whole_length(
    s: Sheet, cases: list[Case], member: TabledMember, given: SharedMember
) -> Unchecked | NotApplicable:
    """Leaves the member unverified if the stations cover too little of it."""
    if not member.layout.station:
        return NotApplicable("The table has no stations.")
    length, reaches = given.length.value, []
    for case in cases:
        start, end = case.reach
        reaches.append((end - start, start, end, case.name))
        if end > length * _PAST_THE_END or start < -length * (_PAST_THE_END - 1):
            place = end if end > length else start
            cause = f"'{member.name}' is {length:g} m long, and has a station at {place:g} m"
            raise InputError(cause, "check its name, its length and the units", given.length.where)
    covered, start, end, name = min(reaches)
    if covered < length * _LEAST_COVERED:
        return s.unverified(
            whole_length.name,
            f"En {quoted([name])}, la tabla solo da esfuerzos entre {{{start:.3f} m}} y "
            f"{{{end:.3f} m}}, y la barra mide {{{length:.3f} m}}.[[ Si el modelo la divide en "
            "tramos, verifique cada uno con su `length` y con las longitudes no arriostradas de "
            "la barra entera.]]",
        )
    return NotApplicable("The stations cover the member.")


def forces_of(s: Sheet, found: ForceSet, origin: Origin) -> MemberForces | Traced:
    """The set for the member's check. Only one of unusual size is left to be validated."""
    values: dict[str, Moments] = {}
    is_usual = True
    for key, picks in found.items():
        dimension = COMPONENTS.get(key, FORCE)
        unit, greatest = s.unit(dimension), undoubted_size(key, dimension)
        workings = []
        for value, station in picks:
            where = Location(origin.source, station.rows[0])
            workings.append(Working(Amount.of(value, unit), where=where))
            is_usual = is_usual and abs(value) <= greatest
        values[key] = tuple(workings) if len(workings) > 1 else workings[0]
    return _NO_FORCES.with_origin(origin, values) if is_usual else Traced(values, origin)


def rivals_of_angle(member: TabledMember, given: Any) -> Iterator[Rival[Any]]:
    """Another program may have bent an angle about other axes than the project says."""
    if not isinstance(given.section.section.shape, Angle):
        return
    layout, axes = member.layout, getattr(given, "angle_axes", None)
    titles = [layout.table.headings[each.column].name for each in layout.forces[-2:] if each]
    if axes != "principal" and any(map(_PRINCIPAL_MOMENT.search, titles)):
        words = "Con los momentos alrededor de los ejes principales, como los titula la tabla"
        yield Rival("angle_axes", words, given.model_copy(update={"angle_axes": "principal"}))
    if given.second_order == "included" and axes != "principal":
        forces = {
            name: each.with_origin(each.origin._replace(is_amplified=False))
            for name, each in given.forces.items()
        }
        words = "Con el ángulo amplificado alrededor de su eje principal menor"
        changes = {"second_order": None, "forces": forces}
        if any(each.has("compression") for each in forces.values()):
            yield Rival(SECOND_ORDER, words, given.model_copy(update=changes))


def state_assumptions(s: Sheet, cases: list[Case], given: SharedMember) -> None:
    if isinstance(given.section.section.shape, Angle) and not getattr(given, "angle_axes", None):
        s.note(
            "Los momentos de la tabla actúan alrededor de ejes paralelos a las alas.", "assumption"
        )
    if envelopes := [case.name for case in cases if not case.concurrent]:
        s.note(
            f"Envolventes: {quoted(envelopes)}. Sus esfuerzos no son simultáneos: se combinan los "
            "extremos de todos, en cada sentido, y de ellos no se deducen C_b ni C_m.",
            "assumption",
        )
    if any(case.peaks for case in cases):
        s.note("Las filas de máximos y mínimos de la tabla entran junto con las de sus secciones.")


@limit_state(_SPAN_MOMENT)
def moment_between_ends(
    s: Sheet, cases: list[Case], origins: list[Origin], bar: Bar, justification: str | None
) -> Unchecked | NotApplicable:
    """Doubts the cases that give only the two ends of a span that is loaded."""
    pairs = zip(cases, origins, strict=True)
    by_ends = [case for case, origin in pairs if origin.extent == "both_ends"]
    loaded = [case.name for case in by_ends if force_sets.hides_span_moment(case, bar.length)]
    if not loaded and all(case.peaks for case in by_ends):
        return NotApplicable("The table has stations or extremes within the span.")
    if not loaded:
        s.note(
            "La tabla solo da los esfuerzos en los extremos: se supone que no hay cargas en el "
            "vano, ni en él momentos mayores.",
            "assumption",
        )
        return NotApplicable("The shears at the ends show no load on the span.")
    words = (
        f"La tabla solo da los extremos, y en {quoted(loaded)} el corte cambia de uno a otro: hay "
        "cargas en el vano, donde el momento puede ser mayor."
    )
    return _doubt_span(s, words, justification)


@limit_state(_SPAN_MOMENT)
def moment_between_stations(
    s: Sheet,
    cases: list[Case],
    verdict: Verdict,
    check: Callable[[Sheet, list[Case]], object],
    justification: str | None,
) -> Unchecked | NotApplicable:
    """Doubts a pass if `check` fails with the peaks that the shears show between the stations."""
    raised = near_failing(cases, verdict.ratio or 0) if verdict.status is Status.PASS else []
    if not raised:
        return NotApplicable("No peak between two stations can turn a pass into a failure.")
    trial = s.scratch(sees="items")
    check(trial, raised)
    failed = [found for found in trial.verdict.checks if found.status is Status.FAIL]
    if not failed:
        return NotApplicable("The member passes with the peaks between its stations.")
    words = (
        f"En {quoted([max(failed, key=severity).combination])}, el corte cambia de signo entre "
        "dos secciones de la tabla: entre ellas el momento es mayor, y la barra puede no "
        "verificar."
    )
    return _doubt_span(s, words, justification)


def _doubt_span(s: Sheet, words: str, justification: str | None) -> Unchecked:
    if justification:
        used = f"{words} Se usan los momentos de la tabla. "
        note = Note("departure", (used, justification), excuse=Excuse("span_moment", _SPAN_MOMENT))
        s.place(note)
        return Unchecked(note)
    return s.unverified(_SPAN_MOMENT, f"{words} Exporte más secciones intermedias.")
