"""The pressure under a rigid base, and the pull on its anchors, by the load's eccentricity.

Each clause leaves f_max and the compressed length X; with anchors in tension, Z_u on one row.
"""

from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.supports.concrete import check_bearing
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet

_PEAK, _LENGTH = "Presión máxima sobre el hormigón", "Longitud comprimida"
_PULL = "Tracción en la fila de pernos"


def share_load(s: Sheet) -> bool:
    """From N_u or T_u, and M_u. False if that takes anchors which the base does not have."""
    if "N_u" in s:
        s.let("e = M_u/N_u", "Excentricidad")
        regime = s.choose(
            ("e < d/6", "Toda la placa está comprimida"),
            ("e <= 3*d/8", "La presión es triangular y los pernos no se traccionan"),
            otherwise="El hormigón se plastifica en un extremo y los pernos se traccionan",
        )
        if regime < 2:
            (trapezoid, triangle)[regime](s)
            return True
    if "h'" not in s:
        s.unverified("Equilibrio de la base", "La base se levanta, y faltan sus pernos: `anchors`.")
        return False
    (anchored if "N_u" in s else uplift)(s)
    with citing(s, "Troglia, 9.4", "Troglia, 9.4"):
        s.check("h' >= max(5 cm, 2*d_b)", "Distancia del perno al extremo", kind="detailing")
    return True


@clause(*by_book("base_plate.axial", "9.4"))
def trapezoid(s: Sheet) -> None:
    """e < d/6. The concrete round the plate counts only under a centred load."""
    s.let("f_max = N_u/(b*d) + 6*M_u/(b*d^2)", _PEAK, "(9-3)")
    s.let("f_min = N_u/(b*d) - 6*M_u/(b*d^2)", "Presión mínima", "(9-4)")
    s.let("X = d", _LENGTH)
    check_bearing(s, "" if s["M_u"] else "L_H/d, B_H/b")


@clause(*by_book("base_plate.triangular", "9.4"))
def triangle(s: Sheet) -> None:
    """d/6 ≤ e ≤ 3d/8, with no confinement."""
    s.let("X = 3*(d/2 - e)", _LENGTH)
    s.let("f_max = 2*N_u/(b*X)", _PEAK, "(9-5)")
    check_bearing(s)


def _plastic_block(s: Sheet, moment: str, equation: str) -> None:
    s.let("h = d - h'", "Altura útil de la base")
    s.let("X = h/4", _LENGTH)
    s.let(f"f_max = 32*{moment}/(7*b*h^2)", _PEAK, equation)
    check_bearing(s, "(L_H - d + X)/X, B_H/b")


@clause(*by_book("base_plate.anchored", "9.4"))
def anchored(s: Sheet) -> None:
    """e > 3d/8: a plastic block a quarter of the useful depth long. Anchors never push."""
    _plastic_block(s, "N_u*(e + d/2 - h')", "(9-6)")
    s.let("Z_u = max(f_max*b*X - N_u, 0 kN)", _PULL, "(9-7)")
    if not s["Z_u"]:
        s.note("La expresión da una tracción negativa, que se toma nula.", "departure")


@clause(*by_book("base_plate.tension", "9.4"))
def uplift(s: Sheet) -> None:
    """Tension with moment. If the whole plate lifts, both rows pull."""
    if s.decide(
        "M_u >= T_u*(d/2 - h')",
        yes="Un extremo de la placa apoya en el hormigón",
        no="La placa se despega y las dos filas se traccionan",
    ):
        _plastic_block(s, "(M_u - T_u*(d/2 - h'))", "(9-8)")
        s.let("Z_u = f_max*b*X + T_u", _PULL, "(9-9)")
        return
    s.let("Z_u = T_u/2 + M_u/(d - 2*h')", "Tracción en la fila más cargada")
    s.note(
        "Aquí la expresión (9-8) daría una presión negativa. Las fuerzas de las filas salen del "
        "equilibrio de la placa, sin contacto con el hormigón.",
        "departure",
    )
