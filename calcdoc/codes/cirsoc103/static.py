"""The static method: its scope, the weights, the period, the base shear and its distribution."""

from collections.abc import Callable, Sequence

from calcdoc.codes.cirsoc103.code import part_i
from calcdoc.codes.cirsoc103.ground import ordinate, period_cap
from calcdoc.codes.cirsoc103.inputs import Earthquake, Level, Use
from calcdoc.codes.cirsoc103.systems import System
from calcdoc.codes.justification import disputed
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import FORCE
from calcdoc.sheet import Column, Sheet, Step, clause

SCOPE = "Aplicación del método estático"
TOP_SHARE = 0.1
_USES: dict[Use, tuple[float, str]] = {
    "maintenance": (0, "solo mantenimiento"),
    "dwelling": (0.25, "viviendas"),
    "office": (0.25, "oficinas"),
    "assembly": (0.5, "locales con aglomeración frecuente"),
    "storage": (0.75, "depósitos"),
    "tank": (1, "tanques y silos"),
    "garage": (1, "cocheras llenas, con el peso real de los vehículos"),
    "other": (0.2, "otros casos"),
}
# In metres: below zone 3, and from it on.
_TALLEST = {"Ao": (16, 12), "A": (45, 30), "B": (60, 45), "C": (60, 45)}
_TORSION = {"low": (0, "baja"), "medium": (5, "media"), "extreme": (10, "extrema")}


@clause(part_i("weight", "3.6"))
def shares_of_weight(s: Sheet, given: Earthquake) -> None:
    """f_1 and f_2 of Tabla 3.3. With no use, all the live load moves."""
    _live_share(s, "f_1", given.use)
    words = "Fracción de la nieve que acompaña al sismo"
    if given.holds_snow is None:
        s.input("f_2", None, words, default="0.7")
    else:
        value, roof = (0.7, "que retiene") if given.holds_snow else (0.2, "que evacua")
        s.given("f_2", value, 0, words, source=f"Tabla 3.3; cubierta {roof} la nieve")


def _live_share(s: Sheet, name: str, use: Use | None) -> Step:
    words = "Fracción de la sobrecarga que acompaña al sismo"
    if use is None:
        return s.input(name, None, words, default="1")
    return s.given(name, _USES[use][0], 0, words, source=f"Tabla 3.3; {_USES[use][1]}")


@clause(part_i("weight", "3.6"))
def weigh_levels(s: Sheet, levels: Sequence[Level]) -> Step:
    """W = D + f_1·L + f_2·S at each level."""
    for k, level in enumerate(levels, start=1):
        s.input(f"h_{k}", level.height, f"Altura del nivel {k}", unit="m")
        words = f"Peso sísmico del nivel {k}"
        if not (level.L or level.S):
            s.input(f"W_{k}", level.D, words)
            continue
        terms = [s.input(f"D_{k}", level.D, "Su carga permanente").name]
        if level.L:
            share = _live_share(s, f"f_L{k}", level.use).name if level.use else "f_1"
            terms.append(f"{share}*{s.input(f'L_{k}', level.L, 'Su sobrecarga').name}")
        if level.S:
            terms.append(f"f_2*{s.input(f'S_{k}', level.S, 'Su carga de nieve').name}")
        s.let(f"W_{k} = {' + '.join(terms)}", words, "[3.15]")
    return s.let(f"W = {summed('W_{k}', len(levels))}", "Peso sísmico total", "[6.2]")


def summed(term: str, last: int, first: int = 1) -> str:
    return " + ".join(term.format(k=k) for k in range(first, last + 1))


@clause(part_i("zone0", "2.5.2"))
def is_exempt(s: Sheet, levels: int | None) -> bool:
    """In zone 0, a structure of up to 3 storeys or 12 m is exempt."""
    exempt = "Eximida de la verificación sísmica"
    if levels and levels <= 3 and s["H"] > 12:
        s.note(f"Tiene {_levels(levels)}, no más de tres. {exempt}.")
        return True
    return s.decide("H <= 12 m", yes=exempt, no="No queda eximida por su altura")


@clause(part_i("zone0", "2.5.2"))
def wind_exempts(s: Sheet, given: Earthquake) -> bool:
    """So is one whose wind is at least 1.5 % of its weight, and acts at or above its centre."""
    if not given.wind:
        return False
    s.input("F_w", given.wind.force, "Menor resultante del viento en las dos direcciones")
    s.input("h_w", given.wind.height, "Altura de esa resultante", unit="m")
    moment = summed("W_{k}*h_{k}", len(given.levels))
    s.let(f"h_G = ({moment})/W -> m", "Altura del centro de gravedad")
    yes, no = "Eximida: el viento cubre al sismo", "El viento no la exime"
    return s.decide("F_w >= 0.015*W and h_w >= h_G", yes=yes, no=no)


