"""A remembered item must be what calculating it again would give."""

import pytest

import calcdoc
from calcdoc.project.memory import Memory
from calcdoc.project.runner import recalculate

PROJECT = """\
calcdoc: 1
code: cirsoc301-2005
contents:
  - text: La luz es {{ datos.L }}.
  - id: datos
    calc: L = 6 m
  - id: V1
    beam: {spans: datos.L, section: IPE 300, steel: F-24, L_b: 2 m, loads: {D: [{q: 5 kN/m}]}}
  - id: C1
    check: member
    section: HEB 200
    steel: F-24
    length: 3 m
    forces: {compression: V1.D.A.F_y}
  - calc: x = 2 kg
"""


@pytest.fixture
def save(tmp_path):
    path, memory = tmp_path / "p.yaml", Memory()

    def saved(text):
        path.write_text(text, encoding="utf-8")
        return recalculate(calcdoc.load(path), memory)

    saved.path = path
    return saved


@pytest.mark.parametrize(
    ("old", "new", "again"),
    [
        ("  - text: La", "  - text: Nota.\n  - text: La", []),
        ("HEB 200", "HEB 220", ["C1"]),
        ("5 kN/m", "6 kN/m", ["V1", "C1"]),
        ("6 m", "7 m", ["datos", "V1", "C1"]),
        ("  - calc: x", "  - calc: y = 1\n  - calc: x", ["item-4", "item-5"]),
        ("2005", "2018", ["datos", "V1", "C1", "item-4"]),
        ("contents:", "kg: mass\ncontents:", ["datos", "V1", "C1", "item-4"]),
    ],
)
def test_only_what_an_edit_reaches_is_calculated_again(save, old, new, again):
    before = set(map(id, (first := save(PROJECT)).items))
    second = save(PROJECT.replace(old, new))
    assert first is not second
    assert [item.id for item in second.items if id(item) not in before] == again
    assert calcdoc.render(second, "md") == calcdoc.render(calcdoc.calculate(save.path), "md")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("id: datos", "id: otros", "no earlier item has the id 'datos'"),
        ("L = 6 m", "L = 6 m/0", "division by zero"),
        ("  - id: C1", "  - {id: C1, calc: a = 1}\n  - id: C1", "the id 'C1' is repeated"),
    ],
)
def test_an_error_is_found_among_remembered_items_and_can_be_mended(save, old, new, cause):
    expected = calcdoc.render(save(PROJECT), "md")
    with pytest.raises(calcdoc.InputError, match=cause):
        save(PROJECT.replace(old, new))
    assert calcdoc.render(save(PROJECT), "md") == expected
