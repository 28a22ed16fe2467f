"""A large frame solves only the states that can govern, and must find what solving all finds."""

import json
import random

import numpy as np
import pytest
import yaml

import calcdoc
from calcdoc.analysis.frames.superposition import Superposition
from calcdoc.structures import design
from calcdoc.structures.rules import elastic
from calcdoc.structures.rules.states import Analysis
from tests.sampling import sample
from tests.support import results_of

STEEL = {"steel": "F-24", "A_e": "gross"}
ROOF = [(0, 5), (2, 5.3), (4, 5.6), (6, 5.9), (8, 5.6), (10, 5.3), (12, 5)]


def shed(seed):
    """Four gables with crossed ties in one bay, under twenty uneven winds."""
    chance, nodes, members = random.Random(seed), {}, {}

    def join(start, end, group):
        members[start + end] = {"from": start, "to": end, "group": group}

    for frame in range(4):
        line = [f"{letter}{frame}" for letter in "ABCDEFGHI"]
        for name, (x, y) in zip(line, [(0, 0), *ROOF, (12, 0)], strict=True):
            nodes[name] = [f"{x} m", f"{y} m", f"{5 * frame} m"]
        for index in range(8):
            join(line[index], line[index + 1], "columns" if index in (0, 7) else "rafters")
        for letter in "BCDEFGH" if frame else "":
            join(f"{letter}{frame - 1}", f"{letter}{frame}", "purlins")
    for first, second in ("AB", "BE", "EH", "HI"):
        join(f"{first}0", f"{second}1", "ties")
        join(f"{first}1", f"{second}0", "ties")
    loads = {
        "D": [{"member": "rafters", "q_y": "-2 kN/m"}],
        "S": [{"member": "rafters", "q_y": f"{-chance.uniform(2, 4):.2f} kN/m"}],
    }
    for number in range(1, 21):
        loads[f"W{number}"] = [
            {"member": "columns", "q_x": f"{chance.uniform(-2, 2):.2f} kN/m"},
            {"member": "rafters", "q_y": f"{chance.uniform(0, 3):.2f} kN/m"},
            {"node": ["B0", "E0", "H0"], "F_z": f"{chance.uniform(-6, 6):.2f} kN"},
            {"member": "D1E1", "F_y": f"{chance.uniform(-2, 2):.2f} kN", "at": "0.5 m"},
        ]
    groups = {
        "columns": {"section": chance.choice(["HEB 180", "HEB 220"]), **STEEL},
        "rafters": {"section": "HEA 220", **STEEL},
        "purlins": {"section": "HEA 120", "hinges": "both", **STEEL},
        "ties": {"section": {"shape": "round_bar", "D": "16 mm"}, "tension_only": True, **STEEL},
    }
    supports = {name: "pinned" for name in nodes if name[0] in "AI"}
    keys = {"nodes": nodes, "supports": supports, "groups": groups, "members": members}
    return {"id": "G", "frame": {**keys, "loads": loads, "order": 2}}


def calculated(path, *items):
    project = {"calcdoc": 1, "code": "cirsoc301-2018", "wind": "cirsoc102-2005", "contents": items}
    text = yaml.safe_dump(yaml.safe_load(json.dumps(project)), sort_keys=False)
    (path / "shed.yaml").write_text(text)
    return calcdoc.calculate(path / "shed.yaml")


def analysed(path, monkeypatch, seed, *items):
    """Gives the calculation, its analysis, and another that solves every state."""
    found, publish = [], design.publish
    monkeypatch.setattr(design, "publish", lambda s, own: (found.append(own), publish(s, own)))
    calculation = calculated(path, shed(seed), *items)
    monkeypatch.setattr(elastic, "_MANY_BARS", 1000)
    return calculation, found[0], Analysis(found[0].problem, found[0].sections)


def stresses(analysis, bar):
    """The greatest of each kind, and of sums with weights that the screening does not use."""
    known, forces = analysis.sections[bar].section.properties, analysis.sound_stack.diagrams(bar)
    N_t, N_c = (each.max(axis=1).clip(min=0) / known["A"] for each in (forces.N, -forces.N))
    M_x = np.abs(forces.M).max(axis=1) / known["S_x"]
    M_y = np.abs(forces.M_y).max(axis=1) / known["S_y"]
    sums = (N_t + 2 * M_x + M_y, 2.3 * N_c + 1.6 * M_x + M_y, 6 * N_c + M_x + 2 * M_y)
    return np.max([N_t, N_c, M_x, *sums], axis=1)


@pytest.mark.parametrize("seed", sample(range(12), 1))
def test_the_states_that_are_solved_give_the_extremes_of_all(tmp_path, monkeypatch, seed):
    _, screened, whole = analysed(tmp_path, monkeypatch, seed)
    assert len(screened.left_out) > len(screened.loaded) / 3
    assert not whole.left_out
    assert not whole.failed
    groups = {}
    for bar, member in whole.problem.layout.members.items():
        found, due = stresses(screened, bar), stresses(whole, bar)
        assert found == pytest.approx(due, rel=0.01, abs=0.3e6)
        groups.setdefault(member.placement.group, []).append((found, due))
    for pairs in groups.values():
        found, due = np.max(pairs, axis=0)
        assert found == pytest.approx(due, rel=0.005, abs=0.05e6)
    found, due = (
        np.array([list(state.solved.reactions.values()) for state in each.sound])
        for each in (screened, whole)
    )
    assert found.max(axis=0) == pytest.approx(due.max(axis=0), rel=0.01, abs=100)
    assert found.min(axis=0) == pytest.approx(due.min(axis=0), rel=0.01, abs=100)
    assert screened.weakest.critical == pytest.approx(min(x.critical for x in whole.ultimate))

    # Superposition is exact in first order, whichever ties go slack.
    superposed = Superposition(whole.solver)
    loadings = [state.factors for state in whole.loaded]
    due = superposed.sample_of([whole.first_order(factors) for factors in loadings])
    found = superposed.sample(superposed.amounts(loadings))
    assert np.abs(found.forces - due.forces).max() < 1e-5 * np.abs(due.forces).max()


def test_a_formula_reads_a_combination_that_was_left_out(tmp_path, monkeypatch):
    names = [f"U{number}{end}" for number in (10, 20, 30) for end in ("", "_o1")]
    items = [{"id": f"R{name}", "calc": f"R = G.{name}.A1.F_x"} for name in names]
    calculation, screened, whole = analysed(tmp_path, monkeypatch, 1, *items)
    assert {"U10", "U20", "U30"} & {state.name for state in screened.left_out}
    loaded = (state for state in whole.loaded if state.name in names)
    due = {each.name: each.solved for state in loaded for each in whole.solved(state)}
    results = results_of(calculation)
    for name in names:
        found = results[f"R{name}"].value("R", "N")
        assert found == pytest.approx(due[name].reactions["A1"][0], rel=1e-3)
    assert "por superposición" in results["G"].notes()
