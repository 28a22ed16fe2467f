"""One pressure on the strip that a beam or some members carry, or on a surface."""

import math

import numpy as np

from calcdoc.analysis.frames.model import Array, Force, SpreadLoad, vector
from calcdoc.codes.actions.action import Acting, Uniform
from calcdoc.codes.actions.surfaces import direction_of
from calcdoc.errors import InputError
from calcdoc.structures.model.actions.areas import hold_areas
from calcdoc.structures.model.actions.outline import roof_members
from calcdoc.structures.model.actions.target import Target
from calcdoc.structures.model.frame_loads import surface_of
from calcdoc.structures.model.layout import known
from calcdoc.structures.model.surfaces import Geometry
from calcdoc.structures.model.taken import Arrangement

_ON_A_ROOF = ("Lr", "S", "R")
_STEEPEST_ROOF = math.radians(60)


def uniform(target: Target, load: Uniform) -> list[Arrangement]:
    if load.zone:
        target.uses("zone")
        if target.given.zone and load.zone not in target.given.zone:
            return []
        _refuse_another_face(target, is_of_a_wall=load.is_on_a_wall)
        _warn_of_columns(target)
        if not target.given.zone:
            words = "Sin dato de su zona, recibe las presiones más desfavorables de"
            target.notes[f"{words} `{target.given.of.item}`."] = "assumption"
    strips = target.once("strips", lambda: _strips(target))
    loads: list[Force] = []
    for strip in strips:
        pressure = load.p.value * _force(target, strip.bar, load.acting)
        first, last = (vector(pressure * own[0]) for own in (strip.first, strip.last))
        on_bar = strip._replace(first=first, last=last)
        loads += [on_bar] if target.layout.is_beam else target.placed(on_bar)
    return [Arrangement(tuple(loads), pressure=load.p.value)]


def _refuse_another_face(target: Target, *, is_of_a_wall: bool) -> None:
    """The suction at a roof's edge is up to twice that on a wall, and its pressure a third."""
    slope = target.layout.slope
    if slope and slope.angle.value and is_of_a_wall != (slope.angle.value > _STEEPEST_ROOF):
        cause = f"'{target.given.of.item}' is for a {'wall' if is_of_a_wall else 'roof'}"
        cause += f", and the beam's slope is {math.degrees(slope.angle.value):.3g}°"
        raise InputError(cause, "a purlin takes 'surface: roof', and a girt, at 90°, 'wall'")


def _warn_of_columns(target: Target) -> None:
    shape, item = target.shape, target.given.of.item
    feet = {bar for node in shape.supports for bar in shape.meeting[node]}
    if all(map(shape.is_upright, feet)) and feet.isdisjoint(bearers(target)):
        target.warns(
            f"Las presiones de `{item}` son para componentes y revestimientos: no incluyen el "
            "empuje del viento sobre el sistema principal.",
            f"'{item}' is for cladding, and this frame stands on columns",
            "the main system takes the cases of 'check: wind'",
            "of",
        )


def refuse_unknown_zones(target: Target) -> None:
    zones = [case.load.zone for case in target.action.cases if isinstance(case.load, Uniform)]
    for zone in target.given.zone if any(zones) else ():
        if zone not in zones:
            hint = f"it has {', '.join(dict.fromkeys(filter(None, zones)))}"
            raise InputError(f"'{target.given.of.item}' has no zone '{zone}'", hint, zone.where)


def bearers(target: Target) -> list[str]:
    """The members that are named, or that bear the surface. A roof's load finds its own."""
    if target.layout.is_beam:
        return list(target.shape.bars)
    if target.given.surface:
        return list(dict.fromkeys(strip.bar for strip in _on_the_surface(target)))
    if target.members:
        return target.members
    if target.action.kind not in _ON_A_ROOF or target.layout.is_spatial:
        hint = "name the members or the groups that carry it"
        raise InputError(
            "'member' is missing", hint + ", or a 'surface'" * target.layout.is_spatial
        )
    return target.once("roof", lambda: roof_members(target.shape))


