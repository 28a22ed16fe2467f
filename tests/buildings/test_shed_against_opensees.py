"""The reactions and the forces of `projects/galpon`, against a model that is made apart."""

from collections import defaultdict

import yaml

from tests.buildings import independent_shed as peer
from tests.buildings.sheds import as_text, made, metres
from tests.support import REPOSITORY, calculation_of, results_of

COMBINATIONS = {
    "U1": ("1.2*D + 1.6*Lr1", {"D": 1.2, "Lr": 1.6}),
    "U2": ("0.9*D + W1", {"D": 0.9, "wind": ("x", 0.55)}),
    "U3": ("1.2*D + W3", {"D": 1.2, "wind": ("x", -0.55)}),
    "U4": ("0.9*D + W9", {"D": 0.9, "wind": ("z", 0.55)}),
}
BEAMS = {"G_correas": "purlins", "G_largueros": "girts", "G_largueros_portones": "door_girts"}
REACTIONS = {"F_x": 0, "F_y": 1, "F_z": 2, "M_z": 5}


def example_with_given_sections():
    project = yaml.safe_load((REPOSITORY / "projects/galpon/galpon.yaml").read_text("utf-8"))
    few = {"combinations": {"U": "D + W1"}, "service_combinations": {"S": "D"}}
    sections = {group: {"section": name} for group, name in peer.SECTIONS.items()}
    overrides = {item: {"beam": few | sections.pop(group)} for item, group in BEAMS.items()}
    combinations = {name: formula for name, (formula, _) in COMBINATIONS.items()}
    overrides["G"] = {"frame": few | {"groups": sections, "combinations": combinations}}
    return project | {"contents": [project["contents"][0] | {"overrides": overrides}]}


def expected(frame):
    """Each kind of force, with the name of one in calcdoc and its value in OpenSees. The frame
    gives only its names. Bars are those of the first two bays and of the middle frame."""
    points = {name: peer.point(*map(metres, at)) for name, at in frame["nodes"].items()}
    for state, (_, factors) in COMBINATIONS.items():
        reactions, forces = peer.solved(**factors)
        assert len(forces) == len(frame["members"])
        for node in frame["supports"]:
            for name, index in REACTIONS.items():
                yield name, f"G.{state}.{node}.{name}", reactions[points[node]][index]
        for name, bar in frame["members"].items():
            start, end = points[bar["from"]], points[bar["to"]]
            N, M = forces[frozenset((start, end))]
            if start[2] in (0, 5, 15):
                mean = f"(G.{state}.{name}.start.N + G.{state}.{name}.end.N)/2"
                yield f"N of {bar['group']}", mean, N
                if bar["group"] in ("columns", "wall_posts"):
                    yield f"M of {bar['group']}", f"abs(G.{state}.{name}.start.M)", M


def differences():
    """The greatest of each kind of force, as a share of the greatest force of that kind."""
    project = example_with_given_sections()
    rows = list(expected(made(project)["G"]["frame"]))
    lines = (f"v{n} = {formula}" for n, (_, formula, _) in enumerate(rows))
    project["contents"].append({"id": "R", "calc": "\n".join(lines)})
    steps = results_of(calculation_of(as_text(project)))["R"]["steps"]
    kinds = defaultdict(list)
    for (kind, formula, value), step in zip(rows, steps, strict=True):
        assert step["unit"] in ("kN", "kN*m")
        kinds[kind].append((abs(1e3 * step["value"] - value), value, formula))
    return {k: (max(v)[0] / max(abs(row[1]) for row in v), max(v)) for k, v in kinds.items()}


def test_the_example_agrees_with_an_independent_model():
    found = differences()
    assert len(found) == 20
    assert {kind: worst for kind, worst in found.items() if worst[0] > 0.02} == {}
