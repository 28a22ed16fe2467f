"""Members in compression (chapter E)."""

from calcdoc.codes.cirsoc301 import slender_elements
from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet


def check_compression(s: Sheet) -> None:
    """Checks P_u, and leaves the design strength in P_d."""
    s.heading("Compresión")
    slenderness(s)
    flexural_slenderness(s)
    governing = "lambda_c"
    if s["L_z"]:
        torsional_slenderness(s)
        governing = "lambda_gob"
        s.let("lambda_gob = max(lambda_c, lambda_e)", "Esbeltez adimensional determinante")
    if slender_elements.reduction(s, governing, reduced_critical_stress):
        reduced_critical_stress(s, "F_cr", governing, "Q")
    else:
        critical_stress(s, "F_cr", governing)
    design_strength(s)


@clause(ed2005("compression.slenderness", "B.7"))
def slenderness(s: Sheet) -> None:
    """kL/r is at most 200 about each axis."""
    for axis in "xy":
        s.let(f"lambda_{axis} = k_{axis}*L_{axis}/r_{axis}", f"Esbeltez respecto del eje {axis}")
    s.check("max(lambda_x, lambda_y) <= 200", "Esbeltez límite a compresión", kind="detailing")


@clause(ed2005("compression.flexural", "E.2"))
def flexural_slenderness(s: Sheet) -> None:
    """Flexural buckling about the more slender axis."""
    s.let("phi_c = 0.85", "Factor de resistencia para compresión", eq("4-24"))
    s.let(
        "lambda_c = max(lambda_x, lambda_y)/pi*sqrt(F_y/E)",
        "Factor de esbeltez adimensional para pandeo flexional",
    )


@clause(ed2005("compression.torsional", "A-E.3"))
def torsional_slenderness(s: Sheet) -> None:
    """Torsional buckling of a doubly symmetric section, its ends free to warp."""
    s.let(
        "F_e = (pi^2*E*C_w/L_z^2 + G*J)/(I_x + I_y)",
        "Tensión crítica elástica de pandeo torsional, con alabeo libre",
        eq("4-35"),
    )
    s.let("lambda_e = sqrt(F_y/F_e)", "Esbeltez equivalente para pandeo torsional", eq("4-34"))


@clause(ed2005("compression.flexural", "E.2"))
def critical_stress(s: Sheet, name: str, slenderness: str) -> None:
    if s.decide(f"{slenderness} <= 1.5", yes="Pandeo inelástico", no="Pandeo elástico"):
        s.let(f"{name} = 0.658^({slenderness}^2)*F_y", "Tensión crítica", eq("4-26a"))
    else:
        s.let(f"{name} = 0.877/{slenderness}^2*F_y", "Tensión crítica", eq("4-26b"))


@clause(ed2005("compression.flexural_q", "A-B.5.3.d"))
def reduced_critical_stress(s: Sheet, name: str, slenderness: str, factor: str) -> None:
    """The critical stress of a section with slender elements."""
    words = f"Tensión crítica con el factor {factor}"
    inelastic = f"{slenderness}*sqrt({factor}) <= 1.5"
    if s.decide(inelastic, yes="Pandeo inelástico", no="Pandeo elástico"):
        s.let(f"{name} = {factor}*0.658^({factor}*{slenderness}^2)*F_y", words, eq("4-27a"))
    else:
        s.let(f"{name} = 0.877/{slenderness}^2*F_y", words, eq("4-27b"))


@clause(ed2005("compression.flexural", "E.2"))
def design_strength(s: Sheet) -> None:
    s.let("P_n = F_cr*A_g", "Resistencia nominal a compresión", eq("4-25"))
    s.let("P_d = phi_c*P_n", "Resistencia de diseño a compresión", eq("4-24"))
    s.check("P_u <= P_d", "Compresión")
