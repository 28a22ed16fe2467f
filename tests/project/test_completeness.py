import pytest

from tests.support import calculation_of, error_of

SPANISH = [
    "JUSTIFICACION funcional de la solución adoptada",
    "2. Materiales empleados",
    "Análisis de cargas",
    "Condiciones de seguridad",
    "Hipótesis de cálculo",
    "Comprobación de pilares",
    "Proceso constructivo",
    "Declaración del autor",
]


def project(chapters, code="mv103", text="Escrito."):
    items = "".join(f"  - chapter: {title}\n  - text: {text}\n" for title in chapters)
    return f"calcdoc: 1\ncode: {code}\ncontents:\n{items}"


def warnings_of(text):
    return [str(problem) for problem in calculation_of(text).omissions]


def test_titles_match_in_any_case_accents_and_usual_wording():
    assert warnings_of(project(SPANISH)) == []


@pytest.mark.parametrize(
    ("position", "title"),
    list(
        enumerate(
            [
                "Justificación de la solución estructural",
                "Materiales",
                "Acciones previstas",
                "Condiciones de seguridad",
                "Métodos de cálculo e hipótesis",
                "Dimensionado de los elementos",
                "Proceso de ejecución previsto",
                "Cumplimiento de la norma",
            ]
        )
    ),
)
def test_a_missing_chapter_is_named_and_the_status_stays(position, title):
    calculation = calculation_of(project(SPANISH[:position] + SPANISH[position + 1 :]))
    (problem,) = calculation.omissions
    assert problem.cause.endswith(f"under MV-103/1972 (1.4): {title}")
    assert calculation.status == "pass"


def test_a_chapter_may_say_what_it_covers():
    assert (
        warnings_of(project([*SPANISH[2:], "Varios\n    covers: [description, Materials]"])) == []
    )
    assert "did you mean 'materials'?" in error_of(project(["Varios\n    covers: materiales"]))


def test_the_statement_of_compliance_may_stand_in_any_chapter():
    assert warnings_of(project(SPANISH[:-1], text="Todo ello se ajusta a la Norma.")) == []


def test_a_chapter_of_checks_covers_the_strengths_whatever_its_title():
    member = "{check: member, section: HEB 200, steel: F-24, length: 3 m, forces: {V_y: 9 kN}}"
    (warning,) = warnings_of(project(["Columnas"], "cirsoc301-2005") + f"  - {member}\n")
    assert "Resistencias" not in warning
    assert "Montaje" not in warning
    assert "(CIRSOC 301-2018, A.5.1.2)" in warning
    assert "Detalles de uniones; Capacidad portante del suelo" in warning


def test_an_empty_chapter_is_not_written():
    text = project(SPANISH[1:]) + "  - chapter: Descripción\n"
    assert warnings_of(text) == ["P.yaml:18: the chapter 'Descripción' is empty"]


def test_a_note_without_a_code_needs_no_chapters():
    assert warnings_of("calcdoc: 1\ncontents:\n  - chapter: Acciones\n") == []
