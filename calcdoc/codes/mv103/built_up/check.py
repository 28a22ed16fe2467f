"""`check: built_up` under the Spanish codes."""

from calcdoc.codes import amounts
from calcdoc.codes.drawings.panel_drawing import draw_panels
from calcdoc.codes.forces.combinations import for_each_combination
from calcdoc.codes.forces.member_forces import MemberForces
from calcdoc.codes.justification import out_of_scope
from calcdoc.codes.mv103 import deflection
from calcdoc.codes.mv103.buckling import compression, plates, slenderness
from calcdoc.codes.mv103.buckling.lengths import buckling_length, sways
from calcdoc.codes.mv103.buckling.reduction import omega
from calcdoc.codes.mv103.built_up import links, whole
from calcdoc.codes.mv103.built_up.inputs import SpanishBuiltUp
from calcdoc.codes.mv103.materials import design_strength, enter_material
from calcdoc.codes.mv103.member.forces import Loading, enter_forces, state_missing_fellows
from calcdoc.codes.mv103.outlines import outline_of, webs_of
from calcdoc.codes.mv103.rivals import built_up_rivals
from calcdoc.codes.mv103.strength import stitches, stresses, tension
from calcdoc.codes.mv103.unused import note_unused
from calcdoc.codes.pieces.forming import require_rolled
from calcdoc.codes.pieces.section_sheet import enter_piece
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Answers, NotApplicable, Owed, Sheet, Step, clauses_in, limit_state, owing

_SHEAR_OF = {"x": "V_y", "y": "V_x"}


def check_built_up(s: Sheet, built: SpanishBuiltUp) -> None:
    section = built.section.section
    count = amounts.whole(built.count)
    enter_piece(s, built.section, built.steel.name, built.length.value, count * built.bars)
    s.subject = f"{built.bars} {s.subject}"
    s.heading(f"Cordones: {built.bars} {section.name}")
    whole.enter_chord(s, built)
    enter_material(s, built.steel, section)
    require_rolled(s, section, built.justification)
    s.heading("Sección compuesta")
    whole.enter_whole(s, built)
    s.input("l", built.length, "Longitud de la pieza")
    compressed = built.carries("compression", "M_x", "M_y")
    with owing(s, _check_layout, *(_check_links for _ in built.free_axes), _check_deflection):
        has_lengths = compressed and _enter_lengths(s, built)
        _check_layout(s, built, count, compressed=compressed)
        if has_lengths:
            _find_omega(s, built)
        for_each_combination(
            s, built.forces, lambda part, each: _check(part, built, each, has_lengths=has_lengths)
        )
        for axis in built.free_axes:
            _check_links(s, built, axis)
        _check_deflection(s, built)
    state_missing_fellows(s, built.forces.values())
    s.note("Las uniones de los enlaces y de los extremos.", "excluded")


def _enter_lengths(s: Sheet, built: SpanishBuiltUp) -> bool:
    """Whether the code gives a buckling length about both axes."""
    s.heading("Longitudes de pandeo")
    if built.L_z:
        s.note("La norma no trata el pandeo por torsión de piezas compuestas: no se usa `L_z`.")
    about_x = buckling_length(s, "x", built.L_x, built.k_x)
    about_y = buckling_length(s, "y", built.L_y, built.k_y)
    return isinstance(about_x, Step) and isinstance(about_y, Step)


@limit_state("Disposición de los enlaces")
def _check_layout(s: Sheet, built: SpanishBuiltUp, count: int, *, compressed: bool) -> Answers:
    s.heading("Disposición de los enlaces")
    if not built.free_axes:
        rule = stitches.in_compression if compressed else stitches.in_tension
        shape = built.section.section.shape
        packed = bool(built.packings) or not outline_of(shape).thicknesses
        return rule(s, shape, built.stitches or built.packings, packed=packed)
    links.enter_links(s, built)
    s.let(f"m = {2 if built.at_corners else 'n_c'}", "Cordones que corta el plano de pandeo")
    if not (built.lacing and built.lacing.offset):
        draw_panels(s, built.lacing.pattern if built.lacing else None, "s_y", ("l_1", "s"))
    links.count_links(s, built, count)
    if not compressed:
        return NotApplicable("The rules on layout are for a member with a compressed chord.")
    answers = links.layout(s, built.justification, built.end_fasteners)
    if built.lacing:
        links.advise_on_slope(s, built, built.lacing)
    return answers


def _find_omega(s: Sheet, built: SpanishBuiltUp) -> None:
    s.heading("Esbeltez")
    names = slenderness.flexural(s, None, "i_x")
    for axis in built.free_axes:
        links.complementary_slenderness(s, built.lacing, axis)
        links.ideal_slenderness(s, axis)
        names[names.index(f"lambda_{axis}")] = f"lambda_i{axis}"
    if built.carries("compression"):
        with owing(s, plates.plate_thickness):
            slenderness.govern(s, names, built)
            plates.plate_thickness(s, built.section.section.shape)


def _check(s: Sheet, built: SpanishBuiltUp, forces: MemberForces, *, has_lengths: bool) -> None:
    loading = enter_forces(s, forces)._replace(senses=())
    shape, in_row = built.section.section.shape, not built.at_corners
    loads_webs = in_row and webs_of(shape) and ("x" in loading.axes or "y" in loading.shears)
    buckles = has_lengths and (loading.compressed or loading.axes)
    owed: dict[Owed, object] = {
        _check_normal_stress: True,
        plates.bent_plates: loading.axes,
        whole.chord_strength: built.battens,
        whole.material_shear: in_row and "y" in loading.shears,
        whole.chord_webs: loads_webs,
        _check_buckling: buckles,
        whole.chord_buckling: buckles and built.free_axes,
    }
    with owing(s, *filter(owed.get, owed)):
        _refuse_the_untreated(s, built, forces)
        _check_normal_stress(s, built, loading)
        if loading.axes:
            plates.bent_plates(s, shape, loading, across_web="y" if in_row else "xy", built_up=True)
        if built.battens:
            whole.chord_strength(s, built, loading)
        if in_row and "y" in loading.shears:
            whole.material_shear(s, shape, loading)
        if loads_webs:
            whole.chord_webs(s)
        if buckles:
            _check_buckling(s, built, loading)
            if built.free_axes:
                whole.chord_buckling(s, built, loading)


