"""Holds an element that takes its forces by reference against all that their source has."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from calcdoc.codes.axes import X_STRONG, SectionAxes
from calcdoc.codes.forces import force_references as references
from calcdoc.codes.forces import places
from calcdoc.codes.forces.force_references import Reference, Rereading
from calcdoc.codes.forces.origin import Component, Fate, Forces, Origin
from calcdoc.codes.forces.places import AGREES, AXES, ForceSource, JoinsBars, ModelledBar
from calcdoc.codes.justification import Reasons, justified
from calcdoc.codes.rivals import Rival, weigh
from calcdoc.errors import InputError
from calcdoc.inputs.data import with_keys
from calcdoc.inputs.model import Model, keys_of, validate
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.quantities.units import NO_UNIT, Amount
from calcdoc.sheet import Sheet, Working
from calcdoc.sheet.verdicts import Verdict
from calcdoc.steel.shapes import Angle

Inputs = TypeVar("Inputs", bound=Model)

EFFECTIVE_LENGTH = "effective_length"
_UNTAKEN = "Esfuerzos que el elemento no toma"
_SAID: dict[Fate, str] = {
    "weighed": "Los datos dejan fuera",
    "no_key": "Los datos dejan fuera",
    "trace": "Se desprecia, por no pasar del 1 % de los demás esfuerzos,",
    "spare": "Se desprecia, por ser un torsor solo de compatibilidad,",
    "contact": "Se supone que pasa por contacto entre las chapas",
    "shared": "Se supone que otros elementos toman parte de",
}


class _Doubt(NamedTuple):
    """A state in which the project differs from the source, and the keys that would undo it."""

    state: str
    words: str
    keys: Mapping[str, object] = {}


def account_for_references(
    s: Sheet,
    inputs: Inputs,
    sets: Sequence[Forces],
    own: Callable[[], Verdict],
    run: Callable[[Sheet, Inputs], None],
    axes: SectionAxes = X_STRONG,
) -> None:
    """Says what those referenced sets leave out, and weighs the element with the source's own.

    `own()` gives the element's verdict so far.
    """
    reasons: Reasons | None = getattr(inputs, "justification", None)
    verdict, reading = own(), _reference(sets[0]).reading
    rules = (_reference(each).source.check_joint for each in sets if not each.is_of_member)
    if check_joint := next(filter(None, rules), None):
        check_joint(s, inputs)
    _state_amplification(s, sets)
    for fate, said in _SAID.items():
        if listed := _listed(sets, fate):
            s.note(f"{said} {listed}.", "assumption")
    if listed := _listed(sets, "no_key"):
        gap = f"Actúa además {listed}, y esta verificación no tiene dónde tomarlo."
        justified(s, _UNTAKEN, gap, reasons, state=places.LEFT_OUT, is_force=True)

    def is_excused(state: str) -> bool:
        return bool(reasons and reasons.words_for(state, needs_name=True))

    def reread(sheet: Sheet, doubts: list[_Doubt]) -> None:
        states = {each.state for each in doubts}
        if not is_excused(places.LEFT_OUT):
            states.add(places.LEFT_OUT)
        keys = with_keys(keys_of(inputs), **{k: v for d in doubts for k, v in d.keys.items()})
        if places.SECOND_ORDER in states:
            keys = keys.without("second_order")
        whole = Rereading(
            reading.sheet,
            reading.dialect,
            project_keys=reading.project_keys,
            states=frozenset(states),
        )
        try:
            run(sheet, validate(type(inputs), keys, whole))
        except InputError:
            sheet.unverified(_UNTAKEN, "La verificación no los admite con estos datos.")

    # Each reading adds to those before it, since together they may fail where each one passes.
    standing: list[_Doubt] = []
    for doubt in _doubts(s, inputs, sets):
        rival = Rival(doubt.state, doubt.words, [*standing, doubt]).in_axes(axes)
        before = len(own().checks)
        weigh(s, verdict, rival, reread, reasons)
        if len(own().checks) > before:
            return
        standing += [doubt] * (not is_excused(doubt.state))


def _reference(forces: Forces) -> Reference:
    assert isinstance(forces.origin.reference, Reference)
    return forces.origin.reference


def _listed(sets: Sequence[Forces], fate: Fate) -> str:
    """Names the greatest of each component that has that fate, with its place and combination."""
    found: dict[tuple[object, str], list[tuple[Component, Origin]]] = defaultdict(list)
    for forces in sets:
        origin, many = forces.origin, _reference(forces).source.places
        for each in origin.left_out:
            place = many.names if many else (origin.source, origin.place)
            found[place, each.symbol].append((each, origin))
    words = []
    for (_, symbol), acting in found.items():
        own = [pair for pair in acting if pair[0].fate == fate]
        if not own or (fate == "trace" and len(own) < len(acting)):  # a greater one is named
            continue
        most, at = max(own, key=lambda pair: abs(pair[0].size.quantity.value))
        size = Decimal(f"{abs(most.size.quantity.value) / most.size.unit.factor:.4g}")
        share = f", del que este toma el {100 * most.share:.0f} %" * (fate == "shared")
        amount = f"{{{size:f} {most.size.unit.text}}}"
        words.append(
            f"{symbol} = {amount} (`{at.source}.{at.place}`, en `{at.combination}`){share}"
        )
    return "; ".join(words)


def _state_amplification(s: Sheet, sets: Sequence[Forces]) -> None:
    factor = max(references.moment_factor(_reference(each).acting) for each in sets)
    if factor > 1 and not sets[0].is_of_member:
        s.note(
            "El análisis es de primer orden. Los esfuerzos se amplifican como los de las barras "
            f"que llegan a este punto: los momentos, hasta {{{factor:.2f}}} veces."
        )


def _doubts(s: Sheet, inputs: Any, sets: Sequence[Forces]) -> Iterator[_Doubt]:
    if any(each.fate == "weighed" for forces in sets for each in forces.origin.left_out):
        yield _Doubt(places.LEFT_OUT, "Con los esfuerzos que se dejaron fuera")
    taken = [_reference(forces).acting for forces in sets]
    if sets[0].is_of_member:
        yield from _doubts_of_member(s, inputs, sets)
        return
    if keys := _sections_of_the_model(s, inputs, sets[0]):
        yield _Doubt("member_section", "Con los perfiles que las barras tienen en el modelo", keys)
    moments = {name for forces in sets for name in _reference(forces).source.bending}
    bent = (each for each in taken if any(map(each.values.get, moments)))
    if short := [e.sway() for e in bent if e.sway() > AGREES * references.moment_factor(e)]:
        yield _Doubt(places.SECOND_ORDER, by_sway(max(short)))


def _sections_of_the_model(s: Sheet, joint: Any, forces: Forces) -> Mapping[str, object]:
    if not (isinstance(joint, JoinsBars) and (bar := _reference(forces).source.bar)):
        return {}
    is_at_end = forces.origin.extent == "end"
    others = bar.rigid_with[forces.origin.place.endswith(".end")] if is_at_end else ()
    other = s.published(ForceSource, others[0]) if len(others) == 1 else None
    return joint.keys_with(bar.section, other.bar.section if other and other.bar else None)


def _doubts_of_member(s: Sheet, member: Any, sets: Sequence[Any]) -> Iterator[_Doubt]:
    bar, extent = _reference(sets[0]).source.bar, sets[0].origin.extent
    length, lengths = member.length.value, dict[str, object]()
    if bar and extent == "support" and not 1 / AGREES < length / bar.length < AGREES:
        bar = None  # it is another member, which stands under the support
    if bar and bar.length > AGREES * length:
        lengths = {"length": Working(Amount.of(bar.length, s.unit(LENGTH)))}
    for key, value in bar.unbraced().items() if bar else ():
        is_given = getattr(member, key, True) or (key == "k_y" and getattr(member, "L_y", None))
        lengths |= {} if is_given else {key: value}
    if bar and extent != "whole":
        words = (
            f"Con los esfuerzos de toda la barra ([[`forces: {bar.place}`|{bar.place}]]), y no de "
            "un extremo"
        )
        yield _Doubt(places.ONE_END, words, lengths)
    elif lengths:
        words = "Con la longitud y los arriostramientos que la barra tiene en el modelo"
        yield _Doubt("member_length", words, lengths)
    if not any(each.has("compression") for each in sets):
        return
    sway = max(_reference(each).acting.sway() for each in sets)
    is_spatial = _reference(sets[0]).source.is_spatial
    for axis in AXES:
        if bar and hasattr(member, f"k_{axis}") and (own := bar.longer_than(member, axis)):
            keys = {f"L_{axis}": Working(Amount.of(bar.length, s.unit(LENGTH)))}
            keys[f"k_{axis}"] = Working(Amount.of(own / bar.length, NO_UNIT))
            yield _Doubt(EFFECTIVE_LENGTH, by_length(own, axis, is_spatial=is_spatial), keys)
    if hasattr(member, "second_order"):
        if sway > AGREES * min(_typed_sway(member, axis) for axis in AXES[: 1 + is_spatial]):
            yield _Doubt(places.SECOND_ORDER, by_sway(sway))
        elif any(each.origin.is_amplified and not _holds(each, member, bar) for each in sets):
            words = "Con los efectos de segundo orden de esta barra, que el análisis no incluye"
            yield _Doubt(places.SECOND_ORDER, words)


def _typed_sway(member: Any, axis: str) -> float:
    typed = getattr(getattr(member.second_order, f"sway_{axis}", None), "B_2", None)
    return typed.value if typed else 1


def _holds(forces: Forces, member: Any, bar: ModelledBar | None) -> bool:
    """Whether the analysis behind those forces amplified them for a bar no stiffer than this."""
    if not (bar and _reference(forces).acting.origin.is_amplified):
        return False
    section = member.section.section
    is_as_stiff = AGREES * section.properties["I_x"] >= bar.section.properties["I_x"]
    is_as_short = member.length.value <= AGREES * bar.length
    if _reference(forces).source.is_spatial:
        is_as_stiff &= AGREES * section.properties["I_y"] >= bar.section.properties["I_y"]
        return bool(is_as_stiff and is_as_short)
    is_skew = isinstance(section.shape, Angle) or bool(getattr(forces, "M_y", None))
    return is_as_stiff and is_as_short and not is_skew


def by_sway(factor: float) -> str:
    return f"Con B_2 = 1/(1 − 1/α_cr), que en este pórtico llega a {{{factor:.2f}}}"


def by_length(length: float, axis: str = "x", *, is_spatial: bool = False) -> str:
    plane = f"alrededor de {axis}" if is_spatial or axis == "y" else "en su plano"
    return f"Con la longitud de pandeo que da el modelo {plane}, de {{{length:.2f} m}}"
