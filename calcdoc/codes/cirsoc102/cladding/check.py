"""`check: wind_cladding`: the pressure and the suction of each zone, for one effective area."""

from calcdoc.codes.actions.action import Action, ActionCase, Uniform
from calcdoc.codes.actions.building import Building
from calcdoc.codes.cirsoc102 import enclosure, free_roofs, gust, pressure
from calcdoc.codes.cirsoc102.cladding import closed, free_roof
from calcdoc.codes.cirsoc102.cladding.inputs import WindOnCladding, Zoned, enter_minimum
from calcdoc.codes.cirsoc102.cladding.zones import edge_width, shown
from calcdoc.codes.cirsoc102.code import ed2005, ed2025, is_2025
from calcdoc.codes.registry import CheckType
from calcdoc.errors import InputError
from calcdoc.sheet import Column, Sheet, Step, clause
from calcdoc.sheet.records import excuses_in

_STARTING_VALUES = ("theta", "h", "q_h", "GC_p_i")
_VIEWS = {
    "roof": "Zonas de la cubierta, en planta, con el frente a la izquierda",
    "wall": "Zonas de una pared lateral",
    "parapet": "Zonas de un parapeto lateral",
}


def _run(s: Sheet, keys: WindOnCladding) -> None:
    keys = enclosure.as_the_earlier_item(s, keys)
    building = enclosure.enter_shape(s, keys)
    if keys.surface in ("overhang", "parapet") and not getattr(building, keys.surface):
        cause = f"the building has no {keys.surface}"
        raise InputError(cause, f"give it its '{keys.surface}'", keys.where("surface"))
    wind = pressure.enter_wind(s, keys, 0.85, "h", for_cladding=True)
    pressure.velocity_pressure(s, wind, "h", "h", "a la altura h")
    is_free = enclosure.is_free_roof(s, keys, building)
    if earlier := enclosure.earlier_item(s, keys):
        _leave_out_what_is_repeated(s, earlier[0])
    s.heading("Presiones por zona")
    effective_area(s, keys)
    found = (_on_free_roof if is_free else _on_closed)(s, keys, building, wind)
    present = found.zones.present() if found.zones else set(found.pressures)
    pressures = {zone: pair for zone, pair in found.pressures.items() if zone in present}
    columns = [Column(title, s.unit("N/m2")) for title in ("Presión", "Succión")]
    rows = [(shown(zone), most.amount, least.amount) for zone, (most, least) in pressures.items()]
    s.table("Presiones netas de diseño", [Column("Zona"), *columns], rows)
    if found.zones:
        s.figure(f"{_VIEWS.get(keys.surface, _VIEWS['roof'])}; cotas en m", found.zones.drawing())
    cases = tuple(
        ActionCase(
            f"{words}, zona {shown(zone)}", Uniform(step, "normal", zone, zone in ("4", "5"))
        )
        for zone, pair in pressures.items()
        for words, step in zip(("Presión", "Succión"), pair, strict=True)
    )
    area = 0 if is_free and not is_2025(s) else s["A"]
    s.publish(Action("W", s.code, cases, effective_area=area))


def _leave_out_what_is_repeated(s: Sheet, item: str) -> None:
    """If the earlier item found the same values, only they are printed again."""
    is_same = all(s[name] == s[f"{item}.{name}"] for name in _STARTING_VALUES)
    if is_same and not s.verdict.checks and not excuses_in(s.printed):
        s.drop(lambda entry: not (isinstance(entry, Step) and entry.name in _STARTING_VALUES))
        s.note(f"El edificio, la presión dinámica y el cerramiento son los de {item}.")


@clause(ed2025("cladding", "5.2"), ed2005("cladding", "1.4.2"))
def effective_area(s: Sheet, keys: WindOnCladding) -> None:
    """The effective area is the span times the spacing, or times a third of the span if more."""
    words = "Área efectiva de viento"
    if keys.area:
        s.input("A", keys.area, words, unit="m2")
    else:
        s.input("L_c", keys.span, "Luz del elemento", unit="m")
        s.input("s_c", keys.spacing, "Separación entre elementos", unit="m")
        s.let("A = L_c*max(s_c, L_c/3) -> m2", words)
    enter_minimum(s)


def _on_closed(s: Sheet, keys: WindOnCladding, building: Building, wind: pressure.Wind) -> Zoned:
    if s.holds("h > 20 m"):
        cause = f"cladding is covered up to a mean height of 20 m, and this is {s['h']:.4g} m"
        raise InputError(cause, "type its loads", keys.where("building"))
    edge_width(s)
    if keys.surface == "parapet":
        return closed.on_parapet(s, keys, building, wind)
    rules = {"wall": closed.on_wall, "roof": closed.on_roof, "overhang": closed.on_overhang}
    return rules[keys.surface](s, keys, building)


def _on_free_roof(s: Sheet, keys: WindOnCladding, building: Building, wind: pressure.Wind) -> Zoned:
    if keys.surface not in ("roof", "overhang"):
        cause = f"the code gives no pressures for the {keys.surface} of an open building"
        raise InputError(cause, "take it as a 'wind_sign'", keys.where("surface"))
    shape = free_roofs.enter_free_roof(s, keys, building)
    gust.gust_factor(s, keys, wind, gust.is_rigid(s, keys), "min(b_c, l)", "min(b_c, l)")
    rule = free_roof.on_free_roof if is_2025(s) else free_roof.on_free_roof_2005
    return rule(s, keys, building, shape)


CLADDING = CheckType(
    title="Viento sobre componentes y revestimientos",
    summary="The pressure and the suction on purlins, girts, sheets and fasteners in each zone, "
    "as load cases that a beam takes by reference.",
    inputs=WindOnCladding,
    run=_run,
    example="site: {city: Córdoba, exposure: C, category: II}\n"
    "building: {span: 15 m, length: 30 m, eaves: 6.5 m, roof: gable, slope: 10°}\n"
    "enclosure: enclosed\nsurface: roof\nspan: 5 m\nspacing: 1.2 m\n",
    clauses=(
        *pressure.CLAUSES,
        *gust.CLAUSES,
        *enclosure.CLAUSES,
        effective_area,
        edge_width,
        *closed.CLAUSES,
        *free_roof.CLAUSES,
    ),
    not_covered=(
        "Buildings with walls whose mean height is more than 20 m.",
        "Arched, sawtooth, stepped and multiple roofs.",
    ),
    verifies=False,
)
