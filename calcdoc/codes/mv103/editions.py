"""The two Spanish codes, and how each is cited.

Most articles are confirmed in one edition only. Under the other, the citation names the
edition that it comes from.
"""

from dataclasses import replace

from calcdoc.codes.mv103.memoria import required_contents
from calcdoc.codes.registry import Code
from calcdoc.quantities.systems import TECHNICAL
from calcdoc.sheet import Reference

ORTIZ = (
    "J. Ortiz Herrera, La comprobación de las piezas metálicas solicitadas a compresión "
    "excéntrica, según la normativa española y diversas reglamentaciones extranjeras recientes, "
    "1982."
)
_MV103 = "Norma Básica MV 103/1972, Cálculo de las estructuras de acero laminado en la edificación"
_EA95 = "Norma Básica NBE EA-95, Estructuras de acero en edificación"
_CHECKS = {
    "built_up": "calcdoc.codes.mv103.built_up.check:BUILT_UP",
    "combinations": "calcdoc.codes.mv103.loads:COMBINATIONS",
    "joint": "calcdoc.codes.mv103.joint:JOINT",
    "member": "calcdoc.codes.mv103.member.check:MEMBER",
    "ortiz": "calcdoc.codes.ortiz.checks:ORTIZ_STUDY",
    "ortiz_diagrams": "calcdoc.codes.ortiz.checks:ORTIZ_DIAGRAMS",
    "stress": "calcdoc.codes.mv103.strength.stress_state:STRESS_STATE",
}
_COMMON_NOTES = (
    "Las reglas de MV-103 y de NBE EA-95 se toman como equivalentes. [[Donde solo se ha podido "
    "cotejar el texto de una de las dos, la|Donde se sigue el texto de una sola de las dos, la]] "
    "cita dice de cuál es el artículo.",
    "La resistencia de roblones, tornillos y soldaduras no se comprueba aquí según esta norma: "
    "de las uniones se dan solo los esfuerzos que deben resistir.",
    "El asterisco señala los esfuerzos y tensiones ponderados. El coeficiente de pandeo ω se "
    "obtiene de la fórmula que genera las tablas de la norma; leído en ellas, con esbeltez entera "
    "y dos decimales, puede diferir en torno al 1\u00a0%.",
)

MV103 = Code(
    id="mv103",
    name="MV-103/1972",
    title=_MV103,
    contents=required_contents(),
    checks=_CHECKS,
    analysis="calcdoc.codes.mv103.loads:RULES",
    units=TECHNICAL,
    country="ES",
    terms={"verificación": "comprobación"},
    references=(f"{_MV103}, Decreto 1353/1973.", f"{_EA95}, Real Decreto 1829/1995.", ORTIZ),
    notes=(
        "La norma MV-103 está derogada: la sustituyó la NBE EA-95, derogada a su vez por el Real "
        "Decreto 314/2006 (Código Técnico de la Edificación). Sirve para rehacer el cálculo de una "
        "estructura de su época, no para proyectar una nueva.",
        *_COMMON_NOTES,
    ),
)
EA95 = replace(
    MV103,
    id="ea95",
    name="NBE EA-95",
    title=_EA95,
    contents=required_contents("MV-103, "),
    notes=(
        "La NBE EA-95 está derogada por el Real Decreto 314/2006 (Código Técnico de la "
        "Edificación). Sirve para rehacer el cálculo de una estructura de su época, no para "
        "proyectar una nueva.",
        *_COMMON_NOTES,
    ),
)


def articles(clause: str, *, mv: str = "", ea: str = "") -> tuple[Reference, Reference]:
    """A clause's references, from the articles that are confirmed: at least one of the two."""
    return (
        Reference(MV103.id, f"ea95.{clause}", mv or f"EA-95, {ea}"),
        Reference(EA95.id, f"ea95.{clause}", ea or f"MV-103, {mv}"),
    )
