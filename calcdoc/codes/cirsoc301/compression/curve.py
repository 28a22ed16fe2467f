"""The column curve, with and without slender elements."""

from functools import lru_cache

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018, eq
from calcdoc.codes.cirsoc301.materials import axial_yield
from calcdoc.quantities.dimensions import STRESS
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.figures import Axis, Curve, Label, Plot, Point
from calcdoc.sheet.sheet import Sheet

FLEXURAL = (ed2005("compression.flexural", "E.2"), ed2018("compression.e3_flexural", "E.3"))
_ZONES = {"yes": "Pandeo inelástico", "no": "Pandeo elástico"}


@clause(*FLEXURAL)
def reduced_slenderness(s: Sheet, name: str, slenderness: str, mode: str) -> None:
    """φ_c = 0.85 for every shape, on the gross area."""
    s.let(
        f"{name} = {slenderness}/pi*sqrt({axial_yield(s)}/E)",
        f"Esbeltez adimensional para {mode}",
        eq("4-23", "E.3.4"),
    )


@clause(*FLEXURAL)
def critical_stress(s: Sheet, name: str, slenderness: str, words: str = "Tensión crítica") -> None:
    """F_cr is 0.658^(λ_c²)·F_y up to λ_c = 1.5, and 0.877·F_y/λ_c² beyond."""
    F_y = axial_yield(s)
    if s.decide(f"{slenderness} <= 1.5", yes=_ZONES["yes"], no=_ZONES["no"]):
        s.let(f"{name} = 0.658^({slenderness}^2)*{F_y}", words, eq("4-26a", "E.3.2"))
    else:
        s.let(f"{name} = 0.877/{slenderness}^2*{F_y}", words, eq("4-26b", "E.3.3"))


@clause(ed2005("compression.flexural_q", "A-B.5.3.d"), ed2018("compression.e7_qs", "E.7"))
def reduced_critical_stress(s: Sheet, name: str, slenderness: str, factor: str) -> None:
    """The critical stress of a section with slender elements."""
    F_y, words = axial_yield(s), f"Tensión crítica con el factor {factor}"
    if s.decide(f"{slenderness}*sqrt({factor}) <= 1.5", yes=_ZONES["yes"], no=_ZONES["no"]):
        formula = f"{factor}*0.658^({factor}*{slenderness}^2)*{F_y}"
        s.let(f"{name} = {formula}", words, eq("4-27a", "E.7.2"))
    else:
        s.let(f"{name} = 0.877/{slenderness}^2*{F_y}", words, eq("4-27b", "E.7.3"))


@clause(*FLEXURAL)
def nominal_strength(s: Sheet) -> None:
    """P_n = F_cr·A_g."""
    s.let("P_n = F_cr*A_g", "Resistencia nominal a compresión", eq("4-25", "E.3.1"))


def stress_at(code: str, F_y: float, slenderness: float, factor: float) -> float:
    """A point of the curve, unrecorded."""
    scratch = Sheet(code=code)
    scratch.given("F_y", F_y, STRESS, source="")
    scratch.given("lambda_c", slenderness, source="")
    scratch.given("Q", factor, source="")
    reduced_critical_stress(scratch, "F_cr", "lambda_c", "Q")
    return scratch["F_cr"]


def draw_curve(s: Sheet, slenderness: str) -> None:
    factor = step.value if (step := s.scope.find("Q")) else 1.0
    steps = max(20, min(40, int(s[slenderness] / 0.125) + 2))
    here = Label((s[slenderness], s["F_cr"]), s.phrase("F_cr = {F_cr}"), "right")
    curve = Curve(_points(s.code, s[axial_yield(s)], factor, steps))
    plot = Plot(Axis("Esbeltez adimensional"), Axis("F_cr", s.unit(STRESS)), (curve,), (here,))
    s.figure("Curva de pandeo y punto de diseño", plot)


@lru_cache(maxsize=256)
def _points(code: str, F_y: float, factor: float, steps: int) -> tuple[Point, ...]:
    return tuple((i / 8, stress_at(code, F_y, i / 8, factor)) for i in range(steps + 1))
