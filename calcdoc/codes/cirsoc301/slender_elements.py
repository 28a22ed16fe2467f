"""Local buckling in compression: the factor Q (B.5 and its appendix)."""

from collections.abc import Callable

from calcdoc.codes.cirsoc301.editions import ed2005, eq
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet

ReducedCurve = Callable[[Sheet, str, str, str], None]


@clause(ed2005("local.q", "A-B.5.3"))
def reduction(s: Sheet, slenderness: str, curve: ReducedCurve) -> bool:
    """Q = Q_s·Q_a, if the section has a slender element. Areas and radii stay gross."""
    slender_flange, slender_web = classify(s)
    if not (slender_flange or slender_web):
        return False
    if slender_flange:
        rolled_flange_factor(s)
    else:
        s.let("Q_s = 1", "Factor de reducción del ala, que no es esbelta")
    if slender_web:
        curve(s, "F_cr_s", slenderness, "Q_s")
        web_factor(s)
    else:
        s.let("Q_a = 1", "Factor de reducción del alma, que no es esbelta")
    s.let("Q = Q_s*Q_a", "Factor de reducción por pandeo local", eq("5-21"))
    return True


@clause(ed2005("local.classify", "Tabla B.5-1"))
def classify(s: Sheet) -> tuple[bool, bool]:
    """In axial compression an element is slender or it is not."""
    slender_flange = not s.decide(
        "lambda_f <= 250/sqrt(F_y) with F_y in MPa",
        yes="Ala no esbelta en compresión (caso 4)",
        no="Ala esbelta en compresión (caso 4)",
    )
    slender_web = not s.decide(
        "lambda_w <= 665/sqrt(F_y) with F_y in MPa",
        yes="Alma no esbelta en compresión (caso 12)",
        no="Alma esbelta en compresión (caso 12)",
    )
    return slender_flange, slender_web


@clause(ed2005("local.qs", "A-B.5.3.a"))
def rolled_flange_factor(s: Sheet) -> None:
    """Q_s of a slender outstand, at most 1."""
    inelastic = s.decide(
        "lambda_f < 460/sqrt(F_y) with F_y in MPa",
        yes="Pandeo local inelástico del ala",
        no="Pandeo local elástico del ala",
    )
    formula = (
        "min(1.415 - 0.00166*lambda_f*sqrt(F_y), 1) with F_y in MPa"
        if inelastic
        else "138000 MPa/(F_y*lambda_f^2)"
    )
    s.let(f"Q_s = {formula}", "Factor de reducción del ala")


@clause(ed2005("local.qa", "A-B.5.3.b"))
def web_factor(s: Sheet) -> None:
    """Q_a from the effective width of the web, at the greatest stress that the outstands allow."""
    s.let("f = phi_c*F_cr_s", "Tensión máxima en el alma, limitada por las alas")
    if s.decide(
        "lambda_w >= 665/sqrt(f) with f in MPa",
        yes="El alma no es totalmente efectiva",
        no="El alma es totalmente efectiva a esa tensión",
    ):
        s.let(
            "b_e = min(855*t_w/sqrt(f)*(1 - 150/(lambda_w*sqrt(f))), h) with f in MPa",
            "Ancho efectivo reducido del alma",
        )
        s.let("Q_a = (A_g - (h - b_e)*t_w)/A_g", "Factor de reducción del alma", eq("5-18"))
    else:
        s.let("Q_a = 1", "Factor de reducción del alma")
