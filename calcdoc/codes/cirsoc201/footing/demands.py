"""The footing's cantilevers and its punching under one set of factored forces."""

from typing import TypeAlias

from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.footing.body import WAYS, Acting, Standing, Way
from calcdoc.codes.cirsoc201.footing.inputs import Footing
from calcdoc.codes.cirsoc201.footing.slab import Slab
from calcdoc.codes.cirsoc201.footing.soil import contact
from calcdoc.codes.formulas import sum_of
from calcdoc.sheet import Answers, Check, NotApplicable, Sheet, clause, limit_state, owing

# The checks that more bars would mend, by the tag of those bars.
Needs: TypeAlias = dict[str, list[Check]]
NO_DEMAND = NotApplicable("Nothing bends that face.")
_FLEXURE = article("footing.flexure", "13.2.7.1")


def check_slab(
    s: Sheet, z: Footing, slab: Slab, on: Standing, acting: Acting, needs: Needs
) -> None:
    weight = f"{acting.light}*g" if z.self_weight else "0 kN/m2"
    s.let(f"g_u = {weight} -> kN/m2", "Peso que se descuenta")
    if acting.compression:
        s.let("q_u = N_u/(L*B) -> kN/m2", "Presión neta media")
    is_whole = True
    for way in WAYS:
        s.heading(f"Voladizo {way.words}")
        with owing(s, check_flexure, check_shear, check_top):
            hanging, bears_whole = _cantilever(s, z, slab, way, acting)
            check_flexure(s, slab, way, needs)
            check_shear(s, slab, way)
            check_top(s, slab, on, way, acting, hanging, needs)
        is_whole &= bears_whole
    check_support(s, slab, acting, needs, is_whole=is_whole)


def check_support(s: Sheet, slab: Slab, acting: Acting, needs: Needs, *, is_whole: bool) -> None:
    with owing(s, check_punching, check_transfer):
        check_punching(s, slab, acting, is_whole=is_whole)
        check_transfer(s, slab, acting, needs)


@clause(_FLEXURE)
def _cantilever(s: Sheet, z: Footing, slab: Slab, way: Way, acting: Acting) -> tuple[str, bool]:
    """The moment and the shear come from the soil's pressure less the weight over it."""
    side, width, c = way.side, way.width, f"c_{way.side}"
    s.let(f"x_{side} = max({c} - {'d' if slab.bottom else 'h_s'}, 0 m)", "Vuelo que da el corte")
    x, moment, shear = f"x_{side}", "Momento en la sección crítica", "Corte en su sección crítica"
    if side not in acting.moments:
        if acting.compression:
            s.let(f"M_u{side} = q_u*{width}*{c}^2/2", moment)
            s.let(f"V_u{side} = q_u*{width}*{x}", shear, "13.2.7.2")
        else:
            s.let(f"M_u{side} = 0 kN*m", moment)
            s.let(f"V_u{side} = 0 kN", shear)
        return "T_u/(L*B)" if acting.tension else "", True
    s.let(f"e_u{side} = M_f{side}/P_u", f"Excentricidad {way.words}")
    X, q_1, q_2 = contact(s, way, "P_u", f"e_u{side}", "u")
    drop = f"({q_1.name} - {q_2.name})" if q_2 else q_1.name
    k = s.let(f"k_u{side} = {drop}/{X.name} -> kN/m3", "Pendiente de las presiones").name

    def pressed(length: str) -> str:
        return length if s[length] <= X.value else X.name

    y, q = pressed(c), q_1.name
    soil = f"{q}*{y}*({c} - {y}/2) - {k}*{y}^2*({c}/2 - {y}/3)"
    soil = f"{q}*{c}^2/2 - {k}*{c}^3/6" if y == c else soil
    s.let(f"M_u{side} = {width}*({soil} - g_u*{c}^2/2)", moment)
    y = pressed(x)
    s.let(f"V_u{side} = {width}*({q}*{y} - {k}*{y}^2/2 - g_u*{x})", shear, "13.2.7.2")
    if not q_2:
        return f"{acting.heavy}*g", False
    hanging = f"{acting.light}*g - {q_2.name}"
    return hanging if s[hanging] > 0 else "", True


@limit_state("Flexión de la zapata")
@clause(_FLEXURE, article("footing.band", "13.3.3.3"))
def check_flexure(s: Sheet, slab: Slab, way: Way, needs: Needs) -> Answers:
    """The bars are evenly spaced, so the short ones are as many as their central band needs.
    Bars that cannot develop leave the moment to the plain concrete."""
    side, name = way.side, f"Flexión {way.words}"
    if s[f"M_u{side}"] <= 0:
        return NO_DEMAND
    if not slab.bottom or side in slab.short:
        return s.check(f"M_u{side} <= M_ds{side}", f"{name}, como hormigón simple")
    checks = [s.check(f"M_u{side} <= M_d{side}", name)]
    if s.holds(f"{side} < {way.width}"):
        words = "Parte de la armadura corta que va en la faja central"
        s.let(f"gamma_f = 2/({way.width}/{side} + 1)", words, "13.3.3.3")
        rule = f"gamma_f*M_u{side} <= M_d{side}*{side}/{way.width}"
        checks.append(s.check(rule, "Flexión en la faja central", "13.3.3.3"))
    needs.setdefault(side, []).extend(checks)
    return checks


