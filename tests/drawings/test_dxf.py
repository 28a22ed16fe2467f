"""The DXF, as ezdxf reads it back."""

import os
import pickle
import subprocess
import sys
from dataclasses import replace
from io import StringIO

import ezdxf
import pytest

import calcdoc
from tests.drawings.shed import shed
from tests.support import calc_project, calculation_of


@pytest.fixture(scope="module")
def content():
    return calcdoc.render(shed(), "dxf")


@pytest.fixture(scope="module")
def document(content):
    return ezdxf.read(StringIO(content.decode()))


def test_it_is_sound_and_in_millimetres(document):
    auditor = document.audit()
    assert (auditor.errors, auditor.fixes) == ([], [])
    assert document.units == ezdxf.units.MM
    assert {entity.dxf.layer for entity in document.modelspace()} >= {"EJES", "COTAS", "HORMIGON"}


def test_bars_have_their_true_length(document):
    ties = document.modelspace().query("LWPOLYLINE[layer=='ACERO-TENSORES']")
    lengths = [abs(complex(*a) - complex(*b)) for a, b in (tie.get_points("xy") for tie in ties)]
    assert sum(length == pytest.approx(4000 * 2**0.5, abs=0.1) for length in lengths) == 2


def test_each_dimension_shows_what_it_measures(document):
    measured = set()
    for dimension in document.modelspace().query("DIMENSION"):
        (text,) = dimension.get_geometry_block().query("MTEXT")
        assert (dimension.dxf.text, text.text) == ("<>", f"{dimension.get_measurement():.0f}")
        measured.add(int(text.text))
    assert measured == {12000, 10000, 5000, 4000, 1000, 2200, 1400, 950, 450}


def test_another_run_gives_the_same_bytes(content):
    drawings = replace(shed(), blocks=shed().blocks[:1], codes=())
    script = (
        "import calcdoc, pickle, sys\n"
        "sys.stdout.buffer.write(calcdoc.render(pickle.load(sys.stdin.buffer), 'dxf'))"
    )
    other = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(drawings),
        env=os.environ | {"PYTHONHASHSEED": "7"},
        capture_output=True,
        check=True,
    )
    assert other.stdout == content


def test_a_project_without_drawings_is_told_what_to_add():
    with pytest.raises(calcdoc.InputError, match="no general drawings"):
        calcdoc.render(calculation_of(calc_project("a = 1")), "dxf")
