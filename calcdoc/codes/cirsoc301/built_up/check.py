"""`check: built_up`: the whole member, then its chords and its links."""

import math
from contextlib import nullcontext
from typing import NamedTuple

from calcdoc.codes.amounts import whole
from calcdoc.codes.cirsoc301 import compression, effective_length, materials, scope, tension
from calcdoc.codes.cirsoc301.built_up import as_one, chords, free_axis, links, pieces, traces
from calcdoc.codes.cirsoc301.built_up.acting import SHEAR, SectionForces, require_shear
from calcdoc.codes.cirsoc301.built_up.inputs import BuiltUp, Forces
from calcdoc.codes.cirsoc301.built_up.rivals import rivals
from calcdoc.codes.cirsoc301.compression import connectors, curve
from calcdoc.codes.cirsoc301.editions import is_2018
from calcdoc.codes.cirsoc301.member.forces import FORCE_NAMES
from calcdoc.codes.drawings.panel_drawing import cross_section, draw_panels
from calcdoc.codes.forces.loading import is_dynamic
from calcdoc.codes.forces.origin import derived
from calcdoc.codes.justification import justified
from calcdoc.codes.members.buckling_input import Nomogram
from calcdoc.codes.pieces.section_sheet import enter_piece, enter_section
from calcdoc.codes.pieces.steel_input import Steel
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.sheet import (
    Answer,
    Check,
    NotApplicable,
    Owed,
    Sheet,
    Step,
    Unchecked,
    clauses_in,
    limit_state,
    owing,
)
from calcdoc.steel.grades import product_of

_OF_ANY_AXES = {"r_min": "r_i", "J": "J_1", "C_w": "C_w1", "h": "h"}
_CHORD = {"A": "A_1", "I_x": "I_x1", "r_x": "r_x1", "I_y": "I_y1", "r_y": "r_y1"} | _OF_ANY_AXES
# A star's axes are the principal ones of its angles.
_STAR = {"A": "A_1"} | _OF_ANY_AXES | {"I_u": "I_x1", "r_u": "r_x1", "I_v": "I_y1", "r_v": "r_y1"}
_GEOMETRIC = {name: f"{name}g1" for name in ("I_x", "r_x", "I_y", "r_y")}
_BENDING = ("M_x", "M_y", "V_x", "V_y")


@limit_state("Torsión")
def _check_torsion(s: Sheet, built: BuiltUp) -> Answer:
    gap = "El Reglamento no trata la torsión de una barra armada."
    return justified(s, "Torsión", gap, built.justification, state="torsion", is_force=True)


# The limit states that each force of a combination calls for.
_OWED: dict[str, tuple[Owed, ...]] = {
    "tension": (tension.check_yield, tension.check_rupture),
    "compression": (compression.check_force,),
    "T": (_check_torsion,),
}


class _Strengths(NamedTuple):
    """The strengths of the whole member. Each is None if no combination calls for it."""

    M_dy: Step | Unchecked | None
    tie: tension.TieStrength | None
    column: as_one.Column | None


def describe(s: Sheet, built: BuiltUp) -> tuple[Steel, dict[str, Step]]:
    """Enters the chords, the links and their take-off, and gives the steel and each k."""
    _refuse_misfits(s, built)
    section = built.section.section
    count = whole(built.count)
    enter_piece(s, built.section, built.steel.name, built.length.value, count * built.bars)
    s.subject = f"{built.bars} {s.subject}{', en cruz' * built.star}"
    s.heading(f"Cordones: {built.bars} {section.name}")
    chord = _STAR if built.star else _CHORD
    enter_section(s, built.section, chord, _GEOMETRIC | chord)
    s.heading("Acero")
    steel = materials.strengths(s, built.steel, section.shape.max_thickness, product_of(section))
    materials.elastic_constants(s)
    s.heading("Barra armada")
    if built.star:
        s.note(
            "Los ángulos se disponen en cruz. El eje material x de la barra une sus centros de "
            "gravedad, y coincide con el eje principal mayor de cada uno."
        )
    factors = _enter_whole(s, built)
    _enter_links(s, built)
    pieces.count_links(s, built, count)
    return steel, factors


