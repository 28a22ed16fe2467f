"""What one set of forces asks of an end plate, and its limit states."""

from typing import NamedTuple

from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, of_edition
from calcdoc.codes.cirsoc301.joints import bolt_strength
from calcdoc.codes.cirsoc301.joints.end_plate.geometry import span_of
from calcdoc.codes.cirsoc301.joints.end_plate.inputs import EndForces, EndPlate, Side
from calcdoc.codes.cirsoc301.joints.end_plate.setting import sense_of_shear
from calcdoc.codes.cirsoc301.joints.whole.sources import by_guide
from calcdoc.codes.cirsoc301.joints.yielding import is_meant_to_yield
from calcdoc.codes.formulas import greatest, sum_of
from calcdoc.codes.joining.sheets import enter_forces
from calcdoc.sheet import (
    Answer,
    NotApplicable,
    Sheet,
    Step,
    Unchecked,
    Working,
    clause,
    limit_state,
    owing,
)

_GUIDE = by_guide(16, "end_plate")
_FILLET = (ed2005("weld.fillet", "J.2.4"), ed2018("weld.fillet", "J.2.4"))
_FORCES = {
    "tension": ("T_u", "Tracción en la viga"),
    "compression": ("C_u", "Compresión en la viga"),
    "V": ("V_u", "Corte en la viga"),
    "M": ("M_u", "Momento en la viga, positivo si comprime el ala superior"),
    "V_x": ("V_ux", "Corte lateral en la viga"),
    "M_y": ("M_uy", "Momento lateral en la viga"),
    "T": ("M_t", "Momento torsor en la viga"),
}


class Demands(NamedTuple):
    """The names of the moment that pulls on each side, and of the force that pushes on each."""

    pulled: dict[Side, str]
    pushed: dict[Side, str]
    is_sloping: bool
    shear: str

    @property
    def flange_forces(self) -> list[str]:
        return [*(f"F_{side.name}" for side in self.pulled), *self.pushed.values()]


class Strengths(NamedTuple):
    """The part that holds one side's strengths, and what its bolts resist."""

    part: str
    bolts: Step | Unchecked


@clause(*_GUIDE)
def resolve(s: Sheet, joint: EndPlate, forces: EndForces, angle: float) -> Demands:
    """Half of a tension goes to each flange. A compression does not relieve the bolts."""
    enter_forces(s, forces, _FORCES)
    pull, push = _on_the_plate(s, joint, forces, angle)
    found = Demands({}, {}, bool(angle), _shear_on_plate(forces, angle))
    moments = _moments(s, joint, forces, angle)
    lateral = _out_of_plane(s, forces, angle)
    for side in joint.sides:
        pulling, pushing = moments[:: side.sign]
        moment = sum_of(pulling, pull and f"{pull}*d_m/2", lateral and f"{lateral}*d_m")
        if moment and s[moment] > 0:
            words = f"Momento que tracciona el lado {side.words}"
            found.pulled[side] = s.let(f"M_{side.name} = {moment}", words).name
            s.let(f"F_{side.name} = M_{side.name}/d_m", f"Tracción en el ala {side.words}")
        force = sum_of(pushing and f"{pushing}/d_m", push and f"{push}/2", lateral)
        if force and s[force] > 0:
            words = f"Compresión en el ala {side.words}"
            found.pushed[side] = s.let(f"C_{side.name} = {force}", words).name
    return found


def _out_of_plane(s: Sheet, forces: EndForces, angle: float) -> str:
    """Enters H_p, and gives the name of the force on each flange that stands for M_y.

    Both lines of bolts are taken to be pulled as the worse one is.
    """
    V, M, T = (f"abs({_FORCES[key][0]})" * forces.has(key) for key in ("V_x", "M_y", "T"))
    turned = "*abs(sin(alpha))"
    if shear := sum_of(V, T and f"{T}/d_m", (M and angle and f"{M}{turned}/d_m") or ""):
        s.let(f"H_p = {shear}", "Corte lateral en un lado, con el par del torsor")
    if not (moment := sum_of(M, (T and angle and f"{T}{turned}") or "")):
        return ""
    moment = f"({moment})" if "+" in moment else moment
    words = "Fuerza en cada ala que equivale al momento lateral"
    return s.let(f"F_lat = {moment}/min(g, b_fv/2)", words).name


def _shear_on_plate(forces: EndForces, angle: float) -> str:
    """The formula of the resultant in the plate's plane."""
    is_lateral = forces.has("V_x") or forces.has("T") or (angle and forces.has("M_y"))
    return "sqrt(V_p^2 + H_p^2)" if is_lateral else "V_p"


