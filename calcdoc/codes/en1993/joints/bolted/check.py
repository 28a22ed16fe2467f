"""`check: bolted_joint`: a bearing joint's bolts, plies and limits of spacing."""

import math
from collections.abc import Iterator
from functools import partial

from calcdoc.codes.en1993.joints import bolts as bolt
from calcdoc.codes.en1993.joints.bolted import plies, spacing
from calcdoc.codes.en1993.joints.bolted.inputs import SHEARS, BoltedForces, BoltedJoint, lay_out
from calcdoc.codes.en1993.joints.bolted.plies import InPlane, share_of
from calcdoc.codes.en1993.joints.common import begin, check_plate_buckling, enter_part, part_8
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.formulas import resultant_of, sum_of
from calcdoc.codes.joining.bolt_drawing import draw_forces, draw_stack
from calcdoc.codes.joining.bolt_layout import Layer, Layout
from calcdoc.codes.joining.load_lines import of_stack
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.joining.sheets import enter_forces, resumed
from calcdoc.codes.justification import disputed, justified
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import AREA, FORCE, LENGTH
from calcdoc.sheet import (
    Answer,
    Check,
    Owed,
    Sheet,
    Step,
    Unchecked,
    clause,
    clauses_in,
    limit_state,
    owing,
)
from calcdoc.sheet.figures import Arrow, Point, Stroke

_FORCES = {
    "tension": ("N_t_Ed", "Tracción en el plano de la unión"),
    "compression": ("N_c_Ed", "Compresión en el plano de la unión"),
    "V": ("V_Ed", "Fuerza transversal, positiva hacia arriba"),
    "M": ("M_Ed", "Momento en el plano de las chapas, positivo antihorario"),
    "bolt_tension": ("T_Ed", "Tracción según el eje de los tornillos"),
}


def check_bolted_joint(s: Sheet, joint: BoltedJoint) -> None:
    layout, size = lay_out(joint), joint.bolts.size
    count = len(layout.bolts)
    s.subject = f"{count} tornillo{'s' * (count > 1)} {joint.bolts.name}"
    drawing = draw_stack(layout, size.diameter, partial(_arrows, joint))
    s.figure("Unión atornillada (cotas en mm)", drawing)
    begin(s, joint)
    s.heading(f"Tornillos {joint.bolts.name}")
    bolt.enter_bolt(s, size, joint.bolts.grade)
    if joint.hole:
        s.input("d_0", joint.hole, "Diámetro del agujero")
    else:
        bolt.tabled(s, "d_0", size, "d_0", "Diámetro del agujero normal")
    s.let(f"n_b = {count}", "Número de tornillos")
    s.let(f"n_p = {len(joint.plies) - 1}", "Planos de corte de cada tornillo")
    caps = []
    if joint.carries(*SHEARS):
        bolt.shear_resistance(s, joint.bolts, spacing.shear_reductions(s, joint, layout))
        caps = spacing.bearing_caps(s, joint, layout)
    if joint.carries("bolt_tension"):
        bolt.tension_resistance(s)
    with owing(s, spacing.check_pitches, *[spacing.check_edges] * len(layout.distinct)):
        pitches = spacing.enter_pitches(s, layout)
        spacing.check_pitches(s, joint, layout, pitches)
        data = [_enter_ply(s, joint, layout, layer, pitches, caps) for layer in layout.distinct]
    _state_scope(s, joint)
    for_each_combination(s, joint.forces, lambda one, f: _check(one, joint, layout, data, f))


def _arrows(joint: BoltedJoint, at: Point, length: float) -> Iterator[Stroke]:
    beyond = (at[0] + length, at[1])
    if joint.carries("tension", "compression"):
        yield Arrow(*((at, beyond) if joint.carries("tension") else (beyond, at)), "N")
    if shears := [forces.V.value for forces in joint.forces.values() if forces.V]:
        yield Arrow(at, (at[0], math.copysign(length, max(shears, key=abs))), "V")


