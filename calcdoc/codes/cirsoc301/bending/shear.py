"""Shear of rolled I shapes, along the web (F.2) and across it (H.2)."""

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.codes.elements.signs import magnitude
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet


@clause(ed2005("shear.unstiffened", "F.2"))
def check_web(s: Sheet) -> None:
    """A web without stiffeners, in its three zones, up to h/t_w = 260."""
    name = "Corte en el alma"
    s.heading(name)
    if s["lambda_w"] > 260:
        s.unverified(name, "La esbeltez del alma, {lambda_w}, supera el máximo de 260.")
        return
    s.let("A_w = d*t_w", "Área del alma")
    zone = s.choose(
        ("lambda_w <= 1100/sqrt(F_y) with F_y in MPa", "El alma se plastifica por corte"),
        ("lambda_w <= 1375/sqrt(F_y) with F_y in MPa", "Pandeo inelástico del alma"),
        otherwise="Pandeo elástico del alma",
    )
    formula, equation = (
        ("0.6*F_y*A_w", "7-50"),
        ("0.6*F_y*A_w*lambda_v/lambda_w", "7-51"),
        ("904000 MPa*A_w/lambda_w^2", "7-52"),
    )[zone]
    if "lambda_v" in formula:
        s.let("lambda_v = 1100/sqrt(F_y) with F_y in MPa", "Esbeltez límite de la zona plástica")
    s.let(f"V_ny = {formula}", "Resistencia nominal a corte", eq(equation))
    s.let("phi_v = 0.90", "Factor de resistencia para corte")
    s.let("V_dy = phi_v*V_ny", "Resistencia de diseño a corte")
    s.check(f"{magnitude(s, 'V_y')} <= V_dy", name)


@clause(ed2005("shear.elastic", "H.2"))
def check_flanges(s: Sheet) -> None:
    """The elastic shear stress in the flanges. Unverified if they are slender enough to buckle."""
    name = "Corte en las alas"
    s.heading(name)
    s.let(f"f_uv = 1.5*{magnitude(s, 'V_x')}/(2*b_f*t_f)", "Tensión tangencial máxima en las alas")
    s.check("f_uv <= 0.6*0.90*F_y", name, eq("7-63"))
    if s.holds("lambda_f > 460/sqrt(F_y) with F_y in MPa"):
        reason = "Las alas son esbeltas, y el Reglamento no da su tensión tangencial crítica."
        s.unverified("Pandeo por corte de las alas", reason)
