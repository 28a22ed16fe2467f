"""What the HTML document holds: front matter, summary, prose, annexes and own templates."""

import pytest

import calcdoc
from tests.render.reading import (
    by_class,
    by_id,
    page_of,
    page_of_calc,
    page_of_project,
    rows_of,
    showcase,
    text_of,
)
from tests.support import calc_project, calculation_of, error_of

LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><rect width="4" height="1"/></svg>'
)


@pytest.fixture(scope="module")
def page():
    return page_of(showcase())


def test_the_cover_names_the_work_and_its_signers(page):
    cover = text_of(by_class(page, "cover")[0])
    for fact in ("<b>tipográfico</b>", "Parcela 12", "Matrícula 0001", "Nombre del revisor"):
        assert fact in cover
    assert "LA MEMORIA NO VERIFICA" in cover
    assert rows_of(by_id(page, "_revisions"))[2][:3] == ["B", "15/04/2026", "Cambia la sobrecarga"]


def test_every_link_has_one_target(page):
    ids = [element.get("id") for element in page.iter() if element.get("id")]
    targets = {link.get("href")[1:] for link in page.iter("a") if link.get("href")}
    assert len(ids) == len(set(ids))
    assert targets - set(ids) == set()
    assert len(targets) > 40


def test_the_summary_lists_elements_with_checks_and_what_does_not_pass(page):
    rows = rows_of(by_class(page, "elements")[0])[1:]
    assert [row[0].split()[0] for row in rows] == ["1.1", "V1", "V2"]
    assert rows[1][1:3] == ["IPE 300, F-24", "Flexión alrededor de x (U2)"]
    findings = {f.get("class").split()[1]: text_of(f) for f in by_class(page, "findings")}
    assert "Por muy poco: relación 1,004" in findings["fail"]
    assert "Rotura en la sección neta" in findings["unverified"]
    assert not {"assumption", "excluded"} & findings.keys()


def test_an_item_without_checks_has_no_verdict(page):
    assert not by_class(by_id(page, "largas"), "verdict")
    assert "Verifica" not in text_of(page_of_calc("a = 1").find(".//main"))


def test_prose_is_escaped_and_refers_by_number(page):
    prose = by_class(page, "prose")[0]
    assert "La carga vale 250 kg/m²" in text_of(prose)
    assert "Véanse Apartado 1.1, Apartado 2.1 y Anexo A" in text_of(prose)
    assert "Cuesta $ 5 <script>alert(1)</script>" in text_of(prose)
    assert prose.find(".//script") is None
    assert prose.find(".//b") is None
    assert all(link.get("href").startswith("#") for link in prose.iter("a"))
    assert "Una nota al pie" in text_of(by_class(prose, "footnote")[0])
    assert [cell.get("data-pad") for cell in by_class(prose, "number")] == ["5", ""]


def test_footnotes_are_numbered_through_the_document():
    text = '  - text: "Vale[^a].\\n\\n[^a]: Nota."\n'
    page = page_of_project(f"calcdoc: 1\ncontents:\n{text}{text}")
    assert [call.text for call in by_class(page, "footnote-ref")] == ["1", "2"]


def test_a_picture_in_markdown_is_not_fetched():
    page = page_of_project('calcdoc: 1\ncontents:\n  - text: "![plano](plano.png)"')
    assert page.find(".//img") is None
    assert "plano" in text_of(by_class(page, "prose")[0])


@pytest.mark.parametrize(
    ("lines", "top", "times"),
    [("a = 2 t\nb = 3 kg/m2", "", 1), ("a = 2 kN + 1 t", "", 1), ("a = 2 t", "kg: mass", 0)],
)
def test_the_memoria_says_once_that_kilograms_are_forces(lines, top, times):
    assert text_of(page_of_calc(lines, top)).count("son unidades de fuerza") == times


def test_the_take_off_adds_up_the_members(page):
    # The catalogues give 42.2 kg/m for an IPE 300, and 22.4 for an IPE 200.
    *_, heavy, light, total = rows_of(by_id(page, "_inventory"))
    assert heavy[:4] == ["IPE 300", "F-24", "3", "18,00"]
    assert light[:4] == ["IPE 200", "F-24", "1", "3,00"]
    assert float(total[-1].replace(",", ".")) == pytest.approx(18 * 42.2 + 3 * 22.4, rel=2e-3)


