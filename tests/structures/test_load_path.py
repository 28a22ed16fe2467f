"""The ends of axial bars, and inputs that try to get an unchecked joint through a load path."""

import pytest

from calcdoc.errors import InputError
from calcdoc.render.plain_lines import phrase_line
from calcdoc.sheet import Status
from calcdoc.sheet.records import Table, entries_of
from tests.structures.small_shed import BASE, FOOTING, KNEE, RIDGE, calculated
from tests.structures.test_typical_joints import unchecked

pytestmark = pytest.mark.usefixtures("without_audit")

ONE_STATE = {"combinations": {"U1": "1.2*D + 1.6*S"}, "service_combinations": {"ELS1": "D + S"}}
OF_LINKS = {"struts, bracing": "Se detallan aparte."}


def path(tmp_path, *items, reasons=OF_LINKS, **keys):
    item = {"id": "C", "load_path": {"of": "G", "justification": reasons}}
    return calculated(tmp_path, item, unchecked(winds=0, **ONE_STATE, **keys), *items)["C"]


def gaps(item):
    own = (check for check in item.verdict.checks if check.status is not Status.PASS)
    return {check.name: phrase_line(check.reason) for check in own}


def test_a_path_passes_when_later_items_check_all_its_kinds(tmp_path):
    item = path(tmp_path, BASE, FOOTING, KNEE, RIDGE)
    assert item.verdict.status is Status.PASS
    (table,) = entries_of(Table, item.entries)
    assert {(row[1], row[-2]) for row in table.rows} == {
        *(("16", None), ("6", None)),
        *(("4", "`N1`"), ("2", "`N2`"), ("4", "`B1`"), ("4", "`Z1`")),
    }


def test_nothing_but_a_passing_joint_of_all_its_places_answers_for_a_kind(tmp_path):
    typed = {"service_forces": {"compression": "20 kN"}}
    one_knee = KNEE | {"beam": "G.VB0.start", "column": "G.CA0"}
    weak_ridge = RIDGE | {"plate": RIDGE["plate"] | {"t": "4 mm"}}
    found = gaps(path(tmp_path, BASE | {"column": "G.A0"}, FOOTING | typed, one_knee, weak_ridge))
    assert "no abarca `G.A1`, `G.E0`, `G.E1`" in found["columns: bases"]
    assert "Ningún cálculo" in found["columns: fundaciones"]
    assert "`beam: G.rafters_columns`" in found["rafters con columns"]
    assert "no verifica" in found["rafters: empalmes"]


def test_a_named_set_hides_none_of_the_places_that_it_leaves(tmp_path):
    joints = {"knees": {"member": "rafters", "nodes": ["B0", "B1"]}}
    reasons = OF_LINKS | {"knees, rafters_rafters, columns_base, columns_footing": "Vale."}
    assert list(gaps(path(tmp_path, reasons=reasons, joints=joints))) == ["rafters con columns"]


@pytest.mark.parametrize("reasons", ["Todas las uniones verifican.", {"knees": "Vale."}])
def test_a_reason_must_name_a_kind_that_exists(tmp_path, reasons):
    with pytest.raises(InputError, match="rafters_columns"):
        path(tmp_path, reasons=reasons)


def bracket(**bar):
    """Two bars at 3 to 4 hold 60 kN: one pulls with 100 kN, and the other pushes with 80."""
    frame = {
        "nodes": {"A": ["0 m", "0 m"], "B": ["0 m", "0.9 m"], "C": ["1.2 m", "0 m"]},
        "supports": {"A": "pinned", "B": "pinned"},
        "groups": {"bars": {"hinges": "both", **bar}},
        "members": {n: {"from": a, "to": "C", "group": "bars"} for n, a in ("SA", "TB")},
        "loads": {"D": [{"node": "C", "F_y": "-60 kN"}]},
    }
    frame |= {"self_weight": False, "order": 1, "combinations": {"U1": "D"}}
    return {"id": "G", "frame": frame}


def ratios(checks, part=""):
    found = {}
    for check in (each for each in checks if part in each.key and each.kind == "strength"):
        found[check.name] = max(found.get(check.name, 0), check.ratio)
    return found


GUSSET = {"name": "Chapa de nudo", "role": "gusset", "t": "9.53 mm", "buckling_length": "150 mm"}
FORCES = {"U1": {"tension": "100 kN"}, "U2": {"compression": "80 kN"}}
WELDED = {
    "check": "welded_joint",
    "part": {"section": "L 3x5/16"},
    "base": GUSSET,
    "lap": {"leg": "5 mm", "side_length": "12 cm"},
}
BOLTED = {
    "check": "bolted_joint",
    "bolts": "5/8 in A325",
    "pattern": {"n_x": 3, "s_x": "50 mm"},
    "plies": [
        {"section": "L 3x5/16", "end": "35 mm", "gauge": "45 mm"},
        GUSSET | {"end": "35 mm", "edge": "60 mm"},
    ],
}