def _is_outer(layout: Layout, layer: Layer) -> bool:
    return layer.number in (1, len(layout.layers))


def _enter_ply(
    s: Sheet, joint: BoltedJoint, layout: Layout, layer: Layer, pitches: list[str], caps: list[str]
) -> Sheet:
    with s.part(f"D{layer.number}", f"{layer.label}: datos y resistencias") as ply:
        enter_part(ply, layer.ply, joint.steel)
        if layer.share != 1:
            planes = round(layer.share * s["n_p"])
            ply.let(f"k_p = {planes}/n_p", "Fracción de la fuerza que toma esta pieza")
        rooms = spacing.enter_edges(ply, layer, pitches)
        spacing.check_edges(ply, joint, layer, rooms)
        for axis in spacing.loaded_axes(joint):
            bolt.bearing_resistance(ply, "xy"[axis], rooms[axis], rooms[1 - axis], caps[axis])
        if joint.carries("bolt_tension") and _is_outer(layout, layer):
            bolt.punching_resistance(ply, joint.bolts.size)
    return ply


def _may_bend_an_end_plate(joint: BoltedJoint, forces: BoltedForces) -> bool:
    """A frame's moment cannot tell a splice from an end plate, but a ply with two ends can."""
    is_end_plate = forces.origin.route == "reference" and any(ply.far_end for ply in joint.plies)
    return forces.has("M") and bool(forces.bolt_tension or is_end_plate)


def _state_scope(s: Sheet, joint: BoltedJoint) -> None:
    if joint.e:
        s.input("e", joint.e, "Excentricidad de la fuerza transversal")
    elif joint.carries("V"):
        s.note("La fuerza transversal pasa por el centro de los tornillos.", "assumption")
    if joint.type == "slip_critical":
        gap = "La unión se comprueba solo a cortante y aplastamiento."
        justified(s, "Deslizamiento", gap, joint.justification, state="slip")
    if any(_may_bend_an_end_plate(joint, forces) for forces in joint.forces.values()):
        gap = (
            "El momento se toma en el plano de las chapas. Si tira de los tornillos, la unión es "
            "de chapa frontal, y no está cubierta."
        )
        name = "Unión con chapa frontal"
        justified(s, name, gap, joint.justification, state="end_plate", is_force=True)
    s.note("Las piezas fuera de la zona de los tornillos, y sus otras uniones.", "excluded")


def _check(
    s: Sheet, joint: BoltedJoint, layout: Layout, data: list[Sheet], forces: BoltedForces
) -> None:
    s.heading("Fuerzas en los tornillos")
    steps = enter_forces(s, forces, _FORCES)
    is_sheared, is_pulled = any(map(forces.has, SHEARS)), forces.has("bolt_tension")
    owed: list[Owed] = [bolt.check_interaction] * (is_sheared and is_pulled)
    if is_sheared:
        owed += [_check_bearing, plies.check_section, plies.check_block] * len(data)
        owed.append(bolt.check_shear)
    if is_pulled:
        owed += [bolt.check_tension, _check_bending]
        owed += [bolt.check_punching for layer in layout.distinct if _is_outer(layout, layer)]
    with owing(s, *owed):
        if is_sheared:
            on, each = _share_shear(s, joint, layout, steps)
            bolt.check_shear(s)
        if is_pulled:
            _enter_tension(s, joint)
            bolt.check_tension(s)
            _check_bending(s, joint)
        if is_sheared and is_pulled:
            bolt.check_interaction(s)
        for layer, own in zip(layout.distinct, data, strict=True):
            with resumed(s, own, f"P{layer.number}", f"{layer.label}: comprobación") as ply:
                if is_pulled and _is_outer(layout, layer):
                    bolt.check_punching(ply, f"{layer.label}: punzonamiento")
                    _hold_thickness(ply, joint, layer)
                if is_sheared:
                    _check_bearing(ply, layer, each)
                    plies.check_section(ply, joint, layout, layer, on)
                    plies.check_block(ply, layout, layer, on)


