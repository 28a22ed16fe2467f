"""`check: earthquake`: the static method, for typed levels or for the frames that take it."""

from calcdoc.codes.actions.action import Action, ActionCase
from calcdoc.codes.actions.inertia import Along, Resister, Resisting
from calcdoc.codes.cirsoc103 import detailing, drift, ground, joints, static, systems
from calcdoc.codes.cirsoc103.code import CODE
from calcdoc.codes.cirsoc103.inputs import Earthquake
from calcdoc.codes.cirsoc103.on_frames import OnFrames
from calcdoc.codes.cirsoc103.systems import System
from calcdoc.codes.combining.load_cases import Kind
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError, located
from calcdoc.quantities.units import NO_UNIT, Amount
from calcdoc.sheet import Sheet, Step, Working, clauses_in
from calcdoc.sheet.records import Citation

_AXES: tuple[Along, Along] = ("x", "z")
_READ_BY_FRAMES = ("gamma_r", "a_s", "N_v", "C_a", "C_v", "T_1", "T_2", "T_3", "theta_max")
_SPECIAL: dict[str, dict[Kind, float]] = {
    "[3.19]": {"D": 1.2, "F": 1.2, "L": 0.5, "S": 0.2},
    "[3.20]": {"D": 0.9, "F": 0.9},
}


def earthquake(s: Sheet, given: Earthquake) -> None:
    s.heading("Sitio y destino")
    zone = ground.zone_of(s, given)
    s.subject = f"Zona {zone}, grupo {given.group}"
    ground.risk_factor(s, given)
    s.publish(Action("E", CODE.id, (ActionCase("Sismo", _run(s, given, zone)),)))


def _run(s: Sheet, given: Earthquake, zone: int) -> OnFrames:
    if not zone:
        return _in_zone_0(s, given)
    if not given.system:
        hint = "such as elastic, ordinary_moment_frame or ordinary_bracing"
        raise InputError("'system' is missing", hint, given.where())
    given.refuse(("wind",), "exempts only in zone 0")
    ground.spectrum(s, given, zone, ground.spectral_type(s, given))
    s.heading("Pesos y componentes de la acción")
    _enter_weights(s, given)
    eccentricity = static.eccentricity(s, given, zone).value
    vertical, on_cantilevers = static.vertical_component(s).value, static.cantilevers(s, given)
    drift.drift_limit(s, given)
    if given.regular:
        s.note("La construcción cumple la regularidad que pide la Tabla 2.5.", "assumption")
    shared = [
        step for name, step in s.own_steps.items() if name in (*_READ_BY_FRAMES, "f_1", "f_2")
    ]
    sheets = dict.fromkeys(_AXES, s)
    before = s.scratch(*s.own_steps.values(), sees="items")
    declared: dict[Along, System] = {}
    s.heading("Fuerzas horizontales" + " según x" * bool(given.system_z))
    declared["x"] = declared["z"] = _direction(
        s, given, zone, systems.enter_system(s, given.system)
    )
    if given.system_z:
        with s.part("z", "Fuerzas horizontales según z", isolated=True) as part:
            part.resume(before)
            declared["z"] = _direction(
                part, given, zone, systems.enter_system(part, given.system_z)
            )
        sheets["z"] = part
    _detail(s, given, list(declared.values()))
    steps = {axis: [*shared, own.step("R"), own.step("C_d")] for axis, own in sheets.items()}
    return OnFrames(
        {axis: _resisting(sheets[axis], declared[axis]) for axis in _AXES},
        _mass(s),
        vertical,
        on_cantilevers,
        eccentricity,
        {case: height.value for case, height in given.centres.items()},
        [(by_kind, Citation("3.7.1", number, CODE.id)) for number, by_kind in _SPECIAL.items()],
        zone,
        given,
        declared,
        steps,
    )


def _mass(s: Sheet) -> dict[Kind, float]:
    return {"D": 1, "F": 1, "L": s["f_1"], "S": s["f_2"]}


def _resisting(s: Sheet, system: System) -> Resisting:
    if system.is_elastic:
        return Resisting(s["R"])
    kinds = bool(system.braces), bool(system.moment_joints), system.braces == "ordinary"
    return Resisting(s["R"], s["Omega_0"], *kinds)


def _enter_weights(s: Sheet, given: Earthquake) -> None:
    static.shares_of_weight(s, given)
    for case, height in given.centres.items():
        place = f"El peso del estado `{case}` tiene su centro "
        s.note((place, Amount.of(height.value, s.unit("m")), " por encima de sus cargas."))
    if given.levels:
        static.weigh_levels(s, given.levels)
        s.let(f"H = h_{len(given.levels)} -> m", "Altura de la última masa")
    elif given.height:
        s.input("H", given.height, "Altura de la última masa", unit="m")


