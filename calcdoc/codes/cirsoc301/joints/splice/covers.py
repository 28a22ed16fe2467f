"""The joint of a cover with a flange or the web, checked as a bolted or a welded joint."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcdoc.codes.amounts import size_of
from calcdoc.codes.cirsoc301.editions import citing
from calcdoc.codes.cirsoc301.joints import plates
from calcdoc.codes.cirsoc301.joints.bolted.check import FarCover, check_bolted_joint
from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedForces, BoltedJoint, Ply, Web
from calcdoc.codes.cirsoc301.joints.splice.inner import one_strip
from calcdoc.codes.cirsoc301.joints.splice.inputs import Cover, CoverBolts, CoverWelds, Splice
from calcdoc.codes.cirsoc301.joints.splice.shares import Shares
from calcdoc.codes.cirsoc301.joints.welded import inputs as welded
from calcdoc.codes.cirsoc301.joints.welded.check import check_welded_joint
from calcdoc.codes.forces.origin import Origin, derived
from calcdoc.codes.joining.bolt_layout import Layout, positions
from calcdoc.codes.joining.sheets import derive, length_of, working_of
from calcdoc.codes.joining.weld_input import WeldedPart
from calcdoc.errors import InputError
from calcdoc.sheet import Check, Owed, Sheet, Step, Working, limit_state, owing
from calcdoc.steel.grades import product_of

_DEMANDS = {"tension": "T_c", "compression": "P_c", "V_y": "V_c", "M_z": "M_c"}
# The limit states that each force calls for in the section of a welded cover.
_OWED: dict[str, tuple[Owed, ...]] = {
    "tension": (plates.check_yield, plates.check_rupture),
    "compression": (plates.check_compression,),
    "V_y": (plates.check_shear,),
    "M_z": (plates.check_flexure,),
}


class Element(NamedTuple):
    """A flange or the web, and for each case a sheet and the formula of each of its forces."""

    key: str
    name: str
    cover: Cover
    t: float
    width: float
    faces: int
    cases: dict[str, tuple[Sheet, dict[str, str]]]
    origins: dict[str, Origin]
    far: FarCover | None = None

    def forces(self) -> Iterator[tuple[str, dict[str, Working]]]:
        for case, (sheet, names) in self.cases.items():
            yield case, {key: working_of(sheet, name) for key, name in names.items()}


def elements(s: Sheet, splice: Splice, shared: dict[str, Shares]) -> list[Element]:
    assert splice.flanges
    assert splice.web
    flange = Element("ala", "Ala", splice.flanges, s["t_f"], s["b_f"], 1, {}, {})
    web = Element("alma", "Alma", splice.web, s["t_w"], s["d - 2*t_f"], 2, {}, {})
    for combination, on in shared.items():
        sheet = s.inside(combination)
        origin = derived(sheet.key, [splice.forces[combination]])
        for key, force, words in (
            ("tension", on.T_f, "tracción"),
            ("compression", on.P_f, "compresión"),
        ):
            if force:
                case = f"{combination}, {words}" if combination else words
                flange.cases[case] = (sheet, _formulas({key: force, "V_y": on.H_f}))
                flange.origins[case] = origin
        axial = "compression" if on.is_compressed else "tension"
        if formulas := _formulas({axial: on.N_w, "V_y": on.V_w, "M_z": on.M_w}):
            web.cases[combination] = (sheet, formulas)
            web.origins[combination] = origin
    if not splice.flanges.inner:
        return [flange, web]
    halves = {
        case: (sheet, {key: f"{name}/2" for key, name in names.items()})
        for case, (sheet, names) in flange.cases.items()
    }
    # The flange's own section and edges are checked with the outer cover.
    strip = one_strip(s, splice.flanges)
    outer = FarCover(s["t_cf"], working_of(s, "1 - k_e"))
    return [
        flange._replace(far=FarCover(s["t_ci"], working_of(s, "k_e"))),
        Element("interior", "Ala", strip, flange.t, math.inf, 1, halves, flange.origins, outer),
        web,
    ]


def _formulas(forces: dict[str, Step | None]) -> dict[str, str]:
    return {key: step.name for key, step in forces.items() if step}


@limit_state("Unión de un cubrejunta")
def check_cover(s: Sheet, splice: Splice, element: Element) -> tuple[Check, ...]:
    """Checks a cover as a joint of its own, and gives that joint's verdicts."""
    # The flange's grade band, and not that of a plate as thin as the element.
    section = splice.section.section
    steel = replace(splice.steel, stock=(section.shape.max_thickness, product_of(section)))
    member = {"name": element.name, "t": length_of(element.t), "role": "member", "steel": steel}
    if element.cover.bolted:
        _check_bolted(s, splice, element, element.cover.bolted, member)
    else:
        assert element.cover.welded
        _check_welded(s, splice, element, element.cover.welded, member)
    return s.verdict.checks


