"""The net area and the shear lag of a tension member, from its end connection."""

from itertools import pairwise

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.pieces.end_connection import EndConnection, NetArea
from calcdoc.codes.pieces.joined_part import JoinedPart, holed_twins, joined_part
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet import Sheet, Step, Unchecked, Working, clause
from calcdoc.steel.section import Section
from calcdoc.steel.shapes import FlatBar

_EFFECTIVE = (ed2005("tension.effective_area", "B.3"), ed2018("tension.effective_area", "D.3"))
_AREA = "Área neta efectiva"
_GEOMETRY = "Geometría de la sección"


def enter(s: Sheet, section: Section, area: NetArea, state: str) -> Step | Unchecked:
    """Gives A_e, or leaves the limit `state` unverified."""
    if isinstance(area, EndConnection):
        return effective_area(s, section, area, state)
    if isinstance(area, str):
        return s.let("A_e = A_g", f"{_AREA}: sin agujeros y con todos sus elementos unidos")
    typed = s.input("A_e", area, _AREA)
    # A catalogue's rounded area may pass the computed one by a little.
    if s.holds("A_e > 1.01*A_g"):
        raise InputError("'A_e' is greater than the gross area", "", area.where)
    return typed


@clause(*_EFFECTIVE)
def effective_area(s: Sheet, section: Section, end: EndConnection, state: str) -> Step | Unchecked:
    """U = 1 − x̄/L, at most 0.9, unless every element is joined. A plate's welds are L ≥ w."""
    part = joined_part(section, end)
    area = "A_g"
    if end.hole:
        area = net_area(s, end, part, holed_twins(section, end)).name
    if end.slot:
        s.input("t_ran", end.slot, "Espesor de la chapa que entra en la ranura", unit="mm")
        s.given("t_ag", part.t, LENGTH, "Espesor de la pared", source=_GEOMETRY)
        area = s.let("A_n = A_g - 2*(t_ran + 2 mm)*t_ag", "Área neta en la ranura").name
    if isinstance(section.shape, FlatBar) and end.welds == "longitudinal":
        s.input("L_un", _length(end), "Longitud de cada cordón")
        s.let("w = max(d, t)", "Distancia entre los filetes")
        return plate_shear_lag(s, "w", state)
    if part.is_whole:
        return s.let(f"A_e = {area}", f"{_AREA}: todos los elementos están unidos")
    if end.welds == "transverse" or (end.hole and not _length(end).value):
        _joined_area(s, end, part)
        holes = " - (A_g - A_n)" if end.hole else ""
        words = f"{_AREA}: solo la de los elementos unidos"
        joined = s.let(f"A_e = A_unida{holes}", words, eq("", "D.3.4"))
        reason = "Los agujeros ocupan todo el elemento unido."
        return s.gap_unless("A_e > 0 cm2", state, reason) or joined
    _shear_lag(s, end, part)
    if gap := s.gap_unless("U > 0", state, "La unión es demasiado corta para su excentricidad."):
        return gap
    return s.let(f"A_e = U*{area}", _AREA, eq("3-2", "D.3.1") if end.hole else eq("", "D.3.3"))


@clause(
    ed2005("tension.net_area", "B.2"),
    ed2005("tension.gross_area", "B.1"),
    ed2018("tension.net_area", "B.4.2"),
)
def net_area(s: Sheet, end: EndConnection, part: JoinedPart, twins: int) -> Step:
    """The gross area less the worst chain of holes, each 2 mm wider, plus s²/4g per diagonal."""
    s.input("d_ag", end.hole, "Dimensión nominal del agujero", unit="mm")
    words = "Espesor en los agujeros"
    if end.t:
        s.input("t_ag", end.t, words)
    else:
        s.given("t_ag", part.t, LENGTH, words, source=_GEOMETRY)
    gains = ""
    if end.holes:
        if s.input("n_ag", end.holes, "Agujeros en una sección").value % twins:
            hint = "count those of both angles, or of both flanges"
            raise InputError("'holes' must be even here", hint, end.where("holes"))
    else:
        gains = _enter_chain(s, end, twins)
    A_n = s.let(f"A_n = A_g - n_ag*(d_ag + 2 mm)*t_ag{gains}", "Área neta")
    if A_n.value <= 0:
        raise InputError("the holes take up the whole section", "", end.where("hole"))
    return A_n


