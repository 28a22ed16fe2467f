"""Lacing and battens: their stiffness, their forces and their detailing."""

from typing import TypeAlias

from calcdoc.codes.cirsoc301.built_up.inputs import BuiltUp, PerforatedPlates
from calcdoc.codes.cirsoc301.compression import connectors
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.tension import BUILT_UP
from calcdoc.codes.formulas import sum_of
from calcdoc.codes.pieces.link_input import Battens, Lacing, Pattern, Plate
from calcdoc.codes.pieces.section_input import GivenSection
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import AREA
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, clause, limit_state
from calcdoc.steel.shapes import Angle, FlatBar

# A diagonal's force and, if it takes any, a post's; or a batten's moment and its shear.
LinkForces: TypeAlias = tuple[Step, ...]

LACED = (ed2005("builtup.laced_chord", "A-E.4.2.1"), ed2018("builtup.laced", "E.6.3.1(a)"))
BATTENED = (ed2005("builtup.battened_chord", "A-E.4.2.2"), ed2018("builtup.battened", "E.6.3.1(b)"))
_DETAILING = (ed2005("builtup.detailing", "A-E.4.3"), ed2018("builtup.battened", "E.6.3.2"))
_FLEXIBILITY: dict[Pattern, str] = {
    "zigzag": "2*A_g*{d}^3/({n}A_d*a*{h}^2)",
    "single": "A_g*{d}^3/({n}A_d*a*{h}^2)",
    "x": "A_g*{d}^3/(2*{n}A_d*a*{h}^2)",
    "n": "A_g/({n}a*{h}^2)*({d}^3/A_d + {h}^3/A_M)",
}


def enter_lacing(s: Sheet, built: BuiltUp, lacing: Lacing) -> None:
    s.input("a", lacing.spacing, "Paso de la celosía")
    s.input("n_0", lacing.planes, "Planos paralelos de celosía", default=str(built.usual_planes))
    enter_web_areas(s, lacing.pattern, lacing.section, lacing.posts)
    for axis in built.free_axes:
        enter_diagonal(s, lacing.pattern, f"d_{axis}", f"h_{axis}")
    if lacing.end_battens:
        _enter_plate(s, built, lacing.end_battens, "presilla extrema")


def enter_web_areas(
    s: Sheet, pattern: Pattern, diagonal: GivenSection, post: GivenSection | None
) -> None:
    bars = [("A_d", diagonal, "una diagonal"), ("A_M", post or diagonal, "un montante")]
    for name, bar, words in bars[: 1 + (pattern == "n")]:
        area = bar.section.properties["A"]
        s.given(name, area, AREA, f"Área de {words}", source=bar.section.name)


def enter_diagonal(s: Sheet, pattern: Pattern, name: str, depth: str) -> None:
    run = "(a/2)" if pattern == "zigzag" else "a"
    s.let(f"{name} = sqrt({depth}^2 + {run}^2)", "Longitud de una diagonal")


def enter_battens(s: Sheet, built: BuiltUp, battens: Battens) -> None:
    s.input("a", battens.spacing, "Distancia entre ejes de presillas")
    s.input("n_p", battens.planes, "Planos paralelos de presillas", default=str(built.usual_planes))
    _enter_plate(s, built, battens, "presilla")


def _enter_plate(s: Sheet, built: BuiltUp, plate: Plate, words: str) -> None:
    s.input("b_p", plate.depth, f"Longitud de una {words}, según el eje de la barra")
    s.input("t_p", plate.t, f"Espesor de una {words}")
    s.let("I_p = t_p*b_p^3/12", f"Momento de inercia de una {words}, en su plano")
    if built.carries("tension") or not built.is_second_order:
        widest = "h_y" if built.bars == 2 else "max(h_x, h_y)"
        s.input("g_p", plate.gauge, "Distancia entre las líneas de unión", default=widest)


def lacing_slenderness(s: Sheet, pattern: Pattern, name: str, d: str, h: str, planes: str) -> None:
    """`planes` is a factor with its sign of multiplication, or nothing for one plane."""
    flexibility = _FLEXIBILITY[pattern].format(d=d, h=h, n=planes)
    s.let(f"{name} = pi*sqrt({flexibility})", "Valor auxiliar de la rigidez a corte de la celosía")


@limit_state("Enlaces entre los cordones")
def check_joining(s: Sheet, built: BuiltUp) -> list[Answer]:
    if built.stitches:
        found = connectors.in_contact(s)
        if isinstance(built.section.section.shape, FlatBar):
            found.append(outer_plate(s, "a", "t", staggered=built.stitches.staggered))
        return found
    if built.packings:
        return connectors.on_packings(s)
    if built.perforated_plates:
        return perforated(s, built.perforated_plates)
    assert built.lacing is not None
    return laced(s, built.lacing, built.free_axes)


