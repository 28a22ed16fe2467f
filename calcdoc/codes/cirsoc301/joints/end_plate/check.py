"""`check: end_plate`: the strengths of each side once, and then each combination."""

from collections.abc import Iterator

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.bending import concentrated
from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.joints import bolt_strength, fillet, general, panel_zone
from calcdoc.codes.cirsoc301.joints.electrode import enter_electrode
from calcdoc.codes.cirsoc301.joints.end_plate import column, demands, geometry, plate, scope
from calcdoc.codes.cirsoc301.joints.end_plate.demands import Strengths
from calcdoc.codes.cirsoc301.joints.end_plate.drawing import draw
from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndForces, EndPlate, Side
from calcdoc.codes.cirsoc301.joints.end_plate.setting import Setting, setting_of
from calcdoc.codes.cirsoc301.joints.whole import bolting
from calcdoc.codes.cirsoc301.joints.whole.rivals import rivals_of
from calcdoc.codes.cirsoc301.joints.whole.sources import by_guide, note_method
from calcdoc.codes.cirsoc301.joints.whole.welding import enter_fillet
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.formulas import greatest
from calcdoc.codes.joining.sheets import resumed, scaled, use_millimetres
from calcdoc.codes.justification import justified
from calcdoc.codes.pieces.steel_input import GivenSteel
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.sheet import (
    Answer,
    NotApplicable,
    Owed,
    Sheet,
    Working,
    clause,
    clauses_in,
    limit_state,
    owing,
)

_OTHERS = "Otras barras del nudo"


def check_end_plate(s: Sheet, joint: EndPlate) -> None:
    use_millimetres(s)
    setting = setting_of(s, joint)
    angle, steel = geometry.angle_of(joint, setting), joint.steel_of_plates(s)
    count = sum(side.bolts for side in joint.sides)
    s.subject = f"{joint.beam.profile.name}, {count} bulones {joint.bolts.name}"
    sizes = s.scratch()
    geometry.enter_sizes(sizes, joint, angle, steel)
    bolting.enter_bolts(sizes, joint, is_pulled=True)
    geometry.refuse_misfits(sizes, joint, angle)
    s.figure("Placa de extremo (cotas en mm)", draw(sizes, joint, angle, setting.column_ends))
    note_method(s, "las placas de extremo", "las Guías de Diseño 4, 16 y 39 del AISC")
    asked = [demands.resolve(sizes.scratch(), joint, one, angle) for one in joint.forces.values()]
    pulled = [side for side in joint.sides if any(side in one.pulled for one in asked)]
    pushed = [side for side in joint.sides if any(side in one.pushed for one in asked)]
    owed: list[Owed] = [bolting.enter_bolts, scope.check_scope, plate.check_ribs, _check_node]
    with owing(s, *owed, _enter_welds, *[column.enter_stiffeners] * bool(joint.stiffeners)):
        geometry.enter_sizes(s, joint, angle, steel)
        _check_node(s, joint, setting)
        bolting.enter_bolts(s, joint, is_pulled=bool(pulled))
        geometry.check_details(s, joint)
        plate.enter_shared(s, joint)
        scope.check_scope(s, joint, pulled, angle)
        plate.check_ribs(s, joint)
        _enter_shear_strengths(s, joint)
        strengths = _enter_sides(s, joint, pulled)
        _enter_welds(s, joint, angle)
        _enter_column(s, joint, setting, steel, strengths, pushed)
    for_each_combination(
        s, joint.forces, lambda part, one: _check(part, joint, setting, strengths, one)
    )


@limit_state(_OTHERS)
def _check_node(s: Sheet, joint: EndPlate, setting: Setting) -> Answer:
    if not joint.column:
        s.note(
            "La placa se abulona a otra igual, soldada del mismo modo a igual perfil.", "assumption"
        )
    if not setting.others:
        return NotApplicable("Nothing else is known to be rigid at the node.")
    names = ", ".join(f"`{name}`" for name in setting.others)
    effect = "su efecto en el panel y en el alma de la columna" if joint.column else "su unión"
    gap = f"En el modelo llega también a este nudo {names}, y falta verificar {effect}."
    return justified(s, _OTHERS, gap, joint.justification, state="other_members", is_force=True)