@limit_state("Corte en la zapata")
@clause(article("footing.shear", "13.2.6.2"))
def check_shear(s: Sheet, slab: Slab, way: Way) -> Answers:
    """At d from the section of the moment."""
    if s[f"V_u{way.side}"] <= 0:
        return NotApplicable("The section falls outside the footing, or nothing presses it.")
    strength = f"V_d{'' if slab.bottom else 's'}{way.side}"
    return s.check(f"V_u{way.side} <= {strength}", f"Corte {way.words}")


@limit_state("Flexión de la cara superior")
@clause(_FLEXURE)
def check_top(
    s: Sheet, slab: Slab, on: Standing, way: Way, acting: Acting, hanging: str, needs: Needs
) -> Answers:
    """What the soil does not bear hangs from the support. A net uplift needs top bars, unless the
    footing is a plain block; a loss of contact needs them where plain concrete is not enough."""
    side, name = way.side, f"Flexión de la cara superior {way.words}"
    if not hanging or not s[f"c_{side}"]:
        return NO_DEMAND
    s.let(f"w_{side} = {hanging} -> kN/m2", "Peso que cuelga del voladizo menos apoyado")
    # Anchors may pull anywhere under a plate.
    reach = f"({side}/2)" if on == "plate" else f"c_{side}"
    s.let(
        f"M_ut{side} = w_{side}*{way.width}*{reach}^2/2", "Momento que tracciona la cara superior"
    )
    s.let(f"V_ut{side} = w_{side}*{way.width}*c_{side}", "Corte en la cara del apoyo")
    is_plain = not slab.top or f"t{side}" in slab.short
    strength = f"V_d{'s' * is_plain}{side}"
    checks = [s.check(f"V_ut{side} <= {strength}", f"Corte por el peso que cuelga, {way.words}")]
    if not is_plain:
        checks.append(s.check(f"M_ut{side} <= M_dt{side}", name))
        needs.setdefault(f"t{side}", []).append(checks[-1])
        return checks
    checks.append(s.check(f"M_ut{side} <= M_ds{side}", f"{name}, como hormigón simple"))
    if not slab.top:
        needs.setdefault("top", []).extend(checks)
    return checks


@limit_state("Punzonado")
@clause(article("footing.punching", "22.6.4"), article("footing.transfer", "8.4.4.2"))
def check_punching(s: Sheet, slab: Slab, acting: Acting, *, is_whole: bool) -> Answers:
    """The share γ_v of each moment adds its stress. The soil inside the perimeter is taken off
    only while the whole footing bears."""
    if not (slab.is_punched and (acting.compression or acting.tension or acting.moments)):
        return NotApplicable("The perimeter falls outside the footing, or nothing acts.")
    s.heading("Punzonado")
    d = "d" if slab.bottom else "h_s"
    force = "T_u" if acting.tension else "0 kN"
    if acting.compression:
        force = "N_u - q_u*b_L*b_B" if is_whole else "N_u + g_u*b_L*b_B"
    s.let(f"V_up = {force}", "Fuerza de punzonado")
    if not acting.moments:
        return s.check("V_up <= V_dp", "Punzonado")
    stresses = [f"V_up/(b_o*{d})"]
    for way in (way for way in WAYS if way.side in acting.moments):
        side, b_1, b_2 = way.side, f"b_{way.side}", f"b_{way.width}"
        words = f"Parte del momento que pasa por corte, {way.words}"
        s.let(f"gamma_v{side} = 1 - 1/(1 + 2/3*sqrt({b_1}/{b_2}))", words, "(8.4.4.2.2)")
        line = f"S_c{side} = ({b_1}*{d}*({b_1} + 3*{b_2}) + {d}^3)/3"
        s.let(line, "Módulo de la sección crítica, J_c/c", "8.4.4.2.3")
        stresses.append(f"gamma_v{side}*M_f{side}/S_c{side}")
    s.let(f"v_u = {sum_of(*stresses)}", "Mayor tensión de punzonado", "8.4.4.2.3")
    return s.check("v_u <= v_d", "Punzonado")


@limit_state("Armadura bajo el apoyo")
@clause(article("footing.transfer", "8.4.2.2"))
def check_transfer(s: Sheet, slab: Slab, acting: Acting, needs: Needs) -> Answers:
    """The bars within 1.5h of the support take the rest of its moment. Under a high punching
    stress they are also no fewer than 8.6.1.2 asks."""
    if not (slab.is_punched and slab.bottom):
        return NotApplicable("The footing works one way, or has no bars.")
    is_high = acting.compression and s.holds("V_up/(b_o*d) > 0.75*0.17*f_rc")
    found = []
    for way in (way for way in WAYS if is_high or way.side in acting.moments):
        side, width, checks = way.side, way.width, []
        room = f"a_{width} + min(2*c_L, 2*c_B, l_min)" if slab.is_combined else width
        s.let(f"b_e{side} = min(a_{width} + 3*h, {room})", f"Ancho efectivo, {way.words}")
        if side in acting.moments:
            strength = f"M_d{'s' * (side in slab.short)}{side}"
            rule = f"(1 - gamma_v{side})*M_f{side} <= {strength}*b_e{side}/{width}"
            checks.append(s.check(rule, f"Transferencia de momento {way.words}"))
        if is_high:
            rule = f"5*V_up*b_e{side}/(0.75*{slab.alpha_s}*d*f_y) <= A_s{side}*b_e{side}/{width}"
            name = f"Armadura mínima por punzonado, {way.words}"
            checks.append(s.check(rule, name, "(8.6.1.2)", kind="detailing"))
        needs.setdefault(side, []).extend(checks)
        found += checks
    return found or NotApplicable("No moment acts, and the punching stress is low.")
