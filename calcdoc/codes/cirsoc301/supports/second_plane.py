"""A moment across a base, added to its equilibrium in the plane of its length.

The pressure leans sideways for as long as none of its width lifts. The rest of the moment is a
couple between the outer anchors and a plastic block along the other side. The sum of these states
is in equilibrium with all the forces, so it is on the safe side.
"""

from calcdoc.codes.cirsoc301.supports import concrete
from calcdoc.codes.cirsoc301.supports.base_input import BasePlate
from calcdoc.codes.cirsoc301.supports.inputs import Anchors
from calcdoc.codes.cirsoc301.supports.pressure import BaseLoads
from calcdoc.codes.formulas import sum_of
from calcdoc.sheet import Sheet, Step, Unchecked, limit_state, owing

_NAME = "Flexión en dos planos"


@limit_state(_NAME)
def add_moment(s: Sheet, base: BasePlate, loads: BaseLoads) -> BaseLoads | Unchecked:
    """Gives the loads with the pressure and the pull of the worst corner."""
    s.heading(_NAME)
    s.note(
        "Troglia trata un solo plano. M_y inclina la presión a lo ancho, sin despegar la placa; lo "
        "que sobra es un par entre los pernos de un lado y el hormigón del otro. En la esquina "
        "más cargada se suma todo, del lado seguro.",
        "departure",
    )
    leaning, rest, f_y = None, "M_uy", None
    if loads.f_max and loads.f_max.value > 0:
        push = sum_of("N_u", loads.Z_u) if loads.N_u else "Z_u - T_u"
        s.let(f"C_u = {push}", "Resultante de las presiones")
        s.let("M_yc = min(M_uy, C_u*b/6)", "Parte de M_y que toma la presión")
        leaning = s.let("f_c1 = f_max*(1 + 6*M_yc/(C_u*b))", "Presión en la esquina")
        rest = "(M_uy - M_yc)"
    if s[rest] > 0:
        if not base.anchors:
            return s.unverified(_NAME, "Un lado se levanta, y faltan sus pernos[[: `anchors`]].")
        f_y, loads = _couple(s, base.anchors, loads, rest)
    with owing(s, concrete.check_corner):
        concrete.check_corner(s, leaning, f_y)
    peak = s.let(f"f_xy = {sum_of(leaning, f_y)}", "Presión máxima con los dos momentos")
    return loads._replace(f_max=peak)


def _couple(s: Sheet, anchors: Anchors, loads: BaseLoads, moment: str) -> tuple[Step, BaseLoads]:
    """As for e > 3d/8, the block is a quarter of the useful width."""
    outer = " + (n_f - 1)*n_s/2" if anchors.per_row > 1 else ""
    s.let(f"h_y = b/2{outer}", "Ancho útil de la base")
    Z_y = s.let(f"Z_y = 8*{moment}/(7*h_y)", "Tracción en los pernos de un lado")
    f_y = s.let("f_c2 = 4*Z_y/(d*h_y)", "Presión a lo largo del otro lado")
    share = "Z_y/2" if anchors.rows == 2 else "Z_y"
    Z_i = s.let(f"Z_ixy = {sum_of(loads.Z_i, share)}", "Tracción en el perno de la esquina")
    Z_u = s.let("Z_uxy = n_f*Z_ixy", "Tracción en una fila, con todos sus pernos como ese")
    return f_y, loads._replace(Z_u=Z_u, Z_i=Z_i, pull=sum_of(loads.pull, Z_y), pressed="d")