def _check_bolted(
    s: Sheet, splice: Splice, element: Element, bolts: CoverBolts, member: dict[str, object]
) -> None:
    layout = Layout(positions(bolts.pattern), ())
    half_gap = bolts.end.value + size_of(splice.gap) / 2

    def edges(width: float) -> dict[str, Working | str]:
        if math.isinf(width):
            return {"edge": "continuous"}
        top, bottom = (width / 2 - abs(layout.outermost(1, sign)) for sign in (1, -1))
        if min(top, bottom) <= bolts.bolts.size.diameter * 0.7:
            hint = "reduce 's_y' or 'n_y', or widen 'b'"
            cause = "the 'pattern' leaves a hole outside its cover or the section"
            raise InputError(cause, hint, bolts.where("pattern"))
        return {"edge_top": length_of(top), "edge_bottom": length_of(bottom)}

    end, free = bolts.cover_end or bolts.end, length_of(2 * half_gap)
    lengths = {"end": end, "buckling_length": free, **edges(element.cover.b.value)}
    cover = derive(s, Ply, element.cover, name="Cubrejunta", **lengths)
    kind = Web if element.key == "alma" else Ply
    plies = (cover, derive(s, kind, bolts, **member, **edges(element.width)), cover)
    is_sheared = any("V_y" in names for _, names in element.cases.values())
    joint = derive(
        s,
        BoltedJoint,
        bolts,
        plies=plies[: element.faces + 1],
        steel=splice.steel,
        e=length_of(layout.outermost(0, 1) + half_gap) if is_sheared else None,
        loading=splice.loading,
        forces={
            case: derive(s, BoltedForces, bolts, **one).with_origin(element.origins[case])
            for case, one in element.forces()
        },
    )
    check_bolted_joint(s, joint, element.far)


def _check_welded(
    s: Sheet, splice: Splice, element: Element, welds: CoverWelds, member: dict[str, object]
) -> None:
    cover = element.cover
    if cover.b.value + 2 * welds.leg.value > element.width:
        cause = "'b' leaves no room on the section for the welds"
        raise InputError(cause, "narrow the cover", cover.where("b"))
    top, bottom = (length_of(sign * cover.b.value / 2) for sign in (1, -1))
    start, end = length_of(0), length_of(-welds.overlap.value)
    lines = ((start, top, end, top), (end, top, end, bottom), (end, bottom, start, bottom))
    at = (length_of(size_of(splice.gap) / 2), start)
    faces = working_of(s, str(element.faces))
    sets = {}
    for case, one in element.forces():
        sheet, names = element.cases[case]
        if key := next((key for key in ("tension", "compression") if key in one), ""):
            one["V_x"] = working_of(sheet, f"{'-' * (key == 'compression')}{names[key]}")
            del one[key]
        sets[case] = derive(s, welded.WeldedForces, welds, **one).with_origin(element.origins[case])
    joint = derive(
        s,
        welded.WeldedJoint,
        splice,
        part=derive(s, WeldedPart, cover, name="Cubrejunta"),
        base=derive(s, WeldedPart, welds, **member),
        group=derive(s, welded.Group, welds, joint="lap", lines=lines, at=at, faces=faces),
        forces=sets,
        milled=False,
    )
    with owing(s, _check_overlap):
        check_welded_joint(s, joint, checked_apart=joint.part)
        _check_overlap(s, welds)
    for number, (case, forces) in enumerate(element.forces(), start=1):
        with (
            s.part(f"S{number}", f"Sección del cubrejunta{case and f' ({case})'}") as section,
            owing(section, *(state for force in forces for state in _OWED[force])),
        ):
            section.resume(s.inside("D1"))
            _check_cover_section(section, splice, element, forces)


@limit_state("Solape mínimo")
def _check_overlap(s: Sheet, welds: CoverWelds) -> Check:
    s.input("L_s", welds.overlap, "Superposición a cada lado del empalme")
    with citing(s, "J.2.2", "J.2.2(b)"):
        return s.check("L_s >= max(5*t_min, 25 mm)", "Solape mínimo", kind="detailing")


def _check_cover_section(
    s: Sheet, splice: Splice, element: Element, forces: dict[str, Working]
) -> None:
    each = "/2" if element.faces == 2 else ""
    for key, working in forces.items():
        s.input(_DEMANDS[key], working, "Solicitación en el eje del empalme")
    s.let("h = b", "Ancho del cubrejunta")
    s.let("A_g = h*t", "Área bruta")
    label, ratio = "Cubrejunta", ""
    if "tension" in forces:
        plates.check_yield(s, f"T_c{each}", label)
        plates.check_rupture(s, f"T_c{each}", "A_g", label)
        ratio = f"T_c{each}/min(T_dy, T_du)"
    elif "compression" in forces:
        plates.check_compression(s, f"P_c{each}", splice.gap or length_of(0), label)
        ratio = f"P_c{each}/P_d"
    if "V_y" in forces:
        plates.check_shear(s, f"V_c{each}", "A_g", "A_g", label)
    if "M_z" in forces:
        s.let("Z_n = t*h^2/4", "Módulo plástico")
        F_crl = plates.lateral_buckling(s, splice.gap or length_of(0), "", label)
        plates.check_flexure(s, f"M_c{each}", ratio, label, F_crl)
