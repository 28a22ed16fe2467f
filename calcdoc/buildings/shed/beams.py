"""The purlins, the girts and the crane's girders, each checked as a beam."""

import math
from collections.abc import Iterator

from calcdoc.buildings.shed.actions import Actions
from calcdoc.buildings.shed.grid import SIDES, Grid, in_centimetres
from calcdoc.buildings.shed.keys import Purlins, Rails
from calcdoc.buildings.shed.sections import is_cold_formed
from calcdoc.buildings.shed.skeleton import TITLES, Skeleton
from calcdoc.buildings.writing import PlainItem, Setting, typed
from calcdoc.errors import InputError
from calcdoc.inputs.data import Keys

_ROD = "Ø10"
_DRAINS = 0.03  # the least slope on which no water gathers
_ALIKE = 0.8  # of a bay: end girts that are at least this long are checked with the side ones


def beams_of(grid: Grid) -> dict[str, str]:
    """The word that ends the id of the beam that checks each group of the frame."""
    is_alike = _ALIKE <= round(grid.end_girt_span / grid.bay, 3) <= 1
    return {
        "purlins": "correas",
        "girts": "largueros",
        "end_girts": "largueros" if is_alike else "largueros_frontales",
        "door_girts": "largueros_portones",
    }


def sheeting_beams(skeleton: Skeleton, actions: Actions, setting: Setting) -> Iterator[PlainItem]:
    grid = skeleton.grid
    yield from _purlins(grid, actions, setting)
    if not (girts := grid.shed.girts):
        return
    sides = max(len(grid.girts_at(grid.station(side))) for side in SIDES)
    ends = max(len(grid.end_girts(*panel)) for panel in grid.end_panels)
    spans, widths = zip((0, 0), *skeleton.over_doors, strict=True)
    sizes = {
        "girts": (grid.bay, grid.side_girt_width, sides),
        "end_girts": (grid.end_girt_span, grid.end_girt_width, ends),
        "door_girts": (max(spans), in_centimetres(max(widths)), 1),
    }
    served: dict[str, list[str]] = {}
    for group in filter(skeleton.named, sizes):
        served.setdefault(beams_of(grid)[group], []).append(group)
    for word, groups in served.items():
        span, spacing, hanging = map(max, zip(*map(sizes.__getitem__, groups), strict=True))
        width = setting.metres(spacing)
        loads = {
            "D": actions.of("paredes", width=width) or actions.of("cubierta", width=width),
            "W": actions.of("viento_largueros", width=width),
        }
        beam = _beam(girts, setting, span, hanging, spacing) | {"slope": "90°", "loads": loads}
        if groups == ["door_girts"]:
            beam["section"] = girts.over_doors or girts.section
        title = "Largueros" if groups[1:] else TITLES[groups[0]]
        yield {"id": setting.id_of(word), "title": title, "beam": beam}


def _purlins(grid: Grid, actions: Actions, setting: Setting) -> Iterator[PlainItem]:
    """Under an arch, those at the eaves and at the crown bound the others."""
    width, name = setting.metres(grid.purlin_spacing), setting.id_of(beams_of(grid)["purlins"])
    loads = {
        "D": actions.of("cubierta", width=width),
        "Lr": actions.of("sobrecarga", width=width),
        "S": actions.of("nieve", width=width),
        **_wind(grid.shed.purlins, actions, setting, width),
    }
    hanging = grid.panels if grid.building.roof == "monoslope" else math.ceil(grid.panels / 2)
    beam = _beam(grid.shed.purlins, setting, grid.bay, hanging, grid.purlin_spacing)
    beam |= {"slope": f"{setting.number(math.degrees(grid.eaves_slope), 4)}°", "loads": loads}
    yield {"id": name, "title": TITLES["purlins"], "beam": beam}
    if grid.is_arched:
        crown = {"section": {"of": f"{name}.T1"}, "slope": "0°", "count": 0}
        rods = beam["sag_rods"]
        crown["sag_rods"] = rods and rods["count"]
        if isinstance(cleat := beam.get("cleat"), Keys):  # nothing bends it on a level roof
            crown["cleat"] = cleat.without("b")
        yield {"id": f"{name}_clave", "title": "Correas de la clave", "beam": beam | crown}


def _wind(given: Purlins, actions: Actions, setting: Setting, width: str) -> PlainItem:
    """That of the cladding or, where it is not known, no less than that of the main system."""
    if given.wind:
        sizes = typed(given)["wind"]
        assert isinstance(sizes, list)
        wind = setting.id_of("viento")
        second = "cb2" if getattr(actions.site, "editions", None) == "2025" else "cb1"
        suctions = "; ".join(f"{wind}.{p}" for p in ("along.p_1", "across.p_cb1", "across.p_cc"))
        return {
            "W1": f"max({sizes[0]}; {wind}.p_i + {wind}.across.p_{second})*{width}",
            "W2": f"-max({sizes[1]}; {wind}.p_i - min({suctions}))*{width}",
        }
    return {"W": actions.of("viento_correas", width=width) or actions.of("viento", width=width)}


def _beam(given: Rails, setting: Setting, span: float, hanging: int, spacing: float) -> PlainItem:
    rods: object = given.sag_rods
    if rods is not None:
        own = rods if isinstance(rods, Keys) else {"count": rods}
        rods = {"section": _ROD, "carries": hanging, "length": setting.metres(spacing), **own}
    keys = {"spans": setting.metres(span), "deflection": "industrial_flexible_roof"}
    return keys | given.passed("section") | {"sag_rods": rods}


def ponding(skeleton: Skeleton, actions: Actions, setting: Setting) -> Iterator[PlainItem]:
    """CIRSOC 301 asks for it on a roof that is nearly flat."""
    grid, shed = skeleton.grid, skeleton.grid.shed
    if math.tan(grid.eaves_slope) >= _DRAINS * (1 - 1e-6) or not actions.is_argentine:
        shed.refuse(("ponding",), "is for a roof under CIRSOC that slopes under 3 %")
        return
    given, rafters = dict(shed.ponding or {}), shed.frames.rafters
    if "primary" not in given and not (rafters and rafters.section):
        cause = "a roof that slopes under 3 % is checked for ponding, which needs its inertia"
        hint = "add 'ponding: {primary: {length: ..., I_x: ..., truss: true}}', or steepen the roof"
        raise InputError(cause, hint, shed.where("roof"))
    rafter, purlin = f"{setting.id}.{skeleton.roofs[1][0]}", f"{setting.id_of('correas')}.T1"
    is_thin = is_cold_formed(shed.purlins.section)  # the check takes only its inertia
    secondary: PlainItem = {"I_x": f"{purlin}.I_x"} if is_thin else {"section": {"of": purlin}}
    yield {
        "id": setting.id_of("agua"),
        "check": "ponding",
        "code": "cirsoc301-2018",
        "primary": {"length": setting.metres(grid.building.span), "section": {"of": rafter}},
        "secondary": {"length": setting.metres(grid.bay), **secondary},
        "spacing": setting.metres(grid.purlin_spacing),
        **given,
    }


def crane_girder(grid: Grid, setting: Setting) -> Iterator[PlainItem]:
    if crane := grid.shed.crane:
        yield {
            "id": setting.id_of("carril"),
            "title": "Vigas carril",
            "check": "crane_girder",
            "length": setting.metres(grid.bay),
            "count": 2 * len(grid.bays),
            "crane": typed(crane, "capacity", "trolley", "wheel_load", "wheel_spacing"),
            **crane.girder.passed("section"),
        }
