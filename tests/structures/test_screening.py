"""A screened structure gives what the check of every set of every bar gives."""

import json
import random

import pytest

from calcdoc.project.take_off import take_off
from calcdoc.sheet.records import Part, Status
from calcdoc.sheet.verdicts import verdict_of, worst
from calcdoc.structures import design
from calcdoc.structures.rules import group_check, group_sizing, member_check
from calcdoc.structures.rules.leaders import Leaders
from tests.support import calculation_of

LACING = {"pattern": "zigzag", "spacing": "40 cm", "section": "L 30x30x3"}
BUILT = {"check": "built_up", "h": "25 cm"}
ROUND_BARS = {"check": "lattice", "h": "30 cm", "b": "20 cm", "spacing": "30 cm"}
ROUND_BARS |= {"chord": "20 mm", "diagonals": "10 mm"}
PAIR = {"section": "2L 80x80x8", "connectors": {"spacing": "40 cm", "fasteners": "welds"}}
# Each with a moment, in kN·m, that it roughly bears.
SHAPES = {
    "i": ({"section": "IPE 200"}, 12),
    "braced_i": ({"section": "IPE 240", "L_b": "1 m", "load_at": "centroid"}, 18),
    "hung": ({"section": "IPE 200", "load_at": "bottom_flange"}, 12),
    "channel": ({"section": "UPN 160"}, 8),
    "angle": ({"section": "L 100x100x10"}, 3),
    "pair": (PAIR, 5),
    "tee": ({"section": "T 2x1/4"}, 0.6),
    "tube": ({"section": "SHS 100x100x4 EN 10210"}, 10),
    "typed_k": ({"section": "HEB 120", "k_x": "0.8", "k_y": "0.8"}, 16),
    "cold": ({"section": "C 160x60x20x2.5"}, 2),
    "cold_box": ({"section": "2C 120x50x15x2 box", "continuous_seam": True}, 6),
    "laced": (BUILT | {"section": "UPN 120", "lacing": LACING}, 20),
    "four": (BUILT | {"section": "L 50x50x5", "chords": 4, "h_x": "35 cm", "lacing": LACING}, 25),
    "lattice": (ROUND_BARS | {"shape": "rectangular"}, 12),
    "triangle": (ROUND_BARS | {"shape": "triangular"}, 8),
}


def seeded(seed, shape, code="cirsoc301-2018", order=2, *, plane=False, hinged=False, count=5):
    """A table of two bays with tied sides, or one plane of it, under three random cases."""
    draw, (keys, moment) = random.Random(seed), SHAPES[shape]
    size = moment * draw.choice([0.6, 0.9, 1.3, 2])
    rows = [""] if plane else ["a", "b"]
    nodes, bars = {}, {}
    for z, row in enumerate(rows):
        for x in range(3):
            for name, y in ((f"F{row}{x}", 0), (f"H{row}{x}", 2)):
                nodes[name] = [f"{3 * x} m", f"{y} m", f"{3 * z} m"][: 3 - plane]
            bars[f"C{row}{x}"] = f"F{row}{x}", f"H{row}{x}", "columns"
            bars |= {f"V{row}{x}": (f"H{row}{x - 1}", f"H{row}{x}", "beams")} if x else {}
            bars |= {f"T{x}": (f"Ha{x}", f"Hb{x}", "beams")} if z else {}
        bars[f"X{row}"] = f"F{row}0", f"H{row}1", "rods"
        bars[f"Y{row}"] = f"F{row}1", f"H{row}0", "rods"

    def amount(share, unit):
        return f"{size * share * draw.uniform(-1, 1):.4f} {unit}"

    def loads():
        heads, beams = [n for n in nodes if n[0] == "H"], [n for n in bars if n[0] in "VT"]
        shares = {"F_x": 0.4, "F_y": 8} | ({} if plane else {"F_z": 0.15})
        on_heads = ({"node": n} | {k: amount(s, "kN") for k, s in shares.items()} for n in heads)
        return [*on_heads, *({"member": n, "q_y": amount(0.6, "kN/m")} for n in beams)]

    steel = {"steel": "S275" if code == "en1993" else "A42" if code == "ea95" else "F-24"}
    gross = {"A_e": "gross"} if "cirsoc" in code and draw.random() < 0.8 else {}
    steel |= gross if keys.get("check") != "lattice" else {}
    beams = keys | steel | ({"hinges": "both"} if hinged else {})
    factors = ([draw.uniform(-1, 1) for _ in "ABC"] for _ in range(count))
    frame = {
        "nodes": nodes,
        "supports": {name: "fixed" for name in nodes if name[0] == "F"},
        "groups": {
            "columns": keys | steel | ({} if "check" in keys else {"drift": "H/100"}),
            "beams": beams | ({} if "check" in keys else {"deflection": "L/250"}),
            "rods": {"section": "Ø12", "tension_only": True, "steel": steel["steel"]} | gross,
        },
        "members": {n: dict(zip(("from", "to", "group"), b, strict=True)) for n, b in bars.items()},
        "loads": {f"L{n}": loads() for n in (1, 2, 3)},
        "combinations": {
            f"U{n}": "1.2*D" + "".join(f" {f:+.2f}*L{i}" for i, f in enumerate(own, 1))
            for n, own in enumerate(factors, 1)
        },
        "service_combinations": {"S1": "D + 0.6*L1", "S2": "D + 0.6*L2"},
        "alternate": False,
        "order": order,
    }
    return {"calcdoc": 1, "code": code, "contents": [{"id": "P", "frame": frame}]}


