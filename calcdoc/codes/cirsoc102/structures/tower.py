"""`check: wind_tower`: a lattice tower, and the tank that it may carry."""

from contextlib import ExitStack
from typing import Literal

from pydantic import Field

from calcdoc.codes.actions.action import Lattice
from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc102 import gust, pressure
from calcdoc.codes.cirsoc102.code import ed2025, eq
from calcdoc.codes.cirsoc102.inputs import Gusted
from calcdoc.codes.cirsoc102.structures import chimney, forces
from calcdoc.codes.cirsoc102.structures.lattice import Openwork
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Count, Distance, Length, Span
from calcdoc.quantities.dimensions import NUMBER
from calcdoc.sheet import Cell, Column, Sheet, clause

_MOST_SEGMENTS = 100
_COLUMNS = {"z_F": "m", "epsilon": "", "A_f": "m2", "q_z": "N/m2", "C_f": "", "F_d": "kN"}


class Segment(Openwork):
    height: Span
    width: Span
    """The mean width of a face."""
    count: Count | None = None
    """How many equal segments stand one on another. Default: 1."""


class Tower(Gusted):
    plan: Literal["square", "triangle"]
    """The faces of a square one look along x and z."""
    segments: list[Segment] = Field(min_length=1)
    """From the bottom up. Each takes the pressure at its centroid, so keep them short."""
    members: Literal["flat", "round"] = "flat"
    """`round` only if all of them are."""
    base: Distance | None = None
    """Height of its foot above the ground. Default: 0."""
    attachments: Length | None = None
    """Ladders, pipes and cables: the sum of C_f times the width of each. Default: none."""
    tank: chimney.Shaft | None = None
    """It stands on the top, and acts in the same cases."""


def _run(s: Sheet, keys: Tower) -> None:
    segments = [each for each in keys.segments for _ in range(whole(each.count))]
    if len(segments) > _MOST_SEGMENTS:
        cause = f"a tower has at most {_MOST_SEGMENTS} segments"
        raise InputError(cause, "", keys.where("segments"))
    foot = pressure.enter_length(s, "z_0", keys.base, "Altura de la base sobre el terreno").value
    height = sum(each.height.value for each in segments)
    pressure.metres(s, "H_T", height, "Altura de la torre")
    pressure.metres(s, "B_min", min(each.width.value for each in segments), "Menor ancho")
    if keys.tank:
        keys.tank.enter_shaft(s)
    s.let(f"h = z_0 + H_T{' + H' * bool(keys.tank)} -> m", "Altura total")
    if keys.attachments:
        s.input("b_a", keys.attachments, "Suma de C_f por el ancho de los accesorios", unit="m")
    else:
        s.note("La torre no lleva escaleras ni otros accesorios expuestos.", "assumption")
    wind = pressure.enter_wind(s, keys, 0.85, "h")
    gust.gust_factor(s, keys, wind, gust.is_rigid(s, keys), "B_min", "B_min")
    pieces: list[forces.Piece] = []
    columns = _COLUMNS | ({"F_d_diag": "kN"} if keys.plan == "square" else {})
    rows: list[list[Cell]] = []
    solid_area = 0.0
    for n, segment in enumerate(segments, start=1):
        with ExitStack() as stack:
            if n < len(segments):
                stack.enter_context(s.aside())
            part = stack.enter_context(s.part(f"T{n}", f"Tramo {n}, el más alto"))
            pressure.metres(part, "z_i", foot, "Altura del pie del tramo")
            pieces.append(segment_force(part, keys, segment, wind))
            solid_area += part["A_f"]
            rows.append([str(n), *(part.step(name).amount for name in columns)])
        foot += segment.height.value
    if len(rows) > 1:
        titles = [
            Column(name.replace("epsilon", "ε"), s.unit(u or NUMBER)) for name, u in columns.items()
        ]
        s.table("Fuerza de cada tramo, desde abajo", [Column("Tramo"), *titles], rows)
    if keys.tank:
        pieces.append(_on_tank(s, keys.tank, wind))
    frequency = min(keys.n_1.value, 1) if keys.n_1 else 1
    if keys.plan == "square":
        forces.publish(s, forces.all_round(pieces), Lattice(4, solid_area, frequency))
        return
    cases = [
        forces.case(f"a {a}° de x", (forces.band(p.heights, max(p[1:]), a) for p in pieces))
        for a in range(0, 360, 30)
    ]
    forces.publish(s, cases, Lattice(3, solid_area, frequency))


@clause(ed2025("tower", "Figura 4.5-3"))
def segment_force(s: Sheet, keys: Tower, segment: Segment, wind: pressure.Wind) -> forces.Piece:
    """F = q_z·G·C_f·A_f on the solid area of one face, less for round members, and up to 20 % more
    on the diagonal of a square tower. A triangular one is loaded every 30°."""
    s.input("H_s", segment.height, "Altura del tramo", unit="m")
    s.input("B_s", segment.width, "Ancho de una cara", unit="m")
    segment.enter_solidity(s, "B_s*H_s", 1)
    s.let("z_F = z_i + H_s/2 -> m", "Altura del baricentro")
    pressure.velocity_pressure(s, wind, "z_F")
    is_square = keys.plan == "square"
    formula = "4*epsilon^2 - 5.9*epsilon + 4" if is_square else "3.4*epsilon^2 - 4.7*epsilon + 3.4"
    if keys.members == "round":
        s.let("k_r = min(0.51*epsilon^2 + 0.57, 1)", "Reducción por barras circulares")
        formula = f"k_r*({formula})"
    s.let(f"C_f = {formula}", "Coeficiente de fuerza")
    s.let("F = q_z*G*C_f*A_f", "Fuerza con viento normal a una cara", eq("4.5-1"))
    extra = ""
    if keys.attachments:
        extra = " + " + s.let("F_a = q_z*G*b_a*H_s", "Fuerza sobre los accesorios").name
    on_face = on_diagonal = forces.design_force(s, f"F{extra}", "A_f")
    if is_square:
        s.let("C_f_diag = min(1 + 0.75*epsilon, 1.2)*C_f", "Coeficiente según la diagonal")
        s.let("F_diag = q_z*G*C_f_diag*A_f", "Fuerza con viento según la diagonal")
        on_diagonal = forces.design_force(s, f"F_diag{extra}", "A_f", "_diag")
    return forces.Piece((s["z_i"], s["z_i + H_s"]), on_face.value, on_diagonal.value)


def _on_tank(s: Sheet, tank: chimney.Shaft, wind: pressure.Wind) -> forces.Piece:
    with s.part("tank", "Tanque") as part:
        if not wind.typed:
            wind = pressure.with_directionality(part, wind, tank.directionality(s) or 1)
        part.let("z_F = h - H/2 -> m", "Altura del baricentro")
        return chimney.shaft_piece(part, tank, wind, "H")


TOWER = CheckType(
    title="Viento sobre una torre reticulada",
    summary="The wind on a lattice tower and its tank, on each face and diagonal, as load cases.",
    inputs=Tower,
    run=_run,
    example=f"{forces.EXAMPLE_SITE}plan: square\n"
    "segments: [{height: 3 m, width: 2.5 m, solidity: 0.18, count: 3}]\n"
    "tank: {diameter: 2.3 m, height: 2.6 m, surface: rough}\n",
    clauses=(*forces.CLAUSES, segment_force, chimney.line_loads),
    not_covered=("Ice, guys and antennas.", "Uplift on the tank's roof and bottom."),
    verifies=False,
)