@clause(ed2005("builtup.group1", "E.4.3.1"), connectors.GROUPS_2018)
def outer_plate(s: Sheet, spacing: str, t: str, *, staggered: bool) -> Check:
    """An outer plate is fastened every 335·t/√F_y and 30 cm; if staggered, 500 and 45 cm."""
    constant, cap = (500, 45) if staggered else (335, 30)
    return s.check(
        f"{spacing} <= min({constant}*{t}/sqrt(F_y), {cap} cm) with F_y in MPa",
        "Separación de las uniones de una chapa externa",
        kind="detailing",
    )


@clause(ed2005("builtup.group3", "E.4.3.3"), connectors.GROUPS_2018)
def perforated(s: Sheet, plate: PerforatedPlates) -> list[Answer]:
    """Group III: the plates' slenderness, their holes, and the spacing of their fasteners."""
    s.input("a_c", plate.spacing, "Separación entre las uniones de la platabanda")
    s.input("t_p", plate.t, "Espesor de la platabanda")
    s.input("b_p", plate.gauge, "Distancia entre las líneas de unión de la platabanda")
    s.input("L_ag", plate.hole_length, "Longitud del agujero de acceso")
    s.input("b_ag", plate.hole_width, "Ancho del agujero de acceso")
    s.input("R_ag", plate.hole_radius, "Radio de esquina del agujero de acceso")
    if s.holds("L_ag >= a or b_ag >= b_p"):
        raise InputError("the holes do not fit in the plate", "", plate.where())
    s.note("No se cuenta con el área de las platabandas.", "assumption")
    rules = (
        ("b_p/t_p <= 830/sqrt(F_y) with F_y in MPa", "Esbeltez de la platabanda"),
        ("L_ag <= 2*b_ag", "Longitud del agujero"),
        ("a - L_ag >= b_p", "Distancia libre entre agujeros"),
        ("R_ag >= 4 cm", "Radio del agujero"),
    )
    return [
        *(s.check(rule, name, kind="detailing") for rule, name in rules),
        connectors.check_spacing(s, "a_c"),
        outer_plate(s, "a_c", "t_p", staggered=plate.staggered),
    ]


@clause(ed2005("builtup.group4", "E.4.3.4"))
def laced(s: Sheet, lacing: Lacing, free_axes: str) -> list[Answer]:
    """By chapter E: single lacing at 60° and L/r ≤ 140, double at 45° and 0.7·L/r ≤ 200."""
    double = lacing.pattern == "x"
    diagonal = lacing.section.section
    radius = diagonal.properties["r_min"]
    s.given("r_d", radius, "cm", "Radio de giro mínimo de la diagonal", source=diagonal.name)
    rules = [("a/r_i <= lambda_max", "Esbeltez local de un cordón")]
    for axis in free_axes:
        ratio = f"0.7*d_{axis}/r_d <= 200" if double else f"d_{axis}/r_d <= 140"
        rules.append((ratio, f"Esbeltez de la diagonal (eje {axis})"))
        least = f"asin(h_{axis}/d_{axis}) >= {45 if double else 60}°"
        rules.append((least, f"Inclinación de la diagonal (eje {axis})"))
    if not double and not isinstance(diagonal.shape, Angle):
        rules.append(("a <= 40 cm", "Paso de una celosía simple sin ángulos"))
    if lacing.end_battens:
        rules.append(("b_p >= g_p", "Longitud de las presillas extremas"))
        rules.append(("t_p >= g_p/50", "Espesor de las presillas extremas"))
    found: list[Answer] = [s.check(rule, name, kind="detailing") for rule, name in rules]
    if not lacing.end_battens:
        s.note("Las presillas extremas.", "excluded")
    return found


@clause(*LACED)
def laced_slenderness(s: Sheet, lacing: Lacing, axis: str) -> Step:
    """Two equal, uniform chords. λ_1 follows the pattern: zigzag, single, X or N."""
    local = f"lambda_1{axis}"
    lacing_slenderness(s, lacing.pattern, local, f"d_{axis}", f"h_{axis}", "n_0*")
    line = f"lambda_m{axis} = sqrt(lambda_{axis}^2 + {local}^2)"
    return s.let(line, f"Esbeltez modificada respecto del eje libre {axis}", eq("", "E.6.7"))


@clause(*BATTENED)
def battened_slenderness(s: Sheet, axis: str, chord_inertia: str) -> Step:
    """λ_1 = a/r_i, divided by θ ≤ 1 where the battens are flexible."""
    theta, h = f"theta_{axis}", f"h_{axis}"
    stiff = f"n_p*I_p/{h} >= 10*{chord_inertia}/a"
    is_rigid = s.decide(stiff, yes="Presillas rígidas", no="Presillas flexibles")
    formula = "1" if is_rigid else f"1.20/(1 + 2*{chord_inertia}*{h}/(n_p*I_p*a))"
    s.let(f"{theta} = {formula}", "Factor de rigidez de las presillas")
    line = f"lambda_m{axis} = sqrt(lambda_{axis}^2 + (a/r_i)^2/{theta})"
    return s.let(line, f"Esbeltez modificada respecto del eje libre {axis}")


