"""The footing as a rigid body on the soil: pressure, overturning, sliding and uplift."""

from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.cirsoc201.footing.body import WAYS, Acting, Way, enter_forces
from calcdoc.codes.cirsoc201.footing.inputs import Footing, FootingForces
from calcdoc.codes.cirsoc201.footing.lifting import corner_pressure
from calcdoc.codes.formulas import magnitude, resultant_of, sum_of
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import NUMBER
from calcdoc.sheet import Answer, Answers, Check, Sheet, Step, clause, limit_state, owing

_PRESSURE = "Presión sobre el suelo"
_STABILITY = article("footing.stability", "13.2.6.1")
_NOISE = 1  # newtons


def slides(sets: dict[str, FootingForces] | None) -> bool:
    keys = ("T", *(way.shear for way in WAYS))
    shears = (getattr(each, key) for each in (sets or {}).values() for key in keys)
    return any(shear and abs(shear.value) > _NOISE for shear in shears)


def enter_soil(s: Sheet, z: Footing, *, checks_sliding: bool, is_pulled: bool) -> None:
    s.input("sigma_adm", z.sigma_adm, "Presión admisible del suelo", unit="kN/m2")
    s.input("FS_v", z.safety.overturning, "Seguridad exigida al vuelco")
    s.input("FS_d", z.safety.sliding, "Seguridad exigida al deslizamiento")
    if is_pulled:
        if not z.safety.uplift:
            hint = "a service combination pulls: add it to 'safety'"
            raise InputError("'uplift' is missing", hint, z.where("safety"))
        s.input("FS_l", z.safety.uplift, "Seguridad exigida al levantamiento")
    if not checks_sliding:
        return
    if not z.friction or z.friction.value > 1:
        hint = "a horizontal force acts: give the coefficient between footing and soil, up to 1"
        cause = f"'friction' {'is too great' if z.friction else 'is missing'}"
        raise InputError(cause, hint, z.where("friction"))
    s.input("mu", z.friction, "Coeficiente de fricción entre la zapata y el suelo")
    if z.K_p:
        s.input("K_p", z.K_p, "Coeficiente de empuje pasivo")
        line = "E_p = K_p*gamma_s*(D_f^2 - max(D_f - h, 0 m)^2)/2*min(L, B)"
        s.let(line, "Empuje pasivo sobre la cara menor de la zapata")


def check_service(s: Sheet, forces: FootingForces, z: Footing) -> None:
    acting = enter_forces(s, forces)
    s.let(f"P = {acting.with_weight('W')}", "Carga vertical sobre el suelo")
    is_pushed = slides({"": forces})
    owed = [check_uplift] * bool(acting.tension) + [check_overturning] * len(acting.moments)
    with owing(s, check_pressure, *owed, *[check_sliding] * is_pushed):
        check_pressure(s, z, acting)
        if owed or is_pushed:
            s.heading("Estabilidad")
        if acting.tension:
            check_uplift(s)
        for way in (way for way in WAYS if way.side in acting.moments):
            check_overturning(s, way, acting)
        if is_pushed:
            check_sliding(s, z, acting)


def contact(s: Sheet, way: Way, load: str, e: str, u: str = "") -> tuple[Step, Step, Step | None]:
    """The length in contact and its greatest pressure; and the least, if none of it lifts."""
    side, tag = way.side, u + way.side
    is_whole = s.decide(
        f"{e} <= {side}/6",
        yes=f"Toda la zapata apoya {way.words}",
        no=f"La zapata se despega en parte {way.words}",
    )
    length, peak = f"Longitud en contacto, {way.words}", f"Presión máxima, {way.words}"
    if not is_whole:
        X = s.let(f"X_{tag} = 3*({side}/2 - {e})", length)
        return X, s.let(f"q_1{tag} = 2*{load}/({way.width}*{X.name}) -> kN/m2", peak), None
    return (
        s.let(f"X_{tag} = {side}", length),
        s.let(f"q_1{tag} = {load}/(L*B)*(1 + 6*{e}/{side}) -> kN/m2", peak),
        s.let(
            f"q_2{tag} = {load}/(L*B)*(1 - 6*{e}/{side}) -> kN/m2", f"Presión mínima, {way.words}"
        ),
    )


