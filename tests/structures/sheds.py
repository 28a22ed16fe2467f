"""Small typed sheds, 12 m wide, with frames 5 m apart and a purlin every 1.5 m in plan."""

import json

STEEL = {"steel": "F-24", "A_e": "gross"}
PANELS, RISE, EAVES = 8, 1.08, 5.0


def purlin_beam(name="CO", **keys):
    beam = {"spans": "5 m", "slope": "10.2 deg", "sag_rods": 2, "section": "C 160x60x20x2.5"}
    beam |= {"steel": "F-24", "sheeting": "screwed", "justification": {"anchorage": "Cumbrera."}}
    beam |= {"loads": {"D": "0.15 kN/m", "S": "0.45 kN/m", "W": "-0.7 kN/m"}}
    return {"id": name, "beam": beam | keys}


def _frames(bays, truss, rise):
    nodes, bars = {}, {}
    for f in range(bays + 1):
        for i in range(PANELS + 1):
            nodes[f"R{f}_{i}"] = (1.5 * i, EAVES + rise * (1 - abs(i - 4) / 4), 5 * f)
            if f:
                bars[f"P{f}_{i}"] = f"R{f - 1}_{i}", f"R{f}_{i}", "purlins"
            if i:
                bars[f"V{f}_{i}"] = f"R{f}_{i - 1}", f"R{f}_{i}", "rafters"
        for side, i in (("A", 0), ("B", PANELS)):
            nodes[f"{side}{f}"] = (1.5 * i, 0, 5 * f)
            bars[f"C{side}{f}"] = f"{side}{f}", f"{'I' if truss else 'R'}{f}_{i}", "columns"
        for i in range(PANELS + 1) if truss else ():
            nodes[f"I{f}_{i}"] = (1.5 * i, EAVES - 0.6, 5 * f)
            bars[f"M{f}_{i}"] = f"I{f}_{i}", f"R{f}_{i}", "web" if i % PANELS else "columns"
            if i:
                bars[f"B{f}_{i}"] = f"I{f}_{i - 1}", f"I{f}_{i}", "chord"
                top, foot = (i - 1, i) if i <= 4 else (i, i - 1)
                bars[f"D{f}_{i}"] = f"R{f}_{top}", f"I{f}_{foot}", "web"
    return nodes, bars


def shed(bays=2, step=2, rod="Ø16", ways="XY", truss=False, runners=(), tied=True, **keys):
    """The first bay has crosses in both walls, on every `step`-th purlin of the roof and, if they
    are `tied`, over the runners."""
    nodes, bars = _frames(bays, truss, keys.pop("rise", RISE))
    for f in range(bays):
        bars |= {f"L{f + 1}_{i}": (f"I{f}_{i}", f"I{f + 1}_{i}", "runners") for i in runners}
    for way, near, far in (("X", 0, 1), ("Y", 1, 0)):
        for i in range(0, PANELS, step) if step and way in ways else ():
            bars[f"{way}{i}"] = f"R{near}_{i}", f"R{far}_{i + step}", "rods"
        for side, i in (("A", 0), ("B", PANELS)):
            bars[f"W{side}{near}"] = f"{side}{near}", f"R{far}_{i}", "wall_rods"
        for i in runners if tied else ():
            bars[f"Z{near}_{i}"] = f"I{near}_{i}", f"R{far}_{i}", "wall_rods"
    members = {n: dict(zip(("from", "to", "group"), bar, strict=True)) for n, bar in bars.items()}
    supports = {n: {"holds": ["u_x", "u_y", "u_z", "theta_y"]} for n in nodes if n[0] in "AB"}
    groups = {
        "columns": {"section": "HEB 200", **STEEL},
        "rafters": {"section": "HEB 100" if truss else "IPE 270", **STEEL},
        "chord": {"section": "HEB 100", **STEEL},
        "web": {"section": "IPE 80", "hinges": "both", **STEEL},
        "runners": {"section": "HEA 120", "hinges": "both", **STEEL},
        "purlins": {"beam": "CO", "load_width": "1.55 m"},
        "rods": {"section": rod, "tension_only": True, **STEEL},
        "wall_rods": {"section": "Ø20", "tension_only": True, **STEEL},
    } | keys.pop("groups", {})
    used = {member["group"] for member in members.values()}
    frame = {
        "nodes": {name: [f"{x:.4f} m" for x in at] for name, at in nodes.items()},
        "supports": supports,
        "groups": {name: {"title": name, **own} for name, own in groups.items() if name in used},
        "members": members,
        "loads": {
            "D": [{"member": "rafters", "q_y": "-2 kN/m"}],
            "W": [{"member": "rafters", "q_y": "4 kN/m"}],
        },
        "combinations": {"U1": "1.4*D", "U2": "0.9*D + 1.5*W"},
    }
    return {"id": "G", "frame": frame | keys}


def project(*items, code="cirsoc301-2018"):
    whole = {"calcdoc": 1, "code": code, "wind": "cirsoc102-2005", "contents": items}
    return json.dumps(whole, ensure_ascii=False, indent=1)