@limit_state("Resistencia de la sección")
def _check_normal_stress(s: Sheet, built: SpanishBuiltUp, loading: Loading) -> Answers:
    if not (loading.stretched or loading.axes):
        return NotApplicable("Under centred compression, buckling governs.")
    s.heading("Resistencia de la sección")
    if not loading.stretched:
        rule = stresses.eccentric_strength if loading.compressed else stresses.bending
        return rule(s, None, loading, None)
    tension.enter_net_area(s, built.A_e, built.section.section)
    if loading.axes:
        return tension.eccentric(s, "A_n", tension.net_bending(s, None, loading, None))
    return tension.centred(s, "A_n")


def _refuse_the_untreated(s: Sheet, built: SpanishBuiltUp, forces: MemberForces) -> None:
    if forces.has("T"):
        s.unverified(
            "Torsión",
            "[[No se dispone del|No se aplica el]] anejo de la norma que trata la torsión.",
        )
    if forces.k_x or forces.k_y or forces.sway_x or forces.sway_y:
        s.unverified("Longitud de pandeo", "Dé `k_x` y `k_y` para toda la pieza compuesta.")
    note_unused(s, forces, ("C_b", "L_b", "C_m", "C_mx", "C_my"))
    if forces.has("V_x") and not built.free_axes:
        s.unverified("Cortante entre los perfiles", "No se comprueban sus medios de unión.")
    for axis in built.free_axes:
        values = {moment.value for moment in forces.diagram(f"M_{axis}")}
        if forces.has(f"M_{axis}") and len(values) != 1 and not getattr(forces, _SHEAR_OF[axis]):
            reason = f"Falta el cortante que acompaña al momento[[: dé `{_SHEAR_OF[axis]}`]]."
            s.unverified("Enlaces con el cortante real", reason)
    if not forces.has("M_x") or built.at_corners or s["I_x"] <= s["I_y"] or not s["l_y"]:
        return
    reason = "La norma no da el momento crítico de una pieza compuesta flectada en su plano fuerte."
    out_of_scope(s, reason, built.justification, "Pandeo lateral", state="lateral_buckling")


@limit_state("Pandeo")
def _check_buckling(s: Sheet, built: SpanishBuiltUp, loading: Loading) -> Answers:
    s.heading("Pandeo")
    axis = loading.axes
    if not loading.compressed:
        return NotApplicable("Without compression, only a chord can buckle.")
    if len(axis) != 1:
        return compression.biaxial(s, None, loading) if axis else compression.centred(s)
    is_held = not sways(getattr(built, f"k_{axis}")) and s[f"l_{axis}"] == s["l"]
    compression.equivalent_moment(s, loading, use_ends=is_held)
    return compression.eccentric(s, None, loading)


@limit_state("Resistencia de los enlaces")
def _check_links(s: Sheet, built: SpanishBuiltUp, axis: str) -> Answers:
    shears = [shear for each in built.forces.values() if (shear := each.peak(_SHEAR_OF[axis]))]
    real = max(shears, key=lambda shear: abs(shear.value), default=None)
    ideal = built.carries("compression")
    if not (ideal or (real and real.value)):
        return NotApplicable("The links carry neither an ideal shear nor a real one.")
    title = "Presillas" if built.battens else "Celosía"
    with s.part(f"enlaces_{axis}", title + f", eje {axis}" * built.at_corners) as part:
        if built.lacing:
            return links.lacing(part, axis, real, built.lacing, ideal=ideal)
        return links.battens(part, axis, real, built.battens, ideal=ideal)


@limit_state("Flecha")
def _check_deflection(s: Sheet, built: SpanishBuiltUp) -> Answers:
    if not built.deflection:
        return NotApplicable("No deflection is given.")
    with s.part("flecha", "Flecha") as part:
        depth = outline_of(built.section.section.shape).depth
        stiffness = {} if built.at_corners else {"x": ("I_x", depth)}
        for axis in built.free_axes if built.lacing else "":
            whole.lattice_inertia(part, axis)
            stiffness[axis] = (f"I_f{axis}", f"h_f{axis}")
        return deflection.check_deflection(
            part, built.deflection, cantilever=False, stiffness=stiffness
        )


BUILT_UP = CheckType(
    title="Pieza compuesta",
    summary="Chords joined by battens or lacing, or stitched into one piece.",
    inputs=SpanishBuiltUp,
    run=check_built_up,
    rivals=built_up_rivals,
    example="""\
section: UPN 200
steel: A42
length: 6 m
h: 24 cm
toes: in
battens: {spacing: 90 cm, depth: 16 cm, t: 8 mm}
end_fasteners: welds
forces:
  compression: 100 t
""",
    clauses=(
        *clauses_in(links, whole),
        *(design_strength, omega, slenderness.flexural, plates.plate_thickness),
        *(compression.centred, compression.eccentric, stitches.in_compression),
        *(tension.centred, deflection.deflection_of, deflection.limit),
    ),
    not_covered=(
        "Unequal chords, perforated plates, and torsion.",
        "Lateral buckling about the material axis where that is the stronger one, and the "
        "deflection across battens.",
        "The rivets, bolts and welds of the links.",
    ),
)
