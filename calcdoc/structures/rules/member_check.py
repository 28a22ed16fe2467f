"""Hands a member and its forces to the code's own `member` check."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from calcdoc.analysis.frames.runs import Span
from calcdoc.codes import amounts
from calcdoc.codes.forces.origin import Origin, Traced
from calcdoc.codes.forces.places import KEYS_ACROSS
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.data import Keys, with_keys
from calcdoc.inputs.model import Reading, validate
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.quantities.units import Amount
from calcdoc.sheet import Sheet, Unchecked, owing
from calcdoc.structures.model.members import METRE, MemberSpec, computed, measured
from calcdoc.structures.rules import buckling, purlins, soundness, typed_stability, unbraced
from calcdoc.structures.rules.composite_check import (
    composite_forces,
    composite_keys,
    composite_rivals,
    leave_unchecked,
    state_equivalent,
)
from calcdoc.structures.rules.force_sets import (
    Adjust,
    ForceSet,
    Picked,
    amplifies_itself,
    as_diagram,
    checked_forces,
    holds_second_order,
    that_may_govern,
)
from calcdoc.structures.rules.purlin_model import knowing_the_beam
from calcdoc.structures.rules.seismic_members import check_resister
from calcdoc.structures.rules.serviceability import service_keys
from calcdoc.structures.rules.slight_forces import slight_force_keys
from calcdoc.structures.rules.spare_torques import spare_torques
from calcdoc.structures.rules.states import Analysis


class Ready(NamedTuple):
    """A member with the `keys` of its check, but for the forces. `every` set gave them."""

    member: MemberSpec
    analysis: Analysis
    section: GivenSection
    keys: dict[str, Any]
    every: list[ForceSet]

    def rivals(self, s: Sheet, inputs: Any) -> Iterator[Rival[Any]]:
        """The readings by which the frame disagrees with what the project typed."""
        of_frame = composite_rivals if self.member.built else typed_stability.rivals
        return of_frame(s, self.member, self.analysis, self.every, inputs)


@dataclass(frozen=True)
class MemberCheck:
    check: CheckType[Any]
    reading: Reading

    def run(
        self,
        s: Sheet,
        name: str,
        analysis: Analysis,
        section: GivenSection | None = None,
        picked: Picked | None = None,
    ) -> None:
        """Checks a member. With another `section` than the analysed one, it is an estimate."""
        with s.aside() as on_earthquake:
            adjust = self._resist(s, name, analysis, section, picked)
        self._run(s, name, analysis, section, picked, adjust)
        s.place(*on_earthquake)

    def prepare(
        self, s: Sheet, name: str, analysis: Analysis, section: GivenSection, picked: Picked
    ) -> tuple[Ready, Adjust]:
        """Does all that `run` does but the code's check, which `try_sets` then runs at will."""
        member = analysis.problem.layout.members[name]
        adjust = self._resist(s, name, analysis, section, picked)
        ready = self._ready(s, member, analysis, section, adjust(picked.telling))
        _check_soundness(s, ready)
        return ready, adjust

    def try_sets(self, s: Sheet, ready: Ready, sets: list[ForceSet], *, with_rivals: bool) -> None:
        check, given = self._handed(s, ready, sets)
        check = check if with_rivals else replace(check, rivals=lambda inputs: ())
        with _under_its_code(s, ready.member) as part:
            check.apply(part, validate(check.inputs, given, self.reading))

    def rivals_in_frame(self, s: Sheet, ready: Ready) -> list[Rival[Any]]:
        if ready.member.keys.keys().isdisjoint(("k_x", "k_y", "L_x", "L_y")):
            return []
        check, given = self._handed(s, ready, [])
        return list(ready.rivals(s, validate(check.inputs, given, self.reading)))

    def _resist(
        self,
        s: Sheet,
        name: str,
        analysis: Analysis,
        section: GivenSection | None,
        picked: Picked | None,
    ) -> Adjust:
        own = section or analysis.sections[name]

        def trial(sheet: Sheet, adjust: Adjust) -> None:
            self._run(sheet, name, analysis, own, picked, adjust)

        return check_resister(s, name, analysis, own, trial)

    def _run(
        self,
        s: Sheet,
        name: str,
        analysis: Analysis,
        section: GivenSection | None,
        picked: Picked | None,
        adjust: Adjust,
    ) -> None:
        member = analysis.problem.layout.members[name]
        if not member.is_checked:
            leave_unchecked(s, member, analysis)
            return
        is_trial = section is not None or bool(analysis.failed)
        section = section or analysis.sections[name]
        every = adjust(picked.telling if picked else checked_forces(analysis, name).sets)
        if member.built:
            with s.part("equivalente", "Barra equivalente en el modelo") as part:
                is_amplified = holds_second_order(name, analysis)
                state_equivalent(part, member.built, analysis, is_amplified=is_amplified)
        with s.part("modelo", "Datos que salen del modelo") as model:
            ready = self._ready(model, member, analysis, section, every)
            # A chord in tension may do worse under less compression, so no set covers another.
            sets = adjust(picked.sets) if picked else every
            if not member.built:
                _state_softening(model, name, analysis)
            if not (picked or member.built):
                sets = that_may_govern(member, section.section.shape, analysis, every)
            _state_sets(model, every, sets, analysis.problem.layout.wholes[name], picked)
            check, given = self._handed(model, ready, sets)
            if not model.printed:
                model.discard()
        typed = member.built.keys if member.built else member.keys
        written = () if is_trial else [key for key in typed if given.get(key) is typed[key]]
        inputs = validate(check.inputs, given, self.reading)
        with _under_its_code(s, member) as part:
            check.apply_and_audit(part, given, inputs, self.reading, written)
        _check_soundness(s, ready)

    def _ready(
        self,
        s: Sheet,
        member: MemberSpec,
        analysis: Analysis,
        section: GivenSection,
        every: list[ForceSet],
    ) -> Ready:
        if member.built:
            keys = composite_keys(s, member, analysis, self.reading, every)
            return Ready(member, analysis, section, keys, every)
        analysed = analysis.sections[member.name]
        scale = analysed.section.properties["I_x"] / section.section.properties["I_x"]
        keys = {"length": computed(analysis.problem.layout.wholes[member.name].length, METRE)}
        keys |= unbraced.length_keys(s, member, analysis)
        keys |= buckling.stability_keys(s, member, analysis, every)
        keys |= slight_force_keys(s, member, section, analysis, every)
        keys |= member.keys
        keys |= unbraced.keys_across_nodes(s, member, analysis)
        keys |= service_keys(s, member, analysis, self.reading, scale)
        return Ready(member, analysis, section, keys | {"section": section}, every)

    def _handed(self, s: Sheet, ready: Ready, sets: list[ForceSet]) -> tuple[CheckType[Any], Keys]:
        """Gives the member's check and all its keys, and states what was done to the forces."""
        member, analysis, section, keys, every = ready
        name, layout = member.name, analysis.problem.layout
        origin = Origin("structure", analysis.problem.item, name, axes="bar", taken=("N", "V", "M"))
        origin = origin._replace(is_amplified=holds_second_order(name, analysis))
        in_frame = partial(ready.rivals, s)
        if built := member.built:
            forces = composite_forces(built, sets, origin, self.reading)
            given = with_keys(built.keys, **keys, forces=forces or {"M_x": "0"})
            return built.kind.check.also_weighing(in_frame), given
        if layout.pieces > 1:
            sets = _of_one_piece(s, sets, layout.pieces)
            keys = keys | {"count": str(layout.pieces * amounts.whole(member.given.count))}
        if name in spare_torques(analysis):
            sets = _without_torque(s, every, sets)
        is_skew = amplifies_itself(analysis, name) and _state_angle(s, sets)
        with owing(s, purlins.twist_factor):
            twist = purlins.twist_factor(s, member, section, sets)
        twist = 1 if isinstance(twist, Unchecked) else twist
        across = ("V_x", "M_y") if analysis.down_slope else KEYS_ACROSS * layout.is_spatial
        # A member with `second_order` data of its own asks to be amplified all the same.
        is_amplified = origin.is_amplified and not member.given.second_order
        origin = origin._replace(taken=(*origin.taken, *across), is_amplified=is_amplified)
        forces = {each.name: self._forces(each, twist, origin) for each in sets}
        given = with_keys(member.keys, **keys, forces=forces or {"M_x": "0"})
        if is_skew and member.given.second_order == "included":
            given = given.without("second_order")
        return knowing_the_beam(self.check, name, analysis, section).also_weighing(in_frame), given

    def _forces(self, found: ForceSet, twist: float, origin: Origin) -> Traced:
        axial = "tension" if found.N > 0 else "compression"
        forces: dict[str, Any] = {axial: measured(self.reading, abs(found.N), FORCE)}
        if found.M.any():
            unit = self.reading.sheet.unit(MOMENT)
            forces["M_x"] = [computed(moment, unit) for moment in found.diagram]
            forces["V_y"] = measured(self.reading, found.V, FORCE)
        if found.M_y:
            forces["M_y"] = measured(self.reading, twist * found.M_y, MOMENT)
            forces["V_x"] = measured(self.reading, twist * found.V_x, FORCE)
        if found.M_y and found.about_y is not None:
            unit = self.reading.sheet.unit(MOMENT)
            forces["M_y"] = [computed(moment, unit) for moment in as_diagram(found.about_y)]
        if found.T:
            forces["T"] = measured(self.reading, found.T, MOMENT)
        state = found.state
        return Traced(forces, origin._replace(combination=state.name, order=state.order))


