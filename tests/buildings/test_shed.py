"""`shed:` writes the model that its dimensions describe, and refuses those that cannot be."""

import copy
import math

import pytest
import yaml

import calcdoc
from calcdoc.project.take_off import take_off
from calcdoc.sheet import Status
from tests.buildings.sheds import as_text, made, metres, seeded_shed, with_few_combinations
from tests.sampling import IS_LONG
from tests.support import calculation_of, results_of

PROJECT = yaml.safe_load("""\
calcdoc: 1
code: cirsoc301-2018
steel: F-24
site: {city: Córdoba, exposure: C, category: II, soil: SD, editions: 2025}
contents:
  - id: G
    shed:
      span: 15 m
      bays: {count: 4, spacing: 5 m}
      eaves: 6.3 m
      roof: {type: gable, rise: 1.5 m, cladding: 0.1 kN/m2}
      openings: [{wall: front, size: [4 m, 4.4 m]}, {wall: left, size: [3 m, 2.5 m], bay: 3}]
      frames:
        truss: {type: pratt, end_depth: 0.9 m, panels: 12, chords: 2L 2x1/4, web: L 2x1/4}
        columns: {chords: 4 L 2x1/4, size: [47 cm, 27 cm], lacing: L 1 1/4x3/16}
        bases: fixed
      purlins: {section: C 160x60x20x2.5, sag_rods: {count: 2, section: Ø10}}
      girts: {section: C 160x60x20x2.5, spacing: 1.5 m}
      posts: IPE 240
      bracing: {bays: [1], section: Ø16}
      earthquake: {group: B}
""")
FREE = {"walls": "none", "openings": None, "girts": None, "posts": None}
PORTAL = {"frames.truss": None, "frames.rafters": "IPE 300", "purlins.spacing": "1.3 m"}


def changed(changes, **top):
    """The project with those keys of the shed, by their path. None takes one away."""
    project = copy.deepcopy(PROJECT) | top
    for path, value in changes.items():
        *outer, last = path.split(".")
        keys = project["contents"][0]["shed"]
        for key in outer:
            keys = keys[key]
        keys[last] = value
        if value is None:
            del keys[last]
    return project


def bars_of(frame, group):
    """The two points of each."""
    points = {name: tuple(map(metres, point)) for name, point in frame["nodes"].items()}
    own = (bar for bar in frame["members"].values() if bar["group"] == group)
    return [(points[bar["from"]], points[bar["to"]]) for bar in own]


def test_a_door_has_a_post_at_each_side_and_a_girt_that_carries_it():
    items = made(PROJECT)
    frame = items["G"]["frame"]
    assert {start[0] for start, _ in bars_of(frame, "wall_posts")} == {5, 10}
    front = [a[1] for a, b in bars_of(frame, "end_girts") if (a[0], b[0], a[2]) == (5, 10, 0)]
    assert front == [6]
    assert sorted(bars_of(frame, "door_girts")) == [
        ((0, 3, 10), (0, 3, 15)),
        ((5, 4.5, 0), (10, 4.5, 0)),
    ]
    # Half the way down to the floor, and half the way up to the girt at 6 m.
    assert items["G_largueros_portones"]["beam"]["loads"]["W"]["width"] == "3 m"


@pytest.mark.parametrize(
    ("kind", "falling"), [("pratt", "111111"), ("howe", "000000"), ("warren", "101010")]
)
def test_the_diagonals_of_a_truss_are_symmetric(kind, falling):
    frame = made(changed({"frames.truss.type": kind}))["G"]["frame"]
    found = "".join(str(int(a[1] > b[1])) for a, b in bars_of(frame, "diagonals") if a[2] == 5)
    assert found == falling + falling[::-1].translate(str.maketrans("01", "10"))


def test_the_crosses_of_the_roof_meet_the_posts_and_the_ridge():
    frame = made(changed({"bracing.every": 3}))["G"]["frame"]
    ends = {end[0] for bar in bars_of(frame, "roof_bracing") for end in bar}
    assert ends == {0, 2.5, 5, 7.5, 10, 12.5, 15}


