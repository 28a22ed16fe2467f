"""The limit states of an analysis itself: whether its forces exist, and can be trusted."""

import math

from calcdoc.codes.registry import axes_of
from calcdoc.sheet import Check, NotApplicable, Sheet, Unchecked, limit_state
from calcdoc.structures.model.members import MemberSpec
from calcdoc.structures.rules.force_sets import ForceSet
from calcdoc.structures.rules.state import State
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.wording import quoted

STABILITY = "Estabilidad del conjunto"
_EQUILIBRIUM = 1e-4
_MOST_NAMED = 12
_BUCKLES = "Carga crítica de pandeo"


@limit_state(STABILITY)
def stability(s: Sheet, analysis: Analysis) -> list[Unchecked] | NotApplicable:
    """Enters the least critical factor, and fails the combinations with no stable equilibrium."""
    weakest = analysis.weakest
    if math.isfinite(weakest.critical):
        plane = "" if analysis.problem.layout.is_spatial else " en el plano"
        source = f"Pandeo lineal{plane}, con la rigidez nominal; combinación {weakest.name}"
        s.given("alpha_cr", weakest.critical, 0, "Menor factor de carga crítica", source=source)
        s.decide("alpha_cr > 1", yes="No alcanza la carga crítica", no="Supera la carga crítica")
    reasons: dict[str, list[str]] = {}
    for state in analysis.failed:
        reasons.setdefault(_why_unstable(state) + _culprits(analysis, state), []).append(
            f"`{state.name}`"
        )
    failures = [s.fail(STABILITY, f"En {', '.join(names)} {why}") for why, names in reasons.items()]
    return failures or NotApplicable("Every combination is in stable equilibrium.")


def _culprits(analysis: Analysis, state: State) -> str:
    own = (each for each in analysis.buckled if each.state is state)
    bars = list(dict.fromkeys(bar for each in own for bar in each.drivers))
    listed = ", ".join(bars[:_MOST_NAMED]) + f" y {len(bars) - _MOST_NAMED} más" * (
        len(bars) > _MOST_NAMED
    )
    return f" {'Pandea la barra' if len(bars) == 1 else 'Pandean las barras'} {listed}." * bool(
        bars
    )


def _why_unstable(state: State) -> str:
    assert state.failure is not None
    if mechanism := state.failure.mechanism:
        return (
            "se aflojan los tensores y queda un mecanismo: el nudo "
            f"{mechanism.node} puede moverse en {mechanism.axis}."
        )
    if state.critical <= 1:
        return "la carga supera la carga crítica de pandeo: la estructura es inestable."
    return (
        "el análisis de segundo orden no halla equilibrio estable: con la rigidez de cálculo, la "
        "carga supera la carga crítica de pandeo."
    )


@limit_state("Equilibrio")
def equilibrium(s: Sheet, analysis: Analysis) -> Unchecked | NotApplicable:
    """Fails an analysis whose reactions do not balance its loads."""
    states = [state for state in analysis.sound if not state.floor]
    if not states:
        return NotApplicable("No combination is stable, which `stability` reports.")
    worst = max(states, key=lambda state: state.solved.balance.error)
    if worst.solved.balance.error > _EQUILIBRIUM:
        reason = f"Las reacciones de `{worst.name}` no equilibran las cargas: revise las rigideces."
        return s.fail(equilibrium.name, reason)
    s.note("En todas las combinaciones las reacciones equilibran las cargas, al {0.01 %}.")
    return NotApplicable("The reactions balance the loads.")


@limit_state("Combinaciones sin equilibrio")
def has_forces(s: Sheet, bar: str, analysis: Analysis) -> Check | Unchecked | NotApplicable:
    """Fails a member that drives a buckling mode, and leaves the rest unverified."""
    if not analysis.failed:
        return NotApplicable("Every combination was solved.")
    for state, mode, _ in (each for each in analysis.buckled if bar in each.drivers):
        with s.part("pandeo", f"Pandeo en `{state.name}`", isolated=True) as part:
            source = "Análisis de pandeo lineal, con la rigidez nominal"
            part.given("alpha_cr", mode.factor, 0, "Factor de carga crítica", source=source)
            if mode.factor < 1:
                return part.check("1 <= alpha_cr", _BUCKLES)
            return part.fail(
                _BUCKLES, "Con la rigidez de cálculo, la barra pandea y no hay equilibrio."
            )
    names = quoted(state.name for state in analysis.failed)
    reason = f"La estructura es inestable en {names}: no hay esfuerzos con que verificarla."
    return s.unverified(has_forces.name, reason)


@limit_state("Efectos de segundo orden")
def second_order(
    s: Sheet, member: MemberSpec, analysis: Analysis, sets: list[ForceSet]
) -> Unchecked | NotApplicable:
    """Leaves a member unverified if second order adds to its moments and nothing says how much."""
    problem, given = analysis.problem, member.given.second_order
    worst = max(analysis.sound, key=lambda state: state.sway, default=None)
    if worst and worst.sway > problem.rules.most_sway:
        return s.unverified(
            second_order.name,
            f"En `{worst.name}` el desplazamiento se amplifica {{{worst.sway:.2f}}} veces, y el "
            f"Reglamento lo admite en primer orden hasta {{{problem.rules.most_sway}}}.[[ Use "
            "`order: 2`.]]",
        )
    if problem.layout.order == 2 or not problem.rules.amplifies or getattr(given, "sway_x", None):
        return NotApplicable("The analysis or the member's check covers second order.")
    bent, span = [each for each in sets if each.is_bent], problem.spans[member.name]
    sways = problem.traits.sways or (span.sways and any(each.N < 0 for each in sets))
    grows = sways and any(each.state.critical < problem.rules.first_order_from for each in bent)
    if not grows and not (given == "included" and any(each.N < 0 for each in bent)):
        return NotApplicable("No sway adds to the member's moments.")
    own_data = ", o dé los datos de `second_order`, con `sway_x` si hay desplazamiento"
    own_data = axes_of(s.code).worded(own_data)
    return s.unverified(
        second_order.name,
        "El análisis es de primer orden, y nada amplifica los momentos de la barra.[[ Use "
        f"`order: 2`{'' if member.built else own_data}.]]",
    )


@limit_state("Cargas ficticias")
def notional_loads(
    s: Sheet, member: MemberSpec, analysis: Analysis, sets: list[ForceSet]
) -> Unchecked | NotApplicable:
    """Leaves a member unverified if its sway is amplified from too little lateral load."""
    if analysis.problem.layout.order == 2 or not getattr(member.given.second_order, "sway_x", None):
        return NotApplicable("The member's check does not amplify a first-order sway.")
    share = analysis.problem.rules.least_lateral_load * (1 - 1e-6)
    loads = (each.state.solved.balance.loads for each in sets if each.N < 0)
    if not any(abs(lateral) < -share * vertical for lateral, vertical, *_ in loads):
        return NotApplicable("No combination lacks the code's least lateral load.")
    return s.unverified(
        notional_loads.name,
        "Hay combinaciones sin la carga horizontal ficticia que pide el Reglamento, y el análisis "
        "de primer orden no la agrega.[[ Use `order: 2`, o inclúyala en las cargas.]]",
    )
