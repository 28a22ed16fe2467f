"""A `beam` as the purlins or girts of a later frame: what it offers, and if it is like them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.codes.amounts import whole
from calcdoc.sheet import Sheet
from calcdoc.sheet.records import Note, Piece, Status
from calcdoc.structures.model.actions.target import metres
from calcdoc.structures.model.layout import Layout
from calcdoc.structures.model.members import MemberSpec
from calcdoc.structures.model.purlin_inputs import PurlinBeam
from calcdoc.structures.model.purlin_places import bays_in_line, slopes_under, width_of
from calcdoc.structures.model.sag_rods import SagRods
from calcdoc.structures.rules.member_check import MemberCheck
from calcdoc.structures.rules.states import Analysis

_AGREES = 1.01
_SAME_SLOPE = math.radians(3)


class Designed(NamedTuple):
    """A beam as it was analysed and checked. `told` are the states that it left unverified or
    to the engineer's word, which the frame does not repeat."""

    analysis: Analysis
    checker: MemberCheck
    rods: SagRods | None
    told: frozenset[str] = frozenset()

    @property
    def spans(self) -> list[str]:
        """Those that are not overhangs."""
        return [name for name, span in self.analysis.problem.spans.items() if not span.free]

    @property
    def member(self) -> MemberSpec:
        return next(iter(self.analysis.problem.layout.members.values()))


def offer_as_purlin(s: Sheet, beam: Designed) -> None:
    layout = beam.analysis.problem.layout
    if layout.is_beam and layout.pieces == 1 and beam.spans:
        section = beam.analysis.sections[beam.member.name]
        s.publish(PurlinBeam(s.key, section, beam.member.given.steel))
        excused = (note.excuse.name for note in s.recorded(Note) if note.excuse)
        left = (check.name for check in s.verdict.checks if check.status is Status.UNVERIFIED)
        s.publish(beam._replace(told=frozenset({*excused, *left})))


def state_differences(s: Sheet, beam: Designed, layout: Layout, bars: Sequence[str]) -> None:
    """The bars are unverified if the beam's bending need not be theirs."""
    own = beam.analysis.problem
    gaps = {
        "Luz de las correas": _of_spans(beam, layout, bars),
        "Ancho de carga de las correas": _of_widths(own.layout, layout, bars),
        "Pendiente de las correas": _of_slopes(own.layout, layout, bars),
    }
    for name, reasons in gaps.items():
        if reason := next(reasons, None):
            s.unverified(name, f"La viga `{own.item}` {reason}.")


def _of_spans(beam: Designed, layout: Layout, bars: Sequence[str]) -> Iterator[str]:
    spans = [beam.analysis.structure.length(name) for name in beam.spans]
    is_continuous = len(beam.analysis.structure.bars) > 1
    for bar in sorted(bars, key=layout.skeleton.length, reverse=True):
        length = layout.skeleton.length(bar)
        is_matched = any(1 / _AGREES <= length / span <= _AGREES for span in spans)
        if not is_matched and (is_continuous or length > spans[0]):
            yield f"no tiene un tramo de {metres(length)}, como la barra {bar}"
        if len(spans) > 1 and (bays := bays_in_line(layout, bar)) < len(spans):
            yield f"es continua en {len(spans)} tramos, y la línea de la barra {bar} tiene {bays}"


def _is_wall(own: Layout, layout: Layout, bar: str) -> bool:
    return own.slope.is_wall if own.slope else not slopes_under(layout, bar, is_wall=False)


def _of_widths(own: Layout, layout: Layout, bars: Sequence[str]) -> Iterator[str]:
    taken = [load.width.value for each in own.taken for load in each.references if load.width]
    widths = {bar: width_of(layout, bar, is_wall=_is_wall(own, layout, bar)) for bar in bars}
    for bar in sorted(bars, key=widths.__getitem__, reverse=True):
        typed = layout.members[bar].placement.load_width
        if not (given := [*taken, *([typed.value] if typed else ())]):
            yield "no dice a qué ancho corresponden sus cargas[[. Falta `load_width`]]"
        elif widths[bar] > _AGREES * min(given):
            carried = f"la barra {bar} recibe {metres(widths[bar])}"
            yield f"lleva las cargas de un ancho de {metres(min(given))}, y {carried}"


def _of_slopes(own: Layout, layout: Layout, bars: Sequence[str]) -> Iterator[str]:
    for bar in bars if own.slope else ():
        assert own.slope
        slopes = slopes_under(layout, bar, is_wall=own.slope.is_wall)
        if not slopes:
            place = "una pared" if own.slope.is_wall else "una cubierta"
            yield f"es de {place}, y la barra {bar} no está en {place}"
        elif own.slope.angle.value and min(slopes) > own.slope.angle.value + _SAME_SLOPE:
            yield f"tiene menos pendiente que la cubierta en la barra {bar}"


def pieces_of(beam: Designed, lengths: Sequence[float]) -> Iterator[Piece]:
    """The bars and their rods take the beam's place in the take-off, unless it has a `count`."""
    given, item, rods = beam.member.given, beam.analysis.problem.item, beam.rods
    if given.count and whole(given.count):
        return
    section = beam.analysis.sections[beam.member.name].section
    for length in dict.fromkeys(lengths):
        area, count = section.properties["A"], lengths.count(length)
        yield Piece(section.name, given.steel.name, area, length, count, item)
    if rods and rods.section and rods.length:
        rod, steel = rods.section.section, (rods.steel or given.steel).name
        count = whole(rods.count) * len(lengths)
        yield Piece(rod.name, steel, rod.properties["A"], rods.length.value, count, item)
