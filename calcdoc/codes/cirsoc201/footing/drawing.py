"""The footing and its bars, to scale and dimensioned in millimetres."""

from collections.abc import Iterable, Iterator

from calcdoc.codes.cirsoc201.footing import layout
from calcdoc.codes.cirsoc201.footing.body import Standing
from calcdoc.codes.cirsoc201.footing.choosing import Reinforcement
from calcdoc.codes.cirsoc201.footing.inputs import Footing
from calcdoc.codes.cirsoc201.footing.pedestal import Cage, face_counts
from calcdoc.codes.cirsoc201.footing.slab import count_in
from calcdoc.codes.drawings.placed import Buried, Placed
from calcdoc.codes.drawings.sketch import box, corners, dimension, dimension_chain
from calcdoc.codes.forces.ground import Outline
from calcdoc.sheet import Sheet
from calcdoc.sheet.figures import Area, Circle, Drawing, Label, Line, Point, Stroke

_COVER = 0.05


def _spread(count: int, width: float, inset: float = _COVER) -> list[float]:
    return [(width - 2 * inset) * (i / (count - 1) - 0.5) for i in range(count)]


def _seats(s: Sheet, z: Footing, on: Standing) -> list[Outline]:
    """What stands on the footing, from its centre."""
    sides = (s["p_L"], s["p_B"]) if on == "plate" else (s["a_L"], s["a_B"])
    if not z.combined:
        return [Outline(0, 1, sides)]
    centre = layout.centre_of(z.feet)
    return [seat._replace(centre=seat.centre - centre) for seat in layout.seats(z, sides)]


def plan(s: Sheet, z: Footing, on: Standing, bars: Reinforcement) -> Drawing:
    x, y = s["L"] / 2, s["B"] / 2
    seats = _seats(s, z, on)
    strokes: list[Stroke] = [Area((corners(-x, -y, x, y),), "concrete")]
    if bars.bottom:
        along, across = bars.bottom
        rows, columns = count_in(along, 2 * y), count_in(across, 2 * x)
        strokes += [Line(((_COVER - x, v), (x - _COVER, v))) for v in _spread(rows, 2 * y)]
        strokes += [Line(((u, _COVER - y), (u, y - _COVER))) for u in _spread(columns, 2 * x)]
        strokes.append(Label((-x, 0), f"A lo largo: {along.name}", "left"))
        strokes.append(Label((0, y), f"A lo ancho: {across.name}", "above"))
    for seat in seats:
        strokes += _seat_in_plan(seat, bars.cage)
    if z.combined:
        strokes += dimension_chain(_marks(x, (each.centre.real for each in seats)), "x", -y, -1)
        strokes += dimension_chain(_marks(y, (-each.centre.imag for each in seats)), "y", x, -1)
    else:
        a, b = (side / 2 for side in seats[0].sides)
        strokes += [dimension((-a, -y), (a, -y), -1), dimension((x, -b), (x, b), -1)]
    strokes += [dimension((-x, -y), (x, -y), -2), dimension((x, -y), (x, y), -2)]
    return Drawing(tuple(strokes))


def _marks(edge: float, inner: Iterable[float]) -> list[float]:
    return sorted({-edge, edge, *(round(each, 4) for each in inner)})


def _seat_in_plan(seat: Outline, cage: Cage | None) -> Iterator[Stroke]:
    def placed(u: float, v: float) -> Point:
        at = seat.centre + seat.along * complex(u, v)
        return at.real, -at.imag

    a, b = (side / 2 for side in seat.sides)
    yield Area((tuple(placed(*corner) for corner in corners(-a, -b, a, b)),), "plate")
    if not cage:
        return
    ends, sides = face_counts(cage.bars.count, a, b)
    u, v = a - _COVER, b - _COVER
    ring = [placed(*corner) for corner in corners(-u, -v, u, v)]
    yield Line((*ring, ring[0]))
    points = {(end, y) for end in (-u, u) for y in _spread(ends, 2 * b)}
    points |= {(x, side) for side in (-v, v) for x in _spread(sides, 2 * a)}
    yield from (Circle(placed(*point), cage.bars.diameter / 2, "steel") for point in sorted(points))