@clause(part_i("zone0", "2.5.2"))
def least_coefficient(s: Sheet) -> Step:
    """Any other takes 1.5 % of each weight. Group Ao is refused, since it needs a spectrum that
    the code does not give."""
    s.note("Deben arriostrarse las fundaciones según el capítulo 9.", "excluded")
    return s.let("C = 0.015", "Fuerza horizontal por unidad de peso")


def _levels(count: int) -> str:
    return "un nivel" if count == 1 else f"{count} niveles"


@clause(part_i("scope", "2.7.2"))
def check_scope(
    s: Sheet, given: Earthquake, zone: int, levels: int | None, period: str, *, refuses: bool
) -> None:
    """Up to 3 levels or under 9 m; beyond that, regular and within the heights of Tabla 2.5,
    where group C counts as B. The period, before its cap, is at most 3·T_2."""

    def outside(reason: str, cause: str, hint: str = "it needs a dynamic method") -> None:
        if refuses:
            raise InputError(f"the static method does not apply: {cause}", hint)
        s.unverified(SCOPE, f"{reason} Corresponde un método dinámico.")

    if levels and levels <= 3:
        s.note(f"Con {_levels(levels)}, se admite el método estático.")
    elif not s.decide("H < 9 m", yes="Se admite el método estático", no="Debe ser regular"):
        tallest = _TALLEST[given.group][zone >= 3]
        if not given.regular or given.torsion == "extreme":
            hint = "if it meets Tabla 2.5, say 'regular: true'; or give its 'levels', if up to 3"
            reason = "No se declaró que cumpla la regularidad de la Tabla 2.5[[ (`regular`)]]."
            outside(reason, "from 4 levels and 9 m on, the structure must be regular", hint)
        elif not _is_within(s, f"H <= {tallest} m"):
            outside("Supera la altura de la Tabla 2.5.", f"it is taller than {tallest} m")
    if not _is_within(s, f"{period} <= 3*T_2"):
        outside("El período supera el triple de T_2.", f"T is over 3·T_2 = {s['3*T_2']:.3g} s")


def _is_within(s: Sheet, condition: str) -> bool:
    return s.decide(condition, yes="Dentro del límite del método", no="Fuera de ese límite")


@clause(part_i("period", "6.2.3"))
def period(s: Sheet, given: Earthquake, zone: int, system: System, model: float | None) -> str:
    """T_a, or an analysed period of up to C_u·T_a. A frame's own period is taken if it is
    shorter. Gives the name of the period before that cap."""
    C_r, x = 0.0488, 0.75
    if system.moment_joints and not system.braces:
        C_r, x = 0.0724, 0.8
    elif system.name == "eccentric_bracing":
        C_r = 0.0731
    s.let(f"T_a = {C_r} s*H^{x} with H in m -> s", "Período aproximado (Tabla 6.2)", "[6.8]")
    bounds, uncapped = ["T_a"], []
    if given.period:
        s.input("T_c", given.period, "Período calculado", unit="s")
        words, source = "Coeficiente del límite del período", f"Tabla 6.1; zona {zone}"
        s.given("C_u", period_cap(zone), 0, words, source=source)
        bounds, uncapped = ["T_c", "C_u*T_a"], ["T_c"]
    if model:
        s.given("T_m", model, "s", "Período del modelo", source="Método de Rayleigh")
        bounds, uncapped = [*bounds, "T_m"], [*uncapped, "T_m"]
    formula = f"min({', '.join(bounds)})" if uncapped else "T_a"
    s.let(f"T = {formula} -> s", "Período de diseño", "[6.7]" * bool(given.period))
    return max(uncapped, key=s.__getitem__, default="T_a")


@clause(part_i("base_shear", "6.2.2"))
def coefficient(s: Sheet, zone: int) -> Step:
    """C = 2.5·C_a·γ_r/R for every period up to T_2, then S_a·γ_r/R, and not below its minimum."""
    least, number = ("0.8*a_s*N_v/R", "[6.5]") if zone >= 3 else ("0.11*C_a*gamma_r", "[6.6]")
    s.let(f"C_min = {least}", "Coeficiente sísmico mínimo", number)
    words = "Coeficiente sísmico de diseño"
    if s.decide("T <= T_2", yes="Rige la meseta", no="Rige la ordenada del espectro"):
        return s.let("C = max(2.5*C_a*gamma_r/R, C_min)", words, "[6.3]")
    ordinate(s, "S_a", "T")
    return s.let("C = max(S_a*gamma_r/R, C_min)", words, "[6.4]")


