"""The pressures on a building's faces, on a frame in a plane or in space."""

import math
from collections.abc import Iterator

import numpy as np

from calcdoc.analysis.frames.model import Force, PointLoad, SpreadLoad, Vector, vector
from calcdoc.analysis.frames.runs import Span, runs_of
from calcdoc.codes.actions.action import OnFaces, Patch
from calcdoc.codes.actions.building import Building, Face
from calcdoc.codes.actions.surfaces import resultant
from calcdoc.errors import InputError
from calcdoc.structures.model.actions.areas import hold_areas
from calcdoc.structures.model.actions.outline import Outline, outline_of
from calcdoc.structures.model.actions.purlin import on_a_purlin
from calcdoc.structures.model.actions.skin import AXES, Skin
from calcdoc.structures.model.actions.strips import clipped, starts_along
from calcdoc.structures.model.actions.target import Target, metres
from calcdoc.structures.model.layout import at_nodes
from calcdoc.structures.model.taken import Arrangement

_SHEET_SPAN = 3.0  # m: sheeting spans this far, even if the frames are closer
_PANEL = 1.5  # m: a longer bar of a wall is bent by its girts, whatever `at_nodes` says
_ASKEW = 0.05  # a bar that strays more from its face's axis is a brace
_NAMES: dict[Face, str] = {
    "roof": "la cubierta",
    "left": "la pared izquierda",
    "right": "la pared derecha",
    "front": "la pared del frente",
    "back": "la pared del fondo",
}
_PAST_THE_ENDS = {
    False: "La carga del cerramiento que excede los ejes llega al extremo de la barra más cercana.",
    True: "La carga de lo que sobresale del modelo llega a su extremo como fuerza y momento.",
}
_AS_CLADDING = (
    "Las presiones de componentes y revestimientos, con las que las correas y los largueros se "
    "verifican aparte: aquí llevan solo las del sistema principal, que son menores."
)
_ON_MEMBERS = (
    "Cada barra normal al viento recibe además la presión p_m sobre su ancho, sin reparo de las "
    "otras; en una armada, sobre una vez y media el de los cordones de una cara. Las sumas de "
    "las cargas de viento no la incluyen."
)
_ACROSS = 0.5  # the cosine up to which a bar is taken as square to the wind
_MOST_NAMED = 6


def on_faces(target: Target, load: OnFaces) -> list[Arrangement]:
    if target.layout.is_beam:
        return on_a_purlin(target, load)
    building = load.building
    skins = target.once(building, lambda: _skins(target, building))
    if target.layout.is_spatial:
        return [_arranged(target, skins, load)]
    width, item = target.width, target.given.of.item
    if width > building.length * 1.001:
        cause = f"'width' is more than the building's length, {building.length:.3g} m"
        raise InputError(cause, "", target.given.where("width"))
    patches = [patch for patch in load.patches if patch.face in skins and patch.acting[0] != "z"]
    if len(patches) < len(load.patches):
        words = f"Las cargas de `{item}` normales al plano del pórtico, y las de los frontones."
        target.notes[words] = "excluded"
    target.uses("at")
    at = target.given.at
    if at and at.value > building.length * 1.001:
        cause = f"'at' is past the back wall, which is at {building.length:.3g} m"
        raise InputError(cause, "", target.given.where("at"))
    starts = starts_along(patches, "z", (0, building.length), width, at.value if at else None)
    if len(starts) > 1:
        target.notes[
            f"Sin dato de su posición, el pórtico recibe las cargas de `{item}` en las fajas más "
            "desfavorables del edificio. La posición es la distancia de la faja al frente."
        ] = "assumption"
    found = []
    for start in starts:
        own = clipped(patches, "z", (start, start + width))
        strip = OnFaces(building, own, (load.on_members[0], 0, 0))
        centre = start + width / 2 if len(starts) > 1 else None
        found.append(_arranged(target, skins, strip)._replace(at=centre))
    return found


def _arranged(target: Target, skins: dict[Face, Skin], load: OnFaces) -> Arrangement:
    loads, missed = list[Force](), {face: np.zeros(3) for face in skins}
    for patch in load.patches:
        handed = skins[patch.face].handed(patch)
        missed[patch.face] += handed.missed
        for own in handed.loads:
            loads += _placed(target, patch.face, own)
            if isinstance(own, PointLoad):
                target.notes[_PAST_THE_ENDS[any(own.moment)]] = "remark"
    for face, force in missed.items():
        target.misses(_NAMES[face], force)
    whole, lost = vector(resultant(load)[:3]), vector(sum(missed.values(), np.zeros(3)))
    drag = tuple(_on_members(target, skins, load.on_members))
    return Arrangement(tuple(loads), whole=whole, missed=lost, drag=drag)


def _on_members(target: Target, skins: dict[Face, Skin], pressure: Vector) -> Iterator[SpreadLoad]:
    """On the bars that are square to the wind, but for ties and what lies along the sheeting."""
    shape, size = target.shape, math.hypot(*pressure)
    sheltered = set(skins["roof"].bearers if pressure[0] else ())
    for name, bar in shape.bars.items() if size else ():
        is_square = abs(np.dot(shape.direction(name), pressure)) < _ACROSS * size
        if is_square and not (bar.tension_only or name in sheltered):
            target.notes[_ON_MEMBERS] = "assumption"
            yield SpreadLoad(name, 0, shape.length(name), pressure, pressure)


