"""The code, and how it is cited."""

from calcdoc.codes.en1993.axes import AXES
from calcdoc.codes.en1993.checks import CHECKS, COMPANIONS
from calcdoc.codes.en1993.memoria import CONTENTS
from calcdoc.codes.registry import Code
from calcdoc.sheet import Reference

CODE = Code(
    id="en1993",
    name="EN 1993",
    title="Eurocódigo 3: Proyecto de estructuras de acero",
    contents=CONTENTS,
    checks=CHECKS,
    companions=COMPANIONS,
    analysis="calcdoc.codes.en1993.analysis:RULES",
    country="ES",
    wording="european",
    terms={
        "centro de corte": "centro de esfuerzos cortantes",
        "corte": "cortante",
        "verificación": "comprobación",
        "frontones": "hastiales",
        "por vez": "por turno",
        "tillas": "tirantillas",
        "tilla": "tirantilla",
    },
    axes=AXES,
    not_covered={
        "built_up": "EN 1993-1-1, 6.4 is not applied. Check it elsewhere, or here with "
        "'code: ea95'. In a frame, give it 'check: none', its section's properties and a 'reason'",
    },
    references=(
        "CEN, EN 1993-1-1:2005, Eurocódigo 3: Proyecto de estructuras de acero. Parte 1-1: Reglas "
        "generales y reglas para edificios.",
        "CEN, EN 1993-1-8:2005, Eurocódigo 3: Proyecto de estructuras de acero. Parte 1-8: "
        "Uniones.",
    ),
    notes=(
        "Se aplica EN 1993 con γM0 = γM1 = 1,05 y γM2 = 1,25, salvo donde el proyecto fija otros "
        "coeficientes. Los anejos 22 y 26 del Código Estructural (Real Decreto 470/2021) "
        "transponen sus partes 1-1 y 1-8. Las reglas proceden de fuentes secundarias[[, y no se "
        "han cotejado con el texto del Código Estructural ni con el de la norma europea, cuya "
        "numeración se cita|, y se citan con la numeración de la norma europea]]. No se aplica el "
        "DB SE-A del CTE.",
    ),
)


def ec3(clause: str, section: str) -> Reference:
    """A bare section is of EN 1993-1-1. One of another part names it: "EN 1993-1-8, 3.6.1"."""
    return Reference(CODE.id, f"ec3.{clause}", section)


def cte(clause: str, section: str) -> Reference:
    """A rule of the CTE that a check of this code applies."""
    return Reference(CODE.id, f"cte.{clause}", f"CTE DB SE, {section}")
