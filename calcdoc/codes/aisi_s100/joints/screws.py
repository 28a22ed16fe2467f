"""`check: screwed_joint`: self-drilling screws between two sheets (J4)."""

import math
from collections.abc import Iterator
from typing import Annotated

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.joints import sheets
from calcdoc.codes.aisi_s100.joints.sheets import FastenedJoint, FastenerForces
from calcdoc.codes.amounts import resized, size_of
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.justification import SCOPE, justified, out_of_scope
from calcdoc.codes.members.cold_formed_input import Screw
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, NotApplicable, Sheet, clause, limit_state, owing

_HARDENED = 1200e6  # the tensile strength of the best screws, in pascals
_TOGETHER = "Corte y tracción en los tornillos"


class ScrewedJoint(FastenedJoint):
    screws: Screw
    forces: Annotated[dict[str, FastenerForces], per_combination(FastenerForces)]
    """One set of factored forces, or one for each combination by its name."""


def check_screwed(s: Sheet, joint: ScrewedJoint, *, has_edges: bool = True) -> None:
    """Screws that are far from any edge, as in sheeting, have no layout to check."""
    if sheets.enter_sheets(s, joint, (2,)) or not enter_screw(s, joint.screws):
        return
    is_sheared = any(forces.is_in_plane for forces in joint.forces.values())
    is_pulled = any(forces.has("bolt_tension") for forces in joint.forces.values())
    if has_edges:
        check_layout(s, joint)
    else:
        s.let("n = 1", "Tornillos en cada punto de fijación")
    if is_sheared:
        shear_strength(s, joint)
        if has_edges:
            sheets.rupture_strengths(s, joint, "0.50", blocks=False)
    if is_pulled:
        tension_strength(s, joint)
    s.routine_so_far()
    for_each_combination(s, joint.forces, lambda part, one: _check(part, joint, one, has_edges))


@clause(s100("screw.shear", "J4"))
def enter_screw(s: Sheet, screw: Screw) -> bool:
    """The rules hold for diameters from 2.03 to 6.35 mm."""
    s.input("d_b", screw.d, "Diámetro nominal del tornillo", unit="mm")
    reason = "Las reglas valen para tornillos de 2,03 a 6,35 mm."
    return s.within("d_b >= 2.03 mm and d_b <= 6.35 mm", SCOPE, reason)


@clause(s100("screw.shear", "J4.1, J4.2"))
def check_layout(s: Sheet, joint: ScrewedJoint) -> None:
    """Screws stand 3·d apart and 1.5·d from the edges."""
    s.let("d_h = d_b", "Diámetro del agujero")
    with owing(s, sheets.check_spacing):
        sheets.check_spacing(s, joint)


def _own_strength(s: Sheet, joint: ScrewedJoint, key: str, force: str) -> str:
    if given := getattr(joint.screws, key):
        return f", {s.input(key, given, f'Resistencia nominal del tornillo a {force}').name}"
    gap, name = "La da el fabricante.", f"Resistencia propia del tornillo a {force}"
    justified(s, name, gap, joint.justification, key, state="screw_strength")
    return ""


@clause(s100("screw.shear", "J4.3"))
def shear_strength(s: Sheet, joint: ScrewedJoint) -> None:
    """Each sheet bears 2.7·t·d·F_u. Tilting counts up to t_2/t_1 = 1, and not from 2.5."""
    s.let("P_nb1 = 2.7*t_1*d_b*F_u1", "Aplastamiento de la chapa bajo la cabeza")
    s.let("P_nb2 = 2.7*t_2*d_b*F_u2", "Aplastamiento de la otra chapa")
    s.let("P_ni = 4.2*sqrt(t_2^3*d_b)*F_u2", "Inclinación del tornillo")
    tilted, borne = "min(P_ni, P_nb1, P_nb2)", "min(P_nb1, P_nb2)"
    formula = (tilted, borne, f"{tilted} + ({borne} - {tilted})*(t_2/t_1 - 1)/1.5")[
        s.choose(
            ("t_2/t_1 <= 1", "El tornillo puede inclinarse"),
            ("t_2/t_1 >= 2.5", "El tornillo no se inclina"),
            otherwise="Se interpola",
        )
    ]
    s.let(f"P_nv = {formula}", "Resistencia nominal al corte de las chapas")
    own = _own_strength(s, joint, "P_nvs", "corte")
    words = "Resistencia de diseño al corte de un tornillo"
    s.let(f"P_dv = 0.50*{f'min(P_nv{own})' if own else 'P_nv'}", words)


@clause(s100("screw.tension", "J4.4"))
def tension_strength(s: Sheet, joint: ScrewedJoint) -> None:
    """Pull-out is 0.85·t_2·d·F_u2, without the reduction of Supplement 3, and pull-over is
    1.5·t_1·d_w·F_u1. The head or its washer has at least 7.94 mm."""
    screw = joint.screws
    s.input("d_c", screw.head, "Diámetro de la cabeza", default="7.94 mm", unit="mm")
    if screw.washer_t and not screw.washer:
        raise InputError("'washer_t' goes with 'washer'", "", screw.where("washer_t"))
    widest, formula = "d_c", "min(d_c, 19.1 mm)"
    if screw.washer and screw.washer_t:
        s.input("d_a", screw.washer, "Diámetro de la arandela", unit="mm")
        s.input("t_a", screw.washer_t, "Espesor de la arandela", unit="mm")
        least = 1.6 if s["d_a"] > 0.0159 else 1.27 if s["t_1"] > 0.000686 else 0.61
        if s.decide(f"t_a >= {least} mm", yes="La arandela cuenta", no="La arandela no cuenta"):
            widest, formula = "max(d_c, d_a)", "min(d_c + 2*t_a + t_1, d_a, 19.1 mm)"
    with owing(s, _check_head):
        _check_head(s, screw, widest)
    s.let(f"d_w = {formula}", "Diámetro eficaz de la cabeza")
    s.let("P_not = 0.85*t_2*d_b*F_u2", "Arrancamiento de la rosca, que atraviesa toda la chapa")
    s.let("P_nov = 1.5*t_1*d_w*F_u1", "Punzonado de la chapa bajo la cabeza")
    own = _own_strength(s, joint, "P_nts", "tracción")
    s.let(f"P_dt = 0.50*min(P_not, P_nov{own})", "Resistencia de diseño a tracción de un tornillo")