def is_split(name: str, analysis: Analysis) -> bool:
    """Whether it is a bar of a split plane member. That keeps its own forces, which formulas may
    read, unless it passes only with the diagram of the whole, in `analysis.joined`."""
    layout = analysis.problem.layout
    if layout.is_spatial or layout.is_beam or len(analysis.problem.spans[name].bars) == 1:
        return False
    member, whole = layout.members[name], analysis.joined.problem.layout.wholes[name]
    return member.is_checked and len(whole.bars) > len(layout.wholes[name].bars)


@contextmanager
def _under_its_code(s: Sheet, member: MemberSpec) -> Iterator[Sheet]:
    kind = member.built.kind if member.built else None
    if not kind or kind.code == s.code:
        yield s
        return
    with s.part("armada", kind.check.title, code=kind.code, isolated=True) as part:
        yield part
    s.subject = part.subject


def _check_soundness(s: Sheet, ready: Ready) -> None:
    member, analysis, _, _, every = ready
    with owing(s, soundness.has_forces, soundness.second_order, soundness.notional_loads):
        soundness.has_forces(s, member.name, analysis)
        soundness.second_order(s, member, analysis, every)
        soundness.notional_loads(s, member, analysis, every)


def _state_sets(
    s: Sheet, sets: list[ForceSet], kept: list[ForceSet], whole: Span, picked: Picked | None
) -> None:
    if len(whole.bars) > 1:
        s.note(f"Se verifica como una sola barra, con los esfuerzos de {', '.join(whole.bars)}.")
    if any(each.name != each.state.name for each in kept):
        s.note("Donde el axil cambia de signo, el sufijo `_t` señala el juego con la tracción.")
    if picked and len(picked.sets) < picked.total:
        s.note(
            f"De sus {picked.total} juegos de esfuerzos simultáneos se desarrollan el determinante "
            "y los de mayor esfuerzo de cada clase. Los demás, verificados uno a uno o por "
            "envolventes, no dan una relación mayor."
        )
    elif not picked and len(kept) < len(sets):
        s.note(
            f"De sus {len(sets)} juegos de esfuerzos simultáneos se "
            f"{'verifica 1' if len(kept) == 1 else f'verifican {len(kept)}'}. A cada uno de los "
            "demás lo cubre otro con mayor esfuerzo axil, corte y momento en cada ala."
        )