def check_built_up(s: Sheet, built: BuiltUp) -> None:
    section, (steel, factors) = built.section.section, describe(s, built)
    is_excluded = scope.excludes(s, section, built.justification, compressed=True)
    if is_excluded or as_one.excludes(s, built):
        return
    traces.check_without_traces(
        s,
        built,
        lambda forces: _bounds(s, built, forces),
        lambda sheet, rest: _check_member(sheet, rest, steel, factors),
    )


def _bounds(s: Sheet, built: BuiltUp, forces: Forces) -> dict[str, traces.Bound]:
    """What a force that is a trace is measured against."""
    chord, F_y = built.section.section, s["F_y"]
    bending, torque = traces.loose_strengths([chord] * built.bars, F_y)
    if not built.is_closed:  # the twist turns a part of the moments sideways
        moments = sum(abs(moment.value) for moment in (forces.M_x, forces.M_y) if moment)
        twist = s["L/G"] / (built.bars * chord.properties["J"])
        torque = 1 / (1 / torque + moments * twist / bending)
    bounds = {"T": traces.Bound(torque)}
    for axis in "xy":
        if not built.takes_bending:
            bounds[f"M_{axis}"] = traces.Bound(bending)
            bounds[SHEAR[axis]] = traces.Bound(bending / s["L"])
        else:
            couple = s[f"0.9*F_y*A_g*h_{axis}/2"] if axis in built.free_axes else bending
            bounds[f"M_{axis}"] = traces.Bound(couple, has_rule=True)
    return bounds


def _check_member(s: Sheet, built: BuiltUp, steel: Steel, factors: dict[str, Step]) -> None:
    bends_as_one = built.carries("M_y") and not (built.lacing or built.battens or built.star)
    strengths = _Strengths(
        free_axis.design_strength(s, built) if bends_as_one else None,
        _tension_strength(s, built, steel, factors) if built.carries("tension") else None,
        _compression_strength(s, built) if built.carries("compression") else None,
    )
    demands = chords.Demands()
    with owing(s, pieces.check_chords, pieces.check_links):
        for name, forces in built.forces.items():
            # A group prints in full. Any combination may govern a chord or a link further on.
            with s.part(name, f"Combinación {name}") if name else nullcontext(s) as part:
                part.combination = name or s.combination
                _check(part, built, forces, strengths, demands)
        pieces.check_chords(s, built, strengths.column, demands)
        pieces.check_links(s, built, demands)
    rest = "la sección neta donde sean abulonadas"
    rest = f"y {rest}" if getattr(built, "deflection", None) else f"{rest}, y las deformaciones"
    s.note(f"Las uniones de los enlaces y de los extremos, {rest}.", "excluded")
    if built.is_second_order and built.carries(*(SHEAR[axis] for axis in built.free_axes)):
        s.note("Las cargas transversales llegan a los cordones en los enlaces.", "assumption")
    if built.bars == 2 and built.carries("M_x") and not any(f.V_y for f in built.forces.values()):
        s.note("El corte que acompaña a M_x: no se dio `V_y`.", "excluded")


def _refuse_misfits(s: Sheet, built: BuiltUp) -> None:
    for key in ("k_x", "k_y"):
        given = getattr(built, key)
        if effective_length.depends_on_load(given):
            word = "inelastic" if isinstance(given, Nomogram) else "storey"
            raise InputError(f"'{word}' is not for a built-up member", "", built.where(key))
    lacing = None if built.is_second_order else built.lacing
    if lacing and (is_2018(s) or lacing.pattern not in ("zigzag", "x")):
        cause = "'chapter_e' is a method of 2005, for the zigzag and x patterns"
        raise InputError(cause, "remove it", lacing.where("method"))


