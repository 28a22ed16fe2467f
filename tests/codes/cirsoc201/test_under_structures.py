"""Footings that know their structure: combined, overlapping and under an earthquake.

The expected values are model-made, and their working is beside them.
"""

from functools import cache

import numpy as np
import pytest

from calcdoc.codes.cirsoc201.footing.cuts import Actions, Body, on_cuts
from tests.support import calculation_of, error_of, results_of

pytestmark = pytest.mark.usefixtures("without_audit")

SOIL = "sigma_adm: 200 kN/m2, friction: 0.5, safety: {overturning: 1.5, sliding: 1.5, uplift: 1.5}"
POSTS = """\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
concrete: H-25
contents:
  - id: P
    frame:
      order: 2
      self_weight: false
      nodes: {A: [1 m, 0 m, 1 m], B: [4 m, 0 m, 1 m], C: [1 m, 1 m, 1 m], D: [4 m, 1 m, 1 m]}
      supports: {A: fixed, B: fixed}
      groups: {posts: {section: HEB 400, A_e: gross}}
      members: {CA: {from: A, to: C, group: posts}, CB: {from: B, to: D, group: posts}}
      loads:
        D: [{node: C, F_y: -100 kN}, {node: D, F_y: -200 kN}]
        W: [{node: D, F_x: 20 kN, F_z: 10 kN}]
      combinations: {U1: 1.4*D, U2: 0.9*D + 1.5*W}
      service_combinations: {S1: D + W}
"""
SHAKEN = """\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
concrete: H-25
site: {city: Mendoza, soil: SD}
contents:
  - {id: sismo, check: earthquake, group: B, system: elastic, use: other, damageable: false}
  - id: P
    frame:
      self_weight: false
      nodes: {A: [0 m, 0 m], B: [4 m, 0 m], C: [0 m, 3 m], D: [4 m, 3 m]}
      supports: {A: fixed, B: fixed}
      groups: {posts: {section: HEB 400, A_e: gross}}
      members: {CA: {from: A, to: C, group: posts}, CB: {from: B, to: D, group: posts}}
      loads: {D: [{node: [C, D], F_y: -30 kN}], E: {of: sismo}}
      combinations: {U1: 0.9*D + E}
"""


def footing(name, under, size, more=""):
    sizes = f"size: [{size}, 0.8 m], depth: 0.8 m, pedestal: [40 cm, 40 cm]"
    return f"  - {{id: {name}, check: footing, under: {under}, {sizes}, {SOIL}{more}}}\n"


@cache
def under_posts():
    return results_of(
        calculation_of(
            POSTS
            + footing("Z", "P.posts", "5 m, 2 m", ", combined: true")
            + footing("wide", "P.posts", "3.1 m, 2 m")
            + footing("apart", "P.posts", "3 m, 2 m")
            + footing("left", "P.A", "2 m, 2 m")
            + footing("right", "P.B", "4.2 m, 2 m")
        )
    )


def test_the_reactions_are_summed_about_the_centre():
    """W = 25·0.8·10 = 200 kN, so P = 500 kN. M_L = 100·1.5 + 20·1.8 = 186 kN·m and M_B = 18 kN·m.
    q = 50·(1 + 6·0.372/5 + 6·0.036/2) = 77.72 kN/m². The torque is 10·1.5 kN·m."""
    z = under_posts()["Z"]
    assert z.value("suelo.S1.M_L", "kN*m") == pytest.approx(186, rel=2e-3)
    assert z.value("suelo.S1.q_max", "kN/m^2") == pytest.approx(77.72, rel=2e-3)
    assert z.value("suelo.S1.H", "kN") == pytest.approx(500**0.5 + 4 * 15 / 2, rel=2e-3)
    assert z["status"] == "pass"


def test_punching_runs_to_two_edges_where_that_is_shorter():
    """Both cantilevers are 0.8 m, so b_o = 2·(0.8 + 0.4 + d/2), under the 4·(0.4 + d) round it."""
    z = under_posts()["Z"]
    assert z.value("b_o", "m") == pytest.approx(2.4 + z.value("d", "m"))


def test_footings_that_overlap_fail():
    def overlaps(name):
        failed = (c["name"] for c in under_posts()[name]["checks"] if c["status"] == "fail")
        return "Zapatas superpuestas" in failed

    names = ("Z", "wide", "apart", "left", "right")
    assert list(map(overlaps, names)) == [False, True, False, False, True]


def cut(places, down, length, width, weight=0.0):
    idle = np.zeros((1, len(places)), dtype=complex)
    body = Body(length, width, 0.5, 0.5, 0.4, places, weight)
    return on_cuts(body, Actions(np.array([down], dtype=float), idle, idle), np.ones(1))


