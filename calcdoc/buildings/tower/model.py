"""The nodes and the bars of a tower. Its axis is at x = z = 0."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from calcdoc.buildings.tower.inputs import QUARTER_CENTROID, Tower
from calcdoc.buildings.writing import Setting, placed
from calcdoc.inputs.data import Keys
from calcdoc.structures.model.layout import VERTICAL

# Each leg, round the plan, with the signs of its x and its z.
_CORNERS = {"A": (-1, -1), "B": (1, -1), "C": (1, 1), "D": (-1, 1)}
_FACES = tuple(pairwise("ABCDA"))
_CENTRE = "O"
UNDER_THE_TANK = [f"T{leg}" for leg in _CORNERS]
SUPPORTS = [f"{leg}0" for leg in _CORNERS]


def top_corners(tower: Tower) -> list[str]:
    return [f"{leg}{round(tower.panels.value)}" for leg in _CORNERS]


def nodes(tower: Tower, setting: Setting) -> dict[str, list[str]]:
    panels, height = round(tower.panels.value), tower.height.value
    places = {_CENTRE: (0.0, height, 0.0)}
    inner = QUARTER_CENTROID * tower.tank.diameter.value
    for leg, (x, z) in _CORNERS.items():
        for level in range(panels + 1):
            half = tower.side_at(level / panels) / 2
            places[f"{leg}{level}"] = (x * half, height * level / panels, z * half)
        places[f"T{leg}"] = (x * inner, height, z * inner)
    return {name: list(map(setting.metres, place)) for name, place in places.items()}


def members(tower: Tower) -> dict[str, dict[str, str]]:
    found = {name: {"from": a, "to": b, "group": group} for name, a, b, group in _bars(tower)}
    for leg in _CORNERS:
        found[f"V{leg}1"]["hinges"] = "start"
        for level in range(1, round(tower.panels.value) + 1):
            found[f"M{leg}{level}"]["roll"] = _roll(tower, leg)
    return found


def _roll(tower: Tower, leg: str) -> str:
    """Turns an angle so that its heel is outwards and it lies along both faces."""
    lean = (tower.side.value - tower.side_at(1)) / math.sqrt(2)
    if math.cos(math.atan2(lean, tower.height.value)) < VERTICAL:
        return "135°"  # a leaning bar's web is in its own vertical plane
    return "90°" if leg in "AC" else "180°"


def _bars(tower: Tower) -> Iterator[tuple[str, str, str, str]]:
    panels = round(tower.panels.value)
    for level in range(1, panels + 1):
        for one, other in _FACES:
            yield f"M{one}{level}", f"{one}{level - 1}", f"{one}{level}", "legs"
            yield f"H{one}{other}{level}", f"{one}{level}", f"{other}{level}", "struts"
            rising = [(one, other), (other, one)]
            for low, high in rising if tower.pattern == "x" else [rising[level % 2]]:
                yield f"D{low}{high}{level}", f"{low}{level - 1}", f"{high}{level}", "bracing"
    for one, other in _FACES:
        yield f"V{one}1", f"{one}{panels}", f"T{one}", "platform"
        yield f"V{one}2", f"T{one}", _CENTRE, "platform"
        yield f"R{one}{other}", f"T{one}", f"T{other}", "struts"


def joints(tower: Tower) -> dict[str, dict[str, Any]]:
    places = {
        "beam_ends": ("Apoyos de las vigas de la plataforma", top_corners(tower)),
        "crossing": ("Cruce de las vigas de la plataforma", [_CENTRE]),
    }
    return {
        name: {"title": title, "member": "platform", "nodes": own}
        for name, (title, own) in places.items()
    }


def groups(tower: Tower) -> dict[str, Any]:
    bracing = tower.bracing.without("type")
    struts = tower.struts or bracing.without("tension_only")
    platform = tower.platform or {"section": {"lightest": "HEB"}}
    defaults: dict[str, tuple[str, Keys | dict[str, Any]]] = {
        "legs": ("Montantes", tower.legs),
        "bracing": ("Diagonales", bracing),
        "struts": ("Travesaños", struts),
        "platform": ("Vigas de la plataforma", platform),
    }
    found = {}
    for name, (title, given) in defaults.items():
        own = {"title": title, "hinges": "both"}
        if name in ("legs", "platform"):  # their gussets are welded, so they have no holes
            own = {"title": title} | ({} if "ends" in given else {"A_e": "gross"})
        where = tower.where(name) or tower.where()
        assert where
        found[name] = placed(own | dict(given), where)
    return found
