"""β for the columns of one-storey frames (table 3.2). The sheet holds the column's I, A and l."""

from calcdoc.codes.amounts import whole
from calcdoc.codes.mv103.buckling.length_input import Portal
from calcdoc.codes.mv103.editions import articles
from calcdoc.sheet import Sheet, Step, Unchecked, clause

_NAME = "Longitud de pandeo"
_OUTSIDE = "El pórtico queda fuera de los límites de la tabla 3.2."
_FRAME = {"pinned": "4 + 1.4*x + 0.02*x^2", "fixed": "1 + 0.35*x - 0.017*x^2"}
_LEANING = {"pinned": "0.48", "fixed": "0.43"}
_PIN_ENDED = {"pinned": "0.96", "fixed": "0.86"}
_BAYS = {"pinned": "(6 + 1.2*c_n)/(3 + 0.1*c_n)", "fixed": "(1 + 0.4*c_n)/(1 + 0.2*c_n)"}


def portal_beta(s: Sheet, portal: Portal, axis: str) -> Step | Unchecked:
    """Gives β, unless the frame is outside the table."""
    s.input("b_0", portal.span, "Luz del dintel")
    s.input("I_0", portal.I_0, "Momento de inercia del dintel")
    if portal.P:
        s.input("P", portal.P, "Carga vertical en este soporte")
        s.input("P_1", portal.P_1, "Carga vertical en el otro soporte", default="P")
    else:
        s.note("Todos los soportes llevan la misma carga.", "assumption")
    s.note(
        "[[Los casos y algunos coeficientes de la tabla 3.2 no están confirmados: se toman los|De "
        "la tabla 3.2 se toman los casos y los coeficientes]] que concuerdan con la carga crítica "
        "de cada pórtico.",
        "departure",
    )
    s.note("Los nudos del pórtico están sujetos perpendicularmente a su plano.", "assumption")
    return (several_bays if whole(portal.bays) > 1 else one_bay)(s, portal, axis)


@clause(*articles("beta.portal", mv="3.4.3"))
def one_bay(s: Sheet, portal: Portal, axis: str) -> Step | Unchecked:
    """A one-bay sway frame held out of its plane, with m ≤ 1, c ≤ 10, s ≤ 0.2 and n ≤ 2."""
    bases, inertia = portal.portal, f"I_{axis}"
    share = "P_1/P" if portal.P else "1"
    if portal.far_column == "pin_ended":
        s.input("A_1", portal.A_1, "Área del soporte biarticulado", default="A")
        s.let(f"c = 2*{inertia}*b_0/(I_0*l_{axis})", "Rigidez relativa del soporte")
        s.let(f"s = {inertia}/b_0^2*(1/A + 1/A_1)", "Efecto del acortamiento de los soportes")
        s.let(f"n = {share}", "Carga relativa del soporte biarticulado")
        limits, loads = "n <= 2", f"sqrt(1 + {_PIN_ENDED[bases]}*n)"
    else:
        s.let(f"c = {inertia}*b_0/(I_0*l_{axis})", "Rigidez relativa del soporte")
        s.let(f"s = 4*{inertia}/(b_0^2*A)", "Efecto del acortamiento de los soportes")
        s.let(f"m = {share}", "Carga relativa del otro soporte")
        limits, loads = "m <= 1", "sqrt((1 + m)/2)"
        if portal.P_2:
            s.input("P_2", portal.P_2, "Carga en el soporte biarticulado adosado")
            s.let("n = 2*P_2/(P + P_1)", "Carga relativa del soporte adosado")
            limits, loads = f"{limits} and n <= 2", f"{loads}*sqrt(1 + {_LEANING[bases]}*n)"
    if gap := s.gap_unless(f"c <= 10 and s <= 0.2 and {limits}", _NAME, _OUTSIDE):
        return gap
    s.let("x = c + 6*s", "Término auxiliar")
    held = "articuladas" if bases == "pinned" else "empotradas"
    words = f"Coeficiente con bases {held}"
    return s.let(f"beta = {loads}*sqrt({_FRAME[bases]})", words, "tabla 3.2")


@clause(*articles("beta.multibay", mv="3.4.3"))
def several_bays(s: Sheet, portal: Portal, axis: str) -> Step | Unchecked:
    """Two or three bays, with c ≤ 10, s ≤ 0.2, and β up to 3 (fixed bases) or 6 (pinned)."""
    inner, inertia = portal.column == "inner", f"I_{axis}"
    other = "extremos" if inner else "intermedios"
    s.input("I_1", portal.I_1, f"Momento de inercia de los soportes {other}", default=inertia)
    outer_inertia, inner_inertia, area = inertia, "I_1", "A"
    if inner:
        s.input("A_1", portal.A_1, "Área de los soportes extremos", default="A")
        outer_inertia, inner_inertia, area = "I_1", inertia, "A_1"
    s.let(f"c = {outer_inertia}*b_0/(I_0*l_{axis})", "Rigidez relativa del soporte extremo")
    s.let(f"s = 4*{outer_inertia}/(b_0^2*{area})", "Efecto del acortamiento de los soportes")
    if gap := s.gap_unless("c <= 10 and s <= 0.2", _NAME, _OUTSIDE):
        return gap
    load = ("P/P_1" if inner else "P_1/P") if portal.P else "1"
    s.let(f"p = {load}", "Carga relativa del soporte intermedio")
    s.let(f"t = {inner_inertia}/{outer_inertia}", "Inercia relativa del soporte intermedio")
    s.let("c_n = c + 9*s/4", "Término auxiliar")
    ends = 2 if whole(portal.bays) == 2 else 1
    beta = s.let(
        f"beta = {_BAYS[portal.portal]}*sqrt(({ends} + p)/({ends} + t)){'*sqrt(t/p)' * inner}",
        f"Coeficiente del soporte {'intermedio' if inner else 'extremo'}",
        "tabla 3.2",
    )
    return s.gap_unless(f"beta <= {6 if portal.portal == 'pinned' else 3}", _NAME, _OUTSIDE) or beta
