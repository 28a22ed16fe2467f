"""`check: base_plate`: a column's plate, concrete, anchors, gussets and welds."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from calcdoc.codes.amounts import size_of, whole
from calcdoc.codes.cirsoc201.seat import Seat
from calcdoc.codes.cirsoc301.member.inner import check_as_member, piece_rivals
from calcdoc.codes.cirsoc301.supports import (
    anchors,
    concrete,
    design_guide,
    drawings,
    layout,
    plate_bending,
    pressure,
    second_plane,
    shear_lug,
    stiffeners,
    torsion,
    welds,
)
from calcdoc.codes.cirsoc301.supports.anchors import Anchorage
from calcdoc.codes.cirsoc301.supports.base_input import BaseForces, BasePlate
from calcdoc.codes.cirsoc301.supports.common import enter_plate, enter_shear, is_trace, of_anchors
from calcdoc.codes.cirsoc301.supports.in_concrete import Demand, check_in_concrete
from calcdoc.codes.cirsoc301.supports.layout import Footprint
from calcdoc.codes.cirsoc301.supports.of_column import with_column, with_reinforcement
from calcdoc.codes.cirsoc301.supports.pressure import BaseLoads
from calcdoc.codes.cirsoc301.supports.regimes import regimes
from calcdoc.codes.cirsoc301.supports.thickness import with_thickness
from calcdoc.codes.cirsoc301.textbook import note_book
from calcdoc.codes.drawings.placed import Placed
from calcdoc.codes.drawings.sketch import corners
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.force_references import Reference
from calcdoc.codes.forces.origin import Traced, derived
from calcdoc.codes.formulas import magnitude, sum_of
from calcdoc.codes.joining.base_drawing import elevation, plan
from calcdoc.codes.registry import CheckType, Surroundings
from calcdoc.codes.rivals import Rival
from calcdoc.inputs.data import Keys
from calcdoc.quantities.dimensions import FORCE, LENGTH, MOMENT
from calcdoc.sheet import Answers, NotApplicable, Sheet, Step, Unchecked, limit_state, owing
from calcdoc.sheet.clauses import clauses_in
from calcdoc.sheet.figures import Area
from calcdoc.steel.polygon import Outline
from calcdoc.steel.shapes import Angle, DoubleAngle, RectangularTube, RoundTube, WeldedI

_LIFTING = ("tension", "M_x", "M_y")
_WALLS = {"t_f": "del ala", "t_w": "del alma", "t": "de la pared"}


class Worked(NamedTuple):
    """One combination: its sheet, its loads without M_y and with it, M_ug and V_ug, and its
    anchors' forces."""

    sheet: Sheet
    loads: BaseLoads
    with_M_y: BaseLoads
    on_gusset: tuple[Step, Step] | None
    demand: Demand


def check_base_plate(s: Sheet, base: BasePlate) -> None:
    footprint, column = layout.footprint_of(base), layout.column_outline(base)
    gussets = layout.gusset_outline(base, footprint, column)
    layout.require_plate(base, footprint, column, gussets)
    ribs = stiffeners.ribs_of(base, column)
    gussets += tuple(rib.ring for rib in ribs)
    if base.method == "aisc":
        design_guide.note_guide(s, base)
    else:
        note_book(s, "las bases de columnas")
    plane = "" if base.carries("M_y") else " y flexiona en un solo plano"
    s.note(f"La base es rígida{plane}.", "assumption")
    s.heading("Placa, columna y hormigón")
    steel = enter_plate(s, base.plate, base.steel, ("d", "b"), whole(base.count))
    walls = _enter_column(s, base, column)
    concrete.enter_concrete(s, base.concrete, base.plate)
    depth = plate_bending.gusset_depth(s, base, base.gussets) if base.gussets else None
    if base.lug:
        shear_lug.enter_lug(s, base, base.lug)
    _draw(s, base, column, gussets)
    held = None
    if base.anchors:
        held = anchors.enter_anchors(s, base.anchors, base.concrete, steel, "d", "b")
    if base.carries("T"):
        torsion.enter_lever(s, base)
    s.heading("Resistencia de la placa")
    plate_bending.enter_strips(s, base, footprint, gussets * bool(ribs))
    if base.anchors:
        lever = layout.anchor_lever(base.anchors, base.plate, column + gussets)
        if base.carries(*_LIFTING, *["V_y"] * bool(base.lug)):
            plate_bending.enter_anchor_strip(s, base, lever)
    with owing(s, _detail_welds, _check_gussets, stiffeners.check_ribs, anchors.report_concrete):
        _detail_welds(s, base, footprint, walls)
        work = partial(_check_combination, base=base, footprint=footprint, held=held)
        worked = list(for_each_combination(s, base.forces, work).values())
        _draw_pressures(s, worked)
        _check_gussets(s, base, depth, worked)
        stiffeners.check_ribs(s, base, ribs, [(one.sheet, one.with_M_y) for one in worked])
        demands = {name: one.demand for name, one in zip(base.forces, worked, strict=True)}
        missing = check_in_concrete(s, held, demands, base.forces, base.justification, base.lug)
        anchors.report_concrete(s, base.anchors, missing, base.justification)
    s.note("La columna, el mortero, la armadura del hormigón y la fundación.", "excluded")
    s.publish(_seat(s, base))
    s.publish(_placed(s, base))