def _enter_chain(s: Sheet, end: EndConnection, twins: int) -> str:
    holes = sorted((across.value, along.value) for along, across in end.pattern)
    chain = _worst_chain(holes, s["d_ag + 2 mm"], credit=not end.long_slots)
    source = "Cadena de menor área neta, entre todas las posibles"
    s.given("n_ag", twins * len(chain), 0, "Agujeros en la línea de falla", source=source)
    terms = []
    for i, (first, second) in enumerate(pairwise(chain), start=1):
        if first[1] != second[1] and not end.long_slots:
            s.given(f"s_{i}", abs(second[1] - first[1]), LENGTH, "Paso", source=source)
            s.given(f"g_{i}", second[0] - first[0], LENGTH, "Gramil", source=source)
            terms.append(f"s_{i}^2/(4*g_{i})")
    times = f"{twins}*" if twins > 1 else ""
    return f" + {times}({' + '.join(terms)})*t_ag" if terms else ""


def _worst_chain(
    holes: list[tuple[float, float]], size: float, *, credit: bool
) -> list[tuple[float, float]]:
    """Takes (across, along) holes in order, and gives the chain that loses the most width."""
    best: list[tuple[float, list[tuple[float, float]]]] = []
    for hole in holes:
        options = [(size, [hole])]
        for loss, chain in best:
            gauge, pitch = hole[0] - chain[-1][0], hole[1] - chain[-1][1]
            if gauge > 1e-9:
                options.append((loss + size - credit * pitch**2 / (4 * gauge), [*chain, hole]))
        best.append(max(options))
    return max(best)[1]


def _shear_lag(s: Sheet, end: EndConnection, part: JoinedPart) -> None:
    words = "Excentricidad de la unión"
    if end.x_bar:
        s.input("x_exc", end.x_bar, words)
    elif part.x_bar is None:
        raise InputError("'x_bar' is missing", "this shape does not give it", end.where())
    else:
        s.given("x_exc", part.x_bar, LENGTH, words, source=_GEOMETRY)
    if not s.input("L_un", _length(end), "Longitud de la unión").value:
        raise InputError("the welds' length must be greater than zero", "", end.where("length"))
    formula = "min(1 - x_exc/L_un, 0.9)"
    if is_2018(s) and part.is_open and (end.A_connected or part.area):
        _joined_area(s, end, part)
        formula = f"max({formula}, A_unida/A_g)"
    s.let(f"U = {formula}", "Coeficiente de reducción por retraso de corte", eq("3-1", "D.3.2"))


@clause(*_EFFECTIVE)
def plate_shear_lag(s: Sheet, width: str, state: str) -> Step | Unchecked:
    """A plate with side welds alone has U of 1, 0.87 or 0.75. Welds shorter than its width are
    unverified."""
    reason = "Los filetes son más cortos que el ancho de la chapa."
    if gap := s.gap_unless(f"L_un >= {width}", state, reason):
        return gap
    branch = s.choose(
        (f"L_un >= 2*{width}", "Filetes largos"),
        (f"L_un >= 1.5*{width}", "Filetes intermedios"),
        otherwise="Filetes cortos",
    )
    s.let(f"U = {('1', '0.87', '0.75')[branch]}", "Coeficiente de reducción por retraso de corte")
    return s.let("A_e = U*A_g", _AREA, eq("", "D.3.5"))


def _joined_area(s: Sheet, end: EndConnection, part: JoinedPart) -> None:
    words = "Área bruta de los elementos unidos"
    if end.A_connected:
        if s.input("A_unida", end.A_connected, words).value > s["A_g"]:
            cause = "'A_connected' is greater than the gross area"
            raise InputError(cause, "", end.where("A_connected"))
    elif part.area is None:
        raise InputError("'A_connected' is missing", "or say what is 'connected'", end.where())
    else:
        s.given("A_unida", min(part.area, s["A_g"]), AREA, words, source=_GEOMETRY)


def _length(end: EndConnection) -> Working:
    if end.length is None:
        hint = "give the connection's length along the force; 0 mm for one row of bolts"
        raise InputError("'length' is missing", hint, end.where())
    return end.length
