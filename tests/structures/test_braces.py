"""Purlins, fly braces and struts: the lengths that they give, and the forces that they take.

Most cases are three simply supported IPE 300 of 6 m, 5 m apart, with 10 kN/m. One line of purlins
joins their middles to an anchor. M = 10·6²/8 = 45 kN·m and h_o = 300 − 10.7 mm, so a flange has
F = 155.5 kN.
"""

import math

import pytest

from calcdoc.project.take_off import take_off
from calcdoc.sheet.records import Table, entries_of
from tests.structures.sheds import STEEL, project, purlin_beam, shed
from tests.support import assert_lines_recompute, calculation_of, error_of, results_of

F = 45 / 0.2893  # kN
RAFTER = 2 * math.hypot(6, 1.08)
FLY = {"section": "L 40x40x4", "steel": "F-24"}
FLAT = purlin_beam(slope="0 deg")
STRUT = {"section": "HEA 100", "hinges": "both", **STEEL}


def row(name="G", anchor="pinned", q=-10, purlins=None, rafters=(), **keys):
    nodes, members = {"E": ["3 m", "0 m", "15 m"]}, {}
    supports = {"E": anchor}
    for f in range(3):
        nodes |= {f"{n}{f}": [f"{3 * i} m", "0 m", f"{5 * f} m"] for i, n in enumerate("AMB")}
        supports[f"A{f}"] = {"holds": ["u_x", "u_y", "u_z", "theta_x"]}
        supports[f"B{f}"] = {"holds": ["u_y", "u_z", "theta_x"]}
        members[f"V{f}"] = {"from": f"A{f}", "to": f"M{f}", "group": "rafters"}
        members[f"W{f}"] = {"from": f"M{f}", "to": f"B{f}", "group": "rafters"}
        members[f"P{f}"] = {
            "from": f"M{f}",
            "to": f"M{f + 1}" if f < 2 else "E",
            "group": "purlins",
        }
    groups = {"rafters": {"section": "IPE 300", "steel": "F-24", **dict(rafters)}}
    groups["purlins"] = purlins or {"beam": "CO", "load_width": "3 m"}
    groups = {group: {"title": group, **own} for group, own in groups.items()}
    frame = {"nodes": nodes, "supports": supports, "groups": groups, "members": members}
    frame |= {"loads": {"D": [{"member": "rafters", "q_y": f"{q} kN/m"}]}, "order": 1}
    return {"id": name, "frame": frame | {"combinations": {"U1": "D"}, "self_weight": False} | keys}


def spring(kN_per_m):
    return {"holds": ["u_x", "u_y"], "springs": {"u_z": f"{kN_per_m} kN/m"}}


class Run:
    def __init__(self, *items, code="cirsoc301-2018"):
        self.calculation = calculation_of(project(*items, code=code))
        self.results = results_of(self.calculation)

    def __getitem__(self, name):
        return self.results[name]

    def table(self, name, caption):
        item = next(each for each in self.calculation.items if each.id == name)
        table = next(t for t in entries_of(Table, item.entries) if t.caption.startswith(caption))
        return {cells[0]: cells[1:] for cells in table.rows}

    def lengths(self, name, group="rafters"):
        """Of the top flange, of the bottom one, and L_y."""
        return self.table(name, "Mayores longitudes")[group][::2]

    def gaps(self, name):
        return {c["name"] for c in self[name]["checks"] if c["status"] == "unverified"}


@pytest.fixture(scope="module")
def rows():
    flies = {"nodes": ["M0", "M1", "M2"], **FLY}
    return Run(
        FLAT,
        row(),
        row("UP", q=10),
        row("FLY", q=10, fly_braces=flies),
        row("FLIPPED", rafters={"flip": True}),
        row("STRUTS", purlins=STRUT),
        row("STIFF", spring(2450)),
        row("SOFT", spring(2350)),
        row("LOOSE", spring(100), fly_braces=flies),
        {"id": "R", "check": "bracing", "system": "nodal", "section": "IPE 300", "L_b": "3 m"}
        | {"forces": {"M_x": "45 kN*m"}, "strength": "9 kN", "stiffness": "90 kN/cm"},
    )


