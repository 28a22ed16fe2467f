"""The steel of CIRSOC 301 (A.3)."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.pieces.steel_input import GivenSteel, Steel, enter_steel
from calcdoc.sheet import Sheet, clause
from calcdoc.steel.grades import CodeFamily, Grade, Product
from calcdoc.steel.shapes import WeldedI


@clause(ed2005("steel.constants", "A.3.5"), ed2018("steel.constants", "A.3"))
def elastic_constants(s: Sheet) -> None:
    """E and G. They cannot be changed: the code's width-thickness limits have E built in."""
    s.let("E = 200000 MPa", "Módulo de elasticidad longitudinal")
    s.let("G = 77200 MPa", "Módulo de elasticidad transversal")


@clause(ed2005("steel.grade", "A.3.1"), ed2018("steel.grade", "A.3"))
def strengths(s: Sheet, steel: GivenSteel, thickness: float, product: Product) -> Steel:
    """F_y and the least F_u of the grade, for the product and its thickest element."""
    entered = enter_steel(s, steel, thickness, product)
    if isinstance(steel.steel, Grade) and steel.steel.codes is not CodeFamily.CIRSOC:
        origin = "europeas" if steel.steel.codes is CodeFamily.EUROPEAN else "españolas"
        s.note(
            f"El acero {steel.name} pertenece a las normas {origin} y no figura en este "
            "Reglamento. Se usa con la tensión de fluencia de su propia norma.",
            "departure",
            is_less_safe=True,
        )
    return entered


def axial_steel(s: Sheet, member: Member, steel: Steel) -> Steel:
    """Under axial force, a hybrid section counts on the weaker of its two steels."""
    shape = member.section.section.shape
    if member.web_steel is None or not isinstance(shape, WeldedI):
        return steel
    names = ("F_y_alma", "F_u_alma")
    words = ("Tensión de fluencia del alma", "Tensión de rotura del alma")
    web = enter_steel(s, member.web_steel, shape.t_w, Product.PLATE, names, words)
    F_y = s.let("F_y_min = min(F_y, F_y_alma)", "Menor tensión de fluencia de la sección híbrida")
    if not (steel.F_u and web.F_u):
        return Steel(F_y)
    F_u = s.let("F_u_min = min(F_u, F_u_alma)", "Menor tensión de rotura de la sección híbrida")
    return Steel(F_y, F_u)


def axial_yield(member: Member) -> str:
    """The name of the yield stress that `axial_steel` gives for this member."""
    is_hybrid = member.web_steel and isinstance(member.section.section.shape, WeldedI)
    return "F_y_min" if is_hybrid else "F_y"