@clause(part_i("base_shear", "6.2.1"))
def base_shear(s: Sheet, given: Earthquake | None = None) -> Step:
    """V_0 = C·W. A typed base shear that is less is unverified."""
    if not (given and given.base_shear):
        return s.let("V_0 = C*W", "Corte basal", "[6.1]")
    step = s.input("V_0", given.base_shear, "Corte basal adoptado")
    if not s.decide("V_0 >= C*W", yes="Cubre el del Reglamento", no="No cubre el del Reglamento"):
        doubt = "El corte basal adoptado es menor que {C*W}."
        disputed(s, "Corte basal", doubt, given.justification, state="base_shear")
    return step


@clause(part_i("distribution", "6.2.4.1"))
def has_top_force(s: Sheet, uncapped: str) -> bool:
    """Past 2·T_2, before the cap on the period, a tenth of V_0 acts on the last mass."""
    plain = "V_0 se reparte según el producto de cada peso por su altura"
    yes = "La décima parte de V_0 va a la última masa, y el resto según peso por altura"
    return s.decide(f"{uncapped} > 2*T_2", yes=yes, no=plain)


@clause(part_i("distribution", "6.2.4.1"))
def distribute(s: Sheet, count: int, *, at_top: bool) -> None:
    """F_k = V_0·W_k·h_k/Σ(W_i·h_i)."""
    s.let(f"S_Wh = {summed('W_{k}*h_{k}', count)}", "Suma de los pesos por sus alturas")

    def force(k: int) -> tuple[str, str]:
        share = f"W_{k}*h_{k}*V_0/S_Wh"
        if not at_top:
            return share, "[6.11]"
        rest = f"{1 - TOP_SHARE}*{share}"
        return (f"{rest} + {TOP_SHARE}*V_0", "[6.13]") if k == count else (rest, "[6.12]")

    enter_forces(s, count, force)


def enter_forces(s: Sheet, count: int, force: Callable[[int], tuple[str, str]]) -> None:
    """Defines each level's force by its formula and equation, and tabulates the shears."""
    levels = range(1, count + 1)
    for k in levels:
        formula, equation = force(k)
        s.let(f"F_{k} = {formula}", f"Fuerza en el nivel {k}", equation)
    s.let(f"M_0 = {summed('F_{k}*h_{k}', count)}", "Momento de vuelco en la base")
    if count > 1:
        forces = (Column(title, s.unit(FORCE)) for title in ("Peso", "Fuerza", "Corte"))
        rows = (
            (str(k), s[f"h_{k}"], s[f"W_{k}"], s[f"F_{k}"], s[summed("F_{k}", count, k)])
            for k in reversed(levels)
        )
        columns = [Column("Nivel"), Column("Altura", s.unit("m")), *forces]
        s.table("Fuerzas sísmicas y corte de cada piso", columns, rows)


@clause(part_i("torsion", "6.2.4.2"))
def eccentricity(s: Sheet, given: Earthquake, zone: int) -> Step:
    """An accidental eccentricity of 0, 5 or 10 % of the plan's length across the forces. Extreme
    irregularity is unverified in zones 3 and 4, but for group C."""
    words = "Excentricidad accidental, por unidad de longitud de la planta"
    if not given.torsion:
        return s.input("e_a", None, words, default="5 %", unit="%")
    if given.torsion == "extreme" and zone >= 3 and given.group != "C":
        reason = (
            "En esta zona, una estructura con irregularidad extrema debe rediseñarse (8.3.1.1)."
        )
        s.unverified("Irregularidad torsional", reason)
    percent, degree = _TORSION[given.torsion]
    return s.given("e_a", percent / 100, "%", words, source=f"Tabla 6.3; irregularidad {degree}")


@clause(part_i("combinations", "3.7.1"))
def vertical_component(s: Sheet) -> Step:
    """E = E_H + E_v, with E_v = 0.5·C_a·γ_r·D, in 1.2 D + E and in 0.9 D + E. Earthquake never
    acts with wind."""
    step = s.let("k_v = C_a*gamma_r/2", "Componente vertical por unidad de D", "[3.10]")
    s.let("gamma_Dmax = 1.2 + k_v", "Factor de D con el sismo hacia abajo", "[3.16]")
    s.let("gamma_Dmin = 0.9 - k_v", "Factor de D con el sismo hacia arriba", "[3.17]")
    return step


@clause(part_i("cantilever", "6.3"))
def cantilevers(s: Sheet, given: Earthquake) -> tuple[float, float]:
    """A cantilever takes C_a·γ_r·W downwards in place of E_v, and a net C_a·W upwards."""
    step = s.let("k_c = C_a*gamma_r", "En voladizos, fuerza hacia abajo por unidad de peso")
    if given.cantilever:
        s.input("W_c", given.cantilever, "Peso sísmico del voladizo")
        s.let("F_v = k_c*W_c", "Fuerza hacia abajo, en lugar de la componente vertical", "[6.15]")
        s.let("F_vup = C_a*W_c", "Fuerza neta hacia arriba", "[6.16]")
    return step.value, s["C_a"]
