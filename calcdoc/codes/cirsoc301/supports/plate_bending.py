"""A base plate in bending, under the concrete's pressure and its anchors' pull, and its gussets."""

from calcdoc.codes.cirsoc301.supports.base_input import BasePlate, Gussets
from calcdoc.codes.cirsoc301.supports.common import NO_PRYING
from calcdoc.codes.cirsoc301.supports.layout import Footprint, Lever, column_outline
from calcdoc.codes.cirsoc301.supports.open_shapes import farthest_reach, two_way_reach
from calcdoc.codes.cirsoc301.supports.pressure import BaseLoads
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.codes.formulas import greatest
from calcdoc.codes.justification import justified
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Check, Sheet, Step, clause, limit_state
from calcdoc.steel.polygon import Outline

_OVERHANG = "Voladizo de cálculo de la placa"
_USUAL_LINES = (
    "[[Troglia no fija las secciones críticas. Se toman las usuales de la práctica AISC, que no "
    "están confirmadas; pueden reemplazarse con `overhang`.|Las secciones críticas de la placa "
    "son las usuales de la práctica AISC.]]"
)
# Along the plate, across it, and the cantilever whose moment is that of the panel inside:
# in a box, two crossed strips that share the load; in a tube, a simply supported disc.
_CANTILEVERS: dict[Footprint, tuple[str, str, str]] = {
    "I": ("(d - 0.95*d_c)/2", "(b - 0.80*b_c)/2", "sqrt(d_c*b_c)/4"),
    "box": (
        "(d - 0.95*d_c)/2",
        "(b - 0.95*b_c)/2",
        "d_c*b_c*max(d_c, b_c)/(2*sqrt(d_c^4 + b_c^4))",
    ),
    "round": ("(d - 0.80*d_c)/2", "(b - 0.80*b_c)/2", "d_c/3"),
    "4 chords": ("(d - d_c)/2", "(b - b_c)/2", "max(d_c, b_c)/2"),
    "3 chords": ("d/2 - d_c/3", "b/2", "max(d_c, b_c)/2"),
}


def _divisor(base: BasePlate) -> int:
    """Of t², for the plastic modulus or the elastic one."""
    return 4 if base.method == "aisc" else 6


@clause(*by_book("base_plate.thickness", "9.4"))
def enter_strips(s: Sheet, base: BasePlate, footprint: Footprint, ribs: Outline) -> None:
    """Strips of the plate, as cantilevers or across the gussets, with their elastic modulus."""
    if base.overhang:
        s.input("m", base.overhang, _OVERHANG)
    elif base.gussets:
        s.let("c = b_c + t_g" + " + d_cor" * (footprint == "4 chords"), "Luz entre cartelas")
        s.let("m = (b - c)/2", "Voladizo fuera de las cartelas")
    elif ribs:
        reach = two_way_reach(column_outline(base) + ribs, s["d"], s["b"])
        words = "Voladizo equivalente al peor paño entre rigidizadores"
        s.given("m_1", reach, LENGTH, words, source="Geometría de la base")
        bare = "max(d - 0.80*d_c, b - 0.80*b_c)/2"
        s.let(
            f"m = {f'max(min(m_1, {bare}), d_c/3)' if footprint == 'round' else 'm_1'}", _OVERHANG
        )
        s.note(
            "Troglia no trata estos rigidizadores. Entre ellos, la presión se reparte en franjas "
            "cruzadas de igual flecha, empotradas en ellos y en la columna.",
            "departure",
        )
    elif footprint in ("open", "built-up"):
        reach = farthest_reach(column_outline(base), s["d"], s["b"])
        words = "Mayor distancia de un punto de la placa a la columna"
        s.given("m_1", reach, LENGTH, words, source="Geometría de la base")
        spans = ", h_c/2" + ", b_h/2" * bool(base.chords.b) if base.chords else ""
        s.let(f"m = max(m_1{spans})" if spans else "m = m_1", _OVERHANG)
    else:
        along, across, inside = _CANTILEVERS[footprint]
        s.let(f"m_1 = {along}", "Voladizo a lo largo")
        s.let(f"m_2 = {across}", "Voladizo a lo ancho")
        s.let(f"m_3 = {inside}", "Voladizo equivalente al paño interior")
        s.let("m = max(m_1, m_2, m_3)", _OVERHANG)
        if base.chords:
            s.note("Las franjas apoyan en los ejes de los cordones.", "assumption")
        elif base.method == "troglia":
            s.note(_USUAL_LINES, "departure")
    line = f"M_dp = 0.90*F_y*t_p^2/{_divisor(base)} -> kN*m/m"
    s.let(line, "Resistencia de diseño a flexión por unidad de ancho")
    if base.method == "aisc":
        return
    s.note(
        "[[Troglia admite una presión menor que la máxima, cuyo valor no está confirmado. ]]Se "
        "carga toda la franja con la [[|presión ]]máxima, del lado seguro.",
        "departure",
    )


