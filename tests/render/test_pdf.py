"""The PDF: its laid-out pages, its text, its attachments and its bytes."""

import logging
import os
import re
import subprocess
import sys
from io import BytesIO
from xml.etree import ElementTree

import pikepdf
import pytest

import calcdoc
from calcdoc.isolation.pool import close_children
from calcdoc.render.pdf.layout import lay_out
from calcdoc.render.pdf.paper import paper_of
from tests.render.reading import SHOWCASE, pdf_text, showcase
from tests.support import calc_project, calculation_of

MM = 72 / 25.4


class Refusing(logging.Handler):
    def emit(self, record):
        pytest.fail(f"WeasyPrint logged: {record.getMessage()}")


@pytest.fixture(scope="module", autouse=True)
def no_log_lines():
    logger, handler = logging.getLogger("weasyprint"), Refusing(logging.WARNING)
    logger.addHandler(handler)
    yield handler
    logger.removeHandler(handler)


@pytest.fixture(scope="module")
def content():
    return calcdoc.render(showcase(), "pdf")


@pytest.fixture(scope="module")
def pages(content):
    return pdf_text(content, "-layout").split("\f")[:-1]


def words_of(content):
    """Each word with its left, top, right and bottom, in points."""
    tree = ElementTree.fromstring(pdf_text(content, "-bbox"))
    sides = ("xMin", "yMin", "xMax", "yMax")
    return [(w.text, *(float(w.get(s)) for s in sides)) for w in tree.iterfind(".//{*}word")]


def pages_of(calculation):
    return pdf_text(calcdoc.render(calculation, "pdf"), "-layout").split("\f")[:-1]


def test_numbers_in_formulas_can_be_found(pages):
    text = "".join(pages)
    for number in ("123,45 kN", "22580 kN·m", "0,7391", "−3", "1,004"):
        assert number in text


def test_nothing_crosses_a_margin(content):
    words = words_of(content)
    assert min(word[1] for word in words) > 21.5 * MM
    assert max(word[3] for word in words) < (210 - 15.5) * MM


def test_long_formulas_break_at_the_same_type_size(content):
    found = [word for word in words_of(content) if "123,45" in word[0]]
    heights = [round(bottom - top, 1) for *_, top, _, bottom in found[1:]]  # the first is a result
    assert len(heights) > 12 + 8
    assert len(set(heights)) == 1
    assert len({round(word[2]) for word in found}) > 8


def test_a_long_sum_breaks_at_equals_and_then_at_plus():
    terms = " + ".join(f"{k}*P*d" for k in range(2, 14))
    lines = f"P = 123.45 kN\nd = 2.3450 m\nS = {terms}"
    text = pdf_text(calcdoc.render(calculation_of(calc_project(lines)), "pdf"), "-layout")
    starts = "".join(re.findall(r"^ *(?:𝑆 *)?([=+⋅])", text, re.MULTILINE))
    assert re.fullmatch(r"=\++=\++=?", starts), text


def test_a_bracket_that_fits_the_column_is_not_broken():
    lines = (
        "C = 1.6667\nM_p = 83.18 kN*m\nM_r = 51.71 kN*m\nL_b = 320 cm\nL_p = 208.1 cm\n"
        "L_r = 1162 cm\nM_nx_PLT = C*(M_p - (M_p - M_r)*(L_b - L_p)/(L_r - L_p))"
    )
    words = words_of(calcdoc.render(calculation_of(calc_project(lines)), "pdf"))
    _, first, second = sorted((word for word in words if "83,18" in word[0]), key=lambda w: w[2])
    assert abs(first[2] - second[2]) < 10  # points: the second is a numerator on the same line


def test_a_footnote_is_at_the_foot_of_the_page_that_calls_it():
    filler = "      Un párrafo.\n\n" * 50
    project = (
        f"calcdoc: 1\ncontents:\n  - text: |\n      Uno[^a] y otra vez[^a].\n\n{filler}"
        "      [^a]: Primera, con $x^2$.\n"
        "  - text: |\n      Dos[^a].\n\n      [^a]: Segunda.\n  - text: Final."
    )
    first, second = pages_of(calculation_of(project))
    assert first.rindex("Un párrafo") < first.index("1. Primera, con 𝑥")
    assert first.count("Primera") == 1
    assert second.index("Final.") < second.index("2. Segunda.")


def test_a_footnote_that_holds_a_list_stays_under_its_text():
    project = (
        "calcdoc: 1\ncontents:\n  - text: |\n      Uno[^a].\n\n      [^a]: Primera.\n"
        "  - text: |\n      Dos[^a].\n\n      [^a]: Segunda:\n\n          - punto\n  - text: Final."
    )
    (page,) = pages_of(calculation_of(project))
    assert page.index("2. Segunda") < page.index("punto") < page.index("Final.")


