"""The chapters and the items of a tower's memoria."""

from collections.abc import Iterator
from typing import Any

from calcdoc.buildings.tower import model
from calcdoc.buildings.tower.inputs import Tower
from calcdoc.buildings.writing import PlainItem, Setting, typed
from calcdoc.errors import InputError

_SOLIDITY = 0.25
_WATER = "10 kN/m3"


def generate(tower: Tower, setting: Setting) -> list[PlainItem]:
    actions = dict(_actions(tower, setting))
    frame = {
        "order": 2,
        "alternate": False,
        "nodes": model.nodes(tower, setting),
        "supports": dict.fromkeys(model.SUPPORTS, "pinned"),
        "groups": model.groups(tower),
        "members": model.members(tower),
        "joints": model.joints(tower),
        "cases": {"D_t": {"title": "Tanque vacío"}, "F": {"title": "Contenido del tanque"}},
        "loads": _loads(tower, setting, actions),
    }
    return [
        {"chapter": "Descripción de la estructura"},
        {"text": _description(tower, setting)},
        {
            "id": setting.id_of("planos"),
            "title": "Planos generales",
            "drawings": {"of": setting.id},
        },
        {"chapter": "Materiales"},
        {"text": setting.materials()},
        {"chapter": "Acciones"},
        {"id": setting.id_of("sitio"), "title": "Emplazamiento", "check": "site"},
        *actions.values(),
        {"chapter": "Análisis y verificación de las barras", "covers": ["methods", "service"]},
        {"id": setting.id, "title": "Torre", "frame": frame},
        {"chapter": "Uniones y fundaciones"},
        {
            "id": setting.id_of("camino"),
            "load_path": {"of": setting.id, **typed(tower, "justification")},
        },
    ]


def _description(tower: Tower, setting: Setting) -> str:
    def size(value: float) -> str:
        return f"{{{{ {setting.metres(value)} }}}}"

    plan = f"{size(tower.side.value)} de lado"
    if tower.side_at(1) < tower.side.value:
        plan += f" en la base y {size(tower.side_at(1))} arriba"
    pattern = "en cruz" if tower.pattern == "x" else "en zigzag"
    return (
        f"La torre es un reticulado espacial de planta cuadrada, de {plan}, y de "
        f"{size(tower.height.value)} de altura. Cada cara tiene {round(tower.panels.value)} "
        f"paneles con diagonales {pattern}, articuladas, como los travesaños, en montantes "
        "continuos.\n\n"
        f"Sostiene un tanque de {size(tower.tank.diameter.value)} de diámetro y "
        f"{size(tower.tank.height.value)} de altura, que se considera lleno y vacío. El tanque "
        "apoya sobre dos vigas que se cruzan según las diagonales de la plataforma, soldadas entre "
        "sí. Cada cuarto de su fondo descarga en su baricentro, y cuatro travesaños unen esos "
        "puntos. En el sismo, todo su contenido se mueve con él.\n\n"
        "Esta memoria no abarca el tanque y su fijación a las vigas, el piso de la plataforma, la "
        "escalera ni los empalmes de los montantes.\n"
    )


def _actions(tower: Tower, setting: Setting) -> Iterator[tuple[str, PlainItem]]:
    """The item that works out each kind of load."""
    tank, panels = tower.tank, round(tower.panels.value)
    yield (
        "F",
        {
            "id": setting.id_of("tanque"),
            "title": "Peso del tanque",
            "calc": _weights(tower, setting),
        },
    )
    yield (
        "L",
        {
            "id": setting.id_of("uso"),
            "title": "Sobrecarga de la plataforma",
            "check": "live_load",
            "use": "plataforma",
        },
    )
    solidity = typed(tower).get("solidity", setting.number(_SOLIDITY))
    segments = [
        {
            "height": setting.metres(tower.height.value / panels),
            "width": setting.metres(tower.side_at((level + 0.5) / panels)),
            "solidity": solidity,
        }
        for level in range(panels)
    ]
    wind: PlainItem = {"check": "wind_tower", "plan": "square", "segments": segments}
    wind |= typed(tower, "attachments") | dict(tower.wind or {})
    yield "W", {"id": setting.id_of("viento"), "title": "Viento sobre la torre", **wind}
    shaft = typed(tank, "diameter", "height", "surface")
    shaft |= {"clearance": typed(tower)["height"], **(tower.wind or {})}
    yield (
        "W_t",
        {
            "id": setting.id_of("viento_tanque"),
            "title": "Viento sobre el tanque",
            "check": "wind_chimney",
            **shaft,
        },
    )
    at_the_site = setting.actions_of_the_site()
    if "S" in at_the_site:
        side, top = typed(tank)["diameter"], setting.metres(tower.height.value + tank.height.value)
        building = {"span": side, "length": side, "eaves": top, "roof": "flat"}
        yield (
            "S",
            {"id": setting.id_of("nieve"), "title": "Nieve", "check": "snow", "building": building},
        )
    if "E" in at_the_site and not tower.earthquake:
        cause = f"the site {at_the_site['E']}, and 'earthquake' is missing"
        raise InputError(cause, "add at least its group, as in 'earthquake: {group: B}'")
    if tower.earthquake:
        keys: PlainItem = {"id": setting.id_of("sismo"), "title": "Sismo", "check": "earthquake"}
        keys |= {"centres": dict.fromkeys(("D_t", "F"), f"{setting.id_of('tanque')}.H/2")}
        keys |= {"system": "elastic", "use": "other", "damageable": "false"}
        keys |= {"torsion": "low", "diagonal": "true"}
        yield "E", keys | dict(tower.earthquake)


def _weights(tower: Tower, setting: Setting) -> str:
    given = typed(tower.tank)
    return "\n".join(
        (
            f"D = {given['diameter']}  # Diámetro",
            f"H = {given['height']}  # Altura",
            f"G = {given['weight']}  # Peso del tanque vacío",
            "A = pi*D^2/4 -> m2  # Área del fondo",
            f"V = {given.get('volume', 'A*H')} -> m3  # Capacidad",
            f"gamma = {given.get('unit_weight', _WATER)}  # Peso específico del contenido",
            "F = gamma*V -> kN  # Peso del contenido",
            f"B = {setting.metres(tower.side_at(1))}  # Lado de la plataforma",
            "A_p = max(B^2 - A; 0 m2) -> m2  # Área de la plataforma junto al tanque",
        )
    )


def _loads(tower: Tower, setting: Setting, actions: dict[str, PlainItem]) -> dict[str, Any]:
    ids = {kind: str(item["id"]) for kind, item in actions.items()}
    tank, corners = ids["F"], model.top_corners(tower)

    def shared(weight: str, nodes: list[str] = model.UNDER_THE_TANK) -> dict[str, Any]:
        return {"node": nodes, "F_y": f"-{weight}/4"}

    loads: dict[str, Any] = {
        "D_t": [shared(f"{tank}.G")],
        "F": [shared(f"{tank}.F")],
        "L": [shared(f"{ids['L']}.L*{tank}.A_p", corners)],
        "W": [{"of": ids["W"], "member": "legs"}, {"of": ids["W_t"], "node": model.UNDER_THE_TANK}],
    }
    if "S" in ids:
        loads["S"] = [shared(f"{ids['S']}.S*{tank}.A"), shared(f"{ids['S']}.S*{tank}.A_p", corners)]
    if "E" in ids:
        loads["E"] = {"of": ids["E"]}
    return loads
