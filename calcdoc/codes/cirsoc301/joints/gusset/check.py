"""`check: gusset`: each bar's joint, the plate under it, and the plate's weld to the chord."""

import math

from calcdoc.codes.amounts import in_millimetres, size_of
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, of_edition
from calcdoc.codes.cirsoc301.joints import block_shear, general, plates, rivals
from calcdoc.codes.cirsoc301.joints.bolted.check import check_bolted_joint
from calcdoc.codes.cirsoc301.joints.bolted.inputs import BoltedForces, BoltedJoint, Ply
from calcdoc.codes.cirsoc301.joints.electrode import enter_electrode
from calcdoc.codes.cirsoc301.joints.gusset.geometry import Seat, draw_gusset, plate_of, seat_bars
from calcdoc.codes.cirsoc301.joints.gusset.inputs import Gusset
from calcdoc.codes.cirsoc301.joints.part_input import enter_joint_steel
from calcdoc.codes.cirsoc301.joints.welded import inputs as welded
from calcdoc.codes.cirsoc301.joints.welded.check import check_welded_joint
from calcdoc.codes.forces.axial_forces import AxialForces
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.origin import derived
from calcdoc.codes.formulas import magnitude, sum_of
from calcdoc.codes.joining.sheets import derive, length_of, use_millimetres, working_of
from calcdoc.codes.joining.weld_input import WeldedPart
from calcdoc.codes.pieces.steel_input import enter_steel
from calcdoc.codes.registry import CheckType
from calcdoc.errors import located
from calcdoc.quantities.dimensions import LENGTH
from calcdoc.sheet import Answer, NotApplicable, Owed, Sheet, clause, clauses_in, limit_state, owing
from calcdoc.steel.grades import Product

_LABEL = "Chapa de nudo"
_FREE_LENGTH = (
    "La chapa pandea con k = 1, en la longitud que va de la unión al cordón por el eje de la barra."
)
_EXCLUDED = (
    "El cordón, las cargas aplicadas directamente sobre la chapa y el pandeo de sus bordes libres: "
    "el de la chapa se verifica bajo cada barra comprimida."
)
# A bar's `buckling_length` is the plate's, under it.
_MEMBER = {"role": "member", "buckling_length": None}
_HELD = NotApplicable("The chord holds the plate's edge against lateral buckling.")
_WELD = (ed2005("truss.gusset_weld", "Tabla J.2-5"), ed2018("weld.groove", "Tabla J.2.5"))


def check_gusset(s: Sheet, gusset: Gusset) -> None:
    use_millimetres(s)
    seats = seat_bars(gusset)
    s.subject = f"Chapa de {in_millimetres(gusset.t.value)} mm, {gusset.steel.name}"
    s.figure("Chapa de nudo (cotas en mm)", draw_gusset(gusset, seats))
    if any(bar.is_angle for bar in gusset.bars.values()):
        s.note("Los ángulos se colocan con el vértice del lado del cordón.", "assumption")
    is_butt = gusset.chord.joint == "butt"
    of_butt: list[Owed] = [_check_butt_details, general.check_tube_wall]
    with owing(s, *[_check_bar] * len(gusset.bars), *(of_butt if is_butt else [_check_fillets])):
        for name, seat in seats.items():
            with s.part(name, f"Unión de la barra {name}", "element", isolated=True) as joint:
                _check_bar(joint, gusset, seat)
        s.heading("Sección de la chapa junto al cordón")
        _enter_plate(s, gusset)
        if is_butt:
            _check_butt_details(s, gusset)
            general.check_tube_wall(s, gusset.chord.tube, gusset.justification)
        sheets = _check_combinations(s, gusset, is_butt=is_butt)
        if not is_butt:
            with s.part("cordon", "Unión con el cordón", "element", isolated=True) as joint:
                _check_fillets(joint, gusset, sheets)


