"""How CIRSOC 301 has a frame analysed: its combinations and its second-order method."""

from dataclasses import replace

from calcdoc.codes.analysis_rules import AnalysisRules, BraceRule, FrameTraits, Method
from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.analysis import loads
from calcdoc.codes.cirsoc301.bending.service import deflection_row
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.combining.load_effects import combinations_check
from calcdoc.sheet import Sheet, Step, clause

_NOTIONAL = 0.002


@clause(ed2005("second_order.iterative", "C.1.4"))
def iterative(s: Sheet, frame: FrameTraits) -> Method:
    """Equilibrium on the deformed frame, by iteration; divergence fails. A frame that sways also
    takes its gravity-only combinations with a notional load of 0.002 times their weight."""
    s.note(
        "Los esfuerzos incluyen los efectos de segundo orden, con la rigidez nominal: no se los "
        "vuelve a amplificar en el plano del pórtico."
    )
    if not frame.sways:
        return Method()
    step = s.let("psi_0 = 1/500", "Desplome inicial")
    s.note(
        "Como aconseja Troglia (8.4.4), cada combinación sin cargas laterales se repite con una "
        "carga horizontal ficticia de psi_0 veces cada carga gravitatoria, hacia uno y otro lado."
    )
    return Method(notional=step.value)


@clause(ed2018("stability.direct", "C.2"))
def direct_analysis(s: Sheet, frame: FrameTraits) -> Method:
    """The direct analysis method: second order with 0.8 of every stiffness, and k = 1. Forces
    are never less than those of first order."""
    step = s.let("c_r = 0.80", "Factor de reducción de todas las rigideces")
    s.note(
        "Método de análisis directo: segundo orden con la rigidez reducida y k_x = 1 (C.3). "
        "Ninguna barra ni unión se verifica con esfuerzos menores que los de primer orden."
    )
    notional, above = notional_loads(s) if frame.sways or frame.has_columns else (0, 0)
    return Method(step.value, notional, above, direct=True, softening=bending_stiffness)


@clause(ed2018("stability.notional", "C.2.2(b)"))
def notional_loads(s: Sheet) -> tuple[float, float]:
    """0.002 of the gravity loads, both ways, in combinations without lateral load; in the others
    too, if second order amplifies sway by more than 1.7."""
    step = s.let(f"psi_0 = {_NOTIONAL}", "Carga ficticia por unidad de carga gravitatoria")
    s.note(
        "Las cargas ficticias actúan donde lo hacen las gravitatorias. Van en ambos sentidos en "
        "las combinaciones sin cargas laterales. En las demás solo se agregan, en el sentido de "
        "esas cargas, si el segundo orden amplifica el desplazamiento más de {1.7} veces."
    )
    return step.value, 1.7


@clause(ed2018("stability.direct", "C.2.3"))
def bending_stiffness(s: Sheet) -> Step:
    """Past half the squash load, bending stiffness is further reduced by τ_b."""
    words = "Reducción adicional de la rigidez a flexión"
    if s.decide("P_u/P_y <= 0.5", yes="Sin reducción adicional", no="Fluencia parcial"):
        return s.let("tau_b = 1", words, eq(of_2018="C.2.2a"))
    return s.let("tau_b = 4*(P_u/P_y)*(1 - P_u/P_y)", words, eq(of_2018="C.2.2b"))


RULES_2005 = AnalysisRules(
    materials.elastic_constants,
    loads.ultimate,
    loads.service,
    deflection_row,
    method=iterative,
    method_clauses=(iterative,),
    bar_ends="calcdoc.codes.cirsoc301.joints.bar_ends.check:check_bar_ends",
    composites={
        "built_up": "calcdoc.codes.cirsoc301.built_up.in_frame:BUILT_UP",
        "lattice": "calcdoc.codes.cirsoc308.lattice.in_frame:LATTICE",
    },
)
RULES_2018 = replace(
    RULES_2005,
    method=direct_analysis,
    method_clauses=(direct_analysis, notional_loads, bending_stiffness),
    least_lateral_load=_NOTIONAL,
    most_sway=1.5,
    shear_deformation=True,  # C.2.1(2)
    bracing=BraceRule("Ap. 6, 6.2 a 6.4", "", axial=0.01, reversal=2),
)
COMBINATIONS = combinations_check(RULES_2005)
