"""Deflections under characteristic loads."""

from calcdoc.codes.formulas import magnitude
from calcdoc.codes.members.service_input import Drift, ServiceAction
from calcdoc.codes.mv103.editions import articles
from calcdoc.codes.mv103.member.inputs import CharacteristicAction, SpanishDeflection
from calcdoc.errors import InputError
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Step, Unchecked, clause, limit_state

# The names of the inertia and the depth for bending about each axis.
Stiffness = dict[str, tuple[str, str]]

# Table 3.4.4.1, by the supports and the shape of the load.
ALPHA = {
    "simple": {"uniform": "1.000", "point": "0.800"},
    "fixed": {"uniform": "0.300", "triangle": "0.250", "peaked": "0.340", "point": "0.400"},
    "cantilever": {"uniform": "2.380", "triangle": "1.930", "peaked": "2.650", "point": "3.180"},
    "propped": {"uniform": "0.415", "point": "0.473"},
}
_MOMENTS = {
    "simple": {"uniform": "{}*l_f^2/8", "point": "{}*l_f/4"},
    "fixed": {"uniform": "{}*l_f^2/12", "point": "{}*l_f/8"},
    "cantilever": {"uniform": "{}*l_f^2/2", "point": "{}*l_f"},
    "propped": {"uniform": "{}*l_f^2/8", "point": "3*{}*l_f/16"},
}
_SUPPORTS = {
    "simple": "Viga apoyada",
    "fixed": "Viga biempotrada",
    "cantilever": "Ménsula",
    "propped": "Viga empotrada y apoyada",
}
_LOADS = {
    "uniform": "carga uniforme",
    "point": "carga puntual",
    "triangle": "carga triangular máxima en el empotramiento",
    "peaked": "carga triangular con el vértice en el vano",
}
_DOUBTS = {
    (
        "propped",
        "point",
    ): "[[La tabla da 0,448 en la fila que parece ser esta; se toma 0,473, que es el valor "
    "exacto y mayor|Se toma el coeficiente exacto, 0,473, mayor que el 0,448 de la tabla]].",
    (
        "fixed",
        "peaked",
    ): "[[La figura de esta fila de la tabla no está confirmada; su coeficiente|El coeficiente "
    "de la tabla]] excede en un 2 % al exacto.",
}
_ROOFS = ("roof", "industrial_rigid_roof", "industrial_flexible_roof")
_FLOORS = ("floor", "industrial_floor", "accessible_roof")
_MASONRY = ("masonry", "brittle_finishes")


def check_deflection(
    s: Sheet, data: SpanishDeflection, *, cantilever: bool, stiffness: Stiffness
) -> list[Answer]:
    """Loads about an axis that `stiffness` lacks leave the deflection unverified."""
    supports = data.supports or ("cantilever" if cantilever else "simple")
    s.input("l_f", data.span, "Luz de cálculo", default="l")
    answers: list[Answer] = []
    # The part comes first, since it cannot take a name that its sheet already has.
    if data.variable_limit and not data.variable:
        answers.append(
            s.unverified("Flecha variable", "Falta la carga variable[[: dé `variable`]].")
        )
    elif data.variable and data.variable_limit:
        with s.part("variable", "Bajo las cargas variables") as part:
            found = deflection_of(part, data.variable, supports, stiffness)
            if isinstance(found, Unchecked):
                answers.append(found)
            else:
                part.input("f_lim", data.variable_limit, "Límite del proyecto", unit="mm")
                answers.append(part.check("f <= f_lim", "Flecha variable", kind="service"))
    elif data.variable:
        s.note(
            "La norma no limita la flecha variable[[: sin `variable_limit`, no se usa "
            "`variable`|, que no se comprueba]]."
        )
    if data.total and (data.use or data.limit):
        if data.variable and data.variable_limit:
            s.heading("Bajo toda la carga")
        found = deflection_of(s, data.total, supports, stiffness)
        answers.append(found if isinstance(found, Unchecked) else limit(s, data, supports))
    elif data.use or data.limit:
        reason = "La norma limita la flecha bajo toda la carga[[: dé `total`|, que no se ha dado]]."
        answers.append(s.unverified("Flecha", reason))
    elif data.total:
        s.note(
            "La flecha bajo toda la carga: no se ha dado [[`use` ni `limit`|su límite]].",
            "excluded",
        )
    return answers


