"""Steps that a bearing plate and a column base share."""

from collections.abc import Iterator
from typing import TypeVar

from calcdoc.codes.amounts import in_millimetres
from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.supports.inputs import Anchors, SupportForces
from calcdoc.codes.formulas import resultant_of
from calcdoc.codes.joining.base_layout import Plate
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.pieces.steel_input import GivenSteel, Steel
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.model import Model
from calcdoc.sheet import Sheet, Step
from calcdoc.sheet.records import Piece
from calcdoc.steel.grades import Product

Anchored = TypeVar("Anchored", bound=Model)

NO_PRYING = (
    "La placa resiste la tracción de los pernos como ménsula, sin apoyar su borde en el hormigón: "
    "si verifica así, no se les suma efecto de palanca."
)


def enter_plate(
    s: Sheet, plate: Plate, steel: GivenSteel, names: tuple[str, str], count: int
) -> Steel:
    """Enters the length and width under `names`, t_p and the steel; and counts the plate."""
    s.input(names[0], plate.length, "Longitud de la placa")
    s.input(names[1], plate.b, "Ancho de la placa")
    s.input("t_p", plate.t, "Espesor de la placa", unit="mm")
    strengths = materials.strengths(s, steel, s["t_p"], Product.PLATE)
    length, width, thickness = (s[name] for name in (*names, "t_p"))
    name = f"Chapa {in_millimetres(width, thickness)}"
    if count:
        s.count(Piece(name, steel.name, width * thickness, length, count))
    s.subject = f"Placa {in_millimetres(length, width, thickness)}, {steel.name}"
    return strengths


def enter_shear(s: Sheet, forces: SupportForces) -> Step | None:
    """Gives the horizontal resultant V_u, if there is one."""
    sides = (("V_y", "a lo largo"), ("V_x", "a lo ancho"))
    given = [
        s.input(key, getattr(forces, key), f"Fuerza horizontal {words}")
        for key, words in sides
        if forces.has(key)
    ]
    return s.let(f"V_u = {resultant_of(*given)}", "Corte requerido") if given else None


def is_trace(s: Sheet, V_u: Step | None, vertical: str) -> bool:
    """Whether the shear is too small, beside the `vertical` force, to call for data of its own."""
    if not (V_u and vertical and s.holds(f"{V_u.name} <= 0.01*({vertical})")):
        return False
    words = "Un corte que no pasa del 1 % de la fuerza vertical no exige un anclaje propio."
    s.note(words, "assumption")
    return True


def of_anchors(item: Anchored, anchors: Anchors | None) -> Iterator[Rival[Anchored]]:
    """The other reading of a typed `n_1`, and of strengths that bear a grade's name."""
    for state, _, tabled in named_steels(anchors) if anchors else ():
        words = "Con las resistencias tabuladas del acero de los pernos"
        yield Rival(state, words, item.model_copy(update={"anchors": tabled}))
    if anchors and anchors.n_1:
        measured = item.model_copy(update={"anchors": anchors.model_copy(update={"n_1": None})})
        yield Rival("n_1", "Con el brazo de los pernos que da la geometría", measured)
