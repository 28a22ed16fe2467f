"""`check: wind_cladding`: the pressures on a purlin, a girt or a sheet, by zone."""

from typing import Literal

from calcdoc.codes.actions.action import Action, ActionCase, Uniform
from calcdoc.codes.actions.building import Building
from calcdoc.codes.actions.drawings import marks_within, zones_drawing
from calcdoc.codes.actions.wind_keys import CladdingMember
from calcdoc.codes.cte.code import GAMMA_Q, se_ae
from calcdoc.codes.cte.wind import pressure, zones
from calcdoc.codes.cte.wind.pressure import Wind
from calcdoc.codes.cte.wind.zones import Zone
from calcdoc.codes.registry import CheckType
from calcdoc.sheet import Sheet, Step, clause
from calcdoc.sheet.clauses import clauses_in

_SMALL, _LARGE = 1, 10  # square metres, between which the coefficients depend on the area


class WindOnCladding(CladdingMember, Wind):
    surface: Literal["roof", "wall"]
    """Where the member is."""


@clause(se_ae("wind.pressure", "3.3.2"))
def net_pressures(
    s: Sheet, coefficients: dict[str, list[str]], *, has_inside: bool
) -> tuple[Step, dict[str, Step]]:
    """Of the wind from every side: the greatest pressure on any zone, and each zone's suction."""

    def net(zone: str, extreme: str, names: list[str], words: str) -> Step:
        formula = f"{extreme}({', '.join(names)})" if names[1:] else names[0]
        s.let(f"c_pe_{zone} = {formula}", f"{words}: coeficiente exterior")
        inner = "c_pi_min" if extreme == "max" else "c_pi_max"
        factor = f"(c_pe_{zone} - {inner})" if has_inside else f"c_pe_{zone}"
        return s.let(f"p_{zone} = q_h*{factor} -> kN/m2", words)

    every = [name for own in coefficients.values() for name in own]
    greatest = net("pos", "max", [max(every, key=s.__getitem__)], "Presión máxima, en toda zona")
    return greatest, {
        zone: net(zone, "min", sucking, f"Succión en la zona {zone}")
        for zone, own in sorted(coefficients.items())
        if (sucking := [name for name in own if zone != "D" and not name.endswith("_pre")])
    }


def _cladding(s: Sheet, given: WindOnCladding) -> None:
    building = pressure.enter_pressure(s, given)
    has_inside = bool(pressure.internal_coefficients(s, given))
    if given.area:
        s.input("A", given.area, "Área de influencia", unit="m2")
    else:
        s.input("L_c", given.span, "Luz del elemento", unit="m")
        s.input("s_c", given.spacing, "Separación", unit="m")
        s.let("A = L_c*s_c -> m2", "Área de influencia")
    coefficients, placed = _coefficients(s, building, on_roof=given.surface == "roof")
    greatest, suctions = net_pressures(s, coefficients, has_inside=has_inside)
    if given.surface == "roof":
        suctions = _governing(s, building, placed, suctions)
        if building.overhang:
            s.note("Presión bajo el vuelo de la cubierta.", "excluded")
    else:
        s.note("Desde cada esquina, la zona A mide e/10 y la B llega hasta e. El resto es C.")
    cases = [ActionCase("Presión", Uniform(greatest, "normal"))]
    cases += [
        ActionCase(f"Succión, zona {z}", Uniform(p, "normal", z, given.surface == "wall"))
        for z, p in suctions.items()
    ]
    area = min(s["A"], _LARGE) if s["A"] > _SMALL else 0
    s.publish(Action("W", s.code, tuple(cases), tributary_area=area, load_factor=GAMMA_Q))


def _coefficients(
    s: Sheet, building: Building, *, on_roof: bool
) -> tuple[dict[str, list[str]], list[Zone]]:
    """The names of each zone's coefficients, and where the zones lie under each wind."""
    found: dict[str, list[str]] = {}
    placed: list[Zone] = []
    for direction, title in zones.TITLES.items():
        with s.part(direction, title) as part:
            e = zones.enter_depth(part, direction)
            own = [z for w in zones.WINDWARD[direction] for z in zones.zones_of(building, w, e)]
            if on_roof:
                steps = zones.roof_coefficients(part, own, direction)
            else:
                steps = {name: [step] for name, step in zones.wall_coefficients(part, own).items()}
        placed += own
        for zone, each in steps.items():
            # Any wall may be to leeward, and so its middle takes the worse of C and E.
            names = found.setdefault("C" if zone == "E" else zone, [])
            names += [f"{direction}.{step.name.rpartition('.')[2]}" for step in each]
    return found, placed


def _governing(
    s: Sheet, building: Building, placed: list[Zone], suctions: dict[str, Step]
) -> dict[str, Step]:
    """Draws the zone that governs each part of the roof. No member may name any other."""
    drawn: set[str] = set()
    on_roof = [zone for zone in placed if zone.face == "roof" and zone.name in suctions]

    def worst(z: float, x: float) -> tuple[str]:
        here = (o.name for o in on_roof if o.x[0] <= x < o.x[1] and o.z[0] <= z < o.z[1])
        drawn.add(zone := min(here, key=lambda name: suctions[name].value))
        return (zone,)

    along = marks_within((0, building.length), (end for zone in on_roof for end in zone.z))
    across = marks_within((0, building.span), (end for zone in on_roof for end in zone.x))
    caption = "Zona de mayor succión en cada parte de la cubierta. Medidas en m"
    s.figure(caption, zones_drawing(along, across, worst))
    return {zone: step for zone, step in suctions.items() if zone in drawn}


CLADDING = CheckType(
    title="Viento sobre el cerramiento",
    summary="The net pressure p_pos on a purlin, a girt or a sheet, and each zone's suction.",
    inputs=WindOnCladding,
    run=_cladding,
    example="""\
site: {wind_zone: B, roughness: IV}
building: {span: 15 m, length: 30 m, eaves: 6 m, roof: gable, slope: 10°}
c_pi: [0.7, -0.5]
surface: roof
span: 5 m
spacing: 1.5 m
""",
    clauses=(*clauses_in(pressure, zones), net_pressures),
    verifies=False,
    not_covered=("The roofs that `wind` refuses, and the underside of an overhang.",),
)
