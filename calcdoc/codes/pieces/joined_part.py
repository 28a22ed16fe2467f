"""The geometry of the elements by which a member's end is joined."""

import math
from typing import NamedTuple

from calcdoc.codes.pieces.end_connection import EndConnection
from calcdoc.errors import InputError
from calcdoc.steel import shapes
from calcdoc.steel.section import Section, section_of
from calcdoc.steel.shapes import (
    Angle,
    Channel,
    DoubleAngle,
    RolledI,
    Tee,
    WeldedI,
    cold_formed_refusal,
)


class JoinedPart(NamedTuple):
    """`x_bar` runs from the plane of the joint to the centroid of the part that it carries."""

    t: float
    area: float | None = None
    x_bar: float | None = None
    is_whole: bool = False
    is_open: bool = True


def joined_part(section: Section, end: EndConnection) -> JoinedPart:
    shape, connected = section.shape, end.connected
    if end.slot:
        return _slotted(shape, end)
    if connected == "all":
        return JoinedPart(shape.max_thickness, is_whole=True)
    part, is_open = None, True
    match shape:
        case shapes.FlatBar() | shapes.RoundBar():
            return JoinedPart(shape.max_thickness, is_whole=True)
        case Angle() | DoubleAngle():
            part = _leg(section, shape, connected)
        case RolledI() | WeldedI() | Channel() | Tee():
            if connected in ("flanges", "web"):
                part = (_flanges if connected == "flanges" else _web)(section, shape)
        case shapes.Box() | shapes.RectangularTube() | shapes.RoundTube():
            is_open = False
        case _:
            raise cold_formed_refusal(shape)
    if connected is None and (end.x_bar or end.A_connected):
        return JoinedPart(shape.max_thickness, is_open=is_open)
    if part is None:
        cause = f"cannot be '{connected}' in this shape" if connected else "is missing"
        hint = "use all, flanges, web, long_leg or short_leg; or give 'x_bar'"
        raise InputError(f"'connected' {cause}", hint, end.where("connected"))
    return part


def _slotted(shape: shapes.Shape, end: EndConnection) -> JoinedPart:
    """`x_bar` is that of the half tube on each side of the plate."""
    if isinstance(shape, shapes.RoundTube):
        return JoinedPart(shape.t, x_bar=shape.depth / math.pi, is_open=False)
    if not isinstance(shape, shapes.RectangularTube):
        raise InputError("only a tube has a 'slot'", "", end.where("slot"))
    B, H = sorted((shape.depth, shape.width))
    return JoinedPart(shape.t, x_bar=(B**2 + 2 * B * H) / (4 * (B + H)), is_open=False)


def holed_twins(section: Section, end: EndConnection) -> int:
    """How many equal elements, each with the same holes, the connection pierces."""
    if isinstance(section.shape, RolledI | WeldedI | Channel):
        return 2 if end.connected == "flanges" else 1
    return 2 if isinstance(section.shape, DoubleAngle) else 1


def _leg(section: Section, shape: Angle | DoubleAngle, connected: str | None) -> JoinedPart | None:
    angle, count = (shape.angle, 2) if isinstance(shape, DoubleAngle) else (shape, 1)
    one = section.properties if count == 1 else section_of(angle).properties
    upright = {"long_leg": angle.d >= angle.b, "short_leg": angle.d <= angle.b}
    if count == 2:
        upright |= {"web": True, "flanges": False}
    if connected is None and angle.d == angle.b:
        connected = "long_leg"
    if connected not in upright:
        return None
    leg, x_bar = (angle.d, one["x_c"]) if upright[connected] else (angle.b, one["y_c"])
    return JoinedPart(angle.t, count * leg * angle.t, x_bar)


def _flanges(section: Section, shape: RolledI | WeldedI | Channel | Tee) -> JoinedPart:
    values = section.properties
    if isinstance(shape, Tee):
        return JoinedPart(shape.t_f, shape.b_f * shape.t_f, shape.d - values["y_c"])
    if not shape.symmetric_about_x:
        return JoinedPart(shape.max_thickness)
    # Z/A is the distance from the axis to the centroid of half the section.
    x_bar = shape.d / 2 - values["Z_x"] / values["A"]
    return JoinedPart(shape.t_f, 2 * shape.b_f * shape.t_f, x_bar)


def _web(section: Section, shape: RolledI | WeldedI | Channel | Tee) -> JoinedPart:
    values = section.properties
    if isinstance(shape, Channel):
        return JoinedPart(shape.t_w, shape.d * shape.t_w, values["x_c"])
    depth = shape.d - shape.t_f if isinstance(shape, Tee) else shape.d - 2 * shape.t_f
    depth = shape.h if isinstance(shape, WeldedI) else depth
    return JoinedPart(shape.t_w, depth * shape.t_w, values["Z_y"] / values["A"])
