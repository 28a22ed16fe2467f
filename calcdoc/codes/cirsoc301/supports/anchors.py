"""Anchors: their steel, their embedment, and the concrete failures that the book leaves out."""

import re
from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, is_2018, table
from calcdoc.codes.cirsoc301.joints import bolt_strength
from calcdoc.codes.cirsoc301.supports.common import is_trace
from calcdoc.codes.cirsoc301.supports.inputs import Anchors, Concrete
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.codes.formulas import least, present
from calcdoc.codes.justification import Reasons, justified
from calcdoc.codes.pieces.steel_input import Steel
from calcdoc.sheet import Answers, Check, NotApplicable, Sheet, Step, clause, limit_state, owing

_STEEL = (ed2005("anchor.steel", "J.3.6"), ed2018("anchor.steel", "J.9"))
_BEARING = "Aplastamiento de la placa por los pernos"
_AROUND = "El hormigón alrededor de los pernos"
_CONE = "Anclaje por cono de hormigón"
_ELSEWHERE = "Esta falla del hormigón se calcula con el CIRSOC 201 (Apéndice D de 2005)."
_FORCE_WORDS = {
    "concrete_tension": r"tracci|arranc|tiro|levant|succi|momento|tension|uplift|pull",
    "concrete_shear": r"cort[ea]|cizall|horizontal|shear",
}
_CONCRETE = {
    "concrete_tension": ("N_dH", "Arrancamiento del grupo de pernos"),
    "concrete_shear": ("V_dH", "Rotura del hormigón por el corte de los pernos"),
}


class Holes(NamedTuple):
    """The least spacing of the anchors, the plate's bearing strength, and the limits on them."""

    s_p: Step | None
    R_da: Step | None
    limits: list[Check]


class Anchorage(NamedTuple):
    """The anchors of a plate, with what no combination changes. Only a rod has an R_dy."""

    anchors: Anchors
    concrete: Concrete
    R_dy: Step | None
    holes: Holes
    length: str  # the name of the plate's


class Cone(NamedTuple):
    """The verdicts on a headed anchor, and whether its cone is clear of edges and of others."""

    checks: list[Check]
    is_whole: bool


def enter_anchors(
    s: Sheet, anchors: Anchors, concrete: Concrete, steel: Steel, length: str, width: str
) -> Anchorage:
    """Enters and details the anchors. `steel`, `length` and `width` are the plate's."""
    s.heading(f"Pernos de anclaje {anchors.name}")
    s.input("n_p", anchors.count, "Cantidad de pernos")
    s.let("n_f = n_p/2" if anchors.edge else "n_f = n_p", "Pernos de una fila")
    if anchors.edge:
        s.input("h'", anchors.edge, "Distancia de cada fila al extremo de la placa")
    else:
        s.let(f"h' = {length}/2", "Distancia de la única fila al extremo de la placa")
    if anchors.per_row > 1:
        s.input("n_s", anchors.spacing, "Separación de los pernos de una fila")
    R_dy = steel_strengths(s, anchors)
    with owing(s, holes_in_plate, embedment):
        holes = holes_in_plate(s, anchors, steel, length, width)
        embedment(s, anchors, concrete, length)
    for key, (symbol, name) in _CONCRETE.items():
        if strength := getattr(anchors, key):
            s.input(symbol, strength, f"{name}: resistencia de diseño")
    if anchors.concrete_tension and anchors.rows == 2:
        s.note("N_dH vale también cuando se tracciona una sola fila de pernos.", "assumption")
    return Anchorage(anchors, concrete, R_dy, holes, length)


@clause(*_STEEL)
def steel_strengths(s: Sheet, anchors: Anchors) -> Step | None:
    """As bolts or threaded rods, under static loads."""
    bolt_strength.enter_bolt(s, anchors)
    bolt_strength.bolt_tension(s)
    bolt_strength.bolt_shear(s)
    words = "Resistencia de diseño por fluencia de la varilla"
    R_dy = None if anchors.grade else s.let("R_dy = 0.90*F_yb*A_b", words)
    s.note(
        "Las cargas son estáticas. El corte se reparte entre todos los pernos, sin flexionarlos: "
        "los agujeros son normales o llevan arandelas soldadas, y el mortero es delgado.",
        "assumption",
    )
    return R_dy


