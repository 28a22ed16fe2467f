"""A member's concentrated loads and reactions: the states of each, or its bearing stiffener."""

from collections.abc import Mapping

from calcdoc import sheet
from calcdoc.codes.cirsoc301.bending import common, concentrated
from calcdoc.codes.cirsoc301.bending.common import flange_sizes, shape_of
from calcdoc.codes.cirsoc301.bending.concentrated import Flange
from calcdoc.codes.cirsoc301.bending.flexure.design import FLANGED
from calcdoc.codes.cirsoc301.bending.flexure.segments import longest_unbraced
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.members.bending_input import BearingStiffener, ConcentratedLoad
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, NotApplicable, Sheet, Step, clause, limit_state, owing
from calcdoc.steel.shapes import Channel

_LOADS = "Cargas concentradas"
_FLANGE_BENDING = "Flexión local del ala"
_BEARING = "Longitud de apoyo"
_YIELDING = "Fluencia local del alma"
_CRIPPLING = "Pandeo localizado del alma"
_BUCKLING = "Pandeo del alma por compresión"
_SIDESWAY = "Pandeo lateral del alma"
_NO_SIDESWAY = "no hay pandeo lateral del alma"
_STIFFENER = "Rigidizador de fuerza"
_SIZES = "Dimensiones del rigidizador de fuerza"


@limit_state(_LOADS)
def check_loads(
    s: Sheet, member: Member, moments: Mapping[str, Step], areas: Mapping[str, Step]
) -> list[Answer]:
    """Checks each load. `moments` and `areas` hold M_ux and A_st_nec by combination."""
    s.heading(_LOADS)
    if not isinstance(shape_of(member), FLANGED):
        return [s.unverified(_LOADS, "Se verifican solo en secciones doble te y canal.")]
    common.need(s, member, "h", "k")
    M_ux = common.enter_worst(s, moments, "M_umax", "Mayor momento requerido alrededor de x")
    A_st = common.enter_worst(s, areas, "A_st_max", "Área que requiere el campo de tracción")
    answers = []
    for name, load in (member.concentrated_loads or {}).items():
        if name in member.forces:
            raise InputError(f"'{name}' names both a load and a combination", "", load.where())
        with s.part(name, f"{'Reacción' if load.support else 'Carga'} {name}") as part:
            answers += _check(part, member, load, M_ux, A_st)
    return answers


def _check(
    s: Sheet, member: Member, load: ConcentratedLoad, M_ux: Step | None, A_st: Step | None
) -> list[Answer]:
    s.input("R_u", load.force, "Fuerza concentrada requerida")
    s.input("N", load.bearing, "Longitud de apoyo de la fuerza")
    s.input("x", load.from_end, "Distancia al extremo de la barra", default="0 cm")
    if load.from_end and s["x"] > s["L"] / 2 * (1 + 1e-9):
        raise InputError("'from_end' is measured to the nearer end", "", load.from_end.where)
    if s["N"] > s["L"] * (1 + 1e-9):
        s.unverified(_BEARING, "La longitud de apoyo[[, `bearing`,]] supera la de la barra.")
    flange = Flange(*_weaker_flange(s, member), common.yield_of_web(member))
    of_bare_web = [_flange_bending, check_bearing, check_yielding, check_crippling, _buckling]
    with owing(s, *([bearing_stiffener] if load.stiffener else of_bare_web), _sidesway):
        if load.stiffener:
            answers = bearing_stiffener(s, member, load, load.stiffener, flange, A_st)
        else:
            answers = [
                _flange_bending(s, member, load, flange),
                check_bearing(s, load),
                check_yielding(s, flange),
                check_crippling(s, load, flange),
                _buckling(s, load, flange),
            ]
        return [*answers, _sidesway(s, member, load, flange, M_ux)]


def _weaker_flange(s: Sheet, member: Member) -> tuple[str, str]:
    if shape_of(member).symmetric_about_x:
        return "b_f", "t_f"
    s.note("Con alas desiguales se toman el menor ancho y el menor espesor.", "assumption")
    sizes = zip(flange_sizes(member, True), flange_sizes(member, False), strict=True)
    width, thickness = (min(names, key=s.__getitem__) for names in sizes)
    return width, thickness


def _verify(s: Sheet, strength: sheet.Strength, name: str) -> Answer:
    return s.check(f"R_u <= {strength.name}", name) if isinstance(strength, Step) else strength


@limit_state(_FLANGE_BENDING)
def _flange_bending(s: Sheet, member: Member, load: ConcentratedLoad, flange: Flange) -> Answer:
    if load.action != "tension":
        return NotApplicable("The force does not pull on the flange.")
    if load.width:
        s.input("b_N", load.width, "Ancho cargado del ala")
        bends, misses = "La carga flexa el ala", "La carga pasa directo al alma"
        if not s.decide(f"b_N >= 0.15*{flange.b}", yes=bends, no=misses):
            return NotApplicable("A narrow load goes straight into the web.")
    is_channel = isinstance(shape_of(member), Channel)
    strength = concentrated.flange_bending(s, flange, is_channel=is_channel)
    return _verify(s, strength, _FLANGE_BENDING)


@limit_state(_BEARING)
def check_bearing(s: Sheet, load: ConcentratedLoad) -> Answer:
    if load.action == "tension" or not load.support:
        return NotApplicable("The force is not that of a bearing.")
    with citing(s, "K.1.3", "J.10.2"):
        return s.check("N >= k", _BEARING, kind="detailing")


