"""Second-order moments by amplification (C.1.4)."""

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.codes.elements.member_input import Amplification, Member
from calcdoc.codes.elements.signs import magnitude
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet


def required_moments(s: Sheet, member: Member, axes: str) -> None:
    """Leaves M_ux and M_uy, except about an axis on which the load is past buckling."""
    given = member.second_order
    if "P_u" not in s or isinstance(given, str):
        if "P_u" in s:
            s.note("Los momentos dados ya incluyen los efectos de segundo orden.")
        for axis in axes:
            s.let(
                f"M_u{axis} = {magnitude(s, f'M_{axis}')}", f"Momento requerido alrededor de {axis}"
            )
        return
    s.heading("Efectos de segundo orden")
    s.note("Los momentos son de primer orden y los nudos no se desplazan.", "assumption")
    for axis in axes:
        amplify(s, axis, given or Amplification())


@clause(ed2005("second_order.b1", "C.1.4"))
def amplify(s: Sheet, axis: str, data: Amplification) -> None:
    """B_1, at least 1, with the no-sway k. A load at or past P_e1 fails."""
    words = f"Momento requerido alrededor de {axis}"
    if not s[f"L_{axis}"]:
        s.let(f"M_u{axis} = {magnitude(s, f'M_{axis}')}", f"{words}, con arriostramiento continuo")
        return
    length = f"L_{axis}" if s[f"k_{axis}"] > 1 else f"(k_{axis}*L_{axis})"
    s.let(
        f"P_e1{axis} = pi^2*E*I_{axis}/{length}^2",
        "Carga crítica de Euler con nudos indesplazables",
        eq("8-15"),
    )
    if not s.within(
        f"P_u < P_e1{axis}",
        f"Estabilidad en el plano de flexión alrededor de {axis}",
        "La carga axil alcanza la carga crítica de Euler: la barra es inestable.",
        fails=True,
    ):
        return
    factor = getattr(data, f"C_m{axis}") or data.C_m
    s.input(f"C_m{axis}", factor, "Coeficiente del diagrama de momentos", default="1")
    s.let(
        f"B_1{axis} = max(C_m{axis}/(1 - P_u/P_e1{axis}), 1)", "Factor de amplificación", eq("8-14")
    )
    s.let(f"M_u{axis} = B_1{axis}*{magnitude(s, f'M_{axis}')}", words, eq("8-13"))
