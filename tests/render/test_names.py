"""How items, elements and section properties are named in the summary, headings and annex."""

from tests.render.reading import by_class, by_id, page_of_project, rows_of, text_of

COMPARISON = """
    calcdoc: 1
    contents:
      - chapter: Soportes
      - id: soporte
        title: Soporte central
        compare: member
        section: HEB 200
        length: 4 m
        forces: {compression: 50 t}
        codes: {mv103: A42, cirsoc301-2005: F-24}
"""


def test_an_elements_row_has_its_items_title_and_no_internal_id():
    page = page_of_project(COMPARISON)
    assert [row[0] for row in rows_of(by_class(page, "elements")[0])[1:]] == [
        "1.1 Soporte central",
        "1.1 · MV-103/1972",
        "1.1 · CIRSOC 301-2005",
    ]
    headings = [text_of(heading) for heading in by_id(page, "soporte").iter("h3")]
    assert headings == ["MV-103/1972", "CIRSOC 301-2005"]


def test_a_property_has_one_row_whatever_its_symbols():
    rows = rows_of(by_id(page_of_project(COMPARISON), "_inventory"))
    (area,) = (row for row in rows if row[0] == "Área bruta")
    assert area[2:] == ["cm²", "78,08"]


def test_sections_of_one_shape_stand_together_with_their_dimensions_first():
    members = "".join(
        f"  - {{check: member, section: {section}, steel: F-24, length: 1 m, A_e: gross,"
        " forces: {tension: 1 kN}}\n"
        for section in ("IPE 200", "{shape: round_bar, D: 16 mm}", "HEB 200")
    )
    page = page_of_project(f"calcdoc: 1\ncode: cirsoc301-2005\ncontents:\n{members}")
    head, *rows = rows_of(by_id(page, "_inventory").findall(".//table")[1])
    assert head[3:] == ["IPE 200", "HEB 200", "Redondo 16"]
    assert [row[0] for row in rows[4:6]] == ["Diámetro exterior", "Área bruta"]
