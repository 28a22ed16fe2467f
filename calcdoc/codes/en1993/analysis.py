"""How EN 1993 has a frame analysed: its imperfections and second order (5.2 and 5.3)."""

from calcdoc.codes.analysis_rules import AnalysisRules, BraceRule, FrameTraits, Method
from calcdoc.codes.en1993 import actions, materials
from calcdoc.codes.en1993.code import ec3
from calcdoc.sheet import Sheet, Step, clause

# The slope of the two halves of a bow of L/200, for the modes that are no lean of the columns.
_BOW = 1 / 100
# A column that props others can collapse before its plastic moment, as yield softens it.
_SENSITIVE_BELOW, _YIELDED_STIFFNESS = 10, 0.75
# A bow of L/500 that grows by L/2000 gives the bracing a shear of N/100, and needs a critical
# factor of 5. A brace between two such panels takes twice their shear and their stiffness.
_BRACING = BraceRule(
    "5.3.3",
    "La fuerza y la rigidez equivalen a una imperfección de L/500, con α_m = 1, y a una flecha del "
    "arriostramiento de L/2000.",
    axial_stiffness=10,
    phi=1,
    is_uniform=True,
)


@clause(ec3("analysis", "5.2.2"))
def second_order(s: Sheet, frame: FrameTraits) -> Method:
    """A second-order analysis with the sway imperfection, after which each member buckles between
    its nodes. With `order: 1` the lengths come from the critical load, and a frame that sways is
    unverified under αcr = 10, unless its members give their `sway_y`."""
    s.note(
        "Los esfuerzos son de segundo orden e incluyen las imperfecciones del conjunto, por lo que "
        "cada barra se comprueba con la longitud entre sus nudos. Ninguna toma esfuerzos menores "
        "que los de primer orden."
    )
    lean = sway_imperfection(s, frame).value if frame.sways or frame.has_columns else 0
    return Method(
        notional=lean,
        notional_above=1,
        direct=True,
        bow=_BOW,
        sensitive_below=_SENSITIVE_BELOW,
        yielded_stiffness=_YIELDED_STIFFNESS,
    )


def first_order(s: Sheet, frame: FrameTraits) -> Method:
    """The lean loads beams, bracing and joints, whatever the order of the analysis."""
    return Method(notional=sway_imperfection(s, frame).value if frame.has_columns else 0)


@clause(ec3("imperfection", "5.3.2"))
def sway_imperfection(s: Sheet, frame: FrameTraits) -> Step:
    """φ = αh·αm/200 in every combination, as horizontal loads. αm = 1, as for a single column."""
    s.given("h_0", frame.height, "m", "Altura de los pilares", source="Geometría del modelo")
    factor = "min(max(2/sqrt(h_0/(1 m)), 2/3), 1)" if frame.height else "1"
    s.let(f"alpha_h = {factor}", "Reducción por la altura")
    s.input("alpha_m", None, "Reducción por el número de pilares, que no se cuenta", default="1")
    step = s.let("phi = alpha_h*alpha_m/200", "Desplome inicial", "(5.5)")
    s.note(
        "El desplome entra como cargas horizontales ficticias, de phi veces cada carga vertical: "
        "en el sentido de las acciones horizontales o, si no las hay, en ambos sentidos."
    )
    return step


RULES = AnalysisRules(
    materials.elastic_constants,
    actions.ultimate,
    actions.service,
    actions.deflection_row,
    method=second_order,
    first_order_method=first_order,
    method_clauses=(second_order, sway_imperfection),
    most_sway=1.5,
    bracing=_BRACING,
    first_order_from=10,
    is_monotonic=False,
    weighs_by_C_b=False,
    lasting=actions.lasting,
    sets_wind_apart=False,
    example=lambda usual: usual.replace("F-24", "S275"),
)
