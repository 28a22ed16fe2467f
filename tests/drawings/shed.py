"""A small typed shed of 10 x 12 m, with a post in its front wall and one braced bay."""

import json
from functools import cache

from tests.support import calculation_of

BASE = """
  - id: B1
    check: base_plate
    section: HEB 200
    steel: F-24
    plate: {length: 45 cm, b: 30 cm, t: 25 mm}
    welds: {leg: 8 mm, electrode: E70}
    concrete: {f_c: H-25, length: 70 cm, b: 50 cm, depth: 1.4 m}
    anchors: {size: M24, steel: F-24, count: 4, edge: 6 cm, spacing: 18 cm, type: headed,
              embedment: 60 cm}
    forces: P.A1
"""
FOOTING = """
  - {{id: {0}, check: footing, under: {1}, size: [{2} m, 1.6 m, 0.45 m], depth: 1.4 m,
     bars: Ø12 c/15 cm, concrete: H-25, sigma_adm: 150 kN/m2, soil_weight: 16 kN/m3,
     friction: 0.4, pedestal: {{size: [70 cm, 50 cm], bars: 16 Ø12, ties: Ø8 c/15 cm}},
     safety: {{overturning: 1.5, sliding: 1.5}}}}
"""


def frame(nodes, supports, groups, members, loads):
    """An item with the id P. `members` are (start, end, group)."""
    keys = {
        "order": 1,
        "nodes": {name: [f"{value} m" for value in at] for name, at in nodes.items()},
        "supports": dict.fromkeys(supports, "fixed"),
        "groups": {name: {"steel": "F-24", "A_e": "gross", **own} for name, own in groups.items()},
        "members": {f"{a}{b}": {"from": a, "to": b, "group": group} for a, b, group in members},
        "loads": {"D": loads},
        "combinations": {"U1": "1.4*D"},
        "service_combinations": {"S1": "D"},
    }
    return f"  - {json.dumps({'id': 'P', 'frame': keys}, ensure_ascii=False)}\n"


def project(*items, drawings="P"):
    head = (
        f"calcdoc: 1\ncode: cirsoc301-2005\ncontents:\n  - {{id: planos, drawings: {drawings}}}\n"
    )
    return head + "".join(items)


def shed_frame():
    nodes, members = {"Q": (5, 0, 0)}, [("Q", "R0", "posts")]
    for i in range(4):
        places = {"A": (0, 0), "E": (0, 4), "R": (5, 5), "F": (10, 4), "B": (10, 0)}
        nodes |= {f"{name}{i}": (x, y, 4 * i) for name, (x, y) in places.items()}
        members += [(f"{a}{i}", f"{b}{i}", "columns") for a, b in ("AE", "BF")]
        members += [(f"{a}{i}", f"{b}{i}", "rafters") for a, b in ("ER", "RF")]
        members += [(f"{a}{i - 1}", f"{a}{i}", "struts") for a in "ERF" if i]
    members += [(f"{a}{i}", f"{b}{1 - i}", "ties") for a, b in ("AE", "BF", "ER") for i in (0, 1)]
    groups = {
        "columns": {"title": "Columnas", "section": "HEB 200"},
        "rafters": {"title": "Vigas", "section": "IPE 240"},
        "posts": {"title": "Parante", "section": "HEB 140"},
        "struts": {"title": "Correas", "section": "HEB 100", "hinges": "both"},
        "ties": {"title": "Cruces de San Andrés", "section": "Ø16", "tension_only": True},
    }
    supports = [name for name, (_, y, _) in nodes.items() if not y]
    return frame(nodes, supports, groups, members, [{"member": "rafters", "q_y": "-2 kN/m"}])


@cache
def shed():
    return calculation_of(project(shed_frame(), BASE, FOOTING.format("Z1", "B1", 2.2)))
