"""What a structure prints: its members by group, its combinations by pattern, its typical frame."""

import random
import textwrap
from dataclasses import replace
from functools import cache
from itertools import product

import pytest

import calcdoc
from calcdoc.analysis.frames.model import (
    BALL,
    HELD,
    Bar,
    NodeLoad,
    Rigidity,
    SpreadLoad,
    Structure,
    Support,
)
from calcdoc.codes.combining.load_cases import Combination, LoadCase
from calcdoc.sheet.records import Note, Part, Table
from calcdoc.structures.report.combination_patterns import patterns_of, words_for
from calcdoc.structures.report.elevations import typical_frame
from tests.support import calculation_of, write

TRUSS = """
calcdoc: 1
code: cirsoc301-2005
contents:
  - id: T
    frame:
      truss: {type: pratt, span: 8 m, depth: 1 m, panels: 4}
      self_weight: false
      order: 1
      groups:
        top_chord: &bar {section: HEB 100, steel: F-24, A_e: gross, L_y: 2 m}
        bottom_chord: {title: Tirante, section: HEB 100, steel: F-24, A_e: gross, L_y: 2 m}
        posts: *bar
        diagonals: {section: L 40x40x4, steel: F-24, A_e: gross}
      loads: {D: [{node: [T1, T2, T3], F_y: -%s kN}]}
      combinations: {U: 1.5*D}
"""
CASES = [
    LoadCase("D", "D"),
    LoadCase("S", "S"),
    LoadCase("E", "E"),
    *(LoadCase(f"W{n}", "W", "W") for n in (1, 2, 3)),
]


@cache
def truss(load):
    return calculation_of(TRUSS % load).items[0].entries


def rows_of(entries, caption):
    (table,) = (e for e in entries if isinstance(e, Table) and e.caption.startswith(caption))
    return [dict(zip((c.title for c in table.columns), row, strict=True)) for row in table.rows]


def worked(entries):
    return [e for e in entries if isinstance(e, Part) and e.role == "element" and not e.is_minor]


def test_a_group_gives_its_governing_bar_with_the_force_of_statics():
    rows = rows_of(truss(20), "Resumen por grupo")
    groups = {row["Grupo y sección"].partition(":")[0]: row for row in rows}
    counts = {title: row["n"].magnitude for title, row in groups.items()}
    assert counts == {"Tirante": 4, "Cordón superior": 4, "Diagonales": 4, "Montantes": 5}
    # Three loads of 30 kN leave 45 kN on a support: M is 90 kN·m at 2 m, and 120 kN·m at 4 m.
    forces = {title: row["N"].magnitude for title, row in groups.items()}
    expected = {"Tirante": 90, "Cordón superior": -120, "Diagonales": 101, "Montantes": -45}
    assert forces == expected
    assert {f"`{part.name}`" for part in worked(truss(20))} == {row["Barra"] for row in rows}


def test_every_bar_that_fails_is_named_and_keeps_its_calculation():
    # The end diagonals take 45·√5 = 101 kN, over 0.9·235 MPa·3.08 cm² = 65 kN. The others, 34 kN.
    entries = truss(20)
    assert ("No verifican estas barras: D1, D4.",) in [e.text for e in entries if type(e) is Note]
    assert len([part for part in worked(entries) if part.group == "Diagonales"]) == 1
    assert len(rows_of(entries, "Resultado de cada barra")) == 17
    assert len([e for e in entries if isinstance(e, Part) and e.role == "element"]) == 17