def _check_combinations(s: Sheet, gusset: Gusset, *, is_butt: bool) -> dict[str, Sheet]:
    """Checks the section at the chord, and gives each combination's sheet, with its forces."""
    sheets: dict[str, Sheet] = {}

    def check(part: Sheet, forces: AxialForces) -> None:
        name = part.combination
        sheets[name] = part
        _resolve_forces(part, gusset, name)
        with owing(part, plates.check_shear, plates.check_flexure, *[_check_butt_weld] * is_butt):
            _check_section(part)
            if is_butt:
                _check_butt_weld(part)

    for_each_combination(s, next(iter(gusset.bars.values())).forces, check)
    return sheets


@limit_state("Unión de una barra")
def _check_bar(s: Sheet, gusset: Gusset, seat: Seat) -> tuple[Answer, ...]:
    """Checks a bar's end as a joint of its own, and gives that joint's verdicts."""
    bar = seat.bar
    with located(bar.where()):
        (_weld_bar if bar.lap else _bolt_bar)(s, gusset, seat)
        if any(one.has("compression") for one in bar.forces.values()) and not bar.buckling_length:
            s.note(_FREE_LENGTH, "assumption")
    return s.verdict.checks


def _plate_under(gusset: Gusset, seat: Seat) -> dict[str, object]:
    length = seat.bar.buckling_length or length_of(seat.free_length(plate_of(gusset)))
    return {"name": _LABEL, "role": "gusset", "buckling_length": length}


def _weld_bar(s: Sheet, gusset: Gusset, seat: Seat) -> None:
    bar = seat.bar
    along = (seat.fasteners[1][0] + seat.fasteners[3][0]) / 2 - bar.start.value
    usable = sum(min(room, along * math.tan(math.pi / 6)) for room in seat.rooms(plate_of(gusset)))
    width = length_of(bar.width + usable)
    base = derive(s, WeldedPart, gusset, b=width, **_plate_under(gusset, seat))
    part = derive(s, WeldedPart, bar, **_MEMBER)
    forces = {name: derive(s, welded.WeldedForces, one) for name, one in bar.forces.items()}
    keys = {"part": part, "base": base, "lap": bar.lap, "forces": forces, "truss_bar": True}
    check_welded_joint(s, derive(s, welded.WeldedJoint, gusset, **keys))


def _bolt_bar(s: Sheet, gusset: Gusset, seat: Seat) -> None:
    bar, plate = seat.bar, plate_of(gusset)
    assert bar.bolted
    low, high = seat.span(1)
    edge = length_of((bar.width - high + low) / 2) if bar.b else None
    member = derive(s, Ply, bar, end=bar.bolted.end, gauge=bar.bolted.gauge, edge=edge, **_MEMBER)
    below, above, end = map(length_of, (*seat.rooms(plate), seat.room_behind(plate)))
    edges = {"end": end, "edge_top": above, "edge_bottom": below}
    under = derive(s, Ply, gusset, **edges, **_plate_under(gusset, seat))
    joint = derive(
        s,
        BoltedJoint,
        bar.bolted,
        plies=(member, under, member)[: bar.bolted.face_count + 1],
        steel=gusset.steel,
        forces={name: derive(s, BoltedForces, one) for name, one in bar.forces.items()},
        loading=gusset.loading,
        truss_bar=True,
    )
    with owing(s, _check_outline):
        check_bolted_joint(s, joint)
        _check_outline(s, joint, min(plate.inset(seat.place(bolt)) for bolt in seat.fasteners))


@limit_state("Distancia al contorno de la chapa")
def _check_outline(s: Sheet, joint: BoltedJoint, inset: float) -> Answer:
    """Checks the distance from the nearest hole to the plate's edges, which the bar crosses."""
    s.given("e_obl", inset, LENGTH, "Menor distancia al contorno de la chapa", source="Geometría")
    if joint.edge_rule == "bearing":
        return NotApplicable("The table admits a shorter distance where bearing is met.")
    relief = " - 3 mm" if (joint.edge_rule, joint.edge_finish) == ("low_stress", "rolled") else ""
    name = f"{_LABEL}: distancia al contorno"
    with citing(s, "J.3.4", "J.3.4"):
        return s.check(f"e_obl >= D2.e_min{relief}", name, kind="detailing")


