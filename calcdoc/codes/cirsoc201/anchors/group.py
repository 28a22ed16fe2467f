"""A rectangular group of anchors on a sheet: its steel, its place in the concrete, and its limits.

Axis 1 runs along the concrete's length, and 2 across it.
"""

from typing import NamedTuple

from calcdoc.codes.cirsoc201 import concrete as plain
from calcdoc.codes.cirsoc201.anchors.inputs import CastIn, Concrete
from calcdoc.codes.cirsoc201.code import article
from calcdoc.codes.formulas import least
from calcdoc.codes.justification import Reasons
from calcdoc.codes.pieces.steel_input import enter_steel
from calcdoc.errors import InputError
from calcdoc.quantities.dimensions import STRESS
from calcdoc.sheet import Answers, NotApplicable, Sheet, clause, limit_state
from calcdoc.steel.grades import Product

# The yield and tensile strengths of ISO 898-1, in MPa, which the like ASTM grades also reach.
_CLASSES = {"4.6": (240, 400), "8.8": (634, 800), "10.9": (896, 1000)}
# The greatest diameter, in millimetres, that has each coarse pitch: ISO 261, and UNC per inch.
_PITCHES = ((7, 1), (8, 1.25), (10, 1.5), (12, 1.75), (16, 2), (22, 2.5), (27, 3), (33, 3.5))
_PITCHES_OF_LARGE = ((39, 4), (45, 4.5), (52, 5), (60, 5.5), (999, 6))
_THREADS = (
    (6.4, 20),
    (8, 18),
    (9.6, 16),
    (11.2, 14),
    (12.8, 13),
    (14.3, 12),
    (15.9, 11),
    (19.1, 10),
)
_THREADS_OF_LARGE = ((22.3, 9), (25.5, 8), (31.8, 7), (38.2, 6), (44.5, 5), (57.2, 4.5), (999, 4))


class Line(NamedTuple):
    """The anchors along one axis: how many, their spacing, and the distances to the two edges.

    The texts are formulas, and an edge that is far away has none.
    """

    number: int
    spacing: str
    edges: tuple[str, ...]

    @property
    def spread(self) -> str:
        """Between the outer anchors."""
        return {1: "", 2: self.spacing}.get(self.number, f"{self.number - 1}*{self.spacing}")

    def reach(self, radius: str) -> str:
        """The width of the cones of that radius, less their overlaps and what the edges cut."""
        sides = [f"min({edge}, {radius})" for edge in self.edges] + [radius] * (2 - len(self.edges))
        gaps = f"min({self.spacing}, 2*{radius})"
        between = {1: [], 2: [gaps]}.get(self.number, [f"{self.number - 1}*{gaps}"])
        return f"({' + '.join([sides[0], *between, sides[1]])})"


class Group(NamedTuple):
    """`tag` ends the names of its steps."""

    along: Line
    across: Line
    tag: str = ""

    @property
    def number(self) -> int:
        return self.along.number * self.across.number

    @property
    def edges(self) -> tuple[str, ...]:
        return self.along.edges + self.across.edges


class Setting(NamedTuple):
    anchors: CastIn
    concrete: Concrete
    group: Group
    reasons: Reasons | None


