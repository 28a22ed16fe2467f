"""What the check of a member made of chords takes, and the answer for one that has no check."""

from collections.abc import Iterator
from typing import Any

from calcdoc.analysis.frames.modes import GRAVITY
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.forces.origin import Origin, Traced
from calcdoc.codes.members.composite import G_OVER_E
from calcdoc.codes.pieces.section_sheet import enter_piece
from calcdoc.codes.registry import axes_of
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Reading
from calcdoc.quantities.dimensions import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS
from calcdoc.sheet import Sheet
from calcdoc.structures.model.composites import Built, shown_as_member
from calcdoc.structures.model.members import METRE, MemberSpec, computed, measured
from calcdoc.structures.model.stand_ins import StandIn
from calcdoc.structures.rules import buckling, typed_stability, unbraced
from calcdoc.structures.rules.force_sets import (
    ForceSet,
    as_diagram,
)
from calcdoc.structures.rules.serviceability import service_keys
from calcdoc.structures.rules.states import Analysis

_LENGTHS = ("L_x", "L_y", "k_x", "k_y")


def leave_unchecked(s: Sheet, member: MemberSpec, analysis: Analysis) -> None:
    given, known = analysis.sections[member.name], member.given
    section, source = given.section, "Dato del proyecto"
    s.subject = section.name
    if known.steel:
        count = round(known.count.value) if known.count else 1
        enter_piece(s, given, known.steel.name, analysis.structure.length(member.name), count)
    if isinstance(section, StandIn) and section.modulus:
        s.given("E", section.modulus, STRESS, "Módulo de elasticidad", source=source)
        for name, words in (
            ("I_y", "Momento de inercia respecto de y"),
            ("J", "Módulo de torsión"),
        ):
            symbol, words = map(axes_of(s.code).worded, (name, words))
            s.given(symbol, section.properties[name], 4 * LENGTH, words, source=source)
    gap = "Interviene en el modelo con su rigidez y su peso, pero esta memoria no la verifica."
    # The engineer's words are no template: their braces are not worked out.
    reason = str(member.keys.get("reason", "")).split()
    s.unverified("Barra solo para el análisis", (" ".join((gap, *reason)),))


def composite_keys(
    s: Sheet, member: MemberSpec, analysis: Analysis, reading: Reading, every: list[ForceSet]
) -> dict[str, Any]:
    """Gives what its check takes from the model and from the project, but for the forces."""
    built = member.built
    assert built is not None
    found = unbraced.length_keys(s, member, analysis)
    found |= buckling.stability_keys(s, member, analysis, every)
    keys = built.turned(found) | built.keys
    keys |= unbraced.keys_across_nodes(s, member, analysis)
    keys |= service_keys(s, member, analysis, reading)
    own = dict(built.inputs)
    keys = {key: value for key, value in keys.items() if key in own}
    if own.get("shape") == "tee" and "L_b_bottom" not in built.keys:
        keys.pop("L_b_bottom", None)  # its stiffeners hold that chord
    return keys | {"length": computed(analysis.structure.length(member.name), METRE)}


def composite_forces(
    built: Built, sets: list[ForceSet], origin: Origin, reading: Reading
) -> dict[str, object]:
    """The chords' sets are named after the origin, so two sets of one state each need their own."""
    return {
        label: Traced(values, origin._replace(combination=label, order=one.state.order))
        for one in sets
        for label, values in _forces(built, one, reading)
    }


def state_equivalent(s: Sheet, built: Built, analysis: Analysis, *, is_amplified: bool) -> None:
    bar, source = built.bar, f"Geometría de {built.bar.name}"
    s.given("E", analysis.problem.modulus, STRESS, "Módulo de elasticidad", source="Reglamento")
    s.given("A", bar.A, AREA, "Área de los cordones", source=source)
    for axis, inertia in (("x", bar.I_x), ("y", bar.I_y)):
        words = f"Momento de inercia respecto de {axis}"
        s.given(f"I_{axis}", inertia, 4 * LENGTH, words, source=source)
    for axis, value in bar.shear_slenderness.items():
        words = f"Esbeltez por corte de los enlaces, respecto de {axis}"
        s.given(f"lambda_1{axis}", value, 0, words, source=source)
        words = f"Rigidez a corte, en la flexión alrededor de {axis}"
        s.let(f"S_v{axis} = pi^2*E*A/lambda_1{axis}^2", words)
    words = "Módulo de torsión equivalente, que va con G = E/2,6"
    s.given("J", bar.J_r / G_OVER_E, 4 * LENGTH, words, source=source)
    if analysis.problem.layout.self_weight:
        s.given("g", GRAVITY * built.mass, LINE_LOAD, "Peso propio, con los enlaces", source=source)
    if built.is_turned:
        s.note(
            "En el plano del pórtico flexiona alrededor de su eje y. El modelo y sus datos llaman "
            "x a ese eje.",
            "assumption",
        )
    elif not analysis.problem.layout.is_spatial:
        kind = "" if "x" in bar.shear_slenderness else " material"
        s.note(f"En el plano del pórtico flexiona alrededor de su eje{kind} x.", "assumption")
    if is_amplified:
        s.note(
            "Los momentos y los cortes del modelo ya son de segundo orden, con la deformación por "
            "corte. La verificación amplifica solo el efecto de la deformación inicial."
        )


def _forces(built: Built, found: ForceSet, reading: Reading) -> Iterator[tuple[str, object]]:
    """A check that takes no diagram gets the greatest moment, of each sign if that matters."""
    forces: dict[str, Any] = {
        "tension" if found.N > 0 else "compression": measured(reading, abs(found.N), FORCE)
    }
    if found.T:
        forces["T"] = measured(reading, found.T, MOMENT)
    example = next(iter(dict(built.inputs)["forces"].values()))
    takes_diagrams = isinstance(example, MemberForces) or "C_b" in dict(example)
    keys = (("M_x", "V_y"), ("M_y", "V_x"))[:: -1 if built.is_turned else 1]
    reversed_moment = {}
    bending = ((found.M, found.V), (found.about_y, found.V_x))
    for (moment, shear), (along, size) in zip(keys, bending, strict=True):
        if along is None or not along.any():
            continue
        forces[shear] = measured(reading, size, FORCE)
        if takes_diagrams:
            forces[moment] = [measured(reading, each, MOMENT) for each in as_diagram(along)]
            continue
        lesser, greater = sorted((along.min(), along.max()), key=abs)
        forces[moment] = measured(reading, greater, MOMENT)
        if moment == "M_x" and lesser * greater < 0 and not built.bar.chord.shape.symmetric_about_x:
            reversed_moment = {moment: measured(reading, lesser, MOMENT)}
    yield found.name, forces
    if reversed_moment and "x" not in built.bar.shear_slenderness:
        yield f"{found.name}_m", forces | reversed_moment


def composite_rivals(
    s: Sheet, member: MemberSpec, analysis: Analysis, sets: list[ForceSet], inputs: Any
) -> Iterator[Rival[Any]]:
    """Holds a typed buckling length against the frame's, as for any other member."""
    assert member.built is not None
    shown = shown_as_member(member.built.turned(dict(inputs)))
    for state, words, other in typed_stability.rivals(s, member, analysis, sets, shown):
        lengths = member.built.turned({key: getattr(other, key) for key in _LENGTHS})
        yield Rival(state, words, inputs.model_copy(update=lengths))