@limit_state("Uniones de los enlaces")
@clause(*_DETAILING)
def rigid_joints(s: Sheet, built: BuiltUp) -> Answer:
    """The links are welded or slip-critical; in 2018 only the end and loaded battens need be.
    Diaphragms keep the shape of four chords."""
    if is_2018(s):
        rigid = (
            "Las presillas extremas, y las que reciben cargas o interrumpen una celosía, se unen a "
            "los cordones con soldadura o con dos bulones pretensados como mínimo."
        )
    elif built.lacing and built.lacing.fasteners == "snug_bolts":
        reason = "Este método exige enlaces soldados o con bulones de deslizamiento crítico."
        return s.fail("Uniones de los enlaces", reason, kind="detailing")
    else:
        rigid = (
            "Los enlaces se unen a los cordones con soldadura o con bulones de deslizamiento "
            "crítico."
        )
    diaphragms = " Hay diafragmas en los extremos y en puntos intermedios." * (built.bars == 4)
    s.note(f"{rigid}{diaphragms}", "assumption")
    return NotApplicable("The memoria states the kind of joint as an assumption.")


@limit_state("Disposición de las presillas")
@clause(*_DETAILING)
def detailing(s: Sheet, built: BuiltUp, axis: str, chord_inertia: str) -> Answer:
    """Battens make three panels at least. A laced member's end battens are stiff."""
    if built.battens:
        length = "L_t" if built.whole_length > s["L"] else "L"
        span = f"min(L_{axis}, {length})" if s[f"L_{axis}"] else length
        return s.check(f"3*a <= {span}", f"Tres tramos como mínimo (eje {axis})", kind="detailing")
    if built.lacing and built.lacing.end_battens:
        stiff = f"n_0*I_p/h_{axis} >= 10*{chord_inertia}/a"
        name = f"Rigidez de las presillas extremas (eje {axis})"
        return s.check(stiff, name, eq("4-53", "E.6.19"), kind="detailing")
    needed = f"10*{chord_inertia}*h_{axis}/(n_0*a)"
    s.note(f"Las presillas extremas, que necesitan I_p ≥ {{{needed}}} cada una.", "excluded")
    return NotApplicable("No end battens are given, and the memoria lists them as excluded.")


@clause(ed2005("builtup.laced_web", "A-E.4.2.1"), LACED[1])
def lacing_forces(s: Sheet, lacing: Lacing, axis: str, shear: str) -> LinkForces:
    """The diagonals take the shear of a bow of kL/400. Two that cross share it."""
    planes = "2*n_0" if lacing.pattern == "x" else "n_0"
    D_u = s.let(f"D_u{axis} = {shear}*d_{axis}/({planes}*h_{axis})", "Fuerza en una diagonal")
    if lacing.pattern != "n":
        return (D_u,)
    return D_u, s.let(f"N_u{axis} = {shear}/n_0", "Fuerza en un montante")


@clause(ed2005("builtup.batten", "A-E.4.2.2"), BATTENED[1])
def batten_forces(s: Sheet, axis: str, shear: str) -> LinkForces:
    """By statics, from the shear of a bow of kL/400."""
    V_up = s.let(f"V_up{axis} = {shear}*a/(n_p*h_{axis})", "Corte en una presilla")
    return s.let(f"M_up{axis} = {shear}*a/(2*n_p)", "Momento en el extremo de una presilla"), V_up


@limit_state("Enlaces de la barra traccionada")
@clause(*BUILT_UP)
def tie_detailing(s: Sheet, built: BuiltUp) -> list[Answer] | NotApplicable:
    """A tie's battens are 2/3 as long as their gauge and 1/50 as thick; its lacing is at 30-60°."""
    found: list[Answer] = []
    if built.battens or (built.lacing and built.lacing.end_battens):
        for rule, of in (("b_p >= 2/3*g_p", "Longitud"), ("t_p >= g_p/50", "Espesor")):
            found.append(s.check(rule, f"{of} de las presillas en tracción", kind="detailing"))
        s.note("Las uniones de cada presilla distan entre sí 15 cm como máximo.", "assumption")
    if built.lacing and is_2018(s):
        s.note(
            "El Reglamento no da la fuerza en la celosía de una barra traccionada: se toma, con "
            "Troglia, un corte ideal del 0,8 % de T_u.",
            "departure",
        )
    for axis in built.free_axes if built.lacing else "":
        angle = f"asin(h_{axis}/d_{axis})"
        name = "Celosía de la barra traccionada"
        reason = "El corte ideal vale para diagonales entre 30° y 60°."
        if gap := s.gap_unless(f"{angle} >= 30° and {angle} <= 60°", name, reason):
            found.append(gap)
    return found or NotApplicable("There are no battens, and no lacing outside its range.")


@clause(*BUILT_UP)
def tie_shear(s: Sheet, name: str, applied: str) -> None:
    """Its lacing takes 0.8 % of the tension as shear."""
    s.let(f"{name} = {sum_of('0.008*T_u', applied)}", "Esfuerzo de corte para la celosía")