def _moments(s: Sheet, joint: EndPlate, forces: EndForces, angle: float) -> tuple[str, str]:
    """The sizes of a sagging and of a hogging moment, of which one is negative.

    A model's moment is that of its node, or that of the column's face if it is greater.
    """
    moment = "M_u" * forces.has("M")
    if joint.column and forces.has("V") and (sense := sense_of_shear(joint, forces)):
        shift = f"{'-' * (sense < 0)}V_u*e_f{'/cos(alpha)' * bool(angle)}"
        at_face = sum_of(moment, shift)
        if abs(s[at_face]) > abs(s[moment or "0"]):
            moment = s.let(f"M_f = {at_face}", "Momento en la cara de la columna").name
    return moment, moment and f"-{moment}"


def _on_the_plate(s: Sheet, joint: EndPlate, forces: EndForces, angle: float) -> tuple[str, str]:
    """Enters V_p, and gives the names of the tension and the compression normal to the plate."""
    T, C, V = (_FORCES[key][0] * forces.has(key) for key in ("tension", "compression", "V"))
    along = "Corte en el plano de la placa"
    if not angle:
        s.let(f"V_p = {'abs(V_u)' if V else '0 kN'}", along)
        return T, C
    axial = T or (C and "-C_u")
    if sense := sense_of_shear(joint, forces):
        shear = V and ("V_u" if sense > 0 else "-V_u")
        normal = sum_of(axial and f"{axial}*cos(alpha)", shear and f"{shear}*sin(alpha)")
        against = C or (T and "-T_u")
        across = sum_of(shear and f"{shear}*cos(alpha)", against and f"{against}*sin(alpha)")
        pull, push = normal, normal and f"-({normal})"
    else:  # each component takes the shear in its worse sense
        lift = V and "abs(V_u*sin(alpha))"
        pull = sum_of(axial and f"{axial}*cos(alpha)", lift)
        push = sum_of(C and "C_u*cos(alpha)", T and "-T_u*cos(alpha)", lift)
        across = sum_of(V and "abs(V_u)*cos(alpha)", (T or C) and f"{T or C}*abs(sin(alpha))")
    s.let(f"V_p = abs({across or '0 kN'})", along)
    normals = (("T_n", pull, "Tracción"), ("C_n", push, "Compresión"))
    names = [
        s.let(f"{name} = {formula}", f"{words} normal a la placa").name
        if formula and s[formula] > 0
        else ""
        for name, formula, words in normals
    ]
    return names[0], names[1]


@limit_state("Flexión de la placa")
@clause(*_GUIDE)
def check_plate(s: Sheet, joint: EndPlate, side: Side, own: Strengths) -> list[Answer]:
    """The plate's yield lines, and the shear of an extension with no rib."""
    found: list[Answer] = [s.check(f"M_{side.name} <= {own.part}.M_dpl", "Flexión de la placa")]
    if side.is_extended and not joint.plate.ribs:
        with citing(s, "J.5", "J.4.2"):
            found.append(s.check(f"F_{side.name}/2 <= V_dp", "Corte en la extensión de la placa"))
    return found


@limit_state("Desvío de las alas")
def check_kink(s: Sheet, demands: Demands) -> Answer:
    """The plate takes, in its plane, the part of a sloping flange's force that is not normal."""
    force = f"{greatest(demands.flange_forces)}*abs(tan(alpha))"
    width = "min(0.85*F_yp*b_e, 0.75*F_up*(b_e - 2*(d_h + 2 mm)))"
    with citing(s, "J.5", "J.4"):
        return s.check(f"{force} <= {width}*t_p", "Desvío de las alas en el plano de la placa")


@limit_state("Bulones traccionados")
@clause(*_GUIDE)
def check_pulled_bolts(s: Sheet, side: Side, own: Strengths) -> Answer:
    """The bolts round the stretched flange take all of the moment."""
    if isinstance(own.bolts, Unchecked):
        return own.bolts
    return s.check(f"M_{side.name} <= {own.part}.{own.bolts.name}", "Bulones traccionados")


@limit_state("Corte en los bulones")
@clause(*_GUIDE)
def check_sheared_bolts(
    s: Sheet, joint: EndPlate, demands: Demands, strengths: dict[Side, Strengths]
) -> list[Answer]:
    """The bolts of the side that is pulled less take all of the shear."""
    side = min(joint.sides, key=lambda one: (s[demands.pulled.get(one, "0")], one.bolts))
    s.let(f"R_uv = {demands.shear}/{side.bolts}", f"Corte en cada bulón del lado {side.words}")
    found: list[Answer] = [bolt_strength.check_bolt_shear(s, "R_uv")]
    with citing(s, "J.3.10", "J.3.10"):
        found.append(s.check("R_uv <= R_da", "Aplastamiento en los agujeros"))
    if side in demands.pulled and isinstance(bolts := strengths[side].bolts, Step):
        share = f"M_{side.name}/{strengths[side].part}.{bolts.name}"
        s.let(f"R_ut = phi_bul*P_t*{share}", "Tracción en esos bulones, con la palanca")
        with owing(s, bolt_strength.check_tension_with_shear):
            found.append(bolt_strength.check_tension_with_shear(s, joint.bolts, "R_ut", "R_uv"))
    return found


