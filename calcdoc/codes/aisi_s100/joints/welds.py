"""`check: thin_welded_joint`: fillet and flare groove welds in thin sheet (J2)."""

from typing import Annotated, Literal

from calcdoc.codes.aisi_s100.code import s100
from calcdoc.codes.aisi_s100.joints import sheets
from calcdoc.codes.aisi_s100.joints.sheets import SheetForces, ThinJoint
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput, enter_electrode
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.formulas import least, resultant_of
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.justification import SCOPE
from calcdoc.codes.registry import CheckType
from calcdoc.inputs.fields import Length
from calcdoc.sheet import Answer, NotApplicable, Sheet, clause, limit_state, owing

_ALONG, _ACROSS = "Resistencia de diseño longitudinal", "Resistencia de diseño transversal"


class ThinWeldedJoint(ThinJoint):
    weld: Literal["fillet", "flare"] = "fillet"
    """A `flare` groove weld lies against a bend. Default: `fillet`."""
    direction: Literal["longitudinal", "transverse"] = "longitudinal"
    """Of the welds, with respect to the axial force. Default: `longitudinal`."""
    length: Length
    """Of each weld."""
    throat: Length | None = None
    """Effective. Default: the thinner sheet, times 0.707 for a fillet."""
    lip: Length | None = None
    """Height of the lip beside a flare weld, which counts twice the sheet if it is as long."""
    electrode: ElectrodeInput | None = None
    """It counts where both sheets pass 2.54 mm. Default: a strength of 415 MPa, that of E60."""
    forces: Annotated[dict[str, SheetForces], per_combination(SheetForces)]
    """One set of factored forces, or one for each combination by its name."""


def check_welded(s: Sheet, joint: ThinWeldedJoint) -> None:
    if sheets.enter_sheets(s, joint, (2,)):
        return
    lie = "paralelos" if joint.direction == "longitudinal" else "normales"
    s.note(f"Los cordones son {lie} a la fuerza axil.")
    s.input("n", joint.count, "Cantidad de cordones", default="1")
    s.input("L_w", joint.length, "Longitud de cada cordón", unit="mm")
    if not (fillet_strength if joint.weld == "fillet" else flare_strength)(s, joint):
        return
    widths = [sheet_strength(s, joint, i) for i, one in enumerate(joint.sheets, 1) if one.width]
    for_each_combination(s, joint.forces, lambda part, forces: _check(part, joint, forces, widths))


def _weld_metal(s: Sheet, joint: ThinWeldedJoint) -> list[str]:
    """Names the strength of the weld metal, if the sheets are thick enough for it to count."""
    if s.holds("min(t_1, t_2) <= 2.54 mm"):
        return []
    s.once(_enter_throat, joint)
    if joint.electrode:
        enter_electrode(s, joint.electrode)
    else:
        s.input("F_EXX", None, "Resistencia a tracción del metal de aporte", default="415 MPa")
    return [s.let("P_dw = 0.60*0.75*t_w*L_w*F_EXX", "Resistencia del metal de aporte").name]


def _enter_throat(s: Sheet, joint: ThinWeldedJoint) -> None:
    default = f"{'0.707*' * (joint.weld == 'fillet')}min(t_1, t_2)"
    s.input("t_w", joint.throat, "Garganta efectiva", default=default, unit="mm")


@clause(s100("weld.fillet", "J2.5"))
def fillet_strength(s: Sheet, joint: ThinWeldedJoint) -> bool:
    """Each sheet gives 0.60·(1 − 0.01·L/t)·L·t·F_u along the weld while L/t < 25, and then
    0.50·0.75·L·t·F_u. Across it gives 0.65·L·t·F_u."""
    joint.refuse(("lip",), "is for a flare weld")
    for i in "12":
        short, long = f"0.60*(1 - 0.01*L_w/t_{i})", "0.50*0.75"
        sheet = f"*L_w*t_{i}*F_u{i}"
        line = f"P_dl{i} = {short}{sheet} if L_w/t_{i} < 25 else {long}{sheet}"
        s.let(line, f"{_ALONG}, por la chapa {i}")
    metal = _weld_metal(s, joint)
    s.let(f"P_dl = {least(['P_dl1', 'P_dl2', *metal])}", f"{_ALONG} de un cordón")
    across = least(["0.65*L_w*min(t_1*F_u1, t_2*F_u2)", *metal])
    s.let(f"P_dt = {across}", f"{_ACROSS} de un cordón")
    return True


