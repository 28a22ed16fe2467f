"""The unbraced segment: which flange is compressed, its L_b, its C_b and the load's level."""

from collections.abc import Callable
from math import isclose
from operator import neg
from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces, equal_segments
from calcdoc.codes.members.facts import has_free_tip
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH, MOMENT
from calcdoc.sheet import Sheet, Step, Working, clause

# The greatest that the code's formula gives: all three inner moments zero.
_GREATEST_C_B = 5
_GRADIENT = "Factor de corrección por diagrama de momentos"
_WINDOW_MOMENTS = {
    "M_max": "Momento máximo del tramo, en valor absoluto",
    "M_A": "Momento a un cuarto, en valor absoluto",
    "M_B": "Momento en el centro, en valor absoluto",
    "M_C": "Momento a tres cuartos, en valor absoluto",
}
_DOUBLE_CURVATURE = (
    "Con alas desiguales, (F.1.1) vale solo en simple curvatura. En este tramo el momento cambia "
    "de signo, y no se corrige por el diagrama[[; otro valor puede darse con `C_b`]]."
)
_POSITIONS = 40
# Below this share of the peak, a moment of the other sign is an analysis program's rounding.
_ROUNDING = 1e-6


class Segment(NamedTuple):
    """`top` is the compressed flange. `peak` is the greatest moment that compresses it.

    `lifts` is whether the transverse load acts upwards, or may. `factor` is a C_b that is
    already entered.
    """

    axis: str
    top: bool
    length: Working | None
    C_b: Working | None = None
    diagram: tuple[float, ...] = ()
    peak: Working | None = None
    reverses: bool = False
    lifts: bool = False
    factor: Step | None = None

    @property
    def flange(self) -> str:
        return "superior" if self.top else "inferior"


class Gradient(NamedTuple):
    """C_b, referred to the member's greatest moment, and that of the worst segment itself."""

    C_b: Step
    of_segment: Step


class _Window(NamedTuple):
    start: float
    moments: tuple[float, float, float, float]  # the greatest, and those at the quarter points
    on_flange: float
    takes_no_gradient: bool = False

    @property
    def severity(self) -> float:
        """The flange's moment over C_b."""
        greatest, first, middle, last = self.moments
        if self.takes_no_gradient or not greatest:
            return self.on_flange
        weighted = 2.5 * greatest + 3 * first + 4 * middle + 3 * last
        return self.on_flange * weighted / (12.5 * greatest)


def segments_of(member: Member, forces: MemberForces, axis: str) -> list[Segment]:
    """One for each flange that the moment compresses, and that may govern."""
    if axis == "y":
        return [Segment("y", True, longest_unbraced(member))]
    C_b, given, L_b = typed_gradient(member, forces), forces.M_x, forces.L_b
    assert given is not None
    moments = given if isinstance(given, tuple) else (given,)
    values = tuple([moment.amount.quantity.value for moment in moments])
    highest, lowest = max(values), min(values)
    least = _ROUNDING * max(highest, -lowest)
    sides = [(True, highest)] * (highest > least) + [(False, lowest)] * (-lowest > least)
    diagram = values if isinstance(given, tuple) and not C_b else ()
    lengths = {True: L_b or member.L_b, False: L_b or member.L_b_bottom}
    reverses, lifts = len(sides) > 1, _lifts(values, least, member.cantilever)
    if reverses and _flanges_match(member, lengths[True], lengths[False], bool(diagram)):
        sides = sides[:1] if highest >= -lowest else sides[1:]
    return [
        Segment("x", top, lengths[top], C_b, diagram, moments[values.index(peak)], reverses, lifts)
        for top, peak in sides
    ]


def _flanges_match(
    member: Member, top: Working | None, bottom: Working | None, reads_diagram: bool
) -> bool:
    """Whether the strength is the same with either flange compressed, given their L_b."""
    if member.cover_plates or not member.section.section.shape.symmetric_about_x:
        return False
    if (top and top.value) != (bottom and bottom.value):
        return False
    # Between braces, each flange has a worst segment of its own, and so its own C_b.
    return not (reads_diagram and top and 0 < top.value < member.length.value)


def typed_gradient(member: Member, forces: MemberForces) -> Working | None:
    return possible_gradient(forces.C_b or member.C_b)