@limit_state("Posición de los pernos en la placa")
@clause(ed2005("anchor.steel", "J.3"), ed2018("anchor.steel", "J.3"))
def holes_in_plate(s: Sheet, anchors: Anchors, steel: Steel, length: str, width: str) -> Holes:
    """Their spacing, edge distance and bearing on the plate are those of bolts."""
    across = f"({width} - (n_f - 1)*n_s)/2" if anchors.per_row > 1 else f"{width}/2"
    s.let(f"e_p = min(h', {across})", "Menor distancia de un perno al borde de la placa")
    words = "Distancia mínima a un borde cortado a soplete"
    if tabled := anchors.size.tabled("edge_rolled"):
        s.given("e_min", tabled, "mm", words, source=table(s, "J.3", 4))
    else:
        s.let("e_min = 1.5*d_b -> mm", words)
    limits = [s.check("e_p >= e_min", "Distancia del perno al borde de la placa", kind="detailing")]
    clear, s_p = ["e_p - (d_b + 3 mm)/2"], None
    if gaps := ["n_s"] * (anchors.per_row > 1) + [f"{length} - 2*h'"] * (anchors.rows == 2):
        s_p = s.let(f"s_p = {least(gaps)}", "Menor separación entre pernos")
        limits.append(s.check("s_p >= 3*d_b", "Separación de los pernos", kind="detailing"))
        clear.append("s_p - d_b - 3 mm")
    if not steel.F_u:
        return Holes(s_p, None, limits)
    s.let(f"L_c = {least(clear)}", "Distancia libre, con 3 mm de huelgo")
    words = "Resistencia de diseño al aplastamiento de la placa en un agujero"
    return Holes(s_p, s.let("R_da = 0.75*min(1.2*L_c, 2.4*d_b)*t_p*F_u", words), limits)


@limit_state("Anclaje de los pernos en el hormigón")
@clause(*by_book("anchor.embedment", "9.4"))
def embedment(s: Sheet, anchors: Anchors, concrete: Concrete, length: str) -> Answers:
    """50 diameters if straight, 30 with a hook of 5; and 5 from the concrete's edge."""
    s.input("L_a", anchors.embedment, "Longitud recta dentro del hormigón")
    limits = []
    if anchors.type != "headed":
        diameters = 30 if anchors.hook else 50
        limits.append(s.check(f"L_a >= {diameters}*d_b", "Longitud de anclaje", kind="detailing"))
    if anchors.hook:
        s.input("L_gancho", anchors.hook, "Longitud del gancho, fuera de la curva")
        limits.append(s.check("L_gancho >= 5*d_b", "Longitud del gancho", kind="detailing"))
    name = "Distancia del perno al borde del hormigón"
    if not concrete.length:
        return [
            *limits,
            s.unverified(
                name, "Faltan [[`length` y `b` en `concrete`|las medidas en planta del hormigón]]."
            ),
        ]
    across = "(B_H - (n_f - 1)*n_s)/2" if anchors.per_row > 1 else "B_H/2"
    s.let(f"c_H = min((L_H - {length})/2 + h', {across})", name)
    return [*limits, s.check("c_H >= 5*d_b", name, kind="detailing")]


def check_anchors(
    s: Sheet, anchorage: Anchorage, Z_i: Step | None, V_u: Step | None, pull: str, press: str
) -> set[str]:
    """Checks one combination, and gives the keys that it lacked.

    `pull` is the formula for the tension of all the anchors, and `press` for the compression.
    """
    anchors = anchorage.anchors
    cone_pull = anchors.type == "headed" and Z_i
    demands = {"concrete_tension": Z_i and pull, "concrete_shear": V_u and V_u.name}
    given = {key: demand for key, demand in demands.items() if demand and getattr(anchors, key)}
    with owing(s, *[check_cone] * bool(cone_pull), _check_concrete):
        check_steel(s, anchorage, Z_i, V_u)
        whole_cones = cone_pull and check_cone(s, anchorage, cone_pull).is_whole
        _check_concrete(s, given)
    missing = {key for key, demand in demands.items() if demand and key not in given}
    if "concrete_shear" in missing and is_trace(s, V_u, press or pull):
        missing.remove("concrete_shear")
    # The 2018 edition sends every embedment to CIRSOC 201, whatever the book's cone gives.
    if whole_cones and not is_2018(s) and "concrete_tension" in missing:
        s.note("El desprendimiento lateral y el aplastamiento bajo la cabeza.", "excluded")
        missing.remove("concrete_tension")
    return missing


@clause(*_STEEL)
def check_steel(s: Sheet, anchorage: Anchorage, Z_i: Step | None, V_u: Step | None) -> None:
    """Shear on all the anchors, and tension on one row."""
    combined = bolt_strength.check_tension_with_shear
    in_shear = (_check_shear, _check_bearing) * bool(V_u)
    with owing(s, *in_shear, *[_check_tension] * bool(Z_i), *[combined] * bool(Z_i and V_u)):
        if V_u:
            _check_shear(s, V_u)
            _check_bearing(s, anchorage.holes)
        if Z_i:
            _check_tension(s, anchorage, Z_i)
        if Z_i and V_u:
            combined(s, anchorage.anchors, Z_i.name, "V_i", what="pernos")