@clause(s100("weld.flare", "J2.6"))
def flare_strength(s: Sheet, joint: ThinWeldedJoint) -> bool:
    """0.60·0.833·L·t·F_u across the weld, and 0.55·0.75·L·t·F_u along it. That doubles with a
    throat of 2·t and a lip as long as the weld. The throat is at least t."""
    s.once(_enter_throat, joint)
    if not s.within("t_w >= min(t_1, t_2)", SCOPE, "La garganta es menor que la chapa."):
        return False
    along = "0.75*min(t_1*F_u1, t_2*F_u2)"
    if joint.lip:
        s.input("h_l", joint.lip, "Altura del labio", unit="mm")
        condition = "t_w >= 2*min(t_1, t_2) and h_l >= L_w"
        if s.decide(condition, yes="Corte doble en la chapa", no="Corte simple en la chapa"):
            factors = ["1.5" if s.holds(f"t_w >= 2*t_{i}") else "0.75" for i in "12"]
            along = f"min({factors[0]}*t_1*F_u1, {factors[1]}*t_2*F_u2)"
    metal = _weld_metal(s, joint)
    s.let(f"P_dl = {least([f'0.55*L_w*{along}', *metal])}", f"{_ALONG} de un cordón")
    across = least(["0.60*0.833*L_w*min(t_1*F_u1, t_2*F_u2)", *metal])
    s.let(f"P_dt = {across}", f"{_ACROSS} de un cordón")
    return True


@clause(s100("rupture", "J6.2"))
def sheet_strength(s: Sheet, joint: ThinWeldedJoint, i: int) -> str:
    """A welded flat sheet parts at 0.60·F_u times its section."""
    s.input(f"b_{i}", joint.sheets[i - 1].width, f"Ancho de la chapa {i}")
    return s.let(f"P_dr{i} = 0.60*F_u{i}*b_{i}*t_{i}", f"Rotura de la chapa {i}").name


def _check(s: Sheet, joint: ThinWeldedJoint, forces: SheetForces, widths: list[str]) -> None:
    with owing(s, _check_welds):
        _check_welds(s, joint, forces, widths)


@limit_state("Soldaduras")
def _check_welds(
    s: Sheet, joint: ThinWeldedJoint, forces: SheetForces, widths: list[str]
) -> list[Answer]:
    if not forces.is_in_plane:
        return [NotApplicable("No force acts.")]
    steps = sheets.enter_in_plane(s, forces)
    marks = "lt" if joint.direction == "longitudinal" else "tl"
    pairs = [
        (resultant_of(one), f"n*P_d{mark}") for one, mark in zip(steps, marks, strict=True) if one
    ]
    limit = " <= ".join(pairs[0])
    if len(pairs) == 2:
        s.note("La norma no combina las dos direcciones: se suman sus relaciones.", "departure")
        limit = " + ".join(f"{force}/({strength})" for force, strength in pairs) + " <= 1"
    found: list[Answer] = [s.check(limit, "Soldaduras", "AISI J2")]
    if widths:
        found.append(s.check(f"{resultant_of(*steps)} <= {least(widths)}", "Rotura de las chapas"))
    return found


THIN_WELDED_JOINT = CheckType(
    title="Unión soldada de chapas delgadas",
    summary="Equal fillet or flare groove welds on a sheet of 4.76 mm at most.",
    inputs=ThinWeldedJoint,
    run=check_welded,
    rivals=named_steels,
    example="""\
sheets: [2 mm, 3.2 mm]
steel: F-24
length: 40 mm
count: 2
forces: {tension: 20 kN}
""",
    clauses=(sheets.enter_sheets, fillet_strength, flare_strength, sheet_strength),
    not_covered=("A moment on the group, spot and butt welds, and the joined members.",),
)