def test_a_line_of_purlins_collects_the_force_of_every_frame(rows):
    frame = rows["G"]
    assert frame["status"] == "pass"
    assert frame.value("riostras.fuerza.P_br", "kN") == pytest.approx(0.02 * F, 1e-3)
    assert frame.value("purlins.N_br", "kN") == pytest.approx(3 * 0.02 * F, 2e-3)
    assert_lines_recompute(frame)


def test_the_model_and_the_bracing_check_ask_for_the_same(rows):
    for name, unit in (("fuerza.P_br", "kN"), ("rigidez.beta_br", "kN/m")):
        typed = rows["R"].value(name.partition(".")[2], unit)
        assert rows["G"].value(f"riostras.{name}", unit) == pytest.approx(typed, 1e-3)


def test_the_stiffness_is_that_of_the_farthest_frame(rows):
    # The three purlins carry 1, 2 and 3 pushes, so the farthest end moves by 6·L/(E·A).
    EA = 200e6 * rows["CO"].value("T1.A_g", "m^2")
    assert rows["G"].value("riostras.rigidez.beta", "kN/m") == pytest.approx(EA / 30, 5e-3)


def test_a_flexible_anchor_holds_nothing(rows):
    # 10·F/(0.75·3 m) = 691 kN/m is needed. With E·A = 153 MN, 1/691 = 3/k + 30/(E·A) at k = 2400.
    assert rows.lengths("STIFF")[0] == pytest.approx(3)
    assert rows.lengths("SOFT")[:2] == pytest.approx((6, 6))
    assert rows.lengths("LOOSE")[:2] == pytest.approx((6, 6))
    assert "Tornapuntas" in rows.gaps("LOOSE")


def test_an_ordinary_strut_is_checked_for_its_force_as_a_brace(rows):
    for bar, frames in (("P0", 1), ("P2", 3)):
        found = rows["STRUTS"].value(f"{bar}.U1.P_u", "kN")
        assert found == pytest.approx(frames * 0.02 * F, 2e-3)


def test_a_pinned_purlin_holds_only_the_flange_that_it_sits_on(rows):
    assert rows.lengths("UP")[:2] == pytest.approx((3, 6))
    assert rows.lengths("FLIPPED")[:2] == pytest.approx((6, 3))
    assert rows["FLIPPED"].value("purlins.N_br", "kN") == pytest.approx(3 * 0.02 * F, 2e-3)


def test_fly_braces_hold_the_other_flange_and_bend_the_purlins(rows):
    frame = rows["FLY"]
    assert rows.lengths("FLY")[:2] == pytest.approx((3, 3))
    # M_br = 0.024·45·6/(1·3) = 2.16 kN·m. The first frame has one fly brace, at 45°.
    assert frame.value("fly_braces.N_u", "kN") == pytest.approx(2.16 * 2**0.5 / 0.2893, 1e-3)
    assert frame.value("purlins.M_c", "kN*m") == pytest.approx(2.16, 1e-3)
    # β_T = 2.4·6·45²/(0.75·200 GPa·604 cm⁴).
    assert frame.value("fly_braces.beta_T", "kN*m/rad") == pytest.approx(32.2, 3e-3)


def test_a_purlin_is_the_member_that_could_be_typed():
    # D = 0.5 kN/m on 5 m gives 1.5625 kN·m at midspan. The sag rods are 5/3 m apart.
    keys = {"self_weight": False, "combinations": {"U1": "D"}, "loads": {"D": "0.5 kN/m"}}
    typed = {"id": "T", "check": "member", "section": "C 160x60x20x2.5", "steel": "F-24"}
    typed |= {"length": "5 m", "L_b": "0 m", "L_y": "5 m/3", "L_z": "5 m/3"}
    moments = [f"{0.25 * x * (5 - x)} kN*m" for x in (0, 1.25, 2.5, 3.75, 5)]
    typed["forces"] = {"compression": f"{0.06 * F} kN", "M_x": moments, "V_y": "1.25 kN"}
    found = Run(purlin_beam(slope="0 deg", **keys), row(), typed)
    own = next(c for c in found["G"]["checks"] if c["name"] == "Flexión y compresión")
    assert own["ratio"] == pytest.approx(found["T"].check("Flexión y compresión")["ratio"], 3e-3)


