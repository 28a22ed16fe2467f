"""Shear and web crippling (chapter G), and crippling with bending (H3)."""

from typing import NamedTuple

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.member.section import times
from calcdoc.sheet import Answer, Check, Sheet, Step, Unchecked, clause
from calcdoc.sheet.lookup import LookupTable, look_up
from calcdoc.steel.shapes import ColdBackToBack, ColdFormed, ColdZ

_COEFFICIENTS = LookupTable.read(
    __package__,
    "crippling.csv",
    "Tabla",
    {
        "table": "",
        "support": "",
        "flange": "",
        "position": "",
        "fastened": "ala fijada",
        "unfastened": "ala sin fijar",
        "stiffened": "con labio",
        "unstiffened": "sin labio",
        "end": "extremo",
        "interior": "interior",
    },
)
_TABLES = {ColdBackToBack: "G5-1", ColdZ: "G5-3"}


class Seat(NamedTuple):
    """How a force on a flange meets the web. `is_deep_inside` is at 2.5·h from the end."""

    is_end: bool
    is_fastened: bool = False
    is_opposed: bool = False
    is_deep_inside: bool = True


@clause(s100("shear", "G2.1"))
def shear_strength(s: Sheet, shape: ColdFormed, axis: str) -> Step:
    """Webs without stiffeners take k_v = 5.34, and φ = 0.95. Along x the flanges are the webs,
    with k_v = 1.2 if they have no lip."""
    width, count = ("h", shape.pieces) if axis == "y" else ("w", 2 * shape.pieces)
    k_v, of = 5.34 if axis == "y" or shape.D else 1.2, "un alma" if axis == "y" else "un ala"
    with s.part(f"corte_{axis}", f"Resistencia al corte paralelo a {axis}") as part:
        part.let(f"V_p = 0.6*{width}*t*F_y", f"Corte de fluencia de {of}")
        part.let(f"V_cr = 0.904*E*{k_v}*t^3/{width}", "Corte crítico elástico")
        part.let("lambda_v = sqrt(V_p/V_cr)", "Esbeltez al corte")
        formula = ("V_p", "0.815*sqrt(V_cr*V_p)", "V_cr")[
            part.choose(
                ("lambda_v <= 0.815", "Fluencia"),
                ("lambda_v <= 1.227", "Abolladura inelástica"),
                otherwise="Abolladura elástica",
            )
        ]
        part.let(f"V_n = {times(count)}{formula}", "Resistencia nominal al corte")
        V_d = part.let(f"V_d{axis} = 0.95*V_n", "Resistencia de diseño al corte")
    s.adopt(V_d)
    return V_d


@clause(s100("crippling", "G5"))
def crippling_strength(s: Sheet, shape: ColdFormed, seat: Seat, name: str) -> Step | Unchecked:
    """P_n on a bearing N, from Tables G5-1 to G5-3. It holds for N ≥ 19 mm, N/t ≤ 210, N/h ≤ 2
    (1 back to back) and the row's R/t; a longer bearing counts up to those limits. A fastened
    flange with no row of its own takes the unfastened one."""
    is_inside = not seat.is_end and (seat.is_deep_inside or not seat.is_opposed)
    rows = _COEFFICIENTS.where(
        table=_TABLES.get(type(shape), "G5-2"),
        flange="stiffened" if shape.D else "unstiffened",
        flanges_loaded=1 + seat.is_opposed,
        position="interior" if is_inside else "end",
    )
    row = rows.where(support="fastened")
    is_shallow = seat.is_opposed and is_inside and shape.H < 0.110 and not isinstance(shape, ColdZ)
    if not (seat.is_fastened and row.rows) or is_shallow:
        row = rows.where(support="unfastened")
    if not row.rows:
        return s.unverified(name, "Las tablas de la norma no cubren este caso.")
    limit = f"N >= 19 mm and R/t <= {row.value('R_over_t_max'):g}"
    if gap := s.gap_unless(limit, name, "El apoyo o el radio están fuera de los límites de G5."):
        return gap
    for symbol, words in (("C", ""), ("C_R", " del radio"), ("C_N", " del apoyo")):
        look_up(s, symbol, row, symbol, f"Coeficiente{words}")
    look_up(s, "C_h", row, "C_h", "Coeficiente del alma")
    look_up(s, "phi_w", row, "phi", "Factor de resistencia")
    s.routine_so_far()
    longest, length = f"min(210*t, {'h' if isinstance(shape, ColdBackToBack) else '2*h'})", "N"
    if s.holds(f"N > {longest}"):
        length = s.let(f"N_e = {longest}", "Longitud de apoyo que cuenta").name
    factors = f"(1 - C_R*sqrt(R/t))*(1 + C_N*sqrt({length}/t))*(1 - C_h*sqrt(h/t))"
    line = f"P_n = {times(shape.pieces)}C*t^2*F_y*{factors}"
    return s.let(line, "Resistencia nominal al pandeo localizado del alma")


@clause(s100("crippling", "G5"))
def check_crippling(s: Sheet, P_n: str, name: str) -> Check:
    """The force is at most φ·P_n."""
    s.let(f"P_dw = phi_w*{P_n}", "Resistencia de diseño al pandeo localizado del alma")
    return s.check("R_u <= P_dw", name)


@clause(s100("combined.crippling", "H3"))
def check_with_moment(
    s: Sheet, shape: ColdFormed, P_n: str, M_n: str, name: str, *, is_nested: bool = False
) -> Answer:
    """0.91·P/P_n + M/M_nlo ≤ 1.33·0.90. Two C back to back take 0.88 and 1.46. Two nested Z take
    0.86 and 1.65, for h/t ≤ 150, N/t ≤ 140, R/t ≤ 5.5 and F_y ≤ 483 MPa."""
    share, most = ("0.88", "1.46") if isinstance(shape, ColdBackToBack) else ("0.91", "1.33")
    if is_nested and s.decide(
        "h/t <= 150 and N/t <= 140 and R/t <= 5.5 and F_y <= 483 MPa",
        yes="Vale la regla de dos Z anidadas",
        no="Se usa la regla de un alma sola",
    ):
        share, most = "0.86", "1.65"
        s.note(
            "Las dos Z tienen las almas en contacto, y al menos dos bulones de 12,7 mm en cada "
            "extremo de la superposición y otros dos en el apoyo.",
            "assumption",
        )
    s.let(f"eta = {share}*R_u/{P_n} + abs(M_uR)/{M_n}", "Interacción de la fuerza con el momento")
    return s.check(f"eta <= {most}*0.90", name)
