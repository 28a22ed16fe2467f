"""A footing under an earthquake, by INPRES-CIRSOC 103: its weight, its soil and its tie beams."""

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc201 import seismic
from calcdoc.codes.cirsoc201.footing.body import WAYS, Acting
from calcdoc.codes.cirsoc201.footing.inputs import Footing, TieBeams
from calcdoc.codes.cirsoc201.seismic import seismic_article
from calcdoc.codes.forces.places import Shaking
from calcdoc.codes.justification import justified
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import FORCE, NUMBER
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, clause, limit_state, owing

_CAPACITY, _TIES = "Capacidad del suelo con sismo", "Arriostramiento de las fundaciones"


@clause(seismic_article("vertical", "3.5.2"))
def enter_earthquake(s: Sheet, z: Footing, shaking: Shaking) -> None:
    """The vertical component also acts on the weight of the footing and of its backfill."""
    s.given(
        "k_v", shaking.vertical, NUMBER, "Componente vertical del sismo", source="Acción sísmica"
    )
    s.let("gamma_Dmin = 0.9 - k_v", "Menor factor del peso, con sismo")
    s.let("gamma_Dmax = 1.2 + k_v", "Mayor factor del peso, con sismo")
    words = "Capacidad de carga última del suelo"
    s.input("sigma_n", z.sigma_n, words, default="2*sigma_adm", unit="kN/m2")
    if z.sigma_n and s.holds("sigma_n > 5*sigma_adm"):
        cause = "'sigma_n' is more than five times 'sigma_adm'"
        raise InputError(cause, "check both numbers and their units", z.sigma_n.where)


def admit_bars(s: Sheet, z: Footing, shaking: Shaking) -> None:
    if shaking.zone and z.bars == "none":
        seismic.refuse(s, "Con sismo, no hay reglas para el hormigón simple.", z.justification)
    elif shaking.zone and s.holds("f_y > 420 MPa"):
        seismic.refuse(s, "Con sismo, la fluencia no pasa de {420 MPa}.", z.justification)


@limit_state(_CAPACITY)
@clause(seismic_article("soil", "9.2.1"))
def check_capacity(s: Sheet, acting: Acting) -> Answer:
    """A uniform pressure round the resultant, with the least weight and with the greatest, is at
    most 0.7 of the soil's ultimate one."""
    s.let(f"P_uM = {acting.with_weight(f'{acting.heavy}*W')}", "Carga vertical, con el mayor peso")
    for name, load, words in (("q_sm", "P_u", "menor"), ("q_sM", "P_uM", "mayor")):
        sides = (
            f"({way.side} - 2*M_f{way.side}/{load})" if way.side in acting.moments else way.side
            for way in WAYS
        )
        line = f"{name} = {load}/({'*'.join(sides)}) -> kN/m2"
        s.let(line, f"Presión uniforme, con el {words} peso")
    return s.check("max(q_sm, q_sM) <= 0.7*sigma_n", _CAPACITY, "[9.1]")


def check_ties(s: Sheet, z: Footing, shaking: Shaking, *, is_alone: bool) -> None:
    """A footing that `is_alone` under its structure has no other to be tied to."""
    if is_alone:
        return
    if not z.tie_beams:
        gap = "Con sismo, las zapatas aisladas se vinculan en ambas direcciones (9.2.4)."
        justified(s, _TIES, gap, z.justification, "tie_beams", state="tie_beams")
        return
    s.heading(f"Vigas de arriostramiento: {z.tie_beams.bars.name}")
    with owing(s, check_tie_beams):
        check_tie_beams(s, z, z.tie_beams, shaking)
    s.note(
        "Cada zapata se une a sus vecinas, en ambas direcciones, con vigas enterradas entre su "
        "coronamiento y el plano de fundación.",
        "assumption",
    )
    s.note("Los estribos de esas vigas, y su flexión por asentamientos o por muros.", "excluded")


@limit_state(_TIES)
@clause(seismic_article("tie_beams", "9.2.4.1"))
def check_tie_beams(
    s: Sheet, z: Footing, beams: TieBeams, shaking: Shaking
) -> list[Check] | NotApplicable:
    """They pull and push with the seismic coefficient times the footing's greatest load, or with
    what its underside resists. In zone 0 it is 7 % of that load."""
    for name, side, words in zip(("b_r", "h_r"), beams.size, ("Ancho", "Altura"), strict=True):
        s.input(name, side, f"{words} de la viga")
    area = beams.bars.count * beams.bars.each
    s.given("A_sr", area, "cm2", "Sección de sus barras", source=beams.bars.source)
    most = max(size_of(each.compression) for each in (z.forces or {}).values())
    most *= len(z.feet) if z.combined else 1
    s.given("N_max", most, FORCE, "Mayor compresión sobre la zapata", source="Análisis")
    s.let("N_r = N_max + 1.2*W", "Carga vertical en la fundación")
    words = "Esfuerzo axil en la viga"
    if not shaking.zone:
        s.let("H_ur = 0.07*N_r", words, "[9.6]")
    else:
        s.given("C", shaking.coefficient, NUMBER, "Coeficiente sísmico", source="Acción sísmica")
        s.input("c_s", beams.cohesion, "Cohesión del suelo", default="0 kN/m2", unit="kN/m2")
        s.let("H_ur = max(C*N_r, mu*N_r + c_s*L*B)", words, "[9.4], [9.5]")
    s.let("T_dr = 0.90*f_y*A_sr", "Resistencia de diseño a tracción")
    s.let("N_dr = 0.65*0.80*(0.85*f'_c*(b_r*h_r - A_sr) + f_y*A_sr)", "Resistencia a compresión")
    return [s.check("H_ur <= min(T_dr, N_dr)", _TIES)]
