"""Load combinations of CIRSOC 301, which CIRSOC 308 shares with the 2005 edition."""

from typing import TypeAlias

from calcdoc.codes.cirsoc301.editions import CODE_2018, ed2005, ed2018
from calcdoc.codes.combining.load_cases import Actions, Kind, Rule
from calcdoc.errors import InputError
from calcdoc.sheet import Reference, Sheet, clause

Term: TypeAlias = list[dict[Kind, float]]

_OWN_FACTORS = ("f_1", "f_2", "low_rise", "service_wind")


@clause(
    ed2005("loads.uls", "A.4.2"),
    ed2018("loads.uls", "B.2.2"),
    Reference("cirsoc308", "cirsoc301.loads.uls", "CIRSOC 301, A.4.2"),
)
def ultimate(s: Sheet, actions: Actions) -> list[Rule]:
    """The seven combinations, with each option and each variable action also absent. Wind takes
    1.5 and 0.8 if it is from CIRSOC 102-2005, and 1.0 and 0.5 if from CIRSOC 102-2025."""
    given = actions.factors
    given.admit(*_OWN_FACTORS)
    f_1 = f_2 = 0.0
    variable = {case.kind for case in actions.cases} - {"D"}
    if actions.has("L", "Lr", "Fa") and len(variable) > 1:
        words = "Factor de las sobrecargas concomitantes"
        f_1 = _at_least(s, actions, "f_1", words, least=0.5, default="1")
    if actions.has("S") and actions.has("E"):
        words = "Factor de la nieve concomitante con el sismo"
        f_2 = _at_least(s, actions, "f_2", words, least=0.2, default="0.7")
    leading, companion = _wind_factors(s, actions)
    roof: Term = [{"Lr": f_1}, {"S": 0.5}, {"R": 0.5}]
    equations: list[list[Term]] = [
        [[{"D": 1.4, "F": 1.4}]],
        [[{"D": 1.2, "F": 1.2, "T": 1.2, "L": 1.6, "H": 1.6, "Fa": 1.6}], roof],
        [[{"D": 1.2}], [{"Lr": 1.6}, {"S": 1.6}, {"R": 1.6}], [{"L": f_1}, {"W": companion}]],
        [[{"D": 1.2, "W": leading, "L": f_1, "Fa": f_1}], roof],
        [[{"D": 1.2, "E": 1, "L": f_1, "Lr": f_1, "S": f_2}]] if actions.has("E") else [],
        [[{"D": 0.9, "H": 1.6}], [{"W": leading, "Fa": 0.5}, {"E": 1}, {"Fa": 1.6}]],
        [[{"D": 1.2, "L": 1.6, "W": companion}], roof] if given.low_rise else [],
    ]
    if not given.low_rise:
        s.note(
            "No se aplica la séptima combinación: el edificio no tiene puentes grúa ni es "
            "aporticado de hasta cuatro plantas.",
            "assumption",
        )
    return _rules(s, equations, "B.2.{}" if s.code == CODE_2018.id else "A.4-{}", 1)


@clause(
    ed2005("loads.sls", "A-L.1"),
    ed2018("loads.sls", "B.2.3"),
    Reference("cirsoc308", "cirsoc301.loads.sls", "CIRSOC 301, A-L.1"),
)
def service(s: Sheet, actions: Actions) -> list[Rule]:
    """Nominal loads: one variable action whole, two at 0.7, or three at 0.6. The 2018 edition
    takes one of L_r, S and R at a time."""
    actions.factors.admit(*_OWN_FACTORS)
    wind = _service_wind(s, actions)
    roofs: list[tuple[Kind, ...]] = (
        [("Lr",), ("S",), ("R",)] if s.code == CODE_2018.id else [("Lr", "S", "R")]
    )

    def live(factor: float, others: dict[Kind, float]) -> Term:
        kinds: list[tuple[Kind, ...]] = [("L", "H", *roof) for roof in roofs]
        return [dict.fromkeys(each, factor) | others for each in kinds]

    permanent: Term = [{"D": 1, "F": 1}]
    pairs: Term = [
        *live(0.7, {"W": 0.7 * wind}),
        {"W": 0.7 * wind, "T": 0.7},
        *live(0.7, {"T": 0.7}),
    ]
    equations: list[list[Term]] = [
        [permanent, [*live(1, {}), {"W": wind}, {"T": 1}]],
        [permanent, pairs] if actions.has("W", "T") else [],
        [permanent, live(0.6, {"W": 0.6 * wind, "T": 0.6})]
        if actions.has("W") and actions.has("T")
        else [],
    ]
    if s.code == CODE_2018.id:
        return _rules(s, equations, "B.2.{}", 8)
    return _rules(s, equations, "A-L.1-{}", 1)


def _rules(s: Sheet, equations: list[list[Term]], number: str, first: int) -> list[Rule]:
    return [
        Rule(str(n + 1), s.citation._replace(equation=f"({number.format(first + n)})"), terms)
        for n, terms in enumerate(equations)
        if terms
    ]


def _at_least(
    s: Sheet, actions: Actions, name: str, words: str, *, least: float, default: str
) -> float:
    step = s.input(name, getattr(actions.factors, name), words, default=default)
    if step.value < least:
        hint = f"the code gives {least} or {default}"
        raise InputError(f"'{name}' cannot be less than {least}", hint, actions.factors.where(name))
    return step.value


def _is_2025_wind(actions: Actions) -> bool:
    if actions.has("W") and actions.wind is None:
        raise InputError(
            "the factor on wind depends on the edition of CIRSOC 102 that it comes from",
            "add 'wind: cirsoc102-2005' (1.5 W) or 'wind: cirsoc102-2025' (1.0 W) to the project",
        )
    return actions.has("W") and actions.wind == "cirsoc102-2025"


def _wind_factors(s: Sheet, actions: Actions) -> tuple[float, float]:
    """On wind as the leading action, and as a companion."""
    if _is_2025_wind(actions):
        s.note(
            "El viento es el de CIRSOC 102-2025. Lleva los factores {1.0} y {0.5} de "
            "CIRSOC 101-2025, 2.3.2, en lugar de {1.5} y {0.8}, que corresponden al viento de "
            "CIRSOC 102-2005. Los demás factores son los de CIRSOC 301.",
            "departure",
            is_less_safe=True,
        )
        return 1.0, 0.5
    if actions.has("W"):
        s.note(
            "El viento es el de CIRSOC 102-2005, al que corresponden los factores {1.5} y {0.8}."
        )
    return 1.5, 0.8


def _service_wind(s: Sheet, actions: Actions) -> float:
    given = actions.factors.service_wind
    if not _is_2025_wind(actions):
        if given and actions.has("W"):
            cause = "'service_wind' is for wind of CIRSOC 102-2025"
            raise InputError(cause, "that of 2005 is already a service load", given.where)
        return 1
    words = "Factor del viento en servicio"
    if actions.is_from_site and not given:
        s.note(
            "El viento de CIRSOC 102-2025 es de nivel último. En servicio se lo multiplica por "
            "{0.6}, como en el artículo B.4.2 de ese Reglamento."
        )
        return s.given("f_W", 0.6, description=words, source="CIRSOC 102-2025, B.4.2").value
    step = s.input("f_W", given, words, default="1")
    s.note(
        "CIRSOC 301 no da el factor de servicio para el viento de CIRSOC 102-2025, que es de "
        "nivel último. "
        + ("Se toma el del proyecto." if given else "Se lo toma entero, del lado seguro."),
        "departure",
    )
    return step.value