def _enter_plate(s: Sheet, gusset: Gusset) -> None:
    s.input("t", gusset.t, "Espesor de la chapa")
    s.input("h", gusset.length, "Longitud de la chapa sobre el cordón")
    s.input("e", gusset.e, "Del eje del cordón al borde de la chapa")
    if size_of(gusset.offset):
        s.input("x_c", gusset.offset, "Del punto de trabajo al centro de la chapa")
    else:
        s.note("La chapa está centrada en el punto de trabajo.", "assumption")
    enter_joint_steel(s, gusset.steel, gusset.t.value, Product.PLATE)
    for number, (name, bar) in enumerate(gusset.bars.items(), start=1):
        s.input(f"theta_{number}", bar.angle, f"Ángulo de la barra {name} con el cordón")
    s.let("A_g = h*t", "Área de la sección junto al cordón")
    s.let("Z_n = t*h^2/4", "Módulo plástico de esa sección")
    s.note(_EXCLUDED, "excluded")


@limit_state("Detalles de la soldadura al cordón")
def _check_butt_details(s: Sheet, gusset: Gusset) -> list[Answer]:
    chord = gusset.chord
    enter_electrode(s, gusset.electrode)
    s.input("t_c", chord.t, "Espesor del elemento del cordón")
    words = ("Tensión de fluencia del cordón", "Tensión de rotura del cordón")
    given = chord.steel or gusset.steel
    steel = enter_steel(s, given, chord.t.value, Product.SHAPE, ("F_yc", "F_uc"), words)
    name = "Chapa no más gruesa que el elemento del cordón"
    with citing(s, "J.2.1", "J.2.1(a)"):
        thickness = s.check("t <= t_c", name, kind="detailing")
    weaker = "min(F_u, F_uc)" if steel.F_u else "F_u"
    with citing(s, "Tabla J.2-5", "Tabla J.2.5"):
        metal = s.check(f"F_EXX >= {weaker}", "Metal de aporte compatible", kind="detailing")
    return [thickness, metal]


@clause(ed2005("truss.gusset_weld", "J.5"), ed2018("joint.general", "J.1.1"))
def _resolve_forces(s: Sheet, gusset: Gusset, combination: str) -> None:
    """The bars' forces, moved from the work point to the plate's edge on the chord."""
    along, across = [], []
    for number, (name, bar) in enumerate(gusset.bars.items(), start=1):
        forces = bar.forces[combination]
        for key, symbol, sign, words in (
            ("tension", "T", "", "Tracción"),
            ("compression", "P", "-", "Compresión"),
        ):
            if forces.has(key):
                s.input(f"{symbol}_{number}", getattr(forces, key), f"{words} en la barra {name}")
                along.append(f"{sign}{symbol}_{number}*cos(theta_{number})")
                across.append(f"{sign}{symbol}_{number}*sin(theta_{number})")
    s.let(f"V_u = {sum_of(*along) or '0 kN'}", "Fuerza a lo largo del cordón")
    s.let(f"N_u = {sum_of(*across) or '0 kN'}", "Fuerza normal al cordón, positiva si tracciona")
    off_centre = " - N_u*x_c" if size_of(gusset.offset) else ""
    s.let(f"M_u = V_u*e{off_centre}", "Momento en el borde del cordón")


def _check_section(s: Sheet) -> None:
    label = f"{_LABEL} junto al cordón"
    plates.check_shear(s, magnitude(s, "V_u"), "A_g", "A_g", label)
    axial = f"{magnitude(s, 'N_u')}/({'0.90' if s['N_u'] > 0 else '0.85'}*F_y*A_g)"
    plates.check_flexure(s, magnitude(s, "M_u"), axial if s["N_u"] else "", label, _HELD)
    forces = (magnitude(s, name) if s[name] else "" for name in ("N_u", "M_u", "V_u"))
    general.bound_plate(s, label, ("h", "t", "F_y"), *forces)


