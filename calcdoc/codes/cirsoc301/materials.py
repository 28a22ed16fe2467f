"""The steel of CIRSOC 301 (A.3)."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.codes.elements.steel_input import GivenSteel, enter_steel
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.grades import Product


@clause(ed2005("steel.constants", "A.3.5"), ed2018("steel.constants", "A.3"))
def elastic_constants(s: Sheet) -> None:
    """E and G. They cannot be changed: the code's width-thickness limits have E built in."""
    s.let("E = 200000 MPa", "Módulo de elasticidad longitudinal")
    s.let("G = 77200 MPa", "Módulo de elasticidad transversal")


@clause(ed2005("steel.grade", "A.3.1"), ed2018("steel.grade", "A.3"))
def strengths(s: Sheet, steel: GivenSteel, thickness: float, product: Product) -> None:
    """F_y and the least F_u of the grade, for the product and its thickest element."""
    enter_steel(s, steel, thickness, product)
