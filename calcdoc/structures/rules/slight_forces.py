"""A frame leaves a trace of axial force in its beams, which does not make them ties or struts."""

from typing import Any

from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.codes.registry import axes_of
from calcdoc.inputs.data import Scalar
from calcdoc.sheet import Sheet
from calcdoc.structures.model.members import MemberSpec
from calcdoc.structures.rules.force_sets import ForceSet
from calcdoc.structures.rules.states import Analysis

_SLIGHT_TENSION = 5e6
_SLIGHT_COMPRESSION = 2e6
_SLENDER_STRUT = 200


def slight_force_keys(
    s: Sheet, member: MemberSpec, section: GivenSection, analysis: Analysis, sets: list[ForceSet]
) -> dict[str, Any]:
    if all(member.hinges) or not any(each.M.any() for each in sets):
        return {}
    properties, keys = section.section.properties, dict[str, Any]()
    stresses = [each.N / properties["A"] for each in sets]
    if "A_e" not in member.keys and 0 < max(stresses) <= _SLIGHT_TENSION:
        s.note(
            axes_of(s.code).worded(
                "La barra trabaja a flexión y su tracción no llega a {5 MPa}. Se "
                "toma el área bruta: esa tracción no puede romper la sección neta."
            ),
            "assumption",
        )
        keys["A_e"] = Scalar("gross", member.where)
    span, braces = analysis.holds.sideways[member.name], member.given.L_b
    is_slender = span.length > _SLENDER_STRUT * properties["r_y"] and not span.free
    is_slight = 0 < -min(stresses) <= _SLIGHT_COMPRESSION
    if "L_y" not in member.keys and braces and is_slender and is_slight:
        s.note(
            axes_of(s.code).worded(
                "La barra trabaja a flexión y su compresión no llega a {2 MPa}. "
                "Se supone que los arriostramientos del ala superior la sujetan también como "
                "columna."
            ),
            "assumption",
        )
        keys["L_y"] = braces
    return keys