@limit_state("Flexión de la placa por la presión")
@clause(*by_book("base_plate.thickness", "9.4"))
def check_under_pressure(s: Sheet, base: BasePlate, f_max: Step) -> Check:
    """Each strip takes the greatest pressure."""
    spans_gussets = base.gussets and not base.overhang
    moment = "max(m^2/2, c^2/8 - m^2/2)" if spans_gussets else "m^2/2"
    s.let(f"M_up = {f_max.name}*{moment} -> kN*m/m", "Momento en la placa por unidad de ancho")
    s.let(
        f"t_req = sqrt({_divisor(base)}*M_up/(0.90*F_y)) -> mm", "Espesor necesario por la presión"
    )
    return s.check("M_up <= M_dp", "Flexión de la placa por la presión")


@clause(*by_book("base_plate.thickness_anchor", "9.4"))
def enter_anchor_strip(s: Sheet, base: BasePlate, lever: Lever) -> None:
    """The pull spreads at 45°, up to the plate's edge or halfway to the next anchor."""
    source, words = "Geometría de la base", "Brazo del perno hasta el apoyo de la placa"
    if base.anchors and base.anchors.n_1:
        s.input("n_1", base.anchors.n_1, words)
    else:
        s.given("n_1", lever.arm, LENGTH, words, source=source)
    for name, side, room in zip(("a_1", "a_2"), ("un", "otro"), lever.room, strict=True):
        s.given(name, room, LENGTH, f"Ancho disponible a {side} lado del perno", source=source)
    s.let("b_1 = min(d_b/2 + n_1, a_1) + min(d_b/2 + n_1, a_2)", "Ancho colaborante")
    if s.holds("b_1 < d_b + 2*n_1"):
        s.note("El reparto a 45° se corta en el borde y a medio camino de otro perno.", "departure")
    s.let(
        f"M_dz = 0.90*F_y*b_1*t_p^2/{_divisor(base)}",
        "Resistencia de diseño a flexión de ese ancho",
    )
    s.note(NO_PRYING, "assumption")


@limit_state("Flexión de la placa por los pernos")
@clause(*by_book("base_plate.thickness_anchor", "9.4"))
def check_under_anchor(s: Sheet, base: BasePlate, Z_i: Step) -> Check:
    """The plate as an elastic cantilever, which leaves no prying."""
    s.let(f"M_uz = {Z_i.name}*n_1", "Momento en la placa por el perno")
    s.let(
        f"t_req_z = sqrt({_divisor(base)}*M_uz/(0.90*b_1*F_y)) -> mm",
        "Espesor necesario por el perno",
    )
    return s.check("M_uz <= M_dz", "Flexión de la placa por los pernos")


@clause(*by_book("base_plate.gusset", "9.4"))
def gusset_depth(s: Sheet, base: BasePlate, gussets: Gussets) -> Step:
    """A gusset is a beam only while it is no deeper than its overhang."""
    s.input("h_g", gussets.height, "Altura de las cartelas")
    s.input("t_g", gussets.t, "Espesor de las cartelas", unit="mm")
    if s.holds("min(h_g, (d - d_c)/2) <= t_g"):
        cause = "a gusset's 't' must be less than its height and its overhang"
        raise InputError(cause, "", gussets.where("t"))
    L_g = s.let("L_g = (d - d_c)/2", "Voladizo de la cartela")
    if s.decide("h_g <= L_g", yes="La cartela trabaja a flexión", no="Cartela de gran altura"):
        return s.step("h_g")
    gap = "La teoría de flexión no vale; se calcula con una altura igual al voladizo."
    justified(s, "Biela comprimida de la cartela", gap, base.justification, state="deep_gusset")
    return L_g


@clause(*by_book("base_plate.gusset", "9.4"))
def gusset_forces(s: Sheet, loads: BaseLoads) -> tuple[Step, Step]:
    """Each of the two takes half the pressure, or half the pull of a row."""
    moments, shears = [], []
    if loads.f_max:
        s.let(f"q_g = {loads.f_max.name}*b/2", "Carga de contacto sobre una cartela")
        s.let(f"x_g = min({loads.pressed}, L_g)", "Parte cargada del voladizo")
        moments, shears = ["q_g*x_g*(L_g - x_g/2)"], ["q_g*x_g"]
        if s.holds(f"{loads.pressed} > L_g"):
            moments.append("q_g*d_c^2/8")
            shears.append("q_g*d_c/2")
    if loads.Z_i and loads.Z_u:
        half = f"{loads.Z_u.name}/2"
        moments.append(f"{half}*(L_g - h')" if s.holds("h' < L_g") else f"{half}*d_c/4")
        shears.append(half)
    M_ug = s.let(f"M_ug = {greatest(moments)}", "Momento en la cartela")
    return M_ug, s.let(f"V_ug = {greatest(shears)}", "Corte en la cartela")