def calculated(project, monkeypatch, *, screened):
    with monkeypatch.context() as patch:
        patch.setattr(group_check, "is_screened", lambda analysis: screened)
        patch.setattr(group_check, "_MANY_BARS", 0)
        patch.setattr(member_check, "that_may_govern", lambda *given: given[-1])
        return calculation_of(json.dumps(project, ensure_ascii=False))


def verdicts_of(calculation):
    parts = (each for each in calculation.items[0].entries if isinstance(each, Part))
    return {part.name: verdict_of(part.entries) for part in parts if part.role == "element"}


def compare(project, monkeypatch):
    quick, full = (calculated(project, monkeypatch, screened=way) for way in (True, False))
    found, exact = verdicts_of(quick), verdicts_of(full)
    assert {n: v.status for n, v in found.items()} == {n: v.status for n, v in exact.items()}
    for letters in ("C", "VT", "XY"):
        names = [name for name in exact if name[0] in letters]
        worst = max(names, key=lambda name: found[name].ratio or 0)
        if all(exact[name].ratio is not None or not exact[name].governing for name in names):
            assert (found[worst].ratio or 0) == pytest.approx(
                max(exact[name].ratio or 0 for name in names), rel=1e-5
            )
            assert not group_check.is_bound(found[worst])
            assert not [n for n in names if (found[n].ratio or 0) < 0.9999 * (exact[n].ratio or 0)]
    assert take_off(quick.items) == take_off(full.items)
    return found, exact


@pytest.mark.parametrize(("seed", "shape", "plane"), [(7, "pair", False), (13, "laced", True)])
def test_each_status_and_greatest_ratio_is_that_of_the_whole_check(seed, shape, plane, monkeypatch):
    found, _ = compare(seeded(seed, shape, plane=plane, count=2), monkeypatch)
    assert any(map(group_check.is_bound, found.values()))


def test_a_formula_reads_the_true_values_of_a_bar_that_has_only_a_bound(monkeypatch):
    project = seeded(2, "i", plane=True, count=2)
    lines = [f"{n} = P.C{x}.U2.M_ux\n{n}_L = P.C{x}.L" for x, n in enumerate("abc")]
    project["contents"].append({"id": "R", "calc": "\n".join(lines)})
    quick, full = (calculated(project, monkeypatch, screened=way) for way in (True, False))
    assert any(group_check.is_bound(verdicts_of(quick)[f"C{x}"]) for x in range(3))
    read, exact = ([step.value for step in each.items[1].entries] for each in (quick, full))
    assert read == pytest.approx(exact)


def test_sizing_mends_what_its_leaders_miss(monkeypatch):
    """With one bar and one combination to go by, it ends where no lighter section passes."""
    project = seeded(5, "i", plane=True, count=3)
    groups = project["contents"][0]["frame"]["groups"]
    sizes = [f"IPE {depth}" for depth in (120, 140, 160, 180, 200, 220)]
    groups["beams"]["section"] = {"lightest": sizes}

    def one_of_each(analysis, groups):
        first = analysis.problem.combinations.ultimate[:1]
        return Leaders({group: list(names[:1]) for group, names in groups.items()}, first, [])

    monkeypatch.setattr(group_sizing, "leaders_of", one_of_each)
    monkeypatch.setattr(design, "sizer_of", group_sizing.GroupSizer)
    sized = calculated(project, monkeypatch, screened=True)
    monkeypatch.undo()
    (index,) = (n for n, name in enumerate(sizes) if name in sized.items[0].subject and n < 4)
    for section, status in ((sizes[index], Status.PASS), (sizes[index - 1], Status.FAIL)):
        groups["beams"]["section"] = section
        exact = verdicts_of(calculated(project, monkeypatch, screened=False))
        assert worst(each.status for name, each in exact.items() if name[0] == "V") is status
