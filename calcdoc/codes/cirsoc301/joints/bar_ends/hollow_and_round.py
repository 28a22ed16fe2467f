"""A slotted tube or a round bar that is welded along a gusset, under axial force."""

from typing import Annotated

from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.joints import fillet, general, plates
from calcdoc.codes.cirsoc301.joints.block_shear import check_block
from calcdoc.codes.cirsoc301.joints.electrode import ElectrodeInput, enter_electrode
from calcdoc.codes.cirsoc301.joints.part_input import enter_joint_steel, enter_part
from calcdoc.codes.cirsoc301.joints.welded.inputs import WeldedForces
from calcdoc.codes.cirsoc301.tension import net_area
from calcdoc.codes.forces.combinations import for_each_combination, per_combination
from calcdoc.codes.joining.sheets import enter_forces, resumed, use_millimetres
from calcdoc.codes.joining.weld_input import WeldedPart
from calcdoc.codes.justification import Justification
from calcdoc.codes.pieces.end_connection import EndConnection
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.steel_input import SteelInput
from calcdoc.inputs.fields import Length
from calcdoc.inputs.model import Model
from calcdoc.quantities.dimensions import AREA, LENGTH
from calcdoc.sheet import Owed, Sheet, Unchecked, owing
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RoundBar

_FORCES = {"tension": ("T_u", "Tracción requerida"), "compression": ("P_u", "Compresión requerida")}


class WeldedBar(Model):
    section: SectionInput
    steel: SteelInput
    electrode: ElectrodeInput
    base: WeldedPart
    length: Length
    leg: Length
    forces: Annotated[dict[str, WeldedForces], per_combination(WeldedForces)]
    truss_bar: bool
    justification: Justification | None = None

    @property
    def is_round(self) -> bool:
        return isinstance(self.section.section.shape, RoundBar)


def check_welded_bar(s: Sheet, joint: WeldedBar) -> None:
    use_millimetres(s)
    general.state_scope(s, None, "Las soldaduras")
    enter_electrode(s, joint.electrode)
    section = joint.section.section
    shape, source = section.shape, f"Dimensiones nominales de {section.name}"
    with s.part("D1", f"{section.name}: datos") as bar:
        words = "Diámetro" if joint.is_round else "Espesor de la pared"
        bar.given("t", shape.max_thickness, LENGTH, words, source=source)
        bar.given("A_g", section.properties["A"], AREA, "Área bruta", source=source)
        enter_joint_steel(bar, joint.steel, shape.max_thickness, product_of(section))
    with s.part("D2", f"{joint.base.name}: datos") as plate:
        enter_part(plate, joint.base, joint.steel)
    s.heading("Soldaduras")
    s.given("b_u", max(shape.depth, shape.width), LENGTH, "Ancho unido", source=source)
    s.input("L_1", joint.length, "Longitud de cada soldadura")
    owed: list[Owed] = [fillet.effective_leg, *[fillet.check_fillet_size] * (not joint.is_round)]
    with owing(s, *owed):
        (_enter_flares if joint.is_round else _enter_fillets)(s, joint)
    for_each_combination(s, joint.forces, lambda part, one: _check(part, joint, one, bar, plate))


def _enter_fillets(s: Sheet, joint: WeldedBar) -> None:
    s.note("La chapa entra en una ranura del tubo, paralela a su lado mayor, con cuatro filetes.")
    s.input("w", joint.leg, "Lado de los filetes")
    thicker, thinner = "max(D1.t, D2.t)", "min(D1.t, D2.t)"
    fillet.check_fillet_size(s, thicker, thinner, "", joint.justification)
    s.check("L_1 >= b_u", "Filetes no más cortos que su separación", kind="detailing")
    fillet.fillet_strength(s, fillet.effective_leg(s, "L_1").name)
    s.let(f"L_w = 4*{fillet.effective_length(s, 'L_1', '1')}", "Longitud efectiva de los filetes")


def _enter_flares(s: Sheet, joint: WeldedBar) -> None:
    """The throat of a flare bevel is 5R/16 by any process. On a thin bar a fillet gives it."""
    s.note("La barra apoya en la chapa, con una soldadura acampanada en bisel a cada lado.")
    with citing(s, "Tabla J.2-2", "Tabla J.2.2"):
        s.let("t_e = 5*(b_u/2)/16 -> mm", "Garganta de cada soldadura")
    s.let("w = t_e/0.707 -> mm", "Lado del filete de igual garganta")
    if s.holds("b_u < 20 mm"):
        s.note(
            "Por ser el radio menor que {10 mm}, cada junta se rellena al ras y lleva encima un "
            "filete de al menos {max(w, 5 mm)}. Solo se cuenta ese filete, con el lado w.",
            "assumption",
        )
    fillet.fillet_strength(s, fillet.effective_leg(s, "L_1").name)
    s.let(f"L_w = 2*{fillet.effective_length(s, 'L_1', '1')}", "Longitud efectiva de las dos")


def _check(s: Sheet, joint: WeldedBar, forces: WeldedForces, bar: Sheet, plate: Sheet) -> None:
    if not enter_forces(s, forces, _FORCES):
        return
    is_pulled, name, label = forces.has("tension"), joint.section.section.name, joint.base.name
    force = "T_u" if is_pulled else "P_u"
    with citing(s, "J.2.4", "J.2.4"):
        s.let("R_ds = R_dw*L_w", "Resistencia de diseño de las soldaduras")
        s.check(f"{force} <= R_ds", "Corte en las soldaduras")
    if not joint.is_round:
        with resumed(s, bar, "P1", f"{name}: resistencia") as own:
            _check_tube(own, joint, force)
    with resumed(s, plate, "P2", f"{label}: resistencia") as own:
        plates.spread_width(own, "b_u", "L_1", ("", ""))
        own.let("A_g = b_ef*t", "Área bruta efectiva")
        if not is_pulled:
            plates.check_compression(own, force, joint.base.buckling_length, label)
            return
        plates.check_yield(own, force, label)
        own.let("A_gv = 2*L_1*t", "Área a corte del bloque")
        own.let("A_nv = A_gv", "Área neta a corte: sin agujeros")
        own.let("A_gt = b_u*t", "Área a tracción del bloque")
        own.let("A_nt = A_gt", "Área neta a tracción: sin agujeros")
        check_block(own, force, f"{label}: bloque de corte")


def _check_tube(s: Sheet, joint: WeldedBar, force: str) -> None:
    section = joint.section.section
    s.let("A_v = 4*L_1*t", "Área de la pared junto a los filetes")
    plates.check_shear(s, force, "A_v", "A_v", section.name)
    if force == "T_u":
        slot = joint.base.t
        end = EndConnection.model_construct(welds="longitudinal", length=joint.length, slot=slot)
        area = net_area.effective_area(s, section, end, f"{section.name}: rotura")
        plates.check_rupture(s, force, area if isinstance(area, Unchecked) else "A_e", section.name)
