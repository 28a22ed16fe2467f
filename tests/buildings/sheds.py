"""Seeded sheds of every type. Their sections are stout, so that they stand."""

import random
import tempfile
from pathlib import Path

import yaml

import calcdoc
from calcdoc.project.runner import generated_items
from tests.support import write

FRAMES = ("portal", "truss", "arch")
_SITES = (
    {"city": "Córdoba"},
    {"city": "Mendoza"},
    {"city": "Río Gallegos"},
    {"city": "La Plata", "p_g": "0 kN/m2"},
)
_COLUMNS = (
    "HEB 300",
    {"shape": "box", "d": "30 cm", "b_f": "25 cm", "t_w": "8 mm", "t_f": "10 mm"},
    {"chords": "4 L 3x5/16", "size": ["50 cm", "35 cm"], "lacing": "L 2x1/4"},
    {"chords": "4 Ø32", "size": ["50 cm", "35 cm"], "lacing": "Ø16"},
    {
        "chords": "2 UPN 240",
        "size": "35 cm",
        "battens": {"depth": "25 cm", "t": "10 mm", "spacing": "60 cm"},
    },
)


def seeded_shed(seed, *, is_tiny=False):
    """A project as plain values. One in eight is Spanish, and so a portal or a truss with walls."""
    dice = random.Random(seed)
    kind = FRAMES[seed % 3]
    is_spanish = seed % 8 == 7 and kind != "arch"
    roofs = ["gable"] if is_spanish else ["gable", "monoslope", *["arched"] * (kind == "truss")]
    roof = "arched" if kind == "arch" else dice.choice(roofs)
    has_walls = is_spanish or roof == "arched" or dice.random() < 0.65
    span = dice.uniform(5, 6) if is_tiny else dice.uniform(4.5, 7.5)
    eaves = dice.uniform(3, 3.5) if is_tiny else dice.uniform(3.6, 4.2)
    bays, spacing = 1 if is_tiny else dice.choice([1, 1, 1, 1, 2, 2]), dice.choice([4, 4.5, 5, 6])
    braced = sorted(dice.sample(range(1, bays + 1), dice.randint(1, (bays + 1) // 2)))
    rise = span * (dice.uniform(0.1, 0.25) if roof == "arched" else dice.uniform(0.06, 0.15))
    shed = {
        "span": f"{span:.2f} m",
        "bays": {"count": bays, "spacing": f"{spacing} m"},
        "eaves": f"{eaves:.2f} m",
        "roof": {"type": roof, "rise": f"{rise:.2f} m", "cladding": "0.12 kN/m2"},
        "frames": _frames(dice, kind, roof, span, is_spanish=is_spanish),
        "purlins": {"section": "IPE 160" if is_spanish else "C 200x80x20x3.2", "sag_rods": 1},
        "bracing": {"bays": braced, "section": "Ø20", "every": dice.randint(1, 3)},
    }
    if not is_spanish:
        shed["purlins"]["sheeting"] = "screwed"
    if roof == "arched" and dice.random() < 0.7:
        shed["purlins"]["wind"] = ["1 kN/m2", "2.5 kN/m2"]
    if kind != "truss":
        shed["purlins"]["spacing"] = f"{dice.uniform(1.8, 2.6):.2f} m"
        if dice.random() < 0.5:
            shed["fly_braces"], shed["bracing"]["every"] = "L 50x50x5", 1
    if dice.random() < 0.5:
        shed["bracing"] |= {"struts": "HEA 120", "tiers": dice.randint(1, 2)}
    if has_walls:
        _add_walls(dice, shed, span, spacing, set(range(1, bays + 1)) - {*braced})
    else:
        shed["walls"] = "none"
    if not (is_spanish or is_tiny) and dice.random() < 0.25:
        _add_crane(shed, eaves)
    if is_spanish:
        shed["wind"] = {"c_pi": ["0.7", "-0.5"]} if "openings" in shed else shed["wind"]
        top = {"code": "en1993", "steel": "S275", "site": {"city": "Burgos", "roughness": "IV"}}
    else:
        top = _argentine(dice, shed)
    return {"calcdoc": 1, **top, "contents": [{"id": "G", "shed": shed}]}


def with_few_combinations(project, items):
    """One with each action that the frame has, and one for each beam. `items` are by their ids."""
    loads = items["G"]["frame"]["loads"]
    roof = "Lr" if project["site"].get("editions") == "2005" else "Lr1"
    every = {"W": "0.9*D + 1.5*W1", "Lr": f"1.2*D + 1.6*{roof}", "S": "1.2*D + 1.6*S"}
    every |= {"L": "1.2*D + 1.6*L1 + 0.5*W1", "E": "1.2*D + E"}
    few = {"combinations": {"U": every["W"]}, "service_combinations": {"S": "D + 0.6*W1"}}
    own = {f"U_{kind}": formula for kind, formula in every.items() if kind in loads}
    of_a_beam = {"combinations": {"U": "D + 1.5*W"}, "service_combinations": {"S": "D"}}
    beams = (name for name, item in items.items() if "W" in item.get("beam", {}).get("loads", ()))
    overrides = {name: {"beam": of_a_beam} for name in beams}
    project["contents"][0]["overrides"] = overrides | {"G": {"frame": few | {"combinations": own}}}
    return project


def made(project):
    with tempfile.TemporaryDirectory() as folder:
        write({Path(folder, "p.yaml"): as_text(project)})
        [items] = generated_items(calcdoc.load(Path(folder, "p.yaml"))).values()
    return {str(item.get("id")): item for item in items}


def metres(text):
    return float(text.removesuffix(" m"))


def as_text(project):
    return yaml.safe_dump(project, sort_keys=False, allow_unicode=True, width=1000)


def _frames(dice, kind, roof, span, *, is_spanish):
    columns = dice.choice(_COLUMNS[:2] if is_spanish else _COLUMNS)
    frames = {"columns": columns, "bases": dice.choice(["fixed", "pinned"])}
    is_hinged = frames["bases"] == "fixed" and dice.random() < 0.3
    if kind == "truss":
        frames["truss"] = truss = {
            "type": dice.choice(["pratt", "howe", "warren"]),
            "end_depth": f"{dice.uniform(0.4, 1):.2f} m",
            "panels": 2 * max(round(span / 3.2), 2),
            "chords": "HEA 120" if is_spanish else "2L 3x5/16",
            "web": {"section": "HEA 100" if is_spanish else "2L 2x1/4", "A_e": "gross"},
        }
        truss |= {"end_depth": "0 m", "bottom": "level"} if is_hinged else {}
        truss |= {"runners": "HEA 100"} if dice.random() < 0.7 else {}
        truss["web"] = truss["web"]["section"] if is_spanish else truss["web"]
        return frames
    built = {"chords": "4 Ø25", "size": ["45 cm", "30 cm"], "lacing": "Ø12"}
    frames["arch" if kind == "arch" else "rafters"] = built if kind == "arch" else "IPE 400"
    frames |= {"knees": "pinned"} if is_hinged else {}
    return frames | ({"tie": "Ø25"} if roof != "monoslope" and dice.random() < 0.5 else {})


def _add_walls(dice, shed, span, spacing, free_bays):
    shed["girts"] = {**shed["purlins"], "spacing": f"{dice.uniform(1.7, 2.8):.2f} m"}
    shed["girts"].pop("wind", None)
    if round(span, 2) > spacing:
        shed["posts"] = "HEA 200"
    doors = [{"wall": dice.choice(["front", "back"]), "size": ["2.2 m", "1.9 m"]}]
    doors += [
        {"wall": "left", "size": ["3 m", "2.5 m"], "bay": bay} for bay in sorted(free_bays)[:1]
    ]
    shed |= {"openings": doors} if dice.random() < 0.7 else {"wind": {"enclosure": "enclosed"}}


def _add_crane(shed, eaves):
    shed["bracing"]["struts"] = "HEA 120"
    shed["crane"] = {
        "capacity": "30 kN",
        "trolley": "4 kN",
        "wheel_load": "24 kN",
        "least_load": "8 kN",
        "wheel_spacing": "2.4 m",
        "height": f"{eaves - 1.3:.2f} m",
        "offset": "0.5 m",
        "girder": {"section": "HEA 260", "rail": {"height": "5 cm", "weight": "0.2 kN/m"}},
        "brackets": "HEB 200",
    }


def _argentine(dice, shed):
    site = dice.choice(_SITES) | {"exposure": dice.choice("BC"), "category": "II", "soil": "SD"}
    is_old = "walls" not in shed and shed["roof"]["type"] != "arched" and dice.random() < 0.25
    if is_old:
        shed["wind"] = {"enclosure": "partially_enclosed"}
    shed["earthquake"] = {"group": "B"}
    code = "cirsoc301-2005" if is_old else "cirsoc301-2018"
    return {
        "code": code,
        "steel": "F-24",
        "site": site | {"editions": "2005" if is_old else "2025"},
    }