def _strips(target: Target) -> list[SpreadLoad]:
    """The width that each member carries, as the x of a load."""
    if target.given.surface:
        strips = _on_the_surface(target)
    else:
        width = target.width, 0, 0
        strips = [SpreadLoad(n, 0, target.shape.length(n), width, width) for n in bearers(target)]
    hold_areas(target, strips)
    bars = [strip.bar for strip in strips]
    if target.action.kind in ("L", *_ON_A_ROOF) and all(map(target.shape.is_upright, bars)):
        cause = f"the load of '{target.given.of.item}' acts on plan, and these members are upright"
        raise InputError(cause, "name the beams that carry it", target.given.where("member"))
    _hold_slope(target, bars)
    return strips


def _hold_slope(target: Target, bars: list[str]) -> None:
    """A level beam, and the purlins of a model in space, do not tell the slope of their roof."""
    layout, item, least = target.layout, target.given.of.item, target.action.least_slope
    if layout.is_spatial or (layout.is_beam and not (layout.slope and layout.slope.angle.value)):
        return
    angles = (math.asin(abs(target.shape.direction(bar)[1])) for bar in bars)
    slope = math.tan(layout.slope.angle.value if layout.slope else max(angles))
    if slope < least - 1e-3:
        target.warns(
            f"La sobrecarga de `{item}` es la de una cubierta más empinada que el modelo, que "
            f"tiene {{{100 * slope:.3g} %}} de pendiente: en esta es mayor.",
            f"'{item}' is for a steeper roof than the model's {100 * slope:.3g} %",
            "a flatter roof takes more load: give both the same slope",
            "of",
        )


def _on_the_surface(target: Target) -> list[SpreadLoad]:
    target.uses("surface", "span")
    given = target.given
    corners = [known(node, target.shape.nodes, "node") for node in given.surface]
    surface = target.once(
        "surface", lambda: surface_of(Geometry(target.shape), corners, given.span)
    )
    target.once("outwards", lambda: -surface.inwards())
    words = "Cada faja de la superficie se apoya simplemente de una barra a la siguiente."
    target.notes[words] = "assumption"
    return target.once("handed", lambda: surface.handed(np.eye(3)[0], set(target.members)))


def _force(target: Target, bar: str, acting: Acting) -> Array:
    """That of a unit pressure on a unit of the surface that the bar carries."""
    if target.layout.is_beam:
        return np.array([0, -on_a_beam(target, acting), 0])
    shape = target.shape
    if target.given.surface or acting == "normal":
        normal = target.once("outwards" if target.given.surface else bar, lambda: _out(target, bar))
    else:  # the surface falls along the bar
        x, y, z = shape.direction(bar)
        level = math.hypot(x, z)
        normal = np.array([-y * x / level, level, -y * z / level] if level > 1e-6 else [1, 0, 0])
    force = np.array(direction_of(acting, vector(normal)))
    if force[2] and not target.layout.is_spatial:
        raise InputError(f"the loads of '{target.given.of.item}' act out of this frame's plane")
    return force


def on_a_beam(target: Target, acting: Acting) -> float:
    """The share of a pressure that a beam takes: along its web if it is wind, or else downwards."""
    slope = target.layout.slope
    cos = math.cos(slope.angle.value) if slope else 1
    shares = {"normal": 1, "plan": cos**2, "weight": cos}
    if target.action.kind != "W":
        shares = {"plan": cos, "weight": 1} | ({"normal": 1} if cos == 1 else {})
    if acting not in shares:
        raise InputError(f"a beam cannot take the loads of '{target.given.of.item}'", "use a frame")
    return shares[acting]


def _out(target: Target, bar: str) -> Array:
    """Along the web: upwards or, on a wall, away from the middle of the model."""
    shape = target.shape
    web = shape.axes(bar)[1]
    if abs(web[1]) > 0.02 and not shape.is_upright(bar):
        return np.asarray(web * np.sign(web[1]))
    points = np.array(list(shape.nodes.values()))
    offset = shape.point(bar, shape.length(bar) / 2) - (points.min(axis=0) + points.max(axis=0)) / 2
    side = float(offset[::2] @ web[::2])
    return np.asarray(web * np.sign(side) if abs(side) > 1e-3 else web)