def test_a_strip_hogs_between_its_columns():
    """400 kN at 0.5 m from each end of 6 by 1 m press with 133.3 kN/m. At midspan
    M = 133.3·3²/2 - 400·2.5 = -400 kN·m, and at an inner face V = 400 - 133.3·0.7 = 306.7 kN."""
    found = cut((-2.5, 2.5), (400, 400), 6, 1)
    assert (found.hogging[0, 0], found.shear[0, 0]) == pytest.approx((400, 306.7), rel=1e-3)


def test_a_slab_that_is_lifted_by_its_corners_hangs_from_them():
    """Four pulls of 100 kN at ±1.5 m, on a slab of 4 by 4 m that weighs 800 kN, of which the soil
    bears 400: M = 200·1.5 - 200·1 = 100 kN·m on the middle cut, with the bottom in tension."""
    corners = (1.5 + 1.5j, 1.5 - 1.5j, -1.5 + 1.5j, -1.5 - 1.5j)
    assert cut(corners, [-100] * 4, 4, 4, 800).sagging[0] == pytest.approx([25, 25], rel=0.02)


def test_an_oblique_cut_finds_what_twists_a_slab():
    """Opposite corners are pushed and the others pulled: a plate in pure torsion, with m = P/2.
    On the cut that clears two supports, 0.2 m from a diagonal, the arm is 1.8·√2 - 0.2 m and the
    length 4·√2 - 0.4 m."""
    corners = (1.8 + 1.8j, -1.8 - 1.8j, 1.8 - 1.8j, -1.8 + 1.8j)
    found = cut(corners, (100, 100, -100, -100), 4, 4, 800)
    expected = 100 * (1.8 * 2**0.5 - 0.2) / (4 * 2**0.5 - 0.4)
    assert (found.sagging[0, 0], found.hogging[0, 1]) == pytest.approx([expected] * 2, rel=0.01)


@pytest.mark.parametrize(
    ("under", "size", "said"),
    [("P.A", "5 m, 2 m", "needs several supports"), ("P.posts", "2 m, 5 m", "take 3.4 m of its L")],
)
def test_a_combined_footing_must_hold_its_supports(under, size, said):
    assert said in error_of(POSTS + footing("Z", under, size, ", combined: true"))


def test_an_elastic_earthquake_is_checked_on_the_soil_and_on_the_tie_beams():
    """C = 2.5·0.4/1.5 and k_v = 0.2. Each post has V = 20 kN and N = 21 kN, and W = 180 kN.
    P = 21 + 0.7·180 = 147 kN and M = 20·3.8 = 76 kN·m, so q = 147/(3·(3 - 2·0.517)) = 24.9 kN/m².
    The beams take C·(21 + 1.2·180) = 158 kN, against 0.9·420·452 = 171 kN."""
    beams = ", tie_beams: {size: [20 cm, 20 cm], bars: 4 Ø12}"
    anchors = "{size: M20, steel: F-24, count: 1, type: headed, embedment: 30 cm}"
    found = results_of(
        calculation_of(
            SHAKEN
            + footing("Z", "P.A", "3 m, 3 m", beams)
            + footing("loose", "P.A", "3 m, 3 m")
            + footing("plain", "P.A", "3 m, 3 m", f"{beams}, bars: none")
            + f"  - {{id: N, check: anchors, anchors: {anchors}, edges: [far, far, far, far],\n"
            + "     concrete: {f_c: H-25}, forces: {of: P.A, tension: N_c}}\n"
        )
    )
    z = found["Z"]
    most = max(step["value"] for step in z["steps"] if step["name"].endswith(".q_sm"))
    assert (most, z.value("H_ur", "kN")) == pytest.approx((24.9, 158), rel=5e-3)
    gaps = {
        name: {c["name"] for c in found[name]["checks"] if c["status"] != "pass"}
        for name in ("Z", "loose", "plain")
    }
    assert gaps["loose"] - gaps["Z"] == {"Arriostramiento de las fundaciones"}
    assert "Requisitos sísmicos del hormigón" in gaps["plain"] - gaps["Z"]
    # 0.75·0.70·3.9·√25·300^(5/3) = 137.6 kN
    cones = (c["ratio"] for c in found["N"]["checks"] if c["name"].startswith("Desprendimiento"))
    assert max(cones) == pytest.approx(21 / 137.6, rel=5e-3)


def test_a_ductile_structure_leaves_its_footing_unverified():
    ductile = SHAKEN.replace("elastic", "cantilever_columns") + footing("Z", "P.A", "3 m, 3 m")
    z = results_of(calculation_of(ductile))["Z"]
    assert z.check("Requisitos sísmicos del hormigón")["status"] == "unverified"