def _placed(s: Sheet, base: BasePlate) -> Placed:
    said = ""
    if bolts := base.anchors:
        length = f"{1e3 * bolts.embedment.value:.0f}"
        said = f"{whole(bolts.count)} pernos de {bolts.size.name}, empotrados {length} mm"
    return Placed((s["d"], s["b"], s["t_p"]), said)


def _seat(s: Sheet, base: BasePlate) -> Seat:
    reference = next(iter(base.forces.values())).origin.reference
    typed = {
        name: Traced({key: value for key, value in forces if value}, forces.origin)
        for name, forces in base.forces.items()
    }
    given, bars = base.concrete, base.anchors.reinforcement if base.anchors else None
    return Seat(
        reference.data if isinstance(reference, Reference) else typed,
        given.f_c,
        (s["d"], s["b"]),
        (s["d_c"], s["b_c"]),
        (given.length, given.b) if given.length and given.b else None,
        size_of(given.depth),
        base.anchors.embedment.value if base.anchors else 0,
        bars.bars if bars else None,
        bars.ties if bars else None,
    )


def _enter_column(s: Sheet, base: BasePlate, column: Outline) -> list[str]:
    """Enters d_c and b_c, and gives the names of the walls' thicknesses."""
    if (chords := base.chords) and not chords.section:
        s.input("d_c", chords.h, "Distancia entre ejes de cordones, a lo largo")
        s.input("b_c", chords.b, "Distancia entre ejes de cordones, a lo ancho")
        s.input("d_cor", chords.diameter, "Diámetro de los cordones", unit="mm")
        return ["d_cor"]
    given = chords.section if chords else base.section
    assert given
    section = given.section
    shape, source = section.shape, f"Dimensiones nominales de {section.name}"
    sizes = (shape.depth, shape.width)
    if chords:
        s.input("h_c", chords.h, "Distancia entre ejes de cordones, a lo largo")
        if chords.b:
            s.input("b_h", chords.b, "Distancia entre ejes de cordones, a lo ancho")
        sizes = (layout.extent(column, 0), layout.extent(column, 1))
    s.given("d_c", sizes[0], LENGTH, "Altura de la columna", source=source)
    s.given("b_c", sizes[1], LENGTH, "Ancho de la columna", source=source)
    shape = shape.angle if isinstance(shape, DoubleAngle) else shape
    names = ["t"] if isinstance(shape, RectangularTube | RoundTube | Angle) else ["t_f", "t_w"]
    for name in names:
        words = f"Espesor {_WALLS[name]} de la columna"
        thickness = getattr(shape, name)
        if name == "t_f" and isinstance(shape, WeldedI):
            thickness = max(thickness, shape.bottom_flange[1])
        s.given(name, thickness, "mm", words, source=source)
    return names


@limit_state("Soldadura a la placa base")
def _detail_welds(
    s: Sheet, base: BasePlate, footprint: Footprint, walls: list[str]
) -> Step | Unchecked:
    s.heading("Soldaduras")
    if not base.welds:
        return s.unverified("Soldadura a la placa base", "Faltan los filetes[[: `welds`]].")
    return welds.enter_weld_lines(s, base, base.welds, footprint, walls)


def _enter_forces(s: Sheet, forces: BaseForces, *, has_lug: bool) -> BaseLoads:
    N_u = None
    if forces.has("compression"):
        N_u = s.input("N_u", forces.compression, "Compresión requerida")
    elif forces.has("tension"):
        s.input("T_u", forces.tension, "Tracción requerida")
    else:
        s.let("T_u = 0 kN", "Fuerza axil")
    M_x = s.input("M_x", forces.M_x, "Momento flector") if forces.has("M_x") else None
    V_u = enter_shear(s, forces) if has_lug else None
    terms = sum_of(M_x and magnitude(s, "M_x"), V_u and f"{magnitude(s, 'V_y')}*e_sl")
    s.let(f"M_u = {terms or '0 kN*m'}", "Momento requerido")
    M_uy = None
    if forces.has("M_y"):
        s.input("M_y", forces.M_y, "Momento flector en el otro plano")
        M_uy = s.let(f"M_uy = {magnitude(s, 'M_y')}", "Momento requerido a lo ancho")
    V_u = V_u or enter_shear(s, forces)
    return BaseLoads(N_u, torsion.with_torque(s, forces, V_u), M_uy)


