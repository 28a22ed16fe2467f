"""Deflection and drift in service (7.2). The limits are the project's, or those of its actions."""

from collections.abc import Mapping

from calcdoc.codes.analysis_rules import Limit, Measure
from calcdoc.codes.en1993.actions import deflection_limits, drift_limit
from calcdoc.codes.en1993.code import cte, ec3
from calcdoc.codes.en1993.member.inputs import Member, StagedDeflection
from calcdoc.codes.formulas import magnitude, sum_of
from calcdoc.codes.members.service_input import SAGS, Drift, ServiceAction
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Working, clause, limit_state
from calcdoc.steel.shapes import Angle

_MEASURES: dict[Measure, tuple[str, str]] = {
    "total": ("tot", "Flecha total"),
    "active": ("act", "Flecha activa"),
    "variable": ("var", "Flecha por acciones variables"),
    "quasi_permanent": ("cp", "Flecha casi permanente"),
}


@limit_state("Flechas")
@clause(ec3("service", "7.2.1"))
def check_deflection(s: Sheet, member: Member, given: StagedDeflection) -> list[Answer]:
    """Each deflection against its limit. Camber is taken off the total and the quasi-permanent one.
    Those along the two axes add as vectors. A cantilever's span counts twice, and an angle's loads
    bend it about its weak axis."""
    s.heading("Flechas")
    supports = given.supports or ("cantilever" if member.cantilever else "simple")
    s.input("L_f", given.span, "Vuelo" if supports == "cantilever" else "Luz", default="L")
    if not given.supports:
        s.note(f"Barra {SAGS[supports][0]}.", "remark" if member.cantilever else "assumption")
    limits = dict(_deflections_for(s, given.use)) if given.use else {}
    if given.limit:  # it replaces each of the code's that counts the permanent loads
        limits = {key: limit for key, limit in limits.items() if key == "variable"}
    own = {"total": given.limit, "variable": given.variable_limit}
    span = "2*L_f" if supports == "cantilever" else "L_f"
    answers: list[Answer] = []
    standing_in = []
    for key, (mark, name) in _MEASURES.items():
        action, limit = getattr(given, key), limits.get(key)
        if not action and limit and key not in own and given.total:
            action = given.total
            standing_in.append(name.lower())
        if not (limit or own.get(key)):
            if action and not (given.use and given.total):
                hint = f"remove '{key}', or give a 'use' or a limit for it"
                raise InputError(f"the {key} deflection has no limit", hint, given.where(key))
        elif action:
            camber = given.camber if key in ("total", "quasi_permanent") else None
            _deflection(s, member, action, key, supports, camber)
            _limit(s, f"f_adm_{mark}", own.get(key), span, limit)
            condition = f"{magnitude(s, f'f_{mark}')} <= f_adm_{mark}"
            answers.append(s.check(condition, name, kind="service"))
        else:
            s.note(f"{name}: no se dio [[`{key}`|la carga o el desplazamiento]].", "excluded")
    if standing_in:
        s.note(f"Las cargas totales se toman para la {' y la '.join(standing_in)}.", "assumption")
    return answers or [NotApplicable("No load or deflection was given.")]


@clause(cte("deflection", "4.3.3.1"))
def _deflections_for(s: Sheet, use: str) -> Mapping[Measure, Limit]:
    """The limits of a `use`: L/500, L/400 or L/300 on the active deflection, L/350 for comfort,
    and L/300 for appearance."""
    return deflection_limits(use)


def _deflection(
    s: Sheet,
    member: Member,
    action: ServiceAction,
    key: Measure,
    supports: str,
    camber: Working | None,
) -> None:
    mark, name = _MEASURES[key]
    is_angle = isinstance(member.section.section.shape, Angle)
    strong, weak = ("I_v", "I_v") if is_angle else ("I_y", "I_z")
    down = _along(s, (action.f, action.q, action.P), mark, supports, strong)
    aside = _along(s, (action.f_x, action.q_x, action.P_x), f"y_{mark}", supports, weak)
    if camber:
        s.input("f_0", camber, "Contraflecha")
        down = sum_of(down, "-f_0")
    formula = f"sqrt(({down})^2 + ({aside})^2)" if down and aside else down or aside
    s.let(f"f_{mark} = {formula}", name + ", descontada la contraflecha" * bool(camber))


def _along(
    s: Sheet, given: tuple[Working | None, ...], mark: str, supports: str, inertia: str
) -> str:
    _, uniform, central = SAGS[supports]
    terms = (
        (f"delta_{mark}", "Flecha obtenida en el análisis", "{q}"),
        (f"q_{mark}", "Carga uniforme de servicio", uniform),
        (f"P_{mark}", "Carga puntual de servicio", central),
    )
    return " + ".join(
        form.format(q=s.input(name, value, words).name, P=name, I=inertia)
        for value, (name, words, form) in zip(given, terms, strict=True)
        if value
    )


def _limit(s: Sheet, name: str, own: Working | None, length: str, limit: Limit | None) -> None:
    if own:
        s.input(name, own, "Límite fijado por el proyecto")
    elif limit:
        s.let(f"{name} = {length}/{limit.divisor}", f"Límite {limit.words}")


@limit_state("Desplome")
@clause(ec3("service", "7.2.2"))
def check_drift(s: Sheet, given: Drift) -> Check:
    """Sway in service."""
    s.heading("Desplome")
    s.input("Delta_s", given.value, "Desplome")
    if not given.limit:
        s.input("H_s", given.height, "Altura de referencia", default="L")
    _limit(s, "Delta_adm", given.limit, "H_s", None if given.limit else _drift_for(s, given.use))
    return s.check(f"{magnitude(s, 'Delta_s')} <= Delta_adm", check_drift.name, kind="service")


@clause(cte("drift", "4.3.3.2"))
def _drift_for(s: Sheet, use: str | None) -> Limit:
    """The limit of a `use`: H/500 for the building, and h/250 for a storey."""
    return drift_limit(use)
