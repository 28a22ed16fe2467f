"""The table of details: from a detail and its dimensions to its stress category."""

import re
from functools import cache
from pathlib import Path
from typing import Literal, Self

from pydantic import model_validator

from calcdoc.codes.cirsoc301.editions import ed2005, ed2018
from calcdoc.errors import InputError, suggest
from calcdoc.inputs.fields import Distance, Factor, Length, Text
from calcdoc.inputs.model import Model
from calcdoc.sheet.clauses import clause
from calcdoc.sheet.sheet import Sheet
from calcdoc.steel.tables import read_table

PARTIAL_PENETRATION, FILLET_PAIR, SHEAR, BOLT = "C'", "C''", "F", "G"
_DIMENSIONS = {
    "t": "Espesor de la pieza",
    "R": "Radio de la transición",
    "a": "Largo del accesorio en la dirección de la tensión",
    "b": "Altura del accesorio",
}
_REINFORCEMENT = (
    "La tabla distingue según se quite la «placa de respaldo». Se entiende el sobreespesor de la "
    "soldadura, como en la especificación AISC de la que proviene."
)
_READINGS = {
    "5.3": "La tabla pide un radio «menor o igual» que 600 mm. Se exige mayor o igual, como en el "
    "detalle 6.1 y en la especificación AISC de la que proviene.",
    "6.2": _REINFORCEMENT,
    "6.3": _REINFORCEMENT,
}


class FatigueDetail(Model):
    detail: Text | None = None
    """The detail's number in the code's table, such as `5.7`."""
    category: Text | None = None
    """Instead of `detail`: A, B, B', C, C', C'', D, E, E', F, or G for threaded parts."""
    cycles: Factor | None = None
    """Stress cycles in the structure's life."""
    cycles_per_day: Factor | None = None
    """Instead of `cycles`, with `years`."""
    years: Factor | None = None
    t: Length | None = None
    """Thickness of the flange (detail 3.5), the bar (4.1) or the loaded plate (5.5, 5.6)."""
    R: Distance | None = None
    """Transition radius (5.3, 6.1 to 6.4, 7.2)."""
    a: Length | None = None
    """Length of the attachment along the stress (7.1)."""
    b: Length | None = None
    """Height of the attachment (7.1)."""
    reinforcement: Literal["kept", "removed"] = "kept"
    """Whether the weld is ground flush (6.2, 6.3)."""
    root_face: Distance | None = None
    """The unwelded depth 2a (5.5)."""
    leg: Distance | None = None
    """Leg of the fillets (5.5, 5.6)."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.detail is None) == (self.category is None):
            raise InputError("give either 'detail' or 'category'")
        daily = (self.cycles_per_day, self.years)
        if any(daily) if self.cycles else not all(daily):
            raise InputError("give either 'cycles', or 'cycles_per_day' and 'years'")
        return self

    def require(self, s: Sheet, key: str, name: str, description: str) -> None:
        """Enters a dimension that this detail cannot do without."""
        if getattr(self, key) is None:
            where = self.where("detail" if self.detail else "category")
            raise InputError(f"'{key}' is missing", "this detail depends on it", where)
        if name not in s:
            s.input(name, getattr(self, key), description, unit="mm")


@cache
def _table(name: str) -> list[dict[str, str]]:
    return read_table(name, Path(__file__).parent)


def constants_of(category: str) -> tuple[str, str]:
    """C_f, and F_TH in MPa, as the table prints them."""
    row = next(row for row in _table("categories") if row["category"] == category)
    return row["C_f"], row["F_TH_MPa"]


@clause(ed2005("fatigue.category", "Tabla A-K.3-1"), ed2018("fatigue.category", "Ap. 3, Tabla 3.1"))
def category_of(s: Sheet, given: FatigueDetail) -> str | None:
    """The category of each detail of the table. Past the table's conditions it is unverified."""
    if given.detail is None:
        return _stated_category(s, given)
    number = given.detail.replace(",", ".")
    rows = [r for r in _table("details") if r["detail"] == number and r["code"] in ("", s.code)]
    if not rows:
        known = dict.fromkeys(row["detail"] for row in _table("details"))
        raise InputError(
            f"unknown detail '{number}'", suggest(number, known), given.where("detail")
        )
    s.note(f"Detalle {number}: {rows[0]['description'][0].lower()}{rows[0]['description'][1:]}.")
    if number in _READINGS:
        s.note(_READINGS[number], "departure")
    if rows[0]["reinforcement"]:
        state = "se quita" if given.reinforcement == "removed" else "no se quita"
        s.note(f"El sobreespesor de la soldadura {state}.", "assumption")
    rows = [row for row in rows if row["reinforcement"] in ("", given.reinforcement)]
    branches = [(r["condition"], f"Categoría {r['category']}") for r in rows if r["condition"]]
    if not branches:
        s.note(f"Le corresponde la categoría {rows[0]['category']}.")
        return rows[0]["category"]
    used = re.findall(r"\w+", " ".join(condition for condition, _ in branches))
    for name, description in _DIMENSIONS.items():
        if name in used:
            given.require(s, name, name, description)
    last = "Fuera de la tabla" if rows[-1]["condition"] else f"Categoría {rows[-1]['category']}"
    chosen = s.choose(*branches, otherwise=last)
    if chosen == len(rows):
        s.unverified("Fatiga", f"El detalle {number} no tiene categoría con esas dimensiones.")
        return None
    return rows[chosen]["category"]


def _stated_category(s: Sheet, given: FatigueDetail) -> str:
    category = re.sub("[´’′]", "'", re.sub('["″]', "''", str(given.category).upper()))
    known = [*(row["category"] for row in _table("categories")), PARTIAL_PENETRATION, FILLET_PAIR]
    if category not in (*known, BOLT):
        hint = f"use one of {', '.join(sorted([*known, BOLT]))}"
        raise InputError(f"unknown category '{given.category}'", hint, given.where("category"))
    s.note(f"Categoría de tensión {category}, indicada por el proyectista.")
    return category