@limit_state("Corte en los pernos")
def _check_shear(s: Sheet, V_u: Step) -> Check:
    s.let(f"V_i = {V_u.name}/n_p", "Corte en un perno")
    return s.check("V_i <= R_dv", "Corte en los pernos")


@limit_state(_BEARING)
def _check_bearing(s: Sheet, holes: Holes) -> Answers:
    if not holes.R_da:
        return s.unverified(_BEARING, "Falta la tensión de rotura `F_u` de la placa.")
    return s.check("V_i <= R_da", _BEARING)


@limit_state("Tracción en los pernos")
def _check_tension(s: Sheet, anchorage: Anchorage, Z_i: Step) -> Check:
    strength = least(present("R_dt", anchorage.R_dy))
    return s.check(f"{Z_i.name} <= {strength}", "Tracción en los pernos")


@limit_state(_CONE)
@clause(*by_book("anchor.headed", "9.4"))
def check_cone(s: Sheet, anchorage: Anchorage, Z_i: Step) -> Cone:
    """A headed anchor's cone; four times as deep near an edge, at 7 diameters or more."""
    s.let("f_ct = 0.6 MPa*sqrt(f'_c) with f'_c in MPa", "Resistencia a tracción del hormigón")
    s.let(f"L_min = sqrt({Z_i.name}/(0.33*pi*0.75*f_ct))", "Profundidad del cono necesario")
    if not anchorage.concrete.length:
        return Cone([s.check("L_min <= L_a", _CONE)], is_whole=False)
    s.note("Para saber si el cono está completo se le supone una abertura de 45°.", "assumption")
    if not s.decide("c_H >= L_min", yes="El borde no corta el cono", no="El borde corta el cono"):
        edge = s.check("c_H >= 7*d_b", "Distancia al borde del perno con cabeza", kind="detailing")
        s.note("Troglia pide «4 veces el valor»: se aplica a la longitud.", "departure")
        return Cone([edge, s.check("4*L_min <= L_a", _CONE)], is_whole=False)
    depth = s.check("L_min <= L_a", _CONE)
    are_apart = not anchorage.holes.s_p or s.decide(
        "s_p >= 2*L_min", yes="Los conos no se tocan", no="Los conos se superponen"
    )
    return Cone([depth], is_whole=are_apart)


@limit_state("Resistencia dada del hormigón alrededor de los pernos")
def _check_concrete(s: Sheet, demands: dict[str, str]) -> Answers:
    """Holds each demand against the strength that the project gives under its key."""
    checks, ratios = [], []
    for key, demand in demands.items():
        strength, name = _CONCRETE[key]
        checks.append(s.check(f"{demand} <= {strength}", name, "CIRSOC 201"))
        share = f"({demand})" if "+" in demand else demand
        ratios += [f"{share}/{strength}"] * (s[strength] > 0)
    if len(ratios) == 2:
        name = "Tracción con corte en el hormigón"
        checks.append(s.check(f"{' + '.join(ratios)} <= 1.2", name, "CIRSOC 201-2025 (17.8.3)"))
    return checks or NotApplicable("The project gives no strength for these forces.")


@limit_state(_AROUND)
def report_concrete(
    s: Sheet, anchors: Anchors | None, missing: set[str], of_item: Reasons | None
) -> Answers:
    """States, once for all combinations, what the concrete round the anchors lacks."""
    if not (anchors and missing):
        return NotApplicable("No combination lacked a strength of the concrete.")
    s.heading(_AROUND)
    answers = []
    for key, (_, name) in _CONCRETE.items():
        reasons, by_name = _reasons_for(anchors, of_item, key)
        if key in missing:
            answers.append(
                justified(s, name, _ELSEWHERE, reasons, key, state=key, is_force=by_name)
            )
    return answers


def _reasons_for(
    anchors: Anchors, of_item: Reasons | None, key: str
) -> tuple[Reasons | None, bool]:
    """The justification that answers for that key, and whether it has to name it."""
    is_named = of_item and of_item.words_for(key, needs_name=True)
    reasons = of_item if is_named else anchors.justification
    return reasons, reasons is not None and _speaks_of_the_other(reasons.general, key)


def is_excused(anchors: Anchors, of_item: Reasons | None, key: str) -> bool:
    reasons, by_name = _reasons_for(anchors, of_item, key)
    return bool(reasons and reasons.words_for(key, needs_name=by_name))


def _speaks_of_the_other(sentence: str, key: str) -> bool:
    """A plain sentence on the shear alone does not answer for the pull, nor the reverse."""
    named = {state for state, words in _FORCE_WORDS.items() if re.search(words, sentence.lower())}
    return bool(named) and key not in named
