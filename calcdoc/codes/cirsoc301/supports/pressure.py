"""The pressure under a rigid base, and the pull on its anchors, by the load's eccentricity."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.supports.base_input import BasePlate
from calcdoc.codes.cirsoc301.supports.concrete import check_bearing
from calcdoc.codes.cirsoc301.supports.inputs import Concrete
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.sheet import Check, Sheet, Step, Unchecked, clause, limit_state, owing

_PEAK, _LENGTH = "Presión máxima sobre el hormigón", "Longitud comprimida"
_PULL = "Tracción en la fila de pernos"
CENTRED = 0.02


class BaseLoads(NamedTuple):
    """What acts on a base in one combination. A force that does not act is None."""

    N_u: Step | None
    V_u: Step | None
    M_uy: Step | None
    f_max: Step | None = None
    f_min: Step | None = None
    Z_u: Step | None = None  # on one row of anchors
    Z_i: Step | None = None  # on one anchor, unless Z_u is zero
    pull: str = ""  # the formula for the tension of all the anchors
    pressed: str = "X"  # the name of the length under pressure
    is_even: bool = False  # the pressure is the same all over that length

    @property
    def axial(self) -> str:
        return "N_u" if self.N_u else "T_u"


@limit_state("Equilibrio de la base")
def share_load(s: Sheet, base: BasePlate, loads: BaseLoads) -> BaseLoads | Unchecked:
    """Adds to the loads the pressure and the pull that balance them."""
    if loads.N_u:
        s.let("e = M_u/N_u", "Excentricidad")
        regime = s.choose(
            ("e < d/6", "Toda la placa está comprimida"),
            ("e <= 3*d/8", "La presión es triangular y los pernos no se traccionan"),
            otherwise="El hormigón se plastifica en un extremo y los pernos se traccionan",
        )
        if regime < 2:
            with owing(s, check_bearing):
                return (trapezoid, triangle)[regime](s, base.concrete, loads)
    if not base.anchors:
        reason = "La base se levanta, y faltan sus pernos[[: `anchors`]]."
        return s.unverified("Equilibrio de la base", reason)
    with owing(s, check_end_distance):
        loads = (anchored if loads.N_u else uplift)(s, base.concrete, loads)
        check_end_distance(s)
    if s["Z_u"] <= 0:
        return loads
    Z_i = s.let("Z_i = Z_u/n_f", "Tracción en un perno")
    return loads._replace(Z_i=Z_i, pull="Z_u" if loads.f_max else "T_u")


@limit_state("Distancia del perno al extremo")
def check_end_distance(s: Sheet) -> Check:
    with citing(s, "Troglia, 9.4", "Troglia, 9.4"):
        return s.check("h' >= max(5 cm, 2*d_b)", "Distancia del perno al extremo", kind="detailing")


@clause(*by_book("base_plate.axial", "9.4"))
def trapezoid(s: Sheet, concrete: Concrete, loads: BaseLoads) -> BaseLoads:
    """e < d/6. The concrete round the plate counts only under a centred load."""
    f_max = s.let("f_max = N_u/(b*d) + 6*M_u/(b*d^2)", _PEAK, "(9-3)")
    f_min = s.let("f_min = N_u/(b*d) - 6*M_u/(b*d^2)", "Presión mínima", "(9-4)")
    s.let("X = d", _LENGTH)
    rise = s["6*(M_u/d + M_uy/b)/N_u" if loads.M_uy else "6*e/d"]
    if 0 < rise <= CENTRED and concrete.length:
        s.note("La carga se toma centrada: los momentos no suben la presión un 2 %.", "assumption")
    check_bearing(s, concrete, "L_H/d, B_H/b" if rise <= CENTRED else "")
    return loads._replace(f_max=f_max, f_min=f_min)


@clause(*by_book("base_plate.triangular", "9.4"))
def triangle(s: Sheet, concrete: Concrete, loads: BaseLoads) -> BaseLoads:
    """d/6 ≤ e ≤ 3d/8, with no confinement."""
    s.let("X = 3*(d/2 - e)", _LENGTH)
    f_max = s.let("f_max = 2*N_u/(b*X)", _PEAK, "(9-5)")
    check_bearing(s, concrete)
    return loads._replace(f_max=f_max)


def _plastic_block(s: Sheet, concrete: Concrete, moment: str, equation: str) -> Step:
    s.let("h = d - h'", "Altura útil de la base")
    s.let("X = h/4", _LENGTH)
    f_max = s.let(f"f_max = 32*{moment}/(7*b*h^2)", _PEAK, equation)
    with owing(s, check_bearing):
        check_bearing(s, concrete, "(L_H - d + X)/X, B_H/b")
    return f_max


@clause(*by_book("base_plate.anchored", "9.4"))
def anchored(s: Sheet, concrete: Concrete, loads: BaseLoads) -> BaseLoads:
    """e > 3d/8: a plastic block a quarter of the useful depth long. Anchors never push."""
    f_max = _plastic_block(s, concrete, "N_u*(e + d/2 - h')", "(9-6)")
    Z_u = s.let("Z_u = max(f_max*b*X - N_u, 0 kN)", _PULL, "(9-7)")
    if not Z_u.value:
        s.note("La expresión da una tracción negativa, que se toma nula.", "departure")
    return loads._replace(f_max=f_max, Z_u=Z_u)


@clause(*by_book("base_plate.tension", "9.4"))
def uplift(s: Sheet, concrete: Concrete, loads: BaseLoads) -> BaseLoads:
    """Tension with moment. If the whole plate lifts, both rows pull."""
    if s.decide(
        "M_u >= T_u*(d/2 - h')",
        yes="Un extremo de la placa apoya en el hormigón",
        no="La placa se despega y las dos filas se traccionan",
    ):
        f_max = _plastic_block(s, concrete, "(M_u - T_u*(d/2 - h'))", "(9-8)")
        Z_u = s.let("Z_u = f_max*b*X + T_u", _PULL, "(9-9)")
        return loads._replace(f_max=f_max, Z_u=Z_u)
    Z_u = s.let("Z_u = T_u/2 + M_u/(d - 2*h')", "Tracción en la fila más cargada")
    s.note(
        "Aquí la expresión (9-8) daría una presión negativa. Las fuerzas de las filas salen del "
        "equilibrio de la placa, sin contacto con el hormigón.",
        "departure",
    )
    return loads._replace(Z_u=Z_u)
