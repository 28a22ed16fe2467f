"""`check: lattice` as a member of a frame: its equivalent bar."""

import math
from dataclasses import replace
from typing import Any

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc308.code import CODE
from calcdoc.codes.cirsoc308.lattice import check, properties
from calcdoc.codes.cirsoc308.lattice.inputs import Lattice
from calcdoc.codes.cirsoc308.lattice.layout import chords_of, faces_of, refuse_impossible
from calcdoc.codes.members.composite import (
    G_OVER_E,
    Composite,
    Equivalent,
    shear_area,
    tube_constant,
)
from calcdoc.codes.registry import CheckType
from calcdoc.inputs.fields import Length
from calcdoc.sheet import Sheet


class FramedLattice(Lattice):
    part_of: Length | None = None

    @property
    def whole_length(self) -> float:
        return max(self.length.value, size_of(self.part_of))


def _equivalent(s: Sheet, lattice: Lattice) -> Equivalent:
    refuse_impossible(lattice)
    properties.enter_geometry(s, lattice)
    properties.count_steel(s, lattice)
    properties.section_properties(s, lattice)
    slenderness = {}
    for face in faces_of(lattice):
        properties.shear_slenderness(s, lattice, face.axis)
        slenderness[face.axis] = s[f"lambda_1{face.axis}"]
    modified, chord = "".join(slenderness), lattice.chord.section
    if lattice.is_closed:
        I_y, J_r = s["I_y"], _closed_constant(s, lattice, slenderness)
    else:
        I_y, J_r = _own(lattice, "I_y"), G_OVER_E * _own(lattice, "J")
    if lattice.crossbar:  # the top chords of a tee are battened by its crossbars
        I_y += s["2*A_1*(b/2)^2"]
        bar = lattice.crossbar.section.properties["I_x"]
        flexibility = s["s"] ** 2 / (24 * chord.properties["I_y"]) + s["s*b"] / (12 * bar)
        slenderness["y"] = math.pi * math.sqrt(s["A_g"] * flexibility)
    name = s.subject.removesuffix(f", {lattice.steel.name}")
    frames = 0.0
    if lattice.end_battens:
        around = sum(face.planes * s[face.width] for face in faces_of(lattice))
        frames = 2 * around * lattice.end_battens.section.properties["A"]
        frames *= s["L"] / lattice.whole_length
    return Equivalent(name, chord, s["A_g"], s["I_x"], I_y, J_r, slenderness, modified, frames)


def _own(lattice: Lattice, name: str) -> float:
    return sum(each.count * each.given.section.properties[name] for each in chords_of(lattice))


def _closed_constant(s: Sheet, lattice: Lattice, slenderness: dict[str, float]) -> float:
    """The same J_r as the check's, and one for the triangle with posts too."""
    faces = [
        (s[face.lever], shear_area(s["A_g"], slenderness[face.axis]) / face.planes)
        for face in faces_of(lattice)
        for _ in range(face.planes)
    ]
    return tube_constant(s["b*h/2" if lattice.shape == "triangular" else "b*h"], *faces)


_ALONE: CheckType[Any] = check.LATTICE
LATTICE = Composite(replace(_ALONE, inputs=FramedLattice), _equivalent, CODE.id)