@limit_state("Diámetro mínimo de la cabeza")
def _check_head(s: Sheet, screw: Screw, widest: str) -> Answer:
    if not screw.head:
        return NotApplicable("The head is assumed to be the least allowed.")
    return s.check(f"7.94 mm <= {widest}", _check_head.name, kind="detailing")


def _check(s: Sheet, joint: ScrewedJoint, forces: FastenerForces, has_edges: bool) -> None:
    sheets.enter_forces(s, forces)
    with owing(s, _check_alone, check_together, *[sheets.check_rupture] * has_edges):
        _check_alone(s, forces)
        check_together(s, joint, forces)
        if has_edges:
            sheets.check_rupture(s, forces)


@limit_state("Tornillos")
def _check_alone(s: Sheet, forces: FastenerForces) -> list[Answer]:
    found: list[Answer] = []
    if forces.is_in_plane:
        found.append(s.check("V_1 <= P_dv", "Corte en los tornillos"))
    if forces.has("bolt_tension"):
        found.append(s.check("T_1 <= P_dt", "Tracción en los tornillos"))
    return found or [NotApplicable("No force acts.")]


@limit_state(_TOGETHER)
@clause(s100("screw.combined", "J4.5"))
def check_together(s: Sheet, joint: ScrewedJoint, forces: FastenerForces) -> list[Answer]:
    """Shear with pull-over holds for 0.724 ≤ t_1 ≤ 1.13 mm, t_2/t_1 ≥ 2.5 and No. 12 or 14 screws.
    Shear with pull-out holds for 0.754 ≤ t_2 ≤ 1.84 mm and No. 8 to 14. Outside them the
    interaction is unverified, unless a justification admits the formulas."""
    if not (forces.is_in_plane and forces.has("bolt_tension")):
        return [NotApplicable("One force acts alone.")]
    over = "t_1 >= 0.724 mm and t_1 <= 1.13 mm and t_2/t_1 >= 2.5 and d_b >= 5.4 mm"
    out = "t_2 >= 0.754 mm and t_2 <= 1.84 mm and d_b >= 4.1 mm and F_u2/F_y2 <= 1.62"
    rules = (
        (f"{over} and F_u1 <= 483 MPa", "V_1/P_nb1 + 0.71*T_1/P_nov <= 1.10*0.65", "punzonado"),
        (f"{out} and F_u2 <= 834 MPa", "V_1/P_ni + T_1/P_not <= 1.15*0.60", "arrancamiento"),
    )
    # The mode that governs in tension needs its rule. The other is checked where it has one.
    governing, found = "punzonado" if s["P_nov"] < s["P_not"] else "arrancamiento", []
    for limits, interaction, mode in rules:
        name, is_inside = f"Corte con {mode}", s.holds(limits)
        reason = "Las chapas o el tornillo están fuera del campo de esa interacción."
        answer: Answer | None = None
        if mode == governing and not is_inside:
            answer = out_of_scope(s, reason, joint.justification, name, state="screw_interaction")
        if is_inside or mode == governing:
            found.append(answer or s.check(interaction, name))
    if joint.screws.P_nvs and joint.screws.P_nts:
        found.append(s.check("V_1/P_nvs + T_1/P_nts <= 1.3*0.50", _TOGETHER))
    return found


def _rivals(joint: ScrewedJoint) -> Iterator[Rival[ScrewedJoint]]:
    """Besides a named steel: a screw that is stronger than a solid shank of hardened steel."""
    yield from named_steels(joint)
    shank = _HARDENED * math.pi * joint.screws.d.value**2 / 4
    limits = {"P_nvs": 0.6 * shank, "P_nts": shank}
    typed = {key: getattr(joint.screws, key) for key in limits}
    # A thread leaves about half of the shank's area.
    real = {k: resized(P, limits[k] / 2) for k, P in typed.items() if size_of(P) > limits[k]}
    if real:
        words = "Con la resistencia de un tornillo templado de ese diámetro, muy inferior a la dada"
        screws = joint.screws.model_copy(update=real)
        yield Rival("screw_strength", words, joint.model_copy(update={"screws": screws}))


SCREWED_JOINT = CheckType(
    title="Unión atornillada",
    summary="Self-drilling screws between two thin sheets, in shear, tension or both.",
    inputs=ScrewedJoint,
    run=check_screwed,
    rivals=_rivals,
    example="""\
sheets: [1.6 mm, 2 mm]
steel: F-24
screws: {d: 6.3 mm, P_nvs: 11 kN}
count: 4
edge: 20 mm
forces: {tension: 12 kN}
""",
    clauses=(
        *(sheets.enter_sheets, sheets.rupture_strengths),
        *(enter_screw, check_layout, shear_strength, tension_strength, check_together),
    ),
    not_covered=("A moment on the group, and the joined members themselves.",),
)