@clause(*articles("beam.deflection", ea="3.4.4.1"))
def deflection_of(
    s: Sheet, action: ServiceAction, supports: str, stiffness: Stiffness
) -> Step | Unchecked:
    """f = α·σ·l²/h on the gross section, for each load. Their peaks are added."""
    terms: dict[str, list[str]] = {"x": [], "y": []}
    for axis, end in (("x", ""), ("y", "_x")):
        if given := getattr(action, f"f{end}"):
            s.input(f"f_0{end}", given, "Flecha obtenida en el análisis", unit="mm")
            terms[axis].append(f"f_0{end}")
        moments = _enter_moments(s, action, supports, end)
        if moments and axis not in stiffness:
            reason = "La fórmula no vale para esta sección[[: dé la flecha en `f`]]."
            return s.unverified("Flecha", reason)
        for tag, shape in moments:
            _one_load(s, tag, (supports, shape), *stiffness[axis])
            terms[axis].append(f"f_{tag}")
    sums = [" + ".join(names) for names in terms.values() if names]
    if not sums:
        raise InputError("a deflection or a load is expected here", "", action.where())
    total = f"sqrt(({sums[0]})^2 + ({sums[1]})^2)" if len(sums) == 2 else sums[0]
    return s.let(f"f = {total if s[total] >= 0 else f'abs({total})'} -> mm", "Flecha")


def _enter_moments(
    s: Sheet, action: ServiceAction, supports: str, end: str
) -> list[tuple[str, str]]:
    moments = []
    for key, shape in ((f"q{end}", "uniform"), (f"P{end}", "point")):
        if load := getattr(action, key):
            s.input(key, load, f"{_LOADS[shape].capitalize()} característica")
            moment = _MOMENTS[supports][shape].format(key)
            s.let(f"M_{key} = {moment}", f"Momento de la {_LOADS[shape]}")
            moments.append((key, shape))
    if not end and isinstance(action, CharacteristicAction) and action.M:
        if action.load not in ALPHA[supports]:
            hint = f"use {' or '.join(ALPHA[supports])}"
            cause = f"the code has no '{action.load}' load on such supports"
            raise InputError(cause, hint, action.where("load"))
        s.input("M_k", action.M, "Momento máximo característico")
        moments.append(("k", action.load))
    return moments


def _one_load(s: Sheet, tag: str, case: tuple[str, str], inertia: str, depth: str) -> None:
    supports, shape = case
    s.let(f"alpha_{tag} = {ALPHA[supports][shape]}", f"{_SUPPORTS[supports]}, {_LOADS[shape]}")
    if case in _DOUBTS:
        s.note(_DOUBTS[case], "departure")
    s.let(f"sigma_{tag} = M_{tag}*{depth}/(2*{inertia})", "Tensión característica")
    s.let(
        f"f_{tag} = alpha_{tag}*sigma_{tag}*l_f^2/{depth}*(1 mm)"
        f" with sigma_{tag} in kp/mm2, l_f in m, {depth} in cm -> mm",
        f"Flecha de la {_LOADS[shape]}",
    )


@clause(*articles("beam.deflection", ea="3.4.4.2"))
def limit(s: Sheet, data: SpanishDeflection, supports: str) -> Check:
    """l/250 in roofs; l/300 in joists, cantilevers and beams up to 5 m; l/400 in longer beams;
    l/500 under masonry and in any other member. Camber counts only against a limit of your own.
    """
    demand = "f"
    if data.limit:
        s.input("f_lim", data.limit, "Límite del proyecto", unit="mm")
        if data.camber:
            s.input("f_c", data.camber, "Contraflecha", unit="mm")
            demand = "abs(f - f_c)"
    else:
        divisor, words = _table_row(s, data.use, supports)
        s.let(f"f_lim = l_f/{divisor} -> mm", f"Límite para {words}")
        if data.camber:
            s.note("El límite de la norma se aplica a la flecha sin descontar la contraflecha.")
    return s.check(f"{demand} <= f_lim", "Flecha", kind="service")


def _table_row(s: Sheet, use: str | None, supports: str) -> tuple[int, str]:
    if use in _MASONRY:
        return 500, "vigas que soportan muros de fábrica"
    if supports == "cantilever":
        return 300, "ménsulas"
    if use in _ROOFS:
        return 250, "vigas o viguetas de cubierta"
    if use == "joist":
        return 300, "viguetas de forjado"
    if use not in _FLOORS:
        return 500, "elementos sin límite propio"
    short = s.decide("l_f <= 5 m", yes="Luz de hasta 5 m", no="Luz mayor que 5 m")
    return 300 if short else 400, "vigas sin muros de fábrica"


@limit_state("Desplome")
def check_drift(s: Sheet, drift: Drift | None) -> Answer:
    if not drift:
        return NotApplicable("No drift is given.")
    s.heading("Desplome")
    if not drift.limit:
        return s.unverified(
            "Desplome",
            "La norma no fija un límite[[: dé el suyo en `limit`|, y el proyecto tampoco]].",
        )
    s.input("Delta", drift.value, "Desplome característico", unit="mm")
    s.input("Delta_lim", drift.limit, "Límite del proyecto", unit="mm")
    return s.check(f"{magnitude(s, 'Delta')} <= Delta_lim", "Desplome", kind="service")