@limit_state("Soldadura a tope al cordón")
@clause(*_WELD)
def _check_butt_weld(s: Sheet) -> list[Answer]:
    """The elastic normal and peak shear stresses of a complete-penetration weld to the chord."""
    V, N, M = (magnitude(s, name) for name in ("V_u", "N_u", "M_u"))
    s.let(f"f_nw = 6*{M}/(t*h^2) + {N}/A_g", "Mayor tensión normal en la soldadura")
    normal = s.check("f_nw <= 0.90*min(F_y, F_yc)", "Soldadura al cordón: tensión normal")
    s.let(f"f_vw = 1.5*{V}/A_g", "Mayor tensión de corte en la soldadura")
    factor = of_edition(s, "0.65", "0.60")
    found: list[Answer] = [normal]
    found += [s.check(f"f_vw <= {factor}*0.60*F_EXX", "Soldadura al cordón: corte")]
    if s.holds("F_yc*t_c < F_y*t"):
        found += [s.check(f"{V} <= 0.90*0.60*F_yc*t_c*h", "Cordón: corte junto a la soldadura")]
    return found


@limit_state("Unión con el cordón")
def _check_fillets(s: Sheet, gusset: Gusset, sheets: dict[str, Sheet]) -> tuple[Answer, ...]:
    """Checks the fillets to the chord as a joint of their own, and gives its verdicts."""
    chord = derive(s, WeldedPart, gusset.chord, name="Cordón")
    plate = derive(s, WeldedPart, gusset, name=_LABEL, b=gusset.length, role="member")
    if gusset.chord.overlap:
        # The plate is the base of a lap, and the forces act at the work point.
        ends = [length_of(x) for x in plate_of(gusset)[::2]]
        levels = (gusset.e, length_of(gusset.e.value - gusset.chord.overlap.value))
        lines = tuple((ends[0], y, ends[1], y) for y in levels)
        lap = {"joint": "lap", "lines": lines, "at": (length_of(0),) * 2, "end_loaded": False}
        group = derive(s, welded.Group, gusset.chord, **lap)
        part = chord.model_copy(update={"tube": False})
        base = plate = plate.model_copy(update={"tube": chord.tube})
    else:
        group = derive(s, welded.Group, gusset.chord, joint="tee", faces=working_of(s, "2"))
        part, base = plate, chord

    def forces(name: str, sheet: Sheet) -> welded.WeldedForces:
        if gusset.chord.overlap:
            formulas = {"V_x": "V_u", "V_y": "N_u"}
        else:
            axial = "tension" if sheet["N_u"] > 0 else "compression"
            formulas = {"V_y": "V_u", "M_x": "M_u", axial: magnitude(sheet, "N_u")}
        values = {key: working_of(sheet, formula) for key, formula in formulas.items()}
        origin = derived(sheet.key, (bar.forces[name] for bar in gusset.bars.values()))
        return derive(s, welded.WeldedForces, gusset, **values).with_origin(origin)

    sets = {name: forces(name, sheet) for name, sheet in sheets.items()}
    keys = {"part": part, "base": base, "group": group, "forces": sets, "truss_bar": True}
    check_welded_joint(s, derive(s, welded.WeldedJoint, gusset, **keys), checked_apart=plate)
    return s.verdict.checks


GUSSET = CheckType(
    title="Chapa de nudo",
    summary="A truss node: the welds or bolts of each bar, the plate under each in tension, block "
    "shear and buckling, and the plate's section and weld at the chord.",
    inputs=Gusset,
    run=check_gusset,
    rivals=rivals.of_gusset,
    example="""\
t: 6 mm
length: 400 mm
height: 170 mm
e: 60 mm
steel: F-24
electrode: E70
chord: {t: 10 mm, joint: butt}
bars:
  D1:
    section: L 50x50x5
    angle: 45°
    start: 130 mm
    lap: {leg: 4 mm, side_length: 100 mm}
    forces: {tension: 70 kN}
  D2:
    section: L 50x50x5
    angle: 135°
    start: 130 mm
    lap: {leg: 4 mm, side_length: 100 mm}
    forces: {compression: 50 kN}
""",
    clauses=(_resolve_forces, _check_butt_weld, *clauses_in(plates, block_shear)),
    not_covered=(
        "The chord, a plate bolted to it, and the buckling of the plate's free edges.",
        "Loads applied to the plate itself, and fatigue.",
    ),
)
