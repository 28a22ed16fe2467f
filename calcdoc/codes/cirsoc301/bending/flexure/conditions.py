"""Conditions on the whole beam: bracing beside a plastic hinge, and a tapered web."""

from collections.abc import Sequence

from calcdoc import sheet
from calcdoc.codes.cirsoc301.bending.common import need, shape_of
from calcdoc.codes.cirsoc301.bending.flexure import design, flanges, hollow, local, segments
from calcdoc.codes.cirsoc301.bending.flexure.findings import Beam, Span
from calcdoc.codes.cirsoc301.editions import citing, ed2005, ed2018, eq, is_2018, of_edition
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.members.bending_input import PlasticHinge
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, clause, limit_state
from calcdoc.steel.shapes import Box, FlatBar, RectangularTube, RolledI, RoundTube, WeldedI

_HINGE = "Arriostramiento junto a la rótula plástica"
_ROTATION = "Capacidad de rotación"


@limit_state("Rótula plástica")
@clause(ed2005("flexure.lpd", "F.1"), ed2018("flexure.f13_lpd", "F.13.5"))
def check_hinge(
    s: Sheet, beam: Beam, hinge: PlasticHinge, spans: Sequence[Span]
) -> list[Check] | sheet.Unchecked:
    """L_b beside a plastic hinge, and plates stocky enough to turn. For an I with equal flanges,
    a box, a tube or a flat bar. L_b has no limit unless x is the strong axis. F_y is limited to
    450 MPa."""
    member, shape = beam.member, shape_of(beam.member)
    if abs(hinge.moment_ratio.value) > 1:
        raise InputError("'moment_ratio' must be from -1 to 1", "", hinge.moment_ratio.where)
    s.heading("Rótula plástica")
    is_i = isinstance(shape, RolledI | WeldedI) and shape.symmetric_about_x
    if not is_i and not isinstance(shape, Box | RectangularTube | RoundTube | FlatBar):
        reason = "Se verifica solo en doble te de alas iguales, cajón, tubo o planchuela."
        return s.unverified(_HINGE, reason)
    with citing(s, "C.1.3", "B.3.5"):
        limit = f"F_y {of_edition(s, '<=', '<')} 450 MPa"
        checks = [s.check(limit, "Tensión de fluencia para formar la rótula", kind="detailing")]
    if design.is_strong_axis(member, "x"):
        checks.append(_bracing(s, member, hinge, spans, is_i))
    else:
        s.note("La sección no pandea lateralmente: no hay límite para L_b.")
    if isinstance(shape, RoundTube):
        limit = f"{of_edition(s, 9000, 14000)} MPa/F_y"
        checks.append(s.check(f"D/t <= {limit}", f"{_ROTATION} de la pared", kind="detailing"))
    elif not isinstance(shape, FlatBar):
        checks += _rotation_capacity(s, beam, is_i)
    return checks


@limit_state(_ROTATION)
def refuse_hinge_about_y(s: Sheet, member: Member) -> Answer:
    sets = member.forces.values()
    if any(f.has("M_y") for f in sets) and not any(f.has("M_x") for f in sets):
        reason = "La rótula plástica se verifica solo en flexión alrededor de x."
        return s.unverified(_ROTATION, reason)
    return NotApplicable("The hinge is checked with each moment about x.")


def _bracing(
    s: Sheet, member: Member, hinge: PlasticHinge, spans: Sequence[Span], is_i: bool
) -> Check:
    s.input("psi_M", hinge.moment_ratio, "Relación M_1/M_2, positiva en doble curvatura")
    if len(spans) == 1:
        length = spans[0].L_b
    else:
        longest = segments.Segment("y", True, segments.longest_unbraced(member))
        length = segments.unbraced_length(s, member, longest, "L_brot")
    words = "Longitud no arriostrada máxima junto a la rótula"
    if is_i:
        s.let("L_pd = (24000 MPa + 15200 MPa*psi_M)*r_y/F_y", words, eq("7-18", "F.13.8"))
    else:
        s.let("L_pd = max(34000 MPa + 20000 MPa*psi_M, 20000 MPa)*r_y/F_y", words, eq("", "F.13.9"))
    return s.check(f"{length.name} <= L_pd", _HINGE, kind="detailing")


def _rotation_capacity(s: Sheet, beam: Beam, is_i: bool) -> list[Check]:
    member = beam.member
    if is_i:
        flanges.flange_slenderness(s, member)
        flange, constant, web = "lambda_f", of_edition(s, 135, 170), "h/t_w"
    else:
        walls = hollow.walls_of(s, member, "x")
        flange, constant = f"{walls.width}/{walls.flange}", of_edition(s, 420, 500)
        web = f"h/{walls.web}"
    need(s, member, "h")
    local.limit(s, "lambda_ppf", constant, "Límite del ala para formar la rótula")
    local.limit(s, "lambda_ppw", _web_constant(s, beam), "Límite del alma")
    return [
        s.check(f"{flange} <= lambda_ppf", f"{_ROTATION} del ala", kind="detailing"),
        s.check(f"{web} <= lambda_ppw", f"{_ROTATION} del alma", kind="detailing"),
    ]


def _web_constant(s: Sheet, beam: Beam) -> str:
    if is_2018(s):
        return "1085" if isinstance(shape_of(beam.member), RectangularTube) else "1680"
    if not beam.is_compressed:
        return "1370"
    constant = local.compact_web_constant(s)
    return "1370*(1 - 1.54*n_w)" if s["n_w"] <= 0.125 else constant


@limit_state("Barra de altura variable")
def check_taper(s: Sheet, member: Member, least_depth: sheet.Working) -> list[Answer]:
    if not isinstance(shape_of(member), RolledI | WeldedI) or least_depth.value >= s["d"]:
        cause = "'tapers_to' is the least depth of an I whose deepest section is given"
        raise InputError(cause, "", least_depth.where)
    s.heading("Altura variable")
    s.input("d_0", least_depth, "Altura menor")
    limit = NotApplicable("2018 sets no limit.") if is_2018(s) else taper_limits(s)
    buckling = s.unverified(
        "Barra de altura variable",
        "Se verifica solo la sección mayor, como si la barra fuera prismática. [[No se dispone de "
        "las reglas para|No se calcula]] el pandeo de la barra de altura variable.",
    )
    return [limit, buckling]


@clause(ed2005("flexure.tapered", "A-F.3"))
def taper_limits(s: Sheet) -> Check:
    """The taper that the code admits. The member's buckling is not computed, and is unverified."""
    s.let("gamma = (d - d_0)/d_0", "Variación relativa de la altura")
    return s.check("gamma <= min(0.268*L/d_0, 6)", "Variación de la altura", kind="detailing")
