"""Members in compression (chapter E): the design strength, by the worst mode of buckling."""

from collections.abc import Callable, Sequence

from calcdoc.codes.cirsoc301.compression import (
    angles,
    connectors,
    curve,
    double_angles,
    plates,
    slender_elements,
    torsional,
)
from calcdoc.codes.cirsoc301.compression.curve import critical_stress, reduced_critical_stress
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq, is_2018
from calcdoc.codes.cirsoc301.tension import dynamic_limit
from calcdoc.codes.elements.member_input import Member
from calcdoc.sheet.clauses import Clause, clause, clauses_in
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel import shapes
from calcdoc.steel.section import Section

__all__ = ["critical_stress", "reduced_critical_stress"]

SLENDERNESS = (ed2005("compression.slenderness", "B.7"), ed2018("compression.slenderness", "E.2"))
STIFF_IN_TWIST = shapes.Box | shapes.RectangularTube | shapes.RoundTube | shapes.RoundBar


def member_strength(s: Sheet, member: Member, *, figure: bool) -> None:
    """Reads the lengths and k. Leaves P_d, if the section is within the rules."""
    section = member.section.section
    shape = section.shape
    with s.part("compression", "Resistencia a compresión") as part:
        names = axis_slenderness(part)
        if isinstance(shape, shapes.Angle):
            names = angles.slenderness(part, member)
        elif isinstance(shape, shapes.DoubleAngle):
            double_angles.enter_components(part, shape, member.connectors)
            if part["lambda_y"]:
                connectors.admits_packings(part, shape.gap, shape.angle.t, member.justification)
            names[1] = double_angles.free_axis(part, shape, member.connectors)
        greatest_slenderness(part, names)
        governing = buckling_stress(part, section, names)
        if governing and isinstance(shape, shapes.DoubleAngle):
            double_angles.check_connectors(part, shape, member.connectors)
        if governing and figure:
            curve.draw_curve(part, governing)
    design_strength(s)


@clause(*SLENDERNESS)
def axis_slenderness(s: Sheet) -> list[str]:
    """kL/r about each axis is at most 200."""
    for axis in "xy":
        s.let(f"lambda_{axis} = k_{axis}*L_{axis}/r_{axis}", f"Esbeltez respecto del eje {axis}")
    return ["lambda_x", "lambda_y"]


@clause(*SLENDERNESS)
def greatest_slenderness(s: Sheet, names: Sequence[str]) -> None:
    """The greatest slenderness governs."""
    formula = f"max({', '.join(names)})" if len(names) > 1 else names[0]
    s.let(f"lambda_max = {formula}", "Esbeltez determinante")


def buckling_stress(s: Sheet, section: Section, names: Sequence[str]) -> str:
    """Leaves F_cr and P_n. Gives the name of the λ that set them, or '' if there are none."""
    slender = plates.slender_plates(s, section.shape)
    if isinstance(section.shape, shapes.Tee | shapes.DoubleAngle) and s["L_z"] and not slender:
        return _tee_stress(s, section, names[1])
    return worst_mode(s, section, slender, lambda: _twist(s, section, names, bool(slender)))


def worst_mode(
    s: Sheet,
    section: Section,
    slender: list[plates.Plate],
    twist: Callable[[], bool],
    bars: int = 1,
) -> str:
    """`twist` enters lambda_e, or says that it does not apply. There are `bars` such sections."""
    resistance_factor(s)
    curve.reduced_slenderness(s, "lambda_c", "lambda_max", "pandeo flexional")
    governing = "lambda_c"
    if twist():
        governing = "lambda_gob"
        s.let("lambda_gob = max(lambda_c, lambda_e)", "Esbeltez adimensional determinante")
    if not stress_for(s, section, slender, governing, bars):
        return ""
    curve.nominal_strength(s)
    return governing


