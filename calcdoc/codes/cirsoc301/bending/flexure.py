"""Flexure of rolled I shapes: yield and local buckling, and the design strength (chapter F)."""

from calcdoc.codes.cirsoc301.bending import lateral_buckling
from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.codes.elements.member_input import Member
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet

_CLASSES = ("compacta", "no compacta", "esbelta")


def check_major_axis(s: Sheet, member: Member) -> None:
    """Leaves the design strength in M_dx, unless the web is past the rules."""
    s.heading("Flexión alrededor del eje x")
    flange = classify_flange(s)
    web = classify_web(s)
    if _CLASSES[web] == "esbelta":
        reason = "El alma es esbelta: corresponde el Apéndice G, que no está implementado."
        s.unverified("Flexión alrededor de x", reason)
        return
    plastic_moment(s, "x")
    s.let("M_rx = F_L*S_x", "Momento límite de pandeo")
    states = [lateral_buckling.nominal_moment(s, member)]
    if flange:
        states.append(flange_buckling(s, "x", flange))
    if web:
        states.append(web_buckling(s))
    design_strength(s, "x", states)


@clause(ed2005("flexure.minor", "A-F.1"))
def check_minor_axis(s: Sheet) -> None:
    """Yield and flange local buckling. There is no lateral buckling about the weak axis."""
    s.heading("Flexión alrededor del eje y")
    flange = classify_flange(s)
    plastic_moment(s, "y")
    states = []
    if flange:
        s.let("M_ry = F_y*S_y", "Momento límite de pandeo")
        states.append(flange_buckling(s, "y", flange))
    design_strength(s, "y", states)


@clause(ed2005("local.classify", "Tabla B.5-1"))
def classify_flange(s: Sheet) -> int:
    """In flexure an element is compact, noncompact or slender."""
    if "lambda_pf" not in s:
        s.let("F_r = 69 MPa", "Tensión residual de un perfil laminado")
        s.let("F_L = F_y - F_r", "Tensión máxima del ala en régimen elástico")
        s.let("lambda_pf = 170/sqrt(F_y) with F_y in MPa", "Límite de ala compacta (caso 1)")
        s.let("lambda_rf = 370/sqrt(F_L) with F_L in MPa", "Límite de ala no compacta (caso 1)")
    return _classify(s, "Ala", "f")


def classify_web(s: Sheet) -> int:
    (web_limits_with_compression if "P_u" in s else web_limits)(s)
    return _classify(s, "Alma", "w")


@clause(ed2005("local.classify", "Tabla B.5-1"))
def _classify(s: Sheet, element: str, suffix: str) -> int:
    return s.choose(
        (f"lambda_{suffix} <= lambda_p{suffix}", f"{element} {_CLASSES[0]}"),
        (f"lambda_{suffix} <= lambda_r{suffix}", f"{element} {_CLASSES[1]}"),
        otherwise=f"{element} {_CLASSES[2]}",
    )


@clause(ed2005("local.classify", "Tabla B.5-1"))
def web_limits(s: Sheet) -> None:
    s.let("lambda_pw = 1680/sqrt(F_y) with F_y in MPa", "Límite de alma compacta (caso 9)")
    s.let("lambda_rw = 2550/sqrt(F_y) with F_y in MPa", "Límite de alma no compacta (caso 9)")


@clause(ed2005("local.web_axial", "Tabla B.5-1"))
def web_limits_with_compression(s: Sheet) -> None:
    """The web's limits fall with the axial load. They assume flanges of at most twice its area."""
    s.let("n = P_u/(phi_b*A_g*F_y)", "Relación entre la carga axil y la de fluencia")
    level = s.choose(
        ("n <= 0.125", "Carga axil baja"),
        ("n <= 0.33", "Carga axil intermedia"),
        otherwise="Alma totalmente comprimida al plastificarse",
    )
    limit = ("1680*(1 - 2.75*n)", "2140*(0.64 - n)", "665")[level]
    s.let(f"lambda_pw = {limit}/sqrt(F_y) with F_y in MPa", "Límite de alma compacta (caso 13)")
    s.let(
        "lambda_rw = 2550*(1 - 0.74*n)/sqrt(F_y) with F_y in MPa",
        "Límite de alma no compacta (caso 13)",
    )
    if s.holds("b_f*t_f > (d - 2*t_f)*t_w and lambda_w > 665/sqrt(F_y) with F_y in MPa"):
        s.note(
            "El caso 13 supone que el área de las alas no supera el doble de la del alma. Aquí "
            "la supera, y la tabla pide estudiar la posición del eje neutro.",
            "assumption",
        )


@clause(ed2005("flexure.yield", "F.1"))
def plastic_moment(s: Sheet, axis: str) -> None:
    """The plastic moment, at most 1.5 times the elastic one."""
    s.let(f"M_p{axis} = min(F_y*Z_{axis}, 1.5*F_y*S_{axis})", "Momento plástico", eq("7-4"))


@clause(ed2005("flexure.flb", "A-F.1"))
def flange_buckling(s: Sheet, axis: str, flange: int) -> str:
    """Local buckling of a noncompact or slender flange."""
    name, words = f"M_n{axis}_PLA", "Momento nominal por pandeo local del ala"
    if _CLASSES[flange] == "esbelta":
        s.let(f"{name} = 138000 MPa/lambda_f^2*S_{axis}", words, eq("7-26"))
    else:
        s.let(f"{name} = {_between(f'M_p{axis}', f'M_r{axis}', 'f')}", words, eq("7-24"))
    return name


@clause(ed2005("flexure.wlb", "A-F.1"))
def web_buckling(s: Sheet) -> str:
    """Local buckling of a noncompact web."""
    s.let("M_rw = F_y*S_x", "Momento límite de pandeo local del alma", eq("7-29"))
    s.let(
        f"M_nx_PLW = {_between('M_px', 'M_rw', 'w')}",
        "Momento nominal por pandeo local del alma",
        eq("7-28"),
    )
    return "M_nx_PLW"


@clause(ed2005("flexure.design", "F.1"))
def design_strength(s: Sheet, axis: str, states: list[str]) -> None:
    """The least of the limit states. The load passes through the shear centre."""
    moments = [f"M_p{axis}", *filter(None, states)]
    least = f"min({', '.join(moments)})" if len(moments) > 1 else moments[0]
    s.let(f"M_n{axis} = {least}", "Resistencia nominal a flexión")
    s.let(f"M_d{axis} = phi_b*M_n{axis}", "Resistencia de diseño a flexión")
    if f"M_u{axis}" in s:
        s.check(f"M_u{axis} <= M_d{axis}", f"Flexión alrededor de {axis}")


def _between(plastic: str, limit: str, element: str) -> str:
    own, compact, slender = (f"lambda_{kind}{element}" for kind in ("", "p", "r"))
    return f"{plastic} - ({plastic} - {limit})*({own} - {compact})/({slender} - {compact})"