def _enter_whole(s: Sheet, built: BuiltUp) -> dict[str, Step]:
    s.input("n", built.chords, "Número de barras", default="2")
    s.let("n_1 = n/2", "Barras en cada cordón")
    s.input("h_y", built.h, "Distancia entre centros de gravedad, normal al eje y")
    if built.bars == 4:
        s.input("h_x", built.h_x, "Distancia entre centros de gravedad, normal a x", default="h_y")
    s.let("A_g = n*A_1", "Área bruta total")
    for axis in "xy":
        is_free = axis in built.free_axes
        formula = f"n*(I_{axis}1 + A_1*(h_{axis}/2)^2)" if is_free else f"n*I_{axis}1"
        kind = "libre" if is_free else "material"
        s.let(f"I_{axis} = {formula}", f"Momento de inercia respecto del eje {kind} {axis}")
        s.let(f"r_{axis} = sqrt(I_{axis}/A_g)", f"Radio de giro respecto de {axis}")
    if not built.star:
        _draw_whole(s, built)
    s.input("L", built.length, "Longitud de la barra")
    if built.whole_length > s["L"]:
        s.given("L_t", built.whole_length, "m", "Longitud de toda la pieza", source="Modelo")
    for axis in "xy":
        words = f"Longitud no arriostrada respecto de {axis}"
        s.input(f"L_{axis}", getattr(built, f"L_{axis}"), words, default="L")
    buckles = built.carries("compression", *_BENDING)
    if buckles:
        s.input("L_z", built.L_z, "Longitud no arriostrada a torsión", default="L")
    return {
        axis: effective_length.enter(s, axis, given, None)
        for axis, given in (("x", built.k_x), ("y", built.k_y))
        if buckles or effective_length.lengthens_tie(s, given)
    }


def _draw_whole(s: Sheet, built: BuiltUp) -> None:
    chord, depth = built.section.section, s["h_x"] if built.bars == 4 else 0
    # Four chords usually turn their toes in, where there is room for them.
    inward = min(s["h_y"], depth) > 2 * max(chord.shape.width, chord.shape.depth)
    drawing = cross_section(chord, 2, (s["h_y"], s.phrase("h_y = {h_y}")), depth, inward=inward)
    s.figure("Sección de la barra armada (la orientación de los perfiles es esquemática)", drawing)


def _enter_links(s: Sheet, built: BuiltUp) -> None:
    if built.lacing:
        links.enter_lacing(s, built, built.lacing)
        draw_panels(s, built.lacing.pattern, "h_y")
    elif built.battens:
        links.enter_battens(s, built, built.battens)
        draw_panels(s, None, "h_y")
    elif built.perforated_plates:
        s.input("a", built.perforated_plates.hole_spacing, "Distancia entre centros de agujeros")
    elif link := built.stitches or built.packings:
        s.input("a", link.spacing, "Separación entre las uniones intermedias")
    if s["a"] > built.whole_length and not math.isclose(s["a"], built.whole_length):
        where = s.step("a").working.where
        raise InputError("the spacing is greater than the member's length", "", where)


def _tension_strength(
    s: Sheet, built: BuiltUp, steel: Steel, factors: dict[str, Step]
) -> tension.TieStrength:
    owed: list[Owed] = [_tie_slenderness, links.tie_detailing]
    with s.part("tension", "Resistencia a tracción") as part, owing(part, *owed):
        L_x, L_y = (
            effective_length.tie_length(s, a, getattr(built, f"k_{a}"), factors.get(a))
            for a in "xy"
        )
        _tie_slenderness(part, built, L_x, L_y)
        links.tie_detailing(part, built)
        T_dy = tension.gross_yield(part, steel)
        rupture = tension.rupture(part, built.section.section, steel, built.A_e)
    return tension.design_strength(s, T_dy, rupture)


@limit_state("Esbeltez límite a tracción")
def _tie_slenderness(s: Sheet, built: BuiltUp, L_x: str, L_y: str) -> list[Check]:
    ratio = f"max({L_x}, {L_y})/r_x" if built.star else f"max({L_x}/r_x, {L_y}/r_y)"
    of_whole = tension.limit_slenderness(s, ratio, dynamic=is_dynamic(built.loading))
    return [of_whole, tension.component_slenderness(s)]


