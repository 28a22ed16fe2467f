"""The fillets between the web and the flanges of a welded crane girder."""

from calcdoc.codes.cirsoc301.cranes.moving_load import Section
from calcdoc.codes.cirsoc301.cranes.runway import RunwayBeam
from calcdoc.codes.cirsoc301.fatigue import ranges
from calcdoc.codes.cirsoc301.joints import fillet
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput, enter_electrode
from calcdoc.codes.cirsoc301.textbook import by_book
from calcdoc.codes.elements.justification import justified
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Length
from calcdoc.inputs.model import Model
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet

_NAME = "Soldaduras del alma con las alas"


class WebWelds(Model):
    """A continuous fillet on each face of the web."""

    leg: Length
    """Of the continuous fillet on each face of the web."""
    electrode: ElectrodeInput
    """`E70`, `E7018`, or the tensile strength of the weld metal."""


def check_web_welds(
    s: Sheet, beam: RunwayBeam, welds: WebWelds | None, sections: list[Section]
) -> None:
    if not beam.is_welded:
        if welds:
            raise InputError("'welds' belong to a welded I", "", beam.where("welds"))
    elif welds:
        with s.part("soldaduras", _NAME) as part:
            _check_fillets(part, welds, sections)
    else:
        s.heading(_NAME)
        gap = "Transmiten el rasante y la carga de la rueda, con fatiga."
        justified(s, _NAME, gap, beam.justification, "welds")


@clause(*by_book("crane.girder", "10.5"))
def _check_fillets(s: Sheet, welds: WebWelds, sections: list[Section]) -> None:
    """The shear flow and the wheel add as vectors, in strength and in the fatigue of the throat."""
    s.input("w", welds.leg, "Lado de los filetes", unit="mm")
    enter_electrode(s, welds.electrode)
    moment = "b_f*t_f*(d - t_f)/2"
    if "S_x_sup" in s:
        b, t = (f"{name}_inf" if f"{name}_inf" in s else name for name in ("b_f", "t_f"))
        moment = f"max(b_f*t_f*(I_x/S_x_sup - t_f/2), {b}*{t}*(I_x/S_x_inf - {t}/2))"
    s.let(f"Q_a = {moment} -> cm3", "Momento estático de un ala")
    fillet.check_fillet_size(s, "", "min(t_w, t_f)")
    fillet.fillet_strength(s)
    s.note("La rueda pasa al alma por los filetes, sin contacto con el ala.", "assumption")
    s.let("q_u = sqrt((V_u*Q_a/I_x)^2 + (P_u/N_r)^2)/2 -> kN/cm", "Fuerza en cada filete")
    s.check("q_u <= R_dw", _NAME)
    if "N" not in s or s.holds("N < 20000"):
        return
    swing = max(at.shear_up - at.shear_down for at in sections)
    words = "Mayor variación del corte por unidad de carga móvil"
    s.given("eta_dV", round(swing, 7), 0, words, source="Líneas de influencia")
    line = "Delta_f = P_i*sqrt((eta_dV*Q_a/I_x)^2 + (1/N_r)^2)/(2*e_g)"
    s.let(line, "Rango de tensión en la garganta: detalle 8.2, categoría F")
    ranges.shear_range(s, "Fatiga de las soldaduras del alma con las alas")