def _in_zone_0(s: Sheet, given: Earthquake) -> OnFrames:
    if given.group == "Ao":
        cause = "group Ao needs the whole code, which gives no spectrum for zone 0"
        raise InputError(cause, "give the site 'zone: 1'", given.where("group"))
    _enter_weights(s, given)
    count = len(given.levels)
    if not (count or given.height):
        s.note("En la zona 0, las construcciones de hasta 3 pisos o {12 m} están eximidas (2.5.2).")
    elif not (static.is_exempt(s, count) or static.wind_exempts(s, given)):
        static.least_coefficient(s)
        if count:
            static.base_shear(s, given)
            static.enter_forces(s, count, lambda k: (f"V_0*W_{k}/W", ""))
    steps: list[Step] = [s.step("f_1"), s.step("f_2")]
    raised: dict[str, float] = {case: height.value for case, height in given.centres.items()}
    resisting, by_axis = dict.fromkeys(_AXES, Resisting()), dict.fromkeys(_AXES, steps)
    return OnFrames(resisting, _mass(s), 0, None, 0, raised, (), 0, given, {}, by_axis)


def _direction(s: Sheet, given: Earthquake, zone: int, system: System) -> System:
    count = len(given.levels)
    if not (count or given.height):
        s.note("El período y el corte basal se calculan con cada estructura que toma esta acción.")
        return system
    uncapped = static.period(s, given, zone, system, None)
    with located(given.where("period" if given.period else "levels" if count else "height")):
        static.check_scope(s, given, zone, count, uncapped, refuses=True)
    static.coefficient(s, zone)
    if count:
        static.base_shear(s, given)
        static.distribute(s, count, at_top=static.has_top_force(s, uncapped))
        s.note("Cada fuerza actúa en ambos sentidos, desplazada ±e_a del centro de su masa.")
        _check_storeys(s, given)
    return system


def _check_storeys(s: Sheet, given: Earthquake) -> None:
    count = len(given.levels)
    if given.levels[0].displacement is None:
        s.note("La distorsión y la estabilidad de los pisos no se verifican aquí.", "excluded")
        return
    for k, level in enumerate(given.levels, start=1):
        s.input(f"d_e{k}", level.displacement, f"Desplazamiento elástico del nivel {k}")
    for k in range(1, count + 1):
        with s.part(f"storey{k}", f"Piso {k}") as part:
            height, moved = (f"{name}{k}" + f" - {name}{k - 1}" * (k > 1) for name in ("h_", "d_e"))
            part.let(f"h_s = {height} -> m", "Altura del piso")
            part.let(f"Delta_e = abs({moved})", "Desplazamiento relativo")
            part.let(f"P = {static.summed('W_{k}', count, k)}", "Peso sísmico sobre el piso")
            part.let(f"V = {static.summed('F_{k}', count, k)}", "Corte del piso")
            drift.check_storey(part, given)


def _detail(s: Sheet, given: Earthquake, declared: list[System]) -> None:
    if all(system.is_elastic for system in declared):
        given.refuse(("members",), "is for a system of Tabla 5.1: elastic design owes no detailing")
        return
    s.heading("Detallado")
    detailing.list_requirements(s, declared)
    for name, member in given.members.items():
        known, slenderness = member.section.section.properties, None
        if member.length:
            radius = min(known[key] for key in ("r_x", "r_y", "r_min") if key in known)
            slenderness = Working(Amount.of(member.length.value / radius, NO_UNIT))
        levels = len(given.levels) or 2  # an unknown number may be more than one
        own = (member.role, member.section, member.steel, levels, slenderness)
        with s.part(str(name), f"Barra {name}", isolated=True) as part:
            detailing.check_member(
                part, Resister(*own, member.length, member.V_g), given.justification
            )
    owed = "las uniones y los empalmes"
    if given.levels or given.members:
        detailing.is_heavily_loaded(s, None)
        owed = "las uniones, los empalmes y las barras con sobrerresistencia"
    detailing.owe_detailing(s, declared, given.justification, owed)


EARTHQUAKE = CheckType(
    title="Acción sísmica",
    summary="The earthquake's forces by the static method, with drift and stability. A frame takes "
    "them as `loads: {E: {of: id}}`.",
    inputs=Earthquake,
    run=earthquake,
    example="""\
site: {city: Mendoza, soil: SD}
group: B
system: elastic
use: office
levels:
  - {height: 3.5 m, D: 300 kN, L: 150 kN, displacement: 20 mm}
  - {height: 6.5 m, D: 120 kN, displacement: 35 mm}
""",
    clauses=clauses_in(ground, systems, static, drift, detailing, joints),
    verifies=False,
    not_covered=(
        "Dynamic methods, non-structural parts, foundations and separations between buildings.",
        "Regularity in plan and in height, which the project declares.",
        "Of Part IV: continuity plates, the welds of column splices, joints with typed forces, and "
        "the special, intermediate, truss and eccentric systems.",
        "The vertical action on beams that carry columns, the rotary inertia of an inverted "
        "pendulum, and the sloshing of liquids.",
    ),
)
