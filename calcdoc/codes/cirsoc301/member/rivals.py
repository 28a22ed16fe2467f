"""The other readings of a member under CIRSOC 301, beyond those that every code shares."""

import math
from collections.abc import Iterator
from functools import partial

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301 import effective_length
from calcdoc.codes.cirsoc301.bending.rivals import beam_rivals
from calcdoc.codes.cirsoc301.effective_length.frames import BASES
from calcdoc.codes.cirsoc301.fatigue.rivals import denied_cycle, known_details, reversed_cycle
from calcdoc.codes.cirsoc301.member.axial import k_of
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.cirsoc301.stability import sway
from calcdoc.codes.forces.member_forces import MemberForces, Sway
from calcdoc.codes.members.buckling_input import Nomogram
from calcdoc.codes.members.facts import end_connection, has_length_factors
from calcdoc.codes.members.rivals import diagrams, ends, lone_forces, member_rivals
from calcdoc.codes.members.rivals.changes import Changes, with_sets, worked
from calcdoc.codes.members.rivals.ends import bottom_length
from calcdoc.codes.rivals import Rival
from calcdoc.quantities.dimensions import FORCE, MOMENT
from calcdoc.sheet import Working
from calcdoc.steel.shapes import Channel, ColdChannel, DoubleAngle, Tee

_E = 200e9
# Up to this B_2, the 2018 edition lets k be 1.
_SLIGHT_SWAY = 1.1


def rivals(member: Member) -> Iterator[Rival[Member]]:
    yield from member_rivals(member)
    yield from bottom_length(member)
    yield from diagrams.typed_factors(member)
    yield from diagrams.inner_braces(member)
    yield from lone_forces.of_solid_member(member)
    yield from ends.twist_length(member)
    yield from beam_rivals(member)
    yield from reversed_cycle(member)
    yield from denied_cycle(member)
    yield from known_details(member)
    yield from _of_columns(member)


def _of_columns(member: Member) -> Iterator[Rival[Member]]:
    of_pushed = partial(with_sets, member, only_with="compression")
    if member.second_order or any(f.sway_x or f.sway_y for f in member.forces.values()):
        yield from of_pushed("B_2", "Con el B_2 que resulta del k de la barra", _own_storey)
        yield from of_pushed("k", "Con el k que resulta de los datos del piso", _storey_factors)
    if has_length_factors(member):
        words = "Con G = 10 o G = 1 como valor de una base, que no se reduce"
        yield from of_pushed("k", words, _bases)
    if end_connection(member):
        words = "Con el momento que da la excentricidad de la unión"
        yield from of_pushed("joint_eccentricity", words, _eccentric)


def _own_storey(member: Member, forces: MemberForces) -> Changes:
    """A column whose k comes from sway buckles with its storey, which gives B_2."""
    changes: Changes = {}
    for axis in "xy" if sway.is_applied(member, forces) else "":
        storey = sway.sway_of(member, forces, axis)
        # A frame holds a typed B_2 in its plane against its own critical load.
        if not (storey and storey.B_2) or (axis, forces.origin.route) == ("x", "structure"):
            continue
        k = effective_length.plain_value(k_of(member, forces, axis))
        length = (getattr(member, f"L_{axis}") or member.length).value
        if k > 1 and length:
            inertia = member.section.section.properties[f"I_{axis}"]
            critical = math.pi**2 * _E * inertia / (k * length) ** 2
            if 1.02 * storey.B_2.value * (1 - size_of(forces.compression) / critical) < 1:
                changes[f"sway_{axis}"] = _alone(storey, forces, critical)
    return changes


def _alone(storey: Sway, forces: MemberForces, critical: float) -> Sway:
    """The storey of this one column, with that buckling load."""
    own = {"sum_P_u": forces.compression, "sum_P_e2": worked(critical, FORCE)}
    return storey.model_copy(update={"B_2": None, "sum_P_mf": None, **own})


def _storey_factors(member: Member, forces: MemberForces) -> Changes:
    """Only a leaning column, which takes no moment, keeps k = 1 in a storey that sways."""
    changes: Changes = {}
    for axis in "xy" if member.stability in (None, "effective_length") else "":
        storey = sway.sway_of(member, forces, axis)
        if not (storey and forces.has(f"M_{axis}")):
            continue
        if effective_length.plain_value(k_of(member, forces, axis)) != 1:
            continue
        if storey.B_2 and storey.B_2.value > _SLIGHT_SWAY:
            critical = size_of(forces.compression) / (1 - 1 / storey.B_2.value)
            changes |= {f"k_{axis}": "storey", f"sway_{axis}": _alone(storey, forces, critical)}
        elif not storey.B_2:
            shear = size_of(storey.sum_H) * (storey.height or member.length).value
            critical = size_of(storey.sum_P_e2) or shear / size_of(storey.drift)
            if _SLIGHT_SWAY * (1 - size_of(storey.sum_P_u) / critical) < 1:
                changes[f"k_{axis}"] = "storey"
    return changes


def _bases(member: Member, forces: MemberForces) -> Changes:
    """The G of a base is a convention and no ratio of stiffnesses, so yield does not lower it."""
    changes: Changes = {}
    for axis in "xy":
        k = k_of(member, forces, axis)
        if isinstance(k, Nomogram) and k.inelastic:
            names = {float(value): name for name, (value, _) in BASES.items()}
            ends = {"G_A": k.G_A, "G_B": k.G_B}
            typed = {key: G.value for key, G in ends.items() if isinstance(G, Working)}
            if bases := {key: names[G] for key, G in typed.items() if G in names}:
                changes[f"k_{axis}"] = k.model_copy(update=bases)
    return changes


def _eccentric(member: Member, forces: MemberForces) -> Changes:
    """A channel joined by its web, or a tee by its flange, is pushed off its centroid."""
    section, end = member.section.section, end_connection(member)
    shape, centre = section.shape, section.properties
    if end and isinstance(shape, Channel) and end.connected == "web":
        key, arm = "M_y", centre["x_c"] - shape.t_w / 2
    elif end and isinstance(shape, ColdChannel) and end.connected == "web":
        key, arm = "M_y", centre["x_c"] - shape.t / 2
    elif end and isinstance(shape, Tee | DoubleAngle) and end.connected == "flanges":
        half = (shape.t_f if isinstance(shape, Tee) else shape.angle.t) / 2
        key, arm = "M_x", min(shape.depth - half - centre["y_c"], half - centre["y_c"], key=abs)
    else:
        return {}
    moment = arm * size_of(forces.compression)
    return {key: worked(moment, MOMENT)} if abs(size_of(forces.peak(key))) < abs(moment) else {}
