"""The method of AISC's Design Guide 1 for a base plate, with CIRSOC's resistance factors."""

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.codes.cirsoc301.supports import concrete, pressure
from calcdoc.codes.cirsoc301.supports.base_input import BasePlate
from calcdoc.codes.cirsoc301.supports.layout import Footprint
from calcdoc.codes.cirsoc301.supports.pressure import BaseLoads
from calcdoc.sheet import Check, Sheet, Status, Step, Unchecked, clause, limit_state, owing

_GUIDE = tuple(edition("base_plate.aisc", "AISC DG 1") for edition in (ed2005, ed2018))
_BEARING = "Aplastamiento del hormigón"


def note_guide(s: Sheet, base: BasePlate) -> None:
    pressures = "Con M_y, las presiones son las de Troglia." * base.carries("M_y")
    s.note(
        "El Reglamento no da un método para las bases de columnas. La presión uniforme y la placa "
        "plástica siguen a AISC Design Guide 1, con los factores de resistencia del CIRSOC 301. "
        f"Los pernos, las cartelas y las soldaduras siguen a Troglia. {pressures}".strip()
    )


@limit_state(_BEARING)
def _check_bearing(s: Sheet, rule: str) -> Check:
    return s.check(rule, _BEARING)


@limit_state("Equilibrio de la base")
@clause(*_GUIDE)
def share_load(s: Sheet, base: BasePlate, loads: BaseLoads) -> BaseLoads | Unchecked:
    """An even pressure that is centred on the load. Past its strength, one row of anchors pulls."""
    concrete.bearing_strength(s, base.concrete, "L_H/d, B_H/b")
    if loads.N_u:
        s.let("e = M_u/N_u", "Excentricidad")
        s.let("e_crit = d/2 - N_u/(2*f_dis*b)", "Excentricidad crítica")
        if s.decide(
            "e <= max(e_crit, 0 m)" if base.anchors else "e < d/2",
            yes="Los pernos no se traccionan",
            no="Los pernos se traccionan",
        ):
            s.let("X = d - 2*e", "Longitud comprimida")
            f_max = s.let("f_max = N_u/(b*X)", "Presión sobre el hormigón")
            with owing(s, _check_bearing):
                _check_bearing(s, "f_max <= f_dis")
            return loads._replace(f_max=f_max, is_even=True)
    if not base.anchors:
        return s.unverified(
            "Equilibrio de la base", "La base se levanta, y faltan sus pernos[[: `anchors`]]."
        )
    with owing(s, pressure.check_end_distance):
        pressure.check_end_distance(s)
    if not loads.N_u and s.holds("M_u <= T_u*(d/2 - h')"):
        share = "T_u/2 + M_u/(d - 2*h')" if base.anchors.rows == 2 else "T_u"
        Z_u = s.let(f"Z_u = {share}", "Tracción en la fila más cargada")
        return loads._replace(
            Z_u=Z_u, Z_i=s.let("Z_i = Z_u/n_f", "Tracción en un perno"), pull="T_u"
        )
    s.let("h = d - h'", "Altura útil de la base")
    axial = "+ N_u" if loads.N_u else "- T_u"
    s.let(f"M_uh = M_u {axial}*(d/2 - h')", "Momento respecto de la fila traccionada")
    with owing(s, _check_bearing):
        fits = _check_bearing(s, "M_uh <= f_dis*b*h^2/2")
    if fits.status is not Status.PASS:
        return Unchecked(fits)
    s.let("X = h - sqrt(h^2 - 2*M_uh/(f_dis*b))", "Longitud comprimida")
    f_max = s.let("f_max = f_dis", "Presión sobre el hormigón")
    Z_u = s.let(
        f"Z_u = f_max*b*X {'- N_u' if loads.N_u else '+ T_u'}", "Tracción en la fila de pernos"
    )
    if Z_u.value < 0:
        return s.fail(_BEARING, "La placa es corta: los pernos quedarían comprimidos.")
    Z_i = s.let("Z_i = Z_u/n_f", "Tracción en un perno")
    return loads._replace(f_max=f_max, Z_u=Z_u, Z_i=Z_i, pull="Z_u", is_even=True)


@limit_state("Flexión de la placa por la presión")
@clause(*_GUIDE)
def check_under_pressure(s: Sheet, footprint: Footprint, f_max: Step) -> Check:
    """A plastic cantilever, loaded over the length in contact."""
    inside = "m_3"
    if footprint == "I":
        s.let("chi = min(4*d_c*b_c/(d_c + b_c)^2*f_max/f_dis, 1)", "Parámetro del paño interior")
        inside = s.let("m_4 = min(2*sqrt(chi)/(1 + sqrt(1 - chi)), 1)*m_3", "Su voladizo, λn'").name
    s.let(f"l = max(m_1, m_2, {inside})", "Voladizo crítico")
    moment = "l^2/2" if s.holds("X >= l") else "X*(l - X/2)"
    s.let(f"M_up = {f_max.name}*{moment} -> kN*m/m", "Momento en la placa por unidad de ancho")
    s.let("t_req = sqrt(4*M_up/(0.90*F_y)) -> mm", "Espesor necesario por la presión")
    return s.check("M_up <= M_dp", "Flexión de la placa por la presión")


def bends_whole_width(s: Sheet, base: BasePlate, footprint: Footprint) -> bool:
    """Whether a row stands beyond an I's flange, and clear of the plate's corners."""
    if not (base.anchors and base.anchors.per_row > 1 and footprint == "I") or base.anchors.n_1:
        return False
    return s.holds("h' < (d - d_c)/2") and s.holds("(n_f - 1)*n_s <= max(b_c, 0.8*b)")


@limit_state("Flexión de la placa por los pernos")
@clause(*_GUIDE)
def check_under_row(s: Sheet) -> Check:
    """The row bends the plate's whole width about the middle of the flange."""
    s.let("x = (d - d_c + t_f)/2 - h'", "Brazo de la fila de pernos")
    s.let("M_uz = Z_u*x/b -> kN*m/m", "Momento en la placa por unidad de ancho")
    s.let("t_req_z = sqrt(4*M_uz/(0.90*F_y)) -> mm", "Espesor necesario por los pernos")
    return s.check("M_uz <= M_dp", "Flexión de la placa por los pernos")
