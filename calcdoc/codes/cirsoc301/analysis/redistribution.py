"""What the code allows of a global analysis: redistribution of moments, and plastic analysis."""

from calcdoc.codes.cirsoc301 import materials
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, of_edition
from calcdoc.codes.pieces.section_input import SectionInput
from calcdoc.codes.pieces.section_sheet import enter_section
from calcdoc.codes.pieces.steel_input import Steel, SteelInput
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.inputs.fields import Area, Distance, Factor, ForceMagnitude, Moment, Ratio
from calcdoc.inputs.model import Model
from calcdoc.sheet import Answer, Check, Sheet, clause, clauses_in, limit_state, owing
from calcdoc.steel.grades import product_of
from calcdoc.steel.shapes import RolledI, WeldedI


class Column(Model):
    """A column, of the beam's steel, that takes a reduced moment."""

    compression: ForceMagnitude
    """Factored."""
    A_g: Area
    """Gross area."""


class Redistribution(Model):
    section: SectionInput
    """A doubly symmetric I."""
    steel: SteelInput
    """A grade, whose strength follows the thickness, or its strengths."""
    M_start: Moment
    """Elastic moment at one support under factored gravity loads: negative, or zero."""
    M_end: Moment
    """The same at the other."""
    M_span: Moment
    """The greatest positive moment."""
    reduction: Factor | None = None
    """Of the support moments. Default: 10 %."""
    L_b: Distance
    """Unbraced length of the compressed flange beside the supports."""
    moment_ratio: Ratio | None = None
    """Lesser over greater end moment of that length, positive in double curvature. Default: −1."""
    column: Column | None = None


class PlasticAnalysis(Model):
    section: SectionInput
    """The thickest section in which a hinge forms."""
    steel: SteelInput
    """A grade, whose strength follows the thickness, or its strengths."""
    strain_ratio: Factor | None = None
    """Strain at the tensile strength over the yield strain. Without it, that is unverified."""
    subject_to_fatigue: bool = False
    """Whether the structure is subject to fatigue."""


@limit_state("Condiciones para redistribuir los momentos")
@clause(ed2005("analysis.redistribution", "C.1.2"), ed2018("analysis.redistribution", "B.3.5"))
def redistribute(s: Sheet, beam: Redistribution) -> list[Check]:
    """Up to 10 % off the support moments of a compact, braced beam with F_y to 450 MPa."""
    s.input("L_b", beam.L_b, "Longitud no arriostrada junto a los apoyos")
    s.input("rho", beam.moment_ratio, "Relación M_1/M_2 en esa longitud", default="-1")
    if abs(s["rho"]) > 1:
        raise InputError("'moment_ratio' must be from -1 to 1", "", beam.where("moment_ratio"))
    s.input("r", beam.reduction, "Reducción de los momentos de apoyo", default="10 %")
    s.let("L_pd = (0.12 + 0.076*rho)*E/F_y*r_y", "Longitud límite junto a una rótula plástica")
    conditions = [
        ("r <= 10 %", "Reducción máxima"),
        (f"F_y {of_edition(s, '<=', '<')} 450 MPa", "Tensión de fluencia"),
        ("b_f/(2*t_f) <= 170/sqrt(F_y) with F_y in MPa", "Ala compacta"),
        ("h/t_w <= 1680/sqrt(F_y) with F_y in MPa", "Alma compacta"),
        ("L_b <= L_pd", "Arriostramiento lateral"),
    ]
    if beam.column:
        s.input("P_u", beam.column.compression, "Compresión requerida en la columna")
        s.input("A_col", beam.column.A_g, "Área bruta de la columna")
        conditions.append(("P_u <= 0.15*0.85*A_col*F_y", "Fuerza axil en la columna"))
    else:
        s.note("No se reduce el momento de ninguna columna.", "assumption")
    s.note(
        "Los momentos provienen de un análisis elástico con cargas gravitatorias, ninguna en "
        "voladizo. La viga no es híbrida, y es continua o está unida rígidamente.",
        "assumption",
    )
    verdicts = [s.check(condition, name, kind="detailing") for condition, name in conditions]
    allowed = all(verdict.status == "pass" for verdict in verdicts)
    s.let(f"r_adm = {'r' if allowed else '0'}", "Reducción que puede aplicarse")
    for tag, key in (("A", "M_start"), ("B", "M_end")):
        if s.input(f"M_{tag}", getattr(beam, key), f"Momento elástico en el apoyo {tag}").value > 0:
            raise InputError(f"'{key}' is a hogging moment, never positive", "", beam.where(key))
        s.let(f"M_u{tag} = (1 - r_adm)*M_{tag}", f"Momento redistribuido en el apoyo {tag}")
    s.input("M_T", beam.M_span, "Momento elástico en el tramo")
    s.let("M_uT = M_T + r_adm*(abs(M_A) + abs(M_B))/2", "Momento redistribuido en el tramo")
    s.note("La resistencia de la viga con estos momentos.", "excluded")
    return verdicts