def possible_gradient(C_b: Working | None) -> Working | None:
    if C_b and C_b.value > _GREATEST_C_B:
        raise InputError(f"'C_b' cannot be more than {_GREATEST_C_B}", "", C_b.where)
    return C_b


def _lifts(moments: tuple[float, ...], least: float, is_cantilever: bool) -> bool:
    """A downward load bulges the diagram above its chord. Without a bulge, the sign tells."""
    bulge = sum(moments) / len(moments) - (moments[0] + moments[-1]) / 2
    if abs(bulge) > least:
        return bulge < 0
    return max(moments) > least if is_cantilever else min(moments) < -least


def longest_unbraced(member: Member) -> Working | None:
    """Of either flange, in any combination. None stands for the member's length."""
    given = [member.L_b, member.L_b_bottom, *(f.L_b for f in member.forces.values() if f.L_b)]
    return max(given, key=lambda length: (length or member.length).value)


def is_free_to_twist(s: Sheet, member: Member) -> bool:
    """Whether the member has a free tip. Any of its sets may say so: call this through `once`."""
    return has_free_tip(member, "y")


@clause(ed2005("flexure.lb", "F.1.2"), ed2018("flexure.cb", "F.1"))
def unbraced_length(s: Sheet, member: Member, segment: Segment, name: str = "L_b") -> Step:
    """L_b is that of the compressed flange. A cantilever with a free tip takes twice it."""
    words = "Longitud no arriostrada"
    if segment.axis == "x":
        words += f" del ala comprimida, la {segment.flange}"
    given = (segment.length or member.length).value
    if not s.once(is_free_to_twist, member) or not given or given >= 2 * member.length.value:
        length = s.input(name, segment.length, words, default="L")
    else:
        s.input(f"{name}0", segment.length, words, default="L")
        length = s.let(f"{name} = 2*min({name}0, L)", "Longitud de pandeo lateral del voladizo")
        s.note(
            "Con el extremo libre sin arriostrar se toma el doble de la longitud, como indica "
            "Troglia; el Reglamento solo fija C_b = 1.",
            "departure",
        )
    if not length.value:
        s.note("El ala comprimida está arriostrada en toda su longitud: no hay pandeo lateral.")
    return length


def destabilises(member: Member, segment: Segment) -> bool:
    """Whether the expressions for a load on the top flange apply."""
    if member.load_above:
        return False
    if member.load_at == "bottom_flange":
        return segment.lifts
    return member.load_at != "centroid"


def state_load_level(s: Sheet, member: Member, segment: Segment) -> None:
    if member.load_above:
        return
    if member.load_at is None:
        s.note("La carga transversal actúa en el ala superior.", "assumption")
    elif member.load_at == "bottom_flange" and segment.lifts:
        s.note(
            "Según los momentos dados, la carga del ala inferior puede actuar hacia arriba y "
            "desestabilizar: se usan las expresiones para carga en el ala superior.",
            "assumption",
        )
    else:
        levels = {"top_flange": "el ala superior", "bottom_flange": "el ala inferior"}
        s.note(f"La carga transversal actúa en {levels.get(member.load_at, 'el centro de corte')}.")


def gradient(s: Sheet, member: Member, segment: Segment) -> Gradient:
    """Gives C_b, which is entered where it is first needed."""
    if segment.factor:
        return Gradient(segment.factor, segment.factor)
    return s.once(_enter_gradient, member, segment)


def _enter_gradient(s: Sheet, member: Member, segment: Segment) -> Gradient:
    if s.once(is_free_to_twist, member):
        C_b = s.let("C_b = 1", f"{_GRADIENT}, en un voladizo con el extremo libre")
    elif segment.diagram and s["L_b"] <= s["L"] * (1 + 1e-9):
        is_unequal = segment.reverses and not member.section.section.shape.symmetric_about_x
        return gradient_of_diagram(s, segment, one_curvature=is_unequal and is_2018(s))
    else:
        C_b = s.input("C_b", segment.C_b, _GRADIENT, default="1")
    return Gradient(C_b, C_b)


