"""Deflection and drift in service."""

from typing import NamedTuple

from calcdoc.codes.analysis_rules import DeflectionRow
from calcdoc.codes.cirsoc301.bending.common import need, shape_of
from calcdoc.codes.cirsoc301.bending.flexure.segments import longest_unbraced
from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.codes.cirsoc301.member.inputs import Member
from calcdoc.codes.formulas import magnitude
from calcdoc.codes.members.service_input import SAGS, Deflection, Drift, ServiceAction
from calcdoc.errors import InputError, Problem
from calcdoc.sheet import Answer, Check, NotApplicable, Sheet, Working, clause, limit_state
from calcdoc.steel.shapes import Angle, ColdFormed

_TABLE_2018 = ed2018("service.limits", "Tabla L.3.1")


class _Row(NamedTuple):
    """The span's divisors for the total and the variable deflection; 0 where there is none."""

    words: str
    total: int
    variable: int


_DEFLECTIONS = {
    "roof": _Row("techos en general", 200, 250),
    "accessible_roof": _Row("techos con carga frecuente de personas", 250, 300),
    "floor": _Row("pisos en general", 250, 300),
    "brittle_finishes": _Row("barras que soportan elementos fisurables", 300, 350),
    "floor_with_columns": _Row("pisos que soportan columnas", 400, 500),
    "appearance": _Row("barras cuya deformación afecta el aspecto", 250, 0),
    "industrial_rigid_roof": _Row("cubiertas rígidas de edificios industriales", 200, 240),
    "industrial_flexible_roof": _Row("cubiertas flexibles de edificios industriales", 150, 180),
    "industrial_floor": _Row("pisos de edificios industriales", 250, 300),
    "heavy_crane": _Row("vigas carril de grúas de 200 kN o más", 0, 800),
    "light_crane": _Row("vigas carril de grúas de menos de 200 kN", 0, 600),
}
_DRIFTS = {
    "industrial": ("columnas de edificios industriales, combinación con viento", 150),
    "industrial_wind": ("columnas de edificios industriales, solo viento", 160),
    "crane": ("columnas bajo el frenado de un puente grúa", 400),
    "building": ("la altura total del edificio, con viento", 300),
    "storey": ("un piso, con viento", 400),
    "storey_isolated_partitions": ("un piso con cerramientos independizados, con viento", 300),
}
_GIVEN_FOR_AN_ANGLE = (
    "La flecha dada se obtuvo con los ejes principales del ángulo. Sin arriostramiento lateral es "
    "mayor que la que resulta de I_x."
)
_KINDS = {"tot": ("total", "Flecha total"), "var": ("variable", "Flecha por carga variable")}


def deflection_row(use: str) -> DeflectionRow:
    """For a frame, which gives only the deflections that have a limit."""
    row = _DEFLECTIONS.get(use, _DEFLECTIONS["roof"])  # the check refuses an unknown use
    return DeflectionRow(bool(row.total), bool(row.variable), camber=True)


@limit_state("Flechas")
@clause(ed2005("service.deflection", "Tabla A-L.4-1"), _TABLE_2018)
def check_deflection(s: Sheet, member: Member, given: Deflection) -> list[Answer]:
    """The total deflection, less camber, and that of the variable loads, each against its limit.
    A cantilever's span counts twice."""
    s.heading("Deformaciones en servicio")
    supports = given.supports or ("cantilever" if member.cantilever else "simple")
    s.input("L_f", given.span, "Vuelo" if supports == "cantilever" else "Luz", default="L")
    is_stated = given.supports or member.cantilever
    # A deflection that comes from an analysis may be that of any span between two supports.
    is_loaded = _has_loads(given.total) or _has_loads(given.variable)
    if is_loaded or not is_stated or supports == "cantilever":
        s.note(f"Barra {SAGS[supports][0]}.", "remark" if is_stated else "assumption")
    row = _DEFLECTIONS[given.use] if given.use else _Row("", 0, 0)
    span = "2*L_f" if supports == "cantilever" else "L_f"
    cases = (
        ("tot", given.total, given.limit, row.total),
        ("var", given.variable, given.variable_limit, row.variable),
    )
    answers: list[Answer] = []
    for mark, action, own_limit, divisor in cases:
        key, name = _KINDS[mark]
        if action and not (own_limit or divisor):
            hint = f"give '{'limit' if mark == 'tot' else 'variable_limit'}', or remove '{key}'"
            raise InputError(f"the {key} deflection has no limit", hint, given.where(key))
        if action:
            is_skew = _has_loads(action) and moves_sideways(member)
            if action.f and moves_sideways(member):
                s.note(_GIVEN_FOR_AN_ANGLE, "assumption")
            elastic_deflection(s, member, action, mark, supports, is_skew)
            _limit(s, f"f_adm_{mark}", own_limit, f"{span}/{divisor}", row.words)
            net = _less_camber(s, action, given.camber, is_skew) if mark == "tot" else "f_var"
            answers.append(s.check(f"{magnitude(s, net)} <= f_adm_{mark}", name, kind="service"))
        elif own_limit or divisor:
            s.note(f"{name}: no se dio [[`{key}`|la carga o el desplazamiento]].", "excluded")
    is_excessive = "f_0 > f_tot - f_var" if given.variable else "f_0 >= f_tot"
    if given.camber and given.total and s.holds(is_excessive):
        problem = Problem(
            "the camber is more than the permanent deflection", "", given.camber.where
        )
        s.warn("La contraflecha supera la flecha de las cargas permanentes.", problem)
    return answers or [NotApplicable("No load or deflection was given.")]


