import re
from contextlib import closing
from pathlib import Path

import pypdfium2
import pytest

from calcdoc.review.verify.page_text import line_at, words_of
from tests.review.projects import BEAM, NOTE
from tests.support import write


@pytest.fixture
def since(cli):
    def build(old, new):
        write({"A.yaml": old, "B.yaml": new})
        cli("build", "B.yaml", "--since", "A.yaml", "--format", "html")
        return Path("build/B.html").read_text("utf-8").replace("\u00a0", " ").partition("<main")[2]

    return build


def barred(html):
    return re.findall(r'<div class="changed">\s*<div class="[^"]*" id="([^"]*)"', html)


def old_values(html):
    return re.findall(r'class="(?:before|earlier)">Antes: (.*?)<', html)


def test_only_what_changed_has_a_bar_and_its_old_value(since):
    html = since(NOTE, NOTE.replace("q = 10", "q = 15,5").replace("h = 30 cm", "h = 0,3 m"))
    assert barred(html) == ["cargas.q", "cargas.M", "cargas.check-1"]
    assert old_values(html) == ["Verifica (0,75)", "10 kN/m", "45 kN·m", "Verifica (0,75)"]
    assert '<div class="changed"><div class="prose">' in html  # it quotes the moment
    assert "<td>cargas.q</td><td>10 kN/m</td><td>15,5 kN/m</td>" in html
    assert "<td>Verifica (0,75)</td><td>No verifica (1,16)</td>" in html


def test_on_paper_an_old_value_is_on_the_line_of_the_new(cli):
    write({"A.yaml": NOTE, "B.yaml": NOTE.replace("q = 10", "q = 12")})
    cli("build", "B.yaml", "--since", "A.yaml", "--format", "pdf")
    with closing(pypdfium2.PdfDocument("build/B.pdf")) as pdf:
        pages = [words_of(page) for page in pdf]
    lines = [line_at(page, word.box) for page in pages for word in page if "Antes:" in word.text]
    assert any(re.search(r"12\skN/m\s*Antes: 10\skN/m", line) for line in lines), lines


def test_no_change_has_no_bar(since):
    html = since(BEAM, BEAM.replace("L = 6 m", "L = 600 cm"))
    assert 'class="changed"' not in html
    assert "No hay cambios." in html


def test_an_added_item_is_barred_whole_and_the_revision_is_named(since):
    first = NOTE.replace("contents:", "project: {revisions: [{id: A}]}\ncontents:")
    second = first.replace("{id: A}", "{id: A}, {id: B}") + "  - id: n\n    calc: a = 2*3\n"
    html = since(first, second)
    assert barred(html) == ["n.a"]
    assert "Cambios respecto de Rev. A" in html
    assert "Se añade" in html
    assert "project.revisions" not in html


def test_an_unknown_revision_writes_nothing(cli, commit):
    write({"P.yaml": NOTE})
    commit("A")
    assert cli("build", "P.yaml", "--since", "Z").exit_code == 2
    assert not Path("build").exists()


def test_the_pdf_that_is_compared_with_is_not_overwritten(cli):
    write({"P.yaml": NOTE})
    cli("build", "P.yaml", "--format", "pdf")
    delivered = Path("build/P.pdf").read_bytes()
    write({"P.yaml": NOTE.replace("q = 10", "q = 11")})
    done = cli("build", "P.yaml", "--since", "build/P.pdf")
    assert (done.exit_code, Path("build/P.pdf").read_bytes()) == (2, delivered)
    assert "choose another folder with -o" in done.stderr