def section(s: Sheet, z: Footing, on: Standing, bars: Reinforcement) -> Drawing:
    """Along the footing's length, with its underside at y = 0."""
    x, h, top, ground = s["L"] / 2, s["h"], s["z"], s["D_f"]
    a = s["p_L" if on == "plate" else "a_L"] / 2
    axes = sorted({round(seat.centre.real, 4) for seat in _seats(s, z, on)}, reverse=True)
    stems = ((c + u, y) for c in axes for u, y in ((a, h), (a, top), (-a, top), (-a, h)))
    outline = ((-x, 0), (x, 0), (x, h), *stems, (-x, h))
    strokes: list[Stroke] = [Area((outline,), "concrete")]
    if on != "pedestal":
        strokes += [box(c - a, h, c + a, h + (0.025 if on == "plate" else a)) for c in axes]
    edge = axes[0] + a if ground > h else x
    strokes += [Line(((side * edge, ground), (side * 1.1 * x, ground)), "axis") for side in (-1, 1)]
    hook, u = min(0.15, h / 3), x - _COVER
    for mesh, y, up, face in ((bars.bottom, 0.065, 1, "Inf."), (bars.top, h - _COVER, -1, "Sup.")):
        if mesh:
            strokes.append(
                Line(((-u, y + up * hook), (-u, y), (u, y), (u, y + up * hook)), "member")
            )
            size, places = mesh[1].diameter, _spread(count_in(mesh[1], 2 * x), 2 * x, 0.07)
            strokes += [Circle((at, y + up * 1.5 * size), size / 2, "steel") for at in places]
            strokes.append(Label((-x, y), f"{face} {mesh[0].name} y {mesh[1].name}", "left"))
    if bars.cage:
        strokes += [stroke for c in axes for stroke in _cage_in_section(bars.cage, c, a, h, top)]
        words = f"{bars.cage.bars.name}; estribos {bars.cage.ties.name}"
        strokes.append(Label((axes[-1], top), words, "above"))
        strokes.append(dimension((1.1 * x, h), (1.1 * x, top), -1))
    strokes.append(dimension((1.1 * x, 0), (1.1 * x, h), -1))
    strokes += [dimension((1.1 * x, 0), (1.1 * x, ground), -2), dimension((-x, 0), (x, 0), -1)]
    return Drawing(tuple(strokes))


def placed(s: Sheet, z: Footing, on: Standing, bars: Reinforcement) -> Placed:
    """What the general drawings show of it."""
    meshes = (("Inf.", bars.bottom), ("Sup.", bars.top))
    said = [f"{face} {mesh[0].name} y {mesh[1].name}" for face, mesh in meshes if mesh]
    if bars.cage:
        sides = "×".join(f"{1e3 * s[side]:.0f}" for side in ("a_L", "a_B"))
        said.append(f"Fuste de {sides}: {bars.cage.bars.name}, estribos {bars.cage.ties.name}")
    if beams := z.tie_beams:
        sides = "×".join(f"{1e3 * side.value:.0f}" for side in beams.size)
        said.append(f"Vigas de arriostramiento de {sides} en ambas direcciones: {beams.bars.name}")
    return Placed(
        (s["L"], s["B"], s["h"]),
        ". ".join(said) or "Hormigón simple",
        Buried(s["D_f"], section(s, z, on, bars)),
    )


def _cage_in_section(cage: Cage, c: float, a: float, foot: float, top: float) -> Iterator[Stroke]:
    u, end = a - _COVER, top - _COVER
    for side in (-1, 1):
        toe = side * max(u - 12 * cage.bars.diameter, 0.1 * u)
        yield Line(((c + side * u, end), (c + side * u, 0.11), (c + toe, 0.11)), "member")
    levels = [end, end - 0.035, end - 0.07]
    while levels[-1] - cage.ties.spacing > foot:
        levels.append(levels[-1] - cage.ties.spacing)
    yield from (Line(((c - u, y), (c + u, y))) for y in levels)