@limit_state("Aptitud del acero")
@clause(ed2005("analysis.plastic", "C.1.3"))
def admit_plastic_analysis(s: Sheet, given: PlasticAnalysis, steel: Steel) -> list[Answer]:
    """The steel has F_y ≤ 450 MPa, F_u/F_y ≥ 1.25 and ε_u/ε_y ≥ 20, and there is no fatigue."""
    stress = s.check("F_y <= 450 MPa", "Tensión de fluencia", kind="detailing")
    hardening = (
        s.check("F_u/F_y >= 1.25", "Endurecimiento", kind="detailing")
        if steel.F_u
        else s.unverified("Endurecimiento", "Falta la tensión de rotura `F_u` del acero.")
    )
    if given.strain_ratio:
        s.input("mu", given.strain_ratio, "Relación entre las deformaciones de rotura y fluencia")
        ductility: Answer = s.check("mu >= 20", "Ductilidad", kind="detailing")
    else:
        ductility = s.unverified(
            "Ductilidad", "Falta la relación de deformaciones[[ `strain_ratio`]]."
        )
    if given.subject_to_fatigue:
        s.fail("Fatiga", "No se admite el análisis plástico con fatiga.", kind="detailing")
    else:
        s.note("La estructura no está sometida a fatiga.", "assumption")
    s.note("El análisis, y las secciones y el arriostramiento en las rótulas.", "excluded")
    return [stress, hardening, ductility]


def _enter_steel(s: Sheet, given: Redistribution | PlasticAnalysis) -> Steel:
    section = given.section.section
    s.subject = f"{section.name}, {given.steel.name}"
    return materials.strengths(s, given.steel, section.shape.max_thickness, product_of(section))


def _check_redistribution(s: Sheet, beam: Redistribution) -> None:
    shape = beam.section.section.shape
    if not (isinstance(shape, RolledI | WeldedI) and shape.symmetric_about_x):
        raise InputError("'section' must be a doubly symmetric I", "", beam.where("section"))
    enter_section(s, beam.section, ("r_y", "h"))
    _enter_steel(s, beam)
    materials.elastic_constants(s)
    with owing(s, redistribute):
        redistribute(s, beam)


def _check_plastic_analysis(s: Sheet, given: PlasticAnalysis) -> None:
    with owing(s, admit_plastic_analysis):
        admit_plastic_analysis(s, given, _enter_steel(s, given))


REDISTRIBUTION = CheckType(
    title="Redistribución de momentos",
    summary="Lowers the support moments of one span of a continuous beam, and raises its own.",
    inputs=Redistribution,
    run=_check_redistribution,
    example="""\
section: IPE 300
steel: F-24
M_start: -100 kN*m
M_end: -80 kN*m
M_span: 60 kN*m
L_b: 1.2 m
""",
    clauses=(redistribute, *clauses_in(materials)),
    not_covered=("The beam's strength: give `M_uA`, `M_uB` and `M_uT` to a `member`.",),
)
PLASTIC_ANALYSIS = CheckType(
    title="Aptitud del acero para el análisis plástico",
    summary="Whether a steel may be used with a global plastic analysis.",
    inputs=PlasticAnalysis,
    run=_check_plastic_analysis,
    example="section: IPE 300\nsteel: F-24\nstrain_ratio: 100\n",
    clauses=(admit_plastic_analysis, materials.strengths),
    not_covered=("The analysis itself, and the sections and bracing at the hinges.",),
)