def _has_loads(action: ServiceAction | None) -> bool:
    return bool(action and (action.q or action.P or action.q_x or action.P_x))


def moves_sideways(member: Member) -> bool:
    """Whether it is an unbraced angle, which moves across its weak axis under either load."""
    is_skew = isinstance(shape_of(member), Angle) and member.angle_axes != "principal"
    return is_skew and bool((longest_unbraced(member) or member.length).value)


def _limit(s: Sheet, name: str, own: Working | None, formula: str, use: str) -> None:
    if own:
        s.input(name, own, "Valor admisible fijado por el proyecto")
    else:
        s.let(f"{name} = {formula}", f"Valor admisible para {use}")


def _less_camber(s: Sheet, action: ServiceAction, camber: Working | None, is_skew: bool) -> str:
    if not camber:
        return "f_tot"
    s.input("f_0", camber, "Contraflecha")
    is_biaxial = action.f_x or action.q_x or action.P_x
    along_y = "f_y_tot" if is_biaxial else "f_tot"
    formula = f"{along_y} - f_0"
    if is_skew and (action.q or action.P):  # camber takes nothing off what it moves sideways
        words = "Parte de la flecha del ángulo que sigue la dirección de la carga"
        s.let("c_f = I_efy*(cos(alpha)^2/I_u + sin(alpha)^2/I_v)", words)
        formula = f"sqrt((c_f*{along_y} - f_0)^2 + (1 - c_f^2)*{along_y}^2)"
    if is_biaxial:
        formula = _resultant(formula, "f_x_tot", is_skew)
    s.let(f"f_neta = {formula}", "Flecha total, descontada la contraflecha")
    return "f_neta"


@clause(ed2005("flexure.deflection", "Tabla A-L.4-1"), _TABLE_2018)
def elastic_deflection(
    s: Sheet, member: Member, action: ServiceAction, mark: str, supports: str, is_skew: bool
) -> None:
    """The elastic deflection of a uniform and a point load, on the gross section. Those along the
    two axes add as vectors; an unbraced angle also moves sideways, and adds their sizes."""
    sideways = (action.f_x, action.q_x, action.P_x)
    words = _KINDS[mark][1]
    along_y = _component(s, member, (action.f, action.q, action.P), "y", mark, supports)
    if not any(sideways):
        s.let(f"f_{mark} = {along_y}", words)
        return
    s.let(f"f_y_{mark} = {along_y or '0 cm'}", f"{words}, según y")
    s.let(
        f"f_x_{mark} = {_component(s, member, sideways, 'x', mark, supports)}", f"{words}, según x"
    )
    s.let(f"f_{mark} = {_resultant(f'f_y_{mark}', f'f_x_{mark}', is_skew)}", words)


def _resultant(along_y: str, along_x: str, is_skew: bool) -> str:
    """The two deflections of an angle that moves sideways may line up, so their sizes add."""
    if is_skew:
        return f"abs({along_y}) + abs({along_x})"
    return f"sqrt(({along_y})^2 + {along_x}^2)"


def _component(
    s: Sheet, member: Member, given: tuple[Working | None, ...], axis: str, mark: str, supports: str
) -> str:
    suffix = mark if axis == "y" else f"x_{mark}"
    names = (f"delta_{suffix}", f"q_{suffix}", f"P_{suffix}")
    words = (
        "Flecha obtenida en el análisis",
        "Carga uniforme de servicio",
        "Carga concentrada de servicio",
    )
    formulas = (names[0], *SAGS[supports][1:])
    if isinstance(shape_of(member), ColdFormed):  # an analysis has the gross inertia
        about = "x" if axis == "y" else "y"
        formulas = (f"{names[0]}*I_{about}/I_ef{about}", *formulas[1:])
    terms = []
    for value, name, description, formula in zip(given, names, words, formulas, strict=True):
        if value:
            s.input(name, value, description)
            inertia = _inertia(s, member, axis) if "{I}" in formula else ""
            terms.append(formula.format(q=name, P=name, I=inertia))
    return " + ".join(terms)


def _inertia(s: Sheet, member: Member, axis: str) -> str:
    if isinstance(shape_of(member), ColdFormed):
        return "I_efx" if axis == "y" else "I_efy"
    if not isinstance(shape_of(member), Angle):
        return "I_x" if axis == "y" else "I_y"
    need(s, member, "I_u", "I_v", "alpha")
    if member.angle_axes == "principal":
        return "I_u" if axis == "y" else "I_v"
    if not moves_sideways(member):
        return "I_x" if axis == "y" else "I_y"
    strong, weak = ("cos", "sin") if axis == "y" else ("sin", "cos")
    line = f"I_ef{axis} = 1/sqrt(({strong}(alpha)/I_u)^2 + ({weak}(alpha)/I_v)^2)"
    return s.let_once(line, "Inercia equivalente del ángulo, que también se desplaza de lado").name


@limit_state("Desplazamiento lateral")
@clause(ed2005("service.drift", "Tabla A-L.4-1"), _TABLE_2018)
def check_drift(s: Sheet, given: Drift) -> Check:
    """Sway in service, without earthquake."""
    s.heading("Desplazamiento lateral en servicio")
    s.input("Delta_s", given.value, "Desplazamiento lateral")
    words, divisor = _DRIFTS[given.use] if given.use else ("", 0)
    if not given.limit:
        s.input("H_s", given.height, "Altura de referencia", default="L")
    _limit(s, "Delta_adm", given.limit, f"H_s/{divisor}", words)
    return s.check(
        f"{magnitude(s, 'Delta_s')} <= Delta_adm", "Desplazamiento lateral", kind="service"
    )