@clause(article("anchor.phi", "17.5.3"))
def enter_materials(s: Sheet, anchors: CastIn, concrete: Concrete, reasons: Reasons | None) -> None:
    """f'_c counts up to 70 MPa. The factors follow the steel's ductility and the reinforcement."""
    s.input("f'_c", concrete.f_c, "Resistencia especificada del hormigón")
    plain.admit_concrete(s, reasons)
    s.let("f_ca = min(f'_c, 70 MPa)", "Resistencia de cálculo para los anclajes", "17.3.1")
    size = anchors.size
    s.given("d_a", size.diameter, "mm", "Diámetro del perno", source=f"Rosca {size.name}")
    s.input("h_ef", anchors.embedment, "Profundidad efectiva", unit="mm")
    s.input("h_a", concrete.depth, "Espesor del hormigón", default="h_ef", unit="mm")
    if s.holds("h_a < h_ef"):
        raise InputError(
            "'embedment' is more than the concrete's 'depth'", "", concrete.where("depth")
        )
    words = ("Tensión de fluencia del perno", "Tensión de rotura del perno")
    if anchors.steel:
        rod = enter_steel(s, anchors.steel, size.diameter, Product.BAR, ("f_ya", "f_ua"), words)
        if not rod.F_u:
            raise InputError("a threaded rod needs the F_u of its steel", "", anchors.steel.where)
    else:
        strengths = _CLASSES[anchors.strength_class]
        for name, value, text in zip(("f_ya", "f_ua"), strengths, words, strict=True):
            s.given(name, value * 1e6, STRESS, text, source=f"Clase {anchors.strength_class}")
    if anchors.ductile and anchors.grade and anchors.grade.name.endswith(("8.8", "10.9")):
        cause = f"a bolt of class {anchors.strength_class} stretches less than 14 %"
        raise InputError(cause, "remove 'ductile'", anchors.where("ductile"))
    is_ductile = s.holds("f_ya <= 420 MPa") if anchors.ductile is None else anchors.ductile
    s.let(f"phi_N = {0.75 if is_ductile else 0.65}", "Factor de resistencia del acero a tracción")
    s.let(f"phi_V = {0.65 if is_ductile else 0.60}", "Factor de resistencia del acero a corte")
    s.let(f"phi_cb = {0.75 if concrete.supplementary else 0.70}", "Factor del desprendimiento")
    s.note(
        "Los pernos se colocan antes de hormigonar, y su acero es "
        f"{'dúctil' if is_ductile else 'frágil'}. "
        f"El hormigón {'' if concrete.cracked else 'no '}está fisurado, y "
        f"{'' if concrete.supplementary else 'no '}tiene armadura suplementaria.",
        "assumption",
    )


@clause(article("anchor.steel", "17.6.1"))
def steel_strengths(s: Sheet, anchors: CastIn) -> None:
    """On the threaded area, with f_uta at most 1.9 f_ya and 860 MPa."""
    s.input(
        "A_se",
        anchors.A_se,
        "Sección de la parte roscada",
        default=_threaded_area(anchors),
        unit="mm2",
    )
    if anchors.A_se and s.holds("A_se > 1.005*pi*d_a^2/4"):
        raise InputError("'A_se' is more than the anchor's section", "", anchors.A_se.where)
    s.let("f_uta = min(f_ua, 1.9*f_ya, 860 MPa)", "Tensión de rotura de cálculo")
    s.let("N_sa = A_se*f_uta", "Resistencia nominal del acero a tracción", "(17.6.1.2)")
    s.let("N_dsa = phi_N*N_sa", "Resistencia de diseño de un perno a tracción")
    words = f"Resistencia nominal del acero a corte{', sobre mortero' * anchors.grout}"
    s.let(f"V_sa = {'0.80*' * anchors.grout}0.6*A_se*f_uta", words, "(17.7.1.2b)")
    s.let("V_dsa = phi_V*V_sa", "Resistencia de diseño de un perno a corte", "17.7.1")


def _threaded_area(anchors: CastIn) -> str:
    size = anchors.size.diameter * 1e3 - 1e-6
    if anchors.size.name.startswith("M"):
        pitch = next(p for most, p in (*_PITCHES, *_PITCHES_OF_LARGE) if size <= most)
        return f"pi/4*(d_a - 0.9382*{pitch} mm)^2"
    threads = next(n for most, n in (*_THREADS, *_THREADS_OF_LARGE) if size <= most)
    return f"pi/4*(d_a - 0.9743*25.4 mm/{threads})^2"


@limit_state("Separación de los pernos y distancia al borde")
@clause(article("anchor.spacing", "17.9.2"))
def check_spacing(s: Sheet, setting: Setting) -> Answers:
    """4 diameters apart and a cover from the edge; 6 diameters for both if they are torqued."""
    group, is_torqued = setting.group, setting.anchors.torqued
    checks = []
    if gaps := [line.spacing for line in (group.along, group.across) if line.number > 1]:
        rule = f"{least(gaps)} >= {6 if is_torqued else 4}*d_a"
        checks.append(s.check(rule, "Separación de los pernos en el hormigón", kind="detailing"))
    if group.edges:
        cover = f"{45 if s.holds('d_a > 16 mm') else 40} mm + d_a/2"
        limit = f"max(6*d_a, {cover})" if is_torqued else cover
        rule = f"{least(list(dict.fromkeys(group.edges)))} >= {limit}"
        checks.append(s.check(rule, "Distancia mínima al borde del hormigón", kind="detailing"))
    return checks or NotApplicable("It is one anchor, far from every edge.")
