"""The contents of a memoria under CIRSOC 301."""

from calcdoc.codes.required_contents import DocumentRule, RequiredChapter, RequiredContents

_CHAPTERS = (
    RequiredChapter(
        "description",
        "Descripción de la estructura",
        "la estructura, su destino, el proceso de diseño y la forma de construirla",
    ),
    RequiredChapter("materials", "Materiales", "los aceros, bulones y electrodos, con sus normas"),
    RequiredChapter(
        "actions",
        "Acciones y combinaciones",
        "las acciones con sus valores nominales, sus combinaciones y los reglamentos aplicados",
    ),
    RequiredChapter(
        "methods",
        "Tipo estructural y método de análisis",
        "el tipo de estructura adoptado y cómo se han obtenido los esfuerzos",
    ),
    RequiredChapter(
        "forces",
        "Resistencias requeridas",
        "las solicitaciones del conjunto, de cada barra y de cada unión",
    ),
    RequiredChapter(
        "sizing",
        "Resistencias de diseño",
        "la verificación de cada estado límite último; lo que sigue es un ejemplo",
    ),
    RequiredChapter(
        "service",
        "Estados límite de servicio",
        "las deformaciones, los desplazamientos y las vibraciones, con sus límites",
    ),
    RequiredChapter("joints", "Detalles de uniones", "cada tipo de unión y su verificación"),
    RequiredChapter(
        "erection",
        "Montaje",
        "el procedimiento de montaje, o quitar este capítulo si no corresponde",
        is_optional=True,
    ),
    RequiredChapter(
        "soil",
        "Capacidad portante del suelo",
        "la capacidad portante adoptada y el estudio del que procede",
    ),
)
_SUMMARY = "The chapters of a memoria. One that is missing or not yet written draws a warning."

CONTENTS_2018 = RequiredContents(
    (DocumentRule("cirsoc301_2018.doc.memoria", "A.5.1.2", _SUMMARY),), _CHAPTERS
)
# The list is confirmed in the 2018 text alone, so that is the one cited.
CONTENTS_2005 = RequiredContents(
    (DocumentRule("cirsoc301.doc.memoria", "CIRSOC 301-2018, A.5.1.2", _SUMMARY),), _CHAPTERS
)
