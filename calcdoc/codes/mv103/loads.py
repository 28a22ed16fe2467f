"""Load cases and weighting coefficients of MV-103 and EA-95."""

from calcdoc.codes.analysis_rules import AnalysisRules, DeflectionRow
from calcdoc.codes.combining.load_cases import Actions, Kind, Rule
from calcdoc.codes.combining.load_effects import combinations_check
from calcdoc.codes.mv103.editions import articles
from calcdoc.errors import InputError, Problem
from calcdoc.sheet import Sheet, clause

_COMBINATIONS = articles("loads.combinations", mv="2.5", ea="3.1.5")
_LEAST_R = 0.5
# Constant actions, live loads, wind, snow and earthquake, when unfavourable.
_CASES = {
    "Ia1": (1.33, 1.33, 1.5, 0.0, 0.0),
    "Ia2": (1.33, 1.5, 1.33, 0.0, 0.0),
    "Ib": (1.33, 1.5, 0.0, 1.5, 0.0),
    "Ic": (1.33, 0.0, 1.5, 1.5, 0.0),
    "II": (1.33, 1.33, 1.33, 1.33, 0.0),
}
_CLASSES: tuple[tuple[Kind, ...], ...] = (
    ("D", "F", "H", "T"),
    ("L", "Lr", "R"),
    ("W",),
    ("S",),
    ("E",),
)


@clause(*_COMBINATIONS)
def weighted(s: Sheet, actions: Actions) -> list[Rule]:
    """Cases Ia, Ib, Ic, II and III. A favourable constant action takes 1, and a variable one 0.
    Temperature is constant, but may also be absent. Plastic design multiplies all by 1.12."""
    given = actions.factors
    given.admit("r", "exposed", "lasting_snow", "plastic")
    if actions.has("Fa"):
        raise InputError("this code has no factor for flood", "give it as a case of kind H or L")
    cases = dict(_CASES)
    if actions.has("E"):
        r = s.input("r", given.r, "Reducción de las sobrecargas con sismo", default="0.80")
        cases["III"] = (1, r.value, 0.25 * given.exposed, 0.5 * given.lasting_snow, 1)
        if r.value < _LEAST_R:
            s.warn(
                f"El valor de r es menor que el mínimo de la tabla, que es {{{_LEAST_R}}}.",
                Problem(f"'r' is less than the code's least, {_LEAST_R}", "", given.where("r")),
            )
        if actions.has("W") and not given.exposed:
            s.note("La situación no es expuesta: el viento no actúa con el sismo.", "assumption")
        if actions.has("S") and not given.lasting_snow:
            s.note("La nieve no dura más de 30 días: no actúa con el sismo.", "assumption")
        if not given.r:
            s.note(
                "Se toma el mayor r de la tabla. Para viviendas vale {0.50}; para oficinas, "
                "comercios y garajes, {0.80}.[[ Así dice el texto consultado, quizá por 0,60.]]",
                "departure",
            )
    scale = s.let("c_p = 1.12", "Mayoración por cálculo plástico").value if given.plastic else 1
    favourable: dict[Kind, float] = {"D": scale, "F": scale, "H": scale}
    return [
        Rule(
            label,
            s.citation._replace(equation=f"caso {label}"),
            [[_by_kind([scale * factor for factor in factors])]],
            favourable,
        )
        for label, factors in cases.items()
    ]


@clause(*_COMBINATIONS)
def characteristic(s: Sheet, actions: Actions) -> list[Rule]:
    """Deflections take the characteristic actions, without earthquake."""
    citation = s.citation._replace(equation="acciones características")
    return [Rule("k", citation, [[_by_kind([1, 1, 1, 1, 0])]], {"F": 1, "H": 1})]


def _by_kind(factors: list[float]) -> dict[Kind, float]:
    pairs = zip(_CLASSES, factors, strict=True)
    return {kind: factor for kinds, factor in pairs for kind in kinds}


def _elasticity(s: Sheet) -> None:
    s.let("E = 2100000 kp/cm2", "Módulo de elasticidad")


RULES = AnalysisRules(
    _elasticity,
    weighted,
    characteristic,
    lambda use: DeflectionRow(total=True, variable=False, camber=False),
    amplifies=False,
    is_monotonic=False,  # a greater end moment can lower M_eq, and tension relieves a web
    diagram_intervals=10,
    composites={"built_up": "calcdoc.codes.mv103.built_up.in_frame:BUILT_UP"},
)
COMBINATIONS = combinations_check(RULES)
