"""A shed in space, with a braced bay, for the tests of its joints."""

import json
import random

import calcdoc

ROLLED = {"section": "HEB 240", "A_e": "gross"}


def shed(bays=2, winds=4, columns=ROLLED, seed=1, **keys):
    """Gives the item `G`. Each wind is different on every frame, so no two places are alike."""
    rng, nodes, members = random.Random(seed), {}, {}

    def bar(name, start, end, group):
        members[name] = {"from": start, "to": end, "group": group}

    frames = range(bays + 1)
    for f in frames:
        points = {"A": (0, 0), "B": (0, 5), "C": (6, 6), "D": (12, 5), "E": (12, 0)}
        nodes |= {f"{n}{f}": [f"{x} m", f"{y} m", f"{5 * f} m"] for n, (x, y) in points.items()}
        for name, (start, end) in {"CA": "AB", "CE": "ED", "VB": "BC", "VD": "CD"}.items():
            bar(f"{name}{f}", f"{start}{f}", f"{end}{f}", "columns" if name < "V" else "rafters")
        for n in "BCD" * bool(f):
            bar(f"P{n}{f}", f"{n}{f - 1}", f"{n}{f}", "struts")
    for one, other in ("AB", "ED", "BC", "DC"):
        bar(f"X{one}{other}", f"{one}0", f"{other}1", "bracing")
        bar(f"Y{one}{other}", f"{one}1", f"{other}0", "bracing")

    def load(low, high, unit):
        return f"{rng.uniform(low, high):.2f} {unit}"

    loads = {name: [{"member": "rafters", "q_y": f"-{q} kN/m"}] for name, q in (("D", 1), ("S", 2))}
    for w in range(winds):
        way, along = (-1) ** w, (-1) ** (w // 2)
        loads[f"W{w + 1}"] = [
            *(
                {"member": f"C{n}{f}", "q_x": load(0, 2 * way, "kN/m")}
                for n in "AE"
                for f in frames
            ),
            *({"member": f"V{n}{f}", "q_y": load(-0.5, 2, "kN/m")} for n in "BD" for f in frames),
            *({"node": f"{n}0", "F_z": load(0, 6 * along, "kN")} for n in "BCD"),
        ]
    groups = {
        "columns": columns,
        "rafters": {"section": "IPE 300", "A_e": "gross"},
        "struts": {"section": "HEA 100", "hinges": "both", "A_e": "gross"},
        "bracing": {"section": "Ø16", "tension_only": True, "A_e": "gross"},
    }
    frame = {"nodes": nodes, "members": members, "loads": loads}
    frame["supports"] = {f"{n}{f}": "fixed" for n in "AE" for f in frames}
    return {"id": "G", "frame": {**frame, **keys, "groups": groups | keys.get("groups", {})}}


BASE = {
    "id": "B1",
    "check": "base_plate",
    "column": "G.columns",
    "plate": {"length": "50 cm", "b": "40 cm", "t": "least"},
    "anchors": {"size": "1 in", "count": 4},
}
FOOTING = {
    "id": "Z1",
    "check": "footing",
    "under": "B1",
    "size": ["2.4 m", "1.8 m", "0.5 m"],
    "depth": "1.6 m",
    "sigma_adm": "1.5 kg/cm2",
    "soil_weight": "16 kN/m3",
    "friction": "0.4",
    "safety": {"overturning": "1.5", "sliding": "1.5", "uplift": "1.5"},
}
KNEE = {
    "id": "N1",
    "check": "end_plate",
    "beam": "G.rafters_columns",
    "column": "G.columns",
    "plate": {"t": "19 mm", "b": "170 mm", "extended": "both"},
    "bolts": "M20 8.8",
    "gauge": "90 mm",
    "p_f": "45 mm",
    "edge": "40 mm",
    "welds": {"flange": "8 mm", "web": "6 mm"},
    "stiffeners": {"t": "10 mm", "weld": "6 mm"},
}
RIDGE = {key: value for key, value in KNEE.items() if key not in ("column", "stiffeners")}
RIDGE |= {"id": "N2", "beam": "G.rafters_rafters"}


def write(folder, *items):
    top = {"calcdoc": 1, "code": "cirsoc301-2018", "wind": "cirsoc102-2005"}
    top |= {"steel": "F-24", "concrete": "H-25", "electrode": "E70", "contents": list(items)}
    path = folder / "shed.yaml"
    path.write_text(json.dumps(top, indent=1, ensure_ascii=False), encoding="utf-8")
    return path


def calculated(folder, *items):
    return {item.id: item for item in calcdoc.calculate(write(folder, *items)).items}