@clause(part_8("bolt.group", "3.12"))
def _share_shear(
    s: Sheet, joint: BoltedJoint, layout: Layout, steps: dict[str, Step]
) -> tuple[InPlane, list[Point]]:
    """Equal bolts share a force equally, and a moment by their distance from the centroid."""
    N_t, N_c, V, M = map(steps.get, SHEARS)
    moment = sum_of(M, V and "V_Ed*e" * bool(joint.e))
    along_x = sum_of(N_t and "N_t_Ed/n_b", N_c and "-N_c_Ed/n_b")
    along_y, M_G, bolts = sum_of(V and "V_Ed/n_b"), None, layout.bolts[:1]
    if moment and s[moment]:
        if len(layout.bolts) == 1:
            raise InputError("one bolt cannot carry a moment", "", joint.where("pattern"))
        M_G = s.let(f"M_G = {moment}", "Momento respecto del centro de los tornillos")
        polar = sum(x**2 + y**2 for x, y in layout.bolts)
        s.given("I_p", polar, AREA, "Suma de los cuadrados de las distancias", source="Σ(x² + y²)")
        along_x, along_y = sum_of(along_x, "-M_G*y_i/I_p"), sum_of(along_y, "M_G*x_i/I_p")
        bolts = layout.bolts

    def on_bolt(sheet: Sheet, point: Point) -> Point:
        for axis, at in zip("xy", point if M_G else (), strict=False):
            words = f"Coordenada del tornillo {layout.bolts.index(point) + 1}, el más cargado"
            sheet.given(f"{axis}_i", at, LENGTH, words, source="Geometría")
        F_x, F_y = (
            sheet.let(f"F_{axis} = {formula}", f"Fuerza según {axis}") if formula else None
            for axis, formula in (("x", along_x), ("y", along_y))
        )
        words = "Cortante en cada plano de un tornillo"
        sheet.let(f"F_v_Ed = {resultant_of(F_x, F_y) or '0 kN'}/n_p", words)
        return F_x.value if F_x else 0, F_y.value if F_y else 0

    each = [on_bolt(s.scratch(), point) for point in bolts]
    sizes = [round(math.hypot(*force), 6) for force in each]
    on_bolt(s, bolts[sizes.index(max(sizes))])
    if M_G:
        drawing = draw_forces(layout, each, s.unit(FORCE))
        s.figure("Fuerza de la primera pieza sobre cada tornillo", drawing)
    return InPlane(N_t, N_c, V, M_G), each


@limit_state("Aplastamiento")
@clause(part_8("bolt.bearing", "Tabla 3.4"))
def _check_bearing(s: Sheet, layer: Layer, each: list[Point]) -> Check | Unchecked:
    """An oblique force adds the squares of its two ratios."""
    name = f"{layer.label}: aplastamiento"
    axes = {x: i for i, x in enumerate("xy") if any(abs(force[i]) > 1e-6 for force in each)}
    if any(s[f"F_b_Rd_{x}"] <= 0 for x in axes):
        return s.fail(name, "Los agujeros están demasiado cerca del borde o entre sí.")
    worst = max(each, key=lambda f: math.hypot(*(f[i] / s[f"F_b_Rd_{x}"] for x, i in axes.items())))
    pairs = []
    for x, i in axes.items():
        words = f"Fuerza según {x} en el tornillo determinante"
        s.given(f"F_b{x}", abs(worst[i]), FORCE, words, source="Reparto elástico")
        pairs.append((f"{share_of(layer)}F_b{x}", f"F_b_Rd_{x}"))
    if len(pairs) == 1:
        return s.check(" <= ".join(pairs[0]), name)
    return s.check(f"sqrt({' + '.join(f'({a}/{b})^2' for a, b in pairs) or 0}) <= 1", name)