def _of_one_piece(s: Sheet, sets: list[ForceSet], pieces: int) -> list[ForceSet]:
    s.note(
        f"La viga tiene {pieces} perfiles iguales, unidos entre sí para que se repartan la carga "
        f"por igual. Se verifica uno solo, con 1/{pieces} de los esfuerzos y sin contar con los "
        "demás contra el pandeo lateral.",
        "assumption",
    )
    return [replace(each, N=each.N / pieces, V=each.V / pieces, M=each.M / pieces) for each in sets]


def _without_torque(s: Sheet, every: list[ForceSet], sets: list[ForceSet]) -> list[ForceSet]:
    if greatest := max((each.T for each in every), default=0):
        words = (
            "Se desprecia un momento torsor de hasta ",
            Amount.of(greatest, s.unit(MOMENT)),
            ", que es solo de compatibilidad: sin rigidez a torsión en las secciones abiertas, la "
            "estructura sigue en equilibrio y las barras vecinas apenas cambian de esfuerzos.",
        )
        s.note(words, "assumption")
    return [replace(each, T=0) for each in sets]


def _state_angle(s: Sheet, sets: list[ForceSet]) -> bool:
    """Says whether, and why, an angle's own check adds the effect of its bow."""
    if is_bowed := any(each.N < 0 and each.M.any() for each in sets):
        s.note(
            "El modelo plano no amplifica la flexión del ángulo alrededor de su eje débil. Se "
            "toman de él los momentos extremos, de segundo orden; el efecto P-δ se le quita al "
            "diagrama y se calcula aquí, con los ejes principales."
        )
    return is_bowed


def _state_softening(s: Sheet, name: str, analysis: Analysis) -> None:
    softened = [state for state in analysis.sound if name in dict(state.softened)]
    if softened:
        state = min(softened, key=lambda state: dict(state.softened)[name])
        s.note(f"Su rigidez a flexión es mínima en la combinación `{state.name}`.")
        analysis.soften(s, name, -float(state.solved.axial(name).min()))