def stress_for(
    s: Sheet, section: Section, slender: list[plates.Plate], slenderness: str, bars: int
) -> bool:
    """Leaves F_cr, unless a slender plate is beyond the rules."""
    if not slender:
        critical_stress(s, "F_cr", slenderness)
    elif slender_elements.reduction(s, section.shape, slender, slenderness, bars):
        reduced_critical_stress(s, "F_cr", slenderness, "Q")
    return "F_cr" in s


def _twist(s: Sheet, section: Section, names: Sequence[str], is_slender: bool) -> bool:
    shape = section.shape
    if not s["L_z"] or isinstance(shape, STIFF_IN_TWIST):
        return False
    if isinstance(shape, shapes.Angle):
        # The slenderness of an angle joined by one leg already stands for every mode.
        if not is_slender or "lambda_v" not in s:
            s.note("En este ángulo laminado el pandeo flexotorsional no es determinante.")
            return False
        torsional.asymmetric(s, section)
    elif shape.symmetric_about_x and shape.symmetric_about_y:
        is_i = isinstance(shape, shapes.RolledI | shapes.WeldedI)
        if is_i and is_2018(s) and not torsional.may_govern(s):
            return False
        torsional.doubly_symmetric(s)
    elif shape.symmetric_about_y:
        torsional.singly_symmetric(s, section, "y", names[1])
    else:
        torsional.singly_symmetric(s, section, "x", names[0])
    return True


def _tee_stress(s: Sheet, section: Section, about_y: str) -> str:
    resistance_factor(s)
    curve.reduced_slenderness(s, "lambda_cx", "lambda_x", "pandeo alrededor de x")
    critical_stress(s, "F_crx", "lambda_cx", "Tensión crítica flexional alrededor de x")
    torsional.tee_stress(s, section, about_y)
    s.let("F_cr = min(F_crx, F_crft)", "Tensión crítica")
    curve.nominal_strength(s)
    return "lambda_cx" if s["F_crx"] <= s["F_crft"] else "lambda_cy"


@clause(*curve.FLEXURAL)
def resistance_factor(s: Sheet) -> None:
    """The resistance factor is 0.85."""
    s.let("phi_c = 0.85", "Factor de resistencia para compresión", eq("4-24"))


@clause(*curve.FLEXURAL)
def design_strength(s: Sheet) -> None:
    """P_d = φ_c·P_n."""
    s.adopt("compression", "lambda_max", "lambda_my", "phi_c", "P_n", "V_i")
    if "P_n" in s:
        s.let("P_d = phi_c*P_n", "Resistencia de diseño a compresión", eq("4-24"))


@clause(*curve.FLEXURAL)
def check_force(s: Sheet) -> None:
    """P_u is at most P_d."""
    if "P_d" in s:
        s.check("P_u <= P_d", "Compresión")


def slenderness_limit(s: Sheet, *, dynamic: bool) -> int:
    return dynamic_limit(s, 200, 150) if dynamic else 200


@clause(*SLENDERNESS)
def check_slenderness(s: Sheet, *, dynamic: bool, sized_by_tension: bool) -> bool:
    """A tie may pass the limit: in 2005, to half its strength.
    Under dynamic actions 2018 has 150."""
    # Returns whether the force is so limited.
    limit = slenderness_limit(s, dynamic=dynamic)
    exempt = sized_by_tension and "compression.lambda_m" not in s
    if exempt and s["lambda_max"] > limit:
        s.note(
            f"La tracción determina la sección, por lo que su esbeltez a compresión, "
            f"{{lambda_max}}, puede superar {limit}."
        )
        return not is_2018(s)
    s.check(f"lambda_max <= {limit}", "Esbeltez límite a compresión", kind="detailing")
    return False


@clause(ed2005("tension.slenderness", "B.7"))
def check_slender_tie(s: Sheet) -> None:
    """Past kL/r = 200, a tie's compression is at most half its design strength."""
    s.check("P_u <= 0.5*P_d", "Compresión en una barra traccionada muy esbelta")


CLAUSES: tuple[Clause[..., object], ...] = (
    axis_slenderness,
    check_slenderness,
    check_slender_tie,
    *clauses_in(curve, plates, slender_elements, torsional, angles, connectors),
)
