"""Holds a lattice tower's bars against the solid area that its wind was worked out for."""

from calcdoc.sheet import Sheet
from calcdoc.structures.model.actions.heights import is_leg
from calcdoc.structures.rules.states import Analysis

# Gussets add about this share to the bars of a face.
_GUSSETS = 1.05


def hold_solidity(s: Sheet, analysis: Analysis) -> None:
    """The frame is unverified if a face of it shows the wind more steel than the action took."""
    references = (load for taken in analysis.problem.layout.taken for load in taken.references)
    for load in references:
        if lattice := load.of.action.lattice:
            faces = lattice.faces if analysis.problem.layout.is_spatial else 0
            with s.part(f"solidity_{load.of.item}", "Área expuesta al viento") as part:
                source = "Largo por ancho de las barras de una cara, más un 5 % de cartelas"
                area = _GUSSETS * _area_of_a_face(analysis, faces)
                part.given("A_b", area, "m2", "Área sólida del modelo", source=source)
                words, source = "Área sólida de cálculo", f"Suma de los tramos de {load.of.item}"
                part.given("A_f", lattice.solid_area, "m2", words, source=source)
                reason = (
                    "Las barras exponen al viento más área que la supuesta. Aumente la solidez."
                )
                part.within("A_b <= A_f", "Área expuesta al viento", reason)
            return


def _area_of_a_face(analysis: Analysis, faces: int) -> float:
    """The mean over the faces, each leg being in two. With no `faces`, the model is one of them."""
    shape = analysis.structure
    legs = {name for name in shape.bars if is_leg(shape, name)}
    on_legs = {node for name in legs for node in shape.bars[name].ends}
    total = 0.0
    for name, bar in shape.bars.items():
        if not faces or on_legs.issuperset(bar.ends):
            outline = analysis.sections[name].section.shape
            shown = 2 if faces and name in legs else 1
            total += shown * shape.length(name) * max(outline.depth, outline.width)
    return total / (faces or 1)
