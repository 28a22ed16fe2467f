"""`check: welded_joint`: fillets, the metal beside them, and the column of a knee."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.en1993.joints import fillets as weld
from calcdoc.codes.en1993.joints.common import (
    begin,
    check_plate_buckling,
    enter_part,
    part_8,
    steel_of,
)
from calcdoc.codes.en1993.joints.fillets import Fillets, Flows, OnWelds
from calcdoc.codes.en1993.joints.welded import column, parts
from calcdoc.codes.en1993.joints.welded.inputs import Lap, WeldedForces, WeldedJoint
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.joining.load_lines import moment_beside_its_arm, standing_bracket
from calcdoc.codes.joining.named_steels import named_steels
from calcdoc.codes.joining.sheets import enter_forces
from calcdoc.codes.joining.weld_drawing import draw_group, draw_lap
from calcdoc.codes.joining.weld_lines import Weld, welds_of
from calcdoc.codes.joining.weld_outline import lines_past_the_section
from calcdoc.codes.registry import CheckType
from calcdoc.codes.rivals import Rival
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answers, Check, Owed, Sheet, Step, clause, clauses_in, owing
from calcdoc.sheet.figures import Point

_FORCES = {
    "tension": ("N_t_Ed", "Tracción"),
    "compression": ("N_c_Ed", "Compresión"),
    "V": ("V_Ed", "Cortante"),
    "M": ("M_Ed", "Momento flector"),
    "V_lateral": ("V_lat_Ed", "Cortante lateral"),
    "M_lateral": ("M_lat_Ed", "Momento flector lateral"),
    "T": ("T_Ed", "Momento torsor"),
}


class _Placed(NamedTuple):
    """The welds, how many stand on each line, and where the forces in their plane act."""

    welds: list[Weld]
    faces: int
    at: Point | None


def _place(joint: WeldedJoint) -> _Placed:
    part, group = joint.part, joint.group
    if not group:
        assert joint.lap
        return _place_lap(joint, joint.lap)
    welds, faces = welds_of(group, part), group.face_count
    if joint.is_tee and faces == 2 and not group.lines:  # they take a lateral moment as a couple
        (one,), half = welds, part.thickness / 2
        welds = [one._replace(start=(x, one.start[1]), end=(x, one.end[1])) for x in (-half, half)]
        faces = 1
    return _Placed(welds, faces, (group.at[0].value, group.at[1].value) if group.at else None)


def _place_lap(joint: WeldedJoint, lap: Lap) -> _Placed:
    part, t = joint.part, joint.part.thickness
    width = part.face.width if part.section else size_of(part.b)
    if joint.base.b and joint.base.b.value < width + 2 * lap.leg.value * bool(lap.side_length):
        cause = "the base's 'b' leaves no room for the part and its fillets"
        raise InputError(cause, "", joint.base.where("b"))
    sides = [side.value for side in lap.side_length or ()]
    welds = [Weld((0, y), (x, y), t) for x, y in zip(sides, (0, width), strict=False)]
    overlap = size_of(lap.overlap) or max(sides)
    ends = {"none": (), "one": (0,), "both": (0, overlap)}[lap.ends]
    welds += [Weld((x, 0), (x, width), t) for x in ends]
    axis = part.face.centroid if part.section else width / 2
    return _Placed(welds, lap.face_count, (overlap, axis))


@clause(part_8("weld.long"))
def _enter_lap(s: Sheet, joint: WeldedJoint, welds: list[Weld]) -> Step | None:
    """As an assumption: a lap over 150 throats long resists 1.2 − 0.2·L/(150·a) of its welds."""
    points = [point for one in welds for point in (one.start, one.end)]
    length, width = (max(values) - min(values) for values in zip(*points, strict=True))
    s.given("L_s", length, LENGTH, "Longitud del solape", source="Geometría")
    s.given("b_w", width, LENGTH, "Ancho entre los cordones", source="Geometría")
    longest = "max(L_s, b_w)" if joint.carries("V") else "L_s"
    if s[longest] <= s["150*a"]:
        return None
    s.note("La resistencia se reduce en un solape de más de 150 gargantas.", "assumption")
    return s.let(f"beta_Lw = max(1.2 - 0.2*{longest}/(150*a), 0.01)", "Unión larga")


def check_welded_joint(s: Sheet, joint: WeldedJoint) -> None:
    size, placed = joint.lap or joint.group, _place(joint)
    assert size
    s.subject = f"Cordones de {in_millimetres(size.throat.value)} mm de garganta"
    if joint.group:
        drawing = draw_group(joint.part, joint.group)
    elif joint.lap:
        drawing = draw_lap(joint.part, joint.base, joint.lap, size.leg.value)
    s.figure("Unión soldada (cotas en mm)", drawing)
    begin(s, joint)
    pieces = {"1": joint.part, "2": joint.base}
    for (mark, piece), label in zip(pieces.items(), ("Pieza", "Base"), strict=True):
        s.heading(f"{label}: {piece.label('chapa')}")
        enter_part(s, piece, joint.steel, mark)
        if piece.b:
            s.input(f"b_{mark}", piece.b, "Ancho")
    s.heading("Cordones en ángulo")
    fillets = Fillets(s, size, placed.welds, placed.faces, is_tee=joint.is_tee)
    long = None if joint.is_tee else _enter_lap(s, joint, placed.welds)
    steels = {mark: steel_of(piece, joint.steel) for mark, piece in pieces.items()}
    with owing(s, weld.check_limits, *[column.enter_column] * bool(joint.base.section)):
        weld.check_limits(s, fillets, "" if joint.is_tee else "t_1")
        weld.enter_resistance(s, fillets, steels, long)
        if joint.base.section:
            column.enter_column(s, joint)
    if joint.group and not joint.group.at:
        s.note("Las fuerzas actúan en el centro de gravedad de los cordones.", "assumption")
    elif joint.lap and joint.carries("V", "M"):
        s.note("El cortante y el momento actúan en el borde de la base.", "assumption")
    is_one_sided = joint.is_tee and len(placed.welds) == placed.faces == 1
    parts.state_scope(s, joint, is_one_sided=is_one_sided)

    def check(part: Sheet, forces: WeldedForces) -> None:
        part.heading("Esfuerzos y comprobación")
        if steps := enter_forces(part, forces, _FORCES):
            _check_welds(part, joint, fillets, _on_welds(joint, steps), placed.at, long)
            _check_parts(part, joint, steps, 1 if joint.is_tee else placed.faces)

    for_each_combination(s, joint.forces, check)


def _on_welds(joint: WeldedJoint, steps: dict[str, Step]) -> OnWelds:
    name = {key: steps[key].name if key in steps else "" for key in _FORCES}
    axial = name["tension"] or (name["compression"] and f"-{name['compression']}")
    if joint.is_tee:
        return OnWelds(name["V_lateral"], name["V"], axial, name["M"], name["M_lateral"], name["T"])
    return OnWelds(axial, name["V"], M_n=name["M"])


def _check_welds(
    s: Sheet, joint: WeldedJoint, fillets: Fillets, on: OnWelds, at: Point | None, long: Step | None
) -> None:
    if not fillets.can_bend(on):
        s.fail(weld.NAME, "Los cordones están en una línea, y no resisten flexión a su alrededor.")
        return
    states: dict[Owed, Callable[[Sheet, Weld, Flows], Answers]] = {
        weld.check_weld: lambda one, _, flows: weld.check_weld(one, fillets, flows, long),
        parts.check_base_metal: lambda one, line, flows: parts.check_base_metal(
            one, joint, line, flows, fillets.faces
        ),
    }
    if joint.is_tee and joint.group and joint.group.lines:
        states[parts.check_part_metal] = lambda one, line, flows: parts.check_part_metal(
            one, joint, line, flows
        )
    with owing(s, *states):
        weld.check_worst_points(s, fillets, weld.spread(s, fillets, on, at), [*states.values()])


def _check_parts(s: Sheet, joint: WeldedJoint, steps: dict[str, Step], faces: int) -> None:
    N, M = steps.get("tension") or steps.get("compression"), steps.get("M")
    owed: list[Owed] = [parts.check_part, *[parts.check_lapped_base] * bool(N and not joint.is_tee)]
    owed += [column.check_panel, column.check_stiffeners] * bool(joint.base.section and (N or M))
    with owing(s, *owed):
        with s.part("P1", f"{joint.part.label('Pieza')}: sección") as part:
            if not isinstance(parts.check_part(part, joint, steps, faces), list | Check):
                part.discard()
        if N and not joint.is_tee:
            with s.part("P2", f"{joint.base.label('Base')}: sección") as base:
                parts.check_lapped_base(base, joint, N, is_pushed="compression" in steps)
        if joint.base.section and (N or M):
            with s.part("P2", f"Pilar {joint.base.label('')}") as base:
                column.enter_flange_force(base, N, M)
                column.check_panel(base)
                column.check_stiffeners(base, joint)


def _rivals(joint: WeldedJoint) -> Iterator[Rival[WeldedJoint]]:
    yield from named_steels(joint)
    yield from lines_past_the_section(joint)
    if joint.is_tee:
        yield from standing_bracket(joint, ("M", "V"), ("M_lateral", "V_lateral"))
        yield from moment_beside_its_arm(joint, "V_lateral", "V", "T")
    else:
        yield from moment_beside_its_arm(joint, "", "V", "M")


WELDED_JOINT = CheckType(
    title="Unión soldada",
    summary="A part joined to a base by fillets: a lap, a group of lines, or a section welded all "
    "round, as at a ridge or at a knee with its column.",
    inputs=WeldedJoint,
    run=check_welded_joint,
    rivals=_rivals,
    example="""\
steel: S275
part: {section: IPE 300}
base: {section: HEB 260, stiffeners: 12 mm}
group: {throat: 6 mm, joint: tee}
forces: {M: -80 kN*m, V: 70 kN, compression: 30 kN}
""",
    clauses=(*clauses_in(weld, parts, column), _enter_lap, check_plate_buckling),
    not_covered=(
        "Butt, plug and intermittent welds, fatigue, and the local bending of a plate as the base.",
        "A column without stiffeners and the wall of a tube need a `justification`.",
        "Haunches, a column with two beams, and the stiffness of the joint.",
    ),
)