@limit_state(_YIELDING)
def check_yielding(s: Sheet, flange: Flange) -> Answer:
    return _verify(s, concentrated.web_yielding(s, flange), _YIELDING)


@limit_state(_CRIPPLING)
def check_crippling(s: Sheet, load: ConcentratedLoad, flange: Flange) -> Answer:
    if load.action == "tension":
        return NotApplicable("The force does not compress the web.")
    return _verify(s, concentrated.web_crippling(s, flange), _CRIPPLING)


@limit_state(_BUCKLING)
def _buckling(s: Sheet, load: ConcentratedLoad, flange: Flange) -> Answer:
    if load.action != "opposed":
        return NotApplicable("No force opposes this one on the other flange.")
    return _verify(s, concentrated.web_buckling(s, flange), _BUCKLING)


@limit_state(_SIDESWAY)
def _sidesway(
    s: Sheet, member: Member, load: ConcentratedLoad, flange: Flange, moment: Step | None
) -> Answer:
    if load.action != "compression":
        return NotApplicable("Only a single compressive force makes the web sway.")
    restraint = load.flange or ("braced" if load.support else "free")
    length = longest_unbraced(member)
    if restraint == "braced" or (length and not length.value):
        s.note(f"Ambas alas están sujetas lateralmente bajo la fuerza: {_NO_SIDESWAY}.")
        return NotApplicable("Both flanges are braced under the force.")
    if restraint == "held" and load.stiffener:
        s.note(f"El ala cargada no gira y el alma está rigidizada: {_NO_SIDESWAY}.")
        return NotApplicable("The loaded flange cannot turn, and the web is stiffened.")
    if not load.flange:
        s.note("El ala cargada puede girar y desplazarse respecto de la otra.", "assumption")
    s.input("L_l", length, "Mayor longitud no arriostrada de cualquiera de las alas", default="L")
    strength = concentrated.web_sidesway(s, "L_l", moment, restraint == "held", flange)
    return _verify(s, strength, _SIDESWAY)


@limit_state(_STIFFENER)
@clause(ed2005("conc.stiffener", "K.1"), ed2018("conc.stiffener", "J.10.8"))
def bearing_stiffener(
    s: Sheet,
    member: Member,
    load: ConcentratedLoad,
    plates: BearingStiffener,
    flange: Flange,
    A_st: Step | None = None,
) -> list[Answer]:
    """A pair of full-depth plates takes the whole force, as a column 0.75 h long with a strip of
    web of 25 t_w, or 12 t_w near an end. The area that a tension field needs is taken off."""
    if isinstance(shape_of(member), Channel):
        return [s.unverified(_STIFFENER, "Un canal no admite un par de rigidizadores.")]
    s.input("b_r", plates.b, "Ancho de cada rigidizador")
    s.input("t_r", plates.t, "Espesor de cada rigidizador")
    steel = plates.steel or member.web_steel or member.steel
    common.enter_plate_steel(s, steel, plates.t.value, "r", "del rigidizador")
    thickest = max(("t_f", flange_sizes(member, False)[1]), key=s.__getitem__)
    rules = {
        "ancho": f"b_r + t_w/2 >= {flange.b}/3",
        "espesor": f"t_r >= {thickest}/2",
        "esbeltez": "b_r/t_r <= 250/sqrt(F_yr) with F_yr in MPa",
    }
    sizes = [s.check(rule, f"{_SIZES}: {of}", kind="detailing") for of, rule in rules.items()]
    s.input("c_r", plates.clip, "Recorte de la esquina interior", default=f"k - {flange.t}")
    s.let(f"A_apoyo = 2*(min(b_r, ({flange.b} - t_w)/2) - c_r)*t_r", "Área en contacto con el ala")
    if s["A_apoyo"] <= 0:
        raise InputError("the stiffener is no wider than its clip", "", plates.where("b"))
    s.note("Las soldaduras de los rigidizadores de fuerza.", "excluded")
    if load.action == "tension":
        return [*sizes, s.check("R_u <= 0.90*F_yr*A_apoyo", "Rigidizador de fuerza a tracción")]
    bearing = s.check("R_u <= 0.75*1.8*min(F_yr, F_y)*A_apoyo", "Aplastamiento del rigidizador")
    return [*sizes, bearing, _stiffener_column(s, flange.web_stress, A_st)]


def _stiffener_column(s: Sheet, web_stress: str, A_st: Step | None) -> sheet.Check:
    condition = "x >= 12.5*t_w and x > d/2"
    is_inner = s.decide(condition, yes="Rigidizador interior", no="Rigidizador extremo")
    s.let(f"b_alma = {25 if is_inner else 12}*t_w", "Franja de alma que colabora")
    s.let("A_r = 2*b_r*t_r + b_alma*t_w", "Área de la columna")
    s.let("I_r = t_r*(2*b_r + t_w)^3/12 + (b_alma - t_r)*t_w^3/12", "Su momento de inercia")
    s.let(f"F_yc = min(F_yr, {web_stress})", "Su tensión de fluencia")
    s.let("lambda_cr = 0.75*h/(pi*sqrt(I_r/A_r))*sqrt(F_yc/E)", "Su esbeltez adimensional")
    s.let(
        "F_crr = 0.658^(lambda_cr^2)*F_yc if lambda_cr <= 1.5 else 0.877/lambda_cr^2*F_yc",
        "Su tensión crítica",
    )
    area = f"(A_r - {A_st.name})" if A_st else "A_r"
    s.let(f"R_dr = 0.85*F_crr*{area}", "Resistencia de diseño del rigidizador")
    return s.check("R_u <= R_dr", "Rigidizador de fuerza como columna")