def test_drift_is_that_of_the_whole_column_though_girts_split_it():
    members = made(PROJECT)["G"]["frame"]["members"]
    assert members["CB2_1"]["drift"] == {"between": ["B2", "S2_12"], "use": "industrial"}


def test_the_size_of_a_laced_column_is_over_its_chords():
    """The centroid of an L 2x1/4 is 1.5 cm from its heel."""
    group = made(PROJECT)["G"]["frame"]["groups"]["columns"]
    assert (metres(group["h_x"]), metres(group["h"])) == pytest.approx((0.44, 0.24), abs=2e-3)


@pytest.mark.parametrize(
    ("site", "expected"),
    [({}, {"G_nieve", "G_sismo"}), ({"city": "La Plata", "p_g": "0 kN/m2"}, set())],
)
def test_snow_and_earthquake_follow_the_site(site, expected):
    changes = {} if expected else {"earthquake": None}
    items = made(changed(changes, site=PROJECT["site"] | site))
    assert items.keys() & {"G_nieve", "G_sismo"} == expected


CRANE = yaml.safe_load("""
{capacity: 30 kN, trolley: 4 kN, wheel_load: 24 kN, least_load: 8 kN, wheel_spacing: 2 m,
 height: 4 m, offset: 0.5 m, girder: HEA 260, brackets: HEB 200}
""")


@pytest.mark.parametrize(("member", "frames"), [(None, [1, 2, 3, 5]), ("CA4_1", [1, 2, 3, 4, 5])])
def test_the_crane_stands_on_each_kind_of_frame_and_on_any_that_is_changed(member, frames):
    project = changed({"crane": CRANE, "bracing.struts": "HEA 100"})
    if member:
        project["contents"][0]["overrides"] = {"G": {"frame": {"members": {member: {"k_x": 1}}}}}
    loads = made(project)["G"]["frame"]["loads"]["L"]
    assert [load["node"] for load in loads] == [[f"RA{n}", f"RB{n}"] for n in frames]


def test_sag_rods_are_checked_though_only_their_count_is_given():
    rods = made(changed({"purlins.sag_rods": 2}))["G_correas"]["beam"]["sag_rods"]
    assert (rods["section"], rods["carries"]) == ("Ø10", "6")


@pytest.mark.parametrize(("rise", "is_checked"), [("0.22 m", True), ("0.23 m", False)])
def test_a_roof_under_3_percent_is_checked_for_ponding(rise, is_checked):
    assert ("G_agua" in made(changed(PORTAL | {"roof.rise": rise}))) == is_checked


def test_one_run_tells_what_the_structure_and_the_actions_lack():
    with pytest.raises(calcdoc.InputError) as refusal:
        made(changed({"posts": None, "earthquake": None}))
    assert len(refusal.value.problems) == 2


