"""In space a reference carries all six forces, and a base reads them in its column's axes."""

import math

import pytest

from tests.codes.forces.test_references import BASE, FIN_PLATE, doubts, run

COLUMN = "check: member, section: HEB 240, steel: F-24, length: 4 m, k_x: 2.1, k_y: 2.1"


def post(loads, keys="", order=2):
    """A cantilever of 4 m, whose reactions follow from statics."""
    return f"""{{id: P, frame: {{nodes: {{A: [0 m, 0 m, 0 m], B: [0 m, 4 m, 0 m]}},
    supports: {{A: fixed}}, self_weight: false, order: {order}, combinations: {{U1: D}},
    members: {{C1: {{from: A, to: B, section: HEB 240, steel: F-24{keys}}}}},
    shear_deformation: false,
    loads: {{D: [{{node: B, {loads}}}]}}}}}}"""


def base(forces="P.A"):
    return f"{{id: B, {BASE}, forces: {forces}}}"


def read(frame, *names):
    lines = "\\n".join(f"v_{i} = P.D.{name}" for i, name in enumerate(names))
    item = run(frame, f'{{id: R, calc: "{lines}"}}')["R"]
    return [item.step(f"v_{i}")["value"] for i in range(len(names))]


def test_formulas_read_the_forces_of_statics():
    names = ("A.F_z", "A.M_x", "A.M_y", "A.V_weak", "A.M_weak", "C1.start.T", "C1.M_y", "C1.V_x")
    found = read(post("F_z: 5 kN, M_y: 2 kN*m"), *names)
    assert found == pytest.approx([-5, -20, -2, -5, -20, 2, 20, 5])


def test_the_tip_turns_with_its_movement():
    u_z, about_x, of_end, twist = read(
        post("F_z: 5 kN, M_y: 0.1 kN*m"),
        "B.u_z*1/(1 m)",
        "B.theta_x",
        "C1.end.theta_x",
        "B.theta_y",
    )
    assert about_x == pytest.approx(1.5 * u_z / 4) == pytest.approx(of_end)
    assert u_z > 0 < twist


@pytest.mark.parametrize("roll", [0, 30, 90, 200])
def test_a_base_reads_its_reaction_in_the_axes_of_its_column(roll):
    # Unrolled, the web points to -x and the section's x to +z. The loads turn with them.
    cos, sin = math.cos(math.radians(roll)), math.sin(math.radians(roll))
    loads = f"F_x: {-8 * cos + 3 * sin:.9f} kN, F_z: {8 * sin + 3 * cos:.9f} kN"
    found = run(post(loads, f", roll: {roll}°"), base())["B"]
    typed = run(base("{V_y: 8 kN, M_x: 32 kN*m, V_x: 3 kN, M_y: 12 kN*m}"))["B"]
    assert found["ratio"] == pytest.approx(typed["ratio"], rel=1e-4)


def test_global_moments_in_the_wrong_keys_are_weighed():
    frame = post("F_x: 9 kN", ", roll: 90°")
    swapped = run(frame, base("{of: P.A, V_y: F_x, M_x: M_z}"))["B"]
    right = run(frame, base("{of: P.A, V_x: F_x, M_y: M_z}"))["B"]
    assert "M_weak = " in swapped.notes("assumption")
    assert "dejan fuera" not in right.notes("assumption")
    assert right["ratio"] == pytest.approx(run(frame, base())["B"]["ratio"])


def test_a_plane_mapping_leaves_the_weak_moment_to_be_weighed():
    found = run(post("F_x: 2 kN, F_z: 25 kN"), base("{of: P.A, V_y: F_x, M_x: M_z}"))["B"]
    assert found["status"] == "unverified"
    assert "force_left_out" in doubts(found)


def test_a_base_takes_the_torque_of_its_column():
    assert run(post("F_x: 2 kN, M_y: 2 kN*m"), base())["B"]["status"] == "pass"
    assert run(post("F_x: 2 kN, M_y: 40 kN*m"), base())["B"]["status"] == "fail"


def test_a_joint_with_no_key_for_the_lateral_forces_is_unverified():
    joint = f"{{id: J, {FIN_PLATE}, forces: {{of: P.C1.end, V_y: V}}}}"
    found = run(post("F_x: 2 kN, F_z: 5 kN"), joint)["J"]
    assert found["status"] == "unverified"
    assert "V_x = " in doubts(found)


@pytest.mark.parametrize("place", ["P.A", "P.C1", "P.C1.start"])
def test_an_unstable_frame_leaves_its_readers_unverified(place):
    frame = post("F_y: -200 kN, F_z: 1 kN").replace("U1: D", "U1: D, U2: 10*D")
    found = run(frame, base(place))
    assert (found["P"]["status"], found["B"]["status"]) in {
        ("fail", "unverified"),
        ("fail", "fail"),
    }