def _enter_shear_strengths(s: Sheet, joint: EndPlate) -> None:
    grip = "2*t_p" if not joint.column else f"t_p + {joint.column.size('t_f') * 1e3:f} mm"
    if joint.bolts.strength_class == "4.6" and s.holds(f"{grip} > 5*d_b"):
        s.unverified("Paquete grueso", "El paquete supera cinco diámetros de un bulón común.")
    bolt_strength.bolt_shear(s)
    clear = ["p_c - d_h", *["p_b - d_h"] * bool(joint.pitch)]
    clear += ["d_e - d_h/2"] * bool(joint.edge)
    clear += ["p_fi + t_a - d_h/2"] * (joint.plate.extended != "both")
    s.let(f"L_c = min({', '.join(clear)})", "Menor distancia libre frente a un agujero")
    if not joint.column:
        bolting.bearing(s, "R_da", ["L_c"], "t_p*F_up", "de un agujero")
    if joint.edge and not joint.plate.ribs:
        plate.extension_strength(s)


def _enter_sides(s: Sheet, joint: EndPlate, pulled: list[Side]) -> dict[Side, Strengths]:
    """Two equal sides share the top one's part."""
    top, bottom = joint.sides
    are_equal = top[3:] == bottom[3:]
    found = {}
    for side in pulled[:1] if are_equal else pulled:
        name = top.name if are_equal else side.name
        which = "uno u otro lado" if are_equal else f"el lado {side.words}"
        with s.part(name, f"Placa y bulones, con tracción en {which}") as part:
            plate.plate_strength(part, joint, side)
            found[side] = Strengths(name, plate.bolts_strength(part, joint, side))
    return dict.fromkeys(pulled, found[pulled[0]]) if are_equal and pulled else found


@limit_state("Soldadura mínima")
@clause(*by_guide(16, "end_plate"))
def _enter_welds(s: Sheet, joint: EndPlate, angle: float) -> list[Answer]:
    """Fillets develop at least 60 % of the yield stress of the flange or the web."""
    s.heading("Soldaduras de la viga a la placa")
    enter_electrode(s, joint.electrode)
    found: list[Answer] = []
    if isinstance(leg := joint.welds.flange, Working):
        title = "Filetes de las alas"
        unit = enter_fillet(s, "w_ala", title, leg, ("t_fv", "t_p"), joint.justification)
        skew = "*cos(alpha/2)" * bool(angle)  # the mean throat of an acute and an obtuse fillet
        with citing(s, "J.2.4", "J.2.4"):
            s.let(
                f"R_dwf = {unit}*(2*b_fv - t_wv){skew}",
                "Resistencia de diseño de los filetes de un ala",
            )
        rule = "R_dwf >= 0.60*F_yv*b_fv*t_fv"
        found.append(s.check(rule, "Resistencia mínima de los filetes del ala", kind="detailing"))
    if isinstance(leg := joint.welds.web, Working):
        title = "Filetes del alma"
        unit = enter_fillet(s, "w_alma", title, leg, ("t_wv", "t_p"), joint.justification)
        rule = f"2*{unit} >= 0.60*F_yv*t_wv"
        found.append(s.check(rule, "Resistencia mínima de los filetes del alma", kind="detailing"))
    welds = {"las alas": joint.welds.flange, "el alma": joint.welds.web}
    if complete := [words for words, weld in welds.items() if isinstance(weld, str)]:
        s.note(f"En {' y '.join(complete)}, la penetración completa resiste como el perfil.")
        if s.holds("F_EXX < F_uv"):
            found.append(s.unverified("Electrodo", "Es menos resistente que el acero de la viga."))
    demands.web_strengths(s, joint)
    return found or [NotApplicable("There are no fillets.")]


def _enter_column(
    s: Sheet,
    joint: EndPlate,
    setting: Setting,
    steel: GivenSteel,
    pulled: dict[Side, Strengths],
    pushed: list[Side],
) -> None:
    if not joint.column:
        return
    column.enter_column(s, joint, joint.column, setting)
    bolting.bearing(s, "R_da", ["L_c"], "min(t_p*F_up, t_f*F_u)", "de un agujero")
    if joint.stiffeners:
        column.enter_stiffeners(s, joint, joint.stiffeners, steel, setting)
    for side in (side for side in joint.sides if side in pulled or side in pushed):
        levers = s.inside(pulled[side].part) if side in pulled else s.scratch()
        with resumed(s, levers, f"col_{side.name}", f"Columna, frente al ala {side.words}") as part:
            column.enter_distance_to_end(part, joint, side, setting)
            if side in pulled:
                column.flange_strength(part, joint, side, side.name == setting.column_ends)
            column.web_strengths(part, joint, is_pulled=side in pulled, is_pushed=side in pushed)


