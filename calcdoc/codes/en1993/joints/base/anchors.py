"""A base's anchors: their steel, the plate that they bend, and what is left to the concrete."""

import math
from typing import Literal, TypeAlias

from calcdoc.codes.amounts import size_of, whole
from calcdoc.codes.en1993.joints import bolts as bolt
from calcdoc.codes.en1993.joints import t_stub
from calcdoc.codes.en1993.joints.base.concrete import Footprint
from calcdoc.codes.en1993.joints.base.inputs import Anchors, BasePlate
from calcdoc.codes.en1993.joints.common import enter_steel, part_8
from calcdoc.codes.formulas import least, present
from calcdoc.codes.joining.base_layout import anchor_points
from calcdoc.codes.justification import disputed, justified, out_of_scope
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, Answers, Check, Sheet, Step, clause, limit_state, owing
from calcdoc.steel.grades import Product

# inside: pairs astride the web of an I. outside: a row beyond each end of the column.
Place: TypeAlias = Literal["inside", "outside", "other"]
BENDING = "Flexión de la placa por los pernos"
_CONCRETE = {
    "concrete_tension": ("N_h_Rd", "Hormigón: cono y arrancamiento de los pernos"),
    "concrete_shear": ("V_h_Rd", "Hormigón: cortante de los pernos"),
}


def _clearance(s: Sheet, footprint: Footprint, x: float, y: float) -> float:
    """From a point to the column's face; negative inside a tube."""

    def to_box(middle: float, length: float, width: float) -> float:
        out = abs(abs(x) - middle) - length / 2, abs(y) - width / 2
        return math.hypot(*(max(each, 0) for each in out)) if max(out) > 0 else max(out)

    if footprint == "round":
        return math.hypot(x, y) - s["h_c/2"]
    if footprint == "box":
        return to_box(0, s["h_c"], s["b_c"])
    return min(to_box(0, s["h_c"], s["t_w"]), to_box(s["(h_c - t_f)/2"], s["t_f"], s["b_c"]))


def place_of(s: Sheet, base: BasePlate, anchors: Anchors, footprint: Footprint) -> Place:
    """Refuses anchors that leave the plate, or whose holes reach the column or its welds."""
    points = anchor_points(anchors, base.plate)
    room = anchors.size.hole / 2 + (base.welds.leg.value if base.welds else 0)
    if any(_clearance(s, footprint, *point) <= room for point in points):
        cause = "an anchor hits the column or its weld"
        raise InputError(cause, "change its 'edge' or 'spacing'", anchors.where("spacing"))
    x, y = map(abs, points[0])
    if anchors.per_row > 1 and (x > s["h_c/2"] or (footprint == "round" and x >= y)):
        return "outside"
    return "inside" if footprint == "I" and anchors.per_row == 2 else "other"


def enter_anchors(s: Sheet, base: BasePlate, anchors: Anchors) -> None:
    bolt.enter_bolt(s, anchors.size, anchors.grade)
    bolt.tabled(s, "d_0", anchors.size, "d_0", "Diámetro del agujero normal")
    if anchors.steel:
        enter_steel(s, anchors.steel, anchors.size.diameter, Product.PLATE, "b")
    s.let(f"n_b = {whole(anchors.count)}", "Número de pernos")
    pitches = []
    if anchors.per_row > 1:
        pitches.append(
            s.input("w", anchors.spacing, "Separación entre los pernos de una fila").name
        )
    row = f"(b_p - {f'{anchors.per_row - 1}*' * (anchors.per_row > 2)}w)" if pitches else "b_p"
    s.let(f"e = {row}/2", "Distancia al borde lateral")
    if anchors.edge:
        s.input("e_x", anchors.edge, "Distancia al extremo de la placa")
        pitches.append(s.let("p = l_p - 2*e_x", "Separación entre las filas").name)
    else:
        s.let("e_x = l_p/2", "Distancia al extremo de la placa")
    with owing(s, t_stub.check_room):
        t_stub.check_room(s, ["e", "e_x"], pitches)
    if base.carries("tension", "M"):
        if anchors.steel:
            s.note("La rosca es cortada, y su resistencia se reduce al 85 %.", "assumption")
        bolt.tension_resistance(s, "0.85*" * bool(anchors.steel))
        bolt.punching_resistance(s, anchors.size)
    if base.carries("V", "V_lateral"):
        _enter_shear(s, base, anchors)
        room = bolt.Room("min(e, e_x)", least(pitches) if pitches else "")
        bolt.bearing_resistance(s, "", room, room)


@clause(part_8("base.shear", "6.2.2"))
def _enter_shear(s: Sheet, base: BasePlate, anchors: Anchors) -> Step:
    """An anchor resists (0.44 − 0.0003·f_yb)·f_ub·A_s/γM2, for f_yb up to 640 MPa. Friction is not
    counted."""
    if anchors.grade:
        bolt.graded(s, "f_yb", anchors.grade, "Límite elástico del perno")
    if s.holds("f_yb > 640 MPa"):
        reason = "La regla del cortante en los pernos vale hasta un límite elástico de 640 MPa."
        out_of_scope(s, reason, base.justification, state="anchor_grade")
    s.note(
        "Todos los pernos toman cortante, en agujeros normales o con arandelas soldadas. No se "
        "cuenta con el rozamiento.",
        "assumption",
    )
    s.let("alpha_bc = 0.44 - 0.0003*max(f_yb/(1 MPa), 235)", "Coeficiente de cortante del perno")
    return s.let("F_v_Rd = alpha_bc*f_ub*A_s/gamma_M2", "Resistencia a cortante de un perno")