@limit_state(_PRESSURE)
@clause(article("footing.soil", "13.3.1.1"), article("footing.pressure", "13.3.1.1"))
def check_pressure(s: Sheet, z: Footing, acting: Acting) -> Answer:
    """A plane pressure with no tension, under service loads. Its peak is at most the allowable
    one. Where it lifts under two moments, that plane is found by iteration."""
    if s["P"] <= 0:
        return s.fail(_PRESSURE, "La fundación se levanta.", kind="service")
    tilted = [way for way in WAYS if way.side in acting.moments]
    for way in tilted:
        s.let(f"e_{way.side} = M_{way.side}/P", f"Excentricidad {way.words}")
        if s.holds(f"e_{way.side} >= {way.side}/2"):
            return s.fail(_PRESSURE, "La resultante cae fuera de la zapata.", kind="service")
    rises = [f"6*e_{way.side}/{way.side}" for way in tilted]
    if not tilted or s.holds(f"{' + '.join(rises)} <= 1"):
        for name, sign, words in (("q_max", " + ", "máxima"), ("q_min", " - ", "mínima")):
            shape = f"*({sign.join(['1', *rises])})" if rises else ""
            s.let(f"{name} = P/(L*B){shape} -> kN/m2", f"Presión {words}")
    elif len(tilted) == 1:
        peak = contact(s, tilted[0], "P", f"e_{tilted[0].side}")[1]
        s.let(f"q_max = {peak.name} -> kN/m2", "Presión máxima")
    else:
        factor, share = corner_pressure(s["e_L/L"], s["e_B/B"])
        source = "Equilibrio de un plano de presiones sin tracción"
        s.given("k_c", share, NUMBER, "Parte de la zapata que apoya", source=source)
        s.given("k_q", factor, NUMBER, "Presión en la esquina sobre la media", source=source)
        s.let("q_max = k_q*P/(L*B) -> kN/m2", "Presión máxima")
    return s.check("q_max <= sigma_adm", _PRESSURE, kind="service")


@limit_state("Levantamiento")
@clause(_STABILITY)
def check_uplift(s: Sheet) -> Check:
    """Only the weight of the concrete and of the soil straight over it holds the footing down."""
    return s.check("FS_l*T <= W", "Levantamiento")


@limit_state("Vuelco")
@clause(_STABILITY)
def check_overturning(s: Sheet, way: Way, acting: Acting) -> Check:
    """About the edge. A pull counts among what overturns, and the soil at the sides is left out."""
    side = way.side
    holding = "(W + N)" if acting.compression else "W"
    s.let(f"M_e{side} = {holding}*{side}/2", f"Momento estabilizante, {way.words}")
    tipping = sum_of(f"M_{side}", acting.tension and f"T*{side}/2")
    s.let(f"M_v{side} = {tipping}", f"Momento de vuelco, {way.words}")
    s.let(f"FS_{side} = M_e{side}/M_v{side}", "Seguridad al vuelco")
    return s.check(f"FS_v*M_v{side} <= M_e{side}", f"Vuelco {way.words}")


@limit_state("Deslizamiento")
@clause(_STABILITY)
def check_sliding(s: Sheet, z: Footing, acting: Acting, u: str = "") -> Check:
    """Friction on the underside and, if it is asked for, the passive thrust."""
    H, H_r, P = ("H_u", "H_ru", "P_u") if u else ("H", "H_r", "P")
    # However little of it bears, friction takes a torque on a quarter of the shorter side.
    twist = acting.torque and f"4*{magnitude(s, acting.torque.name)}/min(L, B)"
    words = "Fuerza horizontal" + ", con la que equivale al torsor" * bool(twist)
    s.let(f"{H} = {sum_of(resultant_of(*acting.shears.values()), twist)}", words)
    friction = f"mu*{P}" if s[P] > 0 else "0 kN"
    s.let(f"{H_r} = {sum_of(friction, 'E_p' if z.K_p else '')}", "Resistencia al deslizamiento")
    if u:
        return s.check("H_u <= H_ru", "Deslizamiento con cargas mayoradas")
    return s.check("FS_d*H <= H_r", "Deslizamiento")


@limit_state("Equilibrio con cargas mayoradas")
@clause(_STABILITY)
def check_equilibrium(s: Sheet, acting: Acting) -> Answers:
    """The factored forces must also find their balance, against the least of the weights."""
    checks = []
    if acting.tension:
        checks.append(s.check(f"T_u < {acting.light}*W", "Levantamiento con cargas mayoradas"))
    for way in (way for way in WAYS if way.side in acting.moments):
        side = way.side
        tipping = sum_of(magnitude(s, f"M_f{side}"), acting.tension and f"T_u*{side}/2")
        holding = f"({acting.light}*W + N_u)" if acting.compression else f"{acting.light}*W"
        name = f"Vuelco con cargas mayoradas, {way.words}"
        checks.append(s.check(f"{tipping} < {holding}*{side}/2", name))
    return checks