def _check_combination(
    s: Sheet, forces: BaseForces, base: BasePlate, footprint: Footprint, held: Anchorage | None
) -> Worked:
    s.heading("Solicitaciones y equilibrio de la base")
    has_lug = bool(base.lug) and forces.has("V_y")
    given = _enter_forces(s, forces, has_lug=has_lug)
    loaded = has_lug or any(map(forces.has, ("compression", *_LIFTING)))
    by_guide = base.method == "aisc" and not forces.has("M_y")
    share_load = design_guide.share_load if by_guide else pressure.share_load
    with owing(s, *[share_load] * loaded):
        in_plane = loads = share_load(s, base, given) if loaded else given
    if isinstance(loads, BaseLoads) and loads.M_uy:
        with owing(s, second_plane.add_moment):
            loads = second_plane.add_moment(s, base, loads)
    if isinstance(in_plane, Unchecked) or isinstance(loads, Unchecked):
        return Worked(s, given, given, None, Demand())
    by_guide &= not (base.gussets or base.stiffeners or base.overhang)
    by_guide &= footprint not in ("open", "built-up")
    by_row = by_guide and bool(loads.f_max) and design_guide.bends_whole_width(s, base, footprint)
    owed = (
        (loads.f_max, (design_guide if by_guide else plate_bending).check_under_pressure),
        (loads.Z_i, design_guide.check_under_row if by_row else plate_bending.check_under_anchor),
        (has_lug, shear_lug.check_lug),
        (base.welds, welds.check_welds),
        (base.welds and base.gussets, welds.check_gusset_welds),
    )
    with owing(s, *(state for cause, state in owed if cause)):
        if loaded:
            s.heading("Flexión de la placa")
        if loads.f_max and by_guide:
            design_guide.check_under_pressure(s, footprint, loads.f_max)
        elif loads.f_max:
            plate_bending.check_under_pressure(s, base, loads.f_max)
        if loads.Z_i and by_row:
            design_guide.check_under_row(s)
        elif loads.Z_i:
            plate_bending.check_under_anchor(s, base, loads.Z_i)
        on_gusset = plate_bending.gusset_forces(s, loads) if base.gussets and loaded else None
        if base.welds:
            s.heading("Fuerzas en las soldaduras")
            welds.check_welds(s, base, footprint, loads)
            if base.gussets:
                welds.check_gusset_welds(s, loads)
        if has_lug:
            shear_lug.check_lug(s, base)
    V_y, V_x = size_of(forces.V_y), size_of(forces.V_x)
    twist = s["V_T"] if forces.has("T") else 0
    V_x = abs(V_x) + twist
    demand = Demand(V_y=twist if has_lug else abs(V_y) + twist, V_x=V_x, on_lug=abs(V_y) * has_lug)
    if has_lug:
        terms = sum_of((forces.has("V_x") and magnitude(s, "V_x")) or "", "V_T" * bool(twist))
        across = s.let(f"V_ua = {terms}", "Corte en los pernos") if terms else None
        loads = loads._replace(V_u=across)
    demand = demand._replace(missing=frozenset(_check_anchors(s, held, loads)))
    return Worked(s, in_plane, loads, on_gusset, _with_pull(s, demand, held, loads))


def _with_pull(s: Sheet, demand: Demand, held: Anchorage | None, loads: BaseLoads) -> Demand:
    """One row pulls, or all the anchors do. With a couple across the plate, both are checked."""
    if not (held and loads.Z_i and loads.Z_u):
        return demand
    demand = demand._replace(each=loads.Z_i.value)
    if loads.pressed == "d":
        corner = s["d/2 - h'"] + (s["(n_f - 1)*n_s/2"] if held.anchors.per_row > 1 else 0)
        return demand._replace(row=loads.Z_u.value, total=s[loads.pull], eccentricity=corner)
    if loads.pull == "T_u":
        return demand._replace(total=s["T_u"], eccentricity=s["M_u/T_u"])
    return demand._replace(row=loads.Z_u.value)


def _check_anchors(s: Sheet, held: Anchorage | None, loads: BaseLoads) -> set[str]:
    press = "N_u" if loads.N_u else ""
    if not (loads.Z_i or loads.V_u) or (not held and is_trace(s, loads.V_u, press)):
        return set()
    s.heading("Fuerzas en los pernos")
    if not held:
        s.unverified("Corte en los pernos", "Faltan los pernos que toman el corte[[: `anchors`]].")
        return set()
    return anchors.check_anchors(s, held, loads.Z_i, loads.V_u, loads.pull, press)