def test_the_members_of_a_force_table_go_by_their_section(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "".join(f"B{n},U,{10 * n}\n" for n in range(1, 11))
    write({"f.csv": f"bar,case,N\n{rows}"})
    project = """
    calcdoc: 1
    code: cirsoc301-2005
    contents:
      - id: F
        force_table: f.csv
        columns:
          {member: bar, combination: case, N: N,
           V_y: none, V_x: none, T: none, M_x: none, M_y: none}
        positive: {N: tension}
        values: maxima
        units: [kN, kN*m, m]
      - id: B
        check: member
        section: IPE 100
        steel: F-24
        length: 1 m
        A_e: gross
        forces: {table: F, members: ["B?", {member: B10, section: IPE 200}]}
    """
    write({"P.yaml": textwrap.dedent(project)})
    entries = calcdoc.calculate(tmp_path / "P.yaml").items[1].entries
    rows = rows_of(entries, "Resumen por grupo")
    found = [(row["n"].magnitude, row["Barra"], row["N"].magnitude) for row in rows]
    assert found == [(9, "`B9`", 90), (1, "`B10`", 100)]
    assert [part.name for part in worked(entries)] == ["B9", "B10"]


def test_a_pattern_writes_rivals_signs_and_absent_terms_once():
    winds = [{"D": 1.2, f"W{n}": 1.0} | snow for snow in ({}, {"S": 0.5}) for n in (1, 2, 3)]
    every = [{"D": 1.4}, *winds, {"D": 0.9, "E": 1.0}, {"D": 0.9, "E": -1.0}]
    combinations = [Combination(f"U{n}", each) for n, each in enumerate(every, start=1)]
    found = patterns_of(combinations, words_for(CASES))
    assert [(p.written(",").replace("\u00a0", " "), p.numbers) for p in found] == [
        ("1,4·`D`", "`U1`"),
        ("1,2·`D` + [0,5·`S`] + W_i", "`U2` a `U7`"),
        ("0,9·`D` ± `E`", "`U8`, `U9`"),
    ]


@pytest.mark.parametrize("seed", range(20))
def test_the_patterns_stand_for_their_combinations_and_no_others(seed):
    every = list(product((1.2, 0.9), (0, 0.5, 1.6), (0, 1, -1), (0, 1)))
    chosen = random.Random(seed).sample(every, 20)
    sums = ({n: f for n, f in zip(("D", "S", "E", "W2"), row, strict=True) if f} for row in chosen)
    patterns = patterns_of([Combination("U", each) for each in sums], words_for(CASES))
    assert sorted(row for p in patterns for row in product(*p.factors.values())) == sorted(chosen)
    sizes = ({abs(f) for f in own} - {0} for p in patterns for own in p.factors.values())
    assert max(map(len, sizes)) == 1


def portals(count):
    """Frames of 6 m by 4 m across x, 5 m apart, with pin-ended struts between them."""
    nodes, bars, stiff = {}, {}, Rigidity(1, 1)
    for n in range(count):
        nodes |= {f"A{n}": (0, 0, 5 * n), f"B{n}": (0, 4, 5 * n)}
        nodes |= {f"C{n}": (6, 4, 5 * n), f"D{n}": (6, 0, 5 * n)}
        bars[f"L{n}"] = Bar(f"A{n}", f"B{n}", stiff, (-1, 0, 0))
        bars[f"V{n}"] = Bar(f"B{n}", f"C{n}", stiff, (0, 1, 0))
        bars[f"R{n}"] = Bar(f"D{n}", f"C{n}", stiff, (0, 0, 1))
        for end in "BC" * bool(n):
            bars[f"S{end}{n}"] = Bar(f"{end}{n - 1}", f"{end}{n}", stiff, (0, 1, 0), (BALL, BALL))
    supports = {node: Support((HELD,) * 6) for node in nodes if node[0] in "AD"}
    return Structure(nodes, supports, bars, {})


@pytest.mark.parametrize("is_turned", [False, True])
def test_the_typical_frame_is_the_worst_inner_one_whichever_way_the_frames_face(is_turned):
    def placed(x, y, z):
        return (z, y, -x) if is_turned else (x, y, z)

    shed = portals(7)
    shed = replace(
        shed,
        nodes={name: placed(*at) for name, at in shed.nodes.items()},
        bars={name: replace(bar, web=placed(*bar.web)) for name, bar in shed.bars.items()},
    )
    frame = typical_frame(shed, {"V0": 0.9, "V4": 0.8, "V2": 0.7})
    assert (frame.name, frame.turned) == ("pórtico de A4 a D4", {"R4"})
    assert frame.structure.nodes["C4"] == (6, 4, 0)
    across = [NodeLoad(f"B{n}", placed(3, -2, 1)) for n in range(7)]
    assert frame.loads(shed, across) == [NodeLoad("B4", (3, -2, 0))]
    assert frame.stands_for(shed, across)
    assert not frame.stands_for(shed, [NodeLoad("B4", placed(1, 0, 3))])
    assert not frame.stands_for(shed, [SpreadLoad("SB4", 0, 5, (0, -1, 0), (0, -1, 0))])


def test_a_small_frame_has_no_typical_one():
    assert typical_frame(portals(3), {}) is None
