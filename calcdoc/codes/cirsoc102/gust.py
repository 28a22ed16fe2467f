"""Whether a structure is rigid, and its gust factor."""

from typing import Literal

from calcdoc.codes.cirsoc102.code import ed2005, ed2025, eq, is_2025
from calcdoc.codes.cirsoc102.inputs import Gusted
from calcdoc.codes.cirsoc102.pressure import Wind
from calcdoc.codes.justification import disputed, out_of_scope
from calcdoc.errors import InputError
from calcdoc.sheet import Sheet, Step, Working, clause
from calcdoc.sheet.lookup import LookupTable, look_up

_WORDS = "Factor de efecto de ráfaga"
_RIGID = {"yes": "Estructura rígida", "no": "Estructura flexible"}


@clause(ed2025("gust.rigid", "1.9.1"), ed2005("gust", "5.8"))
def is_rigid(s: Sheet, keys: Gusted) -> bool:
    """A structure is rigid from 1 Hz. With no frequency it is taken as rigid up to 20 m, and is
    unverified above."""
    if keys.n_1:
        s.input("n_1", keys.n_1, "Frecuencia natural fundamental", unit="Hz")
        return s.decide("n_1 >= 1 Hz", **_RIGID)
    if s.holds("h <= 20 m"):
        s.note("La estructura se supone rígida: su frecuencia es de 1 Hz o más.", "assumption")
    else:
        reason = "Con más de 20 m de altura y sin su frecuencia `n_1`, se la tomó como rígida."
        out_of_scope(s, reason, keys.justification, _WORDS, state="rigid")
    return True


@clause(ed2025("gust.frequency", "1.9.3"), ed2005("gust", "5.8"))
def is_rigid_building(
    s: Sheet, keys: Gusted, system: Literal["moment_frame", "other"] | None
) -> bool:
    """A low building is rigid. Under 2025, another of up to 90 m and four times its least width
    takes an approximate frequency: by default the lower of the two."""
    if not keys.n_1 and s.holds("h <= 20 m and h <= min(b, l)"):
        return s.decide("h <= min(20 m, b, l)", yes="Edificio bajo: es rígido", no="")
    if keys.n_1 or not (is_2025(s) and s.holds("h < 90 m and h < 4*min(b, l)")):
        return is_rigid(s, keys)
    formulas = {"moment_frame": "8.58/h^0.8", "other": "22.86/h"}
    formula = formulas[system] if system else f"min({', '.join(formulas.values())})"
    s.let(f"n_1 = {formula}*1 Hz with h in m -> Hz", "Frecuencia natural aproximada")
    if not system:
        words = "Se toma la menor frecuencia entre la de pórticos de acero y la de otros sistemas."
        s.note(words, "assumption")
    return s.decide("n_1 >= 1 Hz", **_RIGID)


def gust_factor(s: Sheet, keys: Gusted, wind: Wind, rigid: bool, across: str, along: str) -> Step:
    """Defines G for the height h, and those formulas of the sizes across and along the wind."""
    if not isinstance(keys.G, Working):
        return (rigid_gust if rigid else flexible_gust)(s, keys, wind, across, along)
    other, own = s.scratch(), keys.model_copy(update={"G": "calculated" if wind.terrain else None})
    least = min(gust_factor(other, own, wind, True, across, along).value, 0.85)
    if not rigid:
        can_be_known = keys.damping and wind.terrain
        least = flexible_gust(s.scratch(), own, wind, across, along).value if can_be_known else 0
    typed = s.input("G", keys.G, _WORDS)
    if typed.value < least - 0.005 or not least:
        doubt = f"Del Reglamento resulta {{{least:.3f}}}, más que lo dado."
        doubt = doubt if least else "La estructura es flexible, y faltan datos para comprobarlo."
        disputed(s, _WORDS, doubt, keys.justification, state="G")
    return typed