@limit_state("Cartelas")
def _check_gussets(s: Sheet, base: BasePlate, depth: Step | None, worked: list[Worked]) -> Answers:
    loaded = [(one.on_gusset, one.sheet.combination) for one in worked if one.on_gusset]
    if not (depth and loaded):
        return NotApplicable("There are no gussets, or nothing bends them.")
    if worked[0].sheet is not s:
        s.heading("Cartelas")
        kinds = (("M_ug", MOMENT, "momento"), ("V_ug", FORCE, "corte"))
        for i, (name, kind, words) in enumerate(kinds):
            value, source = max((steps[i].value, f"Combinación {its}") for steps, its in loaded)
            s.given(name, value, kind, f"Mayor {words} en una cartela", source=source)
    keys = {
        "section": {"shape": "flat_bar", "d": depth.name, "t": "t_g"},
        "steel": base.steel,
        "length": "d",
        "L_b": "max(2*L_g, d_c)",
        "C_b": "1",
        "load_at": "centroid",
        "forces": Traced({"M_x": "M_ug", "V_y": "V_ug"}, derived(s.key, base.forces.values())),
        "count": str(2 * whole(base.count)),
    }
    return check_as_member(s, "cartela", "Cartela a flexión y corte", keys)


def _draw(s: Sheet, base: BasePlate, column: Outline, gussets: Outline) -> None:
    parts = (base.plate, base.concrete, base.anchors)
    s.figure("Planta de la base (cotas en mm)", plan(*parts, column, gussets))
    plates = base.gussets or base.stiffeners
    height = max(s["d"] / 2, 1.4 * plates.height.value if plates else 0)
    spans = {(min(x for x, _ in ring), max(x for x, _ in ring)) for ring in column}
    bars = sorted(spans) if base.chords else [min(spans)]
    steel = [Area((corners(left, 0, right, height),)) for left, right in bars]
    if plates:
        side = Area((corners(-s["d"] / 2, 0, s["d"] / 2, plates.height.value),), "plate")
        steel = [*steel, side] if base.gussets else [side, *steel]
    s.figure("Vista de la base (cotas en mm)", elevation(*parts, 0, *steel))


def _draw_pressures(s: Sheet, worked: list[Worked]) -> None:
    if pressed := [one for one in worked if one.loads.f_max and one.loads.f_max.value > 0]:
        worst, loads, *_ = max(pressed, key=lambda one: one.sheet["f_max"])
        named = f", combinación {worst.combination}" if worst.combination else ""
        named += ", sin M_y" * bool(loads.M_uy)
        with s.routine("brief"):
            s.figure(f"Mayor presión sobre el hormigón{named}", drawings.pressures(worst, loads))


def _rivals(base: BasePlate) -> Iterator[Rival[BasePlate]]:
    if base.overhang:
        measured = base.model_copy(update={"overhang": None})
        yield Rival("overhang", "Con los voladizos y las luces que da la geometría", measured)
    if base.section:
        yield from piece_rivals(base, base.section, base.steel)
    yield from of_anchors(base, base.anchors)


def _complete(keys: Keys, around: Surroundings) -> Keys:
    keys = with_thickness(with_column(keys, around), around, BasePlate, check_base_plate)
    return with_reinforcement(keys, around, check_base_plate)


BASE_PLATE = CheckType(
    title="Base de columna",
    summary="A pinned or fixed column base, in compression or uplift, with all its parts.",
    inputs=BasePlate,
    run=check_base_plate,
    rivals=_rivals,
    complete=_complete,
    regimes=regimes,
    example="""\
section: HEB 200
plate: {length: 45 cm, b: 30 cm, t: 38 mm}
steel: F-24
concrete: {f_c: 25 MPa, length: 65 cm, b: 50 cm}
anchors:
  size: M20
  steel: F-24
  count: 4
  edge: 6 cm
  spacing: 16 cm
  type: hooked
  embedment: 60 cm
  hook: 10 cm
  justification:
    concrete_tension: La armadura del fuste toma la tracción de los pernos.
    concrete_shear: Los estribos del fuste toman su corte.
welds: {leg: 8 mm, electrode: E70}
forces:
  U1: {compression: 260 kN, M_x: 14 kN*m, V_y: 9 kN}
  U2: {compression: 60 kN, M_x: 28 kN*m, V_y: 16 kN}
""",
    clauses=clauses_in(
        concrete, pressure, plate_bending, anchors, welds, design_guide, shear_lug, stiffeners
    ),
    not_covered=(
        "Friction, masonry, and anchor chairs.",
        "The concrete round straight anchors needs its strength or a `justification`.",
        "The column, the grout, the concrete's reinforcement and the foundation.",
    ),
)
