"""What the memoria says of a purlin's bending in the plane of the roof."""

from calcdoc.codes.registry import axes_of
from calcdoc.sheet import Sheet
from calcdoc.structures.rules.states import Analysis
from calcdoc.structures.wording import in_terms_of


def report_slope(s: Sheet, analysis: Analysis) -> None:
    slope = analysis.problem.layout.slope
    if not slope:
        return
    s.enter(
        "alpha",
        slope.angle,
        "Inclinación del cerramiento" if slope.is_wall else "Pendiente de la cubierta",
    )
    rods = "una tilla central" if slope.sag_rods == 1 else f"{slope.sag_rods} tillas equidistantes"
    if slope.is_on_sheeting:
        s.note(
            "El alma es normal a la cubierta, y el viento actúa en esa dirección. De las demás "
            "cargas, que son verticales, la correa toma la parte cos α. La chapa, como diafragma, "
            "toma la parte sen α.",
            "assumption",
        )
        return
    planes = (
        "El alma es normal a la pared. El viento flexiona alrededor de x, y las demás cargas, que "
        "son verticales, alrededor de y."
        if slope.is_wall
        else "El alma es normal a la cubierta, y el viento actúa en esa dirección. Las demás "
        "cargas son verticales: su parte cos α flexiona alrededor de x, y su parte sen α, "
        "alrededor de y."
    )
    held = f"Cada vano tiene {rods}, como apoyo rígido." if slope.sag_rods else "No hay tillas."
    axes = axes_of(s.code)
    s.note(
        f"{axes.worded(planes)} No se cuenta con la rigidez de la chapa. "
        f"{in_terms_of(s.code, held)} Las reacciones y los diagramas son los del plano del alma, "
        f"salvo el de M_{axes.weak}."
    )
