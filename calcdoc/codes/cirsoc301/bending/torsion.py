"""The stresses of torsion: uniform, and from restrained warping."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.bending.common import flange_sizes, need, shape_of
from calcdoc.codes.cirsoc301.bending.flexure.hollow import walls_of
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.steel import shapes
from calcdoc.steel.shapes import cold_formed_refusal

_H3 = ed2018("combined.h3_stress", "H.3.3")
_WARPING = "Torsión por alabeo"
_NORMAL = "Tensión normal por alabeo"
_SHEAR = "Tensión tangencial por alabeo"


class Stresses(NamedTuple):
    """The stress of uniform torsion and those of restrained warping, where each arises."""

    tau_t: Step | None
    sigma_w: Step | None = None
    tau_w: Step | None = None


def enter_stresses(s: Sheet, member: Member) -> Stresses:
    """Gives the stresses of the torque M_ut."""
    shape = shape_of(member)
    if isinstance(shape, shapes.RolledI | shapes.WeldedI | shapes.Channel):
        if member.warping != "free":
            return _restrained(s, member)
        s.note("El torsor es constante y los extremos alabean libremente.")
    else:  # `uniform` names each of the other shapes
        s.note("En esta sección el alabeo es despreciable.")
    tau_t = uniform(s, member)
    s.let("theta = M_ut*L/(G*J) -> deg", "Giro con el torsor mayorado en toda la longitud")
    return Stresses(tau_t)


def _restrained(s: Sheet, member: Member) -> Stresses:
    if member.warping is None:
        tau_t = uniform(s, member)
        s.unverified(_WARPING, "Falta indicar [[con `warping` ]]cómo se impide el alabeo.")
        return Stresses(tau_t)
    warping_properties(s, member)
    shape, length = shape_of(member), "L" if member.warping == "cantilever" else "L/2"
    has_couple = shape.symmetric_about_x and not isinstance(shape, shapes.Channel)
    if has_couple and s.decide(
        f"{length}/a_t < 0.5", yes="Barra corta: predomina el alabeo", no="Torsión mixta"
    ):
        return Stresses(None, *flange_couple(s, length))
    return Stresses(uniform(s, member), *warping(s, length))


@clause(ed2005("torsion.uniform", "H.2"), _H3)
def uniform(s: Sheet, member: Member) -> Step:
    """Saint-Venant's stress. It stands alone in closed shapes, angles, tees and bars, and under a
    constant torque with free warping. A closed wall with b/t under 10 adds its own stress."""
    match shape := shape_of(member):
        case shapes.RoundTube() | shapes.RoundBar():
            formula = "M_ut*D/(2*J)"
        case shapes.Box() | shapes.RectangularTube():
            walls_of(s, member, "x")
            formula = _closed(s, isinstance(shape, shapes.Box))
        case shapes.FlatBar():
            formula = "M_ut*min(d, t)/J"
        case shapes.RolledI() | shapes.WeldedI() | shapes.Channel() | shapes.Tee():
            sizes = ("t_f", flange_sizes(member, False)[1], "t_w")
            formula = f"M_ut*{max(sizes, key=s.__getitem__)}/J"
        case shapes.Angle() | shapes.DoubleAngle():
            formula = "M_ut*t/J"
        case _:
            raise cold_formed_refusal(shape)
    return s.let(f"tau_t = {formula}", "Tensión tangencial de la torsión uniforme", eq("6-1"))


def _closed(s: Sheet, is_box: bool) -> str:
    width, depth, wall = "b - t", "d - t", "t"
    if is_box:
        width, depth, wall = "b_pl + t_w", "d - t_f", "min(t_f, t_w)"
    s.let_once(f"b_m = {width}", "Ancho entre líneas medias")
    s.let_once(f"h_m = {depth}", "Altura entre líneas medias")
    is_thin = s.decide(f"min(b_m, h_m)/{wall} >= 10", yes="Pared delgada", no="Pared gruesa")
    return f"M_ut/(2*b_m*h_m*{wall})" + ("" if is_thin else f" + M_ut*{wall}/J")


@clause(ed2005("torsion.properties", "Troglia, cap. 6"), _H3)
def warping_properties(s: Sheet, member: Member) -> None:
    """The length over which restrained warping fades, and the warping function of the flanges."""
    need(s, member, "C_w")
    s.let_once("a_t = sqrt(E*C_w/(G*J))", "Constante de flexión por torsión", eq("6-6"))
    if not shape_of(member).symmetric_about_x:
        _unequal_warping(s, member)
        return
    s.let_once("h_o = d - t_f", "Distancia entre los centros de las alas")
    tip = "b_f/2"
    if isinstance(shape_of(member), shapes.Channel):
        s.let_once("b' = b_f - t_w/2", "Ancho del ala desde el eje del alma")
        s.let_once("E_0 = t_f*b'^2/(2*b'*t_f + h_o*t_w/3)", "Del eje del alma al centro de corte")
        tip = "(b' - E_0)"
    s.let_once(f"W_n = h_o*{tip}/2", "Función de alabeo en la punta del ala", eq("6-5"))
    s.let_once(f"S_w = W_n*t_f*{tip}/2", "Momento estático de alabeo máximo", eq("6-5"))


def _unequal_warping(s: Sheet, member: Member) -> None:
    b, t = flange_sizes(member, False)
    s.let_once(f"h_o = d - (t_f + {t})/2", "Distancia entre los centros de las alas")
    s.let(f"h_s = h_o*{t}*{b}^3/(t_f*b_f^3 + {t}*{b}^3)", "Del ala superior al centro de corte")
    s.let(f"W_n = max(h_s*b_f, (h_o - h_s)*{b})/2", "Función de alabeo máxima", eq("6-5"))
    s.let(
        f"S_w = t_f*max(h_s*b_f^2, (h_o - h_s)*{b}^2)/8",
        "Momento estático de alabeo máximo, referido al espesor t_f",
        eq("6-5"),
    )


@clause(ed2005("torsion.warping", "H.2"), _H3)
def warping(s: Sheet, length: str) -> tuple[Step, Step]:
    """From Vlasov's solution for a torque at the tip of a cantilever or the middle of a simple
    span, which bounds any other with the same greatest torque."""
    s.note(
        "El Reglamento no da el giro a lo largo de la barra: se usa la solución de Vlasov para un "
        "torsor concentrado en la posición más desfavorable.",
        "departure",
    )
    s.let(f"theta'' = M_ut/(G*J*a_t)*tanh({length}/a_t)", "Derivada segunda máxima del giro")
    s.let("theta''' = M_ut/(G*J*a_t^2)", "Derivada tercera máxima del giro")
    sigma_w = s.let("sigma_w = E*W_n*theta''", _NORMAL, eq("6-4"))
    return sigma_w, s.let("tau_w = E*S_w*theta'''/t_f", _SHEAR, eq("6-3"))


@clause(ed2005("torsion.flange_couple", "Troglia, cap. 6"), _H3)
def flange_couple(s: Sheet, length: str) -> tuple[Step, Step]:
    """A short I carries the torque by bending its flanges: L/a under 0.5 for a cantilever, and
    under 1 for a simple span."""
    s.let("F_ala = M_ut/h_o", "Fuerza lateral en cada ala")
    sigma_w = s.let(f"sigma_w = F_ala*{length}/(t_f*b_f^2/6)", _NORMAL)
    return sigma_w, s.let("tau_w = 1.5*F_ala/(b_f*t_f)", _SHEAR)