@pytest.mark.parametrize("count", [None, 7])
def test_each_purlin_is_weighed_and_counted_once(count):
    rods = {"count": 2, "section": "Ø10", "carries": 2, "length": "3 m"}
    beam = purlin_beam(slope="0 deg", sag_rods=rods, **{"count": count} if count else {})
    found = Run(beam, row(q=0.001, self_weight=True, fly_braces={"nodes": "M1", **FLY}))
    lots = {lot.section.replace("×", "x"): lot for lot in take_off(found.calculation.items).lots}
    purlins = next(lot for name, lot in lots.items() if name.startswith("C 160"))
    assert (purlins.pieces, purlins.length) == (count or 3, 5 * (count or 3))
    assert sum(lot.pieces for lot in lots.values()) == 6 + 3 * (count or 3) + 2
    # M of the middle rafter: its own weight, and that of one purlin at midspan.
    weights = (9.80665e-3 * lot.mass_per_length for lot in (lots["IPE 300"], purlins))
    expected = (next(weights) - 0.001) * 6**2 / 8 + next(weights) * 5 * 6 / 4
    assert found["G"].value("riostras.fuerza.M_u", "kN*m") == pytest.approx(expected, 2e-3)


def test_a_beam_that_is_not_like_the_bars_leaves_them_unverified():
    found = Run(
        FLAT,
        purlin_beam("SHORT", slope="0 deg", spans="4 m"),
        purlin_beam("GIRT", slope="90 deg"),
        row("NARROW", purlins={"beam": "CO", "load_width": "2.5 m"}),
        row("SILENT", purlins={"beam": "CO"}),
        row("LONG", purlins={"beam": "SHORT", "load_width": "3 m"}),
        row("ROOF", purlins={"beam": "GIRT", "load_width": "3 m"}),
    )
    assert found.gaps("NARROW") == found.gaps("SILENT") == {"Ancho de carga de las correas"}
    assert found.gaps("LONG") == {"Luz de las correas"}
    assert found.gaps("ROOF") == {"Pendiente de las correas"}


def test_under_en_1993_a_brace_takes_two_hundredths_of_the_flange():
    steel = {"steel": "S275"}
    found = Run(row(rafters=steel, purlins=STRUT | steel), code="en1993")
    assert found.table("G", "Mayor fuerza")["purlins"][0] == pytest.approx(60 * F, 2e-3)
    assert found["G"].value("riostras.rigidez.beta_br", "kN/m") == pytest.approx(10 * F / 3, 1e-3)


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (row(purlins={"beam": "XX"}), "'XX' is no earlier beam"),
        (row(purlins={"beam": "CO", "section": "IPE 80"}), "'section' does not go with 'beam'"),
        (row(rafters={"load_width": "1 m"}), "'load_width' goes with 'beam'"),
        (row(loads={"D": [{"member": "purlins", "q_y": "-1 kN/m"}]}), "bears no load"),
        (row(fly_braces={"nodes": ["A1"], **FLY}), "no purlin or girt crosses a member at 'A1'"),
        (row(purlins=STRUT, fly_braces={"nodes": ["M1"], **FLY}), "no purlin or girt"),
        (row(fly_braces=[{"nodes": "M1", **FLY}] * 2), "twice"),
    ],
)
def test_refusals(frame, words):
    beam = {"id": "CO", "beam": {"spans": "5 m", "section": "IPE 120", "steel": "F-24"}}
    assert words in error_of(project(beam, frame))


