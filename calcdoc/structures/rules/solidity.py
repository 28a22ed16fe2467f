"""Holds a lattice tower against the solid area and the frequency that its wind took."""

from calcdoc.errors import InputError
from calcdoc.sheet import Sheet
from calcdoc.structures.model.actions.heights import is_leg
from calcdoc.structures.rules.periods import natural_modes, weight_of
from calcdoc.structures.rules.states import Analysis

# Gussets add about this share to the bars of a face.
_GUSSETS = 1.05


def hold_solidity(s: Sheet, analysis: Analysis) -> None:
    """The frame is unverified if a face of it shows the wind more steel than the action took."""
    references = (load for taken in analysis.problem.layout.taken for load in taken.references)
    for load in references:
        if lattice := load.of.action.lattice:
            faces = lattice.faces if analysis.problem.layout.is_spatial else 0
            with s.part(f"solidity_{load.of.item}", "Hipótesis del viento") as part:
                source = "Largo por ancho de las barras de una cara, más un 5 % de cartelas"
                area = _GUSSETS * _area_of_a_face(analysis, faces)
                part.given("A_b", area, "m2", "Área sólida del modelo", source=source)
                words, source = "Área sólida de cálculo", f"Suma de los tramos de {load.of.item}"
                part.given("A_f", lattice.solid_area, "m2", words, source=source)
                reason = (
                    "Las barras exponen al viento más área que la supuesta.[[ Aumente `solidity`.]]"
                )
                part.within("A_b <= A_f", "Área expuesta al viento", reason)
                _hold_frequency(part, analysis, lattice.frequency, load.of.item)
            return


def _hold_frequency(s: Sheet, analysis: Analysis, taken: float, item: str) -> None:
    cases = (case for case in analysis.problem.combinations.cases if case.nature in ("D", "F"))
    masses = {case.name: 1.0 for case in cases if weight_of(analysis, {case.name: 1}) > 0}
    if not masses:
        return
    try:
        period = natural_modes(analysis, masses)[0].period
    except InputError:
        return  # nothing vibrates, or its combinations will say where it is a mechanism
    source = "Primer modo, con las cargas permanentes y los fluidos en sus nudos"
    s.given("n_m", 1 / period, "Hz", "Frecuencia del modelo", source=source)
    s.given("n_W", taken, "Hz", "Menor frecuencia que admite la ráfaga", source=item)
    reason = "La torre es más flexible que lo supuesto.[[ Dé a su viento `n_1` y `damping`.]]"
    s.within("n_W <= n_m", "Frecuencia para el factor de ráfaga", reason)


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