@limit_state("Soldadura de la viga a la placa")
@clause(*_FILLET)
def check_welds(s: Sheet, joint: EndPlate, demands: Demands) -> list[Answer]:
    """Each flange's fillets take its force. Those of the web take the same stress beside the
    stretched flange, and the shear in the half of the web that is clear of its bolts."""
    found: list[Answer] = []
    along = "/cos(alpha)" * demands.is_sloping  # a flange's force is along the flange
    if isinstance(joint.welds.flange, Working) and demands.flange_forces:
        force = f"{greatest(demands.flange_forces)}{along}"
        force = force if demands.shear == "V_p" else f"sqrt(({force})^2 + H_p^2)"
        found.append(s.check(f"{force} <= R_dwf", "Filetes de las alas"))
    elif isinstance(joint.welds.flange, Working) and demands.shear != "V_p":
        found.append(s.check("H_p <= R_dwf", "Filetes de las alas"))
    if isinstance(joint.welds.web, Working):
        if pulls := [f"F_{side.name}" for side in demands.pulled]:
            stress = f"min({greatest(pulls)}{along}/(b_fv*t_fv), 0.90*F_yv)"
            found.append(s.check(f"{stress}*t_wv <= 2*w_alma.R_dw", "Filetes del alma a tracción"))
        if s["V_p"]:
            found.append(s.check("V_p <= R_dww", "Filetes del alma a corte"))
    if s["V_p"]:
        with citing(s, "J.5", "J.4.2"):
            found.append(s.check("V_p <= V_dw", "Corte en el alma de la viga"))
    return found or [NotApplicable("Complete welds are as strong as the beam's section.")]


def web_strengths(s: Sheet, joint: EndPlate) -> None:
    """What the beam's web resists in shear at the plate, and what its weld does."""
    stress = "0.90*F_yv"
    if isinstance(joint.welds.web, Working):
        deepest = span_of(max(joint.sides, key=lambda side: side.rows))
        length = f"min((d_m - t_a)/2, d_m - t_a - ({deepest} + 2*d_b))"
        with citing(s, "J.2.4", "J.2.4"):
            s.let(f"L_wv = {length}", "Longitud de los filetes del alma que toma el corte")
            s.let("R_dww = 2*w_alma.R_dw*L_wv", "Resistencia de diseño de esos filetes")
    else:
        stress = f"min({stress}, {of_edition(s, '0.65', '0.60')}*F_EXX)"
    with citing(s, "J.5", "J.4.2"):
        s.let(f"V_dw = 0.60*{stress}*d_v*t_wv", "Resistencia de diseño del alma de la viga a corte")


@limit_state("Sección de la viga")
def check_section(s: Sheet, joint: EndPlate, forces: EndForces) -> Answer:
    """A complete weld is as strong as the beam, whose section is shown only if it fails."""
    axial = "T_u" if forces.has("tension") else "C_u" if forces.has("compression") else "0 kN"
    moment = "abs(M_u)" if forces.has("M") else "0 kN*m"
    area, modulus = joint.beam.size("A") * 1e4, joint.beam.size("Z_x") * 1e6
    n, m = f"{axial}/(0.90*F_yv*{area:.2f} cm^2)", f"{moment}/(0.90*F_yv*{modulus:.1f} cm^3)"
    rule = f"{n} + 8/9*{m} <= 1" if s[n] >= 0.2 else f"{n}/2 + {m} <= 1"
    if s.holds(rule) or is_meant_to_yield(s, rule):
        return NotApplicable("The section resists these forces, or is meant to yield under them.")
    with citing(s, "H.1", "H.1"):
        return s.check(rule, "Sección de la viga junto a la placa")


@limit_state("Ala y alma de la columna")
@clause(*by_guide(4, "end_plate_column"))
def check_column(s: Sheet, joint: EndPlate, demands: Demands) -> list[Answer]:
    """The flange in bending, and the web with its stiffeners under the force of each flange."""
    whole = "Alma y rigidizadores" if joint.stiffeners else "Alma"
    found: list[Answer] = []
    for side, moment in demands.pulled.items():
        own = f"col_{side.name}"
        found.append(s.check(f"{moment} <= {own}.M_dfc", "Flexión del ala de la columna"))
        found.append(s.check(f"F_{side.name} <= {own}.R_dtc", f"{whole} de la columna a tracción"))
    for side, force in demands.pushed.items():
        rule = f"{force} <= col_{side.name}.R_dcc"
        found.append(s.check(rule, f"{whole} de la columna a compresión"))
    return found