@clause(ed2005("flexure.cb", "F.1.2"), ed2018("flexure.cb", "F.1"))
def gradient_of_diagram(s: Sheet, segment: Segment, *, one_curvature: bool = False) -> Gradient:
    """C_b of the worst segment of a diagram. Braces are equally spaced if L_b divides the length;
    otherwise the segment is put where it is worst. Each compressed flange is checked. In 2018,
    unequal flanges take C_b = 1 in a segment where the moment changes sign."""
    share = min(s["L_b"] / s["L"], 1.0)
    if (count := equal_segments(share)) > 1:
        starts, share = [index / count for index in range(count)], 1 / count
        s.note(f"Los arriostramientos dividen la barra en {count} tramos iguales.", "assumption")
    elif isclose(share, 1):
        starts = [0.0]
    else:
        starts = [(1 - share) * index / _POSITIONS for index in range(_POSITIONS + 1)]
        s.note("El tramo no arriostrado se ubica en la posición más desfavorable.", "assumption")
    diagram = segment.diagram if segment.top else tuple(map(neg, segment.diagram))
    worst = _worst_window(diagram, starts, share, one_curvature)
    source = "Diagrama de momentos, interpolado"
    if len(starts) > 1:
        words = "Comienzo del tramo determinante"
        s.given("z_0", worst.start * s["L"], LENGTH, words, source=source)
    if worst.takes_no_gradient:
        formula, equation = "1", eq("")
        s.note(_DOUBLE_CURVATURE, "departure")
    else:
        for (name, words), moment in zip(_WINDOW_MOMENTS.items(), worst.moments, strict=True):
            s.given(name, moment, MOMENT, words, source=source)
        formula, equation = "12.5*M_max/(2.5*M_max + 3*M_A + 4*M_B + 3*M_C)", eq("7-14", "F.1.1")
    if isclose(worst.on_flange, max(diagram)):
        C_b = s.let(f"C_b = {formula}", _GRADIENT, equation)
        return Gradient(C_b, C_b)
    C_bt = s.let(f"C_bt = {formula}", f"{_GRADIENT} del tramo", equation)
    words = f"Mayor momento que comprime el ala {segment.flange}"
    s.given("M_tramo", worst.on_flange, MOMENT, f"{words} en el tramo", source=source)
    s.given("M_barra", max(diagram), MOMENT, f"{words} en la barra", source=source)
    words = "El mismo factor, referido al mayor momento de la barra"
    return Gradient(s.let("C_b = C_bt*M_barra/M_tramo", words), C_bt)


def _worst_window(
    diagram: tuple[float, ...], starts: list[float], share: float, one_curvature: bool
) -> _Window:
    spans = len(diagram) - 1
    if share == 1 and not one_curvature:
        if spans % 4 == 0:
            first, middle, third = map(abs, diagram[spans // 4 : -1 : spans // 4])
        else:
            first, middle, third = map(abs, map(interpolated(diagram), (0.25, 0.5, 0.75)))
        return _Window(0.0, (max(map(abs, diagram)), first, middle, third), max(*diagram, 0.0))
    moment_at, windows = interpolated(diagram), []
    for start in starts:
        quarters = [moment_at(start + share * index / 4) for index in range(5)]
        inside = [m for index, m in enumerate(diagram) if start <= index / spans <= start + share]
        moments = [*quarters, *inside]
        first, middle, third = map(abs, quarters[1:4])
        greatest, on_flange = max(map(abs, moments)), max(*moments, 0.0)
        reverses = one_curvature and min(on_flange, -min(moments)) > _ROUNDING * greatest
        windows.append(_Window(start, (greatest, first, middle, third), on_flange, reverses))
    return max(windows, key=lambda window: window.severity)


def interpolated(diagram: tuple[float, ...]) -> Callable[[float], float]:
    """Between two values, the greater of the chord and a parabola: a span load bulges it."""
    if len(diagram) == 2:
        start, end = diagram
        return lambda place: start + (end - start) * min(place, 1.0)
    spans, least, greatest = len(diagram) - 1, min(diagram), max(diagram)
    at_nodes = [diagram[i - 1] - 2 * diagram[i] + diagram[i + 1] for i in range(1, spans)]

    def moment_at(place: float) -> float:
        position = min(place, 1.0) * spans
        index = min(int(position), spans - 1)
        part = position - index
        chord = diagram[index] + (diagram[index + 1] - diagram[index]) * part
        if not part:
            return chord
        bend = min(at_nodes[max(index - 1, 0) : index + 1], key=abs)
        curved = chord - bend * part * (1 - part) / 2
        return min(max(curved if abs(curved) > abs(chord) else chord, least), greatest)

    return moment_at