@clause(ed2025("gust.rigid", "1.9.4"), ed2005("gust", "5.8"))
def rigid_gust(s: Sheet, keys: Gusted, wind: Wind, across: str, along: str) -> Step:
    """G is 0.85, or is calculated from the turbulence and the structure's size."""
    if not keys.G:
        return s.let("G = 0.85", _WORDS)
    _turbulence(s, wind, across)
    return s.let("G = 0.925*(1 + 1.7*3.4*I_z*Q)/(1 + 1.7*3.4*I_z)", _WORDS, eq("1.9-6"))


@clause(ed2025("gust.flexible", "1.9.5"), ed2005("gust", "5.8"))
def flexible_gust(s: Sheet, keys: Gusted, wind: Wind, across: str, along: str) -> Step:
    """G_f, with the resonance along the wind. It needs the damping."""
    if not keys.damping or keys.damping.value > 0.1:
        cause = f"at {s['n_1']:.2f} Hz the structure is flexible, and needs a 'damping' up to 10 %"
        hint = "steel has about 'damping: 1 %'; give 'n_1' too if an analysis has found it"
        raise InputError(cause, hint, keys.where("damping"))
    terrain = _turbulence(s, wind, across)
    s.input("beta", keys.damping, "Relación de amortiguamiento")
    look_up(s, "b_m", terrain, "b_mean", "Factor de la velocidad media horaria")
    look_up(s, "n_alpha", terrain, "n_alpha", "Inversa de su exponente")
    s.let("V_m = b_m*(z_m/(10 m))^(1/n_alpha)*V -> m/s", "Velocidad media horaria")
    s.let("N_1 = n_1*L_z/V_m", "Frecuencia reducida")
    s.let("R_n = 7.47*N_1/(1 + 10.3*N_1)^(5/3)", "Factor espectral")
    sizes = {"h": ("4.6*n_1*h", "altura"), "B": (f"4.6*n_1*{across}", "ancho")}
    for n, (size, words) in {**sizes, "L": (f"15.4*n_1*{along}", "profundidad")}.items():
        s.let(f"eta_{n} = {size}/V_m", f"Parámetro de {words}")
        s.let(f"R_{n} = 1/eta_{n} - (1 - exp(-2*eta_{n}))/(2*eta_{n}^2)", f"Factor de {words}")
    s.let("R = sqrt(R_n*R_h*R_B*(0.53 + 0.47*R_L)/beta)", "Respuesta resonante")
    peak = "sqrt(2*ln(3600*n_1))"
    s.let(f"g_R = {peak} + 0.577/{peak} with n_1 in Hz", "Factor de pico resonante")
    line = "G = 0.925*(1 + 1.7*I_z*sqrt((3.4*Q)^2 + (g_R*R)^2))/(1 + 1.7*3.4*I_z)"
    return s.let(line, f"{_WORDS} de la estructura flexible", eq("1.9-10"))


def _turbulence(s: Sheet, wind: Wind, across: str) -> LookupTable:
    if not (terrain := wind.terrain):
        cause = "the gust factor is calculated from the site, which 'q_z' replaces"
        raise InputError(cause, "give 'G' as a number, or remove 'q_z'", wind.keys.where("q_z"))
    look_up(s, "c", terrain, "c", "Factor de intensidad de la turbulencia")
    look_up(s, "l_z", terrain, "l", "Factor de escala de la turbulencia")
    look_up(s, "n_epsilon", terrain, "n_eps", "Inversa del exponente de la escala")
    look_up(s, "z_min", terrain, "z_min", "Altura equivalente mínima")
    s.let("z_m = max(0.6*h, z_min) -> m", "Altura equivalente")
    s.let("I_z = c*(10 m/z_m)^(1/6)", "Intensidad de la turbulencia")
    s.let("L_z = l_z*(z_m/(10 m))^(1/n_epsilon) -> m", "Escala integral de la turbulencia")
    s.let(f"Q = sqrt(1/(1 + 0.63*(({across} + h)/L_z)^0.63))", "Respuesta de fondo")
    return terrain


CLAUSES = (is_rigid, rigid_gust, flexible_gust)