def test_the_annexes_come_from_what_was_used(page):
    assert "Anexo B. Materiales" in text_of(by_id(page, "_inventory"))
    assert "235 MPa" in text_of(by_id(page, "_inventory"))
    assert "Tensión de fluencia" in text_of(by_id(page, "_symbols"))
    assert "Troglia" in text_of(by_id(page, "_references"))
    computer = text_of(by_id(page, "_computer"))
    assert showcase().fingerprint in computer
    assert "MV" not in computer
    assert "Centro de cálculo" not in computer


def test_under_mv103_the_annex_on_the_computer_has_its_nine_points():
    member = (
        "{check: member, section: HEB 200, steel: A42, length: 4 m, forces: {compression: 9 t}}"
    )
    page = page_of_project(f"calcdoc: 1\ncode: mv103\ncontents: [{member}]")
    assert len(by_id(page, "_computer").findall(".//li")) == 9


def test_english_changes_the_templates_words():
    text = text_of(page_of_calc("check 0.5 <= 2", "language: en").find(".//main"))
    assert "Summary of checks" in text
    assert "0.25" in text
    assert "erifica" not in text


def test_both_languages_have_the_same_words():
    from calcdoc.render.words import words_in

    def keys(words):
        return {
            k: keys(v) if isinstance(v, dict) else "" for k, v in words.items() if k != "functions"
        }

    assert keys(words_in("es")) == keys(words_in("en"))


def test_a_project_replaces_blocks_and_styles():
    template = """{% extends "base.html" %}
        {% block closing %}<p id="own">{{ project.title }} {{ status }}</p>{% endblock %}
        {% block step %}<div class="mine">{{ step.name }}: {{ formula(step) }}</div>{% endblock %}
        """
    files = {"templates/memoria.html": template, "templates/memoria.css": "h1 { color: teal }"}
    project = calc_project("a = 1 + 1\ncheck a <= 3", "project: {title: A & <B>}")
    calculation = calculation_of(project, files)
    page = page_of(calculation)
    assert text_of(by_id(page, "own")) == "A & <B> pass"
    assert text_of(by_class(page, "mine")[0]).startswith("a: ")
    assert "h1 { color: teal }" in text_of(page.find("head"))
    assert list(calculation.sources) == ["P.yaml", *files]
    assert calculation.fingerprint != calculation_of(project).fingerprint


@pytest.mark.parametrize(
    "fault",
    [
        "{{ nothing }}",
        "{% if %}",
        "{{ project.__class__.__mro__ }}",
        '{% include "../README.md" %}',
    ],
)
def test_a_faulty_template_is_an_error_at_its_line(fault):
    files = {"templates/memoria.html": f"<p>\n{fault}"}
    with pytest.raises(calcdoc.InputError, match=r"^templates/memoria\.html:2: "):
        calcdoc.render(calculation_of(calc_project("a = 1"), files))


def test_the_logo_is_embedded():
    project = calc_project("a = 1", "project: {logo: logo.svg}")
    image = page_of_project(project, {"logo.svg": LOGO}).find(".//img")
    assert image.get("src").startswith("data:image/svg+xml;base64,")
    assert error_of(project, {"logo.svg": "text"}).startswith("P.yaml:2: 'logo.svg' is not a PNG")


def test_a_material_is_named_once_and_a_value_is_not_repeated():
    base = (
        "{id: B, check: base_plate, section: HEB 160, steel: F-24, forces: {tension: 9 kN}, "
        "plate: {length: 30 cm, b: 30 cm, t: 19 mm}, welds: {leg: 8 mm, electrode: E70}, "
        "concrete: {f_c: H-25, length: 50 cm, b: 50 cm, depth: 1 m}, anchors: {size: M16, "
        "steel: F-24, count: 4, spacing: 20 cm, edge: 5 cm, type: headed, embedment: 30 cm}}"
    )
    page = page_of(calculation_of(f"calcdoc: 1\ncode: cirsoc301-2018\ncontents: [{base}]"))
    rows = rows_of(by_id(page, "_inventory").find(".//table"))
    assert [row[0] for row in rows].count("F-24") == 1
    assert len({tuple(row[1:]) for row in rows}) == len(rows)
    assert sum("barras" in row[1] for row in rows) == 1