def test_the_header_names_the_chapter_at_the_top_of_the_page():
    filler = "      Un párrafo.\n\n" * 60
    project = f"calcdoc: 1\ncontents:\n  - chapter: Antes\n  - text: |\n{filler}  - chapter: Luego"
    *_, last = pages_of(calculation_of(project))
    assert "Luego" in last
    assert last.split("\n")[0].endswith("1 Antes")


def test_a_table_leaves_no_row_alone_on_a_page():
    def rows_by_page(count):
        files = {"t.csv": "Nombre\n" + f"fila{' larga' * 12}\n" * count}
        project = "calcdoc: 1\ncontents:\n  - {table: t.csv, caption: Larga}"
        return [page.count("fila") for page in pages_of(calculation_of(project, files))]

    full, _ = rows_by_page(80)
    assert all(min(rows_by_page(full + more)) > 1 for more in (1, 2, 3, 4))


def test_a_table_stands_where_a_style_sheet_would_put_it():
    """With a style sheet, even an empty one, WeasyPrint sets it. Otherwise Typst does."""
    rows = "".join(
        f"Fila{n} `U{n}` con F_y{' y más' * n * 4},{1.5**n:.{n % 3}f}\n" for n in range(9)
    )
    project = "calcdoc: 1\ncontents:\n  - {table: t.csv, caption: Una}"

    def places(files):
        files |= {"t.csv": f"Nombre,Valor [kN]\n{rows}"}
        words = words_of(calcdoc.render(calculation_of(project, files), "pdf"))
        found = [word for word in words if re.fullmatch(r"Fila\d|U\d|Valor|\d+,\d+", word[0])]
        return [side for _, left, _, _, bottom in sorted(found) for side in (left, bottom)]

    by_typst = places({})
    assert len(by_typst) > 2 * 20
    assert by_typst == pytest.approx(places({"templates/memoria.css": ""}), abs=1)


def test_a_word_longer_than_its_column_is_broken():
    lines = f"a = 1/2  # `{'largo' * 60}`"
    words = words_of(calcdoc.render(calculation_of(calc_project(lines)), "pdf"))
    parts = [word for word in words if "largo" in word[0]]
    assert "".join(word[0] for word in parts) == "largo" * 60
    assert max(word[3] for word in parts) < (22 + 55) * MM


def test_every_page_has_its_number_revision_fingerprint_and_mark(pages):
    for number, page in enumerate(pages, start=1):
        assert f"página {number} de {len(pages)}" in page
        assert f"Rev. B · Código de control {showcase().fingerprint}" in page
        assert "LA MEMORIA NO VERIFICA" in page


def test_the_contents_and_the_summary_give_the_right_page(pages):
    number = next(n for n, page in enumerate(pages, 1) if n > 2 and "V2 · Barra" in page)
    assert re.search(rf"V2 · Barra[ .]+{number}\n", pages[1])
    assert re.search(rf"V2 Barra.* {number}\n", pages[2])


@pytest.mark.parametrize("files", [{}, {"templates/memoria.css": ""}], ids=["built-in", "styled"])
def test_no_heading_is_stranded_and_no_step_is_split(files):
    lines = "\n".join(
        f"## Título {n}\n" + "\n".join(f"x_{n}_{k} = 1/2  # Un paso" for k in range(n % 4 + 1))
        for n in range(45)
    )
    pages = pages_of(calculation_of(calc_project(lines), files))
    assert len(pages) > 2
    for page in pages:
        *_, last = re.findall("Título|Un paso", page)
        assert last == "Un paso"
        assert page.count("Un paso") == page.count("0,5")
    assert "".join(pages).count("Un paso") == lines.count("Un paso")


def test_an_items_heading_stays_with_its_verdict_and_its_first_step():
    items = "".join(
        f"  - id: E{n}\n    title: Pieza\n    calc: |\n      x = 1/2  # Primero\n"
        + "".join(f"      x_{k} = 1/2\n" for k in range(n % 3))
        + "      check x <= 1\n"
        for n in range(30)
    )
    pages = pages_of(calculation_of(f"calcdoc: 1\ncontents:\n{items}"))
    headings = [page.count("· Pieza") for page in pages]
    assert headings == [page.count("Primero") for page in pages]
    assert sum(headings) == 30
    assert len(pages) > 4


def test_a_style_sheet_reaches_the_words_of_a_step():
    files = {"templates/memoria.css": "main { text-transform: uppercase }"}
    (page,) = pages_of(calculation_of(calc_project("a = 1/2  # Un paso"), files))
    assert "UN PASO" in page


def test_a_value_in_prose_leads_to_its_step():
    project = (
        "calcdoc: 1\ncontents:\n  - id: A\n    calc: |\n      a = 1\n      b = 2\n"
        "  - text: Vale {{ A.b }}"
    )
    document, *_ = lay_out(paper_of(calculation_of(project)))
    ((_, target, *_),) = document.pages[0].links
    assert target == "A.b"
    assert target in document.pages[0].anchors