@pytest.mark.parametrize(
    ("ends", "joint", "A_e"),
    [
        ({"welds": "12 cm"}, WELDED, {"welds": "longitudinal", "length": "12 cm"}),
        ({"bolts": "3 x 5/8 in A325"}, BOLTED, {"hole": "11/16 in", "holes": 1, "length": "10 cm"}),
    ],
)
def test_ends_agree_with_a_typed_joint_and_a_typed_area(tmp_path, ends, joint, A_e):
    typed = bracket(section="L 3x5/16", A_e=A_e | {"connected": "long_leg"}) | {"id": "H"}
    items = calculated(
        tmp_path,
        bracket(section="L 3x5/16", ends=ends | {"gusset": "9.53 mm"}),
        typed,
        joint | {"id": "J", "steel": "F-24", "truss_bar": True, "forces": FORCES},
        {"id": "C", "load_path": "G"},
    )
    checks = items["G"].verdict.checks
    assert ratios(checks, "bars_ends") == pytest.approx(ratios(items["J"].verdict.checks), rel=2e-3)
    for bar in (".S.", ".T."):
        assert ratios(checks, bar) == pytest.approx(ratios(items["H"].verdict.checks, bar))
    assert set(gaps(items["C"])) == {"bars: bases", "bars: fundaciones"}


def test_the_welds_of_a_round_bar_and_of_a_slotted_tube(tmp_path):
    tube = {"shape": "round_tube", "D": "76.2 mm", "t": "5 mm"}
    items = calculated(
        tmp_path,
        bracket(section="Ø48", ends={"welds": "15 cm"}),
        bracket(section=tube, ends={"welds": "10 cm", "gusset": "6 mm"}) | {"id": "H"},
    )
    rod, slotted = (ratios(items[name].verdict.checks, "bars_ends") for name in "GH")
    # In N and mm, with F_EXX = 480 and a tube's F_u = 360. The rod's throat is 5·24/16.
    assert rod["Corte en las soldaduras"] == pytest.approx(1e5 / (0.36 * 480 * 7.5 * 300), rel=0.01)
    assert slotted["Corte en las soldaduras"] == pytest.approx(
        1e5 / (0.36 * 480 * 0.707 * 4 * 400), rel=0.01
    )
    A_e = (3.1416 * 71.2 * 5 - 2 * 8 * 5) * (1 - 76.2 / 3.1416 / 100)
    rupture = next(ratio for name, ratio in slotted.items() if "rotura" in name)
    assert rupture == pytest.approx(1e5 / (0.75 * 360 * A_e), rel=0.01)


@pytest.mark.parametrize(
    ("bar", "words"),
    [
        ({"section": "L 3x1/4", "A_e": "gross"}, "already gives 'A_e'"),
        ({"section": "L 1x1/8"}, "no room for those bolts"),
        ({"section": "IPE 200"}, "it is no angle"),
        ({"section": "L 3x1/4", "hinges": "none"}, "for pinned ends"),
    ],
)
def test_ends_that_do_not_suit_their_bar_are_refused(tmp_path, bar, words):
    with pytest.raises(InputError, match=words):
        calculated(tmp_path, bracket(**bar, ends={"bolts": "2 x 5/8 in A325"}))


def test_ends_do_not_pass_under_a_beam(tmp_path):
    item = bracket(section="UPN 200", ends={"welds": "20 cm"})
    item["frame"]["loads"]["D"].append({"member": "S", "q_y": "-30 kN/m"})
    assert (
        "force_left_out" in gaps(calculated(tmp_path, item)["G"])["Esfuerzos que la unión no toma"]
    )


def test_a_gusset_takes_the_concurrent_forces_of_two_sets(tmp_path):
    frame = unchecked(winds=2, combinations={"U1": "D + W1", "U2": "D + W2"})
    frame["frame"]["joints"] = {
        "ties": {"member": ["YAB", "YED"], "nodes": ["B0", "D0"]},
        "eaves": {"member": "struts", "nodes": ["B0", "D0"]},
    }

    def gusset(name, tie, strut):
        bar = {"t": "8 mm", "b": "50 mm", "start": "120 mm"}
        bar["lap"] = {"leg": "5 mm", "side_length": "80 mm"}
        bars = {"D": bar | {"angle": "45°", "forces": tie}}
        bars["P"] = bar | {"angle": "135°", "forces": strut}
        sizes = {"t": "8 mm", "length": "400 mm", "height": "170 mm", "e": "50 mm"}
        chord = {"t": "10 mm", "joint": "butt"}
        return {"id": name, "check": "gusset", **sizes, "chord": chord, "bars": bars}

    items = calculated(
        tmp_path,
        frame,
        gusset("J", "G.ties", "G.eaves"),
        gusset("JB", "G.YAB.end", "G.PB1.start"),
        gusset("JD", "G.YED.end", "G.PD1.start"),
    )
    each = [*items["JB"].verdict.checks, *items["JD"].verdict.checks]
    assert ratios(items["J"].verdict.checks) == pytest.approx(ratios(each), rel=1e-3)
