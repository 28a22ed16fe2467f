"""The amplification B_2 of a storey that sways, and what it adds to the axial force."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018, of_edition
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.forces.member_forces import MemberForces, Sway
from calcdoc.errors import Problem
from calcdoc.sheet import Check, Sheet, Step, Working, clause, limit_state
from calcdoc.sheet.answers import Answer, NotApplicable, Unchecked

_OF_2005 = ed2005("second_order.b2", "C.1.4")
_OF_2018 = ed2018("second_order.b2", "Ap. 8, 8.2.2")
_SWAY_LENGTH = "Longitud de pandeo con nudos desplazables"
_FACTOR = "Factor de amplificación del piso"


def sway_of(member: Member, forces: MemberForces, axis: str) -> Sway | None:
    own = forces.sway_x if axis == "x" else forces.sway_y
    common = member.second_order
    if own or common is None or isinstance(common, str):
        return own
    return common.sway_x if axis == "x" else common.sway_y


def is_applied(member: Member, forces: MemberForces) -> bool:
    """Whether the forces still lack the second-order effects of the sway."""
    return not forces.origin.is_amplified and member.stability != "first_order"


@clause(_OF_2005, _OF_2018)
def storey_factor(
    s: Sheet, axis: str, sway: Sway, member: Member, forces: MemberForces
) -> Step | Unchecked:
    """B_2 from ΣP_e2 or from the drift. A storey at or past its buckling load fails."""
    name, load = f"B_2{axis}", f"ΣP_u{axis}"
    if sway.B_2:
        B_2 = s.input(name, sway.B_2, _FACTOR)
    else:
        s.input(load, sway.sum_P_u, "Carga vertical de todas las columnas del piso")
        critical, equation = _buckling_load(s, axis, sway)
        if gap := s.gap_unless(
            f"{load} < {critical}",
            f"Estabilidad lateral del piso (flexión alrededor de {axis})",
            "La carga del piso alcanza su carga crítica: la estructura es inestable.",
            fails=True,
        ):
            return gap
        B_2 = s.let(f"{name} = 1/(1 - {load}/{critical})", _FACTOR, equation)
    if not (member.stability == "direct" and forces.origin.is_amplified):
        of_edition(s, advised_limit, binding_limit)(s, name, sway)
    return B_2


def _buckling_load(s: Sheet, axis: str, sway: Sway) -> tuple[str, dict[str, str]]:
    if sway.sum_P_e2:
        s.input(f"ΣP_e2{axis}", sway.sum_P_e2, "Suma de las cargas críticas con nudos desplazables")
        return f"ΣP_e2{axis}", eq("8-19", "8.9")
    s.input(f"ΣH_{axis}", sway.sum_H, "Esfuerzo de corte del piso")
    s.input(f"Delta_oh{axis}", sway.drift, "Desplazamiento relativo que produce, en primer orden")
    s.input(f"L_piso_{axis}", sway.height, "Altura del piso", default="L")
    factor = frame_share(s, axis, sway) if is_2018(s) else ""
    formula = f"{factor}L_piso_{axis}*ΣH_{axis}/Delta_oh{axis}"
    s.let(f"P_eT{axis} = {formula}", "Carga crítica del piso", eq("", "8.7"))
    return f"P_eT{axis}", eq("8-20", "8.6")


@clause(_OF_2018)
def frame_share(s: Sheet, axis: str, sway: Sway) -> str:
    """R_M lowers the storey's buckling load by the share of the load on moment frames."""
    load = f"ΣP_u{axis}"
    if not s[load]:
        return ""
    s.input(f"ΣP_mf{axis}", sway.sum_P_mf, "Carga en los pórticos no arriostrados", default=load)
    s.let(f"R_M{axis} = 1 - 0.15*ΣP_mf{axis}/{load}", "Influencia del efecto P-δ", eq("", "8.8"))
    return f"R_M{axis}*"


@clause(_OF_2005)
def advised_limit(s: Sheet, name: str, sway: Sway) -> None:
    """Past 1.4 it warns."""
    if s[name] > 1.4:
        hint = "use a second-order analysis, or stiffen the frame"
        s.warn(
            f"{name} supera 1,4, el límite que Troglia aconseja para este método: conviene un "
            "análisis de segundo orden.",
            Problem(f"{name} is over the advised 1.4", hint, sway.where()),
        )


