"""The code, and how its two documents are cited."""

from calcdoc.codes.registry import Code
from calcdoc.sheet import Reference

_HERE = __package__
GAMMA_Q = 1.5  # the partial factor of a variable action

CODE = Code(
    id="cte",
    name="CTE",
    title="Código Técnico de la Edificación: DB SE y DB SE-AE",
    country="ES",
    checks={
        "combinations": f"{_HERE}.combinations:COMBINATIONS",
        "dead_load": f"{_HERE}.dead:DEAD_LOAD",
        "live_load": f"{_HERE}.live:LIVE_LOAD",
        "roof_load": f"{_HERE}.live:ROOF_LOAD",
        "site": f"{_HERE}.place:SITE",
        "snow": f"{_HERE}.snow:SNOW",
        "wind": f"{_HERE}.wind.check:WIND",
        "wind_cladding": f"{_HERE}.wind.cladding:CLADDING",
    },
    site=f"{_HERE}.site:SITE_RULES",
    actions=f"{_HERE}.rules:RULES",
    references=(
        "Código Técnico de la Edificación, Documento Básico SE: Seguridad estructural, 2009.",
        "Código Técnico de la Edificación, Documento Básico SE-AE: Acciones en la edificación, "
        "2009.",
    ),
    notes=(
        "Los coeficientes y las tablas del CTE se tomaron de fuentes que los reproducen[[, y no "
        "se han cotejado con el texto oficial]].",
    ),
)


def se(clause: str, section: str) -> Reference:
    return Reference(CODE.id, f"cte.{clause}", f"DB SE, {section}")


def se_ae(clause: str, section: str) -> Reference:
    return Reference(CODE.id, f"cte.{clause}", f"DB SE-AE, {section}")