def door(wall="front", width=3, height=3, **keys):
    return {"openings": [{"wall": wall, "size": [f"{width} m", f"{height} m"], **keys}]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (door(width=16), "'size' is 16 m wide"),
        (door(height=6), "'size' is 6 m high"),
        (door(at="1 m"), "'at' puts the door past a corner"),
        (door("left", width=6, bay=2), "'size' is 6 m wide, and a bay is 5 m"),
        (door("left"), "needs its 'bay'"),
        (door("left", bay=1), "'bay' 1 is braced"),
        (door("left", bay=5), "'bay' is 5"),
        ({"openings": 2 * door()["openings"]}, "'openings' overlap"),
        ({"openings": None}, "'openings' is missing"),
        ({"bracing.bays": [1, 5]}, "'bays' names bay 5"),
        ({"bracing.bays": []}, "'bays' lists each"),
        ({"bracing": None}, "'bracing' is missing"),
        ({"bracing": "none"}, "'bracing' must be in the walls"),
        (FREE | {"bracing": "none", "frames.bases": "pinned"}, "'bracing' must be in the walls"),
        ({"bracing.tiers": 9}, "9 'tiers'"),
        ({"girts": None}, "'girts' is missing"),
        ({"posts": None}, "'posts' is missing"),
        ({"earthquake": None}, "'group' is missing"),
        ({"frames.truss.panels": 11}, "'panels' must be"),
        ({"frames.truss.end_depth": "0 m", "frames.bases": "pinned"}, "pinned 'bases'"),
        (PORTAL | {"frames.knees": "pinned", "frames.bases": "pinned"}, "pinned 'bases'"),
        (PORTAL | {"roof.type": "arched"}, "'rafters' is not for an arched roof"),
        (FREE | {"roof.type": "arched"}, "'walls: none'"),
        ({"frames.columns.size": "40 cm"}, "'size' is [depth, width]"),
        ({"roof.rise": "0.1 m"}, "checked for ponding"),
        ({"wind": {"building": {"overhang": "1 m"}}}, "no parapet and no overhang"),
        ({"purlins.loads": {"D": "1 kN/m"}}, "gives them their 'loads'"),
        ({"roof.rise": "9 m"}, "'rise' must"),
        ({"wind": {"enclosure": "open"}}, "'enclosure' that is 'open'"),
    ],
)
def test_a_bad_dimension_names_its_key(changes, words):
    with pytest.raises(calcdoc.InputError) as refusal:
        made(changed(changes))
    [problem] = refusal.value.problems
    assert words in problem.cause
    assert problem.where.line > 1


@pytest.mark.parametrize("changes", [FREE, {"roof.type": "monoslope"}, {}])
def test_the_cte_says_what_it_lacks(changes):
    site = {"city": "Burgos", "roughness": "IV"}
    with pytest.raises(calcdoc.InputError, match="under the CTE: calcdoc lacks"):
        made(changed(changes, code="en1993", site=site))


def cladding_area(shed):
    """Of the roof and the walls, from the dimensions alone."""
    b, h, f = map(metres, (shed["span"], shed["eaves"], shed["roof"]["rise"]))
    length = shed["bays"]["count"] * metres(shed["bays"]["spacing"])
    radius, angle = b**2 / (8 * f) + f / 2, 4 * math.atan(2 * f / b)
    roof, gable, sides = {
        "gable": (2 * math.hypot(b / 2, f), b * f / 2, 2 * h),
        "monoslope": (math.hypot(b, f), b * f / 2, 2 * h + f),
        "arched": (radius * angle, radius**2 * (angle - math.sin(angle)) / 2, 2 * h),
    }[shed["roof"]["type"]]
    return roof * length + (sides * length + 2 * (b * h + gable)) * ("walls" not in shed)


@pytest.mark.parametrize("seed", range(100) if IS_LONG else (0, 7))
def test_a_seeded_shed_is_in_equilibrium_and_weighs_its_take_off(seed):
    project = seeded_shed(seed, is_tiny=not IS_LONG)
    [item] = project["contents"]
    items = made(project)
    with_few_combinations(project, items)
    supports = items["G"]["frame"]["supports"]
    total = " + ".join(f"G.D.{node}.F_y" for node in supports)
    project["contents"].append({"id": "suma", "calc": f"R = {total}"})
    calculation = calculation_of(as_text(project))
    [frame] = (each for each in calculation.items if each.id == "G")
    unmet = {check.name for check in frame.verdict.checks if check.status is not Status.PASS}
    assert unmet.isdisjoint(("Equilibrio", "Estabilidad del conjunto", "Cargas"))
    shed = item["shed"]
    rails = 2 * 0.2 * shed["bays"]["count"] * metres(shed["bays"]["spacing"]) * ("crane" in shed)
    weight = 0.12 * cladding_area(shed) + take_off(calculation.items).mass * 9.81e-3 + rails
    # The end walls are weighed by the height of their posts.
    assert results_of(calculation)["suma"].value("R", "kN") == pytest.approx(weight, rel=0.025)