def _compression_strength(s: Sheet, built: BuiltUp) -> as_one.Column:
    s.heading("Esbelteces")
    slenderness = (as_one.star_slenderness if built.star else compression.axis_slenderness)(s)
    if built.is_second_order:
        by_axis: list[Owed] = [chords.limit_slenderness, links.detailing]
        with owing(s, links.rigid_joints, *by_axis * len(built.free_axes)):
            slenderness = slenderness._replace(y=chords.prepare(s, built))
        if built.bars == 4:
            by_chords = NotApplicable("Both axes are free, and the chords answer for them.")
            return as_one.Column(by_chords, slenderness.y, by_chords)
    with owing(s, compression.check_slenderness):
        column = as_one.strength(s, built, slenderness)
        compression.check_slenderness(s, dynamic=is_dynamic(built.loading), is_tie=False)
    return column


def _check(
    s: Sheet, built: BuiltUp, forces: Forces, strengths: _Strengths, demands: chords.Demands
) -> None:
    s.heading("Solicitaciones mayoradas")
    keys, steps = list(filter(forces.has, Forces.model_fields)), {}
    for key in keys:
        name, words = FORCE_NAMES[key]
        steps[name] = s.input(name, getattr(forces, key), words)
    acting, (_, tie, column) = SectionForces(forces, derived(s.key, [forces]), **steps), strengths
    owed = [state for key in keys for state in _OWED.get(key, ())]
    with owing(s, *owed, chords.work_out if built.is_second_order else _check_bending):
        if tie and acting.T_u:
            tension.check_yield(s)
            tension.check_rupture(s, tie.rupture)
        if column and acting.P_u:
            compression.check_force(s, column.P_d)
        if acting.M_t:
            _check_torsion(s, built)
        if built.is_second_order:
            chords.work_out(s, built, acting, demands)
            return
        _check_bending(s, built, acting, strengths, demands)
    for axis in built.free_axes:
        if built.lacing and acting.T_u:
            demands.add_links(s, axis, chords.laced_shear(s, built, acting, axis))
        elif built.lacing and acting.P_u and column and isinstance(column.P_d, Step):
            demands.add_links(s, axis, links.lacing_forces(s, built.lacing, axis, "V_i"))


@limit_state("Flexión de la barra armada")
def _check_bending(
    s: Sheet, built: BuiltUp, acting: SectionForces, strengths: _Strengths, demands: chords.Demands
) -> Answer | list[Check]:
    """Checks the bending of a member that acts as one section."""
    if not built.takes_bending and any(map(acting.given.has, _BENDING)):
        reason = "La flexión de dos ángulos en cruz no está cubierta."
        if built.lacing:
            reason = "El método del Capítulo E no admite flexión: corresponde el del Apéndice E."
        return s.unverified("Flexión de la barra armada", reason)
    if acting.M_y or acting.V_x:
        with owing(s, require_shear):
            require_shear(s, acting, "y")
        return free_axis.check(s, built, acting, strengths.column, strengths.M_dy)
    chords.add_material_set(s, acting, demands, acting.origin.combination, {})
    return NotApplicable("Each chord takes half of any bending about the material axis.")


BUILT_UP = CheckType(
    title="Barra armada",
    summary="Chords joined by stitches, packings, perforated plates, lacing or battens.",
    inputs=BuiltUp,
    run=check_built_up,
    rivals=rivals,
    example="""\
section: UPN 200
steel: F-24
length: 8 m
L_x: 4 m
h: 25 cm
lacing:
  pattern: zigzag
  spacing: 50 cm
  section: L 40x40x4
  end_battens: {depth: 25 cm, t: 8 mm}
forces:
  compression: 900 kN
""",
    clauses=(
        *clauses_in(scope, materials, as_one, chords, links, connectors),
        compression.axis_slenderness,
        curve.critical_stress,
        tension.gross_yield,
        tension.rupture,
        tension.limit_slenderness,
    ),
    not_covered=(
        "Unequal chords, and more than a trace of torsion.",
        "Any bending of a star. In groups I and II, bending about the free axis where that is the "
        "strong axis of an open section.",
        "The bolts and welds of the links. Tubes welded directly to each other go to CIRSOC 302.",
    ),
)