def _placed(target: Target, face: Face, load: PointLoad | SpreadLoad) -> list[Force]:
    target.uses("at_nodes")
    if face != "roof" and target.given.at_nodes:
        run = target.once("girts", lambda: _between_girts(target)).get(load.bar)
        if run:
            return list(at_nodes(target.shape, load, run.ends))
    if face != "roof" and target.shape.length(load.bar) > _PANEL:
        is_tie = target.shape.bars[load.bar].tension_only
        return list(at_nodes(target.shape, load)) if is_tie else [load]
    return target.placed(load)


def _between_girts(target: Target) -> dict[str, Span]:
    """For each bar of a column that has the model's girts, its run from one to the next."""
    shape, seats = target.shape, target.layout.seats
    wholes = runs_of(shape, lambda node, a, b: True)
    return {
        bar: run
        for bar, run in runs_of(shape, lambda node, a, b: node not in seats).items()
        if shape.is_upright(bar) and not seats.isdisjoint(wholes[bar].nodes[1:-1])
    }


def _skins(target: Target, building: Building) -> dict[Face, Skin]:
    outline = outline_of(target.shape, building, target.members)
    skins = {face: _skin(target, building, outline, face) for face in outline.faces}
    _hold_members(target, building, skins)
    loaded = {
        patch.face
        for case in target.action.cases
        if isinstance(case.load, OnFaces)
        for patch in case.load.patches
    }
    bearing = [
        f"{_NAMES[face]}, en {_listed(target, skin.bearers)}"
        + f", con luz según {'xyz'[skin.u]}" * target.layout.is_spatial
        for face, skin in skins.items()
        if face in loaded and skin.bearers
    ]
    if outline.is_too_wide and not loaded.isdisjoint(("left", "right")):
        cause = f"the model's columns stand outside the building's span, {building.span:.3g} m"
        raise InputError(cause, "the span is between the walls, without the overhangs")
    if bearing:
        words = f"Apoyo de las cargas de `{target.given.of.item}`: {'; '.join(bearing)}."
        target.notes[words] = "assumption" if target.layout.is_spatial else "remark"
    if abs(outline.shift[1]) > 1e-3 and loaded != {"roof"}:
        words = f"El nivel y = 0 del modelo está a {metres(outline.shift[1])} del terreno."
        target.notes[words] = "remark"
    return skins


def _skin(target: Target, building: Building, outline: Outline, face: Face) -> Skin:
    """A face rests on its purlins or girts if it has them, or else on its rafters or columns."""
    shape, bars, (up, level) = target.shape, outline.faces[face], AXES[face]
    if not target.layout.is_spatial:
        return Skin(shape, building, face, bars, level, outline.shift)

    def spanning(u: int, *edges: Face) -> Skin:
        edge = {bar for side in edges for bar in outline.faces[side] if face in ("front", "back")}
        own = [bar for bar in bars if bar in edge or _runs_along(target, bar, up + level - u, u)]
        return Skin(shape, building, face, own, u, outline.shift)

    on_girts, on_frames = spanning(up, "roof"), spanning(level, "roof", "left", "right")
    if face == "roof" and target.given.span:
        target.uses("span")
        if target.given.span not in (("x",), ("z",)):
            raise InputError("a roof spans along x or z", "", target.given.where("span"))
        return on_girts if target.given.span == ("x",) else on_frames
    gap, lines = on_girts.widest_gap, on_girts.lines
    if face == "roof":  # the struts of the eaves and the ridge are no purlins
        has_many = len(lines) > (2 if building.roof in ("flat", "monoslope") else 3)
        has_girts = has_many or gap <= min(_SHEET_SPAN, on_frames.widest_gap)
    else:  # nor is a truss's bottom chord a girt
        has_girts = any(0.3 < height < 0.75 * building.eaves for height in lines)
    is_shorter = gap <= max(_SHEET_SPAN, on_frames.widest_gap) and gap < math.inf
    if on_frames.bearers and not (has_girts and is_shorter):
        return on_frames
    if on_girts.bearers and target.action.code.startswith("cirsoc102"):
        target.notes[_AS_CLADDING] = "excluded"
    return on_girts


def _hold_members(target: Target, building: Building, skins: dict[Face, Skin]) -> None:
    """Each name in `member` bears something, and each member of the roof has its area."""
    bearers = {bar for skin in skins.values() for bar in skin.bearers}
    for name in target.given.member:
        if bearers.isdisjoint(target.layout.named([name])):
            raise InputError(f"'{name}' is in no wall and not in the roof", "", name.where)
    if target.action.tributary_area:
        length = building.length if target.layout.is_spatial else target.width
        handed = skins["roof"].handed(Patch("roof", -1, "weight", z=(0, length))).loads
        hold_areas(target, [each for each in handed if isinstance(each, SpreadLoad)])


def _runs_along(target: Target, bar: str, axis: int, across: int) -> bool:
    way = target.shape.direction(bar)
    return abs(way[across]) < _ASKEW * abs(way[axis])


def _listed(target: Target, bars: list[str]) -> str:
    def names() -> Iterator[str]:
        for bar in bars:
            group = target.layout.members[bar].placement.group
            yield f"barras de `{group}`" if group and len(bars) > _MOST_NAMED else bar

    found = list(dict.fromkeys(names()))
    return ", ".join(found[:_MOST_NAMED]) + " y otras" * (len(found) > _MOST_NAMED)