def _enter_tension(s: Sheet, joint: BoltedJoint) -> None:
    formula = "T_Ed/n_b"
    if joint.prying:
        is_force = joint.prying.amount.quantity.dimension == FORCE
        s.input("Q" if is_force else "k_Q", joint.prying, "Efecto palanca en cada tornillo")
        formula = f"{formula} + Q" if is_force else f"(1 + k_Q)*{formula}"
    else:
        gap = "La flexión de las chapas puede aumentar la tracción de los tornillos."
        justified(s, "Efecto palanca", gap, joint.justification, "prying", state="prying")
    s.let(f"F_t_Ed = {formula}", "Tracción en cada tornillo")


@limit_state("Flexión de las chapas")
@clause(part_8("bolt.plate_bending"))
def _check_bending(s: Sheet, joint: BoltedJoint) -> Answer:
    """The plies' resistance to a bolt's pull is the project's to give, as from a `t_stub`."""
    name = "Flexión de las chapas"
    if not joint.plate_strength:
        gap = "La tracción de los tornillos flexiona las chapas."
        return justified(s, name, gap, joint.justification, "plate_strength", state="plate_bending")
    s.input("F_p_Rd", joint.plate_strength, "Resistencia de las chapas, por tornillo")
    return s.check("T_Ed/n_b <= F_p_Rd", name)


def _hold_thickness(s: Sheet, joint: BoltedJoint, layer: Layer) -> None:
    """No typed strength passes that of a circular yield line, which is mode 1 with 2·π·m."""
    bound = "pi*t^2*f_y/gamma_M0"
    if joint.plate_strength and s.holds(f"{bound} < T_Ed/n_b <= F_p_Rd"):
        doubt = (
            f"{layer.label}: el tornillo tira con {{T_Ed/n_b}}, y una chapa de ese espesor se "
            f"plastifica a su alrededor con {{{bound}}}, aun empotrada en todo su contorno."
        )
        disputed(s, "Espesor de la chapa", doubt, joint.justification, state="thin_plate")
    elif joint.prying:
        # Past half of that the plate leans on its edge, at most 1.25 times as far as its root.
        least = f"0.8*(T_Ed/n_b - {bound}/2)"
        if s.holds(f"F_t_Ed <= F_t_Rd < T_Ed/n_b + {least}"):
            doubt = (
                f"{layer.label}: por su espesor, solo resiste {{T_Ed/n_b}} con una fuerza de "
                f"palanca de al menos {{{least}}}, y la suma supera los {{F_t_Rd}} del tornillo."
            )
            disputed(s, "Efecto palanca mínimo", doubt, joint.justification, state="least_prying")


def _rivals(joint: BoltedJoint) -> Iterator[Rival[BoltedJoint]]:
    yield from named_steels(joint)
    for state, words, other in of_stack(joint, "V", "M"):
        yield Rival(state, words.replace("bulones", "tornillos"), other)
    if joint.hole and joint.hole.value < joint.bolts.size.hole - 1e-9:
        yield Rival("hole", "Con el agujero normal", joint.model_copy(update={"hole": None}))


BOLTED_JOINT = CheckType(
    title="Unión atornillada",
    summary="A group of bolts in shear and tension, centred or not, with the bearing, net section "
    "and block tearing of its plies.",
    inputs=BoltedJoint,
    run=check_bolted_joint,
    rivals=_rivals,
    example="""\
bolts: M20 8.8
pattern: {n_x: 2, s_x: 70 mm, n_y: 2, s_y: 70 mm}
steel: S275
plies:
  - {t: 10 mm, end: 40 mm, edge: 40 mm}
  - {t: 12 mm, end: 40 mm, edge: 40 mm}
forces:
  tension: 250 kN
""",
    clauses=(
        *clauses_in(bolt, spacing, plies),
        *(_share_shear, _check_bearing, _check_bending, check_plate_buckling),
    ),
    not_covered=(
        "A moment end plate, slip, fatigue, countersunk bolts, oversize holes and slots.",
        "Prying and the plies' bending under bolt tension are given, as from a `t_stub`.",
    ),
)