def _check(
    s: Sheet, joint: EndPlate, setting: Setting, strengths: dict[Side, Strengths], forces: EndForces
) -> None:
    s.heading("Solicitaciones y verificaciones")
    asked = demands.resolve(s, joint, forces, geometry.angle_of(joint, setting))
    flanges = asked.flange_forces
    owed: list[Owed] = [demands.check_welds, demands.check_section, general.check_minimum_strength]
    owed += [scope.check_both_pulled, *[demands.check_kink] * bool(asked.is_sloping and flanges)]
    owed += [demands.check_plate, demands.check_pulled_bolts] * len(asked.pulled)
    owed += [demands.check_sheared_bolts, bolt_strength.check_bolt_shear] * bool(s[asked.shear])
    owed += [demands.check_column, panel_zone.check_yield] * bool(joint.column and flanges)
    with owing(s, *owed):
        for side in asked.pulled:
            demands.check_plate(s, joint, side, strengths[side])
            demands.check_pulled_bolts(s, side, strengths[side])
        scope.check_both_pulled(s, joint, asked, strengths)
        if asked.is_sloping and flanges:
            demands.check_kink(s, asked)
        if s[asked.shear]:
            demands.check_sheared_bolts(s, joint, asked, strengths)
        demands.check_welds(s, joint, asked)
        demands.check_section(s, joint, forces)
        if joint.column and flanges:
            demands.check_column(s, joint, asked)
            column.check_panel(s, joint, setting, forces, flanges)
        general.check_minimum_strength(s, greatest(["V_p", *flanges]), False)


def _rivals(joint: EndPlate) -> Iterator[Rival[EndPlate]]:
    """What is typed may differ from the model, and a moment may have been typed as its size."""
    yield from rivals_of(joint)
    if joint.angle and joint.beam.end:
        yield Rival("angle", "Con el ángulo del modelo", joint.model_copy(update={"angle": None}))
    own, sets = joint.column, joint.forces.items()
    is_unsigned = all(one.origin.route == "typed" and size_of(one.M) >= 0 for _, one in sets)
    if own and is_unsigned and joint.carries("M") and joint.plate.extended != "bottom":
        hogging = {
            name: one.model_copy(update={"M": one.M and scaled(one.M, -1)}) for name, one in sets
        }
        words = "Con el momento que tracciona el lado superior, pues ninguno lleva signo"
        yield Rival("moment_signs", words, joint.model_copy(update={"forces": hogging}))
    if own and own.of and (own.axial or (own.continues and joint.beam.end)):
        keys = {"axial": None, **({"continues": None} if joint.beam.end else {})}
        modelled = joint.model_copy(update={"column": own.model_copy(update=keys)})
        yield Rival("column", "Con la columna como está en el modelo", modelled)


END_PLATE = CheckType(
    title="Unión con placa de extremo",
    summary="A bolted moment end plate, flush or extended, at a splice, a ridge or a column's "
    "flange: the plate, its bolts with prying, its welds, and the column's flange, web, stiffeners "
    "and panel.",
    inputs=EndPlate,
    run=check_end_plate,
    rivals=_rivals,
    example="""\
beam: IPE 300
column: HEB 240
steel: F-24
plate: {t: 19 mm, b: 170 mm, extended: top}
bolts: M20 8.8
gauge: 100 mm
p_f: 40 mm
edge: 40 mm
welds: {flange: 8 mm, web: 6 mm}
electrode: E70
stiffeners: {t: 10 mm, weld: 6 mm}
forces:
  U1: {M: -75 kN*m, V: 60 kN, compression: 20 kN}
  U2: {M: 30 kN*m, V: -25 kN, tension: 10 kN}
""",
    clauses=(
        *clauses_in(geometry, scope, plate, demands, column, bolting),
        fillet.fillet_strength,
        _enter_welds,
        concentrated.web_yielding,
        concentrated.web_crippling,
        concentrated.web_buckling,
        bolt_strength.bolt_shear,
    ),
    not_covered=(
        "Four bolts in a row, two rows on an extension, and the web stiffeners of a flush plate.",
        "A second beam on a typed column, diagonal stiffeners, and the weld of a `doubler`.",
        "Seismic prequalification, fatigue, and the joint's stiffness.",
    ),
)