@clause(_OF_2018)
def binding_limit(s: Sheet, name: str, sway: Sway) -> Unchecked | None:
    """The method holds up to B_2 = 1.5."""
    return s.gap_unless(
        f"{name} <= 1.5",
        "Método de amplificación",
        "El piso es demasiado flexible: corresponde un análisis directo de segundo orden.",
    )


@limit_state(_SWAY_LENGTH)
@clause(ed2005("second_order.b2", "C.2"), ed2018("stability.effective_length", "Ap. 7, 7.2.3"))
def require_sway_factor(s: Sheet, axis: str, *, is_given: bool) -> Answer:
    """A column of a storey that sways needs its own k. In 2018, k = 1 serves up to B_2 = 1.1."""
    name = f"{_SWAY_LENGTH} (eje {axis})"
    if s[f"k_{axis}"] < 1:
        reason = f"El piso se desplaza, y k_{axis} < 1 supone nudos indesplazables."
        return s.unverified(name, reason)
    if is_given:
        return NotApplicable("The column has its own k.")
    reason = f"El piso se desplaza: falta `k_{axis}`[[, que puede ser `storey`]]."
    if not is_2018(s):
        return s.unverified(name, reason)
    return s.gap_unless(f"B_2{axis} <= 1.1", name, reason) or NotApplicable("The sway is slight.")


@clause(ed2018("second_order.b2", "Ap. 8, 8.2"))
def amplified_force(
    s: Sheet, name: str, words: str, shares: dict[str, Working], *, is_stable: bool
) -> Step:
    """B_2 also amplifies the sway's part of the axial force, never to below first order."""
    if not is_stable:
        return s.let(f"{name} = N_1", f"{words}, sin amplificar")
    for axis, share in shares.items():
        s.input(f"P_lt{axis}", share, "Fuerza axil por desplazamiento lateral")
    less = "".join(f" - P_lt{axis}" for axis in shares)
    s.let(f"P_nt = N_1{less}", "Fuerza axil sin desplazamiento")
    swayed = "".join(f" + B_2{axis}*P_lt{axis}" for axis in shares)
    return s.let(f"{name} = max(P_nt{swayed}, N_1)", words, eq("", "8.2"))


@clause(_OF_2005, _OF_2018)
def bound_missing_sway(
    s: Sheet, axes: str, interaction: Check, member: Member, *, is_h1: bool
) -> Unchecked | NotApplicable:
    """k > 1 without sway data warns, and is unverified if the column's own B_2 would fail it."""
    factors = " y ".join(f"k_{axis}" for axis in axes)
    cause = "k is over 1, but the moments are not amplified for sway"
    hint = f"give 'sway_{axes[0]}', or 'second_order: included'"
    s.warn(
        f"Con {factors} > 1 los nudos se desplazan, pero los momentos se amplificaron como si no "
        "lo hicieran, porque faltan los datos del piso.",
        Problem(cause, hint, member.where(f"k_{axes[0]}")),
    )
    if interaction.ratio is None or interaction.status != "pass":
        return NotApplicable("The interaction does not pass even without the sway.")
    name = "Amplificación por desplazamiento lateral"
    reason = (
        f"La barra podría no verificar con B_2.[[ Dé `sway_{axes[0]}` o `second_order: included`.]]"
    )
    for axis in axes:
        critical = f"P_e2{axis}"
        s.let(f"{critical} = pi^2*E*I_{axis}/(k_{axis}*L_{axis})^2", "Carga crítica con ese k")
        if gap := s.gap_unless(f"P_u < {critical}", name, reason):
            return gap
        s.let(f"B_2{axis} = 1/(1 - P_u/{critical})", "Amplificación estimada con esta sola columna")
    s.given("eta_1", interaction.ratio, 0, "Interacción sin B_2", source=interaction.name)
    # Only H.1 is known to leave this much of the ratio to the axial force.
    share = "P_u/P_d if P_u/P_d >= 0.2 else P_u/(2*P_d)" if is_h1 else "0"
    s.let(f"eta_P = {share}", "Parte de la interacción que no se amplifica")
    growth = ", ".join(f"B_2{axis}/B_1{axis}" for axis in axes)
    s.let(f"eta_2 = eta_P + (eta_1 - eta_P)*max({growth}, 1)", "Interacción estimada con B_2")
    return s.gap_unless("eta_2 <= 1", name, reason) or NotApplicable("It passes with that B_2.")