@clause(part_8("base.uplift", "Tabla 6.2"))
def enter_stub(s: Sheet, base: BasePlate, anchors: Anchors, shape: Footprint, place: Place) -> bool:
    """Each row bends the plate as a T-stub. The plate is never helped by prying, and the anchors
    take it whenever they are short enough. An anchor past a corner takes its distance to it."""
    corner = min(anchor_points(anchors, base.plate))
    reach = s["(w - t_w)/2"] if place == "inside" else _clearance(s, shape, *corner)
    s.given("m_0", reach, LENGTH, "Del perno a la cara del pilar", source="Geometría")
    s.let(f"m = m_0{' - 0.8*sqrt(2)*a' * bool(base.welds)}", "Del perno a la rótula de la placa")
    if place == "outside":
        t_stub.lengths_of_extension(s, "b_p")
    elif anchors.edge:
        t_stub.lengths_of_row(s, "e_x", "p", "l_p/2")
    else:
        t_stub.lengths_of_row(s, most="l_p")
    s.let("L_b = 8*d + t", "Longitud de alargamiento de los pernos, sin contar el mortero")
    edge = "e" if place == "inside" else "e_x"
    pries = t_stub.enter_modes(s, str(anchors.per_row), edge, may_pry="L_b")
    modes = present(t_stub.without_prying(s), pries and "F_T_2_Rd", "F_T_3_Rd")
    s.let(f"F_T_Rd = {least(modes)}", "Resistencia de una fila de pernos")
    if pries:
        s.let("k_Q = max(F_T_3_Rd/F_T_2_Rd, 1)", "Aumento de su tracción por la palanca")
    if place == "inside":
        length = f"min(l_eff_1, (h_c - 2*t_f){'/2' * (anchors.rows > 1)})"
        s.let(f"l_r = {length}", "Longitud de alma que toma una fila")
    else:
        s.let(f"l_r = {'pi*h_c/4' if shape == 'round' else 'b_c'}", "Ancho que toma una fila")
    return pries


@limit_state(BENDING)
def check_bending(s: Sheet, base: BasePlate, place: Place) -> Answer:
    if place != "other":
        return s.check("F_T_Ed <= F_T_Rd", BENDING)
    gap = "Los pernos no están a ambos lados del alma, ni en dos filas fuera del pilar."
    return justified(s, BENDING, gap, base.justification, state="plate_bending")


@limit_state("Pilar junto a los pernos")
@clause(part_8("base.column"))
def check_column(s: Sheet, base: BasePlate, shape: Footprint, place: Place, V: str) -> Answers:
    """A row pulls on the web or the flange that is next to it, and on its welds alone."""
    is_web = place == "inside"
    wall, name = ("t_w", "Alma del pilar") if is_web else ("t_f", "Pared del pilar")
    name = "Ala del pilar" if shape == "I" and not is_web else name
    found = [s.check(f"F_T_Ed <= l_r*{wall}*f_yc/gamma_M0", f"{name} a tracción")]
    if base.welds:
        length = "(2*l_r)" if is_web else "(2*l_r - t_w)" if shape == "I" else "l_r"
        flow = f"F_T_Ed/{length}"
        flow = f"sqrt(({flow})^2 + ({V}/(2*(h_c - 2*t_f)))^2)" if is_web and V else flow
        found.append(s.check(f"{flow} <= F_w_Rd", "Soldaduras junto a los pernos"))
    return found


@limit_state("Aplastamiento de la placa")
def check_bearing(s: Sheet) -> Check:
    return s.check("F_v_Ed <= F_b_Rd", "Aplastamiento de la placa")


def _greatest_cone(base: BasePlate, anchors: Anchors) -> float:
    """12.7·√f_ck·h_ef^1.5/1.5, in N and mm, times the area of the group's cone over that of one."""
    depth, points = anchors.embedment.value, anchor_points(anchors, base.plate)
    area = math.prod(1 + (max(one) - min(one)) / (3 * depth) for one in zip(*points, strict=True))
    alone = 12.7 * math.sqrt(base.concrete.f_ck.value / 1e6 * (depth * 1e3) ** 3) / 1.5
    return alone * min(area, len(points))


@limit_state("Anclaje en el hormigón")
@clause(part_8("base.anchorage"))
def check_concrete(s: Sheet, base: BasePlate, key: str, demand: str) -> Answer:
    """The concrete round the anchors belongs to EN 1992-4. It is unverified unless its resistance
    is given, or a justification names it."""
    anchors, (symbol, name) = base.anchors, _CONCRETE[key]
    assert anchors
    own = anchors.justification
    reasons = own if own and own.words_for(key, needs_name=True) else base.justification
    if given := getattr(anchors, key):
        s.input(symbol, given, "Resistencia del hormigón, dada por el proyectista")
        cone = f"{_greatest_cone(base, anchors) / 1e3:.4g} kN"
        if key == "concrete_tension" and s.holds(f"{cone} < {demand} <= {symbol}"):
            doubt = (
                f"Con esa longitud de anclaje, el cono de hormigón no resiste más de {{{cone}}}, "
                "aun sin fisuras y lejos de los bordes. La resistencia dada exige una armadura."
            )
            disputed(s, "Cono de hormigón", doubt, reasons, state=key)
        return s.check(f"{demand} <= {symbol}", name)
    embedment = f"{size_of(anchors.embedment) * 1e3:.0f} mm"
    gap = f"El anclaje, de {embedment}, corresponde a EN 1992-4."
    return justified(s, name, gap, reasons, key, state=key, is_force=True)