def test_a_character_that_the_fonts_lack_is_reported_at_its_line(caplog):
    project = calc_project("a = 1\nb = 2  # 梁")
    (page,) = pages_of(calculation_of(project))
    line = project[: project.index("梁")].count("\n") + 1
    assert "\ufffd" in page
    assert [message.split(" (")[0] for message in caplog.messages] == [
        f"P.yaml:{line}: the PDF's fonts have no '梁'"
    ]


def test_a_wide_markdown_table_is_set_in_parts():
    rows = [[f"Columna{n}" for n in range(20)], ["---"] * 20, ["fila", *["12345,67"] * 19]]
    table = "".join(f"      | {' | '.join(row)} |\n" for row in rows)
    project = f"calcdoc: 1\ncontents:\n  - text: |\n{table}"
    words = words_of(calcdoc.render(calculation_of(project), "pdf"))
    assert [word[0] for word in words].count("12345,67") == 19
    assert [word[0] for word in words].count("fila") == 3
    assert max(word[3] for word in words) < (210 - 15.5) * MM


def test_table_headers_repeat_on_letter_paper():
    rows = "".join(f"      | fila {n} | 1,5 |\n" for n in range(90))
    table = f"      | Nombre | Cuantía |\n      |---|---|\n{rows}"
    project = f"calcdoc: 1\nproject: {{paper: Letter}}\ncontents:\n  - text: |\n{table}"
    content = calcdoc.render(calculation_of(project), "pdf")
    pages = pdf_text(content).split("\f")[:-1]
    assert len(pages) > 1
    assert all("Cuantía" in page for page in pages)
    with pikepdf.open(BytesIO(content)) as pdf:
        assert [round(float(side)) for side in pdf.pages[0].mediabox] == [0, 0, 612, 792]


def test_a_table_wider_than_the_page_is_set_in_parts():
    heads = ";".join(f"Columna{n}" for n in range(20))
    files = {"t.csv": f"Nombre;{heads}\nfila;{';'.join(['12345,67'] * 20)}\n"}
    project = "calcdoc: 1\ncontents:\n  - {table: t.csv, caption: Ancha}"
    words = words_of(calcdoc.render(calculation_of(project, files), "pdf"))
    assert [word[0] for word in words].count("12345,67") == 20
    assert max(word[3] for word in words) < (210 - 15.5) * MM


def test_decimal_commas_line_up():
    files = {"t.csv": "Nombre;Largo\na;1111,5\nb;11,25\nc;1\n"}
    project = "calcdoc: 1\ncontents:\n  - {table: t.csv, caption: Largos}"
    words = words_of(calcdoc.render(calculation_of(project, files), "pdf"))
    left = {word[0]: word[1] for word in words if word[2] < 200}
    digit = (left["11,25"] - left["1111,5"]) / 2
    assert 4 < digit < 5  # points, in Fira Sans at 8.4 pt
    assert left["1"] - left["1111,5"] == pytest.approx(3 * digit, abs=0.2)


def test_a_template_cannot_read_a_file(tmp_path):
    (tmp_path / "other.css").write_text("main::before { content: 'LEÍDO' }")
    rule = f'<link rel="stylesheet" href="{(tmp_path / "other.css").as_uri()}">'
    files = {"templates/memoria.html": f"{rule}<main>texto</main>"}
    with pytest.raises(calcdoc.InputError, match="cannot use 'file:"):
        calcdoc.render(calculation_of(calc_project("a = 1"), files), "pdf")


def test_two_builds_give_the_same_bytes(tmp_path, content):
    environment = {"TZ": "Asia/Tokyo", "LC_ALL": "C", "LANG": "C", "PYTHONHASHSEED": "7"}
    command = [sys.executable, "-m", "calcdoc", "build", SHOWCASE, "-o", tmp_path]
    subprocess.run(command, env=os.environ | environment, cwd=tmp_path, capture_output=True)
    assert (tmp_path / "showcase.pdf").read_bytes() == content
    assert (tmp_path / "showcase.html").read_bytes() == calcdoc.render(showcase(), "html")


def test_without_pango_the_html_is_still_written(
    cli, tmp_path, tmp_path_factory, monkeypatch, request
):
    library = tmp_path_factory.mktemp("library")
    (library / "weasyprint.py").write_text("raise OSError('cannot load library libpango-1.0-0')")
    monkeypatch.syspath_prepend(library)
    close_children()
    request.addfinalizer(close_children)
    (tmp_path / "P.yaml").write_text(calc_project("a = 1"))
    result = cli("build", "P.yaml", "-o", ".")
    assert result.exit_code == 2
    assert "apt install libpango-1.0-0" in result.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["P.html", "P.yaml"]
