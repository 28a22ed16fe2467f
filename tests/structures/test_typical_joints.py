"""A joint that is written once, against one item for each of its places."""

import numpy as np
import pytest

from calcdoc.codes.cirsoc201.footing.lifting import corner_pressure
from calcdoc.codes.forces import covering
from calcdoc.errors import InputError
from calcdoc.sheet import Status
from calcdoc.sheet.records import Note, Piece, entries_of
from tests.structures.small_shed import BASE, FOOTING, KNEE, RIDGE, calculated, shed
from tests.support import run_item

pytestmark = pytest.mark.usefixtures("without_audit")

REINFORCED = {"bars": "8 Ø16", "distance": "12 cm", "ties": "3 Ø10", "hooked": "true"}
FIXED_BASE = BASE | {
    "plate": BASE["plate"] | {"t": "32 mm"},
    "anchors": BASE["anchors"] | {"reinforcement": REINFORCED},
    "concrete": {"f_c": "H-25", "depth": "1.4 m"},
}
BARS = {"bars": "Ø12 c/12 cm", "top_bars": "Ø12 c/12 cm"}
FIXED_FOOTING = FOOTING | BARS | {"pedestal": {"bars": "16 Ø16", "ties": "Ø8 c/15 cm"}}

_WINDS = ("W1", "W2", "W3")
COMBINATIONS = {f"U{w}": f"0.9*D + 1.5*{w}" for w in _WINDS} | {"U1": "1.2*D + 1.6*S"}
COMBINATIONS |= {f"US{w}": f"1.2*D + 0.5*S + 1.5*{w}" for w in _WINDS}
IN_SERVICE = {f"ELS{w}": f"D + {w}" for w in _WINDS} | {"ELS1": "D + S"}


def unchecked(**keys):
    """The shed for analysis only, which is quicker."""
    sections = {"columns": "HEB 240", "rafters": "IPE 300", "struts": "HEA 100", "bracing": "Ø16"}
    groups = {
        name: {"section": own, "check": "none", "steel": "F-24"} for name, own in sections.items()
    }
    groups["struts"] |= {"hinges": "both"}
    groups["bracing"] |= {"tension_only": True}
    return shed(1, **keys | {"groups": groups | keys.get("groups", {})})


def sets_of(item):
    return {check.combination for check in item.verdict.checks}


def worst(*items):
    found = {}
    for check in (check for item in items for check in item.verdict.checks):
        key = check.name, check.status
        found[key] = max(found.get(key, 0), check.ratio or 0)
    return found


def test_a_typical_joint_gives_each_limit_state_the_ratio_of_its_worst_place(tmp_path):
    supports = ("A0", "A1", "E0", "E1")
    knees = {"VB0.start": "CA0", "VB1.start": "CA1", "VD0.end": "CE0", "VD1.end": "CE1"}
    items = calculated(
        tmp_path,
        unchecked(winds=3, combinations=COMBINATIONS, service_combinations=IN_SERVICE),
        *(FIXED_BASE, FIXED_FOOTING, KNEE),
        *(FIXED_BASE | {"id": f"B_{n}", "column": f"G.{n}"} for n in supports),
        *(FIXED_FOOTING | {"id": f"Z_{n}", "under": f"B_{n}"} for n in supports),
        *(KNEE | {"id": f"N_{c}", "beam": f"G.{b}", "column": f"G.{c}"} for b, c in knees.items()),
    )
    for typical in (items["B1"], items["Z1"], items["N1"]):
        each = [item for name, item in items.items() if name.startswith(f"{typical.id[0]}_")]
        assert len(each) == 4
        # One place drops a first-order twin that adds under 0.1 %.
        assert worst(typical) == pytest.approx(worst(*each), rel=1e-3)
        assert typical.verdict.status is Status.PASS
        assert len(sets_of(typical)) < sum(len(sets_of(one)) for one in each) / 2
        assert any("4 lugares" in str(note.text) for note in entries_of(Note, typical.entries))
    assert items["B1"].verdict.governing.combination.partition("_")[0] in supports
    assert entries_of(Piece, items["B1"].entries)[0].count == 4


@pytest.mark.parametrize(
    "column",
    [
        {
            "section": {
                "shape": "box",
                "d": "240 mm",
                "b_f": "200 mm",
                "t_f": "12 mm",
                "t_w": "12 mm",
            }
        },
        {"section": "L 4x1/2"},
    ],
)
def test_a_base_takes_its_column_and_chooses_its_plate(tmp_path, column):
    frame = unchecked(winds=1, groups={"columns": column | {"check": "none", "steel": "F-24"}})
    base = calculated(tmp_path, frame, BASE)["B1"]
    bending = [c for c in base.verdict.checks if c.name.startswith("Flexión de la placa")]
    assert 0.4 < max(check.ratio for check in bending) <= 1


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (RIDGE | {"beam": "G.rafters"}, "one joint cannot serve both"),
        (BASE | {"column": "G.rafters"}, "nothing in 'G.rafters' stands on a support"),
        (BASE | {"section": "HEB 300"}, "'column' already gives the 'section'"),
        (
            {"check": "member", "section": "HEB 240", "length": "5 m", "forces": "G.columns"},
            "stands for the joints of many members",
        ),
    ],
)
def test_places_that_one_item_cannot_serve_are_refused(tmp_path, item, words):
    with pytest.raises(InputError, match=words):
        calculated(tmp_path, unchecked(winds=0), item)


def test_columns_of_two_sections_need_two_bases(tmp_path):
    frame = unchecked(winds=0)
    frame["frame"]["members"]["CA1"]["section"] = "HEB 400"
    with pytest.raises(InputError, match="differ in section"):
        calculated(tmp_path, frame, BASE)


def test_no_set_that_is_dropped_exceeds_those_that_are_kept():
    rng = np.random.default_rng(5)
    values = rng.normal(size=(400, 4))
    axial, sizes = values[:, 0], np.abs(values[:, 1:])
    by_size = covering.undominated(axial, sizes)
    by_hull = covering.outermost(values[:, :2], sizes[:, 1:])
    assert max(len(by_size), len(by_hull)) < 150
    for a, b, *weights in rng.normal(size=(200, 5)):
        growing = np.sqrt(np.abs(axial - a)) + np.sqrt(sizes) @ np.abs(weights)
        assert growing[by_size].max() == growing.max()
        convex = np.abs(values[:, :2] @ [a, b]) + sizes[:, 1:] @ np.abs(weights[:2])
        assert convex[by_hull].max() == convex.max()


def test_a_footing_that_bears_on_one_corner_has_a_tetrahedron_of_pressures():
    # Its legs are four times the load's distances to the edges: 0.4 and 0.6.
    assert corner_pressure(0.4, 0.35) == pytest.approx((6 / (0.4 * 0.6), 0.4 * 0.6 / 2))


def test_a_torque_adds_to_the_shear_of_a_base():
    keys = {
        "check": "base_plate",
        "section": "HEB 200",
        "steel": "F-24",
        "plate": "{length: 45 cm, b: 30 cm, t: 25 mm}",
        "concrete": "H-25",
        "anchors": "{size: M20, steel: F-24, count: 4, edge: 6 cm, spacing: 16 cm, type: headed, "
        "embedment: 40 cm}",
        "forces": "{compression: 100 kN, V_y: 8 kN, T: 1 kN*m}",
    }
    # The lever is a quarter of the column's 20 cm.
    keys = "\n".join(f"{key}: {value}" for key, value in keys.items())
    assert run_item(keys, "cirsoc301-2018").value("V_i", "kN") == pytest.approx((8 + 20) / 4)
