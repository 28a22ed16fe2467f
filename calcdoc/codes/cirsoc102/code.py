"""The two editions, and how each is cited."""

from calcdoc.codes.registry import Code
from calcdoc.sheet import Reference, Sheet

_HERE = __package__
_SITE = "calcdoc.codes.cirsoc_place:SITE_RULES"
_TITLE = "Reglamento Argentino de Acción del Viento sobre las Construcciones"
_IN_BOTH = {
    "wind": f"{_HERE}.buildings.check:WIND",
    "wind_chimney": f"{_HERE}.structures.chimney:CHIMNEY",
    "wind_cladding": f"{_HERE}.cladding.check:CLADDING",
    "wind_lattice": f"{_HERE}.structures.lattice:LATTICE",
    "wind_pressure": f"{_HERE}.pressure_check:PRESSURE",
    "wind_sign": f"{_HERE}.structures.sign:SIGN",
}

CODE_2025 = Code(
    id="cirsoc102-2025",
    name="CIRSOC 102-2025",
    title=f"{_TITLE}, edición 2025",
    checks={
        **_IN_BOTH,
        "wind_tank": f"{_HERE}.structures.tank:TANK",
        "wind_tower": f"{_HERE}.structures.tower:TOWER",
    },
    references=(f"INTI-CIRSOC, Reglamento CIRSOC 102: {_TITLE}, 2025.",),
    edition="2025",
    site=_SITE,
)
CODE_2005 = Code(
    id="cirsoc102-2005",
    name="CIRSOC 102-2005",
    title=f"{_TITLE}, edición 2005",
    checks=_IN_BOTH,
    references=(f"INTI-CIRSOC, Reglamento CIRSOC 102: {_TITLE}, 2005.",),
    notes=(
        "Los coeficientes del CIRSOC 102-2005 se tomaron de fuentes que lo reproducen[[; no se "
        "los cotejó con el texto aprobado]].",
    ),
    edition="2005",
    site=_SITE,
)


def ed2025(clause: str, section: str) -> Reference:
    return Reference(CODE_2025.id, f"c102.{clause}", section)


def ed2005(clause: str, section: str) -> Reference:
    return Reference(CODE_2005.id, f"c102_2005.{clause}", section)


def edition_of(s: Sheet) -> str:
    return (CODE_2025 if is_2025(s) else CODE_2005).edition


def is_2025(s: Sheet) -> bool:
    return s.code == CODE_2025.id


def eq(number: str) -> dict[str, str]:
    """An equation's number, which is known only for 2025."""
    return {CODE_2025.id: f"({number})"}