def lengths_in(frame, group="rafters"):
    """The members are for analysis only, since their lengths are all that is asked."""
    for own in frame["frame"]["groups"].values():
        if "section" in own:
            own.pop("A_e")
            own["check"] = "none"
    frame["frame"] |= {"combinations": {"U2": "0.9*D + 1.5*W"}, "order": 1}
    beam = {"id": "CO", "beam": {"spans": "5 m", "section": "IPE 120", "steel": "F-24"}}
    found = Run(beam, frame)
    return found, found.lengths("G", group)


def test_the_roof_bracing_collects_from_all_the_frames():
    # Each kink pushes with P_br, and a panel takes half of that from each of the three frames.
    flies = {"nodes": [f"R{f}_{i}" for f in range(3) for i in (2, 4, 6)], **FLY}
    found, lengths = lengths_in(shed(rise=0, fly_braces=flies, self_weight=False))
    assert lengths[:2] == pytest.approx((3, 3))
    shear = 3 * found["G"].value("riostras.fuerza.P_br", "N") / 2
    tension = found.table("G", "Mayor fuerza")["rods"][1]
    assert tension == pytest.approx(shear * math.hypot(5, 3) / 5, 0.01)


def hinged_at_the_ridge(frame):
    for name in ("V0_4", "V1_4"):
        frame["frame"]["members"][name]["releases"] = {"end": ["M_x"]}
    return frame


@pytest.mark.parametrize(
    ("frame", "top"),
    [
        (shed(1), RAFTER / 4),  # neither the ridge nor a purlin is a fork
        (shed(1, step=0), RAFTER),  # the frames only lean on each other
        (shed(1, ways="X"), RAFTER),  # single ties hold one way only
        (shed(1, step=8, rise=0), 12),  # the cross has no node on the rafter
        (shed(1, rod={"shape": "round_bar", "D": "4 mm"}), RAFTER),
        (hinged_at_the_ridge(shed(1, step=0)), RAFTER),
    ],
)
def test_an_unbraced_rafter_does_not_get_through(frame, top):
    own_top, bottom, _ = lengths_in(frame)[1]
    assert own_top == pytest.approx(top, 1e-3)
    assert bottom >= 12 - 1e-6


@pytest.mark.parametrize(("tied", "length"), [(True, 6), (False, 12)])
def test_a_runner_holds_a_bottom_chord_only_if_something_holds_the_runner(tied, length):
    found = lengths_in(shed(1, truss=True, runners=(4,), tied=tied), "chord")[1]
    assert found[2] == pytest.approx(length)


def test_the_tip_of_an_overhang_is_no_fork_for_its_purlin():
    frame = row(q=-1)
    own = frame["frame"]
    for f in range(3):  # each beam is now a cantilever of 3 m, with the purlins at its tip
        del own["nodes"][f"B{f}"], own["supports"][f"B{f}"], own["members"][f"W{f}"]
        own["supports"][f"A{f}"] = "fixed"
    plain = {"id": "C", "beam": {"spans": "3 m", "supports": "cantilever", "section": "IPE 300"}}
    plain["beam"] |= {"steel": "F-24", "self_weight": False, "combinations": {"U1": "D"}}
    plain["beam"]["loads"] = {"D": "1 kN/m"}
    found = Run(FLAT, frame, plain)
    assert found["G"].value("V1.U1.M_dx", "kN*m") == pytest.approx(
        found["C"].value("T1.U1.M_dx", "kN*m"), 1e-3
    )


def test_the_ends_of_a_strut_take_its_force_as_a_brace():
    ends = {"welds": "8 cm", "electrode": "E70"}
    strut = {"section": "L 100x100x10", "steel": "F-24", "hinges": "both", "ends": ends}
    checks = Run(row(purlins=strut))["G"]["checks"]
    demands = (
        c["demand"] for c in checks if c["part"].startswith("purlins_ends") and "demand" in c
    )
    greatest = max(each["value"] for each in demands if each["unit"] == "kN")
    assert greatest == pytest.approx(3 * 0.02 * F, 2e-3)
